//! The short runs of characters that one character turns into: its escapes and its other cases.

use crate::ascii::digit;
use crate::fmt::{self, Display, Formatter, Write};
use crate::iter::FusedIterator;

/// The length of `\u{10ffff}`.
const LONGEST_ESCAPE: usize = 10;

#[derive(Clone, Debug)]
pub(super) struct Sequence<const N: usize> {
    pub(super) chars: [char; N],
    pub(super) start: u8,
    pub(super) end: u8,
}

impl<const N: usize> Sequence<N> {
    pub(super) fn one(c: char) -> Self {
        Sequence { chars: [c; N], start: 0, end: 1 }
    }

    fn push(&mut self, c: char) {
        self.chars[self.end as usize] = c;
        self.end += 1;
    }

    fn pop_front(&mut self) -> Option<char> {
        if self.start == self.end {
            return None;
        }
        self.start += 1;
        Some(self.chars[self.start as usize - 1])
    }

    fn pop_back(&mut self) -> Option<char> {
        if self.start == self.end {
            return None;
        }
        self.end -= 1;
        Some(self.chars[self.end as usize])
    }
}

fn backslash(letter: char) -> Sequence<LONGEST_ESCAPE> {
    let mut escape = Sequence::one('\\');
    escape.push(letter);
    escape
}

fn by_code(c: char) -> Sequence<LONGEST_ESCAPE> {
    let mut escape = backslash('u');
    escape.push('{');
    let mut digits = (c as u32 | 1).ilog2() / 4 + 1;
    while digits > 0 {
        digits -= 1;
        escape.push(digit((c as u32 >> (digits * 4)) as u8 & 15) as char);
    }
    escape.push('}');
    escape
}

/// The escapes that every style has; else the character itself if it is `shown`, and its code if not.
fn escape(c: char, shown: bool) -> Sequence<LONGEST_ESCAPE> {
    match c {
        '\t' => backslash('t'),
        '\r' => backslash('r'),
        '\n' => backslash('n'),
        '\\' => backslash('\\'),
        _ if shown => Sequence::one(c),
        _ => by_code(c),
    }
}

impl char {
    /// The character as `\u{…}`.
    pub fn escape_unicode(self) -> EscapeUnicode {
        EscapeUnicode(by_code(self))
    }

    /// The character as it would be written in a literal that holds only ASCII.
    pub fn escape_default(self) -> EscapeDefault {
        EscapeDefault(match self {
            '\'' | '"' => backslash(self),
            _ => escape(self, self >= ' ' && self <= '~'),
        })
    }

    /// The character as `Debug` writes it.
    pub fn escape_debug(self) -> EscapeDebug {
        self.__escape_debug(true, true, true)
    }

    /// Each flag tells whether to escape that kind of character.
    pub(crate) fn __escape_debug(self, grapheme_extend: bool, single_quote: bool, double_quote: bool) -> EscapeDebug {
        EscapeDebug(match self {
            '\0' => backslash('0'),
            '\'' if single_quote => backslash(self),
            '"' if double_quote => backslash(self),
            _ => escape(self, self.__is_printable(grapheme_extend)),
        })
    }
}

macro_rules! sequences {
    ($($(#[$doc:meta])* $Name:ident $capacity:tt;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $Name(pub(super) Sequence<$capacity>);

        impl Iterator for $Name {
            type Item = char;

            fn next(&mut self) -> Option<char> { self.0.pop_front() }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = (self.0.end - self.0.start) as usize;
                (len, Some(len))
            }
        }

        impl ExactSizeIterator for $Name {}
        impl FusedIterator for $Name {}

        impl Display for $Name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let mut rest = self.0.clone();
                while let Some(c) = rest.pop_front() {
                    f.write_char(c)?;
                }
                Ok(())
            }
        }
    )*};
}
sequences! {
    /// The iterator of `char::escape_unicode`.
    EscapeUnicode LONGEST_ESCAPE;
    /// The iterator of `char::escape_default`.
    EscapeDefault LONGEST_ESCAPE;
    /// The iterator of `char::escape_debug`.
    EscapeDebug LONGEST_ESCAPE;
    /// The iterator of `char::to_lowercase`.
    ToLowercase 3;
    /// The iterator of `char::to_uppercase`.
    ToUppercase 3;
}

impl DoubleEndedIterator for ToLowercase {
    fn next_back(&mut self) -> Option<char> {
        self.0.pop_back()
    }
}

impl DoubleEndedIterator for ToUppercase {
    fn next_back(&mut self) -> Option<char> {
        self.0.pop_back()
    }
}
