// Links loads, stores and copies. A place that can serve as a slot costs no step at all.
import type { Place, Value } from '../../src/lower/lowered';
import { BYTES, frameSlot, type Handler, type Numeric, type Slot } from '../step';
import type { TransferSteps } from '../steps/transfers';
import { BLOCK_TEMPORARY_BYTES, type Chain } from './chain';
import { linkInto, linkOperand } from './values';

/** A place, or one that is known as a slot already, such as an argument in the callee's frame. */
export type Location = Place | { readonly kind: 'slot'; readonly slot: Slot };

const SUFFIX = {
  i8: 8,
  u8: 8,
  i16: 16,
  u16: 16,
  i32: 32,
  u32: 32,
  f32: 32,
  i64: 64,
  u64: 64,
  f64: 'Double',
  i128: 128,
  u128: 128,
} as const;

const UNSIGNED_OF_SIZE: Readonly<Record<number, Numeric | undefined>> = {
  1: 'u8',
  2: 'u16',
  4: 'u32',
  8: 'u64',
  16: 'u128',
};

const MAX_FOLDED = 2 ** 30;

const transfer = (steps: TransferSteps, verb: 'move' | 'load' | 'store', scalar: Numeric): Handler =>
  steps[`${verb}${SUFFIX[scalar]}`];

/** Where the bytes lie, if that takes no pointer: in the frame, or in static memory. */
export function fixedPosition(chain: Chain, place: Location): Slot | undefined {
  if (place.kind === 'slot') return place.slot;
  if (place.kind === 'local') return frameSlot(place.local.frameOffset + place.offset);
  const { pointer, offset } = place;
  if (pointer.kind === 'address') {
    const start = fixedPosition(chain, pointer.place);
    return start === undefined ? undefined : start + offset;
  }
  if (pointer.kind !== 'global') return undefined;
  const position = pointer.offset + offset;
  return position > 0 && position < chain.core.memory.space.regions.temporaries ? position | 0 : undefined;
}

function servesAsSlot(chain: Chain, position: Slot, scalar: Numeric): boolean {
  const size = BYTES[scalar];
  return size === 1 || (chain.core.memory.little && (position & (Math.min(size, 8) - 1)) === 0);
}

/** The place as a slot, if it is aligned and in the walker's byte order. */
export function slotOf(chain: Chain, place: Location, scalar: Numeric): Slot | undefined {
  const position = fixedPosition(chain, place);
  return position !== undefined && servesAsSlot(chain, position, scalar) ? position : undefined;
}

export function linkMove(chain: Chain, scalar: Numeric, to: Slot, from: Slot): void {
  chain.add(transfer(chain.core.steps.transfers, 'move', scalar), to, from);
}

export function linkReversal(chain: Chain, size: number, to: Slot, from: Slot): void {
  const { reverse32, reverse64, reverseBlock } = chain.core.steps.transfers;
  chain.add(size === 4 ? reverse32 : size === 8 ? reverse64 : reverseBlock, to, from).size = size;
}

/** Between a slot and a fixed position that cannot serve as one. */
function linkAwkwardMove(chain: Chain, size: number, to: Slot, from: Slot): void {
  if (chain.core.memory.little) chain.add(chain.core.steps.transfers.moveBlock, to, from).size = size;
  else linkReversal(chain, size, to, from);
}

/** Adds a step that reaches the place through a pointer, with what it can of the address folded in. */
function linkAccess(chain: Chain, run: Handler, slot: Slot, place: Location, size: number): void {
  if (place.kind !== 'deref') throw new Error('a fixed place needs no pointer');
  let pointer: Value = place.pointer;
  let { offset } = place;
  let index: Slot = 0;
  let stride = 0;
  for (;;) {
    if (pointer.kind === 'address' && pointer.place.kind === 'deref') {
      offset += pointer.place.offset;
      pointer = pointer.place.pointer;
      continue;
    }
    if (pointer.kind !== 'offset' || !pointer.inBounds || pointer.stride >= MAX_FOLDED) break;
    if (pointer.index.kind === 'integer') {
      const distance = Number(pointer.index.value) * pointer.stride;
      if (Math.abs(distance) >= MAX_FOLDED) break;
      offset += distance;
    } else if (stride === 0) {
      index = linkOperand(chain, pointer.index);
      stride = pointer.stride;
    } else break;
    pointer = pointer.pointer;
  }
  const step = chain.add(run, slot, linkOperand(chain, pointer), index);
  step.offset = offset | 0;
  step.stride = stride | 0;
  step.size = size | 0;
}

export function linkLoad(chain: Chain, scalar: Numeric, to: Slot, place: Location): void {
  const position = fixedPosition(chain, place);
  if (position === undefined) linkAccess(chain, transfer(chain.core.steps.transfers, 'load', scalar), to, place, 0);
  else if (servesAsSlot(chain, position, scalar)) linkMove(chain, scalar, to, position);
  else linkAwkwardMove(chain, BYTES[scalar], to, position);
}

export function linkStoreSlot(chain: Chain, scalar: Numeric, place: Location, from: Slot): void {
  const position = fixedPosition(chain, place);
  if (position === undefined) linkAccess(chain, transfer(chain.core.steps.transfers, 'store', scalar), from, place, 0);
  else if (servesAsSlot(chain, position, scalar)) linkMove(chain, scalar, position, from);
  else linkAwkwardMove(chain, BYTES[scalar], position, from);
}

export function linkStore(chain: Chain, place: Location, value: Value): void {
  const scalar = chain.numeric(value.scalar);
  const slot = slotOf(chain, place, scalar);
  if (slot === undefined && value.kind === 'load') linkCopy(chain, place, value.place, BYTES[scalar]);
  else if (slot === undefined) linkStoreSlot(chain, scalar, place, linkOperand(chain, value));
  else if (value.kind !== 'load' || fixedPosition(chain, value.place) !== slot) linkInto(chain, slot, value);
}

export function linkAddress(chain: Chain, to: Slot, place: Location): void {
  const { transfers, narrow, wide } = chain.core.steps;
  if (place.kind !== 'deref') chain.add(transfers.addressOfSlot, to, fixedPosition(chain, place) ?? 0);
  else if (place.offset === 0) linkInto(chain, to, place.pointer);
  else {
    const { add } = chain.core.usize === 'u64' ? wide : narrow;
    chain.add(add, to, linkOperand(chain, place.pointer), chain.constant(place.offset));
  }
}

function linkFixedCopy(chain: Chain, to: Slot, from: Slot, size: number): void {
  if (to === from) return;
  const { moveWords, moveBlock } = chain.core.steps.transfers;
  const scalar = UNSIGNED_OF_SIZE[size];
  if (scalar && ((to | from) & (Math.min(size, 4) - 1)) === 0) linkMove(chain, scalar, to, from);
  else if (((to | from | size) & 3) === 0 && size <= BLOCK_TEMPORARY_BYTES)
    chain.add(moveWords, to, from).size = size >> 2;
  else chain.add(moveBlock, to, from).size = size | 0;
}

/** Copies bytes as they are between a fixed position and a place behind a pointer. */
function linkRawAccess(chain: Chain, verb: 'load' | 'store', position: Slot, place: Location, size: number): void {
  const { transfers } = chain.core.steps;
  const scalar = UNSIGNED_OF_SIZE[size];
  const plain = scalar && servesAsSlot(chain, position, scalar);
  linkAccess(chain, plain ? transfer(transfers, verb, scalar) : transfers[`${verb}Block`], position, place, size);
}

export function linkCopy(chain: Chain, target: Location, source: Location, size: number): void {
  if (size === 0) return;
  const [to, from] = [fixedPosition(chain, target), fixedPosition(chain, source)];
  const scalar = UNSIGNED_OF_SIZE[size];
  if (to !== undefined && from !== undefined) linkFixedCopy(chain, to, from, size);
  else if (to !== undefined) linkRawAccess(chain, 'load', to, source, size);
  else if (from !== undefined) linkRawAccess(chain, 'store', from, target, size);
  else if (scalar) {
    const carrier = chain.temporary();
    linkLoad(chain, scalar, carrier, source);
    linkStoreSlot(chain, scalar, target, carrier);
  } else if (size <= BLOCK_TEMPORARY_BYTES) {
    const carrier = chain.temporary(BLOCK_TEMPORARY_BYTES);
    linkRawAccess(chain, 'load', carrier, source, size);
    linkRawAccess(chain, 'store', carrier, target, size);
  } else {
    const [targetPointer, sourcePointer] = [chain.temporary(), chain.temporary()];
    linkAddress(chain, targetPointer, target);
    linkAddress(chain, sourcePointer, source);
    chain.add(chain.core.steps.transfers.copyBytes, targetPointer, sourcePointer, chain.constant(size));
  }
}
