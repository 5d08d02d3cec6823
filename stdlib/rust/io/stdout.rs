//! Standard output and standard error. The runtime holds their buffer.

use super::write::{formatter_failed, write_each};
use super::{Error, IoSlice, Result, Write};
use crate::fmt;
use crate::marker::PhantomData;
use crate::sync::ReentrantLock;
use crate::sys::{self, services};

const STDOUT: i32 = 1;
const STDERR: i32 = 2;

static STDOUT_LOCK: ReentrantLock = ReentrantLock::new();
static STDERR_LOCK: ReentrantLock = ReentrantLock::new();

/// A stream that is locked for one `print!`.
struct Printer {
    stream: i32,
    lock: &'static ReentrantLock,
    /// The result of the last write.
    status: isize,
}

impl fmt::Write for Printer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let bytes = text as *const str as *const [u8];
        self.status =
            unsafe { services::stream_write(self.stream, bytes as *const u8, crate::intrinsics::slice_len(bytes)) };
        if self.status < 0 {
            Err(fmt::Error)
        } else {
            Ok(())
        }
    }
}

impl Printer {
    #[cold]
    #[inline(never)]
    fn fail(&self) -> ! {
        if self.status >= 0 {
            formatter_failed()
        }
        let name = if self.stream == STDOUT { "stdout" } else { "stderr" };
        panic!("failed printing to {name}: {}", Error::from_raw_os_error(-self.status as i32))
    }
}

impl Drop for Printer {
    fn drop(&mut self) {
        unsafe { self.lock.unlock() }
    }
}

#[inline(never)]
fn print_to(stream: i32, lock: &'static ReentrantLock, args: fmt::Arguments<'_>) {
    #[cfg(alpha)]
    if crate::alpha::old_io::stdio::print_redirected(stream, args) {
        return;
    }
    crate::intrinsics::preemption_point();
    lock.lock();
    let mut printer = Printer { stream, lock, status: 0 };
    if let Err(_) = fmt::write(&mut printer, args) {
        printer.fail()
    }
}

#[doc(hidden)]
pub fn _print(args: fmt::Arguments<'_>) {
    print_to(STDOUT, &STDOUT_LOCK, args)
}

#[doc(hidden)]
pub fn _eprint(args: fmt::Arguments<'_>) {
    print_to(STDERR, &STDERR_LOCK, args)
}

macro_rules! output_stream {
    ($number:ident, $mutex:ident, $function:ident, $handle:ident, $lock:ident, $what:literal) => {
        #[doc = concat!("A handle to ", $what, ".")]
        pub struct $handle(());

        /// The stream, kept for one thread until this is dropped.
        #[must_use = "if unused stdout will immediately unlock"]
        pub struct $lock<'a>(PhantomData<&'a crate::cell::Cell<()>>);

        impl crate::panic::UnwindSafe for $lock<'_> {}
        impl crate::panic::RefUnwindSafe for $lock<'_> {}

        #[doc = concat!("A handle to ", $what, ".")]
        #[must_use]
        pub fn $function() -> $handle {
            $handle(())
        }

        impl $handle {
            /// Keeps other threads from writing until the result is dropped.
            pub fn lock(&self) -> $lock<'static> {
                $mutex.lock();
                $lock(PhantomData)
            }
        }

        impl Drop for $lock<'_> {
            fn drop(&mut self) {
                unsafe { $mutex.unlock() }
            }
        }

        impl Write for $lock<'_> {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                sys::check(unsafe { services::stream_write($number, buf.as_ptr(), buf.len()) })
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                write_each(self, bufs)
            }

            fn flush(&mut self) -> Result<()> {
                sys::succeed(services::stream_flush($number))
            }
        }

        write_under_lock!($handle);
        write_under_lock!(&$handle);
        opaque_debug!($handle, $lock<'_>);
    };
}

macro_rules! write_under_lock {
    ($handle:ty) => {
        impl Write for $handle {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                self.lock().write(buf)
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                self.lock().write_vectored(bufs)
            }

            fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> {
                self.lock().write_fmt(args)
            }

            fn flush(&mut self) -> Result<()> {
                self.lock().flush()
            }
        }
    };
}

output_stream!(STDOUT, STDOUT_LOCK, stdout, Stdout, StdoutLock, "standard output");
output_stream!(STDERR, STDERR_LOCK, stderr, Stderr, StderrLock, "standard error");
