// args: --edition alpha
// Seeded generators give the published sequences of their algorithms.
#![feature(rand, core)]
use std::rand::distributions::{IndependentSample, Normal};
use std::rand::{ChaChaRng, Isaac64Rng, IsaacRng, Rng, SeedableRng, XorShiftRng};

fn main() {
    let mut narrow: IsaacRng = SeedableRng::from_seed(&[1u32, 23, 456, 7890, 12345][]);
    let mut wide: Isaac64Rng = SeedableRng::from_seed(&[1u64, 23, 456, 7890, 12345][]);
    println!("{} {} {}", narrow.next_u32(), narrow.next_u32(), wide.next_u64());

    let mut chacha = ChaChaRng::new_unseeded();
    println!("{:08x} {:08x}", chacha.next_u32(), chacha.next_u32());

    let mut rng: XorShiftRng = SeedableRng::from_seed([123456789u32, 362436069, 521288629, 88675123]);
    println!("{}", rng.next_u32());
    assert!(range(0, 100).all(|_| { let roll = rng.gen_range(-3i8, 4); -3 <= roll && roll < 4 }));

    let normal = Normal::new(10.0, 2.0);
    let mean = range(0, 1000).fold(0.0, |sum, _| sum + normal.ind_sample(&mut rng)) / 1000.0;
    assert!(9.7 < mean && mean < 10.3);
}
