//! Cutting a slice in two. Each method comes in a shared and a mutable form.

use super::OneSidedRange;
use crate::intrinsics::{slice_from_parts, slice_len};
use crate::mem;

macro_rules! cuts {
    (
        [$($mut:tt)?] $as_ptr:ident $split_at:ident $checked:ident $unchecked:ident $split_first:ident $split_last:ident
        $first_chunk:ident $last_chunk:ident $split_first_chunk:ident $split_last_chunk:ident
        $as_chunks:ident $as_rchunks:ident $as_chunks_unchecked:ident
        $split_off:ident $split_off_first:ident $split_off_last:ident
    ) => {
        impl<T> [T] {
            /// The elements before `mid`, and the rest. Panics if `mid` is past the end.
            #[track_caller]
            pub const fn $split_at(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                if mid > self.len() {
                    panic!("mid > len")
                }
                unsafe { self.$unchecked(mid) }
            }

            /// The elements before `mid` and the rest, unless `mid` is past the end.
            pub const fn $checked(&$($mut)? self, mid: usize) -> Option<(&$($mut)? [T], &$($mut)? [T])> {
                if mid > self.len() { None } else { Some(unsafe { self.$unchecked(mid) }) }
            }

            /// The elements before `mid`, which must not be past the end, and the rest.
            pub const unsafe fn $unchecked(&$($mut)? self, mid: usize) -> (&$($mut)? [T], &$($mut)? [T]) {
                let len = slice_len(self as *const [T]);
                let data = self.$as_ptr() as *const T;
                (&$($mut)? *slice_from_parts(data, mid), &$($mut)? *parts!(data, mid, len - mid))
            }

            /// The first element and the rest.
            pub const fn $split_first(&$($mut)? self) -> Option<(&$($mut)? T, &$($mut)? [T])> {
                if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
            }

            /// The last element and the rest.
            pub const fn $split_last(&$($mut)? self) -> Option<(&$($mut)? T, &$($mut)? [T])> {
                if let [rest @ .., last] = self { Some((last, rest)) } else { None }
            }

            /// The first `N` elements as an array.
            pub const fn $first_chunk<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                if self.len() < N { None } else { Some(unsafe { &$($mut)? *(self.$as_ptr() as *mut [T; N]) }) }
            }

            /// The last `N` elements as an array.
            pub const fn $last_chunk<const N: usize>(&$($mut)? self) -> Option<&$($mut)? [T; N]> {
                match self.$split_last_chunk::<N>() {
                    Some((_, chunk)) => Some(chunk),
                    None => None,
                }
            }

            /// The first `N` elements as an array, and the rest.
            pub const fn $split_first_chunk<const N: usize>(&$($mut)? self) -> Option<(&$($mut)? [T; N], &$($mut)? [T])> {
                let Some((chunk, rest)) = self.$checked(N) else { return None };
                Some((unsafe { &$($mut)? *(chunk.$as_ptr() as *mut [T; N]) }, rest))
            }

            /// All but the last `N` elements, and those as an array.
            pub const fn $split_last_chunk<const N: usize>(&$($mut)? self) -> Option<(&$($mut)? [T], &$($mut)? [T; N])> {
                let Some(mid) = self.len().checked_sub(N) else { return None };
                let (rest, chunk) = unsafe { self.$unchecked(mid) };
                Some((rest, unsafe { &$($mut)? *(chunk.$as_ptr() as *mut [T; N]) }))
            }

            /// The slice as arrays of `N`, and the elements left over at the end.
            #[track_caller]
            pub const fn $as_chunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [[T; N]], &$($mut)? [T]) {
                assert!(N != 0, "chunk size must be non-zero");
                let mid = self.len() / N * N;
                let (whole, rest) = unsafe { self.$unchecked(mid) };
                (unsafe { whole.$as_chunks_unchecked::<N>() }, rest)
            }

            /// The elements left over at the start, and the rest as arrays of `N`.
            #[track_caller]
            pub const fn $as_rchunks<const N: usize>(&$($mut)? self) -> (&$($mut)? [T], &$($mut)? [[T; N]]) {
                assert!(N != 0, "chunk size must be non-zero");
                let mid = self.len() % N;
                let (rest, whole) = unsafe { self.$unchecked(mid) };
                (rest, unsafe { whole.$as_chunks_unchecked::<N>() })
            }

            /// The slice as arrays of `N`, which must divide its length.
            pub const unsafe fn $as_chunks_unchecked<const N: usize>(&$($mut)? self) -> &$($mut)? [[T; N]] {
                let count = self.len() / N;
                &$($mut)? *slice_from_parts(self.$as_ptr() as *const [T; N], count)
            }

            /// Takes the elements in `range`, which reaches one end, out of the view.
            pub fn $split_off<'a, R: OneSidedRange<usize>>(self: &mut &'a $($mut)? Self, range: R) -> Option<&'a $($mut)? Self> {
                let (mid, takes_front) = range.__cut()?;
                if mid > self.len() {
                    return None;
                }
                let (front, back) = mem::take(self).$split_at(mid);
                let (taken, kept) = if takes_front { (front, back) } else { (back, front) };
                *self = kept;
                Some(taken)
            }

            /// Takes the first element out of the view.
            pub const fn $split_off_first<'a>(self: &mut &'a $($mut)? Self) -> Option<&'a $($mut)? T> {
                let Some((first, rest)) = mem::replace(self, &$($mut)? []).$split_first() else { return None };
                *self = rest;
                Some(first)
            }

            /// Takes the last element out of the view.
            pub const fn $split_off_last<'a>(self: &mut &'a $($mut)? Self) -> Option<&'a $($mut)? T> {
                let Some((last, rest)) = mem::replace(self, &$($mut)? []).$split_last() else { return None };
                *self = rest;
                Some(last)
            }
        }
    };
}

cuts! {
    [] as_ptr split_at split_at_checked split_at_unchecked split_first split_last
    first_chunk last_chunk split_first_chunk split_last_chunk
    as_chunks as_rchunks as_chunks_unchecked
    split_off split_off_first split_off_last
}
cuts! {
    [mut] as_mut_ptr split_at_mut split_at_mut_checked split_at_mut_unchecked split_first_mut split_last_mut
    first_chunk_mut last_chunk_mut split_first_chunk_mut split_last_chunk_mut
    as_chunks_mut as_rchunks_mut as_chunks_unchecked_mut
    split_off_mut split_off_first_mut split_off_last_mut
}
