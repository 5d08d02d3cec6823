//! Adaptors in which a closure decides which items go through.

use crate::fmt::Debug;
use crate::iter::FusedIterator;

macro_rules! at_most_as_many {
    () => {
        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, self.iter.size_hint().1)
        }
    };
}

adaptor! {
    /// The iterator of `Iterator::filter`.
    Filter<I, P> { iter: I, predicate: P }
}
debug_fields!([I: Debug, P] Filter<I, P> { iter });

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Filter<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        while let Some(item) = self.iter.next() {
            if (self.predicate)(&item) {
                return Some(item);
            }
        }
        None
    }

    at_most_as_many!();

    fn count(self) -> usize {
        let mut predicate = self.predicate;
        self.iter.fold(0usize, move |count, item| count + predicate(&item) as usize)
    }

    fn fold<R, G: FnMut(R, I::Item) -> R>(self, init: R, mut combine: G) -> R {
        let mut predicate = self.predicate;
        self.iter.fold(init, move |result, item| if predicate(&item) { combine(result, item) } else { result })
    }
}

impl<I: DoubleEndedIterator, P: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, P> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.rfind(&mut self.predicate)
    }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for Filter<I, P> {}

adaptor! {
    /// The iterator of `Iterator::filter_map`.
    FilterMap<I, F> { iter: I, f: F }
}
debug_fields!([I: Debug, F] FilterMap<I, F> { iter });

impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        while let Some(item) = self.iter.next() {
            if let Some(value) = (self.f)(item) {
                return Some(value);
            }
        }
        None
    }

    at_most_as_many!();

    fn fold<R, G: FnMut(R, B) -> R>(self, init: R, mut combine: G) -> R {
        let mut f = self.f;
        self.iter.fold(init, move |result, item| match f(item) {
            Some(value) => combine(result, value),
            None => result,
        })
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> {
    fn next_back(&mut self) -> Option<B> {
        while let Some(item) = self.iter.next_back() {
            if let Some(value) = (self.f)(item) {
                return Some(value);
            }
        }
        None
    }
}

impl<B, I: FusedIterator, F: FnMut(I::Item) -> Option<B>> FusedIterator for FilterMap<I, F> {}

adaptor! {
    /// The iterator of `Iterator::skip_while`.
    SkipWhile<I, P> { iter: I, flag: bool, predicate: P }
}
debug_fields!([I: Debug, P] SkipWhile<I, P> { iter, flag });

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        while let Some(item) = self.iter.next() {
            if self.flag || !(self.predicate)(&item) {
                self.flag = true;
                return Some(item);
            }
        }
        None
    }

    at_most_as_many!();
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for SkipWhile<I, P> {}

adaptor! {
    /// The iterator of `Iterator::take_while`.
    TakeWhile<I, P> { iter: I, flag: bool, predicate: P }
}
debug_fields!([I: Debug, P] TakeWhile<I, P> { iter, flag });

impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, P> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.flag {
            return None;
        }
        let Some(item) = self.iter.next() else { return None };
        if (self.predicate)(&item) {
            Some(item)
        } else {
            self.flag = true;
            None
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, if self.flag { Some(0) } else { self.iter.size_hint().1 })
    }
}

impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for TakeWhile<I, P> {}

adaptor! {
    /// The iterator of `Iterator::map_while`.
    MapWhile<I, P> { iter: I, predicate: P }
}
debug_fields!([I: Debug, P] MapWhile<I, P> { iter });

impl<B, I: Iterator, P: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, P> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        (self.predicate)(item)
    }

    at_most_as_many!();
}

adaptor! {
    /// The iterator of `Iterator::scan`.
    Scan<I, St, F> { iter: I, state: St, f: F }
}
debug_fields!([I: Debug, St: Debug, F] Scan<I, St, F> { iter, state });

impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        let item = self.iter.next()?;
        (self.f)(&mut self.state, item)
    }

    at_most_as_many!();
}
