// What rustc checks about items, apart from their bodies.
import type { Crate, Resolver } from '../../resolve';
import type { Collector } from '../../types/collect';
import type { TypeContext } from '../../types/context';

export function checkItems(program: TypeContext, _names: Resolver, crate: Crate): void {
  for (const item of crate.items) (program.signatures as Collector).collectItem(item);
}
