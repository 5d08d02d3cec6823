// The JIT as the machine sees it. One unit is compiled at a time, on another thread, while the walker goes on.
import type { Machine } from '../interpreter/machine';
import { Descriptor, type NativeEntry, type NativeThread, type NativeTier } from '../interpreter/native-tier';
import type { FunctionRef, Label, LoweredProgram } from '../src/lower/lowered';
import { Bodies } from './analysis/bodies';
import { pathToLoop } from './analysis/tree';
import type { Reply } from './compiler/protocol';
import type { CompilerThread } from './compiler/thread';
import { Runner } from './executors/runner';
import type { Polling } from './ir/module';
import { emitUnit } from './ir/unit';
import type { Platform } from './platform';
import { Demand, keyOf } from './tiering/demand';
import { Planner, type Plan, type Root } from './tiering/plan';

export interface JitOptions {
  readonly machine: Machine;
  readonly program: LoweredProgram;
  readonly platform: Platform;
  readonly eager: boolean;
  /** Whether a run may be ended from outside, by Ctrl-C or a time limit. */
  readonly interruptible: boolean;
  readonly tailCalls: boolean;
  /** Whether to measure the time spent in native code. */
  readonly timed: boolean;
}

type Answer = NativeEntry | 'never' | undefined;

interface PendingUnit {
  readonly plan: Plan;
  readonly entries: readonly NativeEntry[];
  /** Whether a function was redefined meanwhile. */
  stale: boolean;
}

/** Milliseconds of hot walking before LLVM is loaded, before the first unit is chosen, and before each later one. */
const LOAD_AFTER = 2;
const FIRST_UNIT_AFTER = 12;
const NEXT_UNIT_AFTER = 3;

export class Jit implements NativeTier {
  readonly eager: boolean;
  /** Why nothing more will be compiled. */
  unavailable: string | undefined;
  /** What LLVM said of each unit that it refused, and that the walker therefore kept. */
  readonly failures: string[] = [];
  readonly compiledFunctions = new Set<FunctionRef>();
  compiledLoops = 0;
  private readonly bodies: Bodies;
  private readonly planner: Planner;
  private readonly demand = new Demand();
  private readonly answers = new Map<string, { readonly fn: FunctionRef; readonly answer: Answer }>();
  private compiler: CompilerThread | undefined;
  private runner: Runner | undefined;
  private pending: PendingUnit | undefined;
  private units = 0;

  constructor(private readonly options: JitOptions) {
    this.eager = options.eager;
    this.bodies = new Bodies(options.program);
    this.planner = new Planner(this.bodies, (fn) => typeof this.answerFor({ fn }) === 'number');
  }

  get nativeMilliseconds(): number {
    return this.runner?.nativeMilliseconds ?? 0;
  }

  /** Whether a compiler thread was started, which may still be busy. */
  get started(): boolean {
    return this.compiler !== undefined;
  }

  hotFunction(fn: FunctionRef): Answer {
    return this.ask({ fn });
  }

  hotLoop(fn: FunctionRef, loop: Label): Answer {
    const root = { fn, loop };
    const enterable = this.demand.knows(root) || pathToLoop(this.options.program.body(fn).statements, loop);
    return enterable ? this.ask(root) : 'never';
  }

  enter(thread: NativeThread, entry: NativeEntry, frame: number): void {
    this.runner!.enter(thread, entry, frame);
  }

  resume(thread: NativeThread, unwinding: boolean): void {
    this.runner!.resume(thread, unwinding);
  }

  /** Stops using all compiled code, since any of it may have inlined a function that was redefined. */
  invalidate(): void {
    const { machine } = this.options;
    for (const { fn } of this.answers.values()) {
      machine.memory.writePointer(machine.functionAddress(fn) + Descriptor.nativeEntry, 0);
      machine.forgetFunction(fn);
    }
    this.answers.clear();
    this.bodies.clear();
    this.demand.reset();
    if (this.pending) this.pending.stale = true;
  }

  dispose(): void {
    this.compiler?.close();
    this.runner?.executor.dispose();
    this.options.platform.dispose();
  }

  private answerFor(root: Root): Answer {
    return this.answers.get(keyOf(root))?.answer;
  }

  private ask(root: Root): Answer {
    this.takeReplies(false);
    if (this.answerFor(root) === undefined && !this.unavailable) {
      if (this.eager) this.compileNow(root);
      else this.compileWhenWorthwhile(root);
    }
    return this.answerFor(root) ?? (this.unavailable ? 'never' : undefined);
  }

  private compileNow(root: Root): void {
    this.start();
    if (!this.unavailable) this.submit([root]);
    this.takeReplies(true);
  }

  private compileWhenWorthwhile(root: Root): void {
    const { demand } = this;
    demand.record(root);
    if (this.pending || demand.walkedMilliseconds < LOAD_AFTER) return;
    this.start();
    if (!this.unavailable && demand.unmet >= (this.units === 0 ? FIRST_UNIT_AFTER : NEXT_UNIT_AFTER))
      this.submit(demand.running());
  }

  private start(): void {
    if (this.compiler) return;
    this.unavailable = this.options.platform.problem(this.options.machine);
    if (!this.unavailable) this.compiler = this.options.platform.startCompiler(this.options.machine);
  }

  private polling(): Polling {
    if (this.options.interruptible) return 'interrupts';
    return this.eager || this.options.machine.threadCount() > 1 ? 'threads' : 'nowhere';
  }

  private submit(hot: readonly Root[]): void {
    const { machine, tailCalls } = this.options;
    const plan = this.planner.plan(hot);
    const number = this.units++;
    const { ir, entries } = emitUnit(
      {
        bodies: this.bodies,
        memory: machine,
        defined: plan.defined,
        polling: this.polling(),
        serviceSite: (statement) => machine.serviceSite(statement),
        tailCalls,
      },
      number,
      plan.roots,
    );
    this.pending = { plan, entries, stale: false };
    this.compiler!.submit({ number, ir });
  }

  private takeReplies(wait: boolean): void {
    while (this.compiler && !this.unavailable && (this.pending || !this.runner)) {
      const reply = this.compiler.take(wait);
      if (!reply) return;
      if (reply.kind === 'stopped') this.unavailable = reply.message;
      else if (this.runner) this.settle(reply);
      else if (reply.kind === 'compiled') {
        const { machine, platform, timed } = this.options;
        this.runner = new Runner(machine, platform.startExecutor(machine, reply.code), timed);
      }
    }
  }

  private settle(reply: Reply): void {
    const { plan, entries, stale } = this.pending!;
    this.pending = undefined;
    this.demand.reset();
    if (stale) return;
    const compiled = reply.kind === 'compiled';
    plan.roots.forEach((root, index) =>
      this.answers.set(keyOf(root), { fn: root.fn, answer: compiled ? entries[index] : 'never' }),
    );
    if (!compiled) return void this.failures.push(reply.message);
    this.runner!.install(reply.code);
    for (const fn of plan.defined) this.compiledFunctions.add(fn);
    this.compiledLoops += plan.roots.filter(({ loop }) => loop !== undefined).length;
  }
}
