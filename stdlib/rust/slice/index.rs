//! What a slice can be indexed by.

use crate::error::Error;
use crate::fmt;
use crate::intrinsics::{offset, slice_len};
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};

/// A position or a range of positions in `T`, a slice or a string.
pub unsafe trait SliceIndex<T: ?Sized> {
    /// What is found there.
    type Output: ?Sized;

    #[doc(hidden)]
    fn __fits(&self, slice: &T) -> bool;

    /// The index must fit.
    #[doc(hidden)]
    unsafe fn __locate(self, slice: *const T) -> *mut Self::Output;

    /// Panics unless the index fits.
    #[doc(hidden)]
    #[track_caller]
    fn __index(self, slice: *const T) -> *mut Self::Output;
}

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::__index(index, self as *const [T]) }
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::__index(index, self as *mut [T]) }
    }
}

unsafe impl<T> SliceIndex<[T]> for usize {
    type Output = T;

    fn __fits(&self, slice: &[T]) -> bool {
        *self < slice_len(slice as *const [T])
    }

    unsafe fn __locate(self, slice: *const [T]) -> *mut T {
        offset(slice as *mut T, self)
    }

    #[track_caller]
    fn __index(self, slice: *const [T]) -> *mut T {
        unsafe { &raw const (*slice)[self] as *mut T }
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn bad_range(start: usize, end: usize, len: usize) -> ! {
    if start > len {
        panic!("range start index {start} out of range for slice of length {len}")
    }
    if end <= len && start > end {
        panic!("slice index starts at {start} but ends at {end}")
    }
    panic!("range end index {end} out of range for slice of length {len}")
}

/// Each entry gives a range's start and its end, from the range and the slice's length.
macro_rules! half_open {
    ($($range:ty, |$it:ident, $len:ident| $start:expr, $end:expr;)*) => {$(
        unsafe impl<T> SliceIndex<[T]> for $range {
            type Output = [T];

            fn __fits(&self, slice: &[T]) -> bool {
                let ($it, $len) = (self, slice_len(slice as *const [T]));
                $start <= $end && $end <= $len
            }

            unsafe fn __locate(self, slice: *const [T]) -> *mut [T] {
                let $it = self;
                let $len = slice_len(slice);
                parts!(slice as *const T, $start, $end - $start)
            }

            #[track_caller]
            fn __index(self, slice: *const [T]) -> *mut [T] {
                let $it = self;
                let $len = slice_len(slice);
                if $start > $end || $end > $len {
                    bad_range($start, $end, $len)
                }
                unsafe { parts!(slice as *const T, $start, $end - $start) }
            }
        }
    )*};
}
half_open! {
    Range<usize>, |it, _len| it.start, it.end;
    RangeFrom<usize>, |it, len| it.start, len;
    RangeTo<usize>, |it, _len| 0usize, it.end;
    RangeFull, |_it, len| 0usize, len;
}

/// The positions that `range` covers in a sequence of `len`, if it stays inside.
pub(crate) fn try_resolve_range<R: RangeBounds<usize>>(range: &R, len: usize) -> Option<Range<usize>> {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&start) => start.checked_add(1)?,
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&end) => end.checked_add(1)?,
        Bound::Excluded(&end) => end,
        Bound::Unbounded => len,
    };
    if start <= end && end <= len {
        Some(start..end)
    } else {
        None
    }
}

/// The positions that `range` covers in a sequence of `len`. Panics if it reaches outside, naming its end first.
#[track_caller]
pub(crate) fn resolve_range<R: RangeBounds<usize>>(range: R, len: usize) -> Range<usize> {
    let end = match range.end_bound() {
        Bound::Included(&end) if end < len => end + 1,
        Bound::Excluded(&end) if end <= len => end,
        Bound::Included(&end) | Bound::Excluded(&end) => bad_range(0, end, len),
        Bound::Unbounded => len,
    };
    let start = match range.start_bound() {
        Bound::Included(&start) if start <= end => start,
        Bound::Excluded(&start) if start < end => start + 1,
        Bound::Included(&start) | Bound::Excluded(&start) => bad_range(start, end, len),
        Bound::Unbounded => 0,
    };
    start..end
}

macro_rules! with_last {
    ($($range:ty, |$it:ident| $start:expr, $exhausted:expr;)*) => {$(
        unsafe impl<T> SliceIndex<[T]> for $range {
            type Output = [T];

            fn __fits(&self, slice: &[T]) -> bool {
                let $it = self;
                $it.end < slice.len() && $start <= $it.end + 1
            }

            unsafe fn __locate(self, slice: *const [T]) -> *mut [T] {
                let $it = self;
                let end = $it.end + 1;
                let start = if $exhausted { end } else { $start };
                parts!(slice as *const T, start, end - start)
            }

            #[track_caller]
            fn __index(self, slice: *const [T]) -> *mut [T] {
                let $it = &self;
                let len = slice_len(slice);
                if $it.end >= len {
                    bad_range($start, $it.end, len)
                }
                if $start > $it.end + 1 {
                    bad_range($start, $it.end + 1, len)
                }
                unsafe { <$range as SliceIndex<[T]>>::__locate(self, slice) }
            }
        }
    )*};
}
with_last! {
    RangeInclusive<usize>, |it| it.start, it.exhausted;
    RangeToInclusive<usize>, |it| 0usize, false;
}

unsafe impl<T> SliceIndex<[T]> for (Bound<usize>, Bound<usize>) {
    type Output = [T];

    fn __fits(&self, slice: &[T]) -> bool {
        try_resolve_range(self, slice.len()).is_some()
    }

    unsafe fn __locate(self, slice: *const [T]) -> *mut [T] {
        <Self as SliceIndex<[T]>>::__index(self, slice)
    }

    #[track_caller]
    fn __index(self, slice: *const [T]) -> *mut [T] {
        let Range { start, end } = resolve_range(self, slice_len(slice));
        unsafe { parts!(slice as *const T, start, end - start) }
    }
}

/// A range that is open at one end.
pub trait OneSidedRange<T>: RangeBounds<T> {
    /// Where the range cuts a sequence, and whether it covers the front part.
    fn __cut(self) -> Option<(usize, bool)>;
}

impl OneSidedRange<usize> for RangeFrom<usize> {
    fn __cut(self) -> Option<(usize, bool)> {
        Some((self.start, false))
    }
}

impl OneSidedRange<usize> for RangeTo<usize> {
    fn __cut(self) -> Option<(usize, bool)> {
        Some((self.end, true))
    }
}

impl OneSidedRange<usize> for RangeToInclusive<usize> {
    fn __cut(self) -> Option<(usize, bool)> {
        Some((self.end.checked_add(1)?, true))
    }
}

/// An index that `get_disjoint_mut` can compare with another.
pub trait GetDisjointMutIndex: Clone {
    /// The positions covered, once the index is known to fit.
    fn __span(&self) -> Range<usize>;
}

impl GetDisjointMutIndex for usize {
    fn __span(&self) -> Range<usize> {
        *self..*self + 1
    }
}

impl GetDisjointMutIndex for Range<usize> {
    fn __span(&self) -> Range<usize> {
        self.start..self.end
    }
}

impl GetDisjointMutIndex for RangeInclusive<usize> {
    fn __span(&self) -> Range<usize> {
        self.start..self.end + 1
    }
}

/// Why `get_disjoint_mut` failed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum GetDisjointMutError {
    /// An index lies outside the slice.
    IndexOutOfBounds,
    /// Two indices share an element.
    OverlappingIndices,
}

impl fmt::Display for GetDisjointMutError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            GetDisjointMutError::IndexOutOfBounds => "an index is out of bounds",
            GetDisjointMutError::OverlappingIndices => "there were overlapping indices",
        })
    }
}

impl Error for GetDisjointMutError {}
