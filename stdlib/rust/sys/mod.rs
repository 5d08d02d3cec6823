//! The library's one door to the operating system.

#[macro_use]
mod macros;

pub(crate) mod errno;
pub(crate) mod services;
pub(crate) mod socket;

use crate::ffi::OsString;
use crate::io::{self, ErrorKind};
use crate::path::PathBuf;

/// Turns a service's result into a count or an error.
pub(crate) fn check(result: isize) -> io::Result<usize> {
    if result < 0 {
        Err(io::Error::from_raw_os_error(-result as i32))
    } else {
        Ok(result as usize)
    }
}

/// For a service that gives nothing but success.
pub(crate) fn succeed(result: isize) -> io::Result<()> {
    check(result).map(drop)
}

/// For a service that gives 64 bits.
pub(crate) fn check_wide(result: i64) -> io::Result<u64> {
    if result < 0 {
        Err(io::Error::from_raw_os_error(-result as i32))
    } else {
        Ok(result as u64)
    }
}

/// Calls a service that gives text, again with more room if it did not fit.
pub(crate) fn fetch_bytes(service: &dyn Fn(*mut u8, usize) -> isize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(128);
    loop {
        let len = check(service(bytes.as_mut_ptr(), bytes.capacity()))?;
        if len <= bytes.capacity() {
            unsafe { bytes.set_len(len) };
            return Ok(bytes);
        }
        bytes.reserve_exact(len);
    }
}

/// The items of a list in which a nul follows each.
pub(crate) fn nul_separated(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    list.split(|&byte| byte == 0).filter(|item| !item.is_empty())
}

/// A copy of a path or name with a final nul.
pub(crate) fn terminated(name: &[u8]) -> io::Result<Vec<u8>> {
    if name.contains(&0) {
        return Err(io::Error::simple(ErrorKind::InvalidInput, "file name contained an unexpected NUL byte"));
    }
    Ok([name, &[0]].concat())
}

pub(crate) fn pointer_or_null(name: &Option<Vec<u8>>) -> *const u8 {
    name.as_ref().map_or(crate::ptr::null(), |name| name.as_ptr())
}

pub(crate) fn fetch_path(service: &dyn Fn(*mut u8, usize) -> isize) -> io::Result<PathBuf> {
    Ok(PathBuf::from(OsString::wrap(fetch_bytes(service)?)))
}

pub(crate) fn unsupported(what: &str) -> ! {
    unsafe { services::report_unsupported(what.as_ptr(), what.len()) }
}
