//! The traits that a box takes from its contents.

use crate::borrow::BorrowMut;
use crate::future::Future;
use crate::pin::Pin;
use crate::task::{Context, Poll};

forward_to_contents!(Box, shared: false);
forward_hasher!(Box<T>);
forward_iterator!(Box<I>);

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
