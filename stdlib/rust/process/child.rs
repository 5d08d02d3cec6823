//! A running child process, and its standard streams.

use super::{ExitStatus, Output};
use crate::fmt;
use crate::fs::File;
use crate::io::{self, PipeReader, PipeWriter};
use crate::os::fd::OwnedFd;
use crate::sys::{self, services};

const SIGKILL: i32 = 9;

/// A process that this one has started.
pub struct Child {
    pub(super) pid: i32,
    pub(super) status: Option<ExitStatus>,
    /// The pipe to its standard input, if that was asked for.
    pub stdin: Option<ChildStdin>,
    /// The pipe from its standard output, if that was asked for.
    pub stdout: Option<ChildStdout>,
    /// The pipe from its standard error, if that was asked for.
    pub stderr: Option<ChildStderr>,
}

impl Child {
    /// Ends the process by force.
    pub fn kill(&mut self) -> io::Result<()> {
        if self.status.is_some() {
            return Ok(());
        }
        sys::succeed(services::os_kill(self.pid, SIGKILL))
    }

    /// The number of the process.
    #[must_use]
    pub fn id(&self) -> u32 {
        self.pid as u32
    }

    fn reap(&mut self, block: bool) -> io::Result<Option<ExitStatus>> {
        let mut status = 0;
        if self.status.is_none() && sys::check(unsafe { services::os_waitpid(self.pid, block, &mut status) })? != 0 {
            self.status = Some(ExitStatus(status));
        }
        Ok(self.status)
    }

    /// Closes its standard input, and waits until it ends.
    pub fn wait(&mut self) -> io::Result<ExitStatus> {
        self.stdin = None;
        loop {
            if let Some(status) = self.reap(true)? {
                return Ok(status);
            }
        }
    }

    /// How it ended, or `None` if it still runs.
    pub fn try_wait(&mut self) -> io::Result<Option<ExitStatus>> {
        self.reap(false)
    }

    /// Waits until it ends, and gathers what it writes to its pipes.
    pub fn wait_with_output(mut self) -> io::Result<Output> {
        self.stdin = None;
        let mut pipes = [self.stdout.take().map(|pipe| pipe.0), self.stderr.take().map(|pipe| pipe.0)];
        let mut texts = [Vec::new(), Vec::new()];
        let mut chunk = vec![0u8; 16 * 1024];
        // Reading one pipe to its end could leave the child stuck on the other.
        while pipes[0].is_some() || pipes[1].is_some() {
            let [first, second] = pipes.each_ref().map(|pipe| pipe.as_ref().map_or(-1, |pipe| pipe.fd));
            let ready = sys::check(services::os_await_either(first, second))?;
            match pipes[ready].as_ref().map_or(Ok(0), |pipe| pipe.read(&mut chunk))? {
                0 => pipes[ready] = None,
                count => texts[ready].extend_from_slice(&chunk[..count]),
            }
        }
        let [stdout, stderr] = texts;
        Ok(Output { status: self.wait()?, stdout, stderr })
    }
}

impl fmt::Debug for Child {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Child")
            .field("stdin", &self.stdin)
            .field("stdout", &self.stdout)
            .field("stderr", &self.stderr)
            .finish_non_exhaustive()
    }
}

/// The pipe to a child's standard input.
pub struct ChildStdin(pub(super) OwnedFd);

/// The pipe from a child's standard output.
pub struct ChildStdout(pub(super) OwnedFd);

/// The pipe from a child's standard error.
pub struct ChildStderr(pub(super) OwnedFd);

write_through_field!(ChildStdin, &ChildStdin);
read_through_field!(ChildStdout, ChildStderr);
owns_descriptor!(ChildStdin, ChildStdout, ChildStderr);
opaque_debug!(ChildStdin, ChildStdout, ChildStderr, Stdio);

/// What one of a child's standard streams is connected to.
pub struct Stdio(Connection);

enum Connection {
    Inherit,
    Null,
    Pipe,
    Owned(OwnedFd),
    Standard(i32),
}

/// One standard stream of a child that is about to start.
pub(super) struct Wiring {
    pub child_end: i32,
    pub parent_end: Option<OwnedFd>,
    _opened: Option<OwnedFd>,
}

impl Stdio {
    /// A new pipe to this process.
    #[must_use]
    pub fn piped() -> Stdio {
        Stdio(Connection::Pipe)
    }

    /// The same stream of this process.
    #[must_use]
    pub fn inherit() -> Stdio {
        Stdio(Connection::Inherit)
    }

    /// Nothing: reads end at once, and writes are lost.
    #[must_use]
    pub fn null() -> Stdio {
        Stdio(Connection::Null)
    }

    pub(super) fn wire(&self, stream: i32) -> io::Result<Wiring> {
        let existing = |child_end| Wiring { child_end, parent_end: None, _opened: None };
        let opened = |fd: OwnedFd, parent_end| Wiring { child_end: fd.fd, parent_end, _opened: Some(fd) };
        Ok(match &self.0 {
            Connection::Inherit => existing(stream),
            Connection::Standard(fd) => existing(*fd),
            Connection::Owned(owned) => existing(owned.fd),
            Connection::Null => opened(File::options().read(true).write(true).open("/dev/null")?.into(), None),
            Connection::Pipe => match io::pipe()? {
                (reader, writer) if stream == 0 => opened(reader.0, Some(writer.0)),
                (reader, writer) => opened(writer.0, Some(reader.0)),
            },
        })
    }
}

macro_rules! stdio_from {
    ($($source:ty),*) => {$(
        impl From<$source> for Stdio {
            fn from(source: $source) -> Stdio {
                Stdio(Connection::Owned(OwnedFd::from(source)))
            }
        }
    )*};
}

stdio_from!(OwnedFd, File, ChildStdin, ChildStdout, ChildStderr, PipeReader, PipeWriter);

impl From<io::Stdout> for Stdio {
    fn from(_: io::Stdout) -> Stdio {
        Stdio(Connection::Standard(1))
    }
}

impl From<io::Stderr> for Stdio {
    fn from(_: io::Stderr) -> Stdio {
        Stdio(Connection::Standard(2))
    }
}

impl crate::os::fd::FromRawFd for Stdio {
    unsafe fn from_raw_fd(fd: i32) -> Stdio {
        Stdio(Connection::Owned(OwnedFd { fd }))
    }
}
