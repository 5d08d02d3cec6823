use super::{Isaac64Rng, Rand, Rng, SeedableRng};
use crate::alpha::old_io::{IoResult, Reader};
use crate::sys::services::hash_state_bits;

/// Random numbers from the system.
pub struct OsRng(());

impl OsRng {
    pub fn new() -> IoResult<OsRng> {
        Ok(OsRng(()))
    }
}

impl Rng for OsRng {
    fn next_u32(&mut self) -> u32 {
        hash_state_bits()
    }
}

/// The generator that `thread_rng` gives.
#[derive(Clone)]
pub struct ThreadRng(pub(super) ());

impl !Send for ThreadRng {}
impl !Sync for ThreadRng {}

impl Rng for ThreadRng {
    fn next_u32(&mut self) -> u32 {
        hash_state_bits()
    }
}

/// The usual seedable generator.
#[derive(Copy, Clone)]
pub struct StdRng(Isaac64Rng);

impl StdRng {
    /// A generator with a random seed.
    pub fn new() -> IoResult<StdRng> {
        Ok(StdRng(super::random()))
    }
}

impl Rng for StdRng {
    fn next_u32(&mut self) -> u32 {
        self.0.next_u32()
    }

    fn next_u64(&mut self) -> u64 {
        self.0.next_u64()
    }
}

impl SeedableRng<&[usize]> for StdRng {
    fn from_seed(seed: &[usize]) -> StdRng {
        StdRng(Isaac64Rng::from_seed(&seed.iter().map(|&word| word as u64).collect::<Vec<u64>>()[..]))
    }
}

/// Marsaglia's xorshift with 128 bits of state: fast, and easy to predict.
#[derive(Clone)]
pub struct XorShiftRng([u32; 4]);

impl XorShiftRng {
    /// A generator with a fixed seed.
    pub fn new_unseeded() -> XorShiftRng {
        XorShiftRng([0x193a6754, 0xa8a7d469, 0x97830e05, 0x113ba7bb])
    }
}

impl Rng for XorShiftRng {
    fn next_u32(&mut self) -> u32 {
        let [x, y, z, w] = self.0;
        let mixed = x ^ x << 11;
        self.0 = [y, z, w, w ^ w >> 19 ^ mixed ^ mixed >> 8];
        self.0[3]
    }
}

impl SeedableRng<[u32; 4]> for XorShiftRng {
    fn from_seed(seed: [u32; 4]) -> XorShiftRng {
        assert!(seed != [0; 4], "XorShiftRng::from_seed called with an all zero seed.");
        XorShiftRng(seed)
    }
}

impl Rand for XorShiftRng {
    fn rand<R: Rng>(rng: &mut R) -> XorShiftRng {
        loop {
            let seed = [(); 4].map(|()| rng.next_u32());
            if seed != [0; 4] {
                return XorShiftRng(seed);
            }
        }
    }
}

/// Bernstein's ChaCha with 20 rounds.
#[derive(Copy, Clone)]
pub struct ChaChaRng {
    key: [u32; 8],
    /// Counts blocks.
    counter: u128,
    block: [u32; 16],
    used: usize,
}

impl ChaChaRng {
    /// A generator with a key of zeros.
    pub fn new_unseeded() -> ChaChaRng {
        ChaChaRng { key: [0; 8], counter: 0, block: [0; 16], used: 16 }
    }

    /// Goes to the start of the block with this number.
    pub fn set_counter(&mut self, counter_low: u64, counter_high: u64) {
        self.counter = (counter_high as u128) << 64 | counter_low as u128;
        self.used = 16;
    }

    fn next_block(&mut self) {
        let input: [u32; 16] = crate::array::from_fn(|index| match index {
            0..4 => [0x61707865, 0x3320646e, 0x79622d32, 0x6b206574][index],
            4..12 => self.key[index - 4],
            _ => (self.counter >> (32 * (index - 12))) as u32,
        });
        let mut words = input;
        for round in 0..20 {
            for column in 0..4 {
                // Even rounds mix the columns, and odd ones the diagonals.
                let [a, b, c, d] = [0, 1, 2, 3].map(|row| 4 * row + (column + row * (round % 2)) % 4);
                for (sum, addend, target, rotation) in [(a, b, d, 16), (c, d, b, 12), (a, b, d, 8), (c, d, b, 7)] {
                    words[sum] = words[sum].wrapping_add(words[addend]);
                    words[target] = (words[target] ^ words[sum]).rotate_left(rotation);
                }
            }
        }
        self.block = crate::array::from_fn(|index| words[index].wrapping_add(input[index]));
        self.counter = self.counter.wrapping_add(1);
        self.used = 0;
    }
}

impl Rng for ChaChaRng {
    fn next_u32(&mut self) -> u32 {
        if self.used == 16 {
            self.next_block();
        }
        self.used += 1;
        self.block[self.used - 1]
    }
}

impl SeedableRng<&[u32]> for ChaChaRng {
    fn from_seed(seed: &[u32]) -> ChaChaRng {
        ChaChaRng { key: crate::array::from_fn(|index| seed.get(index).copied().unwrap_or(0)), ..ChaChaRng::new_unseeded() }
    }
}

impl Rand for ChaChaRng {
    fn rand<R: Rng>(rng: &mut R) -> ChaChaRng {
        ChaChaRng { key: [(); 8].map(|()| rng.next_u32()), ..ChaChaRng::new_unseeded() }
    }
}

/// Takes its numbers from a stream, and panics if that ends.
pub struct ReaderRng<R>(R);

impl<R: Reader> ReaderRng<R> {
    pub fn new(r: R) -> ReaderRng<R> {
        ReaderRng(r)
    }
}

impl<R: Reader> Rng for ReaderRng<R> {
    fn next_u32(&mut self) -> u32 {
        u32::from_be(self.0.read_be_u32().unwrap())
    }

    fn next_u64(&mut self) -> u64 {
        u64::from_be(self.0.read_be_u64().unwrap())
    }

    fn fill_bytes(&mut self, dest: &mut [u8]) {
        self.0.read_at_least(dest.len(), dest).unwrap();
    }
}
