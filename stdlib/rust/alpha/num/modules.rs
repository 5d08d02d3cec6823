//! The module of each number type, with its limits.

macro_rules! integer_modules {
    ($($name:ident: $t:ident),*) => {$(
        /// The limits of the integer type of this name.
        pub mod $name {
            pub const MIN: $t = <$t>::MIN;
            pub const MAX: $t = <$t>::MAX;
            #[unstable(feature = "core")]
            pub const BITS: usize = <$t>::BITS as usize;
            #[unstable(feature = "core")]
            pub const BYTES: usize = size_of::<$t>();
        }
    )*};
}
integer_modules! {
    i8: i8, i16: i16, i32: i32, i64: i64, isize: isize, int: isize,
    u8: u8, u16: u16, u32: u32, u64: u64, usize: usize, uint: usize
}

macro_rules! float_modules {
    ($($t:ident)*) => {$(
        /// The limits of the float type of this name, and ways to write it.
        pub mod $t {
            pub use crate::$t::{EPSILON, INFINITY, MAX as MAX_VALUE, MIN as MIN_VALUE, MIN_POSITIVE as MIN_POS_VALUE};
            pub use crate::$t::{NAN, NEG_INFINITY};

            use crate::alpha::num::strconv::{float_to_str_common, ExponentFormat, SignFormat, SignificantDigits};

            pub const RADIX: usize = 2;
            pub const MANTISSA_DIGITS: usize = <$t>::MANTISSA_DIGITS as usize;
            pub const DIGITS: usize = <$t>::DIGITS as usize;
            pub const MIN_EXP: isize = <$t>::MIN_EXP as isize;
            pub const MAX_EXP: isize = <$t>::MAX_EXP as isize;
            pub const MIN_10_EXP: isize = <$t>::MIN_10_EXP as isize;
            pub const MAX_10_EXP: isize = <$t>::MAX_10_EXP as isize;

            /// Mathematical constants.
            pub mod consts {
                pub use crate::$t::consts::*;
                pub use crate::$t::consts::{FRAC_1_SQRT_2 as FRAC_1_SQRT2, FRAC_2_SQRT_PI as FRAC_2_SQRTPI};
                pub use crate::$t::consts::{SQRT_2 as SQRT2, TAU as PI_2};
            }

            fn text(value: $t, radix: usize, digits: SignificantDigits, exponent: ExponentFormat, upper: bool) -> String {
                float_to_str_common(value, radix, true, SignFormat::SignNeg, digits, exponent, upper).0
            }

            /// With all its digits.
            #[unstable(feature = "std_misc")]
            pub fn to_string(value: $t) -> String {
                text(value, 10, SignificantDigits::DigAll, ExponentFormat::ExpNone, false)
            }

            /// In base 16.
            #[unstable(feature = "std_misc")]
            pub fn to_str_hex(value: $t) -> String {
                text(value, 16, SignificantDigits::DigAll, ExponentFormat::ExpNone, false)
            }

            /// With exactly this many digits after the point.
            #[unstable(feature = "std_misc")]
            pub fn to_str_exact(value: $t, places: usize) -> String {
                text(value, 10, SignificantDigits::DigExact(places), ExponentFormat::ExpNone, false)
            }

            /// With at most this many digits after the point.
            #[unstable(feature = "std_misc")]
            pub fn to_str_digits(value: $t, places: usize) -> String {
                text(value, 10, SignificantDigits::DigMax(places), ExponentFormat::ExpNone, false)
            }

            /// With an exponent, and exactly this many digits after the point.
            #[unstable(feature = "std_misc")]
            pub fn to_str_exp_exact(value: $t, places: usize, upper: bool) -> String {
                text(value, 10, SignificantDigits::DigExact(places), ExponentFormat::ExpDec, upper)
            }

            /// With an exponent, and at most this many digits after the point.
            #[unstable(feature = "std_misc")]
            pub fn to_str_exp_digits(value: $t, places: usize, upper: bool) -> String {
                text(value, 10, SignificantDigits::DigMax(places), ExponentFormat::ExpDec, upper)
            }
        }
    )*};
}
float_modules!(f32 f64);
