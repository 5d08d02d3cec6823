//! The traits that an array takes from its slice, and conversions from slices.

use super::from_fn;
use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::convert::Infallible;
use crate::error::Error;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics::{is_copy, read};
use crate::ops::{Index, IndexMut};

impl<T: Copy, const N: usize> Copy for [T; N] {}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self {
        if is_copy::<T>() {
            unsafe { read(self as *const [T; N]) }
        } else {
            from_fn(|index| T::clone(&self[index]))
        }
    }

    fn clone_from(&mut self, other: &Self) {
        self.clone_from_slice(other)
    }
}

impl<T> Default for [T; 0] {
    fn default() -> Self {
        []
    }
}

macro_rules! defaults {
    ($($len:literal)*) => {$(
        impl<T: Default> Default for [T; $len] {
            fn default() -> Self {
                from_fn(|_| T::default())
            }
        }
    )*};
}
defaults!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

macro_rules! as_slice {
    ($($shared:ident $get:ident $unique:ident $get_mut:ident),*) => {$(
        impl<T, const N: usize> $shared<[T]> for [T; N] {
            fn $get(&self) -> &[T] {
                self
            }
        }

        impl<T, const N: usize> $unique<[T]> for [T; N] {
            fn $get_mut(&mut self) -> &mut [T] {
                self
            }
        }
    )*};
}
as_slice!(AsRef as_ref AsMut as_mut, Borrow borrow BorrowMut borrow_mut);

impl<T, I, const N: usize> Index<I> for [T; N]
where
    [T]: Index<I>,
{
    type Output = <[T] as Index<I>>::Output;

    #[track_caller]
    fn index(&self, index: I) -> &<[T] as Index<I>>::Output {
        <[T] as Index<I>>::index(self, index)
    }
}

impl<T, I, const N: usize> IndexMut<I> for [T; N]
where
    [T]: IndexMut<I>,
{
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut <[T] as Index<I>>::Output {
        <[T] as IndexMut<I>>::index_mut(self, index)
    }
}

macro_rules! equality {
    ($($left:ty, $right:ty;)*) => {$(
        impl<A: PartialEq<B>, B, const N: usize> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <[A] as PartialEq<[B]>>::eq(self, other)
            }
        }
    )*};
}
equality! {
    [A; N], [B; N];
    [A; N], [B];
    [A; N], &[B];
    [A; N], &mut [B];
    [A], [B; N];
    &[A], [B; N];
    &mut [A], [B; N];
}

impl<T: Eq, const N: usize> Eq for [T; N] {}

impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        <[T] as PartialOrd>::partial_cmp(self, other)
    }
}

impl<T: Ord, const N: usize> Ord for [T; N] {
    fn cmp(&self, other: &Self) -> Ordering {
        <[T] as Ord>::cmp(self, other)
    }
}

impl<T: Hash, const N: usize> Hash for [T; N] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        <[T] as Hash>::hash(self, state)
    }
}

impl<T: Debug, const N: usize> Debug for [T; N] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        <[T] as Debug>::fmt(self, f)
    }
}

/// A slice did not have the length of the array asked for.
#[derive(Debug, Copy, Clone)]
pub struct TryFromSliceError(());

impl fmt::Display for TryFromSliceError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("could not convert slice to array")
    }
}

impl Error for TryFromSliceError {}

impl From<Infallible> for TryFromSliceError {
    fn from(never: Infallible) -> Self {
        match never {}
    }
}

impl<T: Copy, const N: usize> TryFrom<&[T]> for [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &[T]) -> Result<[T; N], TryFromSliceError> {
        if slice.len() == N {
            Ok(unsafe { read(slice.as_ptr() as *const [T; N]) })
        } else {
            Err(TryFromSliceError(()))
        }
    }
}

impl<T: Copy, const N: usize> TryFrom<&mut [T]> for [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &mut [T]) -> Result<[T; N], TryFromSliceError> {
        <[T; N] as TryFrom<&[T]>>::try_from(slice)
    }
}

impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a [T]) -> Result<&'a [T; N], TryFromSliceError> {
        slice.as_array::<N>().ok_or(TryFromSliceError(()))
    }
}

impl<'a, T, const N: usize> TryFrom<&'a mut [T]> for &'a mut [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a mut [T]) -> Result<&'a mut [T; N], TryFromSliceError> {
        slice.as_mut_array::<N>().ok_or(TryFromSliceError(()))
    }
}
