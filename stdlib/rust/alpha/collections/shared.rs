//! What alpha adds to today's collections.

use crate::alpha::iter::RandomAccessIterator;
use crate::borrow::Borrow;
use crate::collections::linked_list::cursor;
use crate::collections::{btree_map, btree_set, hash_map, vec_deque};
use crate::collections::{BTreeMap, BTreeSet, BinaryHeap, Bound, LinkedList, VecDeque};
use crate::fmt::Debug;
use crate::mem;

named_debug! {
    [K: Debug, V: Debug] BTreeMap<K, V>, "BTreeMap {" "}", |(key, value)| "{:?}: {:?}", key, value;
    [T: Debug] BTreeSet<T>, "BTreeSet {" "}", |value| "{:?}", value;
    [T: Debug] VecDeque<T>, "RingBuf [" "]", |element| "{:?}", element;
    [T: Debug] LinkedList<T>, "DList [" "]", |element| "{:?}", element;
}

hash_in_order!(BTreeMap<K, V>, BTreeSet<T>, VecDeque<T>, LinkedList<T>);
index_by_get!([K: Ord + Borrow<Q>, Q: ?Sized + Ord, V] BTreeMap<K, V>, Q => V, |key| key, "no entry found for key");
index_by_get!([T] VecDeque<T>, usize => T, |&index| index, "Out of bounds access");

macro_rules! entry_get {
    ($module:ident, $stability:meta $(, $bound:ident)?) => {
        impl<'a, K $(: $bound)?, V> $module::Entry<'a, K, V> {
            /// The value, or the vacant entry if there is none.
            #[$stability]
            pub fn get(self) -> Result<&'a mut V, $module::VacantEntry<'a, K, V>> {
                match self {
                    $module::Entry::Occupied(entry) => Ok(entry.into_mut()),
                    $module::Entry::Vacant(entry) => Err(entry),
                }
            }
        }
    };
}

entry_get!(btree_map, unstable(feature = "collections"), Ord);
entry_get!(hash_map, unstable(feature = "std_misc"));

impl<K: Ord, V> BTreeMap<K, V> {
    /// An empty map. The size of its nodes is fixed, so `b` is only checked.
    #[unstable(feature = "collections")]
    pub fn with_b(b: usize) -> Self {
        assert!(b > 1, "B must be greater than 1");
        BTreeMap::new()
    }
}

impl<T: Ord> BTreeSet<T> {
    /// An empty set. The size of its nodes is fixed, so `b` is only checked.
    #[unstable(feature = "collections")]
    pub fn with_b(b: usize) -> Self {
        assert!(b > 1, "B must be greater than 1");
        BTreeSet::new()
    }
}

#[doc(hidden)]
#[unstable(feature = "collections")]
pub trait MapRange<K, V> {
    /// An iterator over the entries between two bounds.
    fn range<'a>(&'a self, min: Bound<&K>, max: Bound<&K>) -> btree_map::Range<'a, K, V>;

    /// Like `range`, with the values mutable.
    fn range_mut<'a>(&'a mut self, min: Bound<&K>, max: Bound<&K>) -> btree_map::RangeMut<'a, K, V>;
}

impl<K: Ord, V> MapRange<K, V> for BTreeMap<K, V> {
    fn range<'a>(&'a self, min: Bound<&K>, max: Bound<&K>) -> btree_map::Range<'a, K, V> {
        BTreeMap::range::<K, _>(self, (min, max))
    }

    fn range_mut<'a>(&'a mut self, min: Bound<&K>, max: Bound<&K>) -> btree_map::RangeMut<'a, K, V> {
        BTreeMap::range_mut::<K, _>(self, (min, max))
    }
}

#[doc(hidden)]
#[unstable(feature = "collections")]
pub trait SetRange<T> {
    /// An iterator over the values between two bounds.
    fn range<'a>(&'a self, min: Bound<&T>, max: Bound<&T>) -> btree_set::Range<'a, T>;
}

impl<T: Ord> SetRange<T> for BTreeSet<T> {
    fn range<'a>(&'a self, min: Bound<&T>, max: Bound<&T>) -> btree_set::Range<'a, T> {
        BTreeSet::range::<T, _>(self, (min, max))
    }
}

#[doc(hidden)]
#[unstable(feature = "collections")]
pub trait DrainRing<T> {
    /// Removes the elements, and gives them one by one.
    fn drain(&mut self) -> vec_deque::Drain<'_, T>;
}

impl<T> DrainRing<T> for VecDeque<T> {
    fn drain(&mut self) -> vec_deque::Drain<'_, T> {
        VecDeque::drain(self, ..)
    }
}

#[doc(hidden)]
pub trait EditList<T> {
    /// An iterator over the elements, mutably, which can also insert more.
    fn iter_mut(&mut self) -> cursor::IterMut<'_, T>;
}

impl<T> EditList<T> for LinkedList<T> {
    fn iter_mut(&mut self) -> cursor::IterMut<'_, T> {
        cursor::IterMut::new(self)
    }
}

#[unstable(feature = "collections")]
impl<T> VecDeque<T> {
    /// Removes an element, and puts the last in its place.
    pub fn swap_back_remove(&mut self, index: usize) -> Option<T> {
        self.swap_remove_back(index)
    }

    /// Removes an element, and puts the first in its place.
    pub fn swap_front_remove(&mut self, index: usize) -> Option<T> {
        self.swap_remove_front(index)
    }
}

impl<'a, T> RandomAccessIterator for vec_deque::Iter<'a, T> {
    fn indexable(&self) -> usize {
        self.len()
    }

    fn idx(&mut self, index: usize) -> Option<&'a T> {
        self.clone().nth(index)
    }
}

#[unstable(feature = "collections")]
impl<T: Ord> BinaryHeap<T> {
    /// Makes a heap of the elements.
    pub fn from_vec(vec: Vec<T>) -> Self {
        BinaryHeap::from(vec)
    }

    /// Adds `item`, then removes and gives the greatest element.
    pub fn push_pop(&mut self, item: T) -> T {
        match self.peek_mut() {
            Some(mut greatest) if *greatest > item => mem::replace(&mut *greatest, item),
            _ => item,
        }
    }

    /// Removes and gives the greatest element, then adds `item`.
    pub fn replace(&mut self, item: T) -> Option<T> {
        let greatest = self.pop();
        self.push(item);
        greatest
    }
}
