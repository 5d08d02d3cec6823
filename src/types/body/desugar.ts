// `for`, `?` and `.await`, spelled out as matches over calls of their traits.
import { asGenerated, lastCharacter, type Span } from '../../diagnostics/span';
import type { Arm, Expr, ExprOf, Origin, Pattern } from '../../hir/hir';
import type * as ast from '../../syntax/ast';
import type { Cause } from '../traits/obligations';
import { asPlace, borrowOf, coerced, hiddenVariable, libraryCall, traitMethod, unitValue } from './build';
import { useOf, variantPattern } from './build';
import { coerce } from './coerce';
import type { BodyContext } from './context';
import { breakOut, checkLoopBody, insideLoop } from './control';
import { checkExpr } from './expressions';
import { checkPattern } from './patterns';

const arm = (pattern: Pattern, body: Expr): Arm => ({ pattern, guard: undefined, body, span: pattern.span });

function matchOn(value: Expr, arms: Arm[], origin: Origin, span: Span): Expr {
  return { kind: 'match', place: asPlace(value), arms, origin, ty: arms[0].body.ty, span };
}

/** Calls a trait's method that takes `self`, and gives what can be known of its result at once. */
function convert(fx: BodyContext, operand: ast.Expr, method: number, cause: Cause, origin: Origin): ExprOf<'call'> {
  const value = coerce(fx, checkExpr(fx, operand), fx.infer(operand.span));
  const call = libraryCall(fx, method, [value.ty], [value], cause, origin);
  call.ty = fx.known(call.ty);
  return call;
}

export function checkFor(fx: BodyContext, expr: ast.ExprOf<'for'>): Expr {
  const { span } = expr;
  const head = expr.iterable.span;
  const cause: Cause = { span: head, purpose: 'for' };
  const iterator = convert(fx, expr.iterable, traitMethod(fx, 'iter::IntoIterator', 'into_iter'), cause, 'for');
  const variable = hiddenVariable(fx, iterator.ty, head, true);
  const receiver = borrowOf(fx, useOf(variable), 'mutable');
  const next = libraryCall(fx, traitMethod(fx, 'iter::Iterator', 'next'), [iterator.ty], [receiver], cause, 'for');
  const label = expr.scope ?? fx.freshId();
  const item = checkPattern(fx, expr.pattern, next.ty.args[0]);
  const arms = [
    arm(variantPattern(fx, next.ty, 'None', head), breakOut(fx, label, head)),
    arm(
      variantPattern(fx, next.ty, 'Some', item.span, item),
      insideLoop(fx, label, { broken: false }, () => checkLoopBody(fx, expr.body)),
    ),
  ];
  const loop: Expr = {
    kind: 'loop',
    label,
    body: matchOn(next, arms, 'for', span),
    origin: 'for',
    ty: fx.types.unit,
    span,
  };
  return { kind: 'scope', body: matchOn(iterator, [arm(variable, loop)], 'for', span), ty: loop.ty, span };
}

export function checkTry(fx: BodyContext, expr: ast.ExprOf<'try'>): Expr {
  const { span } = expr;
  const cause: Cause = { span, purpose: 'try' };
  const branch = convert(fx, expr.expr, traitMethod(fx, 'ops::Try', 'branch'), cause, 'try');
  const { returns } = fx.frame;
  if (!returns) return fx.error('E0572', span, '`?` stands outside any function');
  const [residual, output] = branch.ty.args.map((ty) => hiddenVariable(fx, ty, span));
  // The error is blamed on the `?` itself, which in a chain of calls is lines below the start.
  const mark: Cause = { span: lastCharacter(span), purpose: 'try' };
  const method = traitMethod(fx, 'ops::FromResidual', 'from_residual');
  const value = libraryCall(fx, method, [returns.ty, residual.ty], [useOf(residual)], mark, 'try');
  value.span = value.callee.span = span;
  const leave: Expr = { kind: 'return', value, ty: fx.types.never, span };
  const arms = [
    arm(variantPattern(fx, branch.ty, 'Continue', span, output), useOf(output)),
    arm(variantPattern(fx, branch.ty, 'Break', span, residual), coerced('never', leave, output.ty)),
  ];
  fx.divergingVariables.push(output.ty);
  return matchOn(branch, arms, 'try', span);
}

export function checkAwait(fx: BodyContext, expr: ast.ExprOf<'await'>): Expr {
  const { span } = expr;
  const { types, names } = fx;
  const cause: Cause = { span: lastCharacter(span), purpose: 'await' };
  const future = convert(fx, expr.expr, traitMethod(fx, 'future::IntoFuture', 'into_future'), cause, 'await');
  if (fx.frame.kind !== 'coroutine')
    return fx.error('E0728', cause.span, '`.await` is allowed only inside an `async` function or block');
  const variable = hiddenVariable(fx, future.ty, span, true);
  const reference = borrowOf(fx, useOf(variable), 'mutable');
  const [pin] = fx.signatures.inherentMembers(`#${names.libraryItem('pin::Pin')}`, 'new_unchecked');
  const pinned = libraryCall(fx, pin, [reference.ty], [reference], cause, 'await');
  const contextType = types.ref(types.adt(names.libraryItem('task::Context'), [types.erasedRegion]), true);
  const args: Expr[] = [
    { kind: 'block', statements: [], tail: pinned, unsafe: true, ty: pinned.ty, span: asGenerated(span) },
    { kind: 'taskContext', ty: contextType, span },
  ];
  const poll = libraryCall(fx, traitMethod(fx, 'future::Future', 'poll'), [future.ty], args, cause, 'await');
  const result = hiddenVariable(fx, poll.ty.args[0], span);
  const label = fx.freshId();
  const arms = [
    arm(variantPattern(fx, poll.ty, 'Ready', span, result), breakOut(fx, label, span, useOf(result))),
    arm(variantPattern(fx, poll.ty, 'Pending', span), unitValue(fx, span)),
  ];
  const steps: Expr[] = [matchOn(poll, arms, 'await', span), { kind: 'suspend', ty: types.unit, span }];
  const statements = steps.map((step) => ({ kind: 'expr', expr: step, span }) as const);
  const body: Expr = { kind: 'block', statements, ty: types.unit, span };
  const loop: Expr = { kind: 'loop', label, body, origin: 'await', ty: fx.known(result.ty), span };
  return matchOn(future, [arm(variable, loop)], 'await', span);
}
