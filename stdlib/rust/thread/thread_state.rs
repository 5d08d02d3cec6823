//! What each thread has for itself.

use super::local::Locals;
use super::Thread;
use crate::any::Any;
use crate::cell::{Cell, UnsafeCell};

pub(super) const MAIN_NAME: &str = if cfg!(alpha) { "<main>" } else { "main" };

extern "rsi-runtime" {
    fn thread_use_word(word: *mut *const ThreadState);
}

/// Where the program asked for a thread's latest wait. `stdlib/deadlock.ts` reads it.
#[repr(C)]
pub(super) struct WaitSite {
    pub(super) file: *const u8,
    pub(super) file_length: usize,
    pub(super) line: usize,
    pub(super) column: usize,
}

#[repr(C)]
pub(crate) struct ThreadState {
    pub(super) wait_site: UnsafeCell<WaitSite>,
    pub(crate) panic_count: Cell<usize>,
    /// The payload of the panic that is unwinding.
    pub(crate) payload: Cell<Option<Box<dyn Any + Send>>>,
    /// Its number less that of the main thread.
    rank: u32,
    /// The main thread's is made when first asked for.
    pub(super) handle: UnsafeCell<Option<Thread>>,
    pub(super) locals: Locals,
}

impl ThreadState {
    pub(super) fn new(thread: Thread) -> ThreadState {
        ThreadState {
            wait_site: UnsafeCell::new(WaitSite { file: 0 as *const u8, file_length: 0, line: 0, column: 0 }),
            panic_count: Cell::new(0),
            payload: Cell::new(None),
            rank: thread.number() - MAIN_NUMBER,
            handle: UnsafeCell::new(Some(thread)),
            locals: Locals::new(),
        }
    }
}

pub(super) const MAIN_NUMBER: u32 = 1;

/// All zeros. Every program evaluates this as it starts, so it calls nothing.
static mut MAIN: ThreadState = unsafe { crate::intrinsics::transmute([0usize; 10]) };
/// The scheduler stores each thread's own value here when it switches. Null until it has been told of this word.
static mut CURRENT: *const ThreadState = 0 as *const ThreadState;

pub(crate) fn state() -> &'static ThreadState {
    unsafe { &*if CURRENT as usize == 0 { &raw const MAIN } else { CURRENT } }
}

/// Must come before the first thread is spawned, or waits.
pub(super) fn meet_scheduler() {
    unsafe {
        if CURRENT as usize == 0 {
            CURRENT = &raw const MAIN;
            thread_use_word(&raw mut CURRENT);
        }
    }
}

pub(crate) fn current_number() -> u32 {
    state().rank + MAIN_NUMBER
}

pub(crate) fn current_name() -> Option<&'static str> {
    match unsafe { &*state().handle.get() } {
        Some(thread) => thread.name(),
        None => Some(MAIN_NAME),
    }
}

pub(crate) fn run_main_destructors() {
    state().locals.destroy()
}
