// Puts a machine together, and turns the ways in which a run can end into outcomes.
import { unsupported } from '../src/diagnostics/diagnostic';
import { parameterOffsets, type FunctionRef, type LoweredProgram, type Target } from '../src/lower/lowered';
import { describeDeadlock } from '../stdlib/deadlock';
import { seededRandom } from '../stdlib/random';
import { BLOCKED, type Runtime } from '../stdlib/runtime';
import { Scheduler } from '../stdlib/scheduler';
import { SERVICE_GROUPS } from '../stdlib/service-table';
import { Registers, stepLibrary, type Core } from './core';
import { FunctionTable } from './functions';
import { inspect } from './inspection';
import { Limits } from './limits';
import { ConstantPool } from './link/chain';
import { argumentsEndOf } from './link/function';
import type { Inspection, Machine, MachineOptions, Outcome } from './machine';
import { reserveAddressSpace } from './memory/address-space';
import { GuestMemory } from './memory/guest-memory';
import { Heap } from './memory/heap';
import { StackPool } from './memory/stacks';
import { StaticRegion } from './memory/statics';
import type { NativeTier, ServiceStatement, StackRange } from './native-tier';
import { Preemption } from './preemption';
import { ServiceCalls } from './services/calls';
import { constantServices } from './services/constants';
import { serviceDirectory } from './services/directory';
import { ForeignFunctions } from './services/foreign';
import { heapServices } from './services/heap';
import { CallSite, callSteps } from './steps/calls';
import { asStop, Stop, stopped } from './stop';
import { WalkedThread } from './thread';
import { MAIN_STACK_BYTES, Threads } from './threads';
import { Tiering } from './tiering';

/** A few seconds of walking. */
const CONSTANT_TICKS = 1000;
const HASH_STREAM = 1;

export const createMachine = (options: MachineOptions): Machine => new GuestMachine(options);

class GuestMachine implements Machine {
  readonly target: Target;
  readonly memory: GuestMemory;
  readonly inspection: Inspection;
  readonly base: bigint;
  readonly view: DataView;
  readonly bytes: Uint8Array;
  readonly addressable: boolean;
  readonly staticEnd: number;

  private readonly statics: StaticRegion;
  private readonly stacks: StackPool;
  private readonly limits: Limits;
  private readonly main: WalkedThread;
  private readonly registers: Registers;
  private readonly scheduler: Scheduler<WalkedThread>;
  private readonly core: Core;
  private readonly tiering: Tiering;
  private readonly threads: Threads;
  private readonly foreign: ForeignFunctions;
  private readonly flushes: (() => void)[] = [];
  private program: LoweredProgram | undefined;
  /** Holds the arguments and the result of the latest run. */
  private home: StackRange | undefined;

  constructor(private readonly options: MachineOptions) {
    const { target, host } = options;
    const koffi = host.koffi();
    const space = reserveAddressSpace(target, koffi, options.memoryFile);
    const memory = new GuestMemory(space, target);
    const heap = new Heap(memory, options.maxMemory ?? Infinity);
    this.target = target;
    this.memory = memory;
    this.base = BigInt(memory.base);
    this.view = memory.view;
    this.bytes = memory.bytes;
    this.addressable = space.addressable;
    this.statics = new StaticRegion(space.regions, heap);
    this.staticEnd = this.statics.end;
    this.stacks = new StackPool(heap, memory.size);
    this.limits = new Limits(options);
    this.main = new WalkedThread(1, 'main', 'main', this.stacks, MAIN_STACK_BYTES);
    const registers = (this.registers = new Registers(this.main));
    this.scheduler = new Scheduler(this.main, options.seed, {
      memory,
      koffi,
      flush: () => this.flush(),
      sleep: (milliseconds) => this.limits.sleep(milliseconds),
      deadlock: (threads) => stopped('deadlock', describeDeadlock(threads, memory)),
    });

    this.inspection = inspect(memory, this.scheduler);

    const runtime = this.createRuntime();
    const functions = new FunctionTable(memory, this.statics);
    const findService = serviceDirectory(runtime, [
      () => heapServices(heap),
      constantServices,
      ...(options.services ? [options.services] : []),
      ...SERVICE_GROUPS,
    ]);
    this.foreign = new ForeignFunctions(runtime, memory, heap, functions, () => this.flush());
    this.core = {
      memory,
      usize: target.pointerBytes === 8 ? 'u64' : 'u32',
      steps: stepLibrary(memory, koffi),
      constants: new ConstantPool(memory),
      functions,
      calls: callSteps(memory, registers, functions, (fn) => this.tiering.prepare(fn)),
      services: new ServiceCalls(memory, registers, (call) =>
        call.foreign ? this.foreign.find(call) : findService(call.name),
      ),
      preemption: new Preemption(registers),
    };
    this.tiering = new Tiering(this.core, registers, () => this.loaded());
    this.threads = new Threads(this.core, registers, this.scheduler, this.tiering, this.stacks, this.limits);
  }

  load(program: LoweredProgram): void {
    this.program = program;
  }

  attachTier(tier: NativeTier): void {
    this.tiering.attach(tier);
  }

  allocateStatic(size: number, align: number): number {
    return this.statics.allocate(size, align);
  }

  functionAddress(fn: FunctionRef): number {
    return this.core.functions.addressOf(fn);
  }

  functionAt(offset: number): FunctionRef | undefined {
    return this.core.functions.at(offset)?.ref;
  }

  registerFunction(fn: FunctionRef): void {
    this.core.functions.walked(fn);
  }

  forgetFunction(fn: FunctionRef): void {
    this.core.functions.forget(fn);
  }

  hasRun(fn: FunctionRef): boolean {
    return this.core.functions.hasRun(fn);
  }

  threadCount(): number {
    return this.scheduler.count;
  }

  serviceSite(statement: ServiceStatement): number {
    return this.core.services.siteOf(statement).number;
  }

  evaluate(fn: FunctionRef, offset: number): { readonly failure: string } | undefined {
    try {
      const ending = this.threads.runNested(this.core.functions.walked(fn), offset, CONSTANT_TICKS);
      if (ending === 'returned') return undefined;
      return { failure: ending ? 'evaluation panicked' : 'constant evaluation is taking a long time' };
    } catch (error) {
      const { outcome } = asStop(error);
      if (outcome.kind !== 'stopped') throw error;
      const overflowed = outcome.reason === 'stack-overflow';
      return { failure: overflowed ? 'reached the configured maximum number of stack frames' : outcome.message };
    }
  }

  run(fn: FunctionRef, args: readonly Uint8Array[] = []): Outcome {
    const { main, threads } = this;
    try {
      const home = this.placeArguments(fn, args);
      this.limits.startRun();
      threads.run(main, this.core.functions.walked(fn), home);
      return main.ending === 'returned' ? { kind: 'returned', result: home } : { kind: 'unwound' };
    } catch (error) {
      return reported(asStop(error).outcome, this.userPlace());
    } finally {
      const { current } = this.scheduler;
      this.options.stopping?.(current.number);
      if (!current.wait) threads.discard(current);
      threads.discard(main);
      this.flush();
      this.foreign.flush();
    }
  }

  release(): void {
    this.memory.space.release();
  }

  private loaded(): LoweredProgram {
    if (!this.program) throw new Error('the machine has no program');
    return this.program;
  }

  private placeArguments(fn: FunctionRef, args: readonly Uint8Array[]): number {
    const signature = this.loaded().signature(fn);
    const offsets = parameterOffsets(signature);
    if (this.home) this.stacks.release(this.home);
    this.home = this.stacks.reserve(argumentsEndOf(signature));
    const { start } = this.home;
    args.forEach((bytes, index) => this.bytes.set(bytes, start + offsets[index]));
    return start;
  }

  private flush(): void {
    for (const flush of this.flushes) flush();
  }

  /** The innermost walked call that the running thread made from the user's code. */
  private userPlace(): string | undefined {
    const { calls, depth } = this.registers;
    for (let index = depth - 1; index >= 0; index--) {
      const site = calls[index].data;
      const place = site instanceof CallSite ? this.options.locateUserCode(site.span) : undefined;
      if (place) return place;
    }
    return undefined;
  }

  private createRuntime(): Runtime {
    const { scheduler, registers } = this;
    return {
      target: this.target,
      memory: this.memory,
      host: this.options.host,
      random: seededRandom(this.options.seed, HASH_STREAM),
      currentThread: () => scheduler.current,
      findThread: (number) => scheduler.find(number),
      threadCount: () => scheduler.count,
      inConstant: () => registers.thread.role === 'nested',
      now: () => scheduler.now(),
      block: (wait) => {
        if (registers.thread.role === 'nested') throw unsupported('blocking in a constant');
        return scheduler.block(wait);
      },
      wake: (thread) => scheduler.wake(thread),
      // A service that says it has blocked, with nothing to wait for, only ends the turn.
      yieldTurn: () => BLOCKED,
      spawn: (entry, argument, options) => this.threads.spawn(entry, argument, options),
      useThreadWord: (word) => scheduler.useThreadWord(word),
      exit: (code) => {
        throw new Stop({ kind: 'exited', code });
      },
      abort: (message) => {
        throw stopped('abort', message);
      },
      unsupported: (what) => {
        throw unsupported(what);
      },
      onFlush: (flush) => void this.flushes.push(flush),
    };
  }
}

/** Aborts and overflows read as Rust's runtime words them; the rest are rsi's own findings. */
function reported(outcome: Outcome, place: string | undefined): Outcome {
  if (outcome.kind !== 'stopped' || outcome.reason === 'abort' || outcome.reason === 'stack-overflow') return outcome;
  const context = outcome.reason === 'memory-fault' && place ? `\n  inside the call at ${place}` : '';
  return { ...outcome, message: `error: ${outcome.message}${context}` };
}
