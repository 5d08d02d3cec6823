//! Traits and types that only tell the compiler something.

pub use crate::marker::{Copy, Send, Sized, Sync};

macro_rules! markers {
    ($($(#[$attribute:meta])* $Name:ident;)*) => {$(
        $(#[$attribute])*
        #[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
        #[unstable(feature = "core")]
        pub struct $Name;
    )*};
}
markers! {
    /// Keeps a type that holds it from being `Copy`.
    NoCopy;
    /// Marks a type as garbage-collected.
    Managed;
}

// Alpha's variance markers are unit structs with unused parameters. Each is a type and a constant here.
macro_rules! variance_markers {
    ($($Name:ident<$parameter:tt> = $like:ty;)*) => {$(
        #[unstable(feature = "core")]
        pub type $Name<$parameter> = crate::marker::PhantomData<$like>;
    )*};
}
variance_markers! {
    CovariantType<T> = fn() -> T;
    ContravariantType<T> = fn(T);
    InvariantType<T> = fn(T) -> T;
    CovariantLifetime<'a> = fn(&'a ());
    ContravariantLifetime<'a> = &'a ();
    InvariantLifetime<'a> = fn(&'a ()) -> &'a ();
}

/// An explicit name hides one from a glob, so these give only the values.
mod values {
    pub use crate::marker::PhantomData as CovariantType;
    pub use crate::marker::PhantomData as ContravariantType;
    pub use crate::marker::PhantomData as InvariantType;
    pub use crate::marker::PhantomData as CovariantLifetime;
    pub use crate::marker::PhantomData as ContravariantLifetime;
    pub use crate::marker::PhantomData as InvariantLifetime;
}
pub use self::values::*;
