// portable
// 128-bit division and conversion, for which a 32-bit target has no instructions.
use std::hint::black_box;

fn main() {
    let values = [1, 7, u64::MAX as u128, (1 << 64) + 1, (1 << 100) + (1 << 47) + 1, u128::MAX / 3, u128::MAX - 1];
    for a in black_box(values) {
        let signed = (a as i128).wrapping_neg();
        println!("{:e} {:e} {:e} {}", a as f64, a as f32, signed as f64, (a as f64 * 0.75) as u128);
        println!("{} {}", (signed as f32 / 3.0) as i128, (a as f32) as i128);
        for b in black_box([3, 1 << 65, u128::MAX - 5]) {
            println!("{} {} {} {}", a / b, a % b, signed / b as i128, signed % b as i128);
            println!("{:?} {:?} {}", a.checked_mul(b), signed.checked_mul(b as i128), a.rotate_left(b as u32 ^ 61));
        }
    }
}
