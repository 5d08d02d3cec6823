//! Reaching a slice's elements, and seeing it as something else.

use super::{GetDisjointMutError, GetDisjointMutIndex, SliceIndex};
use crate::intrinsics::{align_of, offset, size_of, slice_from_parts, slice_len};
use crate::ops::Range;

impl<T> [T] {
    /// The number of elements.
    pub const fn len(&self) -> usize {
        slice_len(self as *const [T])
    }

    /// Whether there are no elements.
    pub const fn is_empty(&self) -> bool {
        slice_len(self as *const [T]) == 0
    }

    /// The first element.
    pub const fn first(&self) -> Option<&T> {
        if let [first, ..] = self {
            Some(first)
        } else {
            None
        }
    }

    /// The first element, to change.
    pub const fn first_mut(&mut self) -> Option<&mut T> {
        if let [first, ..] = self {
            Some(first)
        } else {
            None
        }
    }

    /// The last element.
    pub const fn last(&self) -> Option<&T> {
        if let [.., last] = self {
            Some(last)
        } else {
            None
        }
    }

    /// The last element, to change.
    pub const fn last_mut(&mut self) -> Option<&mut T> {
        if let [.., last] = self {
            Some(last)
        } else {
            None
        }
    }

    /// The element or subslice at `index`, if that is within bounds.
    pub fn get<I: SliceIndex<[T]>>(&self, index: I) -> Option<&I::Output> {
        if I::__fits(&index, self) {
            Some(unsafe { &*I::__locate(index, self as *const [T]) })
        } else {
            None
        }
    }

    /// The element or subslice at `index`, to change, if that is within bounds.
    pub fn get_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> Option<&mut I::Output> {
        if I::__fits(&index, self) {
            Some(unsafe { &mut *I::__locate(index, self as *mut [T]) })
        } else {
            None
        }
    }

    /// The element or subslice at `index`, which must be within bounds.
    pub unsafe fn get_unchecked<I: SliceIndex<[T]>>(&self, index: I) -> &I::Output {
        &*I::__locate(index, self as *const [T])
    }

    /// The element or subslice at `index`, which must be within bounds, to change.
    pub unsafe fn get_unchecked_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> &mut I::Output {
        &mut *I::__locate(index, self as *mut [T])
    }

    /// Several elements or subslices to change at once, if they are within bounds and do not overlap.
    pub fn get_disjoint_mut<I, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError>
    where
        I: GetDisjointMutIndex + SliceIndex<[T]>,
    {
        for (position, index) in indices.iter().enumerate() {
            if !I::__fits(index, self) {
                return Err(GetDisjointMutError::IndexOutOfBounds);
            }
            let span = index.__span();
            for earlier in &indices[..position] {
                let earlier = earlier.__span();
                if span.start < earlier.end && earlier.start < span.end {
                    return Err(GetDisjointMutError::OverlappingIndices);
                }
            }
        }
        Ok(unsafe { self.get_disjoint_unchecked_mut(indices) })
    }

    /// `get_disjoint_mut` without its checks.
    pub unsafe fn get_disjoint_unchecked_mut<I, const N: usize>(&mut self, indices: [I; N]) -> [&mut I::Output; N]
    where
        I: GetDisjointMutIndex + SliceIndex<[T]>,
    {
        let slice = self as *mut [T];
        indices.map(|index| &mut *I::__locate(index, slice))
    }

    /// A pointer to the first element.
    pub const fn as_ptr(&self) -> *const T {
        self as *const [T] as *const T
    }

    /// A pointer to the first element, to write through.
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut [T] as *mut T
    }

    /// Pointers to the first element and just past the last.
    pub const fn as_ptr_range(&self) -> Range<*const T> {
        let start = self.as_ptr();
        start..unsafe { offset(start, self.len()) }
    }

    /// Pointers to the first element and just past the last, to write through.
    pub const fn as_mut_ptr_range(&mut self) -> Range<*mut T> {
        let start = self.as_mut_ptr();
        start..unsafe { offset(start, self.len()) }
    }

    /// The slice as an array, if it has `N` elements.
    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> {
        if self.len() == N {
            self.first_chunk::<N>()
        } else {
            None
        }
    }

    /// The slice as an array to change, if it has `N` elements.
    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        if self.len() == N {
            self.first_chunk_mut::<N>()
        } else {
            None
        }
    }

    /// The position of the element that `element` refers to, if it lies in this slice.
    pub fn element_offset(&self, element: &T) -> Option<usize> {
        assert!(size_of::<T>() != 0, "elements are zero-sized");
        let bytes = (element as *const T as usize).wrapping_sub(self.as_ptr() as usize);
        let index = bytes / size_of::<T>();
        if bytes % size_of::<T>() == 0 && index < self.len() {
            Some(index)
        } else {
            None
        }
    }

    /// Reads as much of the middle as is aligned for it as a slice of `U`.
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]) {
        let (head, middle, tail) = realign::<T, U>(self.as_ptr(), self.len());
        (&*head, &*middle, &*tail)
    }

    /// `align_to`, to change the elements.
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]) {
        let (head, middle, tail) = realign::<T, U>(self.as_mut_ptr(), self.len());
        (&mut *head, &mut *middle, &mut *tail)
    }
}

unsafe fn realign<T, U>(data: *const T, len: usize) -> (*mut [T], *mut [U], *mut [T]) {
    let (from, to) = (size_of::<T>(), size_of::<U>());
    let head = if from == 0 || to == 0 { usize::MAX } else { data.align_offset(align_of::<U>()) };
    if head > len {
        return (slice_from_parts(data, len), slice_from_parts(align_of::<U>() as *const U, 0), parts!(data, len, 0));
    }
    let mut count = (len - head) * from / to;
    while count * to % from != 0 {
        count -= 1;
    }
    let end = head + count * to / from;
    (
        slice_from_parts(data, head),
        slice_from_parts(offset(data, head) as *const U, count),
        parts!(data, end, len - end),
    )
}

impl<T, const N: usize> [[T; N]] {
    /// The arrays' elements as one slice.
    pub const fn as_flattened(&self) -> &[T] {
        unsafe { &*slice_from_parts(self.as_ptr() as *const T, flattened_len(self.len(), N)) }
    }

    /// The arrays' elements as one slice, to change.
    pub const fn as_flattened_mut(&mut self) -> &mut [T] {
        unsafe { &mut *slice_from_parts(self.as_mut_ptr() as *const T, flattened_len(self.len(), N)) }
    }
}

const fn flattened_len(arrays: usize, each: usize) -> usize {
    arrays.checked_mul(each).expect("slice len overflow")
}
