// While its function is being checked, a closure's type also carries its signature and kind as two more
// arguments, so that unification and the solver's caches see what is still unknown about it.
import type { ClosureKind } from '../hir/hir';
import type { DefId } from '../resolve/defs';
import type { Ty, Types } from './ty';

/** From the most to the least demanding of the closure; a kind term is an index into this. */
export const CLOSURE_KINDS: readonly ClosureKind[] = ['Fn', 'FnMut', 'FnOnce'];

export function openClosure(
  types: Types,
  kind: 'closure' | 'coroutine',
  def: DefId,
  parentArgs: readonly Ty[],
  signature: Ty,
  kindTerm: Ty,
): Ty {
  return types.make(kind, def, [...parentArgs, signature, kindTerm], 'open');
}

export const isOpenClosure = (ty: Ty): boolean =>
  ty.name === 'open' && (ty.kind === 'closure' || ty.kind === 'coroutine');
export const openSignature = (closure: Ty): Ty => closure.args[closure.args.length - 2];
export const openKind = (closure: Ty): Ty => closure.args[closure.args.length - 1];
export const closeClosure = (types: Types, closure: Ty): Ty =>
  types.make(closure.kind, closure.def, closure.args.slice(0, -2));
export const kindTerm = (types: Types, kind: ClosureKind): Ty => types.constant(BigInt(CLOSURE_KINDS.indexOf(kind)));
