//! A map that finds keys by their hashes.

mod entry;
mod iter;
pub(crate) mod table;

pub use self::entry::{Entry, OccupiedEntry, VacantEntry};
pub use self::iter::{Drain, ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Values, ValuesMut};
pub use crate::hash::{DefaultHasher, RandomState};

use self::table::{tag_of, tag_of_wide, Table, Tag};
use super::TryReserveError;
use crate::borrow::Borrow;
use crate::hash::{BuildHasher, Hash};
use crate::ops::Index;
use crate::panic::UnwindSafe;
use crate::{fmt, intrinsics, mem};

/// A map from keys to values, in no particular order, with lookups in constant time on average.
#[derive(Clone)]
pub struct HashMap<K, V, S = RandomState> {
    pub(crate) table: Table<K, V>,
    hash_builder: S,
}

impl<K: UnwindSafe, V: UnwindSafe, S: UnwindSafe> UnwindSafe for HashMap<K, V, S> {}

impl<K, V> HashMap<K, V, RandomState> {
    /// An empty map.
    #[must_use]
    pub fn new() -> HashMap<K, V, RandomState> {
        HashMap::with_hasher(RandomState::new())
    }

    /// An empty map with room for `capacity` entries.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> HashMap<K, V, RandomState> {
        HashMap::with_capacity_and_hasher(capacity, RandomState::new())
    }
}

impl<K, V, S> HashMap<K, V, S> {
    /// An empty map that hashes keys with `hash_builder`.
    pub const fn with_hasher(hash_builder: S) -> HashMap<K, V, S> {
        HashMap { table: Table::new(), hash_builder }
    }

    /// An empty map with room for `capacity` entries, that hashes keys with `hasher`.
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashMap<K, V, S> {
        let mut map = HashMap::with_hasher(hasher);
        map.table.reserve(capacity);
        map
    }

    /// How many entries fit without growing.
    pub fn capacity(&self) -> usize {
        self.table.capacity
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.table.len
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.table.len == 0
    }

    /// Keeps only the entries that `f` accepts.
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
        for _ in self.extract_if(|key, value| !f(key, value)) {}
    }

    /// Removes every entry, and keeps the memory.
    pub fn clear(&mut self) {
        self.drain();
    }

    /// What the map builds its hashers with.
    pub fn hasher(&self) -> &S {
        &self.hash_builder
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> HashMap<K, V, S> {
    fn tag<Q: ?Sized + Hash>(&self, key: &Q) -> Tag {
        if intrinsics::same_type::<S, RandomState>() {
            let mut hasher = unsafe { &*(&raw const self.hash_builder as *const RandomState) }.table_hasher();
            key.hash(&mut hasher);
            tag_of(hasher.unfinished())
        } else {
            tag_of_wide(self.hash_builder.hash_one(key))
        }
    }

    fn find<Q: ?Sized + Hash + Eq>(&self, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        if self.table.len == 0 {
            return Err(0);
        }
        self.table.probe(self.tag(key), |candidate| *key == *<K as Borrow<Q>>::borrow(candidate))
    }

    /// Makes room for `additional` more entries.
    pub fn reserve(&mut self, additional: usize) {
        self.table.reserve(additional)
    }

    /// Like `reserve`, but failure is an error.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.table.try_reserve(additional)
    }

    /// Gives back as much memory as possible.
    pub fn shrink_to_fit(&mut self) {
        self.table.shrink_to(0)
    }

    /// Gives back memory, but keeps room for `min_capacity` entries.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.table.shrink_to(min_capacity)
    }

    /// The place of `key` in the map, taken or not, to read and change with one lookup.
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let tag = self.tag(&key);
        Entry::locate(&mut self.table, tag, key)
    }

    /// The value of a key.
    pub fn get<Q: ?Sized + Hash + Eq>(&self, k: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        match self.find(k) {
            Ok(slot) => Some(unsafe { &(*self.table.entry(slot)).1 }),
            Err(_) => None,
        }
    }

    /// The stored key and its value.
    pub fn get_key_value<Q: ?Sized + Hash + Eq>(&self, k: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        let (key, value) = unsafe { &*self.table.entry(self.find(k).ok()?) };
        Some((key, value))
    }

    /// The value of a key, mutably.
    pub fn get_mut<Q: ?Sized + Hash + Eq>(&mut self, k: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        match self.find(k) {
            Ok(slot) => Some(unsafe { &mut (*self.table.entry(slot)).1 }),
            Err(_) => None,
        }
    }

    /// The values of several different keys, mutably and at once.
    pub fn get_disjoint_mut<Q: ?Sized + Hash + Eq, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
    {
        let slots = ks.map(|key| self.find(key).ok());
        if (0..N).any(|index| slots[index].is_some() && slots[..index].contains(&slots[index])) {
            panic!("duplicate keys found");
        }
        slots.map(|slot| Some(unsafe { &mut (*self.table.entry(slot?)).1 }))
    }

    /// Like `get_disjoint_mut`, but the caller vouches that the keys differ.
    pub unsafe fn get_disjoint_unchecked_mut<Q: ?Sized + Hash + Eq, const N: usize>(
        &mut self,
        ks: [&Q; N],
    ) -> [Option<&mut V>; N]
    where
        K: Borrow<Q>,
    {
        self.get_disjoint_mut(ks)
    }

    /// Whether the key is in the map.
    pub fn contains_key<Q: ?Sized + Hash + Eq>(&self, k: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        matches!(self.find(k), Ok(_))
    }

    /// Sets the value of a key, and gives the value that it had.
    pub fn insert(&mut self, k: K, v: V) -> Option<V> {
        let tag = self.tag(&k);
        match self.table.probe(tag, |candidate| k == *candidate) {
            Ok(slot) => Some(mem::replace(unsafe { &mut (*self.table.entry(slot)).1 }, v)),
            Err(slot) => {
                unsafe { self.table.insert(slot, tag, (k, v)) };
                None
            }
        }
    }

    /// Removes a key, and gives its value.
    pub fn remove<Q: ?Sized + Hash + Eq>(&mut self, k: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        match self.find(k) {
            Ok(slot) => Some(unsafe { self.table.remove(slot) }.1),
            Err(_) => None,
        }
    }

    /// Removes a key, and gives the stored key and its value.
    pub fn remove_entry<Q: ?Sized + Hash + Eq>(&mut self, k: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        let slot = self.find(k).ok()?;
        Some(unsafe { self.table.remove(slot) })
    }
}

impl<K: Eq + Hash, V: PartialEq, S: BuildHasher> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(key, value)| other.get(key) == Some(value))
    }
}

impl<K: Eq + Hash, V: Eq, S: BuildHasher> Eq for HashMap<K, V, S> {}

impl<K: fmt::Debug, V: fmt::Debug, S> fmt::Debug for HashMap<K, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl<K, V, S: Default> Default for HashMap<K, V, S> {
    fn default() -> Self {
        HashMap::with_hasher(S::default())
    }
}

impl<K: Eq + Hash + Borrow<Q>, Q: ?Sized + Eq + Hash, V, S: BuildHasher> Index<&Q> for HashMap<K, V, S> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("no entry found for key")
    }
}

impl<K: Eq + Hash, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> {
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

impl<K: Eq + Hash, V, S: BuildHasher + Default> FromIterator<(K, V)> for HashMap<K, V, S> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = Self::default();
        map.extend(iter);
        map
    }
}

impl<K: Eq + Hash, V, S: BuildHasher> Extend<(K, V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) {
        let iter = iter.into_iter();
        // Some of the keys may be in the map already.
        let expected = iter.size_hint().0;
        self.reserve(if self.is_empty() { expected } else { expected.div_ceil(2) });
        for (key, value) in iter {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Eq + Hash + Copy, V: Copy, S: BuildHasher> Extend<(&'a K, &'a V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) {
        self.extend(iter.into_iter().map(|(key, value)| (*key, *value)))
    }
}
