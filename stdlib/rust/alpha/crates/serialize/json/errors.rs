use crate::alpha::error::{Error, FromError};
use crate::alpha::old_io::IoErrorKind;
use crate::fmt;

macro_rules! error_codes {
    ($($name:ident => $text:literal,)*) => {
        /// What is wrong with some JSON.
        #[derive(Clone, Copy, PartialEq, Debug)]
        pub enum ErrorCode {
            $($name,)*
        }

        /// The code in words.
        pub fn error_str(error: ErrorCode) -> &'static str {
            match error {
                $(ErrorCode::$name => $text,)*
            }
        }
    };
}

error_codes! {
    InvalidSyntax => "invalid syntax",
    InvalidNumber => "invalid number",
    EOFWhileParsingObject => "EOF While parsing object",
    EOFWhileParsingArray => "EOF While parsing array",
    EOFWhileParsingValue => "EOF While parsing value",
    EOFWhileParsingString => "EOF While parsing string",
    KeyMustBeAString => "key must be a string",
    ExpectedColon => "expected `:`",
    TrailingCharacters => "trailing characters",
    TrailingComma => "trailing comma",
    InvalidEscape => "invalid escape",
    InvalidUnicodeCodePoint => "invalid Unicode code point",
    LoneLeadingSurrogateInHexEscape => "lone leading surrogate in hex escape",
    UnexpectedEndOfHexEscape => "unexpected end of hex escape",
    UnrecognizedHex => "invalid \\u{ esc}ape (unrecognized hex)",
    NotFourDigit => "invalid \\u{ esc}ape (not four digits)",
    NotUtf8 => "contents not utf-8",
}

impl fmt::Display for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(error_str(*self))
    }
}

/// Why JSON could not be parsed. A syntax error has a line and a column.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum ParserError {
    SyntaxError(ErrorCode, usize, usize),
    IoError(IoErrorKind, &'static str),
}

pub type BuilderError = ParserError;

/// Why JSON does not stand for a value of the type.
#[derive(Clone, PartialEq, Debug)]
pub enum DecoderError {
    ParseError(ParserError),
    ExpectedError(String, String),
    MissingFieldError(String),
    UnknownVariantError(String),
    ApplicationError(String),
}

/// Why a value could not be written as JSON.
#[derive(Clone, Copy, Debug)]
pub enum EncoderError {
    FmtError(fmt::Error),
    BadHashmapKey,
}

pub type EncodeResult = Result<(), EncoderError>;
pub type DecodeResult<T> = Result<T, DecoderError>;

impl FromError<fmt::Error> for EncoderError {
    fn from_error(error: fmt::Error) -> EncoderError {
        EncoderError::FmtError(error)
    }
}

macro_rules! errors {
    ($($type:ident $description:literal),*) => {$(
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(self, f)
            }
        }

        impl Error for $type {
            fn description(&self) -> &str {
                $description
            }
        }
    )*};
}

errors!(ParserError "failed to parse json", DecoderError "decoder error", EncoderError "encoder error");
