// Tuples, arrays, ranges and boxes.
import type { Expr, ExprOf } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import type { Ty } from '../ty';
import { isBox } from './autoderef';
import { Branches } from './branches';
import { libraryCall } from './build';
import { coerce, isValueType, tryCoerce } from './coerce';
import type { BodyContext } from './context';
import { checkCoerced, checkExpr } from './expressions';
import { checkType } from './written-types';

/** Checks a part of a larger value against a type that may be only a hint. */
function checkPart(fx: BodyContext, part: ast.Expr, hint: Ty | undefined): Expr {
  const value = checkExpr(fx, part, hint);
  const converted = hint && isValueType(fx, hint) ? tryCoerce(fx, value, hint) : undefined;
  return converted ?? (value.ty.kind === 'never' ? coerce(fx, value, fx.infer(part.span)) : value);
}

export function checkTuple(fx: BodyContext, expr: ast.ExprOf<'tuple'>, expected?: Ty): Expr {
  const hint = expected && fx.known(expected);
  const hints = hint?.kind === 'tuple' ? hint.args : [];
  const fields = expr.elements.map((element, index) => checkPart(fx, element, hints[index]));
  return { kind: 'tuple', fields, ty: fx.types.tuple(fields.map(({ ty }) => ty)), span: expr.span };
}

function elementHint(fx: BodyContext, expected: Ty | undefined): Ty | undefined {
  const hint = expected && fx.known(expected);
  return hint?.kind === 'array' || hint?.kind === 'slice' ? hint.args[0] : undefined;
}

export function checkArray(fx: BodyContext, expr: ast.ExprOf<'array'>, expected?: Ty): Expr {
  const hint = elementHint(fx, expected);
  const common = Branches.expecting(fx, hint, expr.span);
  const elements: Expr[] = [];
  expr.elements.forEach((element, index) =>
    common.add(checkExpr(fx, element, hint ?? common.ty), (value) => (elements[index] = value)),
  );
  const length = fx.types.constant(BigInt(elements.length));
  const ty = fx.types.array(elements.length > 0 ? common.result : common.ty, length);
  return { kind: 'array', elements, ty, span: expr.span };
}

export function checkRepeat(fx: BodyContext, expr: ast.ExprOf<'repeat'>, expected?: Ty): Expr {
  const { span } = expr;
  const { ty } = checkType(fx, { kind: 'array', element: { kind: 'infer', span }, length: expr.length, span });
  const hint = elementHint(fx, expected);
  if (hint) fx.inference.unify(ty.args[0], hint);
  const element = checkCoerced(fx, expr.element, ty.args[0]);
  fx.deferred.push(() => {
    const count = fx.known(ty.args[1]).value;
    if (element.kind === 'constant' || count === 0n || count === 1n) return;
    fx.requireTrait(element.ty, fx.cx.known.copy, { span: element.span, purpose: 'repeat' });
  });
  return { kind: 'repeat', element, ty, span };
}

function rangeName({ start, end, inclusive }: ast.ExprOf<'range'>): string {
  if (!end) return start ? 'RangeFrom' : 'RangeFull';
  return `${start ? 'Range' : 'RangeTo'}${inclusive ? 'Inclusive' : ''}`;
}

export function checkRange(fx: BodyContext, expr: ast.ExprOf<'range'>, expected?: Ty): Expr {
  const { span } = expr;
  const def = fx.names.libraryItem(`ops::${rangeName(expr)}`);
  const args = fx.solver.freshArgs(def, span);
  const hint = expected && fx.inference.shallow(expected);
  const ends = [expr.start, expr.end]
    .filter((end) => end !== undefined)
    .map((end) => coerce(fx, checkExpr(fx, end, hint?.def === def ? hint.args[0] : args[0]), args[0]));
  if (expr.inclusive && expr.start)
    return libraryCall(fx, fx.signatures.inherentMembers(`#${def}`, 'new')[0], args, ends, { span });
  const fields: ExprOf<'adt'>['fields'] = ends.map((value, index) => ({ index, value }));
  return { kind: 'adt', variant: 0, fields, ty: fx.types.adt(def, args), span };
}

export function checkBox(fx: BodyContext, expr: ast.ExprOf<'box'>, expected?: Ty): Expr {
  const hint = expected && fx.known(expected);
  const value = checkPart(fx, expr.expr, hint && isBox(fx, hint) ? hint.args[0] : undefined);
  const [create] = fx.signatures.inherentMembers(`#${fx.cx.known.box}`, 'new');
  return libraryCall(fx, create, [value.ty], [value], { span: expr.span });
}
