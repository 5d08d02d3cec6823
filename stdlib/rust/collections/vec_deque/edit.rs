//! Changes to a queue away from its ends.

use super::VecDeque;
use crate::mem::MaybeUninit;
use crate::{intrinsics, ptr};

/// Drops a run of elements, even while another run's destructor unwinds.
pub(super) struct DropRun<T>(pub *mut [T]);

impl<T> Drop for DropRun<T> {
    fn drop(&mut self) {
        unsafe { intrinsics::drop_in_place(self.0) }
    }
}

impl<T> VecDeque<T> {
    /// Moves `count` elements from index `from` to index `to`, in as few copies as the ring allows.
    pub(super) unsafe fn shift(&mut self, mut from: usize, mut to: usize, mut count: usize) {
        let capacity = self.capacity();
        while count > 0 {
            if to <= from {
                let (source, target) = (self.slot(from), self.slot(to));
                let run = count.min(capacity - source.max(target));
                intrinsics::copy(self.at_slot(source), self.at_slot(target), run);
                (from, to, count) = (from + run, to + run, count - run);
            } else {
                let (source_end, target_end) = (self.slot(from + count - 1) + 1, self.slot(to + count - 1) + 1);
                let run = count.min(source_end.min(target_end));
                intrinsics::copy(self.at_slot(source_end - run), self.at_slot(target_end - run), run);
                count -= run;
            }
        }
    }

    /// Closes a gap of `gap` slots that has `before` elements in front of it and `after` behind.
    pub(super) unsafe fn close_gap(&mut self, before: usize, gap: usize, after: usize) {
        if after < before {
            self.shift(before + gap, before, after);
        } else {
            self.shift(0, gap, before);
            self.head = self.slot(gap);
        }
        self.len = before + after;
    }

    /// Exchanges two elements.
    pub fn swap(&mut self, i: usize, j: usize) {
        assert!(i < self.len());
        assert!(j < self.len());
        unsafe { ptr::swap(self.at(i), self.at(j)) }
    }

    /// Drops all but the first `len` elements.
    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let (first, second) = self.runs(len..self.len);
            self.len = len;
            let _runs = (DropRun(first), DropRun(second));
        }
    }

    /// Drops every element.
    pub fn clear(&mut self) {
        self.truncate(0);
        self.head = 0;
    }

    /// Removes an element, and puts the first in its place.
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, 0);
        self.pop_front()
    }

    /// Removes an element, and puts the last in its place.
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, self.len - 1);
        self.pop_back()
    }

    /// Inserts an element, moving those on the nearer side.
    pub fn insert(&mut self, index: usize, value: T) {
        let _ = self.insert_mut(index, value);
    }

    /// Like `insert`, and gives a reference to the element.
    #[must_use = "if you don't need a reference to the value, use `VecDeque::insert` instead"]
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        assert!(index <= self.len, "index out of bounds");
        self.reserve(1);
        unsafe {
            if self.len - index < index {
                self.shift(index, index + 1, self.len - index);
            } else {
                self.head = self.slot(self.capacity() - 1);
                self.shift(1, 0, index);
            }
            self.len += 1;
            intrinsics::write(self.at(index), value);
            &mut *self.at(index)
        }
    }

    /// Removes an element, moving those on the nearer side.
    pub fn remove(&mut self, index: usize) -> Option<T> {
        unsafe {
            let removed = intrinsics::read(self.get(index)?);
            self.close_gap(index, 1, self.len - index - 1);
            Some(removed)
        }
    }

    /// Moves the elements from index `at` on into a new queue.
    #[must_use = "use `.truncate()` if you don't need the other half"]
    pub fn split_off(&mut self, at: usize) -> VecDeque<T> {
        assert!(at <= self.len, "`at` out of bounds");
        let mut tail = VecDeque::with_capacity(self.len - at);
        tail.extend(self.drain(at..));
        tail
    }

    /// Moves every element of `other` to the back of this queue.
    pub fn append(&mut self, other: &mut VecDeque<T>) {
        self.extend(other.drain(..))
    }

    /// Keeps only the elements that `f` accepts.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.retain_mut(|element| f(element))
    }

    /// Like `retain`, but `f` may change the elements.
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let mut kept = 0;
        for index in 0..self.len {
            if f(unsafe { &mut *self.at(index) }) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept);
    }

    /// Shortens the queue, or lengthens it with what `generator` gives.
    pub fn resize_with(&mut self, new_len: usize, generator: impl FnMut() -> T) {
        self.truncate(new_len);
        self.extend(crate::iter::repeat_with(generator).take(new_len - self.len))
    }

    /// Shortens the queue, or lengthens it with clones of `value`.
    pub fn resize(&mut self, new_len: usize, value: T)
    where
        T: Clone,
    {
        self.truncate(new_len);
        self.extend(crate::iter::repeat_n(value, new_len - self.len))
    }

    /// Rearranges the memory so that the elements are one slice, and gives it.
    pub fn make_contiguous(&mut self) -> &mut [T] {
        let before_wrap = self.capacity() - self.head;
        if self.len > before_wrap {
            // Bring the two runs together, then exchange them.
            let after_wrap = self.len - before_wrap;
            unsafe {
                intrinsics::copy(self.at_slot(self.head), self.at_slot(after_wrap), before_wrap);
                (*intrinsics::slice_from_parts(self.at_slot(0) as *const MaybeUninit<T>, self.len))
                    .rotate_left(after_wrap);
            }
            self.head = 0;
        }
        self.as_mut_slices().0
    }

    /// Moves the first `n` elements to the back.
    pub fn rotate_left(&mut self, n: usize) {
        assert!(n <= self.len());
        if n > self.len - n {
            return self.rotate_right(self.len - n);
        }
        for _ in 0..n {
            unsafe { intrinsics::copy(self.at(0), self.at(self.len), 1) };
            self.head = self.slot(1);
        }
    }

    /// Moves the last `n` elements to the front.
    pub fn rotate_right(&mut self, n: usize) {
        assert!(n <= self.len());
        if n > self.len - n {
            return self.rotate_left(self.len - n);
        }
        for _ in 0..n {
            self.head = self.slot(self.capacity() - 1);
            unsafe { intrinsics::copy(self.at(self.len), self.at(0), 1) };
        }
    }
}
