// Watches what the walker asks for, to tell when compiling will pay and what is running now.
import type { Root } from './plan';

/** A longer silence was spent in native code, in lowering or asleep, and not in hot walked code. */
const LONGEST_GAP_MS = 0.5;
/** Code that has not asked within so much walking has finished. */
const RECENT_MS = 10;

export const keyOf = ({ fn, loop }: Root): string => `${fn.id} ${loop ?? ''}`;

export class Demand {
  /** The time spent walking hot code. */
  walkedMilliseconds = 0;
  private lastAsked = 0;
  private since = 0;
  private readonly asks = new Map<string, { readonly root: Root; readonly at: number }>();

  /** The walking done since the last `reset`. */
  get unmet(): number {
    return this.walkedMilliseconds - this.since;
  }

  knows(root: Root): boolean {
    return this.asks.has(keyOf(root));
  }

  record(root: Root): void {
    const now = performance.now();
    this.walkedMilliseconds += Math.min(now - this.lastAsked, LONGEST_GAP_MS);
    this.lastAsked = now;
    this.asks.set(keyOf(root), { root, at: this.walkedMilliseconds });
  }

  /** The latest first. */
  running(): Root[] {
    const recent = [...this.asks.values()].filter(({ at }) => at >= this.walkedMilliseconds - RECENT_MS);
    return recent.sort((a, b) => b.at - a.at).map(({ root }) => root);
  }

  reset(): void {
    this.since = this.walkedMilliseconds;
    this.asks.clear();
  }
}
