// The commands of `rsi`.
import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { emit, EMIT_KINDS, type EmitKind } from '../driver/emit';
import { checkOnly, runProgram } from '../driver/run';
import { runTests } from '../driver/tests';
import { diagnose } from './doctor';
import { crateOf, withCompileFlags, withRunFlags, type Flags } from './flags';
import { print, type Terminal } from './terminal';
import { parseTestFlags } from './test-flags';

const FILE = 'a Rust program; - reads it from standard input';

type EmitFlags = Flags & { readonly emit?: EmitKind; readonly output?: string };

export function createCommands(terminal: Terminal): Command {
  const rsi = new Command('rsi')
    .description('Runs Rust without a build step.')
    .version(`rsi ${version}`)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut: (text) => print(1, text), writeErr: (text) => print(2, text) })
    .showHelpAfterError('(see --help)');

  withRunFlags(rsi)
    .argument('[file]', FILE)
    .argument('[args...]', "the program's arguments")
    .addOption(new Option('--emit <kind>', 'write this instead of running the program').choices(EMIT_KINDS))
    .option('-o, --output <file>', 'where --emit writes (default: standard output, or FILE.o)')
    .passThroughOptions()
    .action((file: string | undefined, args: string[], flags: EmitFlags) => {
      if (file === undefined) return rsi.help({ error: true });
      const { emit: kind, output } = flags;
      terminal.perform(crateOf(file, flags), flags, args, kind ? (job) => emit(job, kind, output) : runProgram);
    });

  withCompileFlags(rsi.command('check'))
    .description('report errors and warnings, and run nothing')
    .argument('<file>', FILE)
    .addOption(new Option('--crate-type <type>', 'a lib needs no main').choices(['bin', 'lib']))
    .action((file: string, _, command: Command) => {
      const flags = command.optsWithGlobals<Flags & { crateType?: string }>();
      terminal.perform(crateOf(file, flags), flags, [], (job) => checkOnly(job, flags.crateType === 'lib'));
    });

  withRunFlags(rsi.command('test'))
    .description('run #[test] functions')
    .usage('[options] <file> [-- test options]')
    .argument('<file>', FILE)
    .argument('[test options...]', 'filters, --ignored, --include-ignored, --nocapture; see -- --help')
    .action((file: string, args: string[], _, command: Command) => {
      const flags = command.optsWithGlobals<Flags>();
      const options = parseTestFlags(command, args);
      const crate = crateOf(file, flags);
      terminal.perform({ ...crate, cfg: [...crate.cfg, 'test'] }, flags, args, (job) => runTests(job, options));
    });

  rsi
    .command('doctor')
    .description('show which outside tools were found')
    .action(() => print(1, diagnose()));
  return rsi;
}
