//! Iteration over lines and words. Programs read their input with these, so they go over the bytes directly.

use super::pattern::Pattern;
use super::utf8::decode_long;
use crate::intrinsics::offset;
use crate::iter::FusedIterator;

impl str {
    /// The lines, without their `\n` or `\r\n`.
    pub fn lines(&self) -> Lines<'_> {
        Lines { rest: self }
    }

    /// The old name of `lines`.
    #[deprecated(since = "1.4.0", note = "use lines() instead now")]
    pub fn lines_any(&self) -> LinesAny<'_> {
        self.lines()
    }

    /// The words between any amount of white space.
    pub fn split_whitespace(&self) -> SplitWhitespace<'_> {
        SplitWhitespace { rest: self }
    }

    /// The words between any amount of ASCII white space.
    pub fn split_ascii_whitespace(&self) -> SplitAsciiWhitespace<'_> {
        SplitAsciiWhitespace { rest: self }
    }
}

/// The iterator of `str::lines`.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Lines<'a> {
    rest: &'a str,
}

/// The old name of `Lines`.
#[deprecated(since = "1.4.0", note = "use lines()/Lines instead now")]
pub type LinesAny<'a> = Lines<'a>;

fn without_line_end(line: &str) -> &str {
    match line.as_bytes() {
        [.., b'\r', b'\n'] => between!(line, 0usize, line.len() - 2),
        [.., b'\n'] => between!(line, 0usize, line.len() - 1),
        _ => line,
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest;
        if text.is_empty() {
            return None;
        }
        let end = if let Some((_, end)) = '\n'.__find(text) { end } else { text.len() };
        self.rest = between!(text, end, text.len());
        Some(without_line_end(between!(text, 0usize, end)))
    }

    fn last(mut self) -> Option<&'a str> {
        self.next_back()
    }
}

impl<'a> DoubleEndedIterator for Lines<'a> {
    fn next_back(&mut self) -> Option<&'a str> {
        let text = self.rest;
        let (_, before_last) = text.as_bytes().split_last()?;
        let start = before_last.iter().rposition(|byte| *byte == b'\n').map_or(0, |index| index + 1);
        self.rest = between!(text, 0usize, start);
        Some(without_line_end(between!(text, start, text.len())))
    }
}

impl FusedIterator for Lines<'_> {}

/// The end of the run from `start` of characters that are white space, or that are not.
fn run_end(text: &str, start: usize, of_space: bool, unicode: bool) -> usize {
    let (data, len) = (text.as_ptr(), text.len());
    let mut index = start;
    while index < len {
        let byte = unsafe { *offset(data, index) };
        if byte < 0x80 || !unicode {
            let is_space = byte == b' ' || (byte >= b'\t' && byte <= b'\r' && (unicode || byte != b'\x0b'));
            if is_space != of_space {
                break;
            }
            index += 1;
        } else {
            let (c, width) = unsafe { decode_long(offset(data, index)) };
            if c.is_whitespace() != of_space {
                break;
            }
            index += width;
        }
    }
    index
}

macro_rules! words {
    ($($(#[$doc:meta])* $name:ident, $unicode:literal, $is_space:ident;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $name<'a> {
            rest: &'a str,
        }

        impl<'a> Iterator for $name<'a> {
            type Item = &'a str;

            fn next(&mut self) -> Option<&'a str> {
                let text = self.rest;
                let start = run_end(text, 0, true, $unicode);
                let end = run_end(text, start, false, $unicode);
                self.rest = between!(text, end, text.len());
                if start == end { None } else { Some(between!(text, start, end)) }
            }

            fn last(mut self) -> Option<&'a str> {
                self.next_back()
            }
        }

        impl<'a> DoubleEndedIterator for $name<'a> {
            fn next_back(&mut self) -> Option<&'a str> {
                let text = self.rest.trim_end_matches(|c: char| c.$is_space());
                self.rest = text.trim_end_matches(|c: char| !c.$is_space());
                if text.is_empty() { None } else { Some(between!(text, self.rest.len(), text.len())) }
            }
        }

        impl FusedIterator for $name<'_> {}
    )*};
}
words! {
    /// The iterator of `str::split_whitespace`.
    SplitWhitespace, true, is_whitespace;
    /// The iterator of `str::split_ascii_whitespace`.
    SplitAsciiWhitespace, false, is_ascii_whitespace;
}
