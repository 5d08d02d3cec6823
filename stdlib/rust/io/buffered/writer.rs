use super::IntoInnerError;
use crate::io::write::write_each;
use crate::io::{Error, ErrorKind, IoSlice, Result, Seek, SeekFrom, Write, DEFAULT_BUFFER_SIZE};
use crate::mem::{self, ManuallyDrop};
use crate::{fmt, ptr};

/// Gathers small writes, and passes them to another writer in large pieces.
pub struct BufWriter<W: ?Sized + Write> {
    bytes: Vec<u8>,
    /// Set while `inner` runs, so that a panic in it does not lead `drop` to write the same bytes again.
    writing: bool,
    inner: W,
}

/// The buffer of a `BufWriter` whose writer panicked, so that it is unknown how much was written.
#[derive(Debug)]
pub struct WriterPanicked {
    buffer: Vec<u8>,
}

impl WriterPanicked {
    /// Takes out the bytes.
    pub fn into_inner(self) -> Vec<u8> {
        self.buffer
    }
}

fixed_message_error!(WriterPanicked, "BufWriter inner writer panicked, what data remains unwritten is not known");

impl<W: Write> BufWriter<W> {
    /// Puts a buffer of 8 KiB in front of `inner`.
    pub fn new(inner: W) -> BufWriter<W> {
        BufWriter::with_capacity(DEFAULT_BUFFER_SIZE, inner)
    }

    /// Puts a buffer of `capacity` bytes in front of `inner`.
    pub fn with_capacity(capacity: usize, inner: W) -> BufWriter<W> {
        BufWriter { bytes: Vec::with_capacity(capacity), writing: false, inner }
    }

    /// Writes out the buffer, and takes out the writer.
    pub fn into_inner(mut self) -> crate::result::Result<W, IntoInnerError<BufWriter<W>>> {
        match self.write_out() {
            Ok(()) => Ok(self.into_parts().0),
            Err(error) => Err(IntoInnerError(self, error)),
        }
    }

    /// Takes out the writer and the bytes that it has not been given.
    pub fn into_parts(self) -> (W, crate::result::Result<Vec<u8>, WriterPanicked>) {
        let mut this = ManuallyDrop::new(self);
        let buffer = mem::take(&mut this.bytes);
        let buffer = if this.writing { Err(WriterPanicked { buffer }) } else { Ok(buffer) };
        (unsafe { ptr::read(&this.inner) }, buffer)
    }
}

impl<W: ?Sized + Write> BufWriter<W> {
    /// The writer underneath.
    pub fn get_ref(&self) -> &W {
        &self.inner
    }

    /// The writer underneath, mutably.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.inner
    }

    /// The bytes that wait in the buffer.
    pub fn buffer(&self) -> &[u8] {
        &self.bytes
    }

    /// The size of the buffer.
    pub fn capacity(&self) -> usize {
        self.bytes.capacity()
    }

    pub(super) fn write_out(&mut self) -> Result<()> {
        while !self.bytes.is_empty() {
            self.writing = true;
            let result = self.inner.write(&self.bytes);
            self.writing = false;
            match result {
                Ok(0) => return Err(Error::simple(ErrorKind::WriteZero, "failed to write the buffered data")),
                Ok(count) => drop(self.bytes.drain(..count)),
                Err(error) if error.is_interrupted() => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// Buffers `buf`, unless it is so large that it should go straight to the writer.
    fn try_buffer(&mut self, buf: &[u8]) -> Result<bool> {
        let capacity = self.bytes.capacity();
        if buf.len() > capacity - self.bytes.len() {
            self.write_out()?;
        }
        if buf.len() >= capacity {
            return Ok(false);
        }
        self.bytes.extend_from_slice(buf);
        Ok(true)
    }
}

impl<W: ?Sized + Write> Write for BufWriter<W> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        if self.try_buffer(buf)? {
            return Ok(buf.len());
        }
        self.inner.write(buf)
    }

    fn write_all(&mut self, buf: &[u8]) -> Result<()> {
        if self.try_buffer(buf)? {
            return Ok(());
        }
        self.inner.write_all(buf)
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        write_each(self, bufs)
    }

    fn flush(&mut self) -> Result<()> {
        self.write_out()?;
        self.inner.flush()
    }
}

impl<W: ?Sized + Write + Seek> Seek for BufWriter<W> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        self.write_out()?;
        self.inner.seek(pos)
    }
}

impl<W: ?Sized + Write> Drop for BufWriter<W> {
    fn drop(&mut self) {
        if !self.writing {
            let _ = self.write_out();
        }
    }
}

impl<W: ?Sized + Write + fmt::Debug> fmt::Debug for BufWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BufWriter")
            .field("writer", &&self.inner)
            .field("buffer", &format_args!("{}/{}", self.bytes.len(), self.capacity()))
            .finish()
    }
}
