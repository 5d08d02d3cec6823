//! A set that keeps its values in order.

mod iter;

pub use self::iter::{Difference, ExtractIf, Intersection, IntoIter, Iter, Range, SymmetricDifference, Union};

use super::BTreeMap;
use crate::borrow::Borrow;
use crate::fmt;

/// A sorted set of values, with lookups in logarithmic time.
#[derive(Clone)]
pub struct BTreeSet<T> {
    map: BTreeMap<T, ()>,
}

impl<T> BTreeSet<T> {
    /// An empty set.
    #[must_use]
    pub const fn new() -> BTreeSet<T> {
        BTreeSet { map: BTreeMap::new() }
    }

    /// Removes every value.
    pub fn clear(&mut self) {
        self.map.clear()
    }

    /// The number of values.
    pub const fn len(&self) -> usize {
        self.map.len()
    }

    /// Whether there are no values.
    pub const fn is_empty(&self) -> bool {
        self.map.is_empty()
    }
}

impl<T: Ord> BTreeSet<T> {
    /// Whether the value is in the set.
    pub fn contains<Q: ?Sized + Ord>(&self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.contains_key(value)
    }

    /// The stored value that equals `value`.
    pub fn get<Q: ?Sized + Ord>(&self, value: &Q) -> Option<&T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.get_key_value(value)?.0)
    }

    /// Whether the sets have no value in common.
    pub fn is_disjoint(&self, other: &BTreeSet<T>) -> bool {
        self.intersection(other).next().is_none()
    }

    /// Whether `other` has every value of this set.
    pub fn is_subset(&self, other: &BTreeSet<T>) -> bool {
        self.len() <= other.len() && self.difference(other).next().is_none()
    }

    /// Whether this set has every value of `other`.
    pub fn is_superset(&self, other: &BTreeSet<T>) -> bool {
        other.is_subset(self)
    }

    /// The least value.
    pub fn first(&self) -> Option<&T> {
        Some(self.map.first_key_value()?.0)
    }

    /// The greatest value.
    pub fn last(&self) -> Option<&T> {
        Some(self.map.last_key_value()?.0)
    }

    /// Removes and gives the least value.
    pub fn pop_first(&mut self) -> Option<T> {
        Some(self.map.pop_first()?.0)
    }

    /// Removes and gives the greatest value.
    pub fn pop_last(&mut self) -> Option<T> {
        Some(self.map.pop_last()?.0)
    }

    /// Adds a value, and says whether it was new.
    pub fn insert(&mut self, value: T) -> bool {
        matches!(self.map.insert(value, ()), None)
    }

    /// Adds a value in place of an equal one, and gives that one.
    pub fn replace(&mut self, value: T) -> Option<T> {
        Some(self.map.replace(value, ())?.0)
    }

    /// Removes a value, and says whether it was there.
    pub fn remove<Q: ?Sized + Ord>(&mut self, value: &Q) -> bool
    where
        T: Borrow<Q>,
    {
        self.map.remove_entry(value).is_some()
    }

    /// Removes and gives the stored value that equals `value`.
    pub fn take<Q: ?Sized + Ord>(&mut self, value: &Q) -> Option<T>
    where
        T: Borrow<Q>,
    {
        Some(self.map.remove_entry(value)?.0)
    }

    /// Keeps only the values that `f` accepts.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.map.retain(|value, _| f(value))
    }

    /// Moves every value of `other` into this set.
    pub fn append(&mut self, other: &mut BTreeSet<T>) {
        self.map.append(&mut other.map)
    }

    /// Moves the values from `value` on into a new set.
    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> BTreeSet<T>
    where
        T: Borrow<Q>,
    {
        BTreeSet { map: self.map.split_off(value) }
    }
}

compare_in_order!(BTreeSet<T>);
set_operators!([T: Ord + Clone] BTreeSet<T>);

impl<T> Default for BTreeSet<T> {
    fn default() -> Self {
        BTreeSet::new()
    }
}

#[cfg(not(alpha))]
impl<T: fmt::Debug> fmt::Debug for BTreeSet<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> {
    fn from(values: [T; N]) -> Self {
        Self::from_iter(values)
    }
}

impl<T: Ord> FromIterator<T> for BTreeSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        BTreeSet { map: iter.into_iter().map(|value| (value, ())).collect() }
    }
}

impl<T: Ord> Extend<T> for BTreeSet<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        for value in iter {
            self.insert(value);
        }
    }
}

impl<'a, T: 'a + Ord + Copy> Extend<&'a T> for BTreeSet<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}
