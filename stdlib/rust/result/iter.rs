//! Iterating over a result, and collecting an iterator of results.

use crate::iter::{FusedIterator, Product, Sum};
use crate::option::single_item_iterator;

impl<T, E> Result<T, E> {
    /// Iterates over a reference to the value.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.as_ref().ok() }
    }

    /// Iterates over a mutable reference to the value.
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: self.as_mut().ok() }
    }
}

/// Gives the values of an iterator of results, and sets the first error aside.
pub(crate) struct UntilError<'a, I, E> {
    results: I,
    error: &'a mut Option<E>,
}

impl<'a, I, E> UntilError<'a, I, E> {
    pub(crate) fn new(results: I, error: &'a mut Option<E>) -> Self {
        UntilError { results, error }
    }
}

impl<T, E, I: Iterator<Item = Result<T, E>>> Iterator for UntilError<'_, I, E> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        match self.results.next() {
            Some(Ok(value)) => Some(value),
            Some(Err(error)) => {
                *self.error = Some(error);
                None
            }
            None => None,
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        if self.error.is_some() {
            (0, Some(0))
        } else {
            (0, self.results.size_hint().1)
        }
    }
}

fn unless_error<T, E>(value: T, error: Option<E>) -> Result<T, E> {
    match error {
        Some(error) => Err(error),
        None => Ok(value),
    }
}

impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {
    fn from_iter<I: IntoIterator<Item = Result<A, E>>>(iter: I) -> Result<V, E> {
        let mut error: Option<E> = None;
        let collected = V::from_iter(UntilError::new(iter.into_iter(), &mut error));
        unless_error(collected, error)
    }
}

impl<T: Sum<U>, U, E> Sum<Result<U, E>> for Result<T, E> {
    fn sum<I: Iterator<Item = Result<U, E>>>(iter: I) -> Result<T, E> {
        let mut error: Option<E> = None;
        let sum = <T as Sum<U>>::sum(UntilError::new(iter, &mut error));
        unless_error(sum, error)
    }
}

impl<T: Product<U>, U, E> Product<Result<U, E>> for Result<T, E> {
    fn product<I: Iterator<Item = Result<U, E>>>(iter: I) -> Result<T, E> {
        let mut error: Option<E> = None;
        let product = <T as Product<U>>::product(UntilError::new(iter, &mut error));
        unless_error(product, error)
    }
}

/// An iterator over a reference to a result's value.
#[derive(Debug)]
pub struct Iter<'a, T: 'a> {
    inner: Option<&'a T>,
}

/// An iterator over a mutable reference to a result's value.
#[derive(Debug)]
pub struct IterMut<'a, T: 'a> {
    inner: Option<&'a mut T>,
}

/// An iterator over a result's value.
#[derive(Debug, Clone)]
pub struct IntoIter<T> {
    inner: Option<T>,
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { inner: self.inner }
    }
}

single_item_iterator!(['a, T] Iter<'a, T>, &'a T, inner);
single_item_iterator!(['a, T] IterMut<'a, T>, &'a mut T, inner);
single_item_iterator!([T] IntoIter<T>, T, inner);

impl<T, E> IntoIterator for Result<T, E> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.ok() }
    }
}

impl<'a, T, E> IntoIterator for &'a Result<T, E> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T, E> IntoIterator for &'a mut Result<T, E> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
