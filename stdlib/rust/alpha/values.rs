//! `cmp`, `option` and `result`.

/// Comparison.
pub mod cmp {
    pub use crate::cmp::{max, min, Eq, Ord, Ordering, PartialEq, PartialOrd};

    /// The lesser value, if the two have an order; the first, if they are equal.
    #[unstable(feature = "core")]
    pub fn partial_min<T: PartialOrd>(first: T, second: T) -> Option<T> {
        Some(if first.partial_cmp(&second)?.is_le() { first } else { second })
    }

    /// The greater value, if the two have an order; the second, if they are equal.
    #[unstable(feature = "core")]
    pub fn partial_max<T: PartialOrd>(first: T, second: T) -> Option<T> {
        Some(if first.partial_cmp(&second)?.is_le() { second } else { first })
    }
}

/// Optional values.
pub mod option {
    pub use crate::option::{IntoIter, Iter, IterMut, Option};

    use crate::ops::Deref;

    #[doc(hidden)]
    pub trait OptionMethods<D> {
        /// A clone of what the value points to.
        #[unstable(feature = "core")]
        fn cloned(self) -> Option<D::Target>
        where
            D: Deref<Target: Clone>;
    }

    impl<D> OptionMethods<D> for Option<D> {
        fn cloned(self) -> Option<D::Target>
        where
            D: Deref<Target: Clone>,
        {
            self.map(|pointer| (*pointer).clone())
        }
    }
}

/// Success or failure.
pub mod result {
    pub use crate::result::{IntoIter, Iter, IterMut, Result};

    impl<T, E> Result<T, E> {
        /// The value as a slice of one, or an empty slice.
        #[unstable(feature = "core")]
        pub fn as_mut_slice(&mut self) -> &mut [T] {
            self.as_mut().map_or(&mut [], crate::slice::from_mut)
        }
    }

    /// Folds the values, and stops at the first error.
    #[unstable(feature = "core")]
    pub fn fold<T, V, E, F: FnMut(V, T) -> V, I: Iterator<Item = Result<T, E>>>(
        mut items: I,
        init: V,
        mut f: F,
    ) -> Result<V, E> {
        items.try_fold(init, |total, item| Ok(f(total, item?)))
    }
}
