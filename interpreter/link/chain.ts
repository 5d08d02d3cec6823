// Collects the steps of one statement, with the temporaries and constants that they use.
import { unsupported } from '../../src/diagnostics/diagnostic';
import type { Scalar } from '../../src/lower/lowered';
import type { Core } from '../core';
import type { GuestMemory } from '../memory/guest-memory';
import { Step, type Handler, type Numeric, type Slot } from '../step';

const TEMPORARY_BYTES = 16;
/** So that a temporary can carry a small block between two pointers. */
export const BLOCK_TEMPORARY_BYTES = 128;

/** Each distinct constant is stored once. Being little-endian, it serves every width that can hold it. */
export class ConstantPool {
  private readonly slots = new Map<number | bigint, Slot>();
  private readonly bits = new DataView(new ArrayBuffer(8));
  private next: number;

  constructor(private readonly memory: GuestMemory) {
    this.next = memory.space.regions.constants;
  }

  integer(value: number | bigint): Slot {
    const key = Number.isSafeInteger(Number(value)) ? Number(value) : value;
    let slot = this.slots.get(key);
    if (slot === undefined) {
      slot = this.next | 0;
      this.next += TEMPORARY_BYTES;
      if (this.next > this.memory.space.regions.heap) throw unsupported('a program with so many distinct constants');
      if (typeof key === 'number' && key >= 0) this.memory.writeScalar(slot, 'u64', key, true);
      else this.memory.writeScalar(slot, 'i128', key, true);
      this.slots.set(key, slot);
    }
    return slot;
  }

  float(value: number, scalar: Scalar): Slot {
    if (scalar === 'f32') this.bits.setFloat32(0, value);
    else this.bits.setFloat64(0, value);
    return this.integer(scalar === 'f32' ? this.bits.getUint32(0) : this.bits.getBigUint64(0));
  }
}

/**
 * Every statement uses the same temporaries: values never call or block, so none is live when another statement runs.
 */
export class Chain {
  private first: Step | undefined;
  /** The steps whose `next` is whatever comes next. */
  private open: Step[] = [];

  constructor(
    readonly core: Core,
    private readonly temporaries = { next: core.memory.space.regions.temporaries | 0 },
  ) {}

  numeric(scalar: Scalar): Numeric {
    return scalar === 'ptr' ? this.core.usize : scalar;
  }

  constant(value: number | bigint): Slot {
    return this.core.constants.integer(value);
  }

  temporary(bytes = TEMPORARY_BYTES): Slot {
    const slot = this.temporaries.next;
    this.temporaries.next += bytes;
    if (this.temporaries.next > this.core.memory.space.regions.constants) throw unsupported('so large an expression');
    return slot;
  }

  add(run: Handler, result: Slot, left: Slot, right: Slot = 0): Step {
    return this.append(new Step(run, undefined, result, left, right));
  }

  append<Data>(step: Step<Data>): Step<Data> {
    this.finish(step);
    this.open.push(step);
    return step;
  }

  /** Leads the open steps to `next`, and gives the chain's first step. */
  finish(next: Step): Step {
    for (const step of this.open) step.next = next;
    this.open = [];
    return (this.first ??= next);
  }

  /** An empty chain within the same statement, for one side of a branch. */
  fork(): Chain {
    return new Chain(this.core, this.temporaries);
  }

  /** Goes on from the end of a side that is not empty, and gives its first step. */
  rejoin(side: Chain): Step {
    if (!side.first) throw new Error('a branch has an empty side');
    this.continueFrom(side);
    return side.first;
  }

  continueFrom(other: Chain): void {
    this.open.push(...other.open);
  }
}
