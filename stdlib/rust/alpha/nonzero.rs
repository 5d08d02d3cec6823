//! Values that are never zero, so that an `Option` of one is no larger.

use crate::ops::Deref;

/// An integer or a raw pointer.
pub unsafe trait Zeroable {}

unsafe impl<T> Zeroable for *const T {}
unsafe impl<T> Zeroable for *mut T {}
unsafe impl<T> Zeroable for super::ptr::Unique<T> {}

macro_rules! zeroable {
    ($($t:ty)*) => {$(unsafe impl Zeroable for $t {})*};
}
zeroable!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);

/// A value that is not zero or null.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
#[rsi_valid_start(1)]
pub struct NonZero<T: Zeroable>(T);

impl<T: Zeroable> NonZero<T> {
    /// `inner` must not be zero.
    pub unsafe fn new(inner: T) -> NonZero<T> {
        NonZero(inner)
    }
}

impl<T: Zeroable> Deref for NonZero<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
