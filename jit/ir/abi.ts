// How compiled functions call each other. Scalars travel in registers. A larger argument is passed by address, and the
// callee copies it; a larger result goes through a leading pointer. Each returns, first, whether it is unwinding.
import type { Scalar, Shape, Signature } from '../../src/lower/lowered';

export const LLVM_TYPE: Readonly<Record<Scalar, string>> = {
  i8: 'i8',
  u8: 'i8',
  i16: 'i16',
  u16: 'i16',
  i32: 'i32',
  u32: 'i32',
  i64: 'i64',
  u64: 'i64',
  i128: 'i128',
  u128: 'i128',
  f32: 'float',
  f64: 'double',
  ptr: 'ptr',
};

export const isSigned = (scalar: Scalar): boolean => scalar[0] === 'i';
export const isFloat = (scalar: Scalar): boolean => scalar[0] === 'f';
export const bitsOf = (scalar: Scalar): number => Number(scalar.slice(1));

export const partTypes = ({ parts = [] }: Shape): string[] => parts.map(({ scalar }) => LLVM_TYPE[scalar]);

export const returnType = (result: Shape): string =>
  result.parts?.length ? `{ i1, ${partTypes(result).join(', ')} }` : 'i1';

/** The returned constant with its flag set as given, and no result yet. */
export function returnStatus(result: Shape, unwinding: boolean): string {
  if (!result.parts?.length) return String(unwinding);
  return `{ i1 ${unwinding}, ${partTypes(result)
    .map((type) => `${type} undef`)
    .join(', ')} }`;
}

/** Equal for signatures that are passed alike, both in registers and in a walked frame. */
export function signatureKey({ params, result }: Signature): string {
  const key = ({ size, align, parts }: Shape): string =>
    `${size}/${align}${parts?.map(({ offset, scalar }) => ` ${offset}${LLVM_TYPE[scalar]}`).join('') ?? '*'}`;
  return [result, ...params].map(key).join();
}
