//! `From` and `TryFrom` between the primitive numbers and their non-zero forms.

use super::{NonZero, TryFromIntError};

macro_rules! lossless {
    ($($from:ident: $($to:ident)*;)*) => {$($(
        impl From<$from> for $to {
            fn from(value: $from) -> $to { value as $to }
        }
    )*)*};
}
lossless! {
    bool: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize;
    u8: f32 f64;
    i8: f32 f64;
    u16: f32 f64;
    i16: f32 f64;
    u32: f64;
    i32: f64;
    f32: f64;
}

impl From<bool> for f32 {
    fn from(value: bool) -> f32 {
        value as u8 as f32
    }
}

impl From<bool> for f64 {
    fn from(value: bool) -> f64 {
        value as u8 as f64
    }
}

/// Each row names a type, the types that hold all its values on every target, and the rest.
macro_rules! integer_conversions {
    ($($from:ident: $($wider:ident)* | $($other:ident)*;)*) => {$(
        lossless! { $from: $($wider)*; }

        $(impl From<NonZero<$from>> for NonZero<$wider> {
            fn from(value: NonZero<$from>) -> Self { NonZero(value.0 as $wider) }
        })*

        $(impl TryFrom<$from> for $other {
            type Error = TryFromIntError;

            fn try_from(value: $from) -> Result<$other, TryFromIntError> {
                let result = value as $other;
                if result as $from == value && (result < 0) == (value < 0) { Ok(result) } else { Err(TryFromIntError(())) }
            }
        }

        impl TryFrom<NonZero<$from>> for NonZero<$other> {
            type Error = TryFromIntError;

            fn try_from(value: NonZero<$from>) -> Result<Self, TryFromIntError> {
                <$other as TryFrom<$from>>::try_from(value.0).map(NonZero)
            }
        })*

        impl TryFrom<$from> for NonZero<$from> {
            type Error = TryFromIntError;

            fn try_from(value: $from) -> Result<Self, TryFromIntError> { NonZero::new(value).ok_or(TryFromIntError(())) }
        }

        impl TryFrom<$from> for bool {
            type Error = TryFromIntError;

            fn try_from(value: $from) -> Result<bool, TryFromIntError> {
                if value & !1 == 0 { Ok(value == 1) } else { Err(TryFromIntError(())) }
            }
        }
    )*};
}
integer_conversions! {
    u8: u16 u32 u64 u128 usize i16 i32 i64 i128 isize | i8;
    u16: u32 u64 u128 usize i32 i64 i128 | u8 i8 i16 isize;
    u32: u64 u128 i64 i128 | u8 u16 usize i8 i16 i32 isize;
    u64: u128 i128 | u8 u16 u32 usize i8 i16 i32 i64 isize;
    u128: | u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize;
    usize: | u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize;
    i8: i16 i32 i64 i128 isize | u8 u16 u32 u64 u128 usize;
    i16: i32 i64 i128 isize | i8 u8 u16 u32 u64 u128 usize;
    i32: i64 i128 | i8 i16 isize u8 u16 u32 u64 u128 usize;
    i64: i128 | i8 i16 i32 isize u8 u16 u32 u64 u128 usize;
    i128: | i8 i16 i32 i64 isize u8 u16 u32 u64 u128 usize;
    isize: | i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 usize;
}
