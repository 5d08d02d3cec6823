// The commands of the prompt, which start with a colon.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { explanationOf } from '../driver/explain';
import { describeSystemError, failure, readText } from '../driver/files';
import { JIT_MODES } from '../driver/options';
import { EDITIONS } from '../syntax/dialect';
import { layoutOf, memoryOf } from '../teach/session-views';
import { codeOf, describeItem, describeVariables, expansionOf, type Stage } from './inspection';
import { RAN, type Result } from './session';
import type { Shell } from './shell';

export interface Command {
  /** In brackets if it may be left out. `CODE`, `EXPR`, `NAME` and `FUNCTION` are completed as code. */
  readonly argument?: string;
  readonly choices?: readonly string[];
  readonly summary: string;
  run(shell: Shell, argument: string): Result | void;
}

const KEYS = `
Enter runs a complete input, and Alt-Enter always breaks the line. Tab completes.
Up, Down and Ctrl-R go through the history. Ctrl-C stops an input. Ctrl-D leaves.`;

const REFUSED: Result = { verdict: 'refused', codes: [] };

/** A file that `:save` did not write in this session may be the user's work. */
function save(shell: Shell, path: string, overwrite: boolean): void {
  try {
    writeFileSync(path, shell.session.transcript.program(), {
      flag: overwrite || shell.savedFiles.has(path) ? 'w' : 'wx',
    });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw failure(
      code === 'EEXIST'
        ? `\`${path}\` exists: \`:save! ${path}\` overwrites it`
        : `couldn't write \`${path}\`: ${describeSystemError(error)}`,
    );
  }
  shell.savedFiles.add(path);
  shell.note(`saved to ${path}`);
}

/** The editor's name may hold arguments, so a shell reads it; the file's name never passes through that. */
function runEditor(path: string): void {
  const editor = process.env.VISUAL || process.env.EDITOR || 'vi';
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status } = spawnSync('sh', ['-c', `${editor} "$1"`, 'sh', path], { stdio: 'inherit' });
  if (status !== 0) throw failure(`the editor \`${editor}\` failed, so nothing was run`);
}

function edit(shell: Shell, path: string): Result {
  if (path) {
    runEditor(path);
    return shell.session.enter(readText(path), path);
  }
  const folder = mkdtempSync(join(process.getBuiltinModule('node:os').tmpdir(), 'rsi-'));
  const draft = join(folder, 'input.rs');
  try {
    writeFileSync(draft, `${shell.lastCode.trimEnd()}\n`);
    runEditor(draft);
    return shell.enterCode(readText(draft));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function time(shell: Shell, code: string): Result {
  const started = performance.now();
  const result = shell.enterCode(code);
  const milliseconds = performance.now() - started;
  if (result.verdict !== 'refused')
    shell.note(
      `took ${milliseconds < 1000 ? `${milliseconds.toFixed(1)} ms` : `${(milliseconds / 1000).toFixed(2)} s`}`,
    );
  return result;
}

function jit(shell: Shell, argument: string): void {
  const { engine } = shell.session.compilation;
  const mode = JIT_MODES.find((each) => each === argument);
  if (mode) return shell.setJitMode(mode);
  const compiled = [...engine.jit.compiledFunctions].filter(({ user }) => user).map(({ name }) => name);
  shell.print(`mode: ${shell.jitMode}`);
  if (engine.jit.unavailable) shell.print(`unavailable: ${engine.jit.unavailable}`);
  shell.print(`compiled: ${engine.jit.compiledFunctions.size} functions, ${engine.jit.compiledLoops.size} loops`);
  if (compiled.length > 0) shell.print(`yours: ${[...new Set(compiled)].join(', ')}`);
}

function edition(shell: Shell, argument: string): void {
  const wanted = EDITIONS.find((each) => each === argument);
  if (!wanted) return shell.print(shell.edition);
  if (wanted === shell.edition) return;
  shell.reset(wanted);
  shell.note(`a new session has begun, in edition ${wanted}`);
}

function help(shell: Shell): void {
  const rows = [...COMMANDS].map(([name, { argument = '', summary }]) => [`:${name} ${argument}`, summary]);
  const width = Math.max(...rows.map(([usage]) => usage.length));
  shell.print(`${rows.map(([usage, summary]) => `${usage.padEnd(width)}  ${summary}`).join('\n')}\n${KEYS}`);
}

const printing =
  (answer: (shell: Shell, argument: string) => string | undefined, asCode = false): Command['run'] =>
  (shell, argument) => {
    const text = answer(shell, argument)?.trimEnd();
    if (text) shell.print(asCode ? shell.paintCode(text) : text);
    return text === undefined ? REFUSED : RAN;
  };

const stage = (kind: Stage, summary: string): Command => ({
  argument: '[TARGET] FUNCTION',
  summary,
  run: printing(({ session }, name) => codeOf(session, name, kind)),
});

function typeName({ session }: Shell, code: string): string | undefined {
  const ty = session.typeOf(code);
  return ty && session.compilation.program.show(ty);
}

const documentation = (shell: Shell, name: string): string =>
  describeItem(shell.session, name)
    .map(({ head, text }) => `${shell.paintCode(head)}\n${text}`.trimEnd())
    .join('\n\n');

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ['help', { summary: 'list the commands and keys', run: help }],
  ['type', { argument: 'EXPR', summary: 'show its type, without running it', run: printing(typeName, true) }],
  ['vars', { summary: 'list the variables', run: printing(({ session }) => describeVariables(session).join('\n')) }],
  ['doc', { argument: 'NAME', summary: 'describe an item, such as Vec::push or v.len', run: printing(documentation) }],
  [
    'explain',
    {
      argument: '[ERROR]',
      summary: 'explain an error code, or the last error',
      run: printing((shell, code) => explanationOf(code || shell.lastErrorCode())),
    },
  ],
  ['time', { argument: 'CODE', summary: 'run it, and tell how long that took', run: time }],
  [
    'expand',
    {
      argument: 'CODE',
      summary: 'show it with its macros expanded',
      run: printing(({ session }, code) => expansionOf(session, code), true),
    },
  ],
  [
    'mem',
    {
      summary: 'draw the variables and the memory that they lead to',
      run: printing(({ session }) => memoryOf(session)),
    },
  ],
  [
    'layout',
    {
      argument: 'TYPE',
      summary: 'show its size, offsets, padding and niche',
      run: printing(({ session }, type) => layoutOf(session, type)),
    },
  ],
  ['step', { argument: 'CODE', summary: 'run it, then step through that run', run: (shell, code) => shell.step(code) }],
  ['hir', stage('hir', 'show its lowered HIR')],
  ['ir', stage('llvm-ir', 'show its optimised LLVM IR')],
  ['asm', stage('asm', 'show its machine code, for this target or for host or powerpc')],
  [
    'jit',
    { argument: '[MODE]', choices: JIT_MODES, summary: 'show what is compiled, or set auto, off or eager', run: jit },
  ],
  [
    'edition',
    { argument: '[EDITION]', choices: EDITIONS, summary: 'show it, or start afresh in another', run: edition },
  ],
  [
    'load',
    {
      argument: 'FILE',
      summary: 'enter the file, and run its main if it has one',
      run: ({ session }, path) => session.enter(readText(path), path),
    },
  ],
  ['edit', { argument: '[FILE]', summary: 'edit the file or the last input, then run it', run: edit }],
  [
    'save',
    { argument: 'FILE', summary: 'write the session as a program', run: (shell, path) => save(shell, path, false) },
  ],
  [
    'save!',
    { argument: 'FILE', summary: 'the same, over a file that exists', run: (shell, path) => save(shell, path, true) },
  ],
  ['reset', { summary: 'forget all variables and items', run: (shell) => shell.reset() }],
  ['quit', { summary: 'leave', run: () => ({ ...RAN, exitCode: 0 }) }],
]);

/** A command may be cut short, and then the first that starts so is meant. */
export function runCommand(shell: Shell, name: string, text: string): Result {
  const full = COMMANDS.has(name) ? name : [...COMMANDS.keys()].find((each) => each.startsWith(name));
  if (full === undefined) throw failure(`there is no command \`:${name}\`; \`:help\` lists them`);
  const { argument, choices, run } = COMMANDS.get(full)!;
  if (text === '' ? argument && !argument.endsWith(']') : !argument)
    throw failure(`usage: :${full} ${argument ?? ''}`.trimEnd());
  if (text !== '' && choices && !choices.includes(text))
    throw failure(`\`:${full}\` takes one of ${choices.join(', ')}`);
  return run(shell, text) ?? RAN;
}
