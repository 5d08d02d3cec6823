//! The atomic integers.

use super::Ordering;
use crate::cell::UnsafeCell;
use crate::convert::identity;
use crate::intrinsics::{atomic_add, atomic_sub};

macro_rules! atomic_integers {
    ($($atomic:ident: $int:ty),*) => {$(
        /// An integer that threads can share.
        #[repr(C)]
        pub struct $atomic {
            value: UnsafeCell<$int>,
        }

        atomic_common!([] $atomic, $int, $int, identity);
        atomic_bits!($atomic, $int);

        impl $atomic {
            /// Adds, wrapping, and gives the old value.
            pub fn fetch_add(&self, val: $int, _order: Ordering) -> $int {
                unsafe { atomic_add(self.place(), val) }
            }

            /// Subtracts, wrapping, and gives the old value.
            pub fn fetch_sub(&self, val: $int, _order: Ordering) -> $int {
                unsafe { atomic_sub(self.place(), val) }
            }

            /// Keeps the greater of the two, and gives the old value.
            pub fn fetch_max(&self, val: $int, _order: Ordering) -> $int {
                self.modify(|old| if val > old { val } else { old })
            }

            /// Keeps the lesser of the two, and gives the old value.
            pub fn fetch_min(&self, val: $int, _order: Ordering) -> $int {
                self.modify(|old| if val < old { val } else { old })
            }
        }
    )*};
}

atomic_integers!(AtomicI8: i8, AtomicU8: u8, AtomicI16: i16, AtomicU16: u16, AtomicI32: i32, AtomicU32: u32);
atomic_integers!(AtomicIsize: isize, AtomicUsize: usize);
#[cfg(target_pointer_width = "64")]
atomic_integers!(AtomicI64: i64, AtomicU64: u64);

/// An `AtomicIsize` that is 0.
#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);

/// An `AtomicUsize` that is 0.
#[deprecated(since = "1.34.0", note = "the `new` function is now preferred")]
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);
