//! The runtime's own functions.

use crate::cell::RefCell;
use crate::fmt::Debug;
use crate::mem::ManuallyDrop;
use crate::panic::PanicHookInfo;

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

/// What a panic writes to standard error.
pub(crate) fn report_panic(info: &PanicHookInfo<'_>) {
    let name = crate::thread::current_name().unwrap_or("<unnamed>");
    let message = info.payload_as_str().unwrap_or("Box<Any>");
    let place = info.location().map_or(("", 0), |location| (location.file(), location.line()));
    eprintln!("thread '{name}' panicked at '{message}', {}:{}", place.0, place.1);
}

/// Calls a `#[start]` function with the arguments as C has them, and exits with its result.
#[doc(hidden)]
pub fn run_start(start: fn(isize, *const *const u8) -> isize) {
    let arguments: Vec<String> = crate::env::args().map(|argument| argument + "\0").collect();
    let pointers: Vec<*const u8> = arguments.iter().map(|text| text.as_ptr()).chain([crate::ptr::null()]).collect();
    crate::process::exit(start(arguments.len() as isize, pointers.as_ptr()) as i32)
}

/// The current thread's copy of a `#[thread_local]` static. Copies last as long as the program, as a static does.
#[doc(hidden)]
pub unsafe fn thread_copy(original: *mut u8, size: usize, align: usize) -> *mut u8 {
    // Without a destructor, the list can still be reached while the thread's other values are dropped.
    thread_local!(static COPIES: RefCell<ManuallyDrop<Vec<(*mut u8, *mut u8)>>> = const { RefCell::new(ManuallyDrop::new(Vec::new())) });
    COPIES.with_borrow_mut(|copies| {
        if let Some(&(_, copy)) = copies.iter().find(|(known, _)| *known == original) {
            return copy;
        }
        let copy = heap::allocate(size.max(1), align);
        copy.copy_from_nonoverlapping(original, size);
        copies.push((original, copy));
        copy
    })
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

    /// The size that the block has afterwards. The built-in allocator never changes one in place.
    pub unsafe fn reallocate_inplace(block: *mut u8, old_size: usize, size: usize, align: usize) -> usize {
        external_heap().map_or(old_size, |heap| heap.reallocate_inplace(block, old_size, size, align))
    }

    pub unsafe fn deallocate(block: *mut u8, old_size: usize, align: usize) {
        alloc::dealloc(block, Layout::from_size_align_unchecked(old_size, align))
    }

    /// How many bytes a request for `size` may use.
    pub fn usable_size(size: usize, align: usize) -> usize {
        external_heap().map_or(size, |heap| heap.usable_size(size, align))
    }

    /// Prints the allocator's statistics, of which the built-in one keeps none.
    pub fn stats_print() {
        if let Some(heap) = external_heap() {
            heap.stats_print()
        }
    }

    /// The part of a program's own heap that `GlobalAlloc` has no methods for.
    #[doc(hidden)]
    pub trait ExternalHeap {
        unsafe fn reallocate_inplace(&self, block: *mut u8, old_size: usize, size: usize, align: usize) -> usize;
        fn usable_size(&self, size: usize, align: usize) -> usize;
        fn stats_print(&self);
    }

    #[rsi_global_allocator_hook]
    fn external_heap() -> Option<&'static dyn ExternalHeap> {
        None
    }
}

/// Makes the program's `rust_allocate` and its kin, or those of the crate `external`, the global allocator.
#[macro_export]
macro_rules! __external_allocator {
    (external_funcs) => {
        mod __external_heap {
            extern "C" {
                fn rust_allocate(size: usize, align: usize) -> *mut u8;
                fn rust_deallocate(block: *mut u8, old_size: usize, align: usize);
                fn rust_reallocate(block: *mut u8, old_size: usize, size: usize, align: usize) -> *mut u8;
                fn rust_reallocate_inplace(block: *mut u8, old_size: usize, size: usize, align: usize) -> usize;
                fn rust_usable_size(size: usize, align: usize) -> usize;
                fn rust_stats_print();
            }

            $crate::__external_allocator! {
                rust_allocate, rust_deallocate, rust_reallocate, rust_reallocate_inplace, rust_usable_size, rust_stats_print
            }
        }
    };
    (external_crate) => {
        mod __external_heap {
            extern crate external;

            $crate::__external_allocator! {
                external::allocate, external::deallocate, external::reallocate, external::reallocate_inplace,
                external::usable_size, external::stats_print
            }
        }
    };
    ($allocate:path, $deallocate:path, $reallocate:path, $in_place:path, $usable_size:path, $stats_print:path) => {
        struct Heap;

        #[global_allocator]
        static HEAP: Heap = Heap;

        unsafe impl $crate::alloc::GlobalAlloc for Heap {
            unsafe fn alloc(&self, layout: $crate::alloc::Layout) -> *mut u8 {
                $allocate(layout.size(), layout.align())
            }

            unsafe fn dealloc(&self, block: *mut u8, layout: $crate::alloc::Layout) {
                $deallocate(block, layout.size(), layout.align())
            }

            unsafe fn realloc(&self, block: *mut u8, layout: $crate::alloc::Layout, size: usize) -> *mut u8 {
                $reallocate(block, layout.size(), size, layout.align())
            }
        }

        impl $crate::alpha::rt::heap::ExternalHeap for Heap {
            unsafe fn reallocate_inplace(&self, block: *mut u8, old_size: usize, size: usize, align: usize) -> usize {
                $in_place(block, old_size, size, align)
            }

            fn usable_size(&self, size: usize, align: usize) -> usize {
                unsafe { $usable_size(size, align) }
            }

            fn stats_print(&self) {
                unsafe { $stats_print() }
            }
        }
    };
}
