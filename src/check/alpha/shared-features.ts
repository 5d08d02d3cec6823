// The features of the unstable items that alpha shares with today's library, which has no marks of its own.
import type { Def, DefId, Names } from '../../resolve/defs';
import { memberOwnerName } from '../../types/alpha-hidden';
import type { Signatures } from '../../types/signatures';
import { selfAndAncestors } from '../lints/deprecation';

/** `Owner::member`, `Owner::*` or a free item. A module in front tells two owners of one name apart. */
const ITEMS: Readonly<Record<string, string>> = {
  alloc: 'Weak::upgrade',
  collections: `
    BinaryHeap::drain BinaryHeap::into_sorted_vec BinaryHeap::into_vec BTreeMap::entry Bound::* LinkedList::append
    VecDeque::as_mut_slices VecDeque::as_slices VecDeque::insert VecDeque::resize VecDeque::shrink_to_fit
    VecDeque::truncate Vec::append Vec::into_boxed_slice Vec::resize Vec::split_off slice::into_vec
    str::is_char_boundary str::split_terminator btree_map::Entry::* btree_map::OccupiedEntry::* btree_map::VacantEntry::*`,
  core: `
    AtomicIsize::* AtomicUsize::* Clone::clone_from Debug::fmt Display::fmt ExactSizeIterator::len Fn Fn::* FnMut FnMut::*
    FnOnce FnOnce::* Formatter::align Formatter::fill Formatter::precision Formatter::width FpCategory::*
    FromIterator::from_iter IntoIterator Iterator::cloned Iterator::partition Iterator::unzip Option::as_mut_slice
    Option::iter_mut Option::ok_or Option::ok_or_else Peekable::peek PhantomData Send Sync TypeId::of slice::Iter::as_slice
    slice::IterMut::into_slice slice::from_mut slice::from_ref UpperHex`,
  os: 'ARCH DLL_EXTENSION DLL_PREFIX DLL_SUFFIX EXE_EXTENSION EXE_SUFFIX FAMILY OS',
  std_misc: `
    PoisonError::get_mut PoisonError::get_ref PoisonError::into_inner RandomState::new Thread::unpark hash_map::Entry::*
    hash_map::OccupiedEntry::* hash_map::VacantEntry::*`,
};

export class SharedFeatures {
  private readonly features = new Map(
    Object.entries(ITEMS).flatMap(([feature, items]) =>
      items
        .trim()
        .split(/\s+/)
        .map((item) => [item, feature] as const),
    ),
  );

  constructor(
    private readonly names: Names,
    private readonly signatures: Signatures,
  ) {}

  of(id: DefId): string | undefined {
    const [def, ...around]: Def[] = [...selfAndAncestors(this.names, id)];
    const owner =
      around.length === 0 || around[0].kind === 'module' ? '' : memberOwnerName(this.names, this.signatures, id);
    const paths = owner ? [`${owner}::${def.name}`, `${owner}::*`] : [def.name];
    const modules = around.filter(({ kind }) => kind === 'module').map(({ name }) => `${name}::`);
    const keys = ['', ...modules].flatMap((module) => paths.map((path) => module + path));
    return keys.map((key) => this.features.get(key)).find((feature) => feature);
  }
}
