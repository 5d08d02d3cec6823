// Holds the tables behind `Signatures`, and sends each question that has no row yet to the file that computes it.
import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { DefId } from '../../resolve/defs';
import type { Resolver } from '../../resolve/resolver';
import type { Table, Tables } from '../../resolve/table';
import type * as ast from '../../syntax/ast';
import type { Adt, BodyTypeScope, FnSignature, Generics, ImplHeader, Predicate, Signatures } from '../signatures';
import type { Ty, Types } from '../ty';
import { collectAdt } from './adts';
import { lowerArguments } from './arguments';
import { lowerConstant } from './constants';
import { collectSignature } from './functions';
import { collectGenerics } from './generics';
import { ImplIndex } from './impl-index';
import { collectImplHeader, collectType } from './item-types';
import { lowerPath } from './paths';
import { collectItemBounds, collectPredicates, collectSuperPredicates } from './predicates';
import { bodyScope } from './scope';
import { lowerType } from './types';

export interface CollectorParts {
  readonly names: Resolver;
  readonly types: Types;
  readonly tables: Tables;
  readonly diagnostics: Diagnostics;
}

/** A lifetime that was left out: that of a `&`, a `'_`, or the segment of a path that hides some. */
export type ElidedPlace = ast.Type | ast.Lifetime | ast.PathSegment;

const NO_PREDICATES: readonly Predicate[] = [];

export class Collector implements Signatures {
  readonly names: Resolver;
  readonly types: Types;
  readonly diagnostics: Diagnostics;
  readonly genericsRows: Table<DefId, Generics>;
  readonly typeRows: Table<DefId, Ty>;
  readonly boundRows: Table<DefId, readonly Predicate[]>;
  readonly impls: ImplIndex;
  /** The term for each generic parameter and each lifetime of a `for<..>`. */
  readonly paramTerms = new Map<DefId, Ty>();
  /** The implicit parameters that stand for the lifetimes elided in a function's inputs or an impl's header. */
  readonly elidedParams = new Map<ElidedPlace, readonly Ty[]>();
  /** Each written type outside bodies as it was lowered, for the checks that need its place. */
  readonly written = new Map<ast.Type, Ty>();
  /** What is being computed now, one inside another. */
  readonly active: { readonly table: object; readonly key: unknown }[] = [];
  private readonly predicateRows: Table<DefId, readonly Predicate[]>;
  private readonly superRows: Table<DefId, readonly Predicate[]>;
  private readonly signatureRows: Table<DefId, FnSignature>;
  private readonly adtRows: Table<DefId, Adt>;
  private readonly headerRows: Table<DefId, ImplHeader>;
  private readonly identities = new Map<Generics, readonly Ty[]>();

  constructor({ names, types, tables, diagnostics }: CollectorParts) {
    this.names = names;
    this.types = types;
    this.diagnostics = diagnostics;
    this.genericsRows = tables.create('generics');
    this.typeRows = tables.create('types');
    this.boundRows = tables.create('itemBounds');
    this.predicateRows = tables.create('predicates');
    this.superRows = tables.create('superPredicates');
    this.signatureRows = tables.create('signatures');
    this.adtRows = tables.create('adts');
    this.headerRows = tables.create('implHeaders');
    this.impls = new ImplIndex(this, tables);
  }

  /** Runs `work` unless it is already running for this key, which is a cycle. */
  guard<T>(table: object, key: unknown, span: Span, what: () => string, work: () => T): T | undefined {
    if (this.active.some((entry) => entry.table === table && entry.key === key)) {
      this.diagnostics.error('E0391', span, `${what()} depends on itself`);
      return undefined;
    }
    this.active.push({ table, key });
    try {
      return work();
    } finally {
      this.active.pop();
    }
  }

  private compute<V>(
    table: Table<DefId, V>,
    def: DefId,
    what: string,
    work: (c: Collector, def: DefId) => V,
  ): V | undefined {
    const { span, name } = this.names.def(def);
    const subject = (): string => `${what} ${name ? `\`${name}\`` : 'this item'}`;
    return this.guard(table, def, span, subject, () => table.set(def, work(this, def)));
  }

  /** A lifetime of a binder. Its number is unique, since substitution can nest one item's binder in another's. */
  boundRegion(name: string): Ty {
    return this.types.region('bound', this.names.freshId(), name);
  }

  generics(def: DefId): Generics {
    return this.genericsRows.get(def) ?? collectGenerics(this, def);
  }

  identityArgs(def: DefId): readonly Ty[] {
    const generics = this.generics(def);
    let args = this.identities.get(generics);
    if (!args) this.identities.set(generics, (args = generics.params.map(({ term }) => term)));
    return args;
  }

  predicates(def: DefId): readonly Predicate[] {
    const { predicateRows: rows } = this;
    return rows.get(def) ?? this.compute(rows, def, 'a bound of', collectPredicates) ?? NO_PREDICATES;
  }

  superPredicates(trait: DefId): readonly Predicate[] {
    const { superRows: rows } = this;
    return rows.get(trait) ?? this.compute(rows, trait, 'a supertrait of', collectSuperPredicates) ?? NO_PREDICATES;
  }

  itemBounds(def: DefId): readonly Predicate[] {
    const { boundRows: rows } = this;
    return rows.get(def) ?? this.compute(rows, def, 'a bound of', collectItemBounds) ?? NO_PREDICATES;
  }

  typeOf(def: DefId): Ty {
    return this.typeRows.get(def) ?? this.compute(this.typeRows, def, 'the type of', collectType) ?? this.types.error;
  }

  fnSignature(def: DefId): FnSignature {
    return this.signatureRows.get(def) ?? this.signatureRows.set(def, collectSignature(this, def));
  }

  adt(def: DefId): Adt {
    return this.adtRows.get(def) ?? this.adtRows.set(def, collectAdt(this, def));
  }

  implHeader(impl: DefId): ImplHeader {
    const { headerRows: rows } = this;
    return (
      rows.get(impl) ?? this.compute(rows, impl, 'the header of', collectImplHeader) ?? { selfType: this.types.error }
    );
  }

  traitImpls(trait: DefId, key: string): readonly DefId[] {
    return this.impls.ofTrait(`${trait} ${key}`);
  }

  allTraitImpls(trait: DefId): readonly DefId[] {
    return this.impls.ofTrait(trait);
  }

  inherentMembers(key: string, name: string): readonly DefId[] {
    return this.impls.members(key, name);
  }

  inherentNames(key: string): readonly string[] {
    return this.impls.memberNames(key);
  }

  /** For the REPL, where an impl can be refused or replaced. */
  removeImpl(impl: DefId): void {
    this.impls.remove(impl);
  }

  restoreImpl(impl: DefId): void {
    this.impls.add(impl);
  }

  lowerType(scope: BodyTypeScope, type: ast.Type): Ty {
    return lowerType(bodyScope(this, scope), type);
  }

  lowerConst(scope: BodyTypeScope, constant: ast.AnonConst, expected: Ty): Ty {
    return lowerConstant(bodyScope(this, scope), constant, expected);
  }

  lowerPathPrefix(scope: BodyTypeScope, path: ast.Path, count: number): Ty {
    return lowerPath(bodyScope(this, scope), path, count, true);
  }

  lowerSegmentArgs(scope: BodyTypeScope, def: DefId, parentArgs: readonly Ty[], segment: ast.PathSegment): Ty[] {
    return lowerArguments(bodyScope(this, scope), def, parentArgs, segment, { inferOmitted: true });
  }

  /** Computes all that the item declares, which reports its faults and fills its rows. */
  collectItem(id: DefId): void {
    const { kind, parent, hasValue } = this.names.def(id);
    if (kind === 'module' || kind === 'macro') return;
    this.generics(id);
    this.predicates(id);
    if (kind === 'fn') this.fnSignature(id);
    else if (kind === 'trait') this.superPredicates(id);
    else if (kind === 'associatedType' && this.names.def(parent).kind === 'trait') this.itemBounds(id);
    if (kind !== 'fn' && kind !== 'trait' && (kind !== 'associatedType' || hasValue)) this.typeOf(id);
    if (kind !== 'struct' && kind !== 'enum' && kind !== 'union') return;
    for (const { def, style } of this.adt(id).variants) if (style === 'tuple') this.fnSignature(def);
  }
}

export const createSignatures = (parts: CollectorParts): Collector => new Collector(parts);
