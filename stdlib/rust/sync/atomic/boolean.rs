//! The atomic flag.

use super::Ordering;
use crate::cell::UnsafeCell;

/// A `bool` that threads can share.
#[repr(C)]
pub struct AtomicBool {
    value: UnsafeCell<bool>,
}

/// An `AtomicBool` that is false.
#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);

fn is_set(byte: u8) -> bool {
    byte != 0
}

atomic_common!([] AtomicBool, bool, u8, is_set);
atomic_bits!(AtomicBool, bool);

impl AtomicBool {
    /// Flips the value, and gives the old one.
    pub fn fetch_not(&self, order: Ordering) -> bool {
        self.fetch_xor(true, order)
    }
}
