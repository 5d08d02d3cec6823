// `as`, and coercions.
import type { Expr, ExprOf } from '../../hir/hir';
import type { Ty } from '../../types/ty';
import type { Context } from '../context';
import { calleeOf } from '../instances/callees';
import { addressOfClosure, addressOfFunction } from '../instances/shims';
import { upcast, vtableOf } from '../instances/vtables';
import { arrayLength, type Layout } from '../layout/layout';
import { layoutOf } from '../layout/layout-of';
import type { Place, Value } from '../lowered';
import { convert, functionPointer, integer } from '../values';
import { construct } from './aggregates';
import { UNREACHABLE, type Builder } from './builder';
import { integerOperand, lowerOperand, scalarOfLayout } from './expressions';
import { BodyHasErrors } from './functions';
import { fieldOperands, noValue, ofValues, retype, toMemory, valuesOf, type Operand } from './operands';
import { discriminantOf, located } from './places';

const reify = (cx: Context, ty: Ty): Value =>
  functionPointer(ty.kind === 'closure' ? addressOfClosure(cx, ty) : addressOfFunction(cx, calleeOf(cx, ty)));

/** Needs no layout and no other explicit discriminant, so one discriminant may be defined by another. */
function discriminantOfVariant(cx: Context, ty: Ty, variant: number): bigint {
  const { variants } = cx.signatures.adt(ty.def);
  const start = variants.findLastIndex(({ discriminant }, index) => index <= variant && discriminant);
  const explicit = variants[start]?.discriminant;
  if (!explicit) return BigInt(variant);
  const { value } = cx.program.concreteType(explicit, ty.args);
  if (typeof value !== 'bigint') throw new BodyHasErrors(cx.names.def(variants[start].def));
  return value + BigInt(variant - start);
}

export function lowerCast(b: Builder, expr: Expr, target: Layout): Operand {
  const { cx } = b;
  if (expr.kind === 'adt' && target.ty.kind === 'int') {
    return integerOperand(target, discriminantOfVariant(cx, b.type(expr.ty), expr.variant));
  }
  const operand = lowerOperand(b, expr);
  const source = operand.shape;
  if (source === target) return operand;
  if (!b.reachable) return noValue(b, target);
  if (source.ty.kind === 'adt') {
    const subject = located(operand.place ?? toMemory(b, operand), source);
    return ofValues(target, [discriminantOf(cx, subject, scalarOfLayout(target))]);
  }
  const values =
    source.ty.kind === 'fnDef' || source.ty.kind === 'closure' ? [reify(cx, source.ty)] : valuesOf(operand);
  if (target.parts?.length === 2) return ofValues(target, values);
  const scalar = scalarOfLayout(target);
  const throughUsize = (scalar === 'ptr') !== (values[0].scalar === 'ptr');
  return ofValues(target, [convert(scalar, throughUsize ? convert(cx.usize, values[0]) : values[0])]);
}

function metadataFor(cx: Context, from: Ty, to: Ty, old: Value | undefined): Value {
  if (to.kind === 'dyn') return from.kind === 'dyn' && old ? upcast(cx, old, from, to) : vtableOf(cx, from, to);
  if (to.kind === 'slice') return old ?? integer(cx.usize, arrayLength(from));
  const [fromTail, toTail] = [from, to].map((ty) => layoutOf(cx, ty).variants[0].fields.slice(-1)[0].layout.ty);
  return metadataFor(cx, fromTail, toTail, old);
}

export function unsize(b: Builder, operand: Operand, target: Layout): Operand {
  const source = operand.shape;
  if (source === target) return operand;
  if (target.size === 0) return noValue(b, target);
  if (source.ty.kind === 'ref' || source.ty.kind === 'ptr') {
    const [pointer, old] = valuesOf(operand);
    return ofValues(target, [pointer, metadataFor(b.cx, source.ty.args[0], target.ty.args[0], old)]);
  }
  const fields = fieldOperands(operand).map((field, index) =>
    unsize(b, field, target.variants[0].fields[index].layout),
  );
  return construct(b, target, 0, fields);
}

export function lowerCoercion(b: Builder, layout: Layout, expr: ExprOf<'coerce'>, destination?: Place): Operand {
  const operand = lowerOperand(b, expr.operand, expr.coercion === 'retype' ? destination : undefined);
  if (expr.coercion === 'never') b.terminate(UNREACHABLE);
  if (!b.reachable) return noValue(b, layout);
  if (expr.coercion === 'unsize') return unsize(b, operand, layout);
  return expr.coercion === 'reify' ? ofValues(layout, [reify(b.cx, operand.shape.ty)]) : retype(operand, layout);
}
