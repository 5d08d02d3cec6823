// The functions of the host's C library that Node does not offer, or offers only with callbacks.
import type { Koffi, Runtime } from '../../runtime';

const PROTOTYPES = {
  accept4: 'int (int, void *, void *, int)',
  bind: 'int (int, void *, uint32_t)',
  connect: 'int (int, void *, uint32_t)',
  fcntl: 'int (int, int, int)',
  flock: 'int (int, int)',
  freeaddrinfo: 'void (void *)',
  getaddrinfo: 'int (void *, void *, void *, _Out_ void **)',
  getnameinfo: 'int (void *, uint32_t, void *, uint32_t, void *, uint32_t, int)',
  getpeername: 'int (int, void *, void *)',
  getsockname: 'int (int, void *, void *)',
  getsockopt: 'int (int, int, int, void *, void *)',
  listen: 'int (int, int)',
  lseek: 'int64_t (int, int64_t, int)',
  pipe2: 'int (void *, int)',
  posix_spawn: 'int (void *, void *, void *, void *, void **, void **)',
  posix_spawn_file_actions_addchdir_np: 'int (void *, void *)',
  posix_spawn_file_actions_adddup2: 'int (void *, int, int)',
  posix_spawn_file_actions_destroy: 'int (void *)',
  posix_spawn_file_actions_init: 'int (void *)',
  posix_spawnattr_init: 'int (void *)',
  posix_spawnattr_setflags: 'int (void *, short)',
  posix_spawnattr_setpgroup: 'int (void *, int)',
  posix_spawnattr_setsigdefault: 'int (void *, void *)',
  recvfrom: 'intptr_t (int, void *, size_t, int, void *, void *)',
  sendto: 'intptr_t (int, void *, size_t, int, void *, uint32_t)',
  setsockopt: 'int (int, int, int, void *, uint32_t)',
  shutdown: 'int (int, int)',
  sigfillset: 'int (void *)',
  socket: 'int (int, int, int)',
  socketpair: 'int (int, int, int, void *)',
  waitpid: 'int (int, void *, int)',
} as const;

type LibcName = keyof typeof PROTOTYPES;

/** These mean the same on every Unix. The rest are called with the flags and layouts of Linux. */
const PORTABLE: readonly LibcName[] = ['flock', 'lseek'];

export const O_CLOEXEC = 0o2000000;

export class Libc {
  private readonly bound = new Map<LibcName, (...args: unknown[]) => unknown>();

  constructor(private readonly runtime: Runtime) {}

  get koffi(): Koffi {
    return this.runtime.host.koffi() ?? this.runtime.unsupported('this system call without the package koffi');
  }

  /** The function's own result. */
  invoke(name: LibcName, ...args: unknown[]): number {
    return Number((this.bound.get(name) ?? this.bind(name))(...args));
  }

  /** For a function that fails with -1: its result, or the error number negated. */
  call(name: LibcName, ...args: unknown[]): number {
    const result = this.invoke(name, ...args);
    return result === -1 ? -this.koffi.errno() : result;
  }

  private bind(name: LibcName): (...args: unknown[]) => unknown {
    const available = PORTABLE.includes(name) ? process.platform !== 'win32' : process.platform === 'linux';
    if (!available) this.runtime.unsupported(`the system call \`${name}\` on ${process.platform}`);
    const bound = this.koffi.load(null).func(PROTOTYPES[name].replace('(', `${name}(`));
    this.bound.set(name, bound);
    return bound;
  }
}
