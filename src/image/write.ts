// Making the image from a session that holds the checked library and nothing else.
import type { SourceMap } from '../diagnostics/source-map';
import type { Crate, Resolver } from '../resolve';
import { storeLibraryNames } from '../resolve/library';
import type { Key, Tables } from '../resolve/table';
import type { Collector } from '../types/collect';
import { Ty } from '../types/ty';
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
import RUST_NAMES from './rust-names.json';

export interface ImageParts {
  readonly names: Resolver;
  readonly signatures: Collector;
  readonly crate: Crate;
  readonly tables: Tables;
  readonly sources: SourceMap;
  /** It may add rows. The length is a multiple of a word. */
  readonly appendix: () => Uint8Array;
}

class RowWriter {
  readonly rows: [name: string, json: string][] = [];
  private readonly termRows: TermRow[] = [];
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
    this.termRows.push(row);
    return number;
  }

  /** After every other row. */
  addTerms(): void {
    for (let start = 0; start < this.termRows.length; start += TERMS_PER_ROW) {
      const batch = this.termRows.slice(start, start + TERMS_PER_ROW);
      this.rows.push([rowName(TERMS_TABLE, start / TERMS_PER_ROW), JSON.stringify(batch)]);
    }
  }
}

const SLOTS_PER_ROW = 1.4;
/** Its rows are long and fewer runs need them, so they are kept out from between the others. */
const BODIES_TABLE = 'bodies';

function pack(rows: RowWriter['rows']): Uint8Array {
  const slots = new Uint32Array(Math.ceil(rows.length * SLOTS_PER_ROW));
  const texts = rows.map(([name, json]) => `${name}\n${json}`);
  const sizes = texts.map((text) => WORD + Math.ceil(Buffer.byteLength(text) / WORD) * WORD);
  let offset = WORD + slots.byteLength;
  const image = Buffer.alloc(sizes.reduce((total, size) => total + size, offset));
  rows.forEach(([name], index) => {
    const hash = hashName(name);
    let slot = hash % slots.length;
    while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
    slots[slot] = ((offset / WORD) << TAG_BITS) | tagOf(hash);
    image.writeUInt32LE(image.write(texts[index], offset + WORD), offset);
    offset += sizes[index];
  });
  [slots.length, ...slots].forEach((word, index) => image.writeUInt32LE(word, index * WORD));
  return image;
}

/** The rows that have a definition for a key go by its number; then come the others, table by table. */
function inReadingOrder(tables: Tables): (readonly [table: string, key: Key, row: unknown])[] {
  const all = tables.all.flatMap(({ name, rows }) => [...rows].map(([key, row]) => [name, key, row] as const));
  const isClustered = ([table, key]: (typeof all)[number]): boolean =>
    typeof key === 'number' && table !== BODIES_TABLE;
  return [
    ...all.filter(isClustered).sort((a, b) => Number(a[1]) - Number(b[1])),
    ...all.filter((row) => !isClustered(row)),
  ];
}

export function writeImage({ names, signatures, crate, tables, sources, appendix }: ImageParts): Uint8Array {
  for (const item of crate.items) signatures.collectItem(item);
  signatures.impls.update();
  storeLibraryNames(names);
  for (const [module, list] of Object.entries(RUST_NAMES.names)) names.library.rustNames.set(module, list.split(' '));
  for (const [home, list] of Object.entries(RUST_NAMES.homes))
    for (const path of list.split(' ')) names.library.rustHomes.set(`std::${path}`, home);
  const writer = new RowWriter();
  const appended = appendix();
  writer.add(rowName(APPENDIX_TABLE, 0), appended.length);
  writer.add(
    rowName(FILES_TABLE, 0),
    sources.files.map(({ name, length }): FileRow => [name, length]),
  );
  for (const { name, text, lines } of sources.files)
    if (!/[^\0-\x7f]/.test(text)) writer.add(rowName(LINES_TABLE, name), lines);
  for (const [table, key, row] of inReadingOrder(tables)) writer.add(rowName(table, key), row);
  writer.addTerms();
  return Buffer.concat([pack(writer.rows), appended]);
}
