// Unary, binary and compound operators: built in on primitives, and calls of their traits on all else.
import type { BinaryOp, Expr, ExprOf } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import { isFloating, isIntegral, isNumeric } from '../inference';
import type { Cause } from '../traits/obligations';
import { isSigned, type Ty } from '../ty';
import { asPlace, borrowOf, libraryCall, requireMutable, traitMethod } from './build';
import { coerce } from './coerce';
import type { BodyContext } from './context';
import { reportMismatch } from './errors/mismatch';
import { reportMissingOperator } from './errors/unmet';
import { checkCoerced, checkExpr } from './expressions';
import { isAssignable, markChanged } from './places';

const ARITHMETIC: Readonly<Record<ast.ArithmeticOperator, string>> = {
  '+': 'Add',
  '-': 'Sub',
  '*': 'Mul',
  '/': 'Div',
  '%': 'Rem',
  '&': 'BitAnd',
  '|': 'BitOr',
  '^': 'BitXor',
  '<<': 'Shl',
  '>>': 'Shr',
};
const COMPARISONS: Readonly<Record<ast.ComparisonOperator, string>> = {
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
};

const isComparison = (op: BinaryOp): op is ast.ComparisonOperator => op in COMPARISONS;
const isShift = (op: BinaryOp): boolean => op === '<<' || op === '>>';
const isScalar = (ty: Ty): boolean => isNumeric(ty) || ty.kind === 'bool' || ty.kind === 'char';

function operatorMethod(fx: BodyContext, op: BinaryOp, assigns: boolean): number {
  if (isComparison(op))
    return traitMethod(fx, op === '==' || op === '!=' ? 'cmp::PartialEq' : 'cmp::PartialOrd', COMPARISONS[op]);
  const name = ARITHMETIC[op];
  return traitMethod(fx, `ops::${name}${assigns ? 'Assign' : ''}`, `${name.toLowerCase()}${assigns ? '_assign' : ''}`);
}

/** Whether the operator is the machine's own for operands of these kinds. */
function isBuiltIn(op: BinaryOp, left: Ty, right: Ty): boolean {
  if (isIntegral(left) && isIntegral(right)) return true;
  if (isShift(op)) return false;
  const bothAre = (kind: Ty['kind']): boolean => left.kind === kind && right.kind === kind;
  if (op === '&' || op === '|' || op === '^') return bothAre('bool');
  if (isFloating(left) && isFloating(right)) return true;
  return isComparison(op) && (bothAre('bool') || bothAre('char'));
}

export function checkUnary(fx: BodyContext, expr: ast.ExprOf<'unary'>, op: '-' | '!', expected?: Ty): Expr {
  const { span } = expr;
  let operand = checkExpr(fx, expr.operand, expected);
  if (operand.ty.kind === 'never' && op === '!') operand = coerce(fx, operand, fx.types.bool);
  const ty = fx.mustKnow(operand.ty, span);
  const mayNegate = ty.kind !== 'int' || isSigned(ty) || fx.dialect.wrappingArithmetic;
  const method = op === '-' ? traitMethod(fx, 'ops::Neg', 'neg') : traitMethod(fx, 'ops::Not', 'not');
  const trait = fx.names.def(method).parent;
  if (op === '-' ? isNumeric(ty) && mayNegate : isIntegral(ty) || ty.kind === 'bool') {
    if (op === '-' && ty.name === 'int' && !fx.dialect.wrappingArithmetic) fx.requireTrait(ty, trait, { span });
    if (op === '-' && operand.kind === 'integer' && operand.value >= 0n)
      return { kind: 'integer', value: -operand.value, ty, span };
    if (operand.kind === 'float' && !operand.text.startsWith('-'))
      return { kind: 'float', text: `-${operand.text}`, ty, span };
    return { kind: 'unary', op, operand, ty, span };
  }
  if (fx.solver.implementsTrait(ty, trait) !== 'no')
    return libraryCall(fx, method, [ty], [operand], { span }, 'operator');
  return fx.error('E0600', span, `the operator \`${op}\` cannot be applied to a value of type \`${fx.show(ty)}\``);
}

function checkLogical(fx: BodyContext, expr: ast.ExprOf<'binary'>, op: '&&' | '||'): Expr {
  const { bool } = fx.types;
  const left = checkCoerced(fx, expr.left, bool);
  const { diverges } = fx;
  const right = checkCoerced(fx, expr.right, bool);
  fx.diverges = diverges;
  return { kind: 'logical', op, left, right, ty: bool, span: expr.span };
}

export function checkBinary(fx: BodyContext, expr: ast.ExprOf<'binary'>): Expr {
  const { operator: op, span } = expr;
  if (op === '&&' || op === '||') return checkLogical(fx, expr, op);
  let left = checkExpr(fx, expr.left);
  if (left.ty.kind === 'never') left = coerce(fx, left, fx.infer(span));
  return checkOperands(fx, expr, op, left);
}

export function checkCompoundAssign(fx: BodyContext, expr: ast.ExprOf<'compoundAssign'>): Expr {
  const op = expr.operator;
  markChanged(fx, expr.left);
  const left = checkExpr(fx, expr.left);
  const place = asPlace(left);
  requireMutable(fx, place);
  const checked = checkOperands(fx, expr, op, place);
  if (checked.kind === 'error' || isAssignable(left)) return checked;
  return fx.error('E0067', expr.operatorSpan, `the left side of \`${op}=\` is not something that can be assigned to`);
}

/** Whether only a trait could give an operator on this operand its meaning. */
function isOverloaded(fx: BodyContext, operand: Expr): boolean {
  const ty = fx.known(operand.ty);
  return ty.kind === 'ref' || (ty.kind === 'adt' && !fx.signatures.adt(ty.def).repr.simd);
}

function checkOperands(fx: BodyContext, expr: ast.ExprOf<'binary' | 'compoundAssign'>, op: BinaryOp, left: Expr): Expr {
  const { inference, types } = fx;
  const assigns = expr.kind === 'compoundAssign';
  const { span } = expr;
  const builtIn = (first: Expr, second: Expr): Expr =>
    assigns
      ? { kind: 'compoundAssign', op, place: asPlace(first), value: second, ty: types.unit, span }
      : { kind: 'binary', op, left: first, right: second, ty: isComparison(op) ? types.bool : first.ty, span };
  // With a primitive on the left the right side needs no guidance, and mostly no trait is needed at all.
  const early = isScalar(fx.known(left.ty)) ? checkExpr(fx, expr.right) : undefined;
  if (
    early &&
    isBuiltIn(op, fx.known(left.ty), fx.known(early.ty)) &&
    (isShift(op) || inference.unify(left.ty, early.ty))
  )
    return builtIn(left, early);

  const method = operatorMethod(fx, op, assigns);
  const input = fx.infer(expr.right.span);
  const cause: Cause = { span: expr.operatorSpan, purpose: 'operator', operator: assigns ? `${op}=` : op };
  const trait = fx.names.def(method).parent;
  const isRefused =
    assigns && !fx.dialect.overloadedAssignment && [left, early].some((side) => side && isOverloaded(fx, side));
  if (isRefused || inference.hasError(left.ty) || !fx.solver.mayHold(types.implements(trait, [left.ty, input]))) {
    const right = early ?? checkExpr(fx, expr.right);
    return reportMissingOperator(fx, cause, trait, left, right, assigns);
  }
  const call = libraryCall(fx, method, [left.ty, input], [], cause, 'operator');
  fx.obligations.solve();
  const right = early ? coerce(fx, early, input) : checkCoerced(fx, expr.right, input);
  call.span = expr.span;
  if (isComparison(op)) call.args.push(borrowOf(fx, left, 'shared'), borrowOf(fx, right, 'shared'));
  else call.args.push(assigns ? borrowOf(fx, left, 'twoPhase') : left, right);
  relatePrimitives(fx, op, left, right, call, assigns);
  fx.operatorCalls.set(call, () => {
    const first = assigns || isComparison(op) ? withoutBorrow(call.args[0]) : call.args[0];
    const second = isComparison(op) ? withoutBorrow(call.args[1]) : call.args[1];
    return isPrimitiveCall(op, first.ty, second.ty) ? builtIn(first, second) : call;
  });
  return call;
}

/** Primitives, and references to them, combine only with their own type: that settles literals early. */
function relatePrimitives(
  fx: BodyContext,
  op: BinaryOp,
  left: Expr,
  right: Expr,
  call: ExprOf<'call'>,
  assigns: boolean,
): void {
  const behindReference = ({ ty }: Expr): Ty => {
    const known = fx.known(ty);
    return known.kind === 'ref' && !known.mutable ? fx.known(known.args[0]) : known;
  };
  const [a, b] = [behindReference(left), behindReference(right)];
  if (!isBuiltIn(op, a, b)) return;
  if (!isShift(op) && !fx.inference.unify(a, b)) reportMismatch(fx, { ...right, ty: b }, a);
  else if (!assigns && !isComparison(op)) fx.inference.unify(call.ty, a);
}

function withoutBorrow(expr: Expr): Expr {
  if (expr.kind !== 'borrow') return expr;
  return expr.place.kind === 'temporary' ? expr.place.value : expr.place;
}

/** Asked once all types are known. */
function isPrimitiveCall(op: BinaryOp, left: Ty, right: Ty): boolean {
  if (left === right && isComparison(op) && (left.kind === 'ptr' || left.kind === 'fnPtr')) return true;
  return isBuiltIn(op, left, right) && (left === right || isShift(op));
}
