//! Comparisons of raw pointers and function pointers.

use super::{function_address, metadata};
use crate::cmp::Ordering;
use crate::marker::FnPtr;

fn order<T: ?Sized>(left: *const T, right: *const T) -> Ordering {
    match Ord::cmp(&left.addr(), &right.addr()) {
        Ordering::Equal => Ord::cmp(&metadata(left), &metadata(right)),
        decided => decided,
    }
}

macro_rules! pointer_comparison {
    ($($pointer:ty;)*) => {$(
        impl<T: ?Sized> PartialEq for $pointer {
            fn eq(&self, other: &Self) -> bool { super::eq::<T>(*self, *other) }
        }

        impl<T: ?Sized> Eq for $pointer {}

        impl<T: ?Sized> PartialOrd for $pointer {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(order::<T>(*self, *other)) }
        }

        impl<T: ?Sized> Ord for $pointer {
            fn cmp(&self, other: &Self) -> Ordering { order::<T>(*self, *other) }
        }
    )*};
}
pointer_comparison! { *const T; *mut T; }

impl<F: FnPtr> PartialEq for F {
    fn eq(&self, other: &F) -> bool {
        function_address(*self) == function_address(*other)
    }
}

impl<F: FnPtr> Eq for F {}

impl<F: FnPtr> PartialOrd for F {
    fn partial_cmp(&self, other: &F) -> Option<Ordering> {
        Some(Ord::cmp(&function_address(*self), &function_address(*other)))
    }
}

impl<F: FnPtr> Ord for F {
    fn cmp(&self, other: &F) -> Ordering {
        Ord::cmp(&function_address(*self), &function_address(*other))
    }
}
