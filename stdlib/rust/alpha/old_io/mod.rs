//! The I/O of the alpha dialect, in which the end of input is an error.

mod buffered;
mod channels;
mod error;
pub mod fs;
mod memory;
pub mod net;
mod permissions;
pub mod pipe;
pub mod process;
mod reader;
pub mod stdio;
pub mod timer;
pub mod util;
mod writer;

pub use self::buffered::{BufferedReader, BufferedStream, BufferedWriter, LineBufferedWriter};
pub use self::channels::{ChanReader, ChanWriter};
pub use self::error::{standard_error, IoError, IoErrorKind, IoErrorKind::*, IoResult};
pub use self::fs::{File, FileAccess, FileAccess::*, FileMode, FileMode::*, FileStat, FileType, TempDir, UnstableFileStat};
pub use self::memory::{BufReader, BufWriter, MemReader, MemWriter};
pub use self::net::ip::IpAddr;
pub use self::net::tcp::{TcpListener, TcpStream};
pub use self::permissions::*;
pub use self::pipe::PipeStream;
pub use self::process::{Command, Process};
pub use self::reader::{Buffer, BufferPrelude, ByRefReader, Bytes, BytesReader, Chars, Lines, Reader, RefReader};
pub use self::stdio::{print, println, stderr, stdin, stdout};
pub use self::timer::Timer;
pub use self::writer::{ByRefWriter, RefWriter, Writer};
pub use self::SeekStyle::*;

const DEFAULT_BUFFER_SIZE: usize = 64 * 1024;

/// Something that can be both read and written.
pub trait Stream: Reader + Writer {}

impl<T: Reader + Writer> Stream for T {}

/// Where an offset counts from.
#[derive(Clone, Copy)]
pub enum SeekStyle {
    SeekSet,
    SeekEnd,
    SeekCur,
}

/// A stream whose position can be moved.
pub trait Seek {
    /// The distance from the start.
    fn tell(&self) -> IoResult<u64>;

    fn seek(&mut self, pos: i64, style: SeekStyle) -> IoResult<()>;
}

/// A socket that is bound, and can start to listen.
pub trait Listener<T, A: Acceptor<T>> {
    fn listen(self) -> IoResult<A>;
}

/// A source of connections.
pub trait Acceptor<T> {
    /// Waits for a connection.
    fn accept(&mut self) -> IoResult<T>;

    /// An endless iterator over connections.
    fn incoming(&mut self) -> IncomingConnections<'_, Self, T> {
        IncomingConnections(self, crate::marker::PhantomData)
    }
}

/// An endless iterator over the connections of an `Acceptor`.
pub struct IncomingConnections<'a, A: ?Sized, T>(&'a mut A, crate::marker::PhantomData<T>);

impl<T, A: ?Sized + Acceptor<T>> Iterator for IncomingConnections<'_, A, T> {
    type Item = IoResult<T>;

    fn next(&mut self) -> Option<IoResult<T>> {
        Some(self.0.accept())
    }
}

impl<T, A: Acceptor<T>, L: Listener<T, A>> Listener<T, A> for IoResult<L> {
    fn listen(self) -> IoResult<A> {
        self?.listen()
    }
}

impl<T, A: Acceptor<T>> Acceptor<T> for IoResult<A> {
    fn accept(&mut self) -> IoResult<T> {
        opened(self)?.accept()
    }
}

impl<S: Seek> Seek for IoResult<S> {
    fn tell(&self) -> IoResult<u64> {
        self.as_ref().map_err(IoError::clone)?.tell()
    }

    fn seek(&mut self, pos: i64, style: SeekStyle) -> IoResult<()> {
        opened(self)?.seek(pos, style)
    }
}

/// The result of opening a stream is a stream too, whose every operation fails if the opening did.
fn opened<T>(result: &mut IoResult<T>) -> IoResult<&mut T> {
    result.as_mut().map_err(|error| error.clone())
}

/// Turns the count of today's `read` into alpha's result.
fn read_count(count: usize, buf: &[u8]) -> IoResult<usize> {
    if count == 0 && !buf.is_empty() {
        Err(standard_error(EndOfFile))
    } else {
        Ok(count)
    }
}

/// Copies as much of a buffer as fits, and consumes it.
fn read_buffered<B: Buffer>(source: &mut B, buf: &mut [u8]) -> IoResult<usize> {
    let available = source.fill_buf()?;
    let count = available.len().min(buf.len());
    buf[..count].copy_from_slice(&available[..count]);
    source.consume(count);
    Ok(count)
}
