//! Process groups, signals and wait statuses.

use crate::ffi::OsStr;
use crate::io;
use crate::process::{self, Command, ExitStatus};
use crate::sys::{self, services};

/// The number of the process that started this one.
#[must_use]
pub fn parent_id() -> u32 {
    services::os_process_id(true)
}

/// More ways to start a process.
pub trait CommandExt {
    /// The name that the program is told it has.
    fn arg0<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command;

    /// The process group to put the child in; 0 makes a new one.
    fn process_group(&mut self, pgroup: i32) -> &mut Command;

    /// The user to run the child as. rsi does not support this.
    fn uid(&mut self, _id: u32) -> &mut Command {
        sys::unsupported("`CommandExt::uid`")
    }

    /// The group to run the child as. rsi does not support this.
    fn gid(&mut self, _id: u32) -> &mut Command {
        sys::unsupported("`CommandExt::gid`")
    }

    /// Code to run in the child before its program. rsi does not support this.
    unsafe fn pre_exec<F: FnMut() -> io::Result<()> + Send + Sync + 'static>(&mut self, _f: F) -> &mut Command {
        sys::unsupported("`CommandExt::pre_exec`")
    }

    /// The former name of `pre_exec`.
    #[deprecated(since = "1.37.0", note = "should be unsafe, use `pre_exec` instead")]
    #[rustc_deprecated_safe_2024]
    unsafe fn before_exec<F: FnMut() -> io::Result<()> + Send + Sync + 'static>(&mut self, f: F) -> &mut Command {
        self.pre_exec(f)
    }

    /// Runs the command in place of this program, and returns only on failure. Under rsi it runs as a child, and this
    /// process then ends as it did.
    #[must_use]
    fn exec(&mut self) -> io::Error;
}

impl CommandExt for Command {
    fn arg0<S: AsRef<OsStr>>(&mut self, arg: S) -> &mut Command {
        self.arg0 = Some(arg.as_ref().to_os_string());
        self
    }

    fn process_group(&mut self, pgroup: i32) -> &mut Command {
        self.group = Some(pgroup);
        self
    }

    fn exec(&mut self) -> io::Error {
        match self.status() {
            Ok(status) => process::exit(status.code().unwrap_or(128 + status.signal().unwrap_or(0))),
            Err(error) => error,
        }
    }
}

/// The parts of a wait status.
pub trait ExitStatusExt {
    /// The status with these bits.
    fn from_raw(raw: i32) -> Self;

    /// The signal that ended the process.
    fn signal(&self) -> Option<i32>;

    /// Whether the process left a core dump.
    fn core_dumped(&self) -> bool;

    /// The signal that stopped the process.
    fn stopped_signal(&self) -> Option<i32>;

    /// Whether the process went on after a stop.
    fn continued(&self) -> bool;

    /// The bits.
    fn into_raw(self) -> i32;
}

impl ExitStatusExt for ExitStatus {
    fn from_raw(raw: i32) -> ExitStatus {
        ExitStatus(raw)
    }

    fn signal(&self) -> Option<i32> {
        Some(self.0 & 0x7f).filter(|signal| (1..0x7f).contains(signal))
    }

    fn core_dumped(&self) -> bool {
        self.signal().is_some() && self.0 & 0x80 != 0
    }

    fn stopped_signal(&self) -> Option<i32> {
        (self.0 & 0xff == 0x7f).then_some(self.0 >> 8 & 0xff)
    }

    fn continued(&self) -> bool {
        self.0 == 0xffff
    }

    fn into_raw(self) -> i32 {
        self.0
    }
}
