// portable
// stderr: attempt to add with overflow
// exit: 101
// A panic passes through compiled frames, which drop what they own; one is caught, and the last ends the program.
use std::cell::Cell;
use std::panic::{catch_unwind, AssertUnwindSafe};

struct Counted<'a>(&'a Cell<u32>);

impl Drop for Counted<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() + 1);
    }
}

fn descend(depth: u32, at: usize, drops: &Cell<u32>) -> u8 {
    let _guard = Counted(drops);
    if depth == 0 {
        [1, 2, 3][at]
    } else {
        descend(depth - 1, at, drops)
    }
}

fn main() {
    let drops = Cell::new(0);
    let mut caught = 0;
    for round in 1..=60_000usize {
        let at = if round % 20_000 == 0 { 3 } else { round % 3 };
        caught += u32::from(catch_unwind(AssertUnwindSafe(|| descend(9, at, &drops))).is_err());
    }
    println!("{caught} caught, {} dropped", drops.get());
    let mut sum = 0u32;
    for step in 0.. {
        sum += step / 256;
    }
}
