//! Files and folders.

mod directory;
mod file;
mod metadata;

pub use self::directory::{
    create_dir, create_dir_all, read_dir, remove_dir, remove_dir_all, DirBuilder, DirEntry, ReadDir,
};
pub use self::file::{File, FileTimes, OpenOptions, TryLockError};
pub use self::metadata::{metadata, symlink_metadata, FileType, Metadata, Permissions};

use crate::io::{self, ErrorKind, Read, Write};
use crate::path::{Path, PathBuf};
use crate::sys::{self, services};

/// All the bytes of a file.
pub fn read<P: AsRef<Path>>(path: P) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// All the text of a file, which must be UTF-8.
pub fn read_to_string<P: AsRef<Path>>(path: P) -> io::Result<String> {
    io::read_to_string(File::open(path)?)
}

/// Makes `contents` all that a file holds, creating it if need be.
pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(path: P, contents: C) -> io::Result<()> {
    File::create(path)?.write_all(contents.as_ref())
}

/// Removes a file.
pub fn remove_file<P: AsRef<Path>>(path: P) -> io::Result<()> {
    sys::succeed(unsafe { services::os_unlink(path.as_ref().terminated()?.as_ptr()) })
}

/// Gives a file or folder a new path, replacing what is there.
pub fn rename<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> io::Result<()> {
    let (from, to) = (from.as_ref().terminated()?, to.as_ref().terminated()?);
    sys::succeed(unsafe { services::os_rename(from.as_ptr(), to.as_ptr()) })
}

/// Copies a file's contents and permissions, and says how many bytes that was.
pub fn copy<P: AsRef<Path>, Q: AsRef<Path>>(from: P, to: Q) -> io::Result<u64> {
    let mut source = File::open(from)?;
    let metadata = source.metadata()?;
    if !metadata.is_file() {
        let message = "the source path is neither a regular file nor a symlink to a regular file";
        return Err(io::Error::simple(ErrorKind::InvalidInput, message));
    }
    let mut target = File::create(to)?;
    if target.metadata()?.is_file() {
        target.set_permissions(metadata.permissions())?;
    }
    io::copy(&mut source, &mut target)
}

pub(crate) fn link(original: &Path, link: &Path, symbolic: bool) -> io::Result<()> {
    sys::succeed(unsafe { services::os_link(original.terminated()?.as_ptr(), link.terminated()?.as_ptr(), symbolic) })
}

/// Gives a file a second name.
pub fn hard_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> io::Result<()> {
    self::link(original.as_ref(), link.as_ref(), false)
}

/// Makes a symbolic link.
#[deprecated(
    since = "1.1.0",
    note = "replaced with std::os::unix::fs::symlink and std::os::windows::fs::{symlink_file, symlink_dir}"
)]
pub fn soft_link<P: AsRef<Path>, Q: AsRef<Path>>(original: P, link: Q) -> io::Result<()> {
    self::link(original.as_ref(), link.as_ref(), true)
}

/// What a symbolic link points to.
pub fn read_link<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> {
    let path = path.as_ref().terminated()?;
    sys::fetch_path(&|out, capacity| unsafe { services::os_readlink(path.as_ptr(), out, capacity) })
}

/// The absolute path of something that exists, with every link followed.
pub fn canonicalize<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> {
    let path = path.as_ref().terminated()?;
    sys::fetch_path(&|out, capacity| unsafe { services::os_realpath(path.as_ptr(), out, capacity) })
}

/// Changes who may do what with a file or folder.
pub fn set_permissions<P: AsRef<Path>>(path: P, perm: Permissions) -> io::Result<()> {
    sys::succeed(unsafe { services::os_chmod(path.as_ref().terminated()?.as_ptr(), -1, perm.mode) })
}

/// Whether something is there; an error if that cannot be found out.
pub fn exists<P: AsRef<Path>>(path: P) -> io::Result<bool> {
    match metadata(path) {
        Ok(_) => Ok(true),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(false),
        Err(error) => Err(error),
    }
}
