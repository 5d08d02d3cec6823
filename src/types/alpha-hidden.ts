// Alpha programs share today's library types. Their methods that alpha lacks or declares differently are invisible
// there, so that the traits of alpha's prelude, and a program's own, can take those names.
import { LIBRARY_CRATE, type DefId, type Names } from '../resolve/defs';
import type { Signatures } from './signatures';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Of these traits and kinds of primitive type, only the listed members are visible. */
const KEPT: Readonly<Record<string, ReadonlySet<string> | undefined>> = {
  int: words(''),
  float: words(''),
  bool: words(''),
  ptr: words(''),
  array: words(''),
  char: words(`
    escape_unicode escape_default len_utf8 len_utf16 is_alphabetic is_lowercase is_uppercase is_whitespace
    is_alphanumeric is_control is_numeric`),
  str: words(`
    len is_empty as_bytes as_ptr chars bytes char_indices split split_terminator trim trim_matches is_char_boundary
    find rfind parse`),
  slice: words(`
    len is_empty get get_mut first first_mut last last_mut get_unchecked get_unchecked_mut as_ptr as_mut_ptr iter
    iter_mut split split_mut split_at split_at_mut windows chunks chunks_mut swap reverse sort sort_by binary_search
    binary_search_by contains starts_with ends_with to_vec into_vec`),
  Iterator: words(`
    next size_hint count last nth map filter filter_map enumerate peekable skip_while take_while skip take
    scan flat_map fuse inspect by_ref collect partition fold any find position rposition max min rev unzip cloned cycle`),
  DoubleEndedIterator: words('next_back'),
  ExactSizeIterator: words('len'),
  Extend: words(''),
  Ord: words('cmp'),
};

/** Of any other type, only these are hidden. */
const HIDDEN = words(`
  Vec::drain String::from_utf8_lossy Option::cloned RefCell::try_borrow RefCell::try_borrow_mut Condvar::wait_timeout
  Rc::downgrade Arc::downgrade VecDeque::drain BTreeMap::range BTreeMap::range_mut BTreeSet::range
  Box::downcast LinkedList::iter_mut FromUtf8Error::utf8_error
`);

/** The name of the trait, enum or type that a member belongs to; for a primitive type, its kind. */
export function memberOwnerName(names: Names, signatures: Signatures, member: DefId): string {
  const parent = names.def(names.def(member).parent);
  if (parent.kind !== 'impl') return parent.name;
  const { selfType } = signatures.implHeader(parent.id);
  return selfType.kind === 'adt' ? names.def(selfType.def).name : selfType.kind;
}

export function isHiddenFromAlpha(names: Names, signatures: Signatures, member: DefId): boolean {
  const { crate, name } = names.def(member);
  if (crate !== LIBRARY_CRATE) return false;
  const owner = memberOwnerName(names, signatures, member);
  return KEPT[owner]?.has(name) === false || HIDDEN.has(`${owner}::${name}`);
}
