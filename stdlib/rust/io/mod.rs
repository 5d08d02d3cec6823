//! Reading and writing bytes.

mod adapters;
mod buffered;
mod cursor;
mod error;
mod memory;
mod pipe;
mod read;
mod slices;
mod stdin;
mod stdout;
mod util;
mod write;

pub use self::adapters::{Bytes, Chain, Lines, Split, Take};
pub use self::buffered::{BufReader, BufWriter, IntoInnerError, LineWriter, WriterPanicked};
pub use self::cursor::Cursor;
pub use self::error::{Error, ErrorKind, Result};
pub use self::pipe::{pipe, PipeReader, PipeWriter};
pub use self::read::{read_to_string, BufRead, Read};
pub use self::slices::{IoSlice, IoSliceMut};
pub use self::stdin::{stdin, Stdin, StdinLock};
pub use self::stdout::{_eprint, _print, stderr, stdout, Stderr, StderrLock, Stdout, StdoutLock};
pub use self::util::{copy, empty, repeat, sink, Empty, Repeat, Sink};
pub use self::write::Write;

/// The traits that most I/O code needs.
pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}

const DEFAULT_BUFFER_SIZE: usize = 8 * 1024;

/// A position in a stream, counted from one of three places.
#[derive(Copy, PartialEq, Eq, Clone, Debug)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

/// A stream whose position can be moved.
pub trait Seek {
    /// Moves to `pos`, and gives the new distance from the start.
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;

    /// Goes back to the start.
    fn rewind(&mut self) -> Result<()> {
        self.seek(SeekFrom::Start(0)).map(drop)
    }

    /// The distance from the start.
    fn stream_position(&mut self) -> Result<u64> {
        self.seek(SeekFrom::Current(0))
    }

    /// Moves by `offset` bytes.
    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        self.seek(SeekFrom::Current(offset)).map(drop)
    }
}

/// Handles that may be connected to a terminal.
pub trait IsTerminal {
    /// Whether this one is.
    fn is_terminal(&self) -> bool;
}

/// Implements the four stream traits for a pointer to a stream `T`.
macro_rules! forward_streams {
    ($($pointer:ty),*) => {$(
        impl<T: Read + ?Sized> Read for $pointer {
            fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
                (**self).read(buf)
            }

            fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
                (**self).read_vectored(bufs)
            }

            fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
                (**self).read_to_end(buf)
            }

            fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
                (**self).read_to_string(buf)
            }

            fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
                (**self).read_exact(buf)
            }
        }

        impl<T: BufRead + ?Sized> BufRead for $pointer {
            fn fill_buf(&mut self) -> Result<&[u8]> {
                (**self).fill_buf()
            }

            fn consume(&mut self, amount: usize) {
                (**self).consume(amount)
            }

            fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
                (**self).read_until(byte, buf)
            }

            fn read_line(&mut self, buf: &mut String) -> Result<usize> {
                (**self).read_line(buf)
            }
        }

        impl<T: Write + ?Sized> Write for $pointer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                (**self).write(buf)
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                (**self).write_vectored(bufs)
            }

            fn flush(&mut self) -> Result<()> {
                (**self).flush()
            }

            fn write_all(&mut self, buf: &[u8]) -> Result<()> {
                (**self).write_all(buf)
            }

            fn write_fmt(&mut self, args: crate::fmt::Arguments<'_>) -> Result<()> {
                (**self).write_fmt(args)
            }
        }

        impl<T: Seek + ?Sized> Seek for $pointer {
            fn seek(&mut self, pos: SeekFrom) -> Result<u64> {
                (**self).seek(pos)
            }

            fn stream_position(&mut self) -> Result<u64> {
                (**self).stream_position()
            }

            fn seek_relative(&mut self, offset: i64) -> Result<()> {
                (**self).seek_relative(offset)
            }
        }
    )*};
}

forward_streams!(&mut T, Box<T>);
