// Optimised code takes over a drafted call in the middle of its loop.
#[derive(Clone, Debug, PartialEq)]
struct Wide([u64; 6]);

struct Noisy(u32);

impl Drop for Noisy {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

/// The parameter and the result are both passed by address, and a pointer to a local outlives the change.
#[inline(never)]
fn stir(mut wide: Wide, rounds: u64) -> Wide {
    let mut total = 0u64;
    let alias = &raw mut total;
    for round in 0..rounds {
        for lane in 0..6 {
            wide.0[lane] = wide.0[lane].wrapping_mul(31) ^ round;
            unsafe { *alias = (*alias).wrapping_add(wide.0[lane]) };
        }
    }
    wide.0[0] = total;
    wide
}

#[inline(never)]
fn overflow(limit: u32) -> u32 {
    let _outer = Noisy(limit);
    let mut sum = 0u32;
    for step in 0..limit {
        sum += step;
    }
    sum
}

#[inline(never)]
fn descend(depth: u32) -> u64 {
    let mut sum = 0;
    for branch in 0..2 {
        sum += if branch == 0 && depth > 0 { descend(depth - 1) } else { 1 };
    }
    sum
}

fn main() {
    for rounds in [3, 3_000, 300_000] {
        println!("{:x?}", stir(Wide([1, 2, 3, 4, 5, 6]), rounds));
    }
    println!("{}", overflow(4));
    println!("{}", std::panic::catch_unwind(|| overflow(100_000)).is_err());
    println!("{}", descend(40_000));
}
