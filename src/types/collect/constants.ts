// Constants inside types. Literals and parameters are known at once; anything else is evaluated when normalised.
import { isPlaceholder, lonePath } from '../../resolve/late/bodies';
import type * as ast from '../../syntax/ast';
import { isSigned, type Ty } from '../ty';
import { placeholder, type TypeScope } from './scope';
import { paramTerm } from './types';

/** The narrowest that `usize` can be: a larger literal is left to the evaluator, which knows the target. */
const MIN_POINTER_BITS = 32;

function literalValue(expr: ast.Expr, expected: Ty): bigint | undefined {
  if (expr.kind === 'unary' && expr.operator === '-' && isSigned(expected)) {
    const magnitude = literalValue(expr.operand, expected);
    return magnitude === undefined ? undefined : -magnitude;
  }
  if (expr.kind !== 'literal') return undefined;
  const { literal } = expr;
  if (literal.kind === 'bool' || literal.kind === 'char')
    return expected.kind === literal.kind ? BigInt(literal.value) : undefined;
  if (literal.kind !== 'int' || expected.kind !== 'int' || (literal.suffix && literal.suffix !== expected.name))
    return undefined;
  const bits = (Number(expected.name.slice(1)) || MIN_POINTER_BITS) - (isSigned(expected) ? 1 : 0);
  return literal.value >> BigInt(bits) === 0n ? literal.value : undefined;
}

export function lowerConstant(scope: TypeScope, { expr, def, span }: ast.AnonConst, expected: Ty): Ty {
  const { c } = scope;
  const { types, names } = c;
  if (isPlaceholder(expr)) return placeholder(scope, span);
  if (def === undefined || expr.kind === 'error') return types.error;
  c.typeRows.set(def, expected);
  const value = literalValue(expr, expected);
  if (value !== undefined) return types.constant(value);
  const resolution = lonePath(expr)?.resolution;
  if (resolution?.kind === 'error') return types.error;
  if (resolution?.kind === 'def' && names.def(resolution.def).kind === 'constParam') {
    const actual = c.typeRows.set(def, c.typeOf(resolution.def));
    if (actual !== expected && actual.kind !== 'error' && expected.kind !== 'error')
      c.diagnostics.error(
        '',
        span,
        `the constant \`${names.def(resolution.def).name}\` is not of type \`${expected.name}\``,
      );
    return paramTerm(c, resolution.def);
  }
  const identity = c.identityArgs(def);
  if (names.genericConstants.has(def)) return types.make('unevaluated', def, identity);
  // It cannot use the generics around it, so its value is the same for any.
  return types.make(
    'unevaluated',
    def,
    identity.map((arg) => (arg.kind === 'region' ? types.erasedRegion : types.unit)),
  );
}
