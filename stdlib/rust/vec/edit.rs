//! Adding and removing a vector's elements.

use super::Vec;
use crate::intrinsics::{
    copy, copy_nonoverlapping, drop_in_place, is_copy, needs_drop, offset, read, size_of, slice_from_parts, write,
};
use crate::ops::{Range, RangeBounds};
use crate::slice::{fill_with_copies, resolve_range};

#[cold]
#[inline(never)]
#[track_caller]
fn bad_index(what: &str, index: usize, relation: &str, len: usize) -> ! {
    panic!("{what} index (is {index}) should be {relation} len (is {len})")
}

/// A pass that keeps some elements. Dropping it closes the gap between the kept and the unseen, also during a panic.
pub(super) struct Sieve<'a, T> {
    pub vector: &'a mut Vec<T>,
    /// The next element to look at; those kept so far are the vector's first `len`.
    pub next: usize,
    pub old_len: usize,
}

impl<'a, T> Sieve<'a, T> {
    pub fn new(vector: &'a mut Vec<T>, start: usize) -> Self {
        let old_len = vector.len;
        vector.len = start;
        Sieve { vector, next: start, old_len }
    }

    pub unsafe fn current(&self) -> *mut T {
        self.vector.slot(self.next)
    }

    pub unsafe fn keep(&mut self) {
        write(self.vector.slot(self.vector.len), read(self.current()));
        self.vector.len += 1;
        self.next += 1;
    }

    pub unsafe fn take(&mut self) -> T {
        let element = read(self.current());
        self.next += 1;
        element
    }
}

impl<T> Drop for Sieve<'_, T> {
    fn drop(&mut self) {
        let unseen = self.old_len - self.next;
        if self.next != self.vector.len {
            unsafe { copy(self.current(), self.vector.slot(self.vector.len), unseen) }
        }
        self.vector.len += unseen;
    }
}

impl<T> Vec<T> {
    /// Adds an element at the end.
    pub fn push(&mut self, value: T) {
        let len = self.len;
        if len == if size_of::<T>() == 0 { usize::MAX } else { self.buffer.capacity.0 } {
            self.buffer.grow(len, 1);
        }
        unsafe { write(offset(self.buffer.data.pointer as *mut T, len), value) };
        self.len = len + 1;
    }

    /// Adds an element at the end, and borrows it there.
    #[must_use = "if you don't need a reference to the value, use `Vec::push` instead"]
    pub fn push_mut(&mut self, value: T) -> &mut T {
        self.push(value);
        unsafe { &mut *self.slot(self.len - 1) }
    }

    /// Removes the last element.
    pub fn pop(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(unsafe { read(offset(self.buffer.data.pointer, self.len)) })
    }

    /// Removes the last element if `predicate` accepts it.
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) {
            self.pop()
        } else {
            None
        }
    }

    /// Adds an element at `index`, moving the later ones up.
    #[track_caller]
    pub fn insert(&mut self, index: usize, element: T) {
        let len = self.len;
        if index > len {
            bad_index("insertion", index, "<=", len)
        }
        self.reserve(1);
        unsafe {
            copy(self.slot(index), self.slot(index + 1), len - index);
            write(self.slot(index), element);
        }
        self.len = len + 1;
    }

    /// Adds an element at `index`, and borrows it there.
    #[must_use = "if you don't need a reference to the value, use `Vec::insert` instead"]
    #[track_caller]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        unsafe { &mut *self.slot(index) }
    }

    /// Removes the element at `index`, moving the later ones down.
    #[track_caller]
    pub fn remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("removal", index, "<", self.len)
        }
        self.len -= 1;
        unsafe {
            let element = read(self.slot(index));
            copy(self.slot(index + 1), self.slot(index), self.len - index);
            element
        }
    }

    /// Removes the element at `index`, and puts the last one in its place.
    #[track_caller]
    pub fn swap_remove(&mut self, index: usize) -> T {
        if index >= self.len {
            bad_index("swap_remove", index, "<", self.len)
        }
        self.len -= 1;
        unsafe {
            let element = read(self.slot(index));
            write(self.slot(index), read(self.slot(self.len)));
            element
        }
    }

    /// Drops the elements after the first `len`.
    pub fn truncate(&mut self, len: usize) {
        let old_len = self.len;
        if len < old_len {
            self.len = len;
            if needs_drop::<T>() {
                unsafe { drop_in_place(slice_from_parts(self.slot(len), old_len - len)) }
            }
        }
    }

    /// Drops all elements, and keeps the memory.
    pub fn clear(&mut self) {
        self.truncate(0)
    }

    /// Moves all elements of `other` to the end of this vector.
    pub fn append(&mut self, other: &mut Self) {
        unsafe { self.append_raw(other.as_ptr(), other.len) };
        other.len = 0;
    }

    /// Adds bitwise copies of the `count` elements at `source`.
    pub(crate) unsafe fn append_raw(&mut self, source: *const T, count: usize) {
        self.reserve(count);
        copy_nonoverlapping(source, offset(self.buffer.data.pointer as *mut T, self.len), count);
        self.len += count;
    }

    /// Moves the elements from `at` on into a new vector.
    #[must_use = "use `.truncate()` if you don't need the other half"]
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> Self {
        if at > self.len {
            bad_index("`at` split", at, "<=", self.len)
        }
        let mut tail = Vec::<T>::with_capacity(self.len - at);
        unsafe { tail.append_raw(self.slot(at), self.len - at) };
        self.len = at;
        tail
    }

    /// Keeps only the elements that `f` accepts.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.retain_mut(|element| f(element))
    }

    /// Keeps only the elements that `f` accepts, and lets it change them.
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let mut sieve = Sieve::new(self, 0);
        while sieve.next < sieve.old_len {
            unsafe {
                if f(&mut *sieve.current()) {
                    sieve.keep()
                } else {
                    drop(sieve.take())
                }
            }
        }
    }

    /// Removes each element that equals the one before.
    pub fn dedup(&mut self)
    where
        T: PartialEq,
    {
        self.dedup_by(|a, b| *a == *b)
    }

    /// Removes each element whose key equals that of the one before.
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b))
    }

    /// Removes each element that `same_bucket` accepts with the last one kept.
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same_bucket: F) {
        if self.len < 2 {
            return;
        }
        let mut sieve = Sieve::new(self, 1);
        while sieve.next < sieve.old_len {
            unsafe {
                let previous = sieve.vector.slot(sieve.vector.len - 1);
                if same_bucket(&mut *sieve.current(), &mut *previous) {
                    drop(sieve.take())
                } else {
                    sieve.keep()
                }
            }
        }
    }

    /// Sets the length, filling new places with what `f` gives.
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, f: F) {
        if new_len <= self.len {
            return self.truncate(new_len);
        }
        self.extend_counted(crate::iter::repeat_with(f).take(new_len - self.len))
    }
}

impl<T: Clone> Vec<T> {
    /// Sets the length, filling new places with clones of `value`.
    pub fn resize(&mut self, new_len: usize, value: T) {
        if new_len <= self.len {
            return self.truncate(new_len);
        }
        let added = new_len - self.len;
        if is_copy::<T>() {
            self.reserve(added);
            unsafe { fill_with_copies(self.slot(self.len), added, &value) };
            self.len = new_len;
        } else {
            self.extend_counted(crate::iter::repeat_n(value, added))
        }
    }

    /// Adds clones of the elements of `other` at the end.
    pub fn extend_from_slice(&mut self, other: &[T]) {
        if is_copy::<T>() {
            unsafe { self.append_raw(other.as_ptr(), other.len()) }
        } else {
            self.extend_counted(other.iter().cloned())
        }
    }

    /// Adds clones of the vector's own elements in `src` at the end.
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let Range { start, end } = resolve_range(src, self.len);
        self.reserve(end - start);
        let source = unsafe { &*slice_from_parts(self.slot(start), end - start) };
        self.extend_from_slice(source)
    }
}
