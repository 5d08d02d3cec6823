// Finding the macro that a call or a derive names.
import { originOf, type CallSite, type FoundMacro } from '../expand';
import type { Ident, MacroCall, Path } from '../syntax/ast';
import { pathText } from './describe';
import { attributeOf, LIBRARY_CRATE, NO_DEF, type DefId } from './defs';
import { lookupInBlocks, lookupInPreludes, lookupInScope, lookupLexical, lookupMacroRules } from './lookup';
import { reportPathFailure } from './path-errors';
import { recordUse, resolvePath, type PathQuery } from './paths';
import type { Resolver } from './resolver';
import { MACROS, TYPES, VALUES, isFailed, type Binding, type Scope, type Site } from './scope';

export type MacroUse = 'call' | 'derive';

const queryFor = (path: Path, { scope }: Site): PathQuery => ({
  scope,
  segments: path.segments.map(({ ident }) => ident),
  global: path.global,
  namespace: MACROS,
});

const isBare = (path: Path): boolean => path.segments.length === 1 && !path.global;

function fits(r: Resolver, binding: Binding | undefined, use: MacroUse): binding is Binding {
  if (!binding) return false;
  return isFailed(binding) || (r.macros.get(binding.def)?.kind === 'derive') === (use === 'derive');
}

/** A single import may yet bind the name, once other macros are expanded. */
function awaitsImport(scope: Scope | undefined, name: string): boolean {
  if (!scope) return false;
  return scope.imports?.get(name)?.some(({ state }) => state === 'open') || awaitsImport(scope.parent, name);
}

function lookupBare(r: Resolver, name: string, site: Site, use: MacroUse, patient: boolean): Binding | undefined {
  const textual = use === 'call' ? lookupMacroRules(site.macros, name) : undefined;
  if (textual) return textual;
  const item = lookupInBlocks(r, site.scope, name, MACROS);
  if (fits(r, item, use)) return item;
  if (patient && use === 'call' && awaitsImport(site.scope, name)) return undefined;
  const standard = lookupInPreludes(r, site.scope, name, MACROS);
  return fits(r, standard, use) ? standard : undefined;
}

/** The library keeps its derives in the prelude; a path to the trait reaches the derive of the same name. */
function deriveOfTrait(r: Resolver, path: Path, site: Site): Binding | undefined {
  const result = resolvePath(r, { ...queryFor(path, site), namespace: TYPES });
  if (result.kind !== 'found' || result.binding.def === NO_DEF || !r.isInLibrary(result.binding.def)) return undefined;
  const derive = lookupInPreludes(r, site.scope, r.def(result.binding.def).name, MACROS);
  return fits(r, derive, 'derive') ? { ...result.binding, def: derive.def } : undefined;
}

/** A macro marked `#[macro_export(local_inner_macros)]` calls others as if through `$crate::`. */
function innerMacrosHome(r: Resolver, { context }: Ident): Scope | undefined {
  if (context === 0) return undefined;
  const { macro, crate } = r.hygiene.get(context);
  const isMarked =
    crate !== LIBRARY_CRATE &&
    macro >= 0 &&
    attributeOf(r.def(macro), 'macro_export')?.words?.includes('local_inner_macros');
  return isMarked ? r.scopeOf(r.rootOf(crate)) : undefined;
}

/** While `patient`, it gives nothing where a later expansion could change the answer. It reports nothing. */
export function lookupMacro(r: Resolver, path: Path, site: Site, use: MacroUse, patient = false): Binding | undefined {
  const viaTrait = use === 'derive' ? deriveOfTrait(r, path, site) : undefined;
  if (viaTrait) return viaTrait;
  const home = isBare(path) && use === 'call' ? innerMacrosHome(r, path.segments[0].ident) : undefined;
  if (home) return lookupInScope(r, home, path.segments[0].ident.name, MACROS);
  if (isBare(path)) return lookupBare(r, path.segments[0].ident.name, site, use, patient);
  const result = resolvePath(r, queryFor(path, site));
  const isWhole = result.kind === 'found' && result.count === path.segments.length;
  return isWhole && fits(r, result.binding, use) ? result.binding : undefined;
}

/** Records the use of what `lookupMacro` found, or reports that it found nothing. */
export function useMacro(
  r: Resolver,
  path: Path,
  site: Site,
  use: MacroUse,
  binding?: Binding,
): FoundMacro | undefined {
  if (!binding) reportMissing(r, path, site, use);
  if (!binding || isFailed(binding)) return undefined;
  if (!isBare(path)) resolvePath(r, { ...queryFor(path, site), final: true });
  if (binding.via) recordUse(r, binding, path.segments.at(-1)!.ident, site.scope, MACROS);
  r.usedMacros.add(binding.def);
  return { id: binding.def, definition: r.macros.get(binding.def)! };
}

export const findMacro = (r: Resolver, path: Path, site: Site): FoundMacro | undefined =>
  useMacro(r, path, site, 'call', lookupMacro(r, path, site, 'call'));

function reportMissing(r: Resolver, path: Path, site: Site, use: MacroUse): void {
  const query = queryFor(path, site);
  const result = resolvePath(r, query);
  const text = pathText(query.segments);
  const what = use === 'derive' ? 'derive macro' : 'macro';
  if (!isBare(path)) {
    if (result.kind !== 'found') return reportPathFailure(r, site.scope, query.segments, result, [MACROS], {});
    const code = result.count < query.segments.length ? 'E0433' : '';
    return r.diagnostics.error(code, path.span, `\`${text}\` is not a ${what}`);
  }
  const candidates: string[] = [];
  for (let link = site.macros; link && use === 'call'; link = link.previous) if (link.name) candidates.push(link.name);
  const isFunction = use === 'call' && lookupLexical(r, site.scope, text, VALUES);
  reportPathFailure(r, site.scope, query.segments, { kind: 'missing', index: 0 }, [MACROS], {
    code: '',
    message: `cannot find ${what} \`${text}\` in this scope`,
    accepts: (binding) => fits(r, binding, use),
    candidates,
    help: isFunction ? [{ text: `\`${text}\` is not a macro: call it without the \`!\`` }] : [],
  });
}

function modulePath(r: Resolver, module: DefId): string {
  const { name, parent, module: around } = r.def(module);
  return parent === NO_DEF ? name : `${modulePath(r, around)}::${name}`;
}

export const callSite = (r: Resolver, site: Site): CallSite => ({
  depth: site.depth,
  outermost: site.outermost,
  modulePath: () => modulePath(r, site.scope.def),
  findMacro: (path) => findMacro(r, path, site),
});

/** Where the code that a call expands to stands. */
export const siteOfExpansion = (site: Site, call: Pick<MacroCall, 'path' | 'span'>, macro?: FoundMacro): Site => ({
  ...site,
  depth: site.depth + 1,
  outermost: site.outermost ?? call.span,
  writtenCall: macro?.definition.kind === 'rules' ? originOf(site.crate.expander, call) : site.writtenCall,
});
