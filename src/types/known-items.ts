import type { DefId, Names } from '../resolve/defs';

const PATHS = {
  sized: 'marker::Sized',
  copy: 'marker::Copy',
  clone: 'clone::Clone',
  sync: 'marker::Sync',
  unpin: 'marker::Unpin',
  unsize: 'marker::Unsize',
  tuple: 'marker::Tuple',
  fnPtr: 'marker::FnPtr',
  phantomData: 'marker::PhantomData',
  coerceUnsized: 'ops::CoerceUnsized',
  drop: 'ops::Drop',
  deref: 'ops::Deref',
  Fn: 'ops::Fn',
  FnMut: 'ops::FnMut',
  FnOnce: 'ops::FnOnce',
  future: 'future::Future',
  box: 'boxed::Box',
  manuallyDrop: 'mem::ManuallyDrop',
  unsafeCell: 'cell::UnsafeCell',
} as const;

/** The library items that trait selection asks about all the time. */
export type KnownItems = Readonly<Record<keyof typeof PATHS, DefId>>;

export const findKnownItems = (names: Names): KnownItems =>
  Object.fromEntries(Object.entries(PATHS).map(([name, path]) => [name, names.libraryItem(path)])) as KnownItems;
