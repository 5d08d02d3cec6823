//! Values that may be absent.

mod iter;
mod traits;

pub(crate) use self::iter::single_item_iterator;
pub use self::iter::{IntoIter, Iter, IterMut};

use crate::hint::unreachable_unchecked;
use crate::ops::{Deref, DerefMut};
use crate::pin::Pin;
use crate::{intrinsics, slice};

/// A value, or none.
#[derive(Debug, Copy, Eq, Hash)]
pub enum Option<T> {
    /// No value.
    None,
    /// A value.
    Some(T),
}

impl<T> Option<T> {
    /// Whether there is a value.
    #[must_use]
    pub const fn is_some(&self) -> bool {
        match *self {
            Some(_) => true,
            None => false,
        }
    }

    /// Whether there is a value and it satisfies `f`.
    #[must_use]
    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool {
        match self {
            Some(value) => f(value),
            None => false,
        }
    }

    /// Whether there is no value.
    #[must_use]
    pub const fn is_none(&self) -> bool {
        match *self {
            Some(_) => false,
            None => true,
        }
    }

    /// Whether there is no value, or it satisfies `f`.
    #[must_use]
    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool {
        match self {
            Some(value) => f(value),
            None => true,
        }
    }

    /// Borrows the value.
    pub const fn as_ref(&self) -> Option<&T> {
        match self {
            Some(value) => Some(value),
            None => None,
        }
    }

    /// Borrows the value mutably.
    pub const fn as_mut(&mut self) -> Option<&mut T> {
        match self {
            Some(value) => Some(value),
            None => None,
        }
    }

    /// Borrows the value, keeping it pinned.
    pub const fn as_pin_ref(self: Pin<&Self>) -> Option<Pin<&T>> {
        match self.get_ref() {
            Some(value) => Some(unsafe { Pin::new_unchecked(value) }),
            None => None,
        }
    }

    /// Borrows the value mutably, keeping it pinned.
    pub const fn as_pin_mut(self: Pin<&mut Self>) -> Option<Pin<&mut T>> {
        match unsafe { self.get_unchecked_mut() } {
            Some(value) => Some(unsafe { Pin::new_unchecked(value) }),
            None => None,
        }
    }

    /// A slice of one value or none.
    pub const fn as_slice(&self) -> &[T] {
        match self {
            Some(value) => slice::from_ref(value),
            None => &[],
        }
    }

    /// A mutable slice of one value or none.
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        match self {
            Some(value) => slice::from_mut(value),
            None => &mut [],
        }
    }

    /// The value; panics with `msg` if there is none.
    #[track_caller]
    pub const fn expect(self, msg: &str) -> T {
        match self {
            Some(value) => value,
            None => expected_some(msg),
        }
    }

    /// The value; panics if there is none.
    #[track_caller]
    pub const fn unwrap(self) -> T {
        match self {
            Some(value) => value,
            None => unwrapped_none(),
        }
    }

    /// The value, or `default`.
    pub fn unwrap_or(self, default: T) -> T {
        match self {
            Some(value) => value,
            None => default,
        }
    }

    /// The value, or the result of `f`.
    #[track_caller]
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T {
        match self {
            Some(value) => value,
            None => f(),
        }
    }

    /// The value, or its type's default.
    pub fn unwrap_or_default(self) -> T
    where
        T: Default,
    {
        match self {
            Some(value) => value,
            None => T::default(),
        }
    }

    /// The value, which the caller promises is there.
    pub const unsafe fn unwrap_unchecked(self) -> T {
        match self {
            Some(value) => value,
            None => unsafe { unreachable_unchecked() },
        }
    }

    /// Applies `f` to the value.
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> {
        match self {
            Some(value) => Some(f(value)),
            None => None,
        }
    }

    /// Shows the value to `f` and passes it on.
    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Some(value) = &self {
            f(value);
        }
        self
    }

    /// The result of `f` on the value, or `default`.
    #[must_use]
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U {
        match self {
            Some(value) => f(value),
            None => default,
        }
    }

    /// The result of `f` on the value, or of `default`.
    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self {
            Some(value) => f(value),
            None => default(),
        }
    }

    /// The value as `Ok`, or `Err(err)`.
    pub fn ok_or<E>(self, err: E) -> Result<T, E> {
        match self {
            Some(value) => Ok(value),
            None => Err(err),
        }
    }

    /// The value as `Ok`, or the error that `err` makes.
    pub fn ok_or_else<E, F: FnOnce() -> E>(self, err: F) -> Result<T, E> {
        match self {
            Some(value) => Ok(value),
            None => Err(err()),
        }
    }

    /// Borrows what the value points to.
    pub fn as_deref(&self) -> Option<&T::Target>
    where
        T: Deref,
    {
        match self {
            Some(value) => Some(T::deref(value)),
            None => None,
        }
    }

    /// Borrows what the value points to, mutably.
    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target>
    where
        T: DerefMut,
    {
        match self {
            Some(value) => Some(T::deref_mut(value)),
            None => None,
        }
    }

    /// `optb` if there is a value.
    pub fn and<U>(self, optb: Option<U>) -> Option<U> {
        match self {
            Some(_) => optb,
            None => None,
        }
    }

    /// Passes the value to `f`, which may give none.
    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> {
        match self {
            Some(value) => f(value),
            None => None,
        }
    }

    /// Keeps the value only if it satisfies `predicate`.
    pub fn filter<P: FnOnce(&T) -> bool>(self, predicate: P) -> Self {
        match self {
            Some(value) => {
                if predicate(&value) {
                    Some(value)
                } else {
                    None
                }
            }
            None => None,
        }
    }

    /// This value if there is one, or `optb`.
    pub fn or(self, optb: Option<T>) -> Option<T> {
        match self {
            Some(value) => Some(value),
            None => optb,
        }
    }

    /// This value if there is one, or the result of `f`.
    pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> {
        match self {
            Some(value) => Some(value),
            None => f(),
        }
    }

    /// The value of whichever has one, if exactly one does.
    pub fn xor(self, optb: Option<T>) -> Option<T> {
        match (self, optb) {
            (Some(value), None) => Some(value),
            (None, Some(value)) => Some(value),
            _ => None,
        }
    }

    /// Stores `value` and borrows it.
    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        unsafe { self.as_mut().unwrap_unchecked() }
    }

    /// Borrows the value, first storing `value` if there is none.
    pub fn get_or_insert(&mut self, value: T) -> &mut T {
        if self.is_none() {
            *self = Some(value);
        }
        unsafe { self.as_mut().unwrap_unchecked() }
    }

    /// Borrows the value, first storing the default if there is none.
    pub fn get_or_insert_default(&mut self) -> &mut T
    where
        T: Default,
    {
        self.get_or_insert_with(T::default)
    }

    /// Borrows the value, first storing the result of `f` if there is none.
    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        if self.is_none() {
            *self = Some(f());
        }
        unsafe { self.as_mut().unwrap_unchecked() }
    }

    /// Moves the value out, leaving `None`.
    pub const fn take(&mut self) -> Option<T> {
        unsafe {
            let old = intrinsics::read::<Option<T>>(self);
            intrinsics::write::<Option<T>>(self, None);
            old
        }
    }

    /// Moves the value out if it satisfies `predicate`.
    pub fn take_if<P: FnOnce(&mut T) -> bool>(&mut self, predicate: P) -> Option<T> {
        if self.as_mut().is_some_and(predicate) {
            self.take()
        } else {
            None
        }
    }

    /// Stores `value` and returns what was there.
    pub const fn replace(&mut self, value: T) -> Option<T> {
        crate::mem::replace(self, Some(value))
    }

    /// Both values as a pair, if both are there.
    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> {
        match (self, other) {
            (Some(left), Some(right)) => Some((left, right)),
            _ => None,
        }
    }
}

#[cold]
#[track_caller]
const fn unwrapped_none() -> ! {
    crate::panicking::panic_str("called `Option::unwrap()` on a `None` value")
}

#[cold]
#[track_caller]
const fn expected_some(message: &str) -> ! {
    panic!("{}", message)
}

impl<T, U> Option<(T, U)> {
    /// Splits an optional pair into two options.
    pub fn unzip(self) -> (Option<T>, Option<U>) {
        match self {
            Some((left, right)) => (Some(left), Some(right)),
            None => (None, None),
        }
    }
}

/// For a shared or a mutable reference.
macro_rules! copy_from_reference {
    ($reference:ty) => {
        impl<T> Option<$reference> {
            /// Copies the borrowed value.
            pub const fn copied(self) -> Option<T>
            where
                T: Copy,
            {
                match self {
                    Some(value) => Some(*value),
                    None => None,
                }
            }

            /// Clones the borrowed value.
            pub fn cloned(self) -> Option<T>
            where
                T: Clone,
            {
                match self {
                    Some(value) => Some(T::clone(value)),
                    None => None,
                }
            }
        }
    };
}
copy_from_reference!(&T);
copy_from_reference!(&mut T);

impl<T, E> Option<Result<T, E>> {
    /// Turns an optional result into a result of an option.
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self {
            Some(Ok(value)) => Ok(Some(value)),
            Some(Err(error)) => Err(error),
            None => Ok(None),
        }
    }
}

impl<T> Option<Option<T>> {
    /// Removes one level of nesting.
    pub const fn flatten(self) -> Option<T> {
        match self {
            Some(inner) => inner,
            None => None,
        }
    }
}

impl bool {
    /// `Some(t)` if `self` is true.
    pub fn then_some<T>(self, t: T) -> Option<T> {
        if self {
            Some(t)
        } else {
            None
        }
    }

    /// `Some(f())` if `self` is true.
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> {
        if self {
            Some(f())
        } else {
            None
        }
    }
}
