//! Iteration over arrays.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{drop_in_place, offset, read, slice_from_parts, write};
use crate::iter::FusedIterator;
use crate::mem::MaybeUninit;
use crate::slice::{Iter, IterMut};

/// An iterator that moves the elements out of an array.
pub struct IntoIter<T, const N: usize> {
    /// Only the elements from `start` to `end` are still there.
    array: MaybeUninit<[T; N]>,
    start: usize,
    end: usize,
}

impl<T, const N: usize> IntoIter<T, N> {
    pub(super) fn over(array: [T; N]) -> Self {
        IntoIter { array: MaybeUninit::new(array), start: 0, end: N }
    }

    /// The iterator over the elements of `array`.
    #[deprecated(since = "1.59.0", note = "use `IntoIterator::into_iter` instead")]
    pub fn new(array: [T; N]) -> Self {
        IntoIter::over(array)
    }

    /// The elements that are left.
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*slice_from_parts(offset(&raw const self.array as *const T, self.start), self.end - self.start) }
    }

    /// The elements that are left, to change.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *slice_from_parts(offset(&raw mut self.array as *const T, self.start), self.end - self.start) }
    }
}

impl<T, const N: usize> Iterator for IntoIter<T, N> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.start;
        if index == self.end {
            return None;
        }
        self.start = index + 1;
        Some(unsafe { read(offset(&raw const self.array as *const T, index)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.end - self.start, Some(self.end - self.start))
    }

    fn __is_counted() -> bool {
        true
    }
}

impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<T> {
        if self.start == self.end {
            return None;
        }
        self.end -= 1;
        Some(unsafe { read(offset(&raw const self.array as *const T, self.end)) })
    }
}

impl<T, const N: usize> ExactSizeIterator for IntoIter<T, N> {}
impl<T, const N: usize> FusedIterator for IntoIter<T, N> {}

impl<T, const N: usize> Drop for IntoIter<T, N> {
    fn drop(&mut self) {
        if crate::intrinsics::needs_drop::<T>() {
            unsafe { drop_in_place(self.as_mut_slice() as *mut [T]) }
        }
    }
}

impl<T, const N: usize> Default for IntoIter<T, N> {
    fn default() -> Self {
        IntoIter { array: MaybeUninit::uninit(), start: 0, end: 0 }
    }
}

impl<T: Clone, const N: usize> Clone for IntoIter<T, N> {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        for element in self.as_slice() {
            unsafe { write(offset(&raw mut copy.array as *mut T, copy.end), element.clone()) };
            copy.end += 1;
        }
        copy
    }
}

impl<T: Debug, const N: usize> Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}

impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;

    fn into_iter(self) -> IntoIter<T, N> {
        IntoIter::over(self)
    }
}

impl<'a, T, const N: usize> IntoIterator for &'a [T; N] {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T, const N: usize> IntoIterator for &'a mut [T; N] {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
