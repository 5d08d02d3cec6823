//! Turning values into text.

pub(crate) mod float;

pub use crate::fmt::{format, write, Arguments, Error, Formatter, Result, Write as Writer};
pub use crate::fmt::{Binary, Debug, Display, LowerExp, LowerHex, Octal, Pointer, UpperExp, UpperHex};

use crate::alpha::num::Int;

/// The former name of `Debug`.
#[deprecated(note = "renamed to Debug")]
#[unstable(feature = "old_fmt")]
pub trait Show {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

/// The former name of `Display`.
#[deprecated(note = "renamed to Display")]
#[unstable(feature = "old_fmt")]
pub trait String {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;
}

impl<T: ?Sized + Show> Debug for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Show::fmt(self, f)
    }
}

impl<T: ?Sized + String> Display for T {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        String::fmt(self, f)
    }
}

fn write_quoted(text: &str, quote: char, f: &mut Formatter<'_>) -> Result {
    write!(f, "{quote}{}{quote}", text.escape_default())
}

impl Debug for str {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write_quoted(self, '"', f)
    }
}

impl Debug for char {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write_quoted(self.encode_utf8(&mut [0; 4]), '\'', f)
    }
}

impl<T: Debug> Debug for [T] {
    /// `#` leaves out the brackets.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (open, close) = if f.alternate() { ("", "") } else { ("[", "]") };
        f.write_str(open)?;
        for (index, element) in self.iter().enumerate() {
            write!(f, "{}{element:?}", if index > 0 { ", " } else { "" })?;
        }
        f.write_str(close)
    }
}

/// A base from 2 to 36.
#[derive(Clone, Copy, PartialEq)]
#[unstable(feature = "core")]
pub struct Radix(u8);

/// An integer that is shown in another base.
#[derive(Clone, Copy)]
#[unstable(feature = "core")]
pub struct RadixFmt<T, R>(T, R);

/// Shows `value` in any base from 2 to 36.
#[unstable(feature = "core")]
pub fn radix<T>(value: T, base: u8) -> RadixFmt<T, Radix> {
    assert!((2..=36).contains(&base), "the base must be in the range of 2..36: {base}");
    RadixFmt(value, Radix(base))
}

impl<T: Int> Display for RadixFmt<T, Radix> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let RadixFmt(value, Radix(base)) = *self;
        let mut rest = value.to_u64().unwrap_or_else(|| value.to_i64().map_or(0, i64::unsigned_abs));
        let mut digits = crate::string::String::new();
        while digits.is_empty() || rest > 0 {
            digits.insert(0, char::from_digit((rest % base as u64) as u32, base as u32).unwrap_or('?'));
            rest /= base as u64;
        }
        f.pad_integral(value >= T::zero(), "", &digits)
    }
}

impl<T: Int> Debug for RadixFmt<T, Radix> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}
