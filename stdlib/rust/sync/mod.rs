//! Sharing between threads.
//!
//! Threads switch only at atomic operations, `preemption_point`, loop heads and waits. So the code here keeps its state
//! in plain cells: whatever lies between two such points is atomic.

#[rsi_home = "alloc"]
mod arc;
#[rsi_home = "core"]
pub mod atomic;
mod barrier;
mod condvar;
mod lazy_lock;
pub mod mpsc;
mod mutex;
mod once;
mod once_lock;
mod poison;
mod raw_mutex;
mod rwlock;

pub use self::arc::{Arc, Weak};
pub use self::barrier::{Barrier, BarrierWaitResult};
pub use self::condvar::{Condvar, WaitTimeoutResult};
pub use self::lazy_lock::LazyLock;
pub use self::mutex::{Mutex, MutexGuard};
#[allow(deprecated)]
pub use self::once::{Once, OnceState, ONCE_INIT};
pub use self::once_lock::OnceLock;
pub use self::poison::{LockResult, PoisonError, TryLockError, TryLockResult};
pub(crate) use self::raw_mutex::ReentrantLock;
pub use self::rwlock::{RwLock, RwLockReadGuard, RwLockWriteGuard};
