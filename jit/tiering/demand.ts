// Watches where time goes in code that could be better, to tell when compiling will pay and what is running now.
import { outermostLoop } from '../analysis/tree';
import type { Plan } from './plan';
import type { Root } from './roots';

/** Code that has not asked within so much of that time has finished. */
const RECENT_MS = 12;

export class Demand {
  /** All of that time. */
  milliseconds = 0;
  private since = 0;
  private readonly asks = new Map<Root, number>();
  private lastUnit: { readonly plan: Plan; readonly milliseconds: number } | undefined;

  /** The time since the last unit arrived. */
  get unmet(): number {
    return this.milliseconds - this.since;
  }

  record(root: Root, milliseconds: number): void {
    this.asks.set(root, (this.milliseconds += milliseconds));
  }

  /** The latest first. */
  running(): Root[] {
    const recent = [...this.asks].filter(([, at]) => at >= this.milliseconds - RECENT_MS);
    return recent.sort((a, b) => b[1] - a[1]).map(([root]) => root);
  }

  /** A frame in the same nest as a loop just compiled may reach it before more could be compiled. */
  awaitsLoop(): boolean {
    const { lastUnit } = this;
    if (!lastUnit || this.unmet > lastUnit.milliseconds / 2) return false;
    const nests = lastUnit.plan.roots.flatMap(({ loop }) => (loop ? outermostLoop(loop) : []));
    return this.running().some(({ loop }) => loop && nests.includes(outermostLoop(loop)));
  }

  /** A unit has arrived. */
  meet(plan: Plan): void {
    this.lastUnit = { plan, milliseconds: this.unmet };
    this.forget();
  }

  postpone(): void {
    this.since = this.milliseconds;
  }

  forget(): void {
    this.since = this.milliseconds;
    this.asks.clear();
  }
}
