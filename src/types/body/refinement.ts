// An impl's method may promise more than the `impl Trait` that its trait declares. A caller that knows the impl may
// rely on that, so it calls the impl's method itself.
import { LIBRARY_CRATE, type DefId } from '../../resolve/defs';
import type { Cause } from '../traits/obligations';
import { implMemberArgs } from '../traits/reveal';
import { addPredicates, choose, matchImpl } from '../traits/select';
import { HAS_OPAQUE, type Ty } from '../ty';
import type { BodyContext } from './context';

/** By trait or associated type, with the value of each binding. */
function promises(fx: BodyContext, opaque: Ty): Map<DefId, Ty | undefined> {
  const clauses = fx.signatures.itemBounds(opaque.def).map(({ clause }) => clause);
  return new Map(
    clauses.flatMap(({ kind, def, args }): [DefId, Ty | undefined][] =>
      kind === 'equals' ? [[args[0].def, args[1]]] : kind === 'implements' ? [[def, undefined]] : [],
    ),
  );
}

function refines(fx: BodyContext, own: Ty, declared: Ty): boolean {
  if (!(declared.flags & HAS_OPAQUE)) return false;
  if (declared.kind !== 'opaque') return declared.args.some((arg, i) => refines(fx, own.args[i] ?? arg, arg));
  if (own.kind !== 'opaque') return true;
  const known = promises(fx, declared);
  return [...promises(fx, own)].some(([def, value]) => {
    const counterpart = known.get(def);
    return !known.has(def) || (value !== undefined && counterpart !== undefined && refines(fx, value, counterpart));
  });
}

export function refiningMethod(
  fx: BodyContext,
  method: DefId,
  args: readonly Ty[],
  cause: Cause,
): { def: DefId; args: Ty[] } | undefined {
  const { names, signatures, solver, inference } = fx;
  const { parent: trait, name, crate } = names.def(method);
  if (crate === LIBRARY_CRATE || names.def(trait).kind !== 'trait') return undefined;
  const declared = signatures.fnSignature(method).output;
  if (!(declared.flags & HAS_OPAQUE)) return undefined;
  const { parentCount } = signatures.generics(method);
  const clause = inference.resolve(fx.types.implements(trait, args.slice(0, parentCount)));
  const choice = choose(solver, clause);
  if (typeof choice === 'string' || choice.kind !== 'impl') return undefined;
  const def = names.member(choice.impl, name, 'value');
  if (def === undefined || names.def(def).kind !== 'fn') return undefined;
  const own = signatures.fnSignature(def);
  if (own.inputs.length !== signatures.fnSignature(method).inputs.length || !refines(fx, own.output, declared))
    return undefined;
  const needs: Ty[] = [];
  const implArgs = matchImpl(solver, clause, choice.impl, needs)!;
  addPredicates(solver, choice.impl, implArgs, needs, 'equals');
  fx.requireAll(needs, cause);
  return { def, args: implMemberArgs(fx.cx, def, implArgs, args.slice(parentCount)) };
}
