//! The methods and constants that `f32` and `f64` share.

use super::FpCategory;
use crate::cmp::Ordering;
use crate::intrinsics::{self, transmute};

/// A float that can be cut down to the integer type `Int`.
#[doc(hidden)]
pub trait FloatToInt<Int> {
    fn __truncate(self) -> Int;
}

macro_rules! truncations {
    ($t:ident: $($int:ident)*) => {$(
        impl FloatToInt<$int> for $t {
            fn __truncate(self) -> $int { self as $int }
        }
    )*};
}

macro_rules! representation_methods {
    ($t:ident $bits:ident $signed:ident $bytes:literal) => {
        /// The bit pattern.
        pub const fn to_bits(self) -> $bits {
            unsafe { transmute::<$t, $bits>(self) }
        }
        /// The float with this bit pattern.
        pub const fn from_bits(v: $bits) -> $t {
            unsafe { transmute::<$bits, $t>(v) }
        }
        /// The bytes, most significant first.
        pub const fn to_be_bytes(self) -> [u8; $bytes] {
            self.to_bits().to_be_bytes()
        }
        /// The bytes, least significant first.
        pub const fn to_le_bytes(self) -> [u8; $bytes] {
            self.to_bits().to_le_bytes()
        }
        /// The bytes as they lie in memory.
        pub const fn to_ne_bytes(self) -> [u8; $bytes] {
            self.to_bits().to_ne_bytes()
        }
        /// The float with these bytes, most significant first.
        pub const fn from_be_bytes(bytes: [u8; $bytes]) -> $t {
            $t::from_bits($bits::from_be_bytes(bytes))
        }
        /// The float with these bytes, least significant first.
        pub const fn from_le_bytes(bytes: [u8; $bytes]) -> $t {
            $t::from_bits($bits::from_le_bytes(bytes))
        }
        /// The float that has these bytes in memory.
        pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> $t {
            $t::from_bits($bits::from_ne_bytes(bytes))
        }

        /// Whether this is NaN.
        pub const fn is_nan(self) -> bool {
            self != self
        }
        /// Whether this is either infinity.
        pub const fn is_infinite(self) -> bool {
            intrinsics::fabs::<$t>(self) == $t::INFINITY
        }
        /// Whether this is neither infinite nor NaN.
        pub const fn is_finite(self) -> bool {
            intrinsics::fabs::<$t>(self) < $t::INFINITY
        }
        /// Whether this is not zero, yet too small to have full precision.
        pub const fn is_subnormal(self) -> bool {
            self != 0.0 && self.abs() < $t::MIN_POSITIVE
        }
        /// Whether this is finite, and neither zero nor subnormal.
        pub const fn is_normal(self) -> bool {
            self.is_finite() && self.abs() >= $t::MIN_POSITIVE
        }
        /// Which kind of value this is.
        pub const fn classify(self) -> FpCategory {
            if self.is_normal() {
                FpCategory::Normal
            } else if self == 0.0 {
                FpCategory::Zero
            } else if self.is_finite() {
                FpCategory::Subnormal
            } else if self.is_nan() {
                FpCategory::Nan
            } else {
                FpCategory::Infinite
            }
        }
        /// Whether the sign bit is clear.
        pub const fn is_sign_positive(self) -> bool {
            !self.is_sign_negative()
        }
        /// Whether the sign bit is set, as it is for `-0.0`.
        pub const fn is_sign_negative(self) -> bool {
            self < 0.0 || !(self > 0.0) && (self.to_bits() as $signed) < 0
        }
        /// The magnitude of `self` with the sign of `sign`.
        pub const fn copysign(self, sign: $t) -> $t {
            if self.is_sign_negative() == sign.is_sign_negative() {
                self
            } else if self == self {
                -self
            } else {
                $t::from_bits(self.to_bits() ^ $signed::MIN as $bits)
            }
        }
        /// The least float above `self`.
        pub const fn next_up(self) -> $t {
            if !(self < $t::INFINITY) {
                self
            } else if self == 0.0 {
                $t::from_bits(1)
            } else if self > 0.0 {
                $t::from_bits(self.to_bits() + 1)
            } else {
                $t::from_bits(self.to_bits() - 1)
            }
        }
        /// The greatest float below `self`.
        pub const fn next_down(self) -> $t {
            -(-self).next_up()
        }
        /// Orders all floats, with `-0.0` below `0.0` and NaNs at the ends.
        pub fn total_cmp(&self, other: &$t) -> Ordering {
            if *self < *other {
                return Ordering::Less;
            }
            if *self > *other {
                return Ordering::Greater;
            }
            let (left, right) = (self.to_bits() as $signed, other.to_bits() as $signed);
            if left < 0 && right < 0 {
                Ord::cmp(&right, &left)
            } else {
                Ord::cmp(&left, &right)
            }
        }
        /// Rounds towards zero, to an integer type that the caller promises holds the result.
        pub unsafe fn to_int_unchecked<Int>(self) -> Int
        where
            Self: FloatToInt<Int>,
        {
            self.__truncate()
        }
    };
}

macro_rules! arithmetic_methods {
    ($t:ident) => {
        /// Rounds down to an integer.
        pub const fn floor(self) -> $t {
            intrinsics::floor::<$t>(self)
        }
        /// Rounds up to an integer.
        pub const fn ceil(self) -> $t {
            intrinsics::ceil::<$t>(self)
        }
        /// Rounds to the nearest integer, with halves away from zero.
        pub const fn round(self) -> $t {
            intrinsics::round::<$t>(self)
        }
        /// Rounds to the nearest integer, with halves to the even one.
        pub const fn round_ties_even(self) -> $t {
            intrinsics::round_ties_even::<$t>(self)
        }
        /// Rounds towards zero.
        pub const fn trunc(self) -> $t {
            intrinsics::trunc::<$t>(self)
        }
        /// The part after the point.
        pub const fn fract(self) -> $t {
            self - intrinsics::trunc::<$t>(self)
        }
        /// The absolute value.
        pub const fn abs(self) -> $t {
            intrinsics::fabs::<$t>(self)
        }
        /// 1 with the sign of `self`, or NaN for NaN.
        pub const fn signum(self) -> $t {
            if self != self {
                $t::NAN
            } else if self.is_sign_negative() {
                -1.0
            } else {
                1.0
            }
        }
        /// One divided by `self`.
        pub const fn recip(self) -> $t {
            1.0 / self
        }
        /// The greater of the two; a NaN is ignored.
        pub const fn max(self, other: $t) -> $t {
            if self < other || self != self {
                other
            } else {
                self
            }
        }
        /// The lesser of the two; a NaN is ignored.
        pub const fn min(self, other: $t) -> $t {
            if other < self || self != self {
                other
            } else {
                self
            }
        }
        /// The nearest value from `min` to `max`.
        pub const fn clamp(self, min: $t, max: $t) -> $t {
            if !(min <= max) {
                panic!("min > max, or either was NaN. min = {:?}, max = {:?}", min, max);
            }
            if self < min {
                min
            } else if self > max {
                max
            } else {
                self
            }
        }
        /// The mean of the two, with no overflow.
        pub const fn midpoint(self, other: $t) -> $t {
            let sum = self + other;
            if sum.is_finite() {
                sum / 2.0
            } else {
                self / 2.0 + other / 2.0
            }
        }
        /// `self * a + b`, rounded once.
        pub const fn mul_add(self, a: $t, b: $t) -> $t {
            intrinsics::fma::<$t>(self, a, b)
        }
        /// The whole quotient that leaves a remainder that is never negative.
        pub fn div_euclid(self, rhs: $t) -> $t {
            let quotient = (self / rhs).trunc();
            if self % rhs < 0.0 {
                quotient - rhs.signum()
            } else {
                quotient
            }
        }
        /// The remainder that is never negative.
        pub fn rem_euclid(self, rhs: $t) -> $t {
            let remainder = self % rhs;
            if remainder < 0.0 {
                remainder + rhs.abs()
            } else {
                remainder
            }
        }
        /// `self - other`, or zero if that is negative.
        #[deprecated(
            since = "1.10.0",
            note = "write `(self - other).max(0.0)`, or `(self - other).abs()` for a distance"
        )]
        pub fn abs_sub(self, other: $t) -> $t {
            if self <= other {
                0.0
            } else {
                self - other
            }
        }
        /// Raises `self` to an integer power.
        pub fn powi(self, n: i32) -> $t {
            if n == 2 {
                return self * self;
            }
            let mut remaining = n.unsigned_abs();
            let mut square = self;
            let mut product: $t = 1.0;
            while remaining != 0 {
                if remaining & 1 == 1 {
                    product *= square;
                }
                remaining >>= 1u32;
                square *= square;
            }
            if n < 0 {
                1.0 / product
            } else {
                product
            }
        }
    };
}

macro_rules! transcendental_methods {
    ($t:ident) => {
        /// Raises `self` to the power `n`.
        pub fn powf(self, n: $t) -> $t {
            intrinsics::pow::<$t>(self, n)
        }
        /// The square root; NaN for a negative number.
        pub fn sqrt(self) -> $t {
            intrinsics::sqrt::<$t>(self)
        }
        /// The cube root.
        pub fn cbrt(self) -> $t {
            intrinsics::cbrt::<$t>(self)
        }
        /// The length of the vector `(self, other)`.
        pub fn hypot(self, other: $t) -> $t {
            intrinsics::hypot::<$t>(self, other)
        }
        /// `e` to the power `self`.
        pub fn exp(self) -> $t {
            intrinsics::exp::<$t>(self)
        }
        /// 2 to the power `self`.
        pub fn exp2(self) -> $t {
            intrinsics::exp2::<$t>(self)
        }
        /// `self.exp() - 1`, accurate near zero.
        pub fn exp_m1(self) -> $t {
            intrinsics::expm1::<$t>(self)
        }
        /// The natural logarithm.
        pub fn ln(self) -> $t {
            intrinsics::log::<$t>(self)
        }
        /// `(1 + self).ln()`, accurate near zero.
        pub fn ln_1p(self) -> $t {
            intrinsics::log1p::<$t>(self)
        }
        /// The logarithm to `base`.
        pub fn log(self, base: $t) -> $t {
            self.ln() / base.ln()
        }
        /// The logarithm to base 2.
        pub fn log2(self) -> $t {
            intrinsics::log2::<$t>(self)
        }
        /// The logarithm to base 10.
        pub fn log10(self) -> $t {
            intrinsics::log10::<$t>(self)
        }
        /// The sine of an angle in radians.
        pub fn sin(self) -> $t {
            intrinsics::sin::<$t>(self)
        }
        /// The cosine of an angle in radians.
        pub fn cos(self) -> $t {
            intrinsics::cos::<$t>(self)
        }
        /// The tangent of an angle in radians.
        pub fn tan(self) -> $t {
            intrinsics::tan::<$t>(self)
        }
        /// The sine and the cosine of an angle in radians.
        pub fn sin_cos(self) -> ($t, $t) {
            (self.sin(), self.cos())
        }
        /// The angle in radians whose sine is `self`.
        pub fn asin(self) -> $t {
            intrinsics::asin::<$t>(self)
        }
        /// The angle in radians whose cosine is `self`.
        pub fn acos(self) -> $t {
            intrinsics::acos::<$t>(self)
        }
        /// The angle in radians whose tangent is `self`.
        pub fn atan(self) -> $t {
            intrinsics::atan::<$t>(self)
        }
        /// The angle in radians of the point with `self` as y and `other` as x.
        pub fn atan2(self, other: $t) -> $t {
            intrinsics::atan2::<$t>(self, other)
        }
        /// The hyperbolic sine.
        pub fn sinh(self) -> $t {
            intrinsics::sinh::<$t>(self)
        }
        /// The hyperbolic cosine.
        pub fn cosh(self) -> $t {
            intrinsics::cosh::<$t>(self)
        }
        /// The hyperbolic tangent.
        pub fn tanh(self) -> $t {
            intrinsics::tanh::<$t>(self)
        }
        /// The inverse of `sinh`.
        pub fn asinh(self) -> $t {
            let x = self.abs();
            let huge = x > 1.0 / $t::EPSILON;
            let log = if huge { x.ln() + crate::$t::consts::LN_2 } else { (x + x * x / (1.0 + x.hypot(1.0))).ln_1p() };
            log.copysign(self)
        }
        /// The inverse of `cosh`.
        pub fn acosh(self) -> $t {
            if self < 1.0 {
                $t::NAN
            } else if self > 1.0 / $t::EPSILON {
                self.ln() + crate::$t::consts::LN_2
            } else {
                (self + (self * self - 1.0).sqrt()).ln()
            }
        }
        /// The inverse of `tanh`.
        pub fn atanh(self) -> $t {
            (2.0 * self / (1.0 - self)).ln_1p() / 2.0
        }
        /// Converts radians to degrees.
        pub const fn to_degrees(self) -> $t {
            self * 57.29577951308232
        }
        /// Converts degrees to radians.
        pub const fn to_radians(self) -> $t {
            self * (crate::$t::consts::PI / 180.0)
        }
    };
}

macro_rules! floats {
    ($($t:ident $bits:ident $signed:ident $bytes:literal;)*) => {$(
        impl $t {
            /// The base of the representation.
            pub const RADIX: u32 = 2;
            /// The most negative finite value.
            pub const MIN: $t = -$t::MAX;
            /// Not a number: the result of `0.0 / 0.0`, unequal even to itself.
            pub const NAN: $t = $t::from_bits($t::INFINITY.to_bits() | 1 << ($t::MANTISSA_DIGITS - 2));
            /// Positive infinity.
            pub const INFINITY: $t = 1.0 / 0.0;
            /// Negative infinity.
            pub const NEG_INFINITY: $t = -1.0 / 0.0;

            representation_methods!($t $bits $signed $bytes);
            arithmetic_methods!($t);
            transcendental_methods!($t);
        }

        truncations!($t: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    )*};
}
floats! {
    f32 u32 i32 4;
    f64 u64 i64 8;
}

/// The items of the module `f32` or `f64`.
macro_rules! float_module {
    ($t:ident) => {
        crate::num::float::limits! { $t:
            RADIX u32, MANTISSA_DIGITS u32, DIGITS u32, MIN_EXP i32, MAX_EXP i32, MIN_10_EXP i32, MAX_10_EXP i32,
            EPSILON $t, MIN $t, MIN_POSITIVE $t, MAX $t, NAN $t, INFINITY $t, NEG_INFINITY $t
        }

        /// Mathematical constants.
        pub mod consts {
            /// Half a turn in radians: π.
            pub const PI: $t = 3.14159265358979323846;
            /// A whole turn in radians: 2π.
            pub const TAU: $t = 6.28318530717958647693;
            /// The base of the natural logarithm.
            pub const E: $t = 2.71828182845904523536;
            /// (1 + √5) / 2.
            pub const GOLDEN_RATIO: $t = 1.61803398874989484820;
            /// The Euler-Mascheroni constant γ.
            pub const EULER_GAMMA: $t = 0.57721566490153286061;
            /// π / 2.
            pub const FRAC_PI_2: $t = 1.57079632679489661923;
            /// π / 3.
            pub const FRAC_PI_3: $t = 1.04719755119659774615;
            /// π / 4.
            pub const FRAC_PI_4: $t = 0.78539816339744830962;
            /// π / 6.
            pub const FRAC_PI_6: $t = 0.52359877559829887308;
            /// π / 8.
            pub const FRAC_PI_8: $t = 0.39269908169872415481;
            /// 1 / π.
            pub const FRAC_1_PI: $t = 0.31830988618379067154;
            /// 2 / π.
            pub const FRAC_2_PI: $t = 0.63661977236758134308;
            /// 2 / √π.
            pub const FRAC_2_SQRT_PI: $t = 1.12837916709551257390;
            /// √2.
            pub const SQRT_2: $t = 1.41421356237309504880;
            /// 1 / √2.
            pub const FRAC_1_SQRT_2: $t = 0.70710678118654752440;
            /// The logarithm of `e` to base 2.
            pub const LOG2_E: $t = 1.44269504088896340736;
            /// The logarithm of 10 to base 2.
            pub const LOG2_10: $t = 3.32192809488736234787;
            /// The logarithm of `e` to base 10.
            pub const LOG10_E: $t = 0.43429448190325182765;
            /// The logarithm of 2 to base 10.
            pub const LOG10_2: $t = 0.30102999566398119521;
            /// The natural logarithm of 2.
            pub const LN_2: $t = 0.69314718055994530942;
            /// The natural logarithm of 10.
            pub const LN_10: $t = 2.30258509299404568402;
        }
    };
}

macro_rules! limits {
    ($t:ident: $($NAME:ident $Type:ident),*) => {$(
        /// The older spelling of the type's constant of this name.
        pub const $NAME: $Type = $t::$NAME;
    )*};
}
pub(crate) use {float_module, limits};
