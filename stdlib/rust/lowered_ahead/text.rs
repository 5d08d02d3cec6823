//! Strings, characters and formatting.

use super::any;
use crate::borrow::ToOwned;
use crate::fmt::{Formatter, Write};
use crate::string::{String, ToString};
use crate::vec::Vec;

fn characters(c: char) {
    (c.is_alphabetic(), c.is_alphanumeric(), c.is_numeric(), c.is_whitespace());
    (c.is_uppercase(), c.is_lowercase(), c.is_ascii_digit(), c.is_ascii_alphabetic());
    (c.to_ascii_lowercase(), c.to_ascii_uppercase(), c.to_digit(any()), c.len_utf8());
    (c.to_string(), char::from(any::<u8>()), char::from_digit(any(), any()), char::from_u32(any()));
    for _ in c.to_uppercase() {}
    for _ in c.to_lowercase() {}
    for _ in c..=c {}
    (c.to_uppercase().size_hint(), c.to_lowercase().size_hint());
    crate::println!("{c} {c:?} {} {:?} {:?}", &c, &c, Some(c));
}

macro_rules! searches {
    ($text:ident: $($pattern:expr),*) => { $(
        ($text.contains($pattern), $text.starts_with($pattern), $text.ends_with($pattern));
        ($text.find($pattern), $text.split_once($pattern), $text.strip_prefix($pattern));
        ($text.replace($pattern, $text), $text.split($pattern).collect::<Vec<_>>());
        for _ in $text.split($pattern) {}
    )* };
}

fn slices(text: &str, at: usize) {
    (text.len(), text.is_empty(), text.as_bytes(), text.to_string(), text.to_owned());
    (text.trim(), text.trim_start(), text.trim_end(), text.to_lowercase(), text.to_uppercase());
    (&text[at..], &text[..at], &text[at..at], &text[..], text.repeat(at));
    (text == text, text != text, text < text, text.cmp(text), *text == *text);
    searches!(text: any::<char>(), any::<&str>());
    for _ in text.chars() {}
    for _ in text.chars().rev() {}
    for _ in text.chars().enumerate() {}
    for _ in text.char_indices() {}
    for _ in text.bytes() {}
    for _ in text.lines() {}
    for _ in text.split_whitespace() {}
    (text.chars().count(), text.chars().nth(at), text.chars().peekable().peek().is_some());
    (text.chars().collect::<Vec<_>>(), text.chars().rev().collect::<String>());
    (text.lines().collect::<Vec<_>>(), text.split_whitespace().collect::<Vec<_>>());
    (any::<Vec<&str>>().join(text), any::<Vec<String>>().join(text), any::<Vec<String>>().concat());
    any::<Vec<char>>().iter().collect::<String>();
    crate::str::from_utf8(any()).unwrap();
    crate::println!("{} {:?} {} {:?} {:?}", text, text, &text, &text, Some(text));
    crate::assert_eq!(text, text);
}

fn strings(mut owned: String, text: &str) {
    (String::new(), String::with_capacity(any()), String::from(text), Into::<String>::into(text));
    (owned.push(any()), owned.push_str(text), owned.pop(), owned.clear(), owned.insert(any(), any()));
    (owned.len(), owned.is_empty(), owned.as_str(), owned.as_bytes(), &*owned, &owned[..]);
    (owned.clone() + text, owned.to_string(), String::default(), owned.cmp(&owned));
    (owned == owned, owned == text, owned == *text, &owned == &owned, owned < owned);
    owned += text;
    crate::write!(owned, "{text}").unwrap();
    crate::println!("{} {:?} {} {:?} {:?}", owned, owned, &owned, &owned, Some(&owned));
    (String::from_utf8(any()).unwrap(), String::from_utf8_lossy(any()));
    crate::assert_eq!(owned, text);
}

fn formatting(f: &mut Formatter<'_>, flag: bool) -> crate::fmt::Result {
    crate::write!(f, "{flag} {flag:?} {:?} {:?}", &flag, ())?;
    f.write_str(&crate::format!("{flag}"))?;
    f.pad(any())?;
    f.debug_struct(any()).field(any(), any()).finish()?;
    f.debug_tuple(any()).field(any()).finish()?;
    f.debug_map().entry(any(), any()).finish()?;
    f.debug_list().entry(any()).finish()
}

#[derive(Debug)]
enum Derived {
    Named { first: u8, second: u8 },
    Numbered(u8, u8),
}

pub fn everything() {
    characters(any());
    slices(any(), any());
    strings(any(), any());
    formatting(any(), any());
    crate::println!("{:?}", any::<Derived>());
}
