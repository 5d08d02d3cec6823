//! What `HashMap` and `BTreeMap` have in common.

/// The iterators over a map's keys or values alone, given its `Iter`, `IterMut` and `IntoIter`.
macro_rules! keys_and_values {
    ($map:ident<$($param:ident),*>, with $($extra:ident)*) => {
        impl<$($param),*> $map<$($param),*> {
            /// An iterator over the keys.
            pub fn keys(&self) -> Keys<'_, K, V> {
                Keys { inner: self.iter() }
            }

            /// An iterator over the values.
            pub fn values(&self) -> Values<'_, K, V> {
                Values { inner: self.iter() }
            }

            /// An iterator over the values, mutably.
            pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
                ValuesMut { inner: self.iter_mut() }
            }

            /// Turns the map into an iterator over its keys.
            pub fn into_keys(self) -> IntoKeys<K, V> {
                IntoKeys { inner: self.into_iter() }
            }

            /// Turns the map into an iterator over its values.
            pub fn into_values(self) -> IntoValues<K, V> {
                IntoValues { inner: self.into_iter() }
            }
        }

        /// An iterator over the keys of a map.
        pub struct Keys<'a, K: 'a, V: 'a> {
            inner: Iter<'a, K, V>,
        }

        /// An iterator over the values of a map.
        pub struct Values<'a, K: 'a, V: 'a> {
            inner: Iter<'a, K, V>,
        }

        /// An iterator over the values of a map, mutably.
        pub struct ValuesMut<'a, K: 'a, V: 'a> {
            inner: IterMut<'a, K, V>,
        }

        /// An iterator that owns the keys of a map.
        pub struct IntoKeys<K, V> {
            inner: IntoIter<K, V>,
        }

        /// An iterator that owns the values of a map.
        pub struct IntoValues<K, V> {
            inner: IntoIter<K, V>,
        }

        projecting_iterator!(['a, K, V] Keys<'a, K, V>, &'a K, |entry| entry.0, with ExactSize $($extra)* Clone Default);
        projecting_iterator!(['a, K, V] Values<'a, K, V>, &'a V, |entry| entry.1, with ExactSize $($extra)* Clone Default);
        projecting_iterator!(['a, K, V] ValuesMut<'a, K, V>, &'a mut V, |entry| entry.1, with ExactSize $($extra)* Default);
        projecting_iterator!([K, V] IntoKeys<K, V>, K, |entry| entry.0, with ExactSize $($extra)* Default);
        projecting_iterator!([K, V] IntoValues<K, V>, V, |entry| entry.1, with ExactSize $($extra)* Default);

        debug_as_list! {
            [K: Debug, V] Keys<'_, K, V>, |this| this.clone();
            [K, V: Debug] Values<'_, K, V>, |this| this.clone();
            [K: Debug, V] IntoKeys<K, V>, |this| this.inner.rest().map(|entry| entry.0);
            [K, V: Debug] IntoValues<K, V>, |this| this.inner.rest().map(|entry| entry.1);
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
