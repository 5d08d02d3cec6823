// `place = value`, and destructuring assignment, which is a `let` followed by plain assignments.
import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import { checkBlock } from './blocks';
import { asPlace, requireMutable, unitValue } from './build';
import type { BodyContext } from './context';
import { checkCoerced, checkExpr } from './expressions';
import { isAssignable, markChanged } from './places';

/** A variable of the compiler's own, as syntax: the pattern that binds it and the expression that reads it. */
export function hiddenSyntax(fx: BodyContext, span: Span, mutable = false): { pattern: ast.Pattern; use: ast.Expr } {
  const ident = { name: '', context: 0, span };
  const resolution = { kind: 'local', local: fx.freshId() } as const;
  const path = { segments: [{ ident }], global: false, span, resolution, resolvedCount: 1 };
  return {
    pattern: { kind: 'ident', ident, byRef: false, mutable, resolution, span },
    use: { kind: 'path', path, span },
  };
}

function constructorPath(fx: BodyContext, expr: ast.Expr): ast.Path | undefined {
  if (expr.kind !== 'path') return undefined;
  const { resolution, resolvedCount, segments } = expr.path;
  if (resolution?.kind === 'selfType' && segments.length === 1) return expr.path;
  // As in rustc, a path that is relative to a type is taken for a variant.
  if ((resolvedCount ?? 0) < segments.length && resolution?.kind !== 'error') return expr.path;
  const kind = resolution?.kind === 'def' ? fx.names.def(resolution.def).kind : '';
  return kind === 'struct' || kind === 'variant' ? expr.path : undefined;
}

/** The pattern that the left side spells, or undefined if it is an ordinary place. */
function asPattern(fx: BodyContext, left: ast.Expr, assignments: ast.Statement[]): ast.Pattern | undefined {
  const { span } = left;
  const part = (element: ast.Expr): ast.Pattern => {
    if (element.kind === 'range' && !element.start && !element.end) return { kind: 'rest', span: element.span };
    const nested = asPattern(fx, element, assignments);
    if (nested) return nested;
    const { pattern, use } = hiddenSyntax(fx, element.span);
    const expr: ast.Expr = {
      kind: 'assign',
      operatorSpan: element.span,
      left: element,
      right: use,
      span: element.span,
    };
    assignments.push({ kind: 'expr', expr, semicolon: true, span: element.span });
    return pattern;
  };
  switch (left.kind) {
    case 'underscore':
      return { kind: 'wildcard', span };
    case 'paren':
      if (left.expr.kind === 'range') return { kind: 'tuple', elements: [part(left.expr)], span };
      return asPattern(fx, left.expr, assignments);
    case 'tuple':
      return { kind: 'tuple', elements: left.elements.map(part), span };
    case 'array':
      return { kind: 'slice', elements: left.elements.map(part), span };
    case 'path':
      return constructorPath(fx, left) && { kind: 'path', path: left.path, span };
    case 'call': {
      const path = constructorPath(fx, left.callee);
      return path && { kind: 'tupleStruct', path, elements: left.args.map(part), span };
    }
    case 'struct': {
      if (left.base) fx.error('E0797', left.base.span, 'a destructuring assignment takes a bare `..`, with no value');
      const fields = left.fields.map((field) => ({ ...field, pattern: part(field.value) }));
      return { kind: 'struct', path: left.path, fields, rest: left.rest || left.base !== undefined, span };
    }
    default:
      return undefined;
  }
}

export function checkAssign(fx: BodyContext, expr: ast.ExprOf<'assign'>): Expr {
  const { span } = expr;
  const assignments: ast.Statement[] = [];
  const pattern = asPattern(fx, expr.left, assignments);
  if (pattern) {
    const statements: ast.Statement[] = [{ kind: 'let', attrs: [], pattern, init: expr.right, span }, ...assignments];
    return checkBlock(fx, { statements, unsafe: false, span });
  }
  markChanged(fx, expr.left);
  const left = checkExpr(fx, expr.left);
  const place = asPlace(left);
  requireMutable(fx, place);
  if (isAssignable(left)) {
    const value = checkCoerced(fx, expr.right, left.ty, { assignedTo: left });
    return { kind: 'assign', place, value, ty: fx.types.unit, span };
  }
  checkExpr(fx, expr.right, fx.types.error);
  const secondary = [{ span: left.span, text: 'this is a value, not a place' }];
  fx.error('E0070', expr.operatorSpan, 'the left side of `=` is not something that can be assigned to', { secondary });
  return unitValue(fx, span);
}
