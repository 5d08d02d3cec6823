use super::VecDeque;
use crate::fmt::Debug;
use crate::intrinsics;
use crate::mem::{self, ManuallyDrop};
use crate::ops::{Index, IndexMut};

compare_in_order!(VecDeque<T>);
#[cfg(not(alpha))]
debug_as_list!([T: Debug] VecDeque<T>, |this| this.iter(););

macro_rules! equals_slice {
    ($([$($generics:tt)*] $other:ty,)*) => {$(
        impl<T: PartialEq<U>, U, $($generics)*> PartialEq<$other> for VecDeque<T> {
            fn eq(&self, other: &$other) -> bool {
                self.len() == other.len() && self.iter().zip(other.iter()).all(|(left, right)| *left == *right)
            }
        }
    )*};
}

equals_slice! {
    [] Vec<U>,
    [] &[U],
    [] &mut [U],
    [const N: usize] [U; N],
    [const N: usize] &[U; N],
    [const N: usize] &mut [U; N],
}

impl<T: Clone> Clone for VecDeque<T> {
    fn clone(&self) -> Self {
        let mut copy = VecDeque::with_capacity(self.len);
        copy.extend(self.iter().cloned());
        copy
    }
}

impl<T> Default for VecDeque<T> {
    fn default() -> Self {
        VecDeque::new()
    }
}

impl<T> Index<usize> for VecDeque<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, index: usize) -> &T {
        assert!(index < self.len, "Out of bounds access");
        unsafe { &*self.at(index) }
    }
}

impl<T> IndexMut<usize> for VecDeque<T> {
    #[track_caller]
    fn index_mut(&mut self, index: usize) -> &mut T {
        assert!(index < self.len, "Out of bounds access");
        unsafe { &mut *self.at(index) }
    }
}

impl<T> FromIterator<T> for VecDeque<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        VecDeque::from(Vec::from_iter(iter))
    }
}

impl<T> Extend<T> for VecDeque<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let iter = iter.into_iter();
        self.reserve(iter.size_hint().0);
        for element in iter {
            self.push_back(element);
        }
    }
}

impl<'a, T: 'a + Copy> Extend<&'a T> for VecDeque<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}

impl<T> From<Vec<T>> for VecDeque<T> {
    fn from(mut storage: Vec<T>) -> Self {
        let len = storage.len();
        unsafe { storage.set_len(0) };
        VecDeque { head: 0, len, storage }
    }
}

impl<T, const N: usize> From<[T; N]> for VecDeque<T> {
    fn from(elements: [T; N]) -> Self {
        VecDeque::from(Vec::from(elements))
    }
}

impl<T> From<VecDeque<T>> for Vec<T> {
    fn from(deque: VecDeque<T>) -> Self {
        let mut deque = ManuallyDrop::new(deque);
        deque.make_contiguous();
        unsafe {
            intrinsics::copy(deque.at(0), deque.at_slot(0), deque.len);
            let mut elements = mem::take(&mut deque.storage);
            elements.set_len(deque.len);
            elements
        }
    }
}
