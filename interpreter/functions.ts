// What the machine knows of each function: its address, its linked steps, and how hot it is.
import type { FunctionBody, FunctionRef } from '../src/lower/lowered';
import type { GuestMemory } from './memory/guest-memory';
import type { StaticRegion } from './memory/statics';
import { Descriptor } from './native-tier';
import { action, skip, type Step } from './step';

/** A `reach` that no stack can offer, which sends every call down the slow path. */
export const UNPREPARED = 2 ** 31 - 1;

/** The walker's own word in a descriptor, after `Descriptor.functionId`. */
const DESCRIPTOR_INDEX = 12;

export interface LinkedBody {
  readonly body: FunctionBody;
  readonly start: Step;
  /** Where the result and the parameters end. */
  readonly argumentsEnd: number;
  /** The bytes of stack that it writes to, its callees' arguments included. */
  readonly reach: number;
}

export class WalkedFunction {
  /** A call that has this much stack left may go straight to `entry`. */
  reach = UNPREPARED;
  entry: Step;
  linked: LinkedBody | undefined = undefined;
  /** The step that enters its compiled code. */
  native: Step | undefined = undefined;
  /** The native tier has declined it for good. */
  declined = false;
  heat = 0;
  /** The heat of its own code and of its callees' entries, which inlining would save. */
  inliningHeat = 0;
  /** Whether it is walked from its optimised body. */
  optimized = false;
  address = 0;

  constructor(
    readonly ref: FunctionRef,
    placeholder: Step,
  ) {
    this.entry = placeholder;
  }
}

export class FunctionTable {
  private readonly byId = new Map<number, WalkedFunction>();
  /** Those with descriptors, each at the index that its descriptor holds. */
  private readonly addressed: WalkedFunction[] = [];
  private readonly placeholder = action(skip);

  constructor(
    private readonly memory: GuestMemory,
    private readonly statics: StaticRegion,
  ) {}

  walked(ref: FunctionRef): WalkedFunction {
    let fn = this.byId.get(ref.id);
    if (!fn) this.byId.set(ref.id, (fn = new WalkedFunction(ref, this.placeholder)));
    return fn;
  }

  hasRun({ id }: FunctionRef): boolean {
    const fn = this.byId.get(id);
    return fn !== undefined && fn.entry !== this.placeholder;
  }

  withId(id: number): WalkedFunction {
    const fn = this.byId.get(id);
    if (!fn) throw new Error(`function ${id} was never registered`);
    return fn;
  }

  at(offset: number): WalkedFunction | undefined {
    const index = this.memory.words[(offset + DESCRIPTOR_INDEX) >>> 2];
    const fn = index >= 0 && index < this.addressed.length ? this.addressed[index] : undefined;
    return fn?.address === offset ? fn : undefined;
  }

  addressOf(ref: FunctionRef): number {
    const fn = this.walked(ref);
    if (fn.address === 0) {
      fn.address = this.statics.allocate(Descriptor.size, Descriptor.size);
      this.memory.writeU32(fn.address + Descriptor.functionId, ref.id);
      this.memory.words[(fn.address + DESCRIPTOR_INDEX) >>> 2] = this.addressed.push(fn) - 1;
    }
    return fn.address;
  }

  /** Frames that are running keep the old steps. */
  forget(ref: FunctionRef): void {
    const fn = this.walked(ref);
    fn.reach = UNPREPARED;
    fn.linked = fn.native = undefined;
    fn.declined = fn.optimized = false;
    fn.heat = fn.inliningHeat = 0;
    if (fn.address !== 0) this.memory.writePointer(fn.address + Descriptor.nativeEntry, 0);
  }

  forgetAll(): void {
    for (const { ref } of this.byId.values()) this.forget(ref);
  }

  /** Makes the next call of each function decide afresh where it runs. */
  unprepareAll(): void {
    for (const fn of this.byId.values()) fn.reach = UNPREPARED;
  }
}
