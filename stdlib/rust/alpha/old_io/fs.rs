//! Files and folders.

use super::{read_count, FilePermission, InvalidInput, IoError, IoResult, PathAlreadyExists, Reader, Seek, SeekStyle, Writer};
use crate::alpha::path::{GenericPath, Path};
use crate::alpha::{os, rand};
use crate::fs as today;
use crate::io::{self, Read, SeekFrom, Write};
use crate::os::unix::fs::{self as unix, DirBuilderExt, FileTypeExt, MetadataExt, OpenOptionsExt, PermissionsExt};
use crate::time::{Duration, UNIX_EPOCH};
use crate::{fmt, vec};

/// What opening does to a file's contents.
#[derive(Copy, Clone, PartialEq, Eq, Debug)]
pub enum FileMode {
    Open,
    Append,
    Truncate,
}

/// What may be done with an open file.
#[derive(Copy, Clone, PartialEq, Eq, Debug)]
pub enum FileAccess {
    Read,
    Write,
    ReadWrite,
}

/// The kind of a thing in the file system.
#[derive(Copy, Clone, PartialEq, Debug)]
pub enum FileType {
    RegularFile,
    Directory,
    NamedPipe,
    BlockSpecial,
    Symlink,
    Unknown,
}

/// What is known about a file. Times are in milliseconds from the epoch.
#[derive(Copy, Clone)]
pub struct FileStat {
    pub size: u64,
    pub kind: FileType,
    pub perm: FilePermission,
    pub created: u64,
    pub modified: u64,
    pub accessed: u64,
    pub unstable: UnstableFileStat,
}

/// The fields of `stat` that not every system has.
#[derive(Copy, Clone)]
pub struct UnstableFileStat {
    pub device: u64,
    pub inode: u64,
    pub rdev: u64,
    pub nlink: u64,
    pub uid: u64,
    pub gid: u64,
    pub blksize: u64,
    pub blocks: u64,
    pub flags: u64,
    pub gen: u64,
}

fn file_stat(metadata: today::Metadata) -> FileStat {
    let kind = match metadata.file_type() {
        kind if kind.is_file() => FileType::RegularFile,
        kind if kind.is_dir() => FileType::Directory,
        kind if kind.is_symlink() => FileType::Symlink,
        kind if kind.is_fifo() => FileType::NamedPipe,
        kind if kind.is_block_device() => FileType::BlockSpecial,
        _ => FileType::Unknown,
    };
    let (status, millis) = (metadata.0, |nanos: i64| nanos as u64 / 1_000_000);
    FileStat {
        size: status.size,
        kind,
        perm: FilePermission::from_bits_truncate(metadata.mode()),
        created: millis(status.changed),
        modified: millis(status.modified),
        accessed: millis(status.accessed),
        unstable: UnstableFileStat {
            device: status.device,
            inode: status.inode,
            rdev: status.special_device,
            nlink: status.links,
            uid: status.user,
            gid: status.group,
            blksize: status.block_size,
            blocks: status.blocks,
            flags: 0,
            gen: 0,
        },
    }
}

/// Words a failure as what could not be done, with its cause and its circumstances as the detail.
fn explain<T, E: Into<IoError>>(result: Result<T, E>, desc: &'static str, about: fmt::Arguments<'_>) -> IoResult<T> {
    result.map_err(|cause| {
        let cause: IoError = cause.into();
        IoError { kind: cause.kind, desc, detail: Some(format!("{cause}; {about}")) }
    })
}

fn explain_path<T, E: Into<IoError>>(result: Result<T, E>, desc: &'static str, path: &Path) -> IoResult<T> {
    explain(result, desc, format_args!("path={}", path.display()))
}

/// An open file.
pub struct File {
    file: today::File,
    path: Path,
    at_end: bool,
}

impl File {
    /// Opens a file; one that is opened for writing is created if it is missing.
    pub fn open_mode(path: &Path, mode: FileMode, access: FileAccess) -> IoResult<File> {
        let open = || {
            let writes = access != FileAccess::Read;
            let mut options = today::File::options();
            options.read(access != FileAccess::Write).write(writes).create(writes).mode(0o600);
            options.append(writes && mode == FileMode::Append).truncate(writes && mode == FileMode::Truncate);
            let file = options.open(path.to_std())?;
            if file.metadata()?.is_dir() {
                return Err(IoError::new(InvalidInput, "is a directory"));
            }
            Ok(File { file, path: path.clone(), at_end: false })
        };
        let how = format!("mode={mode:?}; access={access:?}").to_lowercase();
        explain(open(), "couldn't open path as file", format_args!("path={}; {how}", path.display()))
    }

    /// Opens a file for reading.
    pub fn open(path: &Path) -> IoResult<File> {
        File::open_mode(path, FileMode::Open, FileAccess::Read)
    }

    /// Opens a file for writing, after creating or emptying it.
    pub fn create(path: &Path) -> IoResult<File> {
        let opened = File::open_mode(path, FileMode::Truncate, FileAccess::Write);
        opened.map_err(|error| IoError { desc: "couldn't create file", ..error })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn fsync(&mut self) -> IoResult<()> {
        explain_path(self.file.sync_all(), "couldn't fsync file", &self.path)
    }

    pub fn datasync(&mut self) -> IoResult<()> {
        explain_path(self.file.sync_data(), "couldn't datasync file", &self.path)
    }

    /// Cuts the file, or lengthens it with zeros.
    pub fn truncate(&mut self, size: i64) -> IoResult<()> {
        let result = self.file.set_len(size as u64);
        explain(result, "couldn't truncate file", format_args!("path={}; size={size}", self.path.display()))
    }

    /// Whether the last read met the end.
    pub fn eof(&self) -> bool {
        self.at_end
    }

    pub fn stat(&self) -> IoResult<FileStat> {
        explain_path(self.file.metadata().map(file_stat), "couldn't fstat file", &self.path)
    }
}

impl Reader for File {
    fn read(&mut self, buf: &mut [u8]) -> IoResult<usize> {
        let count = explain_path(self.file.read(buf), "couldn't read file", &self.path)?;
        self.at_end = count == 0;
        read_count(count, buf)
    }
}

impl Writer for File {
    fn write_all(&mut self, buf: &[u8]) -> IoResult<()> {
        explain_path(self.file.write_all(buf), "couldn't write to file", &self.path)
    }
}

impl Seek for File {
    fn tell(&self) -> IoResult<u64> {
        explain_path(io::Seek::stream_position(&mut &self.file), "couldn't retrieve file cursor (`tell`)", &self.path)
    }

    fn seek(&mut self, pos: i64, style: SeekStyle) -> IoResult<()> {
        let target = match style {
            SeekStyle::SeekSet => SeekFrom::Start(pos as u64),
            SeekStyle::SeekEnd => SeekFrom::End(pos),
            SeekStyle::SeekCur => SeekFrom::Current(pos),
        };
        self.at_end = false;
        explain_path(io::Seek::seek(&mut self.file, target).map(drop), "couldn't seek in file", &self.path)
    }
}

macro_rules! on_one_path {
    ($($(#[$doc:meta])* $name:ident -> $result:ty, $desc:literal, |$path:ident| $operation:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(path: &Path) -> IoResult<$result> {
            let $path = path.to_std();
            explain_path($operation, $desc, path)
        }
    )*};
}

on_one_path! {
    /// Removes a file.
    unlink -> (), "couldn't unlink path", |path| today::remove_file(path);
    /// What is known about what a path leads to.
    stat -> FileStat, "couldn't stat path", |path| today::metadata(path).map(file_stat);
    /// Like `stat`, but a symbolic link is not followed.
    lstat -> FileStat, "couldn't lstat path", |path| today::symlink_metadata(path).map(file_stat);
    /// What a symbolic link points to.
    readlink -> Path, "couldn't resolve symlink for path", |path| today::read_link(path).map(Path::from_std);
    /// Removes an empty folder.
    rmdir -> (), "couldn't remove directory", |path| today::remove_dir(path);
    /// Removes a folder and all that it holds.
    rmdir_recursive -> (), "couldn't recursively rmdir", |path| today::remove_dir_all(path);
    /// The paths of what a folder holds.
    readdir -> Vec<Path>, "couldn't read directory", |path| list(path, false);
    /// An iterator over everything below a folder.
    walk_dir -> Directories, "couldn't walk directory", |path| list(path, true).map(Vec::into_iter);
}

/// An iterator over everything below a folder.
pub type Directories = vec::IntoIter<Path>;

fn list(folder: &crate::path::Path, recursive: bool) -> io::Result<Vec<Path>> {
    let mut paths = Vec::new();
    for entry in today::read_dir(folder)? {
        let entry = entry?;
        paths.push(Path::from_std(entry.path()));
        if recursive && entry.file_type()?.is_dir() {
            paths.extend(list(&entry.path(), true).unwrap_or_default());
        }
    }
    Ok(paths)
}

pub fn rename(from: &Path, to: &Path) -> IoResult<()> {
    explain(today::rename(from.to_std(), to.to_std()), "couldn't rename path", format_args!("from={from:?}; to={to:?}"))
}

/// Copies a file's contents and permissions.
pub fn copy(from: &Path, to: &Path) -> IoResult<()> {
    let result = if from.is_file() {
        today::copy(from.to_std(), to.to_std()).map(drop).map_err(IoError::from)
    } else {
        Err(IoError::new(super::MismatchedFileTypeForOperation, "the source path is not an existing file"))
    };
    explain(result, "couldn't copy path", format_args!("from={from:?}; to={to:?}"))
}

/// Gives a file a second name.
pub fn link(src: &Path, dst: &Path) -> IoResult<()> {
    explain(today::hard_link(src.to_std(), dst.to_std()), "couldn't link path", format_args!("src={src:?}; dest={dst:?}"))
}

pub fn symlink(src: &Path, dst: &Path) -> IoResult<()> {
    explain(unix::symlink(src.to_std(), dst.to_std()), "couldn't symlink path", format_args!("src={src:?}; dest={dst:?}"))
}

pub fn chmod(path: &Path, mode: FilePermission) -> IoResult<()> {
    let result = today::set_permissions(path.to_std(), today::Permissions::from_mode(mode.bits()));
    explain(result, "couldn't chmod path", format_args!("path={}; mode={mode:?}", path.display()))
}

pub fn chown(path: &Path, uid: isize, gid: isize) -> IoResult<()> {
    let result = unix::chown(path.to_std(), Some(uid as u32), Some(gid as u32));
    explain(result, "couldn't chown path", format_args!("path={}; uid={uid}; gid={gid}", path.display()))
}

/// Makes a folder whose parent exists.
pub fn mkdir(path: &Path, mode: FilePermission) -> IoResult<()> {
    let result = today::DirBuilder::new().mode(mode.bits()).create(path.to_std());
    explain(result, "couldn't create directory", format_args!("path={}; mode={mode}", path.display()))
}

/// Makes a folder and whichever of its parents are missing.
pub fn mkdir_recursive(path: &Path, mode: FilePermission) -> IoResult<()> {
    let result = today::DirBuilder::new().mode(mode.bits()).recursive(true).create(path.to_std());
    explain_path(result, "couldn't recursively mkdir", path)
}

/// The times are in milliseconds from the epoch.
pub fn change_file_times(path: &Path, atime: u64, mtime: u64) -> IoResult<()> {
    let time = |millis| UNIX_EPOCH + Duration::from_millis(millis);
    let times = today::FileTimes::new().set_accessed(time(atime)).set_modified(time(mtime));
    explain_path(today::File::open(path.to_std()).and_then(|file| file.set_times(times)), "couldn't change_file_times", path)
}

extension_trait! {
    /// What the file system says about a path.
    PathExtensions for Path {
        fn stat(&self) -> IoResult<FileStat> { stat(self) }
        fn lstat(&self) -> IoResult<FileStat> { lstat(self) }
        fn exists(&self) -> bool { self.to_std().exists() }
        fn is_file(&self) -> bool { self.to_std().is_file() }
        fn is_dir(&self) -> bool { self.to_std().is_dir() }
    }
}

/// A new folder that is removed, with all that it holds, when this is dropped.
pub struct TempDir {
    path: Path,
    removes: bool,
}

impl TempDir {
    /// Makes a folder in `tmpdir` whose name starts with `prefix`.
    pub fn new_in(tmpdir: &Path, prefix: &str) -> IoResult<TempDir> {
        let parent = os::make_absolute(tmpdir)?;
        loop {
            let dot = if prefix.is_empty() { "" } else { "." };
            let path = parent.join(format!("{prefix}{dot}{:016x}", rand::random::<u64>()));
            match mkdir(&path, super::USER_RWX) {
                Err(error) if error.kind == PathAlreadyExists => {}
                result => return result.map(|()| TempDir { path, removes: true }),
            }
        }
    }

    /// Like `new_in`, in the folder for temporary files.
    pub fn new(prefix: &str) -> IoResult<TempDir> {
        TempDir::new_in(&os::tmpdir(), prefix)
    }

    /// Keeps the folder, and gives its path.
    pub fn into_inner(mut self) -> Path {
        self.removes = false;
        self.path.clone()
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Removes the folder now, and reports a failure.
    pub fn close(self) -> IoResult<()> {
        rmdir_recursive(&self.into_inner())
    }
}

impl Drop for TempDir {
    fn drop(&mut self) {
        if self.removes {
            let _ = rmdir_recursive(&self.path);
        }
    }
}
