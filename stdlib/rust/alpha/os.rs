//! The process and its environment.

use crate::alpha::old_io::{IoError, IoResult};
use crate::alpha::path::{BytesContainer, GenericPath, Path};
use crate::ffi::OsStr;
use crate::sync::atomic::{AtomicIsize, Ordering};
use crate::sys::{errno, services};
use crate::{env, thread};

/// Facts about the target.
pub mod consts {
    pub use crate::env::consts::{ARCH, DLL_EXTENSION, DLL_PREFIX, DLL_SUFFIX, EXE_EXTENSION, EXE_SUFFIX};
    pub use crate::env::consts::{FAMILY, OS as SYSNAME};
}

static EXIT_STATUS: AtomicIsize = AtomicIsize::new(0);

/// Sets the exit code that the program will have unless it panics.
pub fn set_exit_status(code: isize) {
    EXIT_STATUS.store(code, Ordering::SeqCst)
}

/// What `set_exit_status` set last, or 0.
pub fn get_exit_status() -> isize {
    EXIT_STATUS.load(Ordering::SeqCst)
}

fn lossy(bytes: Vec<u8>) -> String {
    String::from_utf8_lossy(&bytes).into_owned()
}

/// The program's name, then its arguments.
pub fn args() -> Vec<String> {
    args_as_bytes().into_iter().map(lossy).collect()
}

pub fn args_as_bytes() -> Vec<Vec<u8>> {
    env::args_os().map(|argument| argument.buffer).collect()
}

/// Every environment variable, as a name and a value.
pub fn env() -> Vec<(String, String)> {
    env_as_bytes().into_iter().map(|(name, value)| (lossy(name), lossy(value))).collect()
}

pub fn env_as_bytes() -> Vec<(Vec<u8>, Vec<u8>)> {
    env::vars_os().map(|(name, value)| (name.buffer, value.buffer)).collect()
}

/// The value of an environment variable.
pub fn getenv(name: &str) -> Option<String> {
    getenv_as_bytes(name).map(lossy)
}

pub fn getenv_as_bytes(name: &str) -> Option<Vec<u8>> {
    Some(env::var_os(name)?.buffer)
}

/// Sets an environment variable.
pub fn setenv<T: BytesContainer>(name: &str, value: T) {
    unsafe { env::set_var(name, OsStr::wrap(value.container_as_bytes())) }
}

/// Removes an environment variable.
pub fn unsetenv(name: &str) {
    unsafe { env::remove_var(name) }
}

/// Splits a list of paths such as `PATH`.
pub fn split_paths<T: BytesContainer>(unparsed: T) -> Vec<Path> {
    env::split_paths(OsStr::wrap(unparsed.container_as_bytes())).map(Path::from_std).collect()
}

/// Joins paths into a list such as `PATH`.
pub fn join_paths<T: BytesContainer>(paths: &[T]) -> Result<Vec<u8>, &'static str> {
    let joined = env::join_paths(paths.iter().map(|path| OsStr::wrap(path.container_as_bytes())));
    joined.map(|list| list.buffer).map_err(|_| "path segment contains separator `:`")
}

/// The working folder.
pub fn getcwd() -> IoResult<Path> {
    Ok(Path::from_std(env::current_dir()?))
}

/// Changes the working folder.
pub fn change_dir(path: &Path) -> IoResult<()> {
    Ok(env::set_current_dir(path.to_std())?)
}

/// The path, joined to the working folder if it is relative.
pub fn make_absolute(path: &Path) -> IoResult<Path> {
    Ok(if path.is_absolute() { path.clone() } else { getcwd()?.join(path) })
}

/// The file that is running.
pub fn self_exe_name() -> Option<Path> {
    env::current_exe().ok().map(Path::from_std)
}

/// The folder of the file that is running.
pub fn self_exe_path() -> Option<Path> {
    Some(self_exe_name()?.dir_path())
}

/// The user's home folder.
pub fn homedir() -> Option<Path> {
    env::home_dir().map(Path::from_std)
}

/// The folder for temporary files.
pub fn tmpdir() -> Path {
    Path::from_std(env::temp_dir())
}

/// The file name of the shared library `base`.
pub fn dll_filename(base: &str) -> String {
    [consts::DLL_PREFIX, base, consts::DLL_SUFFIX].concat()
}

/// How many threads can run at once.
pub fn num_cpus() -> usize {
    thread::available_parallelism().map_or(1, |count| count.get())
}

/// The size of a page of memory.
pub fn page_size() -> usize {
    extern "C" {
        fn getpagesize() -> i32;
    }
    unsafe { getpagesize() as usize }
}

/// The error number that the last C function left.
pub fn errno() -> usize {
    services::os_errno() as usize
}

/// What an error number means.
pub fn error_string(errnum: usize) -> String {
    errno::describe(errnum as i32)
}

/// What `errno()` means.
pub fn last_os_error() -> String {
    error_string(errno())
}

/// The descriptors of a pipe.
#[derive(Clone, Copy)]
pub struct Pipe {
    pub reader: i32,
    pub writer: i32,
}

/// Makes a pipe, which the caller must close.
pub unsafe fn pipe() -> IoResult<Pipe> {
    use crate::os::fd::IntoRawFd;

    let (reader, writer) = crate::io::pipe().map_err(IoError::from)?;
    Ok(Pipe { reader: reader.into_raw_fd(), writer: writer.into_raw_fd() })
}
