// The bytes of a library image. A run touches a hundredth of them, so the file is mapped rather than read where it can be.
import { closeSync, fstatSync, openSync, readFileSync } from 'node:fs';
import type { Koffi } from '../../stdlib/runtime';

export interface ImageFile {
  readonly bytes: Buffer;
  close(): void;
}

const [READ_ONLY, PRIVATE] = [1, 2];

function map(koffi: Koffi, file: number): ImageFile | undefined {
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

export function openImageFile(path: string, koffi: Koffi | undefined): ImageFile {
  const file = openSync(path, 'r');
  try {
    const mapped = koffi && process.platform !== 'win32' ? map(koffi, file) : undefined;
    return mapped ?? { bytes: readFileSync(file), close: () => undefined };
  } finally {
    closeSync(file);
  }
}
