//! Shared ownership within one thread, by counting references.

mod block;
mod counted;

pub(crate) use self::block::Block;

use self::Rc as Strong;
use crate::any::Any;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::ptr::NonNull;

/// A pointer that shares ownership of a value within one thread.
pub struct Rc<T: ?Sized> {
    block: NonNull<Block<T>>,
}

/// A pointer to the value of an `Rc` that does not keep it alive.
pub struct Weak<T: ?Sized> {
    block: NonNull<Block<T>>,
}

impl<T: ?Sized> !Send for Rc<T> {}
impl<T: ?Sized> !Sync for Rc<T> {}
impl<T: ?Sized> !Send for Weak<T> {}
impl<T: ?Sized> !Sync for Weak<T> {}
impl<T: ?Sized + RefUnwindSafe> UnwindSafe for Rc<T> {}
impl<T: ?Sized + RefUnwindSafe> RefUnwindSafe for Rc<T> {}

unsafe fn load(count: *mut usize) -> usize {
    *count
}

unsafe fn increment(count: *mut usize) {
    *count += 1;
}

/// Gives the count as it was before.
unsafe fn decrement(count: *mut usize) -> usize {
    let before = *count;
    *count = before - 1;
    before
}

impl Rc<dyn Any> {
    /// Recovers the concrete type, if it is `T`.
    pub fn downcast<T: Any>(self) -> Result<Rc<T>, Self> {
        if (*self).is::<T>() {
            Ok(unsafe { Rc::from_raw(Rc::into_raw(self) as *const T) })
        } else {
            Err(self)
        }
    }
}
