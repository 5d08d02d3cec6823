// The public API: run or check a program from JavaScript.
import type { Host } from '../stdlib/runtime';
import type { Diagnostic as InternalDiagnostic } from './diagnostics/diagnostic';
import { renderDiagnostic } from './diagnostics/render';
import type { SourceMap } from './diagnostics/source-map';
import { Compilation } from './driver/compilation';
import { environment, processHost } from './driver/host';
import { Job } from './driver/job';
import { crateNameOf, DEFAULT_OPTIONS, JIT_MODES, TARGETS } from './driver/options';
import { checkOnly, runProgram } from './driver/run';
import { DEFAULT_EDITION, EDITIONS } from './syntax/dialect';

export interface CheckOptions {
  /** The name of the program's file; its modules are read from beside it. The default is `main.rs`. */
  readonly path?: string;
  readonly edition?: '2015' | '2018' | '2021' | '2024' | 'alpha';
  readonly target?: 'host' | 'powerpc';
}

export interface RunOptions extends CheckOptions {
  readonly args?: readonly string[];
  readonly stdin?: string | Uint8Array;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
  readonly jit?: 'auto' | 'off' | 'eager';
  readonly timeoutSeconds?: number;
}

export interface Diagnostic {
  readonly level: 'error' | 'warning' | 'unsupported';
  /** rustc's error code or the lint's name; empty where there is neither. */
  readonly code: string;
  readonly message: string;
  /** Lines and columns count from 1. */
  readonly location?: { readonly file: string; readonly line: number; readonly column: number };
  /** As the command line shows it. */
  readonly rendered: string;
}

export interface RunResult {
  /** As the `rsi` command would give it. */
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly diagnostics: Diagnostic[];
}

function choice<Value extends string>(option: string, value: Value, allowed: readonly string[]): Value {
  if (!allowed.includes(value)) throw new TypeError(`${option} must be one of ${allowed.join(', ')}, not ${value}`);
  return value;
}

function capturingHost(args: string[], { stdin = '', env = {} }: RunOptions, output: Record<1 | 2, Buffer[]>): Host {
  let unread = Buffer.from(stdin);
  return {
    ...processHost(args),
    env: new Map([...environment(), ...Object.entries(env)]),
    interactive: false,
    stdinDescriptor: undefined,
    readStdin(buffer) {
      const count = unread.copy(buffer);
      unread = unread.subarray(count);
      return count;
    },
    write: (stream, bytes) => void output[stream].push(Buffer.from(bytes)),
    isTerminal: () => false,
  };
}

function describe(diagnostic: InternalDiagnostic, sources: SourceMap): Diagnostic {
  const { level, code, message, span } = diagnostic;
  const start = sources.locate(span);
  const location = start && { file: start.file.name, line: start.line, column: start.column };
  return { level, code, message, location, rendered: renderDiagnostic(sources, diagnostic) };
}

function perform(source: string, options: RunOptions, work: (job: Job) => number): RunResult {
  const { path = 'main.rs', args = [], timeoutSeconds } = options;
  const edition = choice('edition', options.edition ?? DEFAULT_EDITION, EDITIONS);
  const target = TARGETS.get(choice('target', options.target ?? 'host', [...TARGETS.keys()]))!;
  const jit = choice('jit', options.jit ?? 'auto', JIT_MODES);
  const output = { 1: [], 2: [] };
  const diagnostics: Diagnostic[] = [];
  const compilation = new Compilation(
    { ...DEFAULT_OPTIONS, target, jit, timeoutSeconds, alphaLibrary: edition === 'alpha' },
    capturingHost([path, ...args], options, output),
  );
  const root = {
    name: crateNameOf(path),
    path,
    contents: Buffer.from(source),
    edition,
    cfg: [],
    dependencies: new Map(),
  };
  const job = new Job(compilation, root, (all, sources) =>
    diagnostics.push(...all.map((each) => describe(each, sources))),
  );
  try {
    const exitCode = job.attempt(work);
    return {
      exitCode,
      stdout: Buffer.concat(output[1]).toString(),
      stderr: Buffer.concat(output[2]).toString(),
      diagnostics,
    };
  } finally {
    compilation.stop();
    compilation.release();
  }
}

/** Runs a program to its end, on the calling thread. It can do all that this process can: this is no sandbox. */
export const run = (source: string, options: RunOptions = {}): RunResult => perform(source, options, runProgram);

/** The errors and warnings of a program or library. */
export const check = (source: string, options: CheckOptions = {}): Diagnostic[] =>
  perform(source, options, (job) => checkOnly(job, true)).diagnostics;
