// The state of one walk over expanded code, which writes into the tree what each name means.
import type { Span } from '../../diagnostics/span';
import type * as ast from '../../syntax/ast';
import type { DefId } from '../defs';
import type { Resolver } from '../resolver';
import type { Scope, Site } from '../scope';
import { Ribs } from './ribs';

/** A loop or labelled block; the others stand between a jump and any loop further out. */
export interface JumpTarget {
  readonly kind: 'loop' | 'while' | 'for' | 'block' | 'condition' | 'closure' | 'async block';
  readonly scope: number;
  readonly span: Span;
  readonly outer: JumpTarget | undefined;
  /** How many rib entries there were outside it. */
  readonly position: number;
}

/** What changes from one item or constant to the next. Positions count rib entries. */
export interface Frame {
  /** The parent of the parameters, constants and opaque types met here. */
  readonly owner: DefId;
  /** Where the item's generics start: those before belong to an item around it. */
  readonly genericsStart: number;
  /** Where the body's locals start. */
  readonly localsStart: number;
  /** Whether the nearest body is that of a constant. */
  readonly isConstant: boolean;
  /** Generics before this position cannot be used, for the reason given. */
  readonly closedGenerics?: {
    readonly before: number;
    readonly reason: 'operation' | 'count' | 'discriminant' | 'paramType';
  };
  /** The trait of the impl around it. */
  readonly implemented?: DefId;
  /** The trait or impl, and the function, around it: for suggestions. */
  readonly container?: ast.TraitItem | ast.ImplItem;
  readonly function?: ast.FunctionItem;
  readonly counters: { locals: number; scopes: number };
}

export class LateContext {
  readonly ribs: Ribs;
  frame: Frame;
  jumps: JumpTarget | undefined = undefined;
  /** What an `impl Trait` here is: a parameter, an opaque type, or not allowed. */
  implTrait: 'typeParam' | 'opaque' | undefined = undefined;
  /** The parameters that a default here comes too early to use. */
  undeclaredParams: ReadonlySet<DefId> | undefined = undefined;
  private lastTraitScope?: { scope: Scope; implemented: DefId | undefined; id: number };

  constructor(
    readonly r: Resolver,
    public site: Site,
  ) {
    this.ribs = new Ribs(r.hygiene);
    const counters = { locals: 0, scopes: 0 };
    this.frame = { owner: site.parent, genericsStart: 0, localsStart: 0, isConstant: false, counters };
  }

  get traitScope(): number {
    const { scope } = this.site;
    const { implemented } = this.frame;
    if (this.lastTraitScope?.scope !== scope || this.lastTraitScope.implemented !== implemented)
      this.lastTraitScope = { scope, implemented, id: this.r.traitScopes.add(scope, implemented) };
    return this.lastTraitScope.id;
  }

  /** Runs `work` as the inside of another item or constant. */
  within(frame: Frame, site: Site, work: () => void): void {
    const { frame: outer, site: outerSite, jumps, implTrait } = this;
    const mark = this.ribs.mark();
    [this.frame, this.site, this.jumps, this.implTrait] = [frame, site, undefined, undefined];
    try {
      work();
    } finally {
      this.ribs.leave(mark);
      [this.frame, this.site, this.jumps, this.implTrait] = [outer, outerSite, jumps, implTrait];
    }
  }

  withImplTrait(meaning: LateContext['implTrait'], work: () => void): void {
    const outer = this.implTrait;
    this.implTrait = meaning;
    work();
    this.implTrait = outer;
  }
}
