//! Trivial streams, and copying between any two.

use super::{BufRead, Read, Result, Seek, SeekFrom, Write, DEFAULT_BUFFER_SIZE};

/// Moves everything from `reader` to `writer`, and says how many bytes that was.
pub fn copy<R: ?Sized + Read, W: ?Sized + Write>(reader: &mut R, writer: &mut W) -> Result<u64> {
    let mut buffer = vec![0u8; 8 * DEFAULT_BUFFER_SIZE];
    let mut total = 0;
    loop {
        match reader.read(&mut buffer) {
            Ok(0) => return Ok(total),
            Ok(count) => {
                writer.write_all(&buffer[..count])?;
                total += count as u64;
            }
            Err(error) if error.is_interrupted() => {}
            Err(error) => return Err(error),
        }
    }
}

/// A stream that is always at its end, and ignores what is written to it.
#[derive(Copy, Clone, Debug, Default)]
#[non_exhaustive]
pub struct Empty;

/// A reader with nothing in it.
#[must_use]
pub const fn empty() -> Empty {
    Empty
}

impl Read for Empty {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> {
        Ok(0)
    }
}

impl BufRead for Empty {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        Ok(&[])
    }

    fn consume(&mut self, _amount: usize) {}
}

impl Seek for Empty {
    fn seek(&mut self, _pos: SeekFrom) -> Result<u64> {
        Ok(0)
    }
}

/// A reader that gives one byte for ever.
pub struct Repeat {
    byte: u8,
}

/// A reader that gives `byte` for ever.
#[must_use]
pub const fn repeat(byte: u8) -> Repeat {
    Repeat { byte }
}

impl Read for Repeat {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        buf.fill(self.byte);
        Ok(buf.len())
    }

    fn read_to_end(&mut self, _buf: &mut Vec<u8>) -> Result<usize> {
        Err(super::ErrorKind::OutOfMemory.into())
    }
}

opaque_debug!(Repeat);

/// A writer that throws everything away.
#[derive(Copy, Clone, Debug, Default)]
#[non_exhaustive]
pub struct Sink;

/// A writer that throws everything away.
#[must_use]
pub const fn sink() -> Sink {
    Sink
}

macro_rules! discard_writes {
    ($($writer:ty),*) => {$(
        impl Write for $writer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                Ok(buf.len())
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    )*};
}

discard_writes!(Empty, &Empty, Sink, &Sink);
