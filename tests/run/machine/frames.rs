// portable
// Frames that cannot lie right after their callers': over-aligned ones, and large ones on a thread's small first segment.
use std::hint::black_box;

#[repr(align(256))]
#[derive(Clone, Copy)]
struct Aligned(u32);

#[inline(never)]
fn misalignment(value: Aligned, depth: u32) -> (usize, u32) {
    let own = black_box(&value) as *const Aligned as usize % 256;
    let (inner, sum) = if depth == 0 { (0, 0) } else { misalignment(Aligned(value.0 + 1), depth - 1) };
    (own + inner, sum + value.0)
}

#[inline(never)]
fn rotate(mut block: [u64; 5000], times: u32) -> [u64; 5000] {
    block.rotate_left(1);
    match times {
        0 if block[0] == 1 => panic!("from the bottom"),
        0 => block,
        _ => rotate(block, times - 1),
    }
}

fn main() {
    println!("{:?}", misalignment(Aligned(1), 5));
    let worker = std::thread::spawn(|| {
        let block = std::array::from_fn(|index| index as u64);
        assert!(std::panic::catch_unwind(|| rotate(block, 0)).is_err());
        rotate(block, 6)[0]
    });
    println!("{:?}", worker.join().unwrap());
}
