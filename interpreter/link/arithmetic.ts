// Picks the step for each operation by the width of its operands.
import type { ArithmeticOp, OverflowOp, Value } from '../../src/lower/lowered';
import { BYTES, isFloat, isSigned, Step, type Handler, type Numeric, type Slot } from '../step';
import { bigArithmetic, bigBitOperation, type BigOperation } from '../steps/big-integers';
import type { Chain } from './chain';
import { linkWord } from './conversions';
import { linkMove, linkReversal } from './places';
import { integer, linkInto, linkOperand, type ValueOf } from './values';

export const signedness = (scalar: Numeric): 'Signed' | 'Unsigned' => (isSigned(scalar) ? 'Signed' : 'Unsigned');

export function linkBig(
  chain: Chain,
  to: Slot,
  result: Numeric,
  [left, right]: readonly [Value, Value],
  compute: BigOperation['compute'],
): Step {
  const operation = { left: chain.numeric(left.scalar), right: chain.numeric(right.scalar), result, compute };
  const step = new Step(chain.core.steps.big, operation, to, linkOperand(chain, left), linkOperand(chain, right));
  return chain.append(step);
}

function integerHandler(chain: Chain, op: ArithmeticOp, scalar: Numeric): Handler {
  const steps = BYTES[scalar] === 8 ? chain.core.steps.wide : chain.core.steps.narrow;
  return op === 'div' || op === 'rem' || op === 'shr' ? steps[`${op}${signedness(scalar)}`] : steps[op];
}

export function linkArithmetic(chain: Chain, to: Slot, value: ValueOf<'arithmetic'>): void {
  const { op, left, right } = value;
  const scalar = chain.numeric(value.scalar);
  const size = BYTES[scalar];
  const { floats, narrow } = chain.core.steps;
  const direct = (run: Handler): void => void chain.add(run, to, linkOperand(chain, left), linkOperand(chain, right));

  if (isFloat(scalar)) {
    if (op !== 'add' && op !== 'sub' && op !== 'mul' && op !== 'div' && op !== 'rem') throw new Error(`float ${op}`);
    direct(floats[scalar][op]);
  } else if (size === 4 || size === 8) direct(integerHandler(chain, op, scalar));
  else if (size === 1 && (op === 'add' || op === 'sub' || op === 'and' || op === 'or' || op === 'xor')) {
    direct(narrow[`${op}Bytes`]);
  } else if (size === 16 || op === 'rotl' || op === 'rotr') {
    linkBig(chain, to, scalar, [left, right], bigArithmetic(op, 8 * size));
  } else {
    const word = chain.temporary();
    chain.add(integerHandler(chain, op, scalar), word, linkWord(chain, left), linkWord(chain, right));
    linkMove(chain, scalar, to, word);
  }
}

/** Stores the result and goes on, or leaves for `overflow`. */
export function linkChecked(chain: Chain, to: Slot, op: OverflowOp, left: Value, right: Value, overflow: Step): void {
  const scalar = chain.numeric(left.scalar);
  const bits = 8 * BYTES[scalar];
  const { narrow, wide } = chain.core.steps;
  if (bits === 128) {
    const exact = bigArithmetic(op, bits);
    const wrap = isSigned(scalar) ? BigInt.asIntN : BigInt.asUintN;
    linkBig(chain, to, scalar, [left, right], (a, b) => {
      const result = exact(a, b);
      return wrap(bits, result) === result ? result : undefined;
    }).otherwise = overflow;
  } else if (bits >= 32) {
    const run = (bits === 64 ? wide : narrow)[`${op}Checked${signedness(scalar)}`];
    chain.add(run, to, linkOperand(chain, left), linkOperand(chain, right)).otherwise = overflow;
  } else {
    const word = chain.temporary();
    chain.add(narrow[op], word, linkWord(chain, left), linkWord(chain, right));
    const test = chain.add(narrow.inRange, 0, word);
    test.offset = isSigned(scalar) ? -(1 << (bits - 1)) : 0;
    test.size = 1 << bits;
    test.otherwise = overflow;
    linkMove(chain, scalar, to, word);
  }
}

export function linkUnary(chain: Chain, to: Slot, { op, operand, scalar: result }: ValueOf<'unary'>): void {
  const scalar = chain.numeric(operand.scalar);
  const size = BYTES[scalar];
  const { narrow, wide } = chain.core.steps;
  const steps = size === 8 ? wide : narrow;
  const rewrite = (as: ArithmeticOp, left: Value, right: Value): void =>
    linkInto(chain, to, { kind: 'arithmetic', scalar, op: as, left, right });

  if (op === 'neg' && isFloat(scalar)) {
    chain.add(steps.xor, to, linkOperand(chain, operand), chain.constant(1n << BigInt(8 * size - 1)));
  } else if (op === 'neg') rewrite('sub', integer(scalar, 0), operand);
  else if (op === 'not') rewrite('xor', operand, integer(scalar, -1));
  else if (op === 'swapBytes') linkReversal(chain, size, to, linkOperand(chain, operand));
  else if (op !== 'reverseBits' && (size === 4 || size === 8)) chain.add(steps[op], to, linkOperand(chain, operand));
  else linkBig(chain, to, chain.numeric(result), [operand, integer('u8', 0)], bigBitOperation(op, 8 * size));
}
