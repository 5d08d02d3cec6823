//! Listing, making and removing folders.

use super::{remove_file, symlink_metadata, FileType, Metadata};
use crate::ffi::{OsStr, OsString};
use crate::path::{Path, PathBuf};
use crate::sys::{self, services};
use crate::{fmt, io, vec};

/// An iterator over what a folder holds.
pub struct ReadDir {
    folder: PathBuf,
    names: vec::IntoIter<OsString>,
}

/// What a folder holds, but for `.` and `..`, in no particular order.
pub fn read_dir<P: AsRef<Path>>(path: P) -> io::Result<ReadDir> {
    let folder = path.as_ref().to_path_buf();
    let path = folder.terminated()?;
    let list = sys::fetch_bytes(&|out, capacity| unsafe { services::os_list_directory(path.as_ptr(), out, capacity) })?;
    let names: Vec<OsString> = sys::nul_separated(&list).map(|name| OsStr::wrap(name).to_os_string()).collect();
    Ok(ReadDir { folder, names: names.into_iter() })
}

impl Iterator for ReadDir {
    type Item = io::Result<DirEntry>;

    fn next(&mut self) -> Option<io::Result<DirEntry>> {
        let name = self.names.next()?;
        Some(Ok(DirEntry { path: self.folder.join(&name), name }))
    }
}

impl fmt::Debug for ReadDir {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ReadDir").field(&self.folder).finish()
    }
}

/// One thing in a folder.
pub struct DirEntry {
    path: PathBuf,
    name: OsString,
}

impl DirEntry {
    /// The folder's path with this name added.
    #[must_use]
    pub fn path(&self) -> PathBuf {
        self.path.clone()
    }

    /// Its metadata; a symbolic link is not followed.
    pub fn metadata(&self) -> io::Result<Metadata> {
        symlink_metadata(&self.path)
    }

    /// What kind of thing it is; a symbolic link is not followed.
    pub fn file_type(&self) -> io::Result<FileType> {
        Ok(self.metadata()?.file_type())
    }

    /// Its name alone.
    #[must_use]
    pub fn file_name(&self) -> OsString {
        self.name.clone()
    }
}

impl fmt::Debug for DirEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DirEntry").field(&self.path).finish()
    }
}

/// How to make a folder.
#[derive(Debug)]
pub struct DirBuilder {
    pub(crate) mode: u32,
    recursive: bool,
}

impl DirBuilder {
    /// Makes one folder, with the usual permissions.
    #[must_use]
    pub fn new() -> DirBuilder {
        DirBuilder { mode: 0o777, recursive: false }
    }

    /// Whether missing parents are made too, and an existing folder is no error.
    pub fn recursive(&mut self, recursive: bool) -> &mut DirBuilder {
        self.recursive = recursive;
        self
    }

    /// Makes the folder.
    pub fn create<P: AsRef<Path>>(&self, path: P) -> io::Result<()> {
        if self.recursive {
            self.create_with_parents(path.as_ref())
        } else {
            self.create_one(path.as_ref())
        }
    }

    fn create_one(&self, path: &Path) -> io::Result<()> {
        sys::succeed(unsafe { services::os_mkdir(path.terminated()?.as_ptr(), self.mode) })
    }

    fn create_with_parents(&self, path: &Path) -> io::Result<()> {
        if path.as_os_str().is_empty() {
            return Ok(());
        }
        let result = match (self.create_one(path), path.parent()) {
            (Err(error), Some(parent)) if error.kind() == io::ErrorKind::NotFound => {
                self.create_with_parents(parent)?;
                self.create_one(path)
            }
            (result, _) => result,
        };
        result.or_else(|error| if path.is_dir() { Ok(()) } else { Err(error) })
    }
}

/// Makes a folder whose parent exists.
pub fn create_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    DirBuilder::new().create(path)
}

/// Makes a folder and whichever of its parents are missing.
pub fn create_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()> {
    DirBuilder::new().recursive(true).create(path)
}

/// Removes an empty folder.
pub fn remove_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    sys::succeed(unsafe { services::os_rmdir(path.as_ref().terminated()?.as_ptr()) })
}

/// Removes a folder and all that it holds. Symbolic links are removed, never followed.
pub fn remove_dir_all<P: AsRef<Path>>(path: P) -> io::Result<()> {
    fn remove_tree(folder: &Path) -> io::Result<()> {
        for entry in read_dir(folder)? {
            let entry = entry?;
            if entry.file_type()?.is_dir() {
                remove_tree(&entry.path)?;
            } else {
                remove_file(&entry.path)?;
            }
        }
        remove_dir(folder)
    }

    let path = path.as_ref();
    if symlink_metadata(path)?.is_symlink() {
        remove_file(path)
    } else {
        remove_tree(path)
    }
}
