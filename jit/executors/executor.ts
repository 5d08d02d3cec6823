import type { Code } from '../compiler/protocol';

/** The process in which compiled code runs. */
export interface Executor {
  /** Carries out the command in the mailbox. */
  run(): void;
  /** Puts a compiled unit's place in the mailbox. */
  nameUnit(unit: Code): void;
  dispose(): void;
}
