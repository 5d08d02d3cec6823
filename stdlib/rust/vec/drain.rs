//! Taking a range of elements out of a vector. Until the iterator is dropped, the vector ends where the range starts.

use super::edit::Sieve;
use super::Vec;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{copy, drop_in_place, read};
use crate::iter::FusedIterator;
use crate::mem;
use crate::ops::{Range, RangeBounds};
use crate::ptr::NonNull;
use crate::slice::{self, resolve_range};

impl<T> Vec<T> {
    /// Removes the elements in `range`, and iterates over them.
    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let Range { start, end } = resolve_range(range, self.len);
        let iter = unsafe { slice::from_raw_parts(self.slot(start), end - start) }.iter();
        let len = mem::replace(&mut self.len, start) - end;
        Drain { iter, tail: Tail { vector: NonNull::from(self), start: end, len } }
    }

    /// Replaces the elements in `range` with those of `replace_with`, and iterates over the old ones.
    #[track_caller]
    pub fn splice<R: RangeBounds<usize>, I: IntoIterator<Item = T>>(
        &mut self,
        range: R,
        replace_with: I,
    ) -> Splice<'_, I::IntoIter> {
        Splice { drain: self.drain(range), replace_with: replace_with.into_iter() }
    }

    /// Iterates over the elements in `range` that `filter` accepts, removing each as it is reached.
    #[track_caller]
    pub fn extract_if<F: FnMut(&mut T) -> bool, R: RangeBounds<usize>>(
        &mut self,
        range: R,
        filter: F,
    ) -> ExtractIf<'_, T, F> {
        let Range { start, end } = resolve_range(range, self.len);
        ExtractIf { sieve: Sieve::new(self, start), end, filter }
    }
}

/// The elements after the range, which go back to the vector's end when this is dropped.
struct Tail<T> {
    vector: NonNull<Vec<T>>,
    start: usize,
    len: usize,
}

impl<T> Drop for Tail<T> {
    fn drop(&mut self) {
        unsafe {
            let vector = self.vector.as_mut();
            if self.start != vector.len {
                copy(vector.slot(self.start), vector.slot(vector.len), self.len);
            }
            vector.len += self.len;
        }
    }
}

/// The iterator of `Vec::drain`.
pub struct Drain<'a, T: 'a> {
    iter: slice::Iter<'a, T>,
    tail: Tail<T>,
}

unsafe impl<T: Sync> Sync for Drain<'_, T> {}
unsafe impl<T: Send> Send for Drain<'_, T> {}

impl<T> Drain<'_, T> {
    /// The elements that are left.
    pub fn as_slice(&self) -> &[T] {
        self.iter.as_slice()
    }

    fn drop_rest(&mut self) {
        unsafe { drop_in_place(mem::take(&mut self.iter).as_slice() as *const [T] as *mut [T]) }
    }
}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(unsafe { read(self.iter.next()?) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    fn __is_counted() -> bool {
        true
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> {
        Some(unsafe { read(self.iter.next_back()?) })
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}
impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        self.drop_rest()
    }
}

impl<T> AsRef<[T]> for Drain<'_, T> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T: Debug> Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_slice()).finish()
    }
}

/// The iterator of `Vec::splice`. The replacement goes in when it is dropped.
pub struct Splice<'a, I: Iterator + 'a> {
    drain: Drain<'a, I::Item>,
    replace_with: I,
}
crate::iter::debug_fields!(['a, I: Iterator<Item = T> + Debug, T: Debug] Splice<'a, I> { drain, replace_with });

impl<I: Iterator> Iterator for Splice<'_, I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.drain.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.drain.size_hint()
    }
}

impl<I: Iterator> DoubleEndedIterator for Splice<'_, I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.drain.next_back()
    }
}

impl<I: Iterator> ExactSizeIterator for Splice<'_, I> {}

impl<I: Iterator> Drop for Splice<'_, I> {
    fn drop(&mut self) {
        self.drain.drop_rest();
        let tail = &mut self.drain.tail;
        let vector = unsafe { tail.vector.as_mut() };
        while vector.len < tail.start {
            let Some(item) = self.replace_with.next() else { return };
            vector.push(item);
        }
        let mut overflow: Vec<I::Item> = self.replace_with.by_ref().collect();
        let used = tail.start + tail.len;
        if overflow.len > vector.capacity() - used {
            vector.buffer.grow(used, overflow.len);
        }
        unsafe { copy(vector.slot(tail.start), vector.slot(tail.start + overflow.len), tail.len) };
        tail.start += overflow.len;
        vector.append(&mut overflow);
    }
}

/// The iterator of `Vec::extract_if`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, T, F> {
    sieve: Sieve<'a, T>,
    end: usize,
    filter: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        while self.sieve.next < self.end {
            unsafe {
                if (self.filter)(&mut *self.sieve.current()) {
                    return Some(self.sieve.take());
                }
                self.sieve.keep();
            }
        }
        None
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.end - self.sieve.next))
    }
}

impl<T: Debug, F> Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let peek = (self.sieve.next < self.end).then(|| unsafe { &*self.sieve.current() });
        f.debug_struct("ExtractIf").field("peek", &peek).finish_non_exhaustive()
    }
}
