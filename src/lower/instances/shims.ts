// Functions that have no source: what pointers and vtables point to, the built-in `clone`, and the program's entry.
import { NO_SPAN } from '../../diagnostics/span';
import { attributeOf, type DefId } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import { construct } from '../body/aggregates';
import type { Builder } from '../body/builder';
import { callValue, emitCall } from '../body/calls';
import { unsize } from '../body/casts';
import { initialise, noValue, ofValues, read, scalarOf, valuesOf, type Operand } from '../body/operands';
import { pointeeOf, pointerTo } from '../body/places';
import { staticPlace } from '../constants/evaluate';
import type { Context } from '../context';
import { fieldsOf } from '../drop/glue';
import { park, take } from '../drop/scopes';
import { layoutOf, pointerLayout } from '../layout/layout-of';
import type { Place } from '../lowered';
import { deref, functionPointer, localPlace } from '../values';
import { calleeOf, functionType, libraryFunction, traitMethod, type Callee } from './callees';
import { defineAnonymous, instanceOf, type Instance, type LayoutSignature } from './instance';
import { signatureOfClosure, signatureOfItem } from './items';
import { functionName } from './type-names';

/** Gives the result, which it may leave in `result`. */
type ShimBody = (b: Builder, params: Operand[], result: Place) => Operand;

const buildShim =
  (body: ShimBody) =>
  (b: Builder): void => {
    const result = localPlace(b.result);
    const params = b.params.map((param) => read(localPlace(param), param.shape));
    initialise(b, result, body(b, params, result));
  };

function shim(cx: Context, kind: string, ty: Ty, signature: () => LayoutSignature, body: ShimBody): Instance {
  const describe = (): string =>
    `${kind}<${ty.kind === 'fnDef' ? functionName(cx, cx.names.def(ty.def), ty.args) : cx.program.show(ty)}>`;
  return instanceOf(cx, kind, ty, () => ({ describe, signature, build: buildShim(body) }));
}

/** Called through a pointer, a function that tracks its caller is given its own location. */
function forward(b: Builder, callee: Callee, args: Operand[], result: Place): Operand {
  const definition = b.cx.program.resolve(callee.ty.def, callee.ty.args).def;
  return emitCall(b, callee, args, b.result.shape, b.cx.names.def(definition).span, result);
}

/** A function with exactly the item's declared signature. */
export function addressOfFunction(cx: Context, callee: Callee): Instance {
  if (callee.kind === 'direct' && !callee.tracksCaller) return callee.fn;
  const signature = (): LayoutSignature => signatureOfItem(cx, callee.ty, false);
  return shim(cx, 'reified', callee.ty, signature, (b, params, result) => forward(b, callee, params, result));
}

/** For a closure that captures nothing. */
export function addressOfClosure(cx: Context, closure: Ty): Instance {
  const signature = (): LayoutSignature => signatureOfClosure(cx, closure);
  return shim(cx, 'reified', closure, signature, (b, params, result) =>
    callValue(b, closure, noValue(b, layoutOf(cx, closure)), true, params, b.result.shape, NO_SPAN, result),
  );
}

/** What a vtable holds for a trait's method. One that takes `self` by value gets a pointer to it. */
export function vtableMethod(cx: Context, method: Ty): Instance {
  const callee = calleeOf(cx, method);
  const declaresTracking = attributeOf(cx.names.def(method.def), 'track_caller') !== undefined;
  if (cx.signatures.fnSignature(method.def).inputs[0].kind !== 'param') {
    return declaresTracking && callee.kind === 'direct' ? callee.fn : addressOfFunction(cx, callee);
  }
  const signature = (): LayoutSignature => {
    const { params, result } = signatureOfItem(cx, method, declaresTracking);
    return { params: [pointerLayout(cx, method.args[0]), ...params.slice(1)], result };
  };
  return shim(cx, 'by_pointer', method, signature, (b, [self, ...rest], result) => {
    if (declaresTracking) b.callerLocation = scalarOf(rest.splice(-1)[0]);
    return forward(b, callee, [read(deref(scalarOf(self)), layoutOf(cx, method.args[0])), ...rest], result);
  });
}

/** Of a tuple, closure, function item or function pointer. */
export function cloneInstance(cx: Context, ty: Ty): Instance {
  const signature = (): LayoutSignature => ({ params: [layoutOf(cx, cx.types.ref(ty))], result: layoutOf(cx, ty) });
  return shim(cx, 'clone', ty, signature, (b, [self], result) => {
    const original = pointeeOf(cx, self.shape, valuesOf(self));
    if (original.layout.variants.length === 0) return read(original.place, original.layout);
    const clones = fieldsOf(cx, original, 0).map((field) => {
      const reference = ofValues(layoutOf(cx, cx.types.ref(field.layout.ty)), pointerTo(field));
      const clone = traitMethod(cx, 'clone::Clone', 'clone', [field.layout.ty]);
      return park(b, emitCall(b, clone, [reference], field.layout, NO_SPAN));
    });
    const fields = clones.map((clone) => take(b, clone));
    return construct(b, original.layout, 0, fields, result);
  });
}

/** Returns `Some` of the program's `#[global_allocator]`, if it has one. */
export function buildAllocatorHook(b: Builder): boolean {
  const { cx } = b;
  const allocator = cx.globalAllocator;
  if (allocator === undefined) return false;
  const option = b.result.shape;
  const some = option.variants.findIndex(({ fields }) => fields.length > 0);
  const subject = staticPlace(cx, allocator);
  const reference = ofValues(layoutOf(cx, cx.types.ref(subject.layout.ty)), pointerTo(subject));
  const result = localPlace(b.result);
  const object = unsize(b, reference, option.variants[some].fields[0].layout);
  initialise(b, result, construct(b, option, some, [object], result));
  return true;
}

/** Runs `main`, and returns the exit code. */
export function entryInstance(cx: Context, main: DefId): Instance {
  return defineAnonymous(cx, {
    describe: () => 'entry',
    signature: () => ({ params: [], result: layoutOf(cx, cx.types.int.i32) }),
    build: buildShim((b, _, result) => {
      const fn = addressOfFunction(cx, calleeOf(cx, functionType(cx, main, [])));
      const output = fn.signature.result.ty;
      const pointer = ofValues(layoutOf(cx, cx.types.fnPtr([], output)), [functionPointer(fn)]);
      return emitCall(b, libraryFunction(cx, 'rt::start', [output]), [pointer], b.result.shape, NO_SPAN, result);
    }),
  });
}
