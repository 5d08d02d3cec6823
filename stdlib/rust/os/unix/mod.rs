//! What Unix has beyond the portable library.

pub mod ffi;
pub mod fs;
pub mod net;
pub mod process;

/// File descriptors.
pub mod io {
    pub use crate::os::fd::*;
}

/// The system's handles of threads.
pub mod thread {
    /// A `pthread_t`.
    pub type RawPthread = crate::ffi::c_ulong;

    /// Gives a thread's `pthread_t`. rsi's threads have none, so it does not support this.
    pub trait JoinHandleExt {
        /// The handle, still owned by `self`.
        fn as_pthread_t(&self) -> RawPthread;

        /// The handle, now owned by the caller.
        fn into_pthread_t(self) -> RawPthread;
    }

    impl<T> JoinHandleExt for crate::thread::JoinHandle<T> {
        fn as_pthread_t(&self) -> RawPthread {
            crate::sys::unsupported("`JoinHandleExt::as_pthread_t`")
        }

        fn into_pthread_t(self) -> RawPthread {
            crate::sys::unsupported("`JoinHandleExt::into_pthread_t`")
        }
    }
}

/// Some of the types of C's headers.
#[deprecated(since = "1.8.0", note = "use the `libc` crate")]
#[allow(non_camel_case_types)]
pub mod raw {
    pub type blkcnt_t = u64;
    pub type blksize_t = u64;
    pub type dev_t = u64;
    pub type gid_t = u32;
    pub type ino_t = u64;
    pub type mode_t = u32;
    pub type nlink_t = u64;
    pub type off_t = u64;
    pub type pid_t = i32;
    pub type pthread_t = crate::ffi::c_ulong;
    pub type time_t = i64;
    pub type uid_t = u32;
}

/// The traits of this module.
pub mod prelude {
    pub use super::ffi::{OsStrExt, OsStringExt};
    pub use super::fs::{DirEntryExt, FileExt, FileTypeExt, MetadataExt, OpenOptionsExt, PermissionsExt};
    pub use super::io::{AsFd, AsRawFd, BorrowedFd, FromRawFd, IntoRawFd, OwnedFd, RawFd};
    pub use super::process::{CommandExt, ExitStatusExt};
    pub use super::thread::JoinHandleExt;
}
