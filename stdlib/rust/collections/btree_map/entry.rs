use super::node::Position;
use super::tree::Tree;
use crate::fmt;

/// The place of one key in a map.
pub enum Entry<'a, K: 'a, V: 'a> {
    Vacant(VacantEntry<'a, K, V>),
    Occupied(OccupiedEntry<'a, K, V>),
}

/// The place of a key that is in the map.
pub struct OccupiedEntry<'a, K, V> {
    pub(super) tree: &'a mut Tree<K, V>,
    pub(super) position: Position<K, V>,
}

/// The place of a key that is not in the map.
pub struct VacantEntry<'a, K, V> {
    pub(super) tree: &'a mut Tree<K, V>,
    pub(super) gap: Position<K, V>,
    pub(super) key: K,
}

entry_methods!(Ord);

impl<'a, K: Ord, V> OccupiedEntry<'a, K, V> {
    unsafe fn key_pointer(&self) -> *mut K {
        self.position.key()
    }

    unsafe fn value_pointer(&self) -> *mut V {
        self.position.value()
    }

    /// Takes the entry out of the map.
    pub fn remove_entry(self) -> (K, V) {
        unsafe { self.tree.remove(self.position) }.0
    }
}

impl<'a, K: Ord, V> VacantEntry<'a, K, V> {
    /// Inserts the value, and gives the entry that now holds it.
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
        let position = unsafe { self.tree.insert(self.gap, self.key, value) };
        OccupiedEntry { tree: self.tree, position }
    }
}

impl<K: fmt::Debug + Ord, V: fmt::Debug> fmt::Debug for OccupiedEntry<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OccupiedEntry").field("key", self.key()).field("value", self.get()).finish()
    }
}
