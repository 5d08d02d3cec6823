// Links values. Only a value's last step writes its result, which may therefore be one of its own operands.
import type { Value } from '../../src/lower/lowered';
import { BYTES, isFloat, Step, type Slot } from '../step';
import { linkArithmetic, linkUnary } from './arithmetic';
import type { Chain } from './chain';
import { linkBranch } from './conditions';
import { keepsBytes, linkConversion } from './conversions';
import { linkAddress, linkLoad, linkMove, slotOf } from './places';

export type ValueOf<Kind extends Value['kind']> = Extract<Value, { kind: Kind }>;

const MAX_STEP_STRIDE = 2 ** 20;

/** The slot that holds the value without any step, if there is one. */
function readySlot(chain: Chain, value: Value): Slot | undefined {
  const { core } = chain;
  switch (value.kind) {
    case 'integer':
      return chain.constant(value.value);
    case 'float':
      return core.constants.float(value.value, value.scalar);
    case 'global':
      return chain.constant(core.memory.base + value.offset);
    case 'function':
      return chain.constant(core.memory.base + core.functions.addressOf(value.fn));
    case 'load':
      return slotOf(chain, value.place, chain.numeric(value.scalar));
    default:
      return undefined;
  }
}

/** Computes the value wherever is cheapest, and tells where. */
export function linkOperand(chain: Chain, value: Value): Slot {
  if ((value.kind === 'convert' || value.kind === 'bitcast') && keepsBytes(chain, value)) {
    return linkOperand(chain, value.operand);
  }
  if (value.kind === 'address' && value.place.kind === 'deref' && value.place.offset === 0) {
    return linkOperand(chain, value.place.pointer);
  }
  const ready = readySlot(chain, value);
  if (ready !== undefined) return ready;
  const temporary = chain.temporary();
  linkInto(chain, temporary, value);
  return temporary;
}

/** Always adds at least one step. */
export function linkInto(chain: Chain, to: Slot, value: Value): void {
  const scalar = chain.numeric(value.scalar);
  switch (value.kind) {
    case 'integer':
    case 'float':
    case 'global':
    case 'function':
      return linkMove(chain, scalar, to, linkOperand(chain, value));
    case 'load':
      return linkLoad(chain, scalar, to, value.place);
    case 'address':
      return linkAddress(chain, to, value.place);
    case 'offset':
      return linkOffset(chain, to, value);
    case 'unary':
      return linkUnary(chain, to, value);
    case 'arithmetic':
      return linkArithmetic(chain, to, value);
    case 'compare':
    case 'overflows':
      return linkSelect(chain, to, value, integer('u8', 1), integer('u8', 0));
    case 'select':
      return linkSelect(chain, to, value.condition, value.then, value.otherwise);
    case 'bitcast':
    case 'convert':
      if (!keepsBytes(chain, value)) return linkConversion(chain, to, scalar, value.operand);
      if (BYTES[chain.numeric(value.operand.scalar)] === BYTES[scalar]) return linkInto(chain, to, value.operand);
      return linkMove(chain, scalar, to, linkOperand(chain, value.operand));
    case 'math':
      return linkMath(chain, to, value);
    case 'compareBytes': {
      const [left, right, count] = [value.left, value.right, value.count].map((part) => linkOperand(chain, part));
      chain.add(chain.core.steps.transfers.compareBytes, to, left, right).size = count;
    }
  }
}

export const integer = (scalar: Value['scalar'], value: number | bigint): Value => ({
  kind: 'integer',
  scalar,
  value: BigInt(value),
});

function linkSelect(chain: Chain, to: Slot, condition: Value, then: Value, otherwise: Value): void {
  const sides = chain.fork();
  const [yes, no] = [then, otherwise].map((value) => {
    const side = chain.fork();
    linkInto(side, to, value);
    return sides.rejoin(side);
  });
  linkBranch(chain, condition, yes, no);
  chain.continueFrom(sides);
}

function linkOffset(chain: Chain, to: Slot, { pointer, index, stride }: ValueOf<'offset'>): void {
  const { usize, steps } = chain.core;
  const { add, mul } = usize === 'u64' ? steps.wide : steps.narrow;
  const start = linkOperand(chain, pointer);
  if (index.kind === 'integer') chain.add(add, to, start, chain.constant(index.value * BigInt(stride)));
  else if (stride === 1) chain.add(add, to, start, linkOperand(chain, index));
  else if (stride >= 0 && stride < MAX_STEP_STRIDE) {
    chain.add(steps.transfers.offsetPointer, to, start, linkOperand(chain, index)).stride = stride | 0;
  } else {
    const distance = chain.temporary();
    chain.add(mul, distance, linkOperand(chain, index), chain.constant(stride));
    chain.add(add, to, start, distance);
  }
}

function linkMath(chain: Chain, to: Slot, { name, operands, scalar }: ValueOf<'math'>): void {
  if (!isFloat(scalar)) throw new Error(`\`${name}\` must give a float`);
  const { floats, narrow, wide, math } = chain.core.steps;
  const single = scalar === 'f32';
  const [first, second = first, third = first] = operands.map((operand) => linkOperand(chain, operand));
  if (name === 'sqrt') chain.add(floats[scalar].sqrt, to, first);
  else if (name === 'fabs') {
    chain.add((single ? narrow : wide).and, to, first, chain.constant(2n ** (single ? 31n : 63n) - 1n));
  } else
    chain.append(new Step(floats[scalar].apply, math(name, single, operands.length), to, first, second)).size = third;
}
