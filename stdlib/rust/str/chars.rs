//! Iteration over the characters and bytes of text.

use super::utf8::{decode_before, decode_long};

use crate::fmt::{self, Debug, Formatter, Write};
use crate::intrinsics::{offset, offset_from, slice_from_parts};
use crate::iter::{Chain, Copied, FlatMap, Flatten, FusedIterator};
use crate::marker::PhantomData;
use crate::ptr::NonNull;
use crate::{option, slice};

impl str {
    /// An iterator over the characters.
    pub fn chars(&self) -> Chars<'_> {
        let pointer = self.as_ptr();
        Chars { next: NonNull { pointer }, end: unsafe { offset(pointer, self.len()) }, text: PhantomData }
    }

    /// An iterator over the characters, each with its position in bytes.
    pub fn char_indices(&self) -> CharIndices<'_> {
        CharIndices { front_offset: 0, iter: self.chars() }
    }

    /// An iterator over the UTF-8 bytes.
    pub fn bytes(&self) -> Bytes<'_> {
        Bytes(self.as_bytes().iter().copied())
    }

    /// An iterator over the text's UTF-16 units.
    pub fn encode_utf16(&self) -> EncodeUtf16<'_> {
        EncodeUtf16 { chars: self.chars(), pending: None }
    }

    /// The characters, with those that do not print as escapes.
    pub fn escape_debug(&self) -> EscapeDebug<'_> {
        // Only a combining mark at the very start has nothing to attach to.
        let later: fn(char) -> crate::char::EscapeDebug = |c| c.__escape_debug(false, true, true);
        let mut chars = self.chars();
        let first = chars.next().map(|c| c.escape_debug());
        EscapeDebug { inner: first.into_iter().flatten().chain(chars.flat_map(later)) }
    }

    /// The characters, with all but printable ASCII as escapes.
    pub fn escape_default(&self) -> EscapeDefault<'_> {
        let escape: fn(char) -> crate::char::EscapeDefault = |c| c.escape_default();
        EscapeDefault { inner: self.chars().flat_map(escape) }
    }

    /// Every character as a `\u{..}` escape.
    pub fn escape_unicode(&self) -> EscapeUnicode<'_> {
        let escape: fn(char) -> crate::char::EscapeUnicode = |c| c.escape_unicode();
        EscapeUnicode { inner: self.chars().flat_map(escape) }
    }
}

/// The iterator of `str::chars`.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Chars<'a> {
    next: NonNull<u8>,
    end: *const u8,
    text: PhantomData<&'a str>,
}

unsafe impl Send for Chars<'_> {}
unsafe impl Sync for Chars<'_> {}

impl<'a> Chars<'a> {
    /// The text that is left.
    pub fn as_str(&self) -> &'a str {
        unsafe {
            &*(slice_from_parts(self.next.pointer, offset_from(self.end, self.next.pointer) as usize) as *const str)
        }
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let at = self.next.pointer;
        if at == self.end {
            return None;
        }
        unsafe {
            let first = *at;
            if first < 0x80 {
                self.next.pointer = offset(at, 1usize);
                return Some(first as char);
            }
            let (c, len) = decode_long(at);
            self.next.pointer = offset(at, len);
            Some(c)
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.as_str().len();
        ((len + 3) / 4, Some(len))
    }

    fn count(self) -> usize {
        let mut count = 0usize;
        for byte in self.as_str().as_bytes() {
            count += (*byte & 0xc0 != 0x80) as usize;
        }
        count
    }

    fn last(mut self) -> Option<char> {
        self.next_back()
    }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        if self.next.pointer == self.end {
            return None;
        }
        let (c, len) = unsafe { decode_before(self.end) };
        self.end = unsafe { offset(self.end, -(len as isize)) };
        Some(c)
    }
}

impl FusedIterator for Chars<'_> {}

impl Debug for Chars<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}

/// The iterator of `str::char_indices`.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct CharIndices<'a> {
    front_offset: usize,
    iter: Chars<'a>,
}

impl<'a> CharIndices<'a> {
    /// The text that is left.
    pub fn as_str(&self) -> &'a str {
        self.iter.as_str()
    }

    /// The position of the next character, or of the end.
    pub fn offset(&self) -> usize {
        self.front_offset
    }
}

impl Iterator for CharIndices<'_> {
    type Item = (usize, char);

    fn next(&mut self) -> Option<(usize, char)> {
        let at = self.iter.next.pointer;
        let Some(c) = self.iter.next() else { return None };
        let index = self.front_offset;
        self.front_offset = index + unsafe { offset_from(self.iter.next.pointer, at) as usize };
        Some((index, c))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    fn count(self) -> usize {
        self.iter.count()
    }

    fn last(mut self) -> Option<(usize, char)> {
        self.next_back()
    }
}

impl DoubleEndedIterator for CharIndices<'_> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        let c = self.iter.next_back()?;
        Some((self.front_offset + self.as_str().len(), c))
    }
}

impl FusedIterator for CharIndices<'_> {}

/// The iterator of `str::bytes`.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Bytes<'a>(Copied<slice::Iter<'a, u8>>);

impl Iterator for Bytes<'_> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }

    fn __is_counted() -> bool {
        true
    }

    fn count(self) -> usize {
        self.0.count()
    }

    fn last(self) -> Option<u8> {
        self.0.last()
    }

    fn nth(&mut self, n: usize) -> Option<u8> {
        self.0.nth(n)
    }

    fn fold<B, F: FnMut(B, u8) -> B>(self, init: B, f: F) -> B {
        self.0.fold(init, f)
    }
}

impl DoubleEndedIterator for Bytes<'_> {
    fn next_back(&mut self) -> Option<u8> {
        self.0.next_back()
    }
}

impl ExactSizeIterator for Bytes<'_> {}
impl FusedIterator for Bytes<'_> {}

/// The iterator of `str::encode_utf16`.
#[derive(Clone)]
pub struct EncodeUtf16<'a> {
    chars: Chars<'a>,
    /// The second half of a surrogate pair.
    pending: Option<u16>,
}

impl Iterator for EncodeUtf16<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        if self.pending.is_some() {
            return self.pending.take();
        }
        let mut buffer = [0u16; 2];
        let units = self.chars.next()?.encode_utf16(&mut buffer);
        self.pending = units.get(1).copied();
        Some(units[0])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (len, pending) = (self.chars.as_str().len(), self.pending.is_some() as usize);
        (len.div_ceil(3) + pending, Some(len + pending))
    }
}

impl FusedIterator for EncodeUtf16<'_> {}

impl Debug for EncodeUtf16<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("EncodeUtf16").finish_non_exhaustive()
    }
}

type Escaped<'a, E> = FlatMap<Chars<'a>, E, fn(char) -> E>;

macro_rules! escapes {
    ($($(#[$doc:meta])* $name:ident: $inner:ty;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Debug)]
        pub struct $name<'a> {
            inner: $inner,
        }

        impl Iterator for $name<'_> {
            type Item = char;

            fn next(&mut self) -> Option<char> {
                self.inner.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.inner.size_hint()
            }
        }

        impl FusedIterator for $name<'_> {}

        impl fmt::Display for $name<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.clone().try_for_each(|c| f.write_char(c))
            }
        }
    )*};
}
escapes! {
    /// The iterator of `str::escape_debug`.
    EscapeDebug: Chain<Flatten<option::IntoIter<crate::char::EscapeDebug>>, Escaped<'a, crate::char::EscapeDebug>>;
    /// The iterator of `str::escape_default`.
    EscapeDefault: Escaped<'a, crate::char::EscapeDefault>;
    /// The iterator of `str::escape_unicode`.
    EscapeUnicode: Escaped<'a, crate::char::EscapeUnicode>;
}
