// Normalising with lifetimes: which borrow an associated type such as `Iter<'a, T>::Item` holds.
import { fnInputs, fnOutput, HAS_ALIAS, HAS_CLOSURE, HAS_REGION, type Ty } from '../../types/ty';
import { useAssumption } from './assumptions';
import { closureSignature, expectSignature } from './closures';
import type { BodyRegions } from './context';
import { matchImpl } from './impls';
import { requireOf } from './prove';
import { equate } from './relate';
import { openWithVariables, renumber } from './terms';

/** Type checking has finished with these goals, so only a cycle through ever new variables gets this deep. */
export const MAX_DEPTH = 48;

export function normalize(cx: BodyRegions, ty: Ty): Ty {
  if (!(ty.flags & HAS_ALIAS)) return ty;
  if (ty.kind === 'unevaluated') return cx.item.normalForm(ty);
  const term = cx.types.mapArgs(ty, (arg) => normalize(cx, arg));
  if (term.kind !== 'projection') return term;

  const erased = cx.item.normalForm(term);
  if (erased === cx.types.erase(term)) return term;
  if (!cx.facts.mentionsRegions(erased) || cx.depth > MAX_DEPTH) return erased;
  let value = cx.projections.get(term);
  if (value) return value;
  cx.depth++;
  const found = project(cx, term);
  value = found ? normalize(cx, found) : erased;
  cx.depth--;
  cx.projections.set(term, value);
  return value;
}

/** A declared type at these arguments. */
export const instantiate = (cx: BodyRegions, declared: Ty, args: readonly Ty[]): Ty =>
  normalize(cx, cx.types.substitute(declared, args));

function project(cx: BodyRegions, projection: Ty): Ty | undefined {
  const { names, signatures } = cx.program;
  const assumed = useAssumption(cx, projection);
  if (assumed) return assumed;
  const { parent: trait, name } = names.def(projection.def);
  const [self, inputs] = projection.args;
  if (self.kind === 'coroutine' && trait === cx.program.known.future) return fnOutput(closureSignature(cx, self));
  if (cx.facts.isCallTrait(trait) && isCallable(self)) return callWith(cx, self, inputs);

  const count = signatures.generics(trait).params.length;
  const found = matchImpl(cx, cx.types.implements(trait, projection.args.slice(0, count)));
  const member = found && names.member(found.impl, name, 'type');
  if (!found || member === undefined) return undefined;
  return cx.types.substitute(signatures.typeOf(member), [...found.args, ...projection.args.slice(count)]);
}

export const isCallable = (ty: Ty): boolean => ty.kind === 'closure' || ty.kind === 'fnDef' || ty.kind === 'fnPtr';

/** The signature of a closure, function item or pointer for one call of it. */
export function signatureForCall(cx: BodyRegions, callee: Ty): Ty {
  if (callee.kind !== 'fnDef')
    return openWithVariables(cx, callee.kind === 'fnPtr' ? callee : closureSignature(cx, callee));
  const args = callee.args.map((arg) => (arg.kind === 'region' ? renumber(cx, arg) : arg));
  const { inputs, output } = cx.program.signatures.fnSignature(callee.def);
  requireOf(cx, callee.def, args);
  return instantiate(cx, cx.types.fnPtr(inputs, output), args);
}

/** Gives the output of a call through one of the `Fn` traits with this tuple of inputs. */
export function callWith(cx: BodyRegions, callee: Ty, inputs: Ty): Ty {
  if (callee.kind === 'closure' && inputs.flags & (HAS_REGION | HAS_CLOSURE))
    expectSignature(cx, callee, cx.types.fnPtr(inputs.args, cx.types.error));
  const signature = signatureForCall(cx, callee);
  equate(cx, inputs, cx.types.tuple(fnInputs(signature)));
  return fnOutput(signature);
}
