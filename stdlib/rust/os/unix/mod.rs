//! What Unix has beyond the portable library.

pub mod ffi;
pub mod fs;
pub mod net;
pub mod process;

/// File descriptors.
pub mod io {
    pub use crate::os::fd::*;
}

/// The traits of this module.
pub mod prelude {
    pub use super::ffi::{OsStrExt, OsStringExt};
    pub use super::fs::{DirEntryExt, FileExt, FileTypeExt, MetadataExt, OpenOptionsExt, PermissionsExt};
    pub use super::io::{AsFd, AsRawFd, BorrowedFd, FromRawFd, IntoRawFd, OwnedFd, RawFd};
    pub use super::process::{CommandExt, ExitStatusExt};
}
