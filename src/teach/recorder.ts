// Records runs of an engine. A recording is browsed after its run, which is how stepping can go back.
import type { Runtime } from '../../stdlib/runtime';
import type { Observer } from '../driver/options';
import type { NamedValue } from '../inspect/memory-text';
import type { World } from '../inspect/world';
import { CallStacks } from './call-stacks';
import { instrument } from './instrument';
import { Ledger } from './ledger';
import { emptyNotes } from './notes';
import type { Moment, Recording } from './recording';
import { Take } from './take';

export const DEFAULT_MAX_STEPS = 5000;
const MOST_OUTPUT = 2 ** 20;

export interface RecorderOptions {
  readonly maxSteps: number;
  /** Whether to step into the library's collections, iterators and smart pointers too. */
  readonly library: boolean;
}

interface RunOptions extends RecorderOptions {
  readonly seed?: number;
  readonly stopsAtCap: boolean;
  /** Variables from before the run, which are shown with its first call. */
  readonly outer?: readonly NamedValue[];
}

interface Current extends RunOptions {
  readonly take: Take;
  capped: boolean;
}

export class Recorder {
  /** Functions are marked only if they are lowered during `record`. */
  readonly observer: Observer;
  private readonly ledger = new Ledger();
  private readonly calls: CallStacks;
  private readonly decoder = new TextDecoder();
  private current: Current | undefined;

  constructor(private readonly world: () => World) {
    const notes = emptyNotes();
    this.calls = new CallStacks(world, notes, this.ledger, (...args) => this.reach(...args));
    this.observer = {
      instrument: (program) => instrument(program, notes, () => this.current),
      services: (runtime) => this.calls.services(runtime),
      stopping: (thread) => (this.current?.capped === false ? this.current.take.capture('end', thread) : undefined),
    };
  }

  get output(): string {
    return this.current?.take.output ?? '';
  }

  /** For what the program writes while it is recorded. */
  write(bytes: Uint8Array): void {
    const take = this.current?.take;
    if (take && take.output.length < MOST_OUTPUT)
      take.output += this.decoder.decode(bytes.subarray(0, MOST_OUTPUT), { stream: true });
  }

  /** `run` runs the engine, and words how that ended. Gives nothing if it never started. */
  record(options: RunOptions, run: () => string): Recording | undefined {
    const { maxSteps, seed, outer = [] } = options;
    const current = { ...options, take: new Take(this.world(), this.calls, this.ledger), capped: false };
    this.calls.reset(outer);
    this.ledger.reset();
    this.current = current;
    try {
      const ending = run();
      return current.take.finish(current.capped ? `cut off at the cap of ${maxSteps} steps` : ending, seed, maxSteps);
    } finally {
      this.current = undefined;
    }
  }

  private reach(kind: Moment['kind'], thread: number, runtime: Runtime): void {
    const { current } = this;
    if (!current || current.capped) return;
    const { take, maxSteps, stopsAtCap } = current;
    if (take.moments.length === 0) this.ledger.forgetEvents();
    current.capped = take.moments.length + 1 >= maxSteps;
    take.capture(current.capped ? 'end' : kind, thread);
    if (current.capped && stopsAtCap) runtime.exit(0);
  }
}
