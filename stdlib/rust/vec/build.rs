//! Making vectors from other values.

use super::buffer::{first_capacity, Buffer};
use super::Vec;
use crate::alloc::raw::capacity_overflow;
use crate::borrow::Cow;
use crate::intrinsics::{is_copy, offset, read, size_of, write};
use crate::marker::PhantomData;

/// Looking at more bytes than this costs more than it may save.
const LONGEST_ZERO_TEST: usize = 64;

/// `vec![element; count]`.
pub fn from_elem<T: Clone>(element: T, count: usize) -> Vec<T> {
    // Zeroed memory often comes free, and stays untouched until it is used.
    if is_copy::<T>() && size_of::<T>() <= LONGEST_ZERO_TEST && is_zero(&raw const element as *const u8, size_of::<T>())
    {
        return unsafe { Vec::zeroed(count) };
    }
    let mut vector = Vec::<T>::with_capacity(count);
    vector.resize(count, element);
    vector
}

/// Padding may hold anything, which only loses the short cut; the volatile read keeps LLVM from reasoning about it.
fn is_zero(bytes: *const u8, count: usize) -> bool {
    let mut bits = 0u8;
    let mut index = 0usize;
    while index < count {
        bits |= unsafe { crate::intrinsics::read_volatile(offset(bytes, index)) };
        index += 1;
    }
    bits == 0
}

/// `vec![a, b, c]`.
pub fn from_array<T, const N: usize>(elements: [T; N]) -> Vec<T> {
    let buffer = Buffer::<T>::allocate(N);
    unsafe { write(buffer.data.pointer as *mut [T; N], elements) };
    Vec { buffer, len: N, elements: PhantomData }
}

/// Counts written elements in a local, where LLVM can keep it in a register, and stores the count when dropped.
struct Writer<'a, T> {
    data: *mut T,
    len: usize,
    stored_len: &'a mut usize,
}

impl<T> Drop for Writer<'_, T> {
    fn drop(&mut self) {
        *self.stored_len = self.len;
    }
}

impl<T> Vec<T> {
    /// All zero bytes must be a valid `T`.
    pub(crate) unsafe fn zeroed(len: usize) -> Self {
        Vec { buffer: Buffer::allocate_zeroed(len), len, elements: PhantomData }
    }

    /// Adds the items of an iterator whose size can be relied on.
    pub(super) fn extend_counted<I: Iterator<Item = T>>(&mut self, items: I) {
        let (_, Some(count)) = items.size_hint() else { capacity_overflow() };
        self.reserve(count);
        let mut writer = Writer { data: self.as_mut_ptr(), len: self.len, stored_len: &mut self.len };
        items.fold((), move |(), item| {
            let writer = &mut writer;
            unsafe { write(offset(writer.data, writer.len), item) };
            writer.len += 1;
        })
    }

    fn extend_uncounted<I: Iterator<Item = T>>(&mut self, mut items: I) {
        while let Some(item) = items.next() {
            let len = self.len;
            if len == self.capacity() {
                self.buffer.grow(len, items.size_hint().0.saturating_add(1));
            }
            unsafe { write(offset(self.buffer.data.pointer as *mut T, len), item) };
            self.len = len + 1;
        }
    }
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Vec<T> {
        let mut items = iter.into_iter();
        if <I::IntoIter as Iterator>::__is_counted() {
            let (_, Some(count)) = items.size_hint() else { capacity_overflow() };
            let mut vector = Vec::<T>::with_capacity(count);
            vector.extend_counted(items);
            return vector;
        }
        let Some(first) = items.next() else { return Vec::new() };
        let expected = items.size_hint().0.saturating_add(1);
        let mut vector = Vec::<T>::with_capacity(Ord::max(expected, first_capacity(size_of::<T>())));
        vector.push(first);
        vector.extend_uncounted(items);
        vector
    }
}

impl<T> Extend<T> for Vec<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        if <I::IntoIter as Iterator>::__is_counted() {
            self.extend_counted(iter.into_iter())
        } else {
            self.extend_uncounted(iter.into_iter())
        }
    }

    fn __extend_one(&mut self, item: T) {
        self.push(item)
    }

    fn __reserve(&mut self, additional: usize) {
        self.reserve(additional)
    }
}

impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        <Vec<T> as Extend<T>>::extend(self, iter.into_iter().copied())
    }

    fn __extend_one(&mut self, item: &'a T) {
        self.push(*item)
    }

    fn __reserve(&mut self, additional: usize) {
        self.reserve(additional)
    }
}

macro_rules! from_borrowed {
    ($([$($generics:tt)*] $source:ty;)*) => {$(
        impl<T: Clone, $($generics)*> From<$source> for Vec<T> {
            fn from(items: $source) -> Vec<T> {
                items.to_vec()
            }
        }
    )*};
}
from_borrowed! {
    [] &[T];
    [] &mut [T];
    [const N: usize] &[T; N];
    [const N: usize] &mut [T; N];
}

impl<T, const N: usize> From<[T; N]> for Vec<T> {
    fn from(items: [T; N]) -> Vec<T> {
        from_array(items)
    }
}

impl<'a, T> From<Cow<'a, [T]>> for Vec<T>
where
    [T]: ToOwned<Owned = Vec<T>>,
{
    fn from(items: Cow<'a, [T]>) -> Vec<T> {
        items.into_owned()
    }
}

impl<T> From<Box<[T]>> for Vec<T> {
    fn from(items: Box<[T]>) -> Vec<T> {
        items.into_vec()
    }
}

impl From<&str> for Vec<u8> {
    fn from(text: &str) -> Vec<u8> {
        text.as_bytes().to_vec()
    }
}

impl From<String> for Vec<u8> {
    fn from(text: String) -> Vec<u8> {
        text.into_bytes()
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for [T; N] {
    type Error = Vec<T>;

    fn try_from(mut vector: Vec<T>) -> Result<[T; N], Vec<T>> {
        if vector.len != N {
            return Err(vector);
        }
        vector.len = 0;
        Ok(unsafe { read(vector.as_ptr() as *const [T; N]) })
    }
}
