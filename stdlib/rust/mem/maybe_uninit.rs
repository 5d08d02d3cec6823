//! Room for a value that may not have been written yet.

use super::ManuallyDrop;
use crate::fmt;
use crate::intrinsics;

/// Room for a `T`, written or not.
#[repr(transparent)]
pub union MaybeUninit<T> {
    uninit: (),
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    /// Room that holds `val`.
    pub const fn new(val: T) -> MaybeUninit<T> {
        MaybeUninit { value: ManuallyDrop { value: val } }
    }

    /// Room that holds nothing yet.
    pub const fn uninit() -> MaybeUninit<T> {
        unsafe { intrinsics::uninit::<MaybeUninit<T>>() }
    }

    /// Room whose bytes are all zero.
    pub const fn zeroed() -> MaybeUninit<T> {
        let mut room = MaybeUninit::<T>::uninit();
        unsafe { intrinsics::write_bytes::<T>(room.as_mut_ptr(), 0, 1) };
        room
    }

    /// Stores `val` without dropping what was there, and borrows it.
    pub const fn write(&mut self, val: T) -> &mut T {
        let pointer = self as *mut Self as *mut T;
        unsafe {
            intrinsics::write::<T>(pointer, val);
            &mut *pointer
        }
    }

    /// A pointer to the room.
    pub const fn as_ptr(&self) -> *const T {
        self as *const Self as *const T
    }

    /// A mutable pointer to the room.
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut Self as *mut T
    }

    /// The value, which must have been written.
    pub const unsafe fn assume_init(self) -> T {
        unsafe { intrinsics::transmute_unchecked::<Self, T>(self) }
    }

    /// A bitwise copy of the value, which must have been written.
    pub const unsafe fn assume_init_read(&self) -> T {
        unsafe { intrinsics::read::<T>(self as *const Self as *const T) }
    }

    /// Drops the value, which must have been written.
    pub unsafe fn assume_init_drop(&mut self) {
        unsafe { intrinsics::drop_in_place::<T>(self as *mut Self as *mut T) }
    }

    /// Borrows the value, which must have been written.
    pub const unsafe fn assume_init_ref(&self) -> &T {
        unsafe { &*(self as *const Self as *const T) }
    }

    /// Borrows the value mutably, which must have been written.
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T {
        unsafe { &mut *(self as *mut Self as *mut T) }
    }
}

impl<T> [MaybeUninit<T>] {
    /// Fills the slice with copies of `src`, which must be as long.
    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Copy,
    {
        self.copy_from_slice(unsafe { &*(src as *const [T] as *const [MaybeUninit<T>]) });
        unsafe { self.assume_init_mut() }
    }

    /// Fills the slice with clones of `src`, which must be as long.
    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Clone,
    {
        assert_eq!(self.len(), src.len(), "destination and source slices have different lengths");
        let mut written = WrittenPrefix { room: &mut *self, len: 0 };
        while written.len < src.len() {
            written.room[written.len].write(T::clone(&src[written.len]));
            written.len += 1;
        }
        intrinsics::forget(written);
        unsafe { self.assume_init_mut() }
    }

    /// Drops the elements, which must all have been written.
    pub unsafe fn assume_init_drop(&mut self) {
        unsafe { intrinsics::drop_in_place::<[T]>(self as *mut Self as *mut [T]) }
    }

    /// Borrows the elements, which must all have been written.
    pub const unsafe fn assume_init_ref(&self) -> &[T] {
        unsafe { &*(self as *const Self as *const [T]) }
    }

    /// Borrows the elements mutably, which must all have been written.
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] {
        unsafe { &mut *(self as *mut Self as *mut [T]) }
    }
}

/// Drops the elements written so far if a clone panics.
struct WrittenPrefix<'a, T> {
    room: &'a mut [MaybeUninit<T>],
    len: usize,
}

impl<T> Drop for WrittenPrefix<'_, T> {
    fn drop(&mut self) {
        unsafe { self.room[..self.len].assume_init_drop() }
    }
}

impl<T: Copy> Copy for MaybeUninit<T> {}

impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> fmt::Debug for MaybeUninit<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("MaybeUninit<{}>", intrinsics::type_name::<T>()))
    }
}

impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {
    fn from(elements: [MaybeUninit<T>; N]) -> Self {
        unsafe { intrinsics::transmute_unchecked(elements) }
    }
}

impl<T, const N: usize> From<MaybeUninit<[T; N]>> for [MaybeUninit<T>; N] {
    fn from(array: MaybeUninit<[T; N]>) -> Self {
        unsafe { intrinsics::transmute_unchecked(array) }
    }
}

impl<T, const N: usize> AsRef<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {
    fn as_ref(&self) -> &[MaybeUninit<T>; N] {
        unsafe { &*(self as *const Self as *const [MaybeUninit<T>; N]) }
    }
}

impl<T, const N: usize> AsRef<[MaybeUninit<T>]> for MaybeUninit<[T; N]> {
    fn as_ref(&self) -> &[MaybeUninit<T>] {
        <Self as AsRef<[MaybeUninit<T>; N]>>::as_ref(self)
    }
}

impl<T, const N: usize> AsMut<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {
    fn as_mut(&mut self) -> &mut [MaybeUninit<T>; N] {
        unsafe { &mut *(self as *mut Self as *mut [MaybeUninit<T>; N]) }
    }
}

impl<T, const N: usize> AsMut<[MaybeUninit<T>]> for MaybeUninit<[T; N]> {
    fn as_mut(&mut self) -> &mut [MaybeUninit<T>] {
        <Self as AsMut<[MaybeUninit<T>; N]>>::as_mut(self)
    }
}
