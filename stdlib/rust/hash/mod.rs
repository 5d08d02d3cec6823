//! Turning values into hash codes.

mod primitives;
mod sip;
mod state;

#[allow(deprecated)]
pub use self::sip::{DefaultHasher, SipHasher};
pub(crate) use self::state::TableHasher;
pub use self::state::{BuildHasherDefault, RandomState};

/// Types that can feed themselves to a `Hasher`. Equal values must feed the same data.
pub trait Hash {
    /// Feeds this value to `state`.
    fn hash<H: Hasher>(&self, state: &mut H);

    /// Feeds each value of a slice to `state`.
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        for item in data {
            item.hash(state);
        }
    }
}

macro_rules! write_integers {
    ($($unsigned_method:ident $unsigned:ident $signed_method:ident $signed:ident,)*) => {$(
        /// Feeds the number's bytes, in the machine's order.
        fn $unsigned_method(&mut self, i: $unsigned) {
            self.write(&i.to_ne_bytes())
        }

        /// Feeds the number's bytes, in the machine's order.
        fn $signed_method(&mut self, i: $signed) {
            self.$unsigned_method(i as $unsigned)
        }
    )*};
}

/// A hash function that takes its input piece by piece.
pub trait Hasher {
    /// The hash of everything written so far.
    fn finish(&self) -> u64;

    /// Feeds bytes.
    fn write(&mut self, bytes: &[u8]);

    write_integers! {
        write_u8 u8 write_i8 i8,
        write_u16 u16 write_i16 i16,
        write_u32 u32 write_i32 i32,
        write_u64 u64 write_i64 i64,
        write_u128 u128 write_i128 i128,
        write_usize usize write_isize isize,
    }
}

forward_hasher!(&mut T);

/// Makes hashers that all give the same hashes, one for each key of a map.
pub trait BuildHasher {
    /// The kind of hasher that it makes.
    type Hasher: Hasher;

    /// Makes a hasher.
    fn build_hasher(&self) -> Self::Hasher;

    /// The hash of one value.
    fn hash_one<T: Hash>(&self, x: T) -> u64
    where
        Self: Sized,
    {
        let mut hasher = self.build_hasher();
        x.hash(&mut hasher);
        hasher.finish()
    }
}
