//! Iterators that wrap another. Their field names are those that `Debug` shows.

/// Declares an adaptor whose fields `Iterator`'s methods fill in.
macro_rules! adaptor {
    ($(#[$attribute:meta])* $name:ident<$($parameter:ident),*> { $($field:ident: $type:ty),* }) => {
        $(#[$attribute])*
        #[derive(Clone)]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<$($parameter),*> {
            $(pub(in crate::iter) $field: $type),*
        }
    };
}

/// The size methods of an adaptor that gives one item for each of `self.$field`.
macro_rules! same_size_as {
    ($field:ident: $inner:ident) => {
        fn size_hint(&self) -> (usize, Option<usize>) {
            self.$field.size_hint()
        }

        fn __is_counted() -> bool {
            $inner::__is_counted()
        }
    };
}

mod filtering;
mod flatten;
mod joining;
mod mapping;
mod order;
mod peekable;
mod slicing;

pub use filtering::{Filter, FilterMap, MapWhile, Scan, SkipWhile, TakeWhile};
pub(super) use flatten::FlattenCompat;
pub use flatten::{FlatMap, Flatten};
pub use joining::{chain, zip, Chain, Zip};
pub use mapping::{Cloned, Copied, Enumerate, Inspect, Map};
pub use order::{Cycle, Fuse, Rev};
pub use peekable::Peekable;
pub use slicing::{Skip, StepBy, Take};
