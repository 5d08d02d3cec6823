use super::edit::DropRun;
use super::VecDeque;
use crate::fmt::{self, Debug};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::{Range, RangeBounds};
use crate::ptr::NonNull;
use crate::{intrinsics, slice};

impl<T> VecDeque<T> {
    /// An iterator over the elements, from front to back.
    pub fn iter(&self) -> Iter<'_, T> {
        let (first, second) = self.as_slices();
        Iter { first: first.iter(), second: second.iter() }
    }

    /// An iterator over the elements, mutably.
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        let (first, second) = self.as_mut_slices();
        IterMut { first: first.iter_mut(), second: second.iter_mut() }
    }

    /// An iterator over the elements whose indices are in `range`.
    #[track_caller]
    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T> {
        let (first, second) = self.runs(slice::resolve_range(range, self.len));
        unsafe { Iter { first: (*first).iter(), second: (*second).iter() } }
    }

    /// Like `range`, mutably.
    #[track_caller]
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T> {
        let (first, second) = self.runs(slice::resolve_range(range, self.len));
        unsafe { IterMut { first: (*first).iter_mut(), second: (*second).iter_mut() } }
    }

    /// Removes the elements whose indices are in `range`, and gives them through an iterator.
    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let range = slice::resolve_range(range, self.len);
        let (gap, after) = (range.end - range.start, self.len - range.end);
        // A forgotten `Drain` then leaks elements, and does no harm.
        self.len = range.start;
        Drain { deque: NonNull::from(self), left: range, gap, after, borrows: PhantomData }
    }
}

macro_rules! two_run_iterator {
    ($(#[$doc:meta])* $name:ident, $item:ty) => {
        $(#[$doc])*
        pub struct $name<'a, T: 'a> {
            first: slice::$name<'a, T>,
            second: slice::$name<'a, T>,
        }

        impl<'a, T> Iterator for $name<'a, T> {
            type Item = $item;

            fn next(&mut self) -> Option<$item> {
                match self.first.next() {
                    None => self.second.next(),
                    element => element,
                }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.first.len() + self.second.len();
                (len, Some(len))
            }

            fn nth(&mut self, n: usize) -> Option<$item> {
                let skipped = self.first.len();
                self.first.nth(n).or_else(|| self.second.nth(n - skipped))
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }

            fn fold<B, F: FnMut(B, $item) -> B>(self, init: B, mut f: F) -> B {
                let halfway = self.first.fold(init, &mut f);
                self.second.fold(halfway, f)
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<$item> {
                match self.second.next_back() {
                    None => self.first.next_back(),
                    element => element,
                }
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {}
        impl<T> FusedIterator for $name<'_, T> {}

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                $name { first: Default::default(), second: Default::default() }
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.first.as_slice()).field(&self.second.as_slice()).finish()
            }
        }
    };
}

two_run_iterator! {
    /// An iterator over the elements of a `VecDeque`.
    Iter, &'a T
}

two_run_iterator! {
    /// An iterator over the elements of a `VecDeque`, mutably.
    IterMut, &'a mut T
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { first: self.first.clone(), second: self.second.clone() }
    }
}

iterate_reference!(['a, T] &'a VecDeque<T>, Iter<'a, T>, &'a T, iter);
iterate_reference!(['a, T] &'a mut VecDeque<T>, IterMut<'a, T>, &'a mut T, iter_mut);

popping_iterator! {
    /// An iterator that owns the elements of a `VecDeque`.
    VecDeque
}

/// An iterator that takes a range of elements out of a `VecDeque`.
pub struct Drain<'a, T: 'a> {
    deque: NonNull<VecDeque<T>>,
    left: Range<usize>,
    gap: usize,
    after: usize,
    borrows: PhantomData<&'a T>,
}

unsafe impl<T: Send> Send for Drain<'_, T> {}
unsafe impl<T: Sync> Sync for Drain<'_, T> {}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.left.next()?;
        Some(unsafe { intrinsics::read(self.deque.as_ref().at(index)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.left.size_hint()
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> {
        let index = self.left.next_back()?;
        Some(unsafe { intrinsics::read(self.deque.as_ref().at(index)) })
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}
impl<T> FusedIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        struct CloseGap<'a, 'b, T>(&'a mut Drain<'b, T>);

        impl<T> Drop for CloseGap<'_, '_, T> {
            fn drop(&mut self) {
                unsafe {
                    let deque = self.0.deque.as_mut();
                    deque.close_gap(deque.len, self.0.gap, self.0.after);
                    if deque.len == 0 {
                        deque.head = 0;
                    }
                }
            }
        }

        let (first, second) = unsafe { self.deque.as_ref() }.runs(self.left.clone());
        let _in_order = (DropRun(first), DropRun(second), CloseGap(self));
    }
}

impl<T: Debug> Debug for Drain<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain")
            .field(&self.gap)
            .field(&self.left.start)
            .field(&self.after)
            .field(&self.left.len())
            .finish()
    }
}
