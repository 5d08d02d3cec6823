// Reading and writing descriptors. 0, 1 and 2 are the host's streams; the rest are this process's own.
import { closeSync, fstatSync, readSync, writeSync } from 'node:fs';
import type { Pointer, ServiceResult, Services, Wide } from '../../runtime';
import { attempt, ERRNO } from './errno';
import { O_CLOEXEC } from './libc';
import type { System, Watched } from './system';

const LAST_STANDARD_STREAM = 2;
const F_DUPFD_CLOEXEC = 1030;
const LOCK_NB = 4;
/** A pipe that is ready for writing takes at least this much without waiting. */
const PIPE_BUF = 4096;
/** Node refuses lengths beyond 32 bits. */
const LARGEST_TRANSFER = 1 << 30;

function readStdin(system: System, buffer: Uint8Array): ServiceResult {
  const { host, runtime } = system;
  system.output.flush();
  const fd = host.stdinDescriptor;
  if (fd === undefined) return attempt(() => host.readStdin(buffer));
  const descriptor: Watched = { fd, direction: 'read' };
  const read = (): ServiceResult => {
    const result = attempt(() => host.readStdin(buffer));
    return result === -ERRNO.EAGAIN ? system.sleepOn(descriptor, () => readStdin(system, buffer)) : result;
  };
  // A lone thread may as well wait in the call itself, which spares loading the foreign function interface.
  return runtime.threadCount() > 1 || runtime.hasTimeLimit ? system.whenReady(descriptor, read) : read();
}

export function descriptorServices(system: System): Services {
  const { memory, libc, output } = system;
  const window = (bytes: Pointer, length: number): Uint8Array =>
    memory.slice(bytes, Math.min(length, LARGEST_TRANSFER));

  const regularFiles = new Set<number>();
  /** Whether a transfer can have to wait. A bad descriptor does not: the transfer reports it. */
  const canWait = (fd: number): boolean => {
    if (regularFiles.has(fd)) return false;
    const isFile = attempt(() => Number(fstatSync(fd).isFile()));
    if (isFile === 1) regularFiles.add(fd);
    return isFile === 0;
  };

  return {
    os_read: (fd: number, out: Pointer, capacity: number) => {
      if (fd === 0) return readStdin(system, window(out, capacity));
      const read = (): number => attempt(() => readSync(fd, window(out, capacity), { position: null }));
      return capacity > 0 && canWait(fd) ? system.whenReady({ fd, direction: 'read' }, read) : read();
    },
    os_write: (fd: number, bytes: Pointer, length: number) => {
      if (fd === 1 || fd === 2) return output.write(fd, window(bytes, length));
      const write = (count: number): number => attempt(() => writeSync(fd, window(bytes, count)));
      if (!canWait(fd)) return write(length);
      // It may be another name for a standard stream, such as /dev/stdout.
      output.flush();
      return system.whenReady({ fd, direction: 'write' }, () => write(Math.min(length, PIPE_BUF)));
    },
    os_pread: (fd: number, out: Pointer, capacity: number, offset: Wide) =>
      attempt(() => readSync(fd, window(out, capacity), { position: offset })),
    os_pwrite: (fd: number, bytes: Pointer, length: number, offset: Wide) =>
      attempt(() => writeSync(fd, window(bytes, length), 0, null, Number(offset))),
    os_close: (fd: number) => {
      regularFiles.delete(fd);
      // rsi still needs the standard streams for its own messages.
      return fd <= LAST_STANDARD_STREAM ? 0 : attempt(() => closeSync(fd));
    },
    os_dup: (fd: number) => libc.call('fcntl', fd, F_DUPFD_CLOEXEC, LAST_STANDARD_STREAM + 1),
    os_seek: (fd: number, offset: Wide, whence: number) => libc.call('lseek', fd, offset, whence),
    os_flock: (fd: number, operation: number) =>
      system.keepTrying('for a file lock', () => {
        const result = libc.call('flock', fd, operation | LOCK_NB);
        return result === -ERRNO.EAGAIN && !(operation & LOCK_NB) ? undefined : result;
      }),
    os_isatty: (fd: number) =>
      fd === 0 || fd === 1 || fd === 2 ? system.host.isTerminal(fd) : process.getBuiltinModule('node:tty').isatty(fd),
    os_pipe: (out: Pointer) => system.givePair(out, (ends) => libc.call('pipe2', ends, O_CLOEXEC)),
    os_await_either: (first: number, second: number) => {
      if (first < 0 || second < 0) return first < 0 ? 1 : 0;
      return system.keepTrying('for a child process to write', () => {
        const index = [first, second].findIndex((fd) => system.isReady({ fd, direction: 'read' }));
        return index < 0 ? undefined : index;
      });
    },
  };
}
