//! The traits that a pointer takes from what it points to.

/// Comparing, hashing, formatting and borrowing, for a pointer that owns its contents.
/// Two `shared` ones that point to the same `Eq` value are equal without a look at it, which ends cycles.
macro_rules! forward_to_contents {
    ($pointer:ident, shared: $shared:literal) => {
        impl<T: ?Sized + PartialOrd> PartialOrd for $pointer<T> {
            fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> {
                T::partial_cmp(&**self, &**other)
            }

            fn lt(&self, other: &Self) -> bool {
                T::lt(&**self, &**other)
            }

            fn le(&self, other: &Self) -> bool {
                T::le(&**self, &**other)
            }

            fn gt(&self, other: &Self) -> bool {
                T::gt(&**self, &**other)
            }

            fn ge(&self, other: &Self) -> bool {
                T::ge(&**self, &**other)
            }
        }

        impl<T: ?Sized + Ord> Ord for $pointer<T> {
            fn cmp(&self, other: &Self) -> crate::cmp::Ordering {
                T::cmp(&**self, &**other)
            }
        }

        impl<T: ?Sized + PartialEq> PartialEq for $pointer<T> {
            fn eq(&self, other: &Self) -> bool {
                ($shared && crate::intrinsics::is_eq::<T>() && crate::ptr::eq(&**self, &**other))
                    || T::eq(&**self, &**other)
            }

            fn ne(&self, other: &Self) -> bool {
                !($shared && crate::intrinsics::is_eq::<T>() && crate::ptr::eq(&**self, &**other))
                    && T::ne(&**self, &**other)
            }
        }

        impl<T: ?Sized + Eq> Eq for $pointer<T> {}

        impl<T: ?Sized + crate::hash::Hash> crate::hash::Hash for $pointer<T> {
            fn hash<H: crate::hash::Hasher>(&self, state: &mut H) {
                T::hash(&**self, state)
            }
        }

        impl<T: ?Sized + crate::fmt::Display> crate::fmt::Display for $pointer<T> {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                <T as crate::fmt::Display>::fmt(&**self, f)
            }
        }

        impl<T: ?Sized + crate::fmt::Debug> crate::fmt::Debug for $pointer<T> {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                <T as crate::fmt::Debug>::fmt(&**self, f)
            }
        }

        impl<T: ?Sized> crate::fmt::Pointer for $pointer<T> {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                crate::fmt::Pointer::fmt(&(&**self as *const T), f)
            }
        }

        impl<T: ?Sized> crate::borrow::Borrow<T> for $pointer<T> {
            fn borrow(&self) -> &T {
                &**self
            }
        }

        impl<T: ?Sized> AsRef<T> for $pointer<T> {
            fn as_ref(&self) -> &T {
                &**self
            }
        }
    };
}

/// For a mutable pointer to an `I`.
macro_rules! forward_iterator {
    ($pointer:ty) => {
        impl<I: ?Sized + Iterator> Iterator for $pointer {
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

        impl<I: ?Sized + DoubleEndedIterator> DoubleEndedIterator for $pointer {
            fn next_back(&mut self) -> Option<I::Item> {
                I::next_back(&mut **self)
            }

            fn nth_back(&mut self, n: usize) -> Option<I::Item> {
                I::nth_back(&mut **self, n)
            }
        }

        impl<I: ?Sized + ExactSizeIterator> ExactSizeIterator for $pointer {
            fn len(&self) -> usize {
                I::len(&**self)
            }
        }

        impl<I: ?Sized + crate::iter::FusedIterator> crate::iter::FusedIterator for $pointer {}
    };
}

/// For a mutable pointer to a `T`.
macro_rules! forward_hasher {
    (@writes $($method:ident $type:ty),*) => {$(
        fn $method(&mut self, value: $type) {
            T::$method(&mut **self, value)
        }
    )*};
    ($pointer:ty) => {
        impl<T: ?Sized + crate::hash::Hasher> crate::hash::Hasher for $pointer {
            fn finish(&self) -> u64 {
                T::finish(&**self)
            }

            forward_hasher!(@writes write &[u8], write_usize usize, write_isize isize);
            forward_hasher!(@writes write_u8 u8, write_u16 u16, write_u32 u32, write_u64 u64, write_u128 u128);
            forward_hasher!(@writes write_i8 i8, write_i16 i16, write_i32 i32, write_i64 i64, write_i128 i128);
        }
    };
}

/// For a pointer to a `T`.
macro_rules! forward_error {
    ([$($generics:tt)*] $pointer:ty) => {
        #[allow(deprecated)]
        impl<$($generics)*> crate::error::Error for $pointer {
            fn source(&self) -> Option<&(dyn crate::error::Error + 'static)> {
                T::source(&**self)
            }

            fn description(&self) -> &str {
                T::description(&**self)
            }

            fn cause(&self) -> Option<&dyn crate::error::Error> {
                T::cause(&**self)
            }
        }
    };
}
