//! The atomic pointer.

use super::Ordering;
use crate::cell::UnsafeCell;
use crate::convert::identity;
use crate::fmt;

/// A raw pointer that threads can share.
#[repr(C)]
pub struct AtomicPtr<T> {
    value: UnsafeCell<*mut T>,
}

atomic_common!([T] AtomicPtr<T>, *mut T, *mut T, identity);

impl<T> AtomicPtr<T> {
    /// Moves the pointer on by `val` elements, and gives the old one.
    pub fn fetch_ptr_add(&self, val: usize, _order: Ordering) -> *mut T {
        self.modify(|old| old.wrapping_add(val))
    }

    /// Moves the pointer back by `val` elements, and gives the old one.
    pub fn fetch_ptr_sub(&self, val: usize, _order: Ordering) -> *mut T {
        self.modify(|old| old.wrapping_sub(val))
    }

    /// Moves the pointer on by `val` bytes, and gives the old one.
    pub fn fetch_byte_add(&self, val: usize, _order: Ordering) -> *mut T {
        self.modify(|old| old.wrapping_byte_add(val))
    }

    /// Moves the pointer back by `val` bytes, and gives the old one.
    pub fn fetch_byte_sub(&self, val: usize, _order: Ordering) -> *mut T {
        self.modify(|old| old.wrapping_byte_sub(val))
    }

    /// Applies `|` to the address, and gives the old pointer.
    pub fn fetch_or(&self, val: usize, _order: Ordering) -> *mut T {
        self.modify(|old| old.with_addr(old.addr() | val))
    }

    /// Applies `&` to the address, and gives the old pointer.
    pub fn fetch_and(&self, val: usize, _order: Ordering) -> *mut T {
        self.modify(|old| old.with_addr(old.addr() & val))
    }

    /// Applies `^` to the address, and gives the old pointer.
    pub fn fetch_xor(&self, val: usize, _order: Ordering) -> *mut T {
        self.modify(|old| old.with_addr(old.addr() ^ val))
    }
}

impl<T> fmt::Pointer for AtomicPtr<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.load(Ordering::Relaxed), f)
    }
}
