// Reading and writing the user's files, with failures put in words.
import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { FatalDiagnostic } from '../diagnostics/diagnostic';
import type { SourceMap } from '../diagnostics/source-map';
import { decodeText } from '../diagnostics/source-text';
import { NO_SPAN } from '../diagnostics/span';
import { errorCode } from './host';

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  ENOTDIR: 'a part of its path is not a folder',
};

export const describeSystemError = (error: unknown): string =>
  REASONS[errorCode(error) ?? ''] ?? (error as Error).message;

export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

export const failure = (message: string): FatalDiagnostic =>
  new FatalDiagnostic({ level: 'error', code: '', span: NO_SPAN, message });

/** `name` is what a failure calls the file. */
export function readBytes(path: string, name = path): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw failure(`couldn't read \`${name}\`: ${describeSystemError(error)}`);
  }
}

export function readText(path: string): string {
  const { text, fault } = decodeText(readBytes(path));
  if (!fault) return text;
  const line = text.slice(0, fault.offset).split('\n').length;
  throw failure(`line ${line} of \`${path}\` is not valid ${fault.expected}: save the file as UTF-8`);
}

/** Never writes over one of the program's own files. */
export function writeOutput(sources: SourceMap, path: string, bytes: Uint8Array, executable = false): void {
  const identity = (name: string): string | undefined => {
    const found = existsSync(name) ? statSync(name) : undefined;
    return found && `${found.dev} ${found.ino}`;
  };
  const existing = identity(path);
  if (existing && sources.files.some(({ name }) => identity(name) === existing))
    throw failure(`the output \`${path}\` would overwrite a source file: name another with -o`);
  try {
    writeFileSync(path, bytes);
    if (executable && statSync(path).isFile()) chmodSync(path, 0o755);
  } catch (error) {
    throw failure(`couldn't write \`${path}\`: ${describeSystemError(error)}`);
  }
}
