//! On Unix, the strings of the operating system are plain bytes.

use crate::ffi::{OsStr, OsString};

extension_trait! {
    /// An `OsStr` as bytes.
    OsStrExt for OsStr {
        /// Sees bytes as an `OsStr`.
        fn from_bytes(slice: &[u8]) -> &Self {
            OsStr::wrap(slice)
        }

        /// Its bytes.
        fn as_bytes(&self) -> &[u8] {
            &self.bytes
        }
    }
}

/// An `OsString` as bytes.
pub trait OsStringExt {
    /// Takes bytes as an `OsString`.
    fn from_vec(vec: Vec<u8>) -> Self;

    /// Takes out its bytes.
    fn into_vec(self) -> Vec<u8>;
}

impl OsStringExt for OsString {
    fn from_vec(vec: Vec<u8>) -> OsString {
        OsString::wrap(vec)
    }

    fn into_vec(self) -> Vec<u8> {
        self.buffer
    }
}
