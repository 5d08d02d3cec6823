// Once no macro can add names, each import is fixed for good and its faults are reported.
import type { Span } from '../diagnostics/span';
import { describeBinding, pathText } from './describe';
import { NO_DEF } from './defs';
import { followImport, importedBinding, importSource, resolveImport } from './imports';
import { markUsed } from './lookup';
import { reportPathFailure } from './path-errors';
import { reportPrivate } from './paths';
import type { Resolver } from './resolver';
import { FAILED, MACROS, NAMESPACES, TYPES, VALUES, isFailed } from './scope';
import type { Binding, Import, Namespace } from './scope';

export function settleImports(r: Resolver, imports: readonly Import[]): void {
  for (const each of imports) if (each.kind === 'glob') settleGlob(r, each);
  for (const each of imports) if (each.kind === 'single') settleSingle(r, each);
  for (const each of imports) if (each.kind === 'single') checkConflicts(r, each);
}

function settleGlob(r: Resolver, glob: Import): void {
  const module = glob.targets[TYPES];
  if (module?.def === glob.scope.def && !glob.scope.parent) {
    const message = `unresolved import \`${pathText(glob.segments)}::*\``;
    r.diagnostics.error('E0432', glob.tree.span, message, { label: 'cannot glob-import a module into itself' });
  } else if (module) {
    followImport(r, glob, TYPES, true);
  } else {
    reportUnresolved(r, glob);
    glob.scope.mayLackNames = glob.used = true;
  }
  glob.state = 'settled';
}

function settleSingle(r: Resolver, single: Import): void {
  const namespaces = NAMESPACES.filter((namespace) => resolveImport(r, single, namespace));
  for (const namespace of namespaces) {
    followImport(r, single, namespace, true);
    const { source, def } = single.targets[namespace]!;
    markUsed(source);
    if (namespace === MACROS) r.usedMacros.add(def);
  }
  if (namespaces.length > 0) checkReexport(r, single, namespaces);
  else if (!importPrivate(r, single)) fail(r, single);
  single.state = 'settled';
}

/** Reports an import that finds only private items, and lets it have them. */
function importPrivate(r: Resolver, single: Import): boolean {
  let reported = false;
  for (const namespace of NAMESPACES) {
    const source = importSource(r, single, namespace);
    if (!source) continue;
    if (!reported) reportPrivate(r, source, single.segments.at(-1)!, namespace);
    single.targets[namespace] = { ...importedBinding(r, single, source), visibility: single.visibility };
    reported = single.used = true;
  }
  return reported;
}

function fail(r: Resolver, single: Import): void {
  reportUnresolved(r, single);
  for (const namespace of NAMESPACES) single.targets[namespace] = FAILED;
  single.used = true;
}

function reportUnresolved(r: Resolver, failed: Import): void {
  const { segments, scope, kind } = failed;
  const result = followImport(r, failed, TYPES);
  const message = `unresolved import \`${pathText(segments) || '*'}\``;
  if (segments.length === 0) return r.diagnostics.error('E0432', failed.tree.span, message);
  // rustc blames the import for the last two segments, and the path for any before them.
  const lastModule = segments.length - (kind === 'glob' ? 1 : 2);
  if (result.kind !== 'found') {
    const isImportError = result.kind === 'missing' && result.index >= lastModule;
    return reportPathFailure(r, scope, segments, result, NAMESPACES, isImportError ? { code: 'E0432', message } : {});
  }
  if (isFailed(result.binding)) return;
  const { name, span } = segments[result.count - 1];
  const { def } = result.binding;
  if (def !== NO_DEF && r.def(def).kind === 'trait') {
    const member = segments[result.count]?.name;
    if (!member || (r.member(def, member, 'value') ?? r.member(def, member, 'type')) !== undefined)
      return r.diagnostics.error('E0658', failed.tree.span, 'importing the items of a trait is unstable');
  }
  const label = `\`${name}\` is a ${describeBinding(r, result.binding)}, not a module`;
  r.diagnostics.error(result.count > lastModule ? 'E0432' : 'E0433', span, message, { label });
}

function checkReexport(r: Resolver, single: Import, namespaces: readonly Namespace[]): void {
  if (single.tree.kind === 'nested') return;
  if (namespaces.some((namespace) => single.targets[namespace]!.visibility === single.visibility)) return;
  const { name } = single.segments.at(-1)!;
  const namespace = namespaces[namespaces.length - 1];
  const message = `\`${name}\` is less visible than this import, and cannot be re-exported`;
  const marker = namespace === MACROS ? '#[macro_export]' : 'pub';
  r.diagnostics.error(namespace === TYPES ? 'E0365' : 'E0364', single.tree.span, message, {
    help: [{ text: `mark \`${name}\` with \`${marker}\` where it is defined` }],
  });
}

function checkConflicts(r: Resolver, single: Import): void {
  const { scope, name, tree } = single;
  for (const namespace of NAMESPACES) {
    const binding = single.targets[namespace];
    if (!binding || isFailed(binding)) continue;
    const earlier = scope
      .imports!.get(name)!
      .find(({ targets }) => targets[namespace] && !isFailed(targets[namespace]));
    const declared = scope.declared[namespace]?.get(name);
    const other = declared ?? (earlier === single ? undefined : earlier?.targets[namespace]);
    if (!other) continue;
    single.used = true;
    const code = !declared ? 'E0252' : isCrateBinding(r, declared) ? 'E0254' : 'E0255';
    return reportRedefinition(r, code, name, namespace, other.span, tree.span);
  }
}

export const isCrateBinding = (r: Resolver, { def }: Binding): boolean =>
  def !== NO_DEF && r.def(def).parent === NO_DEF;

export function reportRedefinition(r: Resolver, code: string, name: string, ns: Namespace, a: Span, b: Span): void {
  const namespace = ns === TYPES ? 'type' : ns === VALUES ? 'value' : 'macro';
  r.diagnostics.error(code, Math.max(a, b), `the name \`${name}\` is defined multiple times`, {
    label: `\`${name}\` is defined again here`,
    secondary: [{ span: Math.min(a, b), text: `\`${name}\` is first defined here` }],
    notes: [`a name may stand for only one ${namespace} in each scope`],
    help: code === 'E0428' ? [] : [{ text: 'use `as` to import one of them under another name' }],
  });
}
