//! Adaptors that change where a sequence starts and ends, and leave its items alone.

use super::joining::hint_of;
use crate::iter::FusedIterator;

adaptor! {
    /// The iterator of `Iterator::rev`.
    #[derive(Debug, Default)]
    Rev<T> { iter: T }
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next_back()
    }

    same_size_as!(iter: I);

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth_back(n)
    }

    fn fold<R, G: FnMut(R, I::Item) -> R>(self, init: R, combine: G) -> R {
        self.iter.rfold(init, combine)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next()
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth(n)
    }

    fn rfold<R, G: FnMut(R, I::Item) -> R>(self, init: R, combine: G) -> R {
        self.iter.fold(init, combine)
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> ExactSizeIterator for Rev<I> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator + DoubleEndedIterator> FusedIterator for Rev<I> {}

adaptor! {
    /// The iterator of `Iterator::cycle`.
    #[derive(Debug)]
    Cycle<I> { orig: I, iter: I }
}

impl<I: Clone + Iterator> Iterator for Cycle<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        match self.iter.next() {
            None => {
                self.iter = self.orig.clone();
                self.iter.next()
            }
            item => item,
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match self.orig.size_hint() {
            (0, Some(0)) => (0, Some(0)),
            (0, _) => (0, None),
            _ => (usize::MAX, None),
        }
    }
}

impl<I: Clone + Iterator> FusedIterator for Cycle<I> {}

adaptor! {
    /// The iterator of `Iterator::fuse`.
    #[derive(Debug)]
    Fuse<I> { iter: Option<I> }
}

macro_rules! fused {
    ($($method:ident($($n:ident)?))*) => {$(
        fn $method(&mut self $(, $n: usize)?) -> Option<I::Item> {
            let Some(iter) = &mut self.iter else { return None };
            let item = iter.$method($($n)?);
            if let None = item {
                self.iter = None;
            }
            item
        }
    )*};
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;

    fused!(next() nth(n));

    fn size_hint(&self) -> (usize, Option<usize>) {
        hint_of(&self.iter)
    }

    fn fold<R, G: FnMut(R, I::Item) -> R>(self, init: R, combine: G) -> R {
        match self.iter {
            Some(iter) => iter.fold(init, combine),
            None => init,
        }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fused!(next_back() nth_back(n));
}

impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {
    fn len(&self) -> usize {
        self.iter.as_ref().map_or(0, I::len)
    }
}

impl<I: Iterator> FusedIterator for Fuse<I> {}

impl<I: Default> Default for Fuse<I> {
    fn default() -> Self {
        Fuse { iter: Some(I::default()) }
    }
}
