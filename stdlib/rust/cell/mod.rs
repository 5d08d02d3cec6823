//! Containers that can be changed through a shared reference, within one thread.

mod lazy;
mod once;
mod ref_cell;

pub(crate) use self::lazy::lazy_methods;
pub use self::lazy::LazyCell;
pub(crate) use self::once::debug_slot;
pub use self::once::OnceCell;
pub use self::ref_cell::{BorrowError, BorrowMutError, Ref, RefCell, RefMut};

use crate::cmp::Ordering;
use crate::fmt;
use crate::intrinsics;
use crate::ops::CoerceUnsized;

/// The primitive under all interior mutability.
#[repr(transparent)]
pub struct UnsafeCell<T: ?Sized> {
    #[cfg(not(alpha))]
    value: T,
    #[cfg(alpha)]
    pub value: T,
}

impl<T> UnsafeCell<T> {
    /// Wraps `value`.
    pub const fn new(value: T) -> UnsafeCell<T> {
        UnsafeCell { value }
    }

    /// Unwraps the value.
    pub const fn into_inner(self) -> T {
        self.value
    }
}

impl<T: ?Sized> UnsafeCell<T> {
    /// Views a mutable reference as one to a cell.
    pub const fn from_mut(value: &mut T) -> &mut UnsafeCell<T> {
        unsafe { &mut *(value as *mut T as *mut UnsafeCell<T>) }
    }

    /// A pointer through which the value may be changed.
    pub const fn get(&self) -> *mut T {
        &raw const self.value as *mut T
    }

    /// Borrows the value mutably.
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.value
    }

    /// `get` for a raw pointer to the cell.
    pub const fn raw_get(this: *const Self) -> *mut T {
        this as *const T as *mut T
    }
}

impl<T: Default> Default for UnsafeCell<T> {
    fn default() -> Self {
        UnsafeCell::new(T::default())
    }
}

impl<T> From<T> for UnsafeCell<T> {
    fn from(value: T) -> Self {
        UnsafeCell::new(value)
    }
}

impl<T: ?Sized> fmt::Debug for UnsafeCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("UnsafeCell").finish_non_exhaustive()
    }
}

impl<T: CoerceUnsized<U>, U> CoerceUnsized<UnsafeCell<U>> for UnsafeCell<T> {}

/// A value that is changed by moving values in and out.
#[repr(transparent)]
pub struct Cell<T: ?Sized> {
    value: UnsafeCell<T>,
}

unsafe impl<T: ?Sized + Send> Send for Cell<T> {}
impl<T: ?Sized> !Sync for Cell<T> {}
impl<T: CoerceUnsized<U>, U> CoerceUnsized<Cell<U>> for Cell<T> {}

impl<T> Cell<T> {
    /// Wraps `value`.
    pub const fn new(value: T) -> Cell<T> {
        Cell { value: UnsafeCell { value } }
    }

    /// Stores `val` and drops what was there.
    pub fn set(&self, val: T) {
        let place = &raw const self.value.value as *mut T;
        unsafe {
            // The old value's destructor may look at this cell, so it runs last.
            let _old = intrinsics::read::<T>(place);
            intrinsics::write::<T>(place, val);
        }
    }

    /// Exchanges the values of two cells.
    #[track_caller]
    pub fn swap(&self, other: &Cell<T>) {
        let distance = self.as_ptr().addr().abs_diff(other.as_ptr().addr());
        if distance == 0 {
            return;
        }
        assert!(distance >= size_of::<T>(), "`Cell::swap` on overlapping non-identical `Cell`s");
        unsafe { crate::ptr::swap(self.as_ptr(), other.as_ptr()) }
    }

    /// Stores `val` and returns what was there.
    pub const fn replace(&self, val: T) -> T {
        unsafe { crate::ptr::replace::<T>(&raw const self.value.value as *mut T, val) }
    }

    /// Unwraps the value.
    pub const fn into_inner(self) -> T {
        self.value.value
    }
}

impl<T: Copy> Cell<T> {
    /// A copy of the value.
    pub const fn get(&self) -> T {
        self.value.value
    }

    /// Replaces the value with the result of `f` on it.
    pub fn update(&self, f: impl FnOnce(T) -> T) {
        self.set(f(self.get()))
    }
}

impl<T: Default> Cell<T> {
    /// Moves the value out, leaving its type's default.
    pub fn take(&self) -> T {
        self.replace(T::default())
    }
}

impl<T: ?Sized> Cell<T> {
    /// A pointer to the value.
    pub const fn as_ptr(&self) -> *mut T {
        self.value.get()
    }

    /// Borrows the value mutably.
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.value.value
    }

    /// Views a mutable reference as a shared one to a cell.
    pub const fn from_mut(t: &mut T) -> &Cell<T> {
        unsafe { &*(t as *mut T as *const Cell<T>) }
    }
}

impl<T> Cell<[T]> {
    /// Views each element as a cell of its own.
    pub const fn as_slice_of_cells(&self) -> &[Cell<T>] {
        unsafe { &*(self.as_ptr() as *const [Cell<T>]) }
    }
}

impl<T, const N: usize> Cell<[T; N]> {
    /// Views each element as a cell of its own.
    pub const fn as_array_of_cells(&self) -> &[Cell<T>; N] {
        unsafe { &*(self.as_ptr() as *const [Cell<T>; N]) }
    }
}

impl<T> AsRef<[Cell<T>]> for Cell<[T]> {
    fn as_ref(&self) -> &[Cell<T>] {
        self.as_slice_of_cells()
    }
}

impl<T, const N: usize> AsRef<[Cell<T>; N]> for Cell<[T; N]> {
    fn as_ref(&self) -> &[Cell<T>; N] {
        self.as_array_of_cells()
    }
}

impl<T, const N: usize> AsRef<[Cell<T>]> for Cell<[T; N]> {
    fn as_ref(&self) -> &[Cell<T>] {
        self.as_array_of_cells()
    }
}

impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Self {
        Cell::new(self.get())
    }
}

impl<T: Default> Default for Cell<T> {
    fn default() -> Self {
        Cell::new(T::default())
    }
}

impl<T> From<T> for Cell<T> {
    fn from(value: T) -> Self {
        Cell::new(value)
    }
}

impl<T: Copy + PartialEq> PartialEq for Cell<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Copy + Eq> Eq for Cell<T> {}

impl<T: Copy + PartialOrd> PartialOrd for Cell<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&self.get(), &other.get())
    }
}

impl<T: Copy + Ord> Ord for Cell<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&self.get(), &other.get())
    }
}

impl<T: Copy + fmt::Debug> fmt::Debug for Cell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cell").field("value", &self.get()).finish()
    }
}
