// Declaring generic parameters, and finding the lifetime that a name means.
import type * as ast from '../../syntax/ast';
import { spellingHelp } from '../describe';
import type { DefId } from '../defs';
import { resolveAnonConst } from './bodies';
import type { LateContext } from './context';
import { resolveBounds, resolveType } from './types';

const PARAM_KINDS = { lifetime: 'lifetimeParam', type: 'typeParam', const: 'constParam' } as const;
const PARAM_SPACES = { lifetime: 'lifetime', type: 'type', const: 'value' } as const;

function checkName(cx: LateContext, { ident, kind }: ast.GenericParam, listStart: number): void {
  const { name, span } = ident;
  const { diagnostics } = cx.r;
  if (name === "'static") return diagnostics.error('E0262', span, "invalid lifetime parameter name: `'static`");
  if (name === "'_") return diagnostics.error('E0637', span, "`'_` cannot be used as the name of a parameter");
  const earlier =
    kind === 'lifetime' ? cx.ribs.find('lifetime', name) : (cx.ribs.find('type', name) ?? cx.ribs.find('value', name));
  if (!earlier || earlier.position < cx.frame.genericsStart || earlier.resolution.kind !== 'def') return;
  const secondary = [{ span: earlier.span, text: `\`${name}\` is first declared here` }];
  if (kind === 'lifetime' && earlier.position < listStart)
    diagnostics.error('E0496', span, `lifetime name \`${name}\` shadows one that is already in scope`, { secondary });
  else diagnostics.error('E0403', span, `the name \`${name}\` is already used for a generic parameter`, { secondary });
}

export function declareParams(cx: LateContext, params: readonly ast.GenericParam[]): void {
  const listStart = cx.ribs.mark();
  for (const param of params) {
    const { name, span } = param.ident;
    checkName(cx, param, listStart);
    param.def = cx.r.addDef(PARAM_KINDS[param.kind], cx.frame.owner, span, name);
    cx.ribs.add(PARAM_SPACES[param.kind], name, undefined, { kind: 'def', def: param.def }, span, cx.site.scope);
  }
}

/** Runs `work` with the lifetimes of a `for<..>` in scope. */
export function withBinder(cx: LateContext, binder: readonly ast.GenericParam[], work: () => void): void {
  if (binder.length === 0) return work();
  const mark = cx.ribs.mark();
  declareParams(cx, binder);
  work();
  cx.ribs.leave(mark);
}

/** The bounds, defaults and `where` clauses. The defaults of an ADT cannot use `selfType`. */
export function resolveGenerics(cx: LateContext, { params, where }: ast.Generics, selfType?: DefId): void {
  params.forEach((param, index) => {
    if (param.kind === 'lifetime') {
      for (const bound of param.bounds) resolveLifetime(cx, bound);
      return;
    }
    if (param.kind === 'type') {
      resolveBounds(cx, param.bounds);
    } else {
      const closedGenerics = { before: cx.ribs.mark(), reason: 'paramType' } as const;
      cx.within({ ...cx.frame, closedGenerics }, cx.site, () => resolveType(cx, param.type));
    }
    if (!param.default) return;
    cx.undeclaredParams = new Set([...params.slice(index).map(({ def }) => def!), ...(selfType ? [selfType] : [])]);
    if (param.kind === 'type') resolveType(cx, param.default);
    else resolveAnonConst(cx, param.default, 'argument');
    cx.undeclaredParams = undefined;
  });
  for (const predicate of where) {
    if (predicate.kind === 'lifetime') {
      for (const lifetime of [predicate.lifetime, ...predicate.bounds]) resolveLifetime(cx, lifetime);
      continue;
    }
    const nested = predicate.bounds.find((bound) => bound.kind === 'trait' && bound.binder.length > 0);
    if (nested && predicate.binder.length > 0)
      cx.r.diagnostics.error('E0316', nested.span, 'a bound cannot be under two `for<..>`: merge them');
    withBinder(cx, predicate.binder, () => {
      resolveType(cx, predicate.type);
      resolveBounds(cx, predicate.bounds);
    });
  }
}

export function resolveLifetime(cx: LateContext, lifetime: ast.Lifetime): void {
  const { name, span } = lifetime;
  if (name === "'static" || name === "'_") return;
  const { r, frame, ribs } = cx;
  const entry = ribs.find('lifetime', name);
  if (entry?.resolution.kind !== 'def' || entry.scope.def !== cx.site.scope.def) {
    const similar = spellingHelp(lifetime, ["'static", ...ribs.names('lifetime', frame.genericsStart)]);
    return r.diagnostics.error('E0261', span, `use of undeclared lifetime name \`${name}\``, {
      label: 'undeclared lifetime',
      help: similar.length > 0 ? similar : [{ text: `declare it among the item's generic parameters: \`<${name}>\`` }],
    });
  }
  const secondary = [{ span: entry.span, text: `\`${name}\` is declared here` }];
  if (entry.position < frame.genericsStart)
    return r.diagnostics.error('E0401', span, `cannot use \`${name}\` from an outer item`, { secondary });
  if (frame.closedGenerics && frame.closedGenerics.reason !== 'count' && entry.position < frame.closedGenerics.before) {
    const code = frame.closedGenerics.reason === 'paramType' ? 'E0770' : '';
    return r.diagnostics.error(code, span, 'generic parameters may not be used in this constant', { secondary });
  }
  lifetime.def = entry.resolution.def;
}
