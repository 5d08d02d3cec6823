//! The methods of unsigned integers alone.

use super::integer::{checked, strict, ADD, SUBTRACT};
use crate::intrinsics::{add_overflows, mul_overflows, overflow_checks};
use crate::panicking::panic_str;

macro_rules! unsigned_methods {
    ($($t:ident $s:ident)*) => {$(
        impl $t {
            /// The least value of the type.
            pub const MIN: $t = 0;
            /// The greatest value of the type.
            pub const MAX: $t = !0;

            pub(super) const fn __division_overflows(self, _: $t) -> bool { false }

            /// The same bits as a signed number.
            pub const fn cast_signed(self) -> $s { self as $s }
            /// The distance between the two numbers.
            pub const fn abs_diff(self, other: $t) -> $t { if self < other { other - self } else { self - other } }
            /// `self - rhs` as a signed number, or `None` if that cannot hold it.
            pub const fn checked_signed_diff(self, rhs: $t) -> Option<$s> {
                let difference = (self - rhs) as $s;
                if (difference < 0) == (self < rhs) { Some(difference) } else { None }
            }
            /// The quotient; for unsigned numbers the same as `/`.
            #[track_caller]
            pub const fn div_euclid(self, rhs: $t) -> $t { self / rhs }
            /// The remainder; for unsigned numbers the same as `%`.
            #[track_caller]
            pub const fn rem_euclid(self, rhs: $t) -> $t { self % rhs }
            /// The quotient, rounded up.
            #[track_caller]
            pub const fn div_ceil(self, rhs: $t) -> $t { self / rhs + (self % rhs != 0) as $t }
            /// The mean of the two, rounded down, with no overflow.
            pub const fn midpoint(self, rhs: $t) -> $t { (self & rhs) + ((self ^ rhs) >> 1u32) }
            /// The square root, rounded down.
            pub const fn isqrt(self) -> $t {
                if self < 2 {
                    return self;
                }
                // Newton's method falls to the root from any guess above it.
                let mut root: $t = 1 << (self.ilog2() / 2 + 1);
                loop {
                    let next = (root + self / root) >> 1u32;
                    if next >= root {
                        return root;
                    }
                    root = next;
                }
            }

            /// Whether `self` is `rhs` times some integer.
            pub const fn is_multiple_of(self, rhs: $t) -> bool { if rhs == 0 { self == 0 } else { self % rhs == 0 } }
            /// The least multiple of `rhs` that is not below `self`.
            #[rsi_inherit_overflow_checks]
            pub const fn next_multiple_of(self, rhs: $t) -> $t {
                let excess = self % rhs;
                if excess == 0 { self } else { self + (rhs - excess) }
            }
            /// The least multiple of `rhs` that is not below `self`, or `None` on overflow or if `rhs` is zero.
            pub const fn checked_next_multiple_of(self, rhs: $t) -> Option<$t> {
                if rhs == 0 { None } else { self.checked_add((rhs - self % rhs) % rhs) }
            }
            /// Whether exactly one bit is set.
            pub const fn is_power_of_two(self) -> bool { self != 0 && self & (self - 1) == 0 }
            /// The least power of two that is not below `self`.
            pub const fn next_power_of_two(self) -> $t {
                match self.checked_next_power_of_two() {
                    Some(power) => power,
                    None => if overflow_checks() { panic_str(ADD) } else { 0 },
                }
            }
            /// The least power of two that is not below `self`, or `None` on overflow.
            pub const fn checked_next_power_of_two(self) -> Option<$t> {
                if self <= 1 { Some(1) } else { $t::checked_shl(1, $t::BITS - (self - 1).leading_zeros()) }
            }

            /// The sum, stopping at `MAX`.
            pub const fn saturating_add(self, rhs: $t) -> $t {
                if add_overflows::<$t>(self, rhs) { $t::MAX } else { self + rhs }
            }
            /// The difference, stopping at zero.
            pub const fn saturating_sub(self, rhs: $t) -> $t { if self < rhs { 0 } else { self - rhs } }
            /// The product, stopping at `MAX`.
            pub const fn saturating_mul(self, rhs: $t) -> $t {
                if mul_overflows::<$t>(self, rhs) { $t::MAX } else { self * rhs }
            }
            /// The quotient; for unsigned numbers the same as `/`.
            #[track_caller]
            pub const fn saturating_div(self, rhs: $t) -> $t { self / rhs }
            /// The power, stopping at `MAX`.
            pub const fn saturating_pow(self, exp: u32) -> $t { self.checked_pow(exp).unwrap_or($t::MAX) }

            /// Adds a signed number, wrapping round, and tells whether it overflowed.
            pub const fn overflowing_add_signed(self, rhs: $s) -> ($t, bool) {
                let sum = self + rhs as $t;
                (sum, (sum < self) != (rhs < 0))
            }
            /// Subtracts a signed number, wrapping round, and tells whether it overflowed.
            pub const fn overflowing_sub_signed(self, rhs: $s) -> ($t, bool) {
                let difference = self - rhs as $t;
                (difference, (difference > self) != (rhs < 0))
            }
            /// Adds a signed number, or gives `None` on overflow.
            pub const fn checked_add_signed(self, rhs: $s) -> Option<$t> {
                if rhs < 0 { self.checked_sub(-rhs as $t) } else { self.checked_add(rhs as $t) }
            }
            /// Subtracts a signed number, or gives `None` on overflow.
            pub const fn checked_sub_signed(self, rhs: $s) -> Option<$t> { checked(self.overflowing_sub_signed(rhs)) }
            /// Adds a signed number; panics on overflow.
            #[track_caller]
            pub const fn strict_add_signed(self, rhs: $s) -> $t { strict(self.overflowing_add_signed(rhs), ADD) }
            /// Subtracts a signed number; panics on overflow.
            #[track_caller]
            pub const fn strict_sub_signed(self, rhs: $s) -> $t { strict(self.overflowing_sub_signed(rhs), SUBTRACT) }
            /// Adds a signed number, held at the ends of the type.
            pub const fn saturating_add_signed(self, rhs: $s) -> $t {
                if rhs < 0 { self.saturating_sub(-rhs as $t) } else { self.saturating_add(rhs as $t) }
            }
            /// Subtracts a signed number, held at the ends of the type.
            pub const fn saturating_sub_signed(self, rhs: $s) -> $t {
                if rhs < 0 { self.saturating_add(-rhs as $t) } else { self.saturating_sub(rhs as $t) }
            }
            /// Adds a signed number, wrapping round.
            pub const fn wrapping_add_signed(self, rhs: $s) -> $t { self + rhs as $t }
            /// Subtracts a signed number, wrapping round.
            pub const fn wrapping_sub_signed(self, rhs: $s) -> $t { self - rhs as $t }

            /// One digit of a long addition: the sum, and the carry out.
            pub const fn carrying_add(self, rhs: $t, carry: bool) -> ($t, bool) {
                let sum = self + rhs + carry as $t;
                (sum, if carry { sum <= self } else { sum < self })
            }
            /// One digit of a long subtraction: the difference, and the borrow out.
            pub const fn borrowing_sub(self, rhs: $t, borrow: bool) -> ($t, bool) {
                (self - rhs - borrow as $t, if borrow { self <= rhs } else { self < rhs })
            }
            /// `self * rhs + carry` in full, as its low and high halves.
            pub const fn carrying_mul(self, rhs: $t, carry: $t) -> ($t, $t) { self.carrying_mul_add(rhs, carry, 0) }
            /// `self * rhs + carry + add` in full, as its low and high halves.
            pub const fn carrying_mul_add(self, rhs: $t, carry: $t, add: $t) -> ($t, $t) {
                // Long multiplication on half-width digits; a product plus two digits always fits.
                let half = $t::BITS / 2;
                let mask = $t::MAX >> half;
                let low = (self & mask) * (rhs & mask) + (carry & mask) + (add & mask);
                let first = (self >> half) * (rhs & mask) + (low >> half) + (carry >> half);
                let second = (self & mask) * (rhs >> half) + (first & mask) + (add >> half);
                (second << half | low & mask, (self >> half) * (rhs >> half) + (first >> half) + (second >> half))
            }
        }
    )*};
}
unsigned_methods!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);
