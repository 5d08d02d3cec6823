// Decides which green thread runs, and for how long, from a seed alone. Timers run on a virtual clock that follows
// the work done, so neither a slow machine nor a pause to compile changes the order in which sleepers wake.
import { DescriptorPoll } from './descriptors';
import { seededRandom } from './random';
import {
  BLOCKED,
  type Koffi,
  type MemoryAccess,
  type Pointer,
  type Random,
  type ServiceResult,
  type ThreadHandle,
  type Wait,
} from './runtime';
import { TimerQueue, type Timer } from './timers';

/** Seeds below this switch threads as often as every preemption point, to bring races out. */
export const RESTLESS_SEEDS = 2 ** 16;
/** Turns last from 2^shortest to 2^(shortest + TURN_SPREAD) preemption points. */
const CALM_SHORTEST_TURN = 6;
const TURN_SPREAD = 7;
const SOLITARY_TURN = 2 ** 16;
/** Virtual milliseconds that blocking takes, so that equal sleeps end in the order in which they began. */
const BLOCKING_TIME = 0.001;
const RESTLESS_TIMER_SLACK = 0.1;
const POLL_INTERVAL = 1;
/** Waiting on descriptors stops this often, to look for an interrupt. */
const LONGEST_POLL = 50;

export class GreenThread implements ThreadHandle {
  /** Kept until the thread has gone on. */
  wait: Wait | undefined = undefined;
  asleep = false;
  timedOut = false;
  timer: Timer<GreenThread> | undefined = undefined;
  /** Its value of the thread word: the address of its state in the library. */
  word: Pointer = 0;

  constructor(
    readonly number: number,
    readonly name: string | undefined,
  ) {}

  /** Gives the result of the service that blocked, or `BLOCKED` if it blocks again. */
  finishWait(): ServiceResult {
    const { wait } = this;
    this.wait = undefined;
    return wait?.resume(this.timedOut);
  }
}

export interface Surroundings {
  readonly memory: MemoryAccess;
  readonly koffi: Koffi | undefined;
  flush(): void;
  /** Stops the process for at most so long. Throws if the run must end. */
  sleep(milliseconds: number): void;
  deadlock(threads: readonly GreenThread[]): Error;
}

export class Scheduler<Thread extends GreenThread> {
  private readonly threads = new Map<number, Thread>();
  /** All that can run, but for the current one. */
  private readonly runnable: Thread[] = [];
  private readonly timers = new TimerQueue<GreenThread>();
  /** Those that wait for the world outside. */
  private readonly polled = new Set<GreenThread>();
  private readonly descriptors: DescriptorPoll;
  private readonly random: Random;
  readonly restless: boolean;
  private readonly shortestTurn: number;
  private readonly turnSpread: number;
  private clock = 0;
  private lastReading = 0;
  private lastPoll = 0;
  private threadWord: Pointer = 0;
  private currentCanRun = false;

  constructor(
    public current: Thread,
    seed: number,
    private readonly world: Surroundings,
  ) {
    this.descriptors = new DescriptorPoll(world.koffi);
    this.random = seededRandom(seed, 0);
    this.restless = seed < RESTLESS_SEEDS;
    this.shortestTurn = this.restless ? 0 : CALM_SHORTEST_TURN;
    this.turnSpread = this.restless ? 2 + this.below(TURN_SPREAD) : TURN_SPREAD;
  }

  get count(): number {
    return this.threads.size;
  }

  get hasTimers(): boolean {
    return this.timers.first !== undefined;
  }

  get all(): readonly Thread[] {
    return [...this.threads.values()];
  }

  find(number: number): Thread | undefined {
    return this.threads.get(number);
  }

  /** Real time. The reading is kept, so that a deadline made from it gives back its exact duration. */
  now(): number {
    return (this.lastReading = performance.now());
  }

  advance(milliseconds: number): void {
    this.clock += milliseconds;
  }

  /** From now on each thread has its own value of the pointer at `word`. */
  useThreadWord(word: Pointer): void {
    this.threadWord = word;
    this.current.word = this.world.memory.readPointer(word);
  }

  add(thread: Thread, word = thread.word): void {
    thread.word = word;
    this.threads.set(thread.number, thread);
    this.runnable.push(thread);
  }

  /** For a thread that has ended or is abandoned. */
  remove(thread: Thread): void {
    if (!this.threads.delete(thread.number)) return;
    thread.wait?.cancel?.();
    thread.wait = undefined;
    if (thread.asleep) this.rouse(thread);
    else if (thread === this.current && this.currentCanRun) this.currentCanRun = false;
    else if (this.runnable.includes(thread)) this.runnable.splice(this.runnable.indexOf(thread), 1);
  }

  block(wait: Wait): typeof BLOCKED {
    const thread = this.current;
    thread.wait = wait;
    thread.asleep = true;
    thread.timedOut = false;
    this.currentCanRun = false;
    if (wait.ready ?? wait.descriptor) this.polled.add(thread);
    if (wait.deadline !== undefined) {
      const duration = Math.round((wait.deadline - this.lastReading) * 1000) / 1000;
      const slack = this.restless ? (this.below(100) / 100) * RESTLESS_TIMER_SLACK : 0;
      this.clock += BLOCKING_TIME;
      thread.timer = this.timers.add(thread, this.clock + duration + slack, wait.deadline);
    }
    return BLOCKED;
  }

  wake({ number }: ThreadHandle): boolean {
    const thread = this.threads.get(number);
    if (!thread?.asleep) return false;
    this.rouse(thread);
    this.runnable.push(thread);
    return true;
  }

  /** Switches to another thread if one can run, and waits if none can. */
  next(): Thread {
    const { runnable } = this;
    this.fireTimers();
    if (this.polled.size > 0 && performance.now() - this.lastPoll >= POLL_INTERVAL) this.poll(0);
    if (this.currentCanRun && runnable.length === 0) return this.current;
    while (runnable.length === 0) this.idle();

    const index = runnable.length === 1 ? 0 : this.below(runnable.length);
    const chosen = runnable[index];
    runnable[index] = runnable[runnable.length - 1];
    runnable.pop();
    if (this.currentCanRun) runnable.push(this.current);
    if (this.threadWord !== 0) this.world.memory.writePointer(this.threadWord, chosen.word);
    this.currentCanRun = true;
    return (this.current = chosen);
  }

  /** How many preemption points the current thread may pass. */
  turnLength(): number {
    if (this.threads.size === 1) return SOLITARY_TURN;
    const least = 1 << (this.shortestTurn + this.below(this.turnSpread));
    return least - 1 + this.below(least);
  }

  private below(limit: number): number {
    return this.random.next() % limit;
  }

  private rouse(thread: GreenThread): void {
    thread.asleep = false;
    if (this.polled.size > 0) this.polled.delete(thread);
    if (thread.timer) this.timers.remove(thread.timer);
    thread.timer = undefined;
  }

  private fireTimers(): void {
    for (let timer = this.timers.first; timer && timer.due <= this.clock; timer = this.timers.first) {
      // The virtual clock orders sleepers, but none may wake before its time has really come.
      for (let left; (left = timer.realDue - performance.now()) > 0;) {
        this.world.flush();
        this.world.sleep(left);
      }
      timer.owner.timedOut = true;
      this.wake(timer.owner);
    }
  }

  private idle(): void {
    const timer = this.timers.first;
    if (this.polled.size > 0) {
      this.world.flush();
      this.poll(Math.min(LONGEST_POLL, timer ? timer.realDue - performance.now() : Infinity));
      if (!timer || this.runnable.length > 0 || performance.now() < timer.realDue) return;
    }
    if (!timer) throw this.world.deadlock(this.all);
    this.clock = Math.max(this.clock, timer.due);
    this.fireTimers();
  }

  private poll(longest: number): void {
    const waiting = [...this.polled];
    const watching = waiting.filter(({ wait }) => wait?.descriptor);
    const exact = watching.length === waiting.length && this.descriptors.canWait;
    const timeout = Math.max(0, exact ? longest : Math.min(longest, POLL_INTERVAL));
    const ready = this.descriptors.ready(
      watching.flatMap(({ wait }) => wait?.descriptor ?? []),
      exact ? timeout : 0,
    );
    for (const thread of watching.filter((_, index) => ready[index])) this.wake(thread);
    for (const thread of waiting) if (thread.wait?.ready?.()) this.wake(thread);
    this.world.sleep(exact || (this.runnable.length > 0 && this.descriptors.canWait) ? 0 : timeout);
    this.lastPoll = performance.now();
  }
}
