// Constants in static memory, in the target's byte order.
import type { Span } from '../../diagnostics/span';
import type { Block, Context } from '../context';
import { locationType } from '../instances/items';
import { layoutOf } from '../layout/layout-of';
import type { Scalar, Value } from '../lowered';
import { bytesOf, isFloatScalar, wrapTo } from '../scalars';
import { deref, float, functionPointer, globalPointer, integer, load } from '../values';

function readUnsigned({ memory, target }: Context, offset: number, size: number): bigint {
  let value = 0n;
  for (let i = 0; i < size; i++) {
    value = (value << 8n) | BigInt(memory.bytes[offset + (target.littleEndian ? size - 1 - i : i)]);
  }
  return value;
}

function writeUnsigned({ memory, target }: Context, offset: number, size: number, value: bigint): void {
  for (let i = 0; i < size; i++, value >>= 8n) {
    memory.bytes[offset + (target.littleEndian ? i : size - 1 - i)] = Number(value & 0xffn);
  }
}

export function readFloat({ memory, target }: Context, offset: number, scalar: Scalar): number {
  const { view } = memory;
  return scalar === 'f32' ? view.getFloat32(offset, target.littleEndian) : view.getFloat64(offset, target.littleEndian);
}

export const readInteger = (cx: Context, offset: number, scalar: Scalar): bigint =>
  wrapTo(scalar, readUnsigned(cx, offset, bytesOf(scalar, cx.target)));

/** Of memory that never changes. */
export function readScalar(cx: Context, offset: number, scalar: Scalar): Value {
  if (isFloatScalar(scalar)) {
    const value = readFloat(cx, offset, scalar);
    // A JavaScript number does not keep a NaN's sign and payload.
    return Number.isNaN(value) ? load(scalar, deref(globalPointer(offset, 0))) : float(scalar, value);
  }
  const bits = readInteger(cx, offset, scalar);
  if (scalar !== 'ptr') return integer(scalar, bits);
  const { memory } = cx;
  const target = Number(bits - memory.base);
  if (target <= 0 || target >= memory.bytes.length) return integer(scalar, bits);
  const fn = memory.functionAt(target);
  return fn ? functionPointer(fn) : globalPointer(target, 0);
}

/** The value must be constant. */
export function writeScalar(cx: Context, offset: number, value: Value): void {
  const { memory, target } = cx;
  const size = bytesOf(value.scalar, target);
  switch (value.kind) {
    case 'integer':
      return writeUnsigned(cx, offset, size, value.value);
    case 'global':
      return writeUnsigned(cx, offset, size, memory.base + BigInt(value.offset));
    case 'function':
      return writeUnsigned(cx, offset, size, memory.base + BigInt(memory.functionAddress(value.fn)));
    case 'float':
      if (size === 4) return memory.view.setFloat32(offset, value.value, target.littleEndian);
      return memory.view.setFloat64(offset, value.value, target.littleEndian);
    default:
      throw new Error(`a \`${value.kind}\` value is not a constant`);
  }
}

/** Even empty memory gets an address of its own, so that it is never taken for a function's. */
export function allocateStatic(cx: Context, size: number, align: number, contents: Block['contents']): number {
  const { recording } = cx.options;
  // A recorded block has a byte to spare, so that a pointer to its end is not one to the next block.
  const offset = cx.memory.allocateStatic(recording ? size + 1 : Math.max(1, size), align);
  recording?.blocks.push({ offset, size, align, contents });
  return offset;
}

function storeBytes(cx: Context, bytes: ArrayLike<number>): number {
  const offset = allocateStatic(cx, bytes.length, 1, 'bytes');
  cx.memory.bytes.set(bytes, offset);
  return offset;
}

/** The pointer and the length. */
export const bytesConstant = (cx: Context, bytes: readonly number[]): Value[] => [
  globalPointer(storeBytes(cx, bytes), bytes.length),
  integer(cx.usize, bytes.length),
];

/** The two parts of a `&'static str`. */
export function stringConstant(cx: Context, text: string): Value[] {
  let stored = cx.strings.get(text);
  if (!stored) {
    const bytes = Buffer.from(text);
    cx.strings.set(text, (stored = { offset: storeBytes(cx, bytes), length: bytes.length }));
  }
  return [globalPointer(stored.offset, stored.length), integer(cx.usize, stored.length)];
}

/** A `&'static Location`. */
export function locationConstant(cx: Context, span: Span): Value {
  let offset = cx.locations.get(span);
  if (offset === undefined) {
    const layout = layoutOf(cx, locationType(cx));
    const { size, align, variants } = layout;
    const [file, line, column] = variants[0].fields.map((field) => field.offset);
    const position = cx.program.sources.locate(span);
    const [name, length] = stringConstant(cx, position?.file.name ?? '<unknown>');
    cx.locations.set(span, (offset = allocateStatic(cx, size, align, layout)));
    writeScalar(cx, offset + file, name);
    writeScalar(cx, offset + file + cx.target.pointerBytes, length);
    writeScalar(cx, offset + line, integer('u32', position?.line ?? 0));
    writeScalar(cx, offset + column, integer('u32', position?.column ?? 0));
  }
  return globalPointer(offset, 0);
}
