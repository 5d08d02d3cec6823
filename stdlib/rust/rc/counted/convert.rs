//! Conversions into counted pointers.

use super::Strong;
use crate::borrow::Cow;
use crate::intrinsics;
use crate::pin::Pin;
use crate::rc::Block;

impl<T: Default> Default for Strong<T> {
    fn default() -> Self {
        Strong::new(T::default())
    }
}

impl<T> Default for Strong<[T]> {
    fn default() -> Self {
        from_vec(Vec::<T>::new())
    }
}

impl Default for Strong<str> {
    fn default() -> Self {
        from_text("")
    }
}

impl<T: ?Sized> Default for Pin<Strong<T>>
where
    Strong<T>: Default,
{
    fn default() -> Self {
        unsafe { Pin::new_unchecked(<Strong<T> as Default>::default()) }
    }
}

fn from_vec<T>(mut items: Vec<T>) -> Strong<[T]> {
    unsafe {
        let shared = Strong::<[T]>::take_from(items.as_slice() as *const [T]);
        items.set_len(0);
        shared
    }
}

fn from_slice<T: Clone>(items: &[T]) -> Strong<[T]> {
    if intrinsics::is_copy::<T>() {
        unsafe { Strong::<[T]>::take_from(items as *const [T]) }
    } else {
        from_vec(items.to_vec())
    }
}

fn from_text(text: &str) -> Strong<str> {
    unsafe { Strong::<str>::take_from(text as *const str) }
}

impl<T> From<T> for Strong<T> {
    fn from(value: T) -> Self {
        Strong::new(value)
    }
}

impl<T: ?Sized> From<Box<T>> for Strong<T> {
    fn from(boxed: Box<T>) -> Self {
        Self::from_box(boxed)
    }
}

impl<T> From<Vec<T>> for Strong<[T]> {
    fn from(items: Vec<T>) -> Self {
        from_vec(items)
    }
}

impl<T, const N: usize> From<[T; N]> for Strong<[T]> {
    fn from(items: [T; N]) -> Self {
        let shared: Strong<[T; N]> = Strong::new(items);
        shared
    }
}

impl<T: Clone> From<&[T]> for Strong<[T]> {
    fn from(items: &[T]) -> Self {
        from_slice(items)
    }
}

impl<T: Clone> From<&mut [T]> for Strong<[T]> {
    fn from(items: &mut [T]) -> Self {
        from_slice(&*items)
    }
}

impl From<&str> for Strong<str> {
    fn from(text: &str) -> Self {
        from_text(text)
    }
}

impl From<&mut str> for Strong<str> {
    fn from(text: &mut str) -> Self {
        from_text(&*text)
    }
}

impl From<String> for Strong<str> {
    fn from(text: String) -> Self {
        from_text(text.as_str())
    }
}

impl From<Strong<str>> for Strong<[u8]> {
    fn from(text: Strong<str>) -> Self {
        unsafe { Self::from_block(Strong::into_block(text) as *mut Block<[u8]>) }
    }
}

impl<'a, B: ?Sized + ToOwned> From<Cow<'a, B>> for Strong<B>
where
    Strong<B>: From<&'a B> + From<<B as ToOwned>::Owned>,
{
    fn from(cow: Cow<'a, B>) -> Self {
        match cow {
            Cow::Borrowed(borrowed) => <Strong<B> as From<&'a B>>::from(borrowed),
            Cow::Owned(owned) => <Strong<B> as From<<B as ToOwned>::Owned>>::from(owned),
        }
    }
}

impl<T, const N: usize> TryFrom<Strong<[T]>> for Strong<[T; N]> {
    type Error = Strong<[T]>;

    fn try_from(items: Strong<[T]>) -> Result<Self, Strong<[T]>> {
        if items.len() == N {
            Ok(unsafe { Self::from_block(Strong::into_block(items) as *mut Block<[T; N]>) })
        } else {
            Err(items)
        }
    }
}

impl<T> FromIterator<T> for Strong<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
        from_vec(<Vec<T> as FromIterator<T>>::from_iter(iter))
    }
}
