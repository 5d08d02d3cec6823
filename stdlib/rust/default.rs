//! Starting values for types.

pub use crate::Default;

/// Types that have a natural starting value.
pub trait Default: Sized {
    /// The starting value.
    fn default() -> Self;
}

macro_rules! default_primitives {
    ($value:expr => $($t:ty)*) => {$(
        impl Default for $t {
            fn default() -> $t { $value }
        }
    )*};
}
default_primitives!(0 => i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
default_primitives!(0.0 => f32 f64);
default_primitives!(false => bool);
default_primitives!('\0' => char);
default_primitives!(() => ());
