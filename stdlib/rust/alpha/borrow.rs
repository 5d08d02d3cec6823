//! Borrowed forms of owned data.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::ops::Deref;
use crate::rc::Rc;
use crate::sync::Arc;

/// `Self` is a borrowed form of `Owned`.
#[old_orphan_check]
pub trait BorrowFrom<Owned: ?Sized> {
    fn borrow_from(owned: &Owned) -> &Self;
}

/// `Self` is a mutably borrowed form of `Owned`.
#[old_orphan_check]
pub trait BorrowFromMut<Owned: ?Sized>: BorrowFrom<Owned> {
    fn borrow_from_mut(owned: &mut Owned) -> &mut Self;
}

macro_rules! borrow_from {
    ($([$($generics:tt)*] $borrowed:ty, $owned:ty;)*) => {$(
        impl<$($generics)*> BorrowFrom<$owned> for $borrowed {
            fn borrow_from<'o>(owned: &'o $owned) -> &'o Self { owned }
        }
    )*};
}
borrow_from! {
    [T: ?Sized] T, T;
    ['a, T: ?Sized] T, &'a T;
    ['a, T: ?Sized] T, &'a mut T;
    [T] T, Rc<T>;
    [T] T, Arc<T>;
    [T] [T], Vec<T>;
    [] str, String;
    ['a, T, B: ?Sized + ToOwned<T>] B, Cow<'a, T, B>;
}

impl<T: ?Sized> BorrowFromMut<T> for T {
    fn borrow_from_mut(owned: &mut T) -> &mut T {
        owned
    }
}

impl<T> BorrowFromMut<Vec<T>> for [T] {
    fn borrow_from_mut(owned: &mut Vec<T>) -> &mut [T] {
        owned
    }
}

/// Makes the owned form from the borrowed one.
#[old_orphan_check]
pub trait ToOwned<Owned>: BorrowFrom<Owned> {
    fn to_owned(&self) -> Owned;
}

impl<T: Clone> ToOwned<T> for T {
    fn to_owned(&self) -> T {
        self.clone()
    }
}

impl<T: Clone> ToOwned<Vec<T>> for [T] {
    fn to_owned(&self) -> Vec<T> {
        self.to_vec()
    }
}

impl ToOwned<String> for str {
    fn to_owned(&self) -> String {
        String::from(self)
    }
}

/// Data that is borrowed until it must be changed.
pub enum Cow<'a, T, B: ?Sized + ToOwned<T> + 'a> {
    Borrowed(&'a B),
    Owned(T),
}

impl<T, B: ?Sized + ToOwned<T>> Cow<'_, T, B> {
    /// The owned data, copied first if it was borrowed.
    pub fn to_mut(&mut self) -> &mut T {
        if let Cow::Borrowed(borrowed) = *self {
            *self = Cow::Owned(B::to_owned(borrowed));
        }
        match self {
            Cow::Owned(owned) => owned,
            Cow::Borrowed(_) => unreachable!(),
        }
    }

    pub fn into_owned(self) -> T {
        match self {
            Cow::Borrowed(borrowed) => B::to_owned(borrowed),
            Cow::Owned(owned) => owned,
        }
    }

    pub fn is_borrowed(&self) -> bool {
        matches!(self, Cow::Borrowed(_))
    }

    pub fn is_owned(&self) -> bool {
        !self.is_borrowed()
    }
}

impl<T, B: ?Sized + ToOwned<T>> Deref for Cow<'_, T, B> {
    type Target = B;

    fn deref(&self) -> &B {
        match self {
            Cow::Borrowed(borrowed) => borrowed,
            Cow::Owned(owned) => B::borrow_from(owned),
        }
    }
}

impl<T, B: ?Sized + ToOwned<T>> Clone for Cow<'_, T, B> {
    fn clone(&self) -> Self {
        match *self {
            Cow::Borrowed(borrowed) => Cow::Borrowed(borrowed),
            Cow::Owned(_) => Cow::Owned(B::to_owned(&**self)),
        }
    }
}

impl<'b, T, B: ?Sized + ToOwned<T> + PartialEq> PartialEq<Cow<'b, T, B>> for Cow<'_, T, B> {
    fn eq(&self, other: &Cow<'b, T, B>) -> bool {
        **self == **other
    }
}

impl<T, B: ?Sized + ToOwned<T> + Eq> Eq for Cow<'_, T, B> {}

impl<T, B: ?Sized + ToOwned<T> + PartialOrd> PartialOrd for Cow<'_, T, B> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        B::partial_cmp(self, other)
    }
}

impl<T, B: ?Sized + ToOwned<T> + Ord> Ord for Cow<'_, T, B> {
    fn cmp(&self, other: &Self) -> Ordering {
        B::cmp(self, other)
    }
}

macro_rules! compare_text {
    ($($other:ty),*) => {$(
        impl<'a, 'b> PartialEq<$other> for Cow<'a, String, str> {
            fn eq(&self, other: &$other) -> bool { self[..] == other[..] }
        }

        impl<'a, 'b> PartialEq<Cow<'a, String, str>> for $other {
            fn eq(&self, other: &Cow<'a, String, str>) -> bool { self[..] == other[..] }
        }
    )*};
}
compare_text!(&'b str, String);

impl<T, B: ?Sized + ToOwned<T> + Debug> Debug for Cow<'_, T, B> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T, B: ?Sized + ToOwned<T> + Display> Display for Cow<'_, T, B> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}

/// Either form of the data, as a `Cow`.
#[old_orphan_check]
pub trait IntoCow<'a, T, B: ?Sized + ToOwned<T>> {
    fn into_cow(self) -> Cow<'a, T, B>;
}

macro_rules! into_cow {
    ($([$($generics:tt)*] $from:ty => $variant:ident, $owned:ty, $borrowed:ty;)*) => {$(
        impl<'a, $($generics)*> IntoCow<'a, $owned, $borrowed> for $from {
            fn into_cow(self) -> Cow<'a, $owned, $borrowed> { Cow::$variant(self) }
        }
    )*};
}
into_cow! {
    [] String => Owned, String, str;
    [] &'a str => Borrowed, String, str;
    [T: Clone] Vec<T> => Owned, Vec<T>, [T];
    [T: Clone] &'a [T] => Borrowed, Vec<T>, [T];
}
