//! Random numbers. The generators that the system seeds take their seeds from the run's, so `--seed` repeats them.

pub mod distributions;
mod generators;
pub mod isaac;
pub mod reseeding;
mod values;

pub use self::generators::{ChaChaRng, OsRng, StdRng, ThreadRng, XorShiftRng};
pub use self::isaac::{Isaac64Rng, IsaacRng};
pub use self::values::{Closed01, Open01};

/// Random numbers from a stream.
pub mod reader {
    pub use super::generators::ReaderRng;
}

/// Random numbers from the system.
pub mod os {
    pub use super::OsRng;
}

use self::distributions::range::SampleRange;
use self::distributions::{IndependentSample, Range};
use crate::marker::PhantomData;

/// Types of which a generator can make a random value.
pub trait Rand: Sized {
    fn rand<R: Rng>(rng: &mut R) -> Self;
}

/// A generator of random numbers.
pub trait Rng: Sized {
    fn next_u32(&mut self) -> u32;

    fn next_u64(&mut self) -> u64 {
        (self.next_u32() as u64) << 32 | self.next_u32() as u64
    }

    /// A number from 0 up to, but not including, 1.
    fn next_f32(&mut self) -> f32 {
        (self.next_u32() >> 8) as f32 / (1u32 << 24) as f32
    }

    /// A number from 0 up to, but not including, 1.
    fn next_f64(&mut self) -> f64 {
        (self.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    fn fill_bytes(&mut self, dest: &mut [u8]) {
        for chunk in dest.chunks_mut(8) {
            chunk.copy_from_slice(&self.next_u64().to_le_bytes()[..chunk.len()]);
        }
    }

    /// A random value of any type that has them.
    fn gen<T: Rand>(&mut self) -> T {
        T::rand(self)
    }

    /// An endless iterator over random values.
    fn gen_iter<T: Rand>(&mut self) -> Generator<'_, T, Self> {
        Generator(self, PhantomData)
    }

    /// A value from `low` up to, but not including, `high`.
    fn gen_range<T: PartialOrd + SampleRange>(&mut self, low: T, high: T) -> T {
        assert!(low < high, "Rng.gen_range called with low >= high");
        Range::new(low, high).ind_sample(self)
    }

    /// True one time in `n`.
    fn gen_weighted_bool(&mut self, n: usize) -> bool {
        n <= 1 || self.gen_range(0, n) == 0
    }

    /// An endless iterator over random letters and digits.
    fn gen_ascii_chars(&mut self) -> AsciiGenerator<'_, Self> {
        AsciiGenerator(self)
    }

    /// One of the values, if there are any.
    fn choose<'a, T>(&mut self, values: &'a [T]) -> Option<&'a T> {
        values.first()?;
        values.get(self.gen_range(0, values.len()))
    }

    /// Puts the values in a random order.
    fn shuffle<T>(&mut self, values: &mut [T]) {
        for last in (1..values.len()).rev() {
            values.swap(last, self.gen_range(0, last + 1));
        }
    }
}

/// A generator whose numbers follow from a seed.
pub trait SeedableRng<Seed>: Rng {
    fn reseed(&mut self, seed: Seed) {
        *self = Self::from_seed(seed);
    }

    fn from_seed(seed: Seed) -> Self;
}

/// An endless iterator over random values.
pub struct Generator<'a, T, R: 'a>(&'a mut R, PhantomData<T>);

impl<T: Rand, R: Rng> Iterator for Generator<'_, T, R> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(self.0.gen())
    }
}

/// An endless iterator over random letters and digits.
pub struct AsciiGenerator<'a, R: 'a>(&'a mut R);

impl<R: Rng> Iterator for AsciiGenerator<'_, R> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.0.choose(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789").map(|&byte| byte as char)
    }
}

/// A generator that is ready for use.
pub fn thread_rng() -> ThreadRng {
    ThreadRng(())
}

/// A fast generator with a random seed.
pub fn weak_rng() -> XorShiftRng {
    random()
}

/// A random value of any type that has them.
pub fn random<T: Rand>() -> T {
    thread_rng().gen()
}

/// Up to `amount` of the items, each as likely as the next.
pub fn sample<T, I: Iterator<Item = T>, R: Rng>(rng: &mut R, iter: I, amount: usize) -> Vec<T> {
    let mut chosen = Vec::new();
    for (seen, item) in iter.enumerate() {
        if seen < amount {
            chosen.push(item);
        } else if let Some(slot) = chosen.get_mut(rng.gen_range(0, seen + 1)) {
            *slot = item;
        }
    }
    chosen
}
