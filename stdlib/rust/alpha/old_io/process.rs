//! Running other processes.

pub use self::ProcessExit::*;
pub use self::StdioContainer::*;

use super::net::Deadline;
use super::{standard_error, InvalidInput, IoError, IoResult, PipeStream, TimedOut};
use crate::alpha::path::{BytesContainer, Path};
use crate::cell::RefCell;
use crate::ffi::OsStr;
use crate::os::fd::BorrowedFd;
use crate::os::unix::process::{CommandExt, ExitStatusExt};
use crate::process::{self as today, Child, Stdio};
use crate::sys::{self, services};
use crate::time::Duration;
use crate::{fmt, thread};

/// The signal that asks a process to end.
pub const PLEASE_EXIT_SIGNAL: isize = 15;

/// The signal that ends a process by force.
pub const MUST_DIE_SIGNAL: isize = 9;

/// What one of a child's standard streams is connected to.
#[derive(Clone, Copy)]
pub enum StdioContainer {
    Ignored,
    InheritFd(i32),
    CreatePipe(bool, bool),
}

impl StdioContainer {
    fn connect(self) -> IoResult<Stdio> {
        Ok(match self {
            Ignored => Stdio::null(),
            InheritFd(fd) => unsafe { BorrowedFd::borrow_raw(fd) }.try_clone_to_owned()?.into(),
            CreatePipe(..) => Stdio::piped(),
        })
    }
}

/// How a process ended.
#[derive(PartialEq, Eq, Clone, Copy, Debug)]
pub enum ProcessExit {
    ExitStatus(isize),
    ExitSignal(isize),
}

impl ProcessExit {
    fn of(status: today::ExitStatus) -> ProcessExit {
        status.code().map_or(ExitSignal(status.signal().unwrap_or(0) as isize), |code| ExitStatus(code as isize))
    }

    pub fn success(&self) -> bool {
        self.matches_exit_status(0)
    }

    pub fn matches_exit_status(&self, wanted: isize) -> bool {
        *self == ExitStatus(wanted)
    }
}

impl fmt::Display for ProcessExit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ExitStatus(code) => write!(f, "exit code: {code}"),
            ExitSignal(signal) => write!(f, "signal: {signal}"),
        }
    }
}

/// How a process ended, and what it wrote.
#[derive(PartialEq, Eq, Clone)]
pub struct ProcessOutput {
    pub status: ProcessExit,
    pub output: Vec<u8>,
    pub error: Vec<u8>,
}

/// A description of a process to start. Its streams are pipes unless they are set.
pub struct Command {
    inner: RefCell<today::Command>,
    streams: [StdioContainer; 3],
}

fn os_text<T: BytesContainer>(text: &T) -> &OsStr {
    OsStr::wrap(text.container_as_bytes())
}

macro_rules! stream_setters {
    ($($name:ident $index:literal),*) => {$(
        pub fn $name(&mut self, cfg: StdioContainer) -> &mut Command {
            self.streams[$index] = cfg;
            self
        }
    )*};
}

impl Command {
    pub fn new<T: BytesContainer>(program: T) -> Command {
        Command { inner: RefCell::new(today::Command::new(os_text(&program))), streams: [CreatePipe(true, true); 3] }
    }

    fn change(&mut self, change: impl FnOnce(&mut today::Command) -> &mut today::Command) -> &mut Command {
        change(self.inner.get_mut());
        self
    }

    pub fn arg<T: BytesContainer>(&mut self, arg: T) -> &mut Command {
        self.args(&[arg])
    }

    pub fn args<T: BytesContainer>(&mut self, args: &[T]) -> &mut Command {
        self.change(|command| command.args(args.iter().map(os_text)))
    }

    pub fn env<T: BytesContainer, U: BytesContainer>(&mut self, key: T, val: U) -> &mut Command {
        self.change(|command| command.env(os_text(&key), os_text(&val)))
    }

    pub fn env_remove<T: BytesContainer>(&mut self, key: T) -> &mut Command {
        self.change(|command| command.env_remove(os_text(&key)))
    }

    /// Makes these the only environment variables of the child.
    pub fn env_set_all<T: BytesContainer, U: BytesContainer>(&mut self, env: &[(T, U)]) -> &mut Command {
        self.change(|command| command.env_clear().envs(env.iter().map(|(key, value)| (os_text(key), os_text(value)))))
    }

    pub fn cwd(&mut self, dir: &Path) -> &mut Command {
        self.change(|command| command.current_dir(dir.to_std()))
    }

    stream_setters!(stdin 0, stdout 1, stderr 2);

    /// Puts the child in a process group of its own.
    pub fn detached(&mut self) -> &mut Command {
        self.change(|command| command.process_group(0))
    }

    pub fn spawn(&self) -> IoResult<Process> {
        let [stdin, stdout, stderr] = self.streams;
        let mut child = self.inner.borrow_mut().stdin(stdin.connect()?).stdout(stdout.connect()?).stderr(stderr.connect()?).spawn()?;
        Ok(Process {
            stdin: child.stdin.take().map(PipeStream::new),
            stdout: child.stdout.take().map(PipeStream::new),
            stderr: child.stderr.take().map(PipeStream::new),
            child: Some(child),
            deadline: Deadline::NEVER,
        })
    }

    /// Runs the process to its end, and gathers what it writes.
    pub fn output(&self) -> IoResult<ProcessOutput> {
        self.spawn()?.wait_with_output()
    }

    /// Runs the process to its end.
    pub fn status(&self) -> IoResult<ProcessExit> {
        self.spawn()?.wait()
    }
}

impl fmt::Debug for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let command = self.inner.borrow();
        write!(f, "{:?}", command.get_program())?;
        command.get_args().try_for_each(|argument| write!(f, " '{argument:?}'"))
    }
}

/// A process that this one has started. Dropping it waits until the process ends.
pub struct Process {
    /// `None` only on the way to being dropped.
    child: Option<Child>,
    deadline: Deadline,
    pub stdin: Option<PipeStream>,
    pub stdout: Option<PipeStream>,
    pub stderr: Option<PipeStream>,
}

impl Process {
    /// Sends a signal to any process.
    pub fn kill(id: i32, signal: isize) -> IoResult<()> {
        Ok(sys::succeed(services::os_kill(id, signal as i32))?)
    }

    pub fn id(&self) -> i32 {
        self.child.as_ref().unwrap().id() as i32
    }

    pub fn signal(&mut self, signal: isize) -> IoResult<()> {
        if self.child.as_mut().unwrap().try_wait()?.is_some() {
            return Err(IoError::new(InvalidInput, "invalid argument: can't kill an exited process"));
        }
        Process::kill(self.id(), signal)
    }

    pub fn signal_exit(&mut self) -> IoResult<()> {
        self.signal(PLEASE_EXIT_SIGNAL)
    }

    pub fn signal_kill(&mut self) -> IoResult<()> {
        self.signal(MUST_DIE_SIGNAL)
    }

    /// Closes its standard input, and waits until it ends or the timeout has passed.
    pub fn wait(&mut self) -> IoResult<ProcessExit> {
        self.stdin = None;
        let child = self.child.as_mut().unwrap();
        while self.deadline != Deadline::NEVER && child.try_wait()?.is_none() {
            if self.deadline.has_passed() {
                return Err(standard_error(TimedOut));
            }
            thread::sleep(Duration::from_millis(1));
        }
        Ok(ProcessExit::of(child.wait()?))
    }

    /// Makes `wait` give up this many milliseconds from now.
    pub fn set_timeout(&mut self, timeout_ms: Option<u64>) {
        self.deadline = Deadline::after(timeout_ms);
    }

    /// Waits until it ends, and gathers what it writes to its pipes.
    pub fn wait_with_output(mut self) -> IoResult<ProcessOutput> {
        self.stdin = None;
        let mut child = self.child.take().unwrap();
        child.stdout = self.stdout.take().map(|pipe| pipe.duplicate()).transpose()?.map(From::from);
        child.stderr = self.stderr.take().map(|pipe| pipe.duplicate()).transpose()?.map(From::from);
        let today::Output { status, stdout, stderr } = child.wait_with_output()?;
        Ok(ProcessOutput { status: ProcessExit::of(status), output: stdout, error: stderr })
    }

    /// Lets the process run on, without waiting for it.
    pub fn forget(mut self) {
        self.child = None;
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        (self.stdin, self.stdout, self.stderr) = (None, None, None);
        if let Some(child) = &mut self.child {
            let _ = child.wait();
        }
    }
}
