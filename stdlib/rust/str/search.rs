//! Finding and trimming a pattern in text.

use super::pattern::{DoubleEndedPattern, Pattern};

impl str {
    /// Whether the pattern occurs in the text.
    pub fn contains<P: Pattern>(&self, mut pat: P) -> bool {
        pat.__find(self).is_some()
    }

    /// Whether the text begins with the pattern.
    pub fn starts_with<P: Pattern>(&self, mut pat: P) -> bool {
        pat.__prefix(self).is_some()
    }

    /// Whether the text ends with the pattern.
    pub fn ends_with<P: Pattern>(&self, mut pat: P) -> bool {
        pat.__suffix(self).is_some()
    }

    /// The byte position of the first match.
    pub fn find<P: Pattern>(&self, mut pat: P) -> Option<usize> {
        Some(pat.__find(self)?.0)
    }

    /// The byte position of the last match.
    pub fn rfind<P: Pattern>(&self, mut pat: P) -> Option<usize> {
        Some(pat.__rfind(self)?.0)
    }

    /// The text before and after the first match.
    pub fn split_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = delimiter.__find(self)?;
        Some((between!(self, 0usize, start), between!(self, end, self.len())))
    }

    /// The text before and after the last match.
    pub fn rsplit_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = delimiter.__rfind(self)?;
        Some((between!(self, 0usize, start), between!(self, end, self.len())))
    }

    /// What follows the pattern, if the text begins with it.
    #[must_use]
    pub fn strip_prefix<P: Pattern>(&self, mut prefix: P) -> Option<&str> {
        let len = prefix.__prefix(self)?;
        Some(between!(self, len, self.len()))
    }

    /// What precedes the pattern, if the text ends with it.
    #[must_use]
    pub fn strip_suffix<P: Pattern>(&self, mut suffix: P) -> Option<&str> {
        let len = suffix.__suffix(self)?;
        Some(between!(self, 0usize, self.len() - len))
    }

    /// Without the white space at either end.
    #[must_use = "this returns the trimmed string as a slice, without modifying the original"]
    pub fn trim(&self) -> &str {
        self.trim_start().trim_end()
    }

    /// Without the white space at the start.
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_start(&self) -> &str {
        trim_front(self, &mut char::is_whitespace)
    }

    /// Without the white space at the end.
    #[must_use = "this returns the trimmed string as a new slice, without modifying the original"]
    pub fn trim_end(&self) -> &str {
        trim_back(self, &mut char::is_whitespace)
    }

    /// Without all matches at either end.
    #[must_use]
    pub fn trim_matches<P: DoubleEndedPattern>(&self, mut pat: P) -> &str {
        trim_back(trim_front(self, &mut pat), &mut pat)
    }

    /// Without all matches at the start.
    #[must_use]
    pub fn trim_start_matches<P: Pattern>(&self, mut pat: P) -> &str {
        trim_front(self, &mut pat)
    }

    /// Without all matches at the end.
    #[must_use]
    pub fn trim_end_matches<P: Pattern>(&self, mut pat: P) -> &str {
        trim_back(self, &mut pat)
    }

    /// The old name of `trim_start`.
    #[deprecated(since = "1.33.0", note = "superseded by `trim_start`")]
    pub fn trim_left(&self) -> &str {
        self.trim_start()
    }

    /// The old name of `trim_end`.
    #[deprecated(since = "1.33.0", note = "superseded by `trim_end`")]
    pub fn trim_right(&self) -> &str {
        self.trim_end()
    }

    /// The old name of `trim_start_matches`.
    #[deprecated(since = "1.33.0", note = "superseded by `trim_start_matches`")]
    pub fn trim_left_matches<P: Pattern>(&self, pat: P) -> &str {
        self.trim_start_matches(pat)
    }

    /// The old name of `trim_end_matches`.
    #[deprecated(since = "1.33.0", note = "superseded by `trim_end_matches`")]
    pub fn trim_right_matches<P: Pattern>(&self, pat: P) -> &str {
        self.trim_end_matches(pat)
    }
}

fn trim_front<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = pattern.__prefix(text) {
        text = between!(text, len, text.len());
    }
    text
}

fn trim_back<'a, P: Pattern>(mut text: &'a str, pattern: &mut P) -> &'a str {
    while let Some(len @ 1..) = pattern.__suffix(text) {
        text = between!(text, 0usize, text.len() - len);
    }
    text
}
