//! The types of C, and the commonest functions and constants of its library.

#![allow(non_camel_case_types)]

pub use crate::os::raw::*;

pub type size_t = c_ulong;
pub type ssize_t = c_long;
pub type ptrdiff_t = c_long;
pub type intptr_t = c_long;
pub type uintptr_t = c_ulong;
pub type time_t = c_long;
pub type clock_t = c_long;
pub type off_t = c_long;
pub type wchar_t = i32;
pub type pid_t = i32;
pub type uid_t = u32;
pub type gid_t = u32;
pub type mode_t = u32;
pub type int8_t = i8;
pub type int16_t = i16;
pub type int32_t = i32;
pub type int64_t = i64;
pub type uint8_t = u8;
pub type uint16_t = u16;
pub type uint32_t = u32;
pub type uint64_t = u64;

/// What `fopen` gives a pointer to.
pub enum FILE {}

macro_rules! constants {
    ($type:ident: $($name:ident = $value:literal),*) => {
        $(pub const $name: $type = $value;)*
    };
}

constants!(c_int: EXIT_SUCCESS = 0, EXIT_FAILURE = 1, EOF = -1, RAND_MAX = 0x7fff_ffff);
constants!(c_int: STDIN_FILENO = 0, STDOUT_FILENO = 1, STDERR_FILENO = 2, SEEK_SET = 0, SEEK_CUR = 1, SEEK_END = 2);
constants!(c_int: O_RDONLY = 0, O_WRONLY = 1, O_RDWR = 2, O_CREAT = 0o100, O_EXCL = 0o200, O_TRUNC = 0o1000, O_APPEND = 0o2000);
constants!(c_int: EPERM = 1, ENOENT = 2, EINTR = 4, EBADF = 9, EAGAIN = 11, EACCES = 13, EEXIST = 17, EINVAL = 22, EPIPE = 32);
constants!(c_int: SIGHUP = 1, SIGINT = 2, SIGABRT = 6, SIGKILL = 9, SIGSEGV = 11, SIGPIPE = 13, SIGTERM = 15);
constants!(mode_t: S_IRUSR = 0o400, S_IWUSR = 0o200, S_IXUSR = 0o100, S_IRWXU = 0o700);

extern "C" {
    pub fn malloc(size: size_t) -> *mut c_void;
    pub fn calloc(count: size_t, size: size_t) -> *mut c_void;
    pub fn realloc(block: *mut c_void, size: size_t) -> *mut c_void;
    pub fn free(block: *mut c_void);
    pub fn exit(status: c_int) -> !;
    pub fn _exit(status: c_int) -> !;
    pub fn abs(value: c_int) -> c_int;
    pub fn labs(value: c_long) -> c_long;
    pub fn atof(text: *const c_char) -> c_double;
    pub fn atoi(text: *const c_char) -> c_int;
    pub fn rand() -> c_int;
    pub fn srand(seed: c_uint);
    pub fn getenv(name: *const c_char) -> *mut c_char;

    pub fn isalnum(c: c_int) -> c_int;
    pub fn isalpha(c: c_int) -> c_int;
    pub fn isdigit(c: c_int) -> c_int;
    pub fn islower(c: c_int) -> c_int;
    pub fn isspace(c: c_int) -> c_int;
    pub fn isupper(c: c_int) -> c_int;
    pub fn tolower(c: c_char) -> c_char;
    pub fn toupper(c: c_char) -> c_char;

    pub fn strlen(text: *const c_char) -> size_t;
    pub fn strcmp(left: *const c_char, right: *const c_char) -> c_int;
    pub fn strncmp(left: *const c_char, right: *const c_char, count: size_t) -> c_int;
    pub fn strcpy(target: *mut c_char, source: *const c_char) -> *mut c_char;
    pub fn strncpy(target: *mut c_char, source: *const c_char, count: size_t) -> *mut c_char;
    pub fn strchr(text: *const c_char, c: c_int) -> *mut c_char;
    pub fn memcmp(left: *const c_void, right: *const c_void, count: size_t) -> c_int;
    pub fn memchr(bytes: *const c_void, c: c_int, count: size_t) -> *mut c_void;

    pub fn fopen(path: *const c_char, mode: *const c_char) -> *mut FILE;
    pub fn fclose(file: *mut FILE) -> c_int;
    pub fn fflush(file: *mut FILE) -> c_int;
    pub fn fread(out: *mut c_void, size: size_t, count: size_t, file: *mut FILE) -> size_t;
    pub fn fwrite(items: *const c_void, size: size_t, count: size_t, file: *mut FILE) -> size_t;
    pub fn fputs(text: *const c_char, file: *mut FILE) -> c_int;
    pub fn puts(text: *const c_char) -> c_int;

    pub fn open(path: *const c_char, flags: c_int, mode: mode_t) -> c_int;
    pub fn close(fd: c_int) -> c_int;
    pub fn read(fd: c_int, out: *mut c_void, count: size_t) -> ssize_t;
    pub fn write(fd: c_int, bytes: *const c_void, count: size_t) -> ssize_t;
    pub fn mkdir(path: *const c_char, mode: mode_t) -> c_int;
    pub fn rmdir(path: *const c_char) -> c_int;
    pub fn unlink(path: *const c_char) -> c_int;
    pub fn isatty(fd: c_int) -> c_int;
    pub fn getpid() -> pid_t;
    pub fn getuid() -> uid_t;
}
