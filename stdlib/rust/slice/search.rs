//! Looking for elements in a slice.

use crate::cmp::Ordering;
use crate::intrinsics::offset;

/// A slice or an array, to look for at one end of a slice.
pub trait SlicePattern {
    type Item;

    fn __elements(&self) -> &[Self::Item];
}

impl<T> SlicePattern for [T] {
    type Item = T;

    fn __elements(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> SlicePattern for [T; N] {
    type Item = T;

    fn __elements(&self) -> &[T] {
        self
    }
}

impl<T> [T] {
    /// Whether some element equals `x`.
    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq,
    {
        for element in self {
            if *element == *x {
                return true;
            }
        }
        false
    }

    /// Whether the slice begins with the elements of `needle`.
    pub fn starts_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.len() >= needle.len() && *needle == self[..needle.len()]
    }

    /// Whether the slice ends with the elements of `needle`.
    pub fn ends_with(&self, needle: &[T]) -> bool
    where
        T: PartialEq,
    {
        self.len() >= needle.len() && *needle == self[self.len() - needle.len()..]
    }

    /// What follows `prefix`, if the slice begins with it.
    pub fn strip_prefix<P: SlicePattern<Item = T> + ?Sized>(&self, prefix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        let prefix = prefix.__elements();
        if self.starts_with(prefix) {
            Some(&self[prefix.len()..])
        } else {
            None
        }
    }

    /// What precedes `suffix`, if the slice ends with it.
    pub fn strip_suffix<P: SlicePattern<Item = T> + ?Sized>(&self, suffix: &P) -> Option<&[T]>
    where
        T: PartialEq,
    {
        let suffix = suffix.__elements();
        if self.ends_with(suffix) {
            Some(&self[..self.len() - suffix.len()])
        } else {
            None
        }
    }

    /// In a sorted slice, `Ok` with the position of `x`, or `Err` with where it would go.
    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| T::cmp(element, x))
    }

    /// `binary_search`, where `f` tells how an element compares with the one sought.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        let mut width = self.len();
        if width == 0 {
            return Err(0);
        }
        // Narrows to the last element that is not greater, in a number of rounds that no comparison changes.
        let data = self.as_ptr();
        let mut low = 0usize;
        while width > 1 {
            let probe = low + width / 2;
            low = if let Ordering::Greater = f(unsafe { &*offset(data, probe) }) { low } else { probe };
            width -= width / 2;
        }
        match f(unsafe { &*offset(data, low) }) {
            Ordering::Equal => Ok(low),
            Ordering::Less => Err(low + 1),
            Ordering::Greater => Err(low),
        }
    }

    /// `binary_search` in a slice that is sorted by the key `f`.
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, mut f: F) -> Result<usize, usize> {
        self.binary_search_by(|element| B::cmp(&f(element), b))
    }

    /// How many elements `pred` accepts, given that all those come first.
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(point) | Err(point)) =
            self.binary_search_by(|element| if pred(element) { Ordering::Less } else { Ordering::Greater });
        point
    }

    /// Whether no element is less than the one before.
    pub fn is_sorted(&self) -> bool
    where
        T: PartialOrd,
    {
        self.iter().is_sorted()
    }

    /// Whether `compare` accepts each element with the one after it.
    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, mut compare: F) -> bool {
        self.iter().is_sorted_by(|a, b| compare(*a, *b))
    }

    /// Whether no element's key is less than the one before.
    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, f: F) -> bool {
        self.iter().is_sorted_by_key(f)
    }
}
