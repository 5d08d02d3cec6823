//! From text to a stream of events, with no tree.

use super::parser::{Builder, Parsed};
use super::ErrorCode::*;
use super::{Json, ParserError};

/// What a `Parser` has just read.
#[derive(Clone, PartialEq, Debug)]
pub enum JsonEvent {
    ObjectStart,
    ObjectEnd,
    ArrayStart,
    ArrayEnd,
    BooleanValue(bool),
    I64Value(i64),
    U64Value(u64),
    F64Value(f64),
    StringValue(String),
    NullValue,
    Error(ParserError),
}

/// One step on the way from the root to a value.
#[derive(Clone, PartialEq, Debug)]
pub enum StackElement<'l> {
    Index(u32),
    Key(&'l str),
}

enum Step {
    Index(u32),
    Key(String),
}

/// The way from the root to the value that a `Parser` is at.
pub struct Stack(Vec<Step>);

impl Stack {
    pub fn new() -> Stack {
        Stack(Vec::new())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The step at this depth, counted from the root.
    pub fn get(&self, depth: usize) -> StackElement<'_> {
        match &self.0[depth] {
            Step::Index(index) => StackElement::Index(*index),
            Step::Key(key) => StackElement::Key(key),
        }
    }

    pub fn top(&self) -> Option<StackElement<'_>> {
        Some(self.get(self.len().checked_sub(1)?))
    }

    pub fn is_equal_to(&self, steps: &[StackElement<'_>]) -> bool {
        self.len() == steps.len() && self.starts_with(steps)
    }

    pub fn starts_with(&self, steps: &[StackElement<'_>]) -> bool {
        steps.len() <= self.len() && self.matches_at(0, steps)
    }

    pub fn ends_with(&self, steps: &[StackElement<'_>]) -> bool {
        steps.len() <= self.len() && self.matches_at(self.len() - steps.len(), steps)
    }

    fn matches_at(&self, depth: usize, steps: &[StackElement<'_>]) -> bool {
        steps.iter().enumerate().all(|(offset, step)| self.get(depth + offset) == *step)
    }
}

#[derive(Clone, Copy)]
enum Position {
    Start,
    InNewArray,
    InNewObject,
    AfterValue,
    Finished,
}

/// Gives the events of the JSON in an iterator of characters, and ends after an error.
pub struct Parser<T: Iterator<Item = char>> {
    text: Builder<T>,
    stack: Stack,
    position: Position,
}

impl<T: Iterator<Item = char>> Parser<T> {
    pub fn new(source: T) -> Parser<T> {
        Parser { text: Builder::new(source), stack: Stack::new(), position: Position::Start }
    }

    pub fn stack(&self) -> &Stack {
        &self.stack
    }

    fn value(&mut self) -> Parsed<JsonEvent> {
        self.text.next_token();
        let (event, position) = if self.text.take('[') {
            (JsonEvent::ArrayStart, Position::InNewArray)
        } else if self.text.take('{') {
            (JsonEvent::ObjectStart, Position::InNewObject)
        } else {
            (scalar_event(self.text.value()?), Position::AfterValue)
        };
        self.position = position;
        Ok(event)
    }

    /// The next value of the innermost array, where it has this index, or of the innermost object; or else their end.
    fn continue_list(&mut self, index: Option<u32>, is_first: bool) -> Parsed<JsonEvent> {
        let (close, end, cut_short) = match index {
            Some(_) => (']', JsonEvent::ArrayEnd, EOFWhileParsingArray),
            None => ('}', JsonEvent::ObjectEnd, EOFWhileParsingObject),
        };
        self.text.next_token().ok_or(cut_short)?;
        if self.text.take(close) {
            self.position = Position::AfterValue;
            return Ok(end);
        }
        if !is_first && !self.text.take(',') {
            return Err(InvalidSyntax);
        }
        self.stack.0.push(match index {
            Some(index) => Step::Index(index),
            None => Step::Key(self.text.key()?),
        });
        self.value()
    }

    fn advance(&mut self) -> Option<Parsed<JsonEvent>> {
        Some(match self.position {
            Position::Finished => return None,
            Position::Start => self.value(),
            Position::InNewArray => self.continue_list(Some(0), true),
            Position::InNewObject => self.continue_list(None, true),
            Position::AfterValue => match self.stack.0.pop() {
                Some(Step::Index(index)) => self.continue_list(Some(index + 1), false),
                Some(Step::Key(_)) => self.continue_list(None, false),
                None => self.text.next_token().map(|_| Err(TrailingCharacters))?,
            },
        })
    }
}

fn scalar_event(value: Json) -> JsonEvent {
    match value {
        Json::Boolean(value) => JsonEvent::BooleanValue(value),
        Json::I64(value) => JsonEvent::I64Value(value),
        Json::U64(value) => JsonEvent::U64Value(value),
        Json::F64(value) => JsonEvent::F64Value(value),
        Json::String(value) => JsonEvent::StringValue(value),
        Json::Null => JsonEvent::NullValue,
        Json::Array(_) | Json::Object(_) => unreachable!("lists are read event by event"),
    }
}

impl<T: Iterator<Item = char>> Iterator for Parser<T> {
    type Item = JsonEvent;

    fn next(&mut self) -> Option<JsonEvent> {
        Some(self.advance()?.unwrap_or_else(|code| {
            self.position = Position::Finished;
            JsonEvent::Error(self.text.error(code))
        }))
    }
}
