// The state of emitting one function.
import type { FunctionBody, Label, Local } from '../../src/lower/lowered';
import type { Module } from './module';
import type { Writer } from './writer';

/** A scalar of a local: a stack slot, or with none, the one value that it is ever given. */
export interface Register {
  readonly offset: number;
  readonly pointer: string | undefined;
  value: string;
}

/** A pointer to the local's bytes, or its scalars. */
export type Storage = string | readonly Register[];

/** A block that is written only if something jumps to it. */
export interface Exit {
  readonly label: string;
  used: boolean;
}

export interface Emitter {
  readonly module: Module;
  readonly out: Writer;
  readonly body: FunctionBody;
  /** By `Local.index`, filled on first use by `allocate`. */
  readonly storage: Storage[];
  readonly allocate: (local: number) => Storage;
  readonly breaks: Map<Label, Exit>;
  readonly continues: Map<Label, Exit>;
  readonly returned: Exit;
  /** Where unwinding goes from the statement being emitted. */
  unwinding: Exit;
  /** Whether that statement runs only for a panic. */
  cold: boolean;
  /** In a draft: the locals that lie in `%frame`, and what to write first in a loop, given the label of its head. */
  framed: ReadonlySet<Local> | undefined;
  atLoopHead: ((loop: Label, head: string) => void) | undefined;
}

export const newExit = (out: Writer): Exit => ({ label: out.newLabel(), used: false });

export function use(exit: Exit): string {
  exit.used = true;
  return exit.label;
}

/** Goes on at the exit's block, if it has one. */
export function arrive(out: Writer, exit: Exit): void {
  if (exit.used) out.begin(exit.label);
}
