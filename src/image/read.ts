// Reading rows from an image.
import type { SourceMap } from '../diagnostics/source-map';
import { Table, type Key, type StoredRows } from '../resolve/table';
import type { RegionKind, Ty, TyKind, Types } from '../types/ty';
import {
  APPENDIX_TABLE,
  BIGINT_MARK,
  ESCAPE_MARK,
  FILES_TABLE,
  hashName,
  LINES_TABLE,
  rowName,
  TAG_BITS,
  tagOf,
  TERM_MARK,
  TERMS_PER_ROW,
  TERMS_TABLE,
  WORD,
} from './format';
import type { FileRow, TermRow } from './format';

export interface ImageOptions {
  readonly bytes: Buffer;
  readonly types: Types;
  /** It must be empty: the library's files take the same places in it as when the image was made. */
  readonly sources: SourceMap;
  readonly readSource: (name: string) => string;
}

class Image implements StoredRows {
  private readonly slotCount: number;
  private readonly words: DataView;
  private readonly termBatches = new Map<number, readonly TermRow[]>();
  private readonly terms = new Map<number, Ty>();

  constructor(private readonly options: ImageOptions) {
    const { buffer, byteOffset, length } = options.bytes;
    this.words = new DataView(buffer, byteOffset, length);
    this.slotCount = this.words.getUint32(0, true);
  }

  private parse(table: string, key: Key): unknown {
    const { words, slotCount } = this;
    const name = rowName(table, key);
    const hash = hashName(name);
    for (let slot = hash % slotCount; ; slot = (slot + 1) % slotCount) {
      const entry = words.getUint32((1 + slot) * WORD, true);
      if (entry === 0) return undefined;
      if (entry % 2 ** TAG_BITS !== tagOf(hash)) continue;
      const start = ((entry >>> TAG_BITS) + 1) * WORD;
      const text = this.options.bytes.toString('utf8', start, start + words.getUint32(start - WORD, true));
      if (text[name.length] === '\n' && text.startsWith(name)) return JSON.parse(text.slice(name.length));
    }
  }

  private term(number: number): Ty {
    let ty = this.terms.get(number);
    if (ty) return ty;
    const key = Math.floor(number / TERMS_PER_ROW);
    let batch = this.termBatches.get(key);
    if (!batch) this.termBatches.set(key, (batch = this.parse(TERMS_TABLE, key) as TermRow[]));
    const row = batch[number % TERMS_PER_ROW];
    const value = row[0] === 'const' ? BigInt(row[6]!) : (row[6] as RegionKind | undefined);
    const args = row[2].map((arg) => this.term(arg));
    ty = this.options.types.make(row[0] as TyKind, row[1], args, row[3], row[4], row[5], value);
    this.terms.set(number, ty);
    return ty;
  }

  /** Undoes the marks, in place. */
  private revive(value: unknown): unknown {
    if (typeof value === 'string') {
      const mark = value[0];
      if (mark === TERM_MARK) return this.term(Number(value.slice(1)));
      return mark === BIGINT_MARK ? BigInt(value.slice(1)) : mark === ESCAPE_MARK ? value.slice(1) : value;
    }
    if (value === null) return undefined;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++)
        if (typeof value[index] !== 'number') value[index] = this.revive(value[index]);
    } else if (typeof value === 'object') {
      const fields = value as Record<string, unknown>;
      for (const name in fields) if (typeof fields[name] !== 'number') fields[name] = this.revive(fields[name]);
    }
    return value;
  }

  read(table: string, key: Key): unknown {
    return this.revive(this.parse(table, key));
  }
}

export const appendixOf = (rows: StoredRows, bytes: Buffer): Buffer =>
  bytes.subarray(bytes.length - Number(rows.read(APPENDIX_TABLE, 0) ?? 0));

export function openImage(options: ImageOptions): StoredRows {
  const image = new Image(options);
  const lines = new Table<string, number[]>(LINES_TABLE, image);
  for (const [name, length] of image.read(FILES_TABLE, 0) as FileRow[])
    options.sources.addUnread(
      name,
      length,
      () => options.readSource(name),
      () => lines.get(name),
    );
  return image;
}
