//! What `CStr`, `OsStr` and `Path` have in common: each is a slice of bytes with an owned twin.

/// The conversions between such a type, its twin and the smart pointers.
/// The twin derefs to it, and has `into_byte_box` and `from_byte_box`; it has `to_owned` and `raw_bytes`.
macro_rules! owned_twin {
    ($borrowed:ident, $owned:ident) => {
        impl crate::borrow::Borrow<$borrowed> for $owned {
            fn borrow(&self) -> &$borrowed {
                self
            }
        }

        impl AsRef<$borrowed> for $borrowed {
            fn as_ref(&self) -> &$borrowed {
                self
            }
        }

        impl AsRef<$borrowed> for $owned {
            fn as_ref(&self) -> &$borrowed {
                self
            }
        }

        impl crate::borrow::ToOwned for $borrowed {
            type Owned = $owned;

            fn to_owned(&self) -> $owned {
                $owned::from_byte_box(Box::from(self.raw_bytes()))
            }
        }

        impl crate::fmt::Debug for $owned {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                crate::fmt::Debug::fmt(&**self, f)
            }
        }

        impl Clone for Box<$borrowed> {
            fn clone(&self) -> Self {
                Box::from(&**self)
            }
        }

        impl From<$owned> for Box<$borrowed> {
            fn from(owned: $owned) -> Self {
                unsafe { Box::from_raw(Box::into_raw(owned.into_byte_box()) as *mut $borrowed) }
            }
        }

        impl From<Box<$borrowed>> for $owned {
            fn from(boxed: Box<$borrowed>) -> Self {
                $owned::from_byte_box(unsafe { Box::from_raw(Box::into_raw(boxed) as *mut [u8]) })
            }
        }

        impl From<crate::borrow::Cow<'_, $borrowed>> for Box<$borrowed> {
            fn from(cow: crate::borrow::Cow<'_, $borrowed>) -> Self {
                Box::from(cow.into_owned())
            }
        }

        impl From<crate::borrow::Cow<'_, $borrowed>> for $owned {
            fn from(cow: crate::borrow::Cow<'_, $borrowed>) -> Self {
                cow.into_owned()
            }
        }

        impl From<$owned> for crate::borrow::Cow<'_, $borrowed> {
            fn from(owned: $owned) -> Self {
                crate::borrow::Cow::Owned(owned)
            }
        }

        impl<'a> From<&'a $borrowed> for crate::borrow::Cow<'a, $borrowed> {
            fn from(borrowed: &'a $borrowed) -> Self {
                crate::borrow::Cow::Borrowed(borrowed)
            }
        }

        impl<'a> From<&'a $owned> for crate::borrow::Cow<'a, $borrowed> {
            fn from(owned: &'a $owned) -> Self {
                crate::borrow::Cow::Borrowed(&**owned)
            }
        }

        owned_twin!(@copy Box<$borrowed>, Box<[u8]>, &$borrowed, &mut $borrowed);
        owned_twin!(@copy crate::rc::Rc<$borrowed>, crate::rc::Rc<[u8]>, &$borrowed, &mut $borrowed, $owned);
        owned_twin!(@copy crate::sync::Arc<$borrowed>, crate::sync::Arc<[u8]>, &$borrowed, &mut $borrowed, $owned);
    };
    (@copy $pointer:ty, $byte_pointer:ty, $($source:ty),*) => {$(
        impl From<$source> for $pointer {
            fn from(source: $source) -> Self {
                unsafe { crate::intrinsics::transmute::<$byte_pointer, Self>(From::from(source.raw_bytes())) }
            }
        }
    )*};
}

/// Equality, and order if asked for, between pairs of types that can both be seen as `$common`.
macro_rules! compare_as {
    ($common:ident, $order:ident: $($left:ty, $right:ty;)*) => {$(
        compare_as!(@one $common, $order, $left, $right);
        compare_as!(@one $common, $order, $right, $left);
    )*};
    (@one $common:ident, unordered, $left:ty, $right:ty) => {
        impl PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <$common as PartialEq>::eq(AsRef::<$common>::as_ref(self), AsRef::<$common>::as_ref(other))
            }
        }
    };
    (@one $common:ident, ordered, $left:ty, $right:ty) => {
        compare_as!(@one $common, unordered, $left, $right);

        impl PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<crate::cmp::Ordering> {
                <$common as PartialOrd>::partial_cmp(AsRef::<$common>::as_ref(self), AsRef::<$common>::as_ref(other))
            }
        }
    };
}

/// The methods about capacity, for a type that keeps its bytes in the named field.
macro_rules! capacity_methods {
    ($field:ident) => {
        /// Empties it, and keeps the memory.
        pub fn clear(&mut self) {
            self.$field.clear()
        }

        /// How many bytes fit without growing.
        pub fn capacity(&self) -> usize {
            self.$field.capacity()
        }

        /// Makes room for at least `additional` more bytes.
        pub fn reserve(&mut self, additional: usize) {
            self.$field.reserve(additional)
        }

        /// Like `reserve`, but failure is an error.
        pub fn try_reserve(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
            self.$field.try_reserve(additional)
        }

        /// Makes room for `additional` more bytes, and no more than that.
        pub fn reserve_exact(&mut self, additional: usize) {
            self.$field.reserve_exact(additional)
        }

        /// Like `reserve_exact`, but failure is an error.
        pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), crate::collections::TryReserveError> {
            self.$field.try_reserve_exact(additional)
        }

        /// Gives back as much memory as possible.
        pub fn shrink_to_fit(&mut self) {
            self.$field.shrink_to_fit()
        }

        /// Gives back memory, but keeps room for `min_capacity` bytes.
        pub fn shrink_to(&mut self, min_capacity: usize) {
            self.$field.shrink_to(min_capacity)
        }
    };
}
