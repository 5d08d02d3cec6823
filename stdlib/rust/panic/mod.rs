//! Catching panics, and choosing what they print.

mod unwind_safe;

pub use self::unwind_safe::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe};

use crate::any::Any;
use crate::ffi::{CStr, CString};
use crate::{fmt, intrinsics, panicking, thread};

/// A place in a source file.
#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location<'a> {
    file: &'a str,
    line: u32,
    column: u32,
}

impl<'a> Location<'a> {
    /// Where this was called from, looking through `#[track_caller]` functions.
    #[must_use]
    #[track_caller]
    pub const fn caller() -> &'static Location<'static> {
        intrinsics::caller_location()
    }

    /// The name of the file.
    pub const fn file(&self) -> &'a str {
        self.file
    }

    /// The name of the file, with a final nul. Each call makes a copy that is never freed.
    pub const fn file_as_c_str(&self) -> &'a CStr {
        Box::leak(unsafe { CString::from_vec_unchecked(self.file.as_bytes().to_vec()) }.into_boxed_c_str())
    }

    /// The line, from 1.
    pub const fn line(&self) -> u32 {
        self.line
    }

    /// The column, from 1.
    pub const fn column(&self) -> u32 {
        self.column
    }
}

impl fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// What a panic hook is told about the panic.
#[derive(Debug)]
pub struct PanicHookInfo<'a> {
    pub(crate) payload: &'a (dyn Any + Send),
    pub(crate) location: &'a Location<'a>,
}

/// The former name of `PanicHookInfo`.
#[deprecated(since = "1.82.0", note = "use `PanicHookInfo` instead")]
pub type PanicInfo<'a> = PanicHookInfo<'a>;

impl<'a> PanicHookInfo<'a> {
    /// The value that the thread panicked with.
    pub fn payload(&self) -> &(dyn Any + Send) {
        self.payload
    }

    /// The payload, if it is a `&str` or a `String`.
    pub fn payload_as_str(&self) -> Option<&str> {
        match self.payload.downcast_ref::<&'static str>() {
            Some(text) => Some(*text),
            None => self.payload.downcast_ref::<String>().map(String::as_str),
        }
    }

    /// Where the panic came from.
    pub fn location(&self) -> Option<&Location<'_>> {
        Some(self.location)
    }
}

impl fmt::Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "panicked at {}", self.location)?;
        match self.payload_as_str() {
            Some(message) => write!(f, ":\n{message}"),
            None => Ok(()),
        }
    }
}

/// Makes `hook` run at each panic, in place of the usual message.
pub fn set_hook(hook: Box<dyn Fn(&PanicHookInfo<'_>) + 'static + Sync + Send>) {
    panicking::replace_hook(Some(hook));
}

/// Restores the default hook, and gives the one that was set.
#[must_use]
pub fn take_hook() -> Box<dyn Fn(&PanicHookInfo<'_>) + 'static + Sync + Send> {
    match panicking::replace_hook(None) {
        Some(hook) => hook,
        None => Box::new(panicking::default_hook),
    }
}

/// Panics with any value as the payload.
#[track_caller]
pub fn panic_any<M: 'static + Any + Send>(msg: M) -> ! {
    panicking::panic_with(Box::new(msg))
}

/// Unwinds with a payload that was caught before, without running the hook.
pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! {
    panicking::unwind(payload)
}

/// Calls `f`, and turns a panic inside it into `Err`.
pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> thread::Result<R> {
    struct Call<F, R> {
        function: Option<F>,
        result: Option<R>,
    }

    unsafe fn run<F: FnOnce() -> R, R>(call: *mut u8) {
        let call = &mut *(call as *mut Call<F, R>);
        if let Some(function) = call.function.take() {
            call.result = Some(function());
        }
    }

    // In a destructor that runs during unwinding, the payload of that outer panic must survive.
    let slot = &thread::state().payload;
    let outer_payload = slot.take();
    let mut call = Call { function: Some(f), result: None };
    unsafe { intrinsics::catch_unwind(run::<F, R>, &raw mut call as *mut u8) };
    let result = match call.result {
        Some(value) => Ok(value),
        None => Err(panicking::finish_unwinding()),
    };
    slot.set(outer_payload);
    result
}
