//! A queue with two ends, in a ring buffer.

mod edit;
mod iter;
mod traits;

pub use self::iter::{Drain, IntoIter, Iter, IterMut};

use super::TryReserveError;
use crate::alloc::raw::capacity_overflow;
use crate::cmp::Ordering;
use crate::intrinsics::{self, slice_from_parts};
use crate::ops::Range;

/// A sequence that grows and shrinks at both ends in constant time.
pub struct VecDeque<T> {
    /// The slot of the first element.
    head: usize,
    len: usize,
    /// Its length stays 0: it only owns the memory.
    storage: Vec<T>,
}

impl<T> VecDeque<T> {
    /// An empty queue.
    #[must_use]
    pub const fn new() -> VecDeque<T> {
        VecDeque { head: 0, len: 0, storage: Vec::new() }
    }

    /// An empty queue with room for `capacity` elements.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> VecDeque<T> {
        VecDeque { head: 0, len: 0, storage: Vec::with_capacity(capacity) }
    }

    /// The slot that is `index` places after the head; `index` is at most the capacity.
    fn slot(&self, index: usize) -> usize {
        let before_wrap = self.storage.capacity() - self.head;
        if index < before_wrap {
            self.head + index
        } else {
            index - before_wrap
        }
    }

    fn at_slot(&self, slot: usize) -> *mut T {
        unsafe { intrinsics::offset(self.storage.as_ptr() as *mut T, slot) }
    }

    fn at(&self, index: usize) -> *mut T {
        self.at_slot(self.slot(index))
    }

    /// The one or two runs of memory that hold a range of elements.
    fn runs(&self, range: Range<usize>) -> (*mut [T], *mut [T]) {
        let (start, len) = (self.slot(range.start), range.end - range.start);
        let first_len = len.min(self.capacity() - start);
        (slice_from_parts(self.at_slot(start), first_len), slice_from_parts(self.at_slot(0), len - first_len))
    }

    /// Mends the ring after the storage has grown from `old_capacity`.
    fn unwrap_after_growth(&mut self, old_capacity: usize) {
        let (before_wrap, capacity) = (old_capacity - self.head, self.capacity());
        if self.len <= before_wrap {
            return;
        }
        let after_wrap = self.len - before_wrap;
        unsafe {
            if after_wrap < before_wrap && after_wrap <= capacity - old_capacity {
                intrinsics::copy_nonoverlapping(self.at_slot(0), self.at_slot(old_capacity), after_wrap);
            } else {
                intrinsics::copy(self.at_slot(self.head), self.at_slot(capacity - before_wrap), before_wrap);
                self.head = capacity - before_wrap;
            }
        }
    }

    fn resize_storage<R>(&mut self, additional: usize, resize: impl FnOnce(&mut Vec<T>, usize) -> R) -> R {
        let old_capacity = self.capacity();
        let result = resize(&mut self.storage, self.len.saturating_add(additional));
        if self.capacity() != old_capacity {
            self.unwrap_after_growth(old_capacity);
        }
        result
    }

    /// How many elements fit without growing.
    pub fn capacity(&self) -> usize {
        self.storage.capacity()
    }

    /// Makes room for at least `additional` more elements.
    #[inline(never)]
    pub fn reserve(&mut self, additional: usize) {
        if additional > usize::MAX - self.len {
            capacity_overflow()
        }
        self.resize_storage(additional, Vec::reserve)
    }

    /// Makes room for `additional` more elements, and no more than that.
    pub fn reserve_exact(&mut self, additional: usize) {
        self.resize_storage(additional, Vec::reserve_exact)
    }

    /// Like `reserve`, but failure is an error.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.resize_storage(additional, Vec::try_reserve)
    }

    /// Like `reserve_exact`, but failure is an error.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.resize_storage(additional, Vec::try_reserve_exact)
    }

    /// Gives back as much memory as possible.
    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0)
    }

    /// Gives back memory, but keeps room for `min_capacity` elements.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        if min_capacity.max(self.len) < self.capacity() {
            let mut elements = Vec::from(crate::mem::take(self));
            elements.shrink_to(min_capacity);
            *self = VecDeque::from(elements);
        }
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The element that is `index` places from the front.
    pub fn get(&self, index: usize) -> Option<&T> {
        if index < self.len {
            Some(unsafe { &*self.at(index) })
        } else {
            None
        }
    }

    /// The element that is `index` places from the front, mutably.
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        if index < self.len {
            Some(unsafe { &mut *self.at(index) })
        } else {
            None
        }
    }

    /// The first element.
    pub fn front(&self) -> Option<&T> {
        self.get(0)
    }

    /// The first element, mutably.
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.get_mut(0)
    }

    /// The last element.
    pub fn back(&self) -> Option<&T> {
        self.get(self.len.wrapping_sub(1))
    }

    /// The last element, mutably.
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.get_mut(self.len.wrapping_sub(1))
    }

    /// The elements in order, as two slices.
    pub fn as_slices(&self) -> (&[T], &[T]) {
        let (first, second) = self.runs(0..self.len);
        unsafe { (&*first, &*second) }
    }

    /// The elements in order, as two mutable slices.
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) {
        let (first, second) = self.runs(0..self.len);
        unsafe { (&mut *first, &mut *second) }
    }

    /// Adds an element at the front.
    pub fn push_front(&mut self, value: T) {
        let _ = self.push_front_mut(value);
    }

    /// Adds an element at the front, and gives a reference to it.
    #[must_use = "if you don't need a reference to the value, use `VecDeque::push_front` instead"]
    pub fn push_front_mut(&mut self, value: T) -> &mut T {
        if self.len == self.capacity() {
            self.reserve(1);
        }
        self.head = if self.head == 0 { self.capacity() - 1 } else { self.head - 1 };
        self.len += 1;
        let place = self.at_slot(self.head);
        unsafe {
            intrinsics::write(place, value);
            &mut *place
        }
    }

    /// Adds an element at the back.
    pub fn push_back(&mut self, value: T) {
        let _ = self.push_back_mut(value);
    }

    /// Adds an element at the back, and gives a reference to it.
    #[must_use = "if you don't need a reference to the value, use `VecDeque::push_back` instead"]
    pub fn push_back_mut(&mut self, value: T) -> &mut T {
        if self.len == self.capacity() {
            self.reserve(1);
        }
        let place = self.at(self.len);
        self.len += 1;
        unsafe {
            intrinsics::write(place, value);
            &mut *place
        }
    }

    /// Removes and gives the first element.
    pub fn pop_front(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        let place = self.at_slot(self.head);
        self.head = self.slot(1);
        self.len -= 1;
        Some(unsafe { intrinsics::read(place) })
    }

    /// Removes and gives the last element.
    pub fn pop_back(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(unsafe { intrinsics::read(self.at(self.len)) })
    }

    /// Removes and gives the first element, if `predicate` accepts it.
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) {
            self.pop_front()
        } else {
            None
        }
    }

    /// Removes and gives the last element, if `predicate` accepts it.
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) {
            self.pop_back()
        } else {
            None
        }
    }

    /// Whether some element equals `x`.
    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq<T>,
    {
        let (first, second) = self.as_slices();
        first.contains(x) || second.contains(x)
    }

    /// Searches a sorted queue: the index of `x`, or where it would go.
    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| element.cmp(x))
    }

    /// Like `binary_search`, with `f` saying how an element compares with the target.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        let (first, second) = self.as_slices();
        match second.first().map(&mut f) {
            Some(Ordering::Equal) => Ok(first.len()),
            Some(Ordering::Less) => {
                second.binary_search_by(f).map(|at| at + first.len()).map_err(|at| at + first.len())
            }
            _ => first.binary_search_by(f),
        }
    }

    /// Like `binary_search`, comparing the keys that `f` extracts.
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        self.binary_search_by(|element| f(element).cmp(b))
    }

    /// The index of the first element that `pred` rejects, if all that it accepts come first.
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(index) | Err(index)) =
            self.binary_search_by(|element| if pred(element) { Ordering::Less } else { Ordering::Greater });
        index
    }
}

#[rsi_may_dangle]
impl<T> Drop for VecDeque<T> {
    fn drop(&mut self) {
        self.truncate(0);
    }
}
