//! Sorting. Both sorts are quicksorts that partition without branching on the data, with an O(n log n) fall-back.
//! If a comparison panics, or is no total order, the slice still holds each element once.

mod common;
mod stable;
mod unstable;

use crate::cmp::Ordering;

impl<T> [T] {
    /// Sorts in ascending order, keeping equal elements in their order.
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        stable::sort(self, &mut T::lt)
    }

    /// Sorts by `compare`, keeping equal elements in their order.
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        stable::sort(self, &mut |a: &T, b: &T| matches!(compare(a, b), Ordering::Less))
    }

    /// Sorts by the key `f`, keeping equal elements in their order.
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        stable::sort(self, &mut |a: &T, b: &T| K::lt(&f(a), &f(b)))
    }

    /// `sort_by_key` that calls `f` once for each element.
    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) {
        if self.len() < 2 {
            return;
        }
        let mut order: Vec<(K, usize)> = self.iter().map(f).zip(0usize..).collect();
        order.sort_unstable();
        // Follows each cycle of the permutation; a position that is done names itself.
        for start in 0..order.len() {
            let mut position = start;
            loop {
                let source = crate::mem::replace(&mut order[position].1, position);
                if source == start {
                    break;
                }
                self.swap(position, source);
                position = source;
            }
        }
    }

    /// Sorts in ascending order, without allocating; equal elements may change places.
    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        unstable::sort(self, &mut T::lt)
    }

    /// Sorts by `compare`; equal elements may change places.
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        unstable::sort(self, &mut |a: &T, b: &T| matches!(compare(a, b), Ordering::Less))
    }

    /// Sorts by the key `f`; equal elements may change places.
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        unstable::sort(self, &mut |a: &T, b: &T| K::lt(&f(a), &f(b)))
    }

    /// Puts at `index` the element that sorting would, with none greater before it and none less after.
    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T])
    where
        T: Ord,
    {
        unstable::select(self, index, &mut T::lt)
    }

    /// `select_nth_unstable` by `compare`.
    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
        &mut self,
        index: usize,
        mut compare: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        unstable::select(self, index, &mut |a: &T, b: &T| matches!(compare(a, b), Ordering::Less))
    }

    /// `select_nth_unstable` by the key `f`.
    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
        &mut self,
        index: usize,
        mut f: F,
    ) -> (&mut [T], &mut T, &mut [T]) {
        unstable::select(self, index, &mut |a: &T, b: &T| K::lt(&f(a), &f(b)))
    }
}
