// `rsi build`: the whole program, linked with a small runtime in C.
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { MEMORY_SYMBOL } from '../../jit/ir/module';
import { serviceSymbol } from '../../jit/ir/services';
import { architectureOf } from '../../jit/runtime/architectures';
import { compileProgram } from '../../jit/standalone/program';
import { findLinker, link, scratchFolder } from '../../jit/tools';
import { unsupported } from '../diagnostics/diagnostic';
import type { FunctionRef } from '../lower/lowered';
import { writeOutput } from './files';
import { installed } from './installation';
import type { Job } from './job';
import { crateNameOf, Exit, type CrateSource } from './options';
import { unicodeTables } from './unicode-tables';

const RUNTIME_FOLDER = 'jit/standalone/runtime';
const ALWAYS_LINKED = ['runtime.h', 'process.c'];

/** What the user would call the things that the runtime lacks. */
const FEATURES: readonly (readonly [RegExp, string])[] = [
  [/^thread_/, 'threads'],
  [/^os_(spawn|waitpid|kill)$/, 'child processes'],
  [/^os_/, 'sockets'],
];

/** The files of the runtime that the program needs, by name. */
function runtimeFor(services: ReadonlyMap<string, FunctionRef>): Record<string, string> {
  const read = (name: string): string => readFileSync(installed(`${RUNTIME_FOLDER}/${name}`), 'utf8');
  const files = new Map(readdirSync(installed(RUNTIME_FOLDER)).map((name) => [name, read(name)]));
  const needed = new Set(ALWAYS_LINKED);
  for (const [service, caller] of services) {
    const file = [...files].find(([, text]) => text.includes(`${serviceSymbol(service)}(`));
    const feature = FEATURES.find(([pattern]) => pattern.test(service))?.[1] ?? `\`${service}\``;
    if (!file) throw unsupported(`${feature} (which \`${caller.name}\` needs) in a standalone executable`);
    needed.add(file[0]);
  }
  const chosen = Object.fromEntries([...files].filter(([name]) => needed.has(name)));
  return needed.has('unicode.c') ? { ...chosen, 'unicode-tables.h': unicodeTables() } : chosen;
}

/** As with rustc, it keeps the hyphens of the file's name. */
const defaultOutput = ({ name, path }: CrateSource): string => (crateNameOf(path) === name ? parse(path).name : name);

export function buildExecutable(job: Job, output: string | undefined): number {
  const entry = job.entry();
  const { engine, options, sources } = job.compilation;
  const { lowering: program, machine } = engine;
  const linker = findLinker(architectureOf(options.target), options.linker);
  const compiled = compileProgram({ program, machine, entry, tailCalls: options.release });
  const runtime = runtimeFor(compiled.services);
  const flags = ['-O1', '-no-pie', `-Wl,--defsym,${MEMORY_SYMBOL}=${machine.base},--no-relax`, '-lm'];
  const executable = link(linker, scratchFolder(), { ...compiled.objects(), ...runtime }, flags);
  writeOutput(sources, output ?? defaultOutput(job.root), executable, true);
  return Exit.success;
}
