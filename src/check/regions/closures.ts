// The regions in a closure's type. Each closure has a type of its own and is invariant in all of them, so one set for
// each definition is enough. Its signature is fixed by the first bound that asks for it, or else by its annotations.
import type { Span } from '../../diagnostics/span';
import { fnInputs, fnOutput, HAS_CLOSURE, type Ty } from '../../types/ty';
import type { BodyRegions, Category } from './context';
import { normalize } from './normalize';
import { freshen, renumber, renumberLike } from './terms';

export interface ClosureRegions {
  readonly owner: BodyRegions;
  captures: readonly Ty[] | undefined;
  /** A function pointer type, whose `bound` regions are those that each call chooses. */
  signature: Ty | undefined;
  /** Shared by the constraints from the captured values to `captures`. */
  captureCause?: { category: Category; span: Span };
}

export function closureRegions(cx: BodyRegions, closure: Ty): ClosureRegions {
  let regions = cx.item.closures.get(closure.def);
  if (!regions) cx.item.closures.set(closure.def, (regions = { owner: cx, captures: undefined, signature: undefined }));
  return regions;
}

/** `models` are the types of the captured values, where the closure is being made. */
export function captureTypes(cx: BodyRegions, closure: Ty, models?: readonly Ty[]): readonly Ty[] {
  const regions = closureRegions(cx, closure);
  const { captures } = cx.program.closure(closure.def);
  return (regions.captures ??= captures.map(({ ty }, index) => renumberLike(regions.owner, ty, models?.[index])));
}

/** Passing a closure on adds no constraint of its own, so its captures take the blame for where it goes. */
export function blameCaptures(cx: BodyRegions, ty: Ty, category: Category, span: Span): void {
  if (!(ty.flags & HAS_CLOSURE)) return;
  const cause = ty.kind === 'closure' || ty.kind === 'coroutine' ? closureRegions(cx, ty).captureCause : undefined;
  // A function may well return a closure that owns all it captures: what goes wrong then lies in the closure's body.
  const isSuspect = (): boolean =>
    cx.parent !== undefined || cx.program.closure(ty.def).captures.some(({ mode }) => mode !== 'value');
  if (cause && (category === 'return' ? isSuspect() : cause.category === 'other'))
    Object.assign(cause, { category, span });
  for (const arg of ty.args) blameCaptures(cx, arg, category, span);
}

/** In a parameter's annotation, an elided lifetime is chosen by each call; one inside a `_` is not. */
function annotatedType(cx: BodyRegions, written: Ty | undefined, actual: Ty): Ty {
  if (written?.kind !== actual.kind || written.args.length !== actual.args.length) return renumber(cx, actual);
  if (written.kind === 'fnPtr' || written.kind === 'bound' || written.kind === 'binding')
    return cx.types.erase(written) === actual ? written : renumber(cx, actual);
  if (written.kind === 'region')
    return written.value === 'erased' ? cx.types.region('bound', -cx.fresh().index, "'_") : written;
  const args = actual.args.map((arg, index) =>
    // Outside a reference, `dyn Trait` with no lifetime is inferred in a body.
    actual.kind === 'dyn' && index === 0 && written.args[0].value === 'erased'
      ? cx.fresh()
      : annotatedType(cx, written.args[index], arg),
  );
  return cx.types.withArgs(actual, args);
}

export function closureSignature(cx: BodyRegions, closure: Ty): Ty {
  const regions = closureRegions(cx, closure);
  if (regions.signature) return regions.signature;
  const { inputs, output } = cx.program.closure(closure.def);
  const params = cx.program.body(closure.def)?.params;
  const annotated = inputs.map((input, index) => annotatedType(regions.owner, params?.[index]?.written, input));
  return (regions.signature = cx.types.fnPtr(annotated, renumber(regions.owner, output)));
}

/** Takes the binders of an expected signature, unless the closure has one already. */
export function expectSignature(cx: BodyRegions, closure: Ty, expected: Ty): void {
  const regions = closureRegions(cx, closure);
  if (regions.signature) return;
  const { inputs, output } = cx.program.closure(closure.def);
  const adopt = (actual: Ty, model: Ty | undefined): Ty => {
    const normal = model && cx.facts.mentionsRegions(actual) && normalize(cx, model);
    // Where the two differ, as at an `impl Trait`, the lifetimes cannot be told.
    return normal && cx.types.erase(normal) === actual ? freshen(regions.owner, normal) : actual;
  };
  const adopted = inputs.map((input, index) => adopt(input, fnInputs(expected)[index]));
  regions.signature ??= cx.types.fnPtr(adopted, adopt(output, fnOutput(expected)));
}

/** `expectSignature`, if the clause gives the `Output` of calling a closure. */
export function expectFromClause(cx: BodyRegions, clause: Ty): void {
  if (clause.kind !== 'equals') return;
  const [projection, output] = clause.args;
  const [self, inputs] = projection.args;
  if (self.kind === 'closure' && inputs?.kind === 'tuple')
    expectSignature(cx, self, cx.types.fnPtr(inputs.args, output));
}
