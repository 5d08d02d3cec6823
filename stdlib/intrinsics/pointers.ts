import type { Intrinsic, IntrinsicCall, IntrinsicTable } from '../../src/lower/body/intrinsic';
import { hold, ofValues, overwrite, pin, read, scalarOf, valuesOf } from '../../src/lower/body/operands';
import type { Value } from '../../src/lower/lowered';
import { arithmetic, convert, deref, integer, offset, shifted } from '../../src/lower/values';
import { pointee } from './values';

const elementSize = (call: IntrinsicCall): number => pointee(call).layout.size;

const bytesFor = (call: IntrinsicCall, count: Value): Value =>
  arithmetic('mul', count, integer(call.b.cx.usize, elementSize(call)), true);

const moveBy =
  (inBounds: boolean): Intrinsic =>
  (call) => [offset(scalarOf(call.args[0]), scalarOf(call.args[1]), elementSize(call), inBounds)];

const copy =
  (overlapping: boolean): Intrinsic =>
  (call) => {
    const [source, target, count] = call.args.map(scalarOf);
    const { place, layout: shape } = pointee(call);
    if (shape.size === 0) return;
    if (count.kind === 'integer' && count.value === 1n && !overlapping) {
      return call.b.emit({ kind: 'copy', place: deref(target), source: place, shape });
    }
    call.b.emit({ kind: 'copyBytes', target, source, count: bytesFor(call, count), overlapping });
  };

export const POINTER_INTRINSICS: IntrinsicTable = {
  read: (call) => read(pointee(call).place, call.result),
  write: (call) => overwrite(call.b, pointee(call).place, call.args[1]),
  read_volatile(call) {
    const { b, result } = call;
    const { place } = pointee(call);
    if (!result.parts) {
      b.emit({ kind: 'opaque', place });
      return hold(b, read(place, result));
    }
    return result.parts.map(({ offset: at, scalar }) =>
      b.spill({ kind: 'load', scalar, place: shifted(place, at), volatile: true }),
    );
  },
  write_volatile(call) {
    const { b } = call;
    const value = hold(b, call.args[1]);
    const place = pin(b, pointee(call).place);
    value.shape.parts?.forEach((part, index) =>
      b.emit({ kind: 'store', place: shifted(place, part.offset), value: valuesOf(value)[index], volatile: true }),
    );
    if (value.shape.parts) return;
    overwrite(b, place, value);
    b.emit({ kind: 'opaque', place });
  },
  offset: moveBy(true),
  wrapping_offset: moveBy(false),
  offset_from(call) {
    const { usize, isize } = call.b.cx;
    const [pointer, origin] = call.args.map((arg) => convert(usize, scalarOf(arg)));
    const bytes = convert(isize, arithmetic('sub', pointer, origin));
    const size = Math.max(1, elementSize(call));
    // The distance is a whole number of elements, so a shift divides it exactly.
    const power = Math.log2(size);
    return [
      Number.isInteger(power)
        ? arithmetic('shr', bytes, integer('u32', power))
        : arithmetic('div', bytes, integer(isize, size)),
    ];
  },
  copy: copy(true),
  copy_nonoverlapping: copy(false),
  write_bytes(call) {
    const [target, byte, count] = call.args.map(scalarOf);
    call.b.emit({ kind: 'fillBytes', target, byte, count: bytesFor(call, count) });
  },
  compare_bytes({ args }) {
    const [left, right, count] = args.map(scalarOf);
    return [{ kind: 'compareBytes', scalar: 'i32', left, right, count }];
  },
  slice_from_parts: ({ args }) => args.map(scalarOf),
  slice_len: ({ args }) => [valuesOf(args[0])[1]],
  with_metadata_of: ({ args: [data, like], result }) => ofValues(result, [scalarOf(data), ...valuesOf(like).slice(1)]),
};
