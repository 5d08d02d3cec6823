//! The API common to `Rc` and `Arc`. Each includes this module, and supplies `Strong`, `Weak` and the operations on a count.
//!
//! Threads are green and switch only at atomic operations and loop heads. So an operation of several steps is atomic
//! if it starts with one `load` and goes on with plain accesses.

mod convert;
mod weak;

use super::{decrement, increment, load, Strong, Weak};
use crate::intrinsics;
use crate::marker::Unsize;
use crate::mem::{ManuallyDrop, MaybeUninit};
use crate::ops::{CoerceUnsized, Deref};
use crate::pin::Pin;
use crate::ptr::NonNull;
use crate::rc::Block;

impl<T: ?Sized> Unpin for Strong<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Strong<U>> for Strong<T> {}

impl<T> Strong<T> {
    /// Moves `value` to the heap, with one owner so far.
    pub fn new(value: T) -> Self {
        unsafe {
            let size = intrinsics::size_of::<Block<T>>();
            let block = crate::alloc::raw::allocate(size, intrinsics::align_of::<Block<T>>()) as *mut Block<T>;
            (*block).strong = 1;
            (*block).weak = 1;
            intrinsics::write(&raw mut (*block).value, value);
            Strong { block: NonNull { pointer: block as *const Block<T> } }
        }
    }

    /// Builds a value that may hold weak pointers to itself.
    pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> Self {
        unsafe {
            let block = Block::<T>::allocate(intrinsics::align_of::<T>() as *const T);
            (*block).strong = 0;
            let weak: Weak<T> = Weak { block: NonNull { pointer: block as *const Block<T> } };
            intrinsics::write(&raw mut (*block).value, data_fn(&weak));
            intrinsics::forget(weak);
            (*block).strong = 1;
            Self::from_block(block)
        }
    }

    /// Allocates room for a `T` and leaves it uninitialised.
    #[must_use]
    pub fn new_uninit() -> Strong<MaybeUninit<T>> {
        unsafe { Strong::from_block(Block::allocate(intrinsics::align_of::<T>() as *const MaybeUninit<T>)) }
    }

    /// Allocates room for a `T`, filled with zeros.
    #[must_use]
    pub fn new_zeroed() -> Strong<MaybeUninit<T>> {
        let shared = Self::new_uninit();
        unsafe { intrinsics::write_bytes(Strong::as_ptr(&shared) as *mut T, 0, 1) };
        shared
    }

    /// Moves `value` to the heap and pins it there.
    #[must_use]
    pub fn pin(value: T) -> Pin<Self> {
        unsafe { Pin::new_unchecked(Self::new(value)) }
    }

    /// The value, if this is its only strong pointer; otherwise the pointer back.
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        unsafe {
            let block = this.block.pointer as *mut Block<T>;
            if load(&raw mut (*block).strong) != 1 {
                return Err(this);
            }
            (*block).strong = 0;
            intrinsics::forget(this);
            Ok(take_value(block))
        }
    }

    /// The value, if this is its last strong pointer.
    pub fn into_inner(this: Self) -> Option<T> {
        unsafe {
            let block = Self::into_block(this);
            if decrement(&raw mut (*block).strong) == 1 {
                Some(take_value(block))
            } else {
                None
            }
        }
    }
}

/// Moves the value out of a block whose strong count has reached zero.
unsafe fn take_value<T>(block: *mut Block<T>) -> T {
    let _weak: Weak<T> = Weak { block: NonNull { pointer: block as *const Block<T> } };
    intrinsics::read(&raw const (*block).value)
}

impl<T: Clone> Strong<T> {
    /// The value if this is its only strong pointer, and otherwise a clone of it.
    pub fn unwrap_or_clone(this: Self) -> T {
        match Self::try_unwrap(this) {
            Ok(value) => value,
            Err(shared) => T::clone(&*shared),
        }
    }
}

impl<T> Strong<[T]> {
    /// Allocates `len` uninitialised elements.
    #[must_use]
    pub fn new_uninit_slice(len: usize) -> Strong<[MaybeUninit<T>]> {
        unsafe { Strong::from_block(Block::<[MaybeUninit<T>]>::allocate_slice(len)) }
    }

    /// Allocates `len` elements, filled with zeros.
    #[must_use]
    pub fn new_zeroed_slice(len: usize) -> Strong<[MaybeUninit<T>]> {
        let shared = Self::new_uninit_slice(len);
        unsafe { intrinsics::write_bytes(Strong::as_ptr(&shared) as *mut T, 0, len) };
        shared
    }
}

impl<T> Strong<MaybeUninit<T>> {
    /// Declares the value initialised.
    pub unsafe fn assume_init(self) -> Strong<T> {
        Strong::from_block(Self::into_block(self) as *mut Block<T>)
    }
}

impl<T> Strong<[MaybeUninit<T>]> {
    /// Declares every element initialised.
    pub unsafe fn assume_init(self) -> Strong<[T]> {
        Strong::from_block(Self::into_block(self) as *mut Block<[T]>)
    }
}

impl<T: ?Sized> Strong<T> {
    unsafe fn from_block(block: *mut Block<T>) -> Self {
        Strong { block: NonNull { pointer: block as *const Block<T> } }
    }

    fn into_block(this: Self) -> *mut Block<T> {
        let block = this.block.pointer as *mut Block<T>;
        intrinsics::forget(this);
        block
    }

    /// Moves the value behind `source` to a new block.
    unsafe fn take_from(source: *const T) -> Self {
        let block = Block::<T>::allocate(source);
        let size = intrinsics::size_of_val(source);
        intrinsics::copy_nonoverlapping(source as *const u8, &raw mut (*block).value as *mut u8, size);
        Self::from_block(block)
    }

    /// Takes back a pointer from `into_raw`.
    pub unsafe fn from_raw(ptr: *const T) -> Self {
        Self::from_block(Block::<T>::around(ptr))
    }

    /// A pointer to the value, which keeps this strong count.
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(this: Self) -> *const T {
        unsafe { &raw const (*Self::into_block(this)).value }
    }

    /// A pointer to the value.
    #[must_use]
    pub fn as_ptr(this: &Self) -> *const T {
        unsafe { &raw const (*this.block.pointer).value }
    }

    /// Adds a strong count to a pointer from `into_raw`.
    pub unsafe fn increment_strong_count(ptr: *const T) {
        increment(&raw mut (*Block::<T>::around(ptr)).strong);
    }

    /// Takes a strong count from a pointer from `into_raw`.
    pub unsafe fn decrement_strong_count(ptr: *const T) {
        drop(Self::from_raw(ptr))
    }

    /// A weak pointer to the same value.
    #[must_use = "this returns a new `Weak` pointer, without modifying the original"]
    pub fn downgrade(this: &Self) -> Weak<T> {
        let block = this.block.pointer as *mut Block<T>;
        unsafe { increment(&raw mut (*block).weak) };
        Weak { block: this.block }
    }

    /// How many weak pointers lead to the value.
    pub fn weak_count(this: &Self) -> usize {
        unsafe { load(&raw mut (*(this.block.pointer as *mut Block<T>)).weak) - 1 }
    }

    /// How many strong pointers lead to the value.
    pub fn strong_count(this: &Self) -> usize {
        unsafe { load(&raw mut (*(this.block.pointer as *mut Block<T>)).strong) }
    }

    /// Borrows the value mutably, if no other pointer leads to it.
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        let block = this.block.pointer as *mut Block<T>;
        unsafe {
            if load(&raw mut (*block).strong) == 1 && (*block).weak == 1 {
                Some(&mut (*block).value)
            } else {
                None
            }
        }
    }

    /// Whether both lead to the same allocation.
    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        this.block.pointer as *const u8 == other.block.pointer as *const u8
    }

    /// Borrows the value mutably, first cloning it if it is shared; weak pointers are left behind.
    pub fn make_mut(this: &mut Self) -> &mut T
    where
        T: crate::boxed::CloneToBox,
    {
        let block = this.block.pointer as *mut Block<T>;
        unsafe {
            if load(&raw mut (*block).strong) != 1 {
                *this = Self::from_box(T::clone_to_box(&(*block).value));
            } else if (*block).weak != 1 {
                (*block).strong = 0;
                let _weak: Weak<T> = Weak { block: this.block };
                intrinsics::write(this as *mut Self, Self::take_from(&raw const (*block).value));
            }
            &mut (*(this.block.pointer as *mut Block<T>)).value
        }
    }

    fn from_box(boxed: Box<T>) -> Self {
        unsafe {
            let emptied: Box<ManuallyDrop<T>> = Box::from_raw(Box::into_raw(boxed) as *mut ManuallyDrop<T>);
            Self::take_from(emptied.0.pointer as *const T)
        }
    }
}

impl<T: ?Sized> Deref for Strong<T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { &(*self.block.pointer).value }
    }
}

impl<T: ?Sized> Clone for Strong<T> {
    fn clone(&self) -> Self {
        unsafe { increment(&raw mut (*(self.block.pointer as *mut Block<T>)).strong) };
        Strong { block: self.block }
    }
}

#[rsi_may_dangle]
impl<T: ?Sized> Drop for Strong<T> {
    fn drop(&mut self) {
        let block = self.block.pointer as *mut Block<T>;
        unsafe {
            if decrement(&raw mut (*block).strong) == 1 {
                drop_value(block)
            }
        }
    }
}

#[inline(never)]
unsafe fn drop_value<T: ?Sized>(block: *mut Block<T>) {
    let _weak: Weak<T> = Weak { block: NonNull { pointer: block as *const Block<T> } };
    intrinsics::drop_in_place(&raw mut (*block).value);
}

forward_to_contents!(Strong, shared: true);
