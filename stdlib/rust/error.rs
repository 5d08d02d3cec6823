//! The trait of error values, and errors in boxes.

use crate::any::TypeId;
use crate::borrow::Cow;
use crate::fmt::{self, Debug, Display, Formatter};

/// A value that describes a failure.
pub trait Error: Debug + Display {
    /// The error that caused this one, if any.
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        None
    }

    /// A fixed text; `Display` has taken its place.
    #[deprecated(since = "1.42.0", note = "use the Display impl or to_string()")]
    fn description(&self) -> &str {
        "description() is deprecated; use Display"
    }

    /// The former `source`.
    #[deprecated(since = "1.33.0", note = "replaced by Error::source, which can support downcasting")]
    fn cause(&self) -> Option<&dyn Error> {
        self.source()
    }

    #[doc(hidden)]
    fn __type_id(&self) -> TypeId
    where
        Self: 'static,
    {
        TypeId::of::<Self>()
    }
}

impl Error for ! {}

forward_error!([T: Error + ?Sized] &T);
forward_error!([T: Error] Box<T>);

macro_rules! downcasts {
    ($($object:ty;)*) => {$(
        impl $object {
            /// Whether the error is a `T`.
            pub fn is<T: Error + 'static>(&self) -> bool { <$object as Error>::__type_id(self) == TypeId::of::<T>() }

            /// Borrows the error as a `T`, if it is one.
            pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }

            /// Borrows the error mutably as a `T`, if it is one.
            pub fn downcast_mut<T: Error + 'static>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }

            /// The box as one of a `T`, or itself if it holds something else.
            pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
                if Self::is::<T>(&*self) { Ok(unsafe { Box::from_raw(Box::into_raw(self) as *mut T) }) } else { Err(self) }
            }
        }
    )*};
}
downcasts! { dyn Error; dyn Error + Send; dyn Error + Send + Sync; }

/// An error that is only a message.
struct StringError(String);

impl Debug for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(self.0.as_str(), f)
    }
}

impl Display for StringError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.0.as_str())
    }
}

impl Error for StringError {}

impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a> {
    fn from(error: E) -> Self {
        Box::<E>::new(error)
    }
}

impl<'a, E: Error + Send + Sync + 'a> From<E> for Box<dyn Error + Send + Sync + 'a> {
    fn from(error: E) -> Self {
        Box::<E>::new(error)
    }
}

macro_rules! boxed_messages {
    ($($object:ty;)*) => {$(
        impl<'a> From<String> for Box<$object> {
            fn from(message: String) -> Self { Box::<StringError>::new(StringError(message)) }
        }

        impl<'a, 'b> From<&'b str> for Box<$object> {
            fn from(message: &'b str) -> Self { Box::<StringError>::new(StringError(String::from(message))) }
        }

        impl<'a, 'b> From<Cow<'b, str>> for Box<$object> {
            fn from(message: Cow<'b, str>) -> Self { Box::<StringError>::new(StringError(message.into_owned())) }
        }
    )*};
}
boxed_messages! { dyn Error + 'a; dyn Error + Send + Sync + 'a; }
