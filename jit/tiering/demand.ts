// Watches what the walker asks for, to tell when compiling will pay and what is running now.
import type { Root } from './roots';

/** A longer silence was spent in native code, in lowering or asleep, and not in hot walked code. */
const LONGEST_GAP_MS = 0.5;
/** Code that has not asked within so much walking has finished. */
const RECENT_MS = 16;
/** So has all that asked before a silence of this length. */
const NEW_PHASE_MS = 100;

export class Demand {
  /** The time spent walking hot code. */
  walkedMilliseconds = 0;
  private lastAsked = 0;
  private since = 0;
  private readonly asks = new Map<Root, number>();

  /** The walking done since the last `reset`. */
  get unmet(): number {
    return this.walkedMilliseconds - this.since;
  }

  record(root: Root): void {
    const now = performance.now();
    if (now - this.lastAsked > NEW_PHASE_MS) this.asks.clear();
    this.walkedMilliseconds += Math.min(now - this.lastAsked, LONGEST_GAP_MS);
    this.lastAsked = now;
    this.asks.set(root, this.walkedMilliseconds);
  }

  /** The latest first. */
  running(): Root[] {
    const recent = [...this.asks].filter(([, at]) => at >= this.walkedMilliseconds - RECENT_MS);
    return recent.sort((a, b) => b[1] - a[1]).map(([root]) => root);
  }

  reset(): void {
    this.since = this.walkedMilliseconds;
    this.asks.clear();
  }
}
