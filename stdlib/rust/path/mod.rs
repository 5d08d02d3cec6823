//! Paths of files, with `/` between their steps.

mod buffer;
mod components;
mod traits;

pub use self::buffer::PathBuf;
pub use self::components::{Ancestors, Component, Components, Iter, Prefix, PrefixComponent};

use crate::borrow::Cow;
use crate::ffi::OsStr;
use crate::{env, fmt, fs, io, sys};

/// What stands between the steps of a path.
pub const MAIN_SEPARATOR: char = '/';

/// `MAIN_SEPARATOR` as a string.
pub const MAIN_SEPARATOR_STR: &str = "/";

/// Whether `c` can stand between the steps of a path.
pub fn is_separator(c: char) -> bool {
    c == MAIN_SEPARATOR
}

/// Makes a path absolute without looking at any file.
pub fn absolute<P: AsRef<Path>>(path: P) -> io::Result<PathBuf> {
    let path = path.as_ref();
    let mut result = match path.raw_bytes() {
        [] => return Err(io::Error::simple(io::ErrorKind::InvalidInput, "cannot make an empty path absolute")),
        // POSIX lets exactly two slashes mean something of their own.
        [b'/', b'/', rest @ ..] if !rest.starts_with(b"/") => PathBuf::from("//"),
        [b'/', ..] => PathBuf::from("/"),
        _ => env::current_dir()?,
    };
    result.extend(path.components().filter(|step| !matches!(step, Component::CurDir | Component::RootDir)));
    if path.raw_bytes().ends_with(b"/") {
        result.push("");
    }
    Ok(result)
}

/// A borrowed path.
#[repr(transparent)]
pub struct Path {
    text: OsStr,
}

/// The error for a path that does not start with the prefix to strip.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct StripPrefixError(());

fixed_message_error!(StripPrefixError, "prefix not found");

/// Takes the steps of `prefix` off `steps`, and says whether they were all there.
fn consume<'a, 'b>(
    steps: impl Iterator<Item = Component<'a>>,
    mut prefix: impl Iterator<Item = Component<'b>>,
) -> bool {
    let mut steps = steps.map(Component::as_os_str);
    prefix.all(|expected| steps.next() == Some(expected.as_os_str()))
}

impl Path {
    fn wrap(bytes: &[u8]) -> &Path {
        unsafe { &*(bytes as *const [u8] as *const Path) }
    }

    fn raw_bytes(&self) -> &[u8] {
        &self.text.bytes
    }

    pub(crate) fn terminated(&self) -> io::Result<Vec<u8>> {
        sys::terminated(self.raw_bytes())
    }

    /// Sees a string as a path.
    pub fn new<S: AsRef<OsStr> + ?Sized>(s: &S) -> &Path {
        Path::wrap(&s.as_ref().bytes)
    }

    /// Its text.
    pub fn as_os_str(&self) -> &OsStr {
        &self.text
    }

    /// Its text, mutably.
    pub fn as_mut_os_str(&mut self) -> &mut OsStr {
        &mut self.text
    }

    /// Its text, if that is Unicode.
    pub fn to_str(&self) -> Option<&str> {
        self.text.to_str()
    }

    /// Its text, with U+FFFD for what is not Unicode.
    pub fn to_string_lossy(&self) -> Cow<'_, str> {
        self.text.to_string_lossy()
    }

    /// An owned copy.
    pub fn to_path_buf(&self) -> PathBuf {
        PathBuf::from(self.text.to_os_string())
    }

    /// Whether it starts at the root.
    pub fn is_absolute(&self) -> bool {
        self.has_root()
    }

    /// Whether it depends on the working folder.
    pub fn is_relative(&self) -> bool {
        !self.has_root()
    }

    /// Whether it starts with `/`.
    pub fn has_root(&self) -> bool {
        matches!(self.raw_bytes(), [b'/', ..])
    }

    /// The path without its last step, unless it is the root or empty.
    pub fn parent(&self) -> Option<&Path> {
        let mut steps = self.components();
        match steps.next_back()? {
            Component::RootDir => None,
            _ => Some(steps.as_path()),
        }
    }

    /// An iterator over this path, its parent, and so on up.
    pub fn ancestors(&self) -> Ancestors<'_> {
        Ancestors { next: Some(self) }
    }

    /// The last step, if it is a name.
    pub fn file_name(&self) -> Option<&OsStr> {
        match self.components().next_back()? {
            Component::Normal(name) => Some(name),
            _ => None,
        }
    }

    /// The rest of the path after `base`.
    pub fn strip_prefix<P: AsRef<Path>>(&self, base: P) -> Result<&Path, StripPrefixError> {
        let mut steps = self.components();
        if consume(&mut steps, base.as_ref().components()) {
            Ok(steps.as_path())
        } else {
            Err(StripPrefixError(()))
        }
    }

    /// Whether its first steps are those of `base`.
    pub fn starts_with<P: AsRef<Path>>(&self, base: P) -> bool {
        consume(self.components(), base.as_ref().components())
    }

    /// Whether its last steps are those of `child`.
    pub fn ends_with<P: AsRef<Path>>(&self, child: P) -> bool {
        consume(self.components().rev(), child.as_ref().components().rev())
    }

    /// The file name before and after its first or last dot. A dot at the start does not count.
    fn split_name(&self, at_last: bool) -> Option<(&OsStr, Option<&OsStr>)> {
        let name = &self.file_name()?.bytes;
        let mut dots = (1..name.len()).filter(|&index| name[index] == b'.');
        Some(match if at_last { dots.next_back() } else { dots.next() } {
            Some(dot) => (OsStr::wrap(&name[..dot]), Some(OsStr::wrap(&name[dot + 1..]))),
            None => (OsStr::wrap(name), None),
        })
    }

    /// The file name without its extension.
    pub fn file_stem(&self) -> Option<&OsStr> {
        Some(self.split_name(true)?.0)
    }

    /// The file name without any of its extensions.
    pub fn file_prefix(&self) -> Option<&OsStr> {
        Some(self.split_name(false)?.0)
    }

    /// What follows the last dot of the file name.
    pub fn extension(&self) -> Option<&OsStr> {
        self.split_name(true)?.1
    }

    /// A new path with `path` added; an absolute one replaces it.
    #[must_use]
    pub fn join<P: AsRef<Path>>(&self, path: P) -> PathBuf {
        let mut joined = self.to_path_buf();
        joined.push(path);
        joined
    }

    /// A new path with another file name.
    #[must_use]
    pub fn with_file_name<S: AsRef<OsStr>>(&self, file_name: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.set_file_name(file_name);
        changed
    }

    /// A new path with another extension.
    pub fn with_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.set_extension(extension);
        changed
    }

    /// A new path with one more extension.
    pub fn with_added_extension<S: AsRef<OsStr>>(&self, extension: S) -> PathBuf {
        let mut changed = self.to_path_buf();
        changed.add_extension(extension);
        changed
    }

    /// An iterator over its steps.
    pub fn components(&self) -> Components<'_> {
        Components::new(self.raw_bytes())
    }

    /// An iterator over its steps, as text.
    pub fn iter(&self) -> Iter<'_> {
        Iter { inner: self.components() }
    }

    /// Something to print with `{}`, with U+FFFD for what is not Unicode.
    pub fn display(&self) -> Display<'_> {
        Display(self)
    }

    /// The same as `fs::metadata`.
    pub fn metadata(&self) -> io::Result<fs::Metadata> {
        fs::metadata(self)
    }

    /// The same as `fs::symlink_metadata`.
    pub fn symlink_metadata(&self) -> io::Result<fs::Metadata> {
        fs::symlink_metadata(self)
    }

    /// The same as `fs::canonicalize`.
    pub fn canonicalize(&self) -> io::Result<PathBuf> {
        fs::canonicalize(self)
    }

    /// The same as `fs::read_link`.
    pub fn read_link(&self) -> io::Result<PathBuf> {
        fs::read_link(self)
    }

    /// The same as `fs::read_dir`.
    pub fn read_dir(&self) -> io::Result<fs::ReadDir> {
        fs::read_dir(self)
    }

    /// Whether something can be found there.
    pub fn exists(&self) -> bool {
        self.metadata().is_ok()
    }

    /// Whether something is there; an error if that cannot be found out.
    pub fn try_exists(&self) -> io::Result<bool> {
        fs::exists(self)
    }

    /// Whether it leads to a regular file.
    pub fn is_file(&self) -> bool {
        self.metadata().is_ok_and(|metadata| metadata.is_file())
    }

    /// Whether it leads to a folder.
    pub fn is_dir(&self) -> bool {
        self.metadata().is_ok_and(|metadata| metadata.is_dir())
    }

    /// Whether it names a symbolic link.
    pub fn is_symlink(&self) -> bool {
        self.symlink_metadata().is_ok_and(|metadata| metadata.is_symlink())
    }

    /// Turns the box into a `PathBuf` without copying.
    pub fn into_path_buf(self: Box<Path>) -> PathBuf {
        PathBuf::from(self)
    }
}

/// Prints a path with `{}`.
pub struct Display<'a>(&'a Path);

impl fmt::Debug for Display<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.0, f)
    }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0.text.display(), f)
    }
}
