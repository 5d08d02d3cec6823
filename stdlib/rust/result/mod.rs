//! Outcomes that are either a value or an error.

mod iter;
mod traits;

pub(crate) use self::iter::UntilError;
pub use self::iter::{IntoIter, Iter, IterMut};

use crate::fmt::Debug;
use crate::hint::unreachable_unchecked;
use crate::ops::{Deref, DerefMut};

/// Success with a `T`, or failure with an `E`.
#[derive(Debug, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[must_use = "this `Result` may be an `Err` variant, which should be handled"]
pub enum Result<T, E> {
    /// Success.
    Ok(T),
    /// Failure.
    Err(E),
}

impl<T, E> Result<T, E> {
    /// Whether this is a success.
    #[must_use]
    pub const fn is_ok(&self) -> bool {
        match *self {
            Ok(_) => true,
            Err(_) => false,
        }
    }

    /// Whether this is a success whose value satisfies `f`.
    #[must_use]
    pub fn is_ok_and<F: FnOnce(T) -> bool>(self, f: F) -> bool {
        match self {
            Ok(value) => f(value),
            Err(_) => false,
        }
    }

    /// Whether this is a failure.
    #[must_use]
    pub const fn is_err(&self) -> bool {
        match *self {
            Ok(_) => false,
            Err(_) => true,
        }
    }

    /// Whether this is a failure whose error satisfies `f`.
    #[must_use]
    pub fn is_err_and<F: FnOnce(E) -> bool>(self, f: F) -> bool {
        match self {
            Ok(_) => false,
            Err(error) => f(error),
        }
    }

    /// The value, if there is one.
    pub fn ok(self) -> Option<T> {
        match self {
            Ok(value) => Some(value),
            Err(_) => None,
        }
    }

    /// The error, if there is one.
    pub fn err(self) -> Option<E> {
        match self {
            Ok(_) => None,
            Err(error) => Some(error),
        }
    }

    /// Borrows the value or the error.
    pub const fn as_ref(&self) -> Result<&T, &E> {
        match self {
            Ok(value) => Ok(value),
            Err(error) => Err(error),
        }
    }

    /// Borrows the value or the error mutably.
    pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> {
        match self {
            Ok(value) => Ok(value),
            Err(error) => Err(error),
        }
    }

    /// Applies `op` to the value.
    pub fn map<U, F: FnOnce(T) -> U>(self, op: F) -> Result<U, E> {
        match self {
            Ok(value) => Ok(op(value)),
            Err(error) => Err(error),
        }
    }

    /// The result of `f` on the value, or `default`.
    #[must_use]
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U {
        match self {
            Ok(value) => f(value),
            Err(_) => default,
        }
    }

    /// The result of `f` on the value, or of `default` on the error.
    pub fn map_or_else<U, D: FnOnce(E) -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self {
            Ok(value) => f(value),
            Err(error) => default(error),
        }
    }

    /// Applies `op` to the error.
    pub fn map_err<F, O: FnOnce(E) -> F>(self, op: O) -> Result<T, F> {
        match self {
            Ok(value) => Ok(value),
            Err(error) => Err(op(error)),
        }
    }

    /// Shows the value to `f` and passes the result on.
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Ok(value) = &self {
            f(value);
        }
        self
    }

    /// Shows the error to `f` and passes the result on.
    pub fn inspect_err<F: FnOnce(&E)>(self, f: F) -> Self {
        if let Err(error) = &self {
            f(error);
        }
        self
    }

    /// Borrows what the value points to.
    pub fn as_deref(&self) -> Result<&T::Target, &E>
    where
        T: Deref,
    {
        match self {
            Ok(value) => Ok(T::deref(value)),
            Err(error) => Err(error),
        }
    }

    /// Borrows what the value points to, mutably.
    pub fn as_deref_mut(&mut self) -> Result<&mut T::Target, &mut E>
    where
        T: DerefMut,
    {
        match self {
            Ok(value) => Ok(T::deref_mut(value)),
            Err(error) => Err(error),
        }
    }

    /// The value; panics with `msg` and the error on a failure.
    #[track_caller]
    pub fn expect(self, msg: &str) -> T
    where
        E: Debug,
    {
        match self {
            Ok(value) => value,
            Err(error) => wrong_variant(msg, &error),
        }
    }

    /// The value; panics with the error on a failure.
    #[track_caller]
    pub fn unwrap(self) -> T
    where
        E: Debug,
    {
        match self {
            Ok(value) => value,
            Err(error) => wrong_variant("called `Result::unwrap()` on an `Err` value", &error),
        }
    }

    /// The value, or its type's default.
    pub fn unwrap_or_default(self) -> T
    where
        T: Default,
    {
        match self {
            Ok(value) => value,
            Err(_) => T::default(),
        }
    }

    /// The error; panics with `msg` and the value on a success.
    #[track_caller]
    pub fn expect_err(self, msg: &str) -> E
    where
        T: Debug,
    {
        match self {
            Ok(value) => wrong_variant(msg, &value),
            Err(error) => error,
        }
    }

    /// The error; panics with the value on a success.
    #[track_caller]
    pub fn unwrap_err(self) -> E
    where
        T: Debug,
    {
        match self {
            Ok(value) => wrong_variant("called `Result::unwrap_err()` on an `Ok` value", &value),
            Err(error) => error,
        }
    }

    /// `res` after a success, or this error.
    pub fn and<U>(self, res: Result<U, E>) -> Result<U, E> {
        match self {
            Ok(_) => res,
            Err(error) => Err(error),
        }
    }

    /// Passes the value to `op`, which may fail in turn.
    pub fn and_then<U, F: FnOnce(T) -> Result<U, E>>(self, op: F) -> Result<U, E> {
        match self {
            Ok(value) => op(value),
            Err(error) => Err(error),
        }
    }

    /// This value after a success, or `res`.
    pub fn or<F>(self, res: Result<T, F>) -> Result<T, F> {
        match self {
            Ok(value) => Ok(value),
            Err(_) => res,
        }
    }

    /// Passes the error to `op`, which may recover.
    pub fn or_else<F, O: FnOnce(E) -> Result<T, F>>(self, op: O) -> Result<T, F> {
        match self {
            Ok(value) => Ok(value),
            Err(error) => op(error),
        }
    }

    /// The value, or `default`.
    pub fn unwrap_or(self, default: T) -> T {
        match self {
            Ok(value) => value,
            Err(_) => default,
        }
    }

    /// The value, or the result of `op` on the error.
    #[track_caller]
    pub fn unwrap_or_else<F: FnOnce(E) -> T>(self, op: F) -> T {
        match self {
            Ok(value) => value,
            Err(error) => op(error),
        }
    }

    /// The value, which the caller promises is there.
    pub unsafe fn unwrap_unchecked(self) -> T {
        match self {
            Ok(value) => value,
            Err(_) => unsafe { unreachable_unchecked() },
        }
    }

    /// The error, which the caller promises is there.
    pub unsafe fn unwrap_err_unchecked(self) -> E {
        match self {
            Ok(_) => unsafe { unreachable_unchecked() },
            Err(error) => error,
        }
    }
}

#[cold]
#[track_caller]
fn wrong_variant(message: &str, found: &dyn Debug) -> ! {
    panic!("{}: {:?}", message, found)
}

/// For a shared or a mutable reference.
macro_rules! copy_from_reference {
    ($reference:ty) => {
        impl<T, E> Result<$reference, E> {
            /// Copies the borrowed value.
            pub const fn copied(self) -> Result<T, E>
            where
                T: Copy,
            {
                match self {
                    Ok(value) => Ok(*value),
                    Err(error) => Err(error),
                }
            }

            /// Clones the borrowed value.
            pub fn cloned(self) -> Result<T, E>
            where
                T: Clone,
            {
                match self {
                    Ok(value) => Ok(T::clone(value)),
                    Err(error) => Err(error),
                }
            }
        }
    };
}
copy_from_reference!(&T);
copy_from_reference!(&mut T);

impl<T, E> Result<Option<T>, E> {
    /// Turns a result of an option into an optional result.
    pub const fn transpose(self) -> Option<Result<T, E>> {
        match self {
            Ok(Some(value)) => Some(Ok(value)),
            Ok(None) => None,
            Err(error) => Some(Err(error)),
        }
    }
}

impl<T, E> Result<Result<T, E>, E> {
    /// Removes one level of nesting.
    pub const fn flatten(self) -> Result<T, E> {
        match self {
            Ok(inner) => inner,
            Err(error) => Err(error),
        }
    }
}
