use super::{node, Link, LinkedList, Node};
use crate::fmt::{self, Debug};
use crate::marker::PhantomData;
use crate::ptr;

impl<T> LinkedList<T> {
    pub(super) fn nodes(&self) -> Nodes<T> {
        Nodes { front: self.head, back: self.tail, left: self.len }
    }

    /// An iterator over the elements, from front to back.
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.nodes(), borrows: PhantomData }
    }

    /// An iterator over the elements, mutably.
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: self.nodes(), borrows: PhantomData }
    }

    /// An iterator that removes and gives the elements that `filter` accepts.
    pub fn extract_if<F: FnMut(&mut T) -> bool>(&mut self, filter: F) -> ExtractIf<'_, T, F> {
        ExtractIf { unvisited: self.nodes(), list: self, select: filter }
    }
}

pub(super) struct Nodes<T> {
    front: Link<T>,
    back: Link<T>,
    left: usize,
}

// The iterators that hold one say what they allow with a `PhantomData`.
unsafe impl<T> Send for Nodes<T> {}
unsafe impl<T> Sync for Nodes<T> {}

impl<T> Nodes<T> {
    fn elements<'a>(&self) -> Iter<'a, T> {
        Iter { inner: Nodes { ..*self }, borrows: PhantomData }
    }
}

impl<T> Iterator for Nodes<T> {
    type Item = *mut Node<T>;

    fn next(&mut self) -> Option<*mut Node<T>> {
        self.left = self.left.checked_sub(1)?;
        let current = self.front;
        self.front = unsafe { (*current).next };
        Some(current as *mut Node<T>)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<T> DoubleEndedIterator for Nodes<T> {
    fn next_back(&mut self) -> Option<*mut Node<T>> {
        self.left = self.left.checked_sub(1)?;
        let current = self.back;
        self.back = unsafe { (*current).previous };
        Some(current as *mut Node<T>)
    }
}

macro_rules! borrowing_iterator {
    ($(#[$doc:meta])* $name:ident $(, $mutability:tt)?) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<'a, T: 'a> {
            inner: Nodes<T>,
            borrows: PhantomData<&'a $($mutability)? T>,
        }

        projecting_iterator! {
            ['a, T] $name<'a, T>, &'a $($mutability)? T, |node| &$($mutability)? (*node).element, with ExactSize DoubleEnded
        }

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                $name { inner: Nodes { front: ptr::null(), back: ptr::null(), left: 0 }, borrows: PhantomData }
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let elements: Vec<&T> = self.inner.elements().collect();
                f.debug_tuple(stringify!($name)).field(&elements).field(&self.inner.left).finish()
            }
        }
    };
}

borrowing_iterator! {
    /// An iterator over the elements of a `LinkedList`.
    Iter
}

borrowing_iterator! {
    /// An iterator over the elements of a `LinkedList`, mutably.
    IterMut, mut
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        self.inner.elements()
    }
}

iterate_reference!(['a, T] &'a LinkedList<T>, Iter<'a, T>, &'a T, iter);
iterate_reference!(['a, T] &'a mut LinkedList<T>, IterMut<'a, T>, &'a mut T, iter_mut);

popping_iterator! {
    /// An iterator that owns the elements of a `LinkedList`.
    LinkedList
}

/// An iterator that removes some of the elements of a `LinkedList`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ExtractIf<'a, T: 'a, F: 'a> {
    list: &'a mut LinkedList<T>,
    unvisited: Nodes<T>,
    select: F,
}

impl<T, F: FnMut(&mut T) -> bool> Iterator for ExtractIf<'_, T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        loop {
            let link = self.unvisited.next()?;
            if (self.select)(unsafe { &mut node(link)?.element }) {
                return unsafe { self.list.unlink(link) };
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.unvisited.left))
    }
}

impl<T: Debug, F> Debug for ExtractIf<'_, T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").field("peek", &self.unvisited.elements().next()).finish_non_exhaustive()
    }
}
