//! Slices: views of elements that lie side by side.

/// The `len` elements at `data`, with no call in between: slicing is on every hot path.
macro_rules! parts {
    ($data:expr, $start:expr, $len:expr) => {
        $crate::intrinsics::slice_from_parts($crate::intrinsics::offset($data, $start), $len)
    };
}

mod access;
mod ascii;
mod chunks;
mod index;
mod iter;
mod modify;
mod owned;
mod search;
mod sort;
mod split;
mod splitting;
mod traits;

pub use ascii::EscapeAscii;
pub use chunks::*;
pub(crate) use index::{resolve_range, try_resolve_range};
pub use index::{GetDisjointMutError, SliceIndex};
#[doc(hidden)]
pub use index::{GetDisjointMutIndex, OneSidedRange};
pub use iter::{Iter, IterMut};
pub(crate) use modify::fill_with_copies;
#[doc(hidden)]
pub use owned::{Concat, Join};
pub use split::*;

use crate::intrinsics::slice_from_parts;

/// The slice of `len` elements at `data`.
pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] {
    &*slice_from_parts(data, len)
}

/// The mutable slice of `len` elements at `data`.
pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T] {
    &mut *slice_from_parts(data as *const T, len)
}

/// One value as a slice.
pub const fn from_ref<T>(s: &T) -> &[T] {
    unsafe { &*slice_from_parts(s as *const T, 1) }
}

/// One value as a mutable slice.
pub const fn from_mut<T>(s: &mut T) -> &mut [T] {
    unsafe { &mut *slice_from_parts(s as *mut T as *const T, 1) }
}
