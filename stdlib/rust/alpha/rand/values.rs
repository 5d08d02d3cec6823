//! Random values of the built-in types.

use super::{Rand, Rng};

/// A float that is greater than 0 and less than 1.
pub struct Open01<F>(pub F);

/// A float from 0 to 1, both included.
pub struct Closed01<F>(pub F);

macro_rules! random_values {
    ($($($type:ty),+ => |$rng:pat_param| $value:expr;)*) => {$($(
        impl Rand for $type {
            fn rand<R: Rng>($rng: &mut R) -> Self {
                $value
            }
        }
    )+)*};
}

random_values! {
    u8, u16, u32, i8, i16, i32 => |rng| rng.next_u32() as Self;
    u64, i64, usize, isize => |rng| rng.next_u64() as Self;
    f32 => |rng| rng.next_f32();
    f64 => |rng| rng.next_f64();
    bool => |rng| rng.next_u32() & 1 == 1;
    char => |rng| crate::iter::repeat_with(|| rng.next_u32() & 0x1f_ffff).find_map(char::from_u32).unwrap();
    () => |_| ();
    Open01<f32> => |rng| Open01(rng.next_f32() + f32::EPSILON / 8.0);
    Open01<f64> => |rng| Open01(rng.next_f64() + f64::EPSILON / 8.0);
    Closed01<f32> => |rng| Closed01(rng.next_f32() / (1.0 - f32::EPSILON / 2.0));
    Closed01<f64> => |rng| Closed01(rng.next_f64() / (1.0 - f64::EPSILON / 2.0));
}

impl<T: Rand> Rand for Option<T> {
    fn rand<R: Rng>(rng: &mut R) -> Option<T> {
        rng.gen::<bool>().then(|| rng.gen())
    }
}

macro_rules! random_tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: Rand, $($rest: Rand),*> Rand for ($first, $($rest,)*) {
            fn rand<R: Rng>(rng: &mut R) -> Self {
                ($first::rand(rng), $($rest::rand(rng),)*)
            }
        }

        random_tuples!($($rest)*);
    };
}

random_tuples!(A B C D E F G H I J K L);
