//! The standard streams.

use super::{read_count, Buffer, IoResult, LineBufferedWriter, Reader, Writer};
use crate::cell::Cell;
use crate::io::{self, BufRead, Read, Write};
use crate::sync::atomic::{AtomicBool, Ordering};
use crate::sys::services;
use crate::fmt;

const STDOUT: i32 = 1;
const STDERR: i32 = 2;

/// A handle to standard input, whose buffer all handles share.
#[derive(Clone)]
pub struct StdinReader(());

/// Standard input, kept for one thread until this is dropped.
pub struct StdinReaderGuard<'a>(io::StdinLock<'a>);

/// A handle to standard input.
pub fn stdin() -> StdinReader {
    StdinReader(())
}

impl StdinReader {
    /// Keeps other threads from reading until the result is dropped; the result is a `Buffer`.
    pub fn lock(&mut self) -> StdinReaderGuard<'_> {
        StdinReaderGuard(io::stdin().lock())
    }

    pub fn read_line(&mut self) -> IoResult<String> {
        self.lock().read_line()
    }

    pub fn read_until(&mut self, byte: u8) -> IoResult<Vec<u8>> {
        self.lock().read_until(byte)
    }

    pub fn read_char(&mut self) -> IoResult<char> {
        self.lock().read_char()
    }
}

impl Reader for StdinReader {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        self.lock().read(buf)
    }
}

impl Reader for StdinReaderGuard<'_> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        read_count(self.0.read(buf)?, buf)
    }
}

impl Buffer for StdinReaderGuard<'_> {
    fn fill_buf(&mut self) -> IoResult<&[u8]> {
        Some(self.0.fill_buf()?).filter(|bytes| !bytes.is_empty()).ok_or(super::standard_error(super::EndOfFile))
    }

    fn consume(&mut self, amt: usize) {
        self.0.consume(amt)
    }
}

/// Standard input with no buffer.
pub struct StdReader(());

pub fn stdin_raw() -> StdReader {
    StdReader(())
}

impl StdReader {
    pub fn isatty(&self) -> bool {
        services::os_isatty(0)
    }
}

impl Reader for StdReader {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        read_count(crate::sys::check(unsafe { services::os_read(0, buf.as_mut_ptr(), buf.len()) })?, buf)
    }
}

/// Standard output or standard error, with no buffer of its own.
pub struct StdWriter(i32);

impl StdWriter {
    pub fn isatty(&self) -> bool {
        services::os_isatty(self.0)
    }
}

impl Writer for StdWriter {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        Ok(if self.0 == STDOUT { io::stdout().write_all(buf) } else { io::stderr().write_all(buf) }?)
    }

    fn flush(&mut self) -> IoResult<()> {
        Ok(io::stdout().flush()?)
    }
}

/// Standard output, written a line at a time.
pub fn stdout() -> LineBufferedWriter<StdWriter> {
    LineBufferedWriter::new(stdout_raw())
}

pub fn stdout_raw() -> StdWriter {
    StdWriter(STDOUT)
}

/// Standard error, written a line at a time.
pub fn stderr() -> LineBufferedWriter<StdWriter> {
    LineBufferedWriter::new(stderr_raw())
}

pub fn stderr_raw() -> StdWriter {
    StdWriter(STDERR)
}

type Redirection = Option<Box<dyn Writer + Send>>;

/// Until this is set, printing need not look at the thread's own state.
static EVER_REDIRECTED: AtomicBool = AtomicBool::new(false);

thread_local!(static REDIRECTIONS: [Cell<Redirection>; 2] = [Cell::new(None), Cell::new(None)]);

fn redirect(stream: i32, target: Redirection) -> Redirection {
    EVER_REDIRECTED.store(true, Ordering::Relaxed);
    REDIRECTIONS.try_with(|targets| targets[stream as usize - 1].replace(target)).ok()?
}

/// Sends what this thread prints to `stdout`, and gives the writer that got it before.
pub fn set_stdout(stdout: Box<dyn Writer + Send>) -> Option<Box<dyn Writer + Send>> {
    redirect(STDOUT, Some(stdout))
}

/// Sends this thread's panic messages to `stderr`, and gives the writer that got them before.
pub fn set_stderr(stderr: Box<dyn Writer + Send>) -> Option<Box<dyn Writer + Send>> {
    redirect(STDERR, Some(stderr))
}

/// Runs `action` on the writer that stands in for a stream, if there is one.
fn with_redirection(stream: i32, action: &dyn Fn(&mut dyn Writer) -> IoResult<()>) -> bool {
    let Some(mut target) = EVER_REDIRECTED.load(Ordering::Relaxed).then(|| redirect(stream, None)).flatten() else {
        return false;
    };
    let result = action(&mut *target);
    redirect(stream, Some(target));
    if let (STDOUT, Err(error)) = (stream, result) {
        panic!("failed printing to stdout: {error:?}")
    }
    true
}

pub(crate) fn print_redirected(stream: i32, args: fmt::Arguments<'_>) -> bool {
    with_redirection(stream, &|target| target.write_fmt(args))
}

/// Sends on what this thread has printed.
pub fn flush() {
    if !with_redirection(STDOUT, &|target| target.flush()) {
        let _ = stdout_raw().flush();
    }
}

pub fn print(s: &str) {
    print!("{s}")
}

pub fn println(s: &str) {
    println!("{s}")
}

pub fn print_args(fmt: fmt::Arguments<'_>) {
    print!("{fmt}")
}

pub fn println_args(fmt: fmt::Arguments<'_>) {
    println!("{fmt}")
}
