// Decides how long each temporary lives: promotes constant ones, and marks the scopes that end the others.
import type { Expr } from '../../../hir/hir';
import { replaceChildren } from '../../../hir/visit';
import type { BodyContext } from '../context';
import { promoteIfConstant } from './promotion';

const hasLet = (condition: Expr): boolean =>
  condition.kind === 'let' || (condition.kind === 'logical' && (hasLet(condition.left) || hasLet(condition.right)));

export function settleTemporaries(fx: BodyContext, root: Expr, isConstant: boolean): Expr {
  /** Whether a temporary has been met that no scope ends yet. */
  let pending = false;

  function scoped(body: Expr): Expr {
    const outer = pending;
    pending = false;
    visit(body);
    const needsScope = pending;
    pending = outer;
    return needsScope ? { kind: 'scope', body, ty: body.ty, span: body.span } : body;
  }

  const condition = (expr: Expr): Expr => (hasLet(expr) ? visit(expr) : scoped(expr));

  function visit(expr: Expr): Expr {
    switch (expr.kind) {
      case 'borrow':
        promoteIfConstant(fx, expr, isConstant);
        replaceChildren(expr, visit);
        break;
      case 'temporary':
        visit(expr.value);
        pending ||= !expr.promoted && expr.extendedBy === undefined;
        break;
      case 'logical':
        expr.left = condition(expr.left);
        expr.right = condition(expr.right);
        break;
      case 'if':
        expr.condition = condition(expr.condition);
        expr.then = scoped(expr.then);
        expr.otherwise &&= scoped(expr.otherwise);
        break;
      case 'match':
        visit(expr.place);
        for (const arm of expr.arms) {
          arm.guard &&= condition(arm.guard);
          arm.body = scoped(arm.body);
        }
        break;
      case 'loop':
        expr.body = scoped(expr.body);
        break;
      case 'scope':
        scoped(expr.body);
        break;
      case 'block':
        for (const statement of expr.statements) {
          if (statement.kind === 'expr') scoped(statement.expr);
          else {
            if (statement.init) scoped(statement.init);
            statement.otherwise &&= scoped(statement.otherwise);
          }
        }
        expr.tail &&= fx.dialect.tailTemporariesDropFirst ? scoped(expr.tail) : visit(expr.tail);
        break;
      default:
        replaceChildren(expr, visit);
    }
    return expr;
  }

  return visit(root);
}
