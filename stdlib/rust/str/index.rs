//! Slicing text by byte positions, which must be character boundaries.

use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};
use crate::slice::{try_resolve_range, SliceIndex};

/// A panic message quotes at most this many bytes.
const QUOTED: usize = 256;

/// `end_outside` is apart from `end`, since `..=len` is out of bounds and reported by its last position.
#[cold]
#[inline(never)]
#[track_caller]
fn bad_slice(text: &str, start: usize, end: usize, end_outside: bool) -> ! {
    let quoted = between!(text, 0usize, text.floor_char_boundary(QUOTED));
    let more = if quoted.len() < text.len() { "[...]" } else { "" };
    if start > text.len() {
        panic!("start byte index {start} is out of bounds of `{quoted}`{more}")
    }
    if end_outside {
        panic!("end byte index {end} is out of bounds of `{quoted}`{more}")
    }
    if start > end {
        panic!("begin > end ({start} > {end}) when slicing `{quoted}`{more}")
    }
    let (side, index) = if text.is_char_boundary(start) { ("end", end) } else { ("start", start) };
    let bytes = text.floor_char_boundary(index)..text.ceil_char_boundary(index);
    let c = between!(text, bytes.start, bytes.end).chars().next().unwrap_or('\0');
    panic!("{side} byte index {index} is not a char boundary; it is inside {c:?} (bytes {bytes:?}) of `{quoted}`{more}")
}

#[cold]
#[track_caller]
fn bad_range<R: RangeBounds<usize>>(text: &str, range: R) -> ! {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&start) => start.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let (end, end_outside) = match range.end_bound() {
        Bound::Included(&last) if last < text.len() => (last + 1, false),
        Bound::Included(&last) => (last, true),
        Bound::Excluded(&end) => (end, end > text.len()),
        Bound::Unbounded => (text.len(), false),
    };
    bad_slice(text, start, end, end_outside)
}

macro_rules! text_ranges {
    ($($range:ty, |$it:ident, $text:ident| $fits:expr;)*) => {$(
        unsafe impl SliceIndex<str> for $range {
            type Output = str;

            fn __fits(&self, $text: &str) -> bool {
                let $it = self;
                $fits
            }

            unsafe fn __locate(self, text: *const str) -> *mut str {
                <$range as SliceIndex<[u8]>>::__locate(self, text as *const [u8]) as *mut str
            }

            #[track_caller]
            fn __index(self, text: *const str) -> *mut str {
                unsafe {
                    if !<$range as SliceIndex<str>>::__fits(&self, &*text) {
                        bad_range(&*text, self)
                    }
                    <$range as SliceIndex<[u8]>>::__locate(self, text as *const [u8]) as *mut str
                }
            }
        }
    )*};
}
text_ranges! {
    Range<usize>, |it, text| it.start <= it.end && text.is_char_boundary(it.start) && text.is_char_boundary(it.end);
    RangeFrom<usize>, |it, text| text.is_char_boundary(it.start);
    RangeTo<usize>, |it, text| text.is_char_boundary(it.end);
    RangeFull, |_it, _text| true;
    RangeInclusive<usize>, |it, text| fits(it, text);
    RangeToInclusive<usize>, |it, text| fits(it, text);
    (Bound<usize>, Bound<usize>), |it, text| fits(it, text);
}

fn fits<R: RangeBounds<usize>>(range: &R, text: &str) -> bool {
    match try_resolve_range(range, text.len()) {
        Some(Range { start, end }) => text.is_char_boundary(start) && text.is_char_boundary(end),
        None => false,
    }
}

impl<I: SliceIndex<str>> Index<I> for str {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        unsafe { &*I::__index(index, self as *const str) }
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for str {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        unsafe { &mut *I::__index(index, self as *mut str) }
    }
}

impl str {
    /// The text in the byte range `i`, if both its ends are character boundaries.
    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> {
        if I::__fits(&i, self) {
            Some(unsafe { &*I::__locate(i, self as *const str) })
        } else {
            None
        }
    }

    /// `get`, to change the text.
    pub fn get_mut<I: SliceIndex<str>>(&mut self, i: I) -> Option<&mut I::Output> {
        if I::__fits(&i, self) {
            Some(unsafe { &mut *I::__locate(i, self as *mut str) })
        } else {
            None
        }
    }

    /// `get` without its checks.
    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, i: I) -> &I::Output {
        &*I::__locate(i, self as *const str)
    }

    /// `get_mut` without its checks.
    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, i: I) -> &mut I::Output {
        &mut *I::__locate(i, self as *mut str)
    }

    /// The old form of `get_unchecked`.
    #[deprecated(since = "1.29.0", note = "use `get_unchecked(begin..end)` instead")]
    pub unsafe fn slice_unchecked(&self, begin: usize, end: usize) -> &str {
        self.get_unchecked(begin..end)
    }

    /// The old form of `get_unchecked_mut`.
    #[deprecated(since = "1.29.0", note = "use `get_unchecked_mut(begin..end)` instead")]
    pub unsafe fn slice_mut_unchecked(&mut self, begin: usize, end: usize) -> &mut str {
        self.get_unchecked_mut(begin..end)
    }

    /// The text before byte `mid`, and the rest. Panics unless `mid` is a character boundary.
    #[track_caller]
    pub const fn split_at(&self, mid: usize) -> (&str, &str) {
        let Some(halves) = self.split_at_checked(mid) else { bad_range(self, ..mid) };
        halves
    }

    /// `split_at`, to change both parts.
    #[track_caller]
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        if !self.is_char_boundary(mid) {
            bad_range(self, ..mid)
        }
        unsafe {
            let (front, back) = self.as_bytes_mut().split_at_mut_unchecked(mid);
            (super::from_utf8_unchecked_mut(front), super::from_utf8_unchecked_mut(back))
        }
    }

    /// The text before byte `mid` and the rest, if `mid` is a character boundary.
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        if self.is_char_boundary(mid) {
            Some((between!(self, 0usize, mid), between!(self, mid, self.len())))
        } else {
            None
        }
    }

    /// `split_at_checked`, to change both parts.
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)> {
        if self.is_char_boundary(mid) {
            Some(self.split_at_mut(mid))
        } else {
            None
        }
    }
}
