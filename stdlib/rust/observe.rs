//! What `src/teach/instrument.ts` calls from a program that is being recorded. No other run reaches this module.
//! A `note` is the number of a record that the instrumenter made.

use crate::intrinsics::type_id;

extern "rsi-runtime" {
    fn observe_step(note: u32);
    fn observe_enter(note: u32) -> u32;
    fn observe_declare(note: u32, place: *const u8, ty: u64) -> u32;
    fn observe_end(token: u32);
    fn observe_suspend();
    fn observe_resume(token: u32);
    fn observe_move(note: u32, place: *const u8, ty: u64);
    fn observe_assign(note: u32, place: *const u8, ty: u64);
    fn observe_block(old: *mut u8, old_size: usize, new: *mut u8, size: usize);
    fn observe_panic();
}

/// Its drop marks the end of a call or of a variable's scope, however that comes about.
pub struct Guard(u32);

impl Drop for Guard {
    fn drop(&mut self) {
        unsafe { observe_end(self.0) }
    }
}

pub fn step(note: u32) {
    unsafe { observe_step(note) }
}

/// A step between a block's last expression and the drops that follow it.
pub fn step_after<T>(value: T, note: u32) -> T {
    step(note);
    value
}

pub fn enter(note: u32) -> Guard {
    Guard(unsafe { observe_enter(note) })
}

pub fn declare<T>(note: u32, place: *const T) -> Guard {
    Guard(unsafe { observe_declare(note, place as *const u8, type_id::<T>()) })
}

pub fn suspend() {
    unsafe { observe_suspend() }
}

pub fn resume(frame: *const Guard) {
    unsafe { observe_resume((*frame).0) }
}

pub fn moved<T>(note: u32, place: *const T) {
    unsafe { observe_move(note, place as *const u8, type_id::<T>()) }
}

pub fn assigned<T>(note: u32, place: *const T) {
    unsafe { observe_assign(note, place as *const u8, type_id::<T>()) }
}

pub fn allocated(block: *mut u8, size: usize) -> *mut u8 {
    resized(block, 0 as *mut u8, 0, size)
}

pub fn resized(new: *mut u8, old: *mut u8, old_size: usize, size: usize) -> *mut u8 {
    if new as usize != 0 {
        unsafe { observe_block(old, old_size, new, size) }
    }
    new
}

pub fn freed(block: *mut u8, size: usize) {
    unsafe { observe_block(block, size, 0 as *mut u8, 0) }
}

pub fn panicked() {
    unsafe { observe_panic() }
}
