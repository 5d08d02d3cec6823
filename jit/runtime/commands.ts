// The tier's own part of the mailbox: how TypeScript tells the native runtime what to do next.
import { Mailbox } from '../../interpreter/native-tier';

const start = Mailbox.tierStart;

/** 32-bit words in the target's byte order, unless noted. Places in guest memory are given by their offsets. */
export const Control = {
  command: start,
  /** Where the thread's native stack ends or is suspended. Native code updates it before it switches back. */
  stack: start + 4,
  entry: start + 8,
  frame: start + 12,
  unwinding: start + 16,
  /** A pointer: what a faulting instruction tried to reach. */
  faultAddress: start + 24,
  /** Where a compiled unit is: a pointer to its patches, or for another process, the path of its library. */
  unit: start + 32,
} as const;

export const Command = {
  enter: 0,
  resume: 1,
  /** Makes `GUARD_BYTES` at `stack` inaccessible. */
  protect: 2,
  /** Applies the patches of `unit`. */
  install: 3,
  /** Catches faults on the calling thread from now on. */
  start: 4,
} as const;

/** The inaccessible end of each native stack. */
export const GUARD_BYTES = 2 ** 16;

/** A `NativeEntry` is the offset of one of these: `bridge(frame, code)` runs it. */
export const EntryRecord = {
  bridge: 0,
  code: 8,
  /** For a loop, its optimised bridge or null. */
  optimised: 16,
  /** 32 bits, signed: its draft reports once this is below 0. */
  countdown: 24,
  size: 32,
} as const;

/** `void ()`: carries out the command in the mailbox. */
export const RUN_SYMBOL = 'rsi_run';

/** Pairs of a place and the pointer to store there, ended by a null place. */
export const patchesSymbol = (unit: number): string => `rsi_patches_${unit}`;
