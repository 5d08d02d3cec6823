//! The modules `std::i32` and so on, which hold the limits that are now also constants of the types.

macro_rules! limits {
    ($($t:ident)*) => {$(
        /// The limits of the integer type of this name.
        pub mod $t {
            /// The least value of the type.
            pub const MIN: crate::primitive::$t = crate::primitive::$t::MIN;
            /// The greatest value of the type.
            pub const MAX: crate::primitive::$t = crate::primitive::$t::MAX;
        }
    )*};
}
limits!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
