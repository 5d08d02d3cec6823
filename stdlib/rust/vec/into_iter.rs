//! Moving the elements out of a vector.

use super::buffer::Buffer;
use super::Vec;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{drop_in_place, forget, needs_drop, offset, read, slice_from_parts};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::slice::{Iter, IterMut};

/// An iterator that moves the elements out of a vector.
pub struct IntoIter<T> {
    buffer: Buffer<T>,
    /// Only the elements from `start` to `end` are still there.
    start: usize,
    end: usize,
    elements: PhantomData<T>,
}

unsafe impl<T: Send> Send for IntoIter<T> {}
unsafe impl<T: Sync> Sync for IntoIter<T> {}

impl<T> IntoIterator for Vec<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        let iter = IntoIter { buffer: unsafe { read(&self.buffer) }, start: 0, end: self.len, elements: PhantomData };
        forget(self);
        iter
    }
}

impl<'a, T> IntoIterator for &'a Vec<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.as_slice().iter()
    }
}

impl<'a, T> IntoIterator for &'a mut Vec<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.as_mut_slice().iter_mut()
    }
}

impl<T> IntoIter<T> {
    fn span(&self, start: usize, end: usize) -> *mut [T] {
        unsafe { slice_from_parts(offset(self.buffer.data.pointer, start), end - start) }
    }

    /// The elements that are left.
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.span(self.start, self.end) }
    }

    /// The elements that are left, to change.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *self.span(self.start, self.end) }
    }
}

impl<T> Iterator for IntoIter<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.start;
        if index == self.end {
            return None;
        }
        self.start = index + 1;
        Some(unsafe { read(offset(self.buffer.data.pointer, index)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.end - self.start, Some(self.end - self.start))
    }

    fn __is_counted() -> bool {
        true
    }

    fn count(self) -> usize {
        self.end - self.start
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        let start = self.start;
        self.start += Ord::min(n, self.end - start);
        unsafe { drop_in_place(self.span(start, self.start)) };
        self.next()
    }
}

impl<T> DoubleEndedIterator for IntoIter<T> {
    fn next_back(&mut self) -> Option<T> {
        if self.start == self.end {
            return None;
        }
        self.end -= 1;
        Some(unsafe { read(offset(self.buffer.data.pointer, self.end)) })
    }

    fn nth_back(&mut self, n: usize) -> Option<T> {
        let end = self.end;
        self.end -= Ord::min(n, end - self.start);
        unsafe { drop_in_place(self.span(self.end, end)) };
        self.next_back()
    }
}

impl<T> ExactSizeIterator for IntoIter<T> {}
impl<T> FusedIterator for IntoIter<T> {}

#[rsi_may_dangle]
impl<T> Drop for IntoIter<T> {
    fn drop(&mut self) {
        if needs_drop::<T>() {
            unsafe { drop_in_place(self.span(self.start, self.end)) }
        }
    }
}

impl<T> AsRef<[T]> for IntoIter<T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T> Default for IntoIter<T> {
    fn default() -> Self {
        Vec::<T>::new().into_iter()
    }
}

impl<T: Clone> Clone for IntoIter<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec().into_iter()
    }
}

impl<T: Debug> Debug for IntoIter<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}
