// The commands that open a session: the prompt, `-e`, `-i` and lessons.
import type { Command } from 'commander';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { version } from '../../package.json';
import type * as Screen from '../../repl/main';
import type { Host } from '../../stdlib/runtime';
import { explanationOf } from '../driver/explain';
import { readText } from '../driver/files';
import { isTerminal, processHost } from '../driver/host';
import { installed } from '../driver/installation';
import { Exit } from '../driver/options';
import { runPiped, serve } from '../session/drivers';
import { LineReader } from '../session/lines';
import type { Verdict } from '../session/protocol';
import { Shell } from '../session/shell';
import { painter } from '../session/style';
import { DEFAULT_EDITION } from '../syntax/dialect';
import { describeFault } from './fault';
import { crateOf, optionsOf, withRunFlags, type Flags } from './flags';
import { deepenStack } from './process';
import { drawDiagnostics, isColoured, print, type Terminal } from './terminal';

export interface SessionFlags extends Flags {
  readonly eval?: string;
  readonly interactive?: string;
}

const LESSONS = 'lessons';

const EXIT_CODES: Record<Verdict, number> = {
  ran: Exit.success,
  refused: Exit.refused,
  failed: Exit.refused,
  unsupported: Exit.unsupported,
  panicked: Exit.panicked,
  stopped: Exit.stopped,
  fault: Exit.fault,
};

interface Surroundings {
  readonly host: Host;
  readonly interrupt?: Int32Array;
  readonly atTerminal?: boolean;
}

function withShell(terminal: Terminal, flags: Flags, surroundings: Surroundings, use: (shell: Shell) => number): void {
  const { host, interrupt, atTerminal = false } = surroundings;
  deepenStack(host.koffi());
  const shell = new Shell({
    options: { ...optionsOf(flags), interrupt },
    source: { ...crateOf('repl', flags), contents: new Uint8Array() },
    host,
    atTerminal,
    paint: painter(atTerminal && isColoured(flags, 1)),
    draw: (diagnostics, sources) => drawDiagnostics(diagnostics, sources, flags),
    describeFault,
  });
  try {
    terminal.exitCode = use(shell);
  } finally {
    if (shell.close().compilerBusy) terminal.busyHost = host;
  }
}

/** Ink is a module that waits at its top level, and is slow to load, so it has a bundle of its own. */
export function withScreen(
  terminal: Terminal,
  flags: Flags,
  use: (screen: typeof Screen, options: Screen.ScreenOptions) => Promise<number>,
): void {
  const { createRequire } = process.getBuiltinModule('node:module');
  const { loadScreen } = createRequire(installed('bin/'))('./screen.cjs') as { loadScreen(): Promise<typeof Screen> };
  const engine = { script: installed('bin/engine.cjs'), flags: JSON.stringify(flags) };
  const options = { engine, edition: flags.edition ?? DEFAULT_EDITION, coloured: isColoured(flags, 1) };
  terminal.pending = loadScreen().then((screen) => use(screen, options));
}

/** The engine's process, behind a screen. */
export function serveScreen(terminal: Terminal, flags: Flags): void {
  const interrupt = new Int32Array(new SharedArrayBuffer(4));
  withShell(terminal, flags, { host: processHost(['rsi']), interrupt, atTerminal: isTerminal(1) }, (shell) =>
    serve(shell, interrupt),
  );
}

export function openSession(terminal: Terminal, flags: SessionFlags, args: readonly string[] = []): void {
  const { eval: code, interactive: file } = flags;
  const host = processHost(['rsi', ...args]);
  const first = file === undefined ? undefined : `:load ${file}`;
  // A file that cannot be read ends the command, whereas one with errors still opens the prompt.
  if (file !== undefined) readText(file);
  if (code !== undefined) {
    return withShell(terminal, flags, { host }, (shell) => {
      const loaded = first === undefined ? undefined : shell.enter(first);
      const { exitCode, verdict } =
        loaded && (loaded.verdict !== 'ran' || loaded.exitCode !== undefined) ? loaded : shell.enter(code);
      return exitCode ?? EXIT_CODES[verdict];
    });
  }
  if (isTerminal(0) && isTerminal(1)) {
    const banner = `rsi ${version}, edition ${flags.edition ?? DEFAULT_EDITION}. :help lists the commands; Ctrl-D leaves.`;
    return withScreen(terminal, flags, (screen, options) => screen.openPrompt(options, banner, first));
  }
  const stdin = new LineReader(0);
  const sharing: Host = { ...host, stdinDescriptor: undefined, readStdin: (buffer) => stdin.read(buffer) };
  withShell(
    terminal,
    flags,
    { host: sharing },
    (shell) => (first ? shell.enter(first).exitCode : undefined) ?? runPiped(shell, stdin),
  );
}

function listLessons(): string {
  const rows = readdirSync(installed(LESSONS)).map((file) => {
    const [title] = readFileSync(installed(`${LESSONS}/${file}`), 'utf8').split('\n', 1);
    return `  ${file.replace(/\.md$/, '').padEnd(12)}${title.replace(/^# /, '')}\n`;
  });
  return `Give a Markdown file, or one of these:\n${rows.join('')}`;
}

function readLesson(path: string): string {
  const shipped = installed(`${LESSONS}/${path}.md`);
  return readText(!existsSync(path) && existsSync(shipped) ? shipped : path);
}

export function addSessionCommands(rsi: Command, terminal: Terminal): void {
  rsi
    .option('-e, --eval <code>', 'run the code as one input of the prompt, and print its value')
    .option('-i, --interactive <file>', 'run the file, then open the prompt with its items');
  withRunFlags(rsi.command('repl'))
    .description('open the prompt, as `rsi` alone does')
    .action((_, command: Command) => openSession(terminal, command.optsWithGlobals()));
  withRunFlags(rsi.command('lesson'))
    .description('present a lesson, with the prompt open between its examples')
    .argument('[file]', 'a Markdown file, or the name of one of the lessons that come with rsi')
    .option('--check', 'run it unattended, and fail if an example does not do what it says')
    .action((path: string | undefined, _, command: Command) => {
      if (path === undefined) return print(1, listLessons());
      const flags = command.optsWithGlobals<Flags & { check?: boolean }>();
      const lesson = { path, markdown: readLesson(path), check: flags.check ?? false };
      withScreen(terminal, flags, (screen, options) => screen.openLesson(options, lesson));
    });
  rsi
    .command('explain')
    .description('tell what an error code means')
    .argument('<code>', 'such as E0382')
    .action((code: string) => print(1, explanationOf(code)));
}
