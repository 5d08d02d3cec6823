//! Ending this process, and running others.

mod child;
mod command;
mod status;

pub use self::child::{Child, ChildStderr, ChildStdin, ChildStdout, Stdio};
pub use self::command::{Command, CommandArgs, CommandEnvs};
pub use self::status::{ExitStatus, Output};

use crate::convert::Infallible;
use crate::fmt;
use crate::sys::services;

/// Ends the process with an exit code. No destructors run.
pub fn exit(code: i32) -> ! {
    services::os_exit(code)
}

/// Ends the process abnormally.
#[cold]
pub fn abort() -> ! {
    services::os_abort()
}

/// The number of this process.
#[must_use]
pub fn id() -> u32 {
    services::os_process_id(false)
}

/// An exit code that `main` can return.
#[derive(Clone, Copy, PartialEq, Default)]
pub struct ExitCode(pub(crate) u8);

impl ExitCode {
    /// Code 0.
    pub const SUCCESS: ExitCode = ExitCode(0);
    /// Code 1.
    pub const FAILURE: ExitCode = ExitCode(1);
}

impl From<u8> for ExitCode {
    fn from(code: u8) -> ExitCode {
        ExitCode(code)
    }
}

impl fmt::Debug for ExitCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ExitCode").field(&format_args!("unix_exit_status({})", self.0)).finish()
    }
}

/// What `main` may return.
pub trait Termination {
    /// The exit code for this result.
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode {
        ExitCode(0)
    }
}

impl Termination for ! {
    fn report(self) -> ExitCode {
        self
    }
}

impl Termination for Infallible {
    fn report(self) -> ExitCode {
        match self {}
    }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode {
        self
    }
}

impl<T: Termination, E: fmt::Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {error:?}");
                ExitCode::FAILURE
            }
        }
    }
}
