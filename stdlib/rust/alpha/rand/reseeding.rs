//! A generator that gets a new seed now and then.

use super::Rng;

/// Gives a generator a new seed.
pub trait Reseeder<R> {
    fn reseed(&mut self, rng: &mut R);
}

/// Replaces the generator with its type's default.
#[derive(Copy, Clone, Default)]
pub struct ReseedWithDefault;

impl<R: Rng + Default> Reseeder<R> for ReseedWithDefault {
    fn reseed(&mut self, rng: &mut R) {
        *rng = R::default();
    }
}

/// A generator that is reseeded each time it has given a number of bytes.
pub struct ReseedingRng<R, Rsdr> {
    rng: R,
    threshold: usize,
    bytes_given: usize,
    pub reseeder: Rsdr,
}

impl<R: Rng, Rsdr: Reseeder<R>> ReseedingRng<R, Rsdr> {
    pub fn new(rng: R, generation_threshold: usize, reseeder: Rsdr) -> ReseedingRng<R, Rsdr> {
        ReseedingRng { rng, threshold: generation_threshold, bytes_given: 0, reseeder }
    }

    pub fn reseed_if_necessary(&mut self) {
        if self.bytes_given >= self.threshold {
            self.reseeder.reseed(&mut self.rng);
            self.bytes_given = 0;
        }
    }

    fn about_to_give(&mut self, bytes: usize) -> &mut R {
        self.reseed_if_necessary();
        self.bytes_given += bytes;
        &mut self.rng
    }
}

impl<R: Rng, Rsdr: Reseeder<R>> Rng for ReseedingRng<R, Rsdr> {
    fn next_u32(&mut self) -> u32 {
        self.about_to_give(4).next_u32()
    }

    fn next_u64(&mut self) -> u64 {
        self.about_to_give(8).next_u64()
    }

    fn fill_bytes(&mut self, dest: &mut [u8]) {
        self.about_to_give(dest.len()).fill_bytes(dest)
    }
}
