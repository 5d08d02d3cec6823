// Reporting a path that leads nowhere, with what might have been meant.
import type { Help } from '../diagnostics/diagnostic';
import type { Ident } from '../syntax/ast';
import { pathText, spellingHelp } from './describe';
import { NO_DEF } from './defs';
import { importHelp } from './importable';
import { missingLibraryPath } from './library';
import { lookupInScope, mayLackNames, namesIn, preludeOf, standardRoot, PRIMITIVES } from './lookup';
import type { PathFailure } from './paths';
import { removedPath } from './removed-names';
import type { Resolver } from './resolver';
import { MACROS, TYPES, type Binding, type Namespace, type Scope } from './scope';

export interface FailureWording {
  readonly code?: string;
  readonly message?: string;
  /** Which items would have been right, for suggestions. */
  readonly accepts?: (binding: Binding) => boolean;
  /** Further names in scope, such as local variables. */
  readonly candidates?: readonly string[];
  /** Advice that replaces the search for a similar name. */
  readonly help?: readonly Help[];
}

function lexicalScopes(r: Resolver, scope: Scope, namespace: Namespace): Scope[] {
  const scopes: Scope[] = [];
  for (let around: Scope | undefined = scope; around; around = around.parent) scopes.push(around);
  const prelude = namespace === MACROS ? r.scopeOf(standardRoot(r, r.crateOf(scope))) : preludeOf(r, scope);
  return prelude ? [...scopes, prelude] : scopes;
}

/** The names that a path could use in `within`, or lexically from `from`. */
export function namesOnOffer(
  r: Resolver,
  from: Scope,
  within: Scope | undefined,
  namespace: Namespace,
  accepts: (binding: Binding) => boolean = () => true,
): string[] {
  const names = (within ? [within] : lexicalScopes(r, from, namespace)).flatMap((scope) =>
    [...namesIn(r, scope, namespace)].filter((name) => {
      const binding = lookupInScope(r, scope, name, namespace);
      return binding && r.isVisibleFrom(binding.visibility, from.def) && accepts(binding);
    }),
  );
  if (within || namespace !== TYPES) return names;
  const builtIn = [...PRIMITIVES, ...r.crateOf(from).externPrelude];
  return [...names, ...builtIn.filter(([, binding]) => accepts(binding)).map(([name]) => name)];
}

export function describeScope(r: Resolver, within: Scope | undefined, prefix: readonly Ident[]): string {
  if (!within) return 'this scope';
  const { kind, parent } = r.def(within.def);
  if (parent === NO_DEF) return r.crates.at(-1)?.root === within.def ? 'the crate root' : `\`${pathText(prefix)}\``;
  return `${kind} \`${pathText(prefix)}\``;
}

/** `namespaces` are those in which the last segment was sought. */
export function reportPathFailure(
  r: Resolver,
  from: Scope,
  segments: readonly Ident[],
  failure: PathFailure,
  namespaces: readonly Namespace[],
  wording: FailureWording,
): void {
  const ident = segments[failure.index];
  if (failure.kind === 'misplaced') return r.diagnostics.error('E0433', ident.span, failure.message);
  const { within, index } = failure;
  if (mayLackNames(within ?? from)) return;
  const sought = index === segments.length - 1 ? namespaces : ([TYPES] as const);
  const { alphaLibrary } = r.crateOf(from).dialect;
  const removed = alphaLibrary && removedPath(segments, index, sought.length === 1 && sought[0] === MACROS);
  if (removed) return r.diagnostics.error(wording.code ?? 'E0433', ident.span, removed);
  const missing = !alphaLibrary && missingLibraryPath(r, within, ident.name, sought);
  if (missing) return r.diagnostics.unsupported(ident.span, `\`${missing}\``);

  const { accepts, candidates = [] } = wording;
  const place = describeScope(r, within, segments.slice(0, index));
  const imports = importHelp(r, from, ident, sought, accepts);
  const offered = sought.flatMap((namespace) => namesOnOffer(r, from, within, namespace, accepts));
  const help = [
    ...(wording.help?.length ? wording.help : spellingHelp(ident, [...candidates, ...offered])),
    ...imports,
  ];
  const mayBeCrate = index === 0 && segments.length > 1 && help.length === 0 && /^[a-z]/.test(ident.name);
  if (mayBeCrate) help.push({ text: `if \`${ident.name}\` is a crate, pass \`--extern ${ident.name}=PATH/lib.rs\`` });
  const message = wording.message ?? `cannot find \`${ident.name}\` in ${place}`;
  r.diagnostics.error(wording.code ?? 'E0433', ident.span, message, {
    label: wording.code === 'E0432' ? `no \`${ident.name}\` in ${place}` : `not found in ${place}`,
    help,
  });
}
