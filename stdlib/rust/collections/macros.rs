//! Impls that are the same for several collections.

/// Implements traits for an iterator whose field `inner` does the work, each item passing through a projection.
/// `Iterator` is always implemented; the others are listed after `with`.
macro_rules! projecting_iterator {
    ([$($generics:tt)*] $name:ty, $item:ty, |$inner_item:pat_param| $projection:expr, with $($extra:ident)*) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $item;

            #[allow(unused_unsafe)]
            fn next(&mut self) -> Option<$item> {
                match self.inner.next() {
                    Some($inner_item) => Some(unsafe { $projection }),
                    None => None,
                }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl<$($generics)*> crate::iter::FusedIterator for $name {}

        projecting_iterator!(@each [$($generics)*] $name, |$inner_item| $projection, $($extra)*);
    };
    (@each $generics:tt $name:ty, |$inner_item:pat_param| $projection:expr, $($extra:ident)*) => {
        $(projecting_iterator!(@$extra $generics $name, |$inner_item| $projection);)*
    };
    (@ExactSize [$($generics:tt)*] $name:ty, $($unused:tt)*) => {
        impl<$($generics)*> ExactSizeIterator for $name {}
    };
    (@DoubleEnded [$($generics:tt)*] $name:ty, |$inner_item:pat_param| $projection:expr) => {
        impl<$($generics)*> DoubleEndedIterator for $name {
            #[allow(unused_unsafe)]
            fn next_back(&mut self) -> Option<<Self as Iterator>::Item> {
                match self.inner.next_back() {
                    Some($inner_item) => Some(unsafe { $projection }),
                    None => None,
                }
            }
        }
    };
    (@Clone [$($generics:tt)*] $name:ty, $($unused:tt)*) => {
        impl<$($generics)*> Clone for $name {
            fn clone(&self) -> Self {
                Self { inner: self.inner.clone() }
            }
        }
    };
    (@Default [$($generics:tt)*] $name:ty, $($unused:tt)*) => {
        impl<$($generics)*> Default for $name {
            fn default() -> Self {
                Self { inner: Default::default() }
            }
        }
    };
}

/// `Debug` as a list of what an expression yields.
macro_rules! debug_as_list {
    ($([$($generics:tt)*] $name:ty, |$this:ident| $items:expr;)*) => {$(
        impl<$($generics)*> crate::fmt::Debug for $name {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                let $this = self;
                f.debug_list().entries($items).finish()
            }
        }
    )*};
}

/// `IntoIterator` for a reference to a collection.
macro_rules! iterate_reference {
    ([$($generics:tt)*] $reference:ty, $iterator:ty, $item:ty, $method:ident) => {
        impl<$($generics)*> IntoIterator for $reference {
            type Item = $item;
            type IntoIter = $iterator;

            fn into_iter(self) -> $iterator {
                self.$method()
            }
        }
    };
}

/// Equality, order and hashing for a collection whose `iter` has a defined order.
macro_rules! compare_in_order {
    ($name:ident<$($param:ident),*>) => {
        impl<$($param: PartialEq),*> PartialEq for $name<$($param),*> {
            fn eq(&self, other: &Self) -> bool {
                self.len() == other.len() && self.iter().eq(other.iter())
            }
        }

        impl<$($param: Eq),*> Eq for $name<$($param),*> {}

        impl<$($param: PartialOrd),*> PartialOrd for $name<$($param),*> {
            fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> {
                self.iter().partial_cmp(other.iter())
            }
        }

        impl<$($param: Ord),*> Ord for $name<$($param),*> {
            fn cmp(&self, other: &Self) -> crate::cmp::Ordering {
                self.iter().cmp(other.iter())
            }
        }

        impl<$($param: crate::hash::Hash),*> crate::hash::Hash for $name<$($param),*> {
            fn hash<H: crate::hash::Hasher>(&self, state: &mut H) {
                state.write_usize(self.len());
                for item in self.iter() {
                    crate::hash::Hash::hash(&item, state);
                }
            }
        }
    };
}

/// The operators `&`, `|`, `^` and `-` on references to sets.
macro_rules! set_operators {
    ($generics:tt $set:ty) => {
        set_operators!($generics $set, BitAnd bitand intersection);
        set_operators!($generics $set, BitOr bitor union);
        set_operators!($generics $set, BitXor bitxor symmetric_difference);
        set_operators!($generics $set, Sub sub difference);
    };
    ([$($generics:tt)*] $set:ty, $operator:ident $method:ident $operation:ident) => {
        impl<$($generics)*> crate::ops::$operator<&$set> for &$set {
            type Output = $set;

            fn $method(self, other: &$set) -> $set {
                self.$operation(other).cloned().collect()
            }
        }
    };
}

/// `IntoIter` for a collection with `pop_front` and `pop_back`.
macro_rules! popping_iterator {
    ($(#[$doc:meta])* $collection:ident) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct IntoIter<T>($collection<T>);

        impl<T> IntoIterator for $collection<T> {
            type Item = T;
            type IntoIter = IntoIter<T>;

            fn into_iter(self) -> IntoIter<T> {
                IntoIter(self)
            }
        }

        impl<T> Iterator for IntoIter<T> {
            type Item = T;

            fn next(&mut self) -> Option<T> {
                self.0.pop_front()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.0.len(), Some(self.0.len()))
            }
        }

        impl<T> DoubleEndedIterator for IntoIter<T> {
            fn next_back(&mut self) -> Option<T> {
                self.0.pop_back()
            }
        }

        impl<T> ExactSizeIterator for IntoIter<T> {}
        impl<T> crate::iter::FusedIterator for IntoIter<T> {}

        impl<T> Default for IntoIter<T> {
            fn default() -> Self {
                IntoIter($collection::new())
            }
        }
    };
}
