// Gives each item its definition and enters its name in its scope.
import { joinSpans, type Span } from '../diagnostics/span';
import { compileMacro } from '../expand';
import type * as ast from '../syntax/ast';
import { attributeLists, findAttribute, hasAttribute } from '../syntax/attributes';
import { visitItem, walkItem, type Visitor } from '../syntax/visit';
import { defAttributes } from './def-attributes';
import { LIBRARY_CRATE, PUBLIC, type Def, type DefId, type DefKind, type Visibility } from './defs';
import { anonymousName } from './imports';
import { lookupInScope, namesIn } from './lookup';
import { removedCrate } from './removed-names';
import { LIBRARY_ROOT, type Resolver } from './resolver';
import { FAILED, MACROS, Scope, TYPES, VALUES } from './scope';
import type { Binding, MacroScope, Namespace, Site } from './scope';
import { isCrateBinding, reportRedefinition } from './settle-imports';
import { resolveVisibility } from './visibility';

export type DefinedItem = Exclude<ast.Item, { kind: 'use' | 'externCrate' | 'externBlock' | 'macroCall' }>;

/** What holds an item: a module or block (`free`), a trait, an impl, or an `extern` block. */
export type Container = { kind: 'free' } | ast.TraitItem | ast.ImplItem | ast.ExternBlockItem;

/** The crates that come with rustc but not with rsi. */
const UNSUPPORTED_CRATES = ['proc_macro', 'test'];
/** The compiler's own crates, and those that came with it for its use. */
const UNSUPPORTED_ALPHA_CRATES =
  /^(?:rustc(?:_\w+)?|rustdoc|syntax|arena|flate|fmt_macros|getopts|graphviz|rbml|term)$/;

function declareName(r: Resolver, scope: Scope, name: string, namespace: Namespace, binding: Binding): void {
  const earlier = scope.declared[namespace]?.get(name);
  if (!earlier) return scope.set(name, namespace, binding);
  const crates = [earlier, binding].filter((each) => isCrateBinding(r, each)).length;
  reportRedefinition(r, ['E0428', 'E0260', 'E0259'][crates], name, namespace, earlier.span, binding.span);
}

function kindOf(item: DefinedItem, container: Container): DefKind {
  if (item.kind === 'function') return 'fn';
  if (item.kind === 'macroRules') return 'macro';
  if (item.kind !== 'typeAlias' || container.kind === 'free') return item.kind;
  return container.kind === 'externBlock' ? 'foreignType' : 'associatedType';
}

function headSpan(item: DefinedItem): Span {
  if (item.kind === 'function') return item.signatureSpan;
  if (item.kind === 'impl') return joinSpans(item.span, item.selfType.span);
  if (item.kind === 'const' || item.kind === 'static') return joinSpans(item.span, item.type.span);
  const hasParams = 'generics' in item && item.generics.params.length > 0;
  return joinSpans(item.span, hasParams ? item.generics.span : item.ident.span);
}

function detailsOf(item: DefinedItem, container: Container): Partial<Def> | undefined {
  const foreignAbi = container.kind === 'externBlock' ? container.abi : undefined;
  switch (item.kind) {
    case 'function':
      return { hasValue: item.body !== undefined, hasSelf: item.hasSelf || undefined, foreignAbi };
    case 'const':
      return { hasValue: item.value !== undefined };
    case 'static': {
      const unsafe = foreignAbi !== undefined && item.safety !== 'safe';
      return { hasValue: item.value !== undefined, mutable: item.mutable, foreignAbi, unsafe };
    }
    case 'typeAlias':
      return { hasValue: item.type !== undefined, foreignAbi };
    case 'struct':
      return { shape: item.shape };
    case 'trait':
      return { unsafe: item.unsafe, auto: item.auto };
    case 'impl':
      return item.unsafe ? { unsafe: true } : undefined;
    default:
      return undefined;
  }
}

function visibilityOf(r: Resolver, item: DefinedItem, container: Container, site: Site): Visibility {
  if (container.kind === 'trait') return r.def(site.parent).visibility;
  if (item.kind === 'impl' || (container.kind === 'impl' && container.trait)) return PUBLIC;
  if (item.kind !== 'macroRules') return resolveVisibility(r, item.visibility, site);
  // The library re-exports some macros only from a module, as `pin::pin!` is.
  return hasAttribute(item.attrs, 'macro_export') || site.crate.id === LIBRARY_CRATE ? PUBLIC : site.crate.root;
}

export function defineItem(r: Resolver, item: DefinedItem, container: Container, site: Site): Def {
  const visibility = visibilityOf(r, item, container, site);
  const def: Def = {
    id: r.freshId(),
    kind: kindOf(item, container),
    name: item.kind === 'impl' ? '' : item.ident.name,
    parent: site.parent,
    module: site.scope.def,
    crate: site.crate.id,
    span: headSpan(item),
    visibility,
    attributes: defAttributes(item.attrs),
    ...detailsOf(item, container),
  };
  item.def = r.define(def);
  r.items.set(def.id, item);
  const isNamed = container.kind === 'free' || container.kind === 'externBlock';
  if (isNamed && def.kind !== 'impl' && def.kind !== 'macro' && def.name !== '_') {
    const namespace = def.kind === 'fn' || def.kind === 'const' || def.kind === 'static' ? VALUES : TYPES;
    declareName(r, site.scope, def.name, namespace, { def: def.id, visibility, span: def.span });
  }
  return def;
}

/** Other crates cannot build what is `#[non_exhaustive]`. */
const constructorLimit = (
  r: Resolver,
  attrs: readonly ast.Attribute[],
  visibility: Visibility,
  site: Site,
): Visibility => (hasAttribute(attrs, 'non_exhaustive') ? r.narrower(visibility, site.crate.root) : visibility);

export function declareFields(r: Resolver, item: ast.StructItem | ast.UnionItem, def: Def, site: Site): void {
  let visibility = constructorLimit(r, item.attrs, def.visibility, site);
  for (const field of item.fields) {
    const own = resolveVisibility(r, field.visibility, site);
    r.fieldVisibilities.set(field, own);
    visibility = r.narrower(visibility, own);
  }
  if (item.kind === 'struct' && item.shape !== 'named')
    declareName(r, site.scope, def.name, VALUES, { def: def.id, visibility, span: def.span });
}

export function declareVariants(r: Resolver, item: ast.EnumItem, owner: Def, site: Site): void {
  const scope = new Scope(owner.id);
  r.scopes.set(owner.id, scope);
  const ids = item.variants.map((variant) => {
    const { ident, shape, attrs } = variant;
    const { name, span } = ident;
    const attributes = defAttributes(attrs);
    const def = r.define({
      ...owner,
      id: r.freshId(),
      kind: 'variant',
      name,
      parent: owner.id,
      span,
      attributes,
      shape,
    });
    r.variants.set((variant.def = def), variant);
    for (const field of variant.fields) r.fieldVisibilities.set(field, owner.visibility);
    declareName(r, scope, name, TYPES, { def, visibility: owner.visibility, span });
    const visibility = constructorLimit(r, attrs, owner.visibility, site);
    if (shape !== 'named') scope.set(name, VALUES, { def, visibility, span });
    return def;
  });
  r.setMembers(owner.id, ids);
}

/** Gives the textual scope after the definition, which `exportNestedMacros` may have met already. */
export function declareMacro(r: Resolver, item: ast.MacroRulesItem, site: Site): MacroScope {
  const isNew = item.def === undefined;
  const def = isNew ? defineItem(r, item, { kind: 'free' }, site) : r.def(item.def!);
  if (isNew) r.macros.set(def.id, compileMacro(site.crate.expander, item));
  const binding = { def: def.id, visibility: def.visibility, span: def.span };
  if (isNew && hasAttribute(item.attrs, 'macro_export'))
    declareName(r, r.scopeOf(site.crate.root)!, def.name, MACROS, binding);
  return { name: def.name, binding, previous: site.macros };
}

/** An exported macro belongs to the crate's root even if it stands in a body, which is resolved much later. */
export function exportNestedMacros(r: Resolver, items: readonly ast.Item[], site: Site): void {
  const visitor: Visitor = {
    item(item) {
      if (item.kind === 'macroRules' && hasAttribute(item.attrs, 'macro_export')) declareMacro(r, item, site);
      walkItem(visitor, item);
    },
  };
  for (const item of items) visitItem(visitor, item);
}

function rootOfCrate(r: Resolver, name: string, { crate }: Site): DefId | undefined {
  if (name === 'self') return crate.root;
  const given = crate.externs.get(name)?.root;
  if (given !== undefined) return given;
  if (crate.dialect.alphaLibrary) return r.findLibraryItem(`alpha::crates::${name.replaceAll('-', '_')}`);
  return ['std', 'core', 'alloc'].includes(name) ? LIBRARY_ROOT : undefined;
}

function reportMissingCrate(r: Resolver, { ident: { name }, span }: ast.ExternCrateItem, isAlpha: boolean): void {
  if (UNSUPPORTED_CRATES.includes(name) || (isAlpha && UNSUPPORTED_ALPHA_CRATES.test(name)))
    return r.diagnostics.unsupported(span, `the crate \`${name}\``);
  const message = (isAlpha ? removedCrate(name) : undefined) ?? `cannot find crate \`${name}\``;
  r.diagnostics.error('E0463', span, message, { help: [{ text: `pass \`--extern ${name}=PATH/lib.rs\`` }] });
}

export function declareExternCrate(r: Resolver, item: ast.ExternCrateItem, site: Site): void {
  const { crate, scope } = site;
  const { name } = item.rename ?? item.ident;
  if (name === 'self') return r.diagnostics.error('', item.span, '`extern crate self;` needs a name: `self as name`');
  const root = rootOfCrate(r, item.ident.name, site);
  if (root === undefined) {
    crate.incomplete = true;
    reportMissingCrate(r, item, crate.dialect.alphaLibrary);
    return scope.set(name, TYPES, FAILED);
  }
  const binding = { def: root, visibility: resolveVisibility(r, item.visibility, site), span: item.span };
  const isAtRoot = scope.def === crate.root && !scope.parent;
  declareName(r, scope, name === '_' ? anonymousName(r) : name, TYPES, binding);
  if (isAtRoot) crate.externPrelude.set(name, { ...binding, visibility: PUBLIC });
  const macroUse = findAttribute(item.attrs, 'macro_use');
  if (!macroUse) return;
  if (!isAtRoot)
    r.diagnostics.error('E0468', item.span, 'an `extern crate` that loads macros must be at the crate root');
  importMacros(r, item, r.scopeOf(root)!, site);
}

function importMacros(r: Resolver, item: ast.ExternCrateItem, from: Scope, { crate }: Site): void {
  const listed = attributeLists(item.attrs, 'macro_use');
  const all = [...namesIn(r, from, MACROS)].map((name) => ({ name, span: 0 }));
  for (const { name, span } of listed.length > 0 ? listed : all) {
    const binding = lookupInScope(r, from, name, MACROS);
    if (binding?.visibility === PUBLIC) crate.macroPrelude.set(name, binding);
    else if (span) r.diagnostics.error(name ? 'E0469' : 'E0466', span, `the crate exports no macro \`${name}\``);
  }
}
