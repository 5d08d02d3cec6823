//! Blocking on a word of memory. No thread runs between a test of the word and the wait, so no wake is lost.

use super::thread_state::{meet_scheduler, state, WaitSite};
use crate::cell::Cell;
use crate::panic::Location;
use crate::time::Duration;

extern "rsi-runtime" {
    fn word_wait(word: *mut u32, purpose: u32, milliseconds: f64);
    fn word_changed(word: *mut u32);
}

pub(crate) const FOREVER: f64 = -1.0;

/// What a deadlock report says of the wait; see `stdlib/threads.ts`.
pub(crate) enum Purpose {
    Park,
    Scope,
    Barrier,
    Once,
}

pub(crate) fn milliseconds(duration: Duration) -> f64 {
    duration.as_secs() as f64 * 1e3 + duration.subsec_nanos() as f64 / 1e6
}

/// Records the caller's place in the program, in case the wait that follows never ends.
#[track_caller]
#[inline(never)]
pub(crate) fn note_site() {
    meet_scheduler();
    let location = Location::caller();
    let file = location.file();
    let (line, column) = (location.line() as usize, location.column() as usize);
    unsafe { *state().wait_site.get() = WaitSite { file: file.as_ptr(), file_length: file.len(), line, column } };
}

/// Sleeps until `wake_all` on the word, or until the time has passed.
#[track_caller]
pub(crate) fn wait_on(word: &Cell<u32>, purpose: Purpose, milliseconds: f64) {
    note_site();
    unsafe { word_wait(word.as_ptr(), purpose as u32, milliseconds) }
}

pub(crate) fn wake_all(word: &Cell<u32>) {
    unsafe { word_changed(word.as_ptr()) }
}
