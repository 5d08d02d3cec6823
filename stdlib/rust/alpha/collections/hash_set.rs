//! A set that finds values by their hashes.

use super::hash_map::{self, HashMap, Hasher, RandomState};
use super::hash_state::HashState;
use crate::alpha::borrow::BorrowFrom;
use crate::alpha::hash::{self, Hash};
use crate::fmt::Debug;
use crate::iter::Map;

/// An iterator over the values of a `HashSet`.
pub type Iter<'a, T> = hash_map::Keys<'a, T, ()>;

/// An iterator that owns the values of a `HashSet`.
pub type IntoIter<T> = Map<hash_map::IntoIter<T, ()>, fn((T, ())) -> T>;

/// A set of values, in no particular order.
#[derive(Clone)]
pub struct HashSet<T, S = RandomState> {
    map: HashMap<T, (), S>,
}

impl<T: Hash<Hasher> + Eq> HashSet<T, RandomState> {
    /// An empty set.
    pub fn new() -> Self {
        HashSet { map: HashMap::new() }
    }

    /// An empty set with room for `capacity` values.
    pub fn with_capacity(capacity: usize) -> Self {
        HashSet { map: HashMap::with_capacity(capacity) }
    }
}

impl<T, S> HashSet<T, S> {
    /// An empty set that hashes values with `hash_state`.
    #[unstable(feature = "std_misc")]
    pub fn with_hash_state(hash_state: S) -> Self {
        HashSet { map: HashMap::with_hash_state(hash_state) }
    }

    /// Like `with_hash_state`, with room for `capacity` values.
    #[unstable(feature = "std_misc")]
    pub fn with_capacity_and_hash_state(capacity: usize, hash_state: S) -> Self {
        HashSet { map: HashMap::with_capacity_and_hash_state(capacity, hash_state) }
    }

    /// How many values fit without growing.
    pub fn capacity(&self) -> usize {
        self.map.capacity()
    }

    /// Makes room for `additional` more values.
    pub fn reserve(&mut self, additional: usize) {
        self.map.reserve(additional)
    }

    /// Gives back as much memory as possible.
    pub fn shrink_to_fit(&mut self) {
        self.map.shrink_to_fit()
    }

    /// An iterator over the values.
    pub fn iter(&self) -> Iter<'_, T> {
        self.map.keys()
    }

    /// The number of values.
    pub fn len(&self) -> usize {
        self.map.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.map.is_empty()
    }

    /// Empties the set, and gives its values through an iterator.
    #[unstable(feature = "std_misc")]
    pub fn drain(&mut self) -> impl ExactSizeIterator<Item = T> + '_ {
        self.map.drain().map(|entry| entry.0)
    }

    /// Removes every value.
    pub fn clear(&mut self) {
        self.map.clear()
    }
}

impl<T: Eq + Hash<H>, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> HashSet<T, S> {
    /// The values that are in this set and not in `other`.
    pub fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a T> {
        self.iter().filter(move |value| !other.contains::<T>(*value))
    }

    /// The values that are in just one of the sets.
    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a T> {
        self.difference(other).chain(other.difference(self))
    }

    /// The values that are in both sets.
    pub fn intersection<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a T> {
        self.iter().filter(move |value| other.contains::<T>(*value))
    }

    /// The values that are in either set, each once.
    pub fn union<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a T> {
        self.iter().chain(other.difference(self))
    }

    /// Whether the value is in the set.
    pub fn contains<Q: ?Sized + Hash<H> + Eq + BorrowFrom<T>>(&self, value: &Q) -> bool {
        self.map.contains_key(value)
    }

    /// Whether the sets have no value in common.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.intersection(other).next().is_none()
    }

    /// Whether `other` has every value of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.difference(other).next().is_none()
    }

    /// Whether this set has every value of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Adds a value, and says whether it was new.
    pub fn insert(&mut self, value: T) -> bool {
        self.map.insert(value, ()).is_none()
    }

    /// Removes a value, and says whether it was there.
    pub fn remove<Q: ?Sized + Hash<H> + Eq + BorrowFrom<T>>(&mut self, value: &Q) -> bool {
        self.map.remove(value).is_some()
    }
}

impl<T: Eq + Hash<H>, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> PartialEq for HashSet<T, S> {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
    }
}

impl<T: Eq + Hash<H>, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> Eq for HashSet<T, S> {}

impl<T, S: Default> Default for HashSet<T, S> {
    fn default() -> Self {
        HashSet { map: HashMap::default() }
    }
}

impl<T: Eq + Hash<H>, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> Extend<T> for HashSet<T, S> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, values: I) {
        self.map.extend(values.into_iter().map(|value| (value, ())))
    }
}

impl<T: Eq + Hash<H>, S: HashState<Hasher = H> + Default, H: hash::Hasher<Output = u64>> FromIterator<T> for HashSet<T, S> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        HashSet { map: values.into_iter().map(|value| (value, ())).collect() }
    }
}

impl<T, S> IntoIterator for HashSet<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        let value: fn((T, ())) -> T = |entry| entry.0;
        self.map.into_iter().map(value)
    }
}

iterate_reference!(['a, T, S] &'a HashSet<T, S>, Iter<'a, T>, &'a T, iter);
named_debug!([T: Debug, S] HashSet<T, S>, "HashSet {" "}", |value| "{:?}", value;);
set_operators!([T: Eq + Hash<H> + Clone, S: HashState<Hasher = H> + Default, H: hash::Hasher<Output = u64>] HashSet<T, S>);
