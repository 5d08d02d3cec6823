//! Grapheme clusters, by the rules of Unicode 7.

use crate::char::unicode::{has, Property};

#[derive(Clone, Copy, PartialEq)]
enum Class {
    CarriageReturn,
    LineFeed,
    Control,
    Extend,
    SpacingMark,
    RegionalIndicator,
    LeadingJamo,
    VowelJamo,
    TrailingJamo,
    OpenSyllable,
    ClosedSyllable,
    Other,
}

use self::Class::*;

/// A Hangul syllable with no final consonant is followed by this many that have one, less one.
const TRAILING_JAMO_COUNT: u32 = 28;

fn class_of(c: char) -> Class {
    match c as u32 {
        0x0d => CarriageReturn,
        0x0a => LineFeed,
        0x20..=0x7e => Other,
        0x1100..=0x115f | 0xa960..=0xa97c => LeadingJamo,
        0x1160..=0x11a7 | 0xd7b0..=0xd7c6 => VowelJamo,
        0x11a8..=0x11ff | 0xd7cb..=0xd7fb => TrailingJamo,
        code @ 0xac00..=0xd7a3 if (code - 0xac00) % TRAILING_JAMO_COUNT == 0 => OpenSyllable,
        0xac00..=0xd7a3 => ClosedSyllable,
        0x1f1e6..=0x1f1ff => RegionalIndicator,
        0x200d => Extend,
        _ if has(c, Property::GraphemeExtend) => Extend,
        _ if has(c, Property::SpacingMark) => SpacingMark,
        _ if has(c, Property::GraphemeControl) => Control,
        _ => Other,
    }
}

fn joins(before: char, after: char, extended: bool) -> bool {
    match (class_of(before), class_of(after)) {
        (CarriageReturn, LineFeed) => true,
        (CarriageReturn | LineFeed | Control, _) => false,
        (LeadingJamo, LeadingJamo | VowelJamo | OpenSyllable | ClosedSyllable) => true,
        (OpenSyllable | VowelJamo, VowelJamo | TrailingJamo) | (ClosedSyllable | TrailingJamo, TrailingJamo) => true,
        (RegionalIndicator, RegionalIndicator) | (_, Extend) => true,
        (_, after) => extended && after == SpacingMark,
    }
}

/// The grapheme clusters of a text, each with its offset.
#[derive(Clone)]
pub struct GraphemeIndices<'a> {
    rest: &'a str,
    offset: usize,
    extended: bool,
}

impl<'a> GraphemeIndices<'a> {
    pub(super) fn new(text: &'a str, extended: bool) -> Self {
        GraphemeIndices { rest: text, offset: 0, extended }
    }
}

impl<'a> Iterator for GraphemeIndices<'a> {
    type Item = (usize, &'a str);

    fn next(&mut self) -> Option<(usize, &'a str)> {
        self.rest.chars().next()?;
        let mut pairs = self.rest.chars().zip(self.rest.char_indices().skip(1));
        let boundary = pairs.find(|&(before, (_, after))| !joins(before, after, self.extended));
        let (cluster, rest) = self.rest.split_at(boundary.map_or(self.rest.len(), |(_, (at, _))| at));
        self.rest = rest;
        self.offset += cluster.len();
        Some((self.offset - cluster.len(), cluster))
    }
}

impl<'a> DoubleEndedIterator for GraphemeIndices<'a> {
    fn next_back(&mut self) -> Option<(usize, &'a str)> {
        self.rest.chars().next()?;
        let mut pairs = self.rest.chars().rev().skip(1).zip(self.rest.char_indices().rev());
        let boundary = pairs.find(|&(before, (_, after))| !joins(before, after, self.extended));
        let (rest, cluster) = self.rest.split_at(boundary.map_or(0, |(_, (at, _))| at));
        self.rest = rest;
        Some((self.offset + rest.len(), cluster))
    }
}

/// The grapheme clusters of a text.
#[derive(Clone)]
pub struct Graphemes<'a>(pub(super) GraphemeIndices<'a>);

impl<'a> Iterator for Graphemes<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        Some(self.0.next()?.1)
    }
}

impl<'a> DoubleEndedIterator for Graphemes<'a> {
    fn next_back(&mut self) -> Option<&'a str> {
        Some(self.0.next_back()?.1)
    }
}
