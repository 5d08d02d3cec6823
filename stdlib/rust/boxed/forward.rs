//! The traits that a box takes from its contents.

use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::fmt;
use crate::future::Future;
use crate::hash::{Hash, Hasher};
use crate::iter::FusedIterator;
use crate::pin::Pin;
use crate::task::{Context, Poll};

impl<T: ?Sized + PartialOrd> PartialOrd for Box<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&**self, &**other)
    }

    fn lt(&self, other: &Self) -> bool {
        T::lt(&**self, &**other)
    }

    fn le(&self, other: &Self) -> bool {
        T::le(&**self, &**other)
    }

    fn gt(&self, other: &Self) -> bool {
        T::gt(&**self, &**other)
    }

    fn ge(&self, other: &Self) -> bool {
        T::ge(&**self, &**other)
    }
}

impl<T: ?Sized + Ord> Ord for Box<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&**self, &**other)
    }
}

impl<T: ?Sized + PartialEq> PartialEq for Box<T> {
    fn eq(&self, other: &Self) -> bool {
        T::eq(&**self, &**other)
    }

    fn ne(&self, other: &Self) -> bool {
        T::ne(&**self, &**other)
    }
}

impl<T: ?Sized + Eq> Eq for Box<T> {}

impl<T: ?Sized + Hash> Hash for Box<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(&**self, state)
    }
}

impl<T: ?Sized + fmt::Display> fmt::Display for Box<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        <T as fmt::Display>::fmt(&**self, f)
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for Box<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        <T as fmt::Debug>::fmt(&**self, f)
    }
}

impl<T: ?Sized> fmt::Pointer for Box<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&(&**self as *const T), f)
    }
}

impl<T: ?Sized> Borrow<T> for Box<T> {
    fn borrow(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> AsRef<T> for Box<T> {
    fn as_ref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> BorrowMut<T> for Box<T> {
    fn borrow_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: ?Sized> AsMut<T> for Box<T> {
    fn as_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: ?Sized + Hasher> Hasher for Box<T> {
    fn finish(&self) -> u64 {
        T::finish(&**self)
    }

    fn write(&mut self, bytes: &[u8]) {
        T::write(&mut **self, bytes)
    }

    fn write_u8(&mut self, i: u8) {
        T::write_u8(&mut **self, i)
    }

    fn write_u16(&mut self, i: u16) {
        T::write_u16(&mut **self, i)
    }

    fn write_u32(&mut self, i: u32) {
        T::write_u32(&mut **self, i)
    }

    fn write_u64(&mut self, i: u64) {
        T::write_u64(&mut **self, i)
    }

    fn write_u128(&mut self, i: u128) {
        T::write_u128(&mut **self, i)
    }

    fn write_usize(&mut self, i: usize) {
        T::write_usize(&mut **self, i)
    }

    fn write_i8(&mut self, i: i8) {
        T::write_i8(&mut **self, i)
    }

    fn write_i16(&mut self, i: i16) {
        T::write_i16(&mut **self, i)
    }

    fn write_i32(&mut self, i: i32) {
        T::write_i32(&mut **self, i)
    }

    fn write_i64(&mut self, i: i64) {
        T::write_i64(&mut **self, i)
    }

    fn write_i128(&mut self, i: i128) {
        T::write_i128(&mut **self, i)
    }

    fn write_isize(&mut self, i: isize) {
        T::write_isize(&mut **self, i)
    }
}

impl<I: ?Sized + Iterator> Iterator for Box<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        I::next(&mut **self)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        I::size_hint(&**self)
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        I::nth(&mut **self, n)
    }
}

impl<I: ?Sized + DoubleEndedIterator> DoubleEndedIterator for Box<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        I::next_back(&mut **self)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        I::nth_back(&mut **self, n)
    }
}

impl<I: ?Sized + ExactSizeIterator> ExactSizeIterator for Box<I> {
    fn len(&self) -> usize {
        I::len(&**self)
    }
}

impl<I: ?Sized + FusedIterator> FusedIterator for Box<I> {}

impl<Args, F: ?Sized + FnOnce<Args>> FnOnce<Args> for Box<F> {
    type Output = <F as FnOnce<Args>>::Output;

    fn call_once(self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as FnOnce<Args>>::call_once(*self, args)
    }
}

impl<Args, F: ?Sized + FnMut<Args>> FnMut<Args> for Box<F> {
    fn call_mut(&mut self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as FnMut<Args>>::call_mut(&mut **self, args)
    }
}

impl<Args, F: ?Sized + Fn<Args>> Fn<Args> for Box<F> {
    fn call(&self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as Fn<Args>>::call(&**self, args)
    }
}

impl<F: ?Sized + Future + Unpin> Future for Box<F> {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        let future: &mut F = &mut **self.get_mut();
        F::poll(Pin::new(future), cx)
    }
}
