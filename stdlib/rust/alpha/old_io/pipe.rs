//! Anonymous pipes.

use super::{read_count, IoResult, Reader, Writer};
use crate::fs::File;
use crate::io::{self, Read, Write};
use crate::os::fd::{FromRawFd, OwnedFd};
use crate::sync::Arc;

/// One end of a pipe. Its clones share it.
#[derive(Clone)]
pub struct PipeStream(Arc<File>);

/// The two ends of a pipe.
pub struct PipePair {
    pub reader: PipeStream,
    pub writer: PipeStream,
}

impl PipeStream {
    pub(super) fn new(end: impl Into<OwnedFd>) -> PipeStream {
        PipeStream(Arc::new(File(end.into())))
    }

    /// Takes over a descriptor.
    pub fn open(fd: i32) -> IoResult<PipeStream> {
        Ok(PipeStream::new(unsafe { OwnedFd::from_raw_fd(fd) }))
    }

    /// Makes a pipe.
    pub fn pair() -> IoResult<PipePair> {
        let (reader, writer) = io::pipe()?;
        Ok(PipePair { reader: PipeStream::new(reader), writer: PipeStream::new(writer) })
    }

    pub(super) fn duplicate(&self) -> io::Result<OwnedFd> {
        self.0 .0.try_clone()
    }
}

impl Reader for PipeStream {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        read_count(self.0.read(buf)?, buf)
    }
}

impl Writer for PipeStream {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        Ok(self.0.write_all(buf)?)
    }
}
