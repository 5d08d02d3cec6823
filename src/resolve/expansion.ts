// Declares the items of a crate or block, and expands the macros among them until no call is left. A call may
// name a macro that another call defines or imports, so those that cannot be resolved yet wait their turn.
import { derivePaths, expandDerive, expandMacro, expandStatementMacro, parseModuleFile } from '../expand';
import type { FoundMacro } from '../expand';
import type * as ast from '../syntax/ast';
import { hasAttribute } from '../syntax/attributes';
import { declareExternCrate, declareFields, declareMacro, declareVariants, defineItem } from './declare';
import type { Container } from './declare';
import { declareImports, resolveGlobs } from './imports';
import { callSite, lookupMacro, siteOfExpansion, useMacro, type MacroUse } from './macros';
import { inlineDirectory, readModuleFile } from './module-files';
import type { Resolver } from './resolver';
import { Scope, type Import, type MacroLink, type MacroScope, type Site } from './scope';
import { settleImports } from './settle-imports';
import { resolveVisibility } from './visibility';

/** An item or statement, where it stands. */
export interface Placed<Node> {
  readonly node: Node;
  readonly site: Site;
  /** What a call expanded to, or the impls that an item's derives add after it. */
  readonly produced: Placed<Node>[];
  /** The items inside a module, trait, impl or `extern` block. */
  children?: Placed<ast.Item>[];
}

interface Invocation {
  readonly path: ast.Path;
  readonly site: Site;
  readonly use: MacroUse;
  readonly expand: (macro: FoundMacro | undefined) => void;
}

const FREE: Container = { kind: 'free' };
const POSITIONS = { free: 'items', trait: 'traitItems', impl: 'implItems', externBlock: 'foreignItems' } as const;

/** The nodes in source order, with each call replaced by its expansion. */
export function flatten<Node extends { kind: string }>(
  list: readonly Placed<Node>[],
  into: Placed<Node>[] = [],
): Placed<Node>[] {
  for (const placed of list) {
    if (placed.node.kind !== 'macroCall') into.push(placed);
    if (placed.produced.length > 0) flatten(placed.produced, into);
  }
  return into;
}

const withMacros = (site: Site, macros: MacroScope): Site => (site.macros === macros ? site : { ...site, macros });

export class Expansion {
  /** The textual scope after the last thing declared. */
  macros: MacroScope;
  private invocations: Invocation[] = [];
  private readonly imports: Import[] = [];
  private openGlobs: readonly Import[] = [];
  private readonly containers: Placed<ast.Item>[] = [];

  constructor(private readonly r: Resolver) {}

  declareItems(items: readonly ast.Item[], start: Site, container = FREE): Placed<ast.Item>[] {
    const list: Placed<ast.Item>[] = [];
    let site = start;
    this.macros = start.macros;
    for (const node of items) {
      site = withMacros(site, this.macros);
      const placed: Placed<ast.Item> = { node, site, produced: [] };
      if (this.declare(placed, container, (impls, at) => placed.produced.push(...this.declareItems(impls, at))))
        list.push(placed);
    }
    return list;
  }

  declareStatements(statements: readonly ast.Statement[], start: Site): Placed<ast.Statement>[] {
    const list: Placed<ast.Statement>[] = [];
    let site = start;
    this.macros = start.macros;
    for (const node of statements) {
      site = withMacros(site, this.macros);
      const placed: Placed<ast.Statement> = { node, site, produced: [] };
      if (node.kind === 'macroCall') this.deferStatement(placed, node);
      if (node.kind !== 'item' || this.declareItemStatement(placed, node.item)) list.push(placed);
    }
    return list;
  }

  private declareItemStatement(placed: Placed<ast.Statement>, node: ast.Item): boolean {
    const inner: Placed<ast.Item> = { node, site: placed.site, produced: [] };
    placed.children = [inner];
    return this.declare(inner, FREE, (impls, at) => {
      const statements = impls.map((item): ast.Statement => ({ kind: 'item', item, span: item.span }));
      placed.produced.push(...this.declareStatements(statements, at));
    });
  }

  /** Whether the item stays. */
  private declare(
    placed: Placed<ast.Item>,
    container: Container,
    addImpls: (impls: ast.Item[], at: Site) => void,
  ): boolean {
    const { r } = this;
    const { node: item, site } = placed;
    const { expander } = site.crate;
    for (const path of item.attrs.length > 0 ? derivePaths(expander, item) : []) {
      const expand = (macro: FoundMacro | undefined): void =>
        macro &&
        addImpls(
          expandDerive(expander, macro, path, item as ast.AdtItem),
          siteOfExpansion(site, { path, span: path.span }),
        );
      this.invocations.push({ path, site, use: 'derive', expand });
    }
    switch (item.kind) {
      case 'use':
        this.addImports(declareImports(r, item, resolveVisibility(r, item.visibility, site), site));
        return true;
      case 'externCrate':
        declareExternCrate(r, item, site);
        return true;
      case 'externBlock':
        this.declareChildren(placed, item.items, site, item);
        return true;
      case 'macroCall':
        this.deferItem(placed, item.call, container);
        return true;
      case 'macroRules':
        this.macros = declareMacro(r, item, site);
        return true;
      case 'module':
        return this.declareModule(placed, item);
      default:
    }
    const def = defineItem(r, item, container, site);
    if (item.kind === 'struct' || item.kind === 'union') declareFields(r, item, def, site);
    else if (item.kind === 'enum') declareVariants(r, item, def, site);
    else if (item.kind === 'trait' || item.kind === 'impl')
      this.declareChildren(placed, item.items, { ...site, parent: def.id }, item);
    return true;
  }

  private addImports(imports: readonly Import[]): void {
    this.imports.push(...imports);
    if (imports.some(({ kind }) => kind === 'glob'))
      this.openGlobs = [...this.openGlobs, ...imports.filter(({ kind }) => kind === 'glob')];
  }

  private declareChildren(
    placed: Placed<ast.Item>,
    items: readonly ast.Item[],
    site: Site,
    container: Container,
  ): void {
    placed.children = this.declareItems(items, site, container);
    this.containers.push(placed);
    const exportsMacros = container === FREE && hasAttribute(placed.node.attrs, 'macro_use');
    if (!exportsMacros) this.macros = site.macros;
  }

  private declareModule(placed: Placed<ast.Item>, item: ast.ModuleItem): boolean {
    const { r } = this;
    const { site } = placed;
    const source = item.inline ? undefined : readModuleFile(r, item, site.directory);
    const errors = r.diagnostics.errorCount;
    const file = source && parseModuleFile(site.crate.expander, source.file);
    const isLost = !item.inline && (!source || (r.diagnostics.errorCount > errors && file?.items.length === 0));
    site.crate.incomplete ||= isLost;
    if (source && !file) return false;
    if (file) [item.items, item.attrs] = [file.items, [...item.attrs, ...file.attrs]];

    const { id } = defineItem(r, item, FREE, site);
    const scope = new Scope(id);
    scope.withoutPrelude = site.scope.withoutPrelude || hasAttribute(item.attrs, 'no_implicit_prelude');
    scope.mayLackNames = isLost;
    r.scopes.set(id, scope);
    if (file) r.fileSpans.set(id, file.span);
    const directory = source?.directory ?? inlineDirectory(item, site.directory);
    this.declareChildren(placed, item.items, { ...site, scope, parent: id, directory }, FREE);
    return true;
  }

  /** `expand` declares what the call produces; the macros that this defines are in scope after the call. */
  private defer(call: ast.MacroCall, site: Site, expand: (macro: FoundMacro | undefined, inner: Site) => void): void {
    const link: MacroLink = { previous: site.macros };
    this.macros = link;
    const run = (macro: FoundMacro | undefined): void => {
      expand(macro, siteOfExpansion(site, call, macro));
      link.previous = this.macros;
      link.expanded = true;
    };
    this.invocations.push({ path: call.path, site, use: 'call', expand: run });
  }

  private deferItem(placed: Placed<ast.Item>, call: ast.MacroCall, container: Container): void {
    const { r } = this;
    const { site } = placed;
    this.defer(call, site, (macro, inner) => {
      const errors = r.diagnostics.errorCount;
      const items = macro
        ? expandMacro(site.crate.expander, POSITIONS[container.kind], macro, call, callSite(r, site))
        : [];
      if (!macro || r.diagnostics.errorCount > errors) site.scope.mayLackNames = true;
      for (const each of this.declareItems(items, inner, container)) placed.produced.push(each);
    });
  }

  private deferStatement(placed: Placed<ast.Statement>, node: ast.StatementOf<'macroCall'>): void {
    const { site } = placed;
    const { span, semicolon } = node;
    this.defer(node.call, site, (macro, inner) => {
      const statements: ast.Statement[] = macro
        ? expandStatementMacro(site.crate.expander, macro, node, callSite(this.r, site))
        : [{ kind: 'expr', expr: { kind: 'error', span }, semicolon, span }];
      for (const each of this.declareStatements(statements, inner)) placed.produced.push(each);
    });
  }

  /** Expands every call, then settles the imports and puts the expanded items into the tree. */
  finish(): void {
    const { r } = this;
    for (let waiting = this.take(); waiting.length > 0;) {
      const stuck = this.expandReady(waiting);
      if (stuck.length === waiting.length && stuck.every((each, index) => each === waiting[index])) {
        // Nothing more will be learnt by waiting: a call that the preludes can answer goes first.
        const index = Math.max(
          0,
          stuck.findIndex(({ path, site, use }) => lookupMacro(r, path, site, use)),
        );
        const [{ path, site, use, expand }] = stuck.splice(index, 1);
        expand(useMacro(r, path, site, use, lookupMacro(r, path, site, use)));
        stuck.splice(index, 0, ...this.take());
      }
      waiting = stuck;
    }
    if (this.imports.length > 0) {
      resolveGlobs(r, this.openGlobs);
      settleImports(r, this.imports);
      for (const each of this.imports) r.crateOf(each.scope).imports.push(each);
    }
    for (const placed of this.containers) this.fillContainer(placed);
  }

  private take(): Invocation[] {
    const taken = this.invocations;
    this.invocations = [];
    return taken;
  }

  /** Goes depth first, so that each call sees the `macro_rules!` that the calls before it define. */
  private expandReady(waiting: readonly Invocation[]): Invocation[] {
    const { r } = this;
    const stuck: Invocation[] = [];
    const stack = waiting.toReversed();
    if (this.openGlobs.length > 0) this.openGlobs = resolveGlobs(r, this.openGlobs);
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { path, site, use } = next;
      const binding = lookupMacro(r, path, site, use, true);
      if (!binding) {
        stuck.push(next);
        continue;
      }
      next.expand(useMacro(r, path, site, use, binding));
      while (this.invocations.length > 0) stack.push(this.invocations.pop()!);
    }
    return stuck;
  }

  private fillContainer(placed: Placed<ast.Item>): void {
    const { node } = placed;
    placed.children = flatten(placed.children!);
    const items = placed.children.map((child) => child.node);
    Object.assign(node, { items });
    if (node.kind === 'trait' || node.kind === 'impl')
      this.r.setMembers(
        node.def!,
        items.flatMap(({ def }) => def ?? []),
      );
  }
}
