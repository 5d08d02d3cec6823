// The contents of the library's collections.
import type { LibraryReader } from './library-types';
import type { Reader, Target } from './reader';
import { lineOf, type Part, type Shown } from './shown';
import { field, fieldAt, numberIn, pointee, type Located, type World } from './world';

const TAG_BYTES = 4;

const nth = (first: Located, index: number): Located => ({ ...first, at: first.at + index * first.layout.size });

interface Buffer {
  readonly first: Located;
  readonly length: number;
  readonly capacity: number;
}

function bufferOf(world: World, vec: Located): Buffer {
  return {
    first: pointee(world, field(world, vec, 'buffer', 'data')),
    length: numberIn(world, field(world, vec, 'len')),
    capacity: numberIn(world, field(world, vec, 'buffer', 'capacity')),
  };
}

function owner(
  reader: Reader,
  name: string,
  { first, length, capacity }: Buffer,
  title: string,
  read: Target['read'],
): Shown {
  const target = { at: first.at, size: capacity * first.layout.size, element: first.layout, title, read };
  return reader.pointer(name, 'owning', target, `len ${length}, capacity ${capacity}`);
}

const vector =
  (name: string, ...path: readonly string[]): LibraryReader =>
  (reader, value) => {
    const buffer = bufferOf(reader.world, field(reader.world, value, ...path));
    const { at, layout } = buffer.first;
    return owner(reader, name, buffer, `[${reader.typeText(layout)}]`, (by) => by.elements(at, layout, buffer.length));
  };

type Entry = readonly [key: Located, value: Located];

function entries(reader: Reader, count: number, all: Iterator<Entry, void>, isSet: boolean): Shown {
  return reader.collection('{}', count, (): Part => {
    const [key, value] = all.next().value as Entry;
    return isSet ? { value: reader.read(key) } : { label: lineOf(reader.flat().read(key)), value: reader.read(value) };
  });
}

function* hashedEntries(world: World, table: Located): Generator<Entry, void> {
  const first = pointee(world, field(world, table, 'entries'));
  const tags = pointee(world, field(world, table, 'tags')).at;
  for (let slot = 0; ; slot++) {
    if (world.machine.memory.readU32(tags + slot * TAG_BYTES) === 0) continue;
    yield [fieldAt(world, nth(first, slot), 0, 0), fieldAt(world, nth(first, slot), 0, 1)];
  }
}

const hashed =
  (name: string, ...path: readonly string[]): LibraryReader =>
  (reader, value) => {
    const { world } = reader;
    const table = field(world, value, ...path, 'table');
    const first = pointee(world, field(world, table, 'entries'));
    const [length, capacity] = ['len', 'capacity'].map((count) => numberIn(world, field(world, table, count)));
    const read = (by: Reader): Shown => entries(by, length, hashedEntries(world, table), path.length > 0);
    return owner(reader, name, { first, length, capacity }, 'hash table', read);
  };

function* sortedEntries(
  world: World,
  node: Located,
  keys: Located['layout'],
  values: Located['layout'],
): Generator<Entry, void> {
  const leaf = pointee(world, node);
  const count = numberIn(world, field(world, leaf, 'len'));
  const hasChildren = numberIn(world, field(world, leaf, 'has_children')) !== 0;
  const firstChild = { ...node, at: leaf.at + leaf.layout.size };
  const firstKey = { at: field(world, leaf, 'keys').at, layout: keys };
  const firstValue = { at: field(world, leaf, 'values').at, layout: values };
  for (let index = 0; index <= count; index++) {
    if (hasChildren) yield* sortedEntries(world, nth(firstChild, index), keys, values);
    if (index < count) yield [nth(firstKey, index), nth(firstValue, index)];
  }
}

const sorted =
  (name: string, ...path: readonly string[]): LibraryReader =>
  (reader, value) => {
    const { world } = reader;
    const tree = field(world, value, ...path, 'tree');
    const root = field(world, tree, 'root');
    const length = numberIn(world, field(world, tree, 'len'));
    const [keys, values] = tree.layout.ty.args.map((ty) => world.lowering.layoutOf(ty));
    const { at, layout } = pointee(world, root);
    const read = (by: Reader): Shown => entries(by, length, sortedEntries(world, root, keys, values), path.length > 0);
    return reader.pointer(
      name,
      'owning',
      { at, size: at === 0 ? 0 : layout.size, title: 'B-tree', read },
      `len ${length}`,
    );
  };

export const COLLECTION_READERS: Readonly<Record<string, LibraryReader>> = {
  Vec: vector('Vec'),
  HashMap: hashed('HashMap'),
  HashSet: hashed('HashSet', 'map'),
  BTreeMap: sorted('BTreeMap'),
  BTreeSet: sorted('BTreeSet', 'map'),

  BinaryHeap: vector('BinaryHeap', 'data'),

  VecDeque(reader, value) {
    const { world } = reader;
    const [head, length] = ['head', 'len'].map((count) => numberIn(world, field(world, value, count)));
    const { first, capacity } = bufferOf(world, field(world, value, 'storage'));
    const read = (by: Reader): Shown =>
      by.collection('[]', length, (index) => ({ value: by.read(nth(first, (head + index) % Math.max(capacity, 1))) }));
    return owner(reader, 'VecDeque', { first, length, capacity }, 'ring buffer', read);
  },

  LinkedList(reader, value) {
    const { world } = reader;
    let link = field(world, value, 'head');
    return reader.collection('[]', numberIn(world, field(world, value, 'len')), () => {
      const node = pointee(world, link.layout.tag ? fieldAt(world, link, 1, 0) : link);
      link = field(world, node, 'next');
      return { value: reader.read(field(world, node, 'element')) };
    });
  },

  String(reader, value) {
    const buffer = bufferOf(reader.world, field(reader.world, value, 'vec'));
    return owner(reader, 'String', buffer, 'str', (by) => by.string(buffer.first.at, buffer.length));
  },
};
