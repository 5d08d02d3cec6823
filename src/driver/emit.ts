// `--emit`: the program at one of its stages.
import { emitProgram } from '../../jit/standalone/program';
import { printProgram } from '../lower/print';
import { writeOutput } from './files';
import type { Job } from './job';
import { Exit } from './options';

export const EMIT_KINDS = ['hir', 'llvm-ir', 'asm', 'obj'] as const;
export type EmitKind = (typeof EMIT_KINDS)[number];

export function emit(job: Job, kind: EmitKind, output: string | undefined): number {
  const entry = job.entry();
  const { engine, options, host } = job.compilation;
  const { lowering, machine } = engine;
  const bytes =
    kind === 'hir'
      ? Buffer.from(printProgram(lowering, entry))
      : emitProgram({ program: lowering, machine, entry, tailCalls: options.release }, kind);
  const path = output ?? (kind === 'obj' ? `${job.root.name}.o` : '-');
  if (path === '-') host.write(1, bytes);
  else writeOutput(job.compilation.sources, path, bytes);
  return Exit.success;
}
