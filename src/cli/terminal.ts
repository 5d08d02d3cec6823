// What one run of the command shares: its way of reporting, and the state in which it leaves the process.
import { existsSync, readSync, statSync } from 'node:fs';
import type { AddressSpace } from '../../interpreter/memory/address-space';
import type { Host, Koffi } from '../../stdlib/runtime';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { renderJson } from '../diagnostics/json';
import { renderDiagnostic, summarize } from '../diagnostics/render';
import type { SourceMap } from '../diagnostics/source-map';
import { NO_SPAN } from '../diagnostics/span';
import { Compilation } from '../driver/compilation';
import { withDetection, type Selection } from '../driver/detection';
import { isTerminal, processHost, whenReady, writeAll } from '../driver/host';
import { Job } from '../driver/job';
import { Exit, type CrateSource, type Options } from '../driver/options';
import { HOST_TARGET } from '../lower/targets';
import { optionsOf, type Flags } from './settings';
import { deepenStack, setOptimiser } from './process';

export const print = (stream: 1 | 2, text: string): void => writeAll(stream, Buffer.from(text));

export const isColoured = ({ color = 'auto' }: Flags, stream: 1 | 2): boolean =>
  color === 'auto' ? isTerminal(stream) && !process.env.NO_COLOR && process.env.TERM !== 'dumb' : color === 'always';

export function drawDiagnostics(diagnostics: readonly Diagnostic[], sources: SourceMap, flags: Flags): string {
  const coloured = isColoured(flags, 2);
  const draw = (each: Diagnostic): string =>
    flags.errorFormat === 'json' ? renderJson(sources, each) : renderDiagnostic(sources, each, coloured);
  return diagnostics.map(draw).join('');
}

export function report(diagnostics: readonly Diagnostic[], sources: SourceMap, flags: Flags): void {
  const summary = diagnostics.some(({ span }) => span !== NO_SPAN) ? summarize(diagnostics) : undefined;
  print(2, drawDiagnostics([...diagnostics, ...(summary ? [summary] : [])], sources, flags));
}

function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(2 ** 16);
    const count = whenReady(() => readSync(0, chunk, 0, chunk.length, null));
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, count));
  }
}

/** V8 optimises next to nothing while a shorter program is checked. */
const LONG_SOURCE_BYTES = 12_000;

const isLong = ({ path, contents }: CrateSource): boolean =>
  (contents?.length ?? (existsSync(path) ? statSync(path).size : 0)) > LONG_SOURCE_BYTES;

/** What was made ready before the command was loaded. */
export interface HeadStart {
  readonly koffi?: Koffi;
  /** For the host's target. */
  space?: AddressSpace;
}

export class Terminal {
  exitCode: number = Exit.success;
  /** Set if LLVM or V8 may still be compiling, which is not worth waiting for. */
  busyHost: Host | undefined;
  /** Set by a command that goes on after it has returned, as a screen does. It gives the exit code. */
  pending: Promise<number> | undefined;

  constructor(private readonly headStart: HeadStart) {}

  /** The path `-` stands for standard input. */
  perform(source: CrateSource, flags: Flags, args: readonly string[], work: (job: Job) => number): void {
    const root =
      source.path === '-' ? { ...source, name: 'rust_out', path: '<stdin>', contents: readStandardInput() } : source;
    const host = processHost([root.path, ...args], this.headStart.koffi);
    for (const [name, value] of root.env ?? []) host.env.set(name, value);
    deepenStack(host.koffi());
    const attempt = (crate: CrateSource, select: Selection): void => {
      const alphaLibrary = crate.edition === 'alpha';
      const compilation = new Compilation({ ...optionsOf(flags), alphaLibrary, takeSpace: this.takeSpace }, host);
      const tuning = isLong(root) ? host.koffi() : undefined;
      setOptimiser(tuning, 'patient');
      const job: Job = new Job(
        compilation,
        crate,
        (diagnostics, sources) => report(select(job, diagnostics), sources, flags),
        () => setOptimiser(tuning, 'usual'),
      );
      try {
        this.exitCode = job.attempt(work);
      } finally {
        compilation.stop();
        this.busyHost = host;
      }
    };
    withDetection(root, attempt);
  }

  private readonly takeSpace: Options['takeSpace'] = (target) => {
    const { space } = this.headStart;
    this.headStart.space = undefined;
    return target === HOST_TARGET ? space : undefined;
  };
}
