//! Cells that are written once.

use super::UnsafeCell;
use crate::fmt;

/// A cell that starts empty and can be filled once.
pub struct OnceCell<T> {
    slot: UnsafeCell<Option<T>>,
}

impl<T> !Sync for OnceCell<T> {}

impl<T> OnceCell<T> {
    /// An empty cell.
    pub const fn new() -> OnceCell<T> {
        OnceCell { slot: UnsafeCell::new(None) }
    }

    /// Borrows the value, if there is one.
    pub fn get(&self) -> Option<&T> {
        unsafe { (*self.slot.get()).as_ref() }
    }

    /// Borrows the value mutably, if there is one.
    pub fn get_mut(&mut self) -> Option<&mut T> {
        self.slot.get_mut().as_mut()
    }

    /// Fills the cell, or gives `value` back if it is full.
    pub fn set(&self, value: T) -> Result<(), T> {
        if self.get().is_some() {
            return Err(value);
        }
        unsafe { *self.slot.get() = Some(value) };
        Ok(())
    }

    /// Borrows the value, first filling an empty cell with the result of `f`.
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T {
        if self.get().is_none() && self.set(f()).is_err() {
            panic!("reentrant init");
        }
        unsafe { self.get().unwrap_unchecked() }
    }

    /// Unwraps the value, if there is one.
    pub const fn into_inner(self) -> Option<T> {
        self.slot.into_inner()
    }

    /// Moves the value out, leaving the cell empty.
    pub fn take(&mut self) -> Option<T> {
        self.slot.get_mut().take()
    }
}

impl<T> Default for OnceCell<T> {
    fn default() -> Self {
        OnceCell::new()
    }
}

impl<T> From<T> for OnceCell<T> {
    fn from(value: T) -> Self {
        OnceCell { slot: UnsafeCell::new(Some(value)) }
    }
}

impl<T: Clone> Clone for OnceCell<T> {
    fn clone(&self) -> Self {
        OnceCell { slot: UnsafeCell::new(self.get().cloned()) }
    }
}

impl<T: PartialEq> PartialEq for OnceCell<T> {
    fn eq(&self, other: &Self) -> bool {
        self.get() == other.get()
    }
}

impl<T: Eq> Eq for OnceCell<T> {}

impl<T: fmt::Debug> fmt::Debug for OnceCell<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug_slot("OnceCell", self.get(), f)
    }
}

pub(crate) fn debug_slot<T: fmt::Debug>(name: &str, value: Option<&T>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    match value {
        Some(value) => f.debug_tuple(name).field(value).finish(),
        None => f.debug_tuple(name).field(&format_args!("<uninit>")).finish(),
    }
}
