// A green thread as the walker holds it between turns.
import { GreenThread } from '../stdlib/scheduler';
import { WalkedStack, type StackPool } from './memory/stacks';
import type { NativeThread, StackRange } from './native-tier';
import { action, skip, type FramePointer, type Step } from './step';
import { stopped, type Stop } from './stop';

/** A `nested` thread runs to its end inside one step of another: it is always walked, and cannot block. */
export type ThreadRole = 'main' | 'spawned' | 'nested';

export class WalkedThread extends GreenThread implements NativeThread {
  readonly stack: WalkedStack;
  readonly calls: Step[] = [];
  depth = 0;
  fp: FramePointer = 0;
  step: Step = action(skip);
  ending: 'returned' | 'unwound' | undefined = undefined;
  nativeState = 0;
  private native: StackRange | undefined = undefined;

  constructor(
    number: number,
    name: string | undefined,
    readonly role: ThreadRole,
    private readonly pool: StackPool,
    private readonly stackBytes: number,
  ) {
    super(number, name);
    this.stack = new WalkedStack(pool, stackBytes, role === 'main');
  }

  nativeStack(): StackRange {
    return (this.native ??= this.pool.reserveNative(this.stackBytes));
  }

  hasOnStack(offset: number): boolean {
    const within = ({ start, end }: StackRange): boolean => offset >= start && offset < end;
    return this.stack.segments.some(within) || (this.native !== undefined && within(this.native));
  }

  /** Forgets all of its frames. */
  reset(): void {
    this.stack.reset();
    this.calls.length = this.depth = this.nativeState = 0;
    this.ending = undefined;
  }

  release(): void {
    this.stack.release();
    if (this.native) this.pool.releaseNative(this.native);
    this.native = undefined;
  }

  overflow(): Stop {
    const thread = `thread '${this.name ?? '<unnamed>'}'`;
    return stopped(
      'stack-overflow',
      `\n${thread} has overflowed its stack\nfatal runtime error: stack overflow, aborting`,
    );
  }
}
