//! Strings as C has them: bytes that end with a nul.

mod errors;

pub use self::errors::{FromBytesUntilNulError, FromBytesWithNulError, FromVecWithNulError, IntoStringError, NulError};

use super::c_char;
use crate::borrow::Cow;
use crate::fmt::{self, Write};
use crate::num::NonZero;
use crate::ops::{Deref, Index, RangeFrom, RangeFull};
use crate::rc::Rc;
use crate::slice;
use crate::str::{self, FromStr, Utf8Error};
use crate::sync::Arc;

/// A borrowed C string.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct CStr {
    /// With the final nul.
    bytes: [u8],
}

/// An owned C string.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CString {
    buffer: Box<[u8]>,
}

fn find_nul(bytes: &[u8]) -> Option<usize> {
    bytes.iter().position(|&byte| byte == 0)
}

impl CStr {
    fn raw_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The string that starts at `ptr`.
    pub const unsafe fn from_ptr<'a>(ptr: *const c_char) -> &'a CStr {
        let mut len = 0;
        while *ptr.add(len) != 0 {
            len += 1;
        }
        CStr::from_bytes_with_nul_unchecked(slice::from_raw_parts(ptr as *const u8, len + 1))
    }

    /// The string up to the first nul of `bytes`.
    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        let nul = find_nul(bytes).ok_or(FromBytesUntilNulError(()))?;
        Ok(unsafe { CStr::from_bytes_with_nul_unchecked(&bytes[..=nul]) })
    }

    /// The string in `bytes`, whose only nul must be the last byte.
    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        match find_nul(bytes) {
            Some(position) if position + 1 == bytes.len() => Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes) }),
            Some(position) => Err(FromBytesWithNulError::InteriorNul { position }),
            None => Err(FromBytesWithNulError::NotNulTerminated),
        }
    }

    /// Like `from_bytes_with_nul`, without the check.
    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        &*(bytes as *const [u8] as *const CStr)
    }

    /// The pointer to give to C.
    pub const fn as_ptr(&self) -> *const c_char {
        self.bytes.as_ptr() as *const c_char
    }

    /// The length, without the nul.
    pub const fn count_bytes(&self) -> usize {
        self.bytes.len() - 1
    }

    /// Whether there is nothing before the nul.
    pub const fn is_empty(&self) -> bool {
        self.count_bytes() == 0
    }

    /// The bytes, without the nul.
    pub const fn to_bytes(&self) -> &[u8] {
        &self.bytes[..self.count_bytes()]
    }

    /// The bytes, with the nul.
    pub const fn to_bytes_with_nul(&self) -> &[u8] {
        &self.bytes
    }

    /// The text, if it is UTF-8.
    pub const fn to_str(&self) -> Result<&str, Utf8Error> {
        str::from_utf8(self.to_bytes())
    }

    /// The text, with U+FFFD for what is not UTF-8.
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(self.to_bytes())
    }

    /// Turns the box into a `CString` without copying.
    pub fn into_c_string(self: Box<CStr>) -> CString {
        CString::from(self)
    }
}

impl CString {
    fn from_byte_box(buffer: Box<[u8]>) -> CString {
        CString { buffer }
    }

    fn into_byte_box(self) -> Box<[u8]> {
        self.buffer
    }

    /// Adds the final nul to bytes that have none.
    pub fn new<T: Into<Vec<u8>>>(t: T) -> Result<CString, NulError> {
        let bytes: Vec<u8> = t.into();
        match find_nul(&bytes) {
            Some(position) => Err(NulError(position, bytes)),
            None => Ok(unsafe { CString::from_vec_unchecked(bytes) }),
        }
    }

    /// Like `new`, without the check.
    pub unsafe fn from_vec_unchecked(mut v: Vec<u8>) -> CString {
        v.reserve_exact(1);
        v.push(0);
        CString::from_vec_with_nul_unchecked(v)
    }

    /// Takes bytes whose only nul is the last.
    pub fn from_vec_with_nul(v: Vec<u8>) -> Result<CString, FromVecWithNulError> {
        match CStr::from_bytes_with_nul(&v) {
            Ok(_) => Ok(unsafe { CString::from_vec_with_nul_unchecked(v) }),
            Err(fault) => Err(FromVecWithNulError::new(fault, v)),
        }
    }

    /// Like `from_vec_with_nul`, without the check.
    pub unsafe fn from_vec_with_nul_unchecked(v: Vec<u8>) -> CString {
        CString { buffer: v.into_boxed_slice() }
    }

    /// Takes back what `into_raw` gave away.
    pub unsafe fn from_raw(ptr: *mut c_char) -> CString {
        CString::from(Box::from_raw(CStr::from_ptr(ptr) as *const CStr as *mut CStr))
    }

    /// Gives the string away; only `from_raw` can free it.
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_raw(self) -> *mut c_char {
        Box::into_raw(self.buffer) as *mut c_char
    }

    /// Turns it into a `String`, if it is UTF-8.
    pub fn into_string(self) -> Result<String, IntoStringError> {
        match self.to_str() {
            Ok(_) => Ok(unsafe { String::from_utf8_unchecked(self.into_bytes()) }),
            Err(error) => Err(IntoStringError { inner: self, error }),
        }
    }

    /// Takes out the bytes, without the nul.
    pub fn into_bytes(self) -> Vec<u8> {
        let mut bytes = self.into_bytes_with_nul();
        bytes.pop();
        bytes
    }

    /// Takes out the bytes, with the nul.
    pub fn into_bytes_with_nul(self) -> Vec<u8> {
        self.buffer.into_vec()
    }

    /// The bytes, without the nul.
    pub fn as_bytes(&self) -> &[u8] {
        self.to_bytes()
    }

    /// The bytes, with the nul.
    pub fn as_bytes_with_nul(&self) -> &[u8] {
        &self.buffer
    }

    /// Borrows it.
    pub fn as_c_str(&self) -> &CStr {
        self
    }

    /// Turns it into a box.
    pub fn into_boxed_c_str(self) -> Box<CStr> {
        Box::from(self)
    }
}

owned_twin!(CStr, CString);

compare_as! { CStr, unordered:
    CString, CStr;
    CString, &CStr;
    Cow<'_, CStr>, CStr;
    Cow<'_, CStr>, &CStr;
    Cow<'_, CStr>, CString;
}

impl PartialEq<&CStr> for CStr {
    fn eq(&self, other: &&CStr) -> bool {
        self.bytes == other.bytes
    }
}

impl Deref for CString {
    type Target = CStr;

    fn deref(&self) -> &CStr {
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.buffer) }
    }
}

impl Index<RangeFull> for CString {
    type Output = CStr;

    fn index(&self, _index: RangeFull) -> &CStr {
        self
    }
}

impl Index<RangeFrom<usize>> for CStr {
    type Output = CStr;

    fn index(&self, index: RangeFrom<usize>) -> &CStr {
        if index.start >= self.bytes.len() {
            crate::panicking::panic_bounds_check(index.start, self.bytes.len())
        }
        unsafe { CStr::from_bytes_with_nul_unchecked(&self.bytes[index]) }
    }
}

impl Default for &CStr {
    fn default() -> Self {
        unsafe { CStr::from_bytes_with_nul_unchecked(b"\0") }
    }
}

macro_rules! default_empty {
    ($($owner:ty),*) => {$(
        impl Default for $owner {
            fn default() -> Self {
                From::from(<&CStr>::default())
            }
        }
    )*};
}

default_empty!(CString, Box<CStr>, Rc<CStr>, Arc<CStr>);

impl From<&CStr> for CString {
    fn from(text: &CStr) -> CString {
        text.to_owned()
    }
}

impl From<CString> for Vec<u8> {
    fn from(text: CString) -> Vec<u8> {
        text.into_bytes()
    }
}

impl From<Vec<NonZero<u8>>> for CString {
    fn from(bytes: Vec<NonZero<u8>>) -> CString {
        unsafe { CString::from_vec_unchecked(bytes.into_iter().map(|byte| byte.get()).collect()) }
    }
}

impl TryFrom<CString> for String {
    type Error = IntoStringError;

    fn try_from(text: CString) -> Result<String, IntoStringError> {
        text.into_string()
    }
}

impl FromStr for CString {
    type Err = NulError;

    fn from_str(text: &str) -> Result<CString, NulError> {
        CString::new(text)
    }
}

impl fmt::Debug for CStr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for chunk in self.to_bytes().utf8_chunks() {
            for character in chunk.valid().chars() {
                if character.is_ascii() {
                    write!(f, "{}", (character as u8).escape_ascii())?;
                } else {
                    write!(f, "{}", character.escape_debug())?;
                }
            }
            write!(f, "{}", chunk.invalid().escape_ascii())?;
        }
        f.write_char('"')
    }
}
