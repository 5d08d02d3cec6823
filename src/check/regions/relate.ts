// Subtyping. Two types that are equal once erased give outlives constraints between their regions.
import { dynPrincipal, HAS_OPAQUE, HAS_REGION, type Ty } from '../../types/ty';
import { objectClauses } from '../../types/traits/implied-bounds';
import { boundsOfType, useMatchingBound } from './assumptions';
import type { BodyRegions } from './context';
import { compose, CONTRAVARIANT, COVARIANT, INVARIANT, type Variance } from './facts';
import { hiddenType, isDefinedHere } from './opaque';
import { requireOutlives } from './outlives';
import { requireAll } from './prove';
import { boundRegions, mayHaveBinder, openWithPlaceholders, openWithVariables } from './terms';

/** With `COVARIANT`, makes `actual` a subtype of `declared`. */
export function relate(cx: BodyRegions, actual: Ty, declared: Ty, variance: Variance): void {
  if (actual === declared || !(declared.flags & (HAS_REGION | HAS_OPAQUE))) return;
  if (declared.kind === 'region') {
    if (variance & COVARIANT) cx.outlives(actual, declared);
    if (variance & CONTRAVARIANT) cx.outlives(declared, actual);
  } else if (declared.kind === 'opaque' && actual.def !== declared.def) {
    if (isDefinedHere(cx, declared)) relate(cx, actual, hiddenType(cx, declared, actual), variance);
  } else if (actual.kind === declared.kind && actual.def === declared.def) {
    if (declared.kind === 'fnPtr' || declared.kind === 'dyn') relateBinders(cx, actual, declared, variance);
    else relateArguments(cx, actual, declared, variance);
  }
}

export const equate = (cx: BodyRegions, actual: Ty, declared: Ty): void => relate(cx, actual, declared, INVARIANT);

function relateArguments(cx: BodyRegions, actual: Ty, declared: Ty, variance: Variance): void {
  if (actual.args.length !== declared.args.length) return;
  for (let index = 0; index < declared.args.length; index++) {
    if (actual.args[index] === declared.args[index]) continue;
    relate(cx, actual.args[index], declared.args[index], compose(variance, cx.facts.varianceAt(declared, index)));
  }
}

function relateBinders(cx: BodyRegions, actual: Ty, declared: Ty, variance: Variance): void {
  const binders = Number(boundRegions(actual).length > 0) + Number(boundRegions(declared).length > 0);
  // A variable in a renumbered `dyn Trait<'_>` may stand where a bound region was erased.
  const isCertain = declared.kind === 'fnPtr' || cx.facts.isCallTrait(declared.def);
  if (binders < (isCertain ? 1 : 2)) return relateArguments(cx, actual, declared, variance);
  if (variance & COVARIANT) {
    const general = openWithPlaceholders(cx, declared);
    relateArguments(cx, openWithVariables(cx, actual), general, COVARIANT);
  }
  if (variance & CONTRAVARIANT) {
    const general = openWithPlaceholders(cx, actual);
    relateArguments(cx, general, openWithVariables(cx, declared), CONTRAVARIANT);
  }
}

/** Subtyping where a coercion may happen, so that even `&mut dyn Trait` may shorten its object's lifetime. */
export function coerce(cx: BodyRegions, actual: Ty, declared: Ty): void {
  if (actual === declared) return;
  if (actual.kind === declared.kind && mayHaveBinder(declared)) unsize(cx, actual, declared);
  else relate(cx, actual, declared, COVARIANT);
}

/** Relates two pointers whose pointees may differ in their tails. */
export function unsize(cx: BodyRegions, source: Ty, target: Ty): void {
  const isPointer = target.kind === 'ref' || target.kind === 'ptr';
  if (!isPointer && (target.kind !== 'adt' || target.def !== source.def)) return relate(cx, source, target, COVARIANT);
  target.args.forEach((to, index) => {
    const from = source.args[index];
    if (!from) return;
    const variance = cx.facts.varianceAt(target, index);
    if (isUnsized(cx, to)) unsizeTail(cx, from, to, variance);
    else if (!isPointer && wrapsPointer(cx, target, from, to)) unsize(cx, from, to);
    else relate(cx, from, to, variance);
  });
}

const isUnsized = (cx: BodyRegions, ty: Ty): boolean =>
  ty.kind === 'dyn' || ty.kind === 'slice' || (ty.kind === 'adt' && !cx.item.queries.isSized(cx.types.erase(ty)));

const wrapsPointer = (cx: BodyRegions, wrapper: Ty, from: Ty, to: Ty): boolean =>
  cx.types.erase(from) !== cx.types.erase(to) || wrapper.def === cx.program.names.libraryItem('pin::Pin');

function unsizeTail(cx: BodyRegions, source: Ty, target: Ty, variance: Variance): void {
  if (target.kind === 'dyn') return source.kind === 'dyn' ? upcast(cx, source, target) : makeObject(cx, source, target);
  target.args.forEach((to, index) => {
    const from = source.args[index];
    const inner = compose(variance, cx.facts.varianceAt(target, index));
    if (from && isUnsized(cx, to)) unsizeTail(cx, from, to, inner);
    else if (from) relate(cx, from, to, inner);
  });
}

function makeObject(cx: BodyRegions, source: Ty, object: Ty): void {
  requireAll(cx, objectClauses(cx.program, object, source));
  requireOutlives(cx, source, object.args[0]);
}

function upcast(cx: BodyRegions, source: Ty, target: Ty): void {
  if (source.def === target.def && source.args.length === target.args.length)
    return relate(cx, source, target, COVARIANT);
  cx.outlives(source.args[0], target.args[0]);
  if (!dynPrincipal(target)) return;
  const promised = boundsOfType(cx, source);
  for (const clause of objectClauses(cx.program, target, source)) {
    const value = useMatchingBound(cx, promised, clause.kind === 'equals' ? clause.args[0] : clause);
    if (value && clause.kind === 'equals') equate(cx, value, clause.args[1]);
  }
}
