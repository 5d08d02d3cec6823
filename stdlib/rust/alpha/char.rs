//! Characters.

pub use crate::char::{from_u32, EscapeDefault, EscapeUnicode, MAX};

/// The digit for `number`, if the radix has one.
#[unstable(feature = "core")]
pub fn from_digit(number: usize, radix: usize) -> Option<char> {
    char::from_digit(number.try_into().ok()?, radix as u32)
}

/// The methods of `char` whose form has changed since.
pub trait CharExt {
    #[unstable(feature = "core")]
    fn is_digit(self, radix: usize) -> bool;
    #[unstable(feature = "core")]
    fn to_digit(self, radix: usize) -> Option<usize>;
    /// The lower-case letter, if that is one character.
    #[unstable(feature = "unicode")]
    fn to_lowercase(self) -> char;
    /// The upper-case letter, if that is one character.
    #[unstable(feature = "unicode")]
    fn to_uppercase(self) -> char;
    /// How many bytes were written, if there was room.
    #[unstable(feature = "unicode")]
    fn encode_utf8(self, target: &mut [u8]) -> Option<usize>;
    /// How many units were written, if there was room.
    #[unstable(feature = "unicode")]
    fn encode_utf16(self, target: &mut [u16]) -> Option<usize>;
}

fn single(mut mapped: impl Iterator<Item = char>, original: char) -> char {
    match (mapped.next(), mapped.next()) {
        (Some(only), None) => only,
        _ => original,
    }
}

impl CharExt for char {
    fn is_digit(self, radix: usize) -> bool {
        char::is_digit(self, radix as u32)
    }

    fn to_digit(self, radix: usize) -> Option<usize> {
        char::to_digit(self, radix as u32).map(|digit| digit as usize)
    }

    fn to_lowercase(self) -> char {
        single(char::to_lowercase(self), self)
    }

    fn to_uppercase(self) -> char {
        single(char::to_uppercase(self), self)
    }

    fn encode_utf8(self, target: &mut [u8]) -> Option<usize> {
        Some(char::encode_utf8(self, target.get_mut(..self.len_utf8())?).len())
    }

    fn encode_utf16(self, target: &mut [u16]) -> Option<usize> {
        Some(char::encode_utf16(self, target.get_mut(..self.len_utf16())?).len())
    }
}
