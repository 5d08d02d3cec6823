// Parses the flags that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { LintLevel } from '../check/lints';
import { JIT_MODES, TARGETS } from '../driver/options';
import { DEFAULT_EDITION, EDITIONS } from '../syntax/dialect';
import type { Flags } from './settings';

export { crateOf, optionsOf, type Flags } from './settings';

const SIZE_UNITS = ['', 'k', 'm', 'g'];
const LINT_LEVELS: readonly LintLevel[] = ['allow', 'warn', 'deny', 'forbid'];

function match(pattern: RegExp, text: string, expected: string): RegExpExecArray {
  const found = pattern.exec(text);
  if (!found) throw new InvalidArgumentError(`Expected ${expected}.`);
  return found;
}

function parseCfg(text: string, earlier: readonly string[] = []): string[] {
  const [, name, value] = match(/^\s*([\p{L}_][\p{L}\p{N}_]*)\s*(?:=\s*(".*"))?\s*$/u, text, 'NAME or NAME="VALUE"');
  return [...earlier, value ? `${name}=${value}` : name];
}

function parseExtern(text: string, earlier: Flags['extern'] = []): Flags['extern'] {
  const [, name, path] = match(/^([\p{L}_][\p{L}\p{N}_]*)=(.+)$/u, text, 'NAME=FILE.rs');
  return [...earlier, [name, path]];
}

const parseCodegen = (text: string): Flags['codegen'] => ({
  linker: match(/^linker=(.+)$/, text, 'linker=PROGRAM')[1],
});
const parseSeed = (text: string): number => Number(match(/^\d{1,15}$/, text, 'a whole number')[0]);
const parseSeconds = (text: string): number =>
  Number(match(/^(?=.*[1-9])\d*\.?\d+$/, text, 'a number of seconds above 0')[0]);

function parseSize(text: string): number {
  const [, amount, unit] = match(/^(\d*\.?\d+) ?([kmg]?)(?:i?b)?$/i, text, 'a size such as 512M or 2G');
  return Math.floor(Number(amount) * 1024 ** SIZE_UNITS.indexOf(unit.toLowerCase()));
}

export function withCompileFlags(command: Command): Command {
  command
    .addOption(new Option('--edition <edition>', `the edition of Rust (default: ${DEFAULT_EDITION})`).choices(EDITIONS))
    .option('--cfg <spec>', 'set a cfg option: NAME or NAME="VALUE"', parseCfg)
    .option('--extern <name=file>', 'bring in a crate from its source', parseExtern)
    .addOption(new Option('--target <target>', 'the machine to compile for').choices([...TARGETS.keys()]))
    .option('-O, --release', 'turn off overflow checks and debug assertions')
    .option('-C, --codegen <option>', 'linker=PROGRAM', parseCodegen)
    .addOption(
      new Option('--channel <channel>', 'the release channel of the alpha dialect').choices(['nightly', 'beta']),
    )
    .addOption(new Option('--error-format <format>', 'how to write diagnostics').choices(['human', 'json']))
    .addOption(new Option('--color <when>', 'whether to colour diagnostics').choices(['auto', 'always', 'never']));
  // The order among these matters, so they fill one list.
  for (const level of LINT_LEVELS) {
    command.option(`-${level[0].toUpperCase()}, --${level} <lint>`, `set a lint to ${level}`, (name: string) => {
      const { lints = [] } = command.opts<Flags>();
      command.setOptionValue('lints', [...lints, [name.replaceAll('-', '_'), level]]);
      return name;
    });
  }
  return command;
}

export const withRunFlags = (command: Command): Command =>
  withCompileFlags(command)
    .addOption(
      new Option('--jit <mode>', 'compile what is hot, nothing, or everything before it runs').choices(JIT_MODES),
    )
    .option('--stats', 'end with a line on what the JIT did')
    .option('--seed <number>', 'fix the schedule of threads and the hash keys', parseSeed)
    .option('--timeout <seconds>', 'stop the program after so long', parseSeconds)
    .option('--max-memory <size>', "limit the program's heap, as in 512M", parseSize);
