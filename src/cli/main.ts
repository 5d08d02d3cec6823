// The entry of the `rsi` command.
import { CommanderError } from 'commander';
import { FatalDiagnostic } from '../diagnostics/diagnostic';
import { SourceMap } from '../diagnostics/source-map';
import { errorCode } from '../driver/host';
import { Exit } from '../driver/options';
import { createCommands } from './commands';
import { describeFault } from './fault';
import type { Flags } from './flags';
import { exitAtOnce } from './process';
import { serveScreen } from './sessions';
import { print, report, Terminal } from './terminal';

/** Carries out the command, and leaves the process running. */
export const execute = (args: readonly string[]): Terminal =>
  carryOut((terminal) => createCommands(terminal).parse([...args], { from: 'user' }));

function carryOut(command: (terminal: Terminal) => void): Terminal {
  const terminal = new Terminal();
  try {
    command(terminal);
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

function leave({ exitCode, busyHost, pending }: Terminal): void {
  if (pending) {
    const fail = (error: unknown): number => (print(2, describeFault(error)), Exit.fault);
    return void pending.catch(fail).then((code) => process.exit(code));
  }
  if (busyHost) exitAtOnce(busyHost.koffi()!, exitCode);
  process.exit(exitCode);
}

export const main = (): void => leave(execute(process.argv.slice(2)));

export const serveEngine = (flags: Flags): void => leave(carryOut((terminal) => serveScreen(terminal, flags)));
