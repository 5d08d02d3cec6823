//! Comparing, hashing and showing slices.

use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics::{compare_bytes, offset, same_type, slice_len};

impl<A: PartialEq<B>, B> PartialEq<[B]> for [A] {
    fn eq(&self, other: &[B]) -> bool {
        let len = slice_len(self as *const [A]);
        if len != slice_len(other as *const [B]) {
            return false;
        }
        let left = self as *const [A] as *const A;
        let right = other as *const [B] as *const B;
        if same_type::<A, u8>() && same_type::<B, u8>() {
            return unsafe { compare_bytes(left as *const u8, right as *const u8, len) == 0 };
        }
        let mut index = 0usize;
        while index < len {
            if unsafe { A::ne(&*offset(left, index), &*offset(right, index)) } {
                return false;
            }
            index += 1;
        }
        true
    }
}

impl<T: Eq> Eq for [T] {}

impl<T: PartialOrd> PartialOrd for [T] {
    fn partial_cmp(&self, other: &[T]) -> Option<Ordering> {
        if same_type::<T, u8>() {
            return Some(unsafe { byte_order(self as *const [T] as *const [u8], other as *const [T] as *const [u8]) });
        }
        for (a, b) in self.iter().zip(other) {
            match T::partial_cmp(a, b) {
                Some(Ordering::Equal) => {}
                decided => return decided,
            }
        }
        Some(Ord::cmp(&self.len(), &other.len()))
    }
}

impl<T: Ord> Ord for [T] {
    fn cmp(&self, other: &[T]) -> Ordering {
        if same_type::<T, u8>() {
            return unsafe { byte_order(self as *const [T] as *const [u8], other as *const [T] as *const [u8]) };
        }
        for (a, b) in self.iter().zip(other) {
            match T::cmp(a, b) {
                Ordering::Equal => {}
                decided => return decided,
            }
        }
        Ord::cmp(&self.len(), &other.len())
    }
}

unsafe fn byte_order(left: *const [u8], right: *const [u8]) -> Ordering {
    let (left_len, right_len) = (slice_len(left), slice_len(right));
    let shared = if left_len < right_len { left_len } else { right_len };
    let sign = compare_bytes(left as *const u8, right as *const u8, shared);
    if sign == 0 {
        Ord::cmp(&left_len, &right_len)
    } else {
        Ord::cmp(&sign, &0)
    }
}

impl<T: Hash> Hash for [T] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        T::hash_slice(self, state)
    }
}

#[cfg(not(alpha))]
impl<T: Debug> Debug for [T] {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for element in self {
            list.entry(element);
        }
        list.finish()
    }
}

impl<T> Default for &[T] {
    fn default() -> Self {
        &[]
    }
}

impl<T> Default for &mut [T] {
    fn default() -> Self {
        &mut []
    }
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}
