// Reads values out of guest memory by their layouts. It runs none of the program's code, so looking changes nothing.
import { arrayLength, type Layout } from '../lower/layout/layout';
import { LIBRARY_READERS } from './library-types';
import { scalarText, quoted } from './scalars';
import { text, type Brackets, type Part, type Shown } from './shown';
import {
  concrete,
  fieldAt,
  fieldNames,
  libraryName,
  pointee,
  sizeOf,
  variantOf,
  type Located,
  type World,
} from './world';

/** Parts shown of one collection, and of one value in all. */
const MOST_PARTS = 32;
const MOST_NODES = 600;
const MOST_TEXT_BYTES = 200;

/** Memory that a pointer leads to. */
export interface Target {
  readonly at: number;
  readonly size: number;
  /** The type of what it holds. */
  readonly title: string;
  /** Of the pointee, if it is one value. */
  readonly layout?: Layout;
  /** If it is a run of elements. */
  readonly element?: Layout;
  /** Such as the counts of an `Rc`. */
  readonly note?: string;
  read(reader: Reader): Shown;
}

/** `weak` pointers are not followed, since what they point to may be gone. */
export type PointerKind = 'owning' | 'reference' | 'weak';

export abstract class Reader {
  private nodes = 0;

  constructor(readonly world: World) {}

  /** How a pointer is shown: as what it leads to, or as an arrow. */
  abstract pointer(name: string, kind: PointerKind, target: Target, note?: string): Shown;

  /** A reader that shows values whole, as the keys of a map are. */
  abstract flat(): Reader;

  /** Says so if the bytes hold no value now. */
  protected abstract readonly absent: (value: Located) => Shown | undefined;

  /** Reads a variable, or the contents of a box. A pointer in it that dangles gives no error. */
  root(read: () => Shown): Shown {
    this.nodes = 0;
    return this.guarded(read);
  }

  protected guarded(read: () => Shown): Shown {
    return this.world.machine.inspection.tryReading(read) ?? { kind: 'gone', text: 'unreadable' };
  }

  typeText({ ty }: Layout): string {
    return this.world.program.show(ty);
  }

  targetOf(value: Located): Target {
    const { at, layout } = concrete(this.world, value);
    const element = layout.metadata === 'length' ? layout.element : undefined;
    return {
      at,
      layout,
      element,
      size: sizeOf(this.world, value),
      title: this.typeText(layout),
      read: (reader) => reader.read(value),
    };
  }

  read(located: Located): Shown {
    const { world } = this;
    const value = concrete(world, located);
    const { at, layout, metadata } = value;
    const { ty, element } = layout;
    const absent = this.absent(value);
    if (absent) return absent;
    if (++this.nodes > MOST_NODES) return text('…');
    if (ty.kind === 'ref')
      return this.pointer(ty.mutable ? '&mut' : '&', 'reference', this.targetOf(pointee(world, value)));
    if (ty.kind === 'ptr') {
      if (world.machine.memory.readUsize(at) === 0) return text('null');
      return this.pointer(ty.mutable ? '*mut' : '*const', 'weak', this.targetOf(pointee(world, value)));
    }
    if (ty.kind === 'str') return this.string(at, metadata ?? 0);
    if (element) return this.elements(at, element, metadata ?? Number(arrayLength(ty)));
    if (layout.variants.length === 0 || ty.kind === 'fnDef') return text(scalarText(world, value));
    return LIBRARY_READERS[libraryName(world, layout) ?? '']?.(this, value) ?? this.fields(value);
  }

  string(at: number, length: number): Shown {
    const start = this.world.machine.memory.readText(at, Math.min(length, MOST_TEXT_BYTES));
    return text(length > MOST_TEXT_BYTES ? `${quoted(start.replace(/\uFFFD$/, ''), '"')}…` : quoted(start, '"'));
  }

  elements(at: number, layout: Layout, count: number): Shown {
    return this.collection('[]', count, (index) => ({ value: this.read({ at: at + index * layout.size, layout }) }));
  }

  /** `partAt` is called with each index in turn. */
  collection(brackets: Brackets, count: number, partAt: (index: number) => Part): Shown {
    const parts: Part[] = [];
    while (parts.length < Math.min(count, MOST_PARTS) && this.nodes < MOST_NODES) parts.push(partAt(parts.length));
    return { kind: 'group', name: '', brackets, parts, omitted: count - parts.length };
  }

  private fields(value: Located): Shown {
    const { world } = this;
    const { ty } = value.layout;
    const adt = ty.kind === 'adt' ? world.program.signatures.adt(ty.def) : undefined;
    if (adt?.kind === 'union') return text(`${adt.variants[0].name} { .. }`);
    const variant = variantOf(world, value);
    const { name, style } =
      adt?.variants[variant] ??
      (ty.kind === 'tuple'
        ? { name: '', style: 'tuple' }
        : { name: ty.kind === 'closure' ? 'closure' : 'future', style: 'named' });
    const parts = fieldNames(world, value.layout, variant).map((label, index) => ({
      label: style === 'named' ? label : undefined,
      value: this.read(fieldAt(world, value, variant, index)),
    }));
    return { kind: 'group', name, brackets: style === 'tuple' ? '()' : '{}', parts, omitted: 0 };
  }
}
