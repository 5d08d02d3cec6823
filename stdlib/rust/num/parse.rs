//! Numbers from text.

use super::error::{FloatErrorKind, IntErrorKind, ParseFloatError, ParseIntError};
use super::integer::Integer;
use crate::intrinsics::{add_overflows, mul_overflows, sub_overflows, wrapping_add, wrapping_mul, wrapping_sub};
use crate::str::FromStr;

extern "rsi-runtime" {
    fn parse_float(text: *const u8, len: usize, single: bool, result: *mut f64) -> bool;
}

pub(super) const fn integer<T: Integer>(text: &str, radix: u32) -> Result<T, ParseIntError> {
    if radix < 2 || radix > 36 {
        panic!("from_ascii_radix: radix must lie in the range `[2, 36]` - found {}", radix);
    }
    let bytes = text.as_bytes();
    let len = bytes.len();
    if len == 0 {
        return Err(ParseIntError { kind: IntErrorKind::Empty });
    }
    let negative = bytes[0] == b'-' && T::LEAST != T::ZERO;
    let mut index = (len > 1 && (negative || (bytes[0] == b'+' && !cfg!(alpha)))) as usize;
    let base = T::from_byte(radix as u8);
    let mut value = T::ZERO;
    while index < len {
        let digit = crate::ascii::digit_value(bytes[index] as u32);
        if digit >= radix {
            return Err(ParseIntError { kind: IntErrorKind::InvalidDigit });
        }
        let digit = T::from_byte(digit as u8);
        let scaled = wrapping_mul(value, base);
        // A negative number is built downwards, because `MIN` has no positive twin.
        if negative {
            if mul_overflows(value, base) || sub_overflows(scaled, digit) {
                return Err(ParseIntError { kind: IntErrorKind::NegOverflow });
            }
            value = wrapping_sub(scaled, digit);
        } else {
            if mul_overflows(value, base) || add_overflows(scaled, digit) {
                return Err(ParseIntError { kind: IntErrorKind::PosOverflow });
            }
            value = wrapping_add(scaled, digit);
        }
        index += 1;
    }
    Ok(value)
}

macro_rules! integers_from_str {
    ($($t:ident)*) => {$(
        impl FromStr for $t {
            type Err = ParseIntError;

            fn from_str(text: &str) -> Result<$t, ParseIntError> { integer::<$t>(text, 10) }
        }
    )*};
}
integers_from_str!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// With `single`, the result is rounded to the precision of `f32`.
fn float(text: &str, single: bool) -> Result<f64, ParseFloatError> {
    let mut value = 0.0f64;
    if unsafe { parse_float(text.as_ptr(), text.len(), single, &raw mut value) } {
        return Ok(value);
    }
    Err(ParseFloatError { kind: if text.is_empty() { FloatErrorKind::Empty } else { FloatErrorKind::Invalid } })
}

impl FromStr for f64 {
    type Err = ParseFloatError;

    fn from_str(text: &str) -> Result<f64, ParseFloatError> {
        float(text, false)
    }
}

impl FromStr for f32 {
    type Err = ParseFloatError;

    fn from_str(text: &str) -> Result<f32, ParseFloatError> {
        Ok(float(text, true)? as f32)
    }
}
