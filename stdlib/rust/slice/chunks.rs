//! Iteration over a slice in pieces of a fixed size.

use crate::intrinsics::{slice_from_parts, slice_len};
use crate::iter::FusedIterator;

/// Takes `$count` elements, which must be there, off the front or the back of the view `$view`.
macro_rules! take {
    (front, $view:expr, $count:expr $(, $mut:tt)?) => {{
        let whole = &$($mut)? *$view as *const [T];
        let count: usize = $count;
        unsafe {
            $view = &$($mut)? *parts!(whole as *const T, count, slice_len(whole) - count);
            &$($mut)? *slice_from_parts(whole as *const T, count)
        }
    }};
    (back, $view:expr, $count:expr $(, $mut:tt)?) => {{
        let whole = &$($mut)? *$view as *const [T];
        let count: usize = $count;
        let kept = slice_len(whole) - count;
        unsafe {
            $view = &$($mut)? *slice_from_parts(whole as *const T, kept);
            &$($mut)? *parts!(whole as *const T, kept, count)
        }
    }};
}

macro_rules! known_size {
    () => {
        fn size_hint(&self) -> (usize, Option<usize>) {
            let len = self.len();
            (len, Some(len))
        }

        fn __is_counted() -> bool {
            true
        }

        fn count(self) -> usize {
            self.len()
        }

        fn last(mut self) -> Option<Self::Item> {
            self.next_back()
        }
    };
}

/// Chunks are counted from the `$near` end, so a short one lies at the `$far` end. The exact kinds have none.
macro_rules! chunk_iterator {
    ($name:ident, $near:ident, $far:ident $(, $mut:tt)?) => {
        impl<'a, T> Iterator for $name<'a, T> {
            type Item = &'a $($mut)? [T];

            fn next(&mut self) -> Option<&'a $($mut)? [T]> {
                let len = self.v.len();
                if len == 0 {
                    return None;
                }
                let count = if Self::EXACT || self.chunk_size < len { self.chunk_size } else { len };
                Some(take!($near, self.v, count $(, $mut)?))
            }

            fn nth(&mut self, n: usize) -> Option<&'a $($mut)? [T]> {
                take!($near, self.v, Ord::min(n.saturating_mul(self.chunk_size), self.v.len()) $(, $mut)?);
                self.next()
            }

            known_size!();
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<&'a $($mut)? [T]> {
                let len = self.v.len();
                if len == 0 {
                    return None;
                }
                let count = if Self::EXACT { self.chunk_size } else { (len - 1) % self.chunk_size + 1 };
                Some(take!($far, self.v, count $(, $mut)?))
            }

            fn nth_back(&mut self, n: usize) -> Option<&'a $($mut)? [T]> {
                let kept = self.len().saturating_sub(n).saturating_mul(self.chunk_size);
                take!($far, self.v, self.v.len().saturating_sub(kept) $(, $mut)?);
                self.next_back()
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {
            fn len(&self) -> usize {
                if Self::EXACT { self.v.len() / self.chunk_size } else { self.v.len().div_ceil(self.chunk_size) }
            }
        }

        impl<T> FusedIterator for $name<'_, T> {}
    };
}

macro_rules! loose_chunks {
    ($(#[$doc:meta])* $method:ident -> $name:ident, $near:ident, $far:ident $(, $mut:tt)?) => {
        $(#[$doc])*
        #[derive(Debug)]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<'a, T: 'a> {
            v: &'a $($mut)? [T],
            chunk_size: usize,
        }

        impl<T> $name<'_, T> {
            const EXACT: bool = false;
        }

        impl<T> [T] {
            $(#[$doc])*
            #[track_caller]
            pub const fn $method(&$($mut)? self, chunk_size: usize) -> $name<'_, T> {
                assert!(chunk_size != 0, "chunk size must be non-zero");
                $name { v: self, chunk_size }
            }
        }

        chunk_iterator!($name, $near, $far $(, $mut)?);
    };
}

macro_rules! exact_chunks {
    ($(#[$doc:meta])* $method:ident -> $name:ident, $near:ident, $far:ident $(, $mut:tt)?) => {
        $(#[$doc])*
        #[derive(Debug)]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<'a, T: 'a> {
            v: &'a $($mut)? [T],
            rem: &'a $($mut)? [T],
            chunk_size: usize,
        }

        impl<T> $name<'_, T> {
            const EXACT: bool = true;
        }

        impl<T> [T] {
            $(#[$doc])*
            #[track_caller]
            pub const fn $method(&$($mut)? self, chunk_size: usize) -> $name<'_, T> {
                assert!(chunk_size != 0, "chunk size must be non-zero");
                let mut v = self;
                let rem = take!($far, v, v.len() % chunk_size $(, $mut)?);
                $name { v, rem, chunk_size }
            }
        }

        chunk_iterator!($name, $near, $far $(, $mut)?);
    };
}

loose_chunks! {
    /// Pieces of `chunk_size` elements; the last may be shorter.
    chunks -> Chunks, front, back
}
loose_chunks! {
    /// Mutable pieces of `chunk_size` elements; the last may be shorter.
    chunks_mut -> ChunksMut, front, back, mut
}
loose_chunks! {
    /// Pieces of `chunk_size` elements from the back; the last may be shorter.
    rchunks -> RChunks, back, front
}
loose_chunks! {
    /// Mutable pieces of `chunk_size` elements from the back; the last may be shorter.
    rchunks_mut -> RChunksMut, back, front, mut
}
exact_chunks! {
    /// Pieces of exactly `chunk_size` elements.
    chunks_exact -> ChunksExact, front, back
}
exact_chunks! {
    /// Mutable pieces of exactly `chunk_size` elements.
    chunks_exact_mut -> ChunksExactMut, front, back, mut
}
exact_chunks! {
    /// Pieces of exactly `chunk_size` elements, from the back.
    rchunks_exact -> RChunksExact, back, front
}
exact_chunks! {
    /// Mutable pieces of exactly `chunk_size` elements, from the back.
    rchunks_exact_mut -> RChunksExactMut, back, front, mut
}

macro_rules! remainder {
    ($($shared:ident $unique:ident),*) => {$(
        impl<'a, T> $shared<'a, T> {
            /// The elements that fill no chunk.
            pub fn remainder(&self) -> &'a [T] {
                self.rem
            }
        }

        impl<'a, T> $unique<'a, T> {
            /// The elements that fill no chunk.
            pub fn into_remainder(self) -> &'a mut [T] {
                self.rem
            }
        }
    )*};
}
remainder!(ChunksExact ChunksExactMut, RChunksExact RChunksExactMut);

macro_rules! clone_views {
    ($($name:ident)*) => {$(
        impl<T> Clone for $name<'_, T> {
            fn clone(&self) -> Self {
                $name { ..*self }
            }
        }
    )*};
}
clone_views!(Chunks RChunks ChunksExact RChunksExact Windows);

/// The iterator of `<[T]>::windows`.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Windows<'a, T: 'a> {
    v: &'a [T],
    size: usize,
}

/// The iterator of `<[T]>::array_windows`.
#[derive(Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ArrayWindows<'a, T: 'a, const N: usize> {
    v: &'a [T],
}

impl<T, const N: usize> Clone for ArrayWindows<'_, T, N> {
    fn clone(&self) -> Self {
        ArrayWindows { v: self.v }
    }
}

impl<T> [T] {
    /// Every run of `size` neighbouring elements; the runs overlap.
    #[track_caller]
    pub const fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size != 0, "window size must be non-zero");
        Windows { v: self, size }
    }

    /// Every run of `N` neighbouring elements, as an array.
    #[track_caller]
    pub const fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> {
        assert!(N != 0, "window size must be non-zero");
        ArrayWindows { v: self }
    }
}

macro_rules! window_iterator {
    ([$($generics:tt)*] $type:ty, $window:ty, |$it:ident| $size:expr) => {
        impl<'a, T, $($generics)*> Iterator for $type {
            type Item = &'a $window;

            fn next(&mut self) -> Option<&'a $window> {
                let $it = self;
                if $it.v.len() < $size {
                    return None;
                }
                let first = take!(front, $it.v, 1) as *const [T] as *const T;
                Some(unsafe { &*(slice_from_parts(first, $size) as *const $window) })
            }

            fn nth(&mut self, n: usize) -> Option<&'a $window> {
                take!(front, self.v, Ord::min(n, self.v.len()));
                self.next()
            }

            known_size!();
        }

        impl<'a, T, $($generics)*> DoubleEndedIterator for $type {
            fn next_back(&mut self) -> Option<&'a $window> {
                let $it = self;
                let start = $it.v.len().checked_sub($size)?;
                let window = unsafe { parts!($it.v.as_ptr(), start, $size) };
                take!(back, $it.v, 1);
                Some(unsafe { &*(window as *const $window) })
            }

            fn nth_back(&mut self, n: usize) -> Option<&'a $window> {
                take!(back, self.v, Ord::min(n, self.v.len()));
                self.next_back()
            }
        }

        impl<'a, T, $($generics)*> ExactSizeIterator for $type {
            fn len(&self) -> usize {
                let $it = self;
                $it.v.len().saturating_sub($size - 1)
            }
        }

        impl<'a, T, $($generics)*> FusedIterator for $type {}
    };
}
window_iterator!([] Windows<'a, T>, [T], |it| it.size);
window_iterator!([const N: usize] ArrayWindows<'a, T, N>, [T; N], |it| N);
