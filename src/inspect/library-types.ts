// The library's types as a learner thinks of them, read from the private fields that they have in `stdlib/rust`.
import { COLLECTION_READERS } from './collections';
import type { Reader, Target } from './reader';
import { text, type Shown } from './shown';
import { field, fieldNames, numberIn, pointee, sizeOf, type Located } from './world';

/** Gives nothing to have the value shown by its fields. */
export type LibraryReader = (reader: Reader, value: Located) => Shown | undefined;

const wrapper = (name: string, value: Shown, note?: string): Shown => ({
  kind: 'group',
  name,
  brackets: '()',
  parts: [{ value }],
  omitted: 0,
  note,
});

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const nameOf = ({ world }: Reader, { layout }: Located): string => world.program.names.def(layout.ty.def).name;

const through =
  (...path: readonly string[]): LibraryReader =>
  (reader, value) =>
    reader.read(field(reader.world, value, ...path));

const around =
  (...path: readonly string[]): LibraryReader =>
  (reader, value) =>
    wrapper(nameOf(reader, value), reader.read(field(reader.world, value, ...path)));

/** A guard, as a reference to what it guards. */
const guarding =
  (pointer: string, ...path: readonly string[]): LibraryReader =>
  (reader, value) => {
    const { world } = reader;
    const guarded = field(world, pointee(world, field(world, value, pointer)), ...path);
    return reader.pointer(nameOf(reader, value), 'reference', reader.targetOf(guarded));
  };

function sharedTarget(reader: Reader, block: Located): Target {
  const { world } = reader;
  const contents = field(world, block, 'value');
  const strong = numberIn(world, field(world, block, 'strong'));
  const weak = numberIn(world, field(world, block, 'weak')) - Math.min(strong, 1);
  return {
    at: block.at,
    size: contents.at - block.at + sizeOf(world, contents),
    title: reader.targetOf(contents).title,
    note: `strong ${strong}, weak ${weak}`,
    read: (by) => (strong === 0 ? { kind: 'gone', text: 'dropped' } : by.read(contents)),
  };
}

const shared: LibraryReader = (reader, value) =>
  reader.pointer(nameOf(reader, value), 'owning', sharedTarget(reader, pointee(reader.world, value)));

function lockNote({ world }: Reader, raw: Located, holder: string, others?: string): string {
  const number = numberIn(world, field(world, raw, holder));
  const state = number === 0 ? (others ?? 'unlocked') : `held by ${world.machine.inspection.threadTitle(number)}`;
  return numberIn(world, field(world, raw, 'poisoned')) ? `${state}, poisoned` : state;
}

const atomic: LibraryReader = around('value');

const ATOMICS = [
  'Bool',
  'Ptr',
  ...['I', 'U'].flatMap((sign) => [8, 16, 32, 64, 'size'].map((width) => `${sign}${width}`)),
];

const channelEnd: LibraryReader = (reader, value) => {
  const { world } = reader;
  const sender = nameOf(reader, value) === 'SyncSender' ? field(world, value, 'sender') : value;
  const target = sharedTarget(reader, pointee(world, sender));
  return reader.pointer(nameOf(reader, value), 'owning', { ...target, title: 'channel', note: undefined });
};

export const LIBRARY_READERS: Readonly<Record<string, LibraryReader | undefined>> = {
  ...COLLECTION_READERS,
  ...Object.fromEntries(ATOMICS.map((suffix) => [`Atomic${suffix}`, atomic])),
  UnsafeCell: through('value'),
  NonNull: through('pointer'),
  Cell: around('value'),
  Ref: guarding('value'),
  RefMut: guarding('value'),
  MutexGuard: guarding('mutex', 'data'),
  RwLockReadGuard: guarding('data'),
  RwLockWriteGuard: guarding('lock', 'data'),
  Rc: shared,
  Arc: shared,
  Sender: channelEnd,
  SyncSender: channelEnd,
  Receiver: channelEnd,
  PhantomData: () => text('PhantomData'),
  Condvar: () => text('Condvar'),
  Formatter: () => text('Formatter'),
  Scope: () => text('Scope'),
  ScopedJoinHandle: through('handle'),

  Box: (reader, value) => reader.pointer('Box', 'owning', reader.targetOf(pointee(reader.world, value))),

  Weak(reader, value) {
    const block = pointee(reader.world, value);
    return block.at < 0 ? text('Weak(empty)') : reader.pointer('Weak', 'weak', sharedTarget(reader, block));
  },

  RefCell(reader, value) {
    const { world } = reader;
    const loans = numberIn(world, field(world, value, 'borrow'));
    const note = loans < 0 ? 'borrowed mutably' : loans > 0 ? counted(loans, 'borrow') : undefined;
    return wrapper('RefCell', reader.read(field(world, value, 'value')), note);
  },

  Mutex: (reader, value) =>
    wrapper(
      'Mutex',
      reader.read(field(reader.world, value, 'data')),
      lockNote(reader, field(reader.world, value, 'raw'), 'holder'),
    ),

  RwLock(reader, value) {
    const { world } = reader;
    const raw = field(world, value, 'raw');
    const readers = numberIn(world, field(world, raw, 'readers'));
    const note = lockNote(reader, raw, 'writer', readers > 0 ? counted(readers, 'reader') : undefined);
    return wrapper('RwLock', reader.read(field(world, value, 'data')), note);
  },

  Channel(reader, value) {
    const { world } = reader;
    const count = (name: string): number => numberIn(world, field(world, value, 'counts', name));
    let link = field(world, value, 'oldest');
    const queue = reader.collection('[]', count('queued'), () => {
      const message = pointee(world, link);
      link = field(world, message, 'next');
      return { value: reader.read(field(world, message, 'value')) };
    });
    const note = `${counted(count('senders'), 'sender')}${count('receiving') ? '' : ', no receiver'}`;
    return queue.kind === 'group' ? { ...queue, name: 'queue ', note } : queue;
  },

  JoinHandle: (reader, value) => wrapper('JoinHandle', reader.read(field(reader.world, value, 'thread'))),

  Thread({ world }, value) {
    const identity = field(world, pointee(world, value), 'value');
    return text(world.machine.inspection.threadTitle(numberIn(world, field(world, identity, 'number'))));
  },

  Range(reader, value) {
    if (fieldNames(reader.world, value.layout, 0).join() !== 'start,end') return undefined;
    const [start, end] = ['start', 'end'].map((name) => reader.read(field(reader.world, value, name)));
    return start.kind === 'text' && end.kind === 'text' ? text(`${start.text}..${end.text}`) : undefined;
  },
};
