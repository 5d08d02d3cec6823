//! The trait for destinations of bytes.

use super::{Error, ErrorKind, IoSlice, Result};
use crate::fmt;

/// A destination for bytes.
pub trait Write {
    /// Writes some of `buf` and says how much.
    fn write(&mut self, buf: &[u8]) -> Result<usize>;

    /// Sends on whatever is buffered.
    fn flush(&mut self) -> Result<()>;

    /// Like `write`, from several buffers in turn.
    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        match bufs.iter().find(|buf| !buf.is_empty()) {
            Some(buf) => self.write(buf),
            None => self.write(&[]),
        }
    }

    /// Writes all of `buf`, or fails.
    fn write_all(&mut self, mut buf: &[u8]) -> Result<()> {
        while !buf.is_empty() {
            match self.write(buf) {
                Ok(0) => return Err(Error::simple(ErrorKind::WriteZero, "failed to write whole buffer")),
                Ok(count) => buf = &buf[count..],
                Err(error) if error.is_interrupted() => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// Writes formatted text; this is what `write!` calls.
    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> {
        let mut text = TextWriter { bytes: self, error: None };
        match (fmt::write(&mut text, args), text.error) {
            (Ok(()), _) => Ok(()),
            (Err(_), Some(error)) => Err(error),
            (Err(_), None) => formatter_failed(),
        }
    }

    /// Borrows the writer, so that an adaptor does not consume it.
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
}

#[cold]
pub(super) fn formatter_failed() -> ! {
    panic!("a formatting trait implementation returned an error when the underlying stream did not")
}

/// `write_vectored` for writers that take several buffers in one call.
pub(crate) fn write_each<W: Write + ?Sized>(writer: &mut W, bufs: &[IoSlice<'_>]) -> Result<usize> {
    let mut total = 0;
    for buf in bufs {
        let count = match writer.write(buf) {
            Ok(count) => count,
            Err(_) if total > 0 => break,
            Err(error) => return Err(error),
        };
        total += count;
        if count < buf.len() {
            break;
        }
    }
    Ok(total)
}

/// Keeps the I/O error, which `fmt::Error` has no room for.
struct TextWriter<'a, W: ?Sized> {
    bytes: &'a mut W,
    error: Option<Error>,
}

impl<W: Write + ?Sized> fmt::Write for TextWriter<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match self.bytes.write_all(text.as_bytes()) {
            Ok(()) => Ok(()),
            Err(error) => {
                self.error = Some(error);
                Err(fmt::Error)
            }
        }
    }
}
