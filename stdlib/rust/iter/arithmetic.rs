//! Sums and products of sequences.

use crate::ops::{Add, Mul};

/// A type that `Iterator::sum` can give.
pub trait Sum<A = Self>: Sized {
    /// Adds the items up.
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

/// A type that `Iterator::product` can give.
pub trait Product<A = Self>: Sized {
    /// Multiplies the items together.
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

macro_rules! numbers {
    ($zero:expr, $one:expr, $($number:ty)*) => {$(
        numbers!(@impls $zero, $one, $number, $number,);
        numbers!(@impls $zero, $one, $number, &'a $number, 'a);
    )*};
    (@impls $zero:expr, $one:expr, $number:ty, $item:ty, $($life:lifetime)?) => {
        impl<$($life)?> Sum<$item> for $number {
            fn sum<I: Iterator<Item = $item>>(iter: I) -> $number {
                iter.fold($zero, <$number as Add<$item>>::add)
            }
        }

        impl<$($life)?> Product<$item> for $number {
            fn product<I: Iterator<Item = $item>>(iter: I) -> $number {
                iter.fold($one, <$number as Mul<$item>>::mul)
            }
        }
    };
}
numbers!(0, 1, i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
numbers!(-0.0, 1.0, f32 f64);
