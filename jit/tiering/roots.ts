// The ways into native code. There is one object for each, which holds what the tier knows of it.
import { Descriptor, type NativeEntry } from '../../interpreter/native-tier';
import type { FunctionBody, FunctionRef, Label, StaticMemory, Target } from '../../src/lower/lowered';
import { pathsToLoops, type LoopPath } from '../analysis/tree';
import { EntryRecord } from '../runtime/commands';

export type Answer = NativeEntry | 'never' | undefined;

/** A draft is compiled with no optimisation, in a seventh of the time. */
export type Grade = 'draft' | 'optimised';

/** Drafted code reports after so many calls or rounds, and then after twice as many each time. */
const FIRST_REPORT = 6;
const LONGEST_INTERVAL = 16384;
const NEVER = 2 ** 31 - 1;

/** A call, or the head of a running loop. */
export class Root {
  answer: Answer = undefined;
  /** What has gone to the compiler. */
  readonly submitted: Record<Grade, boolean> = { draft: false, optimised: false };
  /** Where its `EntryRecord` is, once it has one. */
  record = 0;
  interval = FIRST_REPORT;

  constructor(
    readonly fn: FunctionRef,
    readonly loop?: LoopPath,
  ) {}

  lacks(grade: Grade): boolean {
    return !this.submitted[grade] && (grade === 'draft' ? this.answer === undefined : this.answer !== 'never');
  }
}

export class Roots {
  private readonly calls = new Map<FunctionRef, Root>();
  private readonly loops = new Map<FunctionBody, Map<Label, Root>>();
  private readonly byRecord = new Map<number, Root>();
  private readonly view: DataView;

  constructor(
    private readonly memory: StaticMemory,
    private readonly target: Target,
  ) {
    this.view = memory.view;
  }

  call(fn: FunctionRef): Root {
    let root = this.calls.get(fn);
    if (!root) this.calls.set(fn, (root = new Root(fn)));
    return root;
  }

  /** A loop that runs while unwinding has none. */
  loop(body: FunctionBody, label: Label): Root | undefined {
    let loops = this.loops.get(body);
    if (!loops) {
      this.loops.set(body, (loops = new Map()));
      for (const [each, path] of pathsToLoops(body.statements))
        loops.set(each, new Root(body.fn, { body, label: each, path }));
    }
    return loops.get(label);
  }

  recordOf(root: Root): number {
    if (root.record === 0) {
      root.record = this.memory.allocateStatic(EntryRecord.size, EntryRecord.size);
      this.byRecord.set(root.record, root);
      this.setCountdown(root.record, root.interval);
    }
    return root.record;
  }

  /** Drafted code has reported. Gives its root, unless that is of code from before a redefinition. */
  reported(record: number): Root | undefined {
    const root = this.byRecord.get(record);
    if (root && root.interval > 0) root.interval = Math.min(2 * root.interval, LONGEST_INTERVAL);
    this.setCountdown(record, root?.interval ?? NEVER);
    return root;
  }

  /** Makes the draft of a loop look for its optimised code from the next round on. */
  supersede(root: Root): void {
    if (root.loop) this.setCountdown(root.record, (root.interval = 0));
  }

  /** Lets calls through these functions' descriptors go straight to their best code. */
  publish(addressed: readonly FunctionRef[]): void {
    const { memory } = this;
    for (const fn of addressed) {
      const answer = this.calls.get(fn)?.answer;
      if (typeof answer !== 'number') continue;
      const code = answer + EntryRecord.code;
      memory.bytes.copyWithin(
        memory.functionAddress(fn) + Descriptor.nativeEntry,
        code,
        code + this.target.pointerBytes,
      );
    }
  }

  hasRunAsDraft(fn: FunctionRef): boolean {
    const { record = 0, interval } = this.calls.get(fn) ?? {};
    if (record === 0) return false;
    return (
      interval !== FIRST_REPORT ||
      this.view.getInt32(record + EntryRecord.countdown, this.target.littleEndian) !== interval
    );
  }

  private setCountdown(record: number, count: number): void {
    this.view.setInt32(record + EntryRecord.countdown, count, this.target.littleEndian);
  }
}
