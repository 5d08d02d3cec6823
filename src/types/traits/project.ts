// Normalising: replacing each associated type by the type it stands for, and each constant by its value.
import { isUnknown } from '../inference';
import { HAS_ALIAS, HAS_ERROR, HAS_INFER, HAS_OPAQUE, HAS_PARAM, fnOutput, type Ty } from '../ty';
import { signatureOf } from './builtin';
import { impliedBounds } from './implied-bounds';
import { revealOpaque } from './reveal';
import { addPredicates, choose, confirm, matchImpl } from './select';
import { RECURSION_LIMIT, type Solver } from './solver';

/** What cannot be settled yet becomes a variable, with an `equals` clause about it in `nested`. */
export function normalize(solver: Solver, ty: Ty, nested: Ty[]): Ty {
  const wanted = solver.environment.revealsOpaques ? HAS_ALIAS | HAS_OPAQUE : HAS_ALIAS;
  if (!(ty.flags & wanted)) return ty;
  const term = solver.types.mapArgs(ty, (child) => normalize(solver, child, nested));
  if (term.kind === 'opaque' && wanted & HAS_OPAQUE) {
    const hidden = revealOpaque(solver, term, nested);
    return hidden && hidden !== 'cycle' ? deeper(solver, term, () => normalize(solver, hidden, nested)) : term;
  }
  if (term.kind !== 'projection' && term.kind !== 'unevaluated') return term;
  const value = project(solver, term, nested);
  if (value !== 'maybe' && value !== 'no') return value;
  const variable = solver.inference.fresh(solver.span);
  nested.push(solver.types.equals(term, variable));
  return variable;
}

/** Leaves the projection that an `equals` clause is about. */
export function normalizeClause(solver: Solver, clause: Ty, nested: Ty[]): Ty {
  if (clause.kind !== 'equals') return normalize(solver, clause, nested);
  const projection = solver.types.mapArgs(clause.args[0], (child) => normalize(solver, child, nested));
  return solver.types.equals(projection, normalize(solver, clause.args[1], nested));
}

/** As far as it goes at once: what stays unknown stays a variable. */
export function normalizeNow(solver: Solver, ty: Ty): Ty {
  const nested: Ty[] = [];
  const normal = normalize(solver, ty, nested);
  solver.solveAll(nested);
  return solver.inference.resolve(normal);
}

export function traitOfProjection(solver: Solver, projection: Ty): Ty {
  const trait = solver.cx.names.def(projection.def).parent;
  const count = solver.cx.signatures.generics(trait).params.length;
  return solver.types.implements(
    trait,
    projection.args.length === count ? projection.args : projection.args.slice(0, count),
  );
}

function deeper<T>(solver: Solver, term: Ty, work: () => T): T {
  if (solver.projectionDepth > RECURSION_LIMIT) throw solver.overflow(term);
  solver.projectionDepth++;
  try {
    return work();
  } finally {
    solver.projectionDepth--;
  }
}

/** The normalised value of a projection or unevaluated constant: the term itself where only a bound vouches for it. */
export function project(solver: Solver, unresolved: Ty, nested: Ty[]): Ty | 'maybe' | 'no' {
  const { inference } = solver;
  const alias = inference.resolve(unresolved);
  if (alias.flags & HAS_ERROR) return solver.types.error;
  if (alias.kind === 'unevaluated') return evaluateConstant(solver, alias);
  if (isUnknown(alias.args[0])) return 'maybe';
  if (alias.flags & HAS_INFER) return deeper(solver, alias, () => projectAfresh(solver, alias, nested));

  const { projections } = solver.cacheFor(alias);
  const known = projections.get(alias);
  if (known) return known;
  const needs: Ty[] = [];
  const value = deeper(solver, alias, () => {
    const found = projectAfresh(solver, alias, needs);
    if (typeof found !== 'string' && solver.solveAll(needs) === 'yes') needs.length = 0;
    return found;
  });
  if (typeof value === 'string') return value;
  const resolved = inference.resolve(value);
  if (needs.length === 0 && !(resolved.flags & HAS_INFER) && solver.isSettled(alias)) projections.set(alias, resolved);
  nested.push(...needs);
  return resolved;
}

function evaluateConstant(solver: Solver, constant: Ty): Ty | 'maybe' {
  const { cx, types } = solver;
  let { args } = constant;
  if (constant.flags & (HAS_INFER | HAS_PARAM)) {
    // An anonymous constant inherits its item's generics, but most use none of them.
    if (cx.names.def(constant.def).kind === 'anonConst' && !cx.usesGenerics(constant.def))
      args = args.map((arg) => (arg.kind === 'region' ? arg : types.unit));
    else return constant.flags & HAS_INFER ? 'maybe' : constant;
  }
  const value = cx.constants.evaluate(constant.def, args);
  return value?.kind === 'integer' ? types.constant(value.value) : types.error;
}

function projectAfresh(solver: Solver, projection: Ty, nested: Ty[]): Ty | 'maybe' | 'no' {
  const { inference, types, cx } = solver;
  const open = projection.flags & HAS_INFER;

  const assumed = solver.environment
    .about(projection.def)
    .filter(({ args }) => inference.canUnify(args[0], projection));
  if (assumed.length > 1 && open && assumed.some(({ args }) => args[0] !== assumed[0].args[0])) return 'maybe';
  if (assumed.length > 0) {
    const [stated, value] = assumed[0].args;
    inference.unify(stated, projection);
    return value === stated ? value : normalize(solver, value, nested);
  }

  const meets = (bound: Ty, needs: Ty[]): boolean =>
    inference.unify(
      types.mapArgs(bound.args[0], (child) => normalize(solver, child, needs)),
      projection,
    );
  const implied = impliedBounds(solver, projection.args[0]).filter(
    (bound) =>
      bound.kind === 'equals' && bound.args[0].def === projection.def && inference.probe(() => meets(bound, [])),
  );
  if (implied.length > 1 && open && implied.some(({ args }) => args[0] !== implied[0].args[0])) return 'maybe';
  if (implied.length > 0) {
    // A bound in scope on the same trait has the first say in what the trait's arguments are.
    const rivals = open ? solver.environment.about(cx.names.def(projection.def).parent) : [];
    if (rivals.some((bound) => inference.canUnify(bound, traitOfProjection(solver, projection)))) return 'maybe';
    meets(implied[0], nested);
    return normalize(solver, implied[0].args[1], nested);
  }

  const clause = traitOfProjection(solver, projection);
  const choice = choose(solver, clause);
  if (choice === 'maybe' || choice === 'no') return choice;
  if (choice.kind !== 'impl') {
    const needs: Ty[] = [];
    if (!confirm(solver, clause, choice, needs)) return 'no';
    nested.push(...needs.filter(({ kind }) => kind === 'equals'));
    const signature = choice.kind === 'builtin' ? signatureOf(solver, clause.args[0]) : undefined;
    return signature ? normalize(solver, fnOutput(signature), nested) : inference.resolve(projection);
  }
  const firstFresh = inference.variables.length;
  const args = matchImpl(solver, clause, choice.impl, nested)?.map(inference.resolve);
  if (!args) return 'no';
  const member = cx.names.member(choice.impl, cx.names.def(projection.def).name, 'type');
  if (member === undefined) return types.error;
  const value = types.instantiate(cx.signatures.typeOf(member), [
    ...args,
    ...projection.args.slice(clause.args.length),
  ]);
  // Only these can settle parameters that the header leaves open. Whoever needs the trait itself proves the rest.
  if (args.some((arg) => inference.unboundIn(arg).some(({ index }) => index >= firstFresh)))
    addPredicates(solver, choice.impl, args, nested, 'equals');
  return normalize(solver, value, nested);
}
