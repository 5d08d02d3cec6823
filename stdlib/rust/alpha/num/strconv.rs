//! Floats as text, in any base.

use super::Float;
use crate::alpha::fmt::float::magnitude_text;

/// Whether to write an exponent, and of which base.
#[derive(Clone, Copy)]
pub enum ExponentFormat {
    ExpNone,
    ExpDec,
    ExpBin,
}

/// How many digits to write after the point.
#[derive(Clone, Copy)]
pub enum SignificantDigits {
    DigAll,
    DigMax(usize),
    DigExact(usize),
}

/// Which signs to write.
#[derive(Clone, Copy, PartialEq)]
pub enum SignFormat {
    SignNone,
    SignNeg,
    SignAll,
}

/// The text, and whether it is that of an infinity or a NaN.
pub fn float_to_str_common<T: Float>(
    value: T,
    radix: usize,
    negative_zero: bool,
    signs: SignFormat,
    digits: SignificantDigits,
    exponent: ExponentFormat,
    upper: bool,
) -> (String, bool) {
    assert!((2..=36).contains(&radix));
    if value.is_nan() {
        return (String::from("NaN"), true);
    }
    let negative = value < T::zero() || (negative_zero && value.is_negative());
    let sign = match signs {
        SignFormat::SignNeg | SignFormat::SignAll if negative => "-",
        SignFormat::SignAll => "+",
        _ => "",
    };
    if value.is_infinite() {
        return (format!("{sign}inf"), true);
    }
    (
        format!("{sign}{}", magnitude_text(value.abs(), radix, digits, exponent, upper, signs == SignFormat::SignAll)),
        false,
    )
}
