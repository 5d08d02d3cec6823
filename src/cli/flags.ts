// The flags that several commands share, and the driver's options that they come to.
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  crateNameOf,
  JIT_MODES,
  TARGETS,
  type CrateSource,
  type JitMode,
  type Options,
} from '../driver/options';
import type { LintLevel } from '../check/lints';
import { DEFAULT_EDITION, EDITIONS, type Edition } from '../syntax/dialect';

export interface Flags {
  readonly edition?: Edition;
  readonly cfg?: readonly string[];
  readonly extern?: readonly (readonly [name: string, path: string])[];
  readonly target?: string;
  readonly release?: boolean;
  readonly codegen?: { readonly linker?: string };
  readonly lints?: Options['lints'];
  readonly channel?: Options['channel'];
  readonly errorFormat?: 'human' | 'json';
  readonly color?: 'auto' | 'always' | 'never';
  readonly jit?: JitMode;
  readonly stats?: boolean;
  readonly seed?: number;
  readonly timeout?: number;
  readonly maxMemory?: number;
}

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

export const optionsOf = (flags: Flags): Options => ({
  target: TARGETS.get(flags.target ?? 'host')!,
  release: flags.release ?? false,
  lints: flags.lints ?? [],
  channel: flags.channel ?? 'nightly',
  jit: flags.jit ?? 'auto',
  stats: flags.stats ?? false,
  linker: flags.codegen?.linker,
  seed: flags.seed,
  timeoutSeconds: flags.timeout,
  maxMemory: flags.maxMemory,
});

/** Each `--extern` crate can use those that come before it. */
export function crateOf(path: string, flags: Flags): CrateSource {
  const { edition = DEFAULT_EDITION, cfg = [], extern = [] } = flags;
  const dependencies = new Map<string, CrateSource>();
  for (const [name, file] of extern)
    dependencies.set(name, { name, path: file, edition, cfg, dependencies: new Map(dependencies), quiet: true });
  return { name: crateNameOf(path), path, edition, mayBeAlpha: !flags.edition, cfg, dependencies };
}
