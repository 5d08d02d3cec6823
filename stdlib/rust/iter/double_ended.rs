//! Iteration from the back.

use crate::ops::Try;

/// An iterator that can also give its items from the back.
pub trait DoubleEndedIterator: Iterator {
    /// The last item left, or `None` once the two ends have met.
    fn next_back(&mut self) -> Option<Self::Item>;

    /// Skips `n` items at the back and gives the one before them.
    fn nth_back(&mut self, mut n: usize) -> Option<Self::Item> {
        while n != 0 {
            self.next_back()?;
            n -= 1;
        }
        self.next_back()
    }

    /// `try_fold` from the back.
    fn try_rfold<B, F, R>(&mut self, init: B, mut f: F) -> R
    where
        Self: Sized,
        F: FnMut(B, Self::Item) -> R,
        R: Try<Output = B>,
    {
        let mut result = init;
        while let Some(item) = self.next_back() {
            result = f(result, item)?;
        }
        R::from_output(result)
    }

    /// `fold` from the back.
    fn rfold<B, F>(mut self, init: B, mut f: F) -> B
    where
        Self: Sized,
        F: FnMut(B, Self::Item) -> B,
    {
        let mut result = init;
        while let Some(item) = self.next_back() {
            result = f(result, item);
        }
        result
    }

    /// The last item that `predicate` accepts.
    fn rfind<P>(&mut self, mut predicate: P) -> Option<Self::Item>
    where
        Self: Sized,
        P: FnMut(&Self::Item) -> bool,
    {
        while let Some(item) = self.next_back() {
            if predicate(&item) {
                return Some(item);
            }
        }
        None
    }
}
