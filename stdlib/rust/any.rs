//! Types as values, and downcasts from `dyn Any`.

use crate::fmt;
use crate::intrinsics;

/// Any type without borrowed data, which can tell what it is.
pub trait Any: 'static {
    /// The identity of the value's type.
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId {
        TypeId::of::<T>()
    }
}

macro_rules! downcasts {
    ($($object:ty;)*) => {$(
        impl $object {
            /// Whether the value is a `T`.
            pub fn is<T: Any>(&self) -> bool { <$object as Any>::type_id(self).id == intrinsics::type_id::<T>() }

            /// Borrows the value as a `T`, if it is one.
            pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }

            /// Borrows the value mutably as a `T`, if it is one.
            pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }
        }

        impl Box<$object> {
            /// The box as one of a `T`, or itself if it holds something else.
            pub fn downcast<T: Any>(self) -> Result<Box<T>, Self> {
                if <$object>::is::<T>(&*self) { Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) }) } else { Err(self) }
            }
        }

        impl fmt::Debug for $object {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.debug_struct("Any").finish_non_exhaustive() }
        }
    )*};
}
downcasts! { dyn Any; dyn Any + Send; dyn Any + Send + Sync; }

/// The identity of a type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId {
    id: u64,
}

impl TypeId {
    /// The identity of `T`.
    #[must_use]
    pub const fn of<T: ?Sized + 'static>() -> TypeId {
        TypeId { id: intrinsics::type_id::<T>() }
    }
}

impl fmt::Debug for TypeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TypeId({:#034x})", self.id)
    }
}

/// The name of `T`, for people to read.
#[must_use]
pub fn type_name<T: ?Sized>() -> &'static str {
    intrinsics::type_name::<T>()
}

/// The name of a value's type, for people to read.
#[must_use]
pub fn type_name_of_val<T: ?Sized>(_val: &T) -> &'static str {
    intrinsics::type_name::<T>()
}
