//! Buffers in front of readers and writers.

use super::{read_buffered, Buffer, IoResult, Reader, Stream, Writer, DEFAULT_BUFFER_SIZE};

/// Reads from another reader in large pieces.
pub struct BufferedReader<R> {
    inner: R,
    bytes: Vec<u8>,
    start: usize,
    end: usize,
}

impl<R: Reader> BufferedReader<R> {
    pub fn with_capacity(cap: usize, inner: R) -> BufferedReader<R> {
        BufferedReader { inner, bytes: vec![0; cap], start: 0, end: 0 }
    }

    pub fn new(inner: R) -> BufferedReader<R> {
        BufferedReader::with_capacity(DEFAULT_BUFFER_SIZE, inner)
    }

    pub fn get_ref(&self) -> &R {
        &self.inner
    }

    pub fn get_mut(&mut self) -> &mut R {
        &mut self.inner
    }

    /// Takes out the reader; buffered bytes are lost.
    pub fn into_inner(self) -> R {
        self.inner
    }
}

impl<R: Reader> Buffer for BufferedReader<R> {
    fn fill_buf(&mut self) -> IoResult<&[u8]> {
        if self.start == self.end {
            (self.start, self.end) = (0, self.inner.read(&mut self.bytes)?);
        }
        Ok(&self.bytes[self.start..self.end])
    }

    fn consume(&mut self, amt: usize) {
        assert!(amt <= self.end - self.start);
        self.start += amt;
    }
}

impl<R: Reader> Reader for BufferedReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        read_buffered(self, buf)
    }
}

/// Gathers small writes, and passes them on in large pieces.
pub struct BufferedWriter<W: Writer> {
    /// `None` only after `into_inner`.
    inner: Option<W>,
    bytes: Vec<u8>,
}

impl<W: Writer> BufferedWriter<W> {
    pub fn with_capacity(cap: usize, inner: W) -> BufferedWriter<W> {
        BufferedWriter { inner: Some(inner), bytes: Vec::with_capacity(cap) }
    }

    pub fn new(inner: W) -> BufferedWriter<W> {
        BufferedWriter::with_capacity(DEFAULT_BUFFER_SIZE, inner)
    }

    pub fn get_ref(&self) -> &W {
        self.inner.as_ref().unwrap()
    }

    pub fn get_mut(&mut self) -> &mut W {
        self.inner.as_mut().unwrap()
    }

    /// Writes out the buffer, and takes out the writer.
    pub fn into_inner(mut self) -> W {
        self.write_out().unwrap();
        self.inner.take().unwrap()
    }

    fn write_out(&mut self) -> IoResult<()> {
        let Some(inner) = self.inner.as_mut().filter(|_| !self.bytes.is_empty()) else { return Ok(()) };
        let result = inner.write_all(&self.bytes);
        self.bytes.clear();
        result
    }
}

impl<W: Writer> Writer for BufferedWriter<W> {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        if self.bytes.len() + buf.len() > self.bytes.capacity() {
            self.write_out()?;
        }
        if buf.len() > self.bytes.capacity() {
            return self.get_mut().write_all(buf);
        }
        self.bytes.write_all(buf)
    }

    fn flush(&mut self) -> IoResult<()> {
        self.write_out()?;
        self.get_mut().flush()
    }
}

impl<W: Writer> Drop for BufferedWriter<W> {
    fn drop(&mut self) {
        let _ = self.write_out();
    }
}

/// Gathers writes, and passes them on a line at a time.
pub struct LineBufferedWriter<W: Writer>(BufferedWriter<W>);

impl<W: Writer> LineBufferedWriter<W> {
    pub fn new(inner: W) -> LineBufferedWriter<W> {
        LineBufferedWriter(BufferedWriter::with_capacity(1024, inner))
    }

    pub fn get_ref(&self) -> &W {
        self.0.get_ref()
    }

    /// Writes out the buffer, and takes out the writer.
    pub fn into_inner(self) -> W {
        self.0.into_inner()
    }
}

impl<W: Writer> Writer for LineBufferedWriter<W> {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        let (lines, rest) = buf.split_at(buf.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1));
        if !lines.is_empty() {
            self.0.write_all(lines)?;
            self.0.write_out()?;
        }
        self.0.write_all(rest)
    }

    fn flush(&mut self) -> IoResult<()> {
        self.0.flush()
    }
}

/// Reads past the buffer for writing.
struct Unbuffered<S: Stream>(BufferedWriter<S>);

impl<S: Stream> Reader for Unbuffered<S> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        self.0.get_mut().read(buf)
    }
}

/// A stream with a buffer in each direction.
pub struct BufferedStream<S: Stream>(BufferedReader<Unbuffered<S>>);

impl<S: Stream> BufferedStream<S> {
    pub fn with_capacities(reader_cap: usize, writer_cap: usize, inner: S) -> BufferedStream<S> {
        BufferedStream(BufferedReader::with_capacity(reader_cap, Unbuffered(BufferedWriter::with_capacity(writer_cap, inner))))
    }

    pub fn new(inner: S) -> BufferedStream<S> {
        BufferedStream::with_capacities(DEFAULT_BUFFER_SIZE, DEFAULT_BUFFER_SIZE, inner)
    }

    pub fn get_ref(&self) -> &S {
        self.0.inner.0.get_ref()
    }

    pub fn get_mut(&mut self) -> &mut S {
        self.0.inner.0.get_mut()
    }

    /// Writes out the buffer, and takes out the stream.
    pub fn into_inner(self) -> S {
        self.0.inner.0.into_inner()
    }
}

impl<S: Stream> Buffer for BufferedStream<S> {
    fn fill_buf(&mut self) -> IoResult<&[u8]> {
        self.0.fill_buf()
    }

    fn consume(&mut self, amt: usize) {
        self.0.consume(amt)
    }
}

impl<S: Stream> Reader for BufferedStream<S> {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        self.0.read(buf)
    }
}

impl<S: Stream> Writer for BufferedStream<S> {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        self.0.inner.0.write_all(buf)
    }

    fn flush(&mut self) -> IoResult<()> {
        self.0.inner.0.flush()
    }
}
