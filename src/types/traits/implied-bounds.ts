// What a type promises by its very form: `dyn Trait`, `impl Trait`, or an associated type with declared bounds.
import type { TypeContext } from '../context';
import { dynBindings, type Ty } from '../ty';
import { elaborate } from './environment';
import type { Solver } from './solver';

const NONE: readonly Ty[] = [];

/** The type that an `implements` or `equals` clause is about. */
export const subjectOf = (clause: Ty): Ty => (clause.kind === 'equals' ? clause.args[0].args[0] : clause.args[0]);

/** `implements` and `equals` clauses, not normalised. Their order depends only on the type's constructors. */
export function impliedBounds({ cx }: Solver, ty: Ty): readonly Ty[] {
  if (ty.kind === 'dyn') return objectBounds(cx, ty, ty);
  if (ty.kind !== 'opaque' && ty.kind !== 'projection') return NONE;
  const bounds: Ty[] = [];
  // The bounds of an outer alias may speak of this one, as in `type A: Iterator<Item: Copy>`.
  for (let alias = ty; alias.kind === 'projection' || alias.kind === 'opaque'; alias = alias.args[0]) {
    bounds.push(...aliasBounds(cx, alias));
    if (alias.kind === 'opaque') break;
  }
  return bounds.filter((clause) => subjectOf(clause).def === ty.def && subjectOf(clause).args[0] === ty.args[0]);
}

/** The clauses that `self` must meet to become this `dyn`, without supertraits. */
export function objectClauses({ types }: TypeContext, dyn: Ty, self: Ty): Ty[] {
  const traits = dyn.args.filter((part) => part.kind === 'bound');
  return [
    ...traits.map((bound) => types.implements(bound.def, [self, ...bound.args])),
    ...dynBindings(dyn).map(({ def, args: [value, ...traitArgs] }) =>
      types.equals(types.make('projection', def, [self, ...traitArgs]), value),
    ),
  ];
}

function objectBounds(cx: TypeContext, dyn: Ty, self: Ty): Ty[] {
  return elaborate(cx, objectClauses(cx, dyn, self)).filter((clause) => clause.def !== cx.known.sized);
}

function aliasBounds(cx: TypeContext, alias: Ty): Ty[] {
  const { signatures, types } = cx;
  const declared = signatures.itemBounds(alias.def).map(({ clause }) => clause);
  if (alias.kind === 'projection') {
    const trait = cx.names.def(alias.def).parent;
    const isOwn = (ty: Ty): boolean =>
      ty.kind === 'projection' && (ty.def === alias.def ? ty.args[0].index === 0 : isOwn(ty.args[0]));
    for (const { clause } of signatures.predicates(trait))
      if (clause.kind !== 'outlives' && isOwn(subjectOf(clause))) declared.push(clause);
  }
  return elaborate(cx, declared).map((clause) => types.substitute(clause, alias.args));
}
