// Takes crates through every check, in the order in which rustc reports.
import { checkBodies } from '../check/body';
import { checkItems } from '../check/items';
import { checkLints, LintLevels } from '../check/lints';
import type { Crate } from '../resolve';
import type { Compilation } from './compilation';
import type { CrateSource } from './options';

/** Generic constants are evaluated when they are used; all others must be right even if they are not. */
export function evaluateConstants({ program, names }: Compilation, { bodies }: Crate): void {
  for (const def of bodies) {
    const { kind, parent } = names.def(def);
    if ((kind !== 'const' && kind !== 'static') || ['trait', 'impl'].includes(names.def(parent).kind)) continue;
    program.constants.evaluate(def, []);
  }
}

export function checkCrate(compilation: Compilation, crate: Crate): void {
  const { program, names, diagnostics } = compilation;
  checkItems(program, names, crate);
  for (const def of crate.bodies) program.body(def);
  checkBodies(program, crate);
  if (diagnostics.errorCount === 0) evaluateConstants(compilation, crate);
}

/** Gives the root's crate, whether or not there were errors. */
export function checkProgram(compilation: Compilation, root: CrateSource): Crate {
  const crate = compilation.load(root);
  const { crates, names, diagnostics, options } = compilation;
  const onBeta = options.channel === 'beta' ? [['unstable_features', 'warn'] as const] : [];
  const levels = new LintLevels(names, [...onBeta, ...options.lints]);
  for (const each of crates) levels.addCrate(each);
  if (!crates.some(({ incomplete }) => incomplete)) {
    for (const each of crates) checkCrate(compilation, each);
    if (diagnostics.errorCount === 0)
      for (const each of crates.filter((crate) => !compilation.isQuiet(crate)))
        checkLints(compilation.program, names, each, levels);
  }
  levels.apply();
  return crate;
}
