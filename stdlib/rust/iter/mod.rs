//! Iterators: the traits, their adaptors, and the sources that start one.

/// `Debug` for a type that shows only some fields, since the others are closures.
macro_rules! debug_fields {
    ([$($generics:tt)*] $name:ident<$($parameter:tt),*> { $($field:ident),* }) => {
        impl<$($generics)*> $crate::fmt::Debug for $name<$($parameter),*> {
            fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {
                f.debug_struct(stringify!($name))$(.field(stringify!($field), &self.$field))*.finish()
            }
        }
    };
}
pub(crate) use debug_fields;

mod adapters;
mod arithmetic;
mod collect;
mod double_ended;
mod iterator;
mod range;
mod sources;
mod step;

pub use adapters::*;
pub use arithmetic::{Product, Sum};
pub use collect::{Extend, FromIterator, IntoIterator};
pub use double_ended::DoubleEndedIterator;
pub use iterator::Iterator;
pub use sources::*;
#[doc(hidden)]
pub use step::Step;

/// An iterator that knows how many items it has left.
pub trait ExactSizeIterator: Iterator {
    /// The number of items left.
    fn len(&self) -> usize {
        let (lower, upper) = self.size_hint();
        match upper {
            Some(upper) if upper == lower => lower,
            _ => inexact_size(lower, upper),
        }
    }
}

#[cold]
fn inexact_size(lower: usize, upper: Option<usize>) -> ! {
    panic!("assertion `left == right` failed\n  left: {:?}\n right: {:?}", upper, Some(lower))
}

/// An iterator that keeps giving `None` once it has given one.
pub trait FusedIterator: Iterator {}

impl<I: Iterator + ?Sized> Iterator for &mut I {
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

impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for &mut I {
    fn next_back(&mut self) -> Option<I::Item> {
        I::next_back(&mut **self)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        I::nth_back(&mut **self, n)
    }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for &mut I {
    fn len(&self) -> usize {
        I::len(&**self)
    }
}

impl<I: FusedIterator + ?Sized> FusedIterator for &mut I {}
