//! Weak pointers, for both `Rc` and `Arc`.

use super::{decrement, increment, load, Strong, Weak};
use crate::marker::Unsize;
use crate::ops::CoerceUnsized;
use crate::ptr::NonNull;
use crate::rc::Block;
use crate::{fmt, intrinsics};

/// The address of a weak pointer that has no block. No block or value can start there, as both are word-aligned.
const NOWHERE: usize = 1;

impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Weak<U>> for Weak<T> {}

impl<T> Weak<T> {
    /// A weak pointer to nothing, which never upgrades.
    #[must_use]
    pub const fn new() -> Weak<T> {
        Weak { block: NonNull { pointer: NOWHERE as *const Block<T> } }
    }
}

impl<T: ?Sized> Weak<T> {
    fn has_block(&self) -> bool {
        self.block.pointer as *const u8 as usize != NOWHERE
    }

    /// A pointer to the value, which may be gone.
    #[must_use]
    pub fn as_ptr(&self) -> *const T {
        if self.has_block() {
            unsafe { &raw const (*self.block.pointer).value }
        } else {
            self.block.pointer as *const T
        }
    }

    /// A pointer to the value, which keeps this weak count.
    #[must_use = "losing the pointer will leak memory"]
    pub fn into_raw(self) -> *const T {
        let pointer = self.as_ptr();
        intrinsics::forget(self);
        pointer
    }

    /// Takes back a pointer from `into_raw`.
    pub unsafe fn from_raw(ptr: *const T) -> Self {
        let pointer = if ptr as *const u8 as usize == NOWHERE {
            ptr as *const Block<T>
        } else {
            Block::<T>::around(ptr) as *const Block<T>
        };
        Weak { block: NonNull { pointer } }
    }

    /// A strong pointer, if the value is still alive.
    #[must_use = "this returns a new pointer, without modifying the original weak pointer"]
    pub fn upgrade(&self) -> Option<Strong<T>> {
        let strong = self.strong_count();
        if strong == 0 {
            return None;
        }
        unsafe { (*(self.block.pointer as *mut Block<T>)).strong = strong + 1 };
        Some(Strong { block: self.block })
    }

    /// How many strong pointers lead to the value.
    #[must_use]
    pub fn strong_count(&self) -> usize {
        if self.has_block() {
            unsafe { load(&raw mut (*(self.block.pointer as *mut Block<T>)).strong) }
        } else {
            0
        }
    }

    /// How many weak pointers lead to the value; zero once it is gone.
    #[must_use]
    pub fn weak_count(&self) -> usize {
        if self.strong_count() == 0 {
            0
        } else {
            unsafe { (*self.block.pointer).weak - 1 }
        }
    }

    /// Whether both lead to the same allocation, or both to none.
    #[must_use]
    pub fn ptr_eq(&self, other: &Self) -> bool {
        self.block.pointer as *const u8 == other.block.pointer as *const u8
    }
}

impl<T: ?Sized> Clone for Weak<T> {
    fn clone(&self) -> Weak<T> {
        if self.has_block() {
            unsafe { increment(&raw mut (*(self.block.pointer as *mut Block<T>)).weak) };
        }
        Weak { block: self.block }
    }
}

#[rsi_may_dangle]
impl<T: ?Sized> Drop for Weak<T> {
    fn drop(&mut self) {
        let block = self.block.pointer as *mut Block<T>;
        unsafe {
            if self.has_block() && decrement(&raw mut (*block).weak) == 1 {
                Block::<T>::free(block as *const Block<T>)
            }
        }
    }
}

impl<T> Default for Weak<T> {
    fn default() -> Weak<T> {
        Weak::new()
    }
}

impl<T: ?Sized> fmt::Debug for Weak<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("(Weak)")
    }
}
