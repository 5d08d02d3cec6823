//! A value on the heap, with one owner.

mod convert;
mod forward;

use crate::alloc::raw;
use crate::intrinsics;
use crate::marker::Unsize;
use crate::mem::MaybeUninit;
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::panic::UnwindSafe;
use crate::pin::Pin;
use crate::ptr::NonNull;
use crate::vec::Vec;

/// An owning pointer to a value on the heap.
pub struct Box<T: ?Sized>(pub(crate) NonNull<T>);

unsafe impl<T: ?Sized + Send> Send for Box<T> {}
unsafe impl<T: ?Sized + Sync> Sync for Box<T> {}
impl<T: ?Sized> Unpin for Box<T> {}
impl<T: ?Sized + UnwindSafe> UnwindSafe for Box<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Box<U>> for Box<T> {}

impl<T> Box<T> {
    /// Moves `x` to the heap.
    #[must_use]
    pub fn new(x: T) -> Box<T> {
        unsafe {
            let place = raw::allocate(intrinsics::size_of::<T>(), intrinsics::align_of::<T>()) as *mut T;
            intrinsics::write(place, x);
            Box(NonNull { pointer: place as *const T })
        }
    }

    /// Allocates room for a `T` and leaves it uninitialised.
    #[must_use]
    pub fn new_uninit() -> Box<MaybeUninit<T>> {
        unsafe {
            Box::from_raw(raw::allocate(intrinsics::size_of::<T>(), intrinsics::align_of::<T>()) as *mut MaybeUninit<T>)
        }
    }

    /// Allocates room for a `T`, filled with zeros.
    #[must_use]
    pub fn new_zeroed() -> Box<MaybeUninit<T>> {
        unsafe {
            let place = raw::allocate_zeroed(intrinsics::size_of::<T>(), intrinsics::align_of::<T>());
            Box::from_raw(place as *mut MaybeUninit<T>)
        }
    }

    /// Moves `x` to the heap and pins it there.
    #[must_use]
    pub fn pin(x: T) -> Pin<Box<T>> {
        Box::into_pin(Box::new(x))
    }
}

impl<T> Box<[T]> {
    /// Allocates `len` uninitialised elements.
    #[must_use]
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        let mut elements = Vec::<MaybeUninit<T>>::with_capacity(len);
        unsafe { elements.set_len(len) };
        elements.into_boxed_slice()
    }

    /// Allocates `len` elements, filled with zeros.
    #[must_use]
    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        unsafe { Vec::<MaybeUninit<T>>::zeroed(len).into_boxed_slice() }
    }
}

impl<T> Box<MaybeUninit<T>> {
    /// Declares the contents initialised.
    pub unsafe fn assume_init(self) -> Box<T> {
        Box::from_raw(Box::into_raw(self) as *mut T)
    }

    /// Initialises the contents with `value`.
    pub fn write(boxed: Self, value: T) -> Box<T> {
        let place = Box::into_raw(boxed) as *mut T;
        unsafe {
            intrinsics::write(place, value);
            Box::from_raw(place)
        }
    }
}

impl<T> Box<[MaybeUninit<T>]> {
    /// Declares every element initialised.
    pub unsafe fn assume_init(self) -> Box<[T]> {
        Box::from_raw(Box::into_raw(self) as *mut [T])
    }
}

impl<T: ?Sized> Box<T> {
    /// Takes ownership of a pointer from `into_raw` or from the global allocator.
    #[must_use = "call `drop(Box::from_raw(ptr))` if you intend to drop the `Box`"]
    pub unsafe fn from_raw(raw: *mut T) -> Box<T> {
        Box(NonNull { pointer: raw as *const T })
    }

    /// Gives up ownership and returns the pointer.
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(b: Box<T>) -> *mut T {
        let pointer = b.0.pointer as *mut T;
        intrinsics::forget(b);
        pointer
    }

    /// Gives up ownership, so that the value lives for ever.
    pub fn leak<'a>(b: Box<T>) -> &'a mut T {
        unsafe { &mut *Box::into_raw(b) }
    }

    /// Pins the contents where they are.
    pub fn into_pin(boxed: Box<T>) -> Pin<Box<T>> {
        unsafe { Pin::new_unchecked(boxed) }
    }
}

// The compiler has already dropped or moved the contents.
#[rsi_may_dangle]
impl<T: ?Sized> Drop for Box<T> {
    fn drop(&mut self) {
        let pointer = self.0.pointer;
        unsafe {
            raw::deallocate(pointer as *mut u8, intrinsics::size_of_val(pointer), intrinsics::align_of_val(pointer))
        }
    }
}

impl<T: ?Sized> Deref for Box<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> DerefMut for Box<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> Box<T> {
        Box::new(T::clone(&**self))
    }

    fn clone_from(&mut self, source: &Box<T>) {
        T::clone_from(&mut **self, &**source)
    }
}

impl<T: Clone> Clone for Box<[T]> {
    fn clone(&self) -> Box<[T]> {
        self.to_vec().into_boxed_slice()
    }

    fn clone_from(&mut self, source: &Box<[T]>) {
        if self.len() == source.len() {
            self.clone_from_slice(&**source);
        } else {
            *self = source.to_vec().into_boxed_slice();
        }
    }
}

impl Clone for Box<str> {
    fn clone(&self) -> Box<str> {
        String::from(&**self).into_boxed_str()
    }
}

impl<T: Default> Default for Box<T> {
    fn default() -> Box<T> {
        Box::new(T::default())
    }
}

impl<T> Default for Box<[T]> {
    fn default() -> Box<[T]> {
        Vec::<T>::new().into_boxed_slice()
    }
}

impl Default for Box<str> {
    fn default() -> Box<str> {
        String::new().into_boxed_str()
    }
}

impl<T: ?Sized> Default for Pin<Box<T>>
where
    Box<T>: Default,
{
    fn default() -> Pin<Box<T>> {
        Box::into_pin(<Box<T> as Default>::default())
    }
}

/// Values that can be cloned even if they are unsized, which `Rc::make_mut` needs.
#[doc(hidden)]
pub trait CloneToBox {
    fn clone_to_box(&self) -> Box<Self>;
}

impl<T: Clone> CloneToBox for T {
    fn clone_to_box(&self) -> Box<T> {
        Box::new(T::clone(self))
    }
}

impl<T: Clone> CloneToBox for [T] {
    fn clone_to_box(&self) -> Box<[T]> {
        self.to_vec().into_boxed_slice()
    }
}

macro_rules! clone_to_box {
    ($($borrowed:ty),*) => {$(
        impl CloneToBox for $borrowed {
            fn clone_to_box(&self) -> Box<$borrowed> {
                <Box<$borrowed> as From<&$borrowed>>::from(self)
            }
        }
    )*};
}
clone_to_box!(str, crate::ffi::CStr, crate::ffi::OsStr, crate::path::Path);
