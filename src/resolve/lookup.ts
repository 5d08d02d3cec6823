// Finding one name: in a scope, through its globs, or lexically out to the preludes.
import { NO_DEF, PUBLIC, type DefId, type Visibility } from './defs';
import { resolveImport } from './imports';
import { LIBRARY_ROOT, type Resolver } from './resolver';
import { MACROS, TYPES, isFailed } from './scope';
import type { Binding, Crate, Import, MacroScope, Namespace, Scope } from './scope';

const INTEGERS = ['8', '16', '32', '64', '128', 'size'].flatMap((width) => [`i${width}`, `u${width}`]);

export const PRIMITIVES: ReadonlyMap<string, Binding> = new Map(
  [...INTEGERS, 'f32', 'f64', 'bool', 'char', 'str'].map((primitive) => [
    primitive,
    { def: NO_DEF, primitive, visibility: PUBLIC, span: 0 },
  ]),
);

/** An item or a single import, either of which shadows globs. */
function lookupExplicit(r: Resolver, scope: Scope, name: string, namespace: Namespace): Binding | undefined {
  const declared = scope.declared[namespace]?.get(name);
  if (declared) return declared;
  const imports = scope.imports?.get(name);
  if (!imports) return undefined;
  let failed: Binding | undefined;
  for (const candidate of imports) {
    const binding = resolveImport(r, candidate, namespace);
    if (binding && !isFailed(binding)) return binding;
    failed ??= binding;
  }
  return failed;
}

function globTarget(r: Resolver, glob: Import): Scope | undefined {
  const module = glob.targets[TYPES];
  return module && module.def !== NO_DEF ? r.scopeOf(module.def) : undefined;
}

function merge(r: Resolver, first: Binding | undefined, second: Binding): Binding {
  if (!first || isFailed(first)) return second;
  if (isFailed(second)) return first;
  if (first.def !== second.def || first.primitive !== second.primitive) return { ...first, rival: second };
  return first.rival || r.includes(first.visibility, second.visibility) ? first : second;
}

/** One search through globs, which may form cycles. A name crosses a glob only if every importer so far can see it. */
class GlobSearch {
  private readonly entered = new Map<Scope, Visibility>();
  private readonly importers: DefId[] = [];

  constructor(
    private readonly r: Resolver,
    private readonly name: string,
    private readonly namespace: Namespace,
  ) {}

  private isVisible(visibility: Visibility): boolean {
    return visibility === PUBLIC || this.importers.every((module) => this.r.isVisibleFrom(visibility, module));
  }

  through(scope: Scope, reach: Visibility): Binding | undefined {
    const { r } = this;
    const earlier = this.entered.get(scope);
    if (earlier !== undefined && r.includes(earlier, reach)) return undefined;
    this.entered.set(scope, reach);
    let found: Binding | undefined;
    for (const glob of scope.globs) {
      const target = globTarget(r, glob);
      if (!target || !this.isVisible(glob.visibility)) continue;
      this.importers.push(scope.def);
      const source =
        lookupInInputs(r, target, this.name, this.namespace, scope) ??
        lookupExplicit(r, target, this.name, this.namespace) ??
        this.through(target, r.narrower(reach, glob.visibility));
      if (source && this.isVisible(source.visibility)) {
        const visibility = r.narrower(source.visibility, glob.visibility);
        found = merge(r, found, { ...source, visibility, span: glob.tree.span, via: glob, source });
      }
      this.importers.pop();
    }
    return found;
  }
}

export function lookupInScope(r: Resolver, scope: Scope, name: string, namespace: Namespace): Binding | undefined {
  const explicit = lookupExplicit(r, scope, name, namespace);
  if (explicit || scope.globs.length === 0) return explicit;
  return new GlobSearch(r, name, namespace).through(scope, PUBLIC);
}

function lookupInInputs(r: Resolver, root: Scope, name: string, ns: Namespace, skip?: Scope): Binding | undefined {
  for (let input = root.latestInput; input?.parent; input = input.parent) {
    const binding = input === skip ? undefined : lookupExplicit(r, input, name, ns);
    if (binding) return binding;
  }
  return undefined;
}

/** What `module::name` means. */
export const lookupInModule = (r: Resolver, module: Scope, name: string, namespace: Namespace): Binding | undefined =>
  lookupInInputs(r, module, name, namespace) ?? lookupInScope(r, module, name, namespace);

/** Every name that the scope might bind; a lookup tells which it does. */
export function namesIn(r: Resolver, scope: Scope, namespace: Namespace): Set<string> {
  const names = new Set<string>();
  const scopes = new Set([scope]);
  for (const { declared, imports, globs, latestInput } of scopes) {
    for (const name of declared[namespace]?.keys() ?? []) names.add(name);
    for (const name of imports?.keys() ?? []) names.add(name);
    for (let input = latestInput; input?.parent; input = input.parent) scopes.add(input);
    for (const glob of globs) {
      const target = globTarget(r, glob);
      if (target) scopes.add(target);
    }
  }
  return names;
}

/** The module that the crate knows as `std`. */
export const standardRoot = (r: Resolver, { dialect }: Crate): DefId =>
  dialect.alphaLibrary ? r.libraryItem('alpha') : LIBRARY_ROOT;

export function preludeOf(r: Resolver, scope: Scope): Scope | undefined {
  if (scope.withoutPrelude) return undefined;
  const { alphaLibrary, prelude2021, prelude2024 } = r.crateOf(scope).dialect;
  const name = prelude2024 ? 'prelude::rust_2024' : prelude2021 ? 'prelude::rust_2021' : 'prelude::v1';
  const prelude = r.findLibraryItem(alphaLibrary ? `alpha::${name}` : name);
  return prelude === undefined ? undefined : r.scopeOf(prelude);
}

export function lookupInPreludes(r: Resolver, scope: Scope, name: string, namespace: Namespace): Binding | undefined {
  const crate = r.crateOf(scope);
  if (namespace === MACROS) {
    const root = r.scopeOf(standardRoot(r, crate))!;
    // Alpha's `std` imports its macros, which matters when the library is read from its source.
    const imported = crate.dialect.alphaLibrary ? lookupInScope(r, root, name, MACROS) : undefined;
    return crate.macroPrelude.get(name) ?? root.declared[MACROS]?.get(name) ?? imported;
  }
  const seesCrates = namespace === TYPES && crate.dialect.externPrelude && !scope.withoutPrelude;
  const other = seesCrates ? crate.externPrelude.get(name) : undefined;
  if (other) return other;
  const primitive = namespace === TYPES ? PRIMITIVES.get(name) : undefined;
  if (primitive) return primitive;
  const prelude = preludeOf(r, scope);
  return prelude && lookupInScope(r, prelude, name, namespace);
}

/** Searches the blocks from `scope` outwards and then their module, stopping short of `limit`. */
export function lookupInBlocks(
  r: Resolver,
  scope: Scope,
  name: string,
  namespace: Namespace,
  limit?: Scope,
): Binding | undefined {
  for (let around: Scope | undefined = scope; around && around !== limit; around = around.parent) {
    const binding = lookupInScope(r, around, name, namespace);
    if (binding) return binding;
  }
  return undefined;
}

export const lookupLexical = (r: Resolver, scope: Scope, name: string, namespace: Namespace): Binding | undefined =>
  lookupInBlocks(r, scope, name, namespace) ?? lookupInPreludes(r, scope, name, namespace);

export function lookupMacroRules(macros: MacroScope, name: string): Binding | undefined {
  for (let link = macros; link; link = link.previous) {
    if (link.name === name) return link.binding;
    // A long run of calls would otherwise be walked again for each of them.
    while (link.previous && link.previous.name === undefined && link.previous.expanded)
      link.previous = link.previous.previous;
  }
  return undefined;
}

export function markUsed(binding: Binding | undefined): void {
  for (let link = binding; link?.via; link = link.source) link.via.used = true;
}

export function mayLackNames(scope: Scope): boolean {
  return scope.mayLackNames || (scope.parent !== undefined && mayLackNames(scope.parent));
}
