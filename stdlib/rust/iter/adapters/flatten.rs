//! Sequences of sequences, run as one.

use super::joining::{add_hints, hint_of};
use super::{Fuse, Map};
use crate::fmt::{self, Debug, Formatter};
use crate::iter::FusedIterator;

/// The outer iterator, and the inner one that is open at each end.
#[derive(Clone, Debug)]
pub(in crate::iter) struct FlattenCompat<I, U> {
    iter: Fuse<I>,
    frontiter: Option<U>,
    backiter: Option<U>,
}

impl<I, U> FlattenCompat<I, U> {
    pub(in crate::iter) fn new(iter: I) -> Self {
        FlattenCompat { iter: Fuse { iter: Some(iter) }, frontiter: None, backiter: None }
    }
}

macro_rules! flattened_next {
    ($inner:expr, $next:ident, $near:ident, $far:ident) => {
        loop {
            if let Some(near) = &mut $inner.$near {
                match near.$next() {
                    None => $inner.$near = None,
                    item => return item,
                }
            }
            match $inner.iter.$next() {
                Some(sequence) => $inner.$near = Some(sequence.into_iter()),
                None => {
                    let item = $inner.$far.as_mut()?.$next();
                    if item.is_none() {
                        $inner.$far = None;
                    }
                    return item;
                }
            }
        }
    };
}

macro_rules! flattened_iterator {
    ($item:ty) => {
        type Item = $item;

        fn next(&mut self) -> Option<$item> {
            flattened_next!(self.inner, next, frontiter, backiter)
        }

        fn size_hint(&self) -> (usize, Option<usize>) {
            let open = add_hints(hint_of(&self.inner.frontiter), hint_of(&self.inner.backiter));
            match self.inner.iter.size_hint() {
                (_, Some(0)) => open,
                _ => (open.0, None),
            }
        }

        fn fold<R, G: FnMut(R, $item) -> R>(self, init: R, mut combine: G) -> R {
            let FlattenCompat { iter, frontiter, backiter } = self.inner;
            let mut result = init;
            // The open ends are rare, so they do not get a copy each of the inner `fold`.
            if let Some(mut front) = frontiter {
                while let Some(item) = front.next() {
                    result = combine(result, item);
                }
            }
            result = iter.fold(result, |result, sequence| sequence.into_iter().fold(result, &mut combine));
            if let Some(mut back) = backiter {
                while let Some(item) = back.next() {
                    result = combine(result, item);
                }
            }
            result
        }
    };
}

/// The iterator of `Iterator::flat_map`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct FlatMap<I, U: IntoIterator, F> {
    pub(in crate::iter) inner: FlattenCompat<Map<I, F>, U::IntoIter>,
}

impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> {
    flattened_iterator!(U::Item);
}

impl<I: DoubleEndedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> DoubleEndedIterator for FlatMap<I, U, F>
where
    U::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<U::Item> {
        flattened_next!(self.inner, next_back, backiter, frontiter)
    }
}

impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}

impl<I: Clone, U: IntoIterator, F: Clone> Clone for FlatMap<I, U, F>
where
    U::IntoIter: Clone,
{
    fn clone(&self) -> Self {
        FlatMap { inner: self.inner.clone() }
    }
}

impl<I: Debug, U: IntoIterator, F> Debug for FlatMap<I, U, F>
where
    U::IntoIter: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("FlatMap").field("inner", &self.inner).finish()
    }
}

/// The iterator of `Iterator::flatten`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Flatten<I: Iterator>
where
    I::Item: IntoIterator,
{
    pub(in crate::iter) inner: FlattenCompat<I, <I::Item as IntoIterator>::IntoIter>,
}

impl<I: Iterator> Iterator for Flatten<I>
where
    I::Item: IntoIterator,
{
    flattened_iterator!(<I::Item as IntoIterator>::Item);
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Flatten<I>
where
    I::Item: IntoIterator,
    <I::Item as IntoIterator>::IntoIter: DoubleEndedIterator,
{
    fn next_back(&mut self) -> Option<<I::Item as IntoIterator>::Item> {
        flattened_next!(self.inner, next_back, backiter, frontiter)
    }
}

impl<I: FusedIterator> FusedIterator for Flatten<I> where I::Item: IntoIterator {}

impl<I: Iterator + Clone> Clone for Flatten<I>
where
    I::Item: IntoIterator,
    <I::Item as IntoIterator>::IntoIter: Clone,
{
    fn clone(&self) -> Self {
        Flatten { inner: self.inner.clone() }
    }
}

impl<I: Iterator + Debug> Debug for Flatten<I>
where
    I::Item: IntoIterator,
    <I::Item as IntoIterator>::IntoIter: Debug,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Flatten").field("inner", &self.inner).finish()
    }
}

impl<I: Iterator + Default> Default for Flatten<I>
where
    I::Item: IntoIterator,
{
    fn default() -> Self {
        I::default().flatten()
    }
}
