//! Waiting for a change to the data of a mutex. The queue of waiters is the runtime's (`stdlib/mutex.ts`).

use super::mutex::raw_mutex_of;
use super::poison::checked;
use super::raw_mutex::RawMutex;
use super::{LockResult, MutexGuard};
use crate::cell::Cell;
use crate::fmt;
use crate::intrinsics::preemption_point;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::thread::wait;
use crate::time::{Duration, Instant};

extern "rsi-runtime" {
    fn condvar_wait(condvar: *const Condvar, mutex: *const RawMutex, milliseconds: f64) -> bool;
    fn condvar_notify_one(condvar: *const Condvar);
    fn condvar_notify_all(condvar: *const Condvar);
}

/// Lets threads sleep until another tells them that something has changed.
#[repr(C)]
pub struct Condvar {
    waited_on: Cell<u32>,
}

unsafe impl Sync for Condvar {}
impl UnwindSafe for Condvar {}
impl RefUnwindSafe for Condvar {}

/// How a wait with a time limit ended.
#[derive(Debug, PartialEq, Eq, Copy, Clone)]
pub struct WaitTimeoutResult(bool);

impl WaitTimeoutResult {
    /// Whether the time ran out.
    #[must_use]
    pub fn timed_out(&self) -> bool {
        self.0
    }
}

impl Condvar {
    /// One that no thread waits on.
    #[must_use]
    pub const fn new() -> Condvar {
        Condvar { waited_on: Cell::new(0) }
    }

    /// Gives whether the time ran out.
    #[track_caller]
    fn sleep(&self, mutex: &RawMutex, milliseconds: f64) -> bool {
        // A notifier that does not take the mutex may slip in here, and its call is then missed, as it really can be.
        preemption_point();
        wait::note_site();
        unsafe { condvar_wait(self, mutex, milliseconds) }
    }

    /// Unlocks the mutex, waits to be notified, and locks it again.
    #[track_caller]
    pub fn wait<'a, T>(&self, guard: MutexGuard<'a, T>) -> LockResult<MutexGuard<'a, T>> {
        let mutex = raw_mutex_of(&guard);
        self.sleep(mutex, wait::FOREVER);
        checked(mutex.is_poisoned(), guard)
    }

    /// Waits for as long as the condition holds.
    #[track_caller]
    pub fn wait_while<'a, T, F>(&self, mut guard: MutexGuard<'a, T>, mut condition: F) -> LockResult<MutexGuard<'a, T>>
    where
        F: FnMut(&mut T) -> bool,
    {
        while condition(&mut *guard) {
            guard = self.wait(guard)?;
        }
        Ok(guard)
    }

    /// As `wait`, for at most so long.
    pub fn wait_timeout<'a, T>(
        &self,
        guard: MutexGuard<'a, T>,
        dur: Duration,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)> {
        let mutex = raw_mutex_of(&guard);
        let timed_out = self.sleep(mutex, wait::milliseconds(dur));
        checked(mutex.is_poisoned(), (guard, WaitTimeoutResult(timed_out)))
    }

    /// As `wait`, for at most so many milliseconds; gives `false` if they ran out.
    #[deprecated(since = "1.6.0", note = "replaced by `std::sync::Condvar::wait_timeout`")]
    pub fn wait_timeout_ms<'a, T>(&self, guard: MutexGuard<'a, T>, ms: u32) -> LockResult<(MutexGuard<'a, T>, bool)> {
        let mutex = raw_mutex_of(&guard);
        let timed_out = self.sleep(mutex, ms as f64);
        checked(mutex.is_poisoned(), (guard, !timed_out))
    }

    /// As `wait_while`, for at most so long in all.
    pub fn wait_timeout_while<'a, T, F>(
        &self,
        mut guard: MutexGuard<'a, T>,
        dur: Duration,
        mut condition: F,
    ) -> LockResult<(MutexGuard<'a, T>, WaitTimeoutResult)>
    where
        F: FnMut(&mut T) -> bool,
    {
        let start = Instant::now();
        let mut last = WaitTimeoutResult(false);
        while condition(&mut *guard) {
            if last.timed_out() {
                return Ok((guard, last));
            }
            let (relocked, result) = self.wait_timeout(guard, dur.saturating_sub(start.elapsed()))?;
            guard = relocked;
            last = result;
        }
        Ok((guard, WaitTimeoutResult(false)))
    }

    /// Wakes the thread that has waited longest, if any.
    pub fn notify_one(&self) {
        preemption_point();
        if self.waited_on.get() != 0 {
            unsafe { condvar_notify_one(self) }
        }
    }

    /// Wakes every thread that waits.
    pub fn notify_all(&self) {
        preemption_point();
        if self.waited_on.get() != 0 {
            unsafe { condvar_notify_all(self) }
        }
    }
}

impl Default for Condvar {
    fn default() -> Condvar {
        Condvar::new()
    }
}

impl fmt::Debug for Condvar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Condvar").finish_non_exhaustive()
    }
}
