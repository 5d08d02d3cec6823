//! The methods of signed integers alone.

use super::integer::{checked, strict, ADD, NEGATE, SUBTRACT};
use crate::intrinsics::{add_overflows, mul_overflows, sub_overflows};
use crate::panicking::panic_str;

macro_rules! signed_methods {
    ($($t:ident $u:ident)*) => {$(
        impl $t {
            /// The least value of the type.
            pub const MIN: $t = !$t::MAX;
            /// The greatest value of the type.
            pub const MAX: $t = ($u::MAX >> 1u32) as $t;

            pub(super) const fn __division_overflows(self, rhs: $t) -> bool { rhs == -1 && self == $t::MIN }

            /// The same bits as an unsigned number.
            pub const fn cast_unsigned(self) -> $u { self as $u }
            /// The absolute value; that of `MIN` overflows.
            #[rsi_inherit_overflow_checks]
            pub const fn abs(self) -> $t { if self < 0 { -self } else { self } }
            /// The absolute value as an unsigned number, which cannot overflow.
            pub const fn unsigned_abs(self) -> $u { (if self < 0 { -self } else { self }) as $u }
            /// The absolute value, or `None` for `MIN`.
            pub const fn checked_abs(self) -> Option<$t> { checked(self.overflowing_abs()) }
            /// The absolute value; panics for `MIN` even with overflow checks off.
            #[track_caller]
            pub const fn strict_abs(self) -> $t { strict(self.overflowing_abs(), NEGATE) }
            /// The absolute value; `MAX` for `MIN`.
            pub const fn saturating_abs(self) -> $t { if self < 0 { self.saturating_neg() } else { self } }
            /// The absolute value; `MIN` for `MIN`.
            pub const fn wrapping_abs(self) -> $t { if self < 0 { -self } else { self } }
            /// The wrapped absolute value, and whether it overflowed.
            pub const fn overflowing_abs(self) -> ($t, bool) { (self.wrapping_abs(), self == $t::MIN) }
            /// The distance between the two numbers.
            pub const fn abs_diff(self, other: $t) -> $u {
                if self < other { (other - self) as $u } else { (self - other) as $u }
            }
            /// -1, 0 or 1, as `self` is negative, zero or positive.
            pub const fn signum(self) -> $t { (self > 0) as $t - (self < 0) as $t }
            /// Whether `self` is above zero.
            pub const fn is_positive(self) -> bool { self > 0 }
            /// Whether `self` is below zero.
            pub const fn is_negative(self) -> bool { self < 0 }
            /// The negation of a number that the caller promises is not `MIN`.
            pub const unsafe fn unchecked_neg(self) -> $t { -self }

            /// The quotient that leaves a remainder that is never negative.
            #[track_caller]
            pub const fn div_euclid(self, rhs: $t) -> $t {
                let quotient = self / rhs;
                if self % rhs >= 0 { quotient } else if rhs > 0 { quotient - 1 } else { quotient + 1 }
            }
            /// The remainder that is never negative: `-1` modulo `5` is `4`.
            #[track_caller]
            pub const fn rem_euclid(self, rhs: $t) -> $t {
                let remainder = self % rhs;
                if remainder >= 0 { remainder } else if rhs > 0 { remainder + rhs } else { remainder - rhs }
            }
            /// The mean of the two, rounded towards zero, with no overflow.
            pub const fn midpoint(self, rhs: $t) -> $t {
                let floor = (self & rhs) + ((self ^ rhs) >> 1u32);
                if floor < 0 { floor + ((self ^ rhs) & 1) } else { floor }
            }
            /// The square root, rounded down.
            #[track_caller]
            pub const fn isqrt(self) -> $t {
                if self < 0 {
                    panic_str("argument of integer square root cannot be negative")
                }
                (self as $u).isqrt() as $t
            }
            /// The square root, rounded down, or `None` if `self` is negative.
            pub const fn checked_isqrt(self) -> Option<$t> { if self < 0 { None } else { Some(self.isqrt()) } }

            /// The sum, held at the ends of the type.
            pub const fn saturating_add(self, rhs: $t) -> $t {
                if !add_overflows::<$t>(self, rhs) { self + rhs } else if rhs < 0 { $t::MIN } else { $t::MAX }
            }
            /// The difference, held at the ends of the type.
            pub const fn saturating_sub(self, rhs: $t) -> $t {
                if !sub_overflows::<$t>(self, rhs) { self - rhs } else if rhs < 0 { $t::MAX } else { $t::MIN }
            }
            /// The product, held at the ends of the type.
            pub const fn saturating_mul(self, rhs: $t) -> $t {
                if !mul_overflows::<$t>(self, rhs) { self * rhs } else if (self ^ rhs) < 0 { $t::MIN } else { $t::MAX }
            }
            /// The quotient, held at the ends of the type.
            #[track_caller]
            pub const fn saturating_div(self, rhs: $t) -> $t {
                if self.__division_overflows(rhs) { $t::MAX } else { self / rhs }
            }
            /// The negation; `MAX` for `MIN`.
            pub const fn saturating_neg(self) -> $t { if self == $t::MIN { $t::MAX } else { -self } }
            /// The power, held at the ends of the type.
            pub const fn saturating_pow(self, exp: u32) -> $t {
                let (power, overflowed) = self.overflowing_pow(exp);
                if !overflowed { power } else if self < 0 && exp & 1 == 1 { $t::MIN } else { $t::MAX }
            }

            /// Adds an unsigned number, wrapping round, and tells whether it overflowed.
            pub const fn overflowing_add_unsigned(self, rhs: $u) -> ($t, bool) {
                let sum = self + rhs as $t;
                (sum, sum < self)
            }
            /// Subtracts an unsigned number, wrapping round, and tells whether it overflowed.
            pub const fn overflowing_sub_unsigned(self, rhs: $u) -> ($t, bool) {
                let difference = self - rhs as $t;
                (difference, difference > self)
            }
            /// Adds an unsigned number, or gives `None` on overflow.
            pub const fn checked_add_unsigned(self, rhs: $u) -> Option<$t> { checked(self.overflowing_add_unsigned(rhs)) }
            /// Subtracts an unsigned number, or gives `None` on overflow.
            pub const fn checked_sub_unsigned(self, rhs: $u) -> Option<$t> { checked(self.overflowing_sub_unsigned(rhs)) }
            /// Adds an unsigned number; panics on overflow.
            #[track_caller]
            pub const fn strict_add_unsigned(self, rhs: $u) -> $t { strict(self.overflowing_add_unsigned(rhs), ADD) }
            /// Subtracts an unsigned number; panics on overflow.
            #[track_caller]
            pub const fn strict_sub_unsigned(self, rhs: $u) -> $t { strict(self.overflowing_sub_unsigned(rhs), SUBTRACT) }
            /// Adds an unsigned number, stopping at `MAX`.
            pub const fn saturating_add_unsigned(self, rhs: $u) -> $t { self.checked_add_unsigned(rhs).unwrap_or($t::MAX) }
            /// Subtracts an unsigned number, stopping at `MIN`.
            pub const fn saturating_sub_unsigned(self, rhs: $u) -> $t { self.checked_sub_unsigned(rhs).unwrap_or($t::MIN) }
            /// Adds an unsigned number, wrapping round.
            pub const fn wrapping_add_unsigned(self, rhs: $u) -> $t { self + rhs as $t }
            /// Subtracts an unsigned number, wrapping round.
            pub const fn wrapping_sub_unsigned(self, rhs: $u) -> $t { self - rhs as $t }
        }
    )*};
}
signed_methods!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize);
