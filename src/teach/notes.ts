// What the instrumenter knows of each point that it marks. The running program names a note by its number.
import type { Span } from '../diagnostics/span';
import type { LocalId } from '../hir/hir';

export interface FieldStep {
  readonly variant: number;
  readonly index: number;
}

export interface PlaceNote {
  /** As the program writes it. */
  readonly text: string;
  /** If the place is a whole variable. */
  readonly local: LocalId | undefined;
  readonly span: Span;
}

export interface Notes {
  readonly steps: Span[];
  readonly functions: { readonly name: string; readonly span: Span }[];
  readonly variables: {
    readonly name: string;
    readonly local: LocalId | undefined;
    readonly initialised: boolean;
    /** False for what a closure has captured, which outlives the call. */
    readonly owned: boolean;
  }[];
  /** `path` leads from the place to the part that moves. */
  readonly moves: (PlaceNote & { readonly path: readonly FieldStep[]; readonly into: string | undefined })[];
  readonly assignments: PlaceNote[];
}

export const emptyNotes = (): Notes => ({ steps: [], functions: [], variables: [], moves: [], assignments: [] });
