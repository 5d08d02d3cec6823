// The state of name resolution for a whole session, and its answers to the later stages.
import type { Diagnostics } from '../diagnostics/diagnostic';
import type { SourceMap } from '../diagnostics/source-map';
import type { Span } from '../diagnostics/span';
import { Hygiene, type MacroDefinition } from '../expand';
import type * as ast from '../syntax/ast';
import { DIALECTS, type Dialect } from '../syntax/dialect';
import { LIBRARY_CRATE, NO_DEF, PUBLIC } from './defs';
import type { BodySyntax, Def, DefId, DefKind, Names, Visibility } from './defs';
import { importPath } from './importable';
import { loadScope, type LibraryTables, libraryTables } from './library';
import { lookupInModule, markUsed } from './lookup';
import { TYPES, VALUES, type Crate, type Scope } from './scope';
import type { Table, Tables } from './table';
import { TraitScopes } from './trait-scopes';

export interface ResolverOptions {
  readonly sources: SourceMap;
  readonly diagnostics: Diagnostics;
  readonly tables: Tables;
  readonly readFile: (path: string) => Uint8Array | undefined;
  readonly env: (name: string) => string | undefined;
}

/** The members of a trait, impl or enum. A type's key is its name after a space, to set it apart from a value's. */
interface MemberRow {
  readonly ids: readonly DefId[];
  readonly keys: readonly string[];
  /** Those of a trait that have no default. */
  readonly required?: readonly DefId[];
}

const NO_DEFS: readonly DefId[] = [];
const NO_ATTRIBUTES: Def['attributes'] = [];
export const LIBRARY_ROOT: DefId = 0;

export class Resolver implements Names {
  readonly sources: SourceMap;
  readonly diagnostics: Diagnostics;
  readonly hygiene = new Hygiene();
  readonly library: LibraryTables;
  readonly macros: Table<DefId, MacroDefinition>;
  /** By number. The stored library has no entry. */
  readonly crates: (Crate | undefined)[] = [];
  /** Every impl that has source, in the order met. */
  readonly impls: DefId[] = [];
  readonly traitScopes = new TraitScopes(this);

  /** The source of what is not stored. */
  readonly items = new Map<DefId, ast.Item>();
  readonly variants = new Map<DefId, ast.Variant>();
  readonly implTraits = new Map<DefId, ast.TypeOf<'implTrait'>>();
  readonly bodies = new Map<DefId, BodySyntax>();
  readonly fieldVisibilities = new Map<ast.FieldDefinition, Visibility>();
  /** The whole file of each module that has one. */
  readonly fileSpans = new Map<DefId, Span>();
  /** The anonymous constants that may use the generics around them. */
  readonly genericConstants = new Set<DefId>();
  /** The names of method calls that have generic arguments. */
  readonly methodSegments = new Set<ast.PathSegment>();
  readonly usedMacros = new Set<DefId>();

  readonly scopes = new Map<DefId, Scope>();
  defCount: number;
  private readonly defs: Table<DefId, Def>;
  private readonly memberRows: Table<DefId, MemberRow>;
  private readonly traitsByMember: Table<string, readonly DefId[]>;

  constructor(readonly options: ResolverOptions) {
    const { tables } = options;
    this.sources = options.sources;
    this.diagnostics = options.diagnostics;
    this.defs = tables.create('defs');
    this.memberRows = tables.create('members');
    this.traitsByMember = tables.create('traitsByMember');
    this.macros = tables.create('macros');
    this.library = libraryTables(tables);
    this.defCount = this.library.counts.get('defs') ?? 0;
    if (this.defCount > 0) this.crates.push(undefined);
  }

  def(id: DefId): Def {
    const def = this.defs.get(id);
    if (!def) throw new Error(`there is no definition ${id}`);
    return def;
  }

  /** A number that nothing else in the session or the library has. */
  freshId(): number {
    return this.defCount++;
  }

  define(def: Def): DefId {
    return this.defs.set(def.id, def).id;
  }

  addDef(kind: DefKind, parent: DefId, span: Span, name = ''): DefId {
    const { crate, module, kind: parentKind } = this.def(parent);
    return this.define({
      id: this.freshId(),
      kind,
      name,
      parent,
      module: parentKind === 'module' ? parent : module,
      crate,
      span,
      visibility: PUBLIC,
      attributes: NO_ATTRIBUTES,
    });
  }

  /** The names inside a module or enum. */
  scopeOf(def: DefId): Scope | undefined {
    return this.scopes.get(def) ?? loadScope(this, def);
  }

  /** The crate that a scope of source code belongs to. */
  crateOf(scope: Scope): Crate {
    return this.crates[this.def(scope.def).crate]!;
  }

  rootOf(crate: number): DefId {
    return this.crates[crate]?.root ?? LIBRARY_ROOT;
  }

  dialect(crate: number): Dialect {
    return this.crates[crate]?.dialect ?? DIALECTS[2021];
  }

  bodySyntax(def: DefId): BodySyntax | undefined {
    return this.bodies.get(def);
  }

  findLibraryItem(path: string): DefId | undefined {
    const known = this.library.itemsByPath.get(path);
    if (known !== undefined) return known;
    let def: DefId | undefined = LIBRARY_ROOT;
    for (const name of path.split('::')) {
      const scope: Scope | undefined = this.scopeOf(def);
      def = scope
        ? (lookupInModule(this, scope, name, TYPES) ?? lookupInModule(this, scope, name, VALUES))?.def
        : (this.member(def, name, 'value') ?? this.member(def, name, 'type'));
      if (def === undefined || def === NO_DEF) return undefined;
    }
    return this.library.itemsByPath.set(path, def);
  }

  libraryItem(path: string): DefId {
    const def = this.findLibraryItem(path);
    if (def === undefined) throw new Error(`the library lacks \`${path}\``);
    return def;
  }

  setMembers(owner: DefId, ids: readonly DefId[]): void {
    const isTrait = this.def(owner).kind === 'trait';
    const keys = ids.map((id) => {
      const { kind, name } = this.def(id);
      if (kind === 'associatedType') return ` ${name}`;
      if (isTrait) this.traitsByMember.set(name, [...this.traitsWithMember(name), owner]);
      return name;
    });
    const required = isTrait ? ids.filter((id) => !this.def(id).hasValue) : undefined;
    this.memberRows.set(owner, { ids, keys, required });
  }

  members(owner: DefId): readonly DefId[] {
    return this.memberRows.get(owner)?.ids ?? NO_DEFS;
  }

  requiredMembers(trait: DefId): readonly DefId[] {
    return this.memberRows.get(trait)?.required ?? NO_DEFS;
  }

  member(owner: DefId, name: string, namespace: 'type' | 'value'): DefId | undefined {
    const row = this.memberRows.get(owner);
    if (!row) return undefined;
    const isAssociatedType = namespace === 'type' && this.def(owner).kind !== 'enum';
    const index = row.keys.indexOf(isAssociatedType ? ` ${name}` : name);
    if (index >= 0) return row.ids[index];
    // Alpha shares today's `IntoIterator`, but knows its `IntoIter` as `Iter`.
    const isRenamed =
      isAssociatedType && name === 'Iter' && owner === this.findLibraryItem('alpha::iter::IntoIterator');
    return isRenamed ? this.member(owner, 'IntoIter', namespace) : undefined;
  }

  traitsWithMember(name: string): readonly DefId[] {
    return this.traitsByMember.get(name) ?? NO_DEFS;
  }

  traitsInScope(traitScope: number, name: string): readonly DefId[] {
    return this.traitsWithMember(name).filter((trait) => this.traitScopes.find(traitScope, trait));
  }

  markTraitUsed(traitScope: number, trait: DefId): void {
    markUsed(this.traitScopes.find(traitScope, trait));
  }

  isVisibleFrom(visibility: Visibility, module: DefId): boolean {
    if (visibility === PUBLIC) return true;
    for (let inner = module; inner !== NO_DEF; inner = this.def(inner).parent) if (inner === visibility) return true;
    return false;
  }

  /** Whether `wide` lets in everyone that `narrow` does. */
  includes(wide: Visibility, narrow: Visibility): boolean {
    return wide === PUBLIC || (narrow !== PUBLIC && this.isVisibleFrom(wide, narrow));
  }

  narrower(a: Visibility, b: Visibility): Visibility {
    return this.includes(a, b) ? b : a;
  }

  rustHome(def: DefId): string | undefined {
    return this.library.rustHomes.get(this.importPath(def));
  }

  importPath(def: DefId): string {
    return importPath(this, def);
  }

  isInLibrary(def: DefId): boolean {
    return this.def(def).crate === LIBRARY_CRATE;
  }
}

export const createResolver = (options: ResolverOptions): Resolver => new Resolver(options);
