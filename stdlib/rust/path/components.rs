//! Taking a path apart.

use super::Path;
use crate::ffi::OsStr;
use crate::fmt;
use crate::iter::FusedIterator;

/// The start of a Windows path. Paths here never have one.
#[derive(Copy, Clone, Debug, Hash, PartialOrd, Ord, PartialEq, Eq)]
pub enum Prefix<'a> {
    Verbatim(&'a OsStr),
    VerbatimUNC(&'a OsStr, &'a OsStr),
    VerbatimDisk(u8),
    DeviceNS(&'a OsStr),
    UNC(&'a OsStr, &'a OsStr),
    Disk(u8),
}

impl Prefix<'_> {
    /// Whether it starts with `\\?\`.
    pub fn is_verbatim(&self) -> bool {
        matches!(self, Prefix::Verbatim(_) | Prefix::VerbatimUNC(..) | Prefix::VerbatimDisk(_))
    }
}

/// A `Prefix` with its text.
#[derive(Copy, Clone, Debug, Hash, PartialOrd, Ord, PartialEq, Eq)]
pub struct PrefixComponent<'a> {
    raw: &'a OsStr,
    parsed: Prefix<'a>,
}

impl<'a> PrefixComponent<'a> {
    /// What it means.
    pub fn kind(&self) -> Prefix<'a> {
        self.parsed
    }

    /// Its text.
    pub fn as_os_str(&self) -> &'a OsStr {
        self.raw
    }
}

/// One step of a path.
#[derive(Copy, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub enum Component<'a> {
    Prefix(PrefixComponent<'a>),
    RootDir,
    CurDir,
    ParentDir,
    Normal(&'a OsStr),
}

impl<'a> Component<'a> {
    fn named(name: &'a [u8]) -> Component<'a> {
        match name {
            [b'.'] => Component::CurDir,
            [b'.', b'.'] => Component::ParentDir,
            _ => Component::Normal(OsStr::wrap(name)),
        }
    }

    /// Its text.
    pub fn as_os_str(self) -> &'a OsStr {
        match self {
            Component::Prefix(prefix) => prefix.as_os_str(),
            Component::RootDir => OsStr::new("/"),
            Component::CurDir => OsStr::new("."),
            Component::ParentDir => OsStr::new(".."),
            Component::Normal(name) => name,
        }
    }
}

/// An iterator over the steps of a path. Repeated slashes, and `.` anywhere but first, are left out.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Components<'a> {
    /// What is left, trimmed so that both ends are at a step.
    rest: &'a [u8],
}

impl<'a> Components<'a> {
    pub(super) fn new(path: &'a [u8]) -> Components<'a> {
        let mut components = Components { rest: path };
        components.trim_back();
        components
    }

    fn trim_front(&mut self) {
        while let [b'/', ..] | [b'.', b'/', ..] | [b'.'] = self.rest {
            self.rest = &self.rest[1..];
        }
    }

    fn trim_back(&mut self) {
        while let [_, .., b'/'] | [.., b'/', b'.'] = self.rest {
            self.rest = &self.rest[..self.rest.len() - 1];
        }
    }

    /// The steps that are left, as a path.
    pub fn as_path(&self) -> &'a Path {
        Path::wrap(self.rest)
    }
}

impl<'a> Iterator for Components<'a> {
    type Item = Component<'a>;

    fn next(&mut self) -> Option<Component<'a>> {
        self.rest.first()?;
        let (name, rest) =
            self.rest.split_at(self.rest.iter().position(|&byte| byte == b'/').unwrap_or(self.rest.len()));
        self.rest = rest;
        self.trim_front();
        Some(if name.is_empty() { Component::RootDir } else { Component::named(name) })
    }
}

impl<'a> DoubleEndedIterator for Components<'a> {
    fn next_back(&mut self) -> Option<Component<'a>> {
        if self.rest.len() <= 1 {
            return self.next();
        }
        let (rest, name) =
            self.rest.split_at(self.rest.iter().rposition(|&byte| byte == b'/').map_or(0, |slash| slash + 1));
        self.rest = rest;
        self.trim_back();
        Some(Component::named(name))
    }
}

impl FusedIterator for Components<'_> {}

impl PartialEq for Components<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.rest == other.rest || Iterator::eq(self.clone(), other.clone())
    }
}

impl Eq for Components<'_> {}

impl PartialOrd for Components<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<crate::cmp::Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for Components<'_> {
    fn cmp(&self, other: &Self) -> crate::cmp::Ordering {
        Iterator::cmp(self.clone(), other.clone())
    }
}

/// An iterator over the steps of a path, as text.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<'a> {
    pub(super) inner: Components<'a>,
}

impl<'a> Iter<'a> {
    /// The steps that are left, as a path.
    pub fn as_path(&self) -> &'a Path {
        self.inner.as_path()
    }
}

projecting_iterator!(['a] Iter<'a>, &'a OsStr, |component| component.as_os_str(), with DoubleEnded);

macro_rules! remaining_steps {
    ($($name:ident),*) => {$(
        impl fmt::Debug for $name<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.clone().collect::<Vec<_>>()).finish()
            }
        }

        impl AsRef<Path> for $name<'_> {
            fn as_ref(&self) -> &Path {
                self.as_path()
            }
        }

        impl AsRef<OsStr> for $name<'_> {
            fn as_ref(&self) -> &OsStr {
                self.as_path().as_os_str()
            }
        }
    )*};
}

remaining_steps!(Components, Iter);

impl AsRef<OsStr> for Component<'_> {
    fn as_ref(&self) -> &OsStr {
        self.as_os_str()
    }
}

/// An iterator over a path, its parent, and so on up.
#[derive(Copy, Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Ancestors<'a> {
    pub(super) next: Option<&'a Path>,
}

impl<'a> Iterator for Ancestors<'a> {
    type Item = &'a Path;

    fn next(&mut self) -> Option<&'a Path> {
        let current = self.next?;
        self.next = current.parent();
        Some(current)
    }
}

impl FusedIterator for Ancestors<'_> {}
