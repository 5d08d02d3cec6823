//! What the twelve integer types share, so that code for all of them is written and checked once.

use crate::fmt::Display;
use crate::ops::{BitAnd, BitOr, BitXor, Not};
use crate::panicking::panic_str;

/// A primitive integer type.
pub trait Integer:
    Copy + Ord + Display + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    const ZERO: Self;
    const ONE: Self;
    const LEAST: Self;
    const GREATEST: Self;

    fn from_byte(byte: u8) -> Self;
    fn wrapped_div(self, rhs: Self) -> Self;
    fn wrapped_rem(self, rhs: Self) -> Self;
    fn exact_rem(self, rhs: Self) -> Self;
    fn saturated_add(self, rhs: Self) -> Self;
    fn saturated_sub(self, rhs: Self) -> Self;
    fn saturated_mul(self, rhs: Self) -> Self;
    fn saturated_div(self, rhs: Self) -> Self;
    fn saturated_pow(self, exp: u32) -> Self;
}

/// A primitive integer type that has negative values.
pub trait Signed: Integer {}

/// A primitive integer type that has no negative values.
pub trait Unsigned: Integer {}

macro_rules! integers {
    ($Sign:ident: $($t:ident)*) => {$(
        impl $Sign for $t {}

        impl Integer for $t {
            const ZERO: $t = 0;
            const ONE: $t = 1;
            const LEAST: $t = $t::MIN;
            const GREATEST: $t = $t::MAX;

            fn from_byte(byte: u8) -> $t { byte as $t }
            fn wrapped_div(self, rhs: $t) -> $t { self.wrapping_div(rhs) }
            fn wrapped_rem(self, rhs: $t) -> $t { self.wrapping_rem(rhs) }
            fn exact_rem(self, rhs: $t) -> $t { self % rhs }
            fn saturated_add(self, rhs: $t) -> $t { self.saturating_add(rhs) }
            fn saturated_sub(self, rhs: $t) -> $t { self.saturating_sub(rhs) }
            fn saturated_mul(self, rhs: $t) -> $t { self.saturating_mul(rhs) }
            fn saturated_div(self, rhs: $t) -> $t { self.saturating_div(rhs) }
            fn saturated_pow(self, exp: u32) -> $t { self.saturating_pow(exp) }
        }
    )*};
}
integers!(Signed: i8 i16 i32 i64 i128 isize);
integers!(Unsigned: u8 u16 u32 u64 u128 usize);

pub(super) const ADD: &str = "attempt to add with overflow";
pub(super) const SUBTRACT: &str = "attempt to subtract with overflow";
pub(super) const MULTIPLY: &str = "attempt to multiply with overflow";
pub(super) const DIVIDE: &str = "attempt to divide with overflow";
pub(super) const REMAINDER: &str = "attempt to calculate the remainder with overflow";
pub(super) const NEGATE: &str = "attempt to negate with overflow";
pub(super) const SHIFT_LEFT: &str = "attempt to shift left with overflow";
pub(super) const SHIFT_RIGHT: &str = "attempt to shift right with overflow";

/// The result of an `overflowing_` operation, or a panic with `message` if it overflowed.
#[track_caller]
pub(super) const fn strict<T>((value, overflowed): (T, bool), message: &'static str) -> T {
    if overflowed {
        panic_str(message)
    }
    value
}

/// The result of an `overflowing_` operation, unless it overflowed.
pub(super) const fn checked<T: Copy>((value, overflowed): (T, bool)) -> Option<T> {
    if overflowed {
        None
    } else {
        Some(value)
    }
}
