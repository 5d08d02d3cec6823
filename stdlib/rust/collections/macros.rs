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

/// The methods of a map's `Entry`, given its `OccupiedEntry` and `VacantEntry`.
macro_rules! entry_methods {
    ($($key_bound:ident)?) => {
        impl<'a, K $(: $key_bound)?, V> Entry<'a, K, V> {
            /// The value, after inserting `default` if there was none.
            pub fn or_insert(self, default: V) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(default),
                }
            }

            /// The value, after inserting the result of `default` if there was none.
            pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(default()),
                }
            }

            /// Like `or_insert_with`, but `default` sees the key.
            pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        let value = default(entry.key());
                        entry.insert(value)
                    }
                }
            }

            /// The value, after inserting the type's default if there was none.
            pub fn or_default(self) -> &'a mut V
            where
                V: Default,
            {
                match self {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => entry.insert(V::default()),
                }
            }

            /// The key of this entry.
            pub fn key(&self) -> &K {
                match self {
                    Entry::Occupied(entry) => entry.key(),
                    Entry::Vacant(entry) => entry.key(),
                }
            }

            /// Changes the value with `f`, if there is one.
            pub fn and_modify<F: FnOnce(&mut V)>(mut self, f: F) -> Self {
                if let Entry::Occupied(entry) = &mut self {
                    f(entry.get_mut());
                }
                self
            }

            /// Sets the value, whether or not there was one.
            pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V> {
                match self {
                    Entry::Occupied(mut entry) => {
                        entry.insert(value);
                        entry
                    }
                    Entry::Vacant(entry) => entry.insert_entry(value),
                }
            }
        }

        impl<'a, K $(: $key_bound)?, V> OccupiedEntry<'a, K, V> {
            /// The key in the map.
            pub fn key(&self) -> &K {
                unsafe { &*self.key_pointer() }
            }

            /// The value.
            pub fn get(&self) -> &V {
                unsafe { &*self.value_pointer() }
            }

            /// The value, mutably.
            pub fn get_mut(&mut self) -> &mut V {
                unsafe { &mut *self.value_pointer() }
            }

            /// The value, for as long as the map is borrowed.
            pub fn into_mut(self) -> &'a mut V {
                unsafe { &mut *self.value_pointer() }
            }

            /// Replaces the value, and gives the old one.
            pub fn insert(&mut self, value: V) -> V {
                crate::mem::replace(self.get_mut(), value)
            }

            /// Takes the entry out of the map, and gives its value.
            pub fn remove(self) -> V {
                self.remove_entry().1
            }
        }

        impl<'a, K $(: $key_bound)?, V> VacantEntry<'a, K, V> {
            /// The key that would be inserted.
            pub fn key(&self) -> &K {
                &self.key
            }

            /// Takes the key back.
            pub fn into_key(self) -> K {
                self.key
            }

            /// Inserts the value, and gives a reference to it.
            pub fn insert(self, value: V) -> &'a mut V {
                self.insert_entry(value).into_mut()
            }
        }

        impl<K: crate::fmt::Debug $(+ $key_bound)?, V: crate::fmt::Debug> crate::fmt::Debug for Entry<'_, K, V> {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                match self {
                    Entry::Occupied(entry) => f.debug_tuple("Entry").field(entry).finish(),
                    Entry::Vacant(entry) => f.debug_tuple("Entry").field(entry).finish(),
                }
            }
        }

        impl<K: crate::fmt::Debug $(+ $key_bound)?, V> crate::fmt::Debug for VacantEntry<'_, K, V> {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                f.debug_tuple("VacantEntry").field(&self.key).finish()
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
