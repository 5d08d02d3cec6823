// Decides where each function runs, hands hot code to the native tier, and answers that tier's requests.
import type { FunctionBody, LoweredProgram } from '../src/lower/lowered';
import { BLOCKED } from '../stdlib/runtime';
import type { Core, Registers } from './core';
import { UNPREPARED, type LinkedBody, type WalkedFunction } from './functions';
import { argumentsEndOf, frameEndOf, linkFunction } from './link/function';
import { Mailbox, Request, type NativeEntry, type NativeTier } from './native-tier';
import { FRAME_ALIGN, frameAt, intercept, Step, type Handler, type Safepoint } from './step';
import { CallSite } from './steps/calls';
import { memoryFault, unreachableReached } from './stop';

/** Calls and loop rounds before a function is lowered again with its callees inlined. */
const WARM = 2048;
/** What a switch between the tiers costs, in steps. */
const CROSSING_STEPS = 24;

/** One way into native code, with the steps that go on with it once a request has been answered. */
interface Doorway {
  readonly tier: NativeTier;
  readonly entry: NativeEntry;
  readonly frameEnd: number;
  readonly resume: Step;
  readonly unwind: Step;
}

/** The next call links the optimised body. Frames that are running keep the steps that they have. */
function considerInlining(fn: WalkedFunction, rounds: number): void {
  if (fn.optimized || (fn.inliningHeat += rounds) < WARM) return;
  fn.optimized = true;
  fn.reach = UNPREPARED;
}

export class Tiering {
  private tier: NativeTier | undefined;
  /** Whether native code has used up a turn since this was last cleared. */
  spentTurn = false;

  constructor(
    private readonly core: Core,
    private readonly registers: Registers,
    private readonly program: () => LoweredProgram,
  ) {}

  attach(tier: NativeTier): void {
    this.tier = tier;
    this.core.functions.unprepareAll();
  }

  refuel(points: number): void {
    if (this.tier) this.core.memory.writeU32(Mailbox.fuel, points);
  }

  prepare(fn: WalkedFunction): LinkedBody {
    const { tier } = this;
    const undecided = tier?.eager === true && !fn.native && !fn.declined;
    const asks = undecided && this.registers.thread.role !== 'nested';
    fn.optimized ||= asks;
    const body = this.bodyOf(fn);
    const linked = (fn.linked = fn.linked?.body === body ? fn.linked : linkFunction(this.core, fn, body));
    if (this.registers.thread.role !== 'nested') this.core.statics.save();
    if (asks) this.askForFunction(tier, fn);
    const direct = (!undecided || asks) && linked.body.frameAlign <= FRAME_ALIGN;
    if (fn.native) fn.native.next = linked.start;
    fn.entry = fn.native ?? linked.start;
    fn.reach = direct ? Math.min(linked.reach, UNPREPARED) : UNPREPARED;
    return linked;
  }

  /** A thread has reached the safepoint after so many calls and rounds. What this decides holds from its next step. */
  warm(safepoint: Safepoint, rounds: number): void {
    const { fn, body, label } = safepoint;
    const { tier, registers } = this;
    considerInlining(fn, rounds);
    if (safepoint.kind === 'entry') {
      const site = registers.calls[registers.depth - 1].data;
      if (site instanceof CallSite) considerInlining(site.caller, rounds);
      fn.heat += rounds;
      if (tier && !fn.native && !fn.declined) this.askForFunction(tier, fn);
    } else if (tier && !safepoint.compiled && !safepoint.declined) {
      const entry = tier.hotLoop(body, label, (safepoint.heat += rounds));
      if (entry === 'never') safepoint.declined = true;
      else if (entry !== undefined) {
        safepoint.compiled = true;
        intercept(safepoint, this.enter, this.doorway(tier, entry, frameEndOf(body)));
      }
    }
  }

  private bodyOf({ ref, optimized }: WalkedFunction): FunctionBody {
    return optimized ? this.program().optimizedBody(ref) : this.program().body(ref);
  }

  private askForFunction(tier: NativeTier, fn: WalkedFunction): void {
    const entry = tier.hotFunction(fn.ref, fn.heat);
    if (entry === 'never') fn.declined = true;
    else if (entry !== undefined) {
      const argumentsEnd = argumentsEndOf(this.program().signature(fn.ref));
      fn.native = new Step(this.enter, this.doorway(tier, entry, argumentsEnd));
      fn.reach = UNPREPARED;
    }
  }

  private doorway(tier: NativeTier, entry: NativeEntry, frameEnd: number): Doorway {
    const resuming = (unwinding: boolean): Step =>
      new Step(() => {
        tier.resume(this.registers.thread, unwinding);
        return this.serve(doorway);
      }, undefined);
    const doorway: Doorway = { tier, entry, frameEnd, resume: resuming(false), unwind: resuming(true) };
    return doorway;
  }

  /** Its `next` is the walked code that it stands in for. */
  private readonly enter: Handler<Doorway> = (step, fp) => {
    const { thread } = this.registers;
    if (thread.role === 'nested') return step.next;
    step.data.tier.enter(thread, step.data.entry, frameAt(fp));
    return this.serve(step.data);
  };

  /** Answers requests until one needs the walker or the scheduler. */
  private serve(doorway: Doorway): Step | null {
    const { memory, calls, services, functions } = this.core;
    const { registers } = this;
    for (;;) {
      registers.surcharge += CROSSING_STEPS;
      const request = memory.readU32(Mailbox.request);
      const subject = memory.readU32(Mailbox.subject);
      const data = memory.readU32(Mailbox.data);
      switch (request) {
        case Request.returned:
          return calls.returning;
        case Request.unwound:
          return calls.unwinding;
        case Request.call: {
          const free = frameAt(registers.fp) + doorway.frameEnd;
          return calls.detour(functions.withId(subject), data, free, doorway.resume, doorway.unwind);
        }
        case Request.service:
          if (services.callFromNative(subject, data, doorway.resume) === BLOCKED) return null;
          doorway.tier.resume(registers.thread, false);
          break;
        case Request.report:
          doorway.tier.report(data);
          doorway.tier.resume(registers.thread, false);
          break;
        case Request.preempted:
          this.spentTurn = true;
          return registers.suspend(doorway.resume);
        case Request.stackOverflow:
          throw registers.thread.overflow();
        case Request.memoryFault:
          throw memoryFault();
        case Request.unreachable:
          throw unreachableReached();
        default:
          throw new Error(`native code made the unknown request ${request}`);
      }
    }
  }
}
