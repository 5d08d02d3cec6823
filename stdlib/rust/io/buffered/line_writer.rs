use super::{BufWriter, IntoInnerError};
use crate::fmt;
use crate::io::{Result, Write};

/// Gathers writes, and passes them to another writer a line at a time.
pub struct LineWriter<W: ?Sized + Write> {
    inner: BufWriter<W>,
}

impl<W: Write> LineWriter<W> {
    /// Puts a buffer of 1 KiB in front of `inner`.
    pub fn new(inner: W) -> LineWriter<W> {
        LineWriter::with_capacity(1024, inner)
    }

    /// Puts a buffer of `capacity` bytes in front of `inner`.
    pub fn with_capacity(capacity: usize, inner: W) -> LineWriter<W> {
        LineWriter { inner: BufWriter::with_capacity(capacity, inner) }
    }

    /// The writer underneath, mutably.
    pub fn get_mut(&mut self) -> &mut W {
        self.inner.get_mut()
    }

    /// Writes out the buffer, and takes out the writer.
    pub fn into_inner(self) -> crate::result::Result<W, IntoInnerError<LineWriter<W>>> {
        self.inner.into_inner().map_err(|IntoInnerError(inner, error)| IntoInnerError(LineWriter { inner }, error))
    }
}

impl<W: ?Sized + Write> LineWriter<W> {
    /// The writer underneath.
    pub fn get_ref(&self) -> &W {
        self.inner.get_ref()
    }
}

impl<W: ?Sized + Write> Write for LineWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let Some(last_newline) = buf.iter().rposition(|&byte| byte == b'\n') else {
            return self.inner.write(buf);
        };
        let (lines, rest) = buf.split_at(last_newline + 1);
        self.inner.write_out()?;
        let written = self.inner.get_mut().write(lines)?;
        if written < lines.len() || rest.len() >= self.inner.capacity() {
            return Ok(written);
        }
        Ok(written + self.inner.write(rest)?)
    }

    fn flush(&mut self) -> Result<()> {
        self.inner.flush()
    }
}

impl<W: ?Sized + Write + fmt::Debug> fmt::Debug for LineWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LineWriter")
            .field("writer", &self.get_ref())
            .field("buffer", &format_args!("{}/{}", self.inner.buffer().len(), self.inner.capacity()))
            .finish_non_exhaustive()
    }
}
