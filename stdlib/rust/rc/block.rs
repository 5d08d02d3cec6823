//! The allocation behind `Rc` and `Arc`: two counts, then the value.

use crate::alloc::raw;
use crate::intrinsics::{align_of, align_of_val, offset, size_of, size_of_val, with_metadata_of};

/// All the strong pointers together hold one weak count, so the block is freed when `weak` reaches zero.
#[repr(C)]
pub(crate) struct Block<T: ?Sized> {
    pub(crate) strong: usize,
    pub(crate) weak: usize,
    pub(crate) value: T,
}

impl<T: ?Sized> Block<T> {
    /// A block with both counts at one, and uninitialised room for a value shaped like `*like`.
    pub(crate) unsafe fn allocate(like: *const T) -> *mut Block<T> {
        let shape = like as *const Block<T>;
        let memory = raw::allocate(size_of_val(shape), align_of_val(shape));
        let block: *mut Block<T> = with_metadata_of(memory as *const u8, shape);
        (*block).strong = 1;
        (*block).weak = 1;
        block
    }

    pub(crate) unsafe fn free(block: *const Block<T>) {
        raw::deallocate(block as *mut u8, size_of_val(block), align_of_val(block))
    }

    /// The block that holds `value`.
    pub(crate) unsafe fn around(value: *const T) -> *mut Block<T> {
        let counts = 2 * size_of::<usize>();
        let align = align_of_val(value);
        let header = if align > counts { align } else { counts };
        with_metadata_of(offset(value as *const u8, -(header as isize)), value as *const Block<T>)
    }
}

impl<T> Block<[T]> {
    pub(crate) unsafe fn allocate_slice(len: usize) -> *mut Block<[T]> {
        if size_of::<T>() != 0 && len > (raw::MAX_SIZE - 4 * size_of::<usize>() - align_of::<T>()) / size_of::<T>() {
            raw::capacity_overflow()
        }
        Block::<[T]>::allocate(crate::intrinsics::slice_from_parts(align_of::<T>() as *const T, len) as *const [T])
    }
}
