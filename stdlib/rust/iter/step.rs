//! What ranges need of their values.

use crate::intrinsics::{wrapping_add, wrapping_sub};

/// A type whose ranges can be iterated.
pub trait Step: Copy + PartialOrd {
    /// `a < b`, by value.
    fn __precedes(a: Self, b: Self) -> bool;

    /// The steps from `start` up to `end`, which is not before it, or `usize::MAX` if there are more.
    fn __distance(start: Self, end: Self) -> usize;

    /// Whether there are more than `usize::MAX` such steps.
    fn __is_far(start: Self, end: Self) -> bool;

    /// The value `count` steps on, which must exist.
    fn __forward(start: Self, count: usize) -> Self;

    /// The value `count` steps back, which must exist.
    fn __backward(start: Self, count: usize) -> Self;

    /// The value `count` steps on; past the type's end it overflows as `+` does.
    fn __forward_or_overflow(start: Self, count: usize) -> Self;
}

macro_rules! integer_steps {
    ($($integer:ident $unsigned:ident),*) => {$(
        impl Step for $integer {
            fn __precedes(a: $integer, b: $integer) -> bool {
                a < b
            }

            fn __distance(start: $integer, end: $integer) -> usize {
                if crate::intrinsics::size_of::<$integer>() > crate::intrinsics::size_of::<usize>()
                    && Self::__is_far(start, end)
                {
                    return usize::MAX;
                }
                wrapping_sub(end, start) as $unsigned as usize
            }

            fn __is_far(start: $integer, end: $integer) -> bool {
                crate::intrinsics::size_of::<$integer>() > crate::intrinsics::size_of::<usize>()
                    && wrapping_sub(end, start) as $unsigned > usize::MAX as $unsigned
            }

            fn __forward(start: $integer, count: usize) -> $integer {
                wrapping_add(start, count as $integer)
            }

            fn __backward(start: $integer, count: usize) -> $integer {
                wrapping_sub(start, count as $integer)
            }

            #[rsi_inherit_overflow_checks]
            fn __forward_or_overflow(start: $integer, count: usize) -> $integer {
                if count <= i8::MAX as usize {
                    return start + count as $integer;
                }
                if crate::intrinsics::overflow_checks() && count > Self::__distance(start, $integer::MAX) {
                    panic!("attempt to add with overflow")
                }
                wrapping_add(start, count as $integer)
            }
        }
    )*};
}
integer_steps! {
    u8 u8, u16 u16, u32 u32, u64 u64, u128 u128, usize usize, i8 u8, i16 u16, i32 u32, i64 u64, i128 u128, isize usize
}

const FIRST_SURROGATE: u32 = 0xd800;
const SURROGATES: u32 = 0x800;

/// The position of `c` among all characters, which leave the surrogates out.
fn rank(c: char) -> usize {
    let code = c as u32;
    (if code < FIRST_SURROGATE { code } else { code - SURROGATES }) as usize
}

fn at_rank(rank: usize) -> char {
    let rank = rank as u32;
    unsafe { char::from_u32_unchecked(if rank < FIRST_SURROGATE { rank } else { rank + SURROGATES }) }
}

impl Step for char {
    fn __precedes(a: char, b: char) -> bool {
        a < b
    }

    fn __distance(start: char, end: char) -> usize {
        rank(end) - rank(start)
    }

    fn __is_far(_: char, _: char) -> bool {
        false
    }

    fn __forward(start: char, count: usize) -> char {
        at_rank(rank(start) + count)
    }

    fn __backward(start: char, count: usize) -> char {
        at_rank(rank(start) - count)
    }

    fn __forward_or_overflow(start: char, count: usize) -> char {
        assert!(count <= Self::__distance(start, char::MAX), "overflow in `Step::forward`");
        Self::__forward(start, count)
    }
}
