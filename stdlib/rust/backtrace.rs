//! Backtraces. rsi is a platform that cannot capture one, which `Backtrace::status` reports.

use crate::{env, fmt};

/// The calls that led to some point, where the platform can tell.
#[must_use]
pub struct Backtrace {
    enabled: bool,
}

/// Whether a `Backtrace` holds frames, and if not, why.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}

impl Backtrace {
    /// Tries to capture a backtrace if `RUST_LIB_BACKTRACE` or `RUST_BACKTRACE` asks for them.
    pub fn capture() -> Backtrace {
        let setting = env::var_os("RUST_LIB_BACKTRACE").or_else(|| env::var_os("RUST_BACKTRACE"));
        Backtrace { enabled: setting.is_some_and(|value| value != "0") }
    }

    /// Tries to capture a backtrace whatever the environment says.
    pub fn force_capture() -> Backtrace {
        Backtrace { enabled: true }
    }

    /// A backtrace that is switched off.
    pub const fn disabled() -> Backtrace {
        Backtrace { enabled: false }
    }

    /// Whether frames were captured.
    pub fn status(&self) -> BacktraceStatus {
        if self.enabled {
            BacktraceStatus::Unsupported
        } else {
            BacktraceStatus::Disabled
        }
    }
}

impl fmt::Debug for Backtrace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.enabled { "<unsupported>" } else { "<disabled>" })
    }
}

impl fmt::Display for Backtrace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.enabled { "unsupported backtrace" } else { "disabled backtrace" })
    }
}
