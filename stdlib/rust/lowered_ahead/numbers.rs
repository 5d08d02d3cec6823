//! Arithmetic, comparisons, ranges, and numbers as text.

use super::any;
use crate::boxed::Box;
use crate::error::Error;
use crate::num::{ParseFloatError, ParseIntError};
use crate::string::ToString;
use crate::vec::Vec;

macro_rules! number {
    ($ty:ty, $error:ty) => {
        let (mut a, b): ($ty, $ty) = any();
        (&a + b, a + &b, &a + &b, &a - b, a - &b, &a - &b, &a * b, a * &b, &a * &b, &a / b, &a % b);
        (&a == &b, &a != &b, &a < &b, &a > &b, &a <= &b, &a >= &b, a.partial_cmp(&b));
        (a.min(b), a.max(b), a.clamp(a, b), a.clone(), <$ty>::default(), a.to_string());
        a += &b;
        crate::println!("{} {:?} {} {:?} {:?}", a, a, &a, &a, Some(a));
        crate::assert_eq!(a, b);
        let parsed = || any::<&str>().parse::<$ty>();
        (parsed().unwrap(), parsed().expect(any()), parsed().ok(), parsed().unwrap_or(a));
        let _ = (|| -> Result<$ty, $error> { Ok(parsed()?) })();
        let _ = (|| -> Result<(), Box<dyn Error>> { Ok(drop(parsed()?)) })();
        let all: Vec<$ty> = any();
        (all.iter().sum::<$ty>(), all.iter().product::<$ty>(), all.into_iter().sum::<$ty>());
    };
}

macro_rules! integers {
    ($($ty:ty)*) => { $( (|| {
        number!($ty, ParseIntError);
        let (a, b, count): ($ty, $ty, u32) = any();
        (a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b), a.wrapping_neg(), a.pow(count));
        (a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_div(b), a.rem_euclid(b));
        (a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b), a.abs_diff(b));
        (a.rotate_left(count), a.rotate_right(count), a.count_ones(), a.leading_zeros());
        (a.trailing_zeros(), a.to_le_bytes(), a.cmp(&b), crate::cmp::min(a, b), crate::cmp::max(a, b));
        (<$ty>::from_str_radix(any(), count), <$ty>::from(true), i128::try_from(a));
        crate::println!("{a:x} {a:X} {a:b}");
    })(); )* };
}

macro_rules! ranges {
    ($($ty:ty)*) => { $( (|| {
        let (a, b): ($ty, $ty) = any();
        for _ in a..b {}
        for _ in a..=b {}
        for _ in a.. {
            break;
        }
        for _ in (a..b).rev() {}
        for _ in (a..=b).rev() {}
        for _ in (a..b).step_by(any()) {}
        for _ in (a..=b).step_by(any()) {}
        ((a..b).contains(&a), (a..=b).contains(&a), (a..b).size_hint(), (a..=b).size_hint());
        ((a..b).collect::<Vec<_>>(), (a..=b).collect::<Vec<_>>());
        ((a..b).sum::<$ty>(), (a..=b).sum::<$ty>(), (a..=b).product::<$ty>());
    })(); )* };
}

macro_rules! floats {
    ($($ty:ty)*) => { $( (|| {
        number!($ty, ParseFloatError);
        let (a, b): ($ty, $ty) = any();
        (a.sqrt(), a.abs(), a.powi(any()), a.powf(b), a.floor(), a.ceil(), a.round(), a.is_nan());
        (a.sin(), a.cos(), a.exp(), a.ln(), a.total_cmp(&b), a.to_bits());
    })(); )* };
}

pub fn everything() {
    integers!(u8 u16 u32 u64 usize i32 i64);
    ranges!(u8 u32 u64 usize i32 i64);
    floats!(f32 f64);
    (any::<i32>().abs(), any::<i64>().abs(), any::<i32>().signum());
    (u32::from(any::<u8>()), u32::from(any::<char>()), usize::from(any::<u8>()));
    (u64::from(any::<u8>()), u64::from(any::<u32>()), u64::from(any::<char>()));
    (i64::from(any::<i32>()), i64::from(any::<u32>()), f64::from(any::<i32>()), f64::from(any::<u32>()));
    let order: crate::cmp::Ordering = any();
    (order.reverse(), order.then(order), order == order, order.is_lt());
}
