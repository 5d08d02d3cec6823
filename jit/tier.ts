// The JIT as the machine sees it. One unit is compiled at a time, on another thread, while the walker goes on.
import type { Machine } from '../interpreter/machine';
import type { NativeEntry, NativeThread, NativeTier } from '../interpreter/native-tier';
import type { FunctionBody, FunctionRef, Label, LoweredProgram } from '../src/lower/lowered';
import { Bodies } from './analysis/bodies';
import { Descriptors } from './analysis/descriptors';
import type { Polling } from './analysis/polling';
import { outermostLoop } from './analysis/tree';
import type { Code, Reply } from './compiler/protocol';
import type { CompilerThread } from './compiler/thread';
import { Runner } from './executors/runner';
import { emitUnit } from './ir/unit';
import { Log } from './log';
import type { Platform } from './platform';
import { Demand } from './tiering/demand';
import { planUnit, type Plan } from './tiering/plan';
import { Roots, type Answer, type Root } from './tiering/roots';

export const JIT_MODES = ['auto', 'off', 'eager'] as const;
export type JitMode = (typeof JIT_MODES)[number];

export interface JitOptions {
  readonly machine: Machine;
  readonly program: LoweredProgram;
  readonly platform: Platform;
  /** Whether a run may be ended from outside, by Ctrl-C or a time limit. */
  readonly interruptible: boolean;
  readonly tailCalls: boolean;
  /** Whether to measure the time spent in native code. */
  readonly timed: boolean;
  /** Runs work that holds the program up in order to compile it. */
  readonly compile: (work: () => void) => void;
}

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
  eager = false;
  /** Why nothing more will be compiled. */
  unavailable: string | undefined;
  /** What LLVM said of each unit that it refused, and that the walker therefore kept. */
  readonly failures: string[] = [];
  readonly compiledFunctions = new Set<FunctionRef>();
  compiledLoops = 0;
  private bodies: Bodies;
  private roots = new Roots();
  private readonly entered = new Set<FunctionRef>();
  private readonly demand = new Demand();
  private compiler: CompilerThread | undefined;
  private runner: Runner | undefined;
  private lastUnit: { readonly plan: Plan; readonly milliseconds: number } | undefined;
  private pending: PendingUnit | undefined;
  private readonly descriptors: Descriptors;
  private readonly log = new Log();
  private off = false;
  private units = 0;
  private gaveUpAt: number | undefined;

  constructor(private readonly options: JitOptions) {
    this.bodies = new Bodies(options.program);
    this.descriptors = new Descriptors(options.machine);
  }

  get nativeMilliseconds(): number {
    return this.runner?.nativeMilliseconds ?? 0;
  }

  /** The milliseconds since it turned out that there can be no native code. */
  get walkedInVain(): number {
    return this.gaveUpAt === undefined ? 0 : performance.now() - this.gaveUpAt;
  }

  /** Whether a compiler thread was started, which may still be busy. */
  get started(): boolean {
    return this.compiler !== undefined;
  }

  hotFunction(fn: FunctionRef): Answer {
    return this.ask(this.roots.call(fn));
  }

  hotLoop(body: FunctionBody, loop: Label): Answer {
    return this.ask(this.roots.loop(body, loop));
  }

  enter(thread: NativeThread, entry: NativeEntry, frame: number): void {
    this.runner!.enter(thread, entry, frame);
  }

  resume(thread: NativeThread, unwinding: boolean): void {
    this.runner!.resume(thread, unwinding);
  }

  setMode(mode: JitMode): void {
    this.eager = mode === 'eager';
    this.off = mode === 'off';
    this.invalidate();
  }

  /** Loads LLVM ahead of need. If it cannot be had, that counts only once something is hot. */
  prepare(): void {
    if (this.options.platform.problem(this.options.machine) === undefined) this.start();
  }

  /** Stops using all compiled code, since any of it may have inlined a function that was redefined. */
  invalidate(): void {
    for (const fn of this.entered) this.options.machine.forgetFunction(fn);
    this.entered.clear();
    this.roots = new Roots();
    this.bodies = new Bodies(this.options.program);
    this.demand.reset();
    if (this.pending) this.pending.stale = true;
  }

  dispose(): void {
    this.compiler?.close();
    this.runner?.executor.dispose();
    this.options.platform.dispose();
  }

  private ask(root: Root): Answer {
    if (this.off) return undefined;
    this.takeReplies(false);
    if (root.answer === undefined && !this.unavailable) {
      if (this.eager) this.options.compile(() => this.compileNow(root));
      else this.compileWhenWorthwhile(root);
    }
    if (!this.unavailable) return root.answer;
    this.gaveUpAt ??= performance.now();
    return root.answer ?? 'never';
  }

  private compileNow(root: Root): void {
    this.start();
    if (this.pending) this.takeReplies(true);
    if (!this.unavailable) this.submit([root]);
    this.takeReplies(true);
  }

  private compileWhenWorthwhile(root: Root): void {
    const { demand } = this;
    demand.record(root);
    if (this.pending || demand.walkedMilliseconds < LOAD_AFTER) return;
    this.start();
    if (
      !this.unavailable &&
      demand.unmet >= (this.units === 0 ? FIRST_UNIT_AFTER : NEXT_UNIT_AFTER) &&
      !this.awaitsLoop()
    )
      this.options.compile(() => this.submit(demand.running()));
  }

  /** A frame that is walked in the same nest as a loop just compiled may reach it before more could be compiled. */
  private awaitsLoop(): boolean {
    const { demand, lastUnit } = this;
    if (!lastUnit || demand.unmet > lastUnit.milliseconds / 2) return false;
    const nests = lastUnit.plan.roots.flatMap(({ loop }) => (loop ? outermostLoop(loop) : []));
    return demand.running().some(({ loop }) => loop && nests.includes(outermostLoop(loop)));
  }

  private start(): void {
    if (this.compiler) return;
    this.log.event('loading LLVM');
    this.unavailable = this.options.platform.problem(this.options.machine);
    if (!this.unavailable) this.compiler = this.options.platform.startCompiler(this.options.machine);
  }

  private polling(): Polling {
    if (this.options.interruptible) return 'interrupts';
    return this.eager || this.options.machine.threadCount() > 1 ? 'threads' : 'alone';
  }

  private submit(hot: readonly Root[]): void {
    const { machine: memory, tailCalls } = this.options;
    const { bodies } = this;
    this.log.event('planning');
    const plan = planUnit(
      {
        bodies,
        roots: this.roots,
        hasRun: (fn) => !this.eager && memory.hasRun(fn),
        addressed: () => this.descriptors.scan(),
      },
      hot,
    );
    this.log.event('emitting');
    const number = this.units++;
    const serviceSite = memory.serviceSite.bind(memory);
    const linkage = { kind: 'tier', defined: plan.defined, polling: this.polling(), serviceSite } as const;
    const { ir, entries } = emitUnit({ bodies, memory, linkage, tailCalls }, number, plan);
    this.pending = { plan, entries, stale: false };
    this.compiler!.submit({ number, ir });
    this.log.unit(number, plan, ir);
  }

  private takeReplies(wait: boolean): void {
    while (this.compiler && !this.unavailable && (this.pending || !this.runner)) {
      const reply = this.compiler.take(wait);
      if (!reply) return;
      this.log.event(`${this.runner ? 'unit' : 'runtime'} ${reply.kind}`);
      if (reply.kind === 'stopped') this.unavailable = reply.message;
      else if (this.runner) this.settle(reply);
      else if (reply.kind === 'compiled') this.startRunner(reply.code);
    }
  }

  private startRunner(runtime: Code): void {
    const { machine, platform, timed } = this.options;
    const executor = platform.startExecutor(machine, runtime);
    try {
      this.runner = new Runner(machine, executor, timed);
    } catch (error) {
      executor.dispose();
      this.unavailable = (error as Error).message;
    }
  }

  private settle(reply: Reply): void {
    const { plan, entries, stale } = this.pending!;
    this.pending = undefined;
    this.lastUnit = { plan, milliseconds: this.demand.unmet };
    this.demand.reset();
    if (stale) return;
    const compiled = reply.kind === 'compiled';
    plan.roots.forEach((root, index) => {
      root.answer = compiled ? entries[index] : 'never';
      this.entered.add(root.fn);
    });
    if (!compiled) return void this.failures.push(reply.message);
    this.runner!.install(reply.code);
    for (const fn of plan.defined) this.compiledFunctions.add(fn);
    this.compiledLoops += plan.roots.filter(({ loop }) => loop !== undefined).length;
  }
}
