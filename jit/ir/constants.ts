// Constant operands, and the contents of static memory that never changes.
import type { Scalar, Value } from '../../src/lower/lowered';
import { scalarBytes } from '../analysis/facts';
import { isFloat, LLVM_TYPE } from './abi';
import { guestAddress, type Module } from './module';

export function integerConstant(module: Module, scalar: Scalar, value: bigint): string {
  if (scalar !== 'ptr') return String(value);
  return value === 0n ? 'null' : `inttoptr (${module.word} ${value} to ptr)`;
}

/** LLVM spells both widths as the bits of a double. */
export function floatConstant(scalar: Scalar, value: number): string {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, scalar === 'f32' ? Math.fround(value) : value);
  return `0x${bits.getBigUint64(0).toString(16).padStart(16, '0')}`;
}

export function pointsToConstant(pointer: Value): boolean {
  if (pointer.kind === 'offset') return pointer.inBounds && pointsToConstant(pointer.pointer);
  if (pointer.kind === 'address') return pointer.place.kind === 'deref' && pointsToConstant(pointer.place.pointer);
  return pointer.kind === 'global' && pointer.constantBytes > 0;
}

/** What a load from a known address of constant memory gives. */
export function foldLoad(module: Module, pointer: Value, offset: number, scalar: Scalar): string | undefined {
  const { pointerBytes, littleEndian } = module.target;
  const size = scalarBytes(scalar, pointerBytes);
  if (pointer.kind !== 'global' || offset < 0 || offset + size > pointer.constantBytes) return undefined;
  const { bytes, base } = module.options.memory;
  let bits = 0n;
  for (let index = 0; index < size; index++)
    bits = (bits << 8n) | BigInt(bytes[pointer.offset + offset + (littleEndian ? size - 1 - index : index)]);
  if (isFloat(scalar)) return `bitcast (i${8 * size} ${bits} to ${LLVM_TYPE[scalar]})`;
  const inGuestMemory = scalar === 'ptr' && bits >= base && bits < base + BigInt(bytes.length);
  return inGuestMemory ? guestAddress(Number(bits - base)) : integerConstant(module, scalar, bits);
}
