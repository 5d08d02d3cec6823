import type { IntScalar, Scalar, Target } from './lowered';

const BITS: Record<Scalar, number> = {
  i8: 8,
  u8: 8,
  i16: 16,
  u16: 16,
  i32: 32,
  u32: 32,
  i64: 64,
  u64: 64,
  i128: 128,
  u128: 128,
  f32: 32,
  f64: 64,
  ptr: 64,
};

/** Of an integer or float. */
export const bitsOf = (scalar: Scalar): number => BITS[scalar];
export const bytesOf = (scalar: Scalar, target: Target): number =>
  scalar === 'ptr' ? target.pointerBytes : BITS[scalar] >> 3;

export const isSignedScalar = (scalar: Scalar): boolean => scalar[0] === 'i';
export const isFloatScalar = (scalar: Scalar): boolean => scalar[0] === 'f';
export const isIntScalar = (scalar: Scalar): scalar is IntScalar => scalar[0] === 'i' || scalar[0] === 'u';

const SIGNED: Record<number, IntScalar> = { 1: 'i8', 2: 'i16', 4: 'i32', 8: 'i64', 16: 'i128' };
const UNSIGNED: Record<number, IntScalar> = { 1: 'u8', 2: 'u16', 4: 'u32', 8: 'u64', 16: 'u128' };

export const intScalar = (bytes: number, signed: boolean): IntScalar => (signed ? SIGNED : UNSIGNED)[bytes];
export const unsignedOf = (scalar: Scalar): IntScalar => UNSIGNED[BITS[scalar] >> 3];

/** The number in the scalar's range that has the same low bits. */
export const wrapTo = (scalar: Scalar, value: bigint): bigint =>
  scalar[0] === 'i' ? BigInt.asIntN(BITS[scalar], value) : BigInt.asUintN(BITS[scalar], value);

export const minimumOf = (scalar: Scalar): bigint => (scalar[0] === 'i' ? -(1n << BigInt(BITS[scalar] - 1)) : 0n);
export const maximumOf = (scalar: Scalar): bigint => wrapTo(scalar, minimumOf(scalar) - 1n);

export const alignUp = (offset: number, align: number): number => Math.ceil(offset / align) * align;
