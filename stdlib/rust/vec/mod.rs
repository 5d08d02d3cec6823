//! `Vec`: a growable array on the heap.

mod buffer;
mod build;
mod drain;
mod edit;
mod into_iter;
mod traits;

#[doc(hidden)]
pub use build::{from_array, from_elem};
pub use drain::{Drain, ExtractIf, Splice};
pub use into_iter::IntoIter;

use crate::alloc::raw::TryReserveError;
use crate::intrinsics::{align_of, drop_in_place, needs_drop, offset, size_of, slice_from_parts};
use crate::marker::PhantomData;
use crate::mem::{ManuallyDrop, MaybeUninit};
use crate::ptr::NonNull;
use buffer::{Buffer, Capacity};

/// A growable array on the heap.
pub struct Vec<T> {
    buffer: Buffer<T>,
    len: usize,
    elements: PhantomData<T>,
}

unsafe impl<T: Send> Send for Vec<T> {}
unsafe impl<T: Sync> Sync for Vec<T> {}

#[rsi_may_dangle]
impl<T> Drop for Vec<T> {
    fn drop(&mut self) {
        if needs_drop::<T>() {
            unsafe { drop_in_place(slice_from_parts(self.buffer.data.pointer, self.len)) }
        }
    }
}

impl<T> Vec<T> {
    /// An empty vector, which allocates nothing yet.
    #[must_use]
    pub const fn new() -> Self {
        let data = NonNull { pointer: align_of::<T>() as *const T };
        Vec { buffer: Buffer { capacity: Capacity(0), data }, len: 0, elements: PhantomData }
    }

    /// An empty vector with room for `capacity` elements.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        Vec { buffer: Buffer::allocate(capacity), len: 0, elements: PhantomData }
    }

    /// The vector that owns this block, of which `length` elements are in use.
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Self {
        Vec { buffer: Buffer::from_parts(ptr, capacity), len: length, elements: PhantomData }
    }

    /// Gives up the block: its address, the length and the capacity.
    pub fn into_raw_parts(self) -> (*mut T, usize, usize) {
        let mut vector = ManuallyDrop::new(self);
        (vector.as_mut_ptr(), vector.len, vector.capacity())
    }

    /// The number of elements.
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no elements.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// How many elements fit without reallocating.
    pub const fn capacity(&self) -> usize {
        if size_of::<T>() == 0 {
            usize::MAX
        } else {
            self.buffer.capacity.0
        }
    }

    /// Makes room for at least `additional` more elements.
    pub fn reserve(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            self.buffer.grow(self.len, additional)
        }
    }

    /// Makes room for `additional` more elements, and no extra.
    pub fn reserve_exact(&mut self, additional: usize) {
        if let Err(error) = self.try_reserve_exact(additional) {
            error.raise()
        }
    }

    /// `reserve` that returns its failure.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        if additional > self.capacity() - self.len {
            self.buffer.try_grow(self.len, additional, false)
        } else {
            Ok(())
        }
    }

    /// `reserve_exact` that returns its failure.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        if additional > self.capacity() - self.len {
            self.buffer.try_grow(self.len, additional, true)
        } else {
            Ok(())
        }
    }

    /// Frees the room that is not in use.
    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0)
    }

    /// Frees the room beyond `min_capacity` that is not in use.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        let capacity = Ord::max(self.len, min_capacity);
        if capacity < self.buffer.capacity.0 {
            if let Err(error) = self.buffer.try_resize(capacity) {
                error.raise()
            }
        }
    }

    /// The elements as a boxed slice, with no spare room.
    pub fn into_boxed_slice(mut self) -> Box<[T]> {
        self.shrink_to(0);
        unsafe { Box::from_raw(self.leak() as *mut [T]) }
    }

    /// The elements as a slice that is never freed.
    pub fn leak<'a>(self) -> &'a mut [T] {
        let (data, len, _) = self.into_raw_parts();
        unsafe { &mut *slice_from_parts(data, len) }
    }

    /// All the elements, as a slice.
    pub const fn as_slice(&self) -> &[T] {
        unsafe { &*slice_from_parts(self.buffer.data.pointer, self.len) }
    }

    /// All the elements, as a mutable slice.
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *slice_from_parts(self.buffer.data.pointer, self.len) }
    }

    /// A pointer to the first element.
    pub const fn as_ptr(&self) -> *const T {
        self.buffer.data.pointer
    }

    /// A pointer to the first element, to write through.
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self.buffer.data.pointer as *mut T
    }

    /// Sets the length without touching any element.
    pub unsafe fn set_len(&mut self, new_len: usize) {
        self.len = new_len;
    }

    /// The room after the last element.
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        unsafe { &mut *slice_from_parts(self.slot(self.len) as *const MaybeUninit<T>, self.capacity() - self.len) }
    }

    unsafe fn slot(&self, index: usize) -> *mut T {
        offset(self.buffer.data.pointer as *mut T, index)
    }
}

impl<T, const N: usize> Vec<[T; N]> {
    /// The arrays' elements as one vector, in the same memory.
    pub fn into_flattened(self) -> Vec<T> {
        let (data, len, capacity) = self.into_raw_parts();
        let len = len.checked_mul(N).expect("vec len overflow");
        unsafe { Vec::from_raw_parts(data as *mut T, len, capacity.wrapping_mul(N)) }
    }
}
