// What the command needs of its process, and that Node has no way to ask for. Each is done without where it fails.
import { readdirSync } from 'node:fs';
import type { Koffi } from '../../stdlib/runtime';

type Library = ReturnType<Koffi['load']>;

const STACK_LIMIT = 3;
/** Linux leaves 128 MiB free below the main thread's stack. */
const WANTED_STACK_BYTES = 96n << 20n;
/** For the arguments and the environment above, and for C++ code below. */
const SPARE_BYTES = 3n << 20n;
const PRIORITY_OF_THREAD = 0;
const HELPER_NICENESS = 10;
/** How much of a function V8 runs before it optimises it, and whether it inlines there. */
const USUAL_FLAGS = '--interrupt-budget=67584 --turbo-inlining';
const PATIENT_FLAGS = '--interrupt-budget=200000 --no-turbo-inlining';

function onLinux(koffi: Koffi | undefined, use: (self: Library, koffi: Koffi) => void): void {
  if (!koffi || process.platform !== 'linux') return;
  try {
    use(koffi.load(null), koffi);
  } catch {
    // Another C library or engine lacks the function.
  }
}

/**
 * Lets the front end recurse through long chains of `else if` or method calls. Node's `--stack-size` would do, but any
 * V8 flag makes Node discard the compiled code of its own modules, which slows every start.
 */
export const deepenStack = (ffi: Koffi | undefined): void =>
  onLinux(ffi, (self, koffi) => {
    const limits = new BigUint64Array(2);
    self.func('getrlimit', 'int', ['int', 'void *'])(STACK_LIMIT, limits);
    const size = limits[1] < WANTED_STACK_BYTES ? limits[1] : WANTED_STACK_BYTES;
    limits[0] = size;
    if (size < 2n * SPARE_BYTES || self.func('setrlimit', 'int', ['int', 'void *'])(STACK_LIMIT, limits) !== 0) return;
    const top = BigInt(koffi.decode(self.symbol('__libc_stack_end', 'uintptr_t'), 'uintptr_t') as number);
    const isolate: unknown = self.func('_ZN2v87Isolate10GetCurrentEv', 'void *', [])();
    self.func('_ZN2v87Isolate13SetStackLimitEm', 'void', ['void *', 'uintptr_t'])(isolate, top - size + SPARE_BYTES);
  });

/** V8 optimises on four threads, which on a small machine take turns from the program and from LLVM. */
export const yieldHelperThreads = (koffi: Koffi | undefined): void =>
  onLinux(koffi, (self) => {
    const setPriority = self.func('setpriority', 'int', ['int', 'int', 'int']);
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(PRIORITY_OF_THREAD, thread, HELPER_NICENESS);
  });

/**
 * The front end is thousands of lukewarm functions, which V8 optimises too soon and then has to do again. The walker is
 * a few hot ones. Node's own compiled code is valid again once the flags are back, as the compiler thread needs.
 */
export function setOptimiser(koffi: Koffi | undefined, temper: 'patient' | 'usual'): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  onLinux(koffi, (self) => {
    const setFlags = self.func('_ZN2v82V818SetFlagsFromStringEPKc', 'void', ['const char *']);
    setFlags(temper === 'patient' ? PATIENT_FLAGS : USUAL_FLAGS);
  });
}

/** Node's own exit waits for other threads to finish what they are doing. */
export function exitAtOnce(koffi: Koffi, code: number): void {
  const libc = koffi.load(null);
  libc.func('fflush', 'int', ['void *'])(null);
  libc.func('_exit', 'void', ['int'])(code);
}
