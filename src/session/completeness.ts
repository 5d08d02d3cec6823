// When a prompt has read enough to run.
import type { Dialect } from '../syntax/dialect';
import { openDelimiters } from '../syntax/highlight';
import { isIncomplete } from '../syntax/parse';

const COMMAND = /^\s*:(?!:)(\S*)\s*([^]*)$/;

/** A leading `::` starts a path, not a command. */
export function splitCommand(text: string): { readonly name: string; readonly argument: string } | undefined {
  const match = COMMAND.exec(text);
  return match ? { name: match[1], argument: match[2].trimEnd() } : undefined;
}

export function needsMoreLines(text: string, dialect: Dialect): boolean {
  const command = splitCommand(text);
  return command ? openDelimiters(command.argument) > 0 : isIncomplete(text, dialect);
}
