// Two things that the command needs of its process, and that Node has no way to ask for.
import type { Koffi } from '../../stdlib/runtime';

const STACK_LIMIT = 3;
/** Linux leaves 128 MiB free below the main thread's stack. */
const WANTED_STACK_BYTES = 96n << 20n;
/** For the arguments and the environment above, and for C++ code below. */
const SPARE_BYTES = 3n << 20n;

/**
 * Lets the front end recurse through long chains of `else if` or method calls. Node's `--stack-size` would do, but any
 * V8 flag makes Node discard the compiled code of its own modules, which slows every start.
 */
export function deepenStack(koffi: Koffi | undefined): void {
  if (!koffi || process.platform !== 'linux') return;
  try {
    const self = koffi.load(null);
    const limits = new BigUint64Array(2);
    self.func('getrlimit', 'int', ['int', 'void *'])(STACK_LIMIT, limits);
    const size = limits[1] < WANTED_STACK_BYTES ? limits[1] : WANTED_STACK_BYTES;
    limits[0] = size;
    if (size < 2n * SPARE_BYTES || self.func('setrlimit', 'int', ['int', 'void *'])(STACK_LIMIT, limits) !== 0) return;
    const top = BigInt(koffi.decode(self.symbol('__libc_stack_end', 'uintptr_t'), 'uintptr_t') as number);
    const isolate: unknown = self.func('_ZN2v87Isolate10GetCurrentEv', 'void *', [])();
    self.func('_ZN2v87Isolate13SetStackLimitEm', 'void', ['void *', 'uintptr_t'])(isolate, top - size + SPARE_BYTES);
  } catch {
    // With another C library or engine the usual stack remains, and a program too deep for it is told so.
  }
}

/** Node's own exit waits for other threads to finish what they are doing. */
export function exitAtOnce(koffi: Koffi, code: number): void {
  const libc = koffi.load(null);
  libc.func('fflush', 'int', ['void *'])(null);
  libc.func('_exit', 'void', ['int'])(code);
}
