//! Equality and order.

mod primitives;

pub use crate::{Eq, Ord, PartialEq, PartialOrd};

/// `==` and `!=`, where a value need not equal itself.
#[cfg_attr(alpha, old_orphan_check)]
pub trait PartialEq<Rhs: ?Sized = Self> {
    /// The `==` operator.
    #[must_use]
    fn eq(&self, other: &Rhs) -> bool;

    /// The `!=` operator.
    #[must_use]
    fn ne(&self, other: &Rhs) -> bool {
        !<Self as PartialEq<Rhs>>::eq(self, other)
    }
}

/// Equality under which every value equals itself.
pub trait Eq: PartialEq<Self> {
    /// Where `derive(Eq)` checks the fields. It is never called.
    #[doc(hidden)]
    fn __assert_fields_are_eq(&self) {}
}

/// `<`, `<=`, `>` and `>=`, where two values may have no order.
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    /// The order of the two values, if they have one.
    #[must_use]
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;

    /// The `<` operator.
    #[must_use]
    fn lt(&self, other: &Rhs) -> bool {
        matches!(<Self as PartialOrd<Rhs>>::partial_cmp(self, other), Some(Ordering::Less))
    }

    /// The `<=` operator.
    #[must_use]
    fn le(&self, other: &Rhs) -> bool {
        matches!(<Self as PartialOrd<Rhs>>::partial_cmp(self, other), Some(Ordering::Less | Ordering::Equal))
    }

    /// The `>` operator.
    #[must_use]
    fn gt(&self, other: &Rhs) -> bool {
        matches!(<Self as PartialOrd<Rhs>>::partial_cmp(self, other), Some(Ordering::Greater))
    }

    /// The `>=` operator.
    #[must_use]
    fn ge(&self, other: &Rhs) -> bool {
        matches!(<Self as PartialOrd<Rhs>>::partial_cmp(self, other), Some(Ordering::Greater | Ordering::Equal))
    }
}

/// An order in which any two values can be compared.
pub trait Ord: Eq + PartialOrd<Self> {
    /// The order of the two values.
    #[must_use]
    fn cmp(&self, other: &Self) -> Ordering;

    /// The greater value, or `other` on a tie.
    #[must_use]
    fn max(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self {
            self
        } else {
            other
        }
    }

    /// The lesser value, or `self` on a tie.
    #[must_use]
    fn min(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self {
            other
        } else {
            self
        }
    }

    /// The nearest value within `min..=max`.
    #[must_use]
    fn clamp(self, min: Self, max: Self) -> Self
    where
        Self: Sized,
    {
        assert!(min <= max);
        if self < min {
            min
        } else if self > max {
            max
        } else {
            self
        }
    }
}

/// The outcome of a comparison.
#[derive(Debug, Clone, Copy, Eq, Hash)]
#[repr(i8)]
pub enum Ordering {
    /// The left value comes first.
    Less = -1,
    /// Neither value comes first.
    Equal = 0,
    /// The right value comes first.
    Greater = 1,
}

impl Ordering {
    /// Whether this is `Equal`.
    pub const fn is_eq(self) -> bool {
        self as i8 == 0
    }

    /// Whether this is `Less` or `Greater`.
    pub const fn is_ne(self) -> bool {
        self as i8 != 0
    }

    /// Whether this is `Less`.
    pub const fn is_lt(self) -> bool {
        (self as i8) < 0
    }

    /// Whether this is `Greater`.
    pub const fn is_gt(self) -> bool {
        self as i8 > 0
    }

    /// Whether this is `Less` or `Equal`.
    pub const fn is_le(self) -> bool {
        self as i8 <= 0
    }

    /// Whether this is `Greater` or `Equal`.
    pub const fn is_ge(self) -> bool {
        self as i8 >= 0
    }

    /// The outcome with the two sides exchanged.
    #[must_use]
    pub const fn reverse(self) -> Ordering {
        match self {
            Ordering::Less => Ordering::Greater,
            Ordering::Equal => Ordering::Equal,
            Ordering::Greater => Ordering::Less,
        }
    }

    /// Breaks a tie with `other`.
    #[must_use]
    pub const fn then(self, other: Ordering) -> Ordering {
        match self {
            Ordering::Equal => other,
            _ => self,
        }
    }

    /// Breaks a tie by calling `f`.
    #[must_use]
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering {
        match self {
            Ordering::Equal => f(),
            _ => self,
        }
    }
}

impl PartialEq for Ordering {
    fn eq(&self, other: &Ordering) -> bool {
        *self as i8 == *other as i8
    }

    fn ne(&self, other: &Ordering) -> bool {
        *self as i8 != *other as i8
    }
}

impl PartialOrd for Ordering {
    fn partial_cmp(&self, other: &Ordering) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for Ordering {
    fn cmp(&self, other: &Ordering) -> Ordering {
        Ord::cmp(&(*self as i8), &(*other as i8))
    }
}

/// A wrapper that sorts the other way round.
#[derive(Debug, Default, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Reverse<T>(pub T);

impl<T: Clone> Clone for Reverse<T> {
    fn clone(&self) -> Reverse<T> {
        Reverse(self.0.clone())
    }

    fn clone_from(&mut self, source: &Reverse<T>) {
        self.0.clone_from(&source.0)
    }
}

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Reverse<T>) -> Option<Ordering> {
        other.0.partial_cmp(&self.0)
    }

    fn lt(&self, other: &Reverse<T>) -> bool {
        other.0 < self.0
    }

    fn le(&self, other: &Reverse<T>) -> bool {
        other.0 <= self.0
    }

    fn gt(&self, other: &Reverse<T>) -> bool {
        other.0 > self.0
    }

    fn ge(&self, other: &Reverse<T>) -> bool {
        other.0 >= self.0
    }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Reverse<T>) -> Ordering {
        Ord::cmp(&other.0, &self.0)
    }
}

/// The lesser value, or the first on a tie.
#[must_use]
pub fn min<T: Ord>(v1: T, v2: T) -> T {
    Ord::min(v1, v2)
}

/// The greater value, or the second on a tie.
#[must_use]
pub fn max<T: Ord>(v1: T, v2: T) -> T {
    Ord::max(v1, v2)
}

/// The lesser value according to `compare`, or the first on a tie.
#[must_use]
pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    match compare(&v1, &v2) {
        Ordering::Greater => v2,
        _ => v1,
    }
}

/// The greater value according to `compare`, or the second on a tie.
#[must_use]
pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T {
    match compare(&v1, &v2) {
        Ordering::Greater => v1,
        _ => v2,
    }
}

/// The value with the lesser key, or the first on a tie.
#[must_use]
pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T {
    if f(&v2) < f(&v1) {
        v2
    } else {
        v1
    }
}

/// The value with the greater key, or the second on a tie.
#[must_use]
pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, mut f: F) -> T {
    if f(&v2) < f(&v1) {
        v1
    } else {
        v2
    }
}
