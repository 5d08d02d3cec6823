// Reading rows from an image.
import type { SourceMap } from '../diagnostics/source-map';
import type { Key, StoredRows } from '../resolve/table';
import type { RegionKind, Ty, TyKind, Types } from '../types/ty';
import {
  BIGINT_MARK,
  ESCAPE_MARK,
  FILES_TABLE,
  hashName,
  HEADER_BYTES,
  rowName,
  SLOT_BYTES,
  TERM_MARK,
  TERMS_TABLE,
} from './format';
import type { FileRow, TermRow } from './format';

export interface ImageOptions {
  /** The bytes are used before the next call, so the buffer may be reused. */
  readonly read: (offset: number, length: number) => Buffer;
  readonly types: Types;
  /** It must be empty: the library's files take the same places in it as when the image was made. */
  readonly sources: SourceMap;
  readonly readSource: (name: string) => string;
}

class Image implements StoredRows {
  private readonly slotCount: number;
  /** Three numbers for each slot. */
  private readonly slots: DataView;
  private readonly terms = new Map<number, Ty>();

  constructor(private readonly options: ImageOptions) {
    this.slotCount = options.read(0, HEADER_BYTES).readUInt32LE(0);
    this.slots = new DataView(new Uint8Array(options.read(HEADER_BYTES, this.slotCount * SLOT_BYTES)).buffer);
  }

  private parse(table: string, key: Key): unknown {
    const { slots, slotCount } = this;
    const name = rowName(table, key);
    const hash = hashName(name);
    for (let slot = hash % slotCount; ; slot = (slot + 1) % slotCount) {
      const at = slot * SLOT_BYTES;
      const offset = slots.getUint32(at, true);
      if (offset === 0) return undefined;
      if (slots.getUint32(at + 8, true) !== hash) continue;
      const text = this.options.read(offset, slots.getUint32(at + 4, true)).toString();
      if (text[name.length] === '\n' && text.startsWith(name)) return JSON.parse(text.slice(name.length));
    }
  }

  private term(number: number): Ty {
    let ty = this.terms.get(number);
    if (ty) return ty;
    const row = this.parse(TERMS_TABLE, number) as TermRow;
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

export function openImage(options: ImageOptions): StoredRows {
  const image = new Image(options);
  for (const [name, length] of image.read(FILES_TABLE, 0) as FileRow[])
    options.sources.addUnread(name, length, () => options.readSource(name));
  return image;
}
