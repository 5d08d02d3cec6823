//! Iterating over an option, and collecting an iterator of options.

use crate::iter::{FusedIterator, Product, Sum};
use crate::result::UntilError;

impl<T> Option<T> {
    /// Iterates over a reference to the value.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: Item { opt: self.as_ref() } }
    }

    /// Iterates over a mutable reference to the value.
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: Item { opt: self.as_mut() } }
    }
}

fn none_as_error<T>(option: Option<T>) -> Result<T, ()> {
    option.ok_or(())
}

impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {
    fn from_iter<I: IntoIterator<Item = Option<A>>>(iter: I) -> Option<V> {
        let mut error: Option<()> = None;
        let collected = V::from_iter(UntilError::new(iter.into_iter().map(none_as_error::<A>), &mut error));
        if error.is_none() {
            Some(collected)
        } else {
            None
        }
    }
}

impl<T: Sum<U>, U> Sum<Option<U>> for Option<T> {
    fn sum<I: Iterator<Item = Option<U>>>(iter: I) -> Option<T> {
        <Result<T, ()> as Sum<Result<U, ()>>>::sum(iter.map(none_as_error::<U>)).ok()
    }
}

impl<T: Product<U>, U> Product<Option<U>> for Option<T> {
    fn product<I: Iterator<Item = Option<U>>>(iter: I) -> Option<T> {
        <Result<T, ()> as Product<Result<U, ()>>>::product(iter.map(none_as_error::<U>)).ok()
    }
}

/// What an iterator has left. It is a struct because the iterators' `Debug` output shows one.
#[derive(Debug, Clone)]
struct Item<A> {
    opt: Option<A>,
}

/// An iterator over a reference to an option's value.
#[derive(Debug)]
pub struct Iter<'a, A: 'a> {
    inner: Item<&'a A>,
}

/// An iterator over a mutable reference to an option's value.
#[derive(Debug)]
pub struct IterMut<'a, A: 'a> {
    inner: Item<&'a mut A>,
}

/// An iterator over an option's value.
#[derive(Debug, Clone)]
pub struct IntoIter<A> {
    inner: Item<A>,
}

impl<A> Clone for Iter<'_, A> {
    fn clone(&self) -> Self {
        Iter { inner: Item { opt: self.inner.opt } }
    }
}

/// The iterator traits for a struct that keeps its one item in the `Option` at `$field`.
macro_rules! single_item_iterator {
    ([$($generics:tt)*] $iterator:ty, $item:ty, $($field:ident).+) => {
        impl<$($generics)*> Iterator for $iterator {
            type Item = $item;

            fn next(&mut self) -> Option<$item> { self.$($field).+.take() }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.$($field).+.is_some() as usize;
                (len, Some(len))
            }
        }

        impl<$($generics)*> DoubleEndedIterator for $iterator {
            fn next_back(&mut self) -> Option<$item> { self.$($field).+.take() }
        }

        impl<$($generics)*> ExactSizeIterator for $iterator {}
        impl<$($generics)*> FusedIterator for $iterator {}
    };
}
pub(crate) use single_item_iterator;

single_item_iterator!(['a, A] Iter<'a, A>, &'a A, inner.opt);
single_item_iterator!(['a, A] IterMut<'a, A>, &'a mut A, inner.opt);
single_item_iterator!([A] IntoIter<A>, A, inner.opt);

impl<T> IntoIterator for Option<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: Item { opt: self } }
    }
}

impl<'a, T> IntoIterator for &'a Option<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut Option<T> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }
}
