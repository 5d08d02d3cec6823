//! Threads, started through `Thread` and `Builder`.

pub use crate::thread::{Result, Thread};

use super::old_io::{stdio, Writer};
use crate::cell::Cell;
use crate::marker::PhantomData;
use crate::thread::{self, JoinHandle};

impl Thread {
    /// Starts a thread that nobody waits for.
    #[unstable(feature = "std_misc")]
    pub fn spawn<F: FnOnce() + Send + 'static>(f: F) -> Thread {
        Builder::new().spawn(f)
    }

    /// Starts a thread that is joined, at the latest, when its guard is dropped.
    #[unstable(feature = "std_misc")]
    pub fn scoped<'a, T: Send + 'a, F: FnOnce() -> T + Send + 'a>(f: F) -> JoinGuard<'a, T> {
        Builder::new().scoped(f)
    }

    pub fn current() -> Thread {
        thread::current()
    }

    #[unstable(feature = "std_misc")]
    pub fn yield_now() {
        thread::yield_now()
    }

    /// Whether the current thread is unwinding.
    pub fn panicking() -> bool {
        thread::panicking()
    }

    /// Blocks until another thread calls `unpark`.
    #[unstable(feature = "std_misc")]
    pub fn park() {
        thread::park()
    }
}

/// The settings of a thread that is yet to start.
pub struct Builder {
    settings: thread::Builder,
    stdout: Option<Box<dyn Writer + Send>>,
    stderr: Option<Box<dyn Writer + Send>>,
}

impl Builder {
    pub fn new() -> Builder {
        Builder { settings: thread::Builder::new(), stdout: None, stderr: None }
    }

    pub fn name(self, name: String) -> Builder {
        Builder { settings: self.settings.name(name), ..self }
    }

    pub fn stack_size(self, size: usize) -> Builder {
        Builder { settings: self.settings.stack_size(size), ..self }
    }

    /// Sends what the thread prints to `stdout`.
    #[unstable(feature = "std_misc")]
    pub fn stdout(self, stdout: Box<dyn Writer + Send>) -> Builder {
        Builder { stdout: Some(stdout), ..self }
    }

    /// Sends the thread's panic message to `stderr`.
    #[unstable(feature = "std_misc")]
    pub fn stderr(self, stderr: Box<dyn Writer + Send>) -> Builder {
        Builder { stderr: Some(stderr), ..self }
    }

    /// Starts a thread that nobody waits for.
    #[unstable(feature = "std_misc")]
    pub fn spawn<F: FnOnce() + Send + 'static>(self, f: F) -> Thread {
        let guard = self.scoped(f);
        let thread = guard.thread().clone();
        guard.detach();
        thread
    }

    /// Starts a thread that is joined, at the latest, when its guard is dropped.
    #[unstable(feature = "std_misc")]
    pub fn scoped<'a, T: Send + 'a, F: FnOnce() -> T + Send + 'a>(self, f: F) -> JoinGuard<'a, T> {
        let Builder { settings, stdout, stderr } = self;
        let redirected = move || {
            stdout.map(stdio::set_stdout);
            stderr.map(stdio::set_stderr);
            f()
        };
        let handle = unsafe { settings.spawn_unchecked(redirected) }.expect("failed to spawn thread");
        JoinGuard { thread: handle.thread().clone(), handle: Some(handle), borrow: PhantomData }
    }
}

/// Waits for its thread when it is dropped.
#[unstable(feature = "std_misc")]
pub struct JoinGuard<'a, T: 'a> {
    thread: Thread,
    handle: Option<JoinHandle<T>>,
    borrow: PhantomData<&'a ()>,
}

impl<T> JoinGuard<'_, T> {
    #[stable]
    pub fn thread(&self) -> &Thread {
        &self.thread
    }

    /// The thread's result, or the payload of its panic.
    #[stable]
    pub fn join(mut self) -> Result<T> {
        self.handle.take().expect("a guard has its handle until it is consumed").join()
    }

    /// Lets the thread run on unwatched.
    #[unstable(feature = "std_misc")]
    pub fn detach(mut self) {
        self.handle = None;
    }
}

impl<T> Drop for JoinGuard<'_, T> {
    fn drop(&mut self) {
        if let Some(handle) = self.handle.take() {
            drop(handle.join());
        }
    }
}

/// What `scoped_thread_local!` declares.
#[unstable(feature = "std_misc")]
pub struct ScopedKey<T: 'static> {
    #[doc(hidden)]
    pub __with_slot: fn(fn(&Cell<*const T>) -> *const Cell<*const T>) -> *const Cell<*const T>,
}

impl<T> ScopedKey<T> {
    fn slot(&self) -> &Cell<*const T> {
        // The slot lives as long as the thread, and the reference does not leave it.
        unsafe { &*(self.__with_slot)(|slot| slot as *const _) }
    }

    /// Runs `f` with the key set to `value`.
    pub fn set<R, F: FnOnce() -> R>(&'static self, value: &T, f: F) -> R {
        let outer = self.slot().replace(value);
        super::finally::try_finally(&mut (), f, |_, f| f(), |_| self.slot().set(outer))
    }

    /// Panics unless the key is set.
    pub fn with<R, F: FnOnce(&T) -> R>(&'static self, f: F) -> R {
        f(unsafe { self.slot().get().as_ref() }.expect("cannot access a scoped thread local variable that is not set"))
    }

    pub fn is_set(&'static self) -> bool {
        !self.slot().get().is_null()
    }
}
