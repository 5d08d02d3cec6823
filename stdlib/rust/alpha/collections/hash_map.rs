//! A map that finds keys by their hashes: today's table, under alpha's hashing traits.

pub use crate::collections::hash_map::{Drain, Entry, IntoIter, Iter, IterMut, Keys, OccupiedEntry, VacantEntry, Values};
pub use crate::hash::RandomState;

use super::hash_state::HashState;
use crate::alpha::borrow::BorrowFrom;
use crate::alpha::hash::{self, Hash};
use crate::collections::hash_map::table::{tag_of_wide, Tag};
use crate::fmt::Debug;
use crate::hash::TableHasher;

/// The hasher of a `RandomState`.
#[derive(Clone)]
#[unstable(feature = "std_misc")]
pub struct Hasher {
    start: TableHasher,
    state: TableHasher,
}

impl hash::Writer for Hasher {
    fn write(&mut self, bytes: &[u8]) {
        crate::hash::Hasher::write(&mut self.state, bytes)
    }
}

impl hash::Hasher for Hasher {
    type Output = u64;

    fn reset(&mut self) {
        self.state = self.start;
    }

    fn finish(&self) -> u64 {
        crate::hash::Hasher::finish(&self.state)
    }
}

impl HashState for RandomState {
    type Hasher = Hasher;

    fn hasher(&self) -> Hasher {
        Hasher { start: self.table_hasher(), state: self.table_hasher() }
    }
}

/// A map from keys to values, in no particular order.
#[derive(Clone)]
pub struct HashMap<K, V, S = RandomState> {
    inner: crate::collections::HashMap<K, V, S>,
}

impl<K: Hash<Hasher> + Eq, V> HashMap<K, V, RandomState> {
    /// An empty map.
    pub fn new() -> Self {
        Self::with_hash_state(RandomState::new())
    }

    /// An empty map with room for `capacity` entries.
    pub fn with_capacity(capacity: usize) -> Self {
        Self::with_capacity_and_hash_state(capacity, RandomState::new())
    }
}

macro_rules! delegate {
    ($($(#[$doc:meta])* fn $method:ident($receiver:ty) -> $result:ty;)*) => {$(
        $(#[$doc])*
        pub fn $method(self: $receiver) -> $result {
            self.inner.$method()
        }
    )*};
}

impl<K, V, S> HashMap<K, V, S> {
    /// An empty map that hashes keys with `hash_state`.
    #[unstable(feature = "std_misc")]
    pub fn with_hash_state(hash_state: S) -> Self {
        HashMap { inner: crate::collections::HashMap::with_hasher(hash_state) }
    }

    /// Like `with_hash_state`, with room for `capacity` entries.
    #[unstable(feature = "std_misc")]
    pub fn with_capacity_and_hash_state(capacity: usize, hash_state: S) -> Self {
        HashMap { inner: crate::collections::HashMap::with_capacity_and_hasher(capacity, hash_state) }
    }

    /// Makes room for `additional` more entries.
    pub fn reserve(&mut self, additional: usize) {
        self.inner.table.reserve(additional)
    }

    /// Gives back as much memory as possible.
    pub fn shrink_to_fit(&mut self) {
        self.inner.table.shrink_to(0)
    }

    delegate! {
        /// How many entries fit without growing.
        fn capacity(&Self) -> usize;
        /// The number of entries.
        fn len(&Self) -> usize;
        /// Whether there are no entries.
        fn is_empty(&Self) -> bool;
        /// An iterator over the keys.
        fn keys(&Self) -> Keys<'_, K, V>;
        /// An iterator over the values.
        fn values(&Self) -> Values<'_, K, V>;
        /// An iterator over the entries.
        fn iter(&Self) -> Iter<'_, K, V>;
        /// An iterator over the entries, with the values mutable.
        fn iter_mut(&mut Self) -> IterMut<'_, K, V>;
        /// Empties the map, and gives its entries through an iterator.
        #[unstable(feature = "std_misc")]
        fn drain(&mut Self) -> Drain<'_, K, V>;
        /// Removes every entry.
        fn clear(&mut Self) -> ();
    }
}

impl<K: Eq + Hash<H>, V, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> HashMap<K, V, S> {
    fn tag<Q: ?Sized + Hash<H>>(&self, key: &Q) -> Tag {
        let mut hasher = HashState::hasher(self.inner.hasher());
        key.hash(&mut hasher);
        tag_of_wide(hasher.finish())
    }

    fn slot<Q: ?Sized + Hash<H> + Eq + BorrowFrom<K>>(&self, key: &Q) -> Option<usize> {
        self.inner.table.probe(self.tag(key), |candidate| *key == *Q::borrow_from(candidate)).ok()
    }

    /// The place of `key` in the map, taken or not.
    #[unstable(feature = "std_misc")]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let tag = self.tag(&key);
        Entry::locate(&mut self.inner.table, tag, key)
    }

    /// The value of a key.
    pub fn get<Q: ?Sized + Hash<H> + Eq + BorrowFrom<K>>(&self, key: &Q) -> Option<&V> {
        Some(unsafe { &(*self.inner.table.entry(self.slot(key)?)).1 })
    }

    /// The value of a key, mutably.
    pub fn get_mut<Q: ?Sized + Hash<H> + Eq + BorrowFrom<K>>(&mut self, key: &Q) -> Option<&mut V> {
        Some(unsafe { &mut (*self.inner.table.entry(self.slot(key)?)).1 })
    }

    /// Whether the key is in the map.
    pub fn contains_key<Q: ?Sized + Hash<H> + Eq + BorrowFrom<K>>(&self, key: &Q) -> bool {
        self.slot(key).is_some()
    }

    /// Sets the value of a key, and gives the value that it had.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.entry(key) {
            Entry::Occupied(mut entry) => Some(entry.insert(value)),
            Entry::Vacant(entry) => {
                entry.insert(value);
                None
            }
        }
    }

    /// Removes a key, and gives its value.
    pub fn remove<Q: ?Sized + Hash<H> + Eq + BorrowFrom<K>>(&mut self, key: &Q) -> Option<V> {
        let slot = self.slot(key)?;
        Some(unsafe { self.inner.table.remove(slot) }.1)
    }
}

impl<K: Eq + Hash<H>, V: PartialEq, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> PartialEq for HashMap<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|(key, value)| other.get::<K>(key) == Some(value))
    }
}

impl<K: Eq + Hash<H>, V: Eq, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> Eq for HashMap<K, V, S> {}

impl<K, V, S: Default> Default for HashMap<K, V, S> {
    fn default() -> Self {
        Self::with_hash_state(S::default())
    }
}

impl<K: Eq + Hash<H>, V, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>> Extend<(K, V)> for HashMap<K, V, S> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        for (key, value) in entries {
            self.insert(key, value);
        }
    }
}

impl<K, V, S: Default> FromIterator<(K, V)> for HashMap<K, V, S>
where
    Self: Extend<(K, V)>,
{
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut map = Self::default();
        map.extend(entries);
        map
    }
}

impl<K, V, S> IntoIterator for HashMap<K, V, S> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        self.inner.into_iter()
    }
}

iterate_reference!(['a, K, V, S] &'a HashMap<K, V, S>, Iter<'a, K, V>, (&'a K, &'a V), iter);
iterate_reference!(['a, K, V, S] &'a mut HashMap<K, V, S>, IterMut<'a, K, V>, (&'a K, &'a mut V), iter_mut);
named_debug!([K: Debug, V: Debug, S] HashMap<K, V, S>, "HashMap {" "}", |(key, value)| "{:?}: {:?}", key, value;);

index_by_get! {
    [K: Eq + Hash<H>, Q: ?Sized + Eq + Hash<H> + BorrowFrom<K>, V, S: HashState<Hasher = H>, H: hash::Hasher<Output = u64>]
    HashMap<K, V, S>, Q => V, |key| key, "no entry found for key"
}
