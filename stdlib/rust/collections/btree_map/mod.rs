//! A map that keeps its keys in order.

mod entry;
mod iter;
mod node;
mod tree;

pub use self::entry::{Entry, OccupiedEntry, VacantEntry};
pub use self::iter::{
    ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Range, RangeMut, Values, ValuesMut,
};

use self::tree::Tree;
use crate::borrow::Borrow;
use crate::ops::{Bound, Index};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::{fmt, mem};

/// A map from keys to values, sorted by key, with lookups in logarithmic time.
pub struct BTreeMap<K, V> {
    tree: Tree<K, V>,
}

impl<K: RefUnwindSafe, V: RefUnwindSafe> UnwindSafe for BTreeMap<K, V> {}

impl<K, V> BTreeMap<K, V> {
    /// An empty map.
    #[must_use]
    pub const fn new() -> BTreeMap<K, V> {
        BTreeMap { tree: Tree::new() }
    }

    /// Removes every entry.
    pub fn clear(&mut self) {
        mem::take(self);
    }

    /// The number of entries.
    pub const fn len(&self) -> usize {
        self.tree.len
    }

    /// Whether there are no entries.
    pub const fn is_empty(&self) -> bool {
        self.tree.len == 0
    }
}

impl<K: Ord, V> BTreeMap<K, V> {
    /// The value of a key.
    pub fn get<Q: ?Sized + Ord>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        match self.tree.search(key) {
            Ok(entry) => Some(unsafe { &*entry.value() }),
            Err(_) => None,
        }
    }

    /// The stored key and its value.
    pub fn get_key_value<Q: ?Sized + Ord>(&self, k: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        let entry = self.tree.search(k).ok()?;
        Some(unsafe { (&*entry.key(), &*entry.value()) })
    }

    /// The value of a key, mutably.
    pub fn get_mut<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        match self.tree.search(key) {
            Ok(entry) => Some(unsafe { &mut *entry.value() }),
            Err(_) => None,
        }
    }

    /// Whether the key is in the map.
    pub fn contains_key<Q: ?Sized + Ord>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        matches!(self.tree.search(key), Ok(_))
    }

    /// The least key and its value.
    pub fn first_key_value(&self) -> Option<(&K, &V)> {
        let entry = self.tree.first()?;
        Some(unsafe { (&*entry.key(), &*entry.value()) })
    }

    /// The greatest key and its value.
    pub fn last_key_value(&self) -> Option<(&K, &V)> {
        let entry = self.tree.last()?;
        Some(unsafe { (&*entry.key(), &*entry.value()) })
    }

    /// The entry of the least key.
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { position: self.tree.first()?, tree: &mut self.tree })
    }

    /// The entry of the greatest key.
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V>> {
        Some(OccupiedEntry { position: self.tree.last()?, tree: &mut self.tree })
    }

    /// Removes and gives the least key and its value.
    pub fn pop_first(&mut self) -> Option<(K, V)> {
        Some(self.first_entry()?.remove_entry())
    }

    /// Removes and gives the greatest key and its value.
    pub fn pop_last(&mut self) -> Option<(K, V)> {
        Some(self.last_entry()?.remove_entry())
    }

    /// The place of `key` in the map, taken or not, to read and change with one lookup.
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        match self.tree.search(&key) {
            Ok(position) => Entry::Occupied(OccupiedEntry { tree: &mut self.tree, position }),
            Err(gap) => Entry::Vacant(VacantEntry { tree: &mut self.tree, gap, key }),
        }
    }

    /// Sets the value of a key, and gives the value that it had.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.tree.search(&key) {
            Ok(entry) => Some(mem::replace(unsafe { &mut *entry.value() }, value)),
            Err(gap) => {
                unsafe { self.tree.insert(gap, key, value) };
                None
            }
        }
    }

    /// Like `insert`, but an equal key is replaced too.
    pub(crate) fn replace(&mut self, key: K, value: V) -> Option<(K, V)> {
        unsafe {
            match self.tree.search(&key) {
                Ok(entry) => {
                    let old = entry.read();
                    entry.write(key, value);
                    Some(old)
                }
                Err(gap) => {
                    self.tree.insert(gap, key, value);
                    None
                }
            }
        }
    }

    /// Removes a key, and gives its value.
    pub fn remove<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        Some(self.remove_entry(key)?.1)
    }

    /// Removes a key, and gives the stored key and its value.
    pub fn remove_entry<Q: ?Sized + Ord>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        match self.tree.search(key) {
            Ok(entry) => Some(unsafe { self.tree.remove(entry) }.0),
            Err(_) => None,
        }
    }

    /// Keeps only the entries that `f` accepts.
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut f: F) {
        for _ in self.extract_if(.., |key, value| !f(key, value)) {}
    }

    /// Moves every entry of `other` into this map.
    pub fn append(&mut self, other: &mut BTreeMap<K, V>) {
        if self.is_empty() {
            mem::swap(self, other);
        } else {
            self.extend(mem::take(other));
        }
    }

    /// Moves the entries from `key` on into a new map.
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> BTreeMap<K, V>
    where
        K: Borrow<Q>,
    {
        // Only the smaller side is moved; walking in from both ends finds it in time proportional to its size.
        let first_high = self.tree.lower_bound(Bound::Included(key));
        let mut moved = BTreeMap::new();
        if first_high.node.is_null() {
            return moved;
        }
        let mut ends = self.tree.all();
        let mut count = 0;
        while let Some(front) = ends.next() {
            if front.is(first_high) {
                break;
            }
            count += 1;
            if ends.next_back().is_some_and(|back| back.is(first_high)) {
                for (key, value) in crate::iter::from_fn(|| self.pop_last()).take(count) {
                    moved.tree.push_first(key, value);
                }
                return moved;
            }
        }
        for (key, value) in crate::iter::from_fn(|| self.pop_first()).take(count) {
            moved.tree.push_last(key, value);
        }
        mem::replace(self, moved)
    }
}

compare_in_order!(BTreeMap<K, V>);

impl<K: Clone, V: Clone> Clone for BTreeMap<K, V> {
    fn clone(&self) -> Self {
        let mut tree = Tree::new();
        for (key, value) in self {
            tree.push_last(key.clone(), value.clone());
        }
        BTreeMap { tree }
    }
}

impl<K, V> Default for BTreeMap<K, V> {
    fn default() -> Self {
        BTreeMap::new()
    }
}

#[cfg(not(alpha))]
impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for BTreeMap<K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

impl<K: Borrow<Q> + Ord, Q: ?Sized + Ord, V> Index<&Q> for BTreeMap<K, V> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("no entry found for key")
    }
}

impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> {
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(iter: I) -> Self {
        let mut map = BTreeMap::new();
        for (key, value) in iter {
            map.replace(key, value);
        }
        map
    }
}

impl<K: Ord, V> Extend<(K, V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, iter: I) {
        for (key, value) in iter {
            self.insert(key, value);
        }
    }
}

impl<'a, K: Ord + Copy, V: Copy> Extend<(&'a K, &'a V)> for BTreeMap<K, V> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: I) {
        self.extend(iter.into_iter().map(|(key, value)| (*key, *value)))
    }
}
