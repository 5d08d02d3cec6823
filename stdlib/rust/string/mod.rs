//! `String`: growable text in UTF-8.

mod decode;
mod edit;
mod traits;

pub use decode::{FromUtf16Error, FromUtf8Error};
pub use edit::Drain;

use crate::alloc::raw::TryReserveError;
use crate::fmt::Display;
use crate::str::{from_boxed_utf8_unchecked, from_utf8_unchecked_mut};

/// The error of parsing a `String`, which never fails.
pub type ParseError = crate::convert::Infallible;

/// Growable text in UTF-8, on the heap.
pub struct String {
    vec: Vec<u8>,
}

/// Gives a value's `Display` form as a string.
pub trait ToString {
    /// The text that `{}` would write.
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        <T as Display>::__to_string(self)
    }
}

impl String {
    /// An empty string, which allocates nothing yet.
    #[must_use]
    pub const fn new() -> String {
        String { vec: Vec::new() }
    }

    /// An empty string with room for `capacity` bytes.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> String {
        String { vec: Vec::with_capacity(capacity) }
    }

    /// The string that owns this block, of which `length` bytes are in use.
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String {
        String { vec: Vec::from_raw_parts(buf, length, capacity) }
    }

    /// Gives up the block: its address, the length and the capacity.
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize) {
        self.vec.into_raw_parts()
    }

    /// The UTF-8 bytes, in the same memory.
    pub const fn into_bytes(self) -> Vec<u8> {
        self.vec
    }

    /// The text in a box, with no spare room.
    pub fn into_boxed_str(self) -> Box<str> {
        unsafe { from_boxed_utf8_unchecked(self.vec.into_boxed_slice()) }
    }

    /// The text as a slice that is never freed.
    pub fn leak<'a>(self) -> &'a mut str {
        unsafe { from_utf8_unchecked_mut(self.vec.leak()) }
    }

    /// All the text, as a slice.
    pub const fn as_str(&self) -> &str {
        unsafe { &*(self.vec.as_slice() as *const [u8] as *const str) }
    }

    /// All the text, as a mutable slice.
    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { from_utf8_unchecked_mut(self.vec.as_mut_slice()) }
    }

    /// The UTF-8 bytes.
    pub const fn as_bytes(&self) -> &[u8] {
        self.vec.as_slice()
    }

    /// The vector of bytes, to change; they must stay UTF-8.
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8> {
        &mut self.vec
    }

    /// The length in bytes, not in characters.
    pub const fn len(&self) -> usize {
        self.vec.len()
    }

    /// Whether there is no text.
    pub const fn is_empty(&self) -> bool {
        self.vec.is_empty()
    }

    /// How many bytes fit without reallocating.
    pub const fn capacity(&self) -> usize {
        self.vec.capacity()
    }

    /// Makes room for at least `additional` more bytes.
    pub fn reserve(&mut self, additional: usize) {
        self.vec.reserve(additional)
    }

    /// Makes room for `additional` more bytes, and no extra.
    pub fn reserve_exact(&mut self, additional: usize) {
        self.vec.reserve_exact(additional)
    }

    /// `reserve` that returns its failure.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve(additional)
    }

    /// `reserve_exact` that returns its failure.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.vec.try_reserve_exact(additional)
    }

    /// Frees the room that is not in use.
    pub fn shrink_to_fit(&mut self) {
        self.vec.shrink_to_fit()
    }

    /// Frees the room beyond `min_capacity` that is not in use.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.vec.shrink_to(min_capacity)
    }
}
