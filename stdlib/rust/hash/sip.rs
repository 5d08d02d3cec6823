//! SipHash, as Aumasson and Bernstein define it, with any numbers of rounds.

#![allow(deprecated)]

use super::Hasher;
use crate::intrinsics::sip_round;

#[derive(Clone, Debug)]
struct Sip<const PER_WORD: usize, const FINAL: usize> {
    state: [u64; 4],
    /// The bytes after the last whole word, the first of them lowest.
    tail: u64,
    length: usize,
}

impl<const PER_WORD: usize, const FINAL: usize> Sip<PER_WORD, FINAL> {
    const fn new(k0: u64, k1: u64) -> Self {
        let state =
            [k0 ^ 0x736f6d6570736575, k1 ^ 0x646f72616e646f6d, k0 ^ 0x6c7967656e657261, k1 ^ 0x7465646279746573];
        Sip { state, tail: 0, length: 0 }
    }

    fn compress(state: &mut [u64; 4], word: u64) {
        state[3] ^= word;
        for _ in 0..PER_WORD {
            sip_round(state);
        }
        state[0] ^= word;
    }

    /// Takes the lowest `size` bytes of `value`, whose other bytes are zero.
    fn absorb(&mut self, value: u64, size: usize) {
        let held = self.length % 8;
        self.length += size;
        self.tail |= value << (8 * held);
        if held + size >= 8 {
            Self::compress(&mut self.state, self.tail);
            self.tail = if held == 0 { 0 } else { value >> (64 - 8 * held) };
        }
    }

    fn write(&mut self, mut bytes: &[u8]) {
        while let Some((word, rest)) = bytes.split_first_chunk::<8>() {
            self.absorb(u64::from_le_bytes(*word), 8);
            bytes = rest;
        }
        let mut word = 0u64;
        for index in 0..bytes.len() {
            word |= (bytes[index] as u64) << (8 * index);
        }
        self.absorb(word, bytes.len());
    }

    fn finish(&self) -> u64 {
        let mut state = self.state;
        Self::compress(&mut state, self.tail | (self.length as u64) << 56);
        state[2] ^= 0xff;
        for _ in 0..FINAL {
            sip_round(&mut state);
        }
        state[0] ^ state[1] ^ state[2] ^ state[3]
    }
}

macro_rules! absorb_integers {
    ($($method:ident $type:ident),*) => {$(
        fn $method(&mut self, i: $type) {
            self.0.absorb(i.to_le() as u64, size_of::<$type>())
        }
    )*};
}

macro_rules! sip_hasher {
    ($name:ident) => {
        impl $name {
            /// A hasher with keys of zero, so that all of them agree.
            #[must_use]
            pub const fn new() -> $name {
                $name(Sip::new(0, 0))
            }
        }

        impl Default for $name {
            fn default() -> $name {
                $name::new()
            }
        }

        impl Hasher for $name {
            fn write(&mut self, bytes: &[u8]) {
                self.0.write(bytes)
            }

            absorb_integers!(write_u8 u8, write_u16 u16, write_u32 u32, write_u64 u64, write_usize usize);

            fn finish(&self) -> u64 {
                self.0.finish()
            }
        }
    };
}

/// The hasher that `RandomState` builds: SipHash-1-3.
#[derive(Clone, Debug)]
pub struct DefaultHasher(Sip<1, 3>);

impl DefaultHasher {
    pub(super) fn with_keys(key0: u64, key1: u64) -> DefaultHasher {
        DefaultHasher(Sip::new(key0, key1))
    }
}

/// SipHash-2-4.
#[deprecated(since = "1.13.0", note = "use `std::hash::DefaultHasher` instead")]
#[derive(Clone, Debug)]
pub struct SipHasher(Sip<2, 4>);

impl SipHasher {
    /// A hasher with the given keys.
    #[must_use]
    pub const fn new_with_keys(key0: u64, key1: u64) -> SipHasher {
        SipHasher(Sip::new(key0, key1))
    }
}

sip_hasher!(DefaultHasher);
sip_hasher!(SipHasher);
