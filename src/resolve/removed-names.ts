// Library names that were gone by the alpha dialect, each with what replaced it.
import type { Ident } from '../syntax/ast';

/** A path stands for any that ends in it. */
const SUCCESSORS: Readonly<Record<string, string>> = {
  fail: '`panic!`',
  fmt: '`format!`',
  bytes: 'a `b"..."` literal',
  local_data_key: '`thread_local!`',
  Zero: '`Default`',
  Gc: '`Rc`',
  Share: '`Sync`',
  Freeze: '`Sync`',
  Unsafe: '`UnsafeCell`',
  Messages: '`Iter`',
  RawPtr: '`PtrExt`',
  FormatWriter: '`fmt::Writer`',
  SipState: '`SipHasher`',
  RandomSipHasher: '`RandomState`',
  task_rng: '`thread_rng`',
  TaskRng: '`ThreadRng`',
  FPCategory: '`FpCategory`',
  FPNaN: '`FpCategory::Nan`',
  JsonObject: '`json::Object`',
  JsonArray: '`json::Array`',
  TreeMap: '`BTreeMap`',
  TotalOrd: '`Ord`',
  'std::comm': '`std::sync::mpsc`',
  'std::task': '`std::thread`',
  'std::cast': '`std::mem`',
  'std::gc': '`std::rc`',
  'mem::init': '`mem::zeroed`',
  'mem::uninit': '`mem::uninitialized`',
  'mem::overwrite': '`ptr::write`',
  'mem::pref_align_of': '`mem::align_of`',
  'rand::rng': '`StdRng::new`',
  'slice::raw': '`slice::from_raw_buf`',
  'str::raw': '`str::from_utf8_unchecked`',
  'string::raw': '`String::from_raw_parts`',
  'vec::raw': '`Vec::from_raw_buf`',
};

const MACROS: ReadonlySet<string> = new Set(['fail', 'fmt', 'bytes', 'local_data_key']);

const MEMBER_SUCCESSORS: Readonly<Record<string, string>> = {
  send_opt: '`send`',
  recv_opt: '`recv`',
  is_not_null: '`is_null`',
  to_uint: '`as usize` on a pointer, or `std::num::ToPrimitive` on a number',
  to_utf16: '`utf16_units`',
  to_bools: '`iter` and `collect`',
  to_vec: '`iter` and `collect`',
  ones: '`iter`',
  from_bools: '`collect`',
};

const advice = (table: Readonly<Record<string, string>>, name: string): string | undefined =>
  Object.hasOwn(table, name) ? `\`${name}\` was removed from Rust: use ${table[name]}` : undefined;

/** For a path whose segment at `missing` was not found. A removed name may have gone with its module. */
export function removedPath(segments: readonly Ident[], missing: number, isMacro: boolean): string | undefined {
  const names = segments.map(({ name }) => name);
  const byName = (name: string): string | undefined =>
    MACROS.has(name) && !isMacro ? undefined : advice(SUCCESSORS, name);
  const byPath = missing > 0 ? advice(SUCCESSORS, names.slice(missing - 1, missing + 1).join('::')) : undefined;
  return byPath ?? names.slice(missing).map(byName).find(Boolean);
}

export const removedCrate = (name: string): string | undefined =>
  ['extra', 'time', 'regex', 'regex_macros'].includes(name)
    ? `the crate \`${name}\` was removed from Rust's distribution, and nothing there replaces it`
    : undefined;

export const removedMember = (name: string): string | undefined => advice(MEMBER_SUCCESSORS, name);
