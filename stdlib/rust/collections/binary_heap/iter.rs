//! Iteration over a heap, in no order that it promises.

use super::BinaryHeap;
use crate::fmt::{self, Debug};
use crate::{slice, vec};

impl<T> BinaryHeap<T> {
    /// An iterator over the elements, in no particular order.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.data.iter() }
    }

    /// Empties the heap, and gives its elements through an iterator, in no particular order.
    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain { inner: self.data.drain(..) }
    }
}

/// An iterator over the elements of a `BinaryHeap`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> {
    inner: slice::Iter<'a, T>,
}

/// An iterator that owns the elements of a `BinaryHeap`.
#[derive(Clone)]
pub struct IntoIter<T> {
    inner: vec::IntoIter<T>,
}

/// An iterator that takes the elements out of a `BinaryHeap`.
#[derive(Debug)]
pub struct Drain<'a, T: 'a> {
    inner: vec::Drain<'a, T>,
}

projecting_iterator!(['a, T] Iter<'a, T>, &'a T, |element| element, with ExactSize DoubleEnded Clone Default);
projecting_iterator!([T] IntoIter<T>, T, |element| element, with ExactSize DoubleEnded Default);
projecting_iterator!(['a, T] Drain<'a, T>, T, |element| element, with ExactSize DoubleEnded);
iterate_reference!(['a, T] &'a BinaryHeap<T>, Iter<'a, T>, &'a T, iter);
debug_as_list!([T: Debug] BinaryHeap<T>, |this| this.iter(););

impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.inner, f)
    }
}

impl<T: Debug> Debug for IntoIter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.inner, f)
    }
}

impl<T> IntoIterator for BinaryHeap<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.data.into_iter() }
    }
}
