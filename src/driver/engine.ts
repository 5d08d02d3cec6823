// The parts that execute a program: the machine, lowering and the JIT. Checking needs them only for constants.
import { createMachine } from '../../interpreter/create-machine';
import type { Machine, Outcome } from '../../interpreter/machine';
import { assemblyServices } from '../../jit/assembly';
import { Platform } from '../../jit/platform';
import { Jit, type JitMode } from '../../jit/tier';
import { INTRINSICS } from '../../stdlib/intrinsics';
import type { Host } from '../../stdlib/runtime';
import type { SourceFile } from '../diagnostics/source-map';
import type { Span } from '../diagnostics/span';
import { createLowering, type Lowering } from '../lower';
import type { FunctionRef } from '../lower/lowered';
import type { Compilation } from './compilation';
import { installed, LIBRARY_FOLDER } from './installation';
import type { Options } from './options';
import { Stopwatch } from './stopwatch';

/** Smaller seeds switch threads very often, which is for finding races. */
const SMALLEST_RANDOM_SEED = 2 ** 16;
/** After a run this long with no JIT, a line tells how to get one. */
const LONG_RUN_MS = 2000;

const isInLibrary = ({ name }: SourceFile): boolean => name.startsWith(`${LIBRARY_FOLDER}/`);

export class Engine {
  readonly machine: Machine;
  readonly lowering: Lowering;
  readonly jit: Jit;
  /** Functions are lowered and emitted in the middle of a run, but that is no part of executing it. */
  private readonly compiling = new Stopwatch();
  private runMilliseconds = 0;

  constructor(
    private readonly compilation: Compilation,
    private readonly options: Options,
    host: Host,
  ) {
    const { target, linker, release, timeoutSeconds, maxMemory, interrupt, observer } = options;
    const compilerScript = installed('dist/compiler.cjs');
    const platform = new Platform({ target, koffi: host.koffi(), compilerScript, linker });
    const machine = (this.machine = createMachine({
      target,
      host,
      seed: options.seed ?? SMALLEST_RANDOM_SEED + Math.floor(Math.random() * 2 ** 31),
      locateUserCode: (span) => this.locateUserCode(span),
      maxMemory,
      timeoutSeconds,
      interrupt,
      services: (runtime) => ({ ...assemblyServices(runtime), ...observer?.services?.(runtime) }),
      restartable: options.restartable,
      stopping: observer?.stopping,
      memoryFile: platform.memoryFile,
      space: options.takeSpace?.(target),
    }));
    const lowering = createLowering({
      program: observer?.instrument(compilation.program) ?? compilation.program,
      target,
      memory: machine,
      intrinsics: INTRINSICS,
      overflowChecks: !release,
      // What was lowered ahead has none of an observer's probes.
      ahead: observer ? undefined : compilation.loweredAhead,
      userItems: () => compilation.crates.flatMap(({ items }) => items),
    });
    const { compiling } = this;
    const timed: Lowering = {
      ...lowering,
      body: (fn) => compiling.measure(() => lowering.body(fn)),
      optimizedBody: (fn) => compiling.measure(() => lowering.optimizedBody(fn)),
    };
    this.lowering = options.stats ? timed : lowering;
    machine.load(this.lowering);
    const interruptible = timeoutSeconds !== undefined || interrupt !== undefined;
    this.jit = new Jit({
      machine,
      program: this.lowering,
      platform,
      interruptible,
      tailCalls: release,
      isSafe: () => compilation.sources.files.every((file) => isInLibrary(file) || !file.text.includes('unsafe')),
      timed: options.stats,
      compile: (work) => compiling.measure(work),
    });
    if (options.jit !== 'off') this.setJitMode(options.jit);
  }

  /** Not during a run. */
  setJitMode(mode: JitMode): void {
    this.jit.setMode(mode);
    this.machine.attachTier(this.jit);
  }

  run(fn: FunctionRef, args?: readonly Uint8Array[]): Outcome {
    const started = performance.now() - this.compiling.milliseconds;
    try {
      return this.machine.run(fn, args);
    } finally {
      this.runMilliseconds += performance.now() - this.compiling.milliseconds - started;
    }
  }

  /** The lines for stderr after the last run. */
  closingLines(): string[] {
    const { jit, options } = this;
    const lines: string[] = [];
    if (jit.unavailable && (options.stats || jit.eager || jit.walkedInVain > LONG_RUN_MS))
      lines.push(`rsi: this ran without the JIT, as ${jit.unavailable}`);
    if (!options.stats) return lines;
    for (const failure of jit.failures) lines.push(`rsi: the walker kept code that LLVM refused: ${failure}`);
    const share = Math.floor((100 * jit.nativeMilliseconds) / Math.max(this.runMilliseconds, 1));
    const counts = `functions=${jit.compiledFunctions.size} loops=${jit.compiledLoops.size}`;
    return [...lines, `rsi: jit target=${options.target.triple} ${counts} native=${share}%`];
  }

  private locateUserCode(span: Span): string | undefined {
    const position = this.compilation.sources.locate(span);
    if (!position || isInLibrary(position.file)) return undefined;
    return `${position.file.name}:${position.line}:${position.column}`;
  }
}
