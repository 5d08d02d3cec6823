//! Open files, and the ways to open them.

use super::{Metadata, Permissions};
use crate::io::{self, ErrorKind, IoSlice, Read, Seek, SeekFrom, Write};
use crate::os::fd::OwnedFd;
use crate::path::Path;
use crate::sync::Arc;
use crate::sys::{self, services};
use crate::time::SystemTime;
use crate::{fmt, ptr};

const O_WRONLY: i32 = 0o1;
const O_RDWR: i32 = 0o2;
const O_CREAT: i32 = 0o100;
const O_EXCL: i32 = 0o200;
const O_TRUNC: i32 = 0o1000;
const O_APPEND: i32 = 0o2000;

const LOCK_SH: i32 = 1;
const LOCK_EX: i32 = 2;
const LOCK_NB: i32 = 4;
const LOCK_UN: i32 = 8;

/// An open file. It is closed when dropped.
pub struct File(pub(crate) OwnedFd);

impl File {
    /// Opens a file for reading.
    pub fn open<P: AsRef<Path>>(path: P) -> io::Result<File> {
        File::options().read(true).open(path)
    }

    /// Opens a file for writing, after creating or emptying it.
    pub fn create<P: AsRef<Path>>(path: P) -> io::Result<File> {
        File::options().write(true).create(true).truncate(true).open(path)
    }

    /// Creates a file for reading and writing; an error if it exists.
    pub fn create_new<P: AsRef<Path>>(path: P) -> io::Result<File> {
        File::options().read(true).write(true).create_new(true).open(path)
    }

    /// The same as `OpenOptions::new`.
    #[must_use]
    pub fn options() -> OpenOptions {
        OpenOptions::new()
    }

    /// Waits until the contents and the metadata have reached the disk.
    pub fn sync_all(&self) -> io::Result<()> {
        sys::succeed(services::os_fsync(self.0.fd))
    }

    /// Waits until the contents have reached the disk.
    pub fn sync_data(&self) -> io::Result<()> {
        self.sync_all()
    }

    fn flock(&self, operation: i32) -> io::Result<()> {
        sys::succeed(services::os_flock(self.0.fd, operation))
    }

    fn try_flock(&self, operation: i32) -> Result<(), TryLockError> {
        self.flock(operation | LOCK_NB).map_err(|error| match error.kind() {
            ErrorKind::WouldBlock => TryLockError::WouldBlock,
            _ => TryLockError::Error(error),
        })
    }

    /// Waits for an advisory lock that no other handle shares.
    pub fn lock(&self) -> io::Result<()> {
        self.flock(LOCK_EX)
    }

    /// Waits for an advisory lock that other handles may share.
    pub fn lock_shared(&self) -> io::Result<()> {
        self.flock(LOCK_SH)
    }

    /// Like `lock`, without waiting.
    pub fn try_lock(&self) -> Result<(), TryLockError> {
        self.try_flock(LOCK_EX)
    }

    /// Like `lock_shared`, without waiting.
    pub fn try_lock_shared(&self) -> Result<(), TryLockError> {
        self.try_flock(LOCK_SH)
    }

    /// Gives up this handle's lock.
    pub fn unlock(&self) -> io::Result<()> {
        self.flock(LOCK_UN)
    }

    /// Cuts the file, or lengthens it with zeros.
    pub fn set_len(&self, size: u64) -> io::Result<()> {
        sys::succeed(services::os_truncate(self.0.fd, size))
    }

    /// Its size, type, times and permissions.
    pub fn metadata(&self) -> io::Result<Metadata> {
        Metadata::read(ptr::null(), self.0.fd, true)
    }

    /// Another handle, which shares this one's position.
    pub fn try_clone(&self) -> io::Result<File> {
        self.0.try_clone().map(File)
    }

    /// Changes who may do what with the file.
    pub fn set_permissions(&self, perm: Permissions) -> io::Result<()> {
        sys::succeed(unsafe { services::os_chmod(ptr::null(), self.0.fd, perm.mode) })
    }

    /// Changes the times of the last access and the last change.
    pub fn set_times(&self, times: FileTimes) -> io::Result<()> {
        let nanos = |time: Option<SystemTime>| match time {
            None => Ok(services::KEEP_TIME),
            Some(time) => time.epoch_nanos().ok_or(io::Error::from(ErrorKind::InvalidInput)),
        };
        sys::succeed(services::os_set_times(self.0.fd, nanos(times.accessed)?, nanos(times.modified)?))
    }

    /// Changes the time of the last change.
    pub fn set_modified(&self, time: SystemTime) -> io::Result<()> {
        self.set_times(FileTimes::new().set_modified(time))
    }
}

read_through_field!(File, &File);
write_through_field!(File, &File);
owns_descriptor!(File);

impl Seek for &File {
    fn seek(&mut self, pos: SeekFrom) -> io::Result<u64> {
        let (offset, whence) = match pos {
            SeekFrom::Start(offset) => (offset as i64, 0),
            SeekFrom::Current(offset) => (offset, 1),
            SeekFrom::End(offset) => (offset, 2),
        };
        sys::check_wide(services::os_seek(self.0.fd, offset, whence))
    }
}

impl Seek for File {
    fn seek(&mut self, pos: SeekFrom) -> io::Result<u64> {
        (&*self).seek(pos)
    }
}

impl Read for Arc<File> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        (&**self).read(buf)
    }
}

impl Write for Arc<File> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        (&**self).write(buf)
    }

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> io::Result<usize> {
        (&**self).write_vectored(bufs)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for Arc<File> {
    fn seek(&mut self, pos: SeekFrom) -> io::Result<u64> {
        (&**self).seek(pos)
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fd = self.0.fd;
        let mut file = f.debug_struct("File");
        file.field("fd", &fd);
        // Linux tells the path and the access mode through a link in /proc; elsewhere they are left out.
        let link = format!("/proc/self/fd/{fd}");
        if let (Ok(path), Ok(metadata)) = (super::read_link(&link), super::symlink_metadata(&link)) {
            let mode = metadata.permissions().mode;
            file.field("path", &path).field("read", &(mode & 0o400 != 0)).field("write", &(mode & 0o200 != 0));
        }
        file.finish()
    }
}

/// Why a file could not be locked.
pub enum TryLockError {
    Error(io::Error),
    WouldBlock,
}

impl fmt::Debug for TryLockError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            TryLockError::Error(error) => fmt::Debug::fmt(error, f),
            TryLockError::WouldBlock => fmt::Debug::fmt("WouldBlock", f),
        }
    }
}

impl fmt::Display for TryLockError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            TryLockError::Error(_) => "lock acquisition failed due to I/O error",
            TryLockError::WouldBlock => "lock acquisition failed because the operation would block",
        })
    }
}

impl crate::error::Error for TryLockError {}

impl From<TryLockError> for io::Error {
    fn from(error: TryLockError) -> io::Error {
        match error {
            TryLockError::Error(error) => error,
            TryLockError::WouldBlock => ErrorKind::WouldBlock.into(),
        }
    }
}

/// The times to give a file.
#[derive(Copy, Clone, Debug, Default)]
pub struct FileTimes {
    accessed: Option<SystemTime>,
    modified: Option<SystemTime>,
}

impl FileTimes {
    /// Leaves both times as they are.
    pub fn new() -> FileTimes {
        FileTimes::default()
    }

    /// Sets the time of the last access.
    pub fn set_accessed(self, t: SystemTime) -> FileTimes {
        FileTimes { accessed: Some(t), ..self }
    }

    /// Sets the time of the last change.
    pub fn set_modified(self, t: SystemTime) -> FileTimes {
        FileTimes { modified: Some(t), ..self }
    }
}

macro_rules! open_options {
    ($($(#[$doc:meta])* $option:ident,)*) => {
        /// How to open a file.
        #[derive(Clone, Debug)]
        pub struct OpenOptions {
            $($option: bool,)*
            pub(crate) custom_flags: i32,
            pub(crate) mode: u32,
        }

        impl OpenOptions {
            /// Everything switched off.
            #[must_use]
            pub fn new() -> OpenOptions {
                OpenOptions { $($option: false,)* custom_flags: 0, mode: 0o666 }
            }

            $(
                $(#[$doc])*
                pub fn $option(&mut self, $option: bool) -> &mut OpenOptions {
                    self.$option = $option;
                    self
                }
            )*
        }
    };
}

open_options! {
    /// Whether the file can be read.
    read,
    /// Whether the file can be written.
    write,
    /// Whether every write goes to the end.
    append,
    /// Whether the file is emptied.
    truncate,
    /// Whether a missing file is created.
    create,
    /// Whether the file is created, and must not exist yet.
    create_new,
}

impl OpenOptions {
    fn flags(&self) -> io::Result<i32> {
        let invalid = |message: &str| Err(io::Error::new(ErrorKind::InvalidInput, message));
        let writes = self.write || self.append;
        let changes = self.truncate || self.create || self.create_new;
        if changes && !writes || self.append && self.truncate && !self.create_new {
            return invalid("creating or truncating a file requires write or append access");
        }
        if !writes && !self.read {
            return invalid("must specify at least one of read, write, or append access");
        }
        let flags = [
            (writes, if self.read { O_RDWR } else { O_WRONLY }),
            (self.append, O_APPEND),
            (self.create, O_CREAT),
            (self.truncate, O_TRUNC),
            (self.create_new, O_CREAT | O_EXCL),
        ];
        Ok(flags.iter().filter(|flag| flag.0).fold(self.custom_flags & !(O_WRONLY | O_RDWR), |all, flag| all | flag.1))
    }

    /// Opens the file.
    pub fn open<P: AsRef<Path>>(&self, path: P) -> io::Result<File> {
        let path = path.as_ref().terminated()?;
        OwnedFd::adopt(unsafe { services::os_open(path.as_ptr(), self.flags()?, self.mode) }).map(File)
    }
}
