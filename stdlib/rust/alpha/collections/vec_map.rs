//! A map whose keys are small numbers.

use crate::fmt::Debug;
use crate::iter::{Enumerate, FilterMap};
use crate::{slice, vec};

/// A map from numbers to values, with one slot for each number up to its greatest key.
#[derive(Clone)]
pub struct VecMap<V> {
    slots: Vec<Option<V>>,
}

type Filled<Slots, Slot, Value> = FilterMap<Enumerate<Slots>, fn((usize, Slot)) -> Option<(usize, Value)>>;

/// An iterator over the entries of a `VecMap`.
pub type Iter<'a, V> = Filled<slice::Iter<'a, Option<V>>, &'a Option<V>, &'a V>;

/// An iterator over the entries of a `VecMap`, with the values mutable.
pub type IterMut<'a, V> = Filled<slice::IterMut<'a, Option<V>>, &'a mut Option<V>, &'a mut V>;

/// An iterator that owns the entries of a `VecMap`.
pub type IntoIter<V> = Filled<vec::IntoIter<Option<V>>, Option<V>, V>;

/// An iterator that takes the entries out of a `VecMap`.
pub type Drain<'a, V> = Filled<vec::Drain<'a, Option<V>>, Option<V>, V>;

fn filled<Slots: Iterator<Item = Slot>, Slot: IntoIterator<Item = Value>, Value>(slots: Slots) -> Filled<Slots, Slot, Value> {
    let entry: fn((usize, Slot)) -> Option<(usize, Value)> = |(key, slot)| Some((key, slot.into_iter().next()?));
    slots.enumerate().filter_map(entry)
}

impl<V> VecMap<V> {
    /// An empty map.
    pub fn new() -> VecMap<V> {
        VecMap { slots: Vec::new() }
    }

    /// An empty map with room for the keys below `capacity`.
    pub fn with_capacity(capacity: usize) -> VecMap<V> {
        VecMap { slots: Vec::with_capacity(capacity) }
    }

    /// The keys below this fit without growing.
    pub fn capacity(&self) -> usize {
        self.slots.capacity()
    }

    /// Makes room for the keys below `len`.
    pub fn reserve_len(&mut self, len: usize) {
        self.slots.reserve(len.saturating_sub(self.slots.len()))
    }

    /// Makes room for the keys below `len`, and no more.
    pub fn reserve_len_exact(&mut self, len: usize) {
        self.slots.reserve_exact(len.saturating_sub(self.slots.len()))
    }

    /// An iterator over the keys, in order.
    pub fn keys(&self) -> impl DoubleEndedIterator<Item = usize> + Clone + '_ {
        self.iter().map(|entry| entry.0)
    }

    /// An iterator over the values, by key.
    pub fn values(&self) -> impl DoubleEndedIterator<Item = &V> + Clone {
        self.iter().map(|entry| entry.1)
    }

    /// An iterator over the entries, by key.
    pub fn iter(&self) -> Iter<'_, V> {
        filled(self.slots.iter())
    }

    /// An iterator over the entries, by key, with the values mutable.
    pub fn iter_mut(&mut self) -> IterMut<'_, V> {
        filled(self.slots.iter_mut())
    }

    /// Empties the map, and gives its entries through an iterator.
    #[unstable(feature = "collections")]
    pub fn drain(&mut self) -> Drain<'_, V> {
        filled(self.slots.drain(..))
    }

    /// The number of entries, which are counted each time.
    pub fn len(&self) -> usize {
        self.iter().count()
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.iter().next().is_none()
    }

    /// Removes every entry.
    pub fn clear(&mut self) {
        self.slots.clear()
    }

    /// The value of a key.
    pub fn get(&self, key: &usize) -> Option<&V> {
        self.slots.get(*key)?.as_ref()
    }

    /// Whether the key is in the map.
    pub fn contains_key(&self, key: &usize) -> bool {
        self.get(key).is_some()
    }

    /// The value of a key, mutably.
    pub fn get_mut(&mut self, key: &usize) -> Option<&mut V> {
        self.slots.get_mut(*key)?.as_mut()
    }

    /// Sets the value of a key, and gives the value that it had.
    pub fn insert(&mut self, key: usize, value: V) -> Option<V> {
        if key >= self.slots.len() {
            self.slots.resize_with(key + 1, || None);
        }
        self.slots[key].replace(value)
    }

    /// Removes a key, and gives its value.
    pub fn remove(&mut self, key: &usize) -> Option<V> {
        self.slots.get_mut(*key)?.take()
    }
}

impl<V> Default for VecMap<V> {
    fn default() -> Self {
        VecMap::new()
    }
}

impl<V> Extend<(usize, V)> for VecMap<V> {
    fn extend<I: IntoIterator<Item = (usize, V)>>(&mut self, entries: I) {
        for (key, value) in entries {
            self.insert(key, value);
        }
    }
}

impl<V> FromIterator<(usize, V)> for VecMap<V> {
    fn from_iter<I: IntoIterator<Item = (usize, V)>>(entries: I) -> Self {
        let mut map = VecMap::new();
        map.extend(entries);
        map
    }
}

impl<V> IntoIterator for VecMap<V> {
    type Item = (usize, V);
    type IntoIter = IntoIter<V>;

    fn into_iter(self) -> IntoIter<V> {
        filled(self.slots.into_iter())
    }
}

compare_in_order!(VecMap<V>);
hash_in_order!(VecMap<V>);
iterate_reference!(['a, V] &'a VecMap<V>, Iter<'a, V>, (usize, &'a V), iter);
iterate_reference!(['a, V] &'a mut VecMap<V>, IterMut<'a, V>, (usize, &'a mut V), iter_mut);
index_by_get!([V] VecMap<V>, usize => V, |key| key, "key not present");
named_debug!([V: Debug] VecMap<V>, "VecMap {" "}", |(key, value)| "{}: {:?}", key, value;);
