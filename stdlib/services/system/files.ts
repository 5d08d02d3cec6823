// The file system, through Node's synchronous calls. Paths are passed as bytes, so they need not be UTF-8.
import * as fs from 'node:fs';
import type { Pointer, Services, Wide } from '../../runtime';
import { attempt } from './errno';
import { nulTerminated, type System } from './system';

const ACCESS_MODE = 3;
const LINUX_OPEN_FLAGS = { O_CREAT: 0o100, O_EXCL: 0o200, O_TRUNC: 0o1000, O_APPEND: 0o2000 } as const;
const KEEP_TIME = -(1n << 63n);

/** In the order of `FileStatus`. */
const STATUS_FIELDS = [
  ...(['dev', 'ino', 'mode', 'nlink', 'uid', 'gid', 'rdev', 'size', 'blksize', 'blocks'] as const),
  ...(['atimeNs', 'mtimeNs', 'ctimeNs', 'birthtimeNs'] as const),
];

function hostFlags(flags: number): number {
  if (process.platform === 'linux') return flags;
  return Object.entries(LINUX_OPEN_FLAGS)
    .filter(([, bit]) => flags & bit)
    .reduce((all, [name]) => all | fs.constants[name as keyof typeof LINUX_OPEN_FLAGS], flags & ACCESS_MODE);
}

function setTimes(fd: number, accessed: Wide, modified: Wide): void {
  const status = fs.fstatSync(fd, { bigint: true });
  const seconds = (time: Wide, current: bigint): string => String(Number(time === KEEP_TIME ? current : time) / 1e9);
  // As text, because Node takes a negative number to mean now.
  fs.futimesSync(fd, seconds(accessed, status.atimeNs), seconds(modified, status.mtimeNs));
}

export function fileServices(system: System): Services {
  const name = (path: Pointer): Buffer => system.name(path);
  const status = (path: Pointer, fd: number, followLinks: number): fs.BigIntStats => {
    if (path === 0) return fs.fstatSync(fd, { bigint: true });
    return followLinks ? fs.statSync(name(path), { bigint: true }) : fs.lstatSync(name(path), { bigint: true });
  };

  return {
    os_open: (path: Pointer, flags: number, mode: number) =>
      attempt(() => fs.openSync(name(path), hostFlags(flags), mode)),
    os_stat: (path: Pointer, fd: number, followLinks: number, out: Pointer) =>
      attempt(() => {
        const found = status(path, fd, followLinks);
        STATUS_FIELDS.forEach((field, index) => system.memory.writeU64(out + 8 * index, found[field]));
      }),
    os_chmod: (path: Pointer, fd: number, mode: number) =>
      attempt(() => (path === 0 ? fs.fchmodSync(fd, mode) : fs.chmodSync(name(path), mode))),
    os_chown: (path: Pointer, fd: number, followLinks: number, user: number, group: number) =>
      attempt(() => {
        if (path === 0) fs.fchownSync(fd, user, group);
        else (followLinks ? fs.chownSync : fs.lchownSync)(name(path), user, group);
      }),
    os_truncate: (fd: number, length: Wide) => attempt(() => fs.ftruncateSync(fd, Number(length))),
    os_fsync: (fd: number) => attempt(() => fs.fsyncSync(fd)),
    os_set_times: (fd: number, accessed: Wide, modified: Wide) => attempt(() => setTimes(fd, accessed, modified)),
    os_mkdir: (path: Pointer, mode: number) => attempt(() => fs.mkdirSync(name(path), mode)),
    os_rmdir: (path: Pointer) => attempt(() => fs.rmdirSync(name(path))),
    os_unlink: (path: Pointer) => attempt(() => fs.unlinkSync(name(path))),
    os_rename: (from: Pointer, to: Pointer) => attempt(() => fs.renameSync(name(from), name(to))),
    os_link: (original: Pointer, link: Pointer, symbolic: number) =>
      attempt(() => (symbolic ? fs.symlinkSync : fs.linkSync)(name(original), name(link))),
    os_readlink: (path: Pointer, out: Pointer, capacity: number) =>
      attempt(() => system.give(fs.readlinkSync(name(path), 'buffer'), out, capacity)),
    os_realpath: (path: Pointer, out: Pointer, capacity: number) =>
      attempt(() => system.give(fs.realpathSync.native(name(path), 'buffer'), out, capacity)),
    os_list_directory: (path: Pointer, out: Pointer, capacity: number) =>
      attempt(() => system.give(nulTerminated(fs.readdirSync(name(path), 'buffer')), out, capacity)),
  };
}
