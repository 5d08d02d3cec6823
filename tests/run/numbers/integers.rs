// portable
// Each family of integer methods at the edges of its types, folded into one number a line.
use std::num::{NonZero, NonZeroI8, NonZeroU32, Saturating, Wrapping};

fn digest(text: &str) -> u32 {
    text.bytes().fold(7, |hash: u32, byte| hash.wrapping_mul(31).wrapping_add(byte.into()))
}

macro_rules! over_pairs {
    ($t:ty, $other:ty: $($method:ident)*) => {{
        let edges = [<$t>::MIN, <$t>::MIN + 1, (0 as $t).wrapping_sub(1), 0, 3, 10, <$t>::MAX / 2 + 1, <$t>::MAX];
        let mut text = String::new();
        for a in edges {
            for b in edges.into_iter().filter(|&b| b != 0) {
                $(text += &format!("{:?}", a.$method(b as $other));)*
            }
        }
        print!(" {:08x}", digest(&text));
    }};
}

macro_rules! each_width {
    ($($u:ident $s:ident)*) => {$(
        print!("{}", $u::BITS);
        over_pairs!($u, $u: checked_add checked_sub checked_mul saturating_add saturating_mul overflowing_sub midpoint
            abs_diff div_ceil checked_next_multiple_of checked_signed_diff checked_ilog);
        over_pairs!($s, $s: checked_div checked_rem_euclid wrapping_div_euclid overflowing_rem saturating_sub
            saturating_mul saturating_div midpoint abs_diff);
        over_pairs!($u, $s: checked_add_signed overflowing_sub_signed saturating_add_signed saturating_sub_signed);
        over_pairs!($s, $u: checked_add_unsigned overflowing_sub_unsigned saturating_add_unsigned);
        over_pairs!($s, u32: checked_pow saturating_pow wrapping_pow checked_shl unbounded_shr overflowing_shr rotate_left);
        println!(" {:?} {} {:?}", $u::MAX.carrying_mul_add($u::MAX - 2, 7, $u::MAX), $u::MAX.isqrt(), $s::MIN.to_be_bytes());
    )*};
}

fn main() {
    each_width!(u8 i8 u32 i32 u64 i64 u128 i128);
    for text in ["", "-", "+7", "-128", "-129", "128", "1_0"] {
        println!("{:?} {:?}", text.parse::<i8>(), u8::from_str_radix(text, 16));
    }
    println!("{:?} {:?} {:?}", u8::try_from(-1i32), i8::try_from(200u8), u64::try_from(i128::from(u64::MAX)));
    println!("{:?} {:?}", 200u8.checked_next_power_of_two(), [0u32, 1, 5].map(u32::next_power_of_two));

    let mut wrapped = Wrapping(250u8) + Wrapping(10);
    wrapped -= 5;
    println!(
        "{wrapped} {:?} {:#x}",
        -Wrapping(i8::MIN),
        (Wrapping(1u16) << 17) * [Wrapping(300); 3].iter().product::<Wrapping<u16>>()
    );
    println!(
        "{} {} {}",
        Saturating(100i8) * Saturating(-2),
        Saturating(3u8) - Saturating(4),
        Saturating(i8::MIN).abs()
    );
    let seven: NonZeroU32 = "7".parse().unwrap();
    println!(
        "{} {:?} {:?} {}",
        30 % seven,
        NonZero::new(0u8),
        NonZeroI8::MIN.checked_abs(),
        size_of::<Option<NonZeroU32>>()
    );
}
