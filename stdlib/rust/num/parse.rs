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

/// Reads up to 19 digits with no exponent, so that compiled code need not ask the runtime for the usual numbers.
fn plain_decimal(text: &[u8], single: bool) -> Option<f64> {
    const MOST_DIGITS: usize = 19;
    let negative = text.first() == Some(&b'-');
    let (mut digits, mut count, mut divisor, mut past_point) = (0u64, 0, 1u64, false);
    for &byte in &text[negative as usize..] {
        match byte {
            b'0'..=b'9' if count < MOST_DIGITS => digits = digits * 10 + (byte - b'0') as u64,
            b'.' if !past_point => past_point = true,
            _ => return None,
        }
        count += (byte != b'.') as usize;
        divisor *= if past_point && byte != b'.' { 10 } else { 1 };
    }
    if count == 0 {
        return None;
    }
    // Both operands of each division are exact, so it rounds once.
    let magnitude = if !single && digits >> 53 == 0 {
        digits as f64 / divisor as f64
    } else if single && (digits | divisor) >> 24 == 0 {
        (digits as f32 / divisor as f32) as f64
    } else {
        // At least 63 bits of quotient, the last of which says whether there is more.
        let shift = 63 + (digits | 1).leading_zeros();
        let scaled = (digits as u128) << shift;
        let quotient = scaled / divisor as u128;
        let quotient = quotient | (quotient * divisor as u128 != scaled) as u128;
        (if single { quotient as f32 as f64 } else { quotient as f64 }) * f64::from_bits((1023 - shift as u64) << 52)
    };
    Some(if negative { -magnitude } else { magnitude })
}

/// With `single`, the result is rounded to the precision of `f32`.
fn float(text: &str, single: bool) -> Result<f64, ParseFloatError> {
    if let Some(value) = plain_decimal(text.as_bytes(), single) {
        return Ok(value);
    }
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
