//! Encoding values in any format, and decoding them again.

pub mod base64;
pub mod hex;
pub mod json;
mod values;

/// Types that can write themselves to any `Encoder`.
pub trait Encodable {
    fn encode<S: Encoder>(&self, s: &mut S) -> Result<(), S::Error>;
}

/// Types that can read themselves from any `Decoder`.
pub trait Decodable: Sized {
    fn decode<D: Decoder>(d: &mut D) -> Result<Self, D::Error>;
}

macro_rules! emit_scalars {
    ($($method:ident $type:ty),*) => {
        $(fn $method(&mut self, v: $type) -> Result<(), Self::Error>;)*
    };
}

macro_rules! emit_nested {
    ($($method:ident($($parameter:ident: $type:ty),*);)*) => {$(
        fn $method<F>(&mut self, $($parameter: $type,)* f: F) -> Result<(), Self::Error>
        where
            F: FnOnce(&mut Self) -> Result<(), Self::Error>;
    )*};
}

/// Writes values in some format. A method that takes a function calls it to write what is inside.
pub trait Encoder {
    type Error;

    fn emit_nil(&mut self) -> Result<(), Self::Error>;
    fn emit_option_none(&mut self) -> Result<(), Self::Error>;

    emit_scalars!(emit_uint usize, emit_u64 u64, emit_u32 u32, emit_u16 u16, emit_u8 u8);
    emit_scalars!(emit_int isize, emit_i64 i64, emit_i32 i32, emit_i16 i16, emit_i8 i8);
    emit_scalars!(emit_bool bool, emit_f64 f64, emit_f32 f32, emit_char char, emit_str &str);

    emit_nested! {
        emit_enum(name: &str);
        emit_enum_variant(name: &str, index: usize, len: usize);
        emit_enum_variant_arg(index: usize);
        emit_enum_struct_variant(name: &str, index: usize, len: usize);
        emit_enum_struct_variant_field(name: &str, index: usize);
        emit_struct(name: &str, len: usize);
        emit_struct_field(name: &str, index: usize);
        emit_tuple(len: usize);
        emit_tuple_arg(index: usize);
        emit_tuple_struct(name: &str, len: usize);
        emit_tuple_struct_arg(index: usize);
        emit_option();
        emit_option_some();
        emit_seq(len: usize);
        emit_seq_elt(index: usize);
        emit_map(len: usize);
        emit_map_elt_key(index: usize);
        emit_map_elt_val(index: usize);
    }
}

macro_rules! read_scalars {
    ($($method:ident $type:ty),*) => {
        $(fn $method(&mut self) -> Result<$type, Self::Error>;)*
    };
}

macro_rules! read_nested {
    ($($method:ident($($parameter:ident: $type:ty),*) $function:ident($($told:ty)?);)*) => {$(
        fn $method<T, F>(&mut self, $($parameter: $type,)* f: F) -> Result<T, Self::Error>
        where
            F: $function(&mut Self $(, $told)?) -> Result<T, Self::Error>;
    )*};
}

/// Reads values in some format. A method that takes a function calls it to read what is inside.
pub trait Decoder {
    type Error;

    read_scalars!(read_uint usize, read_u64 u64, read_u32 u32, read_u16 u16, read_u8 u8);
    read_scalars!(read_int isize, read_i64 i64, read_i32 i32, read_i16 i16, read_i8 i8);
    read_scalars!(read_nil (), read_bool bool, read_f64 f64, read_f32 f32, read_char char, read_str String);

    read_nested! {
        read_enum(name: &str) FnOnce();
        read_enum_variant(names: &[&str]) FnMut(usize);
        read_enum_variant_arg(index: usize) FnOnce();
        read_enum_struct_variant(names: &[&str]) FnMut(usize);
        read_enum_struct_variant_field(name: &str, index: usize) FnOnce();
        read_struct(name: &str, len: usize) FnOnce();
        read_struct_field(name: &str, index: usize) FnOnce();
        read_tuple(len: usize) FnOnce();
        read_tuple_arg(index: usize) FnOnce();
        read_tuple_struct(name: &str, len: usize) FnOnce();
        read_tuple_struct_arg(index: usize) FnOnce();
        read_option() FnMut(bool);
        read_seq() FnOnce(usize);
        read_seq_elt(index: usize) FnOnce();
        read_map() FnOnce(usize);
        read_map_elt_key(index: usize) FnOnce();
        read_map_elt_val(index: usize) FnOnce();
    }

    /// An error with the program's own message.
    fn error(&mut self, err: &str) -> Self::Error;
}
