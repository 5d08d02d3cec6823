// Links `as` casts. Narrowing an integer is free, since a slot starts with its low bytes.
import type { Value } from '../../src/lower/lowered';
import { BYTES, isFloat, isSigned, Step, type Numeric, type Slot } from '../step';
import { roundedToOdd } from '../steps/big-integers';
import { saturationOf } from '../steps/floats';
import type { Chain } from './chain';
import { linkOperand, type ValueOf } from './values';

const WIDEN = { u8: 'widenU8', i8: 'widenI8', u16: 'widenU16', i16: 'widenI16' } as const;

const isSmall = (scalar: Numeric): scalar is keyof typeof WIDEN => BYTES[scalar] < 4;

/** Whether the result is the first bytes of the operand. */
export function keepsBytes(chain: Chain, { kind, scalar, operand }: ValueOf<'convert' | 'bitcast'>): boolean {
  if (kind === 'bitcast' || scalar === operand.scalar) return true;
  if (isFloat(scalar) || isFloat(operand.scalar)) return false;
  return BYTES[chain.numeric(scalar)] <= BYTES[chain.numeric(operand.scalar)];
}

/** As `linkOperand`, with an integer of fewer than 32 bits extended to 32. */
export function linkWord(chain: Chain, value: Value): Slot {
  const scalar = chain.numeric(value.scalar);
  const slot = linkOperand(chain, value);
  if (!isSmall(scalar) || value.kind === 'integer') return slot;
  return chain.add(chain.core.steps.narrow[WIDEN[scalar]], chain.temporary(), slot).result;
}

function linkAs(chain: Chain, scalar: Numeric, operand: Value): Slot {
  return linkOperand(chain, { kind: 'convert', scalar, operand });
}

function linkExtension(chain: Chain, to: Slot, target: Numeric, operand: Value): void {
  const { narrow, wide, transfers } = chain.core.steps;
  const source = chain.numeric(operand.scalar);
  const signed = isSigned(source);
  if (BYTES[target] === 16) {
    chain.add(signed ? wide.to128Signed : wide.to128Unsigned, to, linkAs(chain, signed ? 'i64' : 'u64', operand));
  } else if (BYTES[target] === 8) {
    if (source === 'u8') chain.add(wide.widenU8, to, linkOperand(chain, operand));
    else chain.add(signed ? wide.widenI32 : wide.widenU32, to, linkWord(chain, operand));
  } else if (BYTES[target] === 4 && isSmall(source)) chain.add(narrow[WIDEN[source]], to, linkOperand(chain, operand));
  else chain.add(transfers.move16, to, linkWord(chain, operand));
}

function linkIntegerToFloat(chain: Chain, to: Slot, target: 'f32' | 'f64', operand: Value): void {
  const { floats, big } = chain.core.steps;
  const source = chain.numeric(operand.scalar);
  const slot = linkWord(chain, operand);
  if (BYTES[source] === 16 || (BYTES[source] === 8 && target === 'f32')) {
    const compute = target === 'f32' ? roundedToOdd : (value: bigint): number => Number(value);
    chain.append(new Step(big, { left: source, right: 'u8', result: target, compute }, to, slot, slot));
    return;
  }
  const run = floats.doubleFrom[source === 'u32' || source === 'i64' || source === 'u64' ? source : 'i32'];
  if (target === 'f64') chain.add(run, to, slot);
  else chain.add(floats.f32.fromOther, to, chain.add(run, chain.temporary(), slot).result);
}

/** For a cast that `keepsBytes` denies. */
export function linkConversion(chain: Chain, to: Slot, target: Numeric, operand: Value): void {
  const { floats } = chain.core.steps;
  if (isFloat(target)) {
    if (isFloat(operand.scalar)) chain.add(floats[target].fromOther, to, linkOperand(chain, operand));
    else linkIntegerToFloat(chain, to, target, operand);
  } else if (isFloat(operand.scalar)) {
    chain.append(new Step(floats.doubleToInteger, saturationOf(target), to, linkAs(chain, 'f64', operand)));
  } else linkExtension(chain, to, target, operand);
}
