// The part of a machine that a restart replaces: its threads, its services and its linked steps.
// It turns the ways in which a run can end into outcomes.
import { unsupported } from '../src/diagnostics/diagnostic';
import { parameterOffsets, type FunctionRef, type LoweredProgram } from '../src/lower/lowered';
import { describeDeadlock } from '../stdlib/deadlock';
import { seededRandom } from '../stdlib/random';
import { BLOCKED, type Runtime } from '../stdlib/runtime';
import { Scheduler } from '../stdlib/scheduler';
import { SERVICE_GROUPS } from '../stdlib/service-table';
import { Registers, type Core, type Foundation } from './core';
import { inspect } from './inspection';
import { Limits } from './limits';
import { argumentsEndOf } from './link/function';
import type { Inspection, MachineOptions, Outcome } from './machine';
import { StackPool } from './memory/stacks';
import type { StackRange } from './native-tier';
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

export class Execution {
  readonly core: Core;
  readonly scheduler: Scheduler<WalkedThread>;
  readonly tiering: Tiering;
  readonly inspection: Inspection;
  private readonly stacks: StackPool;
  private readonly limits: Limits;
  private readonly main: WalkedThread;
  private readonly registers: Registers;
  private readonly threads: Threads;
  private readonly foreign: ForeignFunctions;
  private readonly flushes: (() => void)[] = [];
  /** Holds the arguments and the result of the latest run. */
  private home: StackRange | undefined;

  constructor(
    private readonly foundation: Foundation,
    private readonly options: MachineOptions,
    private readonly loaded: () => LoweredProgram,
  ) {
    const { memory, heap, functions } = foundation;
    const koffi = options.host.koffi();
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
    const findService = serviceDirectory(runtime, [
      () => heapServices(heap),
      constantServices,
      ...(options.services ? [options.services] : []),
      ...SERVICE_GROUPS,
    ]);
    this.foreign = new ForeignFunctions(runtime, memory, heap, functions, () => this.flush());
    this.core = {
      ...foundation,
      calls: callSteps(memory, registers, functions, (fn) => this.tiering.prepare(fn)),
      services: new ServiceCalls(memory, registers, (call) =>
        call.foreign ? this.foreign.find(call) : findService(call.name),
      ),
      preemption: new Preemption(registers),
    };
    this.tiering = new Tiering(this.core, registers, loaded);
    this.threads = new Threads(this.core, registers, this.scheduler, this.tiering, this.stacks, this.limits);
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

  private placeArguments(fn: FunctionRef, args: readonly Uint8Array[]): number {
    const signature = this.loaded().signature(fn);
    const offsets = parameterOffsets(signature);
    if (this.home) this.stacks.release(this.home);
    this.home = this.stacks.reserve(argumentsEndOf(signature));
    const { start } = this.home;
    args.forEach((bytes, index) => this.core.memory.bytes.set(bytes, start + offsets[index]));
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
      target: this.options.target,
      memory: this.foundation.memory,
      host: this.options.host,
      random: seededRandom(this.options.seed, HASH_STREAM),
      hasTimeLimit: this.options.timeoutSeconds !== undefined,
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
