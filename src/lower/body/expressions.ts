// The dispatcher over expressions, and the evaluation of several in order.
import type { Expr } from '../../hir/hir';
import { constantOperand } from '../constants/evaluate';
import { bytesConstant, stringConstant } from '../constants/memory';
import { dropOperand, park, replace, take } from '../drop/scopes';
import type { Layout } from '../layout/layout';
import type { Place, Scalar, Value } from '../lowered';
import { wrapTo } from '../scalars';
import { float, integer } from '../values';
import { lowerAdt, lowerArray, lowerFields, lowerRepeat } from './aggregates';
import { lowerBlock, lowerScope } from './blocks';
import type { Builder } from './builder';
import { lowerCall } from './calls';
import { lowerCast, lowerCoercion } from './casts';
import { lowerBreak, lowerContinue, lowerIf, lowerLogical, lowerLoop } from './control';
import { lowerCoroutine, lowerSuspend, taskContext } from './coroutines';
import { Effect, effectOf } from './effects';
import { nearestFloat } from './float-literals';
import { lowerMatch } from './matches';
import { fresh, hold, initialise, noValue, ofValues, read, scalarOf, type Operand } from './operands';
import { lowerBinary, lowerCompoundAssign, lowerUnary } from './operators';
import { lowerPlace } from './place-expressions';
import { pointerTo, type Located } from './places';

export function scalarOfLayout({ parts }: Layout): Scalar {
  if (parts?.length !== 1) throw new Error('a type that is not a scalar was used as one');
  return parts[0].scalar;
}

export function integerOperand(layout: Layout, value: bigint): Operand {
  const scalar = scalarOfLayout(layout);
  return ofValues(layout, [integer(scalar, wrapTo(scalar, value))]);
}

function offsetOfField(container: Layout, fields: readonly number[]): number {
  if (fields.length === 0) return 0;
  const { offset, layout } = container.variants[0].fields[fields[0]];
  return offset + offsetOfField(layout, fields.slice(1));
}

/** `destination` is fresh memory that the value may be left in, as the result then tells. */
export function lowerOperand(b: Builder, expr: Expr, destination?: Place): Operand {
  const layout = b.layout(expr.ty);
  if (!b.reachable) return noValue(b, layout);
  const { cx } = b;
  switch (expr.kind) {
    case 'temporary':
    case 'local':
    case 'capture':
    case 'static':
    case 'deref':
    case 'field':
    case 'index':
      return take(b, lowerPlace(b, expr));
    case 'integer':
      return integerOperand(layout, expr.value);
    case 'float':
      return ofValues(layout, [float(scalarOfLayout(layout), nearestFloat(expr.text, scalarOfLayout(layout)))]);
    case 'string':
      return ofValues(layout, stringConstant(cx, expr.text));
    case 'bytes':
      return ofValues(layout, bytesConstant(cx, expr.bytes).slice(0, layout.parts?.length));
    case 'function':
      break;
    case 'constant':
      return constantOperand(
        cx,
        expr.def,
        expr.args.map((arg) => b.type(arg)),
      );
    case 'constParam':
      return integerOperand(layout, b.type(expr.param).value as bigint);
    case 'offsetOf':
      return integerOperand(layout, BigInt(offsetOfField(b.layout(expr.container), expr.fields)));
    case 'tuple':
      return lowerFields(b, layout, expr.fields, destination);
    case 'closure':
      if (layout.ty.kind === 'coroutine') return lowerCoroutine(b, layout, expr.captures, destination);
      return lowerFields(b, layout, expr.captures, destination);
    case 'adt':
      return lowerAdt(b, layout, expr, destination);
    case 'array':
      return lowerArray(b, layout, expr.elements, destination);
    case 'repeat':
      return lowerRepeat(b, layout, expr.element, destination);
    case 'borrow':
    case 'rawBorrow':
      return ofValues(layout, pointerTo(lowerPlace(b, expr.place, expr.kind === 'borrow')));
    case 'unary':
      return ofValues(layout, [lowerUnary(b, expr)]);
    case 'binary':
      return lowerBinary(b, layout, expr, destination);
    case 'logical':
      return ofValues(layout, [lowerLogical(b, expr)]);
    case 'cast':
      return lowerCast(b, expr.operand, layout);
    case 'coerce':
      return lowerCoercion(b, layout, expr, destination);
    case 'call':
      return lowerCall(b, layout, expr, destination);
    case 'block':
      return lowerBlock(b, layout, expr, destination);
    case 'scope':
      return lowerScope(b, expr.body, destination);
    case 'if':
    case 'match':
    case 'loop': {
      const place = destination ?? fresh(b, layout);
      if (expr.kind === 'if') lowerIf(b, expr, place);
      else if (expr.kind === 'match') lowerMatch(b, expr, place);
      else lowerLoop(b, expr, place);
      return read(place, layout);
    }
    case 'assign': {
      const pending = keep(b, lowerOperand(b, expr.value), effectOf(b, expr.place));
      const target = lowerPlace(b, expr.place);
      replace(b, target, release(b, pending));
      break;
    }
    case 'compoundAssign':
      lowerCompoundAssign(b, expr);
      break;
    case 'break':
      lowerBreak(b, b.breakables.get(expr.label), expr.value);
      break;
    case 'return':
      lowerBreak(b, b.returns, expr.value);
      break;
    case 'continue':
      lowerContinue(b, expr.label);
      break;
    case 'suspend':
      lowerSuspend(b);
      break;
    case 'taskContext':
      return ofValues(layout, [taskContext(b)]);
    case 'let':
    case 'error':
      throw new Error(`an expression of kind \`${expr.kind}\` cannot be lowered as a value`);
  }
  return noValue(b, layout);
}

export const lowerValue = (b: Builder, expr: Expr): Value => scalarOf(lowerOperand(b, expr));

/** `destination` is fresh: the expression cannot read it. */
export function lowerInto(b: Builder, expr: Expr, destination: Place): void {
  if (b.reachable) initialise(b, destination, lowerOperand(b, expr, destination));
}

export function lowerAndDrop(b: Builder, expr: Expr): void {
  if (b.reachable) dropOperand(b, lowerOperand(b, expr));
}

/** An operand that waits while other expressions run. */
export type Pending = Operand | Located;

export function keep(b: Builder, operand: Operand, meanwhile: Effect): Pending {
  if (meanwhile === Effect.None || !b.reachable) return operand;
  if (operand.shape.needsDrop && operand.shape.metadata === 'none') return park(b, operand);
  return meanwhile === Effect.Any ? hold(b, operand) : operand;
}

export const release = (b: Builder, pending: Pending): Operand => ('kind' in pending ? pending : take(b, pending));

/** For each expression, the effect of those after it. */
export function laterEffects(b: Builder, exprs: readonly Expr[], last = Effect.None): Effect[] {
  const effects = new Array<Effect>(exprs.length);
  for (let i = exprs.length - 1; i >= 0; i--) {
    effects[i] = last;
    if (i > 0 && last !== Effect.Any) last = Math.max(last, effectOf(b, exprs[i]));
  }
  return effects;
}

export function lowerOperands(b: Builder, exprs: readonly Expr[]): Operand[] {
  if (exprs.length === 1) return [lowerOperand(b, exprs[0])];
  const effects = laterEffects(b, exprs);
  const pending = exprs.map((expr, index) => keep(b, lowerOperand(b, expr), effects[index]));
  return pending.map((operand) => release(b, operand));
}
