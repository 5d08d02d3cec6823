// The bytes of one of rsi's own large files. It is mapped where it can be: reading it would take as much fresh memory.
import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import type { Koffi } from '../../stdlib/runtime';

export interface MappedFile {
  readonly bytes: Buffer;
  close(): void;
}

const [READ_ONLY, PRIVATE] = [1, 2];

function map(koffi: Koffi, file: number): MappedFile | undefined {
  const { size } = fstatSync(file);
  const libc = koffi.load(null);
  const mmap = libc.func('mmap', 'void *', ['uintptr_t', 'size_t', 'int', 'int', 'int', 'long']);
  const region: unknown = mmap(0, size, READ_ONLY, PRIVATE, file, 0);
  if (BigInt.asIntN(64, koffi.address(region)) === -1n) return undefined;
  return {
    bytes: Buffer.from(koffi.view(region, size)),
    close: () => void libc.func('munmap', 'int', ['void *', 'size_t'])(region, size),
  };
}

export function mapFile(path: string, koffi: Koffi | undefined): MappedFile {
  const file = openSync(path, 'r');
  try {
    const mapped = koffi && process.platform !== 'win32' ? map(koffi, file) : undefined;
    return mapped ?? { bytes: readFileSync(file), close: () => undefined };
  } finally {
    closeSync(file);
  }
}
