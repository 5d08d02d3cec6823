//! Anonymous pipes.

use super::Result;
use crate::os::fd::OwnedFd;
use crate::sys::{self, services};

/// The end of a pipe that bytes come out of.
#[derive(Debug)]
pub struct PipeReader(pub(crate) OwnedFd);

/// The end of a pipe that bytes go into.
#[derive(Debug)]
pub struct PipeWriter(pub(crate) OwnedFd);

/// Makes a pipe.
pub fn pipe() -> Result<(PipeReader, PipeWriter)> {
    let mut ends = [0; 2];
    sys::check(unsafe { services::os_pipe(ends.as_mut_ptr()) })?;
    Ok((PipeReader(OwnedFd { fd: ends[0] }), PipeWriter(OwnedFd { fd: ends[1] })))
}

impl PipeReader {
    /// Another handle to the same end.
    pub fn try_clone(&self) -> Result<PipeReader> {
        self.0.try_clone().map(PipeReader)
    }
}

impl PipeWriter {
    /// Another handle to the same end.
    pub fn try_clone(&self) -> Result<PipeWriter> {
        self.0.try_clone().map(PipeWriter)
    }
}

read_through_field!(PipeReader, &PipeReader);
write_through_field!(PipeWriter, &PipeWriter);
owns_descriptor!(PipeReader, PipeWriter);
