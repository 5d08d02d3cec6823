// Temporary lifetime extension: in `let x = &make();` the temporary lives as long as `x`.
import type { Expr, Place } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import { tailOf } from '../../syntax/visit';
import { overloadedAccess } from './build';
import type { BodyContext } from './context';

/** In place of a `let` statement's id: the value of a constant or static, whose temporaries last for ever. */
export const FOR_EVER = 0;

/** Marks the borrows and calls that the initialiser's value is directly built from. */
export function markExtending(fx: BodyContext, expr: ast.Expr | undefined, by: number): void {
  const mark = (part: ast.Expr | undefined): void => markExtending(fx, part, by);
  switch (expr?.kind) {
    case 'borrow':
      fx.extending.set(expr, by);
      return mark(expr.operand);
    case 'call':
      fx.extending.set(expr, by);
      return;
    case 'paren':
    case 'cast':
      return mark(expr.expr);
    case 'tuple':
    case 'array':
      return expr.elements.forEach(mark);
    case 'struct':
      return expr.fields.forEach(({ value }) => mark(value));
    case 'range':
      return expr.inclusive ? undefined : [expr.start, expr.end].forEach(mark);
    case 'block':
      return mark(tailOf(expr.block));
    case 'if':
      mark(tailOf(expr.then));
      return mark(expr.else);
    case 'match':
      return expr.arms.forEach(({ body }) => mark(body));
    default:
  }
}

/** Extends the temporary that the place is a part of. */
export function extendPlace(place: Place, by: number): void {
  for (let part: Expr = place; ;) {
    if (part.kind === 'deref' || part.kind === 'field' || part.kind === 'index') part = part.base;
    else if (part.kind === 'borrow') part = part.place;
    else if (part.kind === 'coerce') part = part.operand;
    else if (part.kind !== 'temporary') return;
    else {
      const access = overloadedAccess(part);
      if (!access && by === FOR_EVER) part.promoted = true;
      else if (!access) part.extendedBy = by;
      part = access ? access.args[0] : part.value;
    }
  }
}
