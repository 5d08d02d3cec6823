//! The methods of floats.

use super::{FpCategory, NumCast};
use crate::ops::{Add, Div, Mul, Neg, Rem, Sub};

/// Declares the trait and implements it, so that the methods that are today's too are listed once.
macro_rules! float_trait {
    ($(#[$stability:meta] { $($name:ident $parameters:tt -> $Output:ty;)* })*) => {
        /// A built-in floating-point type.
        pub trait Float:
            Copy
            + NumCast
            + PartialOrd
            + Neg<Output = Self>
            + Add<Output = Self>
            + Sub<Output = Self>
            + Mul<Output = Self>
            + Div<Output = Self>
            + Rem<Output = Self>
        {
            $($(method!(declare #[$stability] $name $parameters -> $Output);)*)*

            fn nan() -> Self;
            fn infinity() -> Self;
            fn zero() -> Self;
            fn one() -> Self;
            fn epsilon() -> Self;
            fn max_value() -> Self;
            fn min_pos_value(unused: Option<Self>) -> Self;
            #[stable]
            fn is_positive(self) -> bool;
            /// The mantissa, the exponent and the sign.
            fn integer_decode(self) -> (u64, i16, i8);
            /// The next value in the direction of `other`.
            fn next_after(self, other: Self) -> Self;

            fn neg_infinity() -> Self { -Self::infinity() }
            fn neg_zero() -> Self { -Self::zero() }
            fn min_value() -> Self { -Self::max_value() }
            #[stable]
            fn is_negative(self) -> bool { (-self).is_positive() }
            fn rsqrt(self) -> Self { self.sqrt().recip() }
            fn abs_sub(self, other: Self) -> Self { if self <= other { Self::zero() } else { self - other } }

            /// `x` times two to the power of `exponent`.
            fn ldexp(x: Self, exponent: isize) -> Self {
                let (two, half) = (Self::one() + Self::one(), exponent as i32 / 2);
                x * two.powi(half) * two.powi(exponent as i32 - half)
            }

            /// A fraction from a half up to one, and the power of two that makes it this value.
            fn frexp(self) -> (Self, isize) {
                if self == Self::zero() || !self.is_finite() {
                    return (self, 0);
                }
                let (mantissa, exponent, _) = self.integer_decode();
                let power = exponent as isize + (u64::BITS - mantissa.leading_zeros()) as isize;
                (Self::ldexp(self, -power), power)
            }
        }

        impl Float for f32 {
            $($(method!(forward f32 $name $parameters -> $Output);)*)*
            particulars!(f32);
        }

        impl Float for f64 {
            $($(method!(forward f64 $name $parameters -> $Output);)*)*
            particulars!(f64);
        }
    };
}

macro_rules! method {
    (declare #[$stability:meta] $name:ident($($parameter:ident: $Type:ty),*) -> $Output:ty) => {
        #[$stability]
        fn $name(self, $($parameter: $Type),*) -> $Output;
    };
    (forward $t:ident $name:ident($($parameter:ident: $Type:ty),*) -> $Output:ty) => {
        #[inline]
        fn $name(self, $($parameter: $Type),*) -> $Output { $t::$name(self, $($parameter),*) }
    };
}

macro_rules! particulars {
    ($t:ident) => {
        fn nan() -> Self {
            $t::NAN
        }
        fn infinity() -> Self {
            $t::INFINITY
        }
        fn zero() -> Self {
            0.0
        }
        fn one() -> Self {
            1.0
        }
        fn epsilon() -> Self {
            $t::EPSILON
        }
        fn max_value() -> Self {
            $t::MAX
        }
        fn min_pos_value(_: Option<Self>) -> Self {
            $t::MIN_POSITIVE
        }
        fn is_positive(self) -> bool {
            self.is_sign_positive() && !self.is_nan()
        }

        fn integer_decode(self) -> (u64, i16, i8) {
            let stored = $t::MANTISSA_DIGITS - 1;
            let bits = self.abs().to_bits() as u64;
            let (biased, fraction) = ((bits >> stored) as i16, bits & ((1 << stored) - 1));
            let mantissa = if biased == 0 { fraction << 1 } else { fraction | 1 << stored };
            (mantissa, biased - ($t::MAX_EXP - 1) as i16 - stored as i16, if self.is_sign_negative() { -1 } else { 1 })
        }

        fn next_after(self, other: Self) -> Self {
            if self < other {
                self.next_up()
            } else if self > other {
                self.next_down()
            } else {
                self - self + other
            }
        }
    };
}

float_trait! {
    #[unstable(feature = "std_misc")] {
        is_nan() -> bool; is_infinite() -> bool; is_finite() -> bool; is_normal() -> bool;
        mul_add(a: Self, b: Self) -> Self; recip() -> Self; cbrt() -> Self; hypot(other: Self) -> Self;
        exp_m1() -> Self; ln_1p() -> Self; to_degrees() -> Self; to_radians() -> Self;
    }
    #[stable] {
        classify() -> FpCategory;
        floor() -> Self; ceil() -> Self; round() -> Self; trunc() -> Self; fract() -> Self;
        abs() -> Self; signum() -> Self; max(other: Self) -> Self; min(other: Self) -> Self;
        powi(n: i32) -> Self; powf(n: Self) -> Self; sqrt() -> Self; exp() -> Self; exp2() -> Self;
        ln() -> Self; log(base: Self) -> Self; log2() -> Self; log10() -> Self;
        sin() -> Self; cos() -> Self; tan() -> Self; sin_cos() -> (Self, Self);
        asin() -> Self; acos() -> Self; atan() -> Self; atan2(other: Self) -> Self;
        sinh() -> Self; cosh() -> Self; tanh() -> Self; asinh() -> Self; acosh() -> Self; atanh() -> Self;
    }
}
