// Finds the one way in which a trait can be implemented: a bound in scope, a rule of the compiler's, or an impl.
import { LIBRARY_CRATE, type DefId } from '../../resolve/defs';
import { isNumeric, isUnknown } from '../inference';
import {
  dynBindings,
  HAS_ALIAS,
  HAS_CLOSURE,
  HAS_INFER,
  HAS_OPAQUE,
  HAS_PARAM,
  INT_NAMES,
  typeKey,
  type Ty,
} from '../ty';
import { builtinRule } from './builtin';
import { impliedBounds } from './implied-bounds';
import { normalize, normalizeClause } from './project';
import type { Solver } from './solver';

/** Holds no variables, so that it can be cached. `index` is into the environment's clauses or the self type's own. */
export type Candidate =
  | { readonly kind: 'impl'; readonly impl: DefId }
  | { readonly kind: 'assumed' | 'implied'; readonly index: number }
  | { readonly kind: 'builtin' };

export type Choice = Candidate | 'maybe' | 'no';

const BUILTIN: Candidate = { kind: 'builtin' };
const NUMERIC_KEYS: Readonly<Record<string, readonly string[]>> = { int: INT_NAMES, float: ['f32', 'f64'] };

/** The clause must be resolved. Changes no variable. */
export function choose(solver: Solver, clause: Ty): Choice {
  if (isUnknown(clause.args[0])) return 'maybe';
  if (solver.mayHoldElsewhere?.(clause)) return 'maybe';
  const key = solver.inference.canonical(clause);
  const { choices } = solver.cacheFor(key);
  let choice = choices.get(key);
  if (choice) return choice;
  choice = chooseAfresh(solver, clause);
  const mayChange = choice === 'maybe' && key.flags & (HAS_CLOSURE | HAS_OPAQUE);
  const isLocal =
    typeof choice !== 'string' && choice.kind === 'assumed' && solver.cacheFor(key) !== solver.environment;
  if (solver.isSettled(key) && !mayChange && !isLocal) choices.set(key, choice);
  return choice;
}

function chooseAfresh(solver: Solver, clause: Ty): Choice {
  const { inference } = solver;
  const fits = (candidate: Candidate): boolean => inference.probe(() => confirm(solver, clause, candidate, []));
  const open = (clause.flags & HAS_INFER) !== 0;

  // A bound in scope wins over any impl, unless it says nothing about a parameter.
  const assumed: Candidate[] = [];
  let global: Candidate | undefined;
  solver.environment.about(clause.def).forEach((bound, index) => {
    if (!inference.canUnify(bound, clause)) return;
    if (bound.flags & HAS_PARAM) assumed.push({ kind: 'assumed', index });
    else global = { kind: 'assumed', index };
  });
  if (assumed.length > 0) return (assumed.length === 1 && !global) || !open ? assumed[0] : 'maybe';

  const implied: Candidate[] = [];
  impliedBounds(solver, clause.args[0]).forEach((bound, index) => {
    if (bound.kind !== 'implements' || bound.def !== clause.def) return;
    const candidate: Candidate = { kind: 'implied', index };
    if (fits(candidate)) implied.push(candidate);
  });
  // `dyn Any` is also `Any` by the blanket impl, but calls must go through its vtable.
  if (implied.length > 0) return implied.length === 1 || !open ? implied[0] : 'maybe';

  const builtin = inference.probe(() => builtinRule(solver, clause, []));
  if (builtin === 'yes') return BUILTIN;
  if (builtin) return builtin === 'no' && global ? global : builtin;

  let impls: Candidate[] = [];
  for (const impl of relevantImpls(solver, clause)) {
    const header = solver.cx.signatures.implHeader(impl);
    if (!header.trait || !couldMatch(header.trait, clause)) continue;
    const candidate: Candidate = { kind: 'impl', impl };
    if (!fits(candidate)) continue;
    if (header.negative) return 'no';
    impls.push(candidate);
    // An integer variable fits the impls of many integer types, and no bound of theirs will tell them apart.
    if (impls.length > 2 && clause.args[0].kind === 'infer' && clause.args.every(mayBeNumber)) return 'maybe';
  }
  if (impls.length > 1 || global) {
    const viable: Candidate[] = [];
    for (const candidate of impls) {
      if (mayApply(solver, clause, candidate)) viable.push(candidate);
      if (viable.length > 1) return open ? 'maybe' : viable[0];
    }
    impls = viable;
  }
  return impls[0] ?? global ?? 'no';
}

const mayBeNumber = (ty: Ty): boolean => isUnknown(ty) || isNumeric(ty);

function mayApply(solver: Solver, clause: Ty, candidate: Candidate): boolean {
  return solver.inference.probe(() => {
    const nested: Ty[] = [];
    return confirm(solver, clause, candidate, nested) && solver.solveAll(nested) !== 'no';
  });
}

function relevantImpls(solver: Solver, clause: Ty): readonly DefId[] {
  const { signatures } = solver.cx;
  const [self] = clause.args;
  // An impl for all function pointers is no blanket impl, and must not be blamed when another type lacks the trait.
  const isForPointers = (impl: DefId): boolean =>
    signatures.predicates(impl).some((bound) => bound.clause.def === solver.cx.known.fnPtr);
  const mayBePointer = self.kind === 'fnPtr' || solver.environment.about(solver.cx.known.fnPtr).length > 0;
  const blanket = signatures.traitImpls(clause.def, '').filter((impl) => mayBePointer || !isForPointers(impl));
  if (self.kind === 'infer')
    return [...blanket, ...NUMERIC_KEYS[self.name].flatMap((key) => signatures.traitImpls(clause.def, key))];
  const key = typeKey(self);
  if (key === '') return blanket;
  const specific = signatures.traitImpls(clause.def, key);
  return blanket.length === 0 ? specific : [...specific, ...blanket];
}

/** A quick test with no variables made: false only if the declared term cannot be instantiated to the resolved one. */
export function couldMatch(declared: Ty, actual: Ty): boolean {
  if (declared === actual) return true;
  switch (declared.kind) {
    case 'param':
    case 'projection':
    case 'unevaluated':
    case 'region':
    case 'error':
      return true;
    default:
  }
  if (actual.kind === 'infer') return actual.name === '' || actual.name === declared.kind;
  if (actual.kind === 'error' || actual.kind === 'opaque') return true;
  if (declared.kind !== actual.kind || declared.def !== actual.def || declared.name !== actual.name) return false;
  if (declared.mutable !== actual.mutable || declared.value !== actual.value) return false;
  if (declared.args.length !== actual.args.length) return false;
  for (let i = 0; i < declared.args.length; i++) if (!couldMatch(declared.args[i], actual.args[i])) return false;
  return true;
}

/** Unifies the impl's header with the clause, and gives the impl's arguments. */
export function matchImpl(solver: Solver, clause: Ty, impl: DefId, nested: Ty[]): Ty[] | undefined {
  const args = solver.freshArgs(impl, solver.span);
  const header = solver.types.instantiate(solver.cx.signatures.implHeader(impl).trait!, args);
  return solver.inference.unify(normalize(solver, header, nested), clause) ? args : undefined;
}

/** Adds what the item requires at these arguments; with `only`, just that kind of clause. */
export function addPredicates(solver: Solver, def: DefId, args: readonly Ty[], nested: Ty[], only?: 'equals'): void {
  for (const { clause } of solver.cx.signatures.predicates(def)) {
    if (only ? clause.kind !== only : clause.kind === 'outlives') continue;
    const instance = solver.types.instantiate(clause, args);
    nested.push(instance.flags & (HAS_ALIAS | HAS_OPAQUE) ? normalizeClause(solver, instance, nested) : instance);
  }
}

/** No impl vouches that the types which a `dyn` names meet the bounds that their trait declares. */
function addBindingBounds(solver: Solver, dyn: Ty, nested: Ty[]): void {
  const { types, cx } = solver;
  for (const { def, args } of dynBindings(dyn)) {
    if (cx.names.def(def).crate === LIBRARY_CRATE) continue;
    for (const { clause } of cx.signatures.itemBounds(def)) {
      const instance = types.instantiate(clause, [dyn, ...args.slice(1)]);
      if (clause.kind !== 'outlives' && args[0] !== dyn) nested.push(normalizeClause(solver, instance, nested));
    }
  }
}

/** Commits to the candidate, and adds what it needs. */
export function confirm(solver: Solver, clause: Ty, candidate: Candidate, nested: Ty[]): boolean {
  switch (candidate.kind) {
    case 'assumed':
      return solver.inference.unify(solver.environment.about(clause.def)[candidate.index], clause);
    case 'implied': {
      const bound = impliedBounds(solver, clause.args[0])[candidate.index];
      if (clause.args[0].kind === 'dyn') addBindingBounds(solver, clause.args[0], nested);
      return solver.inference.unify(normalize(solver, bound, nested), clause);
    }
    case 'builtin':
      return builtinRule(solver, clause, nested) === 'yes';
    case 'impl': {
      const args = matchImpl(solver, clause, candidate.impl, nested);
      if (args) addPredicates(solver, candidate.impl, args.map(solver.inference.resolve), nested);
      return args !== undefined;
    }
  }
}
