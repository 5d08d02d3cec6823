//! Adding text to a string and taking it out.

use super::String;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{copy, copy_nonoverlapping, offset};
use crate::iter::FusedIterator;
use crate::ops::{Range, RangeBounds};
use crate::slice::{from_raw_parts, resolve_range};
use crate::str::{from_utf8_unchecked, Chars};

impl String {
    /// Adds a character at the end.
    pub fn push(&mut self, ch: char) {
        if ch < '\u{80}' {
            self.vec.push(ch as u8)
        } else {
            self.push_long(ch)
        }
    }

    #[inline(never)]
    fn push_long(&mut self, ch: char) {
        self.push_str(ch.encode_utf8(&mut [0; 4]))
    }

    /// Adds text at the end.
    pub fn push_str(&mut self, string: &str) {
        unsafe { self.vec.append_raw(string.as_ptr(), string.len()) }
    }

    /// Adds a copy of the string's own bytes in `src` at the end.
    #[track_caller]
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = self.boundaries(src);
        self.vec.extend_from_within(range)
    }

    #[track_caller]
    fn boundaries<R: RangeBounds<usize>>(&self, range: R) -> Range<usize> {
        let Range { start, end } = resolve_range(range, self.len());
        assert!(self.is_char_boundary(start));
        assert!(self.is_char_boundary(end));
        start..end
    }

    /// Removes the last character.
    pub fn pop(&mut self) -> Option<char> {
        let c = self.chars().next_back()?;
        self.vec.truncate(self.len() - c.len_utf8());
        Some(c)
    }

    /// Keeps the first `new_len` bytes.
    #[track_caller]
    pub fn truncate(&mut self, new_len: usize) {
        if new_len <= self.len() {
            assert!(self.is_char_boundary(new_len));
            self.vec.truncate(new_len)
        }
    }

    /// Removes all text, and keeps the memory.
    pub fn clear(&mut self) {
        self.vec.clear()
    }

    /// Removes the character at byte `idx`.
    #[track_caller]
    pub fn remove(&mut self, idx: usize) -> char {
        let Some(c) = self[idx..].chars().next() else { panic!("cannot remove a char from the end of a string") };
        self.overwrite(idx, idx + c.len_utf8(), "");
        c
    }

    /// Adds a character at byte `idx`.
    #[track_caller]
    pub fn insert(&mut self, idx: usize, ch: char) {
        self.insert_str(idx, ch.encode_utf8(&mut [0; 4]))
    }

    /// Adds text at byte `idx`.
    #[track_caller]
    pub fn insert_str(&mut self, idx: usize, string: &str) {
        assert!(self.is_char_boundary(idx));
        self.overwrite(idx, idx, string)
    }

    /// Puts `replace_with` in place of the bytes in `range`.
    #[track_caller]
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {
        let Range { start, end } = resolve_range(range, self.len());
        assert!(self.is_char_boundary(start), "start of range should be a character boundary");
        assert!(self.is_char_boundary(end), "end of range should be a character boundary");
        self.overwrite(start, end, replace_with)
    }

    /// Puts `text` between two character boundaries.
    fn overwrite(&mut self, start: usize, end: usize, text: &str) {
        let tail = self.len() - end;
        self.vec.reserve(text.len().saturating_sub(end - start));
        let data = self.vec.as_mut_ptr();
        unsafe {
            copy(offset(data, end), offset(data, start + text.len()), tail);
            copy_nonoverlapping(text.as_ptr(), offset(data, start), text.len());
            self.vec.set_len(start + text.len() + tail);
        }
    }

    /// Keeps only the characters that `f` accepts.
    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) {
        let (data, len) = (self.vec.as_mut_ptr(), self.len());
        // The length covers only what is kept so far, so that a panic leaves valid text.
        self.vec.clear();
        let mut next = 0usize;
        while let Some(c) =
            unsafe { from_utf8_unchecked(from_raw_parts(offset(data, next), len - next)) }.chars().next()
        {
            if f(c) {
                unsafe {
                    copy(offset(data, next), offset(data, self.len()), c.len_utf8());
                    self.vec.set_len(self.len() + c.len_utf8());
                }
            }
            next += c.len_utf8();
        }
    }

    /// Moves the text from byte `at` on into a new string.
    #[must_use = "use `.truncate()` if you don't need the other half"]
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { vec: self.vec.split_off(at) }
    }

    /// Removes the bytes in `range`, and iterates over their characters.
    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let range = self.boundaries(range);
        let string = self as *mut String;
        Drain { string, chars: self[range.clone()].chars(), range }
    }
}

/// The iterator of `String::drain`. The text is removed when it is dropped.
pub struct Drain<'a> {
    string: *mut String,
    range: Range<usize>,
    chars: Chars<'a>,
}

unsafe impl Send for Drain<'_> {}
unsafe impl Sync for Drain<'_> {}

impl Drain<'_> {
    /// The text that is left.
    pub fn as_str(&self) -> &str {
        self.chars.as_str()
    }
}

impl Drop for Drain<'_> {
    fn drop(&mut self) {
        unsafe { (*self.string).overwrite(self.range.start, self.range.end, "") }
    }
}

impl Iterator for Drain<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.chars.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.chars.size_hint()
    }
}

impl DoubleEndedIterator for Drain<'_> {
    fn next_back(&mut self) -> Option<char> {
        self.chars.next_back()
    }
}

impl FusedIterator for Drain<'_> {}

impl AsRef<str> for Drain<'_> {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<[u8]> for Drain<'_> {
    fn as_ref(&self) -> &[u8] {
        self.as_str().as_bytes()
    }
}

impl Debug for Drain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_str()).finish()
    }
}
