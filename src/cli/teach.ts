// The commands that show a run: `step`, `trace`, and `--explore`.
import { writeFileSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { describeSystemError, failure } from '../driver/files';
import { isTerminal } from '../driver/host';
import type { Job } from '../driver/job';
import { Exit } from '../driver/options';
import { painter, visible } from '../session/style';
import { transcript } from '../teach/moment-text';
import { recordProgram } from '../teach/record';
import { DEFAULT_MAX_STEPS } from '../teach/recorder';
import type { Recording } from '../teach/recording';
import { tracePage } from '../teach/trace-page';
import { crateOf, withRunFlags, type Flags } from './flags';
import { withScreen } from './sessions';
import type { Terminal } from './terminal';

interface RecordFlags extends Flags {
  readonly maxSteps: number;
  readonly library?: boolean;
  readonly output?: string;
}

export function parseCount(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Expected a whole number above 0.');
  return Number(text);
}

const withRecordFlags = (command: Command): Command =>
  withRunFlags(command)
    .argument('<file>', 'a Rust program')
    .argument('[args...]', "the program's arguments")
    .option('--max-steps <count>', 'stop recording after so many steps', parseCount, DEFAULT_MAX_STEPS)
    .option('--library', "step into the library's collections, iterators and smart pointers too");

function recording(terminal: Terminal, use: (recording: Recording, job: Job, flags: RecordFlags) => void) {
  return (file: string, args: string[], _: unknown, command: Command): void => {
    const flags = command.optsWithGlobals<RecordFlags>();
    terminal.perform(crateOf(file, flags), { ...flags, jit: 'off' }, args, (job) => {
      use(recordProgram(job, { maxSteps: flags.maxSteps, library: flags.library ?? false }), job, flags);
      return Exit.success;
    });
  };
}

function writePage(recorded: Recording, job: Job, { output = `${job.root.name}.html` }: RecordFlags): void {
  if (output.endsWith('.rs'))
    throw failure(`\`${output}\` is named as Rust source, so the page was not written over it`);
  const page = tracePage(recorded, job.root.edition);
  try {
    writeFileSync(output, page);
  } catch (error) {
    throw failure(`couldn't write \`${output}\`: ${describeSystemError(error)}`);
  }
  job.print(2, `rsi: wrote ${output}: ${recorded.moments.length} steps, ${recorded.ending}\n`);
}

export function addTeaching(rsi: Command, terminal: Terminal): void {
  withRecordFlags(rsi.command('step'))
    .description('step through a program, forward and back')
    .action(
      recording(terminal, (recorded, job, flags) => {
        if (!isTerminal(0) || !isTerminal(1)) return job.print(1, visible(transcript(recorded)));
        withScreen(terminal, flags, (screen, { edition, coloured }) =>
          screen.openStepper(recorded, edition, painter(coloured)).then(() => Exit.success),
        );
      }),
    );
  withRecordFlags(rsi.command('trace'))
    .description('write a page that steps through the run')
    .option('-o, --output <file>', 'where to write (default: NAME.html)')
    .action(recording(terminal, writePage));
}
