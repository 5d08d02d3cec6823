// This process, as the world outside the program.
import { fstatSync, readSync, writeSync } from 'node:fs';
import { loadKoffi } from '../../jit/koffi';
import type { Host, Koffi } from '../../stdlib/runtime';

/** `node:tty` is slow to load, and only a character device can be a terminal. */
export function isTerminal(stream: number): boolean {
  try {
    return fstatSync(stream).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(stream);
  } catch {
    return false;
  }
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Another process may have left the descriptor non-blocking. */
export function whenReady<Result>(transfer: () => Result): Result {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function writeAll(stream: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(stream, bytes, done));
}

export const environment = (): Map<string, string> => new Map(Object.entries(process.env) as [string, string][]);

export function processHost(args: readonly string[], loaded?: Koffi): Host {
  let env: Map<string, string> | undefined;
  let ffi: { readonly koffi: Koffi | undefined } | undefined;
  return {
    args,
    get env() {
      return (env ??= environment());
    },
    interactive: isTerminal(1),
    stdinDescriptor: 0,
    readStdin: (buffer) => readSync(0, buffer, 0, buffer.length, null),
    write: writeAll,
    isTerminal,
    koffi: () => (ffi ??= { koffi: loaded ?? loadKoffi() }).koffi,
  };
}
