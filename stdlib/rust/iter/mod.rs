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

forward_iterator!(&mut I);
