use super::table::{Table, Tag};
use crate::fmt;

/// The place of one key in a map.
pub enum Entry<'a, K: 'a, V: 'a> {
    Occupied(OccupiedEntry<'a, K, V>),
    Vacant(VacantEntry<'a, K, V>),
}

/// The place of a key that is in the map.
pub struct OccupiedEntry<'a, K: 'a, V: 'a> {
    table: &'a mut Table<K, V>,
    slot: usize,
}

/// The place of a key that is not in the map.
pub struct VacantEntry<'a, K: 'a, V: 'a> {
    table: &'a mut Table<K, V>,
    slot: usize,
    tag: Tag,
    key: K,
}

entry_methods!();

impl<'a, K: Eq, V> Entry<'a, K, V> {
    pub(crate) fn locate(table: &'a mut Table<K, V>, tag: Tag, key: K) -> Self {
        match table.probe(tag, |candidate| key == *candidate) {
            Ok(slot) => Entry::Occupied(OccupiedEntry { table, slot }),
            Err(slot) => Entry::Vacant(VacantEntry { table, slot, tag, key }),
        }
    }
}

impl<'a, K, V> OccupiedEntry<'a, K, V> {
    unsafe fn key_pointer(&self) -> *mut K {
        &raw mut (*self.table.entry(self.slot)).0
    }

    unsafe fn value_pointer(&self) -> *mut V {
        &raw mut (*self.table.entry(self.slot)).1
    }

    /// Takes the entry out of the map.
    pub fn remove_entry(self) -> (K, V) {
        unsafe { self.table.remove(self.slot) }
    }
}

impl<'a, K, V> VacantEntry<'a, K, V> {
    /// Inserts the value, and gives the entry that now holds it.
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
        let slot = unsafe { self.table.insert(self.slot, self.tag, (self.key, value)) };
        OccupiedEntry { table: self.table, slot }
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for OccupiedEntry<'_, K, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OccupiedEntry").field("key", self.key()).field("value", self.get()).finish_non_exhaustive()
    }
}
