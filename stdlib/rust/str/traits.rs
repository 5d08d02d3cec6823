//! Comparing, showing and parsing text.

use crate::cmp::Ordering;
use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics::compare_bytes;

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool {
        self.len() == other.len() && unsafe { compare_bytes(self.as_ptr(), other.as_ptr(), self.len()) == 0 }
    }
}

impl Eq for str {}

impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(<[u8] as Ord>::cmp(self.as_bytes(), other.as_bytes()))
    }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        <[u8] as Ord>::cmp(self.as_bytes(), other.as_bytes())
    }
}

impl Hash for str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
        // No text holds this byte, so ("ab", "c") and ("a", "bc") feed different data.
        state.write_u8(0xff);
    }
}

impl Display for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }

    fn __to_string(&self) -> String {
        self.to_owned()
    }
}

#[cfg(not(alpha))]
impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        write_escaped(self, f)?;
        f.write_str("\"")
    }
}

/// Writes text as it stands between the quotes of a literal.
pub(super) fn write_escaped(text: &str, f: &mut Formatter<'_>) -> fmt::Result {
    let mut written = 0usize;
    for (index, c) in text.char_indices() {
        if c >= ' ' && c <= '~' && c != '"' && c != '\\' {
            continue;
        }
        f.write_str(between!(text, written, index))?;
        Display::fmt(&c.__escape_debug(true, false, true), f)?;
        written = index + c.len_utf8();
    }
    f.write_str(between!(text, written, text.len()))
}

impl Default for &str {
    fn default() -> Self {
        ""
    }
}

impl Default for &mut str {
    fn default() -> Self {
        unsafe { super::from_utf8_unchecked_mut(&mut []) }
    }
}

impl AsRef<str> for str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

/// A type that `str::parse` can read.
pub trait FromStr: Sized {
    /// Why a text was refused.
    type Err;

    /// Reads a value from the whole of `s`.
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

impl FromStr for bool {
    type Err = ParseBoolError;

    fn from_str(s: &str) -> Result<bool, ParseBoolError> {
        match s {
            "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(ParseBoolError),
        }
    }
}

/// A text was neither `true` nor `false`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;

impl Display for ParseBoolError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("provided string was not `true` or `false`")
    }
}

impl Error for ParseBoolError {}
