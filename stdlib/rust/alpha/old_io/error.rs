use self::IoErrorKind::*;
use crate::alpha::error::Error;
use crate::sys::errno;
use crate::{fmt, io};

/// The result of an I/O operation.
pub type IoResult<T> = Result<T, IoError>;

/// What went wrong in an I/O operation.
#[derive(PartialEq, Eq, Clone, Debug)]
pub struct IoError {
    pub kind: IoErrorKind,
    pub desc: &'static str,
    pub detail: Option<String>,
}

macro_rules! kinds {
    ($($name:ident $(($payload:ty))? => $text:literal,)*) => {
        /// The broad categories of I/O errors.
        #[derive(Copy, PartialEq, Eq, Clone, Debug)]
        pub enum IoErrorKind {
            $($name $(($payload))?,)*
        }

        /// The error of this kind, with its usual description.
        pub fn standard_error(kind: IoErrorKind) -> IoError {
            IoError::new(kind, match kind { $($name { .. } => $text,)* })
        }
    };
}

kinds! {
    OtherIoError => "unknown I/O error",
    EndOfFile => "end of file",
    FileNotFound => "file not found",
    PermissionDenied => "permission denied",
    ConnectionFailed => "connection failed",
    Closed => "stream is closed",
    ConnectionRefused => "connection refused",
    ConnectionReset => "connection reset",
    ConnectionAborted => "connection aborted",
    NotConnected => "not connected",
    BrokenPipe => "broken pipe",
    PathAlreadyExists => "file already exists",
    PathDoesntExist => "no such file",
    MismatchedFileTypeForOperation => "mismatched file type",
    ResourceUnavailable => "resource unavailable",
    IoUnavailable => "I/O is unavailable",
    InvalidInput => "invalid input",
    TimedOut => "operation timed out",
    ShortWrite(usize) => "short write",
    NoProgress => "no progress",
}

const UNKNOWN: &str = "unknown error";

impl IoError {
    pub(crate) fn new(kind: IoErrorKind, desc: &'static str) -> IoError {
        IoError { kind, desc, detail: None }
    }

    /// The error with this number. With `detail`, one that has no kind of its own gets the system's text.
    pub fn from_errno(errno: usize, detail: bool) -> IoError {
        use io::ErrorKind as Today;

        let mut error = match errno::kind(errno as i32) {
            Today::ConnectionRefused => standard_error(ConnectionRefused),
            Today::ConnectionReset => standard_error(ConnectionReset),
            Today::PermissionDenied => standard_error(PermissionDenied),
            Today::BrokenPipe => standard_error(BrokenPipe),
            Today::NotConnected => standard_error(NotConnected),
            Today::ConnectionAborted => standard_error(ConnectionAborted),
            Today::TimedOut => standard_error(TimedOut),
            Today::AddrNotAvailable => IoError::new(ConnectionRefused, "address not available"),
            Today::AddrInUse => IoError::new(ConnectionRefused, "address in use"),
            Today::NotFound => IoError::new(FileNotFound, "no such file or directory"),
            Today::IsADirectory => IoError::new(InvalidInput, "illegal operation on a directory"),
            Today::Unsupported => IoError::new(IoUnavailable, "function not implemented"),
            Today::InvalidInput => IoError::new(InvalidInput, "invalid argument"),
            Today::AlreadyExists => IoError::new(PathAlreadyExists, "path already exists"),
            Today::WouldBlock => IoError::new(ResourceUnavailable, "resource temporarily unavailable"),
            _ => IoError::new(OtherIoError, UNKNOWN),
        };
        if detail && error.kind == OtherIoError {
            error.detail = Some(errno::describe(errno as i32).to_lowercase());
        }
        error
    }

    /// The error that the last C function left in `errno`.
    pub fn last_error() -> IoError {
        IoError::from_errno(crate::alpha::os::errno(), true)
    }
}

#[doc(hidden)]
impl From<io::Error> for IoError {
    fn from(error: io::Error) -> IoError {
        match error.raw_os_error() {
            Some(code) => IoError::from_errno(code as usize, true),
            None if error.kind() == io::ErrorKind::InvalidInput => standard_error(InvalidInput),
            None => IoError { kind: OtherIoError, desc: UNKNOWN, detail: Some(error.to_string()) },
        }
    }
}

impl fmt::Display for IoError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.detail {
            None => f.write_str(self.desc),
            Some(detail) if self.desc == UNKNOWN => f.write_str(detail),
            Some(detail) => write!(f, "{} ({detail})", self.desc),
        }
    }
}

impl Error for IoError {
    fn description(&self) -> &str {
        self.desc
    }

    fn detail(&self) -> Option<String> {
        self.detail.clone()
    }
}
