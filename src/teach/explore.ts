// `rsi --explore`: runs many schedules of one program, and groups them by what came of them.
import type { Host } from '../../stdlib/runtime';
import type { Engine } from '../driver/engine';
import type { Job } from '../driver/job';
import { Exit } from '../driver/options';
import type { DefId } from '../resolve/defs';
import { privateEngine, privateHost, runToEnd } from './private-run';

const DEFAULT_TIMEOUT_SECONDS = 10;
const MOST_OUTCOMES_SHOWN = 12;
const MOST_LINES_SHOWN = 16;
const MOST_KEPT_BYTES = 2 ** 20;

interface Outcome {
  readonly label: string;
  readonly failed: boolean;
  readonly output: string;
  readonly seed: number;
  count: number;
}

/** Every schedule reads the same input, which is taken from the real one only as far as some schedule asks. */
function replayedInput(host: Host): () => Host['readStdin'] {
  let input = Buffer.alloc(0);
  return () => {
    let position = 0;
    return (buffer) => {
      if (position === input.length) input = Buffer.concat([input, buffer.subarray(0, host.readStdin(buffer))]);
      const count = input.copy(buffer, 0, position);
      position += count;
      return count;
    };
  };
}

function runSchedule(job: Job, engine: Engine, main: DefId, seed: number, readStdin: Host['readStdin']): Outcome {
  const chunks: Buffer[] = [];
  let kept = 0;
  const write = (_: number, bytes: Uint8Array): void => {
    if ((kept += bytes.length) <= MOST_KEPT_BYTES) chunks.push(Buffer.from(bytes));
  };
  const host = privateHost(job, { write, readStdin, stdinDescriptor: undefined, interactive: false });
  engine.machine.restart({ seed, host });
  const { exitCode, label, message } = runToEnd(engine, main);
  return { label, failed: exitCode !== 0, output: Buffer.concat(chunks).toString() + message, seed, count: 1 };
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function describe({ label, output, seed, count }: Outcome): string {
  const lines = output === '' ? ['(no output)'] : output.replace(/\n$/, '').split('\n');
  const half = MOST_LINES_SHOWN / 2;
  if (lines.length > MOST_LINES_SHOWN + 1)
    lines.splice(half, lines.length - 2 * half, `… ${lines.length - 2 * half} more lines`);
  const heading = `${counted(count, 'schedule')}: ${label}; repeat with --seed ${seed} --jit=off`;
  return ['', heading, ...lines.map((line) => `    ${line}`.trimEnd())].join('\n');
}

/** Failures come first, then the most frequent. */
function report(outcomes: readonly Outcome[], schedules: number): string {
  const sorted = outcomes.toSorted((a, b) => Number(b.failed) - Number(a.failed) || b.count - a.count);
  const firstOfKind = sorted.filter(({ label }, index) => sorted.findIndex((other) => other.label === label) === index);
  const shown = sorted.filter((outcome, index) => index < MOST_OUTCOMES_SHOWN || firstOfKind.includes(outcome));
  const rest = sorted.filter((outcome) => !shown.includes(outcome));
  return [
    `${counted(schedules, 'schedule')}, ${counted(outcomes.length, 'outcome')}`,
    ...shown.map(describe),
    ...(rest.length > 0
      ? [`\nand ${counted(rest.length, 'more outcome')}, with the seeds ${rest.map(({ seed }) => seed).join(', ')}`]
      : []),
    '',
  ].join('\n');
}

export function explore(job: Job, schedules: number): number {
  const main = job.check((crate) => job.requireMain(crate))!;
  const { options, host } = job.compilation;
  const newInput = replayedInput(host);
  const timeoutSeconds = options.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS;
  const engine = privateEngine(job, { timeoutSeconds, restartable: true }, host);
  const outcomes = new Map<string, Outcome>();
  for (let index = 0; index < schedules; index++) {
    const outcome = runSchedule(job, engine, main, (options.seed ?? 1) + index, newInput());
    const key = `${outcome.label}\n${outcome.output}`;
    const known = outcomes.get(key);
    if (known) known.count++;
    else outcomes.set(key, outcome);
  }
  job.print(1, report([...outcomes.values()], schedules));
  return Exit.success;
}
