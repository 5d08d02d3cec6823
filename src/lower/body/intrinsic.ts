// The contract between lowering and the table of intrinsics that it is handed.
import type { Span } from '../../diagnostics/span';
import type { Ty } from '../../types/ty';
import type { Layout } from '../layout/layout';
import type { Value } from '../lowered';
import type { Builder } from './builder';
import type { Operand } from './operands';

export interface IntrinsicCall {
  readonly b: Builder;
  /** Concrete, and without lifetimes. */
  readonly typeArgs: readonly Ty[];
  /** The intrinsic owns them. They may read memory, so one that is used after a write must be held first. */
  readonly args: readonly Operand[];
  readonly result: Layout;
  readonly span: Span;
}

/** Gives the result, or its parts, or nothing if it is zero-sized or uninitialised. */
export type Intrinsic = (call: IntrinsicCall) => Operand | Value[] | void;
export type IntrinsicTable = Readonly<Record<string, Intrinsic>>;
