//! ASCII letters in text and bytes.

/// Case and range tests that treat only ASCII letters as letters.
#[unstable(feature = "std_misc")]
pub trait AsciiExt<T = Self> {
    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> T;
    fn to_ascii_lowercase(&self) -> T;
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
}

macro_rules! ascii_ext {
    ($($t:ty => $owned:ty),*) => {$(
        impl AsciiExt<$owned> for $t {
            fn is_ascii(&self) -> bool { <$t>::is_ascii(self) }
            fn to_ascii_uppercase(&self) -> $owned { <$t>::to_ascii_uppercase(self) }
            fn to_ascii_lowercase(&self) -> $owned { <$t>::to_ascii_lowercase(self) }
            fn eq_ignore_ascii_case(&self, other: &Self) -> bool { <$t>::eq_ignore_ascii_case(self, other) }
        }
    )*};
}
ascii_ext!(str => String, [u8] => Vec<u8>, u8 => u8, char => char);

/// Changes of case that reuse the buffer.
#[unstable(feature = "std_misc")]
pub trait OwnedAsciiExt {
    fn into_ascii_uppercase(self) -> Self;
    fn into_ascii_lowercase(self) -> Self;
}

macro_rules! owned_ascii_ext {
    ($($t:ty),*) => {$(
        impl OwnedAsciiExt for $t {
            fn into_ascii_uppercase(mut self) -> Self { self.make_ascii_uppercase(); self }
            fn into_ascii_lowercase(mut self) -> Self { self.make_ascii_lowercase(); self }
        }
    )*};
}
owned_ascii_ext!(String, Vec<u8>);

/// Calls `f` with each byte of the escaped form of `c`.
#[unstable(feature = "std_misc")]
pub fn escape_default<F: FnMut(u8)>(c: u8, f: F) {
    crate::ascii::escape_default(c).for_each(f)
}
