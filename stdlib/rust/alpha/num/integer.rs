//! The methods of integers.

use super::NumCast;
use crate::iter::Step;
use crate::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Rem, Shl, Shr, Sub};

/// A built-in integer type.
pub trait Int:
    Copy
    + Step
    + NumCast
    + Ord
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Rem<Output = Self>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    #[unstable(feature = "core")]
    fn zero() -> Self;
    #[unstable(feature = "core")]
    fn one() -> Self;
    #[unstable(feature = "core")]
    fn min_value() -> Self;
    #[unstable(feature = "core")]
    fn max_value() -> Self;
    #[unstable(feature = "core")]
    fn count_ones(self) -> usize;
    #[unstable(feature = "core")]
    fn count_zeros(self) -> usize;
    #[unstable(feature = "core")]
    fn leading_zeros(self) -> usize;
    #[unstable(feature = "core")]
    fn trailing_zeros(self) -> usize;
    #[unstable(feature = "core")]
    fn rotate_left(self, count: usize) -> Self;
    #[unstable(feature = "core")]
    fn rotate_right(self, count: usize) -> Self;
    #[unstable(feature = "core")]
    fn pow(self, exponent: usize) -> Self;
    fn swap_bytes(self) -> Self;
    fn from_be(value: Self) -> Self;
    fn from_le(value: Self) -> Self;
    fn to_be(self) -> Self;
    fn to_le(self) -> Self;
    fn checked_add(self, other: Self) -> Option<Self>;
    fn checked_sub(self, other: Self) -> Option<Self>;
    fn checked_mul(self, other: Self) -> Option<Self>;
    fn checked_div(self, other: Self) -> Option<Self>;
    fn saturating_add(self, other: Self) -> Self;
    fn saturating_sub(self, other: Self) -> Self;
}

/// A built-in integer type with a sign.
pub trait SignedInt: Int + Neg<Output = Self> {
    #[unstable(feature = "core")]
    fn abs(self) -> Self {
        if self.is_negative() {
            -self
        } else {
            self
        }
    }

    fn signum(self) -> Self {
        if self.is_negative() {
            -Self::one()
        } else {
            self.min(Self::one())
        }
    }

    fn is_positive(self) -> bool {
        self > Self::zero()
    }

    fn is_negative(self) -> bool {
        self < Self::zero()
    }
}

/// A built-in integer type with no sign.
pub trait UnsignedInt: Int {
    fn is_power_of_two(self) -> bool {
        self.count_ones() == 1
    }

    /// Zero where it does not fit.
    fn next_power_of_two(self) -> Self {
        self.checked_next_power_of_two().unwrap_or(Self::zero())
    }

    fn checked_next_power_of_two(self) -> Option<Self> {
        let bits = Self::zero().count_zeros();
        let shift = bits - self.saturating_sub(Self::one()).leading_zeros();
        (shift < bits).then(|| Self::one() << shift)
    }
}

macro_rules! forward {
    ($t:ty: $($name:ident($($other:ident)?) -> $Output:ty),*) => {$(
        #[inline]
        fn $name(self $(, $other: Self)?) -> $Output { <$t>::$name(self $(, $other)?) as $Output }
    )*};
}

macro_rules! integers {
    ($Kind:ident: $($t:ty)*) => {$(
        impl $Kind for $t {}

        impl Int for $t {
            fn zero() -> Self { 0 }
            fn one() -> Self { 1 }
            fn min_value() -> Self { <$t>::MIN }
            fn max_value() -> Self { <$t>::MAX }
            fn rotate_left(self, count: usize) -> Self { <$t>::rotate_left(self, count as u32) }
            fn rotate_right(self, count: usize) -> Self { <$t>::rotate_right(self, count as u32) }
            fn pow(self, exponent: usize) -> Self { self.wrapping_pow(exponent as u32) }
            fn from_be(value: Self) -> Self { <$t>::from_be(value) }
            fn from_le(value: Self) -> Self { <$t>::from_le(value) }

            forward! { $t:
                count_ones() -> usize, count_zeros() -> usize, leading_zeros() -> usize, trailing_zeros() -> usize,
                swap_bytes() -> Self, to_be() -> Self, to_le() -> Self,
                checked_add(other) -> Option<Self>, checked_sub(other) -> Option<Self>,
                checked_mul(other) -> Option<Self>, checked_div(other) -> Option<Self>,
                saturating_add(other) -> Self, saturating_sub(other) -> Self
            }
        }
    )*};
}
integers!(SignedInt: i8 i16 i32 i64 isize);
integers!(UnsignedInt: u8 u16 u32 u64 usize);
