// Threads that wait on an object in guest memory, in the order in which they came.
import type { Pointer, Runtime, ServiceResult, ThreadHandle } from './runtime';

export interface Waiting {
  /** Gives the service's result, or nothing if the thread must wait. It is tried again after each wake. */
  readonly attempt: (timedOut: boolean) => ServiceResult | undefined;
  readonly reason: () => string;
  /** Negative, or absent, for no limit. */
  readonly milliseconds?: number;
}

export class WaitQueues {
  private readonly queues = new Map<Pointer, Set<ThreadHandle>>();

  /** The word at `flagOffset` in each object says whether any thread waits, so that Rust can skip the runtime if not. */
  constructor(
    private readonly runtime: Runtime,
    private readonly flagOffset?: number,
  ) {}

  count(object: Pointer): number {
    return this.queues.get(object)?.size ?? 0;
  }

  wait(object: Pointer, waiting: Waiting): ServiceResult {
    return waiting.attempt(false) ?? this.sleep(object, waiting);
  }

  /** As `wait`, with no attempt before the first wake. */
  sleep(object: Pointer, { attempt, reason, milliseconds = -1 }: Waiting): ServiceResult {
    const { runtime } = this;
    const thread = runtime.currentThread();
    const deadline = milliseconds < 0 ? undefined : runtime.now() + milliseconds;
    const cancel = (): void => this.leave(object, thread);
    const block = (): ServiceResult => {
      this.join(object, thread);
      return runtime.block({ reason, deadline, resume, cancel });
    };
    const resume = (timedOut: boolean): ServiceResult => {
      if (timedOut) cancel();
      return attempt(timedOut) ?? block();
    };
    return block();
  }

  /** Passes over those that are awake already, because their time has run out. */
  wakeOne(object: Pointer): void {
    for (const thread of this.queues.get(object) ?? []) {
      this.leave(object, thread);
      if (this.runtime.wake(thread)) return;
    }
  }

  wakeAll(object: Pointer): void {
    const queue = this.queues.get(object);
    if (!queue) return;
    this.forget(object);
    for (const thread of queue) this.runtime.wake(thread);
  }

  private join(object: Pointer, thread: ThreadHandle): void {
    const queue = this.queues.get(object);
    if (queue) queue.add(thread);
    else {
      this.queues.set(object, new Set<ThreadHandle>().add(thread));
      this.setFlag(object, 1);
    }
  }

  private leave(object: Pointer, thread: ThreadHandle): void {
    const queue = this.queues.get(object);
    if (queue?.delete(thread) && queue.size === 0) this.forget(object);
  }

  private forget(object: Pointer): void {
    this.queues.delete(object);
    this.setFlag(object, 0);
  }

  private setFlag(object: Pointer, value: number): void {
    if (this.flagOffset !== undefined) this.runtime.memory.writeU32(object + this.flagOffset, value);
  }
}
