//! The runtime's own functions.

use crate::fmt::Debug;

/// Unwinds with any value as the payload.
#[track_caller]
pub fn begin_unwind<M: Send + 'static>(payload: M, _location: &(&'static str, usize)) -> ! {
    crate::panic::panic_any(payload)
}

#[doc(hidden)]
#[cold]
#[track_caller]
pub fn not_equal(left: &dyn Debug, right: &dyn Debug) -> ! {
    panic!("assertion failed: `(left == right) && (right == left)` (left: `{left:?}`, right: `{right:?}`)")
}

/// Calls a `#[start]` function with the arguments as C has them, and exits with its result.
#[doc(hidden)]
pub fn run_start(start: fn(isize, *const *const u8) -> isize) {
    let arguments: Vec<String> = crate::env::args().map(|argument| argument + "\0").collect();
    let pointers: Vec<*const u8> = arguments.iter().map(|text| text.as_ptr()).chain([crate::ptr::null()]).collect();
    crate::process::exit(start(arguments.len() as isize, pointers.as_ptr()) as i32)
}

/// Raw memory from the program's allocator.
#[unstable(feature = "alloc")]
pub mod heap {
    use crate::alloc::{self, Layout};

    /// The address of every allocation of no bytes.
    pub const EMPTY: *mut () = 1 as *mut ();

    /// Null if there is no room.
    pub unsafe fn allocate(size: usize, align: usize) -> *mut u8 {
        alloc::alloc(Layout::from_size_align_unchecked(size, align))
    }

    /// Null if there is no room, and the block is then as it was.
    pub unsafe fn reallocate(block: *mut u8, old_size: usize, size: usize, align: usize) -> *mut u8 {
        alloc::realloc(block, Layout::from_size_align_unchecked(old_size, align), size)
    }

    /// The size that the block has afterwards. This allocator never changes one in place.
    pub unsafe fn reallocate_inplace(_block: *mut u8, old_size: usize, _size: usize, _align: usize) -> usize {
        old_size
    }

    pub unsafe fn deallocate(block: *mut u8, old_size: usize, align: usize) {
        alloc::dealloc(block, Layout::from_size_align_unchecked(old_size, align))
    }

    /// How many bytes a request for `size` may use.
    pub fn usable_size(size: usize, _align: usize) -> usize {
        size
    }

    /// Prints the allocator's statistics, of which this one keeps none.
    pub fn stats_print() {}
}
