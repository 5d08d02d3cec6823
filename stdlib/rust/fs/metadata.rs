//! What is known about a file without reading it.

use crate::mem::MaybeUninit;
use crate::path::Path;
use crate::sys::services::{self, FileStatus};
use crate::time::SystemTime;
use crate::{fmt, io, sys};

/// The size, type, times and permissions of a file or folder.
#[derive(Clone)]
pub struct Metadata(pub(crate) FileStatus);

/// The metadata of what a path leads to.
pub fn metadata<P: AsRef<Path>>(path: P) -> io::Result<Metadata> {
    Metadata::read(path.as_ref().terminated()?.as_ptr(), -1, true)
}

/// Like `metadata`, but a symbolic link is not followed.
pub fn symlink_metadata<P: AsRef<Path>>(path: P) -> io::Result<Metadata> {
    Metadata::read(path.as_ref().terminated()?.as_ptr(), -1, false)
}

impl Metadata {
    pub(super) fn read(path: *const u8, fd: i32, follow_links: bool) -> io::Result<Metadata> {
        let mut status = MaybeUninit::<FileStatus>::uninit();
        sys::check(unsafe { services::os_stat(path, fd, follow_links, status.as_mut_ptr()) })?;
        Ok(Metadata(unsafe { status.assume_init() }))
    }

    /// What kind of thing it is.
    pub fn file_type(&self) -> FileType {
        FileType { format: self.0.mode as u32 & 0o170000 }
    }

    /// Whether it is a folder.
    pub fn is_dir(&self) -> bool {
        self.file_type().is_dir()
    }

    /// Whether it is a regular file.
    pub fn is_file(&self) -> bool {
        self.file_type().is_file()
    }

    /// Whether it is a symbolic link.
    pub fn is_symlink(&self) -> bool {
        self.file_type().is_symlink()
    }

    /// Its size in bytes.
    pub fn len(&self) -> u64 {
        self.0.size
    }

    /// Who may do what with it.
    pub fn permissions(&self) -> Permissions {
        Permissions { mode: self.0.mode as u32 }
    }

    /// When it was last changed.
    pub fn modified(&self) -> io::Result<SystemTime> {
        Ok(SystemTime::from_epoch_nanos(self.0.modified))
    }

    /// When it was last read.
    pub fn accessed(&self) -> io::Result<SystemTime> {
        Ok(SystemTime::from_epoch_nanos(self.0.accessed))
    }

    /// When it was made, if the file system records that.
    pub fn created(&self) -> io::Result<SystemTime> {
        match self.0.created {
            0 => {
                Err(io::Error::simple(io::ErrorKind::Unsupported, "creation time is not available for the filesystem"))
            }
            nanos => Ok(SystemTime::from_epoch_nanos(nanos)),
        }
    }
}

impl fmt::Debug for Metadata {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut metadata = f.debug_struct("Metadata");
        metadata
            .field("file_type", &self.file_type())
            .field("permissions", &self.permissions())
            .field("len", &self.len());
        for (name, time) in [("modified", self.modified()), ("accessed", self.accessed()), ("created", self.created())]
        {
            if let Ok(time) = time {
                metadata.field(name, &time);
            }
        }
        metadata.finish_non_exhaustive()
    }
}

/// The kind of a thing in the file system.
#[derive(Copy, Clone, PartialEq, Eq, Hash)]
pub struct FileType {
    /// The bits of the mode that `S_IFMT` selects.
    pub(crate) format: u32,
}

impl FileType {
    /// Whether it is a folder.
    pub fn is_dir(&self) -> bool {
        self.format == 0o040000
    }

    /// Whether it is a regular file.
    pub fn is_file(&self) -> bool {
        self.format == 0o100000
    }

    /// Whether it is a symbolic link.
    pub fn is_symlink(&self) -> bool {
        self.format == 0o120000
    }
}

impl fmt::Debug for FileType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FileType")
            .field("is_file", &self.is_file())
            .field("is_dir", &self.is_dir())
            .field("is_symlink", &self.is_symlink())
            .finish_non_exhaustive()
    }
}

/// Who may do what with a file.
#[derive(Clone, PartialEq, Eq)]
pub struct Permissions {
    pub(crate) mode: u32,
}

const WRITABLE_BY_ALL: u32 = 0o222;

impl Permissions {
    /// Whether nobody may write.
    pub fn readonly(&self) -> bool {
        self.mode & WRITABLE_BY_ALL == 0
    }

    /// Lets nobody write, or everybody.
    pub fn set_readonly(&mut self, readonly: bool) {
        self.mode = if readonly { self.mode & !WRITABLE_BY_ALL } else { self.mode | WRITABLE_BY_ALL };
    }
}

impl fmt::Debug for Permissions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Permissions(FilePermissions {{ mode: 0o{:06o}", self.mode)?;
        let kind = b"?pc?d?b?-?l?????"[(self.mode >> 12 & 15) as usize] as char;
        if kind != '?' {
            let letter = |(bit, letter): (usize, char)| if self.mode & 0o400 >> bit == 0 { '-' } else { letter };
            write!(f, " ({kind}{})", "rwxrwxrwx".char_indices().map(letter).collect::<String>())?;
        }
        f.write_str(" })")
    }
}
