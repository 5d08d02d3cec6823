// The dispatch loop. It runs steps in sprints with no bookkeeping; between sprints it goes on to the next safepoint
// and credits the whole sprint to that place, which finds hot code as surely as counters would.
import type { Registers } from './core';
import type { Safepoint, Step } from './step';
import type { WalkedThread } from './thread';
import type { Tiering } from './tiering';

/** Sprints vary in length, so that they cannot fall into step with a loop. */
const SPRINT_QUADS = 384;
const SPRINT_JITTER = 255;
const STEPS_PER_ROUND = 8;
/** A few milliseconds of walking. */
const STEPS_PER_TICK = 2 ** 19;

export class Walker {
  private quadsLeft = SPRINT_QUADS;
  private jitter = 1;
  private stepsInTick = 0;
  /** A tick has passed, so the turn ends at the next safepoint that allows it. */
  private overdue = false;

  constructor(
    private readonly registers: Registers,
    private readonly tiering: Tiering,
    /** Tells whether the turn should end. May throw, to stop the run. */
    private readonly onTick: () => boolean,
  ) {}

  /** Runs the thread until it blocks, ends, or has passed `fuel` preemption points. */
  runTurn(thread: WalkedThread, fuel: number): void {
    const { registers } = this;
    registers.load(thread);
    registers.fuel = fuel;
    this.overdue = false;
    let step: Step | null = registers.resume;
    while (step) {
      step = this.sprint(step);
      while (step && !step.safepoint) step = step.run(step, registers.fp);
      if (step?.safepoint) step = this.sample(step, step.safepoint);
    }
    this.account(0);
    registers.save();
  }

  /** Runs a thread to its end from inside a step of another, for at most `ticks`. False if that was not enough. */
  runNested(thread: WalkedThread, ticks: number): boolean {
    const { registers, quadsLeft } = this;
    const { fuel, surcharge, thread: outer } = registers;
    registers.save();
    try {
      registers.load(thread);
      let step = registers.resume;
      for (let tick = 0; tick < ticks && !thread.ending; tick++) {
        this.quadsLeft = STEPS_PER_TICK / 4;
        registers.fuel = STEPS_PER_TICK;
        step = this.sprint(step) ?? registers.resume;
      }
      return thread.ending !== undefined;
    } finally {
      registers.load(outer);
      registers.fuel = fuel;
      registers.surcharge = surcharge;
      this.quadsLeft = quadsLeft;
    }
  }

  private sprint(first: Step): Step | null {
    const { registers } = this;
    let step: Step | null = first;
    let left = this.quadsLeft;
    for (; left > 0; left--) {
      if ((step = step.run(step, registers.fp)) === null) break;
      if ((step = step.run(step, registers.fp)) === null) break;
      if ((step = step.run(step, registers.fp)) === null) break;
      if ((step = step.run(step, registers.fp)) === null) break;
    }
    this.quadsLeft = left;
    return step;
  }

  private sample(step: Step, safepoint: Safepoint): Step | null {
    this.jitter = (this.jitter * 141 + 3) & SPRINT_JITTER;
    this.quadsLeft = SPRINT_QUADS + this.jitter;
    const steps = this.account(4 * this.quadsLeft);
    this.tiering.warm(safepoint, Math.ceil(steps / STEPS_PER_ROUND));
    return this.overdue && safepoint.preemptible ? this.registers.suspend(step) : step;
  }

  private account(walked: number): number {
    const steps = walked + this.registers.surcharge;
    this.registers.surcharge = 0;
    this.stepsInTick += steps;
    if (this.stepsInTick >= STEPS_PER_TICK) {
      this.stepsInTick = 0;
      if (this.onTick()) this.overdue = true;
    }
    return steps;
  }
}
