// Takes a program that today's Rust has refused as alpha, if that is what it is. A valid program never gets here.
import type { Diagnostic } from '../diagnostics/diagnostic';
import { alphaEvidence, hasAlphaForm } from '../syntax/detect-alpha';
import { Compilation } from './compilation';
import { Job } from './job';
import { Exit, type CrateSource } from './options';

const NOTE = 'this file was read as the alpha dialect, the Rust of January 2015; `--edition 2021` turns that off';

const UNRESOLVED_NAME = ['E0405', 'E0412', 'E0422', 'E0423', 'E0425', 'E0433'];

function asAlpha(source: CrateSource, done = new Map<CrateSource, CrateSource>()): CrateSource {
  const dependencies = [...source.dependencies].map(
    ([name, each]) => [name, done.get(each) ?? asAlpha(each, done)] as const,
  );
  const converted: CrateSource = {
    ...source,
    edition: 'alpha',
    mayBeAlpha: false,
    dependencies: new Map(dependencies),
  };
  done.set(source, converted);
  return converted;
}

const withDetectionNote = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.map((each, index) =>
    index === 0 || each.level === 'error' ? { ...each, notes: [...(each.notes ?? []), NOTE] } : each,
  );

/**
 * Whether the error is about something that alpha may have and today's Rust has not. A forgotten import or derive is
 * not, although alpha's prelude and its `Copy` would excuse some.
 */
function mayRefuseAlpha({ sources, names }: Compilation, { level, code, span }: Diagnostic): boolean {
  const start = level === 'error' ? sources.locate(span) : undefined;
  if (!start) return false;
  const line = start.file.text.split('\n')[start.line - 1];
  if (code === 'E0432' || code === 'E0407') return true;
  const isQualified = line.slice(0, start.column - 1).endsWith('::');
  if (code === 'E0599') return names.traitsWithMember(sources.snippet(span)).length === 0;
  if (UNRESOLVED_NAME.includes(code) && isQualified) return true;
  return ['', 'E0463', 'E0554', 'E0658', ...UNRESOLVED_NAME].includes(code) && hasAlphaForm(line);
}

/** `diagnostics` are what the job is about to report. */
function readsAsAlpha({ compilation, root, accepted }: Job, diagnostics: readonly Diagnostic[]): boolean {
  if (!root.mayBeAlpha || accepted || diagnostics.every(({ level }) => level === 'warning')) return false;
  const file = compilation.sources.files.findLast(({ name }) => name === root.path);
  const evidence = file ? alphaEvidence(file.text) : 'excluded';
  if (evidence !== 'open') return evidence === 'certain';
  if (!diagnostics.some((each) => mayRefuseAlpha(compilation, each))) return false;
  const trial = new Compilation({ ...compilation.options, alphaLibrary: true }, compilation.host);
  try {
    const exitCode = new Job(trial, asAlpha(root), () => undefined).attempt((job) => job.check(() => Exit.success));
    return exitCode === Exit.success;
  } finally {
    trial.stop();
    trial.release();
  }
}

/** Chooses what a job reports of the diagnostics that it has found. */
export type Selection = (job: Job, diagnostics: readonly Diagnostic[]) => readonly Diagnostic[];

/** Makes one attempt at the program, and a second if the first shows it to be alpha. Gives the last one's result. */
export function withDetection<Result>(
  root: CrateSource,
  attempt: (crate: CrateSource, select: Selection) => Result,
): Result {
  let isAlpha = false;
  const result = attempt(root, (job, diagnostics) => {
    isAlpha = readsAsAlpha(job, diagnostics);
    return isAlpha ? [] : diagnostics;
  });
  return isAlpha ? attempt(asAlpha(root), (_, diagnostics) => withDetectionNote(diagnostics)) : result;
}
