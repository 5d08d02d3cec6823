use super::CString;
use crate::error::Error;
use crate::fmt;
use crate::str::Utf8Error;

/// The error for a nul in the middle of what should become a C string.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct NulError(pub(super) usize, pub(super) Vec<u8>);

impl NulError {
    /// Where the nul is.
    pub fn nul_position(&self) -> usize {
        self.0
    }

    /// Takes back the bytes.
    pub fn into_vec(self) -> Vec<u8> {
        self.1
    }
}

impl fmt::Display for NulError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "nul byte found in provided data at position: {}", self.0)
    }
}

impl Error for NulError {}

/// The error for bytes that have no nul.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct FromBytesUntilNulError(pub(super) ());

fixed_message_error!(FromBytesUntilNulError, "data provided does not contain a nul");

/// The error for bytes whose first nul is not their last byte.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum FromBytesWithNulError {
    InteriorNul { position: usize },
    NotNulTerminated,
}

impl fmt::Display for FromBytesWithNulError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InteriorNul { position } => {
                write!(f, "data provided contains an interior nul byte at byte position {position}")
            }
            Self::NotNulTerminated => f.write_str("data provided is not nul terminated"),
        }
    }
}

impl Error for FromBytesWithNulError {}

/// The error for a vector whose first nul is not its last byte.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct FromVecWithNulError {
    error_kind: NulFault,
    bytes: Vec<u8>,
}

#[derive(Clone, PartialEq, Eq, Debug)]
enum NulFault {
    InteriorNul(usize),
    NotNulTerminated,
}

impl FromVecWithNulError {
    pub(super) fn new(fault: FromBytesWithNulError, bytes: Vec<u8>) -> Self {
        let error_kind = match fault {
            FromBytesWithNulError::InteriorNul { position } => NulFault::InteriorNul(position),
            FromBytesWithNulError::NotNulTerminated => NulFault::NotNulTerminated,
        };
        FromVecWithNulError { error_kind, bytes }
    }

    /// The bytes.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Takes back the bytes.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

impl fmt::Display for FromVecWithNulError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.error_kind {
            NulFault::InteriorNul(position) => {
                write!(f, "data provided contains an interior nul byte at pos {position}")
            }
            NulFault::NotNulTerminated => fmt::Display::fmt(&FromBytesWithNulError::NotNulTerminated, f),
        }
    }
}

impl Error for FromVecWithNulError {}

/// The error for a C string that is not UTF-8.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct IntoStringError {
    pub(super) inner: CString,
    pub(super) error: Utf8Error,
}

impl IntoStringError {
    /// Takes back the string.
    pub fn into_cstring(self) -> CString {
        self.inner
    }

    /// What is wrong with it.
    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

impl fmt::Display for IntoStringError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("C string contained non-utf8 bytes")
    }
}

impl Error for IntoStringError {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        Some(&self.error)
    }
}
