//! Turning values into text.

mod builders;
#[cfg(not(alpha))]
mod fixed_point;
#[cfg(not(alpha))]
mod float;
mod formatter;
mod integer;
mod primitives;
#[doc(hidden)]
pub mod rt;

pub use crate::Debug;
pub use builders::{DebugList, DebugMap, DebugSet, DebugStruct, DebugTuple};
pub use formatter::Formatter;
pub use rt::{write, Arguments};

/// What formatting gives: nothing, or the news that the writer failed.
pub type Result = crate::result::Result<(), Error>;

/// The writer could not take the text.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Error;

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.pad("an error occurred when formatting an argument")
    }
}

impl crate::error::Error for Error {}

/// Where text stands in a field that is wider than it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

/// Something that takes text, as `write!` needs.
pub trait Write {
    /// Appends a string.
    fn write_str(&mut self, s: &str) -> Result;

    /// Appends a character.
    fn write_char(&mut self, c: char) -> Result {
        self.write_str(c.encode_utf8(&mut [0; 4]))
    }

    /// Appends what `format_args!` describes.
    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        let mut sized = self;
        write(&mut sized, args)
    }
}

impl<W: Write + ?Sized> Write for &mut W {
    fn write_str(&mut self, s: &str) -> Result {
        W::write_str(*self, s)
    }

    fn write_char(&mut self, c: char) -> Result {
        W::write_char(*self, c)
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        W::write_fmt(*self, args)
    }
}

/// Text for a program's users: `{}`.
pub trait Display {
    /// Writes the value to `f`.
    fn fmt(&self, f: &mut Formatter<'_>) -> Result;

    /// What `to_string` gives. Types that know their text skip the formatter.
    #[doc(hidden)]
    fn __to_string(&self) -> String {
        let mut text = String::new();
        if <Self as Display>::fmt(self, &mut Formatter::new(&mut text, rt::Options::DEFAULT)).is_err() {
            Err::<(), Error>(Error).expect("a Display implementation returned an error unexpectedly");
        }
        text
    }
}

macro_rules! format_traits {
    ($($(#[$doc:meta])* $Name:ident;)*) => {$(
        $(#[$doc])*
        pub trait $Name {
            /// Writes the value to `f`.
            fn fmt(&self, f: &mut Formatter<'_>) -> Result;
        }
    )*};
}
format_traits! {
    /// Text for programmers: `{:?}`, or `{:#?}` over several lines.
    Debug;
    /// Base 2: `{:b}`.
    Binary;
    /// Base 8: `{:o}`.
    Octal;
    /// Base 16 in lower case: `{:x}`.
    LowerHex;
    /// Base 16 in upper case: `{:X}`.
    UpperHex;
    /// Scientific notation with `e`: `{:e}`.
    LowerExp;
    /// Scientific notation with `E`: `{:E}`.
    UpperExp;
    /// An address: `{:p}`.
    Pointer;
}

/// The string that `format_args!` describes.
pub fn format(args: Arguments<'_>) -> String {
    let mut text = String::new();
    if write(&mut text, args).is_err() {
        Err::<(), Error>(Error)
            .expect("a formatting trait implementation returned an error when the underlying stream did not");
    }
    text
}

/// A value whose `Display` and `Debug` output is whatever `f` writes.
pub const fn from_fn<F: Fn(&mut Formatter<'_>) -> Result>(f: F) -> FromFn<F> {
    FromFn(f)
}

/// What `from_fn` gives.
pub struct FromFn<F>(F);

impl<F: Fn(&mut Formatter<'_>) -> Result> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}

impl<F: Fn(&mut Formatter<'_>) -> Result> Display for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        (self.0)(f)
    }
}
