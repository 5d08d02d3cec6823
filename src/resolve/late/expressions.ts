// Names in expressions.
import { containsSpan, isGenerated, type Span } from '../../diagnostics/span';
import type * as ast from '../../syntax/ast';
import { LIBRARY_CRATE } from '../defs';
import { resolveBlock } from './blocks';
import { resolveAnonConst } from './bodies';
import type { LateContext } from './context';
import { withBinder } from './generics';
import { expandInPlace } from './inline-macros';
import { resolveJump, withBarrier, withJumpTarget } from './jumps';
import { ROLES } from './path-roles';
import { resolveCodePath } from './paths';
import { bindPatterns } from './patterns';
import { resolveGenericArgs, resolveType } from './types';

function resolveAll(cx: LateContext, exprs: readonly ast.Expr[]): void {
  for (let index = 0; index < exprs.length; index++) resolveExpr(cx, exprs[index]);
}

/** Whether the operation may panic, and was written in the body of the macro rather than in the arguments of `call`. */
function panicsInMacro(expr: ast.Expr, call: Span): boolean {
  switch (expr.kind) {
    case 'unary':
      return !containsSpan(call, expr.span);
    case 'binary':
    case 'compoundAssign':
      return !containsSpan(call, expr.operatorSpan);
    case 'methodCall':
      return !containsSpan(call, expr.method.ident.span);
    case 'index':
      return !containsSpan(call, expr.bracketsSpan);
    case 'call':
      // Where the parentheses lie before the callee in the file, the whole has only the callee's span.
      if (!containsSpan(call, expr.span)) return true;
      return !isGenerated(expr.span) && expr.span === expr.callee.span;
    default:
      return false;
  }
}

export function resolveExpr(cx: LateContext, expr: ast.Expr | undefined): void {
  if (!expr) return;
  const { writtenCall, crate } = cx.site;
  if (writtenCall && crate.id !== LIBRARY_CRATE && panicsInMacro(expr, writtenCall)) expr.expandedAt = writtenCall;
  switch (expr.kind) {
    case 'path':
      return resolveCodePath(cx, expr.path, ROLES.value);
    case 'paren':
    case 'try':
    case 'await':
    case 'box':
      return resolveExpr(cx, expr.expr);
    case 'tuple':
    case 'array':
      return resolveAll(cx, expr.elements);
    case 'repeat':
      resolveExpr(cx, expr.element);
      return resolveAnonConst(cx, expr.length, 'count');
    case 'struct':
      resolveCodePath(cx, expr.path, ROLES.struct);
      for (const field of expr.fields) resolveExpr(cx, field.value);
      return resolveExpr(cx, expr.base);
    case 'unary':
    case 'borrow':
      return resolveExpr(cx, expr.operand);
    case 'binary':
    case 'assign':
    case 'compoundAssign':
      resolveExpr(cx, expr.left);
      return resolveExpr(cx, expr.right);
    case 'cast':
      resolveExpr(cx, expr.expr);
      return resolveType(cx, expr.type);
    case 'range':
      resolveExpr(cx, expr.start);
      return resolveExpr(cx, expr.end);
    case 'call':
      if (expr.callee.kind === 'path') resolveCodePath(cx, expr.callee.path, ROLES.callee);
      else resolveExpr(cx, expr.callee);
      return resolveAll(cx, expr.args);
    case 'methodCall':
      expr.traitScope = cx.traitScope;
      resolveExpr(cx, expr.receiver);
      if (expr.method.args) cx.r.methodSegments.add(expr.method);
      resolveGenericArgs(cx, expr.method.args);
      return resolveAll(cx, expr.args);
    case 'field':
      return resolveExpr(cx, expr.base);
    case 'index':
      resolveExpr(cx, expr.base);
      return resolveExpr(cx, expr.index);
    case 'constBlock':
      return resolveAnonConst(cx, expr.value, 'inline');
    case 'let':
      resolveExpr(cx, expr.init);
      return bindPatterns(cx, [expr.pattern], 'let');
    case 'break':
      resolveJump(cx, expr);
      return resolveExpr(cx, expr.value);
    case 'continue':
      return resolveJump(cx, expr);
    case 'return':
      return resolveExpr(cx, expr.value);
    case 'offsetOf':
      return resolveType(cx, expr.type);
    case 'macroCall':
      return expandInPlace(cx, 'expr', expr, expr.call, () => resolveExpr(cx, expr));
    case 'literal':
    case 'underscore':
    case 'error':
      return;
    default:
      return resolveScoped(cx, expr);
  }
}

/** The expressions that bound the life of variables or labels. */
function resolveScoped(
  cx: LateContext,
  expr: ast.ExprOf<'block' | 'asyncBlock' | 'if' | 'match' | 'loop' | 'while' | 'for' | 'closure'>,
): void {
  const mark = cx.ribs.mark();
  switch (expr.kind) {
    case 'block':
      if (!expr.label) return resolveBlock(cx, expr.block);
      return withJumpTarget(cx, expr, () => resolveBlock(cx, expr.block));
    case 'asyncBlock':
      return withBarrier(cx, 'async block', expr.span, () => resolveBlock(cx, expr.block));
    case 'if':
      resolveExpr(cx, expr.condition);
      resolveBlock(cx, expr.then);
      cx.ribs.leave(mark);
      return resolveExpr(cx, expr.else);
    case 'match':
      resolveExpr(cx, expr.scrutinee);
      for (const arm of expr.arms) {
        bindPatterns(cx, [arm.pattern], 'match');
        resolveExpr(cx, arm.guard);
        resolveExpr(cx, arm.body);
        cx.ribs.leave(mark);
      }
      return;
    case 'loop':
      return withJumpTarget(cx, expr, () => resolveBlock(cx, expr.body));
    case 'while':
      return withJumpTarget(cx, expr, () => {
        withBarrier(cx, 'condition', expr.condition.span, () => resolveExpr(cx, expr.condition));
        resolveBlock(cx, expr.body);
      });
    case 'for':
      resolveExpr(cx, expr.iterable);
      bindPatterns(cx, [expr.pattern], 'for');
      withJumpTarget(cx, expr, () => resolveBlock(cx, expr.body));
      return cx.ribs.leave(mark);
    case 'closure':
      withBinder(cx, expr.binder, () => {
        for (const { type } of expr.params) resolveType(cx, type);
        resolveType(cx, expr.returnType);
        bindPatterns(
          cx,
          expr.params.map(({ pattern }) => pattern),
          'parameters',
        );
        withBarrier(cx, 'closure', expr.headSpan, () => resolveExpr(cx, expr.body));
      });
      return cx.ribs.leave(mark);
  }
}
