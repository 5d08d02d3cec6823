//! The error type of all I/O.

use crate::collections::TryReserveError;
use crate::error::Error as StdError;
use crate::fmt;
use crate::sys::{errno, services};

/// The result of an I/O operation.
pub type Result<T> = crate::result::Result<T, Error>;

type Cause = Box<dyn StdError + Send + Sync>;

/// What went wrong in an I/O operation.
pub struct Error {
    repr: Repr,
}

enum Repr {
    Os(i32),
    Kind(ErrorKind),
    Detailed(Box<Detailed>),
}

struct Detailed {
    kind: ErrorKind,
    detail: Detail,
}

enum Detail {
    Message(&'static str),
    Custom(Cause),
}

macro_rules! error_kinds {
    ($($(#[$attribute:meta])* $name:ident => $text:literal,)*) => {
        /// The broad categories of I/O errors.
        #[derive(Clone, Copy, Debug, Eq, Hash, Ord, PartialEq, PartialOrd)]
        #[non_exhaustive]
        pub enum ErrorKind {
            $($(#[$attribute])* $name,)*
        }

        impl ErrorKind {
            pub(crate) fn as_str(self) -> &'static str {
                match self {
                    $(ErrorKind::$name => $text,)*
                }
            }
        }
    };
}

error_kinds! {
    NotFound => "entity not found",
    PermissionDenied => "permission denied",
    ConnectionRefused => "connection refused",
    ConnectionReset => "connection reset",
    HostUnreachable => "host unreachable",
    NetworkUnreachable => "network unreachable",
    ConnectionAborted => "connection aborted",
    NotConnected => "not connected",
    AddrInUse => "address in use",
    AddrNotAvailable => "address not available",
    NetworkDown => "network down",
    BrokenPipe => "broken pipe",
    AlreadyExists => "entity already exists",
    WouldBlock => "operation would block",
    NotADirectory => "not a directory",
    IsADirectory => "is a directory",
    DirectoryNotEmpty => "directory not empty",
    ReadOnlyFilesystem => "read-only filesystem or storage medium",
    #[doc(hidden)]
    FilesystemLoop => "filesystem loop or indirection limit (e.g. symlink loop)",
    StaleNetworkFileHandle => "stale network file handle",
    InvalidInput => "invalid input parameter",
    InvalidData => "invalid data",
    TimedOut => "timed out",
    WriteZero => "write zero",
    StorageFull => "no storage space",
    NotSeekable => "seek on unseekable file",
    QuotaExceeded => "quota exceeded",
    FileTooLarge => "file too large",
    ResourceBusy => "resource busy",
    ExecutableFileBusy => "executable file busy",
    Deadlock => "deadlock",
    CrossesDevices => "cross-device link or rename",
    TooManyLinks => "too many links",
    InvalidFilename => "invalid filename",
    ArgumentListTooLong => "argument list too long",
    Interrupted => "operation interrupted",
    Unsupported => "unsupported",
    UnexpectedEof => "unexpected end of file",
    OutOfMemory => "out of memory",
    #[doc(hidden)]
    InProgress => "in progress",
    Other => "other error",
    #[doc(hidden)]
    Uncategorized => "uncategorized error",
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl Error {
    /// An error of the given kind that wraps a message or another error.
    pub fn new<E: Into<Box<dyn StdError + Send + Sync>>>(kind: ErrorKind, error: E) -> Error {
        Error::detailed(kind, Detail::Custom(error.into()))
    }

    /// An error of kind `Other`.
    pub fn other<E: Into<Box<dyn StdError + Send + Sync>>>(error: E) -> Error {
        Error::new(ErrorKind::Other, error)
    }

    #[cold]
    pub(crate) fn simple(kind: ErrorKind, message: &'static str) -> Error {
        Error::detailed(kind, Detail::Message(message))
    }

    fn detailed(kind: ErrorKind, detail: Detail) -> Error {
        Error { repr: Repr::Detailed(Box::new(Detailed { kind, detail })) }
    }

    /// The error that the last call of a C function left in `errno`.
    #[must_use]
    pub fn last_os_error() -> Error {
        Error::from_raw_os_error(services::os_errno())
    }

    /// The error with this number.
    #[must_use]
    pub fn from_raw_os_error(code: i32) -> Error {
        Error { repr: Repr::Os(code) }
    }

    /// The error's number, if it came from the operating system.
    pub fn raw_os_error(&self) -> Option<i32> {
        match self.repr {
            Repr::Os(code) => Some(code),
            _ => None,
        }
    }

    /// The wrapped error, if there is one.
    pub fn get_ref(&self) -> Option<&(dyn StdError + Send + Sync + 'static)> {
        let Repr::Detailed(detailed) = &self.repr else { return None };
        let Detail::Custom(cause) = &detailed.detail else { return None };
        Some(&**cause)
    }

    /// The wrapped error, mutably.
    pub fn get_mut(&mut self) -> Option<&mut (dyn StdError + Send + Sync + 'static)> {
        let Repr::Detailed(detailed) = &mut self.repr else { return None };
        let Detail::Custom(cause) = &mut detailed.detail else { return None };
        Some(&mut **cause)
    }

    /// Takes out the wrapped error.
    pub fn into_inner(self) -> Option<Box<dyn StdError + Send + Sync>> {
        let Repr::Detailed(detailed) = self.repr else { return None };
        let Detail::Custom(cause) = detailed.detail else { return None };
        Some(cause)
    }

    /// Takes out the wrapped error if it is an `E`.
    pub fn downcast<E: StdError + Send + Sync + 'static>(self) -> crate::result::Result<E, Error> {
        if !self.get_ref().is_some_and(|cause| cause.is::<E>()) {
            return Err(self);
        }
        Ok(*self.into_inner().unwrap().downcast::<E>().unwrap())
    }

    /// The category of the error.
    pub fn kind(&self) -> ErrorKind {
        match &self.repr {
            Repr::Os(code) => errno::kind(*code),
            Repr::Kind(kind) => *kind,
            Repr::Detailed(detailed) => detailed.kind,
        }
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.kind() == ErrorKind::Interrupted
    }
}

impl From<ErrorKind> for Error {
    fn from(kind: ErrorKind) -> Error {
        Error { repr: Repr::Kind(kind) }
    }
}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Error {
        Error::from(ErrorKind::OutOfMemory)
    }
}

impl From<crate::ffi::NulError> for Error {
    fn from(_: crate::ffi::NulError) -> Error {
        Error::simple(ErrorKind::InvalidInput, "data provided contains a nul byte")
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = self.kind();
        match &self.repr {
            Repr::Os(code) => {
                let message = errno::describe(*code);
                f.debug_struct("Os").field("code", code).field("kind", &kind).field("message", &message).finish()
            }
            Repr::Kind(_) => f.debug_tuple("Kind").field(&kind).finish(),
            Repr::Detailed(detailed) => match &detailed.detail {
                Detail::Message(text) => f.debug_struct("Error").field("kind", &kind).field("message", text).finish(),
                Detail::Custom(cause) => f.debug_struct("Custom").field("kind", &kind).field("error", cause).finish(),
            },
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.repr {
            Repr::Os(code) => write!(f, "{} (os error {code})", errno::describe(*code)),
            Repr::Kind(kind) => f.write_str(kind.as_str()),
            Repr::Detailed(detailed) => match &detailed.detail {
                Detail::Message(text) => f.pad(text),
                Detail::Custom(cause) => fmt::Display::fmt(cause, f),
            },
        }
    }
}

impl StdError for Error {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.get_ref()?.source()
    }
}
