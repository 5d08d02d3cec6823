//! Ranges as iterators.

use super::{FusedIterator, Step};
use crate::ops::{Range, RangeFrom, RangeInclusive};

/// The methods that a range with two ends answers without stepping through it.
macro_rules! answer_from_the_ends {
    () => {
        fn __is_counted() -> bool {
            true
        }

        fn count(self) -> usize {
            self.size_hint().1.expect("count overflowed usize")
        }

        fn last(mut self) -> Option<A> {
            self.next_back()
        }

        fn min(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next()
        }

        fn max(mut self) -> Option<A>
        where
            A: Ord,
        {
            self.next_back()
        }
    };
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if A::__precedes(value, self.end) {
            self.start = A::__forward(value, 1);
            Some(value)
        } else {
            None
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if !A::__precedes(self.start, self.end) {
            return (0, Some(0));
        }
        let len = A::__distance(self.start, self.end);
        (len, if A::__is_far(self.start, self.end) { None } else { Some(len) })
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        if !A::__precedes(self.start, self.end) {
            return None;
        }
        if n < A::__distance(self.start, self.end) || A::__is_far(self.start, self.end) {
            let value = A::__forward(self.start, n);
            self.start = A::__forward(value, 1);
            Some(value)
        } else {
            self.start = self.end;
            None
        }
    }

    fn fold<B, F: FnMut(B, A) -> B>(self, init: B, mut f: F) -> B {
        let mut result = init;
        let mut value = self.start;
        let end = self.end;
        while A::__precedes(value, end) {
            result = f(result, value);
            value = A::__forward(value, 1);
        }
        result
    }

    answer_from_the_ends!();
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if A::__precedes(self.start, self.end) {
            self.end = A::__backward(self.end, 1);
            Some(self.end)
        } else {
            None
        }
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        if !A::__precedes(self.start, self.end) {
            return None;
        }
        if n < A::__distance(self.start, self.end) || A::__is_far(self.start, self.end) {
            self.end = A::__backward(A::__backward(self.end, n), 1);
            Some(self.end)
        } else {
            self.end = self.start;
            None
        }
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        self.start = A::__forward_or_overflow(value, 1);
        Some(value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }

    fn __is_counted() -> bool {
        true
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        let value = A::__forward_or_overflow(self.start, n);
        self.start = A::__forward_or_overflow(value, 1);
        Some(value)
    }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.start;
        if self.exhausted || A::__precedes(self.end, value) {
            return None;
        }
        if A::__precedes(value, self.end) {
            self.start = A::__forward(value, 1);
        } else {
            self.exhausted = true;
        }
        Some(value)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.exhausted || A::__precedes(self.end, self.start) {
            return (0, Some(0));
        }
        let steps = A::__distance(self.start, self.end);
        (steps.saturating_add(1), steps.checked_add(1))
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        if self.exhausted || A::__precedes(self.end, self.start) {
            return None;
        }
        if n > A::__distance(self.start, self.end) {
            self.start = self.end;
            self.exhausted = true;
            return None;
        }
        self.start = A::__forward(self.start, n);
        self.next()
    }

    fn fold<B, F: FnMut(B, A) -> B>(self, init: B, mut f: F) -> B {
        if self.exhausted || A::__precedes(self.end, self.start) {
            return init;
        }
        let mut result = init;
        let mut value = self.start;
        let end = self.end;
        while A::__precedes(value, end) {
            result = f(result, value);
            value = A::__forward(value, 1);
        }
        f(result, end)
    }

    answer_from_the_ends!();
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        let value = self.end;
        if self.exhausted || A::__precedes(value, self.start) {
            return None;
        }
        if A::__precedes(self.start, value) {
            self.end = A::__backward(value, 1);
        } else {
            self.exhausted = true;
        }
        Some(value)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        if self.exhausted || A::__precedes(self.end, self.start) {
            return None;
        }
        if n > A::__distance(self.start, self.end) {
            self.end = self.start;
            self.exhausted = true;
            return None;
        }
        self.end = A::__backward(self.end, n);
        self.next_back()
    }
}

impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> FusedIterator for RangeFrom<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}

macro_rules! exact_size {
    ($range:ident: $($integer:ty)*) => {$(
        impl ExactSizeIterator for $range<$integer> {}
    )*};
}
exact_size!(Range: u8 u16 u32 usize i8 i16 i32 isize);
exact_size!(RangeInclusive: u8 u16 i8 i16);
