//! Integers that are never zero, so that `Option` of one is no larger.

use super::integer::{Integer, Signed, Unsigned};
use super::{parse, IntErrorKind, ParseIntError};
use crate::fmt;
use crate::intrinsics::{self, add_overflows, mul_overflows, size_of, transmute_unchecked, wrapping_add, wrapping_mul};
use crate::ops::{BitOr, BitOrAssign, Div, DivAssign, Neg, Rem, RemAssign};
use crate::str::FromStr;

/// The types that `NonZero` can hold.
#[doc(hidden)]
pub trait ZeroablePrimitive: Copy {}

impl ZeroablePrimitive for char {}

/// A value that is known not to be zero.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[rsi_valid_start(1)]
pub struct NonZero<T: ZeroablePrimitive>(pub(super) T);

impl<T: ZeroablePrimitive> NonZero<T> {
    /// Wraps `n`, unless it is zero.
    pub const fn new(n: T) -> Option<Self> {
        // `None` is stored as zero.
        unsafe { transmute_unchecked::<T, Option<Self>>(n) }
    }

    /// Wraps a value that the caller promises is not zero.
    pub const unsafe fn new_unchecked(n: T) -> Self {
        NonZero(n)
    }

    /// The plain value.
    pub const fn get(self) -> T {
        self.0
    }
}

impl<T: ZeroablePrimitive + Integer> NonZero<T> {
    /// The width of the type in bits.
    pub const BITS: u32 = size_of::<T>() as u32 * 8;
    /// The least value of the type.
    pub const MIN: Self = NonZero(if T::LEAST == T::ZERO { T::ONE } else { T::LEAST });
    /// The greatest value of the type.
    pub const MAX: Self = NonZero(T::GREATEST);

    /// How many bits are clear above the highest set bit.
    pub const fn leading_zeros(self) -> u32 {
        intrinsics::leading_zeros(self.0)
    }

    /// How many bits are clear below the lowest set bit.
    pub const fn trailing_zeros(self) -> u32 {
        intrinsics::trailing_zeros(self.0)
    }

    /// How many bits are set.
    pub const fn count_ones(self) -> NonZero<u32> {
        NonZero(intrinsics::count_ones(self.0))
    }

    /// The product, or `None` on overflow.
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        if mul_overflows(self.0, other.0) {
            None
        } else {
            Some(NonZero(wrapping_mul(self.0, other.0)))
        }
    }

    /// The product, held at the ends of the type.
    pub const fn saturating_mul(self, other: Self) -> Self {
        NonZero(self.0.saturated_mul(other.0))
    }

    /// The power, held at the ends of the type.
    pub const fn saturating_pow(self, other: u32) -> Self {
        NonZero(self.0.saturated_pow(other))
    }
}

impl<T: ZeroablePrimitive + Unsigned> NonZero<T> {
    /// The sum, or `None` on overflow.
    pub const fn checked_add(self, other: T) -> Option<Self> {
        if add_overflows(self.0, other) {
            None
        } else {
            Some(NonZero(wrapping_add(self.0, other)))
        }
    }

    /// The sum, stopping at `MAX`.
    pub const fn saturating_add(self, other: T) -> Self {
        NonZero(self.0.saturated_add(other))
    }

    /// The logarithm to base 2, rounded down.
    pub const fn ilog2(self) -> u32 {
        Self::BITS - 1 - self.leading_zeros()
    }

    /// Whether exactly one bit is set.
    pub const fn is_power_of_two(self) -> bool {
        intrinsics::count_ones(self.0) == 1
    }
}

impl<T: ZeroablePrimitive + Signed> NonZero<T> {
    /// Whether the value is above zero.
    pub const fn is_positive(self) -> bool {
        self.0 > T::ZERO
    }

    /// Whether the value is below zero.
    pub const fn is_negative(self) -> bool {
        self.0 < T::ZERO
    }

    /// The negation; `MIN` for `MIN`.
    pub const fn wrapping_neg(self) -> Self {
        NonZero(intrinsics::wrapping_sub(T::ZERO, self.0))
    }

    /// The wrapped negation, and whether it overflowed.
    pub const fn overflowing_neg(self) -> (Self, bool) {
        (self.wrapping_neg(), self.0 == T::LEAST)
    }

    /// The negation, or `None` for `MIN`.
    pub const fn checked_neg(self) -> Option<Self> {
        (self.0 != T::LEAST).then_some(self.wrapping_neg())
    }

    /// The negation; `MAX` for `MIN`.
    pub const fn saturating_neg(self) -> Self {
        self.checked_neg().unwrap_or(Self::MAX)
    }

    /// The absolute value; `MIN` for `MIN`.
    pub const fn wrapping_abs(self) -> Self {
        if self.is_negative() {
            self.wrapping_neg()
        } else {
            self
        }
    }

    /// The wrapped absolute value, and whether it overflowed.
    pub const fn overflowing_abs(self) -> (Self, bool) {
        (self.wrapping_abs(), self.0 == T::LEAST)
    }

    /// The absolute value, or `None` for `MIN`.
    pub const fn checked_abs(self) -> Option<Self> {
        (self.0 != T::LEAST).then_some(self.wrapping_abs())
    }

    /// The absolute value; `MAX` for `MIN`.
    pub const fn saturating_abs(self) -> Self {
        self.checked_abs().unwrap_or(Self::MAX)
    }
}

impl<T: ZeroablePrimitive + Integer> FromStr for NonZero<T> {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        Self::new(parse::integer::<T>(text, 10)?).ok_or(ParseIntError { kind: IntErrorKind::Zero })
    }
}

impl<T: ZeroablePrimitive + Signed + Neg<Output = T>> Neg for NonZero<T> {
    type Output = Self;

    fn neg(self) -> Self {
        NonZero(-self.0)
    }
}

impl<T: ZeroablePrimitive + Signed + Neg<Output = T>> Neg for &NonZero<T> {
    type Output = NonZero<T>;

    fn neg(self) -> NonZero<T> {
        NonZero(-self.0)
    }
}

impl<T: ZeroablePrimitive + Integer> BitOr for NonZero<T> {
    type Output = Self;

    fn bitor(self, rhs: Self) -> Self {
        NonZero(self.0 | rhs.0)
    }
}

impl<T: ZeroablePrimitive + Integer> BitOr<T> for NonZero<T> {
    type Output = Self;

    fn bitor(self, rhs: T) -> Self {
        NonZero(self.0 | rhs)
    }
}

impl<T: ZeroablePrimitive + Integer> BitOrAssign for NonZero<T> {
    fn bitor_assign(&mut self, rhs: Self) {
        self.0 = self.0 | rhs.0;
    }
}

impl<T: ZeroablePrimitive + Integer> BitOrAssign<T> for NonZero<T> {
    fn bitor_assign(&mut self, rhs: T) {
        self.0 = self.0 | rhs;
    }
}

macro_rules! formats {
    ($($Format:ident)*) => {$(
        impl<T: ZeroablePrimitive + fmt::$Format> fmt::$Format for NonZero<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { <T as fmt::$Format>::fmt(&self.0, f) }
        }
    )*};
}
formats!(Debug Display Binary Octal LowerHex UpperHex LowerExp UpperExp);

macro_rules! each_type {
    ($Alias:ident $t:ident) => {
        /// An integer that is known not to be zero.
        pub type $Alias = NonZero<$t>;

        impl ZeroablePrimitive for $t {}

        impl NonZero<$t> {
            /// The power, or `None` on overflow.
            pub const fn checked_pow(self, other: u32) -> Option<Self> {
                self.0.checked_pow(other).map(NonZero)
            }
        }

        impl From<NonZero<$t>> for $t {
            fn from(value: NonZero<$t>) -> $t {
                value.0
            }
        }

        impl BitOr<NonZero<$t>> for $t {
            type Output = NonZero<$t>;

            fn bitor(self, rhs: NonZero<$t>) -> NonZero<$t> {
                NonZero(self | rhs.0)
            }
        }
    };
}

macro_rules! each_width {
    ($($UnsignedAlias:ident $u:ident $SignedAlias:ident $s:ident;)*) => {$(
        each_type!($UnsignedAlias $u);
        each_type!($SignedAlias $s);

        impl NonZero<$u> {
            /// The least power of two that is not below the value, or `None` on overflow.
            pub const fn checked_next_power_of_two(self) -> Option<Self> { self.0.checked_next_power_of_two().map(NonZero) }
            /// The logarithm to base 10, rounded down.
            pub const fn ilog10(self) -> u32 { self.0.ilog10() }
            /// The mean of the two, rounded down.
            pub const fn midpoint(self, rhs: Self) -> Self { NonZero(self.0.midpoint(rhs.0)) }
            /// The square root, rounded down.
            pub const fn isqrt(self) -> Self { NonZero(self.0.isqrt()) }
            /// The quotient, rounded up.
            pub const fn div_ceil(self, rhs: Self) -> Self { NonZero(self.0.div_ceil(rhs.0)) }
            /// The same bits as a signed number.
            pub const fn cast_signed(self) -> NonZero<$s> { NonZero(self.0 as $s) }
        }

        impl NonZero<$s> {
            /// The absolute value; that of `MIN` overflows.
            pub const fn abs(self) -> Self { NonZero(self.0.abs()) }
            /// The absolute value as an unsigned number.
            pub const fn unsigned_abs(self) -> NonZero<$u> { NonZero(self.0.unsigned_abs()) }
            /// The same bits as an unsigned number.
            pub const fn cast_unsigned(self) -> NonZero<$u> { NonZero(self.0 as $u) }
        }

        impl Div<NonZero<$u>> for $u {
            type Output = $u;

            fn div(self, rhs: NonZero<$u>) -> $u { unsafe { intrinsics::unchecked_div(self, rhs.0) } }
        }

        impl Rem<NonZero<$u>> for $u {
            type Output = $u;

            fn rem(self, rhs: NonZero<$u>) -> $u { unsafe { intrinsics::unchecked_rem(self, rhs.0) } }
        }

        impl DivAssign<NonZero<$u>> for $u {
            fn div_assign(&mut self, rhs: NonZero<$u>) { *self /= rhs.0 }
        }

        impl RemAssign<NonZero<$u>> for $u {
            fn rem_assign(&mut self, rhs: NonZero<$u>) { *self %= rhs.0 }
        }
    )*};
}
each_width! {
    NonZeroU8 u8 NonZeroI8 i8;
    NonZeroU16 u16 NonZeroI16 i16;
    NonZeroU32 u32 NonZeroI32 i32;
    NonZeroU64 u64 NonZeroI64 i64;
    NonZeroU128 u128 NonZeroI128 i128;
    NonZeroUsize usize NonZeroIsize isize;
}
