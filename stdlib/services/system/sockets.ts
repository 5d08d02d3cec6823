// Sockets. The kernel keeps each one's blocking mode and timeouts, but no call here lets it wait: the thread does.
import type { Pointer, ServiceResult, Services, Wide } from '../../runtime';
import { giveAddress, readAddress, resolveHost } from './addresses';
import { ERRNO } from './errno';
import { O_CLOEXEC, type Libc } from './libc';
import type { System, Watched } from './system';

const AF_UNIX = 1;
const BACKLOG = 128;
const SOL_SOCKET = 1;
const SO = { error: 4, readTimeout: 20, writeTimeout: 21 } as const;
const MSG = { peek: 0x2, dontWait: 0x40, noSignal: 0x4000 } as const;
const FCNTL = { getFlags: 3, setFlags: 4 } as const;
const O_NONBLOCK = 0o4000;
const MICROS_PER_SECOND = 1_000_000n;

const isNonblocking = (libc: Libc, fd: number): boolean =>
  (libc.call('fcntl', fd, FCNTL.getFlags, 0) & O_NONBLOCK) !== 0;

function setNonblocking(libc: Libc, fd: number, on: boolean): number {
  const flags = libc.call('fcntl', fd, FCNTL.getFlags, 0);
  return flags < 0 ? flags : libc.call('fcntl', fd, FCNTL.setFlags, on ? flags | O_NONBLOCK : flags & ~O_NONBLOCK);
}

/** For the calls that have no flag like `MSG_DONTWAIT`. */
function withoutWaiting(libc: Libc, fd: number, call: () => number): number {
  if (isNonblocking(libc, fd)) return call();
  setNonblocking(libc, fd, true);
  const result = call();
  setNonblocking(libc, fd, false);
  return result;
}

function getOption(libc: Libc, fd: number, level: number, name: number): number {
  const value = new Int32Array(1);
  return libc.call('getsockopt', fd, level, name, value, Uint32Array.of(value.byteLength)) || (value[0] ?? 0);
}

const timeoutOption = (forWriting: boolean): number => (forWriting ? SO.writeTimeout : SO.readTimeout);

/** In microseconds. */
function getTimeout(libc: Libc, fd: number, forWriting: boolean): number {
  const time = new BigInt64Array(2);
  const error = libc.call(
    'getsockopt',
    fd,
    SOL_SOCKET,
    timeoutOption(forWriting),
    time,
    Uint32Array.of(time.byteLength),
  );
  const [seconds = 0n, micros = 0n] = time;
  return error || Number(seconds * MICROS_PER_SECOND + micros);
}

const deadlineAfter = ({ runtime }: System, micros: number): number | undefined =>
  micros > 0 ? runtime.now() + micros / 1000 : undefined;

/** Repeats a call that does not wait, for as long as a blocking one would have waited. */
function asBlocking(system: System, descriptor: Watched, call: () => number): ServiceResult {
  const { libc } = system;
  const first = call();
  if (first !== -ERRNO.EAGAIN || isNonblocking(libc, descriptor.fd)) return first;
  const deadline = deadlineAfter(system, getTimeout(libc, descriptor.fd, descriptor.direction === 'write'));
  const retry = (timedOut: boolean): ServiceResult => {
    const result = call();
    return result !== -ERRNO.EAGAIN || timedOut ? result : system.sleepOn(descriptor, retry, deadline);
  };
  return system.sleepOn(descriptor, retry, deadline);
}

function connect(system: System, fd: number, address: Buffer | null, timeout: number): ServiceResult {
  const { libc } = system;
  const start = (): number => withoutWaiting(libc, fd, () => libc.call('connect', fd, address, address?.length ?? 0));
  const descriptor: Watched = { fd, direction: 'write' };
  const deadline = deadlineAfter(system, timeout);
  const finish = (timedOut: boolean): ServiceResult => {
    if (system.isReady(descriptor)) return -Math.abs(getOption(libc, fd, SOL_SOCKET, SO.error));
    return timedOut ? -ERRNO.ETIMEDOUT : system.sleepOn(descriptor, finish, deadline);
  };
  const started = start();
  if (started === -ERRNO.EINPROGRESS) return finish(false);
  if (started !== -ERRNO.EAGAIN) return started;
  // A Unix listener's queue is full, and nothing signals when it has room.
  return system.keepTrying('for a connection', () => {
    const result = start();
    if (result !== -ERRNO.EAGAIN) return result;
    return deadline !== undefined && system.runtime.now() >= deadline ? -ERRNO.ETIMEDOUT : undefined;
  });
}

export function socketServices(system: System): Services {
  const { libc, memory } = system;
  return {
    os_socket: (family: number, kind: number) => libc.call('socket', family, kind | O_CLOEXEC, 0),
    os_socketpair: (kind: number, out: Pointer) =>
      system.givePair(out, (ends) => libc.call('socketpair', AF_UNIX, kind | O_CLOEXEC, 0, ends)),
    os_bind: (fd: number, address: Pointer, length: number) =>
      libc.call('bind', fd, readAddress(system, address, length), length),
    os_listen: (fd: number) => libc.call('listen', fd, BACKLOG),
    os_accept: (fd: number, out: Pointer, lengthOut: Pointer) =>
      asBlocking(system, { fd, direction: 'read' }, () =>
        giveAddress(system, out, lengthOut, (address, length) =>
          withoutWaiting(libc, fd, () => libc.call('accept4', fd, address, length, O_CLOEXEC)),
        ),
      ),
    os_connect: (fd: number, address: Pointer, length: number, timeout: Wide) =>
      connect(system, fd, readAddress(system, address, length), Number(timeout)),
    os_sendto: (fd: number, bytes: Pointer, count: number, address: Pointer, length: number) => {
      const [data, target] = [memory.slice(bytes, count), readAddress(system, address, length)];
      return asBlocking(system, { fd, direction: 'write' }, () =>
        libc.call('sendto', fd, data, count, MSG.dontWait | MSG.noSignal, target, length),
      );
    },
    os_recvfrom: (fd: number, out: Pointer, capacity: number, peek: number, sender: Pointer, lengthOut: Pointer) => {
      const [buffer, flags] = [memory.slice(out, capacity), MSG.dontWait | (peek ? MSG.peek : 0)];
      return asBlocking(system, { fd, direction: 'read' }, () =>
        giveAddress(system, sender, lengthOut, (address, length) =>
          libc.call('recvfrom', fd, buffer, capacity, flags, address, length),
        ),
      );
    },
    os_shutdown: (fd: number, how: number) => libc.call('shutdown', fd, how),
    os_socket_name: (fd: number, ofPeer: number, out: Pointer, lengthOut: Pointer) =>
      giveAddress(system, out, lengthOut, (address, length) =>
        libc.call(ofPeer ? 'getpeername' : 'getsockname', fd, address, length),
      ),
    os_get_option: (fd: number, level: number, name: number) => getOption(libc, fd, level, name),
    os_set_option: (fd: number, level: number, name: number, prefix: Pointer, prefixLength: number, value: number) => {
      const option = Buffer.concat([memory.slice(prefix, prefixLength), new Uint8Array(Int32Array.of(value).buffer)]);
      return libc.call('setsockopt', fd, level, name, option, option.length);
    },
    os_get_timeout: (fd: number, forWriting: number) => getTimeout(libc, fd, forWriting !== 0),
    os_set_timeout: (fd: number, forWriting: number, timeout: Wide) => {
      const time = BigInt64Array.of(BigInt(timeout) / MICROS_PER_SECOND, BigInt(timeout) % MICROS_PER_SECOND);
      return libc.call('setsockopt', fd, SOL_SOCKET, timeoutOption(forWriting !== 0), time, time.byteLength);
    },
    os_set_nonblocking: (fd: number, on: number) => setNonblocking(libc, fd, on !== 0),
    os_resolve: (host: Pointer, out: Pointer, capacity: number) => {
      const found = resolveHost(system, system.terminated(host));
      return typeof found === 'number' ? found : system.give(found, out, capacity);
    },
  };
}
