// The machine as the rest of rsi sees it: one guest memory, its threads, and the walker. `createMachine` makes one.
import type { Span } from '../src/diagnostics/span';
import type { FunctionRef, LoweredProgram, StaticMemory, Target } from '../src/lower/lowered';
import type { Host, MemoryAccess, Pointer, ServiceFactory } from '../stdlib/runtime';
import type { AddressSpace } from './memory/address-space';
import type { NativeTier, ServiceStatement } from './native-tier';

export interface MachineOptions {
  readonly target: Target;
  readonly host: Host;
  /** Decides the schedule and the hash keys. */
  readonly seed: number;
  /** `file:line:column` for a span in the user's code, and nothing for one in the library. */
  readonly locateUserCode: (span: Span) => string | undefined;
  /** A cap on the heap, in bytes. */
  readonly maxMemory?: number;
  /** For each run. */
  readonly timeoutSeconds?: number;
  /** Another thread stores 1 in element 0, and notifies, to end the run. The machine clears it. */
  readonly interrupt?: Int32Array;
  /** Whether to keep the first values of statics, for `restart`. */
  readonly restartable?: boolean;
  /** Services besides the library's own. */
  readonly services?: ServiceFactory;
  /** Called when a run ends in any way, before the thread that was running is discarded. */
  readonly stopping?: (thread: number) => void;
  /** An open file to hold guest memory, so that another process can map it too. The machine sets its length. */
  readonly memoryFile?: number;
  /** Unused memory that was reserved for this target ahead. */
  readonly space?: AddressSpace;
}

export type StopReason =
  'abort' | 'stack-overflow' | 'memory-fault' | 'out-of-memory' | 'deadlock' | 'timeout' | 'interrupted';

export type Outcome =
  /** `result` is the offset of the function's result, which stays there until the next run. */
  | { readonly kind: 'returned'; readonly result: number }
  | { readonly kind: 'unwound' }
  | { readonly kind: 'exited'; readonly code: number }
  /** Exit code 134. The message is ready for stderr, has no final newline, and may be empty. */
  | { readonly kind: 'stopped'; readonly reason: StopReason; readonly message: string };

export interface ThreadStatus {
  readonly number: number;
  /** Completes "waits ...", if it is blocked. */
  readonly waiting: string | undefined;
}

/** For views of a running program. None of it changes the program's state or its schedule. */
export interface Inspection {
  regionOf(pointer: Pointer): 'static' | 'stack' | 'heap' | undefined;
  /** Such as `thread 'main'` or `thread 2`. */
  threadTitle(number: number): string;
  threads(): ThreadStatus[];
  /** Gives nothing if `read` meets an invalid pointer. */
  tryReading<Result>(read: () => Result): Result | undefined;
}

export interface Machine extends StaticMemory {
  readonly target: Target;
  readonly memory: MemoryAccess;
  readonly inspection: Inspection;
  /** Whether `base` is a real address in this process, as native code for the host needs. */
  readonly addressable: boolean;
  /** Static memory is everything below this offset. */
  readonly staticEnd: number;
  /** Must come before `run` and `evaluate`. */
  load(program: LoweredProgram): void;
  /** May come at any time before a run. A tier can put off loading LLVM until something is hot. */
  attachTier(tier: NativeTier): void;
  /**
   * Runs the function as the main thread. Other threads stay as they are when it ends, and go on during the next run.
   * `args` holds the bytes of each parameter. Throws `FatalDiagnostic` for what is wrong or unsupported.
   */
  run(fn: FunctionRef, args?: readonly Uint8Array[]): Outcome;
  /** Whether the function has been called, other than from native code. */
  hasRun(fn: FunctionRef): boolean;
  /** How many threads have not ended. */
  threadCount(): number;
  /** The number by which native code asks for this statement. */
  serviceSite(statement: ServiceStatement): number;
  /** Makes `fn.id` known for `Request.call`, as `functionAddress` also does. */
  registerFunction(fn: FunctionRef): void;
  /** Drops the walked code and native entry of the function: its next call asks the program for its body again. */
  forgetFunction(fn: FunctionRef): void;
  /** Makes the next run that of a new process, with no lowering to do again. The tier is detached. */
  restart(changes: Pick<MachineOptions, 'seed' | 'host'>): void;
  /** Gives guest memory back to the system. Nothing of the machine may be used afterwards. */
  release(): void;
}
