//! Floats as text. `fixed_point` or else the runtime finds the digits; signs, special values and padding are done here.

use super::fixed_point::{self, CAPACITY};
use super::formatter::text_at;
use super::{Debug, Display, Formatter, LowerExp, Result, UpperExp};
use crate::intrinsics::uninit;

extern "rsi-runtime" {
    /// Gives the length of the text for a finite `value` that is not negative, and writes it if it fits in `room`.
    /// With negative `places`, the text is the shortest that reads back as `value`.
    fn format_float(value: f64, single: bool, exponent: bool, places: i32, out: *mut u8, room: usize) -> usize;
}

#[derive(Clone, Copy)]
enum Notation {
    Plain,
    /// As `Plain`, but a whole number keeps `.0`.
    WithPoint,
    LowerExponent,
    UpperExponent,
}

/// With `single`, the value came from an `f32`.
fn write_float(value: f64, single: bool, notation: Notation, f: &mut Formatter<'_>) -> Result {
    if value.is_nan() {
        return f.pad_number("", "", "NaN");
    }
    let sign = f.sign(value.is_sign_negative());
    if value.is_infinite() {
        return f.pad_number(sign, "", "inf");
    }
    let magnitude = value.abs();
    let places = f.options.precision.map_or(-1, |places| places as i32);
    let exponent = matches!(notation, Notation::LowerExponent | Notation::UpperExponent);
    let mut inline: [u8; CAPACITY] = unsafe { uninit() };
    let mut spilled: Vec<u8>;
    let found = if exponent { None } else { fixed_point::write(magnitude, single, places, &mut inline) };
    let mut start = &raw mut inline as *mut u8;
    let mut len;
    if let Some((first, end)) = found {
        (start, len) = (start.wrapping_add(first), end - first);
    } else {
        len = unsafe { format_float(magnitude, single, exponent, places, start, CAPACITY) };
    }
    if len > CAPACITY {
        spilled = Vec::with_capacity(len);
        start = spilled.as_mut_ptr();
        unsafe { format_float(magnitude, single, exponent, places, start, len) };
    }
    if places < 0 && matches!(notation, Notation::WithPoint) && magnitude.trunc() == magnitude {
        // `Debug` turns to an exponent long before a whole number could fill the buffer.
        unsafe { (*start.add(len), *start.add(len + 1)) = (b'.', b'0') };
        len += 2;
    }
    let text = unsafe { text_at(start, len) };
    match notation {
        Notation::UpperExponent => f.pad_number(sign, "", &text.to_ascii_uppercase()),
        _ => f.pad_number(sign, "", text),
    }
}

macro_rules! float_formats {
    ($($t:ident $single:literal)*) => {$(
        impl Display for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { write_float(*self as f64, $single, Notation::Plain, f) }
        }

        impl Debug for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                let magnitude = self.abs();
                let extreme = magnitude >= 1e16 || (magnitude < 1e-4 && magnitude != 0.0);
                let notation = if extreme && f.options.precision.is_none() { Notation::LowerExponent } else { Notation::WithPoint };
                write_float(*self as f64, $single, notation, f)
            }
        }

        impl LowerExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { write_float(*self as f64, $single, Notation::LowerExponent, f) }
        }

        impl UpperExp for $t {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result { write_float(*self as f64, $single, Notation::UpperExponent, f) }
        }
    )*};
}
float_formats!(f32 true f64 false);
