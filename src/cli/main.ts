// The entry of the `rsi` command.
import { CommanderError } from 'commander';
import { FatalDiagnostic } from '../diagnostics/diagnostic';
import { SourceMap } from '../diagnostics/source-map';
import { errorCode } from '../driver/host';
import { Exit } from '../driver/options';
import { createCommands } from './commands';
import { describeFault } from './fault';
import { exitAtOnce } from './process';
import { print, report, Terminal } from './terminal';

/** Carries out the command, and leaves the process running. */
export function execute(args: readonly string[]): Terminal {
  const terminal = new Terminal();
  try {
    createCommands(terminal).parse([...args], { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) terminal.exitCode = error.exitCode === 0 ? Exit.success : Exit.usage;
    else if (error instanceof FatalDiagnostic) {
      report([error.diagnostic], new SourceMap(), {});
      terminal.exitCode = error.diagnostic.level === 'unsupported' ? Exit.unsupported : Exit.refused;
    } else if (errorCode(error) !== 'EPIPE') {
      terminal.exitCode = Exit.fault;
      print(2, describeFault(error));
    }
  }
  return terminal;
}

export function main(): void {
  const { exitCode, busyHost } = execute(process.argv.slice(2));
  if (busyHost) exitAtOnce(busyHost.koffi()!, exitCode);
  process.exit(exitCode);
}
