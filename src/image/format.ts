// An image is a header, a hash table of slots, and the rows. Each row is its name, a newline and its value as JSON,
// so that the engine's own parser does most of the decoding, which matters in a process that has just started.
import type { Key } from '../resolve/table';

/** The header holds the number of slots, a power of two. A slot holds a row's offset and length, and its name's hash. */
export const HEADER_BYTES = 4;
export const SLOT_BYTES = 12;

/** In a row, a string that starts with one of these stands for a term, a bigint, or a string that itself starts with one. */
export const TERM_MARK = '^';
export const BIGINT_MARK = '~';
export const ESCAPE_MARK = '`';

export const TERMS_TABLE = 'terms';
export const FILES_TABLE = 'files';

/** A term's fields; the arguments are the numbers of other terms. */
export type TermRow = readonly [
  kind: string,
  def: number,
  args: readonly number[],
  name: string,
  index: number,
  mutable: boolean,
  value?: string,
];
export type FileRow = readonly [name: string, length: number];

export const rowName = (table: string, key: Key): string => `${table} ${key}`;

/** FNV-1a, kept to a small integer. */
export function hashName(name: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
