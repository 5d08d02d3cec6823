//! A set of the variants of an enum, in one word.

use crate::fmt::Debug;
use crate::marker::PhantomData;
use crate::ops::{BitAnd, BitOr, BitXor, Sub};

/// Enums whose variants have small numbers.
pub trait CLike {
    fn to_uint(&self) -> usize;
    fn from_uint(number: usize) -> Self;
}

/// A set of the variants of an enum.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct EnumSet<E> {
    bits: usize,
    variants: PhantomData<E>,
}

impl<E> Copy for EnumSet<E> {}

impl<E> Clone for EnumSet<E> {
    fn clone(&self) -> Self {
        *self
    }
}

fn bit<E: CLike>(variant: &E) -> usize {
    let number = variant.to_uint();
    assert!(number < usize::BITS as usize, "EnumSet only supports up to {} variants.", usize::BITS - 1);
    1 << number
}

impl<E: CLike> EnumSet<E> {
    fn of(bits: usize) -> Self {
        EnumSet { bits, variants: PhantomData }
    }

    /// An empty set.
    pub fn new() -> Self {
        Self::of(0)
    }

    /// How many variants it holds.
    pub fn len(&self) -> usize {
        self.bits.count_ones() as usize
    }

    /// Whether it holds no variant.
    pub fn is_empty(&self) -> bool {
        self.bits == 0
    }

    /// Removes every variant.
    pub fn clear(&mut self) {
        self.bits = 0;
    }

    /// Whether the sets have no variant in common.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.bits & other.bits == 0
    }

    /// Whether this set has every variant of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Whether `other` has every variant of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.bits & !other.bits == 0
    }

    /// The variants that are in either set.
    pub fn union(&self, other: Self) -> Self {
        *self | other
    }

    /// The variants that are in both sets.
    pub fn intersection(&self, other: Self) -> Self {
        *self & other
    }

    /// Adds a variant, and says whether it was new.
    pub fn insert(&mut self, variant: E) -> bool {
        let is_new = !self.contains(&variant);
        self.bits |= bit(&variant);
        is_new
    }

    /// Removes a variant, and says whether it was there.
    pub fn remove(&mut self, variant: &E) -> bool {
        let was_there = self.contains(variant);
        self.bits &= !bit(variant);
        was_there
    }

    /// Whether the variant is in the set.
    pub fn contains(&self, variant: &E) -> bool {
        self.bits & bit(variant) != 0
    }

    /// An iterator over the variants, by number.
    pub fn iter(&self) -> Iter<E> {
        Iter(*self)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident |$left:ident, $right:ident| $bits:expr;)*) => {$(
        impl<E: CLike> $operator for EnumSet<E> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let ($left, $right) = (self.bits, other.bits);
                Self::of($bits)
            }
        }
    )*};
}

operators! {
    BitOr bitor |left, right| left | right;
    BitAnd bitand |left, right| left & right;
    BitXor bitxor |left, right| left ^ right;
    Sub sub |left, right| left & !right;
}

/// An iterator over the variants of an `EnumSet`.
#[derive(Clone)]
pub struct Iter<E>(EnumSet<E>);

impl<E: CLike> Iterator for Iter<E> {
    type Item = E;

    fn next(&mut self) -> Option<E> {
        let bits = self.0.bits;
        self.0.bits &= bits.checked_sub(1)?;
        Some(E::from_uint(bits.trailing_zeros() as usize))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl<E: CLike> Extend<E> for EnumSet<E> {
    fn extend<I: IntoIterator<Item = E>>(&mut self, variants: I) {
        *self = *self | variants.into_iter().collect::<Self>();
    }
}

impl<E: CLike> FromIterator<E> for EnumSet<E> {
    fn from_iter<I: IntoIterator<Item = E>>(variants: I) -> Self {
        Self::of(variants.into_iter().fold(0, |bits, variant| bits | bit(&variant)))
    }
}

iterate_reference!(['a, E: CLike] &'a EnumSet<E>, Iter<E>, E, iter);
named_debug!([E: CLike + Debug] EnumSet<E>, "EnumSet {" "}", |variant| "{:?}", variant;);
