//! Characters to and from UTF-16.

use super::buffer_too_small;
use crate::error::Error;
use crate::fmt::{self, Display, Formatter};
use crate::iter::FusedIterator;

const HIGH_SURROGATE: u16 = 0xd800;
const LOW_SURROGATE: u16 = 0xdc00;
/// The bits of a surrogate that carry its half of the code.
const PAYLOAD: u16 = 0x3ff;

impl char {
    /// How many units the character takes in UTF-16.
    pub const fn len_utf16(self) -> usize {
        1 + (self as u32 > 0xffff) as usize
    }

    /// Writes the character as UTF-16 at the start of `dst`, and gives that part.
    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16] {
        let len = self.len_utf16();
        if dst.len() < len {
            buffer_too_small("encode_utf16", self, len, dst.len())
        }
        if len == 1 {
            dst[0] = self as u16;
        } else {
            let offset = self as u32 - 0x10000;
            dst[0] = HIGH_SURROGATE | (offset >> 10u32) as u16;
            dst[1] = LOW_SURROGATE | (offset as u16 & PAYLOAD);
        }
        &mut dst[..len]
    }

    /// The characters that UTF-16 units spell, with an error for each lone surrogate.
    pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
        decode_utf16(iter)
    }
}

/// The characters that UTF-16 units spell, with an error for each lone surrogate.
pub fn decode_utf16<I: IntoIterator<Item = u16>>(iter: I) -> DecodeUtf16<I::IntoIter> {
    DecodeUtf16 { iter: iter.into_iter(), buf: None }
}

/// The iterator of `char::decode_utf16`.
#[derive(Clone, Debug)]
pub struct DecodeUtf16<I: Iterator<Item = u16>> {
    iter: I,
    buf: Option<u16>,
}

impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let first = self.buf.take().or_else(|| self.iter.next())?;
        let mut code = first as u32;
        if first & !PAYLOAD == HIGH_SURROGATE {
            match self.iter.next() {
                Some(second) if second & !PAYLOAD == LOW_SURROGATE => {
                    code = 0x10000 + (((first & PAYLOAD) as u32) << 10u32) + (second & PAYLOAD) as u32;
                }
                other => self.buf = other,
            }
        }
        Some(char::from_u32(code).ok_or(DecodeUtf16Error { code: first }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (low, high) = self.iter.size_hint();
        let held = self.buf.is_some() as usize;
        (low.saturating_add(held).div_ceil(2), high.and_then(|high| high.checked_add(held)))
    }
}

impl<I: FusedIterator<Item = u16>> FusedIterator for DecodeUtf16<I> {}

/// A surrogate that lacks its partner.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DecodeUtf16Error {
    code: u16,
}

impl DecodeUtf16Error {
    /// The surrogate.
    pub fn unpaired_surrogate(&self) -> u16 {
        self.code
    }
}

impl Display for DecodeUtf16Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "unpaired surrogate found: {:x}", self.code)
    }
}

impl Error for DecodeUtf16Error {}
