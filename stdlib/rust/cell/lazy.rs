//! A value that is made on first use.

use super::{Cell, OnceCell};

/// A value that is computed when it is first used.
pub struct LazyCell<T, F = fn() -> T> {
    cell: OnceCell<T>,
    /// Taken when it starts to run, so that a value with neither field is one whose function panicked.
    init: Cell<Option<F>>,
}

/// The API of `LazyCell` and `LazyLock`, which differ in the type of their field `cell`.
macro_rules! lazy_methods {
    ($lazy:ident, $once:ident) => {
        impl<T, F: FnOnce() -> T> $lazy<T, F> {
            /// A value that `f` will compute.
            pub const fn new(f: F) -> $lazy<T, F> {
                $lazy { cell: $once::new(), init: Cell::new(Some(f)) }
            }

            /// The value, computed now if need be.
            #[track_caller]
            pub fn force(this: &$lazy<T, F>) -> &T {
                this.cell.get_or_init(|| match this.init.replace(None) {
                    Some(init) => init(),
                    None => panic!(concat!(stringify!($lazy), " instance has previously been poisoned")),
                })
            }

            /// Borrows the value mutably, computed now if need be.
            pub fn force_mut(this: &mut $lazy<T, F>) -> &mut T {
                $lazy::force(this);
                unsafe { this.cell.get_mut().unwrap_unchecked() }
            }
        }

        impl<T, F> $lazy<T, F> {
            /// The value, if it has been computed.
            pub fn get(this: &$lazy<T, F>) -> Option<&T> {
                this.cell.get()
            }

            /// Borrows the value mutably, if it has been computed.
            pub fn get_mut(this: &mut $lazy<T, F>) -> Option<&mut T> {
                this.cell.get_mut()
            }
        }

        impl<T, F: FnOnce() -> T> crate::ops::Deref for $lazy<T, F> {
            type Target = T;

            fn deref(&self) -> &T {
                $lazy::force(self)
            }
        }

        impl<T, F: FnOnce() -> T> crate::ops::DerefMut for $lazy<T, F> {
            fn deref_mut(&mut self) -> &mut T {
                $lazy::force_mut(self)
            }
        }

        impl<T: Default> Default for $lazy<T> {
            fn default() -> $lazy<T> {
                $lazy::new(T::default as fn() -> T)
            }
        }

        impl<T: crate::fmt::Debug, F> crate::fmt::Debug for $lazy<T, F> {
            fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
                crate::cell::debug_slot(stringify!($lazy), self.cell.get(), f)
            }
        }
    };
}
pub(crate) use lazy_methods;

lazy_methods!(LazyCell, OnceCell);
