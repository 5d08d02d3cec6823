// Error numbers. Programs always see those of Linux, whatever the host is.

export const ERRNO = {
  EPERM: 1,
  ENOENT: 2,
  ESRCH: 3,
  EINTR: 4,
  EIO: 5,
  ENXIO: 6,
  EBADF: 9,
  EAGAIN: 11,
  ENOMEM: 12,
  EACCES: 13,
  EBUSY: 16,
  EEXIST: 17,
  EXDEV: 18,
  ENOTDIR: 20,
  EISDIR: 21,
  EINVAL: 22,
  ENFILE: 23,
  EMFILE: 24,
  ETXTBSY: 26,
  EFBIG: 27,
  ENOSPC: 28,
  ESPIPE: 29,
  EROFS: 30,
  EMLINK: 31,
  EPIPE: 32,
  ENAMETOOLONG: 36,
  ENOSYS: 38,
  ENOTEMPTY: 39,
  ELOOP: 40,
  ENOTSUP: 95,
  ECONNRESET: 104,
  ETIMEDOUT: 110,
  EINPROGRESS: 115,
} as const;

/** Runs a call of Node's, and gives its count, 0 if it has none, or its error number negated. */
export function attempt(call: () => number | undefined | void): number {
  try {
    return call() ?? 0;
  } catch (error) {
    const { code, errno } = error as NodeJS.ErrnoException;
    // Node refuses some numbers before the system sees them.
    if (code === 'ERR_OUT_OF_RANGE') return -ERRNO.EINVAL;
    if (code === undefined || errno === undefined) throw error;
    if (code in ERRNO) return -ERRNO[code as keyof typeof ERRNO];
    return process.platform === 'linux' ? errno : -ERRNO.EIO;
  }
}
