//! Running something once, however many threads ask.

use crate::cell::Cell;
use crate::fmt;
use crate::intrinsics::preemption_point;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::thread::current_number;
use crate::thread::wait::{self, Purpose};

#[derive(Clone, Copy)]
enum Progress {
    NotRun,
    Poisoned,
    Complete,
}

/// Runs one initialisation, and makes other callers wait for it.
pub struct Once {
    progress: Cell<Progress>,
    /// The number of the thread that is running the closure, or 0.
    runner: Cell<u32>,
    watched: Cell<bool>,
}

unsafe impl Sync for Once {}
impl UnwindSafe for Once {}
impl RefUnwindSafe for Once {}

/// What the closure of `call_once_force` is told.
pub struct OnceState {
    poisoned: bool,
}

/// A `Once` that has not run.
#[deprecated(since = "1.38.0", note = "the `Once::new()` function is now preferred")]
pub const ONCE_INIT: Once = Once::new();

/// Ends a run, also when the closure unwinds.
struct Running<'a> {
    once: &'a Once,
    ending: Progress,
}

impl Drop for Running<'_> {
    fn drop(&mut self) {
        self.once.progress.set(self.ending);
        self.once.runner.set(0);
        if self.once.watched.replace(false) {
            wait::wake_all(&self.once.runner);
        }
    }
}

impl Once {
    /// One that has not run.
    #[must_use]
    pub const fn new() -> Once {
        Once { progress: Cell::new(Progress::NotRun), runner: Cell::new(0), watched: Cell::new(false) }
    }

    /// Runs `f` if nothing has run yet. A panic in it poisons this, and later calls panic too.
    #[track_caller]
    pub fn call_once<F: FnOnce()>(&self, f: F) {
        if !self.is_completed() && self.claim(false) {
            self.run(f)
        }
    }

    /// As `call_once`, but runs `f` also after an earlier closure panicked.
    #[track_caller]
    pub fn call_once_force<F: FnOnce(&OnceState)>(&self, f: F) {
        if !self.is_completed() && self.claim(true) {
            self.run(|| f(&OnceState { poisoned: matches!(self.progress.get(), Progress::Poisoned) }))
        }
    }

    /// Whether a closure has run to its end.
    pub fn is_completed(&self) -> bool {
        preemption_point();
        matches!(self.progress.get(), Progress::Complete)
    }

    /// Blocks until a closure has run to its end; panics if this is poisoned.
    #[track_caller]
    pub fn wait(&self) {
        while !self.is_settled(false) {
            self.sleep();
        }
    }

    /// As `wait`, but waits on through poison.
    #[track_caller]
    pub fn wait_force(&self) {
        while !self.is_settled(true) {
            self.sleep();
        }
    }

    #[track_caller]
    fn is_settled(&self, ignore_poison: bool) -> bool {
        match self.progress.get() {
            Progress::Poisoned if !ignore_poison && self.runner.get() == 0 => {
                panic!("Once instance has previously been poisoned")
            }
            progress => matches!(progress, Progress::Complete),
        }
    }

    /// Waits for any thread that is running a closure, and tells whether this one must run its own.
    #[cold]
    #[track_caller]
    fn claim(&self, ignore_poison: bool) -> bool {
        while !self.is_settled(ignore_poison) {
            if self.runner.get() == 0 {
                self.runner.set(current_number());
                return true;
            }
            self.sleep();
        }
        false
    }

    fn run(&self, f: impl FnOnce()) {
        let mut running = Running { once: self, ending: Progress::Poisoned };
        f();
        running.ending = Progress::Complete;
    }

    #[track_caller]
    fn sleep(&self) {
        self.watched.set(true);
        wait::wait_on(&self.runner, Purpose::Once, wait::FOREVER);
    }
}

impl OnceState {
    /// Whether an earlier closure panicked.
    pub fn is_poisoned(&self) -> bool {
        self.poisoned
    }
}

impl fmt::Debug for Once {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Once").finish_non_exhaustive()
    }
}

impl fmt::Debug for OnceState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OnceState").field("poisoned", &self.poisoned).finish()
    }
}
