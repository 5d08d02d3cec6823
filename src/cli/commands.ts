// The commands of `rsi`.
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { buildExecutable } from '../driver/build';
import { runDocTests } from '../driver/doc-tests';
import { emit, EMIT_KINDS, type EmitKind } from '../driver/emit';
import type { Job } from '../driver/job';
import { Exit, type CrateSource } from '../driver/options';
import { checkOnly, runProgram } from '../driver/run';
import { runTests, type TestOptions } from '../driver/tests';
import { explore } from '../teach/explore';
import { diagnose } from './doctor';
import { crateOf, withCompileFlags, withRunFlags } from './flags';
import {
  packageCrates,
  packageProgram,
  packageTests,
  withPackageFlags,
  withProgramFlags,
  withTestSelection,
  type PackageFlags,
  type TestSelection,
} from './package';
import { addTeaching, parseCount } from './teach';
import { addSessionCommands, openSession, type SessionFlags } from './sessions';
import { print, type Terminal } from './terminal';
import { parseTestFlags } from './test-flags';

const FILE = 'a Rust program; - reads it from standard input';
const FILE_OR_PACKAGE = `${FILE} (default: the Cargo package here)`;
const ARGUMENTS = "the program's arguments";

interface OutputFlags {
  readonly emit?: EmitKind;
  readonly output?: string;
}

const withOutputFlags = (command: Command): Command =>
  command
    .addOption(new Option('--emit <kind>', 'write the program in this form, and do no more').choices(EMIT_KINDS))
    .option('-o, --output <file>', 'where to write');

const emitOr = ({ emit: kind, output }: OutputFlags, work: (job: Job) => number): ((job: Job) => number) =>
  kind ? (job) => emit(job, kind, output) : work;

function addRun(rsi: Command, terminal: Terminal): void {
  withOutputFlags(withRunFlags(rsi))
    .argument('[file]', FILE)
    .argument('[args...]', ARGUMENTS)
    .option('--explore <count>', 'run so many thread schedules, and group them by outcome', parseCount)
    .passThroughOptions()
    .action(
      (file: string | undefined, args: string[], flags: SessionFlags & OutputFlags & { readonly explore?: number }) => {
        const { explore: schedules } = flags;
        const run = schedules === undefined ? runProgram : (job: Job): number => explore(job, schedules);
        if (file === undefined || flags.eval !== undefined || flags.interactive !== undefined)
          openSession(terminal, flags, rsi.args);
        else terminal.perform(crateOf(file, flags), flags, args, emitOr(flags, run));
      },
    );
  withProgramFlags(withRunFlags(rsi.command('run')))
    .description('run the Cargo package here')
    .argument('[args...]', ARGUMENTS)
    .action((args: string[], _, command: Command) => {
      const { crate, flags } = packageProgram(command.optsWithGlobals<PackageFlags>());
      terminal.perform(crate, flags, args, runProgram);
    });
}

function addCheck(rsi: Command, terminal: Terminal): void {
  withPackageFlags(withRunFlags(rsi.command('check')))
    .description('report errors and warnings, and run nothing')
    .argument('[file]', FILE_OR_PACKAGE)
    .addOption(new Option('--crate-type <type>', 'a lib needs no main').choices(['bin', 'lib']))
    .action((file: string | undefined, _, command: Command) => {
      const flags = command.optsWithGlobals<PackageFlags & { crateType?: string }>();
      const units =
        file === undefined
          ? packageCrates(flags)
          : [{ crate: crateOf(file, flags), flags, library: flags.crateType === 'lib' }];
      for (const unit of units)
        if (terminal.exitCode === Exit.success)
          terminal.perform(unit.crate, unit.flags, [], (job) => checkOnly(job, unit.library));
    });
}

const withTests = (crate: CrateSource): CrateSource => ({ ...crate, cfg: [...crate.cfg, 'test'] });

function testPackages(terminal: Terminal, selection: TestSelection, args: string[], options: TestOptions): void {
  const announce = (text: string): void => print(2, selection.quiet ? '' : `${text}\n`);
  let failed = false;
  for (const { kind, crate, flags, visible } of packageTests(selection, options.filters.length > 0)) {
    if (kind === 'documentation') {
      terminal.perform({ ...crate, quiet: !selection.doc }, flags, [], (job) =>
        runDocTests(job, visible, options, () => announce(`   Doc-tests ${crate.name}`)),
      );
    } else {
      announce(`     Running ${crate.path}`);
      terminal.perform(withTests(crate), flags, args, kind === 'main' ? runProgram : (job) => runTests(job, options));
    }
    if (terminal.exitCode === Exit.panicked && !selection.failFast) failed = true;
    else if (terminal.exitCode !== Exit.success) return;
  }
  if (failed) terminal.exitCode = Exit.panicked;
}

function addTest(rsi: Command, terminal: Terminal): void {
  withTestSelection(withRunFlags(rsi.command('test')))
    .description('run #[test] functions')
    .usage('[options] [file] [filter...] [-- test options]')
    .argument('[file]', FILE_OR_PACKAGE)
    .argument('[test options...]', 'such as --ignored, --include-ignored and --nocapture; see -- --help')
    .action((_file, _rest, _flags, command: Command) => {
      const flags = command.optsWithGlobals<TestSelection>();
      const [first = '', ...rest] = command.args;
      const namesFile = first === '-' || /[./\\]/.test(first);
      const args = namesFile ? rest : command.args;
      const options = parseTestFlags(command, flags.quiet ? ['--quiet', ...args] : args);
      if (namesFile) terminal.perform(withTests(crateOf(first, flags)), flags, args, (job) => runTests(job, options));
      else testPackages(terminal, flags, args, options);
    });
}

function addBuild(rsi: Command, terminal: Terminal): void {
  withOutputFlags(withProgramFlags(withCompileFlags(rsi.command('build'))))
    .description('write a standalone executable')
    .argument('[file]', FILE_OR_PACKAGE)
    .action((file: string | undefined, _, command: Command) => {
      const flags = command.optsWithGlobals<PackageFlags & OutputFlags>();
      const unit = file === undefined ? packageProgram(flags) : { crate: crateOf(file, flags), flags };
      terminal.perform(
        unit.crate,
        { ...unit.flags, jit: 'off' },
        [],
        emitOr(flags, (job) => buildExecutable(job, flags.output)),
      );
    });
}

function createCommands(terminal: Terminal): Command {
  const rsi = new Command('rsi')
    .description('Runs Rust without a build step.')
    .version(`rsi ${version}`)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => print(1, text), writeErr: (text) => print(2, text) })
    .showHelpAfterError('(see --help)');
  for (const add of [addRun, addCheck, addTest, addBuild, addSessionCommands, addTeaching]) add(rsi, terminal);
  rsi
    .command('doctor')
    .description('show which outside tools were found')
    .action(() => print(1, diagnose()));
  return rsi;
}

export function runCommand(terminal: Terminal, args: readonly string[]): void {
  try {
    createCommands(terminal).parse([...args], { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    terminal.exitCode = error.exitCode === 0 ? Exit.success : Exit.usage;
  }
}
