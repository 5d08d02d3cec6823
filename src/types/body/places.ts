// Expressions that name memory, and borrows of it.
import type { Span } from '../../diagnostics/span';
import { isPlace, type Expr } from '../../hir/hir';
import { LIBRARY_CRATE } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { isUnknown } from '../inference';
import type { Ty } from '../ty';
import { Autoderef } from './autoderef';
import { asPlace, borrowOf, coerced, derefOf, libraryCall, requireMutable, traitMethod } from './build';
import { coerce } from './coerce';
import type { BodyContext } from './context';
import { reportMissingField, reportPrivateField } from './errors/members';
import { checkExpr } from './expressions';
import { extendPlace } from './extension';
import { checkType } from './written-types';

export function markChanged(fx: BodyContext, place: ast.Expr): void {
  if (!fx.dialect.alphaLibrary) return;
  fx.changedPlaces.add(place);
  if (place.kind === 'field' || place.kind === 'index') markChanged(fx, place.base);
}

export function checkBorrow(fx: BodyContext, expr: ast.ExprOf<'borrow'>, expected?: Ty): Expr {
  const { span, mutable } = expr;
  const hint = expected && fx.known(expected);
  const isPointer = hint?.kind === 'ref' || hint?.kind === 'ptr';
  if (mutable) markChanged(fx, expr.operand);
  const operand = checkExpr(fx, expr.operand, isPointer ? hint.args[0] : undefined);
  const place = asPlace(operand);
  const extendedBy = fx.extending.get(expr);
  if (extendedBy !== undefined) extendPlace(place, extendedBy);
  if (!expr.raw) return borrowOf(fx, place, mutable ? 'mutable' : 'shared', span);
  let root = place;
  while (root.kind === 'field' || root.kind === 'index') root = root.base;
  if (root.kind === 'temporary') fx.errorAbout(root.ty, 'E0745', operand.span, 'a temporary has no raw address');
  if (mutable) requireMutable(fx, place);
  return { kind: 'rawBorrow', place, ty: fx.types.ptr(place.ty, mutable), span };
}

export function checkDeref(fx: BodyContext, expr: ast.ExprOf<'unary'>): Expr {
  const { span } = expr;
  const pointer = checkExpr(fx, expr.operand);
  const ty = fx.mustKnow(pointer.ty, pointer.span);
  if (ty.kind === 'ptr' || ty.kind === 'ref') return derefOf(pointer, ty.args[0], span);
  const chain = new Autoderef(fx, ty, span);
  if (!chain.at(1))
    return fx.errorAbout(ty, 'E0614', span, `a value of type \`${fx.show(ty)}\` cannot be dereferenced`);
  const place = chain.apply(pointer, 1);
  place.span = span;
  return place;
}

/** The position and type of a field of a struct, union or tuple. */
function findField(
  fx: BodyContext,
  ty: Ty,
  name: string,
  span: Span,
): { index: number; ty: Ty } | 'private' | undefined {
  if (ty.kind === 'tuple') {
    const index = Number(name);
    return String(index) === name && index < ty.args.length ? { index, ty: ty.args[index] } : undefined;
  }
  const adt = ty.kind === 'adt' ? fx.signatures.adt(ty.def) : undefined;
  if (!adt || adt.kind === 'enum') return undefined;
  const { fields } = adt.variants[0];
  const index = fields.findIndex((field) => field.name === name);
  if (index < 0) return undefined;
  return fx.canSee(fields[index].visibility)
    ? { index, ty: fx.instantiate(fields[index].ty, ty.args, span) }
    : 'private';
}

export function checkField(fx: BodyContext, expr: ast.ExprOf<'field'>): Expr {
  const { span, field } = expr;
  const base = checkExpr(fx, expr.base);
  const chain = new Autoderef(fx, base.ty, span);
  let hiding: Ty | undefined;
  for (let count = 0, step; (step = chain.at(count)); count++) {
    const ty = fx.mustKnow(step, base.span);
    if (ty.kind === 'error') return fx.failed(span);
    const found = findField(fx, ty, field.name, span);
    if (found === 'private') hiding ??= ty;
    else if (found)
      return { kind: 'field', base: asPlace(chain.apply(base, count)), index: found.index, ty: found.ty, span };
  }
  return hiding ? reportPrivateField(fx, hiding, field) : reportMissingField(fx, chain.all(), field);
}

export function checkOffsetOf(fx: BodyContext, expr: ast.ExprOf<'offsetOf'>): Expr {
  const container = checkType(fx, expr.type).ty;
  const fields: number[] = [];
  let ty = container;
  for (const field of expr.fields) {
    ty = fx.mustKnow(ty, field.span);
    const found = findField(fx, ty, field.name, field.span);
    if (found === 'private') return reportPrivateField(fx, ty, field);
    if (!found) return reportMissingField(fx, [ty], field);
    fields.push(found.index);
    ty = found.ty;
  }
  fx.requireTrait(ty, fx.cx.known.sized, { span: expr.span });
  return { kind: 'offsetOf', container, fields, ty: fx.types.int.usize, span: expr.span };
}

/** Alpha's `IndexMut` has an `Output` of its own and needs no `Index`, so it cannot wait for `requireMutable`. */
function ownIndexMut(fx: BodyContext, ty: Ty, input: Ty): number | undefined {
  const method = traitMethod(fx, 'alpha::ops::IndexMut', 'index_mut');
  const isLibraryType =
    ty.kind === 'array' || ty.kind === 'slice' || (ty.kind === 'adt' && fx.names.def(ty.def).crate === LIBRARY_CRATE);
  return !isLibraryType && fx.solver.mayHold(fx.types.implements(fx.names.def(method).parent, [ty, input]))
    ? method
    : undefined;
}

export function checkIndex(fx: BodyContext, expr: ast.ExprOf<'index'>): Expr {
  const { span } = expr;
  const { types } = fx;
  const base = checkExpr(fx, expr.base);
  const index = checkExpr(fx, expr.index);
  const chain = new Autoderef(fx, base.ty, span);
  for (let count = 0, step; (step = chain.at(count)); count++) {
    const ty = fx.mustKnow(step, base.span);
    const indexType = fx.known(index.ty);
    if (ty.kind === 'error' || indexType.kind === 'error') return fx.failed(span);
    if (ty.kind === 'ref') continue;
    const isSequence = ty.kind === 'array' || ty.kind === 'slice';
    if (isSequence && !isUnknown(indexType) && fx.inference.unify(indexType, types.int.usize))
      return { kind: 'index', base: asPlace(chain.apply(base, count)), index, ty: ty.args[0], span };

    const input = fx.infer(index.span);
    const mutable = fx.changedPlaces.has(expr) ? ownIndexMut(fx, ty, input) : undefined;
    const method = mutable ?? traitMethod(fx, fx.dialect.alphaLibrary ? 'alpha::ops::Index' : 'ops::Index', 'index');
    const trait = fx.names.def(method).parent;
    const indexable = (ty.kind === 'array' ? [ty, types.slice(ty.args[0])] : [ty]).find((candidate) =>
      fx.solver.mayHold(types.implements(trait, [candidate, input])),
    );
    if (!indexable) continue;
    const reference = borrowOf(fx, chain.apply(base, count), mutable ? 'mutable' : 'shared');
    const receiver = indexable === ty ? reference : coerced('unsize', reference, types.ref(indexable));
    const call = libraryCall(
      fx,
      method,
      [indexable, input],
      [receiver],
      { span: index.span, purpose: 'index' },
      'index',
    );
    call.span = span;
    if (expr.expandedAt) call.expandedAt = expr.expandedAt;
    // A panic inside `index` is located at the brackets.
    call.callee.span = expr.bracketsSpan;
    const takesReference = fx.signatures.fnSignature(method).inputs[1].kind === 'ref';
    const argument = coerce(fx, index, input);
    call.args.push(takesReference ? borrowOf(fx, argument, 'shared') : argument);
    return derefOf(call, call.ty.args[0], span);
  }
  const isTuple = chain.all().some(({ kind }) => kind === 'tuple');
  const help = isTuple ? [{ text: 'the parts of a tuple are fields: write `.0`, `.1` and so on' }] : undefined;
  return fx.errorAbout(base.ty, 'E0608', span, `a value of type \`${fx.show(base.ty)}\` cannot be indexed`, { help });
}

/** Whether the expression may stand on the left of `=`. */
export const isAssignable = (expr: Expr): boolean => isPlace(expr) || expr.kind === 'error';
