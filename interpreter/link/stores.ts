// Links a run of stores. Lowering moves a value part by part; parts that lie side by side are copied in one step.
import type { Place, Value } from '../../src/lower/lowered';
import { BYTES } from '../step';
import type { Chain } from './chain';
import { linkCopy, linkStore, type Location } from './places';

export interface Store {
  readonly place: Location;
  readonly value: Value;
}

/** The local that holds the place, or the pointer to it. Nothing if the place is reached in a longer way. */
function anchorOf(place: Location): Extract<Place, { kind: 'local' }> | undefined {
  if (place.kind !== 'deref') return place.kind === 'local' ? place : undefined;
  return place.pointer.kind === 'load' && place.pointer.place.kind === 'local' ? place.pointer.place : undefined;
}

export function follows(first: Location, second: Location, distance: number): boolean {
  if (first.kind === 'slot' || second.kind === 'slot') {
    return first.kind === 'slot' && second.kind === 'slot' && second.slot === first.slot + distance;
  }
  const [a, b] = [anchorOf(first), anchorOf(second)];
  if (!a || a.local !== b?.local || first.kind !== second.kind) return false;
  return second.offset === first.offset + distance && (first.kind === 'local' || a.offset === b.offset);
}

/** Whether the first of the stores leaves what the later ones read, and their pointers, as they were. */
function areIndependent(target: Location, source: Place): boolean {
  if (target.kind === 'slot') return true;
  const [to, from] = [anchorOf(target)?.local, anchorOf(source)?.local];
  if (!to || !from || to === from) return false;
  return (
    !((target.kind === 'deref' || source.kind === 'deref') && (to.addressTaken || from.addressTaken)) &&
    (target.kind === 'local' || source.kind === 'local')
  );
}

export function linkStores(chain: Chain, stores: readonly Store[]): void {
  for (let index = 0; index < stores.length;) {
    const { place, value } = stores[index];
    const first = index++;
    let size = BYTES[chain.numeric(value.scalar)];
    for (; value.kind === 'load' && index < stores.length; index++) {
      const next = stores[index];
      const adjacent =
        next.value.kind === 'load' && follows(place, next.place, size) && follows(value.place, next.value.place, size);
      if (!adjacent || !areIndependent(place, value.place)) break;
      size += BYTES[chain.numeric(next.value.scalar)];
    }
    if (index > first + 1 && value.kind === 'load') linkCopy(chain, place, value.place, size);
    else linkStore(chain, place, value);
  }
}
