//! Errors, and their conversion by `try!`.

use super::str::Utf8Error;
use crate::fmt::Display;
use crate::num::{IntErrorKind, ParseFloatError, ParseIntError};
use crate::str::ParseBoolError;
use crate::string::{FromUtf16Error, FromUtf8Error};
use crate::sync::{PoisonError, TryLockError};

/// What errors have in common.
pub trait Error: Display {
    /// A short account of the error.
    fn description(&self) -> &str;

    /// The error that led to this one.
    fn cause(&self) -> Option<&dyn Error> {
        None
    }

    #[deprecated(note = "use `Display`")]
    fn detail(&self) -> Option<String> {
        None
    }
}

/// How `try!` turns an `E` into the function's own error.
#[stable]
pub trait FromError<E> {
    fn from_error(error: E) -> Self;
}

impl<E> FromError<E> for E {
    fn from_error(error: E) -> E {
        error
    }
}

impl<'a, E: Error + 'a> FromError<E> for Box<dyn Error + 'a> {
    fn from_error(error: E) -> Self {
        Box::new(error)
    }
}

macro_rules! descriptions {
    ($([$($generics:tt)*] $t:ty => $text:literal;)*) => {$(
        impl<$($generics)*> Error for $t {
            fn description(&self) -> &str { $text }
        }
    )*};
}
descriptions! {
    [] ParseBoolError => "failed to parse bool";
    [] ParseFloatError => "invalid float literal";
    [] FromUtf8Error => "invalid utf-8";
    [] FromUtf16Error => "invalid utf-16";
    [T] PoisonError<T> => "poisoned lock: another task failed inside";
}

impl Error for Utf8Error {
    fn description(&self) -> &str {
        match self {
            Utf8Error::InvalidByte(_) => "invalid utf-8: corrupt contents",
            Utf8Error::TooShort => "invalid utf-8: not enough bytes",
        }
    }
}

impl Error for ParseIntError {
    fn description(&self) -> &str {
        match self.kind() {
            IntErrorKind::Empty => "cannot parse integer from empty string",
            IntErrorKind::PosOverflow => "number too large to fit in target type",
            IntErrorKind::NegOverflow => "number too small to fit in target type",
            _ => "invalid digit found in string",
        }
    }
}

impl<T> Error for TryLockError<T> {
    fn description(&self) -> &str {
        match self {
            TryLockError::Poisoned(error) => Error::description(error),
            TryLockError::WouldBlock => "try_lock failed because the operation would block",
        }
    }
}
