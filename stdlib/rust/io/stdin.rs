//! Standard input, with one buffer for all threads.

use super::{BufRead, BufReader, Lines, Read, Result, DEFAULT_BUFFER_SIZE};
use crate::sync::{Mutex, MutexGuard};
use crate::sys::{self, services};

struct Unbuffered;

impl Read for Unbuffered {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        sys::check(unsafe { services::os_read(0, buf.as_mut_ptr(), buf.len()) })
    }
}

static READER: Mutex<BufReader<Unbuffered>> = Mutex::new(BufReader::lazy(8 * DEFAULT_BUFFER_SIZE, Unbuffered));

/// A handle to standard input.
pub struct Stdin(());

/// Standard input, kept for one thread until this is dropped.
#[must_use = "if unused stdin will immediately unlock"]
pub struct StdinLock<'a>(MutexGuard<'a, BufReader<Unbuffered>>);

/// A handle to standard input.
#[must_use]
pub fn stdin() -> Stdin {
    Stdin(())
}

impl Stdin {
    /// Keeps other threads from reading until the result is dropped; the result is `BufRead`.
    pub fn lock(&self) -> StdinLock<'static> {
        StdinLock(match READER.lock() {
            Ok(guard) => guard,
            Err(poisoned) => poisoned.into_inner(),
        })
    }

    /// Appends one line to `buf`, with its newline; 0 means the end of input.
    pub fn read_line(&self, buf: &mut String) -> Result<usize> {
        self.lock().read_line(buf)
    }

    /// An iterator over the lines, without their endings.
    #[must_use = "`self` will be dropped if the result is not used"]
    pub fn lines(self) -> Lines<StdinLock<'static>> {
        self.lock().lines()
    }
}

macro_rules! read_under_lock {
    ($($handle:ty),*) => {$(
        impl Read for $handle {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
                self.lock().read(buf)
            }

            fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
                self.lock().read_to_end(buf)
            }

            fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
                self.lock().read_exact(buf)
            }
        }
    )*};
}

read_under_lock!(Stdin, &Stdin);
read_through_field!(StdinLock<'_>);

impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        self.0.fill_buf()
    }

    fn consume(&mut self, amount: usize) {
        self.0.consume(amount)
    }
}

opaque_debug!(Stdin, StdinLock<'_>);
