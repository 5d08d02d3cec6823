import type { Diagnostics } from '../../diagnostics/diagnostic';
import type { Body, Expr, Pattern } from '../../hir/hir';
import { forEachChild, subpatterns } from '../../hir/visit';
import type { Crate, Resolver } from '../../resolve';
import type { TypeContext } from '../../types/context';
import { innerBody } from '../inner-bodies';
import type { LintLevels } from './levels';

export interface LintContext {
  readonly program: TypeContext;
  readonly names: Resolver;
  readonly diagnostics: Diagnostics;
  readonly crate: Crate;
  readonly levels: LintLevels;
}

/** Visits every expression and pattern of the body, and of the closures and inline constants in it. */
export function walkBody(
  program: TypeContext,
  body: Body,
  onExpr: (expr: Expr) => void,
  onPattern?: (pattern: Pattern) => void,
): void {
  const visitPattern = (pattern: Pattern): void => {
    onPattern?.(pattern);
    subpatterns(pattern).forEach(visitPattern);
  };
  const visit = (expr: Expr): void => {
    onExpr(expr);
    const inner = innerBody(program, expr);
    if (inner) walkBody(program, inner, onExpr, onPattern);
    forEachChild(expr, visit, onPattern && visitPattern);
  };
  if (onPattern) for (const { pattern } of body.params) visitPattern(pattern);
  visit(body.value);
}
