// Names in a REPL session, which is one growing function body. Each input is a block inside the one before it, so
// its items shadow earlier ones, and refusing it only means stepping back out.
import type { SourceFile } from '../diagnostics/source-map';
import { makeSpan } from '../diagnostics/span';
import { parseStatementsFile } from '../expand';
import type { Statement } from '../syntax/ast';
import { createCrate, openRoot, type CrateOptions } from './crate';
import type { DefId } from './defs';
import { resolveStatements } from './late/blocks';
import { LateContext } from './late/context';
import { rootDirectory } from './module-files';
import { namesOnOffer } from './path-errors';
import { resolvePath } from './paths';
import type { Resolver } from './resolver';
import { MACROS, NAMESPACES, Scope, TYPES, type Crate, type Import, type Namespace, type Site } from './scope';

export interface ResolvedInput {
  /** Expanded and resolved. Their locals and loops are numbered on from those of earlier inputs. */
  readonly statements: Statement[];
  /** What the input added to the crate's lists. */
  readonly items: readonly DefId[];
  readonly bodies: readonly DefId[];
  readonly imports: readonly Import[];
  /** Takes back the input's names; its impls go with `removeImpl`. Only the latest input can be taken back. */
  rollBack(): void;
}

export class NameSession {
  readonly crate: Crate;
  /** The function whose body the session is. */
  readonly owner: DefId;
  private readonly root: Scope;
  private readonly cx: LateContext;
  private site: Site;

  /** `options.file` may be empty. */
  constructor(
    private readonly r: Resolver,
    options: CrateOptions,
  ) {
    this.crate = createCrate(r, options);
    const site = openRoot(r, this.crate, options.file, []);
    this.root = site.scope;
    this.owner = r.addDef('fn', this.crate.root, makeSpan(options.file.start, options.file.start), 'main');
    this.site = { ...site, parent: this.owner };
    this.cx = new LateContext(r, this.site);
  }

  resolveInput(file: SourceFile): ResolvedInput {
    const { crate, cx, root, site } = this;
    const [items, bodies, imports, mark] = [
      crate.items.length,
      crate.bodies.length,
      crate.imports.length,
      cx.ribs.mark(),
    ];
    const rollBack = (): void => {
      [crate.items.length, crate.bodies.length, crate.imports.length] = [items, bodies, imports];
      crate.incomplete = false;
      cx.ribs.leave(mark);
      root.latestInput = site.scope;
      this.site = site;
    };
    const block = {
      statements: parseStatementsFile(crate.expander, file),
      unsafe: false,
      span: makeSpan(file.start, file.start + file.length),
    };
    const scope = (root.latestInput = new Scope(crate.root, site.scope));
    try {
      this.site = resolveStatements(cx, block, { ...site, scope, directory: rootDirectory(file) });
    } catch (error) {
      rollBack();
      throw error;
    }
    root.latestInput = this.site.scope;
    return {
      statements: block.statements,
      items: crate.items.slice(items),
      bodies: crate.bodies.slice(bodies),
      imports: crate.imports.slice(imports),
      rollBack,
    };
  }

  /** Takes so many of the latest variables out of scope. */
  forgetLocals(count: number): void {
    this.cx.ribs.leave(this.cx.ribs.mark() - count);
  }

  /** The item that a path names at the prompt. */
  lookup(path: readonly string[], namespace: Namespace): DefId | undefined {
    const segments = path.map((name) => ({ name, context: 0, span: 0 }));
    const result = resolvePath(this.r, { scope: this.site.scope, segments, global: false, namespace });
    return result.kind === 'found' && result.count === path.length && result.binding.def >= 0
      ? result.binding.def
      : undefined;
  }

  /** The names that may follow `path::`, or with no path those in scope. A macro's ends in `!`. */
  completions(path: readonly string[]): string[] {
    const module = path.length > 0 ? this.lookup(path, TYPES) : undefined;
    const within = module === undefined ? undefined : this.r.scopeOf(module);
    if (path.length > 0 && !within) return [];
    const names = NAMESPACES.flatMap((namespace) =>
      namesOnOffer(this.r, this.site.scope, within, namespace).map((name) =>
        namespace === MACROS ? `${name}!` : name,
      ),
    );
    for (let link = within ? undefined : this.site.macros; link; link = link.previous)
      if (link.name) names.push(`${link.name}!`);
    const locals = within ? [] : this.cx.ribs.names('value');
    return [...new Set([...locals, ...names])].filter((name) => !name.includes('#') && !name.startsWith('__'));
  }

  /** The traits in scope at the prompt, for `Names.traitsInScope`. */
  get traitScope(): number {
    return this.r.traitScopes.add(this.site.scope, undefined);
  }
}
