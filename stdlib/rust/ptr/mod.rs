//! Raw pointers, and reading and writing through them.

mod comparison;
mod methods;
mod non_null;

pub use self::non_null::NonNull;

use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::marker::FnPtr;
use crate::mem::MaybeUninit;

#[doc(hidden)]
#[macro_export]
macro_rules! __addr_of {
    ($place:expr) => {
        &raw const $place
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __addr_of_mut {
    ($place:expr) => {
        &raw mut $place
    };
}

/// A `*const` pointer to a place, made without a reference.
pub use crate::__addr_of as addr_of;
/// A `*mut` pointer to a place, made without a reference.
pub use crate::__addr_of_mut as addr_of_mut;

/// The null pointer.
#[must_use]
pub const fn null<T>() -> *const T {
    0usize as *const T
}

/// The null mutable pointer.
#[must_use]
pub const fn null_mut<T>() -> *mut T {
    0usize as *mut T
}

/// An aligned, non-null pointer to nothing.
pub const fn dangling<T>() -> *const T {
    intrinsics::align_of::<T>() as *const T
}

/// An aligned, non-null mutable pointer to nothing.
pub const fn dangling_mut<T>() -> *mut T {
    intrinsics::align_of::<T>() as *mut T
}

/// A pointer with this address, that may not be used to reach memory.
pub const fn without_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

/// A mutable pointer with this address, that may not be used to reach memory.
pub const fn without_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

/// The pointer whose address was exposed earlier.
pub const fn with_exposed_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

/// The mutable pointer whose address was exposed earlier.
pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

/// A reference as a raw pointer.
pub const fn from_ref<T: ?Sized>(r: &T) -> *const T {
    r
}

/// A mutable reference as a raw pointer.
pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T {
    r
}

/// A raw slice of `len` elements at `data`.
pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] {
    intrinsics::slice_from_parts::<T>(data, len)
}

/// A mutable raw slice of `len` elements at `data`.
pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    intrinsics::slice_from_parts::<T>(data, len)
}

/// Drops the value where it is.
pub unsafe fn drop_in_place<T: ?Sized>(to_drop: *mut T) {
    unsafe { intrinsics::drop_in_place::<T>(to_drop) }
}

/// A bitwise copy of the value at `src`.
pub const unsafe fn read<T>(src: *const T) -> T {
    unsafe { intrinsics::read::<T>(src) }
}

/// `read` for a pointer that need not be aligned.
pub const unsafe fn read_unaligned<T>(src: *const T) -> T {
    let mut value = MaybeUninit::<T>::uninit();
    unsafe {
        intrinsics::copy_nonoverlapping::<u8>(
            src as *const u8,
            value.as_mut_ptr() as *mut u8,
            intrinsics::size_of::<T>(),
        );
        value.assume_init()
    }
}

/// A `read` that is never optimised away.
pub unsafe fn read_volatile<T>(src: *const T) -> T {
    unsafe { intrinsics::read_volatile::<T>(src) }
}

/// Stores `src` at `dst` without dropping what was there.
pub const unsafe fn write<T>(dst: *mut T, src: T) {
    unsafe { intrinsics::write::<T>(dst, src) }
}

/// `write` for a pointer that need not be aligned.
pub const unsafe fn write_unaligned<T>(dst: *mut T, src: T) {
    unsafe {
        intrinsics::copy_nonoverlapping::<u8>(&src as *const T as *const u8, dst as *mut u8, intrinsics::size_of::<T>())
    };
    intrinsics::forget(src);
}

/// A `write` that is never optimised away.
pub unsafe fn write_volatile<T>(dst: *mut T, src: T) {
    unsafe { intrinsics::write_volatile::<T>(dst, src) }
}

/// Sets every byte of `count` elements to `val`.
pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize) {
    unsafe { intrinsics::write_bytes::<T>(dst, val, count) }
}

/// Copies `count` elements between regions that may overlap.
pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize) {
    unsafe { intrinsics::copy::<T>(src, dst, count) }
}

/// Copies `count` elements between separate regions.
pub const unsafe fn copy_nonoverlapping<T>(src: *const T, dst: *mut T, count: usize) {
    unsafe { intrinsics::copy_nonoverlapping::<T>(src, dst, count) }
}

/// Stores `src` at `dst` and returns what was there.
pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T {
    unsafe {
        let old = intrinsics::read::<T>(dst);
        intrinsics::write::<T>(dst, src);
        old
    }
}

/// Exchanges two values, which may overlap.
pub const unsafe fn swap<T>(x: *mut T, y: *mut T) {
    unsafe {
        let first = intrinsics::read::<T>(x);
        let second = intrinsics::read::<T>(y);
        intrinsics::write::<T>(x, second);
        intrinsics::write::<T>(y, first);
    }
}

/// Exchanges `count` elements between separate regions.
pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize) {
    let mut index: usize = 0;
    while index < count {
        unsafe { swap::<T>(intrinsics::offset(x, index), intrinsics::offset(y, index)) };
        index += 1;
    }
}

/// Whether two pointers are equal, length or vtable included.
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool {
    a as *const u8 as usize == b as *const u8 as usize && metadata(a) == metadata(b)
}

/// Whether two pointers have the same address.
pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool {
    p as *const u8 as usize == q as *const u8 as usize
}

/// Whether two function pointers have the same address.
pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool {
    function_address(f) == function_address(g)
}

/// Hashes the pointer itself, not what it points to.
pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S) {
    <*const T as Hash>::hash(&hashee, into)
}

pub(crate) fn function_address<F: FnPtr>(function: F) -> usize {
    unsafe { intrinsics::transmute_unchecked::<F, *const u8>(function) as usize }
}

/// The length or vtable address of a wide pointer.
pub(crate) fn metadata_word<T: ?Sized>(pointer: *const T) -> Option<usize> {
    if intrinsics::size_of::<*const T>() == intrinsics::size_of::<usize>() {
        None
    } else {
        Some(metadata(pointer))
    }
}

/// The same, with zero for a thin pointer.
fn metadata<T: ?Sized>(pointer: *const T) -> usize {
    if intrinsics::size_of::<*const T>() == intrinsics::size_of::<usize>() {
        0
    } else {
        let words = &raw const pointer as *const usize;
        unsafe { *intrinsics::offset(words, 1usize) }
    }
}
