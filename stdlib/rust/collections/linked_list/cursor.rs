//! The alpha dialect's `IterMut`, which can also add to its list.

use super::{node, Link, LinkedList};

/// An iterator over the elements of a `DList`, mutably.
pub struct IterMut<'a, T> {
    list: &'a mut LinkedList<T>,
    front: Link<T>,
    back: Link<T>,
    left: usize,
}

impl<'a, T> IterMut<'a, T> {
    pub(crate) fn new(list: &'a mut LinkedList<T>) -> Self {
        IterMut { front: list.head, back: list.tail, left: list.len, list }
    }

    /// Adds an element after the one that `next` gave last. The iterator does not give it.
    #[unstable(feature = "collections")]
    pub fn insert_next(&mut self, element: T) {
        unsafe {
            let previous = node(self.front).map_or(self.list.tail, |front| front.previous);
            self.list.insert_between(previous, element, self.front);
        }
    }

    /// What `next` would give.
    #[unstable(feature = "collections")]
    pub fn peek_next(&mut self) -> Option<&mut T> {
        unsafe { node(self.front) }.filter(|_| self.left > 0).map(|front| &mut front.element)
    }
}

impl<'a, T> Iterator for IterMut<'a, T> {
    type Item = &'a mut T;

    fn next(&mut self) -> Option<&'a mut T> {
        self.left = self.left.checked_sub(1)?;
        let front = unsafe { node(self.front) }?;
        self.front = front.next;
        Some(&mut front.element)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<'a, T> DoubleEndedIterator for IterMut<'a, T> {
    fn next_back(&mut self) -> Option<&'a mut T> {
        self.left = self.left.checked_sub(1)?;
        let back = unsafe { node(self.back) }?;
        self.back = back.previous;
        Some(&mut back.element)
    }
}

impl<T> ExactSizeIterator for IterMut<'_, T> {}
