// Blocks and their statements.
import type { Expr, ExprOf, Pattern, Statement } from '../../hir/hir';
import { forEachBinding } from '../../hir/visit';
import type * as ast from '../../syntax/ast';
import { tailOf } from '../../syntax/visit';
import type { Ty } from '../ty';
import { Branches } from './branches';
import { asPlace, requireMutable, unitValue } from './build';
import { coerce, isValueType } from './coerce';
import type { BodyContext } from './context';
import { reportMismatch, reportMissingTail } from './errors/mismatch';
import { checkCoerced, checkExpr, warnIfUnreachable } from './expressions';
import { extendPlace, markExtending } from './extension';
import { checkPattern, hasRefBinding } from './patterns';
import { checkType } from './written-types';

/** The place that patterns are matched against, made mutable if one of them borrows it so. */
export function scrutineePlace(fx: BodyContext, value: Expr, patterns: readonly Pattern[]): ExprOf<'match'>['place'] {
  const place = asPlace(value);
  for (const pattern of patterns) forEachBinding(pattern, ({ mode }) => mode === 'refMut' && requireMutable(fx, place));
  return place;
}

function checkInitializer(fx: BodyContext, statement: ast.StatementOf<'let'>, init: ast.Expr, declared?: Ty): Expr {
  const value = checkExpr(fx, init, declared);
  const reason = statement.type && { declaredAt: statement.type.span };
  // A `ref` binding must see the place itself, not a converted copy.
  if (hasRefBinding(statement.pattern))
    return !declared || fx.inference.unify(value.ty, declared) ? value : reportMismatch(fx, value, declared, reason);
  if (declared) return coerce(fx, value, declared, reason);
  return fx.inference.shallow(value.ty).kind === 'never' ? coerce(fx, value, fx.infer(init.span)) : value;
}

function checkLet(fx: BodyContext, statement: ast.StatementOf<'let'>): Statement {
  const { span } = statement;
  const id = fx.freshId();
  const declared = statement.type && checkType(fx, statement.type);
  markExtending(fx, statement.init, id);
  let init = statement.init && checkInitializer(fx, statement, statement.init, declared?.ty);
  const pattern = checkPattern(fx, statement.pattern, declared?.ty ?? init?.ty ?? fx.infer(statement.pattern.span));
  const isPlainVariable = pattern.kind === 'binding' && pattern.mode === 'value' && !pattern.sub;
  if (init && (!isPlainVariable || statement.else)) {
    const place = (init = scrutineePlace(fx, init, [pattern]));
    if (hasRefBinding(statement.pattern)) extendPlace(place, id);
  }
  let otherwise: Expr | undefined;
  if (statement.else) {
    const { diverges } = fx;
    otherwise = coerce(fx, checkBlock(fx, statement.else), fx.types.never, {
      note: 'the `else` of a `let` must not finish',
    });
    fx.diverges = diverges;
  }
  return { kind: 'let', id, pattern, init, otherwise, written: declared?.written, span };
}

/** Undefined for a statement that does nothing at run time. */
export function checkStatement(fx: BodyContext, statement: ast.Statement): Statement | undefined {
  const { span } = statement;
  if (statement.kind === 'macroCall') return { kind: 'expr', expr: fx.failed(span), span };
  if (statement.kind !== 'let' && statement.kind !== 'expr') return undefined;
  warnIfUnreachable(fx, span, 'statement');
  if (statement.kind === 'let') return checkLet(fx, statement);
  const expr = statement.semicolon ? checkExpr(fx, statement.expr) : checkCoerced(fx, statement.expr, fx.types.unit);
  return { kind: 'expr', expr, span };
}

function checkContents(fx: BodyContext, block: ast.Block, expected: Ty | undefined): ExprOf<'block'> {
  const tail = tailOf(block);
  const statements: Statement[] = [];
  for (const statement of block.statements) {
    const checked = statement.kind === 'expr' && statement.expr === tail ? undefined : checkStatement(fx, statement);
    if (checked) statements.push(checked);
    fx.obligations.solve();
  }
  if (tail) warnIfUnreachable(fx, tail.span, 'expression');
  const value = tail && checkExpr(fx, tail, expected);
  const ty = value?.ty ?? (fx.diverges === 'no' ? fx.types.unit : fx.types.never);
  return { kind: 'block', statements, tail: value, label: undefined, unsafe: block.unsafe, ty, span: block.span };
}

export function checkBlock(fx: BodyContext, block: ast.Block, expected?: Ty): Expr {
  const node = checkContents(fx, block, expected);
  const wanted = expected && fx.known(expected);
  const hasNoValue = !node.tail && node.ty.kind === 'never';
  if (!wanted || wanted.kind === 'infer' || hasNoValue || !isValueType(fx, wanted)) return node;
  if (node.tail) node.ty = (node.tail = coerce(fx, node.tail, wanted, fx.frame.returns?.reasonFor(wanted))).ty;
  else if (!fx.inference.unify(wanted, node.ty)) node.ty = reportMissingTail(fx, node, wanted).ty;
  return node;
}

export function checkBlockExpr(fx: BodyContext, expr: ast.ExprOf<'block'>, expected?: Ty): Expr {
  if (!expr.label || expr.scope === undefined) return checkBlock(fx, expr.block, expected);
  const values = Branches.expecting(fx, expected, expr.span);
  const breakable = { values, broken: false };
  const { diverges } = fx;
  fx.breakables.set(expr.scope, breakable);
  const node = checkContents(fx, expr.block, expected);
  if (node.tail || node.ty.kind !== 'never')
    values.add(node.tail ?? unitValue(fx, expr.span), (tail) => (node.tail = tail));
  if (breakable.broken) fx.diverges = diverges;
  node.label = expr.scope;
  node.ty = values.result;
  return node;
}
