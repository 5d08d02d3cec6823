// portable
// Every operation at every width, on the values at which carries, signs and exactness change. Each line is a digest.
use std::hint::black_box;

fn samples() -> Vec<u128> {
    let powers = [0, 1, 7, 8, 15, 16, 31, 32, 37, 53, 63, 64, 127].map(|bit| 1_u128 << bit);
    let mut all = vec![0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835, 1_000_000_007, 3_037_000_500];
    all.extend(powers.iter().flat_map(|&power| [power, power - 1, power.wrapping_neg()]));
    all
}

macro_rules! digest {
    ($($int:ty),*) => {$({
        let mut digest = 0_u64;
        let mut add = |value: u128| digest = (digest.rotate_left(5) ^ value as u64 ^ (value >> 64) as u64).wrapping_mul(0x100_0000_01b3);
        let values: Vec<$int> = samples().into_iter().map(|sample| black_box(sample as $int)).collect();
        for &a in &values {
            [a.count_ones(), a.leading_zeros(), a.trailing_zeros(), (a as f32).to_bits()].into_iter().for_each(|n| add(n as u128));
            [!a, a.swap_bytes(), a.reverse_bits(), a as f32 as $int, (a as f64 * -1.5) as $int].into_iter().for_each(|n| add(n as u128));
            add((a as f64).to_bits() as u128);
            for &b in &values {
                for checked in [a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_div(b), a.checked_rem(b)] {
                    add(checked.map_or(99, |n| n as u128));
                }
                let count = b as u32;
                for n in [a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b), a & b, a | b, a ^ b] {
                    add(n as u128);
                }
                for n in [a.wrapping_shl(count), a.wrapping_shr(count), a.rotate_left(count), a.rotate_right(count)] {
                    add(n as u128);
                }
                add((a < b) as u128 + 2 * (a <= b) as u128 + 4 * (a == b) as u128);
            }
        }
        println!("{} {digest:016x}", stringify!($int));
    })*};
}

fn main() {
    digest!(u8, i8, u16, i16, u32, i32, u64, i64, u128, i128);
}
