// Starts threads, gives them the turns that the scheduler hands out, and enforces the limits of a run.
import type { Scheduler } from '../stdlib/scheduler';
import type { Pointer, SpawnOptions } from '../stdlib/runtime';
import type { Core, Registers } from './core';
import type { WalkedFunction } from './functions';
import type { Limits } from './limits';
import type { StackPool } from './memory/stacks';
import { action, framePointerTo, Step } from './step';
import { memoryFault } from './stop';
import { WalkedThread } from './thread';
import type { Tiering } from './tiering';
import { Walker } from './walker';

export const MAIN_STACK_BYTES = 8 * 2 ** 20;
/** Native code passes preemption points this much faster than the walker. */
const NATIVE_SPEEDUP = 16;
const MILLISECONDS_PER_TICK = 4;
const MILLISECONDS_PER_POINT = 2e-5;
/**
 * A recorded run takes more steps than a plain one. So that a restless seed gives both the same schedule,
 * steps have no say in it for about as long as a recording can last.
 */
const UNTIMED_TICKS = 64;

export class Threads {
  private readonly walker: Walker;
  private ticks = 0;
  /** The fuel that the current turn started with. */
  private fuel = 0;

  constructor(
    private readonly core: Core,
    private readonly registers: Registers,
    private readonly scheduler: Scheduler<WalkedThread>,
    private readonly tiering: Tiering,
    private readonly stacks: StackPool,
    private readonly limits: Limits,
  ) {
    this.walker = new Walker(registers, tiering, () => this.tick());
  }

  spawn(entry: Pointer, argument: Pointer, { number, name, stackBytes }: SpawnOptions): void {
    const fn = this.core.functions.at(entry);
    if (!fn) throw memoryFault();
    const thread = new WalkedThread(number, name, 'spawned', this.stacks, stackBytes);
    const home = thread.stack.start;
    this.core.memory.writePointer(home, argument);
    this.aim(thread, fn, home);
    this.core.preemption.start();
    this.scheduler.add(thread, argument);
    // The turn of a thread that was alone is too long to go on with.
    if (this.scheduler.count === 2) this.registers.fuel = this.beginTurn();
  }

  /** Runs all threads until `main` has ended. `home` holds the result and the arguments of its function. */
  run(main: WalkedThread, fn: WalkedFunction, home: number): void {
    const { scheduler, tiering } = this;
    main.reset();
    this.aim(main, fn, home);
    scheduler.add(main);
    while (!main.ending) {
      const thread = scheduler.next();
      const start = scheduler.hasTimers ? performance.now() : undefined;
      this.walker.runTurn(thread, this.beginTurn());
      scheduler.advance((this.fuel - this.registers.fuel) * MILLISECONDS_PER_POINT);
      if (tiering.spentTurn) {
        // Native code counts no steps, so its time is measured.
        tiering.spentTurn = false;
        if (start !== undefined) scheduler.advance(performance.now() - start);
        this.limits.check();
      }
      if (thread.ending) this.discard(thread);
    }
  }

  /** Walks a function to its end on a stack of its own. Gives nothing if it took more than `ticks`. */
  runNested(fn: WalkedFunction, home: number, ticks: number): WalkedThread['ending'] {
    const { number, name } = this.registers.thread;
    const thread = new WalkedThread(number, name, 'nested', this.stacks, MAIN_STACK_BYTES);
    try {
      this.aim(thread, fn, home);
      this.walker.runNested(thread, ticks);
      return thread.ending;
    } finally {
      thread.release();
    }
  }

  discard(thread: WalkedThread): void {
    this.scheduler.remove(thread);
    if (thread.role === 'spawned') thread.release();
  }

  /** Tells whether the turn should end. */
  private tick(): boolean {
    this.limits.check();
    if (this.scheduler.restless && this.ticks++ < UNTIMED_TICKS) return false;
    this.scheduler.advance(MILLISECONDS_PER_TICK);
    return true;
  }

  /** Gives the walker's fuel, and fills that of native code. */
  private beginTurn(): number {
    this.fuel = this.scheduler.turnLength();
    this.tiering.refuel(this.fuel * NATIVE_SPEEDUP);
    return this.fuel;
  }

  /** Makes the thread's first step a call of the function. */
  private aim(thread: WalkedThread, fn: WalkedFunction, home: number): void {
    const end = (ending: WalkedThread['ending']): Step =>
      action((step) => {
        thread.ending = ending;
        return this.registers.suspend(step);
      });
    const { start } = thread.stack;
    thread.fp = framePointerTo(start);
    thread.step = new Step(() => this.core.calls.detour(fn, home, start, end('returned'), end('unwound')), undefined);
  }
}
