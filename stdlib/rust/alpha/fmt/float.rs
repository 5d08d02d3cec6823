//! Floats as text. Alpha finds the digits by arithmetic in the float's own type, so its rounding errors show.

use super::{Debug, Display, Formatter, LowerExp, Result, UpperExp};
use crate::alpha::num::strconv::{ExponentFormat, SignificantDigits};
use crate::alpha::num::{cast, Float};

const DEFAULT_PLACES: usize = 6;

fn number<T: Float>(value: usize) -> T {
    cast(value).unwrap_or(T::zero())
}

/// Adds one in the last place, and tells whether that carried out of the first.
fn round_up(digits: &mut [usize], radix: usize) -> bool {
    for digit in digits.iter_mut().rev() {
        *digit = (*digit + 1) % radix;
        if *digit != 0 {
            return false;
        }
    }
    true
}

/// The digits before and after the point, as one list, and how many come before it.
fn digits_of<T: Float>(magnitude: T, radix: usize, places: Option<usize>) -> (Vec<usize>, usize) {
    let base = number::<T>(radix);
    let digit = |value: T| value.to_uint().unwrap_or(0);
    let mut digits = Vec::new();
    let mut whole = magnitude.trunc();
    while digits.is_empty() || whole != T::zero() {
        digits.insert(0, digit(whole % base));
        whole = (whole / base).trunc();
    }
    let mut point = digits.len();
    let mut fraction = magnitude.fract();
    while places.map_or(fraction != T::zero(), |places| digits.len() - point < places) {
        fraction = fraction * base;
        digits.push(digit(fraction.trunc()));
        fraction = fraction.fract();
    }
    if digit((fraction * base).trunc()) >= radix / 2 && round_up(&mut digits, radix) {
        digits.insert(0, 1);
        point += 1;
    }
    (digits, point)
}

/// The text of a finite number that is not negative. With `plus`, the exponent always has a sign.
pub(crate) fn magnitude_text<T: Float>(
    magnitude: T,
    radix: usize,
    precision: SignificantDigits,
    exponent_format: ExponentFormat,
    upper: bool,
    plus: bool,
) -> String {
    let (marker, base, logarithm) = match exponent_format {
        ExponentFormat::ExpNone => ("", T::one(), T::zero()),
        ExponentFormat::ExpDec => (if upper { "E" } else { "e" }, number(10), magnitude.log10()),
        ExponentFormat::ExpBin => (if upper { "P" } else { "p" }, number(2), magnitude.log2()),
    };
    let exponent = if magnitude == T::zero() { T::zero() } else { logarithm.floor() };
    let (places, exact) = match precision {
        SignificantDigits::DigAll => (None, false),
        SignificantDigits::DigMax(places) => (Some(places), false),
        SignificantDigits::DigExact(places) => (Some(places), true),
    };
    let (mut digits, point) = digits_of(magnitude / base.powf(exponent), radix, places);
    while !exact && digits.len() > point && digits.last() == Some(&0) {
        digits.pop();
    }
    let mut text = String::new();
    for (index, &digit) in digits.iter().enumerate() {
        if index == point {
            text.push('.');
        }
        text.extend(char::from_digit(digit as u32, radix as u32));
    }
    if !marker.is_empty() {
        let exponent = exponent.to_i32().unwrap_or(0);
        text += &format!("{marker}{}{exponent}", if plus && exponent >= 0 { "+" } else { "" });
    }
    text
}

fn write_float<T: Float>(value: T, exponent: ExponentFormat, upper: bool, f: &mut Formatter<'_>) -> Result {
    let precision = f.precision().map_or(SignificantDigits::DigMax(DEFAULT_PLACES), SignificantDigits::DigExact);
    let text = match value.is_finite() {
        true => magnitude_text(value.abs(), 10, precision, exponent, upper, false),
        false => String::from(if value.is_nan() { "NaN" } else { "inf" }),
    };
    f.pad_integral(!(value < T::zero()), "", &text)
}

macro_rules! float_formats {
    ($($Trait:ident $exponent:ident $upper:literal;)*) => {$(
        impl $Trait for f32 {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { write_float(*self, ExponentFormat::$exponent, $upper, f) }
        }

        impl $Trait for f64 {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { write_float(*self, ExponentFormat::$exponent, $upper, f) }
        }
    )*};
}
float_formats! {
    Display ExpNone false;
    Debug ExpNone false;
    LowerExp ExpDec false;
    UpperExp ExpDec true;
}
