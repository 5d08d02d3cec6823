// Facts about types, and operations on values of any type.
import { FatalDiagnostic } from '../../src/diagnostics/diagnostic';
import { callerLocation } from '../../src/lower/body/calls';
import type { IntrinsicCall, IntrinsicTable } from '../../src/lower/body/intrinsic';
import { fresh, initialise, ofValues, read, toMemory, valuesOf, type Operand } from '../../src/lower/body/operands';
import {
  alignOfValue,
  discriminantOf,
  numberOfVariant,
  pointeeOf,
  sizeOfValue,
  type Located,
} from '../../src/lower/body/places';
import { stringConstant } from '../../src/lower/constants/memory';
import { dropCall } from '../../src/lower/drop/glue';
import { typeName } from '../../src/lower/instances/type-names';
import { bytesOf } from '../../src/lower/scalars';
import { boolean, integer, reinterpret } from '../../src/lower/values';

/** What the first argument points to. */
export const pointee = ({ b, args: [pointer] }: IntrinsicCall): Located =>
  pointeeOf(b.cx, pointer.shape, valuesOf(pointer));

function transmute({ b, args: [source], result }: IntrinsicCall): Operand {
  const { target } = b.cx;
  const [from, to] = [source.shape.parts, result.parts];
  const alike =
    from?.length === to?.length &&
    to?.every(
      ({ offset, scalar }, index) =>
        offset === from?.[index].offset && bytesOf(scalar, target) === bytesOf(from[index].scalar, target),
    );
  if (to && alike)
    return ofValues(
      result,
      valuesOf(source).map((value, index) => reinterpret(to[index].scalar, value)),
    );
  if (result.size <= source.shape.size) return read(source.place ?? toMemory(b, source), result);
  const place = fresh(b, result);
  initialise(b, place, source);
  return read(place, result);
}

export const VALUE_INTRINSICS: IntrinsicTable = {
  size_of: ({ b, typeArgs }) => [integer(b.cx.usize, b.layout(typeArgs[0]).size)],
  align_of: ({ b, typeArgs }) => [integer(b.cx.usize, b.layout(typeArgs[0]).align)],
  needs_drop: ({ b, typeArgs }) => [boolean(b.layout(typeArgs[0]).needsDrop)],
  is_copy: ({ b, typeArgs }) => [boolean(b.cx.program.concrete.isCopy(typeArgs[0]))],
  is_eq: ({ b: { cx }, typeArgs }) => [
    boolean(cx.program.concrete.holds(cx.types.implements(cx.names.libraryItem('cmp::Eq'), typeArgs))),
  ],
  same_type: ({ typeArgs }) => [boolean(typeArgs[0] === typeArgs[1])],
  type_name: ({ b, typeArgs }) => stringConstant(b.cx, typeName(b.cx, typeArgs[0])),
  type_id: ({ b, typeArgs }) => [integer('u64', b.cx.identify(typeArgs[0]))],
  overflow_checks: ({ b }) => [boolean(b.cx.options.overflowChecks)],
  caller_location: ({ b, span }) => [callerLocation(b, span)],

  size_of_val(call) {
    const { layout, metadata } = pointee(call);
    return [sizeOfValue(call.b.cx, layout, metadata)];
  },
  align_of_val(call) {
    const { layout, metadata } = pointee(call);
    return [alignOfValue(call.b.cx, layout, metadata)];
  },
  discriminant_value: (call) => [discriminantOf(call.b.cx, pointee(call), 'i128')],
  variant_index(call) {
    const subject = pointee(call);
    const indices = subject.layout.variants.map((_, index) => BigInt(index));
    return [numberOfVariant(subject, indices, call.b.cx.usize)];
  },
  transmute(call) {
    if (call.args[0].shape.size === call.result.size) return transmute(call);
    const message = 'cannot transmute between types of different sizes, or dependently-sized types';
    throw new FatalDiagnostic({ level: 'error', code: 'E0512', span: call.span, message });
  },
  transmute_unchecked: transmute,
  uninit: () => undefined,
  forget: () => undefined,
  black_box({ b, args: [value] }) {
    if (value.shape.size === 0) return value;
    const place = b.allocate(value.shape, true);
    initialise(b, place, value);
    b.emit({ kind: 'opaque', place });
    return read(place, value.shape);
  },
  drop_in_place(call) {
    const subject = pointee(call);
    if (subject.layout.needsDrop) call.b.emitUnwinding(dropCall(call.b.cx, subject, false));
  },
};
