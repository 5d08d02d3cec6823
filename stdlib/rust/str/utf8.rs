//! Checking and decoding UTF-8.

use super::{from_utf8_unchecked, from_utf8_unchecked_mut};
use crate::error::Error;
use crate::fmt::{self, Formatter, Write};
use crate::intrinsics::{offset, transmute};
use crate::iter::FusedIterator;

/// ASCII is skipped in blocks of this many bytes, each one vector operation once compiled.
const BLOCK: usize = 32;

/// The character of more than one byte at `at`, and its length.
pub(super) unsafe fn decode_long(at: *const u8) -> (char, usize) {
    let first = *at as u32;
    let len: usize = if first < 0xe0 {
        2
    } else if first < 0xf0 {
        3
    } else {
        4
    };
    let mut code = first & (0x7f >> len);
    let mut index = 1usize;
    while index < len {
        code = code << 6 | (*offset(at, index) & 0x3f) as u32;
        index += 1;
    }
    (transmute::<u32, char>(code), len)
}

/// The character that starts at `at`, and its length.
pub(super) unsafe fn decode(at: *const u8) -> (char, usize) {
    if *at < 0x80 {
        (*at as char, 1)
    } else {
        decode_long(at)
    }
}

/// The character that ends just before `end`, and its length.
pub(super) unsafe fn decode_before(end: *const u8) -> (char, usize) {
    let mut at = offset(end, -1isize);
    while *at & 0xc0 == 0x80 {
        at = offset(at, -1isize);
    }
    decode(at)
}

const fn is_ascii_block(bytes: &[u8], start: usize) -> bool {
    bytes.len() - start >= BLOCK
        && unsafe { crate::slice::from_raw_parts(offset(bytes.as_ptr(), start), BLOCK) }.is_ascii()
}

/// The length of the sequence of several bytes at `start`; or how much of it is wrong, unless the bytes just end.
const fn long_sequence(bytes: &[u8], start: usize) -> Result<usize, Option<u8>> {
    // The range of the second byte rules out overlong forms, surrogates and codes that are too great.
    let (len, mut low, mut high): (usize, u8, u8) = match bytes[start] {
        0xc2..=0xdf => (2, 0x80, 0xbf),
        0xe0 => (3, 0xa0, 0xbf),
        0xed => (3, 0x80, 0x9f),
        0xe1..=0xef => (3, 0x80, 0xbf),
        0xf0 => (4, 0x90, 0xbf),
        0xf1..=0xf3 => (4, 0x80, 0xbf),
        0xf4 => (4, 0x80, 0x8f),
        _ => return Err(Some(1)),
    };
    let mut seen = 1usize;
    while seen < len {
        if start + seen == bytes.len() {
            return Err(None);
        }
        if bytes[start + seen] < low || bytes[start + seen] > high {
            return Err(Some(seen as u8));
        }
        low = 0x80;
        high = 0xbf;
        seen += 1;
    }
    Ok(len)
}

const fn validate(bytes: &[u8]) -> Result<(), Utf8Error> {
    let mut index = 0usize;
    while index < bytes.len() {
        if index % BLOCK == 0 && is_ascii_block(bytes, index) {
            index += BLOCK;
        } else if bytes[index] < 0x80 {
            index += 1;
        } else {
            match long_sequence(bytes, index) {
                Ok(len) => index += len,
                Err(error_len) => return Err(Utf8Error { valid_up_to: index, error_len }),
            }
        }
    }
    Ok(())
}

/// The bytes as text, if they are UTF-8.
pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> {
    match validate(v) {
        Ok(()) => Ok(unsafe { from_utf8_unchecked(v) }),
        Err(error) => Err(error),
    }
}

/// The bytes as mutable text, if they are UTF-8.
pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error> {
    match validate(v) {
        Ok(()) => Ok(unsafe { from_utf8_unchecked_mut(v) }),
        Err(error) => Err(error),
    }
}

/// Where some bytes stop being UTF-8.
#[derive(Copy, Clone, PartialEq, Eq, Debug)]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    /// How many bytes at the start are valid.
    pub const fn valid_up_to(&self) -> usize {
        self.valid_up_to
    }

    /// How many bytes to skip after those, or `None` if the input ends in the middle of a character.
    pub const fn error_len(&self) -> Option<usize> {
        match self.error_len {
            Some(len) => Some(len as usize),
            None => None,
        }
    }
}

impl fmt::Display for Utf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.error_len {
            Some(len) => write!(f, "invalid utf-8 sequence of {len} bytes from index {}", self.valid_up_to),
            None => write!(f, "incomplete utf-8 byte sequence from index {}", self.valid_up_to),
        }
    }
}

impl Error for Utf8Error {}

impl [u8] {
    /// The stretches of valid text, each with the invalid bytes that end it.
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> {
        Utf8Chunks { source: self }
    }
}

/// Valid text, and the invalid bytes after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utf8Chunk<'a> {
    valid: &'a str,
    invalid: &'a [u8],
}

impl<'a> Utf8Chunk<'a> {
    /// The text.
    pub fn valid(&self) -> &'a str {
        self.valid
    }

    /// The bytes that one replacement character stands for; none in the last chunk of valid input.
    pub fn invalid(&self) -> &'a [u8] {
        self.invalid
    }
}

/// The iterator of `<[u8]>::utf8_chunks`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Utf8Chunks<'a> {
    source: &'a [u8],
}

impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;

    fn next(&mut self) -> Option<Utf8Chunk<'a>> {
        self.source.first()?;
        let error = validate(self.source).err();
        let (valid, rest) = self.source.split_at(error.map_or(self.source.len(), |error| error.valid_up_to));
        let (invalid, rest) = rest.split_at(error.and_then(|error| error.error_len()).unwrap_or(rest.len()));
        self.source = rest;
        Some(Utf8Chunk { valid: unsafe { from_utf8_unchecked(valid) }, invalid })
    }
}

impl FusedIterator for Utf8Chunks<'_> {}

impl fmt::Debug for Utf8Chunks<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let quoted = fmt::from_fn(|f| {
            f.write_char('"')?;
            for chunk in self.clone() {
                super::traits::write_escaped(chunk.valid, f)?;
                chunk.invalid.iter().try_for_each(|byte| write!(f, "\\x{byte:02X}"))?;
            }
            f.write_char('"')
        });
        f.debug_struct("Utf8Chunks").field("source", &quoted).finish()
    }
}
