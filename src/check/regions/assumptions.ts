// Clauses that hold without an impl, with their lifetimes: the item's own bounds, and what a type promises by its form.
import { objectClauses } from '../../types/traits/implied-bounds';
import { HAS_PARAM, type Ty } from '../../types/ty';
import type { BodyRegions } from './context';
import { normalize } from './normalize';
import { equate } from './relate';
import { openWithVariables } from './terms';

const NONE: readonly Ty[] = [];
const MAX_ELABORATED = 500;

export function elaborate({ program, types }: BodyRegions, clauses: readonly Ty[]): Ty[] {
  const found = new Set(clauses);
  for (const clause of found) {
    if (clause.kind !== 'implements' || found.size > MAX_ELABORATED) continue;
    for (const implied of program.signatures.superPredicates(clause.def))
      found.add(types.substitute(implied.clause, clause.args));
  }
  return [...found];
}

export function assumedClauses(cx: BodyRegions): readonly Ty[] {
  const { item, program } = cx;
  return (item.assumed ??= elaborate(
    cx,
    program.signatures.predicates(item.def).map(({ clause }) => clause),
  ));
}

/** What a `dyn`, an opaque type or an associated type is declared to satisfy. */
export function boundsOfType(cx: BodyRegions, ty: Ty): readonly Ty[] {
  if (ty.kind === 'dyn') return elaborate(cx, objectClauses(cx.program, ty, ty));
  if (ty.kind !== 'opaque' && ty.kind !== 'projection') return NONE;
  const declared = cx.program.signatures.itemBounds(ty.def).map(({ clause }) => cx.types.substitute(clause, ty.args));
  const own = elaborate(cx, declared);
  return ty.kind === 'projection' ? [...own, ...boundsOfType(cx, ty.args[0])] : own;
}

const headOf = (bound: Ty): Ty => (bound.kind === 'equals' ? bound.args[0] : bound);

/**
 * Looks among `bounds` for the one about `goal`, an `implements` clause or a projection, and equates their lifetimes.
 * Gives the projection's value, or the clause. Where several differ only in lifetimes, none can be singled out.
 */
export function useMatchingBound(cx: BodyRegions, bounds: readonly Ty[], goal: Ty): Ty | undefined {
  const { types, item } = cx;
  const matches = (head: Ty): boolean =>
    head.kind === goal.kind &&
    head.def === goal.def &&
    head.args.every((arg, index) => item.normalForm(arg) === types.erase(goal.args[index]));
  const candidates = bounds.filter((bound) => matches(headOf(bound)));
  if (candidates.length === 0) return undefined;
  const chosen = candidates.length === 1 ? candidates[0] : candidates.find((bound) => headOf(bound) === goal);
  if (!chosen) return goal.kind === 'projection' ? item.normalForm(goal) : goal;
  const opened = openWithVariables(cx, chosen);
  headOf(opened).args.forEach((arg, index) => {
    // A `dyn` shares its binder with the clauses that it promises, and stays closed as their `Self`.
    if (index > 0 || headOf(chosen).args[0] !== goal.args[0]) equate(cx, goal.args[index], normalize(cx, arg));
  });
  return opened.kind === 'equals' ? opened.args[1] : opened;
}

/** `useMatchingBound` over all that is assumed about the goal's `Self`. */
export function useAssumption(cx: BodyRegions, goal: Ty): Ty | undefined {
  // A bound that mentions no parameter gives way to the impls, as in trait selection.
  const assumed = goal.flags & HAS_PARAM ? useMatchingBound(cx, assumedClauses(cx), goal) : undefined;
  return assumed ?? useMatchingBound(cx, boundsOfType(cx, goal.args[0]), goal);
}
