use super::HashSet;
use crate::collections::hash_map;
use crate::fmt::{self, Debug};
use crate::hash::{BuildHasher, Hash};
use crate::iter::{Chain, FusedIterator};

impl<T, S> HashSet<T, S> {
    /// An iterator over the values.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.map.iter() }
    }

    /// Empties the set, and gives its values through an iterator.
    pub fn drain(&mut self) -> Drain<'_, T> {
        Drain { inner: self.map.drain() }
    }

    /// An iterator that removes and gives the values that `pred` accepts.
    pub fn extract_if<F: FnMut(&T) -> bool>(&mut self, pred: F) -> ExtractIf<'_, T, F> {
        ExtractIf { inner: hash_map::ExtractIf::new(&mut self.map, pred) }
    }
}

impl<T: Eq + Hash, S: BuildHasher> HashSet<T, S> {
    /// The values that are in this set and not in `other`.
    pub fn difference<'a>(&'a self, other: &'a HashSet<T, S>) -> Difference<'a, T, S> {
        Difference { inner: Sieve { values: self.iter(), other, keep_shared: false } }
    }

    /// The values that are in just one of the sets.
    pub fn symmetric_difference<'a>(&'a self, other: &'a HashSet<T, S>) -> SymmetricDifference<'a, T, S> {
        SymmetricDifference { inner: self.difference(other).chain(other.difference(self)) }
    }

    /// The values that are in both sets.
    pub fn intersection<'a>(&'a self, other: &'a HashSet<T, S>) -> Intersection<'a, T, S> {
        let (small, large) = if self.len() <= other.len() { (self, other) } else { (other, self) };
        Intersection { inner: Sieve { values: small.iter(), other: large, keep_shared: true } }
    }

    /// The values that are in either set, each once.
    pub fn union<'a>(&'a self, other: &'a HashSet<T, S>) -> Union<'a, T, S> {
        let (large, small) = if self.len() >= other.len() { (self, other) } else { (other, self) };
        Union { inner: large.iter().chain(small.difference(large)) }
    }
}

impl<T, S> IntoIterator for HashSet<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T>;

    fn into_iter(self) -> IntoIter<T> {
        IntoIter { inner: self.map.into_iter() }
    }
}

/// An iterator over the values of a `HashSet`.
pub struct Iter<'a, K: 'a> {
    inner: hash_map::Iter<'a, K, ()>,
}

/// An iterator that owns the values of a `HashSet`.
pub struct IntoIter<K> {
    inner: hash_map::IntoIter<K, ()>,
}

/// An iterator that takes the values out of a `HashSet`.
pub struct Drain<'a, K: 'a> {
    inner: hash_map::Drain<'a, K, ()>,
}

/// The values that are, or are not, in another set too.
struct Sieve<'a, T, S> {
    values: Iter<'a, T>,
    other: &'a HashSet<T, S>,
    keep_shared: bool,
}

impl<T, S> Clone for Sieve<'_, T, S> {
    fn clone(&self) -> Self {
        Sieve { values: self.values.clone(), ..*self }
    }
}

impl<'a, T: Eq + Hash, S: BuildHasher> Iterator for Sieve<'a, T, S> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        loop {
            let value = self.values.next()?;
            if self.other.contains(value) == self.keep_shared {
                return Some(value);
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.values.len()))
    }
}

macro_rules! set_views {
    ($($(#[$doc:meta])* $name:ident($inner:ty);)*) => {$(
        $(#[$doc])*
        #[must_use = "this returns the result as an iterator, without modifying either input set"]
        pub struct $name<'a, T: 'a, S: 'a> {
            inner: $inner,
        }

        impl<T, S> Clone for $name<'_, T, S> {
            fn clone(&self) -> Self {
                $name { inner: self.inner.clone() }
            }
        }

        projecting_iterator!(['a, T: Eq + Hash, S: BuildHasher] $name<'a, T, S>, &'a T, |value| value, with);
        debug_as_list!([T: Debug + Eq + Hash, S: BuildHasher] $name<'_, T, S>, |this| this.clone(););
    )*};
}

set_views! {
    /// An iterator over the values of one `HashSet` that another lacks.
    Difference(Sieve<'a, T, S>);
    /// An iterator over the values that two `HashSet`s share.
    Intersection(Sieve<'a, T, S>);
    /// An iterator over the values that are in just one of two `HashSet`s.
    SymmetricDifference(Chain<Difference<'a, T, S>, Difference<'a, T, S>>);
    /// An iterator over the values that are in either of two `HashSet`s.
    Union(Chain<Iter<'a, T>, Difference<'a, T, S>>);
}

projecting_iterator!(['a, K] Iter<'a, K>, &'a K, |entry| entry.0, with ExactSize Clone Default);
projecting_iterator!([K] IntoIter<K>, K, |entry| entry.0, with ExactSize Default);
projecting_iterator!(['a, K] Drain<'a, K>, K, |entry| entry.0, with ExactSize);
iterate_reference!(['a, T, S] &'a HashSet<T, S>, Iter<'a, T>, &'a T, iter);

debug_as_list! {
    [K: Debug] Iter<'_, K>, |this| this.clone();
    [K: Debug] IntoIter<K>, |this| Iter { inner: this.inner.rest() };
    [K: Debug] Drain<'_, K>, |this| Iter { inner: this.inner.rest() };
}

/// An iterator that removes some of the values of a `HashSet`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, K, F> {
    inner: hash_map::ExtractIf<'a, K, (), F>,
}

impl<K, F: FnMut(&K) -> bool> Iterator for ExtractIf<'_, K, F> {
    type Item = K;

    fn next(&mut self) -> Option<K> {
        Some(self.inner.next_by(|select, value, _| select(value))?.0)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.inner.unvisited()))
    }
}

impl<K, F: FnMut(&K) -> bool> FusedIterator for ExtractIf<'_, K, F> {}

impl<K: Debug, F> Debug for ExtractIf<'_, K, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").finish_non_exhaustive()
    }
}
