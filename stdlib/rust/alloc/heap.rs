//! The system allocator. It is Rust so that compiled code allocates without leaving native code.
//!
//! Blocks have no header, since callers pass the size back. Each size class keeps a list of its free blocks, linked
//! through their first word; fresh blocks are cut from a shared chunk. Larger blocks are the runtime's.
//! Nothing here loops, so no other thread runs in the middle of an operation.

use crate::intrinsics::{copy_nonoverlapping, leading_zeros, offset, write_bytes};

extern "rsi-runtime" {
    fn heap_allocate(size: usize, align: usize) -> *mut u8;
    fn heap_allocate_zeroed(size: usize, align: usize) -> *mut u8;
    fn heap_free(block: *mut u8, size: usize);
    fn heap_resize(block: *mut u8, old_size: usize, new_size: usize, align: usize) -> *mut u8;
}

/// The alignment of every pooled block, and the step between small classes.
const GRANULE: usize = 16;
const SMALL_LIMIT: usize = 512;
const SMALL_CLASSES: usize = SMALL_LIMIT / GRANULE + 1;
/// Between the two limits there are four classes to each doubling.
const POOLED_LIMIT: usize = 8192;
const CLASSES: usize = SMALL_CLASSES + 16;
const CHUNK_SIZE: usize = 256 * 1024;

static mut FREE_LISTS: [*mut u8; CLASSES] = [0 as *mut u8; CLASSES];
static mut CHUNK_NEXT: *mut u8 = 0 as *mut u8;
static mut CHUNK_ROOM: usize = 0;

/// For a constant small size this folds to a load, a test and a store.
#[rsi_no_preempt]
pub(super) unsafe fn allocate(size: usize, align: usize) -> *mut u8 {
    if size <= SMALL_LIMIT && align <= GRANULE {
        let list = offset(&raw mut FREE_LISTS as *mut *mut u8, (size + (GRANULE - 1)) / GRANULE);
        let block = *list;
        if block as usize != 0 {
            *list = *(block as *mut *mut u8);
            return block;
        }
    }
    allocate_slowly(size, align)
}

#[rsi_no_preempt]
pub(super) unsafe fn free(block: *mut u8, size: usize, align: usize) {
    if size <= SMALL_LIMIT && align <= GRANULE {
        let list = offset(&raw mut FREE_LISTS as *mut *mut u8, (size + (GRANULE - 1)) / GRANULE);
        *(block as *mut *mut u8) = *list;
        *list = block;
    } else {
        free_slowly(block, size, align)
    }
}

pub(super) unsafe fn allocate_zeroed(size: usize, align: usize) -> *mut u8 {
    if !is_pooled(size, align) {
        return heap_allocate_zeroed(size, align);
    }
    let block = allocate(size, align);
    if block as usize != 0 {
        write_bytes(block, 0, size);
    }
    block
}

pub(super) unsafe fn resize(block: *mut u8, old_size: usize, new_size: usize, align: usize) -> *mut u8 {
    if is_pooled(old_size, align) {
        if new_size <= POOLED_LIMIT && class_of(old_size) == class_of(new_size) {
            return block;
        }
    } else if !is_pooled(new_size, align) {
        return heap_resize(block, old_size, new_size, align);
    }
    let moved = allocate(new_size, align);
    if moved as usize != 0 {
        copy_nonoverlapping(block as *const u8, moved, if old_size < new_size { old_size } else { new_size });
        free(block, old_size, align);
    }
    moved
}

fn is_pooled(size: usize, align: usize) -> bool {
    size <= POOLED_LIMIT && align <= GRANULE
}

fn class_of(size: usize) -> usize {
    if size <= SMALL_LIMIT {
        return (size + (GRANULE - 1)) / GRANULE;
    }
    let last = size as u32 - 1;
    let magnitude = 31 - leading_zeros(last);
    let quarter = (last >> (magnitude - 2)) & 3;
    SMALL_CLASSES + ((magnitude - 9) * 4 + quarter) as usize
}

fn block_size(class: usize) -> usize {
    if class == 0 {
        GRANULE
    } else if class < SMALL_CLASSES {
        class * GRANULE
    } else {
        let rank = class - SMALL_CLASSES;
        (SMALL_LIMIT / 4 * (5 + rank % 4)) << (rank / 4)
    }
}

#[inline(never)]
#[rsi_never_unwinds]
#[rsi_no_preempt]
unsafe fn allocate_slowly(size: usize, align: usize) -> *mut u8 {
    if !is_pooled(size, align) {
        return heap_allocate(size, align);
    }
    let class = class_of(size);
    let reused = FREE_LISTS[class];
    if reused as usize != 0 {
        FREE_LISTS[class] = *(reused as *mut *mut u8);
        return reused;
    }
    let needed = block_size(class);
    if CHUNK_ROOM < needed {
        let chunk = heap_allocate(CHUNK_SIZE, GRANULE);
        if chunk as usize == 0 {
            return chunk;
        }
        CHUNK_NEXT = chunk;
        CHUNK_ROOM = CHUNK_SIZE;
    }
    let block = CHUNK_NEXT;
    CHUNK_NEXT = offset(block, needed);
    CHUNK_ROOM -= needed;
    block
}

#[inline(never)]
#[rsi_never_unwinds]
#[rsi_no_preempt]
unsafe fn free_slowly(block: *mut u8, size: usize, align: usize) {
    if is_pooled(size, align) {
        let class = class_of(size);
        *(block as *mut *mut u8) = FREE_LISTS[class];
        FREE_LISTS[class] = block;
    } else {
        heap_free(block, size)
    }
}
