//! How a child process ended.

use crate::os::unix::process::ExitStatusExt;
use crate::{fmt, str};

/// How a process ended: with a code, or by a signal.
#[derive(PartialEq, Eq, Clone, Copy, Default)]
pub struct ExitStatus(pub(crate) i32);

impl ExitStatus {
    /// Whether it ended with code 0.
    pub fn success(&self) -> bool {
        self.0 == 0
    }

    /// The exit code, unless a signal ended it.
    pub fn code(&self) -> Option<i32> {
        (self.0 & 0x7f == 0).then_some(self.0 >> 8 & 0xff)
    }
}

const SIGNAL_NAMES: &str = "HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT \
                            STOP TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH POLL PWR SYS";

fn describe_signal(signal: i32) -> String {
    match SIGNAL_NAMES.split(' ').nth((signal - 1) as usize) {
        Some(name) => format!("{signal} (SIG{name})"),
        None => signal.to_string(),
    }
}

impl fmt::Display for ExitStatus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(code) = self.code() {
            write!(f, "exit status: {code}")
        } else if let Some(signal) = self.signal() {
            write!(f, "signal: {}{}", describe_signal(signal), if self.core_dumped() { " (core dumped)" } else { "" })
        } else if let Some(signal) = self.stopped_signal() {
            write!(f, "stopped (not terminated) by signal: {}", describe_signal(signal))
        } else if self.continued() {
            f.write_str("continued (WIFCONTINUED)")
        } else {
            write!(f, "unrecognised wait status: {0} {0:#x}", self.0)
        }
    }
}

impl fmt::Debug for ExitStatus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ExitStatus").field(&format_args!("unix_wait_status({})", self.0)).finish()
    }
}

/// How a process ended, and what it wrote.
#[derive(PartialEq, Eq, Clone)]
pub struct Output {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut output = f.debug_struct("Output");
        output.field("status", &self.status);
        for (name, bytes) in [("stdout", &self.stdout), ("stderr", &self.stderr)] {
            match str::from_utf8(bytes) {
                Ok(text) => output.field(name, &text),
                Err(_) => output.field(name, bytes),
            };
        }
        output.finish()
    }
}
