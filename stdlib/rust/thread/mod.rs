//! Threads. They are green: the runtime's scheduler interleaves them on one system thread.

mod handle;
mod local;
mod scoped;
mod spawning;
mod thread_state;
pub(crate) mod wait;

pub use self::handle::{current, park, park_timeout, Thread, ThreadId};
pub use self::local::{AccessError, LocalKey};
pub use self::scoped::{scope, Scope, ScopedJoinHandle};
pub use self::spawning::{spawn, Builder, JoinHandle};
pub(crate) use self::thread_state::{current_name, current_number, run_main_destructors, state, ThreadState};

use crate::any::Any;
use crate::io;
use crate::num::NonZero;
use crate::time::Duration;

extern "rsi-runtime" {
    fn thread_yield();
    fn thread_sleep(milliseconds: f64);
    fn thread_parallelism() -> usize;
}

/// What a thread gave, or the payload of its panic.
pub type Result<T> = crate::result::Result<T, Box<dyn Any + Send + 'static>>;

/// Whether this thread is unwinding from a panic.
#[must_use]
pub fn panicking() -> bool {
    state().panic_count.get() != 0
}

/// Lets other threads run first.
pub fn yield_now() {
    unsafe { thread_yield() }
}

/// Stops this thread for at least so long.
pub fn sleep(dur: Duration) {
    unsafe { thread_sleep(wait::milliseconds(dur)) }
}

/// Stops this thread for at least so many milliseconds.
#[deprecated(since = "1.6.0", note = "replaced by `std::thread::sleep`")]
pub fn sleep_ms(ms: u32) {
    sleep(Duration::from_millis(ms as u64))
}

/// Parks this thread for at most so many milliseconds.
#[deprecated(since = "1.6.0", note = "replaced by `std::thread::park_timeout`")]
pub fn park_timeout_ms(ms: u32) {
    park_timeout(Duration::from_millis(ms as u64))
}

/// How many processors the system offers. rsi's threads share one of them.
pub fn available_parallelism() -> io::Result<NonZero<usize>> {
    Ok(unsafe { NonZero::<usize>::new_unchecked(thread_parallelism()) })
}
