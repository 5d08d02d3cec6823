use crate::io::memory::copy_prefix;
use crate::io::{BufRead, Read, Result, Seek, SeekFrom, DEFAULT_BUFFER_SIZE};
use crate::{fmt, intrinsics};

/// Reads from another reader in large pieces, and hands them out in small ones.
pub struct BufReader<R: ?Sized> {
    /// Empty until the first read.
    bytes: Vec<u8>,
    capacity: usize,
    start: usize,
    end: usize,
    inner: R,
}

impl<R: Read> BufReader<R> {
    /// Puts a buffer of 8 KiB in front of `inner`.
    pub fn new(inner: R) -> BufReader<R> {
        BufReader::lazy(DEFAULT_BUFFER_SIZE, inner)
    }

    /// Puts a buffer of `capacity` bytes in front of `inner`.
    pub fn with_capacity(capacity: usize, inner: R) -> BufReader<R> {
        BufReader::lazy(capacity, inner)
    }

    pub(crate) const fn lazy(capacity: usize, inner: R) -> BufReader<R> {
        BufReader { bytes: Vec::new(), capacity, start: 0, end: 0, inner }
    }
}

impl<R: ?Sized> BufReader<R> {
    /// The reader underneath.
    pub fn get_ref(&self) -> &R {
        &self.inner
    }

    /// The reader underneath, mutably.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.inner
    }

    /// The bytes that are buffered and not yet read.
    pub fn buffer(&self) -> &[u8] {
        unsafe {
            &*intrinsics::slice_from_parts(intrinsics::offset(self.bytes.as_ptr(), self.start), self.end - self.start)
        }
    }

    /// The size of the buffer.
    pub fn capacity(&self) -> usize {
        self.capacity
    }

    /// Takes out the reader; buffered bytes are lost.
    pub fn into_inner(self) -> R
    where
        R: Sized,
    {
        self.inner
    }

    fn discard(&mut self) {
        self.start = 0;
        self.end = 0;
    }
}

impl<R: ?Sized + Read> BufReader<R> {
    fn refill(&mut self) -> Result<()> {
        if self.bytes.is_empty() {
            self.bytes = vec![0; self.capacity];
        }
        self.discard();
        self.end = self.inner.read(&mut self.bytes)?.min(self.capacity);
        Ok(())
    }
}

impl<R: ?Sized + Seek> BufReader<R> {
    /// Moves by `offset` bytes, and keeps the buffer if the new position is inside it.
    pub fn seek_relative(&mut self, offset: i64) -> Result<()> {
        match (self.start as u64).checked_add_signed(offset) {
            Some(start) if start <= self.end as u64 => self.start = start as usize,
            _ => drop(self.seek(SeekFrom::Current(offset))?),
        }
        Ok(())
    }
}

impl<R: ?Sized + Read> Read for BufReader<R> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        if self.start == self.end {
            if buf.len() >= self.capacity {
                self.discard();
                return self.inner.read(buf);
            }
            self.refill()?;
        }
        let count = copy_prefix(self.buffer(), buf);
        self.start += count;
        Ok(count)
    }

    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let buffered = self.end - self.start;
        buf.extend_from_slice(self.buffer());
        self.discard();
        Ok(buffered + self.inner.read_to_end(buf)?)
    }
}

impl<R: ?Sized + Read> BufRead for BufReader<R> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        if self.start == self.end {
            self.refill()?;
        }
        Ok(self.buffer())
    }

    fn consume(&mut self, amount: usize) {
        self.start += amount.min(self.end - self.start);
    }
}

impl<R: ?Sized + Seek> Seek for BufReader<R> {
    fn seek(&mut self, mut pos: SeekFrom) -> Result<u64> {
        if let SeekFrom::Current(offset) = pos {
            let ahead = (self.end - self.start) as i64;
            match offset.checked_sub(ahead) {
                Some(offset) => pos = SeekFrom::Current(offset),
                None => {
                    self.inner.seek(SeekFrom::Current(-ahead))?;
                    self.discard();
                }
            }
        }
        let position = self.inner.seek(pos)?;
        self.discard();
        Ok(position)
    }

    fn stream_position(&mut self) -> Result<u64> {
        Ok(self.inner.stream_position()? - (self.end - self.start) as u64)
    }

    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        BufReader::seek_relative(self, offset)
    }
}

impl<R: ?Sized + fmt::Debug> fmt::Debug for BufReader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BufReader")
            .field("reader", &&self.inner)
            .field("buffer", &format_args!("{}/{}", self.end - self.start, self.capacity))
            .finish()
    }
}
