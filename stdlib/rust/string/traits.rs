//! The traits that a string takes from its text, and the ways to build one.

use super::{ParseError, String};
use crate::borrow::{Borrow, BorrowMut, Cow};
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut};
use crate::slice::SliceIndex;
use crate::str::FromStr;

impl Deref for String {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl DerefMut for String {
    fn deref_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl AsRef<str> for String {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl AsMut<str> for String {
    fn as_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl AsRef<[u8]> for String {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str {
        self.as_str()
    }
}

impl BorrowMut<str> for String {
    fn borrow_mut(&mut self) -> &mut str {
        self.as_mut_str()
    }
}

impl<I: SliceIndex<str>> Index<I> for String {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::__index(index, self.as_str() as *const str) }
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for String {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::__index(index, self.as_mut_str() as *mut str) }
    }
}

impl Default for String {
    fn default() -> String {
        String::new()
    }
}

impl Clone for String {
    fn clone(&self) -> String {
        String { vec: self.vec.clone() }
    }

    fn clone_from(&mut self, source: &String) {
        self.vec.clone_from(&source.vec)
    }
}

macro_rules! equality {
    ($($left:ty, $right:ty;)*) => {$(
        impl<'a, 'b> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool {
                <str as PartialEq<str>>::eq(self, other)
            }
        }
    )*};
}
equality! {
    String, String;
    String, str;
    String, &'a str;
    String, Cow<'a, str>;
    str, String;
    str, Cow<'a, str>;
    &'a str, String;
    &'b str, Cow<'a, str>;
}

impl Eq for String {}

impl PartialOrd for String {
    fn partial_cmp(&self, other: &String) -> Option<Ordering> {
        Some(<str as Ord>::cmp(self, other))
    }
}

impl Ord for String {
    fn cmp(&self, other: &String) -> Ordering {
        <str as Ord>::cmp(self, other)
    }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) {
        <str as Hash>::hash(self, state)
    }
}

impl Display for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }

    fn __to_string(&self) -> String {
        self.clone()
    }
}

impl Debug for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        <str as Debug>::fmt(self, f)
    }
}

impl fmt::Write for String {
    fn write_str(&mut self, s: &str) -> fmt::Result {
        self.push_str(s);
        Ok(())
    }

    fn write_char(&mut self, c: char) -> fmt::Result {
        self.push(c);
        Ok(())
    }
}

impl Add<&str> for String {
    type Output = String;

    fn add(mut self, other: &str) -> String {
        self.push_str(other);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, other: &str) {
        self.push_str(other)
    }
}

impl FromStr for String {
    type Err = ParseError;

    fn from_str(s: &str) -> Result<String, ParseError> {
        Ok(s.to_owned())
    }
}

macro_rules! conversions {
    ($($source:ty, |$it:ident| $string:expr;)*) => {$(
        impl From<$source> for String {
            fn from($it: $source) -> String {
                $string
            }
        }
    )*};
}
conversions! {
    &str, |text| <str as ToOwned>::to_owned(text);
    &mut str, |text| <str as ToOwned>::to_owned(text);
    &String, |text| String::clone(text);
    Box<str>, |text| text.into_string();
    Cow<'_, str>, |text| text.into_owned();
    char, |c| <str as ToOwned>::to_owned(c.encode_utf8(&mut [0; 4]));
}

/// `$reserves` says whether the number of items tells the room that they need.
macro_rules! pieces {
    ($($item:ty, $reserves:literal, |$string:ident, $it:ident| $push:expr;)*) => {$(
        impl<'a> Extend<$item> for String {
            fn extend<I: IntoIterator<Item = $item>>(&mut self, iter: I) {
                let items = iter.into_iter();
                if $reserves {
                    self.reserve(items.size_hint().0);
                }
                let $string = self;
                items.fold((), move |(), $it| $push)
            }

            fn __extend_one(&mut self, $it: $item) {
                let $string = self;
                $push
            }
        }

        impl<'a> FromIterator<$item> for String {
            fn from_iter<I: IntoIterator<Item = $item>>(iter: I) -> String {
                let mut string = String::new();
                <String as Extend<$item>>::extend(&mut string, iter);
                string
            }
        }
    )*};
}
pieces! {
    char, true, |string, c| string.push(c);
    &'a char, true, |string, c| string.push(*c);
    &'a str, false, |string, text| string.push_str(text);
    String, false, |string, text| string.push_str(&text);
    Box<str>, false, |string, text| string.push_str(&text);
    Cow<'a, str>, false, |string, text| string.push_str(&text);
}
