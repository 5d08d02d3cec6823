// `rsi test`: runs `#[test]` functions one after another, and reports as libtest does.
import type { Outcome } from '../../interpreter/machine';
import { collectTests, type TestCase } from '../expand';
import type { Job } from './job';
import { Exit } from './options';

export interface TestOptions {
  readonly filters: readonly string[];
  readonly skip: readonly string[];
  readonly exact: boolean;
  readonly ignored: 'skip' | 'only' | 'include';
  readonly capture: boolean;
  readonly showOutput: boolean;
  readonly list: boolean;
  /** A character for each test, in place of a line. */
  readonly terse: boolean;
}

export interface Case extends Pick<TestCase, 'name' | 'ignore'> {
  /** What follows the name while it runs. */
  readonly suffix: string;
  /** Whether it passed, unless it ended the whole run with an exit code. What it prints goes to `output`. */
  run(output: Buffer[]): boolean | { readonly stoppedWith: number };
}

interface Result {
  readonly name: string;
  readonly output: Buffer;
}

/** What `testing::run_test` returns. */
const [PASSED, DID_NOT_PANIC] = [0, 2];

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function select(tests: readonly Case[], { filters, skip, exact, ignored }: TestOptions): Case[] {
  return tests.filter(({ name, ignore }) => {
    const matches = (filter: string): boolean => (exact ? name === filter : name.includes(filter));
    return (filters.length === 0 || filters.some(matches)) && !skip.some(matches) && (ignored !== 'only' || ignore);
  });
}

function call({ compilation }: Job, { name, function: { def }, shouldPanic }: TestCase): Outcome {
  const { engine, names, program } = compilation;
  const { machine, lowering } = engine;
  const { memory } = machine;
  const { pointerBytes } = memory;
  const words = (pointer: number, length?: number): Uint8Array => {
    const place = machine.allocateStatic(2 * pointerBytes, pointerBytes);
    memory.writePointer(place, pointer);
    memory.writeUsize(place + pointerBytes, length ?? 0);
    return memory.slice(place, length === undefined ? pointerBytes : 2 * pointerBytes);
  };
  const text = (value: string): Uint8Array => {
    const bytes = Buffer.from(value);
    const place = machine.allocateStatic(bytes.length + 1, 1);
    memory.writeBytes(place, bytes);
    return words(place, bytes.length);
  };
  const result = program.concreteType(program.signatures.fnSignature(def!).output, []);
  return engine.run(lowering.functionOf(names.libraryItem('testing::run_test'), [result]), [
    words(machine.functionAddress(lowering.functionOf(def!, []))),
    text(name),
    Uint8Array.of(shouldPanic ? 1 : 0),
    text(shouldPanic?.expected ?? ''),
  ]);
}

function callCapturing(job: Job, test: TestCase, chunks: Buffer[]): Outcome {
  const { host } = job.compilation;
  const { write } = host;
  host.write = (_, bytes) => void chunks.push(Buffer.from(bytes));
  try {
    return call(job, test);
  } finally {
    host.write = write;
  }
}

function printOutputs(job: Job, title: string, results: readonly Result[]): void {
  const shown = results.filter(({ output }) => output.length > 0);
  job.print(1, `\n${title}:\n${shown.length > 0 ? '\n' : ''}`);
  for (const { name, output } of shown) job.print(1, `---- ${name} stdout ----\n${output.toString()}\n`);
  job.print(1, `\n${title}:\n${results.map(({ name }) => `    ${name}\n`).join('')}`);
}

const caseOf = (job: Job, test: TestCase, { capture }: TestOptions): Case => ({
  name: test.name,
  ignore: test.ignore,
  suffix: test.shouldPanic ? ' - should panic' : '',
  run(output) {
    const outcome = capture ? callCapturing(job, test, output) : call(job, test);
    // What it printed comes before the reason why it stopped.
    if (outcome.kind !== 'returned') job.print(1, Buffer.concat(output.splice(0)).toString());
    const verdict = job.exitCodeOf(outcome);
    if (outcome.kind !== 'returned') return { stoppedWith: verdict };
    if (verdict === DID_NOT_PANIC) {
      const { file, line, column } = job.compilation.sources.locate(test.function.ident.span)!;
      output.push(Buffer.from(`note: test did not panic as expected at ${file.name}:${line}:${column}`));
    }
    return verdict === PASSED;
  },
});

export function runTests(job: Job, options: TestOptions): number {
  const tests = job.check((crate) => collectTests(crate.syntax, job.compilation.diagnostics));
  const cases = tests.map((test) => caseOf(job, test, options));
  const exitCode = runCases(job, cases, options);
  if (!options.list) job.finishRunning();
  return exitCode;
}

export function runCases(job: Job, all: readonly Case[], options: TestOptions): number {
  const tests = select(all, options);
  if (options.list) {
    const names = tests.map(({ name }) => `${name}: test\n`).join('');
    job.print(1, `${names}${names && '\n'}${counted(tests.length, 'test')}, 0 benchmarks\n`);
    return Exit.success;
  }

  const started = performance.now();
  const [passed, failed]: Result[][] = [[], []];
  job.print(1, `\nrunning ${counted(tests.length, 'test')}\n`);
  const progress = (full: string, terse: string): void => job.print(1, options.terse ? terse : full);
  for (const test of tests) {
    const { name, ignore, suffix } = test;
    if (ignore && options.ignored === 'skip') {
      progress(`test ${name} ... ignored${ignore.reason ? `, ${ignore.reason}` : ''}\n`, 'i');
      continue;
    }
    progress(`test ${name}${suffix} ... `, '');
    const chunks: Buffer[] = [];
    const verdict = test.run(chunks);
    const output = Buffer.concat(chunks);
    if (typeof verdict === 'object') {
      job.print(2, output.toString());
      return verdict.stoppedWith;
    }
    (verdict ? passed : failed).push({ name, output });
    progress(verdict ? 'ok\n' : 'FAILED\n', verdict ? '.' : `\n${name} --- FAILED\n`);
  }

  if (options.showOutput) printOutputs(job, 'successes', passed);
  if (failed.length > 0) printOutputs(job, 'failures', failed);
  const ignored = tests.length - passed.length - failed.length;
  const counts = `${passed.length} passed; ${failed.length} failed; ${ignored} ignored; 0 measured; ${all.length - tests.length} filtered out`;
  const seconds = ((performance.now() - started) / 1000).toFixed(2);
  job.print(1, `\ntest result: ${failed.length > 0 ? 'FAILED' : 'ok'}. ${counts}; finished in ${seconds}s\n\n`);
  return failed.length > 0 ? Exit.panicked : Exit.success;
}
