//! A cell that threads can fill once.

use super::Once;
use crate::cell::{debug_slot, UnsafeCell};
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::{fmt, intrinsics};

/// A value that is set at most once, and can be shared between threads.
pub struct OnceLock<T> {
    once: Once,
    value: UnsafeCell<Option<T>>,
}

unsafe impl<T: Sync + Send> Sync for OnceLock<T> {}
impl<T: RefUnwindSafe + UnwindSafe> RefUnwindSafe for OnceLock<T> {}

impl<T> OnceLock<T> {
    /// An empty cell.
    #[must_use]
    pub const fn new() -> OnceLock<T> {
        OnceLock { once: Once::new(), value: UnsafeCell::new(None) }
    }

    /// The value, if it has been set.
    pub fn get(&self) -> Option<&T> {
        intrinsics::preemption_point();
        unsafe { &*self.value.get() }.as_ref()
    }

    /// Borrows the value mutably, if it has been set.
    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.value.get_mut().as_mut()
    }

    /// Blocks until the value has been set.
    #[track_caller]
    pub fn wait(&self) -> &T {
        self.once.wait_force();
        unsafe { self.filled() }
    }

    /// Sets the value, or gives it back if there is one already.
    pub fn set(&self, value: T) -> Result<(), T> {
        let mut offered = Some(value);
        self.once.call_once_force(|_| unsafe { intrinsics::write(self.value.get(), offered.take()) });
        match offered {
            None => Ok(()),
            Some(value) => Err(value),
        }
    }

    /// The value, which `f` makes if there is none yet. Only one thread's `f` runs at a time.
    #[track_caller]
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        self.once.call_once_force(|_| unsafe { intrinsics::write(self.value.get(), Some(f())) });
        unsafe { self.filled() }
    }

    /// Takes the value out, if it has been set.
    pub fn into_inner(self) -> Option<T> {
        self.value.into_inner()
    }

    /// Takes the value out, and leaves the cell empty.
    pub fn take(&mut self) -> Option<T> {
        self.once = Once::new();
        self.value.get_mut().take()
    }

    unsafe fn filled(&self) -> &T {
        (*self.value.get()).as_ref().unwrap_unchecked()
    }
}

impl<T> Default for OnceLock<T> {
    fn default() -> Self {
        OnceLock::new()
    }
}

impl<T> From<T> for OnceLock<T> {
    fn from(value: T) -> Self {
        let cell = OnceLock::new();
        cell.get_or_init(|| value);
        cell
    }
}

impl<T: Clone> Clone for OnceLock<T> {
    fn clone(&self) -> Self {
        match self.get() {
            Some(value) => OnceLock::from(T::clone(value)),
            None => OnceLock::new(),
        }
    }
}

impl<T: PartialEq> PartialEq for OnceLock<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for OnceLock<T> {}

impl<T: fmt::Debug> fmt::Debug for OnceLock<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_slot("OnceLock", self.get(), f)
    }
}
