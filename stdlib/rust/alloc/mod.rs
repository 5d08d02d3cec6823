//! Memory allocation.

mod heap;
mod layout;
pub(crate) mod raw;

pub use self::layout::{Layout, LayoutError};

use crate::intrinsics;

/// The former name of `LayoutError`.
#[deprecated(since = "1.52.0", note = "Name does not follow std convention, use LayoutError")]
pub type LayoutErr = LayoutError;

/// An allocator that can serve the whole program, through `#[global_allocator]`.
pub unsafe trait GlobalAlloc {
    /// Gives a block that fits `layout`, or null.
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;

    /// Takes back a block that was allocated with `layout`.
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);

    /// Gives a block of zeros that fits `layout`, or null.
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let block = self.alloc(layout);
        if !block.is_null() {
            intrinsics::write_bytes(block, 0, layout.size());
        }
        block
    }

    /// Changes the size of a block, which may move; gives null and keeps the block on failure.
    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let block = self.alloc(Layout::from_size_align_unchecked(new_size, layout.align()));
        if !block.is_null() {
            intrinsics::copy_nonoverlapping(ptr as *const u8, block, layout.size().min(new_size));
            self.dealloc(ptr, layout);
        }
        block
    }
}

/// The allocator that a program gets unless it names its own.
#[derive(Debug, Default, Clone, Copy)]
pub struct System;

unsafe impl GlobalAlloc for System {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        heap::allocate(layout.size(), layout.align())
    }

    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        heap::free(ptr, layout.size(), layout.align())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        heap::allocate_zeroed(layout.size(), layout.align())
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        heap::resize(ptr, layout.size(), new_size, layout.align())
    }
}

/// The program's `#[global_allocator]`. The compiler replaces this body when there is one.
#[rsi_global_allocator_hook]
fn user_allocator() -> Option<&'static dyn GlobalAlloc> {
    None
}

/// Asks the global allocator for a block that fits `layout`; null on failure.
#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc(layout: Layout) -> *mut u8 {
    match user_allocator() {
        None => heap::allocate(layout.size(), layout.align()),
        Some(allocator) => allocator.alloc(layout),
    }
}

/// Asks the global allocator for a block of zeros; null on failure.
#[must_use = "losing the pointer will leak memory"]
pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    match user_allocator() {
        None => heap::allocate_zeroed(layout.size(), layout.align()),
        Some(allocator) => allocator.alloc_zeroed(layout),
    }
}

/// Returns a block to the global allocator.
pub unsafe fn dealloc(ptr: *mut u8, layout: Layout) {
    match user_allocator() {
        None => heap::free(ptr, layout.size(), layout.align()),
        Some(allocator) => allocator.dealloc(ptr, layout),
    }
}

/// Changes the size of a block of the global allocator; null on failure.
#[must_use = "losing the pointer will leak memory"]
pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
    match user_allocator() {
        None => heap::resize(ptr, layout.size(), new_size, layout.align()),
        Some(allocator) => allocator.realloc(ptr, layout, new_size),
    }
}

/// Reports that an allocation failed, and aborts.
#[cold]
#[rsi_never_unwinds]
pub fn handle_alloc_error(layout: Layout) -> ! {
    eprintln!("memory allocation of {} bytes failed", layout.size());
    crate::process::abort()
}
