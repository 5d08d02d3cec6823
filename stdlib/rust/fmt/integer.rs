//! Integers as text.

use super::formatter::text_at;
use super::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Result, UpperExp, UpperHex};
use crate::intrinsics::{offset, unchecked_div, unchecked_rem, uninit};

/// Room for `u128::MAX` in base 2.
const CAPACITY: usize = 128;
type Digits = [u8; CAPACITY];

/// Narrow types share the 32-bit routines, so that they never pay for wide arithmetic.
macro_rules! digit_writers {
    ($($t:ident $decimal:ident $power_of_two:ident;)*) => {$(
        fn $decimal(buffer: &mut Digits, mut value: $t, negative: bool) -> &str {
            let start = buffer as *mut Digits as *mut u8;
            let mut at = CAPACITY;
            unsafe {
                loop {
                    at -= 1;
                    *offset(start, at) = b'0' + unchecked_rem::<$t>(value, 10) as u8;
                    value = unchecked_div::<$t>(value, 10);
                    if value == 0 {
                        break;
                    }
                }
                if negative {
                    at -= 1;
                    *offset(start, at) = b'-';
                }
                text_at(offset(start, at), CAPACITY - at)
            }
        }

        /// `ten` is the digit after 9.
        fn $power_of_two(mut value: $t, digit_bits: u32, ten: u8, prefix: &str, f: &mut Formatter<'_>) -> Result {
            let mut buffer: Digits = unsafe { uninit() };
            let mut at = CAPACITY;
            loop {
                let digit = value as u8 & ((1u8 << digit_bits) - 1);
                at -= 1;
                buffer[at] = if digit < 10 { b'0' + digit } else { ten + digit - 10 };
                value >>= digit_bits;
                if value == 0 {
                    return f.pad_integral(true, prefix, unsafe { text_at(&raw const buffer[at], CAPACITY - at) });
                }
            }
        }
    )*};
}
digit_writers! {
    u32 decimal_32 power_of_two_32;
    u64 decimal_64 power_of_two_64;
    u128 decimal_128 power_of_two_128;
}

fn scientific(magnitude: u128, negative: bool, marker: char, f: &mut Formatter<'_>) -> Result {
    let mut exponent = magnitude.checked_ilog10().unwrap_or(0);
    let mut mantissa = magnitude;
    if let Some(places) = f.options.precision.filter(|&places| places < exponent as usize) {
        let unit = 10u128.pow(exponent - places as u32);
        let dropped = magnitude % unit;
        mantissa /= unit;
        mantissa += (dropped > unit / 2 || (dropped == unit / 2 && mantissa % 2 == 1)) as u128;
        exponent += mantissa.ilog10() - places as u32;
    }
    let digits = mantissa.to_string();
    let fraction = digits[1..].trim_end_matches('0');
    let places = f.options.precision.unwrap_or(fraction.len());
    let point = if places == 0 { "" } else { "." };
    f.pad_integral(!negative, "", &format!("{}{}{:0<places$}{}{}", &digits[..1], point, fraction, marker, exponent))
}

macro_rules! in_base {
    ($t:ident $unsigned:ident $wide:ident $write:ident: $($Format:ident $bits:literal $ten:literal $prefix:literal,)*) => {$(
        impl $Format for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { $write(*self as $unsigned as $wide, $bits, $ten, $prefix, f) }
        }
    )*};
}

macro_rules! integer_formats {
    ($wide:ident $decimal:ident $power_of_two:ident: $($t:ident $unsigned:ident),*) => {$(
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                let mut buffer: Digits = unsafe { uninit() };
                let negative = *self < 0;
                let magnitude = (if negative { 0 - *self } else { *self }) as $unsigned as $wide;
                match f.options.width {
                    None if !f.options.plus => f.out.write_str($decimal(&mut buffer, magnitude, negative)),
                    _ => f.pad_integral(!negative, "", $decimal(&mut buffer, magnitude, false)),
                }
            }

            fn __to_string(&self) -> String {
                let mut buffer: Digits = unsafe { uninit() };
                String::from($decimal(&mut buffer, self.abs_diff(0) as $wide, *self < 0))
            }
        }

        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                if f.options.lower_hex_debug {
                    <$t as LowerHex>::fmt(self, f)
                } else if f.options.upper_hex_debug {
                    <$t as UpperHex>::fmt(self, f)
                } else {
                    <$t as Display>::fmt(self, f)
                }
            }
        }

        in_base! { $t $unsigned $wide $power_of_two:
            Binary 1 b'a' "0b", Octal 3 b'a' "0o", LowerHex 4 b'a' "0x", UpperHex 4 b'A' "0x",
        }

        impl LowerExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { scientific(self.abs_diff(0) as u128, *self < 0, 'e', f) }
        }

        impl UpperExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { scientific(self.abs_diff(0) as u128, *self < 0, 'E', f) }
        }
    )*};
}
integer_formats!(u32 decimal_32 power_of_two_32: i8 u8, i16 u16, i32 u32, u8 u8, u16 u16, u32 u32);
integer_formats!(u64 decimal_64 power_of_two_64: i64 u64, isize usize, u64 u64, usize usize);
integer_formats!(u128 decimal_128 power_of_two_128: i128 u128, u128 u128);
