//! JSON: as a tree, and as an encoding of any `Encodable` type.

mod decoder;
mod encoder;
mod errors;
mod events;
mod parser;
mod value;

pub use self::decoder::Decoder;
pub use self::encoder::{as_json, as_pretty_json, AsJson, AsPrettyJson, Encoder, PrettyEncoder};
pub use self::errors::{error_str, BuilderError, DecodeResult, DecoderError, EncodeResult, EncoderError, ErrorCode, ParserError};
pub use self::events::{JsonEvent, Parser, Stack, StackElement};
pub use self::parser::Builder;
pub use self::value::{Array, Json, Object, PrettyJson, ToJson};

use super::{Decodable, Encodable};
use crate::alpha::old_io::Reader;

/// The JSON of a value, on one line.
pub fn encode<T: Encodable>(object: &T) -> Result<String, EncoderError> {
    let mut text = String::new();
    object.encode(&mut Encoder::new(&mut text))?;
    Ok(text)
}

/// The value that some JSON stands for.
pub fn decode<T: Decodable>(s: &str) -> DecodeResult<T> {
    T::decode(&mut Decoder::new(from_str(s).map_err(DecoderError::ParseError)?))
}

/// Parses JSON.
pub fn from_str(s: &str) -> Result<Json, BuilderError> {
    Builder::new(s.chars()).build()
}

/// Parses all that is left in a reader as JSON.
pub fn from_reader(rdr: &mut dyn Reader) -> Result<Json, BuilderError> {
    let bytes = rdr.read_to_end().map_err(|error| ParserError::IoError(error.kind, error.desc))?;
    from_str(crate::str::from_utf8(&bytes).map_err(|_| ParserError::SyntaxError(ErrorCode::NotUtf8, 0, 0))?)
}
