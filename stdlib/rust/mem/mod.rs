//! Sizes and alignments of types, and moves that the language has no syntax for.

mod maybe_uninit;

pub use self::maybe_uninit::MaybeUninit;
pub use crate::intrinsics::transmute;

#[doc(inline)]
pub use crate::__offset_of as offset_of;
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::intrinsics;
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};

/// The size of a `T` in bytes.
#[must_use]
pub const fn size_of<T>() -> usize {
    intrinsics::size_of::<T>()
}

/// The size of a value in bytes.
#[must_use]
pub const fn size_of_val<T: ?Sized>(val: &T) -> usize {
    unsafe { intrinsics::size_of_val::<T>(val) }
}

/// The alignment of a `T` in bytes.
#[must_use]
pub const fn align_of<T>() -> usize {
    intrinsics::align_of::<T>()
}

/// The alignment of a value in bytes.
#[must_use]
pub const fn align_of_val<T: ?Sized>(val: &T) -> usize {
    unsafe { intrinsics::align_of_val::<T>(val) }
}

/// The former name of `align_of`.
#[deprecated(since = "1.2.0", note = "use `align_of` instead")]
pub fn min_align_of<T>() -> usize {
    align_of::<T>()
}

/// The former name of `align_of_val`.
#[deprecated(since = "1.2.0", note = "use `align_of_val` instead")]
pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize {
    align_of_val(val)
}

/// Whether dropping a `T` runs any code.
#[must_use]
pub const fn needs_drop<T: ?Sized>() -> bool {
    intrinsics::needs_drop::<T>()
}

/// Drops a value now.
pub fn drop<T>(_x: T) {}

/// Takes a value without dropping it.
pub const fn forget<T>(t: T) {
    intrinsics::forget(t)
}

/// Exchanges two values.
pub const fn swap<T>(x: &mut T, y: &mut T) {
    unsafe {
        let first = intrinsics::read::<T>(x);
        intrinsics::write::<T>(x, intrinsics::read::<T>(y));
        intrinsics::write::<T>(y, first);
    }
}

/// Stores `src` in `dest` and returns what was there.
#[must_use = "if you don't need the old value, you can just assign the new value directly"]
pub const fn replace<T>(dest: &mut T, src: T) -> T {
    unsafe {
        let old = intrinsics::read::<T>(dest);
        intrinsics::write::<T>(dest, src);
        old
    }
}

/// Moves the value out of `dest`, leaving its type's default.
pub fn take<T: Default>(dest: &mut T) -> T {
    replace(dest, T::default())
}

/// A `T` whose bytes are all zero.
pub const unsafe fn zeroed<T>() -> T {
    unsafe { MaybeUninit::<T>::zeroed().assume_init() }
}

/// A `T` whose bytes mean nothing.
#[deprecated(since = "1.39.0", note = "use `mem::MaybeUninit` instead")]
pub unsafe fn uninitialized<T>() -> T {
    let mut value = MaybeUninit::<T>::uninit();
    unsafe {
        // Ones are a valid pattern for more types than zeros are.
        intrinsics::write_bytes::<T>(value.as_mut_ptr(), 1, 1);
        value.assume_init()
    }
}

/// Reads the first bytes of `src` as a `Dst`.
#[track_caller]
pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst {
    assert!(size_of::<Src>() >= size_of::<Dst>(), "cannot transmute_copy if Dst is larger than Src");
    unsafe { crate::ptr::read_unaligned(src as *const Src as *const Dst) }
}

/// Which variant of the enum `T` a value is.
pub struct Discriminant<T>(isize, PhantomData<fn() -> T>);

/// Which variant `v` is, without its fields.
pub const fn discriminant<T>(v: &T) -> Discriminant<T> {
    Discriminant(intrinsics::discriminant_value(v) as isize, PhantomData)
}

impl<T> Copy for Discriminant<T> {}

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Eq for Discriminant<T> {}

impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_isize(self.0)
    }
}

impl<T> fmt::Debug for Discriminant<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Discriminant").field(&self.0).finish()
    }
}

/// A value that is not dropped unless asked.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct ManuallyDrop<T: ?Sized> {
    value: T,
}

impl<T> ManuallyDrop<T> {
    /// Wraps `value`.
    pub const fn new(value: T) -> ManuallyDrop<T> {
        ManuallyDrop { value }
    }

    /// Unwraps the value, which is then dropped as usual.
    pub const fn into_inner(slot: ManuallyDrop<T>) -> T {
        slot.value
    }

    /// Moves the value out; `slot` must not be used again.
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T {
        unsafe { intrinsics::read::<T>(&slot.value) }
    }
}

impl<T: ?Sized> ManuallyDrop<T> {
    /// Drops the value where it is; `slot` must not be used again.
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) {
        unsafe { intrinsics::drop_in_place::<T>(&mut slot.value) }
    }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}
