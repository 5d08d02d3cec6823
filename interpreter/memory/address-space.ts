// Reserves guest memory. With koffi it lies at a real, fixed address that native code can use; pages cost nothing
// until they are touched. Without, it is a plain ArrayBuffer and the address is only a number.
import { ftruncateSync } from 'node:fs';
import type { Target } from '../../src/lower/lowered';
import type { Koffi } from '../../stdlib/runtime';
import { stopped } from '../stop';

const MIB = 2 ** 20;

/** Offsets: the mailbox, static memory, the walker's temporaries and constants, then the heap with the stacks in it. */
export interface Regions {
  readonly statics: number;
  readonly temporaries: number;
  readonly constants: number;
  readonly heap: number;
  readonly end: number;
}

export interface AddressSpace {
  readonly buffer: ArrayBuffer;
  readonly base: number;
  readonly addressable: boolean;
  /** Where it really lies in this process, if that is known. */
  readonly hostAddress: number | undefined;
  readonly regions: Regions;
  /** Gives the pages back, after which they read as zero. False if that cannot be done. */
  discard(offset: number, length: number): boolean;
  /** Asks for huge pages, which take far fewer faults to fill. */
  preferHugePages(offset: number, length: number): void;
  /** No view may be used afterwards. */
  release(): void;
}

/** A 64-bit base is a multiple of 2^32, so that the low half of a valid pointer is its offset. */
const WIDE_BASE = 2 ** 36;
const NARROW_BASE = 0x5000_0000;
const BASES_TRIED = 256;
const SMALLEST_SPACE = 128 * MIB;

const READ_WRITE = 3;
const MAP_SHARED = 1;
const MAP_PRIVATE = 2;
const MADV_DONTNEED = 4;
const MADV_HUGEPAGE = 14;
const ANONYMOUS_UNRESERVED: Partial<Record<NodeJS.Platform, number>> = { linux: 0x4020, darwin: 0x1040 };

function regionsOf(size: number): Regions {
  const temporaries = size / 8;
  return { statics: 0x1000, temporaries, constants: temporaries + MIB, heap: temporaries + size / 64, end: size };
}

function mapSpace(koffi: Koffi, target: Target, size: number, file: number | undefined): AddressSpace | undefined {
  const anonymous = ANONYMOUS_UNRESERVED[process.platform];
  if (anonymous === undefined) return undefined;
  const libc = koffi.load(null);
  const mmap = libc.func('mmap', 'void *', ['uintptr_t', 'size_t', 'int', 'int', 'int', 'long']);
  const unmap = (region: unknown): void => void libc.func('munmap', 'int', ['void *', 'size_t'])(region, size);
  const wide = target.pointerBytes === 8;
  if (file !== undefined) ftruncateSync(file, size);
  const flags = file === undefined ? MAP_PRIVATE | anonymous : MAP_SHARED;

  for (let attempt = 0; attempt < BASES_TRIED; attempt++) {
    const wanted = wide ? WIDE_BASE + attempt * 2 ** 32 : 0;
    const region: unknown = mmap(wanted, size, READ_WRITE, flags, file ?? -1, 0);
    if (BigInt.asIntN(64, koffi.address(region)) === -1n) return undefined;
    const address = Number(koffi.address(region));
    if (wide && address !== wanted) {
      unmap(region);
      continue;
    }
    let madvise: ReturnType<typeof libc.func> | undefined;
    const advise = (offset: number, length: number, advice: number): boolean => {
      if (process.platform !== 'linux' || file !== undefined) return false;
      madvise ??= libc.func('madvise', 'int', ['uintptr_t', 'size_t', 'int']);
      return madvise(address + offset, length, advice) === 0;
    };
    return {
      buffer: koffi.view(region, size),
      base: wide ? address : NARROW_BASE,
      addressable: wide,
      hostAddress: address,
      regions: regionsOf(size),
      discard: (offset, length) => advise(offset, length, MADV_DONTNEED),
      preferHugePages: (offset, length) => void advise(offset, length, MADV_HUGEPAGE),
      release: () => unmap(region),
    };
  }
  return undefined;
}

function plainSpace(target: Target, size: number): AddressSpace | undefined {
  try {
    return {
      buffer: new ArrayBuffer(size),
      base: target.pointerBytes === 8 ? WIDE_BASE : NARROW_BASE,
      addressable: false,
      hostAddress: undefined,
      regions: regionsOf(size),
      discard: () => false,
      preferHugePages: () => undefined,
      release: () => undefined,
    };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const fullSize = ({ pointerBytes }: Target): number => (pointerBytes === 8 ? 4096 * MIB : 1024 * MIB);

/** Gives nothing where the system limits address space. */
export const reserveWholeSpace = (target: Target, koffi: Koffi): AddressSpace | undefined =>
  mapSpace(koffi, target, fullSize(target), undefined);

/** Where the system limits address space, it takes at most half of what is left: Node and LLVM need some too. */
export function reserveAddressSpace(target: Target, koffi: Koffi | undefined, file?: number): AddressSpace {
  const reserve = (size: number): AddressSpace | undefined =>
    (koffi && mapSpace(koffi, target, size, file)) ?? plainSpace(target, size);
  for (let size = fullSize(target); size >= SMALLEST_SPACE; size /= 2) {
    const space = reserve(size);
    if (!space) continue;
    if (size === fullSize(target) || size === SMALLEST_SPACE || space.hostAddress === undefined) return space;
    space.release();
    return reserve(size / 2)!;
  }
  throw stopped('out-of-memory', 'the system has no room for the memory of the program');
}
