//! ASCII tests and conversions for bytes and characters.

use crate::fmt::{self, Debug, Display, Formatter};
use crate::iter::FusedIterator;

macro_rules! ascii_methods {
    ($($t:ident)*) => {$(
        impl $t {
            /// Whether this is below 128.
            pub const fn is_ascii(&self) -> bool { (*self as u32) < 0x80 }
            /// Whether this is an ASCII letter.
            pub const fn is_ascii_alphabetic(&self) -> bool { (*self as u32 | 0x20) - ('a' as u32) < 26 }
            /// Whether this is one of `A` to `Z`.
            pub const fn is_ascii_uppercase(&self) -> bool { *self as u32 - ('A' as u32) < 26 }
            /// Whether this is one of `a` to `z`.
            pub const fn is_ascii_lowercase(&self) -> bool { *self as u32 - ('a' as u32) < 26 }
            /// Whether this is an ASCII letter or digit.
            pub const fn is_ascii_alphanumeric(&self) -> bool { self.is_ascii_alphabetic() || self.is_ascii_digit() }
            /// Whether this is one of `0` to `9`.
            pub const fn is_ascii_digit(&self) -> bool { *self as u32 - ('0' as u32) < 10 }
            /// Whether this is a hexadecimal digit, in either case.
            pub const fn is_ascii_hexdigit(&self) -> bool { digit_value(*self as u32) < 16 }
            /// Whether this is visible ASCII, and neither a letter nor a digit.
            pub const fn is_ascii_punctuation(&self) -> bool { self.is_ascii_graphic() && !self.is_ascii_alphanumeric() }
            /// Whether this is visible ASCII: one of `!` to `~`.
            pub const fn is_ascii_graphic(&self) -> bool { *self as u32 - 0x21 < 0x5e }
            /// Whether this is a space, tab, line feed, form feed or carriage return.
            pub const fn is_ascii_whitespace(&self) -> bool {
                let code = *self as u32;
                code <= 0x20 && (code == 0x20 || code - 9 < 5 && code != 11)
            }
            /// Whether this is an ASCII control code.
            pub const fn is_ascii_control(&self) -> bool { (*self as u32) < 0x20 || *self as u32 == 0x7f }
            /// Turns `a` to `z` into `A` to `Z`, and leaves the rest.
            pub const fn to_ascii_uppercase(&self) -> $t {
                if self.is_ascii_lowercase() { (*self as u8 - 0x20) as $t } else { *self }
            }
            /// Turns `A` to `Z` into `a` to `z`, and leaves the rest.
            pub const fn to_ascii_lowercase(&self) -> $t {
                if self.is_ascii_uppercase() { (*self as u8 + 0x20) as $t } else { *self }
            }
            /// Whether the two are equal but for the case of ASCII letters.
            pub const fn eq_ignore_ascii_case(&self, other: &$t) -> bool {
                self.to_ascii_lowercase() == other.to_ascii_lowercase()
            }
            /// `to_ascii_uppercase`, in place.
            pub const fn make_ascii_uppercase(&mut self) { *self = self.to_ascii_uppercase() }
            /// `to_ascii_lowercase`, in place.
            pub const fn make_ascii_lowercase(&mut self) { *self = self.to_ascii_lowercase() }
        }
    )*};
}
ascii_methods!(u8 char);

impl u8 {
    /// The byte as it would be written in a byte string literal.
    pub fn escape_ascii(self) -> EscapeDefault {
        escape_default(self)
    }
}

/// The value of a digit in base 36, and 36 for any other code.
pub(crate) const fn digit_value(code: u32) -> u32 {
    if code - ('0' as u32) < 10 {
        code - '0' as u32
    } else if (code | 0x20) - ('a' as u32) < 26 {
        (code | 0x20) - 'a' as u32 + 10
    } else {
        36
    }
}

/// The lower-case digit for a value below 36.
pub(crate) const fn digit(value: u8) -> u8 {
    if value < 10 {
        b'0' + value
    } else {
        b'a' + value - 10
    }
}

/// The bytes that write one byte in a literal.
#[derive(Clone)]
pub struct EscapeDefault {
    bytes: [u8; 4],
    start: u8,
    end: u8,
}

/// The byte as it would be written in a byte string literal.
pub fn escape_default(c: u8) -> EscapeDefault {
    let (bytes, end) = match c {
        b'\t' => (*b"\\t  ", 2),
        b'\r' => (*b"\\r  ", 2),
        b'\n' => (*b"\\n  ", 2),
        b'\\' | b'\'' | b'"' => ([b'\\', c, 0, 0], 2),
        b' '..=b'~' => ([c, 0, 0, 0], 1),
        _ => ([b'\\', b'x', digit(c >> 4), digit(c & 15)], 4),
    };
    EscapeDefault { bytes, start: 0, end }
}

impl Iterator for EscapeDefault {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        if self.start == self.end {
            return None;
        }
        self.start += 1;
        Some(self.bytes[self.start as usize - 1])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = (self.end - self.start) as usize;
        (len, Some(len))
    }
}

impl DoubleEndedIterator for EscapeDefault {
    fn next_back(&mut self) -> Option<u8> {
        if self.start == self.end {
            return None;
        }
        self.end -= 1;
        Some(self.bytes[self.end as usize])
    }
}

impl ExactSizeIterator for EscapeDefault {}
impl FusedIterator for EscapeDefault {}

impl Display for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(unsafe { crate::str::from_utf8_unchecked(&self.bytes[self.start as usize..self.end as usize]) })
    }
}

impl Debug for EscapeDefault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("EscapeDefault").finish_non_exhaustive()
    }
}

/// The ASCII methods, from before the types had them as their own.
#[deprecated(since = "1.26.0", note = "use inherent methods instead")]
pub trait AsciiExt {
    /// What a change of case gives.
    type Owned;

    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> Self::Owned;
    fn to_ascii_lowercase(&self) -> Self::Owned;
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
    fn make_ascii_uppercase(&mut self);
    fn make_ascii_lowercase(&mut self);
}

macro_rules! ascii_ext {
    ($($t:ty => $Owned:ty;)*) => {$(
        #[allow(deprecated)]
        impl AsciiExt for $t {
            type Owned = $Owned;

            fn is_ascii(&self) -> bool { <$t>::is_ascii(self) }
            fn to_ascii_uppercase(&self) -> $Owned { <$t>::to_ascii_uppercase(self) }
            fn to_ascii_lowercase(&self) -> $Owned { <$t>::to_ascii_lowercase(self) }
            fn eq_ignore_ascii_case(&self, other: &$t) -> bool { <$t>::eq_ignore_ascii_case(self, other) }
            fn make_ascii_uppercase(&mut self) { <$t>::make_ascii_uppercase(self) }
            fn make_ascii_lowercase(&mut self) { <$t>::make_ascii_lowercase(self) }
        }
    )*};
}
ascii_ext! { u8 => u8; char => char; [u8] => Vec<u8>; str => String; }
