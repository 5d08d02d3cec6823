//! A list whose nodes are linked both ways.

#[cfg(alpha)]
pub(crate) mod cursor;
mod iter;

pub use self::iter::{ExtractIf, IntoIter, Iter, IterMut};

use crate::fmt::Debug;
use crate::marker::PhantomData;
use crate::{mem, ptr};

/// A doubly linked list, which grows, shrinks and joins at both ends in constant time.
pub struct LinkedList<T> {
    head: Link<T>,
    tail: Link<T>,
    len: usize,
    owns: PhantomData<T>,
}

unsafe impl<T: Send> Send for LinkedList<T> {}
unsafe impl<T: Sync> Sync for LinkedList<T> {}
impl<T> Unpin for LinkedList<T> {}

/// Null at the ends. It is `*const` only so that the list is covariant.
type Link<T> = *const Node<T>;

struct Node<T> {
    next: Link<T>,
    previous: Link<T>,
    element: T,
}

unsafe fn node<'a, T>(link: Link<T>) -> Option<&'a mut Node<T>> {
    (link as *mut Node<T>).as_mut()
}

impl<T> LinkedList<T> {
    /// An empty list.
    #[must_use]
    pub const fn new() -> LinkedList<T> {
        LinkedList { head: ptr::null(), tail: ptr::null(), len: 0, owns: PhantomData }
    }

    /// Makes `second` follow `first`; where one is null, the other becomes that end of the list.
    unsafe fn join(&mut self, first: Link<T>, second: Link<T>) {
        match node(first) {
            Some(first) => first.next = second,
            None => self.head = second,
        }
        match node(second) {
            Some(second) => second.previous = first,
            None => self.tail = first,
        }
    }

    unsafe fn insert_between(&mut self, previous: Link<T>, element: T, next: Link<T>) -> &mut T {
        let new = Box::into_raw(Box::new(Node { next, previous, element }));
        self.join(previous, new);
        self.join(new, next);
        self.len += 1;
        &mut (*new).element
    }

    unsafe fn unlink(&mut self, link: Link<T>) -> Option<T> {
        let removed = Box::from_raw(node(link)?);
        self.join(removed.previous, removed.next);
        self.len -= 1;
        Some(removed.element)
    }

    /// Moves every element of `other` to the back of this list.
    pub fn append(&mut self, other: &mut LinkedList<T>) {
        if !other.is_empty() {
            let other = mem::ManuallyDrop::new(mem::take(other));
            unsafe { self.join(self.tail, other.head) };
            self.tail = other.tail;
            self.len += other.len;
        }
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Drops every element.
    pub fn clear(&mut self) {
        mem::take(self);
    }

    /// Whether some element equals `x`.
    pub fn contains(&self, x: &T) -> bool
    where
        T: PartialEq<T>,
    {
        self.iter().any(|element| element == x)
    }

    /// The first element.
    pub fn front(&self) -> Option<&T> {
        self.iter().next()
    }

    /// The first element, mutably.
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.iter_mut().next()
    }

    /// The last element.
    pub fn back(&self) -> Option<&T> {
        self.iter().next_back()
    }

    /// The last element, mutably.
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.iter_mut().next_back()
    }

    /// Adds an element at the front.
    pub fn push_front(&mut self, elt: T) {
        self.push_front_mut(elt);
    }

    /// Adds an element at the front, and gives a reference to it.
    pub fn push_front_mut(&mut self, elt: T) -> &mut T {
        unsafe { self.insert_between(ptr::null(), elt, self.head) }
    }

    /// Adds an element at the back.
    pub fn push_back(&mut self, elt: T) {
        self.push_back_mut(elt);
    }

    /// Adds an element at the back, and gives a reference to it.
    pub fn push_back_mut(&mut self, elt: T) -> &mut T {
        unsafe { self.insert_between(self.tail, elt, ptr::null()) }
    }

    /// Removes and gives the first element.
    pub fn pop_front(&mut self) -> Option<T> {
        unsafe { self.unlink(self.head) }
    }

    /// Removes and gives the last element.
    pub fn pop_back(&mut self) -> Option<T> {
        unsafe { self.unlink(self.tail) }
    }

    /// Moves the elements from index `at` on into a new list.
    pub fn split_off(&mut self, at: usize) -> LinkedList<T> {
        assert!(at <= self.len, "Cannot split off at a nonexistent index");
        let len = self.len - at;
        let Some(first) = (if at < len { self.nodes().nth(at) } else { self.nodes().rev().take(len).last() }) else {
            return LinkedList::new();
        };
        let mut rest = LinkedList { head: first, tail: self.tail, len, owns: PhantomData };
        unsafe {
            self.join((*first).previous, ptr::null());
            rest.join(ptr::null(), first);
        }
        self.len = at;
        rest
    }
}

#[rsi_may_dangle]
impl<T> Drop for LinkedList<T> {
    fn drop(&mut self) {
        while self.pop_front().is_some() {}
    }
}

compare_in_order!(LinkedList<T>);
#[cfg(not(alpha))]
debug_as_list!([T: Debug] LinkedList<T>, |this| this.iter(););

impl<T> Default for LinkedList<T> {
    fn default() -> Self {
        LinkedList::new()
    }
}

impl<T: Clone> Clone for LinkedList<T> {
    fn clone(&self) -> Self {
        self.iter().cloned().collect()
    }
}

impl<T, const N: usize> From<[T; N]> for LinkedList<T> {
    fn from(elements: [T; N]) -> Self {
        Self::from_iter(elements)
    }
}

impl<T> FromIterator<T> for LinkedList<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        let mut list = LinkedList::new();
        list.extend(iter);
        list
    }
}

impl<T> Extend<T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        for element in iter {
            self.push_back(element);
        }
    }
}

impl<'a, T: 'a + Copy> Extend<&'a T> for LinkedList<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}
