// Running a program, and checking one.
import { attributeString, findAttribute, hasAttribute } from '../syntax/attributes';
import type { Job } from './job';
import { Exit } from './options';

const LOOP = /\b(?:loop\s*\{|while\s|for\s[^{;]*\sin\s)/;

/** A longer program is likely to loop in some other way. */
const SHORT_SOURCE = 1200;

/** A program with a loop may well want LLVM, and another core can load that while this one checks the program. */
function loadLlvmAhead({ compilation, root }: Job): void {
  compilation.load(root);
  const { options, diagnostics, sources } = compilation;
  if (options.jit === 'off' || diagnostics.errorCount > 0) return;
  const { text } = sources.files.findLast(({ name }) => name === root.path)!;
  const mayLoop = text.length > SHORT_SOURCE || LOOP.test(text);
  if (options.jit === 'eager' || (mayLoop && process.getBuiltinModule('node:os').availableParallelism() > 1))
    compilation.engine.jit.prepare();
}

export function runProgram(job: Job): number {
  loadLlvmAhead(job);
  const entry = job.entry();
  const exitCode = job.exitCodeOf(job.compilation.engine.run(entry));
  job.finishRunning();
  return exitCode;
}

/** A library needs no `main`. */
export function checkOnly(job: Job, library: boolean): number {
  job.check((crate) => {
    const { attributes } = crate;
    const crateType = findAttribute(attributes, 'crate_type');
    const declared =
      hasAttribute(attributes, 'no_main') || (crateType !== undefined && attributeString(crateType) !== 'bin');
    if (!library && !declared) job.requireMain(crate);
  });
  return Exit.success;
}
