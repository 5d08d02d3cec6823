// Paths in code: the first segment may be a local or a generic parameter, and the last ones may depend on types.
import type { Ident, Path } from '../../syntax/ast';
import type { Resolution } from '../../syntax/resolution';
import { NO_DEF } from '../defs';
import { lookupInBlocks, PRIMITIVES } from '../lookup';
import { dialectOf, resolvePath, type PathResult } from '../paths';
import { TYPES, VALUES, type Binding, type Namespace } from '../scope';
import type { LateContext } from './context';
import { reportMissingMember, reportUnresolved, reportWrongKind } from './path-errors';
import { accepts, ROLES, type PathRole } from './path-roles';
import type { RibEntry } from './ribs';
import { resolveGenericArgs, resolveType } from './types';

export const ERROR: Resolution = { kind: 'error' };

export function resolutionOf({ def, primitive }: Binding): Resolution {
  if (def !== NO_DEF) return { kind: 'def', def };
  return primitive === undefined ? ERROR : { kind: 'primitive', name: primitive };
}

/** The local or parameter of this name, unless an item in a block further in shadows it. */
export function findInRibs(cx: LateContext, ident: Ident, namespace: Namespace): RibEntry | undefined {
  const entry = cx.ribs.find(namespace === VALUES ? 'value' : 'type', ident.name, ident.context);
  const { scope } = cx.site;
  if (!entry || entry.scope.def !== scope.def) return undefined;
  return entry.scope !== scope && lookupInBlocks(cx.r, scope, ident.name, namespace, entry.scope) ? undefined : entry;
}

/** What the entry means here; an error where it belongs to an item around this one. */
function useRibEntry(cx: LateContext, entry: RibEntry, { name, span }: Ident): Resolution {
  const { resolution, position } = entry;
  const { frame, r } = cx;
  const fail = (code: string, message: string, help: string): Resolution => {
    const secondary = [{ span: entry.span, text: `\`${name}\` is declared here` }];
    r.diagnostics.error(code, span, message, { secondary, help: [{ text: help }] });
    return ERROR;
  };
  if (resolution.kind === 'local') {
    if (position >= frame.localsStart) return resolution;
    return frame.isConstant
      ? fail('E0435', 'attempt to use a non-constant value in a constant', `declare \`${name}\` with \`const\``)
      : fail(
          'E0434',
          'a nested function cannot use the variables around it',
          'use a closure, or pass it as an argument',
        );
  }
  const isPlainConstructor =
    entry.space === 'value' && resolution.kind === 'selfType' && !isGeneric(cx, resolution.def, 'operation');
  if (position < frame.genericsStart && !isPlainConstructor)
    return fail(
      'E0401',
      `cannot use \`${name}\` from an outer item`,
      'a nested item needs generic parameters of its own',
    );
  if (resolution.kind !== 'def' && resolution.kind !== 'selfType') return resolution;
  if (cx.undeclaredParams?.has(resolution.def)) {
    return resolution.kind === 'selfType'
      ? fail('E0735', 'generic parameters cannot use `Self` in their defaults', 'name the type instead')
      : fail('E0128', `a default cannot use \`${name}\` before it is declared`, 'reorder the parameters');
  }
  const closed = frame.closedGenerics;
  if (!closed || position >= closed.before) return resolution;
  if (closed.reason === 'count' && entry.space !== 'value') return resolution;
  if (resolution.kind === 'selfType' && !isGeneric(cx, resolution.def, closed.reason)) return resolution;
  if (closed.reason === 'paramType')
    return fail(
      'E0770',
      'the type of a const parameter must not depend on other generic parameters',
      'name a concrete type',
    );
  const place = closed.reason === 'discriminant' ? 'enum discriminant values' : 'const operations';
  return fail(
    '',
    `generic parameters may not be used in ${place}`,
    'a const parameter may only stand alone, as in `N`',
  );
}

function isGeneric(cx: LateContext, owner: number, reason: string): boolean {
  const item = cx.r.items.get(owner);
  if (item?.kind === 'trait') return true;
  return reason === 'operation' && item?.kind === 'impl' && item.generics.params.length > 0;
}

/** Follows the first `count` segments, reporting nothing. */
export function followPath(
  cx: LateContext,
  path: Path,
  count: number,
  namespace: Namespace,
  final = false,
): PathResult {
  const segments: Ident[] = [];
  for (let index = 0; index < count; index++) segments.push(path.segments[index].ident);
  return resolvePath(cx.r, { scope: cx.site.scope, segments, global: path.global, namespace, final });
}

/** Resolves the first `count` segments as a path of their own. */
function resolvePrefix(cx: LateContext, path: Path, count: number, role: PathRole): void {
  const { ident } = path.segments[0];
  const entry = path.global ? undefined : findInRibs(cx, ident, count === 1 ? role.namespace : TYPES);
  let [resolution, resolved] = [ERROR, 1];
  if (entry) {
    resolution = useRibEntry(cx, entry, ident);
  } else {
    const result = followPath(cx, path, count, role.namespace, true);
    if (result.kind === 'found') [resolution, resolved] = [resolutionOf(result.binding), result.count];
    else reportUnresolved(cx, path, count, role, result);
  }
  const isWrong = resolved === count ? !accepts(cx.r, role, resolution) : !role.allowsRelative && resolution !== ERROR;
  if (isWrong) {
    // With the module `std::u8` imported, the type `u8` is still the primitive.
    const isModule = resolution.kind === 'def' && cx.r.def(resolution.def).kind === 'module';
    const primitive = isModule && count === 1 && role === ROLES.type ? PRIMITIVES.get(ident.name) : undefined;
    if (!primitive) reportWrongKind(cx, path, resolved, count, role, resolution);
    resolution = primitive ? resolutionOf(primitive) : ERROR;
  } else if (resolved < count && resolution.kind === 'def' && cx.r.def(resolution.def).kind === 'variant') {
    const { name, span } = path.segments[resolved - 1].ident;
    cx.r.diagnostics.error('E0433', span, `\`${name}\` is a variant, not a module`);
    resolution = ERROR;
  }
  if (
    resolution.kind === 'primitive' &&
    /128/.test(resolution.name) &&
    !dialectOf(cx.r, cx.site.scope, ident).modernSyntax
  )
    cx.r.diagnostics.error('E0412', ident.span, 'the alpha dialect has no 128-bit integers');
  path.resolution = resolution;
  path.resolvedCount = resolution === ERROR ? path.segments.length : resolved;
}

function resolveQualified(cx: LateContext, path: Path, position: number, role: PathRole): void {
  if (position === 0) {
    path.resolvedCount = 0;
    return;
  }
  resolvePrefix(cx, path, position, ROLES.trait);
  if (path.resolution?.kind !== 'def') return;
  const isValue = position === path.segments.length - 1 && role.namespace === VALUES;
  const { ident } = path.segments[position];
  const member = cx.r.member(path.resolution.def, ident.name, isValue ? 'value' : 'type');
  if (member === undefined) reportMissingMember(cx, path.resolution.def, ident, isValue);
  else if (!isValue || role.acceptsDef(cx.r.def(member))) return;
  else reportWrongKind(cx, path, position + 1, position + 1, role, { kind: 'def', def: member });
  path.resolution = ERROR;
  path.resolvedCount = path.segments.length;
}

export function resolveCodePath(cx: LateContext, path: Path, role: PathRole): void {
  const { qself, segments } = path;
  if (qself) {
    cx.withImplTrait(undefined, () => resolveType(cx, qself.type));
    resolveQualified(cx, path, qself.position, role);
  } else {
    resolvePrefix(cx, path, segments.length, role);
  }
  if (path.resolvedCount! < segments.length) path.traitScope = cx.traitScope;
  for (let index = 0; index < segments.length; index++) {
    const { args } = segments[index];
    if (!args) continue;
    if (index === segments.length - 1) resolveGenericArgs(cx, args);
    else cx.withImplTrait(undefined, () => resolveGenericArgs(cx, args));
  }
}
