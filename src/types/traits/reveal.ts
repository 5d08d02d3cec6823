// Looking behind `impl Trait`, and from a trait's member to the impl's.
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../context';
import type { Ty } from '../ty';
import { normalize } from './project';
import { addPredicates, choose, matchImpl } from './select';
import type { Solver } from './solver';

export function functionOfOpaque({ names }: TypeContext, opaque: DefId): DefId {
  let owner = names.def(opaque).parent;
  while (names.def(owner).kind === 'opaque') owner = names.def(owner).parent;
  return owner;
}

/** The arguments of an impl's member: the impl's, then the trait member's own. Their lifetimes need not agree. */
export function implMemberArgs(cx: TypeContext, member: DefId, implArgs: readonly Ty[], ownArgs: readonly Ty[]): Ty[] {
  const given = ownArgs.filter((arg) => arg.kind !== 'region');
  const own = cx.signatures.generics(member).params.slice(implArgs.length);
  return [
    ...implArgs,
    ...own.map(({ kind }) => (kind === 'lifetime' ? cx.types.erasedRegion : (given.shift() ?? cx.types.error))),
  ];
}

/** The hidden type, not normalised; undefined if it depends on an impl that is not known here. */
export function revealOpaque(solver: Solver, opaque: Ty, nested: Ty[]): Ty | 'cycle' | undefined {
  const { cx, types } = solver;
  const owner = cx.names.def(functionOfOpaque(cx, opaque.def));
  if (cx.names.def(owner.parent).kind === 'trait') {
    const { parentCount } = cx.signatures.generics(owner.id);
    const clause = solver.inference.resolve(types.implements(owner.parent, opaque.args.slice(0, parentCount)));
    const choice = choose(solver, clause);
    if (typeof choice === 'string' || choice.kind !== 'impl') return undefined;
    const method = cx.names.member(choice.impl, owner.name, 'value');
    if (method !== undefined) {
      const implArgs = matchImpl(solver, clause, choice.impl, nested)!;
      addPredicates(solver, choice.impl, implArgs, nested, 'equals');
      const args = implMemberArgs(cx, method, implArgs, opaque.args.slice(parentCount));
      const promised = types.instantiate(cx.signatures.fnSignature(owner.id).output, opaque.args);
      const actual = types.instantiate(cx.signatures.fnSignature(method).output, args);
      return counterpart(solver, opaque.def, promised, actual, nested);
    }
  }
  if (cx.isChecking(owner.id) && !cx.hiddenTypes.get(opaque.def)) return 'cycle';
  return types.instantiate(cx.hiddenType(opaque.def), opaque.args);
}

/** What the impl's return type has where the trait's has the opaque type. */
function counterpart(solver: Solver, opaque: DefId, promised: Ty, actual: Ty, nested: Ty[]): Ty | undefined {
  const { cx, types } = solver;
  if (promised.kind === 'opaque') {
    if (promised.def === opaque) return actual;
    // As in `impl Iterator<Item = impl Debug>`, or an `async fn` that returns `impl Trait`.
    for (const { clause } of cx.signatures.itemBounds(promised.def)) {
      if (clause.kind !== 'equals') continue;
      const [projection, value] = types.instantiate(clause, promised.args).args;
      const onActual = types.withArgs(projection, [actual, ...projection.args.slice(1)]);
      const found = counterpart(solver, opaque, value, onActual, nested);
      if (found) return found;
    }
    return undefined;
  }
  const normal = actual.kind === 'projection' ? solver.inference.resolve(normalize(solver, actual, nested)) : actual;
  if (normal.kind !== promised.kind) return undefined;
  for (let i = 0; i < promised.args.length && i < normal.args.length; i++) {
    const found = counterpart(solver, opaque, promised.args[i], normal.args[i], nested);
    if (found) return found;
  }
  return undefined;
}
