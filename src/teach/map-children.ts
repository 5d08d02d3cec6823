// Copies an expression with its children changed, telling a place that is used as a value from one that is not.
import type { Expr, Place, Statement } from '../hir/hir';

export function mapPlace(place: Place, change: (value: Expr) => Expr): Place {
  switch (place.kind) {
    case 'deref':
    case 'field':
      return { ...place, base: mapPlace(place.base, change) };
    case 'index':
      return { ...place, base: mapPlace(place.base, change), index: change(place.index) };
    case 'temporary':
      return place.promoted ? place : { ...place, value: change(place.value) };
    default:
      return place;
  }
}

/** `change` gets each child that is evaluated as a value. */
export function mapChildren(expr: Expr, change: (value: Expr) => Expr): Expr {
  switch (expr.kind) {
    case 'deref':
    case 'field':
    case 'index':
    case 'temporary':
      return mapPlace(expr, change);
    case 'tuple':
      return { ...expr, fields: expr.fields.map(change) };
    case 'array':
      return { ...expr, elements: expr.elements.map(change) };
    case 'repeat':
      return { ...expr, element: change(expr.element) };
    case 'adt': {
      const fields = expr.fields.map(({ index, value }) => ({ index, value: change(value) }));
      return { ...expr, fields, base: expr.base && mapPlace(expr.base, change) };
    }
    case 'closure':
      return { ...expr, captures: expr.captures.map(change) };
    case 'borrow':
    case 'rawBorrow':
    case 'let':
      return { ...expr, place: mapPlace(expr.place, change) };
    case 'unary':
    case 'cast':
    case 'coerce':
      return { ...expr, operand: change(expr.operand) };
    case 'binary':
    case 'logical':
      return { ...expr, left: change(expr.left), right: change(expr.right) };
    case 'assign':
    case 'compoundAssign':
      return { ...expr, value: change(expr.value), place: mapPlace(expr.place, change) };
    case 'call':
      return { ...expr, callee: change(expr.callee), args: expr.args.map(change) };
    case 'scope':
    case 'loop':
      return { ...expr, body: change(expr.body) };
    case 'if':
      return {
        ...expr,
        condition: change(expr.condition),
        then: change(expr.then),
        otherwise: expr.otherwise && change(expr.otherwise),
      };
    case 'match': {
      const arms = expr.arms.map((arm) => ({ ...arm, guard: arm.guard && change(arm.guard), body: change(arm.body) }));
      return { ...expr, place: mapPlace(expr.place, change), arms };
    }
    case 'block': {
      const statements = expr.statements.map((statement) => {
        if (statement.kind === 'expr') return { ...statement, expr: change(statement.expr) };
        const { init, otherwise } = statement;
        const changed = init && (takesValue(statement) ? change(init) : mapPlace(init as Place, change));
        return { ...statement, init: changed, otherwise: otherwise && change(otherwise) };
      });
      return { ...expr, statements, tail: expr.tail && change(expr.tail) };
    }
    case 'break':
    case 'return':
      return { ...expr, value: expr.value && change(expr.value) };
    default:
      return expr;
  }
}

/** Whether the initialiser is a value, and not a place for the pattern to take apart. */
export const takesValue = ({ pattern, otherwise }: Extract<Statement, { kind: 'let' }>): boolean =>
  pattern.kind === 'binding' && pattern.mode === 'value' && !pattern.sub && !otherwise;

/** The same body, with `return` leaving a block around it instead. */
export function withoutReturns(body: Expr, label: number): Expr {
  const change = (expr: Expr): Expr => {
    const changed = mapChildren(expr, change);
    return changed.kind === 'return' ? { ...changed, kind: 'break', label } : changed;
  };
  return { kind: 'block', statements: [], tail: change(body), label, ty: body.ty, span: body.span };
}
