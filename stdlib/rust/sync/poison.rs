//! The errors of a lock whose holder panicked.

use crate::error::Error;
use crate::{fmt, thread};

/// A thread panicked while it held the lock. The guard is still inside.
pub struct PoisonError<T> {
    data: T,
}

/// Why `try_lock` gave no guard.
pub enum TryLockError<T> {
    Poisoned(PoisonError<T>),
    WouldBlock,
}

/// The result of taking a lock that may be poisoned.
pub type LockResult<T> = Result<T, PoisonError<T>>;
/// The result of trying to take a lock.
pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;

impl<T> PoisonError<T> {
    /// Wraps a guard or a value.
    pub fn new(data: T) -> PoisonError<T> {
        PoisonError { data }
    }

    /// The guard or value, in spite of the poison.
    pub fn into_inner(self) -> T {
        self.data
    }

    /// Borrows the guard or value.
    pub fn get_ref(&self) -> &T {
        &self.data
    }

    /// Borrows the guard or value mutably.
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.data
    }
}

pub(super) fn checked<T>(poisoned: bool, data: T) -> LockResult<T> {
    if poisoned {
        Err(PoisonError { data })
    } else {
        Ok(data)
    }
}

/// Only a panic that starts while a lock is held poisons it, so a guard notes how things stood when it was made.
pub(super) struct PanicWatch {
    was_panicking: bool,
}

impl PanicWatch {
    pub(super) fn start() -> PanicWatch {
        PanicWatch { was_panicking: thread::panicking() }
    }

    pub(super) fn saw_panic(&self) -> bool {
        thread::panicking() && !self.was_panicking
    }
}

impl<T> fmt::Debug for PoisonError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PoisonError").finish_non_exhaustive()
    }
}

impl<T> fmt::Display for PoisonError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("poisoned lock: another task failed inside")
    }
}

impl<T> Error for PoisonError<T> {}

impl<T> From<PoisonError<T>> for TryLockError<T> {
    fn from(error: PoisonError<T>) -> TryLockError<T> {
        TryLockError::Poisoned(error)
    }
}

impl<T> fmt::Debug for TryLockError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self {
            TryLockError::Poisoned(_) => "Poisoned(..)",
            TryLockError::WouldBlock => "WouldBlock",
        };
        fmt::Debug::fmt(text, f)
    }
}

impl<T> fmt::Display for TryLockError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Poisoned(error) => fmt::Display::fmt(error, f),
            TryLockError::WouldBlock => f.pad("try_lock failed because the operation would block"),
        }
    }
}

impl<T> Error for TryLockError<T> {}
