//! The memory of a vector. Growing is not generic, and takes values: the vector's fields can then stay in registers.

use crate::alloc::raw::{self, capacity_overflow, TryReserveError, MAX_SIZE};
use crate::intrinsics::{align_of, mul_overflows, size_of};
use crate::ptr::NonNull;

/// No block holds more than `isize::MAX` elements, so enums over vectors find many niches here.
#[derive(Clone, Copy)]
#[cfg_attr(target_pointer_width = "64", rsi_valid_end(0x7fff_ffff_ffff_ffff))]
#[cfg_attr(target_pointer_width = "32", rsi_valid_end(0x7fff_ffff))]
pub(super) struct Capacity(pub usize);

/// Owns a block, but not the elements in it. With elements of no size, the capacity stays 0.
pub(super) struct Buffer<T> {
    pub capacity: Capacity,
    pub data: NonNull<T>,
}

impl<T: crate::panic::UnwindSafe> crate::panic::UnwindSafe for Buffer<T> {}

impl<T> Buffer<T> {
    pub const unsafe fn from_parts(data: *const T, capacity: usize) -> Self {
        Buffer { capacity: Capacity(if size_of::<T>() == 0 { 0 } else { capacity }), data: NonNull { pointer: data } }
    }

    pub fn allocate(capacity: usize) -> Self {
        unsafe { Self::from_parts(raw::allocate(Self::bytes(capacity), align_of::<T>()) as *const T, capacity) }
    }

    pub fn allocate_zeroed(capacity: usize) -> Self {
        unsafe { Self::from_parts(raw::allocate_zeroed(Self::bytes(capacity), align_of::<T>()) as *const T, capacity) }
    }

    fn bytes(capacity: usize) -> usize {
        if mul_overflows(capacity, size_of::<T>()) || capacity * size_of::<T>() > MAX_SIZE {
            capacity_overflow()
        }
        capacity * size_of::<T>()
    }

    /// Makes room for `additional` elements after the first `len`, at least doubling.
    pub fn grow(&mut self, len: usize, additional: usize) {
        let grown =
            grow(self.data.pointer as *mut u8, self.capacity.0, len, additional, size_of::<T>(), align_of::<T>());
        self.data.pointer = grown.0 as *const T;
        self.capacity.0 = grown.1;
    }

    pub fn try_grow(&mut self, len: usize, additional: usize, exact: bool) -> Result<(), TryReserveError> {
        let needed = needed_capacity(len, additional, size_of::<T>())?;
        self.try_resize(if exact { needed } else { amortised(self.capacity.0, needed, size_of::<T>()) })
    }

    pub fn try_resize(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        let data = resize(self.data.pointer as *mut u8, self.capacity.0, capacity, size_of::<T>(), align_of::<T>())?;
        self.data.pointer = data as *const T;
        self.capacity.0 = capacity;
        Ok(())
    }
}

#[rsi_may_dangle]
impl<T> Drop for Buffer<T> {
    fn drop(&mut self) {
        unsafe { raw::deallocate(self.data.pointer as *mut u8, self.capacity.0 * size_of::<T>(), align_of::<T>()) }
    }
}

/// The least capacity worth allocating.
pub(super) const fn first_capacity(size: usize) -> usize {
    if size == 1 {
        8
    } else if size <= 1024 {
        4
    } else {
        1
    }
}

fn needed_capacity(len: usize, additional: usize, size: usize) -> Result<usize, TryReserveError> {
    match len.checked_add(additional) {
        Some(needed) if size != 0 => Ok(needed),
        _ => Err(TryReserveError::CAPACITY_OVERFLOW),
    }
}

fn amortised(capacity: usize, needed: usize, size: usize) -> usize {
    let doubled = if capacity * 2 > needed { capacity * 2 } else { needed };
    if doubled > first_capacity(size) {
        doubled
    } else {
        first_capacity(size)
    }
}

fn resize(data: *mut u8, old: usize, new: usize, size: usize, align: usize) -> Result<*mut u8, TryReserveError> {
    if mul_overflows(new, size) {
        return Err(TryReserveError::CAPACITY_OVERFLOW);
    }
    unsafe { raw::try_resize(data, old * size, new * size, align) }
}

#[cold]
#[inline(never)]
fn grow(data: *mut u8, capacity: usize, len: usize, additional: usize, size: usize, align: usize) -> (*mut u8, usize) {
    let Ok(needed) = needed_capacity(len, additional, size) else { capacity_overflow() };
    let grown = amortised(capacity, needed, size);
    match resize(data, capacity, grown, size, align) {
        Ok(data) => (data, grown),
        Err(error) => error.raise(),
    }
}
