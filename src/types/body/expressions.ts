// Checks an expression and gives its HIR. `expected` guides inference, but only the caller enforces it.
import { isGenerated, type Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import type { Ty } from '../ty';
import { checkArray, checkBox, checkRange, checkRepeat, checkTuple } from './aggregates';
import { checkAssign } from './assignment';
import { checkBlockExpr } from './blocks';
import { checkCall } from './calls';
import { checkCast } from './casts';
import { checkAsyncBlock, checkClosure, checkConstBlock } from './closures';
import { coerce } from './coerce';
import type { BodyContext } from './context';
import { checkBreak, checkContinue, checkIf, checkLetCondition, checkLoop } from './control';
import { checkMatch, checkReturn, checkWhile } from './control';
import { checkAwait, checkFor, checkTry } from './desugar';
import type { MismatchReason } from './errors/mismatch';
import { checkLiteral } from './literals';
import { checkMethodCall } from './methods/call';
import { checkBinary, checkCompoundAssign, checkUnary } from './operators';
import { checkPath } from './paths';
import { checkBorrow, checkDeref, checkField, checkIndex, checkOffsetOf } from './places';
import { checkStruct } from './structs';

export function checkExpr(fx: BodyContext, expr: ast.Expr, expected?: Ty): Expr {
  const checked = checkKind(fx, expr, expected);
  if (expr.expandedAt) checked.expandedAt = expr.expandedAt;
  if (fx.diverges === 'no' && fx.inference.shallow(checked.ty).kind === 'never') fx.diverges = 'yes';
  return checked;
}

export function checkCoerced(fx: BodyContext, expr: ast.Expr, wanted: Ty, reason?: MismatchReason): Expr {
  return coerce(fx, checkExpr(fx, expr, wanted), wanted, reason);
}

export function warnIfUnreachable(fx: BodyContext, span: Span, what: string): void {
  if (fx.diverges !== 'yes') return;
  fx.diverges = 'warned';
  if (fx.inLibrary || (isGenerated(span) && what === 'call')) return;
  const label = 'the code before this never finishes';
  fx.cx.diagnostics.lint('unreachable_code', span, `unreachable ${what}`, { label });
}

function checkKind(fx: BodyContext, expr: ast.Expr, expected: Ty | undefined): Expr {
  switch (expr.kind) {
    case 'literal':
      return checkLiteral(fx, expr.literal, expr.span, expected);
    case 'path':
      return checkPath(fx, expr.path, expr.span);
    case 'paren': {
      const inner = checkExpr(fx, expr.expr, expected);
      inner.span = expr.span;
      return inner;
    }
    case 'tuple':
      return checkTuple(fx, expr, expected);
    case 'array':
      return checkArray(fx, expr, expected);
    case 'repeat':
      return checkRepeat(fx, expr, expected);
    case 'struct':
      return checkStruct(fx, expr, expected);
    case 'unary':
      return expr.operator === '*' ? checkDeref(fx, expr) : checkUnary(fx, expr, expr.operator, expected);
    case 'borrow':
      return checkBorrow(fx, expr, expected);
    case 'binary':
      return checkBinary(fx, expr);
    case 'assign':
      return checkAssign(fx, expr);
    case 'compoundAssign':
      return checkCompoundAssign(fx, expr);
    case 'cast':
      return checkCast(fx, expr);
    case 'range':
      return checkRange(fx, expr, expected);
    case 'call':
      return checkCall(fx, expr, expected);
    case 'methodCall':
      return checkMethodCall(fx, expr, expected);
    case 'field':
      return checkField(fx, expr);
    case 'index':
      return checkIndex(fx, expr);
    case 'try':
      return checkTry(fx, expr);
    case 'await':
      return checkAwait(fx, expr);
    case 'block':
      return checkBlockExpr(fx, expr, expected);
    case 'asyncBlock':
      return checkAsyncBlock(fx, expr, expected);
    case 'constBlock':
      return checkConstBlock(fx, expr, expected);
    case 'if':
      return checkIf(fx, expr, expected);
    case 'let':
      return checkLetCondition(fx, expr);
    case 'match':
      return checkMatch(fx, expr, expected);
    case 'loop':
      return checkLoop(fx, expr, expected);
    case 'while':
      return checkWhile(fx, expr);
    case 'for':
      return checkFor(fx, expr);
    case 'break':
      return checkBreak(fx, expr);
    case 'continue':
      return checkContinue(fx, expr);
    case 'return':
      return checkReturn(fx, expr);
    case 'closure':
      return checkClosure(fx, expr, expected);
    case 'box':
      return checkBox(fx, expr, expected);
    case 'offsetOf':
      return checkOffsetOf(fx, expr);
    case 'underscore':
      return fx.error('', expr.span, '`_` is a value only on the left of an assignment');
    case 'macroCall':
    case 'error':
      return fx.failed(expr.span);
  }
}
