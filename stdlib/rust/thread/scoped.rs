//! Threads that may borrow from the function that starts them.

use super::wait::{self, Purpose};
use super::{current, Builder, JoinHandle, Result, Thread};
use crate::cell::Cell;
use crate::marker::PhantomData;
use crate::panic::{catch_unwind, resume_unwind, AssertUnwindSafe, RefUnwindSafe};
use crate::sync::Arc;
use crate::{fmt, io};

pub(super) struct ScopeState {
    running: Cell<u32>,
    panicked: Cell<bool>,
    owner: Thread,
}

unsafe impl Sync for ScopeState {}
impl RefUnwindSafe for ScopeState {}

impl ScopeState {
    pub(super) fn enter(&self) {
        self.running.set(self.running.get() + 1);
    }

    pub(super) fn leave(&self) {
        self.running.set(self.running.get() - 1);
        if self.running.get() == 0 {
            wait::wake_all(&self.running);
        }
    }

    pub(super) fn note_unhandled_panic(&self) {
        self.panicked.set(true);
    }

    #[track_caller]
    fn wait_for_threads(&self) {
        while self.running.get() != 0 {
            wait::wait_on(&self.running, Purpose::Scope, wait::FOREVER);
        }
    }
}

/// Starts threads that all end before `scope` returns.
pub struct Scope<'scope, 'env: 'scope> {
    state: Arc<ScopeState>,
    invariant: PhantomData<(&'scope mut &'scope (), &'env mut &'env ())>,
}

/// The right to wait for a scoped thread and take its result.
pub struct ScopedJoinHandle<'scope, T> {
    handle: JoinHandle<T>,
    scope: PhantomData<&'scope ()>,
}

/// Calls `f`, then waits for every thread that it started. Panics if one of them did and was not joined.
#[track_caller]
pub fn scope<'env, F, T>(f: F) -> T
where
    F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T,
{
    let state = Arc::new(ScopeState { running: Cell::new(0), panicked: Cell::new(false), owner: current() });
    let scope = Scope { state, invariant: PhantomData };
    let result = catch_unwind(AssertUnwindSafe(|| f(&scope)));
    scope.state.wait_for_threads();
    match result {
        Err(payload) => resume_unwind(payload),
        Ok(_) if scope.state.panicked.get() => panic!("a scoped thread panicked"),
        Ok(value) => value,
    }
}

impl<'scope, 'env> Scope<'scope, 'env> {
    /// Runs the closure in a new thread of this scope.
    pub fn spawn<F, T>(&'scope self, f: F) -> ScopedJoinHandle<'scope, T>
    where
        F: FnOnce() -> T + Send + 'scope,
        T: Send + 'scope,
    {
        self.start(Builder::new(), f)
    }

    fn start<F: FnOnce() -> T, T>(&'scope self, builder: Builder, f: F) -> ScopedJoinHandle<'scope, T> {
        ScopedJoinHandle { handle: unsafe { builder.start(f, Some(self.state.clone())) }, scope: PhantomData }
    }
}

impl Builder {
    /// Starts the thread in a scope.
    pub fn spawn_scoped<'scope, 'env, F, T>(
        self,
        scope: &'scope Scope<'scope, 'env>,
        f: F,
    ) -> io::Result<ScopedJoinHandle<'scope, T>>
    where
        F: FnOnce() -> T + Send + 'scope,
        T: Send + 'scope,
    {
        Ok(scope.start(self, f))
    }
}

impl<'scope, T> ScopedJoinHandle<'scope, T> {
    /// The thread itself.
    #[must_use]
    pub fn thread(&self) -> &Thread {
        self.handle.thread()
    }

    /// Waits for the thread to end, and gives its value or the payload of its panic.
    #[track_caller]
    pub fn join(self) -> Result<T> {
        self.handle.join()
    }

    /// Whether its closure has ended.
    pub fn is_finished(&self) -> bool {
        self.handle.is_finished()
    }
}

impl fmt::Debug for Scope<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scope")
            .field("num_running_threads", &self.state.running.get())
            .field("a_thread_panicked", &self.state.panicked.get())
            .field("main_thread", &self.state.owner)
            .finish_non_exhaustive()
    }
}

impl<T> fmt::Debug for ScopedJoinHandle<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ScopedJoinHandle").finish_non_exhaustive()
    }
}
