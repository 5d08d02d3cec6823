//! Integers whose operators wrap round or saturate instead of overflowing.

use super::integer::{Integer, Signed, Unsigned};
use crate::fmt;
use crate::intrinsics::{self, size_of, wrapping_add, wrapping_mul, wrapping_shl, wrapping_shr, wrapping_sub};
use crate::iter::{Product, Sum};
use crate::ops::{Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign};
use crate::ops::{Mul, MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign};

/// An integer whose arithmetic wraps round at the ends of its type.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Wrapping<T>(pub T);

/// An integer whose arithmetic stops at the ends of its type.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Saturating<T>(pub T);

/// One operator with a right side of type `$Rhs`, from which `$operand` takes the second argument of `$apply`.
macro_rules! operator {
    ($W:ident $Op:ident $method:ident $apply:expr, $rhs:ident: $Rhs:ty => $operand:expr) => {
        impl<T: Integer> $Op<$Rhs> for $W<T> {
            type Output = $W<T>;

            fn $method(self, $rhs: $Rhs) -> $W<T> {
                $W($apply(self.0, $operand))
            }
        }

        impl<T: Integer> $Op<$Rhs> for &$W<T> {
            type Output = $W<T>;

            fn $method(self, $rhs: $Rhs) -> $W<T> {
                $W($apply(self.0, $operand))
            }
        }
    };
}

macro_rules! assignment {
    ($W:ident $Op:ident $method:ident $apply:expr, $rhs:ident: $Rhs:ty => $operand:expr) => {
        impl<T: Integer> $Op<$Rhs> for $W<T> {
            fn $method(&mut self, $rhs: $Rhs) {
                self.0 = $apply(self.0, $operand)
            }
        }
    };
}

macro_rules! arithmetic {
    ($W:ident: $($Op:ident $method:ident $Assign:ident $assign:ident $apply:expr;)*) => {$(
        operator!($W $Op $method $apply, rhs: $W<T> => rhs.0);
        operator!($W $Op $method $apply, rhs: &$W<T> => rhs.0);
        assignment!($W $Assign $assign $apply, rhs: $W<T> => rhs.0);
        assignment!($W $Assign $assign $apply, rhs: &$W<T> => rhs.0);
        assignment!($W $Assign $assign $apply, rhs: T => rhs);
        assignment!($W $Assign $assign $apply, rhs: &T => *rhs);
    )*};
}
arithmetic! { Wrapping:
    Add add AddAssign add_assign wrapping_add;
    Sub sub SubAssign sub_assign wrapping_sub;
    Mul mul MulAssign mul_assign wrapping_mul;
    Div div DivAssign div_assign T::wrapped_div;
    Rem rem RemAssign rem_assign T::wrapped_rem;
}
arithmetic! { Saturating:
    Add add AddAssign add_assign T::saturated_add;
    Sub sub SubAssign sub_assign T::saturated_sub;
    Mul mul MulAssign mul_assign T::saturated_mul;
    Div div DivAssign div_assign T::saturated_div;
    Rem rem RemAssign rem_assign T::exact_rem;
}

macro_rules! shifts {
    ($($Op:ident $method:ident $Assign:ident $assign:ident $apply:expr;)*) => {$(
        operator!(Wrapping $Op $method $apply, rhs: usize => rhs as u32);
        operator!(Wrapping $Op $method $apply, rhs: &usize => *rhs as u32);
        assignment!(Wrapping $Assign $assign $apply, rhs: usize => rhs as u32);
        assignment!(Wrapping $Assign $assign $apply, rhs: &usize => *rhs as u32);
    )*};
}
shifts! {
    Shl shl ShlAssign shl_assign wrapping_shl;
    Shr shr ShrAssign shr_assign wrapping_shr;
}

macro_rules! formats {
    ($W:ident: $($Format:ident)*) => {$(
        impl<T: fmt::$Format> fmt::$Format for $W<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { <T as fmt::$Format>::fmt(&self.0, f) }
        }
    )*};
}

macro_rules! accumulation {
    ($W:ident $Trait:ident $method:ident $start:ident $op:tt) => {
        impl<T: Integer> $Trait for $W<T> {
            fn $method<I: Iterator<Item = Self>>(iter: I) -> Self { iter.fold($W(T::$start), |a, b| a $op b) }
        }

        impl<'a, T: Integer> $Trait<&'a $W<T>> for $W<T> {
            fn $method<I: Iterator<Item = &'a Self>>(iter: I) -> Self { iter.fold($W(T::$start), |a, b| a $op *b) }
        }
    };
}

macro_rules! wrapper {
    ($W:ident, negated by $subtract:expr, if $Negatable:ident) => {
        arithmetic! { $W:
            BitAnd bitand BitAndAssign bitand_assign T::bitand;
            BitOr bitor BitOrAssign bitor_assign T::bitor;
            BitXor bitxor BitXorAssign bitxor_assign T::bitxor;
        }
        formats!($W: Debug Display Binary Octal LowerHex UpperHex);
        accumulation!($W Sum sum ZERO +);
        accumulation!($W Product product ONE *);

        impl<T: Integer> $W<T> {
            /// The same bits in the opposite order.
            pub const fn reverse_bits(self) -> Self { $W(intrinsics::reverse_bits(self.0)) }
        }

        impl<T: Integer> Not for $W<T> {
            type Output = $W<T>;

            fn not(self) -> $W<T> { $W(!self.0) }
        }

        impl<T: Integer> Not for &$W<T> {
            type Output = $W<T>;

            fn not(self) -> $W<T> { $W(!self.0) }
        }

        impl<T: $Negatable> Neg for $W<T> {
            type Output = $W<T>;

            fn neg(self) -> $W<T> { $W($subtract(T::ZERO, self.0)) }
        }

        impl<T: $Negatable> Neg for &$W<T> {
            type Output = $W<T>;

            fn neg(self) -> $W<T> { $W($subtract(T::ZERO, self.0)) }
        }
    };
}
wrapper!(Wrapping, negated by wrapping_sub, if Integer);
wrapper!(Saturating, negated by T::saturated_sub, if Signed);

impl<T: Integer> Saturating<T> {
    /// The least value of the type.
    pub const MIN: Self = Saturating(T::LEAST);
    /// The greatest value of the type.
    pub const MAX: Self = Saturating(T::GREATEST);
    /// The width of the type in bits.
    pub const BITS: u32 = size_of::<T>() as u32 * 8;

    /// How many bits are set.
    pub const fn count_ones(self) -> u32 {
        intrinsics::count_ones(self.0)
    }

    /// How many bits are clear.
    pub const fn count_zeros(self) -> u32 {
        intrinsics::count_ones(!self.0)
    }

    /// How many bits are clear above the highest set bit.
    pub const fn leading_zeros(self) -> u32 {
        intrinsics::leading_zeros(self.0)
    }

    /// How many bits are clear below the lowest set bit.
    pub const fn trailing_zeros(self) -> u32 {
        intrinsics::trailing_zeros(self.0)
    }

    /// Shifts left by `n`; the bits that fall off come back on the right.
    pub const fn rotate_left(self, n: u32) -> Self {
        Saturating(intrinsics::rotate_left(self.0, n))
    }

    /// Shifts right by `n`; the bits that fall off come back on the left.
    pub const fn rotate_right(self, n: u32) -> Self {
        Saturating(intrinsics::rotate_right(self.0, n))
    }

    /// The same bytes in the opposite order.
    pub const fn swap_bytes(self) -> Self {
        Saturating(intrinsics::swap_bytes(self.0))
    }

    /// Converts from big-endian to the target's byte order.
    pub const fn from_be(x: Self) -> Self {
        x.to_be()
    }

    /// Converts from little-endian to the target's byte order.
    pub const fn from_le(x: Self) -> Self {
        x.to_le()
    }

    /// Converts from the target's byte order to big-endian.
    pub const fn to_be(self) -> Self {
        if cfg!(target_endian = "big") {
            self
        } else {
            self.swap_bytes()
        }
    }

    /// Converts from the target's byte order to little-endian.
    pub const fn to_le(self) -> Self {
        self.to_be().swap_bytes()
    }

    /// The power, held at the ends of the type.
    pub const fn pow(self, exp: u32) -> Self {
        Saturating(self.0.saturated_pow(exp))
    }
}

impl<T: Signed> Saturating<T> {
    /// The absolute value; `MAX` for `MIN`.
    pub const fn abs(self) -> Self {
        if self.is_negative() {
            -self
        } else {
            self
        }
    }

    /// -1, 0 or 1, as the value is negative, zero or positive.
    pub const fn signum(self) -> Self {
        Saturating(self.0.clamp(!T::ZERO, T::ONE))
    }

    /// Whether the value is above zero.
    pub const fn is_positive(self) -> bool {
        self.0 > T::ZERO
    }

    /// Whether the value is below zero.
    pub const fn is_negative(self) -> bool {
        self.0 < T::ZERO
    }
}

impl<T: Unsigned> Saturating<T> {
    /// Whether exactly one bit is set.
    pub const fn is_power_of_two(self) -> bool {
        self.count_ones() == 1
    }
}
