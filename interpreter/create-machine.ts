// Puts a machine together.
import type { FunctionRef, LoweredProgram, Target } from '../src/lower/lowered';
import { stepLibrary, type Foundation } from './core';
import { Execution } from './execution';
import { FunctionTable } from './functions';
import { ConstantPool } from './link/chain';
import type { Inspection, Machine, MachineOptions, Outcome } from './machine';
import { reserveAddressSpace } from './memory/address-space';
import { GuestMemory } from './memory/guest-memory';
import { Heap } from './memory/heap';
import { StaticRegion } from './memory/statics';
import type { NativeTier, ServiceStatement } from './native-tier';

export const createMachine = (options: MachineOptions): Machine => new GuestMachine(options);

function layFoundation({ target, host, memoryFile, space, maxMemory, restartable }: MachineOptions): Foundation {
  const memory = new GuestMemory(space ?? reserveAddressSpace(target, host.koffi(), memoryFile), target);
  const heap = new Heap(memory, maxMemory ?? Infinity);
  const statics = new StaticRegion(memory, heap, restartable === true);
  return {
    memory,
    heap,
    statics,
    usize: target.pointerBytes === 8 ? 'u64' : 'u32',
    steps: stepLibrary(memory, host.koffi()),
    constants: new ConstantPool(memory),
    functions: new FunctionTable(memory, statics),
  };
}

class GuestMachine implements Machine {
  readonly target: Target;
  readonly memory: GuestMemory;
  readonly base: bigint;
  readonly view: DataView;
  readonly bytes: Uint8Array;
  readonly addressable: boolean;
  readonly staticEnd: number;
  private readonly foundation: Foundation;
  private execution: Execution;
  private program: LoweredProgram | undefined;

  constructor(private readonly options: MachineOptions) {
    const { memory, statics } = (this.foundation = layFoundation(options));
    this.target = options.target;
    this.memory = memory;
    this.base = BigInt(memory.base);
    this.view = memory.view;
    this.bytes = memory.bytes;
    this.addressable = memory.space.addressable;
    this.staticEnd = statics.end;
    this.execution = new Execution(this.foundation, options, () => this.loaded());
  }

  get inspection(): Inspection {
    return this.execution.inspection;
  }

  load(program: LoweredProgram): void {
    this.program = program;
  }

  attachTier(tier: NativeTier): void {
    this.execution.tiering.attach(tier);
  }

  allocateStatic(size: number, align: number): number {
    return this.foundation.statics.allocate(size, align);
  }

  functionAddress(fn: FunctionRef): number {
    return this.foundation.functions.addressOf(fn);
  }

  functionAt(offset: number): FunctionRef | undefined {
    return this.foundation.functions.at(offset)?.ref;
  }

  registerFunction(fn: FunctionRef): void {
    this.foundation.functions.walked(fn);
  }

  forgetFunction(fn: FunctionRef): void {
    this.foundation.functions.forget(fn);
  }

  hasRun(fn: FunctionRef): boolean {
    return this.foundation.functions.hasRun(fn);
  }

  threadCount(): number {
    return this.execution.scheduler.count;
  }

  serviceSite(statement: ServiceStatement): number {
    return this.execution.core.services.siteOf(statement).number;
  }

  evaluate(fn: FunctionRef, offset: number): { readonly failure: string } | undefined {
    return this.execution.evaluate(fn, offset);
  }

  run(fn: FunctionRef, args?: readonly Uint8Array[]): Outcome {
    return this.execution.run(fn, args);
  }

  restart(changes: Pick<MachineOptions, 'seed' | 'host'>): void {
    const { statics, heap, functions } = this.foundation;
    statics.restore();
    heap.freeAll();
    functions.forgetAll();
    this.execution = new Execution(this.foundation, { ...this.options, ...changes }, () => this.loaded());
  }

  release(): void {
    this.memory.space.release();
  }

  private loaded(): LoweredProgram {
    if (!this.program) throw new Error('the machine has no program');
    return this.program;
  }
}
