// Takes a program that today's Rust has refused as alpha, if that is what it is. A valid program never gets here.
import type { Diagnostic } from '../diagnostics/diagnostic';
import { alphaEvidence } from '../syntax/detect-alpha';
import { Compilation } from './compilation';
import { Job } from './job';
import { Exit, type CrateSource } from './options';

const NOTE = 'this file was read as the alpha dialect, the Rust of January 2015; `--edition 2021` turns that off';

export function asAlpha(source: CrateSource, done = new Map<CrateSource, CrateSource>()): CrateSource {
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

export const withDetectionNote = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.map((each, index) =>
    index === 0 || each.level === 'error' ? { ...each, notes: [...(each.notes ?? []), NOTE] } : each,
  );

/** `diagnostics` are what the job is about to report. */
export function readsAsAlpha({ compilation, root, accepted }: Job, diagnostics: readonly Diagnostic[]): boolean {
  if (!root.mayBeAlpha || accepted || diagnostics.every(({ level }) => level === 'warning')) return false;
  const file = compilation.sources.files.findLast(({ name }) => name === root.path);
  const evidence = file ? alphaEvidence(file.text) : 'none';
  if (evidence !== 'possible') return evidence === 'certain';
  const trial = new Compilation({ ...compilation.options, alphaLibrary: true }, compilation.host);
  try {
    const exitCode = new Job(trial, asAlpha(root), () => undefined).attempt((job) => job.check(() => Exit.success));
    return exitCode === Exit.success;
  } finally {
    trial.stop();
    trial.release();
  }
}
