//! String slices. The methods that have not changed are `str`'s own.

pub use super::graphemes::{GraphemeIndices, Graphemes};
pub use crate::str::pattern::Pattern as CharEq;
pub use crate::str::{from_utf8_unchecked, Bytes, CharIndices, Chars, FromStr, ParseBoolError};
pub use crate::str::{
    EncodeUtf16 as Utf16Units, Lines as LinesAny, RSplitN, Split, SplitN, SplitTerminator, SplitWhitespace as Words,
};

use crate::fmt::{self, Display, Formatter};
use crate::str::pattern::Pattern;

/// Why some bytes are not UTF-8.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[unstable(feature = "core")]
pub enum Utf8Error {
    /// The offset at which the faulty sequence starts.
    InvalidByte(usize),
    /// The bytes end in the middle of a character.
    TooShort,
}

impl From<crate::str::Utf8Error> for Utf8Error {
    fn from(error: crate::str::Utf8Error) -> Utf8Error {
        error.error_len().map_or(Utf8Error::TooShort, |_| Utf8Error::InvalidByte(error.valid_up_to()))
    }
}

impl Display for Utf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Utf8Error::InvalidByte(offset) => write!(f, "invalid utf-8: invalid byte at index {offset}"),
            Utf8Error::TooShort => f.write_str("invalid utf-8: byte slice too short"),
        }
    }
}

/// The bytes as text, if they are UTF-8.
pub fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
    Ok(crate::str::from_utf8(bytes)?)
}

/// Anything that can be seen as a string slice.
#[unstable(feature = "core")]
pub trait Str {
    fn as_slice(&self) -> &str;
}

impl Str for str {
    #[inline]
    fn as_slice(&self) -> &str {
        self
    }
}

impl Str for String {
    #[inline]
    fn as_slice(&self) -> &str {
        self
    }
}

impl<S: ?Sized + Str> Str for &S {
    fn as_slice(&self) -> &str {
        S::as_slice(self)
    }
}

/// A character, and the position on its far side.
#[derive(Clone, Copy)]
#[unstable(feature = "core")]
pub struct CharRange {
    pub ch: char,
    pub next: usize,
}

/// The lines of a text, each with any `\r` that ends it.
pub type Lines<'a> = SplitTerminator<'a, char>;

/// The parts of a text between the occurrences of another.
pub type SplitStr<'a> = Split<'a, &'a str>;

/// Where each occurrence of a text starts and ends.
#[derive(Clone)]
pub struct MatchIndices<'a>(crate::str::MatchIndices<'a, &'a str>);

impl Iterator for MatchIndices<'_> {
    type Item = (usize, usize);

    fn next(&mut self) -> Option<(usize, usize)> {
        self.0.next().map(|(start, text)| (start, start + text.len()))
    }
}

/// The methods of `str` that are gone, or whose form has changed since.
pub trait StrExt: Str {
    #[unstable(feature = "collections")]
    fn escape_default(&self) -> String {
        self.as_slice().escape_default().to_string()
    }

    #[unstable(feature = "collections")]
    fn escape_unicode(&self) -> String {
        self.as_slice().escape_unicode().to_string()
    }

    fn contains(&self, text: &str) -> bool {
        self.as_slice().contains(text)
    }

    fn starts_with(&self, text: &str) -> bool {
        self.as_slice().starts_with(text)
    }

    fn ends_with(&self, text: &str) -> bool {
        self.as_slice().ends_with(text)
    }

    fn replace(&self, from: &str, to: &str) -> String {
        self.as_slice().replace(from, to)
    }

    #[unstable(feature = "collections")]
    fn contains_char<P: Pattern>(&self, pattern: P) -> bool {
        self.as_slice().contains(pattern)
    }

    #[unstable(feature = "collections")]
    fn find_str(&self, text: &str) -> Option<usize> {
        self.as_slice().find(text)
    }

    /// Splits at most `count` times.
    fn splitn<P: Pattern>(&self, count: usize, pattern: P) -> SplitN<'_, P> {
        self.as_slice().splitn(count.saturating_add(1), pattern)
    }

    /// Splits at most `count` times, from the end.
    fn rsplitn<P: Pattern>(&self, count: usize, pattern: P) -> RSplitN<'_, P> {
        self.as_slice().rsplitn(count.saturating_add(1), pattern)
    }

    #[unstable(feature = "collections")]
    fn split_str<'a>(&'a self, separator: &'a str) -> SplitStr<'a> {
        self.as_slice().split(separator)
    }

    #[unstable(feature = "collections")]
    fn match_indices<'a>(&'a self, text: &'a str) -> MatchIndices<'a> {
        MatchIndices(self.as_slice().match_indices(text))
    }

    fn lines(&self) -> Lines<'_> {
        self.as_slice().split_terminator('\n')
    }

    /// The lines, ended by `\n` or `\r\n`.
    fn lines_any(&self) -> LinesAny<'_> {
        self.as_slice().lines()
    }

    /// What a reader sees as single characters. Only extended clusters take in spacing marks.
    #[unstable(feature = "collections")]
    fn graphemes(&self, is_extended: bool) -> Graphemes<'_> {
        Graphemes(self.grapheme_indices(is_extended))
    }

    #[unstable(feature = "collections")]
    fn grapheme_indices(&self, is_extended: bool) -> GraphemeIndices<'_> {
        GraphemeIndices::new(self.as_slice(), is_extended)
    }

    fn words(&self) -> Words<'_> {
        self.as_slice().split_whitespace()
    }

    #[unstable(feature = "collections")]
    fn utf16_units(&self) -> Utf16Units<'_> {
        self.as_slice().encode_utf16()
    }

    #[deprecated(note = "use slice notation [a..b] instead")]
    #[unstable(feature = "collections")]
    fn slice(&self, begin: usize, end: usize) -> &str {
        &self.as_slice()[begin..end]
    }

    #[deprecated(note = "use slice notation [a..] instead")]
    #[unstable(feature = "collections")]
    fn slice_from(&self, begin: usize) -> &str {
        &self.as_slice()[begin..]
    }

    #[deprecated(note = "use slice notation [..a] instead")]
    #[unstable(feature = "collections")]
    fn slice_to(&self, end: usize) -> &str {
        &self.as_slice()[..end]
    }

    unsafe fn slice_unchecked(&self, begin: usize, end: usize) -> &str {
        self.as_slice().get_unchecked(begin..end)
    }

    /// The positions count characters.
    #[unstable(feature = "collections")]
    fn slice_chars(&self, begin: usize, end: usize) -> &str {
        let text = self.as_slice();
        let offset = |position: usize| {
            let mut offsets = text.char_indices().map(|(offset, _)| offset).chain([text.len()]);
            offsets.nth(position).expect("slice_chars: the position is beyond the end of the string")
        };
        &text[offset(begin)..offset(end)]
    }

    /// The character that starts at this byte.
    #[unstable(feature = "collections")]
    fn char_at(&self, start: usize) -> char {
        self.as_slice()[start..].chars().next().expect("there is no character at the end of the string")
    }

    /// The character that ends before this byte.
    #[unstable(feature = "collections")]
    fn char_at_reverse(&self, end: usize) -> char {
        self.as_slice()[..end].chars().next_back().expect("there is no character before the start of the string")
    }

    #[unstable(feature = "collections")]
    fn char_range_at(&self, start: usize) -> CharRange {
        let ch = self.char_at(start);
        CharRange { ch, next: start + ch.len_utf8() }
    }

    #[unstable(feature = "collections")]
    fn char_range_at_reverse(&self, end: usize) -> CharRange {
        let ch = self.char_at_reverse(end);
        CharRange { ch, next: end - ch.len_utf8() }
    }

    /// The first character and the rest.
    #[unstable(feature = "collections")]
    fn slice_shift_char(&self) -> Option<(char, &str)> {
        let mut chars = self.as_slice().chars();
        Some((chars.next()?, chars.as_str()))
    }

    /// Where `inner`, which is a part of this very text, starts.
    #[unstable(feature = "collections")]
    fn subslice_offset(&self, inner: &str) -> usize {
        let text = self.as_slice();
        let offset = (inner.as_ptr() as usize).wrapping_sub(text.as_ptr() as usize);
        assert!(offset <= text.len() && inner.len() <= text.len() - offset, "the slice is not a part of the string");
        offset
    }

    fn trim_left(&self) -> &str {
        self.as_slice().trim_start()
    }

    fn trim_right(&self) -> &str {
        self.as_slice().trim_end()
    }

    fn trim_left_matches<P: Pattern>(&self, pattern: P) -> &str {
        self.as_slice().trim_start_matches(pattern)
    }

    fn trim_right_matches<P: Pattern>(&self, pattern: P) -> &str {
        self.as_slice().trim_end_matches(pattern)
    }
}

impl StrExt for str {}

#[deprecated(note = "use `ffi::c_str_to_bytes` and `str::from_utf8`")]
#[unstable(feature = "core")]
pub unsafe fn from_c_str(start: *const i8) -> &'static str {
    crate::ffi::CStr::from_ptr(start.cast()).to_str().expect("from_c_str passed invalid utf-8 data")
}
