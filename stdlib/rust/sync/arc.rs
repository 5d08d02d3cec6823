//! Shared ownership between threads: the API of `Rc`, on atomic counts.

#[path = "../rc/counted/mod.rs"]
mod counted;

use self::Arc as Strong;
use crate::any::Any;
use crate::error::Error;
use crate::intrinsics::{atomic_add, atomic_load, atomic_sub};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::ptr::NonNull;
use crate::rc::Block;

/// A pointer that shares ownership of a value between threads.
pub struct Arc<T: ?Sized> {
    block: NonNull<Block<T>>,
}

/// A pointer to the value of an `Arc` that does not keep it alive.
pub struct Weak<T: ?Sized> {
    block: NonNull<Block<T>>,
}

unsafe impl<T: ?Sized + Sync + Send> Send for Arc<T> {}
unsafe impl<T: ?Sized + Sync + Send> Sync for Arc<T> {}
unsafe impl<T: ?Sized + Sync + Send> Send for Weak<T> {}
unsafe impl<T: ?Sized + Sync + Send> Sync for Weak<T> {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for Arc<T> {}

unsafe fn load(count: *mut usize) -> usize {
    atomic_load(count as *const usize)
}

unsafe fn increment(count: *mut usize) {
    atomic_add(count, 1);
}

/// Gives the count as it was before.
unsafe fn decrement(count: *mut usize) -> usize {
    atomic_sub(count, 1)
}

impl Arc<dyn Any + Send + Sync> {
    /// Recovers the concrete type, if it is `T`.
    pub fn downcast<T: Any + Send + Sync>(self) -> Result<Arc<T>, Self> {
        if (*self).is::<T>() {
            Ok(unsafe { Arc::from_raw(Arc::into_raw(self) as *const T) })
        } else {
            Err(self)
        }
    }
}

#[allow(deprecated)]
impl<T: Error + ?Sized> Error for Arc<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        T::source(&**self)
    }

    fn cause(&self) -> Option<&dyn Error> {
        T::cause(&**self)
    }
}
