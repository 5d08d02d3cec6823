//! Rearranging and overwriting a slice's elements in place.

use super::resolve_range;
use crate::intrinsics::{copy, copy_nonoverlapping, is_copy, offset, read, size_of, write, write_bytes};
use crate::mem::MaybeUninit;
use crate::ops::{Range, RangeBounds};

/// A rotation whose shorter side fits in this many bytes goes through the stack.
const ROTATION_BUFFER: usize = 256;

pub(super) const unsafe fn exchange<T>(a: *mut T, b: *mut T) {
    let held = read(a);
    write(a, read(b));
    write(b, held);
}

#[cold]
#[track_caller]
const fn unequal_lengths(source: usize, target: usize) -> ! {
    panic!("copy_from_slice: source slice length ({source}) does not match destination slice length ({target})")
}

impl<T> [T] {
    /// Exchanges the elements at `a` and `b`.
    #[track_caller]
    pub const fn swap(&mut self, a: usize, b: usize) {
        unsafe { exchange(&raw mut self[a], &raw mut self[b]) }
    }

    /// Puts the elements in the opposite order.
    pub const fn reverse(&mut self) {
        let len = self.len();
        let data = self.as_mut_ptr();
        let half = len / 2;
        let mut index = 0usize;
        while index < half {
            unsafe { exchange(offset(data, index), offset(data, len - 1 - index)) };
            index += 1;
        }
    }

    /// Moves the first `mid` elements to the end.
    pub const fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        if mid == 0 || mid == self.len() || size_of::<T>() == 0 {
            return;
        }
        let (left, right) = (mid * size_of::<T>(), (self.len() - mid) * size_of::<T>());
        if left <= ROTATION_BUFFER || right <= ROTATION_BUFFER {
            return unsafe { rotate_bytes(self.as_mut_ptr() as *mut u8, left, right) };
        }
        let (front, back) = self.split_at_mut(mid);
        front.reverse();
        back.reverse();
        self.reverse();
    }

    /// Moves the last `k` elements to the start.
    pub const fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        self.rotate_left(self.len() - k)
    }

    /// Sets every element to a clone of `value`.
    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        let (data, len) = (self.as_mut_ptr(), self.len());
        if is_copy::<T>() {
            return unsafe { fill_with_copies(data, len, &value) };
        }
        if let Some((last, others)) = self.split_last_mut() {
            for element in others {
                element.clone_from(&value);
            }
            *last = value;
        }
    }

    /// Sets each element to what `f` gives.
    pub fn fill_with<F: FnMut() -> T>(&mut self, mut f: F) {
        for element in self {
            *element = f();
        }
    }

    /// Overwrites the elements with clones of those of `src`, which has the same length.
    #[track_caller]
    pub fn clone_from_slice(&mut self, src: &[T])
    where
        T: Clone,
    {
        if is_copy::<T>() {
            return unsafe { self.overwrite(src) };
        }
        assert!(self.len() == src.len(), "destination and source slices have different lengths");
        for (target, source) in self.iter_mut().zip(src) {
            target.clone_from(source);
        }
    }

    /// Overwrites the elements with those of `src`, which has the same length.
    #[track_caller]
    pub const fn copy_from_slice(&mut self, src: &[T])
    where
        T: Copy,
    {
        unsafe { self.overwrite(src) }
    }

    #[track_caller]
    const unsafe fn overwrite(&mut self, src: &[T]) {
        if self.len() != src.len() {
            unequal_lengths(src.len(), self.len())
        }
        copy_nonoverlapping(src.as_ptr(), self.as_mut_ptr(), src.len())
    }

    /// Copies the elements in `src` to the position `dest`; the two may overlap.
    #[track_caller]
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize)
    where
        T: Copy,
    {
        let Range { start, end } = resolve_range(src, self.len());
        assert!(dest <= self.len() - (end - start), "dest is out of bounds");
        let data = self.as_mut_ptr();
        unsafe { copy(offset(data, start), offset(data, dest), end - start) }
    }

    /// Exchanges all elements with those of `other`, which has the same length.
    #[track_caller]
    pub const fn swap_with_slice(&mut self, other: &mut [T]) {
        assert!(self.len() == other.len(), "destination and source slices have different lengths");
        unsafe { crate::ptr::swap_nonoverlapping(self.as_mut_ptr(), other.as_mut_ptr(), self.len()) }
    }
}

/// Writes `count` bitwise copies of `value`.
pub(crate) unsafe fn fill_with_copies<T>(data: *mut T, count: usize, value: &T) {
    if size_of::<T>() == 0 {
        return;
    }
    if size_of::<T>() == 1 {
        return write_bytes(data, *(value as *const T as *const u8), count);
    }
    let mut index = 0usize;
    while index < count {
        write(offset(data, index), read(value));
        index += 1;
    }
}

const unsafe fn rotate_bytes(data: *mut u8, left: usize, right: usize) {
    let mut buffer = MaybeUninit::<[u8; ROTATION_BUFFER]>::uninit();
    let held = buffer.as_mut_ptr() as *mut u8;
    if left <= right {
        copy_nonoverlapping(data, held, left);
        copy(offset(data, left), data, right);
        copy_nonoverlapping(held, offset(data, right), left);
    } else {
        copy_nonoverlapping(offset(data, left), held, right);
        copy(data, offset(data, right), left);
        copy_nonoverlapping(held, data, right);
    }
}
