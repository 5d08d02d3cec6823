//! Conversions between types.

use crate::cmp::Ordering;
use crate::error::Error;
use crate::fmt;
use crate::hash::{Hash, Hasher};

/// Gives its argument back.
pub const fn identity<T>(x: T) -> T {
    x
}

/// A cheap conversion from one shared reference to another.
pub trait AsRef<T: ?Sized> {
    /// Views `self` as a `T`.
    fn as_ref(&self) -> &T;
}

/// A cheap conversion from one mutable reference to another.
pub trait AsMut<T: ?Sized> {
    /// Views `self` as a mutable `T`.
    fn as_mut(&mut self) -> &mut T;
}

/// A conversion from `T` that always succeeds.
pub trait From<T>: Sized {
    /// Converts `value` to this type.
    #[must_use]
    fn from(value: T) -> Self;
}

/// `From`, seen from the source type.
pub trait Into<T>: Sized {
    /// Converts `self` to a `T`.
    #[must_use]
    fn into(self) -> T;
}

/// A conversion from `T` that can fail.
pub trait TryFrom<T>: Sized {
    /// What a failure gives.
    type Error;

    /// Tries to convert `value` to this type.
    fn try_from(value: T) -> Result<Self, Self::Error>;
}

/// `TryFrom`, seen from the source type.
pub trait TryInto<T>: Sized {
    /// What a failure gives.
    type Error;

    /// Tries to convert `self` to a `T`.
    fn try_into(self) -> Result<T, Self::Error>;
}

impl<T: ?Sized + AsRef<U>, U: ?Sized> AsRef<U> for &T {
    fn as_ref(&self) -> &U {
        <T as AsRef<U>>::as_ref(*self)
    }
}

impl<T: ?Sized + AsRef<U>, U: ?Sized> AsRef<U> for &mut T {
    fn as_ref(&self) -> &U {
        <T as AsRef<U>>::as_ref(&**self)
    }
}

impl<T: ?Sized + AsMut<U>, U: ?Sized> AsMut<U> for &mut T {
    fn as_mut(&mut self) -> &mut U {
        <T as AsMut<U>>::as_mut(&mut **self)
    }
}

impl<T> From<T> for T {
    fn from(value: T) -> T {
        value
    }
}

impl<T, U: From<T>> Into<U> for T {
    #[track_caller]
    fn into(self) -> U {
        <U as From<T>>::from(self)
    }
}

impl<T, U: Into<T>> TryFrom<U> for T {
    type Error = Infallible;

    fn try_from(value: U) -> Result<T, Infallible> {
        Ok(<U as Into<T>>::into(value))
    }
}

impl<T, U: TryFrom<T>> TryInto<U> for T {
    type Error = <U as TryFrom<T>>::Error;

    fn try_into(self) -> Result<U, <U as TryFrom<T>>::Error> {
        <U as TryFrom<T>>::try_from(self)
    }
}

/// The error of an operation that cannot fail: it has no values.
pub enum Infallible {}

impl Copy for Infallible {}

impl Clone for Infallible {
    fn clone(&self) -> Infallible {
        match *self {}
    }
}

impl fmt::Debug for Infallible {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}

impl fmt::Display for Infallible {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}

impl Error for Infallible {}

impl PartialEq for Infallible {
    fn eq(&self, _: &Infallible) -> bool {
        match *self {}
    }
}

impl Eq for Infallible {}

impl PartialOrd for Infallible {
    fn partial_cmp(&self, _: &Infallible) -> Option<Ordering> {
        match *self {}
    }
}

impl Ord for Infallible {
    fn cmp(&self, _: &Infallible) -> Ordering {
        match *self {}
    }
}

impl Hash for Infallible {
    fn hash<H: Hasher>(&self, _: &mut H) {
        match *self {}
    }
}
