//! A position in a buffer in memory.

use super::memory::{copy_prefix, read_each};
use super::write::write_each;
use super::{BufRead, Error, ErrorKind, IoSlice, IoSliceMut, Read, Result, Seek, SeekFrom, Write};

/// Makes a buffer in memory readable, writable and seekable, like a file.
#[derive(Clone, Debug, Default, Eq, PartialEq)]
pub struct Cursor<T> {
    inner: T,
    pos: u64,
}

impl<T> Cursor<T> {
    /// A cursor at the start of `inner`.
    pub const fn new(inner: T) -> Cursor<T> {
        Cursor { inner, pos: 0 }
    }

    /// Takes out the buffer.
    pub fn into_inner(self) -> T {
        self.inner
    }

    /// The buffer.
    pub const fn get_ref(&self) -> &T {
        &self.inner
    }

    /// The buffer, mutably.
    pub const fn get_mut(&mut self) -> &mut T {
        &mut self.inner
    }

    /// The distance from the start.
    pub const fn position(&self) -> u64 {
        self.pos
    }

    /// Moves the cursor, even past the end.
    pub const fn set_position(&mut self, pos: u64) {
        self.pos = pos;
    }
}

fn clamp(position: u64, bytes: &[u8]) -> usize {
    position.min(bytes.len() as u64) as usize
}

impl<T: AsRef<[u8]>> Seek for Cursor<T> {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
        let target = match pos {
            SeekFrom::Start(offset) => Some(offset),
            SeekFrom::End(offset) => (self.inner.as_ref().len() as u64).checked_add_signed(offset),
            SeekFrom::Current(offset) => self.pos.checked_add_signed(offset),
        };
        self.pos = target.ok_or_else(|| {
            Error::simple(ErrorKind::InvalidInput, "invalid seek to a negative or overflowing position")
        })?;
        Ok(self.pos)
    }
}

impl<T: AsRef<[u8]>> Read for Cursor<T> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let count = copy_prefix(self.fill_buf()?, buf);
        self.consume(count);
        Ok(count)
    }

    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        read_each(self, bufs)
    }
}

impl<T: AsRef<[u8]>> BufRead for Cursor<T> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        let bytes = self.inner.as_ref();
        Ok(&bytes[clamp(self.pos, bytes)..])
    }

    fn consume(&mut self, amount: usize) {
        self.pos += amount as u64;
    }
}

fn overwrite(target: &mut [u8], position: u64, buf: &[u8]) -> Result<usize> {
    let start = clamp(position, target);
    Ok(copy_prefix(buf, &mut target[start..]))
}

fn overwrite_or_grow(target: &mut Vec<u8>, position: u64, buf: &[u8]) -> Result<usize> {
    let Ok(start) = usize::try_from(position) else {
        return Err(Error::simple(ErrorKind::InvalidInput, "cursor position exceeds maximum possible vector length"));
    };
    if target.len() < start {
        target.resize(start, 0);
    }
    let overlap = copy_prefix(buf, &mut target[start..]);
    target.extend_from_slice(&buf[overlap..]);
    Ok(buf.len())
}

macro_rules! writable_cursor {
    ($([$($generics:tt)*] $buffer:ty => $write:ident,)*) => {$(
        impl<$($generics)*> Write for Cursor<$buffer> {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                let count = $write(&mut self.inner, self.pos, buf)?;
                self.pos += count as u64;
                Ok(count)
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                write_each(self, bufs)
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    )*};
}

writable_cursor! {
    [] &mut [u8] => overwrite,
    [] Box<[u8]> => overwrite,
    [const N: usize] [u8; N] => overwrite,
    [] Vec<u8> => overwrite_or_grow,
    [] &mut Vec<u8> => overwrite_or_grow,
}
