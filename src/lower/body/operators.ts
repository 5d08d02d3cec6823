// The operators on primitives, with their checks.
import type { Span } from '../../diagnostics/span';
import type { BinaryOp, ExprOf } from '../../hir/hir';
import type { Layout } from '../layout/layout';
import type { ArithmeticOp, CompareOp, OverflowOp, Place, Value } from '../lowered';
import { bitsOf, isFloatScalar, isSignedScalar, minimumOf, unsignedOf } from '../scalars';
import {
  arithmetic,
  both,
  compare,
  convert,
  deref,
  integer,
  load,
  not,
  overflows,
  select,
  store,
  unary,
} from '../values';
import type { Builder } from './builder';
import { effectOf } from './effects';
import { keep, lowerOperand, lowerOperands, lowerValue, release, scalarOfLayout } from './expressions';
import { fresh, ofValues, read, scalarOf, valuesOf, type Operand } from './operands';
import { panic, panicIf } from './panics';
import { lowerPlace } from './place-expressions';

const COMPARISONS: Partial<Record<BinaryOp, CompareOp>> = {
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
};
const ARITHMETIC: Partial<Record<BinaryOp, ArithmeticOp>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'rem',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shl',
  '>>': 'shr',
};
const VERBS: Partial<Record<ArithmeticOp, string>> = {
  add: 'add',
  sub: 'subtract',
  mul: 'multiply',

  shl: 'shift left',
  shr: 'shift right',
};

/** By zero, and by overflow. */
const DIVISION_FAULTS = {
  div: ['attempt to divide by zero', 'attempt to divide with overflow'],
  rem: [
    'attempt to calculate the remainder with a divisor of zero',
    'attempt to calculate the remainder with overflow',
  ],
};
const ALPHA_DIVISION_FAULTS = {
  div: ['attempted to divide by zero', 'attempted to divide with overflow'],
  rem: ['attempted remainder with a divisor of zero', 'attempted remainder with overflow'],
};

const overflowMessage = (op: ArithmeticOp): string => `attempt to ${VERBS[op]} with overflow`;
const mayOverflow = (op: ArithmeticOp): op is OverflowOp => op === 'add' || op === 'sub' || op === 'mul';

export function lowerUnary(b: Builder, { op, operand, ty, span, expandedAt }: ExprOf<'unary'>): Value {
  let value = lowerValue(b, operand);
  if (op === '!') return b.type(ty).kind === 'bool' ? not(value) : unary('not', value);
  if (b.checksOverflow && isSignedScalar(value.scalar) && operand.kind !== 'integer') {
    value = b.share(value);
    const least = integer(value.scalar, minimumOf(value.scalar));
    panicIf(b, compare('eq', value, least), 'attempt to negate with overflow', expandedAt ?? span);
  }
  return unary('neg', value);
}

/** The count modulo the width of `value`. */
export const maskedCount = (value: Value, count: Value): Value =>
  arithmetic('and', convert('u32', count), integer('u32', bitsOf(value.scalar) - 1));

function shift(b: Builder, op: ArithmeticOp, value: Value, count: Value, span: Span): Value {
  if (!b.checksOverflow) return arithmetic(op, value, maskedCount(value, count));
  const shared = convert(unsignedOf(count.scalar), b.share(count));
  panicIf(b, compare('ge', shared, integer(shared.scalar, bitsOf(value.scalar))), overflowMessage(op), span);
  return arithmetic(op, value, convert('u32', shared));
}

/** These checks are made whether or not overflow checks are on. */
function divide(b: Builder, op: 'div' | 'rem', dividend: Value, divisor: Value, span: Span): Value {
  const { scalar } = dividend;
  const right = b.share(divisor);
  const [byZero, byOverflow] = (b.cx.programDialect.wrappingArithmetic ? ALPHA_DIVISION_FAULTS : DIVISION_FAULTS)[op];
  panicIf(b, compare('eq', right, integer(scalar, 0n)), byZero, span);
  if (!isSignedScalar(scalar) || (right.kind === 'integer' && right.value !== -1n))
    return arithmetic(op, dividend, right);
  const left = b.share(dividend);
  const least = compare('eq', left, integer(scalar, minimumOf(scalar)));
  panicIf(b, both(compare('eq', right, integer(scalar, -1n)), least), byOverflow, span);
  return arithmetic(op, left, right);
}

/** Gives the result, or nothing if it had to be stored in the place that `home` gives. */
function apply(
  b: Builder,
  symbol: BinaryOp,
  left: Value,
  right: Value,
  span: Span,
  home: () => Place,
): Value | undefined {
  const op = ARITHMETIC[symbol];
  if (!op) throw new Error(`\`${symbol}\` is not arithmetic`);
  if (isFloatScalar(left.scalar)) return arithmetic(op, left, right);
  if (op === 'shl' || op === 'shr') return shift(b, op, left, right, span);
  if (op === 'div' || op === 'rem') return divide(b, op, left, right, span);
  if (!b.checksOverflow || !mayOverflow(op) || !b.reachable) return arithmetic(op, left, right);
  const failed = overflows(op, left, right);
  if (failed.kind === 'integer') {
    panicIf(b, failed, overflowMessage(op), span);
    return arithmetic(op, left, right);
  }
  const overflow = b.nested(() => panic(b, overflowMessage(op), span));
  b.reachable = true;
  b.emit({ kind: 'checked', place: home(), op, left, right, overflow });
  return undefined;
}

/** A wide pointer compares by its address, then by its metadata. */
function compareParts(op: CompareOp, left: readonly Value[], right: readonly Value[]): Value {
  const first = compare(op, left[0], right[0]);
  return left.length === 1 ? first : select(compare('eq', left[0], right[0]), compare(op, left[1], right[1]), first);
}

export function lowerBinary(b: Builder, layout: Layout, expr: ExprOf<'binary'>, destination?: Place): Operand {
  const [left, right] = lowerOperands(b, [expr.left, expr.right]).map(valuesOf);
  const comparison = COMPARISONS[expr.op];
  if (comparison) return ofValues(layout, [compareParts(comparison, left, right)]);
  const home = (): Place => (destination ??= fresh(b, layout));
  const value = apply(b, expr.op, left[0], right[0], expr.expandedAt ?? expr.span, home);
  return value ? ofValues(layout, [value]) : read(home(), layout);
}

export function lowerCompoundAssign(b: Builder, expr: ExprOf<'compoundAssign'>): void {
  const pending = keep(b, lowerOperand(b, expr.value), effectOf(b, expr.place));
  const target = lowerPlace(b, expr.place);
  const place =
    target.place.kind === 'local' ? target.place : deref(b.share(target.place.pointer), target.place.offset);
  const left = load(scalarOfLayout(target.layout), place);
  const value = apply(b, expr.op, left, scalarOf(release(b, pending)), expr.expandedAt ?? expr.span, () => place);
  if (value) b.emit(store(place, value));
}
