//! What happens between `panic!` and `catch_unwind`. Macros and the compiler's own checks call in here.

use crate::any::Any;
use crate::fmt::{self, Arguments, Debug};
use crate::panic::{Location, PanicHookInfo};
use crate::sync::{PoisonError, RwLock};
use crate::{intrinsics, io, process, thread};

pub(crate) type Payload = Box<dyn Any + Send>;
pub(crate) type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync + 'static>;

static HOOK: RwLock<Option<Hook>> = RwLock::new(None);

/// Added to a thread's panic count while its hook runs.
const IN_HOOK: usize = 1 << 24;

#[cold]
#[inline(never)]
#[track_caller]
pub const fn panic_fmt(message: Arguments<'_>) -> ! {
    match message.as_str() {
        Some(text) => panic_str(text),
        None if unsafe { in_const_eval() } => fail_constant(&fmt::format(message)),
        None => panic_with(Box::new(fmt::format(message))),
    }
}

#[cold]
#[inline(never)]
#[track_caller]
pub const fn panic_str(message: &'static str) -> ! {
    if unsafe { in_const_eval() } {
        fail_constant(message)
    }
    panic_with(Box::new(message))
}

#[cold]
#[inline(never)]
#[track_caller]
pub fn panic_bounds_check(index: usize, len: usize) -> ! {
    panic!("index out of bounds: the len is {len} but the index is {index}")
}

#[cold]
#[inline(never)]
pub fn panic_in_cleanup() -> ! {
    abort_with("panic in a destructor during cleanup\nthread caused non-unwinding panic. aborting.\n")
}

#[cold]
#[inline(never)]
#[track_caller]
pub fn assert_failed(operator: &str, left: &dyn Debug, right: &dyn Debug, message: Option<Arguments<'_>>) -> ! {
    match message {
        Some(message) => {
            panic!("assertion `left {operator} right` failed: {message}\n  left: {left:?}\n right: {right:?}")
        }
        None => panic!("assertion `left {operator} right` failed\n  left: {left:?}\n right: {right:?}"),
    }
}

#[track_caller]
fn fail_constant(message: &str) -> ! {
    unsafe { const_eval_failed(message.as_ptr(), message.len()) }
}

fn abort_with(message: &str) -> ! {
    io::_eprint(format_args!("{message}"));
    process::abort()
}

/// Runs the hook, then unwinds.
#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn panic_with(payload: Payload) -> ! {
    let info = PanicHookInfo { payload: &*payload, location: Location::caller() };
    let count = &thread::state().panic_count;
    let outer_panics = count.get();
    if outer_panics >= IN_HOOK {
        io::_eprint(format_args!("{info}\n"));
        abort_with("thread panicked while processing panic. aborting.\n")
    }
    count.set(outer_panics + IN_HOOK);
    match &*HOOK.read().unwrap_or_else(PoisonError::into_inner) {
        Some(hook) => hook(&info),
        None => default_hook(&info),
    }
    count.set(outer_panics);
    unwind(payload)
}

pub(crate) fn unwind(payload: Payload) -> ! {
    let state = thread::state();
    state.panic_count.set(state.panic_count.get() + 1);
    state.payload.set(Some(payload));
    unsafe { intrinsics::start_unwind() }
}

/// Ends the panic that `catch_unwind` has just stopped, and gives its payload.
pub fn finish_unwinding() -> Payload {
    let state = thread::state();
    state.panic_count.set(state.panic_count.get() - 1);
    match state.payload.take() {
        Some(payload) => payload,
        None => abort_with("a thread unwound with no panic payload\n"),
    }
}

pub(crate) fn replace_hook(hook: Option<Hook>) -> Option<Hook> {
    if thread::panicking() {
        panic!("cannot modify the panic hook from a panicking thread");
    }
    crate::mem::replace(&mut *HOOK.write().unwrap_or_else(PoisonError::into_inner), hook)
}

#[cfg(alpha)]
pub(crate) use crate::alpha::rt::report_panic as default_hook;

#[cfg(not(alpha))]
pub(crate) fn default_hook(info: &PanicHookInfo<'_>) {
    static mut BACKTRACE_NOTE_SHOWN: u8 = 0;

    let name = thread::current_name().unwrap_or("<unnamed>");
    let message = info.payload_as_str().unwrap_or("Box<dyn Any>");
    let note = if unsafe { intrinsics::atomic_swap(&raw mut BACKTRACE_NOTE_SHOWN, 1) } == 0 {
        "note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace\n"
    } else {
        ""
    };
    let number = thread::current_number();
    io::_eprint(format_args!("\nthread '{name}' ({number}) panicked at {}:\n{message}\n{note}", info.location));
}

extern "rsi-runtime" {
    fn in_const_eval() -> bool;
    fn const_eval_failed(message: *const u8, len: usize) -> !;
}
