// Descriptors and the file system.
#include "runtime.h"

#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/file.h>
#include <sys/stat.h>

// `FileStatus` in `sys/services.rs`.
struct file_status {
    uint64_t device, inode, mode, links, user, group, special_device, size, block_size, blocks;
    int64_t accessed, modified, changed, created;
};

#define KEEP_TIME INT64_MIN

intptr_t rsi_os_read(int fd, char *out, size_t capacity) {
    // A prompt must show before its answer is awaited.
    if (fd == STDIN_FILENO) fflush(stdout);
    return or_errno(read(fd, out, capacity));
}

intptr_t rsi_os_write(int fd, const char *bytes, size_t length) {
    if (fd <= STDERR_FILENO) fflush(stdout);
    return or_errno(write(fd, bytes, length));
}

intptr_t rsi_os_pread(int fd, char *out, size_t capacity, uint64_t offset) { return or_errno(pread(fd, out, capacity, offset)); }
intptr_t rsi_os_pwrite(int fd, const char *bytes, size_t length, uint64_t offset) { return or_errno(pwrite(fd, bytes, length, offset)); }
intptr_t rsi_os_close(int fd) { return or_errno(close(fd)); }
intptr_t rsi_os_dup(int fd) { return or_errno(fcntl(fd, F_DUPFD_CLOEXEC, 0)); }
intptr_t rsi_os_flock(int fd, int operation) { return or_errno(flock(fd, operation)); }
bool rsi_os_isatty(int fd) { return isatty(fd); }
intptr_t rsi_os_pipe(int *ends) { return or_errno(pipe2(ends, O_CLOEXEC)); }
intptr_t rsi_os_open(const char *path, int flags, uint32_t mode) { return or_errno(open(path, flags | O_CLOEXEC, mode)); }
intptr_t rsi_os_truncate(int fd, uint64_t length) { return or_errno(ftruncate(fd, length)); }
intptr_t rsi_os_fsync(int fd) { return or_errno(fsync(fd)); }
intptr_t rsi_os_mkdir(const char *path, uint32_t mode) { return or_errno(mkdir(path, mode)); }
intptr_t rsi_os_rmdir(const char *path) { return or_errno(rmdir(path)); }
intptr_t rsi_os_unlink(const char *path) { return or_errno(unlink(path)); }
intptr_t rsi_os_rename(const char *from, const char *to) { return or_errno(rename(from, to)); }
intptr_t rsi_os_chmod(const char *path, int fd, uint32_t mode) { return or_errno(path ? chmod(path, mode) : fchmod(fd, mode)); }
intptr_t rsi_os_realpath(const char *path, char *out, size_t capacity) { return give_owned(realpath(path, NULL), out, capacity); }

int64_t rsi_os_seek(int fd, int64_t offset, int whence) {
    int64_t position = lseek(fd, offset, whence);
    return position < 0 ? -errno : position;
}

intptr_t rsi_os_chown(const char *path, int fd, bool follow_links, int user, int group) {
    return or_errno(path ? (follow_links ? chown : lchown)(path, user, group) : fchown(fd, user, group));
}

intptr_t rsi_os_link(const char *original, const char *name, bool symbolic) {
    return or_errno((symbolic ? symlink : link)(original, name));
}

intptr_t rsi_os_readlink(const char *path, char *out, size_t capacity) {
    char target[PATH_MAX];
    ssize_t length = readlink(path, target, sizeof target);
    return length < 0 ? -errno : give(target, length, out, capacity);
}

static int64_t nanoseconds_of(struct statx_timestamp time) { return time.tv_sec * NANOSECONDS + time.tv_nsec; }
static uint64_t device_of(uint64_t major, uint64_t minor) { return major << 8 | (minor & 0xff) | (minor >> 8) << 20; }

intptr_t rsi_os_stat(const char *path, int fd, bool follow_links, struct file_status *out) {
    struct statx s;
    int flags = !path ? AT_EMPTY_PATH : follow_links ? 0 : AT_SYMLINK_NOFOLLOW;
    if (statx(path ? AT_FDCWD : fd, path ? path : "", flags, STATX_BASIC_STATS | STATX_BTIME, &s) < 0) return -errno;
    *out = (struct file_status){
        device_of(s.stx_dev_major, s.stx_dev_minor), s.stx_ino, s.stx_mode, s.stx_nlink, s.stx_uid, s.stx_gid,
        device_of(s.stx_rdev_major, s.stx_rdev_minor), s.stx_size, s.stx_blksize, s.stx_blocks,
        nanoseconds_of(s.stx_atime), nanoseconds_of(s.stx_mtime), nanoseconds_of(s.stx_ctime), nanoseconds_of(s.stx_btime),
    };
    return 0;
}

static struct timespec time_of(int64_t nanoseconds) {
    if (nanoseconds == KEEP_TIME) return (struct timespec){.tv_nsec = UTIME_OMIT};
    int64_t seconds = nanoseconds / NANOSECONDS - (nanoseconds % NANOSECONDS < 0);
    return (struct timespec){.tv_sec = seconds, .tv_nsec = nanoseconds - seconds * NANOSECONDS};
}

intptr_t rsi_os_set_times(int fd, int64_t accessed, int64_t modified) {
    return or_errno(futimens(fd, (struct timespec[]){time_of(accessed), time_of(modified)}));
}

intptr_t rsi_os_list_directory(const char *path, char *out, size_t capacity) {
    DIR *directory = opendir(path);
    if (!directory) return -errno;
    size_t total = 0;
    for (struct dirent *entry; (entry = readdir(directory));) {
        const char *name = entry->d_name;
        if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0) continue;
        total += give(name, strlen(name) + 1, out + total, total < capacity ? capacity - total : 0);
    }
    closedir(directory);
    return total;
}
