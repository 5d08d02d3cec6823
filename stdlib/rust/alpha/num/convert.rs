//! Conversions between numbers, which fail where the value does not fit.

use crate::num::{ParseFloatError, ParseIntError};

macro_rules! narrowing {
    ($($name:ident: $t:ty = $wide:ident),*) => {$(
        fn $name(&self) -> Option<$t> { self.$wide()?.try_into().ok() }
    )*};
}

/// A value that may be expressed as a built-in number.
pub trait ToPrimitive {
    fn to_i64(&self) -> Option<i64>;
    fn to_u64(&self) -> Option<u64>;

    narrowing! {
        to_int: isize = to_i64, to_i8: i8 = to_i64, to_i16: i16 = to_i64, to_i32: i32 = to_i64,
        to_uint: usize = to_u64, to_u8: u8 = to_u64, to_u16: u16 = to_u64, to_u32: u32 = to_u64
    }

    fn to_f32(&self) -> Option<f32> {
        self.to_f64().filter(|value| value.abs() <= f32::MAX as f64).map(|value| value as f32)
    }

    fn to_f64(&self) -> Option<f64> {
        self.to_i64().map(|value| value as f64)
    }
}

macro_rules! from_primitive {
    ($($name:ident: $t:ty = $wide:ident as $Wide:ty),*) => {
        /// A type that may be made from a built-in number.
        pub trait FromPrimitive: Sized {
            fn from_i64(n: i64) -> Option<Self>;
            fn from_u64(n: u64) -> Option<Self>;
            $(fn $name(n: $t) -> Option<Self> { Self::$wide(n as $Wide) })*

            fn from_f64(n: f64) -> Option<Self> {
                Self::from_i64(n as i64)
            }
        }

        $(pub fn $name<A: FromPrimitive>(n: $t) -> Option<A> { A::$name(n) })*
    };
}
from_primitive! {
    from_int: isize = from_i64 as i64, from_i8: i8 = from_i64 as i64, from_i16: i16 = from_i64 as i64,
    from_i32: i32 = from_i64 as i64, from_uint: usize = from_u64 as u64, from_u8: u8 = from_u64 as u64,
    from_u16: u16 = from_u64 as u64, from_u32: u32 = from_u64 as u64, from_f32: f32 = from_f64 as f64
}

pub fn from_i64<A: FromPrimitive>(n: i64) -> Option<A> {
    A::from_i64(n)
}

pub fn from_u64<A: FromPrimitive>(n: u64) -> Option<A> {
    A::from_u64(n)
}

pub fn from_f64<A: FromPrimitive>(n: f64) -> Option<A> {
    A::from_f64(n)
}

/// A number that may be made from any other.
pub trait NumCast: ToPrimitive + Sized {
    fn from<T: ToPrimitive>(n: T) -> Option<Self>;
}

/// `n` as a `U`, if it fits.
pub fn cast<T: NumCast, U: NumCast>(n: T) -> Option<U> {
    <U as NumCast>::from(n)
}

/// A number that can be read in any base from 2 to 36.
pub trait FromStrRadix: Sized {
    type Err;

    fn from_str_radix(text: &str, radix: usize) -> Result<Self, Self::Err>;
}

pub fn from_str_radix<T: FromStrRadix>(text: &str, radix: usize) -> Result<T, T::Err> {
    T::from_str_radix(text, radix)
}

macro_rules! casts {
    ($($t:ty: $to:ident),*) => {$(
        impl NumCast for $t {
            fn from<T: ToPrimitive>(n: T) -> Option<Self> { n.$to() }
        }

        impl FromPrimitive for $t {
            fn from_i64(n: i64) -> Option<Self> { n.$to() }
            fn from_u64(n: u64) -> Option<Self> { n.$to() }
            fn from_f64(n: f64) -> Option<Self> { n.$to() }
        }
    )*};
}
casts! {
    isize: to_int, i8: to_i8, i16: to_i16, i32: to_i32, i64: to_i64,
    usize: to_uint, u8: to_u8, u16: to_u16, u32: to_u32, u64: to_u64, f32: to_f32, f64: to_f64
}

macro_rules! integers {
    ($($t:ty)*) => {$(
        impl ToPrimitive for $t {
            fn to_i64(&self) -> Option<i64> { (*self).try_into().ok() }
            fn to_u64(&self) -> Option<u64> { (*self).try_into().ok() }
            fn to_f64(&self) -> Option<f64> { Some(*self as f64) }
        }

        impl FromStrRadix for $t {
            type Err = ParseIntError;

            fn from_str_radix(text: &str, radix: usize) -> Result<Self, ParseIntError> {
                <$t>::from_str_radix(text, radix as u32)
            }
        }
    )*};
}
integers!(isize i8 i16 i32 i64 usize u8 u16 u32 u64);

fn parse_float(text: &str, radix: u32) -> Result<f64, ParseFloatError> {
    if radix == 10 {
        return text.parse();
    }
    let (sign, unsigned) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest));
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = whole.chars().chain(fraction.chars());
    match digits.map(|c| c.to_digit(radix)).try_fold(0.0, |value, digit| Some(value * radix as f64 + digit? as f64)) {
        Some(value) if !unsigned.is_empty() => Ok(sign * value / (radix as f64).powi(fraction.len() as i32)),
        // What is left are the special values and the errors, which no base changes.
        _ => text.trim_matches(|c: char| c.is_ascii_digit()).parse(),
    }
}

macro_rules! floats {
    ($($t:ty)*) => {$(
        impl ToPrimitive for $t {
            fn to_i64(&self) -> Option<i64> { Some(*self as i64) }
            fn to_u64(&self) -> Option<u64> { Some(*self as u64) }
            fn to_f64(&self) -> Option<f64> { Some(*self as f64) }
        }

        impl FromStrRadix for $t {
            type Err = ParseFloatError;

            fn from_str_radix(text: &str, radix: usize) -> Result<Self, ParseFloatError> {
                parse_float(text, radix as u32).map(|value| value as $t)
            }
        }
    )*};
}
floats!(f32 f64);
