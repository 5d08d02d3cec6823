// The regions of a body and the constraints between them. The typed HIR has its lifetimes erased, so the checker gives
// each a variable again and relates the types anew. A region that is still `erased` after that is one whose binder
// could not be recovered, as inside an inferred `fn(&T)`: it agrees with every other.
import { NO_SPAN, type Span } from '../../diagnostics/span';
import type { Body } from '../../hir/hir';
import type { DefId } from '../../resolve/defs';
import type { TypeContext } from '../../types/context';
import type { TypeQueries } from '../../types/program';
import type { Ty, Types } from '../../types/ty';
import { append } from '../lists';
import type { ClosureRegions } from './closures';
import type { TypeFacts } from './facts';
import type { Givens } from './outlives';

/** `'static` is 0, then come the item's generics by position, then variables. */
export type Region = number;
export const STATIC: Region = 0;
export const NO_REGION: Region = -1;

export type Category =
  'return' | 'opaque' | 'unsize' | 'assignment' | 'argument' | 'annotation' | 'cast' | 'bound' | 'other';

/** Why a constraint exists. */
export interface Cause {
  readonly category: Category;
  readonly span: Span;
  /** The constraint arose in the body of a closure, which handed it to its creator. */
  readonly inClosure?: boolean;
}

/** `longer: shorter`. */
export interface Edge {
  readonly longer: Region;
  readonly shorter: Region;
  readonly cause: Cause;
}

/** A parameter or alias must outlive a region: decided once it is known how long the region is. */
export interface TypeTest {
  readonly subject: Ty;
  readonly region: Region;
  readonly cause: Cause;
}

/** Stands for "any lifetime" while something higher-ranked is proved. */
export interface Placeholder {
  /** Regions below this existed before the binder was opened. */
  readonly firstInner: Region;
  readonly cause: Cause;
  /** The clause or type that had the binder. */
  readonly subject: Ty;
}

export function regionOf(term: Ty): Region {
  if (term.value === 'variable') return term.index;
  if (term.value === 'param') return term.index + 1;
  return term.value === 'static' ? STATIC : NO_REGION;
}

/** Answers about erased types, shared by all items that have the same bounds. */
export interface ErasedAnswers {
  readonly normalForms: Map<Ty, Ty>;
  readonly impls: Map<Ty, ReturnType<TypeQueries['selectImpl']>>;
}

/** What a function shares with its closures. */
export class ItemRegions {
  readonly program: TypeContext;
  readonly queries: TypeQueries;
  readonly root: BodyRegions;
  /** The body that each region belongs to. To the closures within that body it is a given, like a named lifetime. */
  readonly owners: BodyRegions[];
  readonly closures = new Map<DefId, ClosureRegions>();
  /** The type behind each `impl Trait` that this function defines. */
  readonly hiddenTypes = new Map<DefId, { readonly opaque: Ty; readonly ty: Ty; readonly span: Span }>();
  readonly inlineConstants: Body[] = [];
  /** The item's predicates with all that their supertraits add, once asked for. */
  assumed: readonly Ty[] | undefined;

  constructor(
    readonly facts: TypeFacts,
    readonly def: DefId,
    readonly answers: ErasedAnswers,
  ) {
    this.program = facts.program;
    this.queries = this.program.within(def);
    this.root = new BodyRegions(this, undefined);
    const { params } = this.program.signatures.generics(def);
    this.owners = new Array<BodyRegions>(params.length + 1).fill(this.root);
    this.root.universals.add(STATIC);
    for (const { kind, term } of params) if (kind === 'lifetime') this.root.universals.add(regionOf(term));
  }

  normalForm(ty: Ty): Ty {
    const erased = this.program.types.erase(ty);
    let normal = this.answers.normalForms.get(erased);
    if (!normal) this.answers.normalForms.set(erased, (normal = this.queries.normalize(erased)));
    return normal;
  }

  selectImpl(clause: Ty): ReturnType<TypeQueries['selectImpl']> {
    const erased = this.program.types.erase(clause);
    const { impls } = this.answers;
    if (!impls.has(erased)) impls.set(erased, this.queries.selectImpl(erased));
    return impls.get(erased);
  }
}

const NO_EDGES: readonly Edge[] = [];

/** The constraints of one function or closure body. They hold at every point of it. */
export class BodyRegions {
  readonly program: TypeContext;
  readonly types: Types;
  readonly facts: TypeFacts;
  /** The lifetimes that the caller chooses. */
  readonly universals = new Set<Region>();
  readonly placeholders = new Map<Region, Placeholder>();
  readonly edges = new Map<Region, Edge[]>();
  readonly typeTests: TypeTest[] = [];
  /** The types of the signature, whose implied bounds the body may assume. */
  readonly givenTypes: Ty[] = [];
  /** The parameters and captured variables, by which errors name lifetimes. */
  readonly inputs: { readonly name: string; readonly span: Span; readonly ty: Ty }[] = [];
  givens: Givens | undefined;
  readonly proved = new Set<Ty>();
  readonly projections = new Map<Ty, Ty>();
  /** In a closure that is called by reference: the region of that reference. */
  environment: Region = NO_REGION;
  /** Given to the constraints that are added next. */
  cause: Cause = { category: 'other', span: NO_SPAN };
  depth = 0;

  constructor(
    readonly item: ItemRegions,
    readonly parent: BodyRegions | undefined,
  ) {
    this.facts = item.facts;
    this.program = item.facts.program;
    this.types = this.program.types;
  }

  because(category: Category, span: Span): this {
    this.cause = { category, span };
    return this;
  }

  fresh(): Ty {
    return this.facts.regionVariable(this.item.owners.push(this) - 1);
  }

  freshUniversal(): Ty {
    const term = this.fresh();
    this.universals.add(term.index);
    return term;
  }

  isExternal(region: Region): boolean {
    return this.item.owners[region] !== this;
  }

  /** Whether the region outlasts this body. */
  isUniversal(region: Region): boolean {
    return this.isExternal(region) || this.universals.has(region);
  }

  outlives(longer: Ty, shorter: Ty): void {
    this.addEdge(regionOf(longer), regionOf(shorter), this.cause);
  }

  addEdge(longer: Region, shorter: Region, cause: Cause): void {
    if (longer === shorter || longer <= STATIC || shorter === NO_REGION) return;
    append(this.edges, longer, { longer, shorter, cause });
  }

  /**
   * Every region that `start` must outlive, nearest first, each with the edge that led to it. The search stops at
   * universal regions, since what those must outlive is checked on its own.
   */
  reach(start: Region): Map<Region, Edge | undefined> {
    const reached = new Map<Region, Edge | undefined>().set(start, undefined);
    for (const region of reached.keys()) {
      if (region !== start && this.isUniversal(region)) continue;
      for (const edge of this.edges.get(region) ?? NO_EDGES)
        if (!reached.has(edge.shorter)) reached.set(edge.shorter, edge);
    }
    return reached;
  }
}

/** How well each kind of constraint explains an error; lower is better. */
const RANK: Readonly<Record<Category, number>> = {
  return: 0,
  opaque: 0,
  unsize: 2,
  assignment: 2,
  argument: 2,
  annotation: 2,
  cast: 2,
  bound: 3,
  other: 4,
};

/** The most telling constraint on the way to `target`, and of equals the last. */
export function blame(reached: ReadonlyMap<Region, Edge | undefined>, target: Region): Cause | undefined {
  const rank = ({ category }: Cause): number => (category === 'unsize' && target === STATIC ? 1 : RANK[category]);
  let best: Cause | undefined;
  for (let edge = reached.get(target); edge; edge = reached.get(edge.longer))
    if (!best || rank(edge.cause) < rank(best)) best = edge.cause;
  return best;
}
