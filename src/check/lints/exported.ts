// The items that another crate could reach: by a public path, or through the interface of one that it can.
import { PUBLIC, type DefId } from '../../resolve/defs';
import { importables } from '../../resolve/importable';
import type { Ty } from '../../types/ty';

import type { LintContext } from './context';

const NAMED: readonly Ty['kind'][] = ['adt', 'foreign', 'bound', 'implements', 'projection'];

/** The crate's types and traits that the term names. */
function namedItems(cx: LintContext, ty: Ty, into: DefId[] = []): DefId[] {
  if (NAMED.includes(ty.kind) && cx.names.def(ty.def).crate === cx.crate.id) into.push(ty.def);
  for (const arg of ty.args) namedItems(cx, arg, into);
  return into;
}

function interfaceOf({ names, program: { signatures } }: LintContext, id: DefId): readonly Ty[] {
  switch (names.def(id).kind) {
    case 'fn':
      return [...signatures.fnSignature(id).inputs, signatures.fnSignature(id).output];
    case 'struct':
    case 'enum':
    case 'union':
      return signatures
        .adt(id)
        .variants.flatMap(({ fields }) => fields.filter(({ visibility }) => visibility === PUBLIC).map(({ ty }) => ty));
    case 'const':
    case 'static':
    case 'typeAlias':
      return [signatures.typeOf(id)];
    case 'trait':
      return signatures.superPredicates(id).map(({ clause }) => clause);
    default:
      return [];
  }
}

export function exportedItems(cx: LintContext): Set<DefId> {
  const { names, crate } = cx;
  const { signatures } = cx.program;
  const exported = new Set(importables(names, crate.root, '').map(({ def }) => def));
  for (const id of exported) {
    const { kind, parent } = names.def(id);
    if (kind === 'module' || kind === 'macro') continue;
    const key = `#${id}`;
    const bounds = signatures.predicates(id).map(({ clause }) => clause);
    const reached = [
      ...(kind === 'variant' ? [parent] : kind === 'trait' ? names.members(id) : []),
      ...signatures.inherentNames(key).flatMap((name) => signatures.inherentMembers(key, name)),
      ...[...interfaceOf(cx, id), ...bounds].flatMap((ty) => namedItems(cx, ty)),
    ];
    for (const def of reached) if (names.def(def).visibility === PUBLIC) exported.add(def);
  }
  return exported;
}
