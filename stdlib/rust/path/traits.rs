//! Conversions and comparisons of paths. Paths are compared step by step, not byte by byte.

use super::{Component, Iter, Path, PathBuf};
use crate::borrow::Cow;
use crate::cmp::Ordering;
use crate::ffi::{OsStr, OsString};
use crate::fmt;
use crate::hash::{Hash, Hasher};

owned_twin!(Path, PathBuf);

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_os_str(), f)
    }
}

macro_rules! by_components {
    ($($path:ident),*) => {$(
        impl PartialEq for $path {
            fn eq(&self, other: &$path) -> bool {
                self.components() == other.components()
            }
        }

        impl Eq for $path {}

        impl PartialOrd for $path {
            fn partial_cmp(&self, other: &$path) -> Option<Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl Ord for $path {
            fn cmp(&self, other: &$path) -> Ordering {
                Ord::cmp(&self.components(), &other.components())
            }
        }

        impl Hash for $path {
            fn hash<H: Hasher>(&self, state: &mut H) {
                for step in self.iter() {
                    step.hash(state);
                }
            }
        }

        impl AsRef<OsStr> for $path {
            fn as_ref(&self) -> &OsStr {
                self.as_os_str()
            }
        }

        iterate_reference!(['a] &'a $path, Iter<'a>, &'a OsStr, iter);
    )*};
}

by_components!(Path, PathBuf);

macro_rules! as_path {
    ($($text:ty),*) => {$(
        impl AsRef<Path> for $text {
            fn as_ref(&self) -> &Path {
                Path::new(self)
            }
        }
    )*};
}

as_path!(OsStr, OsString, Cow<'_, OsStr>, str, String, Component<'_>);

compare_as! { Path, ordered:
    PathBuf, Path;
    PathBuf, &Path;
    Cow<'_, Path>, Path;
    Cow<'_, Path>, &Path;
    Cow<'_, Path>, PathBuf;
    PathBuf, OsStr;
    PathBuf, &OsStr;
    PathBuf, Cow<'_, OsStr>;
    PathBuf, OsString;
    Path, OsStr;
    Path, &OsStr;
    Path, Cow<'_, OsStr>;
    Path, OsString;
    &Path, OsStr;
    &Path, Cow<'_, OsStr>;
    &Path, OsString;
    Cow<'_, Path>, OsStr;
    Cow<'_, Path>, &OsStr;
    Cow<'_, Path>, OsString;
}

compare_as! { Path, unordered:
    Path, str;
    Path, String;
    PathBuf, str;
    PathBuf, String;
}
