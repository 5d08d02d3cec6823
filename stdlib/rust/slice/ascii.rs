//! Bytes as ASCII text.

use super::Iter;
use crate::ascii::{escape_default, EscapeDefault};
use crate::fmt::{self, Formatter, Write};
use crate::iter::{FlatMap, FusedIterator};

impl [u8] {
    /// Whether every byte is below 128.
    pub const fn is_ascii(&self) -> bool {
        let mut bits = 0u8;
        let mut index = 0usize;
        while index < self.len() {
            bits |= self[index];
            index += 1;
        }
        bits < 0x80
    }

    /// Whether the two are equal but for the case of ASCII letters.
    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        if self.len() != other.len() {
            return false;
        }
        let mut index = 0usize;
        while index < self.len() && self[index].eq_ignore_ascii_case(&other[index]) {
            index += 1;
        }
        index == self.len()
    }

    /// Turns `a` to `z` into capitals, in place.
    pub const fn make_ascii_uppercase(&mut self) {
        let mut index = 0usize;
        while index < self.len() {
            self[index].make_ascii_uppercase();
            index += 1;
        }
    }

    /// Turns `A` to `Z` into small letters, in place.
    pub const fn make_ascii_lowercase(&mut self) {
        let mut index = 0usize;
        while index < self.len() {
            self[index].make_ascii_lowercase();
            index += 1;
        }
    }

    /// A copy with `a` to `z` as capitals.
    pub fn to_ascii_uppercase(&self) -> Vec<u8> {
        let mut bytes = self.to_vec();
        bytes.make_ascii_uppercase();
        bytes
    }

    /// A copy with `A` to `Z` as small letters.
    pub fn to_ascii_lowercase(&self) -> Vec<u8> {
        let mut bytes = self.to_vec();
        bytes.make_ascii_lowercase();
        bytes
    }

    /// The bytes as they would be written in a byte string literal.
    pub fn escape_ascii(&self) -> EscapeAscii<'_> {
        let escape: fn(&u8) -> EscapeDefault = |byte| escape_default(*byte);
        EscapeAscii { inner: self.iter().flat_map(escape) }
    }

    /// Without the ASCII white space at the start.
    pub const fn trim_ascii_start(&self) -> &[u8] {
        let mut bytes = self;
        while let [b' ' | b'\t' | b'\n' | b'\x0c' | b'\r', rest @ ..] = bytes {
            bytes = rest;
        }
        bytes
    }

    /// Without the ASCII white space at the end.
    pub const fn trim_ascii_end(&self) -> &[u8] {
        let mut bytes = self;
        while let [rest @ .., b' ' | b'\t' | b'\n' | b'\x0c' | b'\r'] = bytes {
            bytes = rest;
        }
        bytes
    }

    /// Without the ASCII white space at either end.
    pub const fn trim_ascii(&self) -> &[u8] {
        self.trim_ascii_start().trim_ascii_end()
    }
}

/// The iterator of `<[u8]>::escape_ascii`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct EscapeAscii<'a> {
    inner: FlatMap<Iter<'a, u8>, EscapeDefault, fn(&u8) -> EscapeDefault>,
}

impl Iterator for EscapeAscii<'_> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        self.inner.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.inner.size_hint()
    }
}

impl DoubleEndedIterator for EscapeAscii<'_> {
    fn next_back(&mut self) -> Option<u8> {
        self.inner.next_back()
    }
}

impl FusedIterator for EscapeAscii<'_> {}

impl fmt::Display for EscapeAscii<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|byte| f.write_char(byte as char))
    }
}

impl fmt::Debug for EscapeAscii<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("EscapeAscii").finish_non_exhaustive()
    }
}
