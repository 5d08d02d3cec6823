import { unsupported } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { ExprOf } from '../../hir/hir';
import type { Ty } from '../../types/ty';
import { locationConstant } from '../constants/memory';
import { own, scoped } from '../drop/scopes';
import { calleeOf, type Callee } from '../instances/callees';
import { closureInstance, locationType } from '../instances/items';
import type { Layout } from '../layout/layout';
import { layoutOf, pointerLayout } from '../layout/layout-of';
import type { Place, Value } from '../lowered';
import { address, deref, functionPointer, load } from '../values';
import { construct, lowerFields } from './aggregates';
import { UNREACHABLE, type Builder } from './builder';
import { lowerAndDrop, lowerOperands } from './expressions';
import {
  fieldOperands,
  fresh,
  initialise,
  noValue,
  ofValues,
  read,
  scalarOf,
  valuesOf,
  type Operand,
} from './operands';
import { vtableEntry } from './places';

type CalleeOf<K extends Callee['kind']> = Extract<Callee, { kind: K }>;

/** Where a panic at `span` is said to happen. */
export const callerLocation = (b: Builder, span: Span): Value => b.callerLocation ?? locationConstant(b.cx, span);

export function callPointer(
  b: Builder,
  callee: Value,
  args: readonly Operand[],
  result: Layout,
  span: Span,
  destination?: Place,
): Operand {
  const place = destination ?? fresh(b, result);
  b.emitUnwinding({
    kind: 'call',
    callee,
    args,
    result: result.size > 0 ? place : undefined,
    resultShape: result,
    span,
  });
  if (result.uninhabited) b.terminate(UNREACHABLE);
  return read(place, result);
}

/** Calls a closure, function item or function pointer, given as `self` either by value or by reference. */
export function callValue(
  b: Builder,
  callable: Ty,
  self: Operand,
  byValue: boolean,
  args: readonly Operand[],
  result: Layout,
  span: Span,
  destination?: Place,
): Operand {
  if (callable.kind === 'fnDef') return emitCall(b, calleeOf(b.cx, callable), args, result, span, destination);
  if (callable.kind === 'fnPtr') {
    return callPointer(
      b,
      byValue ? scalarOf(self) : load('ptr', deref(scalarOf(self))),
      args,
      result,
      span,
      destination,
    );
  }
  const fn = closureInstance(b.cx, callable);
  const [wanted] = fn.signature.params;
  const call = (closure: Operand): Operand =>
    callPointer(b, functionPointer(fn), [closure, ...args], result, span, destination);
  if (!byValue || wanted.ty === callable) return call(self);
  // The body only borrows the closure, so it is dropped here.
  return scoped(b, false, () => {
    const place = b.allocate(self.shape, true);
    initialise(b, place, self);
    own(b, place, self.shape);
    return call(ofValues(wanted, [address(place)]));
  });
}

function callIntrinsic(
  b: Builder,
  { name, ty }: CalleeOf<'intrinsic'>,
  args: readonly Operand[],
  result: Layout,
  span: Span,
): Operand {
  const { intrinsics } = b.cx.options;
  if (!Object.hasOwn(intrinsics, name)) throw unsupported(`the intrinsic \`${name}\``, span);
  const typeArgs = ty.args.filter(({ kind }) => kind !== 'region');
  const value = intrinsics[name]({ b, typeArgs, args, result, span });
  if (result.uninhabited) b.terminate(UNREACHABLE);
  return Array.isArray(value) ? ofValues(result, value) : (value ?? noValue(b, result));
}

/** Only a scalar, or a wrapper around one, is passed the same way in every C ABI. */
function checkForeignType(b: Builder, name: string, layout: Layout, span: Span): void {
  if (layout.size === 0) return;
  const isFunction = (ty: Ty): boolean => ty.kind === 'fnPtr';
  const isCallback = isFunction(layout.ty) || (layout.ty.kind === 'adt' && layout.ty.args.some(isFunction));
  if (layout.parts?.length === 1 && !isCallback) return;
  throw unsupported(`passing \`${b.cx.program.show(layout.ty)}\` to or from the C function \`${name}\``, span);
}

function callService(
  b: Builder,
  callee: CalleeOf<'service'>,
  args: readonly Operand[],
  result: Layout,
  span: Span,
): Operand {
  const { name, ty } = callee;
  if (callee.foreign) for (const { shape } of [...args, { shape: result }]) checkForeignType(b, name, shape, span);
  const foreign = callee.foreign ? { fixedArgs: b.cx.signatures.fnSignature(ty.def).inputs.length } : undefined;
  const place = fresh(b, result);
  const scalar = result.parts?.[0]?.scalar;
  b.emit({ kind: 'service', name, args: args.flatMap(valuesOf), result: scalar && { place, scalar }, foreign, span });
  if (result.uninhabited) b.terminate(UNREACHABLE);
  return read(place, result);
}

export function emitCall(
  b: Builder,
  callee: Callee,
  args: readonly Operand[],
  result: Layout,
  span: Span,
  destination?: Place,
): Operand {
  if (!b.reachable) return noValue(b, result);
  const { cx } = b;
  if (callee.tracksCaller)
    args = [...args, ofValues(layoutOf(cx, cx.types.ref(locationType(cx))), [callerLocation(b, span)])];
  switch (callee.kind) {
    case 'direct':
      return callPointer(b, functionPointer(callee.fn), args, result, span, destination);
    case 'constructor':
      return construct(b, result, callee.variant, args, destination);
    case 'intrinsic':
      return callIntrinsic(b, callee, args, result, span);
    case 'service':
      return callService(b, callee, args, result, span);
    case 'virtual': {
      const [data, vtable] = valuesOf(args[0]);
      const self = ofValues(pointerLayout(cx, cx.types.unit), [data]);
      return callPointer(
        b,
        vtableEntry(cx, vtable, callee.slot, 'ptr'),
        [self, ...args.slice(1)],
        result,
        span,
        destination,
      );
    }
    case 'callOperator':
      return callValue(b, callee.callable, args[0], callee.byValue, fieldOperands(args[1]), result, span, destination);
  }
}

export function lowerCall(b: Builder, result: Layout, expr: ExprOf<'call'>, destination?: Place): Operand {
  const ty = b.type(expr.callee.ty);
  const span = expr.expandedAt ?? (expr.origin === 'method' || expr.origin === 'index' ? expr.callee.span : expr.span);
  if (ty.kind === 'fnPtr') {
    const [pointer, ...args] = lowerOperands(b, [expr.callee, ...expr.args]);
    return callPointer(b, scalarOf(pointer), args, result, span, destination);
  }
  if (expr.callee.kind !== 'function') lowerAndDrop(b, expr.callee);
  if (!b.reachable) return noValue(b, result);
  const callee = calleeOf(b.cx, ty);
  if (callee.kind === 'constructor') return lowerFields(b, result, expr.args, destination, callee.variant);
  const [self, tuple] = expr.args;
  if (callee.kind === 'callOperator' && tuple.kind === 'tuple') {
    const [callable, ...args] = lowerOperands(b, [self, ...tuple.fields]);
    return callValue(b, callee.callable, callable, callee.byValue, args, result, span, destination);
  }
  return emitCall(b, callee, lowerOperands(b, expr.args), result, span, destination);
}
