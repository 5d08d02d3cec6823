//! Locks, channels and other means of sharing between threads.

#[unstable(feature = "std_misc")]
mod future;
#[unstable(feature = "std_misc")]
mod semaphore;
#[unstable(feature = "std_misc")]
mod task_pool;

pub use self::future::Future;
pub use self::semaphore::{Semaphore, SemaphoreGuard};
pub use self::task_pool::TaskPool;
pub use crate::sync::{Arc, Barrier, BarrierWaitResult, Condvar, LockResult, Mutex, MutexGuard, Once, PoisonError, Weak};
pub use crate::sync::{RwLock, RwLockReadGuard, RwLockWriteGuard, TryLockError, TryLockResult};

use super::time::Duration;
use crate::time::Instant;

/// A mutex that can be a `static`.
pub type StaticMutex = Mutex<()>;
/// A reader-writer lock that can be a `static`.
pub type StaticRwLock = RwLock<()>;
/// A condition variable that can be a `static`.
pub type StaticCondvar = Condvar;

#[unstable(feature = "std_misc")]
pub const MUTEX_INIT: StaticMutex = Mutex::new(());
#[unstable(feature = "std_misc")]
pub const RW_LOCK_INIT: StaticRwLock = RwLock::new(());
#[unstable(feature = "std_misc")]
pub const CONDVAR_INIT: StaticCondvar = Condvar::new();
pub const ONCE_INIT: Once = Once::new();

macro_rules! destroy {
    ($($Lock:ty),*) => {$(
        impl $Lock {
            /// Frees what the system keeps for it, which in rsi is nothing.
            #[unstable(feature = "std_misc")]
            pub unsafe fn destroy(&'static self) {}
        }
    )*};
}
destroy!(StaticMutex, StaticRwLock, StaticCondvar);

impl Condvar {
    /// Waits until `done` holds, and tells whether that came in time.
    #[unstable(feature = "std_misc")]
    pub fn wait_timeout_with<'a, T, F: FnMut(LockResult<&mut T>) -> bool>(
        &self,
        guard: MutexGuard<'a, T>,
        limit: Duration,
        mut done: F,
    ) -> LockResult<(MutexGuard<'a, T>, bool)> {
        let (start, limit) = (Instant::now(), limit.to_std());
        let (mut guard, mut poisoned) = (guard, false);
        loop {
            let is_done = done(poisoned_if(poisoned, &mut *guard));
            let Some(left) = limit.checked_sub(start.elapsed()).filter(|_| !is_done) else {
                return poisoned_if(poisoned, (guard, is_done));
            };
            let outcome = self.wait_timeout(guard, left);
            poisoned = outcome.is_err();
            guard = outcome.unwrap_or_else(PoisonError::into_inner).0;
        }
    }
}

fn poisoned_if<T>(poisoned: bool, value: T) -> LockResult<T> {
    if poisoned {
        Err(PoisonError::new(value))
    } else {
        Ok(value)
    }
}

impl<T> PoisonError<T> {
    #[deprecated(note = "renamed to into_inner")]
    #[unstable(feature = "std_misc")]
    pub fn into_guard(self) -> T {
        self.into_inner()
    }
}

#[doc(hidden)]
#[unstable(feature = "std_misc")]
pub trait TimedWait {
    /// Waits for a notification, and tells whether it came in time.
    fn wait_timeout<'a, T>(&self, guard: MutexGuard<'a, T>, limit: Duration) -> LockResult<(MutexGuard<'a, T>, bool)>;
}

impl TimedWait for Condvar {
    fn wait_timeout<'a, T>(&self, guard: MutexGuard<'a, T>, limit: Duration) -> LockResult<(MutexGuard<'a, T>, bool)> {
        let outcome = Condvar::wait_timeout(self, guard, limit.to_std());
        let poisoned = outcome.is_err();
        let (guard, wait) = outcome.unwrap_or_else(PoisonError::into_inner);
        poisoned_if(poisoned, (guard, !wait.timed_out()))
    }
}

/// Values that threads may change without a lock.
pub mod atomic {
    pub use crate::sync::atomic::{fence, AtomicBool, AtomicIsize, AtomicPtr, AtomicUsize, Ordering};
    pub use crate::sync::atomic::{AtomicIsize as AtomicInt, AtomicUsize as AtomicUint};

    pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
    #[unstable(feature = "core")]
    pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
    #[unstable(feature = "core")]
    pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);
    pub use self::{ATOMIC_ISIZE_INIT as ATOMIC_INT_INIT, ATOMIC_USIZE_INIT as ATOMIC_UINT_INIT};
}

/// Channels.
pub mod mpsc {
    pub use crate::sync::mpsc::{Iter, Receiver, Sender, SyncSender};
    pub use crate::sync::mpsc::{RecvError, SendError, TryRecvError, TrySendError};

    use crate::fmt::{self, Debug, Formatter};
    use crate::thread;
    use crate::time::Duration;

    /// How often `select!` only yields before it starts to sleep between its polls.
    const EAGER_POLLS: usize = 64;

    /// A channel with no bound on the messages that wait in it.
    pub fn channel<T: Send>() -> (Sender<T>, Receiver<T>) {
        crate::sync::mpsc::channel()
    }

    /// A channel whose senders block while `bound` messages wait in it.
    pub fn sync_channel<T: Send>(bound: usize) -> (SyncSender<T>, Receiver<T>) {
        crate::sync::mpsc::sync_channel(bound)
    }

    impl<T> SendError<T> {
        #[deprecated(note = "the value is the field `.0`")]
        pub fn into_inner(self) -> T {
            self.0
        }
    }

    impl<T> TrySendError<T> {
        #[deprecated(note = "match on `Full` and `Disconnected`")]
        pub fn into_inner(self) -> T {
            let (TrySendError::Full(value) | TrySendError::Disconnected(value)) = self;
            value
        }
    }

    impl<T> Debug for SendError<T> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.pad("SendError(..)")
        }
    }

    impl<T> Debug for TrySendError<T> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            f.pad(if matches!(self, TrySendError::Full(_)) { "Full(..)" } else { "Disconnected(..)" })
        }
    }

    /// Puts what `recv` would give into `slot`, unless it would block.
    #[doc(hidden)]
    pub fn poll<T>(receiver: &Receiver<T>, slot: &mut Option<Result<T, RecvError>>) -> bool {
        *slot = match receiver.try_recv() {
            Err(TryRecvError::Empty) => None,
            received => Some(received.map_err(|_| RecvError)),
        };
        slot.is_some()
    }

    #[doc(hidden)]
    pub fn wait_until<F: FnMut() -> bool>(mut ready: F) {
        for polls in 0usize.. {
            match ready() {
                true => return,
                false if polls < EAGER_POLLS => thread::yield_now(),
                false => thread::sleep(Duration::from_millis(1)),
            }
        }
    }
}
