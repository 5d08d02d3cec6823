// Checks the arguments of a call against the callee's parameters.
import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { isUnknown } from '../inference';
import { HAS_INFER, type Ty } from '../ty';
import { coerce, isValueType, pointerTypeOf, tryCoerce } from './coerce';
import type { BodyContext } from './context';
import { reportMismatch } from './errors/mismatch';
import { checkExpr, warnIfUnreachable } from './expressions';

export interface Callee {
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  readonly what: 'function' | 'method' | 'closure' | 'constructor';
  readonly variadic?: boolean;
  readonly def?: DefId;
  readonly span: Span;
}

/** What the inputs would be if the output were as expected. Changes no variable. */
export function expectedInputs(
  fx: BodyContext,
  output: Ty,
  expected: Ty | undefined,
  inputs: readonly Ty[],
): readonly Ty[] {
  const { inference } = fx;
  if (!expected || !(output.flags & HAS_INFER) || inputs.length === 0) return inputs;
  if (isUnknown(fx.known(expected)) || !isValueType(fx, expected)) return inputs;
  // An input that stays unknown keeps its own variable, whose bounds tell a closure its signature.
  const hintFor = (input: Ty): Ty => (isUnknown(inference.shallow(input)) ? input : inference.resolve(input));
  return inference.probe(() => (inference.unify(output, expected) ? inputs.map(hintFor) : inputs));
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function reportCount(fx: BodyContext, { inputs, what, variadic, def, span }: Callee, given: number): void {
  const wanted = `${variadic ? 'at least ' : ''}${plural(inputs.length, 'argument')}`;
  const message = `this ${what} takes ${wanted}, but ${given} ${given === 1 ? 'was' : 'were'} given`;
  const definition = def === undefined ? undefined : fx.names.def(def);
  const secondary = definition?.crate === fx.crate ? [{ span: definition.span, text: 'defined here' }] : undefined;
  const label = inputs.length > 0 ? `expected ${inputs.map((ty) => `\`${fx.show(ty)}\``).join(', ')}` : undefined;
  fx.error(variadic ? 'E0060' : what === 'closure' ? 'E0057' : 'E0061', span, message, { label, secondary });
}

const PROMOTED_IN_C = new Set(['f32', 'i8', 'i16', 'u8', 'u16', 'bool']);

function checkVariadic(fx: BodyContext, arg: ast.Expr): Expr {
  const value = checkExpr(fx, arg);
  const ty = fx.mustKnow(value.ty, arg.span);
  if (ty.kind === 'fnDef' || (ty.kind !== 'param' && PROMOTED_IN_C.has(ty.name)))
    fx.error('E0617', arg.span, `a \`${fx.show(ty)}\` must be cast before it is passed to a variadic function`);
  return value;
}

function asPointer(fx: BodyContext, value: Expr): Expr {
  const ty = fx.known(value.ty);
  return ty.kind === 'fnDef' ? coerce(fx, value, pointerTypeOf(fx, ty, value)) : value;
}

function checkArgument(fx: BodyContext, arg: ast.Expr, formal: Ty, hint: Ty, callee: Callee): Expr {
  let value = checkExpr(fx, arg, hint);
  if (fx.dialect.alphaTransmute && callee.def === fx.names.libraryItem('mem::transmute')) value = asPointer(fx, value);
  const guided = hint !== formal && isValueType(fx, hint) && fx.inference.canUnify(hint, formal);
  const converted = tryCoerce(fx, value, guided ? hint : formal, 'twoPhase');
  if (converted && (!guided || fx.inference.unify(hint, formal))) return converted;
  return reportMismatch(fx, value, guided && !converted ? hint : formal, { parameterOf: callee.def });
}

/** Adds the checked arguments to `checked`, after what it already holds. */
export function checkArguments(
  fx: BodyContext,
  callee: Callee,
  args: readonly ast.Expr[],
  expected: Ty | undefined,
  checked: Expr[],
): void {
  const { inputs } = callee;
  if (callee.variadic ? args.length < inputs.length : args.length !== inputs.length) {
    reportCount(fx, callee, args.length);
    skipArguments(fx, args);
    for (const ty of [...inputs, callee.output]) fx.inference.poison(ty);
    return;
  }
  const hints = expectedInputs(fx, callee.output, expected, inputs);
  const first = checked.length;
  // Closures go last, so that the other arguments can tell them their parameters' types.
  for (const closures of [false, true])
    args.forEach((arg, index) => {
      if ((arg.kind === 'closure') !== closures) return;
      checked[first + index] =
        index < inputs.length ? checkArgument(fx, arg, inputs[index], hints[index], callee) : checkVariadic(fx, arg);
    });
  if (args.length > 0) warnIfUnreachable(fx, callee.span, 'call');
}

/** Looks for faults in the arguments of a call that has itself failed. */
export function skipArguments(fx: BodyContext, args: readonly ast.Expr[]): void {
  for (const arg of args) fx.inference.poison(checkExpr(fx, arg, fx.types.error).ty);
}
