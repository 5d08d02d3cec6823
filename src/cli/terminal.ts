// What one run of the command shares: its way of reporting, and the state in which it leaves the process.
import { readSync } from 'node:fs';
import type { Host } from '../../stdlib/runtime';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { renderJson } from '../diagnostics/json';
import { renderDiagnostic, summarize } from '../diagnostics/render';
import type { SourceMap } from '../diagnostics/source-map';
import { NO_SPAN } from '../diagnostics/span';
import { Compilation } from '../driver/compilation';
import { asAlpha, readsAsAlpha, withDetectionNote } from '../driver/detection';
import { isTerminal, processHost, whenReady, writeAll } from '../driver/host';
import { Job } from '../driver/job';
import { Exit, type CrateSource } from '../driver/options';
import { optionsOf, type Flags } from './settings';
import { deepenStack } from './process';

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

export class Terminal {
  exitCode: number = Exit.success;
  /** Set if LLVM or V8 may still be compiling, which is not worth waiting for. */
  busyHost: Host | undefined;
  /** Set by a command that goes on after it has returned, as a screen does. It gives the exit code. */
  pending: Promise<number> | undefined;

  /** The path `-` stands for standard input. */
  perform(source: CrateSource, flags: Flags, args: readonly string[], work: (job: Job) => number): void {
    const root =
      source.path === '-' ? { ...source, name: 'rust_out', path: '<stdin>', contents: readStandardInput() } : source;
    const host = processHost([root.path, ...args]);
    for (const [name, value] of root.env ?? []) host.env.set(name, value);
    deepenStack(host.koffi());
    const attempt = (
      crate: CrateSource,
      select: (job: Job, diagnostics: readonly Diagnostic[]) => readonly Diagnostic[],
    ): void => {
      const compilation = new Compilation({ ...optionsOf(flags), alphaLibrary: crate.edition === 'alpha' }, host);
      const job: Job = new Job(compilation, crate, (diagnostics, sources) =>
        report(select(job, diagnostics), sources, flags),
      );
      try {
        this.exitCode = job.attempt(work);
      } finally {
        compilation.stop();
        this.busyHost = host;
      }
    };
    let isAlpha = false;
    attempt(root, (job, diagnostics) => {
      isAlpha = readsAsAlpha(job, diagnostics);
      return isAlpha ? [] : diagnostics;
    });
    if (isAlpha) attempt(asAlpha(root), (_, diagnostics) => withDetectionNote(diagnostics));
  }
}
