//! Building strings from text.

use super::pattern::{Pattern, Searcher};

impl str {
    /// The boxed text as boxed bytes.
    pub fn into_boxed_bytes(self: Box<Self>) -> Box<[u8]> {
        unsafe { Box::from_raw(Box::into_raw(self) as *mut [u8]) }
    }

    /// The boxed text as a string, in the same memory.
    pub fn into_string(self: Box<Self>) -> String {
        unsafe { String::from_utf8_unchecked(self.into_boxed_bytes().into_vec()) }
    }

    /// The text `n` times over.
    #[must_use]
    pub fn repeat(&self, n: usize) -> String {
        unsafe { String::from_utf8_unchecked(self.as_bytes().repeat(n)) }
    }

    /// A copy with `to` in place of every match.
    #[must_use = "this returns the replaced string as a new allocation, without modifying the original"]
    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String {
        self.replacen(from, to, usize::MAX)
    }

    /// A copy with `to` in place of the first `count` matches.
    #[must_use = "this returns the replaced string as a new allocation, without modifying the original"]
    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, mut count: usize) -> String {
        let mut result = String::with_capacity(self.len());
        let mut searcher = Searcher::new(self, pat);
        let mut copied = 0usize;
        while count != 0 {
            let Some((start, end)) = searcher.next() else { break };
            result.push_str(between!(self, copied, start));
            result.push_str(to);
            copied = end;
            count -= 1;
        }
        result.push_str(between!(self, copied, self.len()));
        result
    }

    /// A copy in small letters, by Unicode's rules.
    #[must_use = "this returns the lowercase string as a new String, without modifying the original"]
    pub fn to_lowercase(&self) -> String {
        if self.is_ascii() {
            return self.to_ascii_lowercase();
        }
        let mut result = String::with_capacity(self.len());
        for (index, c) in self.char_indices() {
            if c == 'Σ' && meets_letter(self[..index].chars().rev()) && !meets_letter(self[index..].chars().skip(1)) {
                result.push('ς');
            } else {
                c.to_lowercase().for_each(|small| result.push(small));
            }
        }
        result
    }

    /// A copy in capitals, by Unicode's rules.
    #[must_use = "this returns the uppercase string as a new String, without modifying the original"]
    pub fn to_uppercase(&self) -> String {
        if self.is_ascii() {
            return self.to_ascii_uppercase();
        }
        let mut result = String::with_capacity(self.len());
        self.chars().flat_map(char::to_uppercase).for_each(|capital| result.push(capital));
        result
    }

    /// A copy with `a` to `z` as capitals.
    #[must_use]
    pub fn to_ascii_uppercase(&self) -> String {
        unsafe { String::from_utf8_unchecked(self.as_bytes().to_ascii_uppercase()) }
    }

    /// A copy with `A` to `Z` as small letters.
    #[must_use]
    pub fn to_ascii_lowercase(&self) -> String {
        unsafe { String::from_utf8_unchecked(self.as_bytes().to_ascii_lowercase()) }
    }
}

/// Whether the word goes on in this direction: a sigma has another form at a word's end.
fn meets_letter<I: Iterator<Item = char>>(mut chars: I) -> bool {
    chars.find(|c| !c.__is_case_ignorable()).is_some_and(char::__is_cased)
}

impl ToOwned for str {
    type Owned = String;

    fn to_owned(&self) -> String {
        unsafe { String::from_utf8_unchecked(self.as_bytes().to_vec()) }
    }

    fn clone_into(&self, target: &mut String) {
        target.clear();
        target.push_str(self);
    }
}
