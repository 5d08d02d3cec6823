//! The traits behind Rust's operators, and the types that some operators build.

mod control_flow;
mod function;
mod operators;
mod primitives;
mod range;

pub use self::control_flow::{ControlFlow, FromResidual, Try};
pub use self::function::{AsyncFn, AsyncFnMut, AsyncFnOnce, Fn, FnMut, FnOnce};
pub use self::operators::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul, MulAssign,
    Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
pub use self::range::{Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use crate::marker::Unsize;

/// Code that runs when a value goes out of scope.
pub trait Drop {
    /// Runs just before the value's fields are dropped.
    fn drop(&mut self);
}

/// The `*` operator, for reading.
pub trait Deref {
    /// The type behind the pointer.
    type Target: ?Sized;

    /// Borrows the target.
    #[must_use]
    fn deref(&self) -> &Self::Target;
}

/// The `*` operator, for writing.
pub trait DerefMut: Deref {
    /// Borrows the target mutably.
    fn deref_mut(&mut self) -> &mut Self::Target;
}

impl<T: ?Sized> Deref for &T {
    type Target = T;

    fn deref(&self) -> &T {
        *self
    }
}

impl<T: ?Sized> Deref for &mut T {
    type Target = T;

    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> DerefMut for &mut T {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

/// The `container[index]` operator, for reading.
pub trait Index<Idx: ?Sized> {
    /// The type of an element.
    type Output: ?Sized;

    /// Borrows the element at `index`.
    #[track_caller]
    fn index(&self, index: Idx) -> &Self::Output;
}

/// The `container[index]` operator, for writing.
pub trait IndexMut<Idx: ?Sized>: Index<Idx> {
    /// Borrows the element at `index` mutably.
    #[track_caller]
    fn index_mut(&mut self, index: Idx) -> &mut Self::Output;
}

/// Pointers and wrappers that coerce to `T` by unsizing what they point to.
#[doc(hidden)]
pub trait CoerceUnsized<T: ?Sized> {}

// The compiler unsizes bare references itself. These serve wrappers of references, such as `Pin<&mut T>`.
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'a T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a mut U> for &'a mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *const T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for *mut T {}
