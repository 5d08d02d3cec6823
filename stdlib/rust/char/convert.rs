//! Characters to and from numbers and text.

use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::str::FromStr;

impl From<u8> for char {
    fn from(byte: u8) -> char {
        byte as char
    }
}

macro_rules! widening {
    ($($t:ident)*) => {$(
        impl From<char> for $t {
            fn from(c: char) -> $t { c as $t }
        }
    )*};
}
widening!(u32 u64 u128);

macro_rules! narrowing {
    ($($t:ident)*) => {$(
        impl TryFrom<char> for $t {
            type Error = TryFromCharError;

            fn try_from(c: char) -> Result<$t, TryFromCharError> {
                if c as $t as u32 == c as u32 { Ok(c as $t) } else { Err(TryFromCharError(())) }
            }
        }
    )*};
}
narrowing!(u8 u16 usize);

impl TryFrom<u32> for char {
    type Error = CharTryFromError;

    fn try_from(code: u32) -> Result<char, CharTryFromError> {
        char::from_u32(code).ok_or(CharTryFromError(()))
    }
}

impl FromStr for char {
    type Err = ParseCharError;

    fn from_str(text: &str) -> Result<char, ParseCharError> {
        match text.chars().next() {
            Some(c) if c.len_utf8() == text.len() => Ok(c),
            Some(_) => Err(ParseCharError { kind: CharErrorKind::TooManyChars }),
            None => Err(ParseCharError { kind: CharErrorKind::EmptyString }),
        }
    }
}

/// A character's code does not fit the integer type.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TryFromCharError(());

impl Display for TryFromCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("unicode code point out of range")
    }
}

impl Error for TryFromCharError {}

/// A number is not the code of a character.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CharTryFromError(());

impl Display for CharTryFromError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("converted integer out of range for `char`")
    }
}

impl Error for CharTryFromError {}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

/// Text is not exactly one character.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseCharError {
    kind: CharErrorKind,
}

impl Display for ParseCharError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            CharErrorKind::EmptyString => "cannot parse char from empty string",
            CharErrorKind::TooManyChars => "too many characters in string",
        })
    }
}

impl Error for ParseCharError {}
