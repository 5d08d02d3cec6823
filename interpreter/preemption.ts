// A turn lasts a number of preemption points: atomic operations, and the heads of loops that might spin. Counting those
// rather than steps makes a seed's schedule independent of inlining. Loops count only once there is a second thread.
import type { Registers } from './core';
import { intercept, type Handler, type Safepoint } from './step';

export class Preemption {
  readonly point: Handler;
  private uncounted: Safepoint[] | undefined = [];

  constructor(registers: Registers) {
    this.point = (step) => (--registers.fuel < 0 ? registers.suspend(step.next) : step.next);
  }

  countLoop(head: Safepoint): void {
    if (this.uncounted) this.uncounted.push(head);
    else intercept(head, this.point, undefined);
  }

  /** Called when a thread is spawned. */
  start(): void {
    const heads = this.uncounted ?? [];
    this.uncounted = undefined;
    for (const head of heads) if (!head.compiled) this.countLoop(head);
  }
}
