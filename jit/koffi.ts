// Loads the foreign function interface. Its addon is tried alone first: the package's index takes five times as long.
import { createRequire } from 'node:module';
import type { Koffi } from '../stdlib/runtime';

export type CFunction = (...args: unknown[]) => unknown;

export function loadKoffi(): Koffi | undefined {
  const require = createRequire(import.meta.url);
  for (const name of [`koffi/build/koffi/${process.platform}_${process.arch}/koffi.node`, 'koffi']) {
    try {
      return require(name) as Koffi;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The function at an address, which returns nothing. */
export function procedureAt(koffi: Koffi, address: bigint, parameters: string[] = []): CFunction {
  const pointer: unknown = koffi.decode(BigUint64Array.of(address), 'void *');
  return koffi.decode(pointer, koffi.proto('void', parameters)) as CFunction;
}
