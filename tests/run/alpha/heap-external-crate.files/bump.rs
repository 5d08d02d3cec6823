static mut ARENA: [u64; 8192] = [0; 8192];
pub static mut USED: usize = 0;

pub unsafe fn allocate(size: usize, _align: usize) -> *mut u8 {
    let block = (ARENA.as_mut_ptr() as *mut u8).offset(USED as isize);
    USED += (size + 7) & !7;
    block
}

pub unsafe fn reallocate(old: *mut u8, old_size: usize, size: usize, align: usize) -> *mut u8 {
    let block = allocate(size, align);
    std::ptr::copy_memory(block, old, std::cmp::min(old_size, size));
    block
}

pub unsafe fn deallocate(_: *mut u8, _: usize, _: usize) {}
pub unsafe fn reallocate_inplace(_: *mut u8, old_size: usize, _: usize, _: usize) -> usize { old_size }
pub fn usable_size(size: usize, _: usize) -> usize { size }
pub fn stats_print() {}
