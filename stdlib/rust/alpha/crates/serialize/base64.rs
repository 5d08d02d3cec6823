//! Bytes as text, in the base 64 of RFC 4648.

pub use self::CharacterSet::*;
pub use self::FromBase64Error::*;

use crate::alpha::error::Error;
use crate::fmt;

/// Which two characters follow the letters and the digits.
#[derive(Copy, Clone)]
pub enum CharacterSet {
    Standard,
    UrlSafe,
}

/// How lines end.
#[derive(Copy, Clone)]
pub enum Newline {
    LF,
    CRLF,
}

/// How to write base 64.
#[derive(Copy, Clone)]
pub struct Config {
    pub char_set: CharacterSet,
    pub newline: Newline,
    pub pad: bool,
    pub line_length: Option<usize>,
}

pub static STANDARD: Config = Config { char_set: Standard, newline: Newline::CRLF, pad: true, line_length: None };
pub static URL_SAFE: Config = Config { char_set: UrlSafe, newline: Newline::CRLF, pad: false, line_length: None };
pub static MIME: Config = Config { char_set: Standard, newline: Newline::CRLF, pad: true, line_length: Some(76) };

const COMMON_DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

fn encode(bytes: &[u8], config: Config) -> String {
    let digits = [COMMON_DIGITS, if matches!(config.char_set, Standard) { b"+/" } else { b"-_" }].concat();
    let (mut text, mut column) = (String::new(), 0);
    for group in bytes.chunks(3) {
        if config.line_length.is_some_and(|length| column >= length) {
            text.push_str(if matches!(config.newline, Newline::LF) { "\n" } else { "\r\n" });
            column = 0;
        }
        let bits = (0..3).fold(0, |bits, index| bits << 8 | group.get(index).map_or(0, |&byte| byte as usize));
        for index in 0..4 {
            if index <= group.len() {
                text.push(digits[bits >> (18 - 6 * index) & 63] as char);
            } else if config.pad {
                text.push('=');
            }
        }
        column += 4;
    }
    text
}

fn decode(text: &[u8]) -> Result<Vec<u8>, FromBase64Error> {
    let (mut bytes, mut bits, mut held, mut padded) = (Vec::new(), 0usize, 0, false);
    for (at, &character) in text.iter().enumerate() {
        let value = match character {
            b'\r' | b'\n' => continue,
            b'=' => {
                padded = true;
                continue;
            }
            b'+' | b'-' => Some(62),
            b'/' | b'_' => Some(63),
            _ => COMMON_DIGITS.iter().position(|&digit| digit == character),
        };
        bits = bits << 6 | value.filter(|_| !padded).ok_or(InvalidBase64Byte(character, at))?;
        held += 6;
        if held >= 8 {
            held -= 8;
            bytes.push((bits >> held) as u8);
        }
    }
    if held == 6 {
        return Err(InvalidBase64Length);
    }
    Ok(bytes)
}

extension_trait! {
    /// Bytes as base 64.
    ToBase64 for [u8] {
        fn to_base64(&self, config: Config) -> String { encode(self, config) }
    }
}

extension_trait! {
    /// Base 64 as bytes. Both character sets are read, and line ends are skipped.
    FromBase64 for [u8] {
        fn from_base64(&self) -> Result<Vec<u8>, FromBase64Error> { decode(self) }
    }
}

impl FromBase64 for str {
    fn from_base64(&self) -> Result<Vec<u8>, FromBase64Error> {
        decode(self.as_bytes())
    }
}

/// Why text is not base 64.
#[derive(Copy, Clone, Debug)]
pub enum FromBase64Error {
    InvalidBase64Byte(u8, usize),
    InvalidBase64Length,
}

impl fmt::Display for FromBase64Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            InvalidBase64Byte(byte, at) => write!(f, "Invalid character '{byte}' at position {at}"),
            InvalidBase64Length => f.write_str("Invalid length"),
        }
    }
}

impl Error for FromBase64Error {
    fn description(&self) -> &str {
        match self {
            InvalidBase64Byte(..) => "invalid character",
            InvalidBase64Length => "invalid length",
        }
    }
}
