//! From text to a tree.

use super::ErrorCode::{self, *};
use super::{BuilderError, Json, Object, ParserError};
use crate::iter::Peekable;

pub(super) type Parsed<T> = Result<T, ErrorCode>;

/// Parses the characters that an iterator gives.
pub struct Builder<T: Iterator<Item = char>> {
    input: Peekable<T>,
    line: usize,
    column: usize,
}

impl<T: Iterator<Item = char>> Builder<T> {
    pub fn new(src: T) -> Builder<T> {
        Builder { input: src.peekable(), line: 1, column: 1 }
    }

    /// The one value that the input holds.
    pub fn build(&mut self) -> Result<Json, BuilderError> {
        let json = self.value().and_then(|json| self.next_token().map_or(Ok(json), |_| Err(TrailingCharacters)));
        json.map_err(|code| self.error(code))
    }

    pub(super) fn error(&self, code: ErrorCode) -> ParserError {
        ParserError::SyntaxError(code, self.line, self.column)
    }

    fn take_if(&mut self, wanted: impl FnOnce(&char) -> bool) -> Option<char> {
        let taken = self.input.next_if(wanted)?;
        (self.line, self.column) = if taken == '\n' { (self.line + 1, 1) } else { (self.line, self.column + 1) };
        Some(taken)
    }

    pub(super) fn take(&mut self, wanted: char) -> bool {
        self.take_if(|&c| c == wanted).is_some()
    }

    /// Skips white space, and looks at what follows.
    pub(super) fn next_token(&mut self) -> Option<char> {
        while self.take_if(|c| matches!(c, ' ' | '\n' | '\t' | '\r')).is_some() {}
        self.input.peek().copied()
    }

    pub(super) fn value(&mut self) -> Parsed<Json> {
        match self.next_token().ok_or(EOFWhileParsingValue)? {
            'n' => self.word("null", Json::Null),
            't' => self.word("true", Json::Boolean(true)),
            'f' => self.word("false", Json::Boolean(false)),
            '0'..='9' | '-' => self.number(),
            '"' => self.string().map(Json::String),
            '[' => self.list('[', ']', EOFWhileParsingArray, Self::value).map(Json::Array),
            '{' => self.list('{', '}', EOFWhileParsingObject, Self::member).map(|members| Json::Object(Object::from_iter(members))),
            _ => Err(InvalidSyntax),
        }
    }

    fn word(&mut self, word: &str, value: Json) -> Parsed<Json> {
        word.chars().all(|c| self.take(c)).then_some(value).ok_or(InvalidSyntax)
    }

    fn list<I>(&mut self, open: char, close: char, cut_short: ErrorCode, item: fn(&mut Self) -> Parsed<I>) -> Parsed<Vec<I>> {
        let mut items = Vec::new();
        self.take(open);
        self.next_token();
        while !self.take(close) {
            if !items.is_empty() && !self.take(',') {
                return Err(InvalidSyntax);
            }
            items.push(item(self)?);
            self.next_token().ok_or(cut_short)?;
        }
        Ok(items)
    }

    fn member(&mut self) -> Parsed<(String, Json)> {
        Ok((self.key()?, self.value()?))
    }

    /// With the colon after it.
    pub(super) fn key(&mut self) -> Parsed<String> {
        let key = match self.next_token().ok_or(EOFWhileParsingObject)? {
            '"' => self.string()?,
            '}' => return Err(TrailingComma),
            _ => return Err(KeyMustBeAString),
        };
        self.next_token().ok_or(EOFWhileParsingObject)?;
        if !self.take(':') {
            return Err(ExpectedColon);
        }
        Ok(key)
    }

    /// One of `signs` if it is there, then at least one digit.
    fn digits(&mut self, signs: &str) -> Parsed<String> {
        let sign = self.take_if(|&c| signs.contains(c));
        let digits: String = crate::iter::from_fn(|| self.take_if(char::is_ascii_digit)).collect();
        if digits.is_empty() {
            return Err(InvalidNumber);
        }
        Ok(sign.into_iter().chain(digits.chars()).collect())
    }

    fn number(&mut self) -> Parsed<Json> {
        let mut text = self.digits("-")?;
        if matches!(text.trim_start_matches('-').as_bytes(), [b'0', _, ..]) {
            return Err(InvalidNumber);
        }
        let integer_len = text.len();
        if self.take('.') {
            text = format!("{text}.{}", self.digits("")?);
        }
        if self.take('e') || self.take('E') {
            text = format!("{text}e{}", self.digits("+-")?);
        }
        let number = match (text.len() > integer_len, text.starts_with('-')) {
            (true, _) => text.replace('+', "").parse().ok().map(Json::F64),
            (false, true) => text.parse().ok().map(Json::I64),
            (false, false) => text.parse().ok().map(Json::U64),
        };
        number.ok_or(InvalidNumber)
    }

    fn string(&mut self) -> Parsed<String> {
        let mut text = String::new();
        self.take('"');
        loop {
            match self.take_if(|_| true).ok_or(EOFWhileParsingString)? {
                '"' => return Ok(text),
                '\\' => text.push(self.escape()?),
                c => text.push(c),
            }
        }
    }

    fn escape(&mut self) -> Parsed<char> {
        self.input.peek().ok_or(EOFWhileParsingString)?;
        Ok(match self.take_if(|&c| "\"\\/bfnrtu".contains(c)).ok_or(InvalidEscape)? {
            'b' => '\x08',
            'f' => '\x0c',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'u' => {
                let mut units = vec![self.code_unit()?];
                if (0xd800..0xdc00).contains(&units[0]) {
                    if !self.take('\\') || !self.take('u') {
                        return Err(UnexpectedEndOfHexEscape);
                    }
                    units.push(self.code_unit()?);
                }
                char::decode_utf16(units).next().and_then(Result::ok).ok_or(LoneLeadingSurrogateInHexEscape)?
            }
            itself => itself,
        })
    }

    fn code_unit(&mut self) -> Parsed<u16> {
        (0..4).try_fold(0, |unit, _| {
            let digit = self.take_if(char::is_ascii_hexdigit).and_then(|c| c.to_digit(16)).ok_or(InvalidEscape)?;
            Ok(unit << 4 | digit as u16)
        })
    }
}
