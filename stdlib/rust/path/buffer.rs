use super::Path;
use crate::convert::Infallible;
use crate::ffi::{OsStr, OsString};
use crate::ops::{Deref, DerefMut};
use crate::str::FromStr;

/// An owned path that can be changed.
#[derive(Clone, Default)]
pub struct PathBuf {
    text: OsString,
}

impl PathBuf {
    pub(super) fn from_byte_box(bytes: Box<[u8]>) -> PathBuf {
        PathBuf { text: OsString::from_byte_box(bytes) }
    }

    pub(super) fn into_byte_box(self) -> Box<[u8]> {
        self.text.into_byte_box()
    }

    /// An empty path.
    #[must_use]
    pub const fn new() -> PathBuf {
        PathBuf { text: OsString::new() }
    }

    /// An empty path with room for `capacity` bytes.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> PathBuf {
        PathBuf { text: OsString::with_capacity(capacity) }
    }

    /// Borrows it.
    pub fn as_path(&self) -> &Path {
        self
    }

    /// Gives up the memory for good, in return for a reference of any lifetime.
    pub fn leak<'a>(self) -> &'a mut Path {
        Box::leak(self.into_boxed_path())
    }

    /// Adds `path` at the end; an absolute one replaces everything.
    pub fn push<P: AsRef<Path>>(&mut self, path: P) {
        let path = path.as_ref();
        if path.is_absolute() {
            self.clear();
        } else if self.raw_bytes().last().is_some_and(|&last| last != b'/') {
            self.text.push("/");
        }
        self.text.push(path);
    }

    /// Removes the last step, and says whether there was one.
    pub fn pop(&mut self) -> bool {
        let Some(len) = self.parent().map(|parent| parent.as_os_str().len()) else { return false };
        self.text.buffer.truncate(len);
        true
    }

    /// Replaces the file name, or adds one.
    pub fn set_file_name<S: AsRef<OsStr>>(&mut self, file_name: S) {
        if self.file_name().is_some() {
            self.pop();
        }
        self.push(file_name.as_ref());
    }

    /// Replaces the extension, or with an empty one removes it. False if there is no file name.
    pub fn set_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        self.extend_after(Path::file_stem, extension.as_ref())
    }

    /// Adds an extension after those that are there. False if there is no file name.
    pub fn add_extension<S: AsRef<OsStr>>(&mut self, extension: S) -> bool {
        self.extend_after(Path::file_name, extension.as_ref())
    }

    fn extend_after(&mut self, kept: fn(&Path) -> Option<&OsStr>, extension: &OsStr) -> bool {
        assert!(!extension.bytes.contains(&b'/'), "extension cannot contain path separators: {extension:?}");
        let Some(kept) = kept(self) else { return false };
        let end = kept.bytes.as_ptr() as usize + kept.len() - self.raw_bytes().as_ptr() as usize;
        self.text.buffer.truncate(end);
        if !extension.is_empty() {
            self.text.push(".");
            self.text.push(extension);
        }
        true
    }

    /// Its text, mutably.
    pub fn as_mut_os_string(&mut self) -> &mut OsString {
        &mut self.text
    }

    /// Takes out its text.
    pub fn into_os_string(self) -> OsString {
        self.text
    }

    /// Turns it into a box of just its length.
    pub fn into_boxed_path(self) -> Box<Path> {
        Box::from(self)
    }

    capacity_methods!(text);
}

impl Deref for PathBuf {
    type Target = Path;

    fn deref(&self) -> &Path {
        Path::wrap(&self.text.buffer)
    }
}

impl DerefMut for PathBuf {
    fn deref_mut(&mut self) -> &mut Path {
        unsafe { &mut *(&raw mut *self.text as *mut Path) }
    }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for PathBuf {
    fn from(text: &T) -> PathBuf {
        PathBuf { text: text.as_ref().to_os_string() }
    }
}

impl From<OsString> for PathBuf {
    fn from(text: OsString) -> PathBuf {
        PathBuf { text }
    }
}

impl From<String> for PathBuf {
    fn from(text: String) -> PathBuf {
        PathBuf { text: OsString::from(text) }
    }
}

impl From<PathBuf> for OsString {
    fn from(path: PathBuf) -> OsString {
        path.text
    }
}

impl FromStr for PathBuf {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<PathBuf, Infallible> {
        Ok(PathBuf::from(text))
    }
}

impl<P: AsRef<Path>> Extend<P> for PathBuf {
    fn extend<I: IntoIterator<Item = P>>(&mut self, iter: I) {
        for step in iter {
            self.push(step);
        }
    }
}

impl<P: AsRef<Path>> FromIterator<P> for PathBuf {
    fn from_iter<I: IntoIterator<Item = P>>(iter: I) -> PathBuf {
        let mut path = PathBuf::new();
        path.extend(iter);
        path
    }
}
