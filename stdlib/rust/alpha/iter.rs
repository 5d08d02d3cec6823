//! Iterators. `Iterator` is today's trait, and the adaptors that have not changed are its own methods.

pub use crate::iter::{
    repeat, Chain, Cloned, Cycle, Enumerate, Filter, FilterMap, FlatMap, Fuse, Inspect, Map, Peekable,
};
pub use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Extend, FromIterator, IntoIterator, Iterator};
pub use crate::iter::{Repeat, Rev, Scan, Skip, SkipWhile, Take, TakeWhile, Zip};
pub use crate::ops::{Range, RangeInclusive};

use super::num::Int;
use crate::iter::{Product, Sum};
use crate::marker::PhantomData;
use crate::ops::{Add, RangeFrom};

impl<Idx: Copy> Copy for Range<Idx> {}
impl<Idx: Copy> Copy for RangeFrom<Idx> {}

/// The methods of iterators whose form has changed since.
pub trait IteratorExt: Iterator + Sized {
    fn all<F: FnMut(Self::Item) -> bool>(mut self, f: F) -> bool {
        Iterator::all(&mut self, f)
    }

    /// These items, then those of `other`.
    fn chain<U: Iterator<Item = Self::Item>>(self, other: U) -> Chain<Self, U> {
        Iterator::chain(self, other)
    }

    /// Each item paired with one of `other`.
    fn zip<U: Iterator>(self, other: U) -> Zip<Self, U> {
        Iterator::zip(self, other)
    }

    /// The item with the greatest key; the last, if several have it.
    #[unstable(feature = "core")]
    fn max_by<B: Ord, F: FnMut(&Self::Item) -> B>(self, key: F) -> Option<Self::Item> {
        self.max_by_key(key)
    }

    /// The item with the least key; the first, if several have it.
    #[unstable(feature = "core")]
    fn min_by<B: Ord, F: FnMut(&Self::Item) -> B>(self, key: F) -> Option<Self::Item> {
        self.min_by_key(key)
    }

    /// The least and the greatest item.
    #[unstable(feature = "core")]
    fn min_max(self) -> MinMaxResult<Self::Item>
    where
        Self::Item: Ord,
    {
        self.fold(MinMaxResult::NoElements, MinMaxResult::including)
    }

    /// Reverses the values that the items point to.
    #[unstable(feature = "core")]
    fn reverse_in_place<'a, T: 'a>(&mut self)
    where
        Self: DoubleEndedIterator<Item = &'a mut T>,
    {
        while let (Some(front), Some(back)) = (self.next(), self.next_back()) {
            crate::mem::swap(front, back);
        }
    }
}

impl<I: Iterator> IteratorExt for I {}

#[doc(hidden)]
pub trait ExtendWithIterator<A>: Extend<A> {
    /// Adds the items.
    fn extend<I: Iterator<Item = A>>(&mut self, items: I) {
        Extend::extend(self, items)
    }
}

impl<A, C: Extend<A>> ExtendWithIterator<A> for C {}

impl<I: Iterator> Peekable<I> {
    /// Whether there are no more items.
    #[unstable(feature = "core")]
    pub fn is_empty(&mut self) -> bool {
        self.peek().is_none()
    }
}

/// What `min_max` finds.
#[derive(Clone, Debug, PartialEq)]
#[unstable(feature = "core")]
pub enum MinMaxResult<T> {
    NoElements,
    OneElement(T),
    MinMax(T, T),
}

impl<T: Ord> MinMaxResult<T> {
    fn including(self, item: T) -> Self {
        match self {
            Self::NoElements => Self::OneElement(item),
            Self::OneElement(only) if item < only => Self::MinMax(item, only),
            Self::OneElement(only) => Self::MinMax(only, item),
            Self::MinMax(least, greatest) if item < least => Self::MinMax(item, greatest),
            Self::MinMax(least, greatest) => Self::MinMax(least, greatest.max(item)),
        }
    }
}

impl<T: Clone> MinMaxResult<T> {
    /// The least and the greatest, which for one item are the same.
    #[unstable(feature = "core")]
    pub fn into_option(self) -> Option<(T, T)> {
        match self {
            Self::NoElements => None,
            Self::OneElement(only) => Some((only.clone(), only)),
            Self::MinMax(least, greatest) => Some((least, greatest)),
        }
    }
}

/// Adds up numbers.
#[unstable(feature = "core")]
pub trait AdditiveIterator<A> {
    fn sum(self) -> A;
}

impl<A: Sum, I: Iterator<Item = A>> AdditiveIterator<A> for I {
    fn sum(self) -> A {
        A::sum(self)
    }
}

/// Multiplies numbers.
#[unstable(feature = "core")]
pub trait MultiplicativeIterator<A> {
    fn product(self) -> A;
}

impl<A: Product, I: Iterator<Item = A>> MultiplicativeIterator<A> for I {
    fn product(self) -> A {
        A::product(self)
    }
}

/// An iterator that can also reach its items by position.
#[unstable(feature = "core")]
pub trait RandomAccessIterator: Iterator {
    /// How many items can be reached.
    fn indexable(&self) -> usize;
    fn idx(&mut self, index: usize) -> Option<Self::Item>;
}

impl<T> RandomAccessIterator for crate::slice::Iter<'_, T> {
    fn indexable(&self) -> usize {
        self.len()
    }

    fn idx(&mut self, index: usize) -> Option<Self::Item> {
        self.as_slice().get(index)
    }
}

/// `start..stop`.
#[inline]
#[unstable(feature = "core")]
pub fn range<A: Int>(start: A, stop: A) -> Range<A> {
    start..stop
}

/// From `start` up to and including `stop`.
#[unstable(feature = "core")]
pub fn range_inclusive<A: Int>(start: A, stop: A) -> RangeInclusive<A> {
    start..=stop
}

/// Integers a fixed step apart, which may be negative.
#[derive(Clone)]
#[unstable(feature = "core")]
pub struct RangeStep<A> {
    next: Option<A>,
    stop: A,
    step: A,
    inclusive: bool,
}

pub use self::RangeStep as RangeStepInclusive;

/// From `start` towards `stop`, without it.
#[unstable(feature = "core")]
pub fn range_step<A: Int>(start: A, stop: A, step: A) -> RangeStep<A> {
    RangeStep { next: Some(start), stop, step, inclusive: false }
}

/// From `start` towards `stop`, with it.
#[unstable(feature = "core")]
pub fn range_step_inclusive<A: Int>(start: A, stop: A, step: A) -> RangeStep<A> {
    RangeStep { next: Some(start), stop, step, inclusive: true }
}

impl<A: Int> Iterator for RangeStep<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let value = self.next?;
        let before = if self.step < A::zero() { value > self.stop } else { value < self.stop };
        if !before && !(self.inclusive && value == self.stop) {
            return None;
        }
        self.next = value.checked_add(self.step);
        Some(value)
    }
}

/// Counts for ever.
#[derive(Clone, Copy)]
#[unstable(feature = "core")]
pub struct Counter<A> {
    next: A,
    step: A,
}

/// `start`, `start + step`, and so on.
#[unstable(feature = "core")]
pub fn count<A>(start: A, step: A) -> Counter<A> {
    Counter { next: start, step }
}

impl<A: Add<Output = A> + Clone> Iterator for Counter<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let following = self.next.clone() + self.step.clone();
        Some(crate::mem::replace(&mut self.next, following))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

/// The items that a function draws from a state.
#[derive(Clone)]
#[unstable(feature = "core")]
pub struct Unfold<A, St, F> {
    pub state: St,
    step: F,
    item: PhantomData<fn() -> A>,
}

impl<A, St, F: FnMut(&mut St) -> Option<A>> Unfold<A, St, F> {
    #[unstable(feature = "core")]
    pub fn new(state: St, step: F) -> Self {
        Unfold { state, step, item: PhantomData }
    }
}

impl<A, St, F: FnMut(&mut St) -> Option<A>> Iterator for Unfold<A, St, F> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        (self.step)(&mut self.state)
    }
}

/// `seed`, `f(seed)`, `f(f(seed))`, and so on.
#[unstable(feature = "core")]
pub fn iterate<T: Clone, F: FnMut(T) -> T>(seed: T, mut f: F) -> impl Iterator<Item = T> {
    let mut last = None::<T>;
    crate::iter::from_fn(move || {
        last = Some(last.take().map_or_else(|| seed.clone(), &mut f));
        last.clone()
    })
}

/// Compares the items of two iterators in turn.
#[unstable(feature = "core")]
pub mod order {
    use crate::cmp::Ordering;

    macro_rules! comparisons {
        ($($name:ident = $method:ident: $Bound:ident -> $Output:ty;)*) => {$(
            pub fn $name<A: $Bound, L: Iterator<Item = A>, R: Iterator<Item = A>>(left: L, right: R) -> $Output {
                left.$method(right)
            }
        )*};
    }
    comparisons! {
        equals = eq: Eq -> bool;
        eq = eq: PartialEq -> bool;
        ne = ne: PartialEq -> bool;
        cmp = cmp: Ord -> Ordering;
        partial_cmp = partial_cmp: PartialOrd -> Option<Ordering>;
        lt = lt: PartialOrd -> bool;
        le = le: PartialOrd -> bool;
        gt = gt: PartialOrd -> bool;
        ge = ge: PartialOrd -> bool;
    }
}
