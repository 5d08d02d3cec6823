//! A set of small numbers, with one bit for each.

use super::Bitv;
use crate::cmp::Ordering;
use crate::ops::Range;

/// A set of numbers that takes one bit for each number up to its greatest.
#[derive(Clone, Default)]
pub struct BitvSet {
    bits: Bitv,
}

/// An iterator over the numbers that one set, or a combination of two, holds.
#[derive(Clone)]
pub struct Iter<'a> {
    sets: (&'a BitvSet, &'a BitvSet),
    keep: fn(bool, bool) -> bool,
    candidates: Range<usize>,
}

pub use self::{Iter as Difference, Iter as Intersection, Iter as SymmetricDifference, Iter as Union};

impl Iterator for Iter<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        let ((left, right), keep) = (self.sets, self.keep);
        self.candidates.find(|value| keep(left.contains(value), right.contains(value)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.candidates.len()))
    }
}

macro_rules! combinations {
    ($($what:literal $view:ident $update:ident |$left:ident, $right:ident| $value:expr;)*) => {$(
        #[doc = concat!("The numbers that are ", $what, ", in order.")]
        pub fn $view<'a>(&'a self, other: &'a BitvSet) -> Iter<'a> {
            let candidates = 0..self.bits.len().max(other.bits.len());
            Iter { sets: (self, other), keep: |$left, $right| $value, candidates }
        }

        #[doc = concat!("Becomes the set of the numbers that are ", $what, ".")]
        pub fn $update(&mut self, other: &BitvSet) {
            self.bits.grow(other.bits.len().saturating_sub(self.bits.len()), false);
            self.bits.combine(&other.bits, |$left, $right| $value);
        }
    )*};
}

impl BitvSet {
    /// An empty set.
    #[stable]
    pub fn new() -> BitvSet {
        BitvSet::default()
    }

    /// An empty set with room for the numbers below `nbits`.
    #[stable]
    pub fn with_capacity(nbits: usize) -> BitvSet {
        BitvSet::from_bitv(Bitv::from_elem(nbits, false))
    }

    /// The set of the positions of the bits that are set.
    pub fn from_bitv(bitv: Bitv) -> BitvSet {
        BitvSet { bits: bitv }
    }

    /// The numbers below this fit without growing.
    #[stable]
    pub fn capacity(&self) -> usize {
        self.bits.capacity()
    }

    /// Makes room for the numbers below `len`.
    #[stable]
    pub fn reserve_len(&mut self, len: usize) {
        self.bits.reserve(len.saturating_sub(self.bits.len()))
    }

    /// Makes room for the numbers below `len`, and little more.
    #[stable]
    pub fn reserve_len_exact(&mut self, len: usize) {
        self.bits.reserve_exact(len.saturating_sub(self.bits.len()))
    }

    /// Takes out the bits.
    pub fn into_bitv(self) -> Bitv {
        self.bits
    }

    /// The bits.
    pub fn get_ref(&self) -> &Bitv {
        &self.bits
    }

    /// Gives back as much memory as possible.
    #[stable]
    pub fn shrink_to_fit(&mut self) {
        self.bits.trim()
    }

    /// An iterator over the numbers, in order.
    #[stable]
    pub fn iter(&self) -> Iter<'_> {
        self.union(self)
    }

    combinations! {
        "in either set" union union_with |left, right| left | right;
        "in both sets" intersection intersect_with |left, right| left & right;
        "in this set and not in `other`" difference difference_with |left, right| left & !right;
        "in just one of the sets" symmetric_difference symmetric_difference_with |left, right| left ^ right;
    }

    /// How many numbers it holds.
    #[stable]
    pub fn len(&self) -> usize {
        self.bits.count_ones()
    }

    /// Whether it holds no number.
    #[stable]
    pub fn is_empty(&self) -> bool {
        self.bits.none()
    }

    /// Removes every number.
    #[stable]
    pub fn clear(&mut self) {
        self.bits.clear()
    }

    /// Whether the number is in the set.
    #[stable]
    pub fn contains(&self, value: &usize) -> bool {
        self.bits.get(*value) == Some(true)
    }

    /// Whether the sets have no number in common.
    #[stable]
    pub fn is_disjoint(&self, other: &BitvSet) -> bool {
        self.intersection(other).next().is_none()
    }

    /// Whether `other` has every number of this set.
    #[stable]
    pub fn is_subset(&self, other: &BitvSet) -> bool {
        self.difference(other).next().is_none()
    }

    /// Whether this set has every number of `other`.
    #[stable]
    pub fn is_superset(&self, other: &BitvSet) -> bool {
        other.is_subset(self)
    }

    /// Adds a number, and says whether it was new.
    #[stable]
    pub fn insert(&mut self, value: usize) -> bool {
        let is_new = !self.contains(&value);
        self.bits.grow((value + 1).saturating_sub(self.bits.len()), false);
        self.bits.set(value, true);
        is_new
    }

    /// Removes a number, and says whether it was there.
    #[stable]
    pub fn remove(&mut self, value: &usize) -> bool {
        let was_there = self.contains(value);
        if was_there {
            self.bits.set(*value, false);
        }
        was_there
    }
}

impl PartialEq for BitvSet {
    fn eq(&self, other: &BitvSet) -> bool {
        self.cmp(other) == Ordering::Equal
    }
}

impl Eq for BitvSet {}

impl PartialOrd for BitvSet {
    fn partial_cmp(&self, other: &BitvSet) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The set that has the least number in which they differ is the greater.
impl Ord for BitvSet {
    fn cmp(&self, other: &BitvSet) -> Ordering {
        let first_difference = self.symmetric_difference(other).next();
        first_difference.map_or(Ordering::Equal, |value| self.contains(&value).cmp(&other.contains(&value)))
    }
}

impl Extend<usize> for BitvSet {
    fn extend<I: IntoIterator<Item = usize>>(&mut self, values: I) {
        for value in values {
            self.insert(value);
        }
    }
}

impl FromIterator<usize> for BitvSet {
    fn from_iter<I: IntoIterator<Item = usize>>(values: I) -> BitvSet {
        let mut set = BitvSet::new();
        set.extend(values);
        set
    }
}

hash_in_order!(BitvSet<>);
iterate_reference!(['a] &'a BitvSet, Iter<'a>, usize, iter);
named_debug!([] BitvSet, "BitvSet {" "}", |value| "{:?}", value;);
