// Walks the syntax tree. A visitor's method takes over for its kind of node, and calls the matching `walk` function
// to go on into the children; where it has no method, the walk goes on by itself. Children come in source order.
import type * as ast from './ast';

export interface Visitor {
  item?(item: ast.Item): void;
  block?(block: ast.Block): void;
  statement?(statement: ast.Statement): void;
  expr?(expr: ast.Expr): void;
  pattern?(pattern: ast.Pattern): void;
  type?(type: ast.Type): void;
  path?(path: ast.Path): void;
  bound?(bound: ast.Bound): void;
  genericParam?(param: ast.GenericParam): void;
  anonConst?(constant: ast.AnonConst): void;
  lifetime?(lifetime: ast.Lifetime): void;
}

/** The expression that gives the block its value. */
export function tailOf(block: ast.Block): ast.Expr | undefined {
  const last = block.statements.at(-1);
  return last?.kind === 'expr' && !last.semicolon ? last.expr : undefined;
}

/** Makes `node` into `replacement`, for whoever holds it. */
export function replaceNode<Node extends ast.Expr | ast.Pattern | ast.Type>(node: Node, replacement: Node): void {
  Object.assign(node, { call: undefined }, replacement);
}

export function visitItem(visitor: Visitor, item: ast.Item): void {
  if (visitor.item) visitor.item(item);
  else walkItem(visitor, item);
}

function visitBlock(visitor: Visitor, block: ast.Block | undefined): void {
  if (!block) return;
  if (visitor.block) visitor.block(block);
  else walkBlock(visitor, block);
}

export function visitStatement(visitor: Visitor, statement: ast.Statement): void {
  if (visitor.statement) visitor.statement(statement);
  else walkStatement(visitor, statement);
}

export function visitExpr(visitor: Visitor, expr: ast.Expr | undefined): void {
  if (!expr) return;
  if (visitor.expr) visitor.expr(expr);
  else walkExpr(visitor, expr);
}

export function visitPattern(visitor: Visitor, pattern: ast.Pattern | undefined): void {
  if (!pattern) return;
  if (visitor.pattern) visitor.pattern(pattern);
  else walkPattern(visitor, pattern);
}

export function visitType(visitor: Visitor, type: ast.Type | undefined): void {
  if (!type) return;
  if (visitor.type) visitor.type(type);
  else walkType(visitor, type);
}

export function visitPath(visitor: Visitor, path: ast.Path | undefined): void {
  if (!path) return;
  if (visitor.path) visitor.path(path);
  else walkPath(visitor, path);
}

export function visitBounds(visitor: Visitor, bounds: readonly ast.Bound[]): void {
  for (const bound of bounds) {
    if (visitor.bound) visitor.bound(bound);
    else walkBound(visitor, bound);
  }
}

function visitGenericParams(visitor: Visitor, params: readonly ast.GenericParam[]): void {
  for (const param of params) {
    if (visitor.genericParam) visitor.genericParam(param);
    else walkGenericParam(visitor, param);
  }
}

function visitAnonConst(visitor: Visitor, constant: ast.AnonConst | undefined): void {
  if (!constant) return;
  if (visitor.anonConst) visitor.anonConst(constant);
  else visitExpr(visitor, constant.expr);
}

export function walkPath(visitor: Visitor, path: ast.Path): void {
  visitType(visitor, path.qself?.type);
  for (const segment of path.segments) walkGenericArgs(visitor, segment.args);
}

export function walkGenericArgs(visitor: Visitor, args: ast.GenericArgs | undefined): void {
  if (!args) return;
  if (args.kind === 'parenthesized') {
    for (const input of args.inputs) visitType(visitor, input);
    return visitType(visitor, args.output);
  }
  for (const arg of args.args) {
    if (arg.kind === 'type') visitType(visitor, arg.type);
    else if (arg.kind === 'const') visitAnonConst(visitor, arg.value);
    else visitor.lifetime?.(arg.lifetime);
  }
  for (const constraint of args.constraints) {
    walkGenericArgs(visitor, constraint.args);
    if (constraint.kind === 'equality') visitType(visitor, constraint.type);
    else visitBounds(visitor, constraint.bounds);
  }
}

function walkBound(visitor: Visitor, bound: ast.Bound): void {
  if (bound.kind === 'trait') {
    visitGenericParams(visitor, bound.binder);
    visitPath(visitor, bound.path);
  } else if (bound.kind === 'lifetime') {
    visitor.lifetime?.(bound.lifetime);
  } else {
    for (const lifetime of bound.lifetimes) visitor.lifetime?.(lifetime);
    for (const param of bound.params) visitPath(visitor, param);
  }
}

export function walkGenericParam(visitor: Visitor, param: ast.GenericParam): void {
  if (param.kind === 'type') {
    visitBounds(visitor, param.bounds);
    visitType(visitor, param.default);
  } else if (param.kind === 'const') {
    visitType(visitor, param.type);
    visitAnonConst(visitor, param.default);
  } else {
    for (const lifetime of param.bounds) visitor.lifetime?.(lifetime);
  }
}

export function walkGenerics(visitor: Visitor, generics: ast.Generics): void {
  visitGenericParams(visitor, generics.params);
  for (const predicate of generics.where) {
    if (predicate.kind === 'bound') {
      visitGenericParams(visitor, predicate.binder);
      visitType(visitor, predicate.type);
      visitBounds(visitor, predicate.bounds);
    } else {
      for (const lifetime of [predicate.lifetime, ...predicate.bounds]) visitor.lifetime?.(lifetime);
    }
  }
}

export function walkType(visitor: Visitor, type: ast.Type): void {
  switch (type.kind) {
    case 'path':
      return visitPath(visitor, type.path);
    case 'reference':
      if (type.lifetime) visitor.lifetime?.(type.lifetime);
      return visitType(visitor, type.type);
    case 'pointer':
    case 'paren':
      return visitType(visitor, type.type);
    case 'slice':
      return visitType(visitor, type.element);
    case 'array':
      visitType(visitor, type.element);
      return visitAnonConst(visitor, type.length);
    case 'tuple':
      for (const element of type.elements) visitType(visitor, element);
      return;
    case 'fnPointer':
      visitGenericParams(visitor, type.binder);
      for (const param of type.params) visitType(visitor, param.type);
      return visitType(visitor, type.returnType);
    case 'traitObject':
    case 'implTrait':
      return visitBounds(visitor, type.bounds);
    case 'never':
    case 'infer':
    case 'macroCall':
    case 'error':
      return;
  }
}

export function walkPattern(visitor: Visitor, pattern: ast.Pattern): void {
  switch (pattern.kind) {
    case 'ident':
      return visitPattern(visitor, pattern.subpattern);
    case 'literal':
      return visitExpr(visitor, pattern.expr);
    case 'range':
      visitExpr(visitor, pattern.start);
      return visitExpr(visitor, pattern.end);
    case 'path':
      return visitPath(visitor, pattern.path);
    case 'struct':
      visitPath(visitor, pattern.path);
      for (const field of pattern.fields) visitPattern(visitor, field.pattern);
      return;
    case 'tupleStruct':
    case 'tuple':
    case 'slice':
      if (pattern.kind === 'tupleStruct') visitPath(visitor, pattern.path);
      for (const element of pattern.elements) visitPattern(visitor, element);
      return;
    case 'or':
      for (const alternative of pattern.alternatives) visitPattern(visitor, alternative);
      return;
    case 'reference':
    case 'box':
    case 'paren':
      return visitPattern(visitor, pattern.pattern);
    case 'wildcard':
    case 'rest':
    case 'macroCall':
    case 'error':
      return;
  }
}

export function walkBlock(visitor: Visitor, block: ast.Block): void {
  for (const statement of block.statements) visitStatement(visitor, statement);
}

export function walkStatement(visitor: Visitor, statement: ast.Statement): void {
  if (statement.kind === 'expr') {
    visitExpr(visitor, statement.expr);
  } else if (statement.kind === 'item') {
    visitItem(visitor, statement.item);
  } else if (statement.kind === 'let') {
    visitPattern(visitor, statement.pattern);
    visitType(visitor, statement.type);
    visitExpr(visitor, statement.init);
    visitBlock(visitor, statement.else);
  }
}

export function walkExpr(visitor: Visitor, expr: ast.Expr): void {
  switch (expr.kind) {
    case 'path':
      return visitPath(visitor, expr.path);
    case 'paren':
    case 'try':
    case 'await':
    case 'box':
      return visitExpr(visitor, expr.expr);
    case 'tuple':
    case 'array':
      for (const element of expr.elements) visitExpr(visitor, element);
      return;
    case 'repeat':
      visitExpr(visitor, expr.element);
      return visitAnonConst(visitor, expr.length);
    case 'struct':
      visitPath(visitor, expr.path);
      for (const field of expr.fields) visitExpr(visitor, field.value);
      return visitExpr(visitor, expr.base);
    case 'unary':
    case 'borrow':
      return visitExpr(visitor, expr.operand);
    case 'binary':
    case 'assign':
    case 'compoundAssign':
      visitExpr(visitor, expr.left);
      return visitExpr(visitor, expr.right);
    case 'cast':
      visitExpr(visitor, expr.expr);
      return visitType(visitor, expr.type);
    case 'range':
      visitExpr(visitor, expr.start);
      return visitExpr(visitor, expr.end);
    case 'call':
      visitExpr(visitor, expr.callee);
      for (const arg of expr.args) visitExpr(visitor, arg);
      return;
    case 'methodCall':
      visitExpr(visitor, expr.receiver);
      walkGenericArgs(visitor, expr.method.args);
      for (const arg of expr.args) visitExpr(visitor, arg);
      return;
    case 'field':
      return visitExpr(visitor, expr.base);
    case 'index':
      visitExpr(visitor, expr.base);
      return visitExpr(visitor, expr.index);
    case 'block':
    case 'asyncBlock':
      return visitBlock(visitor, expr.block);
    case 'constBlock':
      return visitAnonConst(visitor, expr.value);
    case 'if':
      visitExpr(visitor, expr.condition);
      visitBlock(visitor, expr.then);
      return visitExpr(visitor, expr.else);
    case 'let':
      visitPattern(visitor, expr.pattern);
      return visitExpr(visitor, expr.init);
    case 'match':
      visitExpr(visitor, expr.scrutinee);
      for (const arm of expr.arms) {
        visitPattern(visitor, arm.pattern);
        visitExpr(visitor, arm.guard);
        visitExpr(visitor, arm.body);
      }
      return;
    case 'loop':
      return visitBlock(visitor, expr.body);
    case 'while':
      visitExpr(visitor, expr.condition);
      return visitBlock(visitor, expr.body);
    case 'for':
      visitPattern(visitor, expr.pattern);
      visitExpr(visitor, expr.iterable);
      return visitBlock(visitor, expr.body);
    case 'break':
    case 'return':
      return visitExpr(visitor, expr.value);
    case 'closure':
      visitGenericParams(visitor, expr.binder);
      for (const param of expr.params) {
        visitPattern(visitor, param.pattern);
        visitType(visitor, param.type);
      }
      visitType(visitor, expr.returnType);
      return visitExpr(visitor, expr.body);
    case 'offsetOf':
      return visitType(visitor, expr.type);
    case 'literal':
    case 'continue':
    case 'underscore':
    case 'macroCall':
    case 'error':
      return;
  }
}

/** The paths of `use` trees, visibilities and macro calls are not visited. */
export function walkItem(visitor: Visitor, item: ast.Item): void {
  if ('generics' in item) walkGenerics(visitor, item.generics);
  switch (item.kind) {
    case 'function':
      for (const param of item.params) {
        visitPattern(visitor, param.pattern);
        visitType(visitor, param.type);
      }
      visitType(visitor, item.returnType);
      return visitBlock(visitor, item.body);
    case 'const':
    case 'static':
      visitType(visitor, item.type);
      return visitExpr(visitor, item.value);
    case 'typeAlias':
      visitBounds(visitor, item.bounds);
      return visitType(visitor, item.type);
    case 'struct':
    case 'union':
      for (const field of item.fields) visitType(visitor, field.type);
      return;
    case 'enum':
      for (const variant of item.variants) {
        for (const field of variant.fields) visitType(visitor, field.type);
        visitAnonConst(visitor, variant.discriminant);
      }
      return;
    case 'trait':
      visitBounds(visitor, item.supertraits);
      break;
    case 'impl':
      visitPath(visitor, item.trait);
      visitType(visitor, item.selfType);
      break;
    case 'module':
    case 'externBlock':
      break;
    case 'use':
    case 'externCrate':
    case 'macroRules':
    case 'macroCall':
      return;
  }
  for (const child of item.items) visitItem(visitor, child);
}
