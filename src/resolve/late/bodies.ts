// The code of functions and constants. Each has locals of its own.
import type * as ast from '../../syntax/ast';
import { tailOf } from '../../syntax/visit';
import type { BodySyntax } from '../defs';
import type { Frame, LateContext } from './context';
import { resolveExpr } from './expressions';
import { bindPatterns } from './patterns';

/** Resolves the body of the frame's owner. */
export function resolveBody(cx: LateContext, body: BodySyntax, frame: Partial<Frame>): void {
  const inner: Frame = { ...cx.frame, localsStart: cx.ribs.mark(), counters: { locals: 0, scopes: 0 }, ...frame };
  const { directory } = cx.site;
  const site = {
    ...cx.site,
    parent: inner.owner,
    directory: directory.inBlock ? directory : { ...directory, inBlock: true },
  };
  cx.r.bodies.set(inner.owner, body);
  cx.within(inner, site, () => {
    bindPatterns(
      cx,
      body.params.map(({ pattern }) => pattern),
      'parameters',
    );
    resolveExpr(cx, body.value);
  });
}

export const isPlaceholder = (expr: ast.Expr): boolean =>
  expr.kind === 'underscore' || (expr.kind === 'paren' && isPlaceholder(expr.expr));

const hasMacroCall = (expr: ast.Expr): boolean =>
  expr.kind === 'macroCall' ||
  (expr.kind === 'block' && expr.block.statements.some(({ kind }) => kind === 'macroCall'));

/** The path of `N` or `{ N }`. */
export function lonePath(expr: ast.Expr): ast.Path | undefined {
  const isBraced = expr.kind === 'block' && !expr.label && expr.block.statements.length === 1;
  const inner = isBraced ? tailOf(expr.block) : expr;
  if (inner?.kind !== 'path') return undefined;
  const { segments, qself } = inner.path;
  return segments.length === 1 && !qself && !segments[0].args ? inner.path : undefined;
}

/** An `argument` is a const argument or an array type's length; a `count` is that of `[value; count]`. */
export function resolveAnonConst(
  cx: LateContext,
  constant: ast.AnonConst,
  place: 'argument' | 'count' | 'discriminant' | 'inline',
): void {
  const { expr, span } = constant;
  constant.def = cx.r.addDef('anonConst', cx.frame.owner, span);
  if (place === 'count') cx.r.genericConstants.add(constant.def);
  // What a macro stands for is not known yet, so it is given the benefit of the doubt.
  const mayBeParam = lonePath(expr) !== undefined || hasMacroCall(expr);
  const isOpen = place === 'inline' || (mayBeParam && place !== 'discriminant');
  const reason = isOpen ? undefined : place === 'argument' ? 'operation' : place;
  resolveBody(
    cx,
    { params: [], value: expr },
    {
      owner: constant.def,
      isConstant: true,
      ...(reason && { closedGenerics: { before: cx.ribs.mark(), reason } }),
      ...(place === 'inline' && { counters: cx.frame.counters }),
    },
  );
  // An inline constant is checked with the body around it.
  if (place === 'inline') cx.r.bodies.delete(constant.def);
  else if (expr.kind !== 'literal' && !isPlaceholder(expr)) cx.site.crate.bodies.push(constant.def);
}
