//! The methods that read the same for signed and unsigned integers.

use super::integer::{checked, strict};
use super::integer::{ADD, DIVIDE, MULTIPLY, NEGATE, REMAINDER, SHIFT_LEFT, SHIFT_RIGHT, SUBTRACT};
use super::{parse, ParseIntError};
use crate::intrinsics::{self, add_overflows, mul_overflows, sub_overflows, wrapping_add, wrapping_mul, wrapping_sub};
use crate::panicking::panic_str;

const BIG_ENDIAN: bool = cfg!(target_endian = "big");
const LOGARITHM_ARGUMENT: &str = "argument of integer logarithm must be positive";

macro_rules! bit_methods {
    ($t:ident $bytes:literal) => {
        /// The width of the type in bits.
        pub const BITS: u32 = $bytes * 8;

        /// How many bits are set.
        pub const fn count_ones(self) -> u32 {
            intrinsics::count_ones::<$t>(self)
        }
        /// How many bits are clear.
        pub const fn count_zeros(self) -> u32 {
            intrinsics::count_ones::<$t>(!self)
        }
        /// How many bits are clear above the highest set bit.
        pub const fn leading_zeros(self) -> u32 {
            intrinsics::leading_zeros::<$t>(self)
        }
        /// How many bits are clear below the lowest set bit.
        pub const fn trailing_zeros(self) -> u32 {
            intrinsics::trailing_zeros::<$t>(self)
        }
        /// How many bits are set above the highest clear bit.
        pub const fn leading_ones(self) -> u32 {
            intrinsics::leading_zeros::<$t>(!self)
        }
        /// How many bits are set below the lowest clear bit.
        pub const fn trailing_ones(self) -> u32 {
            intrinsics::trailing_zeros::<$t>(!self)
        }
        /// Shifts left by `n`; the bits that fall off come back on the right.
        pub const fn rotate_left(self, n: u32) -> $t {
            intrinsics::rotate_left::<$t>(self, n)
        }
        /// Shifts right by `n`; the bits that fall off come back on the left.
        pub const fn rotate_right(self, n: u32) -> $t {
            intrinsics::rotate_right::<$t>(self, n)
        }
        /// The same bytes in the opposite order.
        pub const fn swap_bytes(self) -> $t {
            intrinsics::swap_bytes::<$t>(self)
        }
        /// The same bits in the opposite order.
        pub const fn reverse_bits(self) -> $t {
            intrinsics::reverse_bits::<$t>(self)
        }
        /// Converts from big-endian to the target's byte order.
        pub const fn from_be(x: $t) -> $t {
            x.to_be()
        }
        /// Converts from little-endian to the target's byte order.
        pub const fn from_le(x: $t) -> $t {
            x.to_le()
        }
        /// Converts from the target's byte order to big-endian.
        pub const fn to_be(self) -> $t {
            if BIG_ENDIAN {
                self
            } else {
                intrinsics::swap_bytes::<$t>(self)
            }
        }
        /// Converts from the target's byte order to little-endian.
        pub const fn to_le(self) -> $t {
            if BIG_ENDIAN {
                intrinsics::swap_bytes::<$t>(self)
            } else {
                self
            }
        }
        /// The bytes, most significant first.
        pub const fn to_be_bytes(self) -> [u8; $bytes] {
            self.to_be().to_ne_bytes()
        }
        /// The bytes, least significant first.
        pub const fn to_le_bytes(self) -> [u8; $bytes] {
            self.to_le().to_ne_bytes()
        }
        /// The bytes as they lie in memory.
        pub const fn to_ne_bytes(self) -> [u8; $bytes] {
            unsafe { intrinsics::transmute(self) }
        }
        /// The number with these bytes, most significant first.
        pub const fn from_be_bytes(bytes: [u8; $bytes]) -> $t {
            $t::from_ne_bytes(bytes).to_be()
        }
        /// The number with these bytes, least significant first.
        pub const fn from_le_bytes(bytes: [u8; $bytes]) -> $t {
            $t::from_ne_bytes(bytes).to_le()
        }
        /// The number that has these bytes in memory.
        pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> $t {
            unsafe { intrinsics::transmute(bytes) }
        }
    };
}

macro_rules! checked_methods {
    ($t:ident) => {
        /// The sum, or `None` on overflow.
        pub const fn checked_add(self, rhs: $t) -> Option<$t> {
            if add_overflows::<$t>(self, rhs) {
                None
            } else {
                Some(self + rhs)
            }
        }
        /// The difference, or `None` on overflow.
        pub const fn checked_sub(self, rhs: $t) -> Option<$t> {
            if sub_overflows::<$t>(self, rhs) {
                None
            } else {
                Some(self - rhs)
            }
        }
        /// The product, or `None` on overflow.
        pub const fn checked_mul(self, rhs: $t) -> Option<$t> {
            if mul_overflows::<$t>(self, rhs) {
                None
            } else {
                Some(self * rhs)
            }
        }
        /// The quotient, or `None` on overflow or a divisor of zero.
        pub const fn checked_div(self, rhs: $t) -> Option<$t> {
            if rhs == 0 || self.__division_overflows(rhs) {
                None
            } else {
                Some(self / rhs)
            }
        }
        /// The Euclidean quotient, or `None` on overflow or a divisor of zero.
        pub const fn checked_div_euclid(self, rhs: $t) -> Option<$t> {
            if rhs == 0 || self.__division_overflows(rhs) {
                None
            } else {
                Some(self.div_euclid(rhs))
            }
        }
        /// The remainder, or `None` on overflow or a divisor of zero.
        pub const fn checked_rem(self, rhs: $t) -> Option<$t> {
            if rhs == 0 || self.__division_overflows(rhs) {
                None
            } else {
                Some(self % rhs)
            }
        }
        /// The remainder that is never negative, or `None` on overflow or a divisor of zero.
        pub const fn checked_rem_euclid(self, rhs: $t) -> Option<$t> {
            if rhs == 0 || self.__division_overflows(rhs) {
                None
            } else {
                Some(self.rem_euclid(rhs))
            }
        }
        /// The negation, or `None` if the type cannot hold it.
        pub const fn checked_neg(self) -> Option<$t> {
            $t::checked_sub(0, self)
        }
        /// Shifts left, or gives `None` if `rhs` is not below the width.
        pub const fn checked_shl(self, rhs: u32) -> Option<$t> {
            if rhs < $t::BITS {
                Some(self << rhs)
            } else {
                None
            }
        }
        /// Shifts right, or gives `None` if `rhs` is not below the width.
        pub const fn checked_shr(self, rhs: u32) -> Option<$t> {
            if rhs < $t::BITS {
                Some(self >> rhs)
            } else {
                None
            }
        }
        /// The power, or `None` on overflow.
        pub const fn checked_pow(self, exp: u32) -> Option<$t> {
            checked(self.overflowing_pow(exp))
        }
    };
}

macro_rules! strict_methods {
    ($t:ident) => {
        /// The sum; panics on overflow even with overflow checks off.
        #[track_caller]
        pub const fn strict_add(self, rhs: $t) -> $t {
            strict(self.overflowing_add(rhs), ADD)
        }
        /// The difference; panics on overflow even with overflow checks off.
        #[track_caller]
        pub const fn strict_sub(self, rhs: $t) -> $t {
            strict(self.overflowing_sub(rhs), SUBTRACT)
        }
        /// The product; panics on overflow even with overflow checks off.
        #[track_caller]
        pub const fn strict_mul(self, rhs: $t) -> $t {
            strict(self.overflowing_mul(rhs), MULTIPLY)
        }
        /// The quotient; panics on overflow.
        #[track_caller]
        pub const fn strict_div(self, rhs: $t) -> $t {
            strict(self.overflowing_div(rhs), DIVIDE)
        }
        /// The Euclidean quotient; panics on overflow.
        #[track_caller]
        pub const fn strict_div_euclid(self, rhs: $t) -> $t {
            strict(self.overflowing_div_euclid(rhs), DIVIDE)
        }
        /// The remainder; panics on overflow.
        #[track_caller]
        pub const fn strict_rem(self, rhs: $t) -> $t {
            strict(self.overflowing_rem(rhs), REMAINDER)
        }
        /// The remainder that is never negative; panics on overflow.
        #[track_caller]
        pub const fn strict_rem_euclid(self, rhs: $t) -> $t {
            strict(self.overflowing_rem_euclid(rhs), REMAINDER)
        }
        /// The negation; panics on overflow even with overflow checks off.
        #[track_caller]
        pub const fn strict_neg(self) -> $t {
            strict(self.overflowing_neg(), NEGATE)
        }
        /// Shifts left; panics if `rhs` is not below the width.
        #[track_caller]
        pub const fn strict_shl(self, rhs: u32) -> $t {
            strict(self.overflowing_shl(rhs), SHIFT_LEFT)
        }
        /// Shifts right; panics if `rhs` is not below the width.
        #[track_caller]
        pub const fn strict_shr(self, rhs: u32) -> $t {
            strict(self.overflowing_shr(rhs), SHIFT_RIGHT)
        }
        /// The power; panics on overflow even with overflow checks off.
        #[track_caller]
        pub const fn strict_pow(self, exp: u32) -> $t {
            strict(self.overflowing_pow(exp), MULTIPLY)
        }

        /// The sum, which the caller promises does not overflow.
        pub const unsafe fn unchecked_add(self, rhs: $t) -> $t {
            unsafe { intrinsics::unchecked_add::<$t>(self, rhs) }
        }
        /// The difference, which the caller promises does not overflow.
        pub const unsafe fn unchecked_sub(self, rhs: $t) -> $t {
            unsafe { intrinsics::unchecked_sub::<$t>(self, rhs) }
        }
        /// The product, which the caller promises does not overflow.
        pub const unsafe fn unchecked_mul(self, rhs: $t) -> $t {
            unsafe { intrinsics::unchecked_mul::<$t>(self, rhs) }
        }
        /// Shifts left by a count that the caller promises is below the width.
        pub const unsafe fn unchecked_shl(self, rhs: u32) -> $t {
            self << rhs
        }
        /// Shifts right by a count that the caller promises is below the width.
        pub const unsafe fn unchecked_shr(self, rhs: u32) -> $t {
            self >> rhs
        }
    };
}

macro_rules! wrapping_methods {
    ($t:ident) => {
        /// The sum, wrapped round at the ends of the type.
        pub const fn wrapping_add(self, rhs: $t) -> $t {
            wrapping_add::<$t>(self, rhs)
        }
        /// The difference, wrapped round at the ends of the type.
        pub const fn wrapping_sub(self, rhs: $t) -> $t {
            wrapping_sub::<$t>(self, rhs)
        }
        /// The product, wrapped round at the ends of the type.
        pub const fn wrapping_mul(self, rhs: $t) -> $t {
            wrapping_mul::<$t>(self, rhs)
        }
        /// The quotient, wrapped round at the ends of the type.
        #[track_caller]
        pub const fn wrapping_div(self, rhs: $t) -> $t {
            if self.__division_overflows(rhs) {
                self
            } else {
                self / rhs
            }
        }
        /// The Euclidean quotient, wrapped round at the ends of the type.
        #[track_caller]
        pub const fn wrapping_div_euclid(self, rhs: $t) -> $t {
            if self.__division_overflows(rhs) {
                self
            } else {
                self.div_euclid(rhs)
            }
        }
        /// The remainder; zero where the division would overflow.
        #[track_caller]
        pub const fn wrapping_rem(self, rhs: $t) -> $t {
            if self.__division_overflows(rhs) {
                0
            } else {
                self % rhs
            }
        }
        /// The remainder that is never negative; zero where the division would overflow.
        #[track_caller]
        pub const fn wrapping_rem_euclid(self, rhs: $t) -> $t {
            if self.__division_overflows(rhs) {
                0
            } else {
                self.rem_euclid(rhs)
            }
        }
        /// The negation, wrapped round at the ends of the type.
        pub const fn wrapping_neg(self) -> $t {
            wrapping_sub::<$t>(0, self)
        }
        /// Shifts left by `rhs` modulo the width.
        pub const fn wrapping_shl(self, rhs: u32) -> $t {
            intrinsics::wrapping_shl::<$t>(self, rhs)
        }
        /// Shifts right by `rhs` modulo the width.
        pub const fn wrapping_shr(self, rhs: u32) -> $t {
            intrinsics::wrapping_shr::<$t>(self, rhs)
        }
        /// The power, wrapped round at the ends of the type.
        pub const fn wrapping_pow(self, exp: u32) -> $t {
            self.overflowing_pow(exp).0
        }
        /// Shifts left by any count; bits that leave the type are lost.
        pub const fn unbounded_shl(self, rhs: u32) -> $t {
            if rhs < $t::BITS {
                self << rhs
            } else {
                0
            }
        }
        /// Shifts right by any count; bits that leave the type are lost.
        pub const fn unbounded_shr(self, rhs: u32) -> $t {
            if rhs < $t::BITS {
                self >> rhs
            } else {
                self >> ($t::BITS - 1) >> 1u32
            }
        }

        /// The wrapped sum, and whether it overflowed.
        pub const fn overflowing_add(self, rhs: $t) -> ($t, bool) {
            (self + rhs, add_overflows::<$t>(self, rhs))
        }
        /// The wrapped difference, and whether it overflowed.
        pub const fn overflowing_sub(self, rhs: $t) -> ($t, bool) {
            (self - rhs, sub_overflows::<$t>(self, rhs))
        }
        /// The wrapped product, and whether it overflowed.
        pub const fn overflowing_mul(self, rhs: $t) -> ($t, bool) {
            (self * rhs, mul_overflows::<$t>(self, rhs))
        }
        /// The wrapped quotient, and whether it overflowed.
        #[track_caller]
        pub const fn overflowing_div(self, rhs: $t) -> ($t, bool) {
            (self.wrapping_div(rhs), self.__division_overflows(rhs))
        }
        /// The wrapped Euclidean quotient, and whether it overflowed.
        #[track_caller]
        pub const fn overflowing_div_euclid(self, rhs: $t) -> ($t, bool) {
            (self.wrapping_div_euclid(rhs), self.__division_overflows(rhs))
        }
        /// The remainder, and whether the division overflowed.
        #[track_caller]
        pub const fn overflowing_rem(self, rhs: $t) -> ($t, bool) {
            (self.wrapping_rem(rhs), self.__division_overflows(rhs))
        }
        /// The remainder that is never negative, and whether the division overflowed.
        #[track_caller]
        pub const fn overflowing_rem_euclid(self, rhs: $t) -> ($t, bool) {
            (self.wrapping_rem_euclid(rhs), self.__division_overflows(rhs))
        }
        /// The wrapped negation, and whether it overflowed.
        pub const fn overflowing_neg(self) -> ($t, bool) {
            $t::overflowing_sub(0, self)
        }
        /// Shifts left by `rhs` modulo the width, and tells whether `rhs` was too large.
        pub const fn overflowing_shl(self, rhs: u32) -> ($t, bool) {
            (self.wrapping_shl(rhs), rhs >= $t::BITS)
        }
        /// Shifts right by `rhs` modulo the width, and tells whether `rhs` was too large.
        pub const fn overflowing_shr(self, rhs: u32) -> ($t, bool) {
            (self.wrapping_shr(rhs), rhs >= $t::BITS)
        }
        /// The wrapped power, and whether it overflowed.
        pub const fn overflowing_pow(self, mut exp: u32) -> ($t, bool) {
            let mut square = self;
            let mut product: $t = 1;
            let mut overflowed = false;
            loop {
                if exp & 1 == 1 {
                    overflowed |= mul_overflows::<$t>(product, square);
                    product *= square;
                }
                exp >>= 1u32;
                if exp == 0 {
                    return (product, overflowed);
                }
                overflowed |= mul_overflows::<$t>(square, square);
                square *= square;
            }
        }
    };
}

macro_rules! power_methods {
    ($t:ident) => {
        /// Raises `self` to the power `exp`.
        #[rsi_inherit_overflow_checks]
        pub const fn pow(self, mut exp: u32) -> $t {
            if exp == 2 {
                return self * self;
            }
            let mut square = self;
            let mut product: $t = 1;
            loop {
                if exp & 1 == 1 {
                    product *= square;
                }
                exp >>= 1u32;
                if exp == 0 {
                    return product;
                }
                square *= square;
            }
        }
        /// The logarithm to `base`, rounded down, or `None` unless `self` is positive and `base` at least 2.
        pub const fn checked_ilog(mut self, base: $t) -> Option<u32> {
            if self <= 0 || base < 2 {
                return None;
            }
            let mut count = 0u32;
            while self >= base {
                self /= base;
                count += 1;
            }
            Some(count)
        }
        /// The logarithm to base 2, rounded down, or `None` unless `self` is positive.
        pub const fn checked_ilog2(self) -> Option<u32> {
            if self <= 0 {
                None
            } else {
                Some($t::BITS - 1 - self.leading_zeros())
            }
        }
        /// The logarithm to base 10, rounded down, or `None` unless `self` is positive.
        pub const fn checked_ilog10(self) -> Option<u32> {
            self.checked_ilog(10)
        }
        /// The logarithm to `base`, rounded down.
        #[track_caller]
        pub const fn ilog(self, base: $t) -> u32 {
            if base < 2 {
                panic_str("base of integer logarithm must be at least 2")
            }
            match self.checked_ilog(base) {
                Some(log) => log,
                None => panic_str(LOGARITHM_ARGUMENT),
            }
        }
        /// The logarithm to base 2, rounded down.
        #[track_caller]
        pub const fn ilog2(self) -> u32 {
            if self <= 0 {
                panic_str(LOGARITHM_ARGUMENT)
            } else {
                $t::BITS - 1 - self.leading_zeros()
            }
        }
        /// The logarithm to base 10, rounded down.
        #[track_caller]
        pub const fn ilog10(self) -> u32 {
            self.ilog(10)
        }
    };
}

macro_rules! common_methods {
    ($($t:ident $bytes:literal)*) => {$(
        impl $t {
            bit_methods!($t $bytes);
            checked_methods!($t);
            strict_methods!($t);
            wrapping_methods!($t);
            power_methods!($t);

            /// The older spelling of `MIN`.
            pub const fn min_value() -> $t { $t::MIN }
            /// The older spelling of `MAX`.
            pub const fn max_value() -> $t { $t::MAX }
            /// Parses digits in a base from 2 to 36, after an optional sign.
            pub const fn from_str_radix(src: &str, radix: u32) -> Result<$t, ParseIntError> {
                parse::integer::<$t>(src, radix)
            }
        }
    )*};
}
common_methods!(i8 1 i16 2 i32 4 i64 8 i128 16 u8 1 u16 2 u32 4 u64 8 u128 16);
#[cfg(target_pointer_width = "64")]
common_methods!(isize 8 usize 8);
#[cfg(target_pointer_width = "32")]
common_methods!(isize 4 usize 4);
