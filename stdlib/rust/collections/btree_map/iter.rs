use super::node::{Position, Span};
use super::tree::{drop_entries, Tree};
use super::BTreeMap;
use crate::borrow::Borrow;
use crate::fmt::{self, Debug};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::{Bound, RangeBounds};

impl<K, V> BTreeMap<K, V> {
    fn counted(&self) -> Counted<K, V> {
        Counted { span: self.tree.all(), left: self.tree.len }
    }

    /// An iterator over the entries, by key.
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter { inner: self.counted(), borrows: PhantomData }
    }

    /// An iterator over the entries, by key, with the values mutable.
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut { inner: self.counted(), borrows: PhantomData }
    }
}

impl<K: Ord, V> BTreeMap<K, V> {
    /// An iterator over the entries whose keys are in `range`.
    pub fn range<T: ?Sized + Ord, R: RangeBounds<T>>(&self, range: R) -> Range<'_, K, V>
    where
        K: Borrow<T>,
    {
        self.range_of(range, "BTreeMap")
    }

    pub(crate) fn range_of<T: ?Sized + Ord>(&self, range: impl RangeBounds<T>, collection: &str) -> Range<'_, K, V>
    where
        K: Borrow<T>,
    {
        Range::over(&self.tree.between(range.start_bound(), range.end_bound(), collection))
    }

    /// An iterator over the entries whose keys are in `range`, with the values mutable.
    pub fn range_mut<T: ?Sized + Ord, R: RangeBounds<T>>(&mut self, range: R) -> RangeMut<'_, K, V>
    where
        K: Borrow<T>,
    {
        RangeMut { inner: self.range(range).inner, borrows: PhantomData }
    }

    /// An iterator that removes and gives the entries in `range` that `pred` accepts.
    pub fn extract_if<F, R>(&mut self, range: R, pred: F) -> ExtractIf<'_, K, V, R, F>
    where
        R: RangeBounds<K>,
        F: FnMut(&K, &mut V) -> bool,
    {
        ExtractIf::new(self, range, pred)
    }
}

impl<K, V> IntoIterator for BTreeMap<K, V> {
    type Item = (K, V);
    type IntoIter = IntoIter<K, V>;

    fn into_iter(mut self) -> IntoIter<K, V> {
        let inner = self.counted();
        self.tree.len = 0;
        IntoIter { inner, _tree: self.tree }
    }
}

/// A span whose length is known.
struct Counted<K, V> {
    span: Span<K, V>,
    left: usize,
}

impl<K, V> Clone for Counted<K, V> {
    fn clone(&self) -> Self {
        Counted { span: self.span.clone(), left: self.left }
    }
}

impl<K, V> Default for Counted<K, V> {
    fn default() -> Self {
        Counted { span: Span::default(), left: 0 }
    }
}

impl<K, V> Counted<K, V> {
    fn next(&mut self) -> Option<Position<K, V>> {
        if self.left > 0 {
            self.left -= 1;
        }
        self.span.next()
    }

    fn next_back(&mut self) -> Option<Position<K, V>> {
        if self.left > 0 {
            self.left -= 1;
        }
        self.span.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

macro_rules! borrowing_iterators {
    ($($(#[$doc:meta])* $name:ident($inner:ty, $borrows:ty);)*) => {$(
        $(#[$doc])*
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<'a, K: 'a, V: 'a> {
            inner: $inner,
            borrows: PhantomData<$borrows>,
        }

        impl<K, V> Default for $name<'_, K, V> {
            fn default() -> Self {
                $name { inner: Default::default(), borrows: PhantomData }
            }
        }
    )*};
}

borrowing_iterators! {
    /// An iterator over the entries of a `BTreeMap`.
    Iter(Counted<K, V>, &'a (K, V));
    /// An iterator over the entries of a `BTreeMap`, with the values mutable.
    IterMut(Counted<K, V>, &'a mut (K, V));
    /// An iterator over some of the entries of a `BTreeMap`.
    Range(Span<K, V>, &'a (K, V));
    /// An iterator over some of the entries of a `BTreeMap`, with the values mutable.
    RangeMut(Span<K, V>, &'a mut (K, V));
}

/// An iterator that owns the entries of a `BTreeMap`.
pub struct IntoIter<K, V> {
    inner: Counted<K, V>,
    _tree: Tree<K, V>,
}

projecting_iterator! {
    ['a, K, V] Iter<'a, K, V>, (&'a K, &'a V), |at| (&*at.key(), &*at.value()), with ExactSize DoubleEnded
}
projecting_iterator! {
    ['a, K, V] IterMut<'a, K, V>, (&'a K, &'a mut V), |at| (&*at.key(), &mut *at.value()), with ExactSize DoubleEnded
}
projecting_iterator!(['a, K, V] Range<'a, K, V>, (&'a K, &'a V), |at| (&*at.key(), &*at.value()), with DoubleEnded);
projecting_iterator! {
    ['a, K, V] RangeMut<'a, K, V>, (&'a K, &'a mut V), |at| (&*at.key(), &mut *at.value()), with DoubleEnded
}
projecting_iterator!([K, V] IntoIter<K, V>, (K, V), |at| at.read(), with ExactSize DoubleEnded);
keys_and_values!(BTreeMap<K, V>, with DoubleEnded);

iterate_reference!(['a, K, V] &'a BTreeMap<K, V>, Iter<'a, K, V>, (&'a K, &'a V), iter);
iterate_reference!(['a, K, V] &'a mut BTreeMap<K, V>, IterMut<'a, K, V>, (&'a K, &'a mut V), iter_mut);

debug_as_list! {
    [K: Debug, V: Debug] Iter<'_, K, V>, |this| this.clone();
    [K: Debug, V: Debug] IterMut<'_, K, V>, |this| Range::over(&this.inner.span);
    [K: Debug, V: Debug] Range<'_, K, V>, |this| this.clone();
    [K: Debug, V: Debug] RangeMut<'_, K, V>, |this| Range::over(&this.inner);
    [K: Debug, V: Debug] IntoIter<K, V>, |this| this.rest();
    [K, V: Debug] ValuesMut<'_, K, V>, |this| Range::over(&this.inner.inner.span).map(|entry| entry.1);
}

impl<K, V> Range<'_, K, V> {
    fn over(span: &Span<K, V>) -> Self {
        Range { inner: span.clone(), borrows: PhantomData }
    }
}

impl<K, V> Clone for Range<'_, K, V> {
    fn clone(&self) -> Self {
        Range::over(&self.inner)
    }
}

impl<K, V> Clone for Iter<'_, K, V> {
    fn clone(&self) -> Self {
        Iter { inner: self.inner.clone(), borrows: PhantomData }
    }
}

impl<K, V> IntoIter<K, V> {
    fn rest(&self) -> Range<'_, K, V> {
        Range::over(&self.inner.span)
    }
}

impl<K, V> Default for IntoIter<K, V> {
    fn default() -> Self {
        BTreeMap::new().into_iter()
    }
}

#[rsi_may_dangle]
impl<K, V> Drop for IntoIter<K, V> {
    fn drop(&mut self) {
        drop_entries(&mut self.inner.span);
    }
}

/// An iterator that removes some of the entries of a `BTreeMap`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, K, V, R, F> {
    tree: &'a mut Tree<K, V>,
    next: Position<K, V>,
    range: R,
    select: F,
}

impl<'a, K, V, R, F> ExtractIf<'a, K, V, R, F> {
    /// `select` may have any shape, for the sake of sets.
    pub(crate) fn new(map: &'a mut BTreeMap<K, V>, range: R, select: F) -> Self
    where
        K: Ord,
        R: RangeBounds<K>,
    {
        ExtractIf { next: map.tree.lower_bound(range.start_bound()), tree: &mut map.tree, range, select }
    }

    pub(crate) fn next_by(&mut self, call: impl Fn(&mut F, &K, &mut V) -> bool) -> Option<(K, V)>
    where
        K: PartialOrd,
        R: RangeBounds<K>,
    {
        while !self.next.node.is_null() {
            let entry = self.next;
            let key = unsafe { &*entry.key() };
            match self.range.end_bound() {
                Bound::Included(end) if key > end => break,
                Bound::Excluded(end) if key >= end => break,
                _ => {}
            }
            if call(&mut self.select, key, unsafe { &mut *entry.value() }) {
                let (removed, next) = unsafe { self.tree.remove(entry) };
                self.next = next;
                return Some(removed);
            }
            self.next = unsafe { entry.successor() };
        }
        None
    }

    pub(crate) fn peek(&self) -> Option<(&K, &V)> {
        Range::over(&Span { front: self.next, back: self.next }).next()
    }

    pub(crate) fn upper_bound(&self) -> usize {
        self.tree.len
    }
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> Iterator for ExtractIf<'_, K, V, R, F> {
    type Item = (K, V);

    fn next(&mut self) -> Option<(K, V)> {
        self.next_by(|select, key, value| select(key, value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.upper_bound()))
    }
}

impl<K: PartialOrd, V, R: RangeBounds<K>, F: FnMut(&K, &mut V) -> bool> FusedIterator for ExtractIf<'_, K, V, R, F> {}

impl<K: Debug, V: Debug, R, F> Debug for ExtractIf<'_, K, V, R, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").field("peek", &self.peek()).finish_non_exhaustive()
    }
}
