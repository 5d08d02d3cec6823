//! Iteration over a slice's elements.

use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::{offset, offset_from, size_of, slice_from_parts, slice_len, wrapping_offset};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ptr::NonNull;

/// The iterator of `<[T]>::iter`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a, T: 'a> {
    next: NonNull<T>,
    /// Just past the last element. Elements of no size count as one byte each here, and `next` stays put.
    end: *const T,
    borrow: PhantomData<&'a T>,
}

/// The iterator of `<[T]>::iter_mut`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct IterMut<'a, T: 'a> {
    next: NonNull<T>,
    end: *const T,
    borrow: PhantomData<&'a mut T>,
}

unsafe impl<T: Sync> Sync for Iter<'_, T> {}
unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Sync> Sync for IterMut<'_, T> {}
unsafe impl<T: Send> Send for IterMut<'_, T> {}

/// Moves an `end` pointer by `$count` elements, an `isize`.
macro_rules! move_end {
    ($end:expr, $count:expr) => {
        if size_of::<T>() == 0 {
            wrapping_offset($end as *const u8, $count) as *const T
        } else {
            unsafe { offset($end, $count) }
        }
    };
}

macro_rules! start {
    ($name:ident, $slice:expr) => {{
        let slice: *const [T] = $slice;
        let data = slice as *const T;
        $name { next: NonNull { pointer: data }, end: move_end!(data, slice_len(slice) as isize), borrow: PhantomData }
    }};
}

impl<T> [T] {
    /// An iterator over references to the elements.
    pub const fn iter(&self) -> Iter<'_, T> {
        start!(Iter, self as *const [T])
    }

    /// An iterator over mutable references to the elements.
    pub const fn iter_mut(&mut self) -> IterMut<'_, T> {
        start!(IterMut, self as *mut [T] as *const [T])
    }
}

macro_rules! element_iterator {
    ($name:ident $($mut:tt)?) => {
        impl<'a, T> IntoIterator for &'a $($mut)? [T] {
            type Item = &'a $($mut)? T;
            type IntoIter = $name<'a, T>;

            fn into_iter(self) -> $name<'a, T> {
                start!($name, self as *const [T])
            }
        }

        impl<'a, T> $name<'a, T> {
            fn remaining(&self) -> usize {
                if size_of::<T>() == 0 {
                    self.end as usize - self.next.pointer as usize
                } else {
                    unsafe { offset_from(self.end, self.next.pointer) as usize }
                }
            }

            fn rest(&self) -> *mut [T] {
                slice_from_parts(self.next.pointer, self.remaining())
            }
        }

        impl<'a, T> Iterator for $name<'a, T> {
            type Item = &'a $($mut)? T;

            fn next(&mut self) -> Option<&'a $($mut)? T> {
                let item = self.next.pointer;
                if item == self.end {
                    return None;
                }
                if size_of::<T>() == 0 {
                    self.end = move_end!(self.end, -1isize);
                } else {
                    self.next.pointer = unsafe { offset(item, 1usize) };
                }
                Some(unsafe { &$($mut)? *(item as *mut T) })
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                let len = self.remaining();
                (len, Some(len))
            }

            fn __is_counted() -> bool {
                true
            }

            fn count(self) -> usize {
                self.remaining()
            }

            fn last(mut self) -> Option<&'a $($mut)? T> {
                self.next_back()
            }

            fn nth(&mut self, n: usize) -> Option<&'a $($mut)? T> {
                let len = self.remaining();
                let skipped = if n < len { n } else { len };
                if size_of::<T>() == 0 {
                    self.end = move_end!(self.end, -(skipped as isize));
                } else {
                    self.next.pointer = unsafe { offset(self.next.pointer, skipped) };
                }
                self.next()
            }

            fn fold<B, F: FnMut(B, &'a $($mut)? T) -> B>(self, init: B, mut f: F) -> B {
                let data = self.next.pointer as *mut T;
                let len = self.remaining();
                let mut result = init;
                let mut index = 0usize;
                while index < len {
                    result = f(result, unsafe { &$($mut)? *offset(data, index) });
                    index += 1;
                }
                result
            }
        }

        impl<'a, T> DoubleEndedIterator for $name<'a, T> {
            fn next_back(&mut self) -> Option<&'a $($mut)? T> {
                if self.next.pointer == self.end {
                    return None;
                }
                self.end = move_end!(self.end, -1isize);
                let item = if size_of::<T>() == 0 { self.next.pointer } else { self.end };
                Some(unsafe { &$($mut)? *(item as *mut T) })
            }

            fn nth_back(&mut self, n: usize) -> Option<&'a $($mut)? T> {
                let skipped = Ord::min(n, self.remaining());
                self.end = move_end!(self.end, -(skipped as isize));
                self.next_back()
            }
        }

        impl<T> ExactSizeIterator for $name<'_, T> {
            fn len(&self) -> usize {
                self.remaining()
            }
        }

        impl<T> FusedIterator for $name<'_, T> {}

        impl<T> AsRef<[T]> for $name<'_, T> {
            fn as_ref(&self) -> &[T] {
                self.as_slice()
            }
        }

        impl<T> Default for $name<'_, T> {
            fn default() -> Self {
                start!($name, slice_from_parts(NonNull::<T>::dangling().pointer, 0) as *const [T])
            }
        }

        impl<T: Debug> Debug for $name<'_, T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.as_slice()).finish()
            }
        }
    };
}
element_iterator!(Iter);
element_iterator!(IterMut mut);

impl<'a, T> Iter<'a, T> {
    /// The elements that are left.
    pub fn as_slice(&self) -> &'a [T] {
        unsafe { &*self.rest() }
    }
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter { next: self.next, end: self.end, borrow: PhantomData }
    }
}

impl<'a, T> IterMut<'a, T> {
    /// The elements that are left.
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.rest() }
    }

    /// Ends the iteration, and gives the elements that are left.
    pub fn into_slice(self) -> &'a mut [T] {
        unsafe { &mut *self.rest() }
    }
}
