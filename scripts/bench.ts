// `npm run bench -- [NAME...] [--filter RE] [--runs N]`: rsi's time over rustc's. docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installed } from '../src/driver/installation';

interface Timed {
  readonly seconds: number;
  readonly stdout: string;
}

interface Comparison {
  readonly label: string;
  readonly prepare?: () => void;
  readonly ours: () => Timed;
  readonly theirs: () => Timed;
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { filter: { type: 'string', default: '' }, runs: { type: 'string', default: '5' } },
});
const cwd = mkdtempSync(join(tmpdir(), 'rsi-bench-'));
process.on('exit', () => rmSync(cwd, { recursive: true, force: true }));

function timeWith(input: string, command: string, ...args: string[]): Timed {
  const started = performance.now();
  // Node reads extra certificates at every start, which says nothing of rsi.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, input, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout };
}

const time = (command: string, ...args: string[]): Timed => timeWith('', command, ...args);

// The compiler itself, without rustup's proxy in front of it.
const RUSTC = join(time('rustc', '--print', 'sysroot').stdout.trim(), 'bin/rustc');
const rsi = (...args: string[]): Timed => time(process.execPath, installed('bin/rsi.cjs'), ...args);
const rustc = (file: string, ...args: string[]): Timed => time(RUSTC, '--edition=2021', ...args, file, '-o', 'native');
const native = (...args: string[]): Timed => time(join(cwd, 'native'), ...args);

function compileAndRun(file: string, ...args: string[]): Timed {
  const [compiled, ran] = [rustc(file), native(...args)];
  return { ...ran, seconds: compiled.seconds + ran.seconds };
}

function eachProgram(compare: (file: string, small: string, large: string) => Omit<Comparison, 'label'>): Comparison[] {
  return readdirSync(installed('bench/programs')).map((label) => {
    const file = installed(`bench/programs/${label}`);
    const [, small, large] = /^\/\/ sizes: (\d+) (\d+)/.exec(readFileSync(file, 'utf8'))!;
    return { label, ...compare(file, small, large) };
  });
}

function checking(lines: number): Comparison {
  const unit = readFileSync(installed('bench/check-unit.rs'), 'utf8');
  const numbers = Array.from({ length: Math.round(lines / unit.split('\n').length) }, (_, index) => String(index));
  const main = `fn main() {\n${numbers.map((number) => `    println!("{}", use_${number}());\n`).join('')}}\n`;
  return {
    label: `${lines} lines`,
    prepare: () =>
      writeFileSync(join(cwd, 'long.rs'), numbers.map((number) => unit.replaceAll('999', number)).join('') + main),
    ours: () => rsi('check', 'long.rs'),
    theirs: () => rustc('long.rs', '--emit=metadata'),
  };
}

/** One input of a long session, against the least that a prompt built on rustc would pay for it. */
function prompting(inputs: number): Comparison {
  const input = (index: number): string =>
    `let words${index}: Vec<String> = (0..${index}).map(|n| n.to_string()).collect(); words${index}.concat().len();`;
  const session = (text: string): Timed => timeWith(text, process.execPath, installed('bin/rsi.cjs'), 'repl');
  return {
    label: 'one input',
    prepare: () => writeFileSync(join(cwd, 'input.rs'), `#[no_mangle] pub extern "C" fn run() { ${input(9)} }`),
    ours() {
      const whole = session(Array.from({ length: inputs }, (_, index) => `${input(index)}\n`).join(''));
      return { ...whole, seconds: (whole.seconds - session('').seconds) / inputs };
    },
    theirs: () => rustc('input.rs', '--crate-type=cdylib', '-Cprefer-dynamic'),
  };
}

const HELLO = installed('examples/hello.rs');

const BENCHMARKS: Readonly<Record<string, Comparison[] | undefined>> = {
  start: [{ label: 'hello.rs', ours: () => rsi(HELLO), theirs: () => compileAndRun(HELLO) }],
  script: eachProgram((file, small) => ({ ours: () => rsi(file, small), theirs: () => compileAndRun(file, small) })),
  hot: eachProgram((file, _, large) => ({
    prepare: () => rustc(file, '-O', '-Coverflow-checks=on'),
    ours: () => rsi(file, large),
    theirs: () => native(large),
  })),
  walker: eachProgram((file, small) => ({
    prepare: () => rustc(file),
    ours: () => rsi('--jit=off', file, small),
    theirs: () => native(small),
  })),
  check: [1000, 10_000].map(checking),
  repl: [prompting(200)],
};

const median = (runs: readonly Timed[]): number =>
  runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[runs.length >> 1];

function ratioOf({ label, prepare, ours, theirs }: Comparison): number {
  prepare?.();
  const pairs = Array.from({ length: Number(flags.runs) }, () => [ours(), theirs()]);
  if (pairs.some(([mine, reference]) => mine.stdout !== reference.stdout))
    throw new Error(`${label} prints another result than rustc's build`);
  const [mine, reference] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  console.log(
    `${label.padEnd(20)} ${mine.toFixed(3)} s against ${reference.toFixed(3)} s  ${(mine / reference).toFixed(2)}x`,
  );
  return mine / reference;
}

for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
  const comparisons = BENCHMARKS[name];
  if (!comparisons) throw new Error(`the benchmarks are ${Object.keys(BENCHMARKS).join(', ')}`);
  const ratios = comparisons.filter(({ label }) => new RegExp(flags.filter).test(label)).map(ratioOf);
  const mean = ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);
  if (ratios.length > 0)
    console.log(`${name}: geometric mean ${mean.toFixed(2)}x, worst ${Math.max(...ratios).toFixed(2)}x\n`);
}
