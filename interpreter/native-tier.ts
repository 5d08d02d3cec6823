// The contract between the walker and a tier of native code. Native code never calls back: it fills the
// mailbox and switches stacks, so a thread may interleave walked and native frames to any depth.
import type { FunctionBody, FunctionRef, Label, Statement } from '../src/lower/lowered';

export type ServiceStatement = Extract<Statement, { kind: 'service' }>;

/** Offsets in guest memory of 32-bit words in the target's byte order. */
export const Mailbox = {
  /** A `Request`, written by native code before it switches back. */
  request: 0x100,
  /** The function id of a `call`, or the site of a `service`. */
  subject: 0x104,
  /** The offset in guest memory of a `call`'s frame or a `service`'s slots. */
  data: 0x108,
  /** Signed. Native code counts it down where it may be preempted, and asks to be below 0. The machine refills it. */
  fuel: 0x10c,
  /** From here to `tierEnd` belongs to the tier: stack pointers, limits, and whatever else it needs. */
  tierStart: 0x200,
  tierEnd: 0x1000,
} as const;

export const Request = {
  /** The innermost `enter` has ended, with the result at the start of its frame. */
  returned: 0,
  /** The innermost `enter` has ended by unwinding. */
  unwound: 1,
  /**
   * Call function `subject`. `data` holds its result and parameters as `parameterOffsets` lays them out, and needs
   * no more room than that: the machine copies the parameters out and the result back.
   */
  call: 2,
  /**
   * Run the service or C function of site `subject`, which may block. `data` has a slot of `SERVICE_SLOT_BYTES` for
   * each argument, and at least one. A scalar lies at the start of its slot, and the result replaces the first.
   */
  service: 3,
  preempted: 4,
  /** These three end the run. */
  stackOverflow: 5,
  memoryFault: 6,
  unreachable: 7,
  /** Pass `data` to the tier's `report`, and resume. */
  report: 8,
} as const;

export const SERVICE_SLOT_BYTES = 16;

/** A function pointer points to one of these, in static memory. */
export const Descriptor = {
  /** A pointer that belongs to the tier, null at first. */
  nativeEntry: 0,
  /** 32 bits: `FunctionRef.id`. */
  functionId: 8,
  size: 16,
} as const;

/** Offsets in guest memory. */
export interface StackRange {
  readonly start: number;
  readonly end: number;
}

/** One green thread, as the tier sees it. */
export interface NativeThread {
  /** Reserved on first use, and released when the thread ends. */
  nativeStack(): StackRange;
  /** The tier's own, such as the stack pointer at which the thread stopped. It is 0 whenever a run starts or is abandoned. */
  nativeState: number;
}

/** The tier's own name for a piece of compiled code; never 0. */
export type NativeEntry = number;

export interface NativeTier {
  /** Ask for every function before its first call, rather than when it is hot. */
  readonly eager: boolean;
  /**
   * The function is hot. `undefined` means not ready, and the walker asks again a little later; `'never'` ends the
   * asking. `heat` counts the calls and loop rounds walked in it so far.
   */
  hotFunction(fn: FunctionRef, heat: number): NativeEntry | 'never' | undefined;
  /** The same for a running loop. The entry takes the walked frame at the loop's head, and runs to the function's end. */
  hotLoop(body: FunctionBody, loop: Label, heat: number): NativeEntry | 'never' | undefined;
  /** The tier's own code has something to tell it. */
  report(data: number): void;
  /**
   * Runs the entry on a walked frame, given by its offset, until there is a request in the mailbox. If the thread
   * has native frames waiting on a `call`, the new ones go below them.
   */
  enter(thread: NativeThread, entry: NativeEntry, frame: number): void;
  /** Answers the thread's innermost open `call`, `service` or `preempted`, and runs until the next request. */
  resume(thread: NativeThread, unwinding: boolean): void;
}
