// Imports are declared with their module and resolved on demand, one namespace at a time.
import type { Ident, UseItem, UseTree } from '../syntax/ast';
import { NO_DEF, type Visibility } from './defs';
import { lookupMacroRules } from './lookup';
import { dialectOf, moduleBinding, resolvePath, type PathResult } from './paths';
import type { Resolver } from './resolver';
import { MACROS, TYPES, type Binding, type Import, type Namespace, type Site } from './scope';

/** The name under which an `as _` import is kept, so that globs pass it on. */
export const anonymousName = (r: Resolver): string => `_#${r.freshId()}`;

export function declareImports(r: Resolver, item: UseItem, visibility: Visibility, site: Site): Import[] {
  const { scope, macros } = site;
  const imports: Import[] = [];
  const add = (tree: UseTree, segments: Ident[], global: boolean, name: string, typesOnly: boolean): void => {
    const kind = tree.kind === 'glob' ? 'glob' : 'single';
    // prettier-ignore
    const added: Import = {
      kind, scope, segments, global, name, typesOnly, visibility, tree, item, macros, targets: [], state: 'open', used: false,
    };
    imports.push(added);
    if (kind === 'glob') scope.globs.push(added);
    else (scope.imports ??= new Map()).set(name, [...(scope.imports.get(name) ?? []), added]);
  };

  const walk = (tree: UseTree, prefix: Ident[], outerGlobal: boolean, nested: boolean): void => {
    const own = tree.prefix.segments.map(({ ident }) => ident);
    const segments = [...prefix, ...own];
    const global = outerGlobal || (prefix.length === 0 && tree.prefix.global);
    if (tree.kind === 'glob') return add(tree, segments, global, '*', true);
    if (tree.kind === 'nested') {
      for (const child of tree.children) walk(child, segments, global, true);
      // The path before empty braces must still exist.
      if (tree.children.length === 0 && segments.length > 0) add(tree, segments, global, anonymousName(r), true);
      return;
    }
    const isSelf = own.at(-1)?.name === 'self' && segments.length > 1;
    if (isSelf && !(nested && own.length === 1)) {
      r.diagnostics.error('E0429', own.at(-1)!.span, '`self` imports are only allowed within a { } list', {
        help: [{ text: 'remove the `::self` to import the module itself' }],
      });
    }
    if (isSelf) segments.pop();
    const { name } = tree.rename ?? segments.at(-1)!;
    if (['self', 'super', 'crate', '$crate'].includes(name))
      return r.diagnostics.error('', tree.span, `an import of \`${name}\` needs a name: \`${name} as name\``);
    add(tree, segments, global, name === '_' ? anonymousName(r) : name, isSelf);
  };
  walk(item.tree, [], false, false);
  return imports;
}

/** Follows the import's path while the import itself is invisible. */
export function followImport(r: Resolver, of: Import, namespace: Namespace, final = false): PathResult {
  const { scope, segments, global, state } = of;
  if (segments.length === 0) {
    const crate = r.crateOf(scope);
    if (crate.dialect.rootRelativePaths) return { kind: 'found', binding: moduleBinding(crate.root), count: 0 };
    return { kind: 'misplaced', index: 0, message: 'cannot glob-import all possible crates' };
  }
  if (namespace === MACROS && segments.length === 1 && !global && !dialectOf(r, scope, segments[0]).rootRelativePaths) {
    const binding = lookupMacroRules(of.macros, segments[0].name);
    if (binding) return { kind: 'found', binding, count: 1 };
  }
  of.state = 'busy';
  const result = resolvePath(r, { scope, segments, global, namespace, isImport: true, final });
  of.state = state;
  return result;
}

/** What the path names in full, if anything. */
export function importSource(r: Resolver, of: Import, namespace: Namespace): Binding | undefined {
  if (of.typesOnly && namespace !== TYPES) return undefined;
  const result = followImport(r, of, namespace);
  return result.kind === 'found' && result.count === of.segments.length ? result.binding : undefined;
}

export function importedBinding(r: Resolver, via: Import, source: Binding): Binding {
  const visibility = r.narrower(source.visibility, via.visibility);
  return { def: source.def, primitive: source.primitive, visibility, span: via.tree.span, via, source };
}

export function resolveImport(r: Resolver, of: Import, namespace: Namespace): Binding | undefined {
  if (of.state === 'busy') return undefined;
  if (of.state === 'settled' || of.targets[namespace]) return of.targets[namespace];
  const source = importSource(r, of, namespace);
  if (!source || !r.isVisibleFrom(source.visibility, of.scope.def)) return undefined;
  return (of.targets[namespace] = importedBinding(r, of, source));
}

/** Finds the modules of as many globs as it can; one may need another. Gives those that are left. */
export function resolveGlobs(r: Resolver, globs: readonly Import[]): readonly Import[] {
  for (let open = globs; ;) {
    const left = open.filter((glob) => {
      const module = importSource(r, glob, TYPES);
      if (module && module.def !== NO_DEF && r.scopeOf(module.def)) glob.targets[TYPES] = module;
      return !glob.targets[TYPES];
    });
    if (left.length === open.length) return left;
    open = left;
  }
}
