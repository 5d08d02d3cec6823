//! Methods of the primitive numbers, and number types with other rules.

mod common;
mod convert;
mod error;
pub(crate) mod float;
mod integer;
pub(crate) mod legacy;
mod nonzero;
mod parse;
mod signed;
mod unsigned;
mod wrappers;

pub use error::{IntErrorKind, ParseFloatError, ParseIntError, TryFromIntError};
pub use nonzero::*;
pub use wrappers::{Saturating, Wrapping};

/// The kinds of floating-point value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FpCategory {
    Nan,
    Infinite,
    Zero,
    Subnormal,
    Normal,
}
