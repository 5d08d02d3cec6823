// Branches, loops and jumps.
import type { Span } from '../../diagnostics/span';
import type { Arm, Expr, ExprOf, ScopeId } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import { isUnit, type Ty } from '../ty';
import { checkBlock, scrutineePlace } from './blocks';
import { Branches } from './branches';
import { coerced, unitValue } from './build';
import { coerce } from './coerce';
import type { BodyContext, Breakable } from './context';
import { checkCoerced, checkExpr } from './expressions';
import { checkPattern } from './patterns';

type Divergence = BodyContext['diverges'];

/** After branches that all start from `before`, control is lost only if each of them loses it. */
const joinBranches = (before: Divergence, ends: readonly Divergence[]): Divergence =>
  before !== 'no' ? before : ends.includes('no') ? 'no' : 'yes';

const branchHint = (fx: BodyContext, expected: Ty | undefined): Ty | undefined =>
  expected && fx.known(expected).kind !== 'infer' ? expected : undefined;

export function checkIf(fx: BodyContext, expr: ast.ExprOf<'if'>, expected?: Ty): Expr {
  const { span } = expr;
  const condition = checkCoerced(fx, expr.condition, fx.types.bool, { isCondition: true });
  const before = fx.diverges;
  const hint = branchHint(fx, expected);
  const then = checkBlock(fx, expr.then, hint);
  const ends = [fx.diverges];
  const values = Branches.expecting(fx, hint, span, { branchesOf: '`if` and `else`' });
  const rescope = fx.dialect.ifLetRescoping;
  const node: ExprOf<'if'> = { kind: 'if', condition, then, otherwise: undefined, rescope, ty: then.ty, span };
  values.add(then, (value) => (node.then = value));
  fx.diverges = before;
  if (expr.else) values.add(checkExpr(fx, expr.else, hint), (value) => (node.otherwise = value));
  else if (!values.addUnit()) {
    const label = `without an \`else\` this is \`()\`, not \`${fx.show(values.ty)}\``;
    fx.errorAbout(values.ty, 'E0317', span, 'this `if` gives a value, so it needs an `else`', { label });
  }
  fx.diverges = joinBranches(before, [...ends, fx.diverges]);
  node.ty = values.result;
  return node;
}

function checkScrutinee(fx: BodyContext, expr: ast.Expr, hasPatterns: boolean): Expr {
  const value = checkExpr(fx, expr);
  return hasPatterns && value.ty.kind === 'never' ? coerce(fx, value, fx.infer(expr.span)) : value;
}

export function checkLetCondition(fx: BodyContext, expr: ast.ExprOf<'let'>): Expr {
  const value = checkScrutinee(fx, expr.init, true);
  const pattern = checkPattern(fx, expr.pattern, value.ty);
  return { kind: 'let', pattern, place: scrutineePlace(fx, value, [pattern]), ty: fx.types.bool, span: expr.span };
}

export function checkMatch(fx: BodyContext, expr: ast.ExprOf<'match'>, expected?: Ty): Expr {
  const value = checkScrutinee(fx, expr.scrutinee, expr.arms.length > 0);
  const patterns = expr.arms.map(({ pattern }) => checkPattern(fx, pattern, value.ty));
  const place = scrutineePlace(fx, value, patterns);
  const before = fx.diverges;
  const hint = branchHint(fx, expected);
  // In a statement, arms that disagree are blamed on each other rather than on `()`.
  const forced = hint && isUnit(fx.known(hint)) ? undefined : hint;
  const values = Branches.expecting(fx, forced, expr.span, { branchesOf: 'the arms of this `match`' });
  const ends: Divergence[] = [];
  const arms = expr.arms.map((written, index) => {
    fx.diverges = before;
    const guard = written.guard && checkCoerced(fx, written.guard, fx.types.bool, { isCondition: true });
    fx.diverges = before;
    const arm: Arm = { pattern: patterns[index], guard, body: checkExpr(fx, written.body, hint), span: written.span };
    values.add(arm.body, (body) => (arm.body = body));
    ends.push(fx.diverges);
    return arm;
  });
  fx.diverges = joinBranches(before, ends);
  return { kind: 'match', place, arms, ty: values.result, span: expr.span };
}

export function checkLoopBody(fx: BodyContext, body: ast.Block): Expr {
  return coerce(fx, checkBlock(fx, body, fx.types.unit), fx.types.unit);
}

/** Checks the inside of a loop, which never decides whether the code after the loop is reached. */
export function insideLoop<T>(fx: BodyContext, label: ScopeId, breakable: Breakable, check: () => T): T {
  const { diverges } = fx;
  fx.breakables.set(label, breakable);
  const result = check();
  fx.diverges = diverges;
  return result;
}

export function checkLoop(fx: BodyContext, expr: ast.ExprOf<'loop'>, expected?: Ty): Expr {
  const label = expr.scope ?? fx.freshId();
  const values = Branches.expecting(fx, expected, expr.span);
  const body = insideLoop(fx, label, { values, broken: false }, () => checkLoopBody(fx, expr.body));
  return { kind: 'loop', label, body, ty: values.result, span: expr.span };
}

export const breakOut = (fx: BodyContext, label: ScopeId, span: Span, value?: Expr): Expr =>
  coerced('never', { kind: 'break', label, value, ty: fx.types.never, span }, fx.types.unit);

export function checkWhile(fx: BodyContext, expr: ast.ExprOf<'while'>): Expr {
  const { span } = expr;
  const { unit, bool } = fx.types;
  const label = expr.scope ?? fx.freshId();
  const body = insideLoop(fx, label, { broken: false }, (): Expr => {
    const condition = checkCoerced(fx, expr.condition, bool, { isCondition: true });
    const then = checkLoopBody(fx, expr.body);
    return { kind: 'if', condition, then, otherwise: breakOut(fx, label, span), rescope: true, ty: unit, span };
  });
  return { kind: 'loop', label, body, origin: 'while', ty: unit, span };
}

export function checkBreak(fx: BodyContext, expr: ast.ExprOf<'break'>): Expr {
  const { span, target } = expr;
  const breakable = target === undefined ? undefined : fx.breakables.get(target);
  const value = expr.value && checkExpr(fx, expr.value, breakable?.values?.ty);
  if (target === undefined || !breakable) return fx.failed(span);
  const node: ExprOf<'break'> = { kind: 'break', label: target, value, ty: fx.types.never, span };
  breakable.broken = true;
  breakable.values?.add(value ?? unitValue(fx, span), (result) => (node.value = value && result));
  return node;
}

export function checkContinue(fx: BodyContext, { span, target }: ast.ExprOf<'continue'>): Expr {
  return target === undefined ? fx.failed(span) : { kind: 'continue', label: target, ty: fx.types.never, span };
}

export function checkReturn(fx: BodyContext, expr: ast.ExprOf<'return'>): Expr {
  const { span } = expr;
  const { returns } = fx.frame;
  const value = expr.value && checkExpr(fx, expr.value, returns?.ty);
  if (!returns) return fx.error('E0572', span, '`return` stands outside any function');
  const node: ExprOf<'return'> = { kind: 'return', value, ty: fx.types.never, span };
  if (value) returns.add(value, (result) => (node.value = result));
  else if (!returns.addUnit())
    fx.errorAbout(
      returns.ty,
      'E0069',
      span,
      `this function must return a \`${fx.show(returns.ty)}\`, but \`return\` has no value`,
    );
  return node;
}
