// Running a program, and checking one.
import { attributeString, findAttribute, hasAttribute } from '../syntax/attributes';
import type { Job } from './job';
import { Exit } from './options';

export function runProgram(job: Job): number {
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
