// The public API: run or check a program, or open a session, from JavaScript.
import type { Host } from '../stdlib/runtime';
import type { Diagnostic as InternalDiagnostic } from './diagnostics/diagnostic';
import { renderDiagnostic } from './diagnostics/render';
import type { SourceMap } from './diagnostics/source-map';
import { Compilation } from './driver/compilation';
import { withDetection } from './driver/detection';
import { environment, processHost } from './driver/host';
import { Job, type Reporter } from './driver/job';
import { crateNameOf, DEFAULT_OPTIONS, JIT_MODES, TARGETS, type CrateSource, type Options } from './driver/options';
import { checkOnly, runProgram } from './driver/run';
import { Shell } from './session/shell';
import { painter } from './session/style';
import { DEFAULT_EDITION, EDITIONS } from './syntax/dialect';

export interface CheckOptions {
  /** The name of the program's file; its modules are read from beside it. The default is `main.rs`. */
  readonly path?: string;
  /** Without it, `run` and `check` take the program as 2021, or as alpha if it plainly is that. */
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

export interface Output {
  readonly stdout: string;
  readonly stderr: string;
  readonly diagnostics: Diagnostic[];
}

export interface RunResult extends Output {
  /** As the `rsi` command would give it. */
  readonly exitCode: number;
}

/** The value of a final expression is the last line of `stdout`. */
export interface InputResult extends Output {
  /** `failed` is an early return by `?`; `stopped` is a time limit, a stack overflow, a deadlock or the like. */
  readonly verdict: 'ran' | 'refused' | 'unsupported' | 'panicked' | 'failed' | 'stopped';
  /** Set if the input ended the session, as `process::exit` does. */
  readonly exitCode?: number;
}

export interface Session {
  /** Takes code or a command, as the prompt does. */
  enter(input: string): InputResult;
  /** Frees the session's memory and threads. */
  close(): void;
}

const DEFAULT_PATH = 'main.rs';

function choice<Value extends string>(option: string, value: Value, allowed: readonly string[]): Value {
  if (!allowed.includes(value)) throw new TypeError(`${option} must be one of ${allowed.join(', ')}, not ${value}`);
  return value;
}

function describe(diagnostic: InternalDiagnostic, sources: SourceMap): Diagnostic {
  const { level, code, message, span } = diagnostic;
  const start = sources.locate(span);
  const location = start && { file: start.file.name, line: start.line, column: start.column };
  return { level, code, message, location, rendered: renderDiagnostic(sources, diagnostic) };
}

/** Gathers what the compiler and the program say. */
class Capture {
  private output: Record<1 | 2, Buffer[]> = { 1: [], 2: [] };
  private diagnostics: Diagnostic[] = [];

  host({ path = DEFAULT_PATH, args = [], stdin = '', env = {} }: RunOptions): Host {
    let unread = Buffer.from(stdin);
    return {
      ...processHost([path, ...args]),
      env: new Map([...environment(), ...Object.entries(env)]),
      interactive: false,
      stdinDescriptor: undefined,
      readStdin(buffer) {
        const count = unread.copy(buffer);
        unread = unread.subarray(count);
        return count;
      },
      write: (stream, bytes) => void this.output[stream].push(Buffer.from(bytes)),
      isTerminal: () => false,
    };
  }

  readonly report: Reporter = (all, sources) => {
    for (const diagnostic of all) this.diagnostics.push(describe(diagnostic, sources));
  };

  /** All since the last time. */
  take(): Output {
    const { output, diagnostics } = this;
    [this.output, this.diagnostics] = [{ 1: [], 2: [] }, []];
    return { stdout: Buffer.concat(output[1]).toString(), stderr: Buffer.concat(output[2]).toString(), diagnostics };
  }
}

function settingsOf(text: string, given: RunOptions): { options: Options; source: CrateSource } {
  const { path = DEFAULT_PATH, timeoutSeconds } = given;
  const edition = choice('edition', given.edition ?? DEFAULT_EDITION, EDITIONS);
  const target = TARGETS.get(choice('target', given.target ?? 'host', [...TARGETS.keys()]))!;
  const jit = choice('jit', given.jit ?? 'auto', JIT_MODES);
  return {
    options: { ...DEFAULT_OPTIONS, target, jit, timeoutSeconds, alphaLibrary: edition === 'alpha' },
    source: { name: crateNameOf(path), path, contents: Buffer.from(text), edition, cfg: [], dependencies: new Map() },
  };
}

function perform(text: string, given: RunOptions, work: (job: Job) => number): RunResult {
  const { options, source } = settingsOf(text, given);
  const capture = new Capture();
  const host = capture.host(given);
  const exitCode = withDetection({ ...source, mayBeAlpha: given.edition === undefined }, (crate, select) => {
    const compilation = new Compilation({ ...options, alphaLibrary: crate.edition === 'alpha' }, host);
    const job: Job = new Job(compilation, crate, (found, sources) => capture.report(select(job, found), sources));
    try {
      return job.attempt(work);
    } finally {
      compilation.stop();
      compilation.release();
    }
  });
  return { exitCode, ...capture.take() };
}

/** Runs a program to its end, on the calling thread. It can do all that this process can: this is no sandbox. */
export const run = (source: string, options: RunOptions = {}): RunResult => perform(source, options, runProgram);

/** The errors and warnings of a program or library. */
export const check = (source: string, options: CheckOptions = {}): Diagnostic[] =>
  perform(source, options, (job) => checkOnly(job, true)).diagnostics;

/** Opens the prompt's engine, with no screen. `timeoutSeconds` holds for each statement. */
export function openSession(options: RunOptions = {}): Session {
  const capture = new Capture();
  const shell = new Shell({
    ...settingsOf('', options),
    host: capture.host(options),
    atTerminal: false,
    paint: painter(false),
    draw: (...report) => (capture.report(...report), ''),
    describeFault(error) {
      throw error;
    },
  });
  let isOpen = true;
  const close = (): void => {
    isOpen = false;
    shell.reset();
  };
  return {
    enter(input) {
      if (!isOpen) throw new Error('the session has ended');
      const { verdict, exitCode } = shell.enter(input);
      if (exitCode !== undefined) close();
      return { verdict: verdict as InputResult['verdict'], exitCode, ...capture.take() };
    },
    close,
  };
}
