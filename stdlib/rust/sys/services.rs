//! The runtime services behind the library's system half. Each is one call of libc, or nearly.
//!
//! A negative result is an error number of Linux, negated; flags and option numbers are those of Linux too.
//! Paths and names end with a nul. A service that gives text writes at most `capacity` bytes of it and returns its
//! whole length. A call that has to wait stops only the thread that made it.

/// The result of `stat`, in fields of one width.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct FileStatus {
    pub device: u64,
    pub inode: u64,
    pub mode: u64,
    pub links: u64,
    pub user: u64,
    pub group: u64,
    pub special_device: u64,
    pub size: u64,
    pub block_size: u64,
    pub blocks: u64,
    /// Nanoseconds from the epoch, as are the next three.
    pub accessed: i64,
    pub modified: i64,
    pub changed: i64,
    pub created: i64,
}

/// For `os_set_times`: leave this time as it is.
pub(crate) const KEEP_TIME: i64 = i64::MIN;

extern "rsi-runtime" {
    // Buffered stdout (1) and stderr (2): fwrite and fflush.
    pub fn stream_write(stream: i32, bytes: *const u8, len: usize) -> isize;
    pub safe fn stream_flush(stream: i32) -> isize;

    // The process. `os_argument` and `os_variable` give -1 past the last; a variable reads `NAME=value`.
    pub fn os_argument(index: usize, out: *mut u8, capacity: usize) -> isize;
    pub fn os_variable(index: usize, out: *mut u8, capacity: usize) -> isize;
    pub fn os_getenv(name: *const u8, out: *mut u8, capacity: usize) -> isize;
    /// A null value removes the variable.
    pub fn os_setenv(name: *const u8, value: *const u8) -> isize;
    pub fn os_getcwd(out: *mut u8, capacity: usize) -> isize;
    pub fn os_chdir(path: *const u8) -> isize;
    pub fn os_executable(out: *mut u8, capacity: usize) -> isize;
    pub safe fn os_process_id(of_parent: bool) -> u32;
    pub safe fn os_exit(code: i32) -> !;
    pub safe fn os_abort() -> !;
    /// Ends the program with "rsi does not support WHAT yet".
    pub fn report_unsupported(what: *const u8, len: usize) -> !;
    /// Nanoseconds.
    pub safe fn os_clock(monotonic: bool) -> i64;
    /// `errno`, as the last C function left it.
    pub safe fn os_errno() -> i32;
    /// 32 random bits, from the seed of the run.
    pub safe fn hash_state_bits() -> u32;

    // Descriptors. New ones are closed on exec.
    pub fn os_read(fd: i32, out: *mut u8, capacity: usize) -> isize;
    pub fn os_write(fd: i32, bytes: *const u8, len: usize) -> isize;
    pub fn os_pread(fd: i32, out: *mut u8, capacity: usize, offset: u64) -> isize;
    pub fn os_pwrite(fd: i32, bytes: *const u8, len: usize, offset: u64) -> isize;
    pub fn os_close(fd: i32) -> isize;
    pub safe fn os_dup(fd: i32) -> isize;
    pub safe fn os_seek(fd: i32, offset: i64, whence: i32) -> i64;
    pub safe fn os_flock(fd: i32, operation: i32) -> isize;
    pub safe fn os_isatty(fd: i32) -> bool;
    pub fn os_pipe(ends: *mut i32) -> isize;
    /// Waits until one of the two can be read, and gives 0 or 1 for which. A descriptor of -1 is left out.
    pub safe fn os_await_either(first: i32, second: i32) -> isize;

    // Files. Where both `path` and `fd` are taken, the descriptor counts if the path is null.
    pub fn os_open(path: *const u8, flags: i32, mode: u32) -> isize;
    pub fn os_stat(path: *const u8, fd: i32, follow_links: bool, out: *mut FileStatus) -> isize;
    pub fn os_chmod(path: *const u8, fd: i32, mode: u32) -> isize;
    pub fn os_chown(path: *const u8, fd: i32, follow_links: bool, user: i32, group: i32) -> isize;
    pub safe fn os_truncate(fd: i32, len: u64) -> isize;
    pub safe fn os_fsync(fd: i32) -> isize;
    pub safe fn os_set_times(fd: i32, accessed: i64, modified: i64) -> isize;
    pub fn os_mkdir(path: *const u8, mode: u32) -> isize;
    pub fn os_rmdir(path: *const u8) -> isize;
    pub fn os_unlink(path: *const u8) -> isize;
    pub fn os_rename(from: *const u8, to: *const u8) -> isize;
    pub fn os_link(original: *const u8, link: *const u8, symbolic: bool) -> isize;
    pub fn os_readlink(path: *const u8, out: *mut u8, capacity: usize) -> isize;
    pub fn os_realpath(path: *const u8, out: *mut u8, capacity: usize) -> isize;
    /// The names in a folder but `.` and `..`, each with a nul after it.
    pub fn os_list_directory(path: *const u8, out: *mut u8, capacity: usize) -> isize;

    // Child processes. `argv` and `envp` end with null. `directory` may be null, and `group` -1.
    pub fn os_spawn(
        program: *const u8,
        argv: *const *const u8,
        envp: *const *const u8,
        directory: *const u8,
        stdio: *const i32,
        group: i32,
    ) -> isize;
    /// Gives 0 if `block` is false and the child still runs.
    pub fn os_waitpid(pid: i32, block: bool, status: *mut i32) -> isize;
    pub safe fn os_kill(pid: i32, signal: i32) -> isize;

    // Sockets. Addresses are `sockaddr`s; a call that gives one takes room for 128 bytes and writes its length.
    pub safe fn os_socket(family: i32, kind: i32) -> isize;
    pub fn os_socketpair(kind: i32, ends: *mut i32) -> isize;
    pub fn os_bind(fd: i32, address: *const u8, len: u32) -> isize;
    pub safe fn os_listen(fd: i32) -> isize;
    pub fn os_accept(fd: i32, address: *mut u8, len: *mut u32) -> isize;
    /// Microseconds, here and below. A timeout of 0 is none.
    pub fn os_connect(fd: i32, address: *const u8, len: u32, timeout: u64) -> isize;
    pub fn os_sendto(fd: i32, bytes: *const u8, count: usize, address: *const u8, len: u32) -> isize;
    pub fn os_recvfrom(fd: i32, out: *mut u8, capacity: usize, peek: bool, address: *mut u8, len: *mut u32) -> isize;
    pub safe fn os_shutdown(fd: i32, how: i32) -> isize;
    pub fn os_socket_name(fd: i32, of_peer: bool, address: *mut u8, len: *mut u32) -> isize;
    pub safe fn os_get_option(fd: i32, level: i32, name: i32) -> isize;
    /// The value is `prefix_len` plain bytes, then one `int`.
    pub fn os_set_option(fd: i32, level: i32, name: i32, prefix: *const u8, prefix_len: usize, value: i32) -> isize;
    pub safe fn os_get_timeout(fd: i32, for_writing: bool) -> i64;
    pub safe fn os_set_timeout(fd: i32, for_writing: bool, timeout: u64) -> isize;
    pub safe fn os_set_nonblocking(fd: i32, nonblocking: bool) -> isize;
    /// The host's numeric addresses, each with a nul after it. An error is that of `getaddrinfo`.
    pub fn os_resolve(host: *const u8, out: *mut u8, capacity: usize) -> isize;
}
