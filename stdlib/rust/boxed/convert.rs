//! Conversions into boxes, and iteration over boxed slices.

use crate::borrow::Cow;
use crate::pin::Pin;
use crate::{slice, vec};

impl<T> From<T> for Box<T> {
    fn from(value: T) -> Box<T> {
        Box::new(value)
    }
}

impl<T: ?Sized> From<Box<T>> for Pin<Box<T>> {
    fn from(boxed: Box<T>) -> Pin<Box<T>> {
        Box::into_pin(boxed)
    }
}

impl<T: Clone> From<&[T]> for Box<[T]> {
    fn from(items: &[T]) -> Box<[T]> {
        items.to_vec().into_boxed_slice()
    }
}

impl<T: Clone> From<&mut [T]> for Box<[T]> {
    fn from(items: &mut [T]) -> Box<[T]> {
        items.to_vec().into_boxed_slice()
    }
}

impl<T: Clone> From<Cow<'_, [T]>> for Box<[T]> {
    fn from(items: Cow<'_, [T]>) -> Box<[T]> {
        items.into_owned().into_boxed_slice()
    }
}

impl<T, const N: usize> From<[T; N]> for Box<[T]> {
    fn from(items: [T; N]) -> Box<[T]> {
        vec::from_array(items).into_boxed_slice()
    }
}

impl<T> From<Vec<T>> for Box<[T]> {
    fn from(items: Vec<T>) -> Box<[T]> {
        items.into_boxed_slice()
    }
}

impl From<&str> for Box<str> {
    fn from(text: &str) -> Box<str> {
        text.to_owned().into_boxed_str()
    }
}

impl From<&mut str> for Box<str> {
    fn from(text: &mut str) -> Box<str> {
        String::from(&*text).into_boxed_str()
    }
}

impl From<Cow<'_, str>> for Box<str> {
    fn from(text: Cow<'_, str>) -> Box<str> {
        text.into_owned().into_boxed_str()
    }
}

impl From<String> for Box<str> {
    fn from(text: String) -> Box<str> {
        text.into_boxed_str()
    }
}

impl From<Box<str>> for Box<[u8]> {
    fn from(text: Box<str>) -> Box<[u8]> {
        text.into_boxed_bytes()
    }
}

impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> {
    type Error = Box<[T]>;

    fn try_from(items: Box<[T]>) -> Result<Box<[T; N]>, Box<[T]>> {
        if items.len() == N {
            Ok(unsafe { Box::from_raw(Box::into_raw(items) as *mut [T; N]) })
        } else {
            Err(items)
        }
    }
}

impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> {
    type Error = Vec<T>;

    fn try_from(items: Vec<T>) -> Result<Box<[T; N]>, Vec<T>> {
        if items.len() == N {
            Ok(unsafe { Box::from_raw(Box::into_raw(items.into_boxed_slice()) as *mut [T; N]) })
        } else {
            Err(items)
        }
    }
}

impl<T> FromIterator<T> for Box<[T]> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Box<[T]> {
        <Vec<T> as FromIterator<T>>::from_iter(iter).into_boxed_slice()
    }
}

macro_rules! boxed_str_from_iter {
    ($($item:ty),*) => {$(
        impl<'a> FromIterator<$item> for Box<str> {
            fn from_iter<I: IntoIterator<Item = $item>>(iter: I) -> Box<str> {
                <String as FromIterator<$item>>::from_iter(iter).into_boxed_str()
            }
        }
    )*};
}
boxed_str_from_iter!(char, &'a char, &'a str, String, Box<str>, Cow<'a, str>);

impl<T> IntoIterator for Box<[T]> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;

    fn into_iter(self) -> vec::IntoIter<T> {
        self.into_vec().into_iter()
    }
}

impl<'a, T> IntoIterator for &'a Box<[T]> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> slice::Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut Box<[T]> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> slice::IterMut<'a, T> {
        self.iter_mut()
    }
}
