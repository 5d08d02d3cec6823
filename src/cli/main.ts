// The entry of the `rsi` command.
import { FatalDiagnostic } from '../diagnostics/diagnostic';
import { SourceMap } from '../diagnostics/source-map';
import { errorCode } from '../driver/host';
import { Exit } from '../driver/options';
import { checkOnly, runProgram } from '../driver/run';
import { runCommand } from './commands';
import { describeFault } from './fault';
import { exitAtOnce } from './process';
import { serveScreen } from './sessions';
import { crateOf, type Flags } from './settings';
import { print, report, Terminal, type HeadStart } from './terminal';

const isSourceFile = (arg = ''): boolean => arg.endsWith('.rs') && !arg.startsWith('-');

/** The two commonest commands have no flags, and so need not wait for the others to be set up. */
function dispatch(terminal: Terminal, args: readonly string[]): void {
  const [first, ...rest] = args;
  if (isSourceFile(first)) terminal.perform(crateOf(first, {}), {}, rest, runProgram);
  else if (first === 'check' && rest.length === 1 && isSourceFile(rest[0]))
    terminal.perform(crateOf(rest[0], {}), {}, [], (job) => checkOnly(job, false));
  else runCommand(terminal, args);
}

function exitCodeAfter(error: unknown): number {
  if (errorCode(error) === 'EPIPE') return Exit.success;
  if (!(error instanceof FatalDiagnostic)) {
    print(2, describeFault(error));
    return Exit.fault;
  }
  report([error.diagnostic], new SourceMap(), {});
  return error.diagnostic.level === 'unsupported' ? Exit.unsupported : Exit.refused;
}

async function carryOut(command: (terminal: Terminal) => void, headStart: HeadStart = {}): Promise<Terminal> {
  const terminal = new Terminal(headStart);
  try {
    command(terminal);
    if (terminal.pending) terminal.exitCode = await terminal.pending;
  } catch (error) {
    terminal.exitCode = exitCodeAfter(error);
  }
  return terminal;
}

export function leave({ exitCode, busyHost, pending }: Terminal): void {
  // After a screen, Node has the terminal to restore.
  const koffi = pending || process.platform === 'win32' ? undefined : busyHost?.koffi();
  if (koffi) exitAtOnce(koffi, exitCode);
  process.exit(exitCode);
}

/** Carries out the command, and leaves the process running. */
export const execute = (args: readonly string[], headStart?: HeadStart): Promise<Terminal> =>
  carryOut((terminal) => dispatch(terminal, args), headStart);

export const main = (headStart: HeadStart): void => void execute(process.argv.slice(2), headStart).then(leave);

export const serveEngine = (flags: Flags): void =>
  void carryOut((terminal) => serveScreen(terminal, flags)).then(leave);
