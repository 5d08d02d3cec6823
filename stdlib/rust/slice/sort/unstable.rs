//! Quicksort and quickselect in place, with heapsort as the fall-back.

use super::common::{choose_pivot, depth_limit, insertion_sort, straighten_first_run, SHORT};
use crate::intrinsics::{offset, size_of};
use crate::slice::modify::exchange;

pub(super) fn sort<T, F: FnMut(&T, &T) -> bool>(items: &mut [T], less: &mut F) {
    let len = items.len();
    if size_of::<T>() == 0 || (len > SHORT && straighten_first_run(items, less) == len) {
        return;
    }
    unsafe { quicksort(items.as_mut_ptr(), len, depth_limit(len), less) }
}

unsafe fn quicksort<T, F: FnMut(&T, &T) -> bool>(mut data: *mut T, mut len: usize, mut limit: u32, less: &mut F) {
    while len > SHORT {
        if limit == 0 {
            return heapsort(data, len, less);
        }
        limit -= 1;
        let (start, end) = place_pivot(data, len, less);
        quicksort(data, start, limit, less);
        data = offset(data, end);
        len -= end;
    }
    insertion_sort(data, len, less)
}

/// Partitions around a pivot, and gives the positions that now hold their final elements.
unsafe fn place_pivot<T, F: FnMut(&T, &T) -> bool>(data: *mut T, len: usize, less: &mut F) -> (usize, usize) {
    exchange(data, choose_pivot(data, len, less));
    let pivot = &*data;
    let smaller = partition(offset(data, 1usize), len - 1, |item| less(item, pivot));
    if smaller == 0 {
        // The pivot is the least element, as soon happens when many are equal: settle all its equals at once.
        return (0, 1 + partition(offset(data, 1usize), len - 1, |item| !less(pivot, item)));
    }
    exchange(data, offset(data, smaller));
    (smaller, smaller + 1)
}

/// Moves the elements that `goes_first` accepts to the front, and counts them.
unsafe fn partition<T, P: FnMut(&T) -> bool>(data: *mut T, len: usize, mut goes_first: P) -> usize {
    let mut count = 0usize;
    let mut index = 0usize;
    while index < len {
        let item = offset(data, index);
        let accepted = goes_first(&*item);
        exchange(item, offset(data, count));
        count += accepted as usize;
        index += 1;
    }
    count
}

#[cold]
unsafe fn heapsort<T, F: FnMut(&T, &T) -> bool>(data: *mut T, len: usize, less: &mut F) {
    let mut sift_down = |mut node: usize, end: usize| loop {
        let mut child = 2 * node + 1;
        if child + 1 < end && less(&*offset(data, child), &*offset(data, child + 1)) {
            child += 1;
        }
        if child >= end || !less(&*offset(data, node), &*offset(data, child)) {
            break;
        }
        exchange(offset(data, node), offset(data, child));
        node = child;
    };
    for node in (0..len / 2).rev() {
        sift_down(node, len);
    }
    for end in (1..len).rev() {
        exchange(data, offset(data, end));
        sift_down(0, end);
    }
}

pub(super) fn select<'a, T, F: FnMut(&T, &T) -> bool>(
    items: &'a mut [T],
    index: usize,
    less: &mut F,
) -> (&'a mut [T], &'a mut T, &'a mut [T]) {
    let len = items.len();
    assert!(index < len, "partition_at_index index {index} greater than length of slice {len}");
    if size_of::<T>() != 0 {
        unsafe { quickselect(items.as_mut_ptr(), len, index, less) }
    }
    let (before, rest) = items.split_at_mut(index);
    let (chosen, after) = rest.split_at_mut(1);
    (before, &mut chosen[0], after)
}

unsafe fn quickselect<T, F: FnMut(&T, &T) -> bool>(mut data: *mut T, mut len: usize, mut index: usize, less: &mut F) {
    let mut limit = depth_limit(len);
    while len > SHORT {
        if limit == 0 {
            return heapsort(data, len, less);
        }
        limit -= 1;
        let (start, end) = place_pivot(data, len, less);
        if index < start {
            len = start;
        } else if index >= end {
            data = offset(data, end);
            len -= end;
            index -= end;
        } else {
            return;
        }
    }
    insertion_sort(data, len, less)
}
