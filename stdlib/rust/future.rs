//! Values that become ready later.

use crate::fmt;
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};
use crate::pin::Pin;
use crate::task::{Context, Poll};

/// A computation that makes progress each time it is polled.
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub trait Future {
    /// What it gives when it is done.
    type Output;

    /// Runs until it is done or has to wait; then it arranges for `cx`'s waker to be woken.
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>;
}

impl<F: ?Sized + Future + Unpin> Future for &mut F {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(Pin { __pointer: &mut **self.__pointer }, cx)
    }
}

impl<P: DerefMut> Future for Pin<P>
where
    <P as Deref>::Target: Future,
{
    type Output = <<P as Deref>::Target as Future>::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        <<P as Deref>::Target as Future>::poll(Pin::<P>::as_mut(self.__pointer), cx)
    }
}

/// Types that can be awaited.
pub trait IntoFuture {
    /// What awaiting gives.
    type Output;
    /// The future that is awaited.
    type IntoFuture: Future<Output = Self::Output>;

    /// Makes the future.
    fn into_future(self) -> Self::IntoFuture;
}

impl<F: Future> IntoFuture for F {
    type Output = <F as Future>::Output;
    type IntoFuture = F;

    fn into_future(self) -> F {
        self
    }
}

/// A future that is done at once.
#[derive(Debug, Clone)]
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct Ready<T>(Option<T>);

/// A future that gives `t` at once.
pub fn ready<T>(t: T) -> Ready<T> {
    Ready(Some(t))
}

impl<T> Ready<T> {
    /// The value, without polling.
    pub fn into_inner(self) -> T {
        self.0.expect("Called `into_inner()` on `Ready` after completion")
    }
}

impl<T> Unpin for Ready<T> {}

impl<T> Future for Ready<T> {
    type Output = T;

    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> {
        Poll::Ready(self.__pointer.0.take().expect("`Ready` polled after completion"))
    }
}

/// A future that is never done.
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct Pending<T>(PhantomData<fn() -> T>);

/// A future that waits for ever.
pub fn pending<T>() -> Pending<T> {
    Pending(PhantomData)
}

impl<T> Future for Pending<T> {
    type Output = T;

    fn poll(self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<T> {
        Poll::Pending
    }
}

impl<T> Clone for Pending<T> {
    fn clone(&self) -> Self {
        pending()
    }
}

impl<T> fmt::Debug for Pending<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Pending")
    }
}

/// A future that is polled by calling a function.
#[must_use = "futures do nothing unless you `.await` or poll them"]
pub struct PollFn<F>(F);

/// A future whose `poll` is `f`.
pub fn poll_fn<T, F: FnMut(&mut Context<'_>) -> Poll<T>>(f: F) -> PollFn<F> {
    PollFn(f)
}

impl<T, F: FnMut(&mut Context<'_>) -> Poll<T>> Future for PollFn<F> {
    type Output = T;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<T> {
        (self.__pointer.0)(cx)
    }
}

impl<F> fmt::Debug for PollFn<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("PollFn")
    }
}
