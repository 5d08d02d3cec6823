//! The program's arguments, environment variables and working folder.

use crate::ffi::{OsStr, OsString};
use crate::path::{Path, PathBuf};
use crate::sys::{self, errno, services};
use crate::{fmt, io, vec};

/// Facts about the target.
pub mod consts {
    /// The processor's architecture.
    pub const ARCH: &str = if cfg!(target_arch = "powerpc") {
        "powerpc"
    } else if cfg!(target_arch = "aarch64") {
        "aarch64"
    } else {
        "x86_64"
    };
    /// The family of the operating system.
    pub const FAMILY: &str = "unix";
    /// The operating system.
    pub const OS: &str = "linux";
    /// How the names of shared libraries start.
    pub const DLL_PREFIX: &str = "lib";
    /// How the names of shared libraries end.
    pub const DLL_SUFFIX: &str = ".so";
    /// The extension of shared libraries.
    pub const DLL_EXTENSION: &str = "so";
    /// How the names of executables end.
    pub const EXE_SUFFIX: &str = "";
    /// The extension of executables.
    pub const EXE_EXTENSION: &str = "";
}

/// Every item of a list that a service gives by index.
fn list(item: &dyn Fn(usize, *mut u8, usize) -> isize) -> Vec<Vec<u8>> {
    let mut items = Vec::new();
    while let Ok(bytes) = sys::fetch_bytes(&|out, capacity| item(items.len(), out, capacity)) {
        items.push(bytes);
    }
    items
}

fn unicode(text: OsString) -> String {
    text.into_string().unwrap()
}

/// An iterator over the program's arguments.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Args {
    inner: vec::IntoIter<OsString>,
}

/// An iterator over the program's arguments, which need not be Unicode.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct ArgsOs {
    inner: vec::IntoIter<OsString>,
}

/// An iterator over the environment variables.
pub struct Vars {
    inner: vec::IntoIter<(OsString, OsString)>,
}

/// An iterator over the environment variables, which need not be Unicode.
pub struct VarsOs {
    inner: vec::IntoIter<(OsString, OsString)>,
}

projecting_iterator!([] Args, String, |argument| unicode(argument), with ExactSize DoubleEnded);
projecting_iterator!([] ArgsOs, OsString, |argument| argument, with ExactSize DoubleEnded);
projecting_iterator!([] Vars, (String, String), |pair| (unicode(pair.0), unicode(pair.1)), with);
projecting_iterator!([] VarsOs, (OsString, OsString), |pair| pair, with);

macro_rules! debug_remaining {
    ($($name:ident),*) => {$(
        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("inner", &self.inner.as_slice()).finish()
            }
        }
    )*};
}

debug_remaining!(Args, ArgsOs, Vars, VarsOs);

/// The program's name, then its arguments.
pub fn args() -> Args {
    Args { inner: args_os().inner }
}

/// Like `args`, for arguments that need not be Unicode.
pub fn args_os() -> ArgsOs {
    let arguments = list(&|index, out, capacity| unsafe { services::os_argument(index, out, capacity) });
    ArgsOs { inner: arguments.into_iter().map(OsString::wrap).collect::<Vec<_>>().into_iter() }
}

/// Every environment variable, as a name and a value.
#[must_use]
pub fn vars() -> Vars {
    Vars { inner: vars_os().inner }
}

/// Like `vars`, for variables that need not be Unicode.
#[must_use]
pub fn vars_os() -> VarsOs {
    let mut pairs = Vec::new();
    for line in list(&|index, out, capacity| unsafe { services::os_variable(index, out, capacity) }) {
        if let Some(equals) = line.iter().position(|&byte| byte == b'=') {
            pairs.push((OsString::wrap(line[..equals].to_vec()), OsString::wrap(line[equals + 1..].to_vec())));
        }
    }
    VarsOs { inner: pairs.into_iter() }
}

/// Why `var` gave no value.
#[derive(Debug, PartialEq, Eq, Clone)]
pub enum VarError {
    NotPresent,
    NotUnicode(OsString),
}

impl fmt::Display for VarError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            VarError::NotPresent => f.write_str("environment variable not found"),
            VarError::NotUnicode(value) => write!(f, "environment variable was not valid unicode: {value:?}"),
        }
    }
}

impl crate::error::Error for VarError {}

/// The value of an environment variable.
pub fn var<K: AsRef<OsStr>>(key: K) -> Result<String, VarError> {
    lookup(key.as_ref()).ok_or(VarError::NotPresent)?.into_string().map_err(VarError::NotUnicode)
}

/// The value of an environment variable, which need not be Unicode.
#[must_use]
pub fn var_os<K: AsRef<OsStr>>(key: K) -> Option<OsString> {
    lookup(key.as_ref())
}

fn lookup(key: &OsStr) -> Option<OsString> {
    let name = sys::terminated(&key.bytes).ok()?;
    sys::fetch_bytes(&|out, capacity| unsafe { services::os_getenv(name.as_ptr(), out, capacity) })
        .ok()
        .map(OsString::wrap)
}

fn store(key: &OsStr, value: Option<&OsStr>) -> io::Result<()> {
    if key.is_empty() || key.bytes.contains(&b'=') {
        return Err(io::Error::from_raw_os_error(errno::EINVAL));
    }
    let name = sys::terminated(&key.bytes)?;
    let value = value.map(|value| sys::terminated(&value.bytes)).transpose()?;
    sys::succeed(unsafe { services::os_setenv(name.as_ptr(), sys::pointer_or_null(&value)) })
}

/// Sets an environment variable.
#[rustc_deprecated_safe_2024]
pub unsafe fn set_var<K: AsRef<OsStr>, V: AsRef<OsStr>>(key: K, value: V) {
    let (key, value) = (key.as_ref(), value.as_ref());
    if let Err(error) = store(key, Some(value)) {
        panic!("failed to set environment variable `{key:?}` to `{value:?}`: {error}")
    }
}

/// Removes an environment variable.
#[rustc_deprecated_safe_2024]
pub unsafe fn remove_var<K: AsRef<OsStr>>(key: K) {
    let key = key.as_ref();
    if let Err(error) = store(key, None) {
        panic!("failed to remove environment variable `{key:?}`: {error}")
    }
}

/// The working folder.
pub fn current_dir() -> io::Result<PathBuf> {
    sys::fetch_path(&|out, capacity| unsafe { services::os_getcwd(out, capacity) })
}

/// Changes the working folder.
pub fn set_current_dir<P: AsRef<Path>>(path: P) -> io::Result<()> {
    sys::succeed(unsafe { services::os_chdir(path.as_ref().terminated()?.as_ptr()) })
}

/// The file that is running: under rsi, the script.
pub fn current_exe() -> io::Result<PathBuf> {
    sys::fetch_path(&|out, capacity| unsafe { services::os_executable(out, capacity) })
}

/// The user's home folder, from `HOME`.
#[must_use]
pub fn home_dir() -> Option<PathBuf> {
    var_os("HOME").filter(|home| !home.is_empty()).map(PathBuf::from)
}

/// The folder for temporary files: `TMPDIR`, or `/tmp`.
#[must_use]
pub fn temp_dir() -> PathBuf {
    var_os("TMPDIR").map_or_else(|| PathBuf::from("/tmp"), PathBuf::from)
}

/// An iterator over the paths of a list such as `PATH`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SplitPaths<'a> {
    inner: crate::slice::Split<'a, u8, fn(&u8) -> bool>,
}

projecting_iterator!(['a] SplitPaths<'a>, PathBuf, |bytes| PathBuf::from(OsStr::wrap(bytes)), with);
opaque_debug!(SplitPaths<'_>);

/// Splits a list of paths such as `PATH`.
pub fn split_paths<T: AsRef<OsStr> + ?Sized>(unparsed: &T) -> SplitPaths<'_> {
    let is_separator: fn(&u8) -> bool = |byte| *byte == b':';
    SplitPaths { inner: unparsed.as_ref().bytes.split(is_separator) }
}

/// The error for a path that cannot be part of a list.
#[derive(Debug)]
#[non_exhaustive]
pub struct JoinPathsError;

fixed_message_error!(JoinPathsError, "path segment contains separator `:`");

/// Joins paths into a list such as `PATH`.
pub fn join_paths<I: IntoIterator<Item = T>, T: AsRef<OsStr>>(paths: I) -> Result<OsString, JoinPathsError> {
    let paths: Vec<Vec<u8>> = paths.into_iter().map(|path| path.as_ref().bytes.to_vec()).collect();
    if paths.iter().any(|path| path.contains(&b':')) {
        return Err(JoinPathsError);
    }
    Ok(OsString::wrap(paths.join(&b':')))
}
