// Following a path through modules and enums. Imports, macro calls and code all come through here.
import type { Ident } from '../syntax/ast';
import { DIALECTS, type Dialect } from '../syntax/dialect';
import { describeBinding } from './describe';
import { attributeOf, LIBRARY_CRATE, NO_DEF, PUBLIC, type DefId } from './defs';
import { PRIMITIVES, lookupInModule, lookupLexical, markUsed } from './lookup';
import type { Resolver } from './resolver';
import { FAILED, TYPES, isFailed, type Binding, type Namespace, type Scope } from './scope';

export interface PathQuery {
  readonly scope: Scope;
  readonly segments: readonly Ident[];
  readonly global: boolean;
  /** Of the last segment. */
  readonly namespace: Namespace;
  readonly isImport?: boolean;
  /** Whether to report privacy and ambiguity, and to count imports as used. */
  readonly final?: boolean;
}

export type PathResult =
  /** The first `count` segments lead to `binding`. Any others are relative to a type or trait. */
  | { kind: 'found'; binding: Binding; count: number }
  /** `within` is where the segment was sought, unless that was lexically. */
  | { kind: 'missing'; index: number; within?: Scope }
  | { kind: 'misplaced'; index: number; message: string };

export type PathFailure = Exclude<PathResult, { kind: 'found' }>;

export const moduleBinding = (def: DefId): Binding => ({ def, visibility: PUBLIC, span: 0 });

export const isPathKeyword = (name: string): boolean =>
  name === 'self' || name === 'super' || name === 'crate' || name === '$crate';

/** A name from a macro follows the edition of the macro's crate. */
export const dialectOf = (r: Resolver, scope: Scope, ident: Ident): Dialect =>
  ident.context === 0 ? r.crateOf(scope).dialect : DIALECTS[r.hygiene.get(ident.context).edition];

/** The module that a keyword names, or why it cannot stand there. */
function keywordModule(r: Resolver, query: PathQuery, index: number, current: DefId): DefId | string {
  const { name, crate } = query.segments[index];
  const isRelative = ({ name }: Ident): boolean => name === 'self' || name === 'super';
  if (query.global && index === 0) return `global paths cannot start with \`${name}\``;
  if (name === 'super' && query.segments.slice(0, index).every(isRelative)) {
    const { parent, module } = r.def(current);
    return parent === NO_DEF ? 'too many leading `super` keywords' : module;
  }
  if (index > 0) return `\`${name}\` in paths can only be used in start position`;
  return name === 'self' ? current : r.rootOf(crate ?? r.def(current).crate);
}

function lookupFirst(r: Resolver, query: PathQuery, namespace: Namespace): Binding | Scope | undefined {
  const { scope, global, isImport } = query;
  const [ident] = query.segments;
  if (!global && !isImport) return lookupLexical(r, scope, ident.name, namespace);
  const crate = r.crateOf(scope);
  if (dialectOf(r, scope, ident).rootRelativePaths) {
    const root = r.scopeOf(crate.root)!;
    const binding = lookupInModule(r, root, ident.name, namespace);
    // A macro of 2015 may name a crate that a newer crate never declared.
    const other = crate.dialect.rootRelativePaths ? undefined : crate.externPrelude.get(ident.name);
    return binding ?? (namespace === TYPES ? other : undefined) ?? root;
  }
  if (!global) return lookupLexical(r, scope, ident.name, namespace);
  return namespace === TYPES ? crate.externPrelude.get(ident.name) : undefined;
}

/** The library's private items are no part of Rust, so to other crates they do not exist. */
function isHidden(r: Resolver, binding: Binding, within: Scope, from: Scope): boolean {
  return binding.visibility !== PUBLIC && r.isInLibrary(within.def) && r.def(from.def).crate !== LIBRARY_CRATE;
}

export function resolvePath(r: Resolver, query: PathQuery): PathResult {
  const { segments, scope } = query;
  let binding = moduleBinding(scope.def);
  let within: Scope | undefined;
  for (let index = 0; index < segments.length; index++) {
    const ident = segments[index];
    const namespace = index === segments.length - 1 ? query.namespace : TYPES;
    if (isPathKeyword(ident.name)) {
      const module = keywordModule(r, query, index, binding.def);
      if (typeof module === 'string') return { kind: 'misplaced', index, message: module };
      if (namespace !== TYPES) return { kind: 'missing', index };
      binding = moduleBinding(module);
      continue;
    }
    if (index === 0) {
      const first = lookupFirst(r, query, namespace);
      if (!first || 'globs' in first) return { kind: 'missing', index, within: first };
      binding = first;
    } else {
      within = binding.def === NO_DEF ? undefined : r.scopeOf(binding.def);
      if (!within) return { kind: 'found', binding, count: index };
      const next = lookupInModule(r, within, ident.name, namespace);
      if (!next || isHidden(r, next, within, scope)) {
        if (!query.isImport && r.def(within.def).kind === 'enum') return { kind: 'found', binding, count: index };
        // With the module `std::u8` imported, `u8::from` still means the type's.
        const primitive = index === 1 && !query.isImport ? PRIMITIVES.get(segments[0].name) : undefined;
        return primitive ? { kind: 'found', binding: primitive, count: 1 } : { kind: 'missing', index, within };
      }
      binding = next;
    }
    if (isFailed(binding)) return { kind: 'found', binding: FAILED, count: segments.length };
    if (!query.final) continue;
    recordUse(r, binding, ident, scope, namespace);
    if (r.crateOf(scope).dialect.alphaLibrary) checkRenamedModule(r, binding, ident);
    if (index === 0 && query.isImport && binding.via?.kind === 'glob') checkShadowedCrate(r, binding, ident, scope);
  }
  return { kind: 'found', binding, count: segments.length };
}

export function recordUse(r: Resolver, binding: Binding, ident: Ident, from: Scope, namespace: Namespace): void {
  markUsed(binding);
  if (binding.rival) reportAmbiguity(r, binding, binding.rival, ident);
  if (!r.isVisibleFrom(binding.visibility, from.def)) reportPrivate(r, binding, ident, namespace);
}

/** A module that only re-exports another has no item of its own whose use could warn. */
function checkRenamedModule(r: Resolver, { def, via }: Binding, { name, span }: Ident): void {
  const module = def === NO_DEF || via || !r.isInLibrary(def) ? undefined : r.def(def);
  const why = module?.kind === 'module' ? attributeOf(module, 'deprecated')?.value : undefined;
  if (why) r.diagnostics.lint('deprecated', span, `use of deprecated module \`${name}\`: ${why}`);
}

/** In an import, a glob's name does not shadow a crate's. */
function checkShadowedCrate(r: Resolver, binding: Binding, ident: Ident, from: Scope): void {
  const crate = r.crateOf(from).externPrelude.get(ident.name);
  if (crate && crate.def !== binding.def && !dialectOf(r, from, ident).rootRelativePaths)
    reportAmbiguity(r, binding, crate, ident);
}

function reportAmbiguity(r: Resolver, binding: Binding, rival: Binding, { name, span }: Ident): void {
  markUsed(rival);
  r.diagnostics.error('E0659', span, `\`${name}\` is ambiguous`, {
    label: 'ambiguous name',
    secondary: [
      { span: binding.span, text: `\`${name}\` could be the ${describeBinding(r, binding)} imported here` },
      { span: rival.span, text: `or the ${describeBinding(r, rival)} imported here` },
    ],
    help: [{ text: `import \`${name}\` by name to say which one you mean` }],
  });
}

export function reportPrivate(r: Resolver, binding: Binding, { name, span }: Ident, namespace: Namespace): void {
  const def = binding.def === NO_DEF ? undefined : r.def(binding.def);
  const isConstructor = namespace !== TYPES && def?.shape !== undefined && def.visibility !== binding.visibility;
  const suffix = binding.via ? ' import' : isConstructor ? ' constructor' : '';
  const what = `${describeBinding(r, binding, namespace)}${suffix}`;
  r.diagnostics.error('E0603', span, `${what} \`${name}\` is private`, {
    label: `private ${what}`,
    secondary: [{ span: binding.span, text: `the ${what} \`${name}\` is defined here` }],
    help: [{ text: suffix === ' constructor' ? 'make each of its fields `pub`' : 'mark it `pub` to use it from here' }],
  });
}
