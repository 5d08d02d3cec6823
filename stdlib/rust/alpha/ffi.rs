//! Strings for C.

use crate::ffi::{c_char, CStr};
use crate::fmt::{self, Debug, Formatter};
use crate::ops::Deref;
use crate::slice::from_raw_parts;

/// Owned bytes with a NUL at their end and nowhere else.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct CString {
    bytes: Vec<u8>,
}

impl CString {
    /// Panics if the bytes hold a NUL.
    pub fn from_slice(bytes: &[u8]) -> CString {
        CString::from_vec(bytes.to_vec())
    }

    /// Panics if the bytes hold a NUL.
    pub fn from_vec(bytes: Vec<u8>) -> CString {
        assert!(!bytes.contains(&0), "a C string cannot hold a NUL byte");
        unsafe { CString::from_vec_unchecked(bytes) }
    }

    pub unsafe fn from_vec_unchecked(mut bytes: Vec<u8>) -> CString {
        bytes.push(0);
        CString { bytes }
    }

    pub fn as_slice_with_nul(&self) -> &[c_char] {
        unsafe { from_raw_parts(self.bytes.as_ptr().cast(), self.bytes.len()) }
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.bytes.len() - 1]
    }

    pub fn as_bytes_with_nul(&self) -> &[u8] {
        &self.bytes
    }
}

impl Deref for CString {
    type Target = [c_char];

    fn deref(&self) -> &[c_char] {
        &self.as_slice_with_nul()[..self.bytes.len() - 1]
    }
}

impl Debug for CString {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&String::from_utf8_lossy(self.as_bytes()), f)
    }
}

/// The bytes of a C string, without its NUL.
pub unsafe fn c_str_to_bytes(raw: &*const c_char) -> &[u8] {
    CStr::from_ptr(*raw).to_bytes()
}

/// The bytes of a C string, with its NUL.
pub unsafe fn c_str_to_bytes_with_nul(raw: &*const c_char) -> &[u8] {
    CStr::from_ptr(*raw).to_bytes_with_nul()
}
