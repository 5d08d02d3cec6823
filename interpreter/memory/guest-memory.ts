// Views of guest memory, and access to its scalars as services see them.
import type { Scalar, Target } from '../../src/lower/lowered';
import type { MemoryAccess, Pointer, Wide } from '../../stdlib/runtime';
import { memoryFault } from '../stop';
import type { AddressSpace } from './address-space';

const WORD = 2 ** 32;
const EXACT_HIGH_WORD = 2 ** 21;
const SHORT_COPY_BYTES = 96;

export class GuestMemory implements MemoryAccess {
  readonly pointerBytes: 4 | 8;
  readonly little: boolean;
  readonly base: number;
  readonly size: number;
  readonly view: DataView;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly floats: Float32Array;
  readonly doubles: Float64Array;

  constructor(
    readonly space: AddressSpace,
    target: Target,
  ) {
    this.pointerBytes = target.pointerBytes;
    this.little = target.littleEndian;
    this.base = space.base;
    this.size = space.buffer.byteLength;
    this.view = new DataView(space.buffer);
    this.bytes = new Uint8Array(space.buffer);
    this.words = new Int32Array(space.buffer);
    this.floats = new Float32Array(space.buffer);
    this.doubles = new Float64Array(space.buffer);
  }

  /** The pointer, once it is known that so many bytes lie there. */
  checked(pointer: Pointer, length: number): number {
    if (pointer > 0 && pointer + length <= this.size) return pointer;
    throw memoryFault(BigInt.asUintN(8 * this.pointerBytes, BigInt(this.addressOf(pointer))));
  }

  addressOf(pointer: Pointer): number {
    return pointer === 0 ? 0 : pointer + this.base;
  }

  pointerTo(address: Wide): Pointer {
    return Number(address) === 0 ? 0 : Number(address) - this.base;
  }

  /** `memmove` between offsets. Short runs avoid the cost of calling into the engine. */
  move(to: number, from: number, count: number): void {
    if (count > SHORT_COPY_BYTES || (to > from && to < from + count)) {
      this.bytes.copyWithin(to, from, from + count);
      return;
    }
    const { view, bytes } = this;
    let done = 0;
    for (; done + 4 <= count; done += 4) view.setInt32(to + done, view.getInt32(from + done, true), true);
    for (; done < count; done++) bytes[to + done] = bytes[from + done];
  }

  slice(pointer: Pointer, length: number): Uint8Array {
    if (Number(length) === 0) return new Uint8Array(0);
    return new Uint8Array(this.space.buffer, this.checked(pointer, Number(length)), length);
  }

  readText(pointer: Pointer, length: number): string {
    const { buffer, byteOffset, byteLength } = this.slice(pointer, length);
    return Buffer.from(buffer, byteOffset, byteLength).toString();
  }

  writeBytes(pointer: Pointer, bytes: Uint8Array): void {
    if (bytes.length > 0) this.bytes.set(bytes, this.checked(pointer, bytes.length));
  }

  readU8(pointer: Pointer): number {
    return this.bytes[this.checked(pointer, 1)];
  }

  writeU8(pointer: Pointer, value: number): void {
    this.bytes[this.checked(pointer, 1)] = value;
  }

  readU16(pointer: Pointer): number {
    return this.view.getUint16(this.checked(pointer, 2), this.little);
  }

  writeU16(pointer: Pointer, value: number): void {
    this.view.setUint16(this.checked(pointer, 2), value, this.little);
  }

  readU32(pointer: Pointer): number {
    return this.view.getUint32(this.checked(pointer, 4), this.little);
  }

  writeU32(pointer: Pointer, value: number): void {
    this.view.setUint32(this.checked(pointer, 4), value, this.little);
  }

  readU64(pointer: Pointer): Wide {
    return this.readWide(this.checked(pointer, 8), false, this.little);
  }

  writeU64(pointer: Pointer, value: Wide): void {
    this.writeWide(this.checked(pointer, 8), value, this.little);
  }

  readUsize(pointer: Pointer): number {
    return this.pointerBytes === 8 ? Number(this.readU64(pointer)) : this.readU32(pointer);
  }

  writeUsize(pointer: Pointer, value: Wide): void {
    this.writeScalar(this.checked(pointer, this.pointerBytes), this.pointerBytes === 8 ? 'u64' : 'u32', value);
  }

  readF64(pointer: Pointer): number {
    return this.view.getFloat64(this.checked(pointer, 8), this.little);
  }

  writeF64(pointer: Pointer, value: number): void {
    this.view.setFloat64(this.checked(pointer, 8), value, this.little);
  }

  readPointer(pointer: Pointer): Pointer {
    return this.pointerTo(this.readUsize(pointer));
  }

  writePointer(pointer: Pointer, value: Pointer): void {
    this.writeUsize(pointer, this.addressOf(value));
  }

  private readWide(at: number, signed: boolean, little: boolean): Wide {
    const { view } = this;
    const high = view.getInt32(little ? at + 4 : at, little);
    const low = view.getUint32(little ? at : at + 4, little);
    if (high === 0) return low;
    if (high < EXACT_HIGH_WORD && high >= (signed ? -EXACT_HIGH_WORD : 0)) return high * WORD + low;
    return signed ? view.getBigInt64(at, little) : view.getBigUint64(at, little);
  }

  private writeWide(at: number, value: Wide, little: boolean): void {
    if (typeof value === 'bigint') {
      this.view.setBigInt64(at, value, little);
      return;
    }
    this.view.setInt32(little ? at : at + 4, value, little);
    this.view.setInt32(little ? at + 4 : at, Math.floor(value / WORD), little);
  }

  readScalar(at: number, scalar: Scalar, little = this.little): Wide {
    const { view } = this;
    switch (scalar) {
      case 'ptr':
        return this.pointerTo(this.pointerBytes === 8 ? this.readWide(at, true, little) : view.getUint32(at, little));
      case 'u64':
        return this.readWide(at, false, little);
      case 'i64':
        return this.readWide(at, true, little);
      case 'u32':
        return view.getUint32(at, little);
      case 'i32':
        return view.getInt32(at, little);
      case 'u8':
        return view.getUint8(at);
      case 'i8':
        return view.getInt8(at);
      case 'u16':
        return view.getUint16(at, little);
      case 'i16':
        return view.getInt16(at, little);
      case 'f32':
        return view.getFloat32(at, little);
      case 'f64':
        return view.getFloat64(at, little);
      case 'u128':
      case 'i128': {
        const high = BigInt(this.readWide(little ? at + 8 : at, scalar === 'i128', little));
        return (high << 64n) | view.getBigUint64(little ? at : at + 8, little);
      }
    }
  }

  /** Integers wrap. */
  writeScalar(at: number, scalar: Scalar, value: Wide, little = this.little): void {
    const { view } = this;
    switch (scalar) {
      case 'ptr':
        return this.writeScalar(at, this.pointerBytes === 8 ? 'u64' : 'u32', this.addressOf(Number(value)), little);
      case 'u64':
      case 'i64':
        return this.writeWide(at, value, little);
      case 'u32':
      case 'i32':
        return view.setInt32(at, lowWord(value), little);
      case 'u8':
      case 'i8':
        return view.setInt8(at, lowWord(value));
      case 'u16':
      case 'i16':
        return view.setInt16(at, lowWord(value), little);
      case 'f32':
        return view.setFloat32(at, Number(value), little);
      case 'f64':
        return view.setFloat64(at, Number(value), little);
      case 'u128':
      case 'i128':
        view.setBigInt64(little ? at : at + 8, BigInt(value), little);
        return view.setBigInt64(little ? at + 8 : at, BigInt(value) >> 64n, little);
    }
  }
}

const lowWord = (value: Wide): number => (typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : value);
