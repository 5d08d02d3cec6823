// The rows that let names in the library be resolved without its source.
import type { MacroDefinition } from '../expand';
import { documentation } from '../syntax/attributes';
import { NO_DEF, PUBLIC, type DefId, type Visibility } from './defs';
import { importables, type Importable } from './importable';
import { lookupInScope, namesIn } from './lookup';
import { LIBRARY_ROOT, type Resolver } from './resolver';
import { MACROS, NAMESPACES, Scope, TYPES, VALUES, type Namespace } from './scope';
import type { Table, Tables } from './table';

/** The target is a definition or a primitive type's name. */
type Export = readonly [namespace: Namespace, name: string, target: DefId | string, visibility: Visibility];

export interface LibraryTables {
  readonly counts: Table<'defs', number>;
  /** Of each module and enum. */
  readonly exports: Table<DefId, readonly Export[]>;
  readonly itemsByPath: Table<string, DefId>;
  /** By name. */
  readonly importables: Table<string, readonly Importable[]>;
  readonly docs: Table<DefId, string>;
  /** What Rust's own library has in each module, by the module's path. A macro's name ends in `!`. */
  readonly rustNames: Table<string, readonly string[]>;
  /** By public path, the module in which Rust's own library defines a type or trait. */
  readonly rustHomes: Table<string, string>;
}

export const libraryTables = (tables: Tables): LibraryTables => ({
  counts: tables.create('counts'),
  exports: tables.create('exports'),
  itemsByPath: tables.create('itemsByPath'),
  importables: tables.create('importables'),
  docs: tables.create('docs'),
  rustNames: tables.create('rustNames'),
  rustHomes: tables.create('rustHomes'),
});

export function loadScope(r: Resolver, def: DefId): Scope | undefined {
  const { kind } = r.def(def);
  const exports = kind === 'module' || kind === 'enum' ? r.library.exports.get(def) : undefined;
  if (!exports) return undefined;
  const scope = new Scope(def);
  for (let i = 0; i < exports.length; i++) {
    const row = exports[i];
    const target = row[2];
    const isPrimitive = typeof target === 'string';
    const primitive = isPrimitive ? target : undefined;
    scope.set(row[1], row[0], { def: isPrimitive ? NO_DEF : target, primitive, visibility: row[3], span: 0 });
  }
  r.scopes.set(def, scope);
  return scope;
}

function exportsOf(r: Resolver, scope: Scope): Export[] {
  return NAMESPACES.flatMap((namespace) =>
    [...namesIn(r, scope, namespace)].flatMap((name): Export[] => {
      const binding = lookupInScope(r, scope, name, namespace);
      const isPrivateImport =
        binding?.via &&
        binding.visibility !== PUBLIC &&
        (binding.visibility === scope.def || binding.via.visibility === PUBLIC);
      return !binding || isPrivateImport
        ? []
        : [[namespace, name, binding.primitive ?? binding.def, binding.visibility]];
    }),
  );
}

/** Keeps the macros that a path can reach. The hygiene table is not stored, so their tokens lose their contexts. */
function storeMacros(r: Resolver): void {
  const exported = new Set([...r.library.exports.rows.values()].flat().map(([, , target]) => target));
  for (const [def, macro] of r.macros.rows) {
    const withoutContexts = JSON.stringify(macro, (key, value: unknown) => (key === 'context' ? 0 : value));
    if (exported.has(def)) r.macros.set(def, JSON.parse(withoutContexts) as MacroDefinition);
    else r.macros.rows.delete(def);
  }
}

/** Fills the tables from the library's source. Nothing may be defined after it. */
export function storeLibraryNames(r: Resolver): void {
  const { library } = r;
  for (const [def, scope] of r.scopes) library.exports.set(def, exportsOf(r, scope));
  storeMacros(r);
  for (const each of importables(r, r.findLibraryItem('alpha') ?? LIBRARY_ROOT, 'std'))
    library.importables.set(each.name, [...(library.importables.get(each.name) ?? []), each]);
  for (const [def, { attrs }] of [...r.items, ...r.variants]) {
    const text = documentation(attrs);
    if (text) library.docs.set(def, text);
  }
  library.counts.set('defs', r.defCount);
}

/** An item's doc comment. */
export function documentationOf(r: Resolver, def: DefId): string {
  const syntax = r.items.get(def) ?? r.variants.get(def);
  return syntax ? documentation(syntax.attrs) : (r.library.docs.get(def) ?? '');
}

/** They can be used, but not imported. `test` is left out, as an import of it more likely means a missing module. */
const PRELUDE_ATTRIBUTES = ['derive', 'global_allocator'];

/** The path of the item, if Rust's library has one of this name in the module and rsi's does not. */
export function missingLibraryPath(
  r: Resolver,
  within: Scope | undefined,
  name: string,
  namespaces: readonly Namespace[],
): string | undefined {
  if (!within && namespaces.length > 1 && PRELUDE_ATTRIBUTES.includes(name)) return `std::prelude::v1::${name}`;
  const isBareMacro = !within && namespaces.length === 1 && namespaces[0] === MACROS;
  if (!isBareMacro && !(within && r.isInLibrary(within.def))) return undefined;
  const module = r.importPath(within?.def ?? LIBRARY_ROOT);
  const known = r.library.rustNames.get(module.replace(/::rust_20\d\d$/, '::v1')) ?? [];
  const spellings = namespaces.map((namespace) => (namespace === MACROS ? `${name}!` : name));
  const spelling = spellings.find((each) => known.includes(each));
  if (!spelling) return undefined;
  // As in `let x = std::vec::Vec;`, where the item is there and the user's mistake is its kind.
  const isPresent = ([TYPES, VALUES] as const).some((ns) => within?.declared[ns]?.get(spelling)?.visibility === PUBLIC);
  const isOtherMacro = isBareMacro && r.scopeOf(LIBRARY_ROOT)!.declared[MACROS]?.has(name);
  return isPresent || isOtherMacro ? undefined : `${module}::${spelling}`;
}
