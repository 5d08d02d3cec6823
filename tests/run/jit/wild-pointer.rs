// exit: 134
// stderr: invalid memory access
// A pointer far outside the program's memory, met only once the loop is hot.
fn main() {
    let cells = [1u64; 8];
    let mut sum = 0;
    println!("start");
    for step in 0..=3_000_000usize {
        let distance = if step == 3_000_000 { 1 << 40 } else { step % 8 };
        sum += unsafe { cells.as_ptr().wrapping_add(distance).read_volatile() };
    }
    println!("{sum}");
}
