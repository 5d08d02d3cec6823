// Proving clauses again, this time for what they ask of lifetimes. Type checking has shown that they hold otherwise.
import { LIBRARY_CRATE, type DefId } from '../../resolve/defs';
import { HAS_ALIAS, HAS_CLOSURE, HAS_OPAQUE, HAS_PARAM, HAS_REGION, type Ty } from '../../types/ty';
import { useAssumption } from './assumptions';
import { expectFromClause } from './closures';
import type { BodyRegions } from './context';
import { matchImpl } from './impls';
import { callWith, isCallable, MAX_DEPTH, normalize } from './normalize';
import { requireOutlives } from './outlives';
import { equate } from './relate';
import { boundRegions, openWithPlaceholders } from './terms';

const MAY_BORROW = HAS_REGION | HAS_CLOSURE | HAS_PARAM | HAS_OPAQUE;

/** Requires an item's predicates at these arguments. */
export function requireOf(cx: BodyRegions, def: DefId, args: readonly Ty[]): void {
  if (args.some((arg) => arg.flags & MAY_BORROW)) requireAt(cx, cx.facts.requirements(def), args);
}

export function requireAt(cx: BodyRegions, declared: readonly Ty[], args: readonly Ty[]): void {
  if (declared.length > 0)
    requireAll(
      cx,
      declared.map((clause) => cx.types.substitute(clause, args)),
    );
}

export function requireAll(cx: BodyRegions, clauses: readonly Ty[]): void {
  if (cx.depth > MAX_DEPTH) return;
  for (const clause of clauses) expectFromClause(cx, clause);
  cx.depth++;
  for (const clause of clauses) {
    if (!(clause.flags & MAY_BORROW) || cx.proved.has(clause)) continue;
    cx.proved.add(clause);
    requireClause(cx, clause);
  }
  cx.depth--;
}

/** Spares the work of the commonest clauses that cannot constrain a region. */
function asksNothing({ program, facts }: BodyRegions, { kind, def, args }: Ty): boolean {
  const [self] = args;
  if (kind === 'equals') return !(args[1].flags & (MAY_BORROW | HAS_ALIAS));
  if (self.kind === 'closure' && facts.isCallTrait(def))
    return !program.closure(self.def).inputs.some((input) => facts.mentionsRegions(input));
  // Whatever made one of the library's iterators has required all that its impl does.
  return (
    self.kind === 'adt' && facts.iterationTraits.includes(def) && program.names.def(self.def).crate === LIBRARY_CRATE
  );
}

function requireClause(cx: BodyRegions, clause: Ty): void {
  if (clause.kind === 'outlives') {
    const [subject, region] = clause.args;
    return requireOutlives(cx, normalize(cx, subject), region.value === 'bound' ? cx.types.staticRegion : region);
  }
  if (asksNothing(cx, clause)) return;
  const goal = cx.types.mapArgs(openWithPlaceholders(cx, clause), (arg) => normalize(cx, arg));
  if (goal.kind === 'equals') return equate(cx, goal.args[0], goal.args[1]);
  if (goal.kind !== 'implements' || useAssumption(cx, goal)) return;
  const [self, inputs] = goal.args;
  if (cx.facts.isCallTrait(goal.def) && isCallable(self)) return void callWith(cx, self, inputs);
  const found = matchImpl(cx, goal);
  if (!found) return;
  requireOf(cx, found.impl, found.args);
  // The impl assumes that its header is well formed. Under a binder, only lifetimes for which it is are meant.
  if (boundRegions(clause).length === 0 && cx.program.names.def(found.impl).crate !== LIBRARY_CRATE && cx.depth === 1)
    requireAt(cx, cx.facts.impliedBounds([cx.program.signatures.implHeader(found.impl).trait!]), found.args);
}

/** Requires what a type that the user wrote needs in order to exist. */
export function requireWellFormed(cx: BodyRegions, written: Ty): void {
  requireAll(cx, cx.facts.impliedBounds([written]));
  const visit = (ty: Ty): void => {
    if (!(ty.flags & HAS_REGION) || ty.kind === 'fnPtr' || ty.kind === 'dyn') return;
    if (ty.kind === 'adt' || ty.kind === 'projection') requireOf(cx, ty.def, ty.args);
    ty.args.forEach(visit);
  };
  visit(written);
}
