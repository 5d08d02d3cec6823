// The paths by which items can be imported, for suggestions.
import type { Help } from '../diagnostics/diagnostic';
import { makeSpan, spanStart } from '../diagnostics/span';
import type { Ident } from '../syntax/ast';
import { attributeOf, LIBRARY_CRATE, NO_DEF, PUBLIC, type DefId } from './defs';
import { lookupInScope, namesIn } from './lookup';
import { moduleBinding } from './paths';
import type { Resolver } from './resolver';
import { NAMESPACES, TYPES, type Binding, type Namespace, type Scope } from './scope';

export interface Importable {
  readonly path: string;
  readonly name: string;
  readonly def: DefId;
  readonly namespace: Namespace;
}

const MAX_SUGGESTIONS = 4;

const isDocHidden = (r: Resolver, def: DefId): boolean =>
  r.def(def).attributes.some(({ name }) => name === 'doc(hidden)');

/**
 * Each item below `root` that `from` can name, by its shortest path first. With no `from`, the public ones.
 * With no `rootName` they are not for show, and include the hidden.
 */
export function importables(r: Resolver, root: DefId, rootName: string, from?: DefId): Importable[] {
  const found: Importable[] = [];
  const modules = new Map([[root, rootName]]);
  for (const [module, prefix] of modules) {
    const scope = r.scopeOf(module)!;
    for (const namespace of NAMESPACES) {
      for (const name of namesIn(r, scope, namespace)) {
        const binding = lookupInScope(r, scope, name, namespace);
        if (!binding || binding.def === NO_DEF || name.includes('#') || (rootName && isDocHidden(r, binding.def)))
          continue;
        const { def, visibility, via } = binding;
        const isPrivateImport = via !== undefined && visibility === module;
        if (isPrivateImport || (from === undefined ? visibility !== PUBLIC : !r.isVisibleFrom(visibility, from)))
          continue;
        if (r.def(def).crate !== r.def(root).crate) continue;
        const path = `${prefix}::${name}`;
        found.push({ path, name, def, namespace });
        if (namespace === TYPES && name !== 'prelude' && r.scopeOf(def) && !modules.has(def)) modules.set(def, path);
      }
    }
  }
  return found;
}

export function importPath(r: Resolver, id: DefId): string {
  const def = r.def(id);
  const stored = def.crate === LIBRARY_CRATE && r.library.importables.get(def.name)?.find((each) => each.def === id);
  if (stored) return stored.path;
  if (def.parent === NO_DEF) return r.crates.at(-1)?.root === id && id !== 0 ? 'crate' : def.name;
  const home = attributeOf(def, 'rsi_home') ? 'std' : importPath(r, def.parent);
  return def.name ? `${home}::${def.name}` : home;
}

export function importHelp(
  r: Resolver,
  from: Scope,
  { name }: Ident,
  namespaces: readonly Namespace[],
  accepts: (binding: Binding) => boolean = () => true,
): Help[] {
  const crate = r.crateOf(from);
  const all = [
    ...importables(r, crate.root, 'crate', from.def),
    ...[...crate.externs].flatMap(([alias, { root }]) => importables(r, root, alias)),
    ...(r.library.importables.get(name) ?? []),
  ];
  const paths = new Map<DefId, string>();
  for (const { def, path, ...each } of all)
    if (each.name === name && namespaces.includes(each.namespace) && accepts(moduleBinding(def)) && !paths.has(def))
      paths.set(def, path);
  const file = r.fileSpans.get(from.def);
  const top = file === undefined ? undefined : makeSpan(spanStart(file), spanStart(file));
  return [...paths.values()].slice(0, MAX_SUGGESTIONS).map((path) => ({
    text: `import it with \`use ${path};\``,
    edit: top && paths.size === 1 ? { span: top, replacement: `use ${path};\n` } : undefined,
  }));
}
