//! String slices: text in UTF-8.

/// The text between two character boundaries, unchecked.
macro_rules! between {
    ($text:expr, $start:expr, $end:expr) => {
        unsafe {
            let data = $crate::intrinsics::offset($text as *const str as *const u8, $start);
            &*($crate::intrinsics::slice_from_parts(data, $end - $start) as *const str)
        }
    };
}

mod chars;
mod index;
mod owned;
#[doc(hidden)]
pub mod pattern;
mod search;
mod split;
mod traits;
mod utf8;
mod words;

pub use chars::{Bytes, CharIndices, Chars, EncodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode};
pub use split::*;
pub use traits::{FromStr, ParseBoolError};
pub use utf8::{from_utf8, from_utf8_mut, Utf8Chunk, Utf8Chunks, Utf8Error};
pub use words::{Lines, LinesAny, SplitAsciiWhitespace, SplitWhitespace};

use crate::intrinsics::{offset, slice_len};

/// Bytes that must be UTF-8, as text.
pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str {
    &*(v as *const [u8] as *const str)
}

/// Bytes that must be UTF-8, as mutable text.
pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str {
    &mut *(v as *mut [u8] as *mut str)
}

/// Boxed bytes that must be UTF-8, as boxed text.
pub unsafe fn from_boxed_utf8_unchecked(v: Box<[u8]>) -> Box<str> {
    Box::from_raw(Box::into_raw(v) as *mut str)
}

impl str {
    /// The bytes as text, if they are UTF-8.
    pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
        from_utf8(v)
    }

    /// The bytes as mutable text, if they are UTF-8.
    pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
        from_utf8_mut(v)
    }

    /// Bytes that must be UTF-8, as text.
    pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str {
        from_utf8_unchecked(v)
    }

    /// Bytes that must be UTF-8, as mutable text.
    pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str {
        from_utf8_unchecked_mut(v)
    }

    /// The length in bytes, not in characters.
    pub const fn len(&self) -> usize {
        slice_len(self as *const str as *const [u8])
    }

    /// Whether there is no text.
    pub const fn is_empty(&self) -> bool {
        slice_len(self as *const str as *const [u8]) == 0
    }

    /// The text's UTF-8 bytes.
    pub const fn as_bytes(&self) -> &[u8] {
        unsafe { &*(self as *const str as *const [u8]) }
    }

    /// The text's bytes, to change; they must stay UTF-8.
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] {
        &mut *(self as *mut str as *mut [u8])
    }

    /// A pointer to the first byte.
    pub const fn as_ptr(&self) -> *const u8 {
        self as *const str as *const u8
    }

    /// A pointer to the first byte, to write through.
    pub const fn as_mut_ptr(&mut self) -> *mut u8 {
        self as *mut str as *mut u8
    }

    /// Whether a character starts, or the text ends, at byte `index`.
    pub const fn is_char_boundary(&self, index: usize) -> bool {
        if index < self.len() {
            unsafe { *offset(self.as_ptr(), index) & 0xc0 != 0x80 }
        } else {
            index == self.len()
        }
    }

    /// The nearest character boundary that is not after `index`.
    pub const fn floor_char_boundary(&self, index: usize) -> usize {
        let mut boundary = if index < self.len() { index } else { self.len() };
        while !self.is_char_boundary(boundary) {
            boundary -= 1;
        }
        boundary
    }

    /// The nearest character boundary that is not before `index`, or the end.
    pub const fn ceil_char_boundary(&self, index: usize) -> usize {
        let mut boundary = if index < self.len() { index } else { self.len() };
        while !self.is_char_boundary(boundary) {
            boundary += 1;
        }
        boundary
    }

    /// Reads the text as a value of type `F`.
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> {
        F::from_str(self)
    }

    /// Whether every character is ASCII.
    pub const fn is_ascii(&self) -> bool {
        self.as_bytes().is_ascii()
    }

    /// Whether the two are equal but for the case of ASCII letters.
    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_bytes())
    }

    /// Turns `a` to `z` into capitals, in place.
    pub const fn make_ascii_uppercase(&mut self) {
        unsafe { self.as_bytes_mut() }.make_ascii_uppercase()
    }

    /// Turns `A` to `Z` into small letters, in place.
    pub const fn make_ascii_lowercase(&mut self) {
        unsafe { self.as_bytes_mut() }.make_ascii_lowercase()
    }

    /// Without the ASCII white space at the start.
    pub const fn trim_ascii_start(&self) -> &str {
        unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_start()) }
    }

    /// Without the ASCII white space at the end.
    pub const fn trim_ascii_end(&self) -> &str {
        unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_end()) }
    }

    /// Without the ASCII white space at either end.
    pub const fn trim_ascii(&self) -> &str {
        self.trim_ascii_start().trim_ascii_end()
    }
}
