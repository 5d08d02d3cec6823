//! Adaptors that give one item for each item they take.

use crate::fmt::Debug;
use crate::iter::FusedIterator;

adaptor! {
    /// The iterator of `Iterator::map`.
    Map<I, F> { iter: I, f: F }
}
debug_fields!([I: Debug, F] Map<I, F> { iter });

impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
    type Item = B;

    fn next(&mut self) -> Option<B> {
        match self.iter.next() {
            Some(item) => Some((self.f)(item)),
            None => None,
        }
    }

    same_size_as!(iter: I);

    fn fold<R, G: FnMut(R, B) -> R>(self, init: R, mut combine: G) -> R {
        let mut f = self.f;
        self.iter.fold(init, move |result, item| combine(result, f(item)))
    }
}

impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> {
    fn next_back(&mut self) -> Option<B> {
        match self.iter.next_back() {
            Some(item) => Some((self.f)(item)),
            None => None,
        }
    }

    fn rfold<R, G: FnMut(R, B) -> R>(self, init: R, mut combine: G) -> R {
        let mut f = self.f;
        self.iter.rfold(init, move |result, item| combine(result, f(item)))
    }
}

impl<B, I: ExactSizeIterator, F: FnMut(I::Item) -> B> ExactSizeIterator for Map<I, F> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<B, I: FusedIterator, F: FnMut(I::Item) -> B> FusedIterator for Map<I, F> {}

adaptor! {
    /// The iterator of `Iterator::inspect`.
    Inspect<I, F> { iter: I, f: F }
}
debug_fields!([I: Debug, F] Inspect<I, F> { iter });

impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let item = self.iter.next()?;
        (self.f)(&item);
        Some(item)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }
}

impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> {
    fn next_back(&mut self) -> Option<I::Item> {
        let item = self.iter.next_back()?;
        (self.f)(&item);
        Some(item)
    }
}

impl<I: ExactSizeIterator, F: FnMut(&I::Item)> ExactSizeIterator for Inspect<I, F> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator, F: FnMut(&I::Item)> FusedIterator for Inspect<I, F> {}

adaptor! {
    /// The iterator of `Iterator::enumerate`.
    #[derive(Debug, Default)]
    Enumerate<I> { iter: I, count: usize }
}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);

    fn next(&mut self) -> Option<(usize, I::Item)> {
        match self.iter.next() {
            Some(item) => {
                let index = self.count;
                self.count = index + 1;
                Some((index, item))
            }
            None => None,
        }
    }

    same_size_as!(iter: I);

    fn nth(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = self.iter.nth(n)?;
        let index = self.count + n;
        self.count = index + 1;
        Some((index, item))
    }

    fn count(self) -> usize {
        self.iter.count()
    }

    fn fold<R, G: FnMut(R, (usize, I::Item)) -> R>(self, init: R, mut combine: G) -> R {
        let mut count = self.count;
        self.iter.fold(init, move |result, item| {
            let index = count;
            count = index + 1;
            combine(result, (index, item))
        })
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next_back()?;
        Some((self.count + self.iter.len(), item))
    }

    fn nth_back(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = self.iter.nth_back(n)?;
        Some((self.count + self.iter.len(), item))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {
    fn len(&self) -> usize {
        self.iter.len()
    }
}

impl<I: FusedIterator> FusedIterator for Enumerate<I> {}

macro_rules! dereferencing {
    ($(#[$doc:meta])* $name:ident, $bound:ident, |$item:ident| $value:expr, { $($methods:tt)* }) => {
        adaptor! {
            $(#[$doc])*
            #[derive(Debug, Default)]
            $name<I> { it: I }
        }

        impl<'a, T: $bound + 'a, I: Iterator<Item = &'a T>> Iterator for $name<I> {
            type Item = T;

            fn next(&mut self) -> Option<T> {
                match self.it.next() {
                    Some($item) => Some($value),
                    None => None,
                }
            }

            same_size_as!(it: I);

            fn fold<R, G: FnMut(R, T) -> R>(self, init: R, mut combine: G) -> R {
                self.it.fold(init, move |result, $item| combine(result, $value))
            }

            $($methods)*
        }

        impl<'a, T: $bound + 'a, I: DoubleEndedIterator<Item = &'a T>> DoubleEndedIterator for $name<I> {
            fn next_back(&mut self) -> Option<T> {
                match self.it.next_back() {
                    Some($item) => Some($value),
                    None => None,
                }
            }
        }

        impl<'a, T: $bound + 'a, I: ExactSizeIterator<Item = &'a T>> ExactSizeIterator for $name<I> {
            fn len(&self) -> usize {
                self.it.len()
            }
        }

        impl<'a, T: $bound + 'a, I: FusedIterator<Item = &'a T>> FusedIterator for $name<I> {}
    };
}

dereferencing! {
    /// The iterator of `Iterator::cloned`.
    Cloned, Clone, |item| T::clone(item), {}
}

// Copying has no effects, so items may be skipped.
dereferencing! {
    /// The iterator of `Iterator::copied`.
    Copied, Copy, |item| *item, {
        fn nth(&mut self, n: usize) -> Option<T> {
            self.it.nth(n).copied()
        }

        fn last(self) -> Option<T> {
            self.it.last().copied()
        }

        fn count(self) -> usize {
            self.it.count()
        }
    }
}
