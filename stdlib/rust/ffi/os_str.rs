//! Strings as the operating system has them: any bytes, and usually UTF-8.

use crate::borrow::Cow;
use crate::convert::Infallible;
use crate::fmt::{self, Write};
use crate::ops::{Deref, DerefMut, Index, IndexMut, RangeFull};
use crate::str::{self, FromStr, Utf8Error};

/// A borrowed string of the operating system.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct OsStr {
    pub(crate) bytes: [u8],
}

/// An owned string of the operating system.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OsString {
    pub(crate) buffer: Vec<u8>,
}

impl OsStr {
    pub(crate) const fn wrap(bytes: &[u8]) -> &OsStr {
        unsafe { &*(bytes as *const [u8] as *const OsStr) }
    }

    pub(crate) fn raw_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Sees a string or a path as an `OsStr`.
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &OsStr {
        s.as_ref()
    }

    /// The inverse of `as_encoded_bytes`.
    pub unsafe fn from_encoded_bytes_unchecked(bytes: &[u8]) -> &OsStr {
        OsStr::wrap(bytes)
    }

    /// The text, if it is Unicode.
    pub fn to_str(&self) -> Option<&str> {
        str::from_utf8(&self.bytes).ok()
    }

    /// The text, with U+FFFD for what is not Unicode.
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        String::from_utf8_lossy(&self.bytes)
    }

    /// An owned copy.
    pub fn to_os_string(&self) -> OsString {
        OsString::wrap(self.bytes.to_vec())
    }

    /// Whether it has no bytes.
    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    /// Its length in bytes.
    pub fn len(&self) -> usize {
        self.bytes.len()
    }

    /// Turns the box into an `OsString` without copying.
    pub fn into_os_string(self: Box<OsStr>) -> OsString {
        OsString::from(self)
    }

    /// Its bytes.
    pub fn as_encoded_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Turns its ASCII letters to lower case.
    pub fn make_ascii_lowercase(&mut self) {
        self.bytes.make_ascii_lowercase()
    }

    /// Turns its ASCII letters to upper case.
    pub fn make_ascii_uppercase(&mut self) {
        self.bytes.make_ascii_uppercase()
    }

    /// A copy with the ASCII letters in lower case.
    pub fn to_ascii_lowercase(&self) -> OsString {
        OsString::wrap(self.bytes.to_ascii_lowercase())
    }

    /// A copy with the ASCII letters in upper case.
    pub fn to_ascii_uppercase(&self) -> OsString {
        OsString::wrap(self.bytes.to_ascii_uppercase())
    }

    /// Whether all of it is ASCII.
    pub fn is_ascii(&self) -> bool {
        self.bytes.is_ascii()
    }

    /// Whether the two differ at most in the case of ASCII letters.
    pub fn eq_ignore_ascii_case<S: AsRef<OsStr>>(&self, other: S) -> bool {
        self.bytes.eq_ignore_ascii_case(&other.as_ref().bytes)
    }

    /// Something to print with `{}`, with U+FFFD for what is not Unicode.
    pub fn display(&self) -> Display<'_> {
        Display(self)
    }
}

impl OsString {
    pub(crate) const fn wrap(buffer: Vec<u8>) -> OsString {
        OsString { buffer }
    }

    pub(crate) fn from_byte_box(bytes: Box<[u8]>) -> OsString {
        OsString::wrap(bytes.into_vec())
    }

    pub(crate) fn into_byte_box(self) -> Box<[u8]> {
        self.buffer.into_boxed_slice()
    }

    /// An empty string.
    #[must_use]
    pub const fn new() -> OsString {
        OsString::wrap(Vec::new())
    }

    /// An empty string with room for `capacity` bytes.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> OsString {
        OsString::wrap(Vec::with_capacity(capacity))
    }

    /// The inverse of `into_encoded_bytes`.
    pub unsafe fn from_encoded_bytes_unchecked(bytes: Vec<u8>) -> OsString {
        OsString::wrap(bytes)
    }

    /// Borrows it.
    pub fn as_os_str(&self) -> &OsStr {
        self
    }

    /// Takes out its bytes.
    pub fn into_encoded_bytes(self) -> Vec<u8> {
        self.buffer
    }

    /// Turns it into a `String`, or gives it back if it is not Unicode.
    pub fn into_string(self) -> Result<String, OsString> {
        String::from_utf8(self.buffer).map_err(|error| OsString::wrap(error.into_bytes()))
    }

    /// Appends a string.
    pub fn push<T: AsRef<OsStr>>(&mut self, s: T) {
        self.buffer.extend_from_slice(&s.as_ref().bytes)
    }

    capacity_methods!(buffer);

    /// Turns it into a box of just its length.
    pub fn into_boxed_os_str(self) -> Box<OsStr> {
        Box::from(self)
    }

    /// Gives up the memory for good, in return for a reference of any lifetime.
    pub fn leak<'a>(self) -> &'a mut OsStr {
        Box::leak(self.into_boxed_os_str())
    }
}

owned_twin!(OsStr, OsString);

compare_as! { OsStr, ordered:
    OsString, OsStr;
    OsString, &OsStr;
    Cow<'_, OsStr>, OsStr;
    Cow<'_, OsStr>, &OsStr;
    Cow<'_, OsStr>, OsString;
    OsStr, str;
    OsString, str;
}

compare_as!(OsStr, unordered: OsString, &str;);

impl Deref for OsString {
    type Target = OsStr;

    fn deref(&self) -> &OsStr {
        OsStr::wrap(&self.buffer)
    }
}

impl DerefMut for OsString {
    fn deref_mut(&mut self) -> &mut OsStr {
        unsafe { &mut *(self.buffer.as_mut_slice() as *mut [u8] as *mut OsStr) }
    }
}

impl Index<RangeFull> for OsString {
    type Output = OsStr;

    fn index(&self, _index: RangeFull) -> &OsStr {
        self
    }
}

impl IndexMut<RangeFull> for OsString {
    fn index_mut(&mut self, _index: RangeFull) -> &mut OsStr {
        self
    }
}

impl AsRef<OsStr> for str {
    fn as_ref(&self) -> &OsStr {
        OsStr::wrap(self.as_bytes())
    }
}

impl AsRef<OsStr> for String {
    fn as_ref(&self) -> &OsStr {
        OsStr::wrap(self.as_bytes())
    }
}

impl From<String> for OsString {
    fn from(text: String) -> OsString {
        OsString::wrap(text.into_bytes())
    }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString {
    fn from(text: &T) -> OsString {
        text.as_ref().to_os_string()
    }
}

impl<'a> TryFrom<&'a OsStr> for &'a str {
    type Error = Utf8Error;

    fn try_from(text: &'a OsStr) -> Result<&'a str, Utf8Error> {
        str::from_utf8(&text.bytes)
    }
}

impl FromStr for OsString {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<OsString, Infallible> {
        Ok(OsString::from(text))
    }
}

impl Default for &OsStr {
    fn default() -> Self {
        OsStr::wrap(&[])
    }
}

impl Default for Box<OsStr> {
    fn default() -> Self {
        OsString::new().into_boxed_os_str()
    }
}

impl Write for OsString {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}

macro_rules! collect_pieces {
    ($([$($lifetime:lifetime)?] $piece:ty),*) => {$(
        impl<$($lifetime)?> Extend<$piece> for OsString {
            fn extend<I: IntoIterator<Item = $piece>>(&mut self, iter: I) {
                for piece in iter {
                    self.push(piece);
                }
            }
        }

        impl<$($lifetime)?> FromIterator<$piece> for OsString {
            fn from_iter<I: IntoIterator<Item = $piece>>(iter: I) -> OsString {
                let mut joined = OsString::new();
                joined.extend(iter);
                joined
            }
        }
    )*};
}

collect_pieces!([] OsString, ['a] &'a OsStr, ['a] Cow<'a, OsStr>);

impl fmt::Debug for OsStr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        for chunk in self.bytes.utf8_chunks() {
            let quoted = format!("{:?}", chunk.valid());
            f.write_str(&quoted[1..quoted.len() - 1])?;
            chunk.invalid().iter().try_for_each(|byte| write!(f, "\\x{byte:02X}"))?;
        }
        f.write_char('"')
    }
}

/// Prints an `OsStr` with `{}`.
pub struct Display<'a>(&'a OsStr);

impl fmt::Debug for Display<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.0, f)
    }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.to_string_lossy())
    }
}
