use super::table::{Occupied, Sweep, Table};
use super::HashMap;
use crate::fmt::{self, Debug};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ptr::NonNull;
use crate::{intrinsics, mem};

impl<K, V, S> HashMap<K, V, S> {
    /// An iterator over the entries.
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter::over(self.table.occupied())
    }

    /// An iterator over the entries, with the values mutable.
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut { inner: self.table.occupied(), borrows: PhantomData }
    }

    /// Empties the map, and gives its entries through an iterator.
    pub fn drain(&mut self) -> Drain<'_, K, V> {
        // The map is left with no table meanwhile, so that a forgotten `Drain` does no harm.
        let table = mem::replace(&mut self.table, Table::new());
        Drain { inner: table.occupied(), table, home: NonNull::from(&mut self.table), borrows: PhantomData }
    }

    /// An iterator that removes and gives the entries that `pred` accepts.
    pub fn extract_if<F: FnMut(&K, &mut V) -> bool>(&mut self, pred: F) -> ExtractIf<'_, K, V, F> {
        ExtractIf::new(self, pred)
    }
}

/// An iterator over the entries of a `HashMap`.
pub struct Iter<'a, K: 'a, V: 'a> {
    inner: Occupied<K, V>,
    borrows: PhantomData<&'a (K, V)>,
}

/// An iterator over the entries of a `HashMap`, with the values mutable.
pub struct IterMut<'a, K: 'a, V: 'a> {
    inner: Occupied<K, V>,
    borrows: PhantomData<&'a mut (K, V)>,
}

/// An iterator that owns the entries of a `HashMap`.
pub struct IntoIter<K, V> {
    inner: Occupied<K, V>,
    /// Its length is 0, so it frees the memory and no more.
    _table: Table<K, V>,
}

/// An iterator that takes the entries out of a `HashMap`.
pub struct Drain<'a, K: 'a, V: 'a> {
    inner: Occupied<K, V>,
    table: Table<K, V>,
    home: NonNull<Table<K, V>>,
    borrows: PhantomData<&'a ()>,
}

unsafe impl<K: Send, V: Send> Send for Drain<'_, K, V> {}
unsafe impl<K: Sync, V: Sync> Sync for Drain<'_, K, V> {}

projecting_iterator!(['a, K, V] Iter<'a, K, V>, (&'a K, &'a V), |entry| (&(*entry).0, &(*entry).1), with ExactSize);
projecting_iterator!(['a, K, V] IterMut<'a, K, V>, (&'a K, &'a mut V), |entry| (&(*entry).0, &mut (*entry).1), with ExactSize);
projecting_iterator!([K, V] IntoIter<K, V>, (K, V), |entry| intrinsics::read(entry), with ExactSize);
projecting_iterator!(['a, K, V] Drain<'a, K, V>, (K, V), |entry| intrinsics::read(entry), with ExactSize);
keys_and_values!(HashMap<K, V, S>, with);

iterate_reference!(['a, K, V, S] &'a HashMap<K, V, S>, Iter<'a, K, V>, (&'a K, &'a V), iter);
iterate_reference!(['a, K, V, S] &'a mut HashMap<K, V, S>, IterMut<'a, K, V>, (&'a K, &'a mut V), iter_mut);

debug_as_list! {
    [K: Debug, V: Debug] Iter<'_, K, V>, |this| this.clone();
    [K: Debug, V: Debug] IterMut<'_, K, V>, |this| Iter::over(this.inner.clone());
    [K: Debug, V: Debug] IntoIter<K, V>, |this| this.rest();
    [K: Debug, V: Debug] Drain<'_, K, V>, |this| this.rest();
    [K, V: Debug] ValuesMut<'_, K, V>, |this| Values { inner: Iter::over(this.inner.inner.clone()) };
}

impl<K, V> Iter<'_, K, V> {
    fn over(inner: Occupied<K, V>) -> Self {
        Iter { inner, borrows: PhantomData }
    }
}

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Iter::over(self.inner.clone())
    }
}

impl<K, V> Default for Iter<'_, K, V> {
    fn default() -> Self {
        Iter::over(Table::new().occupied())
    }
}

impl<K, V> Default for IterMut<'_, K, V> {
    fn default() -> Self {
        IterMut { inner: Table::new().occupied(), borrows: PhantomData }
    }
}

impl<K, V> Default for IntoIter<K, V> {
    fn default() -> Self {
        HashMap::with_hasher(()).into_iter()
    }
}

impl<K, V, S> IntoIterator for HashMap<K, V, S> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(self) -> IntoIter<K, V> {
        let mut table = self.table;
        let inner = table.occupied();
        table.len = 0;
        IntoIter { inner, _table: table }
    }
}

impl<K, V> IntoIter<K, V> {
    pub(crate) fn rest(&self) -> Iter<'_, K, V> {
        Iter::over(self.inner.clone())
    }
}

#[rsi_may_dangle]
impl<K, V> Drop for IntoIter<K, V> {
    fn drop(&mut self) {
        self.inner.drop_rest();
    }
}

impl<K, V> Drain<'_, K, V> {
    pub(crate) fn rest(&self) -> Iter<'_, K, V> {
        Iter::over(self.inner.clone())
    }
}

impl<K, V> Drop for Drain<'_, K, V> {
    fn drop(&mut self) {
        // If a destructor panics, the table must not drop the entries again.
        let len = mem::replace(&mut self.table.len, 0);
        self.inner.drop_rest();
        self.table.len = len;
        self.table.forget_entries();
        mem::swap(unsafe { self.home.as_mut() }, &mut self.table);
    }
}

/// An iterator that removes some of the entries of a `HashMap`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, K, V, F> {
    table: &'a mut Table<K, V>,
    sweep: Sweep,
    select: F,
}

impl<'a, K, V, F> ExtractIf<'a, K, V, F> {
    /// `select` may have any shape, for the sake of sets.
    pub(crate) fn new<S>(map: &'a mut HashMap<K, V, S>, select: F) -> Self {
        ExtractIf { sweep: map.table.sweep(), table: &mut map.table, select }
    }

    pub(crate) fn next_by(&mut self, call: impl Fn(&mut F, &K, &mut V) -> bool) -> Option<(K, V)> {
        let select = &mut self.select;
        self.sweep.extract(self.table, |key, value| call(select, key, value))
    }

    pub(crate) fn unvisited(&self) -> usize {
        self.sweep.left
    }
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, F> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        self.sweep.extract(self.table, &mut self.select)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.unvisited()))
    }
}

impl<K, V, F: FnMut(&K, &mut V) -> bool> FusedIterator for ExtractIf<'_, K, V, F> {}

impl<K: Debug, V: Debug, F> Debug for ExtractIf<'_, K, V, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").finish_non_exhaustive()
    }
}
