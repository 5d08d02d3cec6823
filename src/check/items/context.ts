import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { Crate, Resolver } from '../../resolve';
import { LIBRARY_CRATE, type DefId } from '../../resolve/defs';
import type { Collector } from '../../types/collect';
import type { TypeContext } from '../../types/context';
import type { Environment } from '../../types/traits/environment';
import type { Types } from '../../types/ty';

/** What the checks of one crate's items share. */
export interface ItemContext {
  readonly program: TypeContext;
  readonly names: Resolver;
  readonly signatures: Collector;
  readonly types: Types;
  readonly diagnostics: Diagnostics;
  readonly crate: Crate;
  /** No bounds, with caches of its own: coherence gives other answers than the rest of the compiler. */
  readonly coherence: Environment;
}

export const isLocal = (cx: ItemContext, def: DefId): boolean => cx.names.def(def).crate === cx.crate.id;

/** The name of a library item; empty for any other. */
export function libraryName({ names }: ItemContext, def: DefId): string {
  const { crate, name } = names.def(def);
  return crate === LIBRARY_CRATE ? name : '';
}

export const quoted = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');
