// Reads, writes and copies of places.
import type { Place, Scalar, Shape, Value } from '../../src/lower/lowered';
import { LLVM_TYPE } from './abi';
import { foldLoad, pointsToConstant } from './constants';
import type { Emitter, Register, Storage } from './context';
import { INVARIANT } from './module';
import { emitValue } from './values';

/** A place whose pointer, if it has one, has been evaluated. */
export interface Location {
  readonly storage: Storage;
  readonly offset: number;
  readonly pointer?: Value;
}

export function locate(emitter: Emitter, place: Place): Location {
  const { offset } = place;
  if (place.kind === 'deref') return { storage: emitValue(emitter, place.pointer), offset, pointer: place.pointer };
  const { index, frameOffset } = place.local;
  if (emitter.framed?.has(place.local)) return { storage: '%frame', offset: frameOffset + offset };
  return { storage: (emitter.storage[index] ??= emitter.allocate(index)), offset };
}

const registerAt = (registers: readonly Register[], offset: number): Register =>
  registers.find((register) => register.offset === offset)!;

/** Only for a location in memory. */
export const addressOf = ({ out }: Emitter, { storage, offset }: Location): string => out.at(storage as string, offset);

export function read(emitter: Emitter, from: Location, offset: number, scalar: Scalar, volatile = false): string {
  const { out, module } = emitter;
  const { storage, pointer } = from;
  const [type, start] = [LLVM_TYPE[scalar], from.offset + offset];
  if (typeof storage !== 'string') {
    const register = registerAt(storage, start);
    return register.pointer ? out.value(`load ${type}, ptr ${register.pointer}`) : register.value;
  }
  const constant = pointer !== undefined && !volatile && pointsToConstant(pointer);
  const folded = constant ? foldLoad(module, pointer, start, scalar) : undefined;
  if (folded !== undefined) return folded;
  const address = out.at(storage, start);
  return out.value(`load ${volatile ? 'volatile ' : ''}${type}, ptr ${address}, align 1${constant ? INVARIANT : ''}`);
}

export function write(
  { out }: Emitter,
  to: Location,
  offset: number,
  scalar: Scalar,
  value: string,
  volatile = false,
): void {
  const { storage } = to;
  const [type, start] = [LLVM_TYPE[scalar], to.offset + offset];
  if (typeof storage === 'string')
    return out.effect(`store ${volatile ? 'volatile ' : ''}${type} ${value}, ptr ${out.at(storage, start)}, align 1`);
  const register = registerAt(storage, start);
  if (register.pointer) out.effect(`store ${type} ${value}, ptr ${register.pointer}`);
  else register.value = value;
}

export const readParts = (emitter: Emitter, from: Location, { parts = [] }: Shape): string[] =>
  parts.map(({ offset, scalar }) => read(emitter, from, offset, scalar));

export function writeParts(emitter: Emitter, to: Location, { parts = [] }: Shape, values: readonly string[]): void {
  parts.forEach(({ offset, scalar }, index) => write(emitter, to, offset, scalar, values[index]));
}

export function copy(emitter: Emitter, to: Location, from: Location, shape: Shape): void {
  if (shape.parts) writeParts(emitter, to, shape, readParts(emitter, from, shape));
  else emitter.out.effect(emitter.module.callCopy(addressOf(emitter, to), addressOf(emitter, from), shape.size));
}
