// Adding a crate to the session: parsing, expansion, then the names in its code.
import type { SourceFile } from '../diagnostics/source-map';
import { makeSpan } from '../diagnostics/span';
import { createExpander, parseCrateRoot } from '../expand';
import type { Attribute } from '../syntax/ast';
import { hasAttribute } from '../syntax/attributes';
import type { Dialect } from '../syntax/dialect';
import { exportNestedMacros } from './declare';
import { defAttributes } from './def-attributes';
import { attributeOf, LIBRARY_CRATE, NO_DEF, PUBLIC, type DefId } from './defs';
import { Expansion, flatten } from './expansion';
import { LateContext } from './late/context';
import { resolveItem } from './late/items';
import { lookupInModule, markUsed, standardRoot } from './lookup';
import { rootDirectory } from './module-files';
import { moduleBinding } from './paths';
import type { Resolver } from './resolver';
import { Scope, TYPES, VALUES, type Crate, type Site } from './scope';

export interface CrateOptions {
  readonly name: string;
  readonly file: SourceFile;
  readonly dialect: Dialect;
  /** Each as `name` or `name="value"`. */
  readonly cfg: ReadonlySet<string>;
  readonly externs?: ReadonlyMap<string, Crate>;
}

export function createCrate(r: Resolver, { name, dialect, cfg, externs = new Map() }: CrateOptions): Crate {
  const id = r.crates.length;
  const { sources, diagnostics, readFile, env } = r.options;
  const { hygiene } = r;
  const crate: Crate = {
    id,
    name,
    root: r.freshId(),
    dialect,
    expander: createExpander({
      sources,
      diagnostics,
      hygiene,
      dialect,
      crate: id,
      libraryCrate: LIBRARY_CRATE,
      cfg,
      readFile,
      env,
    }),
    externs,
    externPrelude: new Map([...externs].map(([alias, { root }]) => [alias, moduleBinding(root)])),
    macroPrelude: new Map(),
    attributes: [],
    syntax: [],
    items: [],
    bodies: [],
    imports: [],
    incomplete: false,
  };
  r.crates.push(crate);
  return crate;
}

/** Defines the crate's root module, and gives the place where its items stand. */
export function openRoot(r: Resolver, crate: Crate, file: SourceFile, attrs: readonly Attribute[]): Site {
  const { root, name, id } = crate;
  const span = makeSpan(file.start, file.start + file.length);
  const attributes = defAttributes((crate.attributes = attrs));
  r.define({
    id: root,
    kind: 'module',
    name,
    parent: NO_DEF,
    module: root,
    crate: id,
    span,
    visibility: PUBLIC,
    attributes,
  });
  r.fileSpans.set(root, span);
  const scope = new Scope(root);
  scope.withoutPrelude = hasAttribute(attrs, 'no_implicit_prelude');
  r.scopes.set(root, scope);

  const library = moduleBinding(standardRoot(r, crate));
  const standard = hasAttribute(attrs, 'no_std') ? 'core' : 'std';
  for (const alias of ['core', standard]) if (!crate.externPrelude.has(alias)) crate.externPrelude.set(alias, library);
  if (crate.dialect.rootRelativePaths) scope.set(standard, TYPES, { ...library, visibility: root });
  return { crate, scope, macros: undefined, parent: root, directory: rootDirectory(file), depth: 0 };
}

/** With no stored library, the first crate added is the library. */
export function addCrate(r: Resolver, options: CrateOptions): Crate {
  const crate = createCrate(r, options);
  const errors = r.diagnostics.errorCount;
  const { attrs, items } = parseCrateRoot(crate.expander, options.file);
  crate.incomplete = r.diagnostics.errorCount > errors && items.length === 0;
  const site = openRoot(r, crate, options.file, attrs);
  const expansion = new Expansion(r);
  const placed = expansion.declareItems(items, site);
  const files = r.sources.files.slice(r.sources.files.indexOf(options.file));
  if (crate.id !== LIBRARY_CRATE && files.some(({ text }) => text.includes('macro_export')))
    exportNestedMacros(r, items, site);
  expansion.finish();
  const cx = new LateContext(r, site);
  const expanded = flatten(placed);
  crate.syntax = expanded.map(({ node }) => node);
  for (const item of expanded) resolveItem(cx, item);
  return crate;
}

/** The function that the crate's root names `main`, or that alpha's `#[main]` marks. */
export function findMain(r: Resolver, crate: Crate): DefId | undefined {
  const marked = crate.dialect.featureGates ? crate.bodies.find((def) => attributeOf(r.def(def), 'main')) : undefined;
  const binding = lookupInModule(r, r.scopeOf(crate.root)!, 'main', VALUES);
  markUsed(binding);
  return marked ?? (binding && binding.def !== NO_DEF && r.def(binding.def).kind === 'fn' ? binding.def : undefined);
}
