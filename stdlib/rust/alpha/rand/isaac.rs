//! Bob Jenkins's ISAAC, in both widths.

use super::{Rand, Rng, SeedableRng};

const WORDS: usize = 256;

macro_rules! isaac {
    ($name:ident, $word:ident, golden $golden:literal, scramble $scramble:expr, stir $stir:expr) => {
        #[doc = concat!("ISAAC with words of `", stringify!($word), "`.")]
        #[derive(Copy, Clone)]
        pub struct $name {
            memory: [$word; WORDS],
            results: [$word; WORDS],
            /// Results are given from the last to the first.
            unread: usize,
            accumulator: $word,
            last_result: $word,
            rounds: $word,
        }

        impl $name {
            /// A generator with a fixed seed.
            pub fn new_unseeded() -> $name {
                $name::after_passes(&[], 1)
            }

            /// Each pass scrambles the memory, which starts as the seed, into itself.
            fn after_passes(seed: &[$word], passes: usize) -> $name {
                let scramble: fn(&mut [$word; 8], usize) = $scramble;
                let mut memory: [$word; WORDS] = crate::array::from_fn(|index| seed.get(index).copied().unwrap_or(0));
                let mut state: [$word; 8] = [$golden; 8];
                (0..4 * 8).for_each(|step| scramble(&mut state, step % 8));
                for _ in 0..passes {
                    for chunk in memory.chunks_mut(8) {
                        (0..8).for_each(|index| state[index] += chunk[index]);
                        (0..8).for_each(|step| scramble(&mut state, step));
                        chunk.copy_from_slice(&state);
                    }
                }
                $name { memory, results: [0; WORDS], unread: 0, accumulator: 0, last_result: 0, rounds: 0 }
            }

            fn next_word(&mut self) -> $word {
                if self.unread == 0 {
                    self.refill();
                }
                self.unread -= 1;
                self.results[self.unread]
            }

            fn refill(&mut self) {
                let stir: fn($word, usize) -> $word = $stir;
                let slot = |word: $word| word as usize / size_of::<$word>() % WORDS;
                self.rounds += 1;
                self.last_result += self.rounds;
                for index in 0..WORDS {
                    let old = self.memory[index];
                    self.accumulator = stir(self.accumulator, index % 4) + self.memory[(index + WORDS / 2) % WORDS];
                    self.memory[index] = self.memory[slot(old)] + self.accumulator + self.last_result;
                    self.last_result = self.memory[slot(self.memory[index] >> 8)] + old;
                    self.results[index] = self.last_result;
                }
                self.unread = WORDS;
            }
        }

        impl SeedableRng<&[$word]> for $name {
            fn from_seed(seed: &[$word]) -> $name {
                $name::after_passes(seed, 2)
            }
        }

        impl Rand for $name {
            fn rand<R: Rng>(rng: &mut R) -> $name {
                $name::after_passes(&rng.gen_iter().take(WORDS).collect::<Vec<$word>>(), 2)
            }
        }
    };
}

isaac! {
    IsaacRng, u32,
    golden 0x9e3779b9,
    scramble |state, step| {
        let (next, shift) = (state[(step + 1) % 8], [11, 2, 8, 16, 10, 4, 8, 9][step]);
        state[step] ^= if step % 2 == 0 { next << shift } else { next >> shift };
        state[(step + 3) % 8] += state[step];
        state[(step + 1) % 8] += state[(step + 2) % 8];
    },
    stir |word, step| word ^ [word << 13, word >> 6, word << 2, word >> 16][step]
}

isaac! {
    Isaac64Rng, u64,
    golden 0x9e3779b97f4a7c13,
    scramble |state, step| {
        let (previous, shift) = (state[(step + 7) % 8], [9, 9, 23, 15, 14, 20, 17, 14][step]);
        state[step] -= state[(step + 4) % 8];
        state[(step + 5) % 8] ^= if step % 2 == 0 { previous >> shift } else { previous << shift };
        state[(step + 7) % 8] += state[step];
    },
    stir |word, step| word ^ [!(word << 21), word >> 5, word << 12, word >> 33][step]
}

impl Rng for IsaacRng {
    fn next_u32(&mut self) -> u32 {
        self.next_word()
    }
}

impl Rng for Isaac64Rng {
    fn next_u32(&mut self) -> u32 {
        self.next_word() as u32
    }

    fn next_u64(&mut self) -> u64 {
        self.next_word()
    }
}
