//! What the two sorts share.

use crate::intrinsics::{copy_nonoverlapping, offset, read, write};
use crate::mem::ManuallyDrop;

/// Up to this many elements are sorted by insertion.
pub(super) const SHORT: usize = 20;

/// Elements that are held outside the slice. Dropping this puts them back, also during a panic.
pub(super) struct Gap<T> {
    pub source: *const T,
    pub target: *mut T,
    pub len: usize,
}

impl<T> Drop for Gap<T> {
    fn drop(&mut self) {
        unsafe { copy_nonoverlapping(self.source, self.target, self.len) }
    }
}

pub(super) unsafe fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(data: *mut T, len: usize, less: &mut F) {
    let mut index = 1usize;
    while index < len {
        let current = offset(data, index);
        index += 1;
        if !less(&*current, &*offset(current, -1isize)) {
            continue;
        }
        let held = ManuallyDrop::new(read(current));
        let mut gap = Gap { source: &raw const held as *const T, target: current, len: 1 };
        loop {
            let before = offset(gap.target, -1isize);
            write(gap.target, read(before));
            gap.target = before;
            if before == data || !less(&*gap.source, &*offset(before, -1isize)) {
                break;
            }
        }
    }
}

/// Makes the run at the start ascend, if it strictly descends, and gives its length. There are at least two elements.
pub(super) fn straighten_first_run<T, F: FnMut(&T, &T) -> bool>(items: &mut [T], less: &mut F) -> usize {
    let descends = less(&items[1], &items[0]);
    let mut end = 2usize;
    while end < items.len() && less(&items[end], &items[end - 1]) == descends {
        end += 1;
    }
    if descends {
        items[..end].reverse();
    }
    end
}

/// How many lopsided partitions to bear before changing to the fall-back.
pub(super) fn depth_limit(len: usize) -> u32 {
    2 * (usize::BITS - len.leading_zeros())
}

/// An element near the median: the median of three, each found in the same way in a long slice.
pub(super) unsafe fn choose_pivot<T, F: FnMut(&T, &T) -> bool>(data: *mut T, len: usize, less: &mut F) -> *mut T {
    let eighth = len / 8;
    let (mut a, mut b, mut c) = (data, offset(data, len / 2), offset(data, len - 1 - eighth));
    if eighth >= 8 {
        a = choose_pivot(a, eighth, less);
        b = choose_pivot(b, eighth, less);
        c = choose_pivot(c, eighth, less);
    }
    let rising = less(&*a, &*b);
    if rising == less(&*b, &*c) {
        b
    } else if rising == less(&*a, &*c) {
        c
    } else {
        a
    }
}
