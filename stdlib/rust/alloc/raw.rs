//! Allocation as the library's containers need it: empty blocks are free, and failure is an error or an abort.

use super::{handle_alloc_error, heap, user_allocator, Layout};
use crate::error::Error;
use crate::fmt;

/// The largest size of a block.
pub(crate) const MAX_SIZE: usize = isize::MAX as usize;

/// Why a collection could not make room.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct TryReserveError {
    kind: Failure,
}

#[derive(Clone, PartialEq, Eq, Debug)]
enum Failure {
    CapacityOverflow,
    AllocError { layout: Layout, non_exhaustive: () },
}

impl TryReserveError {
    pub(crate) const CAPACITY_OVERFLOW: TryReserveError = TryReserveError { kind: Failure::CapacityOverflow };

    #[cold]
    fn out_of_memory(size: usize, align: usize) -> TryReserveError {
        let layout = unsafe { Layout::from_size_align_unchecked(size, align) };
        TryReserveError { kind: Failure::AllocError { layout, non_exhaustive: () } }
    }

    /// Panics or aborts, as the methods without `try_` do.
    #[cold]
    pub(crate) fn raise(self) -> ! {
        match self.kind {
            Failure::CapacityOverflow => capacity_overflow(),
            Failure::AllocError { layout, .. } => handle_alloc_error(layout),
        }
    }
}

impl fmt::Display for TryReserveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("memory allocation failed because the ")?;
        f.write_str(match self.kind {
            Failure::CapacityOverflow => "computed capacity exceeded the collection's maximum",
            Failure::AllocError { .. } => "memory allocator returned an error",
        })
    }
}

impl Error for TryReserveError {}

#[cold]
pub(crate) fn capacity_overflow() -> ! {
    panic!("capacity overflow")
}

#[cold]
#[rsi_never_unwinds]
fn out_of_memory(size: usize, align: usize) -> ! {
    handle_alloc_error(unsafe { Layout::from_size_align_unchecked(size, align) })
}

pub(crate) unsafe fn allocate(size: usize, align: usize) -> *mut u8 {
    if size == 0 {
        return align as *mut u8;
    }
    let block = match user_allocator() {
        None => heap::allocate(size, align),
        Some(allocator) => allocator.alloc(Layout::from_size_align_unchecked(size, align)),
    };
    if block as usize == 0 {
        out_of_memory(size, align)
    }
    block
}

pub(crate) unsafe fn allocate_zeroed(size: usize, align: usize) -> *mut u8 {
    if size == 0 {
        return align as *mut u8;
    }
    let block = super::alloc_zeroed(Layout::from_size_align_unchecked(size, align));
    if block as usize == 0 {
        out_of_memory(size, align)
    }
    block
}

pub(crate) unsafe fn deallocate(block: *mut u8, size: usize, align: usize) {
    if size != 0 {
        match user_allocator() {
            None => heap::free(block, size, align),
            Some(allocator) => allocator.dealloc(block, Layout::from_size_align_unchecked(size, align)),
        }
    }
}

pub(crate) unsafe fn try_allocate(size: usize, align: usize) -> Result<*mut u8, TryReserveError> {
    try_resize(align as *mut u8, 0, size, align)
}

/// Either size may be zero. On failure the block is kept.
pub(crate) unsafe fn try_resize(
    block: *mut u8,
    old_size: usize,
    new_size: usize,
    align: usize,
) -> Result<*mut u8, TryReserveError> {
    if new_size == 0 {
        deallocate(block, old_size, align);
        return Ok(align as *mut u8);
    }
    if new_size > MAX_SIZE {
        return Err(TryReserveError::CAPACITY_OVERFLOW);
    }
    let resized = if old_size == 0 {
        super::alloc(Layout::from_size_align_unchecked(new_size, align))
    } else {
        super::realloc(block, Layout::from_size_align_unchecked(old_size, align), new_size)
    };
    if resized as usize == 0 {
        Err(TryReserveError::out_of_memory(new_size, align))
    } else {
        Ok(resized)
    }
}
