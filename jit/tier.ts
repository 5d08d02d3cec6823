// The JIT as the machine sees it. Units are compiled on other threads, one of each grade at a time, while the program goes on.
import type { Machine } from '../interpreter/machine';
import type { NativeEntry, NativeThread, NativeTier } from '../interpreter/native-tier';
import type { FunctionBody, FunctionRef, Label, LoweredProgram } from '../src/lower/lowered';
import { Bodies } from './analysis/bodies';
import { Descriptors } from './analysis/descriptors';
import type { Polling } from './analysis/polling';
import type { Code, Reply } from './compiler/protocol';
import type { CompilerThread } from './compiler/thread';
import { Runner } from './executors/runner';
import { emitDraft } from './ir/drafts';
import type { Linkage } from './ir/module';
import { emitUnit } from './ir/unit';
import { Log } from './log';
import type { Platform } from './platform';
import { planUnit, type Plan } from './tiering/plan';
import { Policy } from './tiering/policy';
import { Roots, type Answer, type Grade, type Root } from './tiering/roots';

export const JIT_MODES = ['auto', 'off', 'eager'] as const;
export type JitMode = (typeof JIT_MODES)[number];

export interface JitOptions {
  readonly machine: Machine;
  readonly program: LoweredProgram;
  readonly platform: Platform;
  /** Whether a run may be ended from outside, by Ctrl-C or a time limit. */
  readonly interruptible: boolean;
  readonly tailCalls: boolean;
  readonly isSafe: () => boolean;
  /** Whether to measure the time spent in native code. */
  readonly timed: boolean;
  /** Runs work that holds the program up in order to compile it. */
  readonly compile: (work: () => void) => void;
}

interface PendingUnit {
  readonly number: number;
  readonly plan: Plan;
  readonly entered: readonly Root[];
  /** Whether a function was redefined meanwhile. */
  stale: boolean;
  /** Optimised code that came while this draft was on its way, and that it must not displace. */
  overtakenBy?: Code;
}

export class Jit implements NativeTier {
  eager = false;
  /** Why nothing more will be compiled. */
  unavailable: string | undefined;
  /** What LLVM said of each unit that it refused, and that the walker therefore kept. */
  readonly failures: string[] = [];
  readonly compiledFunctions = new Set<FunctionRef>();
  readonly compiledLoops = new Set<Root>();
  private bodies: Bodies;
  private roots: Roots;
  private readonly entered = new Set<FunctionRef>();
  private readonly policy: Policy;
  private compiler: CompilerThread | undefined;
  private runner: Runner | undefined;
  private readonly pending = new Map<Grade, PendingUnit>();
  private readonly descriptors: Descriptors;
  private readonly log = new Log();
  private off = false;
  private units = 0;
  private gaveUpAt: number | undefined;

  constructor(private readonly options: JitOptions) {
    this.bodies = new Bodies(options.program);
    this.roots = new Roots(options.machine, options.machine.target);
    this.policy = new Policy(options.platform.hasDrafts, Boolean(process.env.RSI_JIT_HASTY));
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
    const root = this.roots.loop(body, loop);
    return root ? this.ask(root) : 'never';
  }

  report(record: number): void {
    const root = this.roots.reported(record);
    if (!root || this.unavailable) return;
    this.takeReplies(false);
    this.compileWhenWorthwhile(root, 'optimised');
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
    this.roots = new Roots(this.options.machine, this.options.machine.target);
    this.bodies = new Bodies(this.options.program);
    this.policy.forget();
    for (const unit of this.pending.values()) unit.stale = true;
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
      else this.compileWhenWorthwhile(root, this.policy.firstGrade);
    }
    if (!this.unavailable) return root.answer;
    this.gaveUpAt ??= performance.now();
    return root.answer ?? 'never';
  }

  private compileNow(root: Root): void {
    this.start();
    this.takeReplies(true);
    if (!this.unavailable) this.submit([root], this.policy.hasty ? this.policy.firstGrade : 'optimised');
    this.takeReplies(true);
  }

  private compileWhenWorthwhile(root: Root, grade: Grade): void {
    const { policy, pending } = this;
    policy.record(root, grade);
    if (!policy.wantsLlvm) return;
    this.start();
    // What to optimise is clear only once the draft that is on its way has run.
    if (pending.has('draft') || pending.has(grade) || !this.runner || this.unavailable || !root.lacks(grade)) return;
    const hot = policy.due(grade);
    if (hot) this.options.compile(() => this.submit(hot, grade));
    if (policy.hasty) this.takeReplies(true);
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

  private submit(hot: readonly Root[], grade: Grade): void {
    const { machine: memory, tailCalls } = this.options;
    const { bodies, roots } = this;
    this.log.event('planning');
    const hasRun = (fn: FunctionRef): boolean => !this.eager && (memory.hasRun(fn) || roots.hasRunAsDraft(fn));
    const plan = planUnit({ bodies, roots, grade, hasRun, addressed: () => this.descriptors.scan() }, hot);
    this.log.event('emitting');
    const number = this.units++;
    const optimise = grade === 'optimised';
    const records = (fn: FunctionRef): number | undefined =>
      plan.defined.has(fn) || typeof roots.call(fn).answer === 'number' ? roots.recordOf(roots.call(fn)) : undefined;
    const linkage: Linkage = {
      kind: 'tier',
      defined: plan.defined,
      records: optimise ? undefined : records,
      polling: this.polling(),
      serviceSite: memory.serviceSite.bind(memory),
    };
    const options = { bodies, memory, linkage, tailCalls, safe: this.options.isSafe() };
    const { ir, entered } = (optimise ? emitUnit : emitDraft)(options, roots, number, plan);
    for (const root of entered) root.submitted[grade] = true;
    this.pending.set(grade, { number, plan, entered, stale: false });
    this.compiler!.submit({ number, ir, optimise });
    this.log.unit(number, grade, plan, ir);
  }

  /** With `wait`, it returns only when nothing is pending. */
  private takeReplies(wait: boolean): void {
    while (this.compiler && !this.unavailable && (this.pending.size > 0 || !this.runner)) {
      const reply = this.compiler.take(wait);
      if (!reply) return;
      const number = reply.kind === 'stopped' ? undefined : reply.number;
      this.log.event(`${number === undefined ? 'runtime' : `unit ${number}`} ${reply.kind}`);
      if (reply.kind === 'stopped') this.unavailable = reply.message;
      else if (number !== undefined) this.settle(number, reply);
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

  private settle(number: number, reply: Reply): void {
    const [grade, { plan, entered, stale, overtakenBy }] = [...this.pending].find(
      ([, unit]) => unit.number === number,
    )!;
    this.pending.delete(grade);
    this.policy.meet(grade, plan);
    if (stale) return;
    if (reply.kind !== 'compiled') {
      for (const root of entered) root.answer ??= 'never';
      return void this.failures.push(reply.message);
    }
    this.runner!.install(reply.code);
    if (overtakenBy !== undefined) this.runner!.install(overtakenBy);
    const draft = this.pending.get('draft');
    if (draft) draft.overtakenBy = reply.code;
    for (const root of entered) {
      root.answer = root.record;
      this.entered.add(root.fn);
      if (grade === 'optimised') this.roots.supersede(root);
    }
    this.roots.publish(this.descriptors.scan());
    for (const fn of plan.defined) this.compiledFunctions.add(fn);
    for (const root of plan.roots) if (root.loop) this.compiledLoops.add(root);
  }
}
