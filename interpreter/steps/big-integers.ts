// Exact integer operations at any width, on BigInt: all of 128-bit arithmetic, and what is too rare for a step of its own.
import type { ArithmeticOp, UnaryOp } from '../../src/lower/lowered';
import type { GuestMemory } from '../memory/guest-memory';
import { byteIndex, type FramePointer, type Handler, type Numeric, type Slot } from '../step';

export interface BigOperation {
  readonly left: Numeric;
  readonly right: Numeric;
  readonly result: Numeric;
  /** The result wraps. With `undefined` nothing is stored, and the step goes the other way. */
  readonly compute: (left: bigint, right: bigint) => bigint | number | undefined;
}

export function bigStep(memory: GuestMemory): Handler<BigOperation> {
  const read = (slot: Slot, fp: FramePointer, scalar: Numeric): bigint =>
    BigInt(memory.readScalar(byteIndex(slot, fp), scalar, true));
  return (step, fp) => {
    const { left, right, result, compute } = step.data;
    const value = compute(read(step.left, fp, left), read(step.right, fp, right));
    if (value === undefined) return step.otherwise;
    memory.writeScalar(byteIndex(step.result, fp), result, value, true);
    return step.next;
  };
}

export function bigArithmetic(op: ArithmeticOp, bits: number): (a: bigint, b: bigint) => bigint {
  const width = BigInt(bits);
  const rotateLeft = (a: bigint, count: bigint): bigint => (a << count) | (BigInt.asUintN(bits, a) >> (width - count));
  switch (op) {
    case 'add':
      return (a, b) => a + b;
    case 'sub':
      return (a, b) => a - b;
    case 'mul':
      return (a, b) => a * b;
    case 'div':
      return (a, b) => a / b;
    case 'rem':
      return (a, b) => a % b;
    case 'and':
      return (a, b) => a & b;
    case 'or':
      return (a, b) => a | b;
    case 'xor':
      return (a, b) => a ^ b;
    case 'shl':
      return (a, b) => a << b;
    case 'shr':
      return (a, b) => a >> b;
    case 'rotl':
      return (a, b) => rotateLeft(a, b % width);
    case 'rotr':
      return (a, b) => rotateLeft(a, width - (b % width));
  }
}

export function bigBitOperation(
  op: Exclude<UnaryOp, 'neg' | 'not' | 'swapBytes'>,
  bits: number,
): (a: bigint) => bigint {
  const digits = (a: bigint): string => BigInt.asUintN(bits, a).toString(2).padStart(bits, '0');
  switch (op) {
    case 'countOnes':
      return (a) => BigInt(digits(a).replaceAll('0', '').length);
    case 'leadingZeros':
      return (a) => BigInt(a === 0n ? bits : digits(a).indexOf('1'));
    case 'trailingZeros':
      return (a) => BigInt(bits - 1 - digits(a).lastIndexOf('1'));
    case 'reverseBits':
      return (a) => BigInt(`0b${[...digits(a)].reverse().join('')}`);
  }
}

/** A double that rounds to the same `f32` as the integer does; converting directly could round twice. */
export function roundedToOdd(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  if (magnitude < 2n ** 53n) return Number(value);
  const dropped = BigInt(magnitude.toString(2).length - 53);
  const kept = magnitude >> dropped;
  const odd = (kept << dropped === magnitude ? kept : kept | 1n) << dropped;
  return Number(value < 0n ? -odd : odd);
}
