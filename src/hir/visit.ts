import type { Expr, Pattern, PatternOf, Place } from './hir';

/** Calls `visit` on each direct subexpression, in evaluation order, and `visitPattern` on each outermost pattern. */
export function forEachChild(
  expr: Expr,
  visit: (child: Expr) => void,
  visitPattern?: (pattern: Pattern) => void,
): void {
  switch (expr.kind) {
    case 'deref':
    case 'field':
      return visit(expr.base);
    case 'index':
      visit(expr.base);
      return visit(expr.index);
    case 'temporary':
      return visit(expr.value);
    case 'tuple':
      for (const field of expr.fields) visit(field);
      return;
    case 'array':
      for (const element of expr.elements) visit(element);
      return;
    case 'repeat':
      return visit(expr.element);
    case 'adt':
      for (const field of expr.fields) visit(field.value);
      return expr.base && visit(expr.base);
    case 'closure':
      for (const capture of expr.captures) visit(capture);
      return;
    case 'borrow':
    case 'rawBorrow':
      return visit(expr.place);
    case 'unary':
    case 'cast':
    case 'coerce':
      return visit(expr.operand);
    case 'binary':
    case 'logical':
      visit(expr.left);
      return visit(expr.right);
    case 'assign':
    case 'compoundAssign':
      visit(expr.value);
      return visit(expr.place);
    case 'call':
      visit(expr.callee);
      for (const arg of expr.args) visit(arg);
      return;
    case 'block':
      for (const statement of expr.statements) {
        if (statement.kind === 'expr') visit(statement.expr);
        else {
          if (statement.init) visit(statement.init);
          visitPattern?.(statement.pattern);
          if (statement.otherwise) visit(statement.otherwise);
        }
      }
      return expr.tail && visit(expr.tail);
    case 'scope':
    case 'loop':
      return visit(expr.body);
    case 'if':
      visit(expr.condition);
      visit(expr.then);
      return expr.otherwise && visit(expr.otherwise);
    case 'let':
      visit(expr.place);
      return visitPattern?.(expr.pattern);
    case 'match':
      visit(expr.place);
      for (const arm of expr.arms) {
        visitPattern?.(arm.pattern);
        if (arm.guard) visit(arm.guard);
        visit(arm.body);
      }
      return;
    case 'break':
    case 'return':
      return expr.value && visit(expr.value);
    case 'local':
    case 'capture':
    case 'static':
    case 'integer':
    case 'float':
    case 'string':
    case 'bytes':
    case 'function':
    case 'constant':
    case 'constParam':
    case 'continue':
    case 'suspend':
    case 'taskContext':
    case 'offsetOf':
    case 'error':
      return;
  }
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.kind) {
    case 'binding':
      return pattern.sub ? [pattern.sub] : [];
    case 'fields':
      return pattern.fields.map((field) => field.pattern);
    case 'deref':
      return [pattern.inner];
    case 'slice':
      return [...pattern.prefix, ...(pattern.rest ? [pattern.rest] : []), ...pattern.suffix];
    case 'or':
      return pattern.alternatives;
    case 'wild':
    case 'value':
    case 'range':
      return [];
  }
}

/** Visits a variable once for each alternative that binds it. */
export function forEachBinding(pattern: Pattern, visit: (binding: PatternOf<'binding'>) => void): void {
  if (pattern.kind === 'binding') visit(pattern);
  for (const sub of subpatterns(pattern)) forEachBinding(sub, visit);
}

/** Puts `change(child)` in place of each direct subexpression. A place must stay a place. */
export function replaceChildren(expr: Expr, change: (child: Expr) => Expr): void {
  const changeAll = (list: Expr[]): void => list.forEach((child, index) => (list[index] = change(child)));
  switch (expr.kind) {
    case 'deref':
    case 'field':
      expr.base = change(expr.base) as Place;
      return;
    case 'index':
      expr.base = change(expr.base) as Place;
      expr.index = change(expr.index);
      return;
    case 'temporary':
    case 'break':
    case 'return':
      if (expr.value) expr.value = change(expr.value);
      return;
    case 'tuple':
      return changeAll(expr.fields);
    case 'array':
      return changeAll(expr.elements);
    case 'repeat':
      expr.element = change(expr.element);
      return;
    case 'adt':
      for (const field of expr.fields) field.value = change(field.value);
      if (expr.base) expr.base = change(expr.base) as Place;
      return;
    case 'closure':
      return changeAll(expr.captures);
    case 'borrow':
    case 'rawBorrow':
    case 'let':
      expr.place = change(expr.place) as Place;
      return;
    case 'unary':
    case 'cast':
    case 'coerce':
      expr.operand = change(expr.operand);
      return;
    case 'binary':
    case 'logical':
      expr.left = change(expr.left);
      expr.right = change(expr.right);
      return;
    case 'assign':
    case 'compoundAssign':
      expr.value = change(expr.value);
      expr.place = change(expr.place) as Place;
      return;
    case 'call':
      expr.callee = change(expr.callee);
      return changeAll(expr.args);
    case 'block':
      for (const statement of expr.statements) {
        if (statement.kind === 'expr') statement.expr = change(statement.expr);
        else {
          if (statement.init) statement.init = change(statement.init);
          if (statement.otherwise) statement.otherwise = change(statement.otherwise);
        }
      }
      if (expr.tail) expr.tail = change(expr.tail);
      return;
    case 'scope':
    case 'loop':
      expr.body = change(expr.body);
      return;
    case 'if':
      expr.condition = change(expr.condition);
      expr.then = change(expr.then);
      if (expr.otherwise) expr.otherwise = change(expr.otherwise);
      return;
    case 'match':
      expr.place = change(expr.place) as Place;
      for (const arm of expr.arms) {
        if (arm.guard) arm.guard = change(arm.guard);
        arm.body = change(arm.body);
      }
      return;
    default:
  }
}
