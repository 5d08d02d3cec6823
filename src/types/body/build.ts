// Makes the HIR nodes that the source leaves implicit.
import type { Span } from '../../diagnostics/span';
import { isPlace, type BorrowKind, type Coercion, type Expr, type ExprOf, type Origin } from '../../hir/hir';
import type { Pattern, PatternOf, Place } from '../../hir/hir';
import type { DefId } from '../../resolve/defs';
import type { Cause } from '../traits/obligations';
import type { Ty } from '../ty';
import type { BodyContext } from './context';

export const asPlace = (expr: Expr): Place =>
  isPlace(expr) ? expr : { kind: 'temporary', value: expr, ty: expr.ty, span: expr.span };

export const derefOf = (pointer: Expr, ty: Ty, span = pointer.span): Place => ({
  kind: 'deref',
  base: asPlace(pointer),
  ty,
  span,
});

export const coerced = (coercion: Coercion, operand: Expr, ty: Ty): Expr => ({
  kind: 'coerce',
  coercion,
  operand,
  ty,
  span: operand.span,
});

export const unitValue = (fx: BodyContext, span: Span): Expr => ({
  kind: 'tuple',
  fields: [],
  ty: fx.types.unit,
  span,
});

export function borrowOf(fx: BodyContext, operand: Expr, borrow: BorrowKind, span = operand.span): Expr {
  const place = asPlace(operand);
  if (borrow !== 'shared') requireMutable(fx, place);
  return { kind: 'borrow', borrow, place, ty: fx.types.ref(place.ty, borrow !== 'shared'), span };
}

export const functionItem = (fx: BodyContext, def: DefId, args: readonly Ty[], span: Span): ExprOf<'function'> => ({
  kind: 'function',
  ty: fx.types.make('fnDef', def, args),
  span,
});

export const traitMethod = (fx: BodyContext, trait: string, name: string): DefId =>
  fx.names.member(fx.names.libraryItem(trait), name, 'value')!;

/** A call whose arguments already have the right types. The function's bounds become obligations. */
export function libraryCall(
  fx: BodyContext,
  def: DefId,
  given: readonly Ty[],
  args: Expr[],
  cause: Cause,
  origin?: Origin,
): ExprOf<'call'> {
  const { span } = cause;
  const generics = fx.solver.freshArgs(def, span, given);
  fx.requirePredicates(def, generics, cause);
  const ty = fx.normalize(fx.types.instantiate(fx.signatures.fnSignature(def).output, generics), cause);
  return { kind: 'call', callee: functionItem(fx, def, generics, span), args, origin, ty, span };
}

/** A variable of the compiler's own. */
export function hiddenVariable(fx: BodyContext, ty: Ty, span: Span, mutable = false): PatternOf<'binding'> {
  const local = fx.freshId();
  fx.locals.set(local, { name: '', ty, mutable, span, depth: fx.frame.depth });
  return { kind: 'binding', local, name: '', mode: 'value', mutable, variableType: ty, ty, span };
}

export const useOf = ({ local, variableType, span }: PatternOf<'binding'>): Place => ({
  kind: 'local',
  local,
  ty: variableType,
  span,
});

export function variantPattern(fx: BodyContext, ty: Ty, name: string, span: Span, field?: Pattern): Pattern {
  const variant = fx.signatures.adt(ty.def).variants.findIndex((candidate) => candidate.name === name);
  return { kind: 'fields', variant, fields: field ? [{ index: 0, pattern: field }] : [], ty, span };
}

/** The call behind an overloaded `*x` or `x[i]`, if this temporary holds its result. */
export function overloadedAccess(place: Place): ExprOf<'call'> | undefined {
  const call = place.kind === 'temporary' && place.value.kind === 'call' ? place.value : undefined;
  return call?.origin === 'deref' || call?.origin === 'index' ? call : undefined;
}

/** Turns each `Deref` and `Index` on the way to the place into its mutable twin, where there is one. */
export function requireMutable(fx: BodyContext, place: Place): void {
  for (;;) {
    if (place.kind === 'deref' && fx.inference.shallow(place.base.ty).kind === 'ptr') return;
    if (place.kind !== 'deref' && place.kind !== 'field' && place.kind !== 'index') break;
    place = place.base;
  }
  const call = overloadedAccess(place);
  if (!call || fx.inference.shallow(call.ty).mutable) return;
  const method =
    call.origin === 'deref'
      ? traitMethod(fx, 'ops::DerefMut', 'deref_mut')
      : traitMethod(fx, fx.dialect.alphaLibrary ? 'alpha::ops::IndexMut' : 'ops::IndexMut', 'index_mut');
  const trait = fx.names.def(method).parent;
  const given = call.callee.ty.args.slice(0, call.args.length);
  const clause = fx.types.implements(trait, given);
  // Without the twin, the borrow checker explains why the place cannot be changed.
  if (!fx.solver.mayHold(clause)) return;
  fx.obligations.add(clause, { span: call.span });
  call.callee = functionItem(fx, method, fx.solver.freshArgs(method, call.span, given), call.callee.span);
  place.ty = call.ty = fx.types.ref(fx.inference.shallow(call.ty).args[0], true);
  const [receiver] = call.args;
  const reference = receiver.kind === 'coerce' ? receiver.operand : receiver;
  if (reference.kind !== 'borrow') return;
  const mutable = borrowOf(fx, reference.place, 'mutable', reference.span);
  call.args[0] = receiver === reference ? mutable : coerced('unsize', mutable, fx.types.ref(given[0], true));
}
