// portable
use std::hint::black_box;

#[derive(Clone, Copy)]
enum Level {
    Low = -1,
    High = 200,
}

fn main() {
    println!("{} {} {}", -1i8 as u32, 300i32 as u8, u128::MAX as i16);
    println!("{} {} {}", black_box(-1i8) as u128, black_box(300i32) as i8, black_box(u64::MAX) as f32);
    println!("{} {} {} {}", 300.7f32 as u8, -1.5f64 as u32, f64::NAN as i32, black_box(1e30f64) as i64);
    println!("{} {} {}", true as i8, 'é' as u8, 97u8 as char);
    println!("{} {} {}", Level::Low as u8, black_box(Level::High) as i8, Level::Low as i128);
    println!("{}", 1.000000059604644775390625000001f32 > 1.0);

    let array = [1u16, 2, 3];
    let wide = &array[..] as *const [u16];
    let thin = wide as *const u16;
    println!("{} {}", unsafe { *((thin as usize + 2) as *const u16) }, (wide as *const [i16]).len());
    println!("{} {}", wide == &array[..2] as *const [u16], -1i8 as *const u8 as usize == usize::MAX);
}
