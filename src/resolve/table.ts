// Everything known about a definition sits in a table. The library's rows come from its stored image, one at a
// time; all other rows are computed on first use, which also settles the order of work between items.
export type Key = number | string;

/** The rows that were computed when rsi was built. */
export interface StoredRows {
  read(table: string, key: Key): unknown;
}

/** Rows are plain data: objects, arrays, strings, numbers, booleans, bigints and types. */
export class Table<K extends Key, V> {
  readonly rows = new Map<K, V>();

  constructor(
    readonly name: string,
    private readonly stored: StoredRows | undefined,
  ) {}

  get(key: K): V | undefined {
    let row = this.rows.get(key);
    if (row === undefined && this.stored) {
      row = this.stored.read(this.name, key) as V | undefined;
      if (row !== undefined) this.rows.set(key, row);
    }
    return row;
  }

  set(key: K, row: V): V {
    this.rows.set(key, row);
    return row;
  }
}

/** The tables of one session; the library's image is made of their rows. */
export class Tables {
  readonly all: Table<Key, unknown>[] = [];

  constructor(private readonly stored?: StoredRows) {}

  create<K extends Key, V>(name: string): Table<K, V> {
    const table = new Table<K, V>(name, this.stored);
    this.all.push(table);
    return table;
  }
}
