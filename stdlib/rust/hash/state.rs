//! The library's own implementations of `BuildHasher`.

use super::{BuildHasher, DefaultHasher, Hasher};
use crate::marker::PhantomData;
use crate::sys::services::hash_state_bits;
use crate::{fmt, intrinsics};

/// The default hash state of a map: random keys, which differ from map to map and from run to run.
#[derive(Clone)]
pub struct RandomState {
    keys: [u32; 4],
}

/// The keys of the last `RandomState`; all zero before the first.
static mut LAST_KEYS: [u32; 4] = [0; 4];

impl RandomState {
    /// A state with new keys.
    #[must_use]
    pub fn new() -> RandomState {
        unsafe {
            if LAST_KEYS[1] == 0 {
                LAST_KEYS = [hash_state_bits(), hash_state_bits() | 1, hash_state_bits(), hash_state_bits()];
            }
            LAST_KEYS[0] += LAST_KEYS[1];
            RandomState { keys: LAST_KEYS }
        }
    }

    pub(crate) fn table_hasher(&self) -> TableHasher {
        TableHasher { state: self.keys[0] as i32, key: self.keys[2] as i32 }
    }
}

impl Default for RandomState {
    fn default() -> RandomState {
        RandomState::new()
    }
}

impl BuildHasher for RandomState {
    type Hasher = DefaultHasher;

    fn build_hasher(&self) -> DefaultHasher {
        let [a, b, c, d] = self.keys;
        DefaultHasher::with_keys((b as u64) << 32 | a as u64, (d as u64) << 32 | c as u64)
    }
}

opaque_debug!(RandomState);

/// What a table with a `RandomState` hashes with. No program can see these hashes, so they need not be SipHash's,
/// whose 64-bit arithmetic is slow in the walker. It is keyed, but it is not a defence against chosen keys.
#[derive(Clone, Copy)]
pub(crate) struct TableHasher {
    state: i32,
    key: i32,
}

impl TableHasher {
    const ODD_MULTIPLIER: i32 = 0x2c1b3c6d;

    fn mix(&mut self, word: i32) {
        let product = ((self.state ^ word) + self.key) * Self::ODD_MULTIPLIER;
        self.state = product ^ (product as u32 >> 15) as i32;
    }

    pub(crate) fn unfinished(&self) -> i32 {
        self.state
    }
}

impl Hasher for TableHasher {
    fn write(&mut self, bytes: &[u8]) {
        let mut next = bytes as *const [u8] as *const u8;
        let mut left = intrinsics::slice_len(bytes);
        unsafe {
            while left >= 4 {
                self.mix(intrinsics::transmute::<[u8; 4], i32>(*(next as *const [u8; 4])));
                next = intrinsics::offset(next, 4usize);
                left -= 4;
            }
            if left > 0 {
                // The first, middle and last byte cover all of the one to three that are left.
                let (middle, last) = (*intrinsics::offset(next, left / 2), *intrinsics::offset(next, left - 1));
                self.mix(*next as i32 | (middle as i32) << 8 | (last as i32) << 16 | (left as i32) << 24);
            }
        }
    }

    fn write_u8(&mut self, i: u8) {
        self.mix(i as i32)
    }

    fn write_u16(&mut self, i: u16) {
        self.mix(i as i32)
    }

    fn write_u32(&mut self, i: u32) {
        self.mix(i as i32)
    }

    fn write_i32(&mut self, i: i32) {
        self.mix(i)
    }

    fn write_u64(&mut self, i: u64) {
        self.mix(i as i32);
        self.mix((i >> 32) as i32)
    }

    fn write_i64(&mut self, i: i64) {
        self.mix(i as i32);
        self.mix((i >> 32) as i32)
    }

    fn write_usize(&mut self, i: usize) {
        self.write_u64(i as u64)
    }

    fn write_isize(&mut self, i: isize) {
        self.write_i64(i as i64)
    }

    fn finish(&self) -> u64 {
        self.state as u32 as u64
    }
}

/// Builds any hasher that has a `Default`.
pub struct BuildHasherDefault<H>(PhantomData<fn() -> H>);

impl<H> BuildHasherDefault<H> {
    /// The one value of this type.
    pub const fn new() -> BuildHasherDefault<H> {
        BuildHasherDefault(PhantomData)
    }
}

impl<H: Default + Hasher> BuildHasher for BuildHasherDefault<H> {
    type Hasher = H;

    fn build_hasher(&self) -> H {
        H::default()
    }
}

impl<H> Clone for BuildHasherDefault<H> {
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl<H> Default for BuildHasherDefault<H> {
    fn default() -> Self {
        Self::new()
    }
}

impl<H> PartialEq for BuildHasherDefault<H> {
    fn eq(&self, _other: &Self) -> bool {
        true
    }
}

impl<H> Eq for BuildHasherDefault<H> {}

impl<H> fmt::Debug for BuildHasherDefault<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("BuildHasherDefault")
    }
}
