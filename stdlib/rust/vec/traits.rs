//! The traits that a vector takes from its slice.

use super::Vec;
use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics::slice_from_parts;
use crate::ops::{Deref, DerefMut, Index, IndexMut};
use crate::slice::SliceIndex;

macro_rules! as_slice {
    ($($shared:ty, $get:ident, $unique:ty, $get_mut:ident;)*) => {$(
        impl<T> $shared for Vec<T> {
            fn $get(&self) -> &[T] {
                self.as_slice()
            }
        }

        impl<T> $unique for Vec<T> {
            fn $get_mut(&mut self) -> &mut [T] {
                self.as_mut_slice()
            }
        }
    )*};
}
as_slice! {
    AsRef<[T]>, as_ref, AsMut<[T]>, as_mut;
    Borrow<[T]>, borrow, BorrowMut<[T]>, borrow_mut;
}

impl<T> Deref for Vec<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        unsafe { &*slice_from_parts(self.buffer.data.pointer, self.len) }
    }
}

impl<T> DerefMut for Vec<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        unsafe { &mut *slice_from_parts(self.buffer.data.pointer, self.len) }
    }
}

impl<T, I: SliceIndex<[T]>> Index<I> for Vec<T> {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::__index(index, slice_from_parts(self.buffer.data.pointer, self.len)) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for Vec<T> {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::__index(index, slice_from_parts(self.buffer.data.pointer, self.len)) }
    }
}

impl<T> AsRef<Vec<T>> for Vec<T> {
    fn as_ref(&self) -> &Vec<T> {
        self
    }
}

impl<T> AsMut<Vec<T>> for Vec<T> {
    fn as_mut(&mut self) -> &mut Vec<T> {
        self
    }
}

impl<T> Default for Vec<T> {
    fn default() -> Self {
        Vec::new()
    }
}

impl<T: Clone> Clone for Vec<T> {
    fn clone(&self) -> Self {
        self.as_slice().to_vec()
    }

    fn clone_from(&mut self, source: &Self) {
        <[T] as ToOwned>::clone_into(source, self)
    }
}

macro_rules! equality {
    ($([$($generics:tt)*] $left:ty, $right:ty;)*) => {$(
        impl<A: PartialEq<B>, B, $($generics)*> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <[A] as PartialEq<[B]>>::eq(&self[..], &other[..])
            }
        }
    )*};
}
equality! {
    [] Vec<A>, Vec<B>;
    [] Vec<A>, [B];
    [] Vec<A>, &[B];
    [] Vec<A>, &mut [B];
    [] [A], Vec<B>;
    [] &[A], Vec<B>;
    [] &mut [A], Vec<B>;
    [const N: usize] Vec<A>, [B; N];
    [const N: usize] Vec<A>, &[B; N];
}

impl<T: Eq> Eq for Vec<T> {}

impl<T: PartialOrd> PartialOrd for Vec<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        <[T] as PartialOrd>::partial_cmp(self, other)
    }
}

impl<T: Ord> Ord for Vec<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        <[T] as Ord>::cmp(self, other)
    }
}

impl<T: Hash> Hash for Vec<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        <[T] as Hash>::hash(self, state)
    }
}

impl<T: Debug> Debug for Vec<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        <[T] as Debug>::fmt(self, f)
    }
}
