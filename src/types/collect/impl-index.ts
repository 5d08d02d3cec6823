// Finds impls by trait and self type, and inherent members by type and name. A row that gains an impl of the
// program's starts from the library's stored row.
import type { DefId } from '../../resolve/defs';
import type { Key, Table, Tables } from '../../resolve/table';
import type * as ast from '../../syntax/ast';
import { typeKey } from '../ty';
import type { Collector } from './collector';

const NONE: readonly never[] = [];

export class ImplIndex {
  /** By the trait alone, and by the trait and the self type's key. */
  private readonly traitRows: Table<Key, readonly DefId[]>;
  private readonly memberRows: Table<string, readonly DefId[]>;
  private readonly nameRows: Table<string, readonly string[]>;
  private indexed = 0;

  constructor(
    private readonly c: Collector,
    tables: Tables,
  ) {
    this.traitRows = tables.create('traitImpls');
    this.memberRows = tables.create('inherentMembers');
    this.nameRows = tables.create('inherentNames');
  }

  /** Takes in the impls that were resolved since the last question. */
  update(): void {
    const { impls } = this.c.names;
    while (this.indexed < impls.length) this.add(impls[this.indexed++]);
  }

  ofTrait(key: Key): readonly DefId[] {
    this.update();
    return this.traitRows.get(key) ?? this.traitRows.set(key, NONE);
  }

  members(key: string, name: string): readonly DefId[] {
    this.update();
    const row = `${key} ${name}`;
    return this.memberRows.get(row) ?? this.memberRows.set(row, NONE);
  }

  memberNames(key: string): readonly string[] {
    this.update();
    return (this.nameRows.get(key) ?? NONE).filter((name) => this.members(key, name).length > 0);
  }

  add(impl: DefId): void {
    this.edit(impl, (row, id) => [...row, id]);
  }

  remove(impl: DefId): void {
    this.update();
    this.edit(impl, (row, id) => row.filter((other) => other !== id));
  }

  private edit(impl: DefId, change: (row: readonly DefId[], id: DefId) => readonly DefId[]): void {
    const { names } = this.c;
    const { selfType, trait } = this.c.implHeader(impl);
    const key = typeKey(selfType);
    if (trait) {
      for (const row of [trait.def, `${trait.def} ${key}`])
        this.traitRows.set(row, change(this.traitRows.get(row) ?? NONE, impl));
    } else if (!(names.items.get(impl) as ast.ImplItem).trait && key !== '') {
      const members = names
        .members(impl)
        .map((id) => names.def(id))
        .filter(({ kind }) => kind !== 'associatedType');
      for (const { id, name } of members)
        this.memberRows.set(`${key} ${name}`, change(this.memberRows.get(`${key} ${name}`) ?? NONE, id));
      this.nameRows.set(key, [...new Set([...(this.nameRows.get(key) ?? NONE), ...members.map(({ name }) => name)])]);
    }
  }
}
