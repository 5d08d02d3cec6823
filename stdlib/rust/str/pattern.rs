//! What text can be searched for: a character, a set of them, a predicate or a string.

use super::utf8::{decode, decode_before};
use crate::intrinsics::{compare_bytes, offset};

/// Something to look for in text. A match is given by its first byte and the one after its last.
pub trait Pattern: Sized {
    fn __find(&mut self, text: &str) -> Option<(usize, usize)>;

    fn __rfind(&mut self, text: &str) -> Option<(usize, usize)>;

    /// The length of a match at the start.
    fn __prefix(&mut self, text: &str) -> Option<usize>;

    /// The length of a match at the end.
    fn __suffix(&mut self, text: &str) -> Option<usize>;
}

/// A pattern that has the same matches from either end, which a string such as `"aa"` has not.
pub trait DoubleEndedPattern: Pattern {}

macro_rules! character_patterns {
    ($([$($generics:tt)*] $type:ty, |$it:ident, $c:ident| $accepts:expr;)*) => {$(
        impl<$($generics)*> Pattern for $type {
            fn __find(&mut self, text: &str) -> Option<(usize, usize)> {
                let $it = self;
                let mut start = 0usize;
                while start < text.len() {
                    let ($c, len) = unsafe { decode(offset(text.as_ptr(), start)) };
                    if $accepts {
                        return Some((start, start + len));
                    }
                    start += len;
                }
                None
            }

            fn __rfind(&mut self, text: &str) -> Option<(usize, usize)> {
                let $it = self;
                let mut end = text.len();
                while end > 0 {
                    let ($c, len) = unsafe { decode_before(offset(text.as_ptr(), end)) };
                    if $accepts {
                        return Some((end - len, end));
                    }
                    end -= len;
                }
                None
            }

            fn __prefix(&mut self, text: &str) -> Option<usize> {
                let ($it, $c) = (self, text.chars().next()?);
                if $accepts { Some($c.len_utf8()) } else { None }
            }

            fn __suffix(&mut self, text: &str) -> Option<usize> {
                let ($it, $c) = (self, text.chars().next_back()?);
                if $accepts { Some($c.len_utf8()) } else { None }
            }
        }

        impl<$($generics)*> DoubleEndedPattern for $type {}
    )*};
}
character_patterns! {
    [F: FnMut(char) -> bool] F, |it, c| (*it)(c);
    [] &[char], |it, c| it.contains(&c);
    [const N: usize] [char; N], |it, c| it.contains(&c);
    [const N: usize] &[char; N], |it, c| it.contains(&c);
}

/// The first position from `from`, and before `to`, that holds `byte`; or `to`.
fn find_byte(data: *const u8, from: usize, to: usize, byte: u8) -> usize {
    let mut index = from;
    while index < to && unsafe { *offset(data, index) } != byte {
        index += 1;
    }
    index
}

/// `needle` must fit in `text` at `start`.
fn occurs_at(text: &str, start: usize, needle: &str) -> bool {
    unsafe { compare_bytes(offset(text.as_ptr(), start), needle.as_ptr(), needle.len()) == 0 }
}

fn find_text(text: &str, needle: &str) -> Option<(usize, usize)> {
    let &[first, ..] = needle.as_bytes() else { return Some((0, 0)) };
    let last = needle.len() - 1;
    let starts = text.len().checked_sub(last)?;
    let mut start = find_byte(text.as_ptr(), 0, starts, first);
    while start < starts {
        if text.as_bytes()[start + last] == needle.as_bytes()[last] && (last < 2 || occurs_at(text, start, needle)) {
            return Some((start, start + needle.len()));
        }
        start = find_byte(text.as_ptr(), start + 1, starts, first);
    }
    None
}

fn rfind_text(text: &str, needle: &str) -> Option<(usize, usize)> {
    let &[first, ..] = needle.as_bytes() else { return Some((text.len(), text.len())) };
    let mut start = text.len().checked_sub(needle.len())?;
    while text.as_bytes()[start] != first || !occurs_at(text, start, needle) {
        start = start.checked_sub(1)?;
    }
    Some((start, start + needle.len()))
}

impl Pattern for char {
    fn __find(&mut self, text: &str) -> Option<(usize, usize)> {
        if *self >= '\u{80}' {
            return find_text(text, self.encode_utf8(&mut [0; 4]));
        }
        let index = find_byte(text.as_ptr(), 0, text.len(), *self as u8);
        if index < text.len() {
            Some((index, index + 1))
        } else {
            None
        }
    }

    fn __rfind(&mut self, text: &str) -> Option<(usize, usize)> {
        rfind_text(text, self.encode_utf8(&mut [0; 4]))
    }

    fn __prefix(&mut self, text: &str) -> Option<usize> {
        if text.chars().next()? == *self {
            Some(self.len_utf8())
        } else {
            None
        }
    }

    fn __suffix(&mut self, text: &str) -> Option<usize> {
        if text.chars().next_back()? == *self {
            Some(self.len_utf8())
        } else {
            None
        }
    }
}

impl DoubleEndedPattern for char {}

macro_rules! text_patterns {
    ($($type:ty),*) => {$(
        impl Pattern for $type {
            fn __find(&mut self, text: &str) -> Option<(usize, usize)> {
                find_text(text, self)
            }

            fn __rfind(&mut self, text: &str) -> Option<(usize, usize)> {
                rfind_text(text, self)
            }

            fn __prefix(&mut self, text: &str) -> Option<usize> {
                let len = str::len(self);
                if len <= text.len() && occurs_at(text, 0, self) { Some(len) } else { None }
            }

            fn __suffix(&mut self, text: &str) -> Option<usize> {
                let len = str::len(self);
                if len <= text.len() && occurs_at(text, text.len() - len, self) { Some(len) } else { None }
            }
        }
    )*};
}
text_patterns!(&str, &&str, &String);

/// The matches of a pattern that do not overlap, from either end.
#[derive(Clone)]
pub(super) struct Searcher<'a, P> {
    pub text: &'a str,
    pattern: P,
    /// What is still to be searched. Past the last empty match, `front` exceeds `back`.
    front: usize,
    back: usize,
}

impl<'a, P: Pattern> Searcher<'a, P> {
    pub fn new(text: &'a str, pattern: P) -> Self {
        Searcher { text, pattern, front: 0, back: text.len() }
    }

    pub fn next(&mut self) -> Option<(usize, usize)> {
        let from = self.front;
        if from > self.back {
            return None;
        }
        let Some((start, end)) = self.pattern.__find(between!(self.text, from, self.back)) else {
            self.front = self.back + 1;
            return None;
        };
        self.front = from + end;
        if start == end {
            self.front = Ord::max(self.text.ceil_char_boundary(self.front + 1), self.front + 1);
        }
        Some((from + start, from + end))
    }

    pub fn next_back(&mut self) -> Option<(usize, usize)> {
        let from = self.front;
        if from > self.back {
            return None;
        }
        let Some((start, end)) = self.pattern.__rfind(between!(self.text, from, self.back)) else {
            self.front = self.back + 1;
            return None;
        };
        self.back = from + start;
        if end == 0 {
            self.front += 1;
        } else if start == end {
            self.back = self.text.floor_char_boundary(self.back - 1);
        }
        Some((from + start, from + end))
    }
}
