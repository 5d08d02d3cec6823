//! Bytes as hexadecimal digits.

pub use self::FromHexError::*;

use crate::alpha::error::Error;
use crate::fmt;

extension_trait! {
    /// Bytes as digits.
    ToHex for [u8] {
        /// Two digits in lower case for each byte.
        fn to_hex(&self) -> String {
            self.iter().map(|byte| format!("{byte:02x}")).collect()
        }
    }
}

extension_trait! {
    /// Digits as bytes.
    FromHex for str {
        /// One byte for each two digits; white space is skipped.
        fn from_hex(&self) -> Result<Vec<u8>, FromHexError> {
            let digit = |(at, c): (usize, char)| c.to_digit(16).ok_or(InvalidHexCharacter(c, at));
            let digits: Vec<u32> = self.char_indices().filter(|(_, c)| !" \r\n\t".contains(*c)).map(digit).collect::<Result<_, _>>()?;
            digits.chunks(2).map(|pair| Ok((pair[0] << 4 | pair.get(1).ok_or(InvalidHexLength)?) as u8)).collect()
        }
    }
}

/// Why text is not hexadecimal.
#[derive(Copy, Clone, Debug)]
pub enum FromHexError {
    InvalidHexCharacter(char, usize),
    InvalidHexLength,
}

impl fmt::Display for FromHexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            InvalidHexCharacter(c, at) => write!(f, "Invalid character '{c}' at position {at}"),
            InvalidHexLength => f.write_str("Invalid input length"),
        }
    }
}

impl Error for FromHexError {
    fn description(&self) -> &str {
        match self {
            InvalidHexCharacter(..) => "invalid character",
            InvalidHexLength => "invalid length",
        }
    }
}
