//! Operators. Only indexing has traits of its own: they borrow the index.

pub use crate::ops::{Add, BitAnd, BitOr, BitXor, Deref, DerefMut, Div, Drop, Fn, FnMut, FnOnce, Mul, Neg, Not, Rem};
pub use crate::ops::{Range, RangeFrom, RangeFull, RangeFull as FullRange, RangeTo, Shl, Shr, Sub};

use crate::slice::SliceIndex;

/// `container[index]`.
pub trait Index<I: ?Sized> {
    type Output: ?Sized;

    fn index<'a>(&'a self, index: &I) -> &'a Self::Output;
}

/// `container[index]`, where it is changed.
pub trait IndexMut<I: ?Sized> {
    type Output: ?Sized;

    fn index_mut<'a>(&'a mut self, index: &I) -> &'a mut Self::Output;
}

macro_rules! index_through {
    ($([$($generics:tt)*] $t:ty => $slice:ty;)*) => {$(
        impl<I: SliceIndex<$slice> + Clone, $($generics)*> Index<I> for $t {
            type Output = I::Output;

            #[inline]
            #[track_caller]
            fn index(&self, index: &I) -> &I::Output { &self[index.clone()] }
        }

        impl<I: SliceIndex<$slice> + Clone, $($generics)*> IndexMut<I> for $t {
            type Output = I::Output;

            #[inline]
            #[track_caller]
            fn index_mut(&mut self, index: &I) -> &mut I::Output { &mut self[index.clone()] }
        }
    )*};
}
index_through! {
    [T] [T] => [T];
    [T] Vec<T> => [T];
    [] str => str;
    [] String => str;
}
