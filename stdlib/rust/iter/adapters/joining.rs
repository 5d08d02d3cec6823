//! Adaptors over two iterators.

use crate::fmt::Debug;
use crate::intrinsics;
use crate::iter::FusedIterator;

/// The items of `a`, then those of `b`.
pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter> {
    Chain { a: Some(a.into_iter()), b: Some(b.into_iter()) }
}

adaptor! {
    /// The iterator of `Iterator::chain`.
    #[derive(Debug)]
    Chain<A, B> { a: Option<A>, b: Option<B> }
}

/// The bounds on two sequences together.
pub(super) fn add_hints(a: (usize, Option<usize>), b: (usize, Option<usize>)) -> (usize, Option<usize>) {
    let upper = match (a.1, b.1) {
        (Some(a), Some(b)) => a.checked_add(b),
        _ => None,
    };
    (a.0.saturating_add(b.0), upper)
}

/// The bounds on an iterator that is `None` once it has ended.
pub(super) fn hint_of<I: Iterator>(iter: &Option<I>) -> (usize, Option<usize>) {
    match iter {
        Some(iter) => iter.size_hint(),
        None => (0, Some(0)),
    }
}

macro_rules! chain_end {
    ($item:ty, $next:ident, $nth:ident, $fold:ident, $near:ident, $far:ident) => {
        fn $next(&mut self) -> Option<$item> {
            if let Some(near) = &mut self.$near {
                match near.$next() {
                    None => self.$near = None,
                    item => return item,
                }
            }
            match &mut self.$far {
                Some(far) => far.$next(),
                None => None,
            }
        }

        fn $nth(&mut self, mut n: usize) -> Option<$item> {
            if let Some(near) = &mut self.$near {
                let sure = Ord::min(n, near.size_hint().0);
                if sure > 0 {
                    near.$nth(sure - 1);
                    n -= sure;
                }
                while let Some(item) = near.$next() {
                    if n == 0 {
                        return Some(item);
                    }
                    n -= 1;
                }
                self.$near = None;
            }
            self.$far.as_mut()?.$nth(n)
        }

        fn $fold<R, G: FnMut(R, $item) -> R>(self, init: R, mut combine: G) -> R {
            let mut result = init;
            if let Some(near) = self.$near {
                result = near.$fold(result, &mut combine);
            }
            if let Some(far) = self.$far {
                result = far.$fold(result, combine);
            }
            result
        }
    };
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;

    chain_end!(A::Item, next, nth, fold, a, b);

    fn size_hint(&self) -> (usize, Option<usize>) {
        add_hints(hint_of(&self.a), hint_of(&self.b))
    }

    fn __is_counted() -> bool {
        A::__is_counted() && B::__is_counted()
    }

    fn count(self) -> usize {
        self.a.map_or(0, A::count) + self.b.map_or(0, B::count)
    }

    fn last(self) -> Option<A::Item> {
        let last_of_a = self.a.and_then(A::last);
        self.b.and_then(B::last).or(last_of_a)
    }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    chain_end!(A::Item, next_back, nth_back, rfold, b, a);
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

impl<A: Default, B: Default> Default for Chain<A, B> {
    fn default() -> Self {
        Chain { a: Some(A::default()), b: Some(B::default()) }
    }
}

/// Pairs the items of `a` and `b`, until either ends.
pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> {
    Zip { a: a.into_iter(), b: b.into_iter() }
}

adaptor! {
    /// The iterator of `Iterator::zip`.
    Zip<A, B> { a: A, b: B }
}
debug_fields!([A: Debug, B: Debug] Zip<A, B> {});

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);

    fn next(&mut self) -> Option<(A::Item, B::Item)> {
        let Some(a) = self.a.next() else { return None };
        let Some(b) = self.b.next() else { return None };
        Some((a, b))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (a_lower, a_upper) = self.a.size_hint();
        let (b_lower, b_upper) = self.b.size_hint();
        let upper = match (a_upper, b_upper) {
            (Some(a), Some(b)) => Some(Ord::min(a, b)),
            (a, b) => a.or(b),
        };
        (Ord::min(a_lower, b_lower), upper)
    }

    fn __is_counted() -> bool {
        A::__is_counted() && B::__is_counted()
    }

    fn fold<R, G: FnMut(R, (A::Item, B::Item)) -> R>(mut self, init: R, mut combine: G) -> R {
        let mut result = init;
        // A loop with one exit and a known count is what LLVM vectorises.
        if Self::__is_counted() {
            if let (_, Some(mut left)) = self.size_hint() {
                while left != 0 {
                    let Some(a) = self.a.next() else { unsafe { intrinsics::unreachable() } };
                    let Some(b) = self.b.next() else { unsafe { intrinsics::unreachable() } };
                    result = combine(result, (a, b));
                    left -= 1;
                }
                return result;
            }
        }
        while let Some(pair) = self.next() {
            result = combine(result, pair);
        }
        result
    }
}

impl<A, B> DoubleEndedIterator for Zip<A, B>
where
    A: DoubleEndedIterator + ExactSizeIterator,
    B: DoubleEndedIterator + ExactSizeIterator,
{
    fn next_back(&mut self) -> Option<(A::Item, B::Item)> {
        let (a_len, b_len) = (self.a.len(), self.b.len());
        if a_len > b_len {
            self.a.nth_back(a_len - b_len - 1);
        } else if b_len > a_len {
            self.b.nth_back(b_len - a_len - 1);
        }
        Some((self.a.next_back()?, self.b.next_back()?))
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}
