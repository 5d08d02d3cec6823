//! Starting threads and joining them.

use super::scoped::ScopeState;
use super::thread_state::{meet_scheduler, ThreadState, MAIN_NUMBER};
use super::{wait, Result, Thread};
use crate::cell::UnsafeCell;
use crate::panic::{catch_unwind, AssertUnwindSafe};
use crate::sync::Arc;
use crate::{fmt, intrinsics, io};

extern "rsi-runtime" {
    fn thread_spawn(entry: *const u8, start: *mut Start, number: u32, name: *const u8, length: usize, stack: usize);
    fn thread_exit();
    fn thread_join(number: u32);
}

const DEFAULT_STACK_SIZE: usize = 2 << 20;

static mut LAST_NUMBER: u32 = MAIN_NUMBER;

/// The settings of a thread that has not started yet.
#[derive(Debug)]
#[must_use = "must eventually spawn the thread"]
pub struct Builder {
    name: Option<String>,
    stack_size: Option<usize>,
}

impl Builder {
    /// No name, and a stack of 2 MiB.
    pub fn new() -> Builder {
        Builder { name: None, stack_size: None }
    }

    /// Names the thread, for panic messages and deadlock reports.
    pub fn name(mut self, name: String) -> Builder {
        self.name = Some(name);
        self
    }

    /// Sets the size of its stack, in bytes.
    pub fn stack_size(mut self, size: usize) -> Builder {
        self.stack_size = Some(size);
        self
    }

    /// Starts the thread.
    pub fn spawn<F, T>(self, f: F) -> io::Result<JoinHandle<T>>
    where
        F: FnOnce() -> T + Send + 'static,
        T: Send + 'static,
    {
        unsafe { self.spawn_unchecked(f) }
    }

    /// Starts a thread that borrows; the caller must join it while the borrows last.
    pub unsafe fn spawn_unchecked<F, T>(self, f: F) -> io::Result<JoinHandle<T>>
    where
        F: FnOnce() -> T + Send,
        T: Send,
    {
        Ok(self.start(f, None))
    }

    pub(super) unsafe fn start<F: FnOnce() -> T, T>(self, f: F, scope: Option<Arc<ScopeState>>) -> JoinHandle<T> {
        let outcome = Arc::new(Outcome { result: UnsafeCell::new(None), scope: scope.clone() });
        let job = Box::into_raw(Box::new(Job { f, outcome: outcome.clone() }));
        JoinHandle { thread: self.launch(run_job::<F, T>, job as *mut u8, scope), outcome }
    }

    unsafe fn launch(self, run: unsafe fn(*mut u8), job: *mut u8, scope: Option<Arc<ScopeState>>) -> Thread {
        if let Some(name) = &self.name {
            assert!(!name.as_bytes().contains(&0), "thread name may not contain interior null bytes");
        }
        meet_scheduler();
        LAST_NUMBER += 1;
        let number = LAST_NUMBER;
        let thread = Thread::new(number, self.name);
        if let Some(scope) = &scope {
            scope.enter();
        }
        let start = Box::new(Start { state: ThreadState::new(thread.clone()), run, job, scope });
        let (name, length) = match thread.name() {
            Some(name) => (name.as_ptr(), name.len()),
            None => (0 as *const u8, 0),
        };
        let entry: unsafe fn(*mut Start) = run_thread;
        let stack = self.stack_size.unwrap_or(DEFAULT_STACK_SIZE);
        thread_spawn(entry as *const u8, Box::into_raw(start), number, name, length, stack);
        intrinsics::preemption_point();
        thread
    }
}

/// Its address is that of the thread's state.
#[repr(C)]
struct Start {
    state: ThreadState,
    run: unsafe fn(*mut u8),
    job: *mut u8,
    scope: Option<Arc<ScopeState>>,
}

unsafe fn run_thread(start: *mut Start) {
    ((*start).run)((*start).job);
    (*start).state.locals.destroy();
    if let Some(scope) = (*start).scope.take() {
        scope.leave();
    }
    *(*start).state.handle.get() = None;
    (*start).state.locals.free();
    drop(Box::from_raw(start));
    thread_exit();
}

struct Job<F, T> {
    f: F,
    outcome: Arc<Outcome<T>>,
}

unsafe fn run_job<F: FnOnce() -> T, T>(job: *mut u8) {
    let Job { f, outcome } = *Box::from_raw(job as *mut Job<F, T>);
    let result = catch_unwind(AssertUnwindSafe(f));
    intrinsics::write(outcome.result.get(), Some(result));
}

/// Shared by a thread and its handle.
struct Outcome<T> {
    result: UnsafeCell<Option<Result<T>>>,
    scope: Option<Arc<ScopeState>>,
}

#[rsi_may_dangle]
impl<T> Drop for Outcome<T> {
    fn drop(&mut self) {
        if let (Some(Err(_)), Some(scope)) = (&*self.result.get_mut(), &self.scope) {
            scope.note_unhandled_panic();
        }
    }
}

/// The right to wait for a thread and take its result. Dropping it lets the thread run on.
pub struct JoinHandle<T> {
    thread: Thread,
    outcome: Arc<Outcome<T>>,
}

unsafe impl<T> Send for JoinHandle<T> {}
unsafe impl<T> Sync for JoinHandle<T> {}

impl<T> JoinHandle<T> {
    /// The thread itself.
    #[must_use]
    pub fn thread(&self) -> &Thread {
        &self.thread
    }

    /// Waits for the thread to end, and gives its value or the payload of its panic.
    #[track_caller]
    pub fn join(self) -> Result<T> {
        wait::note_site();
        unsafe { thread_join(self.thread.number()) };
        match unsafe { &mut *self.outcome.result.get() }.take() {
            Some(result) => result,
            None => Err(abandoned()),
        }
    }

    /// Whether its closure has ended.
    pub fn is_finished(&self) -> bool {
        Arc::strong_count(&self.outcome) == 1
    }
}

/// In the REPL a session outlives a thread that overflowed its stack or was interrupted.
#[cold]
fn abandoned() -> Box<dyn crate::any::Any + Send> {
    Box::new("the thread was stopped")
}

impl<T> fmt::Debug for JoinHandle<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("JoinHandle").finish_non_exhaustive()
    }
}

/// Runs the closure in a new thread.
pub fn spawn<F, T>(f: F) -> JoinHandle<T>
where
    F: FnOnce() -> T + Send + 'static,
    T: Send + 'static,
{
    unsafe { Builder::new().start(f, None) }
}
