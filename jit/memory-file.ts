// Files with no name, which cannot outlive the process.
import { writeFileSync } from 'node:fs';
import type { Koffi } from '../stdlib/runtime';

const CLOSE_ON_EXEC = 1;

export function createMemoryFile(koffi: Koffi, contents?: Uint8Array): number {
  const file = koffi.load(null).func('int memfd_create(const char *, int)')('rsi', CLOSE_ON_EXEC) as number;
  if (file < 0) throw new Error(`memfd_create failed with error ${koffi.errno()}`);
  if (contents) writeFileSync(file, contents);
  return file;
}

/** By which another process can open it. */
export const memoryFilePath = (file: number | bigint): string => `/proc/${process.pid}/fd/${file}`;
