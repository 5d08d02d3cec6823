//! Adaptors that pick items by their position.

use crate::iter::FusedIterator;

adaptor! {
    /// The iterator of `Iterator::skip`.
    #[derive(Debug)]
    Skip<I> { iter: I, n: usize }
}

impl<I: Iterator> Skip<I> {
    /// Drops the items still to be skipped, and tells whether the iterator outlasted them.
    fn catch_up(&mut self) -> bool {
        let n = self.n;
        self.n = 0;
        n == 0 || self.iter.nth(n - 1).is_some()
    }
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let n = self.n;
        if n == 0 {
            return self.iter.next();
        }
        self.n = 0;
        self.iter.nth(n)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = self.iter.size_hint();
        (lower.saturating_sub(self.n), upper.map(|upper| upper.saturating_sub(self.n)))
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        if self.catch_up() {
            self.iter.nth(n)
        } else {
            None
        }
    }

    fn count(mut self) -> usize {
        if self.catch_up() {
            self.iter.count()
        } else {
            0
        }
    }

    fn last(mut self) -> Option<I::Item> {
        if self.catch_up() {
            self.iter.last()
        } else {
            None
        }
    }

    fn fold<R, G: FnMut(R, I::Item) -> R>(mut self, init: R, combine: G) -> R {
        if self.catch_up() {
            self.iter.fold(init, combine)
        } else {
            init
        }
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.iter.len() > self.n {
            self.iter.next_back()
        } else {
            None
        }
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        let len = self.len();
        if n < len {
            return self.iter.nth_back(n);
        }
        if len > 0 {
            self.iter.nth_back(len - 1);
        }
        None
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}
impl<I: FusedIterator> FusedIterator for Skip<I> {}

adaptor! {
    /// The iterator of `Iterator::take`.
    #[derive(Debug)]
    Take<I> { iter: I, n: usize }
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        self.n -= 1;
        self.iter.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.n == 0 {
            return (0, Some(0));
        }
        let (lower, upper) = self.iter.size_hint();
        (Ord::min(lower, self.n), Some(Ord::min(upper.unwrap_or(self.n), self.n)))
    }

    fn __is_counted() -> bool {
        I::__is_counted()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        if n < self.n {
            self.n -= n + 1;
            return self.iter.nth(n);
        }
        if self.n > 0 {
            self.iter.nth(self.n - 1);
            self.n = 0;
        }
        None
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        let len = self.iter.len();
        let kept = Ord::min(len, self.n);
        if n < kept {
            self.n = kept - n - 1;
            return self.iter.nth_back(len - kept + n);
        }
        if kept > 0 {
            self.iter.nth_back(len - 1);
        }
        self.n = 0;
        None
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}
impl<I: FusedIterator> FusedIterator for Take<I> {}

impl<T: Clone> DoubleEndedIterator for Take<crate::iter::Repeat<T>> {
    fn next_back(&mut self) -> Option<T> {
        self.next()
    }
}

impl<A, F: FnMut() -> A> DoubleEndedIterator for Take<crate::iter::RepeatWith<F>> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

impl<T: Clone> ExactSizeIterator for Take<crate::iter::Repeat<T>> {}
impl<A, F: FnMut() -> A> ExactSizeIterator for Take<crate::iter::RepeatWith<F>> {}

adaptor! {
    /// The iterator of `Iterator::step_by`.
    #[derive(Debug)]
    StepBy<I> { iter: I, step_minus_one: usize, first_take: bool }
}

impl<I> StepBy<I> {
    /// How many items are given out of `len`.
    fn given(&self, len: usize) -> usize {
        let step = self.step_minus_one + 1;
        if self.first_take && len != 0 {
            1 + (len - 1) / step
        } else {
            len / step
        }
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let gap = if self.first_take { 0 } else { self.step_minus_one };
        self.first_take = false;
        self.iter.nth(gap)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (lower, upper) = self.iter.size_hint();
        (self.given(lower), upper.map(|upper| self.given(upper)))
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        let mut item = self.next()?;
        let step = self.step_minus_one + 1;
        let mut left = n;
        while left != 0 {
            let strides = Ord::min(left, usize::MAX / step);
            item = self.iter.nth(strides * step - 1)?;
            left -= strides;
        }
        Some(item)
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        let step = self.step_minus_one + 1;
        let len = self.iter.len();
        let beyond_last = if self.first_take { len.saturating_sub(1) % step } else { len % step };
        self.iter.nth_back(n.saturating_mul(step).saturating_add(beyond_last))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}
