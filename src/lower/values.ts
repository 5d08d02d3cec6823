// Constructors of values and places. They fold what is already known, so constant branches can be skipped unlowered.
import type {
  ArithmeticOp,
  CompareOp,
  FunctionRef,
  Local,
  OverflowOp,
  Place,
  Scalar,
  Statement,
  UnaryOp,
  Value,
} from './lowered';
import { bitsOf, isFloatScalar, isIntScalar, maximumOf, minimumOf, wrapTo } from './scalars';

export type ValueOf<K extends Value['kind']> = Extract<Value, { kind: K }>;
export type StatementOf<K extends Statement['kind']> = Extract<Statement, { kind: K }>;

export const integer = (scalar: Scalar, value: bigint | number): Value => ({
  kind: 'integer',
  scalar,
  value: typeof value === 'number' ? BigInt(value) : value,
});
export const float = (scalar: Scalar, value: number): Value => ({
  kind: 'float',
  scalar,
  value: scalar === 'f32' ? Math.fround(value) : value,
});
export const globalPointer = (offset: number, constantBytes: number): Value => ({
  kind: 'global',
  scalar: 'ptr',
  offset,
  constantBytes,
});
export const functionPointer = (fn: FunctionRef): Value => ({ kind: 'function', scalar: 'ptr', fn });

export const FALSE = integer('u8', 0n);
export const TRUE = integer('u8', 1n);
export const NULL = integer('ptr', 0n);
export const boolean = (value: boolean): Value => (value ? TRUE : FALSE);
export const zero = (scalar: Scalar): Value => (isFloatScalar(scalar) ? float(scalar, 0) : integer(scalar, 0n));

export const isConstant = ({ kind }: Value): boolean =>
  kind === 'integer' || kind === 'global' || kind === 'float' || kind === 'function';
export const isInteger = (value: Value, expected: bigint): boolean =>
  value.kind === 'integer' && value.value === expected;

export const localPlace = (local: Local, offset = 0): Place => ({ kind: 'local', local, offset });

export function shifted(place: Place, by: number): Place {
  if (by === 0) return place;
  const offset = place.offset + by;
  return place.kind === 'local'
    ? { kind: 'local', local: place.local, offset }
    : { kind: 'deref', pointer: place.pointer, offset };
}

export const deref = (pointer: Value, offset = 0): Place =>
  pointer.kind === 'address' ? shifted(pointer.place, offset) : { kind: 'deref', pointer, offset };

export const load = (scalar: Scalar, place: Place): Value => ({ kind: 'load', scalar, place });
export const store = (place: Place, value: Value): Statement => ({ kind: 'store', place, value });

export function address(place: Place): Value {
  if (place.kind === 'deref') {
    const { pointer, offset } = place;
    if (offset === 0) return pointer;
    if (pointer.kind === 'global' && offset > 0) {
      return globalPointer(pointer.offset + offset, Math.max(0, pointer.constantBytes - offset));
    }
  }
  return { kind: 'address', scalar: 'ptr', place };
}

const LARGEST_FOLDED_OFFSET = 2 ** 30;

export function offset(pointer: Value, index: Value, stride: number, inBounds = true): Value {
  if (stride === 0 || isInteger(index, 0n)) return pointer;
  if (index.kind === 'integer' && inBounds) {
    const bytes = Number(index.value) * stride;
    if (bytes > 0 && bytes < LARGEST_FOLDED_OFFSET) return address(deref(pointer, bytes));
  }
  return { kind: 'offset', scalar: 'ptr', pointer, index, stride, inBounds };
}

function foldArithmetic(op: ArithmeticOp, a: bigint, b: bigint): bigint | undefined {
  switch (op) {
    case 'add':
      return a + b;
    case 'sub':
      return a - b;
    case 'mul':
      return a * b;
    case 'div':
      return b === 0n ? undefined : a / b;
    case 'rem':
      return b === 0n ? undefined : a % b;
    case 'and':
      return a & b;
    case 'or':
      return a | b;
    case 'xor':
      return a ^ b;
    case 'shl':
      return b < 128n ? a << b : undefined;
    case 'shr':
      return a >> b;
    default:
      return undefined;
  }
}

function foldFloats(op: ArithmeticOp, a: number, b: number): number {
  return op === 'add' ? a + b : op === 'sub' ? a - b : op === 'mul' ? a * b : op === 'div' ? a / b : a % b;
}

export function arithmetic(op: ArithmeticOp, left: Value, right: Value, exact = false): Value {
  const { scalar } = left;
  if (right.kind === 'integer') {
    const folded = left.kind === 'integer' ? foldArithmetic(op, left.value, right.value) : undefined;
    if (folded !== undefined) return integer(scalar, wrapTo(scalar, folded));
    if (right.value === 0n && op !== 'div' && op !== 'rem') return op === 'mul' || op === 'and' ? right : left;
    if (right.value === 1n && (op === 'mul' || op === 'div')) return left;
  } else if (left.kind === 'integer') {
    if (op === 'add' || op === 'mul' || op === 'and' || op === 'or' || op === 'xor')
      return arithmetic(op, right, left, exact);
  } else if (left.kind === 'float' && right.kind === 'float') {
    return float(scalar, foldFloats(op, left.value, right.value));
  }
  return { kind: 'arithmetic', scalar, op, left, right, exact };
}

export function overflows(op: OverflowOp, left: Value, right: Value): Value {
  if (right.kind === 'integer') {
    if (right.value === 0n || (op === 'mul' && right.value === 1n)) return FALSE;
    const result = left.kind === 'integer' ? foldArithmetic(op, left.value, right.value) : undefined;
    if (result !== undefined) return boolean(wrapTo(left.scalar, result) !== result);
  } else if (left.kind === 'integer' && op !== 'sub') return overflows(op, right, left);
  return { kind: 'overflows', scalar: 'u8', op, left, right };
}

function holds(op: CompareOp, a: bigint | number, b: bigint | number): boolean {
  return op === 'eq'
    ? a === b
    : op === 'ne'
      ? a !== b
      : op === 'lt'
        ? a < b
        : op === 'le'
          ? a <= b
          : op === 'gt'
            ? a > b
            : a >= b;
}

const MIRRORED: Record<CompareOp, CompareOp> = { eq: 'eq', ne: 'ne', lt: 'gt', le: 'ge', gt: 'lt', ge: 'le' };
const NEGATED: Record<CompareOp, CompareOp> = { eq: 'ne', ne: 'eq', lt: 'ge', le: 'gt', gt: 'le', ge: 'lt' };
/** Indexed by the outcomes that each accepts: 1 for less, 2 for equal and 4 for greater. */
const BY_OUTCOMES = [undefined, 'lt', 'eq', 'le', 'gt', 'ne', 'ge'] as const;
const ANY_OUTCOME = 7;

type Comparison = ValueOf<'compare'>;

function accepting(outcomes: number, { left, right }: Comparison): Value {
  const op = BY_OUTCOMES[outcomes];
  return op ? compare(op, left, right) : boolean(outcomes === ANY_OUTCOME);
}

/** Which outcomes of comparing the operands of `basis` make the condition hold, if they decide it. */
function outcomesOf(condition: Value, basis: Comparison): number | undefined {
  if (condition.kind === 'integer') return condition.value > 1n ? undefined : Number(condition.value) * ANY_OUTCOME;
  const alike =
    condition.kind === 'compare' && sameValue(condition.left, basis.left) && sameValue(condition.right, basis.right);
  return alike && !isFloatScalar(basis.left.scalar) ? BY_OUTCOMES.indexOf(condition.op) : undefined;
}

/** For `(a > b) as i8 - (a < b) as i8`, which is how an `Ordering` is computed: its first comparison. */
export function orderingOf(value: Value): Comparison | undefined {
  if (value.kind !== 'arithmetic' || value.scalar !== 'i8' || value.op !== 'sub') return undefined;
  const { left, right } = value;
  if (left.kind !== 'convert' || right.kind !== 'convert' || left.operand.kind !== 'compare') return undefined;
  const { op } = left.operand;
  const opposed =
    (op === 'gt' || op === 'lt') && outcomesOf(right.operand, left.operand) === BY_OUTCOMES.indexOf(MIRRORED[op]);
  return opposed ? left.operand : undefined;
}

const isCondition = (value: Value): boolean => value.kind === 'compare' || value.kind === 'overflows';
export const isNeverNull = (value: Value): boolean =>
  value.kind === 'global' ||
  value.kind === 'function' ||
  (value.kind === 'address' && (value.place.kind === 'local' || value.place.offset > 0));

function compareWithInteger(op: CompareOp, left: Value, right: bigint): Value | undefined {
  if (left.kind === 'integer') return boolean(holds(op, left.value, right));
  const ordering = orderingOf(left);
  if (ordering) {
    const greater = ordering.op === 'gt' ? 1n : -1n;
    const [less, equal, more] = [-greater, 0n, greater].map((outcome) => Number(holds(op, outcome, right)));
    return accepting(less + equal * 2 + more * 4, ordering);
  }
  if (op === 'eq' || op === 'ne') {
    if (right === 0n && left.kind === 'convert' && left.operand.scalar === 'ptr')
      return compare(op, left.operand, NULL);
    if (right === 0n && isNeverNull(left)) return boolean(op === 'ne');
    if (isCondition(left) && right <= 1n) return (op === 'eq') === (right === 1n) ? left : not(left);
  } else if (right === 0n && left.scalar[0] === 'u' && (op === 'lt' || op === 'ge')) return boolean(op === 'ge');
  if (left.kind !== 'select' || left.then.kind !== 'integer' || left.otherwise.kind !== 'integer') return undefined;
  return select(
    left.condition,
    boolean(holds(op, left.then.value, right)),
    boolean(holds(op, left.otherwise.value, right)),
  );
}

export function compare(op: CompareOp, left: Value, right: Value): Value {
  if (right.kind === 'integer') {
    const folded = compareWithInteger(op, left, right.value);
    if (folded) return folded;
  } else if (left.kind === 'integer') return compare(MIRRORED[op], right, left);
  else if (left.kind === 'float' && right.kind === 'float') return boolean(holds(op, left.value, right.value));
  else if (!isFloatScalar(left.scalar) && sameValue(left, right)) return boolean(holds(op, 0, 0));
  return { kind: 'compare', scalar: 'u8', op, left, right };
}

/** Of a condition. */
export function not(condition: Value): Value {
  if (condition.kind === 'integer') return boolean(condition.value === 0n);
  if (condition.kind === 'compare') {
    const { op, left, right } = condition;
    const total = op === 'eq' || op === 'ne' || !isFloatScalar(left.scalar);
    if (total) return compare(NEGATED[op], left, right);
  }
  return { kind: 'compare', scalar: 'u8', op: 'eq', left: condition, right: FALSE };
}

export function select(condition: Value, then: Value, otherwise: Value): Value {
  if (condition.kind === 'integer') return condition.value === 0n ? otherwise : then;
  if (then.kind === 'integer' && otherwise.kind === 'integer') {
    if (then.value === otherwise.value) return then;
    if (then.scalar === 'u8' && then.value === 1n && otherwise.value === 0n) return condition;
    if (then.scalar === 'u8' && then.value === 0n && otherwise.value === 1n) return not(condition);
  }
  if (condition.kind === 'compare' && then.scalar === 'u8') {
    const picked = outcomesOf(condition, condition);
    const first = outcomesOf(then, condition);
    const second = outcomesOf(otherwise, condition);
    if (picked && first !== undefined && second !== undefined)
      return accepting((picked & first) | (~picked & second), condition);
  }
  return { kind: 'select', scalar: then.scalar, condition, then, otherwise };
}

export const both = (first: Value, second: Value): Value => select(first, second, FALSE);
export const either = (first: Value, second: Value): Value => select(first, TRUE, second);

function foldUnary(op: UnaryOp, scalar: Scalar, value: bigint): Value | undefined {
  if (op === 'neg' || op === 'not') return integer(scalar, wrapTo(scalar, op === 'neg' ? -value : ~value));
  const digits = BigInt.asUintN(bitsOf(scalar), value).toString(2).padStart(bitsOf(scalar), '0');
  if (op === 'countOnes') return integer('u32', digits.replaceAll('0', '').length);
  if (op === 'leadingZeros') return integer('u32', `${digits}1`.indexOf('1'));
  if (op === 'trailingZeros') return integer('u32', digits.length - 1 - digits.lastIndexOf('1'));
  return undefined;
}

export function unary(op: UnaryOp, operand: Value): Value {
  if (operand.kind === 'float') return float(operand.scalar, -operand.value);
  const folded = operand.kind === 'integer' ? foldUnary(op, operand.scalar, operand.value) : undefined;
  const counts = op === 'countOnes' || op === 'leadingZeros' || op === 'trailingZeros';
  return folded ?? { kind: 'unary', scalar: counts ? 'u32' : operand.scalar, op, operand };
}

const EXACT_IN_FLOATS = 1n << 24n;

const widens = (from: Scalar, to: Scalar): boolean =>
  isIntScalar(from) && isIntScalar(to) && minimumOf(to) <= minimumOf(from) && maximumOf(to) >= maximumOf(from);

/** A pointer converts only to and from `usize`. */
export function convert(scalar: Scalar, operand: Value): Value {
  if (operand.scalar === scalar) return operand;
  if (operand.kind === 'integer') {
    const { value } = operand;
    if (!isFloatScalar(scalar)) return integer(scalar, wrapTo(scalar, value));
    if (value <= EXACT_IN_FLOATS && value >= -EXACT_IN_FLOATS) return float(scalar, Number(value));
  } else if (operand.kind === 'float' && isFloatScalar(scalar)) return float(scalar, operand.value);
  else if (operand.kind === 'convert') {
    const inner = operand.operand;
    const bothIntegers = isIntScalar(inner.scalar) && isIntScalar(scalar) && isIntScalar(operand.scalar);
    if (bothIntegers && (bitsOf(scalar) <= bitsOf(operand.scalar) || widens(inner.scalar, operand.scalar))) {
      return convert(scalar, inner);
    }
    if (inner.scalar === scalar && (scalar === 'ptr' || operand.scalar === 'ptr')) return inner;
  }
  return { kind: 'convert', scalar, operand };
}

/** The same bits as another scalar of the same size. */
export function reinterpret(scalar: Scalar, operand: Value): Value {
  if (isFloatScalar(scalar) === isFloatScalar(operand.scalar)) return convert(scalar, operand);
  const unsigned = bitsOf(isFloatScalar(scalar) ? scalar : operand.scalar) === 32 ? 'u32' : 'u64';
  if (scalar === 'ptr' || operand.scalar === 'ptr') return reinterpret(scalar, reinterpret(unsigned, operand));
  return { kind: 'bitcast', scalar, operand };
}

export function samePlace(a: Place, b: Place): boolean {
  if (a.offset !== b.offset) return false;
  return a.kind === 'local'
    ? b.kind === 'local' && a.local === b.local
    : b.kind === 'deref' && sameValue(a.pointer, b.pointer);
}

/** Whether the two are spelled alike. It knows only the kinds that places are made of. */
export function sameValue(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.scalar !== b.scalar) return false;
  if (a.kind === 'load' || a.kind === 'address') return b.kind === a.kind && samePlace(a.place, b.place);
  if (a.kind === 'integer') return isInteger(b, a.value);
  if (a.kind === 'convert') return b.kind === 'convert' && sameValue(a.operand, b.operand);
  if (a.kind === 'global') return b.kind === 'global' && a.offset === b.offset;
  if (a.kind !== 'offset' || b.kind !== 'offset') return false;
  return a.stride === b.stride && sameValue(a.pointer, b.pointer) && sameValue(a.index, b.index);
}
