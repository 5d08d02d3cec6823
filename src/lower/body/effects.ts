// What evaluating an expression may do to the operands that were evaluated before it.
import type { Expr } from '../../hir/hir';
import { forEachChild } from '../../hir/visit';
import type { Builder } from './builder';

export enum Effect {
  None,
  /** It may panic, but writes only fresh memory. */
  Unwinds,
  Any,
}

function ownEffect(b: Builder, expr: Expr): Effect {
  switch (expr.kind) {
    case 'call':
    case 'assign':
    case 'compoundAssign':
    case 'match':
    case 'let':
    case 'loop':
    case 'break':
    case 'continue':
    case 'return':
    case 'suspend':
    case 'repeat':
      return Effect.Any;
    case 'block':
      return expr.statements.length > 0 ? Effect.Any : Effect.None;
    case 'temporary':
      return b.layout(expr.ty).needsDrop ? Effect.Any : Effect.None;
    case 'index':
    case 'unary':
    case 'binary':
      return Effect.Unwinds;
    default:
      return Effect.None;
  }
}

export function effectOf(b: Builder, root: Expr): Effect {
  let effect = Effect.None;
  const visit = (expr: Expr): void => {
    if (effect !== Effect.Any) effect = Math.max(effect, ownEffect(b, expr));
    if (effect !== Effect.Any) forEachChild(expr, visit);
  };
  visit(root);
  return effect;
}
