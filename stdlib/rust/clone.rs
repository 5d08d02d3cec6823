//! Explicit duplication of values.

pub use crate::Clone;

/// Types whose values can be duplicated on request.
pub trait Clone: Sized {
    /// Makes a duplicate.
    #[must_use = "cloning is often expensive and is not expected to have side effects"]
    fn clone(&self) -> Self;

    /// Overwrites `self` with a duplicate of `source`, reusing what it owns where it can.
    fn clone_from(&mut self, source: &Self) {
        *self = source.clone();
    }
}

macro_rules! clone_primitives {
    ($($t:ty)*) => {$(
        impl Clone for $t {
            fn clone(&self) -> Self { *self }
        }
    )*};
}
clone_primitives!(bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Clone for ! {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Clone for &T {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Clone for *const T {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Clone for *mut T {
    fn clone(&self) -> Self {
        *self
    }
}
