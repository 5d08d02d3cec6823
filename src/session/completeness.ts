// When a prompt has read enough to run.
import type { Dialect } from '../syntax/dialect';
import { openDelimiters } from '../syntax/highlight';
import { createPlainParser, isIncomplete, type Parser } from '../syntax/parse';

const COMMAND = /^\s*:(?!:)(\S*)\s*([^]*)$/;

/** A leading `::` starts a path, not a command. */
export function splitCommand(text: string): { readonly name: string; readonly argument: string } | undefined {
  const match = COMMAND.exec(text);
  return match ? { name: match[1], argument: match[2].trimEnd() } : undefined;
}

/** The test tells whether the text needs more lines. */
export function createCompletenessTest(): (text: string, dialect: Dialect) => boolean {
  let parser: Parser | undefined;
  return (text, dialect) => {
    const command = splitCommand(text);
    if (command) return openDelimiters(command.argument) > 0;
    if (parser?.dialect !== dialect) parser = createPlainParser(dialect);
    return isIncomplete(parser, text);
  };
}
