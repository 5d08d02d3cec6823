// What passes between the tier and its compiler thread.
import type { MessagePort } from 'node:worker_threads';
import type { Target } from '../../src/lower/lowered';

export interface CompilerSetup {
  readonly target: Target;
  /** The address of guest memory in the process that runs the code. */
  readonly base: bigint;
  readonly linker: string | undefined;
  /** Where a linker's files go. It exists only while one runs. */
  readonly scratchFolder: string | undefined;
}

export interface WorkerData extends CompilerSetup {
  readonly port: MessagePort;
  /** Element 0 counts the replies sent. */
  readonly replies: Int32Array;
}

export interface Job {
  readonly number: number;
  readonly ir: string;
  readonly optimise: boolean;
}

/** An address in this process or, for another process, the descriptor of a file in memory. */
export type Code = bigint;

/** The first reply has the runtime, and each later one answers the job with that number. */
export type Reply =
  | { readonly kind: 'compiled'; readonly number?: number; readonly code: Code }
  | { readonly kind: 'refused'; readonly number: number; readonly message: string }
  /** Nothing more will be compiled. */
  | { readonly kind: 'stopped'; readonly message: string };

/** Compiles for one way of running code. */
export interface Backend {
  runtime(): Code;
  /** One of each kind may be under way at once. */
  unit(job: Job): Promise<Code>;
}
