// Making the image from a session that holds the checked library and nothing else.
import type { SourceMap } from '../diagnostics/source-map';
import type { Crate, Resolver } from '../resolve';
import { storeLibraryNames } from '../resolve/library';
import type { Tables } from '../resolve/table';
import type { Collector } from '../types/collect';
import { Ty } from '../types/ty';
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

export interface ImageParts {
  readonly names: Resolver;
  readonly signatures: Collector;
  readonly crate: Crate;
  readonly tables: Tables;
  readonly sources: SourceMap;
}

class RowWriter {
  readonly rows: [name: string, json: string][] = [];
  private readonly terms = new Map<Ty, number>();

  add(name: string, value: unknown): void {
    this.rows.push([name, JSON.stringify(value, (_, part: unknown) => this.encode(part))]);
  }

  private encode(value: unknown): unknown {
    if (value instanceof Ty) return TERM_MARK + this.numberOf(value);
    if (typeof value === 'bigint') return BIGINT_MARK + value;
    if (typeof value === 'string')
      return [TERM_MARK, BIGINT_MARK, ESCAPE_MARK].includes(value[0]) ? ESCAPE_MARK + value : value;
    const isLost =
      value instanceof Map ||
      value instanceof Set ||
      typeof value === 'function' ||
      (typeof value === 'number' && !Number.isFinite(value));
    if (isLost) throw new Error(`a row of the library holds ${String(value)}, which cannot be stored`);
    return value;
  }

  private numberOf(ty: Ty): number {
    const known = this.terms.get(ty);
    if (known !== undefined) return known;
    const args = ty.args.map((arg) => this.numberOf(arg));
    const number = this.terms.size;
    this.terms.set(ty, number);
    const fields = [ty.kind, ty.def, args, ty.name, ty.index, ty.mutable] as const;
    const row: TermRow = ty.value === undefined ? fields : [...fields, String(ty.value)];
    this.rows.push([rowName(TERMS_TABLE, number), JSON.stringify(row)]);
    return number;
  }
}

function pack(rows: RowWriter['rows']): Uint8Array {
  const slotCount = 2 ** Math.ceil(Math.log2(rows.length * 1.5 + 1));
  const index = Buffer.alloc(HEADER_BYTES + slotCount * SLOT_BYTES);
  index.writeUInt32LE(slotCount, 0);
  let offset = index.length;
  const texts = rows.map(([name, json]) => {
    const text = Buffer.from(`${name}\n${json}`);
    const hash = hashName(name);
    let slot = hash % slotCount;
    while (index.readUInt32LE(HEADER_BYTES + slot * SLOT_BYTES) !== 0) slot = (slot + 1) % slotCount;
    [offset, text.length, hash].forEach((field, position) =>
      index.writeUInt32LE(field, HEADER_BYTES + slot * SLOT_BYTES + position * 4),
    );
    offset += text.length;
    return text;
  });
  return Buffer.concat([index, ...texts]);
}

export function writeImage({ names, signatures, crate, tables, sources }: ImageParts): Uint8Array {
  for (const item of crate.items) signatures.collectItem(item);
  signatures.impls.update();
  storeLibraryNames(names);
  const writer = new RowWriter();
  writer.add(
    rowName(FILES_TABLE, 0),
    sources.files.map(({ name, length }): FileRow => [name, length]),
  );
  for (const { name, rows } of tables.all) for (const [key, row] of rows) writer.add(rowName(name, key), row);
  return pack(writer.rows);
}
