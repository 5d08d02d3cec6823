use super::BTreeSet;
use crate::borrow::Borrow;
use crate::cmp::Ordering;
use crate::collections::btree_map;
use crate::fmt::{self, Debug};
use crate::iter::FusedIterator;
use crate::ops::RangeBounds;

impl<T> BTreeSet<T> {
    /// An iterator over the values, in order.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.map.iter() }
    }
}

impl<T: Ord> BTreeSet<T> {
    /// An iterator over the values that are in `range`.
    pub fn range<K: ?Sized + Ord, R: RangeBounds<K>>(&self, range: R) -> Range<'_, T>
    where
        T: Borrow<K>,
    {
        Range { inner: self.map.range_of(range, "BTreeSet") }
    }

    /// An iterator that removes and gives the values in `range` that `pred` accepts.
    pub fn extract_if<F: FnMut(&T) -> bool, R: RangeBounds<T>>(&mut self, range: R, pred: F) -> ExtractIf<'_, T, R, F> {
        ExtractIf { inner: btree_map::ExtractIf::new(&mut self.map, range, pred) }
    }

    /// The values that are in this set and not in `other`, in order.
    pub fn difference<'a>(&'a self, other: &'a BTreeSet<T>) -> Difference<'a, T> {
        Difference { inner: Merge::new(self, other, LEFT_ONLY) }
    }

    /// The values that are in just one of the sets, in order.
    pub fn symmetric_difference<'a>(&'a self, other: &'a BTreeSet<T>) -> SymmetricDifference<'a, T> {
        SymmetricDifference { inner: Merge::new(self, other, LEFT_ONLY | RIGHT_ONLY) }
    }

    /// The values that are in both sets, in order.
    pub fn intersection<'a>(&'a self, other: &'a BTreeSet<T>) -> Intersection<'a, T> {
        let swap = other.len() < self.len() / LOOKUP_RATIO;
        Intersection { inner: if swap { Merge::new(other, self, SHARED) } else { Merge::new(self, other, SHARED) } }
    }

    /// The values that are in either set, each once and in order.
    pub fn union<'a>(&'a self, other: &'a BTreeSet<T>) -> Union<'a, T> {
        Union { inner: Merge::new(self, other, LEFT_ONLY | SHARED | RIGHT_ONLY) }
    }
}

impl<T> IntoIterator for BTreeSet<T> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.map.into_keys() }
    }
}

/// An iterator over the values of a `BTreeSet`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> {
    inner: btree_map::Iter<'a, T, ()>,
}

/// An iterator that owns the values of a `BTreeSet`.
#[derive(Debug)]
pub struct IntoIter<T> {
    inner: btree_map::IntoKeys<T, ()>,
}

/// An iterator over some of the values of a `BTreeSet`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Range<'a, T: 'a> {
    inner: btree_map::Range<'a, T, ()>,
}

projecting_iterator!(['a, T] Iter<'a, T>, &'a T, |entry| entry.0, with ExactSize DoubleEnded Clone Default);
projecting_iterator!([T] IntoIter<T>, T, |value| value, with ExactSize DoubleEnded Default);
projecting_iterator!(['a, T] Range<'a, T>, &'a T, |entry| entry.0, with DoubleEnded Clone Default);
iterate_reference!(['a, T] &'a BTreeSet<T>, Iter<'a, T>, &'a T, iter);
debug_as_list!([T: Debug] Range<'_, T>, |this| this.clone(););

impl<T: Debug> Debug for Iter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&self.clone().collect::<Vec<_>>()).finish()
    }
}

const LEFT_ONLY: u8 = 1;
const SHARED: u8 = 2;
const RIGHT_ONLY: u8 = 4;

/// From this difference in size on, looking values up in the larger set beats walking through it.
const LOOKUP_RATIO: usize = 16;

/// Two sets side by side, giving the values of the wanted kinds.
struct Merge<'a, T> {
    left: Iter<'a, T>,
    right: Iter<'a, T>,
    /// The right set, if values are looked up in it.
    lookup: Option<&'a BTreeSet<T>>,
    wanted: u8,
}

impl<'a, T> Merge<'a, T> {
    fn new(left: &'a BTreeSet<T>, right: &'a BTreeSet<T>, wanted: u8) -> Self {
        let lookup = (wanted & RIGHT_ONLY == 0 && left.len() < right.len() / LOOKUP_RATIO).then_some(right);
        Merge { left: left.iter(), right: right.iter(), lookup, wanted }
    }
}

impl<T> Clone for Merge<'_, T> {
    fn clone(&self) -> Self {
        Merge { left: self.left.clone(), right: self.right.clone(), ..*self }
    }
}

impl<'a, T: Ord> Merge<'a, T> {
    fn step(&mut self) -> Option<(&'a T, u8)> {
        if let Some(right) = self.lookup {
            let value = self.left.next()?;
            return Some((value, if right.contains(value) { SHARED } else { LEFT_ONLY }));
        }
        let order = match (self.left.clone().next(), self.right.clone().next()) {
            (Some(left), Some(right)) => T::cmp(left, right),
            (Some(_), None) if self.wanted & LEFT_ONLY != 0 => Ordering::Less,
            (None, Some(_)) if self.wanted & RIGHT_ONLY != 0 => Ordering::Greater,
            _ => return None,
        };
        Some(match order {
            Ordering::Less => (self.left.next()?, LEFT_ONLY),
            Ordering::Greater => (self.right.next()?, RIGHT_ONLY),
            Ordering::Equal => {
                self.right.next();
                (self.left.next()?, SHARED)
            }
        })
    }

    fn next(&mut self) -> Option<&'a T> {
        loop {
            let (value, kind) = self.step()?;
            if self.wanted & kind != 0 {
                return Some(value);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (left, right) = (self.left.len(), self.right.len());
        match self.wanted {
            LEFT_ONLY => (left.saturating_sub(right), Some(left)),
            SHARED => (0, Some(left.min(right))),
            wanted if wanted & SHARED == 0 => (0, Some(left + right)),
            _ => (left.max(right), Some(left + right)),
        }
    }
}

macro_rules! set_views {
    ($($(#[$doc:meta])* $name:ident;)*) => {$(
        $(#[$doc])*
        #[must_use = "this returns the result as an iterator, without modifying either input set"]
        pub struct $name<'a, T: 'a> {
            inner: Merge<'a, T>,
        }

        impl<T> Clone for $name<'_, T> {
            fn clone(&self) -> Self {
                $name { inner: self.inner.clone() }
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.inner.left).field(&self.inner.right).finish()
            }
        }

        projecting_iterator!(['a, T: Ord] $name<'a, T>, &'a T, |value| value, with);
    )*};
}

set_views! {
    /// An iterator over the values of one `BTreeSet` that another lacks.
    Difference;
    /// An iterator over the values that two `BTreeSet`s share.
    Intersection;
    /// An iterator over the values that are in just one of two `BTreeSet`s.
    SymmetricDifference;
    /// An iterator over the values that are in either of two `BTreeSet`s.
    Union;
}

/// An iterator that removes some of the values of a `BTreeSet`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, T, R, F> {
    inner: btree_map::ExtractIf<'a, T, (), R, F>,
}

impl<T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool> Iterator for ExtractIf<'_, T, R, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(self.inner.next_by(|select, value, _| select(value))?.0)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.inner.upper_bound()))
    }
}

impl<T: PartialOrd, R: RangeBounds<T>, F: FnMut(&T) -> bool> FusedIterator for ExtractIf<'_, T, R, F> {}

impl<T: Debug, R, F> Debug for ExtractIf<'_, T, R, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").field("peek", &self.inner.peek().map(|entry| entry.0)).finish_non_exhaustive()
    }
}
