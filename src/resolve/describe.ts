// How diagnostics name kinds of items, and the search for a name that was probably meant.
import type { Help } from '../diagnostics/diagnostic';
import type { Ident } from '../syntax/ast';
import { NO_DEF, type DefId, type DefKind, type Names } from './defs';
import { TYPES, VALUES, type Binding, type Namespace } from './scope';

const KIND_NAMES: Readonly<Record<DefKind, string>> = {
  module: 'module',
  struct: 'struct',
  enum: 'enum',
  union: 'union',
  variant: 'variant',
  trait: 'trait',
  impl: 'implementation',
  fn: 'function',
  const: 'constant',
  static: 'static',
  typeAlias: 'type alias',
  associatedType: 'associated type',
  foreignType: 'foreign type',
  typeParam: 'type parameter',
  constParam: 'const parameter',
  lifetimeParam: 'lifetime parameter',
  opaque: 'opaque type',
  anonConst: 'constant expression',
  closure: 'closure',
  macro: 'macro',
};

export function describeDef(names: Names, id: DefId, namespace: Namespace = TYPES): string {
  const { kind, parent, shape, hasSelf } = names.def(id);
  if (parent === NO_DEF) return 'crate';
  if (namespace === VALUES && shape && shape !== 'named') return `${shape} ${kind}`;
  if (hasSelf) return 'method';
  const isMember = (kind === 'fn' || kind === 'const') && ['trait', 'impl'].includes(names.def(parent).kind);
  return `${isMember ? 'associated ' : ''}${KIND_NAMES[kind]}`;
}

export const describeBinding = (names: Names, binding: Binding, namespace?: Namespace): string =>
  binding.def === NO_DEF ? 'builtin type' : describeDef(names, binding.def, namespace);

export const pathText = (segments: readonly Ident[]): string => segments.map(({ name }) => name).join('::');

/** Counts a swap of neighbours as one edit. */
function editDistance(a: string, b: string): number {
  let [older, previous]: number[][] = [[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The candidate that differs only in case, or else the nearest within a third of the name's length. */
export function similarName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.floor(name.length / 3);
  for (const candidate of candidates) {
    if (candidate === name || candidate.startsWith('__') || candidate.includes('#')) continue;
    if (candidate.toLowerCase() === name.toLowerCase()) return candidate;
    if (Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name, candidate);
    if (distance <= limit) [best, limit] = [candidate, distance - 1];
  }
  return best;
}

export function spellingHelp({ name, span }: Pick<Ident, 'name' | 'span'>, candidates: Iterable<string>): Help[] {
  const replacement = similarName(name, candidates);
  return replacement ? [{ text: `a similar name exists: \`${replacement}\``, edit: { span, replacement } }] : [];
}
