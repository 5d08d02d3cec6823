//! Slices. The methods that have not changed are the slice's own.

pub use crate::slice::{from_mut as mut_ref_slice, from_ref as ref_slice};
pub use crate::slice::{
    Chunks, ChunksMut, Iter, IterMut, RSplitN, RSplitNMut, Split, SplitMut, SplitN, SplitNMut, Windows,
};

use super::str::Str;
use crate::cmp::Ordering;

/// The methods of slices that are gone, or whose form has changed since.
pub trait SliceExt: AsRef<[Self::Item]> + AsMut<[Self::Item]> {
    type Item;

    #[deprecated(note = "use &s[start .. end] instead")]
    #[unstable(feature = "collections")]
    fn slice(&self, start: usize, end: usize) -> &[Self::Item] {
        &self.as_ref()[start..end]
    }

    #[deprecated(note = "use &s[start..] instead")]
    #[unstable(feature = "collections")]
    fn slice_from(&self, start: usize) -> &[Self::Item] {
        &self.as_ref()[start..]
    }

    #[deprecated(note = "use &s[..end] instead")]
    #[unstable(feature = "collections")]
    fn slice_to(&self, end: usize) -> &[Self::Item] {
        &self.as_ref()[..end]
    }

    #[deprecated(note = "use &mut s[start .. end] instead")]
    #[unstable(feature = "collections")]
    fn slice_mut(&mut self, start: usize, end: usize) -> &mut [Self::Item] {
        &mut self.as_mut()[start..end]
    }

    #[deprecated(note = "use &mut s[start ..] instead")]
    #[unstable(feature = "collections")]
    fn slice_from_mut(&mut self, start: usize) -> &mut [Self::Item] {
        &mut self.as_mut()[start..]
    }

    #[deprecated(note = "use &mut s[.. end] instead")]
    #[unstable(feature = "collections")]
    fn slice_to_mut(&mut self, end: usize) -> &mut [Self::Item] {
        &mut self.as_mut()[..end]
    }

    fn as_mut_slice(&mut self) -> &mut [Self::Item] {
        self.as_mut()
    }

    /// All but the first element.
    #[unstable(feature = "collections")]
    fn tail(&self) -> &[Self::Item] {
        &self.as_ref()[1..]
    }

    /// All but the first element.
    #[unstable(feature = "collections")]
    fn tail_mut(&mut self) -> &mut [Self::Item] {
        &mut self.as_mut()[1..]
    }

    /// All but the last element.
    #[unstable(feature = "collections")]
    fn init(&self) -> &[Self::Item] {
        &self.as_ref()[..self.as_ref().len() - 1]
    }

    /// All but the last element.
    #[unstable(feature = "collections")]
    fn init_mut(&mut self) -> &mut [Self::Item] {
        let end = self.as_ref().len() - 1;
        &mut self.as_mut()[..end]
    }

    /// Splits at most `n` times.
    fn splitn<F: FnMut(&Self::Item) -> bool>(&self, n: usize, at: F) -> SplitN<'_, Self::Item, F> {
        self.as_ref().splitn(n.saturating_add(1), at)
    }

    /// Splits at most `n` times, from the end.
    fn rsplitn<F: FnMut(&Self::Item) -> bool>(&self, n: usize, at: F) -> RSplitN<'_, Self::Item, F> {
        self.as_ref().rsplitn(n.saturating_add(1), at)
    }

    /// Splits at most `n` times.
    fn splitn_mut<F: FnMut(&Self::Item) -> bool>(&mut self, n: usize, at: F) -> SplitNMut<'_, Self::Item, F> {
        self.as_mut().splitn_mut(n.saturating_add(1), at)
    }

    /// Splits at most `n` times, from the end.
    fn rsplitn_mut<F: FnMut(&Self::Item) -> bool>(&mut self, n: usize, at: F) -> RSplitNMut<'_, Self::Item, F> {
        self.as_mut().rsplitn_mut(n.saturating_add(1), at)
    }

    /// Moves as many of `source[start..end]` as fit to the front, and tells how many.
    #[unstable(feature = "collections")]
    fn move_from(&mut self, mut source: Vec<Self::Item>, start: usize, end: usize) -> usize {
        let pairs = self.as_mut().iter_mut().zip(&mut source[start..end]);
        pairs.map(|(target, moved)| crate::mem::swap(target, moved)).count()
    }

    /// Clones as many elements as fit to the front, and tells how many.
    #[unstable(feature = "collections")]
    fn clone_from_slice(&mut self, source: &[Self::Item]) -> usize
    where
        Self::Item: Clone,
    {
        let count = self.as_ref().len().min(source.len());
        self.as_mut()[..count].clone_from_slice(&source[..count]);
        count
    }

    #[unstable(feature = "collections")]
    fn position_elem(&self, wanted: &Self::Item) -> Option<usize>
    where
        Self::Item: PartialEq,
    {
        self.as_ref().iter().position(|element| element == wanted)
    }

    #[unstable(feature = "collections")]
    fn rposition_elem(&self, wanted: &Self::Item) -> Option<usize>
    where
        Self::Item: PartialEq,
    {
        self.as_ref().iter().rposition(|element| element == wanted)
    }

    /// Every order of the elements, each one swap from the last.
    #[unstable(feature = "collections")]
    fn permutations(&self) -> Permutations<Self::Item>
    where
        Self::Item: Clone,
    {
        Permutations { elements: self.as_ref().to_vec(), swaps: ElementSwaps::new(self.as_ref().len()) }
    }

    /// Goes to the next order in the lexicographic sequence, if there is one.
    #[unstable(feature = "collections")]
    fn next_permutation(&mut self) -> bool
    where
        Self::Item: Ord,
    {
        step_permutation(self.as_mut(), Ordering::Less)
    }

    /// Goes to the previous order in the lexicographic sequence, if there is one.
    #[unstable(feature = "collections")]
    fn prev_permutation(&mut self) -> bool
    where
        Self::Item: Ord,
    {
        step_permutation(self.as_mut(), Ordering::Greater)
    }
}

impl<T> SliceExt for [T] {
    type Item = T;
}

fn step_permutation<T: Ord>(elements: &mut [T], direction: Ordering) -> bool {
    let Some(pivot) = elements.windows(2).rposition(|pair| pair[0].cmp(&pair[1]) == direction) else { return false };
    let successor = elements.iter().rposition(|element| elements[pivot].cmp(element) == direction);
    elements.swap(pivot, successor.unwrap_or(pivot));
    elements[pivot + 1..].reverse();
    true
}

/// The swaps of neighbours that lead through every order of a sequence and back to the first.
#[derive(Clone)]
#[unstable(feature = "collections")]
pub struct ElementSwaps {
    /// The rank of each element, and whether it is moving right. Empty once finished.
    movers: Option<Vec<(usize, bool)>>,
}

impl ElementSwaps {
    #[unstable(feature = "collections")]
    pub fn new(length: usize) -> ElementSwaps {
        ElementSwaps { movers: Some((0..length).map(|rank| (rank, false)).collect()) }
    }
}

impl Iterator for ElementSwaps {
    type Item = (usize, usize);

    /// The Steinhaus-Johnson-Trotter algorithm: the greatest element that faces a lesser one moves.
    fn next(&mut self) -> Option<(usize, usize)> {
        let movers = self.movers.as_mut()?;
        let faced = |from: usize| if movers[from].1 { from + 1 } else { from.wrapping_sub(1) };
        let mobile =
            (0..movers.len()).filter(|&from| movers.get(faced(from)).is_some_and(|next| next.0 < movers[from].0));
        let Some(from) = mobile.max_by_key(|&from| movers[from].0) else {
            let closing = (0, (movers.len() > 1) as usize);
            self.movers = None;
            return Some(closing);
        };
        let (to, rank) = (faced(from), movers[from].0);
        movers.swap(from, to);
        for (other, moves_right) in movers {
            *moves_right ^= *other > rank;
        }
        Some((from, to))
    }
}

/// What `permutations` gives.
#[unstable(feature = "collections")]
pub struct Permutations<T> {
    elements: Vec<T>,
    swaps: ElementSwaps,
}

impl<T: Clone> Iterator for Permutations<T> {
    type Item = Vec<T>;

    fn next(&mut self) -> Option<Vec<T>> {
        let (a, b) = self.swaps.next()?;
        let current = self.elements.clone();
        if a != b {
            self.elements.swap(a, b);
        }
        Some(current)
    }
}

/// Sees a slice of integers as signed or unsigned ones.
#[unstable(feature = "core")]
pub trait IntSliceExt<U, S> {
    fn as_unsigned(&self) -> &[U];
    fn as_signed(&self) -> &[S];
    fn as_unsigned_mut(&mut self) -> &mut [U];
    fn as_signed_mut(&mut self) -> &mut [S];
}

macro_rules! int_slices {
    ($($u:ty, $s:ty;)*) => {$(
        int_slices!($u => $u, $s);
        int_slices!($s => $u, $s);
    )*};
    ($t:ty => $u:ty, $s:ty) => {
        impl IntSliceExt<$u, $s> for [$t] {
            fn as_unsigned(&self) -> &[$u] { unsafe { &*(self as *const [$t] as *const [$u]) } }
            fn as_signed(&self) -> &[$s] { unsafe { &*(self as *const [$t] as *const [$s]) } }
            fn as_unsigned_mut(&mut self) -> &mut [$u] { unsafe { &mut *(self as *mut [$t] as *mut [$u]) } }
            fn as_signed_mut(&mut self) -> &mut [$s] { unsafe { &mut *(self as *mut [$t] as *mut [$s]) } }
        }
    };
}
int_slices!(u8, i8; u16, i16; u32, i32; u64, i64; usize, isize;);

/// Anything that can be seen as a slice.
#[unstable(feature = "core")]
pub trait AsSlice<T> {
    fn as_slice(&self) -> &[T];
}

macro_rules! as_slice {
    ($([$($generics:tt)*] $t:ty, |$value:ident| $slice:expr;)*) => {$(
        impl<T, $($generics)*> AsSlice<T> for $t {
            #[inline]
            fn as_slice(&self) -> &[T] {
                let $value = self;
                $slice
            }
        }
    )*};
}
as_slice! {
    [] [T], |slice| slice;
    [] Vec<T>, |vec| vec;
    [] Option<T>, |option| Option::as_slice(option);
    [E] Result<T, E>, |result| result.as_ref().map_or(&[], crate::slice::from_ref);
    [U: ?Sized + AsSlice<T>] &U, |reference| U::as_slice(reference);
    [U: ?Sized + AsSlice<T>] &mut U, |reference| U::as_slice(reference);
}

/// Joins slices or strings into a `U`.
#[unstable(feature = "collections")]
pub trait SliceConcatExt<T: ?Sized, U> {
    #[stable]
    fn concat(&self) -> U;
    /// With `separator` between them.
    #[stable]
    fn connect(&self, separator: &T) -> U;
}

impl<T: Clone, V: AsSlice<T>> SliceConcatExt<T, Vec<T>> for [V] {
    fn concat(&self) -> Vec<T> {
        self.iter().flat_map(|part| part.as_slice()).cloned().collect()
    }

    fn connect(&self, separator: &T) -> Vec<T> {
        self.iter().map(|part| part.as_slice()).collect::<Vec<_>>().join(separator)
    }
}

impl<S: Str> SliceConcatExt<str, String> for [S] {
    fn concat(&self) -> String {
        self.iter().map(|part| part.as_slice()).collect()
    }

    fn connect(&self, separator: &str) -> String {
        self.iter().map(|part| part.as_slice()).collect::<Vec<_>>().join(separator)
    }
}

/// The `len` elements at `*start`, for as long as `start` is borrowed.
#[unstable(feature = "core")]
pub unsafe fn from_raw_buf<T>(start: &*const T, len: usize) -> &[T] {
    crate::slice::from_raw_parts(*start, len)
}

/// The `len` elements at `*start`, for as long as `start` is borrowed.
#[unstable(feature = "core")]
pub unsafe fn from_raw_mut_buf<T>(start: &*mut T, len: usize) -> &mut [T] {
    crate::slice::from_raw_parts_mut(*start, len)
}

/// Operations on bytes.
#[unstable(feature = "core")]
pub mod bytes {
    pub trait MutableByteVector {
        /// Sets every byte.
        fn set_memory(&mut self, value: u8);
    }

    impl MutableByteVector for [u8] {
        fn set_memory(&mut self, value: u8) {
            self.fill(value)
        }
    }

    /// Copies `source` to the front of `target`, which must have room.
    pub fn copy_memory(target: &mut [u8], source: &[u8]) {
        target[..source.len()].copy_from_slice(source)
    }
}
