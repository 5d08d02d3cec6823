//! A raw pointer that is never null, so that `Option` can use null for `None`.

use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::marker::Unsize;
use crate::num::NonZero;
use crate::ops::CoerceUnsized;

/// A covariant `*mut T` that is not null.
#[repr(transparent)]
#[rsi_valid_start(1)]
pub struct NonNull<T: ?Sized> {
    pub(crate) pointer: *const T,
}

impl<T: ?Sized> !Send for NonNull<T> {}
impl<T: ?Sized> !Sync for NonNull<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> {}

impl<T> NonNull<T> {
    /// An aligned pointer to nothing.
    pub const fn dangling() -> Self {
        NonNull { pointer: intrinsics::align_of::<T>() as *const T }
    }

    /// A pointer with this address, that may not be used to reach memory.
    pub const fn without_provenance(addr: NonZero<usize>) -> Self {
        NonNull { pointer: addr.get() as *const T }
    }

    /// The pointer whose address was exposed earlier.
    pub fn with_exposed_provenance(addr: NonZero<usize>) -> Self {
        NonNull { pointer: addr.get() as *const T }
    }
}

impl<T: ?Sized> NonNull<T> {
    /// Wraps a pointer that the caller promises is not null.
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self {
        NonNull { pointer: ptr as *const T }
    }

    /// Wraps a pointer, unless it is null.
    pub const fn new(ptr: *mut T) -> Option<Self> {
        if ptr.is_null() {
            None
        } else {
            Some(NonNull { pointer: ptr as *const T })
        }
    }

    /// A pointer to what `r` refers to.
    pub const fn from_ref(r: &T) -> Self {
        NonNull { pointer: r as *const T }
    }

    /// A pointer to what `r` refers to mutably.
    pub const fn from_mut(r: &mut T) -> Self {
        NonNull { pointer: r as *mut T as *const T }
    }

    /// The address.
    pub fn addr(self) -> NonZero<usize> {
        unsafe { NonZero::<usize>::new_unchecked(self.pointer.addr()) }
    }

    /// The address, from which the pointer may be rebuilt.
    pub fn expose_provenance(self) -> NonZero<usize> {
        self.addr()
    }

    /// This pointer, moved to `addr`.
    pub fn with_addr(self, addr: NonZero<usize>) -> Self {
        NonNull { pointer: self.pointer.with_addr(addr.get()) }
    }

    /// This pointer, moved to the address that `f` gives.
    pub fn map_addr(self, f: impl FnOnce(NonZero<usize>) -> NonZero<usize>) -> Self {
        self.with_addr(f(self.addr()))
    }

    /// The raw pointer.
    #[must_use]
    pub const fn as_ptr(self) -> *mut T {
        self.pointer as *mut T
    }

    /// Borrows the target.
    pub const unsafe fn as_ref<'a>(&self) -> &'a T {
        unsafe { &*self.pointer }
    }

    /// Borrows the target mutably.
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T {
        unsafe { &mut *(self.pointer as *mut T) }
    }

    /// The same address, as a pointer to `U`.
    pub const fn cast<U>(self) -> NonNull<U> {
        NonNull { pointer: self.pointer as *const U }
    }

    /// Moves by `count` elements within one allocation.
    pub const unsafe fn offset(self, count: isize) -> Self
    where
        T: Sized,
    {
        NonNull { pointer: unsafe { intrinsics::offset(self.pointer, count) } }
    }

    /// Moves forward by `count` elements within one allocation.
    pub const unsafe fn add(self, count: usize) -> Self
    where
        T: Sized,
    {
        NonNull { pointer: unsafe { intrinsics::offset(self.pointer, count) } }
    }

    /// Moves back by `count` elements within one allocation.
    pub const unsafe fn sub(self, count: usize) -> Self
    where
        T: Sized,
    {
        NonNull { pointer: unsafe { intrinsics::offset(self.pointer, -(count as isize)) } }
    }

    /// Moves by `count` bytes within one allocation.
    pub const unsafe fn byte_offset(self, count: isize) -> Self {
        NonNull { pointer: unsafe { self.pointer.byte_offset(count) } }
    }

    /// Moves forward by `count` bytes within one allocation.
    pub const unsafe fn byte_add(self, count: usize) -> Self {
        NonNull { pointer: unsafe { self.pointer.byte_add(count) } }
    }

    /// Moves back by `count` bytes within one allocation.
    pub const unsafe fn byte_sub(self, count: usize) -> Self {
        NonNull { pointer: unsafe { self.pointer.byte_sub(count) } }
    }

    /// The distance from `origin`, in elements.
    pub const unsafe fn offset_from(self, origin: NonNull<T>) -> isize
    where
        T: Sized,
    {
        unsafe { self.pointer.offset_from(origin.pointer) }
    }

    /// The distance from an earlier pointer, in elements.
    pub const unsafe fn offset_from_unsigned(self, subtracted: NonNull<T>) -> usize
    where
        T: Sized,
    {
        unsafe { self.pointer.offset_from_unsigned(subtracted.pointer) }
    }

    /// The distance from `origin`, in bytes.
    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: NonNull<U>) -> isize {
        unsafe { self.pointer.byte_offset_from(origin.pointer) }
    }

    /// The distance from an earlier `origin`, in bytes.
    pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: NonNull<U>) -> usize {
        unsafe { self.pointer.byte_offset_from_unsigned(origin.pointer) }
    }

    /// A bitwise copy of the target.
    pub const unsafe fn read(self) -> T
    where
        T: Sized,
    {
        unsafe { intrinsics::read::<T>(self.pointer) }
    }

    /// A `read` that is never optimised away.
    pub unsafe fn read_volatile(self) -> T
    where
        T: Sized,
    {
        unsafe { intrinsics::read_volatile::<T>(self.pointer) }
    }

    /// `read` for a pointer that need not be aligned.
    pub const unsafe fn read_unaligned(self) -> T
    where
        T: Sized,
    {
        unsafe { super::read_unaligned::<T>(self.pointer) }
    }

    /// Copies `count` elements to a region that may overlap.
    pub const unsafe fn copy_to(self, dest: NonNull<T>, count: usize)
    where
        T: Sized,
    {
        unsafe { intrinsics::copy::<T>(self.pointer, dest.as_ptr(), count) }
    }

    /// Copies `count` elements to a separate region.
    pub const unsafe fn copy_to_nonoverlapping(self, dest: NonNull<T>, count: usize)
    where
        T: Sized,
    {
        unsafe { intrinsics::copy_nonoverlapping::<T>(self.pointer, dest.as_ptr(), count) }
    }

    /// Copies `count` elements from a region that may overlap.
    pub const unsafe fn copy_from(self, src: NonNull<T>, count: usize)
    where
        T: Sized,
    {
        unsafe { src.copy_to(self, count) }
    }

    /// Copies `count` elements from a separate region.
    pub const unsafe fn copy_from_nonoverlapping(self, src: NonNull<T>, count: usize)
    where
        T: Sized,
    {
        unsafe { src.copy_to_nonoverlapping(self, count) }
    }

    /// Drops the target where it is.
    pub unsafe fn drop_in_place(self) {
        unsafe { intrinsics::drop_in_place::<T>(self.as_ptr()) }
    }

    /// Stores `val` without dropping what was there.
    pub const unsafe fn write(self, val: T)
    where
        T: Sized,
    {
        unsafe { intrinsics::write::<T>(self.pointer as *mut T, val) }
    }

    /// Sets every byte of `count` elements to `val`.
    pub const unsafe fn write_bytes(self, val: u8, count: usize)
    where
        T: Sized,
    {
        unsafe { intrinsics::write_bytes::<T>(self.as_ptr(), val, count) }
    }

    /// A `write` that is never optimised away.
    pub unsafe fn write_volatile(self, val: T)
    where
        T: Sized,
    {
        unsafe { intrinsics::write_volatile::<T>(self.as_ptr(), val) }
    }

    /// `write` for a pointer that need not be aligned.
    pub const unsafe fn write_unaligned(self, val: T)
    where
        T: Sized,
    {
        unsafe { super::write_unaligned::<T>(self.as_ptr(), val) }
    }

    /// Stores `src` and returns what was there.
    pub const unsafe fn replace(self, src: T) -> T
    where
        T: Sized,
    {
        unsafe { super::replace::<T>(self.as_ptr(), src) }
    }

    /// Exchanges the two targets, which may overlap.
    pub const unsafe fn swap(self, with: NonNull<T>)
    where
        T: Sized,
    {
        unsafe { super::swap::<T>(self.as_ptr(), with.as_ptr()) }
    }

    /// How many elements further on the address is a multiple of `align`, or `usize::MAX` if never.
    pub fn align_offset(self, align: usize) -> usize
    where
        T: Sized,
    {
        self.pointer.align_offset(align)
    }

    /// Whether the address suits a `T`.
    pub fn is_aligned(self) -> bool
    where
        T: Sized,
    {
        self.pointer.is_aligned()
    }
}

impl<T> NonNull<[T]> {
    /// A raw slice of `len` elements at `data`.
    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self {
        NonNull { pointer: intrinsics::slice_from_parts::<T>(data.pointer, len) as *const [T] }
    }

    /// The number of elements.
    pub const fn len(self) -> usize {
        intrinsics::slice_len::<T>(self.pointer)
    }

    /// Whether there are no elements.
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }
}

impl<T: ?Sized> Copy for NonNull<T> {}

impl<T: ?Sized> Clone for NonNull<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool {
        super::eq::<T>(self.pointer, other.pointer)
    }
}

impl<T: ?Sized> Eq for NonNull<T> {}

impl<T: ?Sized> PartialOrd for NonNull<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(Ord::cmp(&self.pointer, &other.pointer))
    }
}

impl<T: ?Sized> Ord for NonNull<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(&self.pointer, &other.pointer)
    }
}

impl<T: ?Sized> Hash for NonNull<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(&self.pointer, state)
    }
}

impl<T: ?Sized> fmt::Debug for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.pointer, f)
    }
}

impl<T: ?Sized> fmt::Pointer for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.pointer, f)
    }
}

impl<T: ?Sized> From<&T> for NonNull<T> {
    fn from(reference: &T) -> Self {
        NonNull::from_ref(reference)
    }
}

impl<T: ?Sized> From<&mut T> for NonNull<T> {
    fn from(reference: &mut T) -> Self {
        NonNull::from_mut(reference)
    }
}
