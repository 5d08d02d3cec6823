//! Iteration over a slice in pieces that a predicate marks out.

use crate::fmt::{self, Debug, Formatter};
use crate::iter::{debug_fields, FusedIterator};
use crate::mem;

macro_rules! splitters {
    (
        [$($mut:tt)?] $split_at:ident,
        $split:ident $Split:ident, $inclusive:ident $Inclusive:ident, $rsplit:ident $RSplit:ident,
        $splitn:ident $SplitN:ident, $rsplitn:ident $RSplitN:ident, $chunk_by:ident $ChunkBy:ident
    ) => {
        impl<T> [T] {
            /// The pieces between the elements that `pred` accepts.
            pub fn $split<F: FnMut(&T) -> bool>(&$($mut)? self, pred: F) -> $Split<'_, T, F> {
                $Split { v: self, pred, finished: false }
            }

            /// The pieces that end with an element that `pred` accepts, and what follows the last.
            pub fn $inclusive<F: FnMut(&T) -> bool>(&$($mut)? self, pred: F) -> $Inclusive<'_, T, F> {
                $Inclusive { finished: self.is_empty(), v: self, pred }
            }

            /// The pieces between the elements that `pred` accepts, from the back.
            pub fn $rsplit<F: FnMut(&T) -> bool>(&$($mut)? self, pred: F) -> $RSplit<'_, T, F> {
                $RSplit { inner: self.$split(pred) }
            }

            /// At most `n` pieces between the elements that `pred` accepts; the last holds the rest.
            pub fn $splitn<F: FnMut(&T) -> bool>(&$($mut)? self, n: usize, pred: F) -> $SplitN<'_, T, F> {
                $SplitN { inner: self.$split(pred), count: n }
            }

            /// At most `n` pieces from the back; the last holds the rest.
            pub fn $rsplitn<F: FnMut(&T) -> bool>(&$($mut)? self, n: usize, pred: F) -> $RSplitN<'_, T, F> {
                $RSplitN { inner: self.$split(pred), count: n }
            }

            /// The runs in which `pred` accepts each element with the one after it.
            pub const fn $chunk_by<F: FnMut(&T, &T) -> bool>(&$($mut)? self, pred: F) -> $ChunkBy<'_, T, F> {
                $ChunkBy { slice: self, pred }
            }
        }

        /// The pieces of a slice between separators.
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $Split<'a, T: 'a, P: FnMut(&T) -> bool> {
            v: &'a $($mut)? [T],
            pred: P,
            finished: bool,
        }
        debug_fields!(['a, T: Debug, P: FnMut(&T) -> bool] $Split<'a, T, P> { v, finished });

        impl<'a, T, P: FnMut(&T) -> bool> $Split<'a, T, P> {
            fn finish(&mut self) -> Option<&'a $($mut)? [T]> {
                if mem::replace(&mut self.finished, true) { None } else { Some(mem::take(&mut self.v)) }
            }

            /// The elements on either side of the one at `index`.
            fn around(&mut self, index: usize) -> (&'a $($mut)? [T], &'a $($mut)? [T]) {
                let (before, after) = mem::take(&mut self.v).$split_at(index);
                (before, &$($mut)? after[1..])
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $Split<'a, T, P> {
            type Item = &'a $($mut)? [T];

            fn next(&mut self) -> Option<&'a $($mut)? [T]> {
                let Some(index) = self.v.iter().position(&mut self.pred) else { return self.finish() };
                let (piece, rest) = self.around(index);
                self.v = rest;
                Some(piece)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                if self.finished { (0, Some(0)) } else { (1, Some(self.v.len() + 1)) }
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for $Split<'a, T, P> {
            fn next_back(&mut self) -> Option<&'a $($mut)? [T]> {
                let Some(index) = self.v.iter().rposition(&mut self.pred) else { return self.finish() };
                let (rest, piece) = self.around(index);
                self.v = rest;
                Some(piece)
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $Split<'_, T, P> {}

        /// The pieces of a slice, each with its separator.
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $Inclusive<'a, T: 'a, P: FnMut(&T) -> bool> {
            v: &'a $($mut)? [T],
            pred: P,
            finished: bool,
        }
        debug_fields!(['a, T: Debug, P: FnMut(&T) -> bool] $Inclusive<'a, T, P> { v, finished });

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $Inclusive<'a, T, P> {
            type Item = &'a $($mut)? [T];

            fn next(&mut self) -> Option<&'a $($mut)? [T]> {
                if self.finished {
                    return None;
                }
                let end = self.v.iter().position(&mut self.pred).map_or(self.v.len(), |index| index + 1);
                let (piece, rest) = mem::take(&mut self.v).$split_at(end);
                self.finished = rest.is_empty();
                self.v = rest;
                Some(piece)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (!self.finished as usize, Some(self.v.len()))
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for $Inclusive<'a, T, P> {
            fn next_back(&mut self) -> Option<&'a $($mut)? [T]> {
                let (_, before_last) = self.v.split_last()?;
                let start = before_last.iter().rposition(&mut self.pred).map_or(0, |index| index + 1);
                let (rest, piece) = mem::take(&mut self.v).$split_at(start);
                self.finished = rest.is_empty();
                self.v = rest;
                Some(piece)
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $Inclusive<'_, T, P> {}

        /// The pieces of a slice between separators, from the back.
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $RSplit<'a, T: 'a, P: FnMut(&T) -> bool> {
            inner: $Split<'a, T, P>,
        }

        impl<T: Debug, P: FnMut(&T) -> bool> Debug for $RSplit<'_, T, P> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let $Split { v, finished, .. } = &self.inner;
                f.debug_struct(stringify!($RSplit)).field("v", v).field("finished", finished).finish()
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $RSplit<'a, T, P> {
            type Item = &'a $($mut)? [T];

            fn next(&mut self) -> Option<&'a $($mut)? [T]> {
                self.inner.next_back()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for $RSplit<'a, T, P> {
            fn next_back(&mut self) -> Option<&'a $($mut)? [T]> {
                self.inner.next()
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $RSplit<'_, T, P> {}

        limited!($SplitN, $Split, next $(, $mut)?);
        limited!($RSplitN, $Split, next_back $(, $mut)?);

        /// The runs of a slice.
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $ChunkBy<'a, T: 'a, P> {
            slice: &'a $($mut)? [T],
            pred: P,
        }
        debug_fields!(['a, T: Debug, P] $ChunkBy<'a, T, P> { slice });

        impl<'a, T, P: FnMut(&T, &T) -> bool> Iterator for $ChunkBy<'a, T, P> {
            type Item = &'a $($mut)? [T];

            fn next(&mut self) -> Option<&'a $($mut)? [T]> {
                self.slice.first()?;
                let mut end = 1;
                while end < self.slice.len() && (self.pred)(&self.slice[end - 1], &self.slice[end]) {
                    end += 1;
                }
                let (run, rest) = mem::take(&mut self.slice).$split_at(end);
                self.slice = rest;
                Some(run)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (!self.slice.is_empty() as usize, Some(self.slice.len()))
            }
        }

        impl<'a, T, P: FnMut(&T, &T) -> bool> DoubleEndedIterator for $ChunkBy<'a, T, P> {
            fn next_back(&mut self) -> Option<&'a $($mut)? [T]> {
                let mut start = self.slice.len().checked_sub(1)?;
                while start > 0 && (self.pred)(&self.slice[start - 1], &self.slice[start]) {
                    start -= 1;
                }
                let (rest, run) = mem::take(&mut self.slice).$split_at(start);
                self.slice = rest;
                Some(run)
            }
        }

        impl<T, P: FnMut(&T, &T) -> bool> FusedIterator for $ChunkBy<'_, T, P> {}
    };
}

macro_rules! limited {
    ($name:ident, $Split:ident, $next:ident $(, $mut:tt)?) => {
        /// A limited number of pieces of a slice.
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<'a, T: 'a, P: FnMut(&T) -> bool> {
            inner: $Split<'a, T, P>,
            count: usize,
        }
        debug_fields!(['a, T: Debug, P: FnMut(&T) -> bool] $name<'a, T, P> { inner, count });

        impl<'a, T, P: FnMut(&T) -> bool> Iterator for $name<'a, T, P> {
            type Item = &'a $($mut)? [T];

            fn next(&mut self) -> Option<&'a $($mut)? [T]> {
                self.count = self.count.checked_sub(1)?;
                if self.count == 0 { self.inner.finish() } else { self.inner.$next() }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let (lower, upper) = self.inner.size_hint();
                (Ord::min(lower, self.count), Ord::min(upper, Some(self.count)))
            }
        }

        impl<T, P: FnMut(&T) -> bool> FusedIterator for $name<'_, T, P> {}
    };
}

splitters! {
    [] split_at, split Split, split_inclusive SplitInclusive, rsplit RSplit, splitn SplitN, rsplitn RSplitN,
    chunk_by ChunkBy
}
splitters! {
    [mut] split_at_mut, split_mut SplitMut, split_inclusive_mut SplitInclusiveMut, rsplit_mut RSplitMut,
    splitn_mut SplitNMut, rsplitn_mut RSplitNMut, chunk_by_mut ChunkByMut
}

impl<T, P: Clone + FnMut(&T) -> bool> Clone for Split<'_, T, P> {
    fn clone(&self) -> Self {
        Split { pred: self.pred.clone(), ..*self }
    }
}

impl<T, P: Clone + FnMut(&T) -> bool> Clone for SplitInclusive<'_, T, P> {
    fn clone(&self) -> Self {
        SplitInclusive { pred: self.pred.clone(), ..*self }
    }
}

impl<T, P: Clone + FnMut(&T) -> bool> Clone for RSplit<'_, T, P> {
    fn clone(&self) -> Self {
        RSplit { inner: self.inner.clone() }
    }
}

impl<T, P: Clone> Clone for ChunkBy<'_, T, P> {
    fn clone(&self) -> Self {
        ChunkBy { slice: self.slice, pred: self.pred.clone() }
    }
}
