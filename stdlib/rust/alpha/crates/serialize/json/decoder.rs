//! From a tree to any `Decodable` value.

use super::DecoderError::{self, *};
use super::{Array, DecodeResult, Json, Object};
use crate::alpha::crates::serialize;
use crate::str::FromStr;

/// Reads values out of a `Json`.
pub struct Decoder {
    /// What is still to be read, the next last.
    pending: Vec<Json>,
}

fn expected<T>(what: &str, found: Json) -> DecodeResult<T> {
    Err(ExpectedError(what.to_string(), found.to_string()))
}

/// A number may be written as a string, as the keys of maps are.
fn from_text<T: FromStr>(text: String) -> DecodeResult<T> {
    text.parse().map_err(|_| ExpectedError("Number".to_string(), text))
}

macro_rules! take_as {
    ($decoder:expr, $variant:ident) => {
        match $decoder.take() {
            Json::$variant(value) => Ok(value),
            other => expected(stringify!($variant), other),
        }
    };
}

impl Decoder {
    pub fn new(json: Json) -> Decoder {
        Decoder { pending: vec![json] }
    }

    fn take(&mut self) -> Json {
        self.pending.pop().unwrap_or(Json::Null)
    }

    fn integer<T: TryFrom<i64> + TryFrom<u64> + FromStr>(&mut self) -> DecodeResult<T> {
        match self.take() {
            Json::I64(n) => T::try_from(n).or_else(|_| expected("Number", Json::I64(n))),
            Json::U64(n) => T::try_from(n).or_else(|_| expected("Number", Json::U64(n))),
            Json::F64(n) => Err(ExpectedError("Integer".to_string(), n.to_string())),
            Json::String(text) => from_text(text),
            other => expected("Number", other),
        }
    }

    fn spread(&mut self, elements: Array) -> usize {
        let len = elements.len();
        self.pending.extend(elements.into_iter().rev());
        len
    }

    fn sequence(&mut self) -> DecodeResult<usize> {
        let elements = take_as!(self, Array)?;
        Ok(self.spread(elements))
    }

    fn tuple(&mut self, len: usize) -> DecodeResult<&mut Self> {
        match self.sequence()? {
            found if found == len => Ok(self),
            found => Err(ExpectedError(format!("Tuple{len}"), format!("Tuple{found}"))),
        }
    }

    fn map(&mut self) -> DecodeResult<usize> {
        let object: Object = take_as!(self, Object)?;
        Ok(self.spread(object.into_iter().flat_map(|(key, value)| [Json::String(key), value]).collect()) / 2)
    }

    fn variant(&mut self, names: &[&str]) -> DecodeResult<usize> {
        let name = match self.take() {
            Json::String(name) => name,
            Json::Object(mut object) => {
                self.pending.push(object.remove("variant").ok_or(MissingFieldError("variant".to_string()))?);
                let name = take_as!(self, String)?;
                self.pending.push(object.remove("fields").ok_or(MissingFieldError("fields".to_string()))?);
                self.sequence()?;
                name
            }
            other => return expected("String or Object", other),
        };
        names.iter().position(|known| *known == name).ok_or(UnknownVariantError(name))
    }

    /// A field that is missing reads as `null`, which suits an `Option`.
    fn field<T>(&mut self, name: &str, read: impl FnOnce(&mut Self) -> DecodeResult<T>) -> DecodeResult<T> {
        let mut object: Object = take_as!(self, Object)?;
        let is_missing = !object.contains_key(name);
        self.pending.push(object.remove(name).unwrap_or(Json::Null));
        let value = read(self).map_err(|error| if is_missing { MissingFieldError(name.to_string()) } else { error })?;
        self.pending.push(Json::Object(object));
        Ok(value)
    }

    fn is_present(&mut self) -> DecodeResult<bool> {
        Ok(self.pending.pop_if(|next| next.is_null()).is_none())
    }
}

macro_rules! integers {
    ($($method:ident $type:ty),*) => {$(
        fn $method(&mut self) -> DecodeResult<$type> {
            self.integer()
        }
    )*};
}

macro_rules! nested {
    ($this:ident, $f:ident: $($method:ident($($parameter:tt: $type:ty),*) $function:ident($($told:ty)?) => $body:expr;)*) => {$(
        #[allow(unused_mut)]
        fn $method<T, F>(&mut self, $($parameter: $type,)* mut $f: F) -> DecodeResult<T>
        where
            F: $function(&mut Self $(, $told)?) -> DecodeResult<T>,
        {
            let $this = self;
            $body
        }
    )*};
}

impl serialize::Decoder for Decoder {
    type Error = DecoderError;

    integers!(read_uint usize, read_u64 u64, read_u32 u32, read_u16 u16, read_u8 u8);
    integers!(read_int isize, read_i64 i64, read_i32 i32, read_i16 i16, read_i8 i8);

    fn read_nil(&mut self) -> DecodeResult<()> {
        let json = self.take();
        json.as_null().map_or_else(|| expected("Null", json), Ok)
    }

    fn read_bool(&mut self) -> DecodeResult<bool> {
        take_as!(self, Boolean)
    }

    fn read_f64(&mut self) -> DecodeResult<f64> {
        match self.take() {
            Json::String(text) => from_text(text),
            Json::Null => Ok(f64::NAN),
            other => other.as_f64().map_or_else(|| expected("Number", other), Ok),
        }
    }

    fn read_f32(&mut self) -> DecodeResult<f32> {
        Ok(self.read_f64()? as f32)
    }

    fn read_char(&mut self) -> DecodeResult<char> {
        let text = self.read_str()?;
        text.parse().map_err(|_| ExpectedError("single character string".to_string(), text))
    }

    fn read_str(&mut self) -> DecodeResult<String> {
        take_as!(self, String)
    }

    nested! { this, f:
        read_enum(_: &str) FnOnce() => f(this);
        read_enum_variant(names: &[&str]) FnMut(usize) => this.variant(names).and_then(|index| f(this, index));
        read_enum_variant_arg(_: usize) FnOnce() => f(this);
        read_enum_struct_variant(names: &[&str]) FnMut(usize) => this.read_enum_variant(names, f);
        read_enum_struct_variant_field(_: &str, _: usize) FnOnce() => f(this);
        read_struct(_: &str, _: usize) FnOnce() => f(this).inspect(|_| drop(this.take()));
        read_struct_field(name: &str, _: usize) FnOnce() => this.field(name, f);
        read_tuple(len: usize) FnOnce() => f(this.tuple(len)?);
        read_tuple_arg(_: usize) FnOnce() => f(this);
        read_tuple_struct(_: &str, len: usize) FnOnce() => f(this.tuple(len)?);
        read_tuple_struct_arg(_: usize) FnOnce() => f(this);
        read_option() FnMut(bool) => this.is_present().and_then(|present| f(this, present));
        read_seq() FnOnce(usize) => this.sequence().and_then(|len| f(this, len));
        read_seq_elt(_: usize) FnOnce() => f(this);
        read_map() FnOnce(usize) => this.map().and_then(|len| f(this, len));
        read_map_elt_key(_: usize) FnOnce() => f(this);
        read_map_elt_val(_: usize) FnOnce() => f(this);
    }

    fn error(&mut self, err: &str) -> DecoderError {
        ApplicationError(err.to_string())
    }
}
