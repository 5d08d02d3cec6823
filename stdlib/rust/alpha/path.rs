//! Paths that are always kept in their shortest form: no `.`, no repeated `/`, and `..` only at the start.

use crate::alpha::borrow::Cow;
use crate::alpha::ffi::CString;
use crate::alpha::hash::{Hash, Hasher, Writer};
use crate::ffi::OsStr;
use crate::{fmt, str, vec};

/// The paths of Unix.
pub mod posix {
    pub use super::{is_sep, is_sep_byte, Path, SEP, SEP_BYTE};
}

pub use self::Path as PosixPath;

/// What stands between the steps of a path.
pub const SEP: char = '/';

/// `SEP` as a byte.
pub const SEP_BYTE: u8 = b'/';

pub fn is_sep(c: char) -> bool {
    c == SEP
}

pub fn is_sep_byte(byte: &u8) -> bool {
    *byte == SEP_BYTE
}

/// Text or bytes that can stand for a path.
pub trait BytesContainer {
    fn container_as_bytes(&self) -> &[u8];

    fn container_as_str(&self) -> Option<&str> {
        str::from_utf8(self.container_as_bytes()).ok()
    }
}

macro_rules! containers {
    ($([$($generics:tt)*] $type:ty, |$this:ident| $bytes:expr;)*) => {$(
        impl<$($generics)*> BytesContainer for $type {
            fn container_as_bytes(&self) -> &[u8] {
                let $this = self;
                $bytes
            }
        }
    )*};
}

containers! {
    [] str, |text| text.as_bytes();
    [] String, |text| text.as_bytes();
    [] CString, |text| text.as_bytes();
    [] [u8], |bytes| bytes;
    [] Vec<u8>, |bytes| bytes;
    [] Path, |path| &path.bytes;
    [T: ?Sized + BytesContainer] &T, |inner| T::container_as_bytes(inner);
}

/// An owned path.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Path {
    bytes: Vec<u8>,
}

impl Path {
    /// The path that this text means. Panics if it holds a nul.
    pub fn new<T: BytesContainer>(path: T) -> Path {
        Path::new_opt(path).expect("assertion failed: !contains_nul(&path)")
    }

    /// The path that this text means, unless it holds a nul.
    pub fn new_opt<T: BytesContainer>(path: T) -> Option<Path> {
        let text = path.container_as_bytes();
        let is_absolute = text.starts_with(b"/");
        let mut steps: Vec<&[u8]> = Vec::new();
        for step in text.split(is_sep_byte) {
            match (step, steps.last()) {
                ([] | [b'.'], _) => {}
                ([b'.', b'.'], None) if is_absolute => {}
                ([b'.', b'.'], Some(last)) if *last != b".." => drop(steps.pop()),
                _ => steps.push(step),
            }
        }
        let start: &[u8] = if is_absolute { b"/" } else if steps.is_empty() { b"." } else { b"" };
        (!text.contains(&0)).then(|| Path { bytes: [start, &steps.join(&SEP_BYTE)].concat() })
    }

    /// An iterator over the steps, without the root.
    pub fn components(&self) -> vec::IntoIter<&[u8]> {
        self.bytes.split(is_sep_byte).filter(|step| !step.is_empty()).collect::<Vec<_>>().into_iter()
    }

    /// Like `components`, as text where a step is UTF-8.
    pub fn str_components(&self) -> impl DoubleEndedIterator<Item = Option<&str>> {
        self.components().map(|step| str::from_utf8(step).ok())
    }

    /// The steps; `.` has none.
    fn steps(&self) -> Vec<&[u8]> {
        self.components().filter(|step| *step != b".").collect()
    }

    pub(crate) fn to_std(&self) -> &crate::path::Path {
        crate::path::Path::new(OsStr::wrap(&self.bytes))
    }

    pub(crate) fn from_std(path: crate::path::PathBuf) -> Path {
        Path::new(path.as_os_str().as_encoded_bytes())
    }
}

fn text(bytes: &[u8]) -> Option<&str> {
    str::from_utf8(bytes).ok()
}

/// The file name before and after its last dot. A dot at the start does not count.
fn split_name(name: &[u8]) -> (&[u8], Option<&[u8]>) {
    match name.iter().rposition(|&byte| byte == b'.') {
        None | Some(0) => (name, None),
        Some(dot) => (&name[..dot], Some(&name[dot + 1..])),
    }
}

/// The operations on paths.
pub trait GenericPath: Clone {
    #[doc(hidden)]
    fn __from_posix(path: Path) -> Self;

    #[doc(hidden)]
    fn __posix(&self) -> &Path;

    /// The path that this text means. Panics if it holds a nul.
    fn new<T: BytesContainer>(path: T) -> Self {
        Self::__from_posix(Path::new(path))
    }

    /// The path that this text means, unless it holds a nul.
    fn new_opt<T: BytesContainer>(path: T) -> Option<Self> {
        Path::new_opt(path).map(Self::__from_posix)
    }

    fn as_str(&self) -> Option<&str> {
        text(self.as_vec())
    }

    fn as_vec(&self) -> &[u8] {
        &self.__posix().bytes
    }

    fn into_vec(self) -> Vec<u8> {
        self.as_vec().to_vec()
    }

    /// Something to print with `{}`.
    fn display(&self) -> Display<'_> {
        Display(self.as_vec())
    }

    /// Something to print the file name with.
    fn filename_display(&self) -> Display<'_> {
        Display(self.filename().unwrap_or(&[]))
    }

    /// The path without its file name.
    fn dirname(&self) -> &[u8] {
        let all = self.as_vec();
        match (self.filename(), all.iter().rposition(is_sep_byte)) {
            (None, _) => all,
            (Some(_), None) => b".",
            (Some(_), Some(slash)) => &all[..slash.max(1)],
        }
    }

    fn dirname_str(&self) -> Option<&str> {
        text(self.dirname())
    }

    /// The last step, if it is a name.
    fn filename(&self) -> Option<&[u8]> {
        self.as_vec().rsplit(is_sep_byte).next().filter(|name| !matches!(name, [] | [b'.'] | [b'.', b'.']))
    }

    fn filename_str(&self) -> Option<&str> {
        text(self.filename()?)
    }

    /// The file name without its extension.
    fn filestem(&self) -> Option<&[u8]> {
        Some(split_name(self.filename()?).0)
    }

    fn filestem_str(&self) -> Option<&str> {
        text(self.filestem()?)
    }

    /// What follows the last dot of the file name.
    fn extension(&self) -> Option<&[u8]> {
        split_name(self.filename()?).1
    }

    fn extension_str(&self) -> Option<&str> {
        text(self.extension()?)
    }

    fn set_filename<T: BytesContainer>(&mut self, filename: T) {
        *self = self.with_filename(filename);
    }

    fn set_extension<T: BytesContainer>(&mut self, extension: T) {
        *self = self.with_extension(extension);
    }

    fn with_filename<T: BytesContainer>(&self, filename: T) -> Self {
        Self::new([self.dirname(), filename.container_as_bytes()].join(&SEP_BYTE))
    }

    fn with_extension<T: BytesContainer>(&self, extension: T) -> Self {
        match (self.filestem(), extension.container_as_bytes()) {
            (None, _) => self.clone(),
            (Some(stem), []) => self.with_filename(stem),
            (Some(stem), extension) => self.with_filename([stem, extension].join(&b'.')),
        }
    }

    /// `dirname` as a path.
    fn dir_path(&self) -> Self {
        Self::new(self.dirname())
    }

    /// `/`, if the path is absolute.
    fn root_path(&self) -> Option<Self> {
        self.is_absolute().then(|| Self::new("/"))
    }

    /// Adds `path` at the end; an absolute one replaces everything.
    fn push<T: BytesContainer>(&mut self, path: T) {
        *self = self.join(path);
    }

    fn push_many<T: BytesContainer>(&mut self, paths: &[T]) {
        *self = self.join_many(paths);
    }

    /// Removes the last step, and says whether there was one.
    fn pop(&mut self) -> bool {
        let all = self.as_vec();
        let parent = match all.iter().rposition(is_sep_byte) {
            _ if all == b"." || all == b"/" => return false,
            Some(slash) => Self::new(&all[..slash.max(1)]),
            None => Self::new("."),
        };
        *self = parent;
        true
    }

    fn join<T: BytesContainer>(&self, path: T) -> Self {
        match path.container_as_bytes() {
            absolute @ [SEP_BYTE, ..] => Self::new(absolute),
            relative => Self::new([self.as_vec(), relative].join(&SEP_BYTE)),
        }
    }

    fn join_many<T: BytesContainer>(&self, paths: &[T]) -> Self {
        paths.iter().fold(self.clone(), |joined, path| joined.join(path))
    }

    fn is_absolute(&self) -> bool {
        self.as_vec()[0] == SEP_BYTE
    }

    fn is_relative(&self) -> bool {
        !self.is_absolute()
    }

    /// Whether `other` is this path or lies below it.
    fn is_ancestor_of(&self, other: &Self) -> bool {
        let goes_up = |path: Self| path.__posix().steps().first().is_some_and(|step| *step == b"..");
        let only_up = self.__posix().steps().iter().all(|step| *step == b"..");
        self.is_absolute() == other.is_absolute() && other.path_relative_from(self).map_or(only_up, |path| !goes_up(path))
    }

    /// The path that leads from `base` to this one, if that can be told.
    fn path_relative_from(&self, base: &Self) -> Option<Self> {
        if self.is_absolute() != base.is_absolute() {
            return self.is_absolute().then(|| self.clone());
        }
        let (own, base) = (self.__posix().steps(), base.__posix().steps());
        let shared = own.iter().zip(&base).take_while(|(left, right)| left == right).count();
        let up = base[shared..].iter().map(|step| (*step != b"..").then_some(&b".."[..]));
        let steps: Option<Vec<&[u8]>> = up.chain(own[shared..].iter().copied().map(Some)).collect();
        Some(Self::new(steps?.join(&SEP_BYTE)))
    }

    /// Whether its last steps are those of the relative path `child`.
    fn ends_with_path(&self, child: &Self) -> bool {
        child.is_relative() && self.__posix().components().as_slice().ends_with(child.__posix().components().as_slice())
    }
}

impl GenericPath for Path {
    fn __from_posix(path: Path) -> Path {
        path
    }

    fn __posix(&self) -> &Path {
        self
    }
}

/// Prints a path, with U+FFFD for what is not UTF-8.
pub struct Display<'a>(&'a [u8]);

impl<'a> Display<'a> {
    pub fn as_cow(&self) -> Cow<'a, String, str> {
        text(self.0).map_or_else(|| Cow::Owned(self.to_string()), Cow::Borrowed)
    }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&String::from_utf8_lossy(self.0))
    }
}

impl fmt::Debug for Display<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.to_string(), f)
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.display(), f)
    }
}

impl<H: Writer + Hasher> Hash<H> for Path {
    fn hash(&self, state: &mut H) {
        self.bytes.hash(state)
    }
}

/// The error for text that holds a nul.
#[derive(Debug, Clone, PartialEq, Copy)]
pub struct ParsePathError;

impl str::FromStr for Path {
    type Err = ParsePathError;

    fn from_str(text: &str) -> Result<Path, ParsePathError> {
        Path::new_opt(text).ok_or(ParsePathError)
    }
}
