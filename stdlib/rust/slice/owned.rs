//! Building vectors and strings from slices.

use crate::borrow::Borrow;

impl<T> [T] {
    /// A vector of clones of the elements.
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        let mut items = Vec::<T>::with_capacity(self.len());
        items.extend_from_slice(self);
        items
    }

    /// The boxed slice as a vector, in the same memory.
    pub fn into_vec(self: Box<Self>) -> Vec<T> {
        let len = self.len();
        unsafe { Vec::from_raw_parts(Box::into_raw(self) as *mut T, len, len) }
    }

    /// A vector of the elements, `n` times over.
    pub fn repeat(&self, n: usize) -> Vec<T>
    where
        T: Copy,
    {
        let total = self.len().checked_mul(n).expect("capacity overflow");
        let mut items = Vec::<T>::with_capacity(total);
        if total != 0 {
            items.extend_from_slice(self);
        }
        while items.len() < total {
            items.extend_from_within(..Ord::min(items.len(), total - items.len()));
        }
        items
    }

    /// The elements, which are slices or strings, one after the other.
    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output
    where
        Self: Concat<Item>,
    {
        <Self as Concat<Item>>::__concat(self)
    }

    /// The elements, which are slices or strings, with `sep` between them.
    pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        <Self as Join<Separator>>::__join(self, sep)
    }

    /// The old name of `join`.
    #[deprecated(since = "1.3.0", note = "renamed to join")]
    pub fn connect<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        <Self as Join<Separator>>::__join(self, sep)
    }
}

/// Slices that `concat` works on.
pub trait Concat<Item: ?Sized> {
    type Output;

    fn __concat(slice: &Self) -> Self::Output;
}

/// Slices that `join` works on.
pub trait Join<Separator> {
    type Output;

    fn __join(slice: &Self, separator: Separator) -> Self::Output;
}

fn joined<S, T: Clone>(pieces: &[S], separator: &[T], elements: impl Fn(&S) -> &[T]) -> Vec<T> {
    let Some((first, others)) = pieces.split_first() else { return Vec::new() };
    let mut total = separator.len().saturating_mul(others.len());
    for piece in pieces {
        total = total.saturating_add(elements(piece).len());
    }
    let mut items = Vec::<T>::with_capacity(total);
    items.extend_from_slice(elements(first));
    for piece in others {
        items.extend_from_slice(separator);
        items.extend_from_slice(elements(piece));
    }
    items
}

impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] {
    type Output = Vec<T>;

    fn __concat(slice: &Self) -> Vec<T> {
        joined::<V, T>(slice, &[], <V as Borrow<[T]>>::borrow)
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] {
    type Output = Vec<T>;

    fn __join(slice: &Self, separator: &T) -> Vec<T> {
        joined::<V, T>(slice, super::from_ref(separator), <V as Borrow<[T]>>::borrow)
    }
}

impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] {
    type Output = Vec<T>;

    fn __join(slice: &Self, separator: &[T]) -> Vec<T> {
        joined::<V, T>(slice, separator, <V as Borrow<[T]>>::borrow)
    }
}

impl<S: Borrow<str>> Concat<str> for [S] {
    type Output = String;

    fn __concat(slice: &Self) -> String {
        <Self as Join<&str>>::__join(slice, "")
    }
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;

    fn __join(slice: &Self, separator: &str) -> String {
        let bytes = joined::<S, u8>(slice, separator.as_bytes(), |piece| <S as Borrow<str>>::borrow(piece).as_bytes());
        unsafe { String::from_utf8_unchecked(bytes) }
    }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;

    fn to_owned(&self) -> Vec<T> {
        self.to_vec()
    }

    fn clone_into(&self, target: &mut Vec<T>) {
        target.truncate(self.len());
        let (overlap, rest) = self.split_at(target.len());
        target.clone_from_slice(overlap);
        target.extend_from_slice(rest);
    }
}
