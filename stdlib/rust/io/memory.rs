//! Slices, vectors and queues of bytes as streams.

use super::read::ended_early;
use super::write::write_each;
use super::{BufRead, IoSlice, IoSliceMut, Read, Result, Write};
use crate::collections::VecDeque;
use crate::mem;

/// Copies as much as fits, and says how much that was.
pub(super) fn copy_prefix(source: &[u8], target: &mut [u8]) -> usize {
    let count = source.len().min(target.len());
    unsafe { crate::intrinsics::copy_nonoverlapping(source.as_ptr(), target.as_mut_ptr(), count) };
    count
}

/// `read_vectored` for readers that never wait.
pub(super) fn read_each(reader: &mut impl Read, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
    bufs.iter_mut().try_fold(0, |total, buf| Ok(total + reader.read(buf)?))
}

impl Read for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = copy_prefix(self, buf);
        self.consume(count);
        Ok(count)
    }

    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        read_each(self, bufs)
    }

    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        buf.extend_from_slice(self);
        Ok(mem::take(self).len())
    }

    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
        if buf.len() > self.len() {
            self.consume(self.len());
            return Err(ended_early());
        }
        self.read(buf).map(drop)
    }
}

impl BufRead for &[u8] {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(*self)
    }

    fn consume(&mut self, amount: usize) {
        *self = &self[amount..];
    }
}

impl Write for &mut [u8] {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let count = copy_prefix(buf, self);
        *self = &mut mem::take(self)[count..];
        Ok(count)
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        write_each(self, bufs)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Write for Vec<u8> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend_from_slice(buf);
        Ok(buf.len())
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        write_each(self, bufs)
    }

    fn write_all(&mut self, buf: &[u8]) -> Result<()> {
        self.extend_from_slice(buf);
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Read for VecDeque<u8> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = copy_prefix(self.as_slices().0, buf);
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for VecDeque<u8> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(self.as_slices().0)
    }

    fn consume(&mut self, amount: usize) {
        self.drain(..amount);
    }
}

impl Write for VecDeque<u8> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        self.extend(buf);
        Ok(buf.len())
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        write_each(self, bufs)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
