//! A priority queue.

mod iter;

pub use self::iter::{Drain, IntoIter, Iter};

use super::TryReserveError;
use crate::fmt::{self, Debug};
use crate::intrinsics::{self, offset};
use crate::mem::{self, ManuallyDrop};
use crate::ops::{Deref, DerefMut};

/// A queue that always gives its greatest element first.
#[derive(Clone)]
pub struct BinaryHeap<T> {
    /// No element is greater than its parent, which is at `(index - 1) / 2`.
    data: Vec<T>,
}

/// An element that is lifted out while others move into its place. It is put back even if a comparison panics.
struct Lifted<T> {
    element: ManuallyDrop<T>,
    data: *mut T,
    vacancy: usize,
}

impl<T> Drop for Lifted<T> {
    fn drop(&mut self) {
        unsafe {
            intrinsics::copy_nonoverlapping(&raw const self.element as *const T, offset(self.data, self.vacancy), 1)
        }
    }
}

impl<T: Ord> Lifted<T> {
    unsafe fn new(data: *mut T, index: usize) -> Self {
        Lifted { element: ManuallyDrop::new(intrinsics::read(offset(data, index))), data, vacancy: index }
    }

    unsafe fn take_place_of(&mut self, index: usize) {
        intrinsics::copy_nonoverlapping(offset(self.data, index), offset(self.data, self.vacancy), 1);
        self.vacancy = index;
    }

    /// The greater child of the vacancy, which must have one before `end`.
    unsafe fn greater_child(&self, end: usize) -> usize {
        let left = 2 * self.vacancy + 1;
        if left + 1 < end {
            left + (*offset(self.data, left) <= *offset(self.data, left + 1)) as usize
        } else {
            left
        }
    }

    unsafe fn rise(&mut self) {
        while self.vacancy > 0 {
            let parent = (self.vacancy - 1) / 2;
            if *self.element <= *offset(self.data, parent) {
                break;
            }
            self.take_place_of(parent);
        }
    }

    unsafe fn sink(&mut self, end: usize) {
        while self.vacancy < end / 2 {
            let child = self.greater_child(end);
            if *self.element >= *offset(self.data, child) {
                break;
            }
            self.take_place_of(child);
        }
    }
}

impl<T> BinaryHeap<T> {
    /// An empty heap.
    #[must_use]
    pub const fn new() -> BinaryHeap<T> {
        BinaryHeap { data: Vec::new() }
    }

    /// An empty heap with room for `capacity` elements.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> BinaryHeap<T> {
        BinaryHeap { data: Vec::with_capacity(capacity) }
    }

    /// The greatest element.
    #[must_use]
    pub fn peek(&self) -> Option<&T> {
        self.data.first()
    }

    /// How many elements fit without growing.
    pub fn capacity(&self) -> usize {
        self.data.capacity()
    }

    /// Makes room for at least `additional` more elements.
    pub fn reserve(&mut self, additional: usize) {
        self.data.reserve(additional)
    }

    /// Makes room for `additional` more elements, and no more than that.
    pub fn reserve_exact(&mut self, additional: usize) {
        self.data.reserve_exact(additional)
    }

    /// Like `reserve`, but failure is an error.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.data.try_reserve(additional)
    }

    /// Like `reserve_exact`, but failure is an error.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.data.try_reserve_exact(additional)
    }

    /// Gives back as much memory as possible.
    pub fn shrink_to_fit(&mut self) {
        self.data.shrink_to_fit()
    }

    /// Gives back memory, but keeps room for `min_capacity` elements.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.data.shrink_to(min_capacity)
    }

    /// The elements, in no particular order.
    pub fn as_slice(&self) -> &[T] {
        &self.data
    }

    /// Takes out the elements, in no particular order.
    pub fn into_vec(self) -> Vec<T> {
        self.data
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.data.len()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.data.is_empty()
    }

    /// Drops every element.
    pub fn clear(&mut self) {
        self.data.clear()
    }
}

impl<T: Ord> BinaryHeap<T> {
    /// The greatest element, mutably; the heap is put in order again when the result is dropped.
    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T>> {
        if self.is_empty() {
            None
        } else {
            Some(PeekMut { heap: self, true_len: None })
        }
    }

    /// Removes and gives the greatest element.
    pub fn pop(&mut self) -> Option<T> {
        let last = self.data.pop()?;
        let (data, len) = (self.data.as_mut_ptr(), self.data.len());
        if len == 0 {
            return Some(last);
        }
        unsafe {
            let greatest = intrinsics::read(data);
            // It came from the bottom and most likely belongs there, so going all the way down first compares less.
            let mut lifted = Lifted { element: ManuallyDrop::new(last), data, vacancy: 0 };
            while lifted.vacancy < len / 2 {
                lifted.take_place_of(lifted.greater_child(len));
            }
            lifted.rise();
            Some(greatest)
        }
    }

    /// Adds an element.
    pub fn push(&mut self, item: T) {
        self.data.push(item);
        unsafe { Lifted::new(self.data.as_mut_ptr(), self.data.len() - 1).rise() }
    }

    /// Takes out the elements, least first.
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn into_sorted_vec(mut self) -> Vec<T> {
        for end in (1..self.len()).rev() {
            self.data.swap(0, end);
            self.sink(0, end);
        }
        self.data
    }

    /// Moves every element of `other` into this heap.
    pub fn append(&mut self, other: &mut BinaryHeap<T>) {
        if self.len() < other.len() {
            mem::swap(self, other);
        }
        self.extend(other.drain());
    }

    /// Keeps only the elements that `f` accepts.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        let mut repair = Repair { ordered: self.len(), heap: self };
        let mut index = 0;
        repair.heap.data.retain(|element| {
            let keep = f(element);
            if !keep {
                repair.ordered = repair.ordered.min(index);
            }
            index += 1;
            keep
        });
    }

    fn sink(&mut self, index: usize, end: usize) {
        unsafe { Lifted::new(self.data.as_mut_ptr(), index).sink(end) }
    }
}

/// When dropped, makes a heap again of one whose first `ordered` elements are a heap.
struct Repair<'a, T: Ord> {
    heap: &'a mut BinaryHeap<T>,
    ordered: usize,
}

impl<T: Ord> Drop for Repair<'_, T> {
    fn drop(&mut self) {
        let (ordered, len) = (self.ordered, self.heap.len());
        if ordered >= len {
            return;
        }
        // Building afresh takes about two comparisons an element, and raising one up to the height of the heap.
        let added = len - ordered;
        if ordered < added || 2 * len < added * ordered.ilog2().min(11) as usize {
            for index in (0..len / 2).rev() {
                self.heap.sink(index, len);
            }
        } else {
            for index in ordered..len {
                unsafe { Lifted::new(self.heap.data.as_mut_ptr(), index).rise() }
            }
        }
    }
}

/// The greatest element of a `BinaryHeap`, open to change.
pub struct PeekMut<'a, T: 'a + Ord> {
    heap: &'a mut BinaryHeap<T>,
    /// The heap's length, once the element may have changed. Until it is back in its place, the heap holds only that
    /// one, so that it is still in order if this is leaked.
    true_len: Option<crate::num::NonZero<usize>>,
}

impl<'a, T: Ord> PeekMut<'a, T> {
    /// Removes the element from the heap.
    pub fn pop(mut this: PeekMut<'a, T>) -> T {
        this.restore();
        this.heap.pop().unwrap()
    }

    /// Whether there was a length to put back.
    fn restore(&mut self) -> bool {
        let Some(len) = self.true_len.take() else { return false };
        unsafe { self.heap.data.set_len(len.get()) };
        true
    }
}

impl<T: Ord> Deref for PeekMut<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.heap.data[0]
    }
}

impl<T: Ord> DerefMut for PeekMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        if self.true_len.is_none() {
            self.true_len = crate::num::NonZero::new(self.heap.len());
            unsafe { self.heap.data.set_len(1) };
        }
        &mut self.heap.data[0]
    }
}

impl<T: Ord> Drop for PeekMut<'_, T> {
    fn drop(&mut self) {
        if self.restore() {
            self.heap.sink(0, self.heap.len());
        }
    }
}

impl<T: Ord + Debug> Debug for PeekMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("PeekMut").field(&**self).finish()
    }
}

impl<T> Default for BinaryHeap<T> {
    fn default() -> Self {
        BinaryHeap::new()
    }
}

impl<T: Ord> From<Vec<T>> for BinaryHeap<T> {
    fn from(data: Vec<T>) -> Self {
        let mut heap = BinaryHeap { data };
        drop(Repair { heap: &mut heap, ordered: 0 });
        heap
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BinaryHeap<T> {
    fn from(elements: [T; N]) -> Self {
        BinaryHeap::from(Vec::from(elements))
    }
}

impl<T> From<BinaryHeap<T>> for Vec<T> {
    fn from(heap: BinaryHeap<T>) -> Self {
        heap.data
    }
}

impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        BinaryHeap::from(Vec::from_iter(iter))
    }
}

impl<T: Ord> Extend<T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let repair = Repair { ordered: self.len(), heap: self };
        repair.heap.data.extend(iter);
    }
}

impl<'a, T: 'a + Ord + Copy> Extend<&'a T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}
