// The names that are declared in order and last to the end of a construct: locals, generics, lifetimes and labels.
import type { Span } from '../../diagnostics/span';
import type { Hygiene } from '../../expand';
import type { Resolution } from '../../syntax/resolution';
import type { DefId } from '../defs';
import type { Scope } from '../scope';

export type RibSpace = 'value' | 'type' | 'lifetime' | 'label';

export interface RibEntry {
  readonly space: RibSpace;
  readonly name: string;
  /** Only locals and labels are hygienic; the others have none. */
  readonly context: number | undefined;
  /** A label's is a `local` that holds its scope's number. */
  readonly resolution: Resolution;
  readonly span: Span;
  /** The innermost scope of items where it was declared. Items further in shadow it. */
  readonly scope: Scope;
  readonly position: number;
}

export class Ribs {
  private readonly entries: RibEntry[] = [];
  private readonly spaces: Record<RibSpace, Map<string, RibEntry[]>> = {
    value: new Map(),
    type: new Map(),
    lifetime: new Map(),
    label: new Map(),
  };
  /** How many entries there were where each macro inside a body was defined. */
  private readonly macroPositions = new Map<DefId, number>();

  constructor(private readonly hygiene: Hygiene) {}

  mark(): number {
    return this.entries.length;
  }

  leave(mark: number): void {
    while (this.entries.length > mark) {
      const { space, name } = this.entries.pop()!;
      this.spaces[space].get(name)!.pop();
    }
  }

  add(
    space: RibSpace,
    name: string,
    context: number | undefined,
    resolution: Resolution,
    span: Span,
    scope: Scope,
  ): void {
    const entry = { space, name, context, resolution, span, scope, position: this.entries.length };
    this.entries.push(entry);
    const shadowed = this.spaces[space].get(name);
    if (shadowed) shadowed.push(entry);
    else this.spaces[space].set(name, [entry]);
  }

  addMacro(macro: DefId): void {
    this.macroPositions.set(macro, this.entries.length);
  }

  /** A name from a macro sees its own expansion's entries, and those declared before the macro was. */
  find(space: RibSpace, name: string, start = 0): RibEntry | undefined {
    const candidates = this.spaces[space].get(name);
    if (!candidates) return undefined;
    let context = start;
    for (let index = candidates.length - 1; index >= 0; index--) {
      const entry = candidates[index];
      if (entry.context === undefined) return entry;
      while (context !== 0 && context !== entry.context) {
        const { macro, parent } = this.hygiene.get(context);
        if ((this.macroPositions.get(macro) ?? 0) <= entry.position) break;
        context = parent;
      }
      if (entry.context === context) return entry;
    }
    return undefined;
  }

  /** An entry of this name that hygiene may hide. */
  findAny(space: RibSpace, name: string): RibEntry | undefined {
    return this.spaces[space].get(name)?.at(-1);
  }

  /** The names written in source text from `start` on, innermost first. */
  names(space: RibSpace, start = 0): string[] {
    const visible = this.entries.slice(start).filter((entry) => entry.space === space && !entry.context);
    return visible.map(({ name }) => name).reverse();
  }
}
