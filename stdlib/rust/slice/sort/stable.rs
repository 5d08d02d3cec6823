//! Quicksort through a scratch buffer, which keeps equal elements in order, with merge sort as the fall-back.

use super::common::{choose_pivot, depth_limit, insertion_sort, straighten_first_run, Gap, SHORT};
use crate::intrinsics::{copy_nonoverlapping, offset, offset_from, read, size_of, write};

pub(super) fn sort<T, F: FnMut(&T, &T) -> bool>(items: &mut [T], less: &mut F) {
    let len = items.len();
    if size_of::<T>() == 0 {
        return;
    }
    if len <= SHORT {
        return unsafe { insertion_sort(items.as_mut_ptr(), len, less) };
    }
    let run = straighten_first_run(items, less);
    if run == len {
        return;
    }
    let mut buffer = Vec::<T>::with_capacity(len);
    let (data, scratch) = (items.as_mut_ptr(), buffer.as_mut_ptr());
    // Elements added to a sorted sequence are sorted alone, and merged in.
    let sorted = if run >= len / 4 { run } else { 0 };
    unsafe {
        quicksort(offset(data, sorted), len - sorted, scratch, depth_limit(len), less);
        merge(data, sorted, len, scratch, less);
    }
}

unsafe fn quicksort<T, F: FnMut(&T, &T) -> bool>(
    mut data: *mut T,
    mut len: usize,
    scratch: *mut T,
    mut limit: u32,
    less: &mut F,
) {
    while len > SHORT {
        if limit == 0 {
            return merge_sort(data, len, scratch, less);
        }
        limit -= 1;
        let pivot = choose_pivot(data, len, less);
        let mut count = partition(data, len, scratch, pivot, |item| less(item, &*pivot));
        if count == 0 {
            // Nothing moved, and the pivot is the least element: its equals are in their final order.
            count = partition(data, len, scratch, pivot, |item| !less(&*pivot, item));
        } else {
            quicksort(data, count, scratch, limit, less);
        }
        data = offset(data, count);
        len -= count;
    }
    insertion_sort(data, len, less)
}

/// Moves the elements that `goes_first` accepts to the front, and counts them. Both groups keep their order.
unsafe fn partition<T, P: FnMut(&T) -> bool>(
    data: *mut T,
    len: usize,
    scratch: *mut T,
    pivot: *mut T,
    mut goes_first: P,
) -> usize {
    // The accepted fill the scratch from its start, the others from its end. The slice is untouched until all is known.
    let pivot_index = offset_from(pivot, data) as usize;
    let mut pivot_copy = scratch;
    let mut count = 0usize;
    let mut index = 0usize;
    while index < len {
        let item = offset(data, index);
        let accepted = goes_first(&*item);
        let target = offset(scratch, count + if accepted { 0 } else { len - 1 - index });
        write(target, read(item));
        pivot_copy = if index == pivot_index { target } else { pivot_copy };
        count += accepted as usize;
        index += 1;
    }
    // Later comparisons may have changed the pivot through a cell.
    write(pivot_copy, read(pivot));
    copy_nonoverlapping(scratch, data, count);
    let mut index = count;
    while index < len {
        write(offset(data, index), read(offset(scratch, len - 1 - (index - count))));
        index += 1;
    }
    count
}

#[cold]
unsafe fn merge_sort<T, F: FnMut(&T, &T) -> bool>(data: *mut T, len: usize, scratch: *mut T, less: &mut F) {
    if len <= SHORT {
        return insertion_sort(data, len, less);
    }
    let mid = len / 2;
    merge_sort(data, mid, scratch, less);
    merge_sort(offset(data, mid), len - mid, scratch, less);
    merge(data, mid, len, scratch, less)
}

/// Merges the sorted runs before and from `mid`.
unsafe fn merge<T, F: FnMut(&T, &T) -> bool>(data: *mut T, mid: usize, len: usize, scratch: *mut T, less: &mut F) {
    copy_nonoverlapping(data, scratch, mid);
    let mut left = Gap { source: scratch as *const T, target: data, len: mid };
    let mut right = offset(data, mid) as *const T;
    let end = offset(data, len) as *const T;
    while left.len != 0 && right != end {
        let takes_right = less(&*right, &*left.source);
        write(left.target, read(if takes_right { right } else { left.source }));
        left.target = offset(left.target, 1usize);
        right = offset(right, takes_right as usize);
        left.source = offset(left.source, !takes_right as usize);
        left.len -= !takes_right as usize;
    }
}
