// One use of the driver, from reading the program to its exit code, with what it has to say on the way.
import type { Outcome } from '../../interpreter/machine';
import { MissingTool } from '../../jit/llvm/library';
import { LinkError } from '../../jit/tools';
import { FatalDiagnostic, type Diagnostic } from '../diagnostics/diagnostic';
import type { SourceMap } from '../diagnostics/source-map';
import { makeSpan } from '../diagnostics/span';
import type { FunctionRef } from '../lower/lowered';
import { findMain, type Crate } from '../resolve';
import type { DefId } from '../resolve/defs';
import { checkProgram } from './check';
import type { Compilation } from './compilation';
import { failure } from './files';
import { Exit, type CrateSource } from './options';

export type Reporter = (diagnostics: readonly Diagnostic[], sources: SourceMap) => void;

export function asDiagnostic(error: unknown): Diagnostic {
  if (error instanceof FatalDiagnostic) return error.diagnostic;
  if (error instanceof MissingTool || error instanceof LinkError) return failure(error.message).diagnostic;
  if (error instanceof RangeError && error.message.includes('call stack'))
    return failure('the program nests too deeply for rsi: split its longest expression, type or chain of macros')
      .diagnostic;
  throw error;
}

/** Thrown once the reasons have been reported. */
class Refusal extends Error {
  constructor(readonly exitCode: number) {
    super();
  }
}

export class Job {
  /** Whether the program has passed its checks. */
  accepted = false;

  constructor(
    readonly compilation: Compilation,
    readonly root: CrateSource,
    private readonly reporter: Reporter,
    private readonly whenAccepted?: () => void,
  ) {}

  /** Gives the exit code of `work`, or of whatever refused the program. Only a fault in rsi is thrown. */
  attempt(work: (job: Job) => number): number {
    try {
      return work(this);
    } catch (error) {
      if (error instanceof Refusal) return error.exitCode;
      this.compilation.diagnostics.report(asDiagnostic(error));
      return this.report();
    }
  }

  /** Checks the program, and goes on only if it is right. `inspect` may find more faults. */
  check<Found>(inspect: (crate: Crate) => Found): Found {
    const found = inspect(checkProgram(this.compilation, this.root));
    this.settle();
    this.accepted = true;
    this.whenAccepted?.();
    return found;
  }

  /** Reports what has been found so far, and goes on only if none of it is an error. */
  settle(): void {
    const exitCode = this.report();
    if (exitCode !== Exit.success) throw new Refusal(exitCode);
  }

  /** Checks the program, and gives the function that runs it. */
  entry(): FunctionRef {
    const main = this.check((crate) => this.requireMain(crate));
    return this.compilation.engine.lowering.entry(main!);
  }

  requireMain(crate: Crate): DefId | undefined {
    const { names, diagnostics, sources } = this.compilation;
    const main = findMain(names, crate);
    if (main !== undefined || crate.incomplete) return main;
    const { start, text } = sources.files.findLast(({ name }) => name === this.root.path)!;
    const end = start + text.trimEnd().length;
    diagnostics.error('E0601', makeSpan(end, end), `\`main\` function not found in crate \`${crate.name}\``, {
      label: `consider adding a \`main\` function to \`${this.root.path}\``,
    });
    return undefined;
  }

  print(stream: 1 | 2, text: string): void {
    if (text) this.compilation.host.write(stream, Buffer.from(text));
  }

  /** For a function that returns an exit code. */
  exitCodeOf(outcome: Outcome): number {
    if (outcome.kind === 'returned') return this.compilation.engine.machine.memory.readU32(outcome.result) & 0xff;
    if (outcome.kind === 'exited') return outcome.code & 0xff;
    if (outcome.kind === 'unwound') return Exit.panicked;
    if (outcome.message) this.print(2, `${outcome.message}\n`);
    return Exit.stopped;
  }

  finishRunning(): void {
    for (const line of this.compilation.engine.closingLines()) this.print(2, `${line}\n`);
  }

  /** Errors beside something unsupported may only follow from it, so they are left out. */
  private report(): number {
    const { diagnostics, sources } = this.compilation;
    const all = diagnostics.take();
    const unsupported = all.filter(({ level }) => level === 'unsupported');
    if (all.length > 0) this.reporter(unsupported.length > 0 ? unsupported : all, sources);
    if (unsupported.length > 0) return Exit.unsupported;
    return all.some(({ level }) => level === 'error') ? Exit.refused : Exit.success;
  }
}
