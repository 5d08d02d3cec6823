// What follows `--` in `rsi test`: libtest's own command line.
import { Command, Option } from 'commander';
import type { TestOptions } from '../driver/tests';

export function parseTestFlags(parent: Command, args: readonly string[]): TestOptions {
  const command = new Command('rsi test [file] --')
    .copyInheritedSettings(parent)
    .argument('[filters...]', 'run only the tests whose names contain one of these')
    .option(
      '--skip <filter>',
      'leave out the tests whose names contain this',
      (text, all: string[]) => [...all, text],
      [],
    )
    .option('--exact', 'match whole names')
    .option('--ignored', 'run only the ignored tests')
    .option('--include-ignored', 'run the ignored tests too')
    .option('--nocapture', 'let output through as it is written')
    .option('--no-capture', 'the same')
    .option('--show-output', 'show the output of the tests that pass')
    .option('--list', 'list the tests')
    .option('-q, --quiet', 'a character for each test, in place of a line')
    .addOption(new Option('--format <format>', 'terse is the same').choices(['pretty', 'terse']))
    .option('--color <when>', 'has no effect: the report is plain')
    .option('--test-threads <count>', 'has no effect: tests run one at a time')
    .parse([...args], { from: 'user' });
  const flags = command.opts<
    { skip: string[]; format?: string } & Record<
      'exact' | 'ignored' | 'includeIgnored' | 'nocapture' | 'capture' | 'showOutput' | 'list' | 'quiet',
      true | undefined
    >
  >();
  const { skip, exact = false, showOutput = false, list = false } = flags;
  const ignored = flags.ignored ? 'only' : flags.includeIgnored ? 'include' : 'skip';
  return {
    filters: command.args,
    skip,
    exact,
    ignored,
    capture: Boolean(flags.capture) && !flags.nocapture,
    showOutput,
    list,
    terse: Boolean(flags.quiet) || flags.format === 'terse',
  };
}
