// Which traits a method call can use. The sets are made only when type checking asks.
import type { DefId } from './defs';
import { lookupInScope, namesIn, preludeOf } from './lookup';
import type { Resolver } from './resolver';
import { FAILED, TYPES, type Binding, type Scope } from './scope';

export class TraitScopes {
  private readonly places: { readonly scope: Scope; readonly implemented: DefId | undefined }[] = [];
  private readonly contents = new Map<Scope, Map<DefId, Binding>>();

  constructor(private readonly r: Resolver) {}

  /** Inside an impl, its trait is in scope too. */
  add(scope: Scope, implemented: DefId | undefined): number {
    return this.places.push({ scope, implemented }) - 1;
  }

  scope(traitScope: number): Scope {
    return this.places[traitScope].scope;
  }

  /** The binding through which the trait is in scope, if it is. */
  find(traitScope: number, trait: DefId): Binding | undefined {
    const { scope, implemented } = this.places[traitScope];
    if (trait === implemented) return FAILED;
    for (let around: Scope | undefined = scope; around; around = around.parent) {
      const binding = this.typesIn(around).get(trait);
      if (binding) return binding;
    }
    const prelude = preludeOf(this.r, scope);
    return prelude && this.typesIn(prelude).get(trait);
  }

  private typesIn(scope: Scope): Map<DefId, Binding> {
    let found = this.contents.get(scope);
    if (found) return found;
    this.contents.set(scope, (found = new Map()));
    for (const name of namesIn(this.r, scope, TYPES)) {
      const binding = lookupInScope(this.r, scope, name, TYPES);
      if (binding) found.set(binding.def, binding);
      if (binding?.rival) found.set(binding.rival.def, binding.rival);
    }
    return found;
  }
}
