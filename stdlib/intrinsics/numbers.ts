import type { Intrinsic, IntrinsicTable } from '../../src/lower/body/intrinsic';
import { scalarOf } from '../../src/lower/body/operands';
import { maskedCount } from '../../src/lower/body/operators';
import type { ArithmeticOp, OverflowOp, UnaryOp, Value } from '../../src/lower/lowered';
import { arithmetic, deref, integer, load, overflows, store, unary } from '../../src/lower/values';

const MATH =
  'sqrt fabs floor ceil trunc round round_ties_even fma sin cos tan asin acos atan sinh cosh tanh ' +
  'exp exp2 expm1 log log2 log10 log1p cbrt pow atan2 hypot';

const onScalars =
  (expand: (...operands: Value[]) => Value): Intrinsic =>
  ({ args }) => [expand(...args.map(scalarOf))];

const wrapping = (op: ArithmeticOp): Intrinsic => onScalars((a, b) => arithmetic(op, a, b));
const exact = (op: ArithmeticOp): Intrinsic => onScalars((a, b) => arithmetic(op, a, b, true));
const byCount = (op: ArithmeticOp): Intrinsic => onScalars((a, count) => arithmetic(op, a, maskedCount(a, count)));
const overflowing = (op: OverflowOp): Intrinsic => onScalars((a, b) => overflows(op, a, b));
const onBits = (op: UnaryOp): Intrinsic => onScalars((a) => unary(op, a));
const math = (name: string): Intrinsic =>
  onScalars((...operands) => ({ kind: 'math', scalar: operands[0].scalar, name, operands }));

/** SipHash's four add-rotate-xor steps: the word added to, the word added, its rotation, and whether the sum rotates. */
const SIP_STEPS = [
  [0, 1, 13, true],
  [2, 3, 16, false],
  [0, 3, 21, false],
  [2, 1, 17, true],
] as const;

const sipRound: Intrinsic = ({ b, args }) => {
  const state = b.snapshot(scalarOf(args[0]));
  const word = (index: number): Value => load('u64', deref(state, index * 8));
  const set = (index: number, value: Value): void => b.emit(store(deref(state, index * 8), value));
  const rotated = (index: number, count: number): Value => arithmetic('rotl', word(index), integer('u32', count));
  for (const [sum, mixed, count, rotatesSum] of SIP_STEPS) {
    set(sum, arithmetic('add', word(sum), word(mixed)));
    set(mixed, arithmetic('xor', rotated(mixed, count), word(sum)));
    if (rotatesSum) set(sum, rotated(sum, 32));
  }
};

export const NUMBER_INTRINSICS: IntrinsicTable = {
  wrapping_add: wrapping('add'),
  wrapping_sub: wrapping('sub'),
  wrapping_mul: wrapping('mul'),
  wrapping_shl: byCount('shl'),
  wrapping_shr: byCount('shr'),
  unchecked_add: exact('add'),
  unchecked_sub: exact('sub'),
  unchecked_mul: exact('mul'),
  unchecked_div: wrapping('div'),
  unchecked_rem: wrapping('rem'),
  add_overflows: overflowing('add'),
  sub_overflows: overflowing('sub'),
  mul_overflows: overflowing('mul'),
  rotate_left: byCount('rotl'),
  rotate_right: byCount('rotr'),
  count_ones: onBits('countOnes'),
  leading_zeros: onBits('leadingZeros'),
  trailing_zeros: onBits('trailingZeros'),
  swap_bytes: onBits('swapBytes'),
  reverse_bits: onBits('reverseBits'),
  sip_round: sipRound,
  ...Object.fromEntries(MATH.split(' ').map((name) => [name, math(name)])),
};
