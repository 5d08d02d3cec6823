//! Arrays: a fixed number of elements, held in place.

mod iter;
mod traits;

pub use iter::IntoIter;
pub use traits::TryFromSliceError;

use crate::intrinsics::{drop_in_place, forget, offset, slice_from_parts, write};
use crate::mem::MaybeUninit;

/// The first `len` elements of an array being built, which a panic must drop.
struct Built<T> {
    data: *mut T,
    len: usize,
}

impl<T> Drop for Built<T> {
    fn drop(&mut self) {
        unsafe { drop_in_place(slice_from_parts(self.data, self.len)) }
    }
}

/// The array whose element at each position is `f(position)`.
pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(mut f: F) -> [T; N] {
    let mut array = MaybeUninit::<[T; N]>::uninit();
    let mut built = Built { data: array.as_mut_ptr() as *mut T, len: 0 };
    while built.len < N {
        let element = f(built.len);
        unsafe { write(offset(built.data, built.len), element) };
        built.len += 1;
    }
    forget(built);
    unsafe { array.assume_init() }
}

/// An array of clones of `val`.
pub fn repeat<T: Clone, const N: usize>(val: T) -> [T; N] {
    from_items(crate::iter::repeat_n(val, N))
}

/// There must be at least `N` items.
fn from_items<I: Iterator, const N: usize>(mut items: I) -> [I::Item; N] {
    from_fn(|_| unsafe { items.next().unwrap_unchecked() })
}

/// One value as an array.
pub const fn from_ref<T>(s: &T) -> &[T; 1] {
    unsafe { &*(s as *const T as *const [T; 1]) }
}

/// One value as a mutable array.
pub const fn from_mut<T>(s: &mut T) -> &mut [T; 1] {
    unsafe { &mut *(s as *mut T as *mut [T; 1]) }
}

impl<T, const N: usize> [T; N] {
    /// The array of `f(element)` for each element, in order.
    pub fn map<F: FnMut(T) -> U, U>(self, f: F) -> [U; N] {
        from_items(IntoIter::over(self).map(f))
    }

    /// All the elements, as a slice.
    pub const fn as_slice(&self) -> &[T] {
        self
    }

    /// All the elements, as a mutable slice.
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        self
    }

    /// An array of references to the elements.
    pub const fn each_ref(&self) -> [&T; N] {
        from_items(self.iter())
    }

    /// An array of mutable references to the elements.
    pub const fn each_mut(&mut self) -> [&mut T; N] {
        from_items(self.iter_mut())
    }
}
