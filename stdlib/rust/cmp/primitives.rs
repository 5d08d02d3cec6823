//! Comparisons of scalars and references.

use super::Ordering;
use crate::fmt::Debug;
use crate::intrinsics::transmute;

macro_rules! equality {
    ($($t:ty)*) => {$(
        impl PartialEq for $t {
            fn eq(&self, other: &$t) -> bool { *self == *other }
            fn ne(&self, other: &$t) -> bool { *self != *other }
        }
    )*};
}
equality!(bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! order_operators {
    () => {
        fn lt(&self, other: &Self) -> bool {
            *self < *other
        }
        fn le(&self, other: &Self) -> bool {
            *self <= *other
        }
        fn gt(&self, other: &Self) -> bool {
            *self > *other
        }
        fn ge(&self, other: &Self) -> bool {
            *self >= *other
        }
    };
}

macro_rules! total_order {
    ($($t:ty)*) => {$(
        impl Eq for $t {}

        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &$t) -> Option<Ordering> { Some(<$t as Ord>::cmp(self, other)) }
            order_operators!();
        }

        impl Ord for $t {
            fn cmp(&self, other: &$t) -> Ordering {
                unsafe { transmute::<i8, Ordering>((*self > *other) as i8 - (*self < *other) as i8) }
            }
            fn max(self, other: $t) -> $t { if other < self { self } else { other } }
            fn min(self, other: $t) -> $t { if other < self { other } else { self } }

            #[track_caller]
            fn clamp(self, min: $t, max: $t) -> $t {
                if min > max {
                    bounds_out_of_order::<$t>(min, max)
                }
                if self < min { min } else if self > max { max } else { self }
            }
        }
    )*};
}
total_order!(bool char i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

#[cold]
#[track_caller]
fn bounds_out_of_order<T: Debug>(min: T, max: T) -> ! {
    panic!("min > max. min = {:?}, max = {:?}", min, max)
}

macro_rules! float_order {
    ($($t:ty)*) => {$(
        impl PartialOrd for $t {
            fn partial_cmp(&self, other: &$t) -> Option<Ordering> {
                if *self < *other {
                    Some(Ordering::Less)
                } else if *self > *other {
                    Some(Ordering::Greater)
                } else if *self == *other {
                    Some(Ordering::Equal)
                } else {
                    None
                }
            }
            order_operators!();
        }
    )*};
}
float_order!(f32 f64);

impl PartialEq for ! {
    fn eq(&self, _: &!) -> bool {
        *self
    }
}

impl Eq for ! {}

impl PartialOrd for ! {
    fn partial_cmp(&self, _: &!) -> Option<Ordering> {
        *self
    }
}

impl Ord for ! {
    fn cmp(&self, _: &!) -> Ordering {
        *self
    }
}

macro_rules! reference_equality {
    ($($left:ty, $right:ty;)*) => {$(
        impl<'a, 'b, A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$right> for $left {
            fn eq(&self, other: &$right) -> bool { <A as PartialEq<B>>::eq(&**self, &**other) }
            fn ne(&self, other: &$right) -> bool { <A as PartialEq<B>>::ne(&**self, &**other) }
        }
    )*};
}
reference_equality! {
    &'a A, &'b B;
    &'a A, &'b mut B;
    &'a mut A, &'b B;
    &'a mut A, &'b mut B;
}

macro_rules! reference_order {
    ($($left:ty, $right:ty;)*) => {$(
        impl<'a, A: ?Sized + Eq> Eq for $left {}

        impl<'a, 'b, A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$right> for $left {
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                <A as PartialOrd<B>>::partial_cmp(&**self, &**other)
            }
            fn lt(&self, other: &$right) -> bool { <A as PartialOrd<B>>::lt(&**self, &**other) }
            fn le(&self, other: &$right) -> bool { <A as PartialOrd<B>>::le(&**self, &**other) }
            fn gt(&self, other: &$right) -> bool { <A as PartialOrd<B>>::gt(&**self, &**other) }
            fn ge(&self, other: &$right) -> bool { <A as PartialOrd<B>>::ge(&**self, &**other) }
        }

        impl<'a, A: ?Sized + Ord> Ord for $left {
            fn cmp(&self, other: &Self) -> Ordering { <A as Ord>::cmp(&**self, &**other) }
        }
    )*};
}
reference_order! {
    &'a A, &'b B;
    &'a mut A, &'b mut B;
}
