//! A vector of bits.

use crate::alpha::iter::RandomAccessIterator;
use crate::alpha::ops::Index;
use crate::fmt;
use crate::ops::Range;

const WORD: usize = u32::BITS as usize;

/// A growable sequence of bits, packed 32 to a word.
#[derive(Clone, Default)]
pub struct Bitv {
    /// The bits past `len` are zero.
    words: Vec<u32>,
    len: usize,
}

impl Bitv {
    /// An empty vector.
    #[stable]
    pub fn new() -> Bitv {
        Bitv::default()
    }

    /// `nbits` copies of `bit`.
    pub fn from_elem(nbits: usize, bit: bool) -> Bitv {
        let mut bits = Bitv::new();
        bits.grow(nbits, bit);
        bits
    }

    /// An empty vector with room for `nbits` bits.
    #[stable]
    pub fn with_capacity(nbits: usize) -> Bitv {
        Bitv { words: Vec::with_capacity(nbits.div_ceil(WORD)), len: 0 }
    }

    /// Eight bits for each byte, the highest first.
    pub fn from_bytes(bytes: &[u8]) -> Bitv {
        Bitv::from_fn(8 * bytes.len(), |index| bytes[index / 8] & 0x80 >> (index % 8) != 0)
    }

    /// The bits that `f` gives for each index.
    pub fn from_fn<F: FnMut(usize) -> bool>(len: usize, f: F) -> Bitv {
        (0..len).map(f).collect()
    }

    /// The bit at `i`.
    #[stable]
    pub fn get(&self, i: usize) -> Option<bool> {
        if i < self.len {
            Some(self.words[i / WORD] >> (i % WORD) & 1 == 1)
        } else {
            None
        }
    }

    /// Changes the bit at `i`.
    pub fn set(&mut self, i: usize, x: bool) {
        assert!(i < self.len, "assertion failed: i < self.nbits");
        let word = &mut self.words[i / WORD];
        *word = *word & !(1 << (i % WORD)) | (x as u32) << (i % WORD);
    }

    fn set_len(&mut self, len: usize) {
        self.len = len;
        self.words.resize(len.div_ceil(WORD), 0);
        if len % WORD != 0 {
            self.words[len / WORD] &= (1 << (len % WORD)) - 1;
        }
    }

    fn map_words(&mut self, f: fn(u32) -> u32) {
        self.words.iter_mut().for_each(|word| *word = f(*word));
        self.set_len(self.len);
    }

    /// Combines each word with that of `other`, whose missing bits count as zero. Says whether any changed.
    pub(super) fn combine(&mut self, other: &Bitv, f: fn(u32, u32) -> u32) -> bool {
        let mut changed = false;
        for (index, word) in self.words.iter_mut().enumerate() {
            let combined = f(*word, other.words.get(index).copied().unwrap_or(0));
            changed |= combined != *word;
            *word = combined;
        }
        changed
    }

    pub(super) fn count_ones(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Sets every bit.
    pub fn set_all(&mut self) {
        self.map_words(|_| u32::MAX)
    }

    /// Flips every bit.
    pub fn negate(&mut self) {
        self.map_words(|word| !word)
    }

    /// Clears every bit; the length stays.
    #[stable]
    pub fn clear(&mut self) {
        self.map_words(|_| 0)
    }

    /// Sets the bits that `other`, of the same length, has set. Says whether any changed.
    pub fn union(&mut self, other: &Bitv) -> bool {
        assert_eq!(self.len, other.len);
        self.combine(other, |own, theirs| own | theirs)
    }

    /// Clears the bits that `other`, of the same length, has clear. Says whether any changed.
    pub fn intersect(&mut self, other: &Bitv) -> bool {
        assert_eq!(self.len, other.len);
        self.combine(other, |own, theirs| own & theirs)
    }

    /// Clears the bits that `other`, of the same length, has set. Says whether any changed.
    pub fn difference(&mut self, other: &Bitv) -> bool {
        assert_eq!(self.len, other.len);
        self.combine(other, |own, theirs| own & !theirs)
    }

    /// Whether every bit is set.
    pub fn all(&self) -> bool {
        self.count_ones() == self.len
    }

    /// Whether no bit is set.
    pub fn none(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// Whether some bit is set.
    pub fn any(&self) -> bool {
        !self.none()
    }

    /// An iterator over the bits.
    #[stable]
    pub fn iter(&self) -> Iter<'_> {
        Iter { bits: self, indices: 0..self.len }
    }

    /// The bits in bytes, the highest first; the last byte is filled up with zeros.
    pub fn to_bytes(&self) -> Vec<u8> {
        let bytes = self.words.iter().flat_map(|word| word.reverse_bits().to_be_bytes());
        bytes.take(self.len.div_ceil(8)).collect()
    }

    /// Whether it holds these bits, of which there must be as many.
    pub fn eq_vec(&self, v: &[bool]) -> bool {
        assert_eq!(self.len, v.len());
        self.iter().eq(v.iter().copied())
    }

    /// Keeps only the first `len` bits.
    #[stable]
    pub fn truncate(&mut self, len: usize) {
        self.set_len(len.min(self.len))
    }

    /// Makes room for at least `additional` more bits.
    #[stable]
    pub fn reserve(&mut self, additional: usize) {
        self.words.reserve(self.len.saturating_add(additional).div_ceil(WORD) - self.words.len())
    }

    /// Makes room for `additional` more bits, and little more.
    #[stable]
    pub fn reserve_exact(&mut self, additional: usize) {
        self.words.reserve_exact(self.len.saturating_add(additional).div_ceil(WORD) - self.words.len())
    }

    /// How many bits fit without growing.
    #[stable]
    pub fn capacity(&self) -> usize {
        self.words.capacity().saturating_mul(WORD)
    }

    /// Drops the words at the end that are all zero, but keeps one.
    pub(super) fn trim(&mut self) {
        let used = self.words.iter().rposition(|&word| word != 0).map_or(1, |last| last + 1);
        self.set_len(used * WORD);
        self.words.shrink_to_fit();
    }

    /// Adds `n` copies of `value`.
    pub fn grow(&mut self, n: usize, value: bool) {
        let (start, end) = (self.len, self.len.checked_add(n).expect("capacity overflow"));
        if value {
            if start % WORD != 0 {
                self.words[start / WORD] |= u32::MAX << (start % WORD);
            }
            self.words.resize(end.div_ceil(WORD), u32::MAX);
        }
        self.set_len(end);
    }

    /// Removes and gives the last bit.
    #[stable]
    pub fn pop(&mut self) -> Option<bool> {
        let last = self.get(self.len.checked_sub(1)?);
        self.set_len(self.len - 1);
        last
    }

    /// Adds a bit at the end.
    #[stable]
    pub fn push(&mut self, elem: bool) {
        self.grow(1, elem)
    }

    /// The number of bits.
    #[stable]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    #[stable]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }
}

compare_in_order!(Bitv<>);
hash_in_order!(Bitv<>);
iterate_reference!(['a] &'a Bitv, Iter<'a>, bool, iter);

impl Index<usize> for Bitv {
    type Output = bool;

    #[track_caller]
    fn index(&self, index: &usize) -> &bool {
        if self.get(*index).expect("index out of bounds") {
            &true
        } else {
            &false
        }
    }
}

impl Extend<bool> for Bitv {
    fn extend<I: IntoIterator<Item = bool>>(&mut self, bits: I) {
        bits.into_iter().for_each(|bit| self.push(bit))
    }
}

impl FromIterator<bool> for Bitv {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Bitv {
        let mut all = Bitv::new();
        all.extend(bits);
        all
    }
}

impl fmt::Debug for Bitv {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|bit| f.write_str(if bit { "1" } else { "0" }))
    }
}

/// An iterator over the bits of a `Bitv`.
#[derive(Clone)]
pub struct Iter<'a> {
    bits: &'a Bitv,
    indices: Range<usize>,
}

impl Iterator for Iter<'_> {
    type Item = bool;

    fn next(&mut self) -> Option<bool> {
        self.bits.get(self.indices.next()?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl DoubleEndedIterator for Iter<'_> {
    fn next_back(&mut self) -> Option<bool> {
        self.bits.get(self.indices.next_back()?)
    }
}

impl ExactSizeIterator for Iter<'_> {}

impl RandomAccessIterator for Iter<'_> {
    fn indexable(&self) -> usize {
        self.len()
    }

    fn idx(&mut self, index: usize) -> Option<bool> {
        self.bits.get(self.indices.clone().nth(index)?)
    }
}
