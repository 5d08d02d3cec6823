//! The call operator.

use crate::future::Future;

/// Something that can be called at least once.
#[must_use = "closures are lazy and do nothing unless called"]
pub trait FnOnce<Args> {
    /// What a call returns.
    type Output;

    #[doc(hidden)]
    fn call_once(self, args: Args) -> Self::Output;
}

/// Something that can be called many times, and may change its state.
#[must_use = "closures are lazy and do nothing unless called"]
pub trait FnMut<Args>: FnOnce<Args> {
    #[doc(hidden)]
    fn call_mut(&mut self, args: Args) -> Self::Output;
}

/// Something that can be called many times through a shared reference.
#[must_use = "closures are lazy and do nothing unless called"]
pub trait Fn<Args>: FnMut<Args> {
    #[doc(hidden)]
    fn call(&self, args: Args) -> Self::Output;
}

impl<Args, F: ?Sized + Fn<Args>> FnOnce<Args> for &F {
    type Output = <F as FnOnce<Args>>::Output;

    fn call_once(self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as Fn<Args>>::call(self, args)
    }
}

impl<Args, F: ?Sized + Fn<Args>> FnMut<Args> for &F {
    fn call_mut(&mut self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as Fn<Args>>::call(*self, args)
    }
}

impl<Args, F: ?Sized + Fn<Args>> Fn<Args> for &F {
    fn call(&self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as Fn<Args>>::call(*self, args)
    }
}

impl<Args, F: ?Sized + FnMut<Args>> FnOnce<Args> for &mut F {
    type Output = <F as FnOnce<Args>>::Output;

    fn call_once(self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as FnMut<Args>>::call_mut(self, args)
    }
}

impl<Args, F: ?Sized + FnMut<Args>> FnMut<Args> for &mut F {
    fn call_mut(&mut self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as FnMut<Args>>::call_mut(&mut **self, args)
    }
}

/// An `FnOnce` whose result is awaited.
pub trait AsyncFnOnce<Args> {
    /// What awaiting a call gives.
    type Output;

    #[doc(hidden)]
    type CallFuture: Future<Output = Self::Output>;

    #[doc(hidden)]
    fn async_call_once(self, args: Args) -> Self::CallFuture;
}

/// An `FnMut` whose result is awaited.
pub trait AsyncFnMut<Args>: AsyncFnOnce<Args> {
    #[doc(hidden)]
    fn async_call_mut(&mut self, args: Args) -> Self::CallFuture;
}

/// An `Fn` whose result is awaited.
pub trait AsyncFn<Args>: AsyncFnMut<Args> {
    #[doc(hidden)]
    fn async_call(&self, args: Args) -> Self::CallFuture;
}

impl<Args, R: Future, F: FnOnce<Args, Output = R>> AsyncFnOnce<Args> for F {
    type Output = R::Output;
    type CallFuture = R;

    fn async_call_once(self, args: Args) -> R {
        <F as FnOnce<Args>>::call_once(self, args)
    }
}

impl<Args, R: Future, F: FnMut<Args, Output = R>> AsyncFnMut<Args> for F {
    fn async_call_mut(&mut self, args: Args) -> R {
        <F as FnMut<Args>>::call_mut(self, args)
    }
}

impl<Args, R: Future, F: Fn<Args, Output = R>> AsyncFn<Args> for F {
    fn async_call(&self, args: Args) -> R {
        <F as Fn<Args>>::call(self, args)
    }
}
