// What a runtime service may use. A service is the TypeScript behind an `extern "rsi-runtime"` function.
import type * as KoffiModule from 'koffi';
import type { Scalar, Target } from '../src/lower/lowered';

export type Koffi = typeof KoffiModule;

/** A 64-bit integer: a number while that is exact, and a bigint beyond 2^53. */
export type Wide = number | bigint;

/** An offset into guest memory. Null is 0; a dangling or wild pointer is out of range. */
export type Pointer = number;

/** What `Runtime.block` gives the service to return. */
export const BLOCKED: unique symbol = Symbol('blocked');

/** Integers wrap to the declared result type. */
export type ServiceResult = number | bigint | boolean | void | typeof BLOCKED;

/** Its arguments are numbers: `bool` is 0 or 1, pointers are `Pointer`, and 64-bit integers are `Wide`. */
export type Service = (...args: never[]) => ServiceResult;
export type Services = Readonly<Record<string, Service>>;

/** Called at most once a session, when one of its services is first needed. */
export type ServiceFactory = (runtime: Runtime) => Services;

/** The world outside the program. Services reach the process only through this. */
export interface Host {
  /** The program's name, then its arguments. */
  readonly args: readonly string[];
  /** The program's own copy, which it may change. */
  readonly env: Map<string, string>;
  /** Whether output must show at once, as at a terminal or in the REPL. */
  readonly interactive: boolean;
  /** The descriptor to wait on before `readStdin`, if reading can block. */
  readonly stdinDescriptor: number | undefined;
  /** The number of bytes read, 0 at the end. Throws Node's system errors, `EAGAIN` included. */
  readStdin(buffer: Uint8Array): number;
  /** Writes all of the bytes, and does not keep them. Throws Node's system errors, such as `EPIPE`. */
  write(stream: 1 | 2, bytes: Uint8Array): void;
  isTerminal(stream: 0 | 1 | 2): boolean;
  /** The foreign function interface, where it is installed and works. */
  koffi(): Koffi | undefined;
}

/** Guest memory in the target's byte order and pointer width. An access out of range stops the program. */
export interface MemoryAccess {
  readonly pointerBytes: 4 | 8;
  /** A live window on guest memory. With a length of 0, the pointer may dangle. */
  slice(pointer: Pointer, length: number): Uint8Array;
  /** Decodes UTF-8. */
  readText(pointer: Pointer, length: number): string;
  writeBytes(pointer: Pointer, bytes: Uint8Array): void;
  readU8(pointer: Pointer): number;
  writeU8(pointer: Pointer, value: number): void;
  readU16(pointer: Pointer): number;
  writeU16(pointer: Pointer, value: number): void;
  readU32(pointer: Pointer): number;
  /** Also for `i32`. */
  writeU32(pointer: Pointer, value: number): void;
  readU64(pointer: Pointer): Wide;
  /** Also for `i64`. */
  writeU64(pointer: Pointer, value: Wide): void;
  /** Rounded beyond 2^53. */
  readUsize(pointer: Pointer): number;
  writeUsize(pointer: Pointer, value: Wide): void;
  readF64(pointer: Pointer): number;
  writeF64(pointer: Pointer, value: number): void;
  readPointer(pointer: Pointer): Pointer;
  writePointer(pointer: Pointer, value: Pointer): void;
  /** A `ptr` is given as a `Pointer`. */
  readScalar(pointer: Pointer, scalar: Scalar): Wide;
}

export interface Random {
  /** 32 random bits, unsigned. */
  next(): number;
}

export interface ThreadHandle {
  /** The main thread is 1. */
  readonly number: number;
  readonly name: string | undefined;
}

/** Why a thread sleeps. It ends at the first of: `Runtime.wake`, `ready`, `descriptor`, `deadline`. */
export interface Wait {
  /** Completes "thread 'x' waits ..." in a deadlock report: "for input". */
  readonly reason: () => string;
  /** Polled now and then. A thread that has this, a descriptor or a deadline is never part of a deadlock. */
  readonly ready?: () => boolean;
  /** May end the wait too early, so `resume` must cope with `EAGAIN` by blocking again. */
  readonly descriptor?: { readonly fd: number; readonly direction: 'read' | 'write' };
  /** On the clock of `Runtime.now`. */
  readonly deadline?: number;
  /** Runs when the thread goes on, and gives the service's result. It may block again. */
  readonly resume: (timedOut: boolean) => ServiceResult;
  /** Runs instead if the thread is abandoned, as when a REPL input is interrupted. */
  readonly cancel?: () => void;
}

export interface SpawnOptions extends ThreadHandle {
  readonly stackBytes: number;
}

export interface Runtime {
  readonly target: Target;
  readonly memory: MemoryAccess;
  readonly host: Host;
  /** Seeded, and apart from the scheduler's source. */
  readonly random: Random;
  /** If so, a service should wait through `block`, where the limit is checked. */
  readonly hasTimeLimit: boolean;
  /** The thread that called the service. */
  currentThread(): ThreadHandle;
  findThread(number: number): ThreadHandle | undefined;
  /** How many threads have not ended, the caller included. */
  threadCount(): number;
  /** Whether the caller is a constant that is being evaluated. */
  inConstant(): boolean;
  /** Monotonic milliseconds. */
  now(): number;
  /** Puts the calling thread to sleep: `return runtime.block(...)`. */
  block(wait: Wait): typeof BLOCKED;
  /** False if it was not asleep. */
  wake(thread: ThreadHandle): boolean;
  /** Lets other threads run first: `return runtime.yieldTurn()`. */
  yieldTurn(): typeof BLOCKED;
  /** Starts a thread at the function `entry`. `argument` is its one parameter, and its value of the thread word. */
  spawn(entry: Pointer, argument: Pointer, options: SpawnOptions): void;
  /** Names the static pointer that each thread has its own value of. */
  useThreadWord(word: Pointer): void;
  /** Ends the program, whichever thread asks. */
  exit(code: number): never;
  /** Stops the program with exit code 134. The message, unless empty, is shown as the reason. */
  abort(message: string): never;
  /** Stops with "rsi does not support WHAT yet" and exit code 3. */
  unsupported(what: string): never;
  /** `flush` runs before the process sleeps, before a C function is called, and when a run stops for any reason. */
  onFlush(flush: () => void): void;
}
