// Each expansion gives the names written in the macro's body a fresh context. A local or a label is found by name
// and context; past the place where the macro was defined, the search goes on with the parent context.
import type { Span } from '../diagnostics/span';
import type { Edition } from '../syntax/dialect';

export interface HygieneContext {
  /** The context that the name had in the macro's body. */
  readonly parent: number;
  /** The `id` that the macro was invoked with. */
  readonly macro: number;
  /** The crate that defined the macro, and its edition. */
  readonly crate: number;
  readonly edition: Edition;
  /** The call in source text that this expansion goes back to. */
  readonly origin: Span;
}

export class Hygiene {
  private readonly contexts: HygieneContext[] = [];

  /** Context 0 is that of code outside macros, and has no entry. */
  get(context: number): HygieneContext {
    return this.contexts[context - 1];
  }

  add(entry: HygieneContext): number {
    return this.contexts.push(entry);
  }
}
