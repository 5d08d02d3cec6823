//! Unicode scalar values.

mod convert;
mod sequences;
pub(crate) mod unicode;
mod utf16;

pub use convert::{CharTryFromError, ParseCharError, TryFromCharError};
pub use sequences::{EscapeDebug, EscapeDefault, EscapeUnicode, ToLowercase, ToUppercase};
pub use utf16::{decode_utf16, DecodeUtf16, DecodeUtf16Error};

use crate::ascii::{digit, digit_value};
use crate::intrinsics::{slice_from_parts, transmute};

/// The highest character.
pub const MAX: char = char::MAX;
/// The most bytes that a character takes in UTF-8.
pub const MAX_LEN_UTF8: usize = char::MAX_LEN_UTF8;
/// The most units that a character takes in UTF-16.
pub const MAX_LEN_UTF16: usize = char::MAX_LEN_UTF16;
/// The character that stands for text that could not be decoded.
pub const REPLACEMENT_CHARACTER: char = char::REPLACEMENT_CHARACTER;
/// The version of Unicode that Rust 1.95 follows.
pub const UNICODE_VERSION: (u8, u8, u8) = char::UNICODE_VERSION;

/// The character with this code, if there is one.
pub const fn from_u32(i: u32) -> Option<char> {
    char::from_u32(i)
}

/// The character with a code that the caller promises is valid.
pub const unsafe fn from_u32_unchecked(i: u32) -> char {
    unsafe { transmute::<u32, char>(i) }
}

/// The digit for `num`, if the base has one.
pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
    char::from_digit(num, radix)
}

impl char {
    /// The lowest character.
    pub const MIN: char = '\0';
    /// The highest character.
    pub const MAX: char = '\u{10ffff}';
    /// The most bytes that a character takes in UTF-8.
    pub const MAX_LEN_UTF8: usize = 4;
    /// The most units that a character takes in UTF-16.
    pub const MAX_LEN_UTF16: usize = 2;
    /// The character that stands for text that could not be decoded.
    pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';
    /// The version of Unicode that Rust 1.95 follows.
    pub const UNICODE_VERSION: (u8, u8, u8) = (17, 0, 0);

    /// The character with this code, if there is one.
    pub const fn from_u32(i: u32) -> Option<char> {
        if i < 0xd800 || (i >= 0xe000 && i <= 0x10ffff) {
            Some(unsafe { transmute::<u32, char>(i) })
        } else {
            None
        }
    }

    /// The character with a code that the caller promises is valid.
    pub const unsafe fn from_u32_unchecked(i: u32) -> char {
        unsafe { transmute::<u32, char>(i) }
    }

    /// The digit for `num`, if the base has one.
    pub const fn from_digit(num: u32, radix: u32) -> Option<char> {
        if radix > 36 {
            panic!("from_digit: radix is too high (maximum 36)");
        }
        if num < radix {
            Some(digit(num as u8) as char)
        } else {
            None
        }
    }

    /// Whether this is a digit in a base from 2 to 36.
    pub const fn is_digit(self, radix: u32) -> bool {
        self.to_digit(radix).is_some()
    }

    /// The value of this digit in a base from 2 to 36, if it is one.
    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        if radix < 2 || radix > 36 {
            panic!("to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive");
        }
        let value = digit_value(self as u32);
        if value < radix {
            Some(value)
        } else {
            None
        }
    }

    /// How many bytes the character takes in UTF-8.
    pub const fn len_utf8(self) -> usize {
        let code = self as u32;
        if code < 0x80 {
            1
        } else if code < 0x800 {
            2
        } else if code < 0x10000 {
            3
        } else {
            4
        }
    }

    /// Writes the character as UTF-8 at the start of `dst`, and gives that part.
    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str {
        let code = self as u32;
        let len = self.len_utf8();
        if dst.len() < len {
            buffer_too_small("encode_utf8", self, len, dst.len())
        }
        if len == 1 {
            dst[0] = code as u8;
        } else {
            let mut rest = code;
            let mut index = len - 1;
            while index > 0 {
                dst[index] = 0x80 | (rest as u8 & 0x3f);
                rest >>= 6u32;
                index -= 1;
            }
            // The first byte starts with as many ones as there are bytes.
            dst[0] = (0xff00u32 >> len as u32 | rest) as u8;
        }
        unsafe { &mut *(slice_from_parts::<u8>(dst.as_mut_ptr(), len) as *mut str) }
    }
}

#[cold]
const fn buffer_too_small(method: &str, c: char, needed: usize, len: usize) -> ! {
    panic!("{}: need {} bytes to encode U+{:04X} but buffer has just {}", method, needed, c as u32, len)
}
