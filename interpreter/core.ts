// The parts of a machine that linked steps work on.
import type { GuestMemory } from './memory/guest-memory';
import type { Heap } from './memory/heap';
import type { StaticRegion } from './memory/statics';
import type { FunctionTable } from './functions';
import type { ConstantPool } from './link/chain';
import type { ServiceCalls } from './services/calls';
import { action, skip, type FramePointer, type Handler, type Step } from './step';
import { bigStep, type BigOperation } from './steps/big-integers';
import type { CallSteps } from './steps/calls';
import { floatSteps, type FloatSteps } from './steps/floats';
import { mathLookup, type MathLookup } from './steps/math';
import { narrowSteps, type NarrowSteps } from './steps/narrow-integers';
import { switchSteps, type SwitchSteps } from './steps/switches';
import { transferSteps, type TransferSteps } from './steps/transfers';
import { wideSteps, type WideSteps } from './steps/wide-integers';
import type { Koffi } from '../stdlib/runtime';
import type { Preemption } from './preemption';
import type { WalkedThread } from './thread';

/** The state of the running thread, kept in one object so that steps reach it in one load. */
export class Registers {
  fp: FramePointer = 0;
  /** The end of the current stack segment, biased as `fp` is. */
  limit: FramePointer = 0;
  /** The call steps that are waiting for a result, up to `depth`. */
  calls: Step[];
  depth = 0;
  /** How many more preemption points the thread may pass in this turn. */
  fuel = 0;
  /** Work done inside steps, such as services, counted in steps. */
  surcharge = 0;
  /** Where the thread goes on, once a step has given `null`. */
  resume: Step = action(skip);

  constructor(public thread: WalkedThread) {
    this.calls = thread.calls;
  }

  /** Ends the thread's turn: `return registers.suspend(next)`. */
  suspend(next: Step): null {
    this.resume = next;
    return null;
  }

  load(thread: WalkedThread): void {
    this.thread = thread;
    this.fp = thread.fp;
    this.limit = thread.stack.limit;
    this.calls = thread.calls;
    this.depth = thread.depth;
    this.resume = thread.step;
  }

  save(): void {
    const { thread } = this;
    thread.fp = this.fp;
    thread.depth = this.depth;
    thread.step = this.resume;
  }
}

export interface StepLibrary {
  readonly transfers: TransferSteps;
  readonly narrow: NarrowSteps;
  readonly wide: WideSteps;
  readonly floats: FloatSteps;
  readonly switches: SwitchSteps;
  readonly big: Handler<BigOperation>;
  readonly math: MathLookup;
}

export const stepLibrary = (memory: GuestMemory, koffi: Koffi | undefined): StepLibrary => ({
  transfers: transferSteps(memory),
  narrow: narrowSteps(memory),
  wide: wideSteps(memory),
  floats: floatSteps(memory),
  switches: switchSteps(memory),
  big: bigStep(memory),
  math: mathLookup(koffi),
});

/** What outlasts a restart. */
export interface Foundation {
  readonly memory: GuestMemory;
  readonly heap: Heap;
  readonly statics: StaticRegion;
  readonly usize: 'u32' | 'u64';
  readonly steps: StepLibrary;
  readonly constants: ConstantPool;
  readonly functions: FunctionTable;
}

export interface Core extends Foundation {
  readonly calls: CallSteps;
  readonly services: ServiceCalls;
  readonly preemption: Preemption;
}
