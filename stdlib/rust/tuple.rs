//! Trait impls for `()` and for tuples of up to twelve fields.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};

impl PartialEq for () {
    fn eq(&self, _: &()) -> bool {
        true
    }
}

impl Eq for () {}

impl PartialOrd for () {
    fn partial_cmp(&self, _: &()) -> Option<Ordering> {
        Some(Ordering::Equal)
    }
}

impl Ord for () {
    fn cmp(&self, _: &()) -> Ordering {
        Ordering::Equal
    }
}

impl Debug for () {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("()")
    }
}

/// One order operator: the first unequal field decides, and the last field is asked directly.
macro_rules! lexicographic {
    ($method:ident, $decided:ident, [$($index:tt)*] $last:tt) => {
        fn $method(&self, other: &Self) -> bool {
            $(match PartialOrd::partial_cmp(&self.$index, &other.$index) {
                Some(Ordering::Equal) => {}
                Some(Ordering::$decided) => return true,
                _ => return false,
            })*
            PartialOrd::$method(&self.$last, &other.$last)
        }
    };
}

/// Stands for `T` once for each field.
macro_rules! element {
    ($field:ident) => {
        T
    };
}

macro_rules! tuple {
    ($len:literal: $($F:ident $name:ident $index:tt,)* ; $last:tt) => {
        impl<$($F: PartialEq,)* T: PartialEq> PartialEq for ($($F,)* T,) {
            fn eq(&self, other: &Self) -> bool { $(self.$index == other.$index &&)* self.$last == other.$last }
            fn ne(&self, other: &Self) -> bool { $(self.$index != other.$index ||)* self.$last != other.$last }
        }

        impl<$($F: Eq,)* T: Eq> Eq for ($($F,)* T,) {}

        impl<$($F: PartialOrd,)* T: PartialOrd> PartialOrd for ($($F,)* T,) {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                $(match PartialOrd::partial_cmp(&self.$index, &other.$index) {
                    Some(Ordering::Equal) => {}
                    decided => return decided,
                })*
                PartialOrd::partial_cmp(&self.$last, &other.$last)
            }
            lexicographic!(lt, Less, [$($index)*] $last);
            lexicographic!(le, Less, [$($index)*] $last);
            lexicographic!(gt, Greater, [$($index)*] $last);
            lexicographic!(ge, Greater, [$($index)*] $last);
        }

        impl<$($F: Ord,)* T: Ord> Ord for ($($F,)* T,) {
            fn cmp(&self, other: &Self) -> Ordering {
                $(match Ord::cmp(&self.$index, &other.$index) {
                    Ordering::Equal => {}
                    decided => return decided,
                })*
                Ord::cmp(&self.$last, &other.$last)
            }
        }

        impl<$($F: Default,)* T: Default> Default for ($($F,)* T,) {
            fn default() -> Self { ($($F::default(),)* T::default(),) }
        }

        impl<$($F: Debug,)* T: Debug> Debug for ($($F,)* T,) {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.debug_tuple("")$(.field(&self.$index))*.field(&self.$last).finish()
            }
        }

        impl<T> From<[T; $len]> for ($(element!($F),)* T,) {
            fn from(array: [T; $len]) -> Self {
                let [$($name,)* last] = array;
                ($($name,)* last,)
            }
        }

        impl<T> From<($(element!($F),)* T,)> for [T; $len] {
            fn from(tuple: ($(element!($F),)* T,)) -> Self { [$(tuple.$index,)* tuple.$last] }
        }
    };
}
tuple!(1: ; 0);
tuple!(2: A a 0, ; 1);
tuple!(3: A a 0, B b 1, ; 2);
tuple!(4: A a 0, B b 1, C c 2, ; 3);
tuple!(5: A a 0, B b 1, C c 2, D d 3, ; 4);
tuple!(6: A a 0, B b 1, C c 2, D d 3, E e 4, ; 5);
tuple!(7: A a 0, B b 1, C c 2, D d 3, E e 4, F f 5, ; 6);
tuple!(8: A a 0, B b 1, C c 2, D d 3, E e 4, F f 5, G g 6, ; 7);
tuple!(9: A a 0, B b 1, C c 2, D d 3, E e 4, F f 5, G g 6, H h 7, ; 8);
tuple!(10: A a 0, B b 1, C c 2, D d 3, E e 4, F f 5, G g 6, H h 7, I i 8, ; 9);
tuple!(11: A a 0, B b 1, C c 2, D d 3, E e 4, F f 5, G g 6, H h 7, I i 8, J j 9, ; 10);
tuple!(12: A a 0, B b 1, C c 2, D d 3, E e 4, F f 5, G g 6, H h 7, I i 8, J j 9, K k 10, ; 11);
