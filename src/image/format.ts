// An image is a header, a hash table of slots, and the rows. Each row is its name, a newline and its value as JSON,
// so that the engine's own parser does most of the decoding, which matters in a process that has just started.
// Rows about neighbouring definitions lie together, so that one page of the file serves many.
import type { Key } from '../resolve/table';

/** The header holds the number of slots, and each row starts with the length of its text: one word each. */
export const WORD = 4;
/** A slot is one word: its row's offset, in words, above a few bits of the hash of its name. Zero is an empty slot. */
export const TAG_BITS = 6;
export const tagOf = (hash: number): number => hash >>> (30 - TAG_BITS);

/** In a row, a string that starts with one of these stands for a term, a bigint, or a string that itself starts with one. */
export const TERM_MARK = '^';
export const BIGINT_MARK = '~';
export const ESCAPE_MARK = '`';

/** Terms are numbered in the order of first use, so those that one row needs tend to share a batch. */
export const TERMS_TABLE = 'terms';
export const TERMS_PER_ROW = 8;
export const FILES_TABLE = 'files';
/** By a file's name: where its lines start, if it is all ASCII. */
export const LINES_TABLE = 'lines';
/** Its one row is the length of the appendix: bytes that end the image, and that are read where they lie. */
export const APPENDIX_TABLE = 'appendix';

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
