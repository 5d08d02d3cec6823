//! Modes, owners, links and positioned I/O.

use crate::fs::{self, DirBuilder, DirEntry, File, FileType, Metadata, OpenOptions, Permissions};
use crate::io::{self, Read, Write};
use crate::os::fd::{AsFd, AsRawFd};
use crate::path::Path;
use crate::sys::{self, services};

/// Makes a symbolic link at `link` that points to `original`.
pub fn symlink<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> io::Result<()> {
    fs::link(original.as_ref(), link.as_ref(), true)
}

fn change_owner(path: *const u8, fd: i32, follow_links: bool, uid: Option<u32>, gid: Option<u32>) -> io::Result<()> {
    let id = |id: Option<u32>| id.map_or(-1, |id| id as i32);
    sys::succeed(unsafe { services::os_chown(path, fd, follow_links, id(uid), id(gid)) })
}

/// Changes the owner and the group of a file; `None` leaves one as it is.
pub fn chown<P: AsRef<Path>>(dir: P, uid: Option<u32>, gid: Option<u32>) -> io::Result<()> {
    change_owner(dir.as_ref().terminated()?.as_ptr(), -1, true, uid, gid)
}

/// Like `chown`, but a symbolic link is not followed.
pub fn lchown<P: AsRef<Path>>(dir: P, uid: Option<u32>, gid: Option<u32>) -> io::Result<()> {
    change_owner(dir.as_ref().terminated()?.as_ptr(), -1, false, uid, gid)
}

/// Like `chown`, for an open file.
pub fn fchown<F: AsFd>(fd: F, uid: Option<u32>, gid: Option<u32>) -> io::Result<()> {
    change_owner(crate::ptr::null(), fd.as_fd().as_raw_fd(), true, uid, gid)
}

/// Reading and writing at an offset, which leaves the file's position alone.
pub trait FileExt {
    /// Reads some bytes from `offset` on.
    fn read_at(&self, buf: &mut [u8], offset: u64) -> io::Result<usize>;

    /// Writes some bytes from `offset` on.
    fn write_at(&self, buf: &[u8], offset: u64) -> io::Result<usize>;

    /// Fills all of `buf` from `offset` on.
    fn read_exact_at(&self, buf: &mut [u8], offset: u64) -> io::Result<()> {
        Positioned { file: self, offset }.read_exact(buf)
    }

    /// Writes all of `buf` from `offset` on.
    fn write_all_at(&self, buf: &[u8], offset: u64) -> io::Result<()> {
        Positioned { file: self, offset }.write_all(buf)
    }
}

struct Positioned<'a, F: ?Sized> {
    file: &'a F,
    offset: u64,
}

impl<F: ?Sized + FileExt> Read for Positioned<'_, F> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        self.file.read_at(buf, self.offset).inspect(|count| self.offset += *count as u64)
    }
}

impl<F: ?Sized + FileExt> Write for Positioned<'_, F> {
    fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
        self.file.write_at(buf, self.offset).inspect(|count| self.offset += *count as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl FileExt for File {
    fn read_at(&self, buf: &mut [u8], offset: u64) -> io::Result<usize> {
        sys::check(unsafe { services::os_pread(self.0.fd, buf.as_mut_ptr(), buf.len(), offset) })
    }

    fn write_at(&self, buf: &[u8], offset: u64) -> io::Result<usize> {
        sys::check(unsafe { services::os_pwrite(self.0.fd, buf.as_ptr(), buf.len(), offset) })
    }
}

extension_trait! {
    /// Permissions as the bits of a mode.
    PermissionsExt for Permissions {
        /// The bits.
        fn mode(&self) -> u32 {
            self.mode
        }

        /// Replaces the bits.
        fn set_mode(&mut self, mode: u32) {
            self.mode = mode;
        }

        /// The permissions with these bits.
        fn from_mode(mode: u32) -> Self {
            Permissions { mode }
        }
    }
}

extension_trait! {
    /// The other arguments of `open`.
    OpenOptionsExt for OpenOptions {
        /// The mode of a new file, before the umask.
        fn mode(&mut self, mode: u32) -> &mut Self {
            self.mode = mode;
            self
        }

        /// More flags for `open`.
        fn custom_flags(&mut self, flags: i32) -> &mut Self {
            self.custom_flags = flags;
            self
        }
    }
}

extension_trait! {
    /// The mode of new folders.
    DirBuilderExt for DirBuilder {
        /// The mode, before the umask.
        fn mode(&mut self, mode: u32) -> &mut Self {
            self.mode = mode;
            self
        }
    }
}

extension_trait! {
    /// The inode of an entry.
    DirEntryExt for DirEntry {
        /// Its number, or 0 if the entry is gone.
        fn ino(&self) -> u64 {
            self.metadata().map_or(0, |metadata| metadata.ino())
        }
    }
}

extension_trait! {
    /// The special kinds of files.
    FileTypeExt for FileType {
        /// Whether it is a block device.
        fn is_block_device(&self) -> bool { self.format == 0o060000 }
        /// Whether it is a character device.
        fn is_char_device(&self) -> bool { self.format == 0o020000 }
        /// Whether it is a named pipe.
        fn is_fifo(&self) -> bool { self.format == 0o010000 }
        /// Whether it is a socket.
        fn is_socket(&self) -> bool { self.format == 0o140000 }
    }
}

const NANOS_PER_SEC: i64 = 1_000_000_000;

extension_trait! {
    /// The fields of `stat`.
    MetadataExt for Metadata {
        fn dev(&self) -> u64 { self.0.device }
        fn ino(&self) -> u64 { self.0.inode }
        fn mode(&self) -> u32 { self.0.mode as u32 }
        fn nlink(&self) -> u64 { self.0.links }
        fn uid(&self) -> u32 { self.0.user as u32 }
        fn gid(&self) -> u32 { self.0.group as u32 }
        fn rdev(&self) -> u64 { self.0.special_device }
        fn size(&self) -> u64 { self.0.size }
        fn atime(&self) -> i64 { self.0.accessed.div_euclid(NANOS_PER_SEC) }
        fn atime_nsec(&self) -> i64 { self.0.accessed.rem_euclid(NANOS_PER_SEC) }
        fn mtime(&self) -> i64 { self.0.modified.div_euclid(NANOS_PER_SEC) }
        fn mtime_nsec(&self) -> i64 { self.0.modified.rem_euclid(NANOS_PER_SEC) }
        fn ctime(&self) -> i64 { self.0.changed.div_euclid(NANOS_PER_SEC) }
        fn ctime_nsec(&self) -> i64 { self.0.changed.rem_euclid(NANOS_PER_SEC) }
        fn blksize(&self) -> u64 { self.0.block_size }
        fn blocks(&self) -> u64 { self.0.blocks }
    }
}
