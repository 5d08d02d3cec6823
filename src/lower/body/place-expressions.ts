import type { ExprOf, Place as PlaceExpr } from '../../hir/hir';
import { attributeOf } from '../../resolve/defs';
import { promote, staticPlace } from '../constants/evaluate';
import { isTracked, own } from '../drop/scopes';
import { libraryFunction } from '../instances/callees';
import { address, compare, deref, integer, NULL } from '../values';
import { variableOf } from './bindings';
import type { Builder } from './builder';
import { emitCall } from './calls';
import { Effect, effectOf } from './effects';
import { lowerInto, lowerOperand, lowerValue } from './expressions';
import { ofValues, pin, valuesOf } from './operands';
import { faultAtNull, panicWith } from './panics';
import { derefOf, elementAt, fieldOf, lengthOf, located, pointeeOf, type Located } from './places';

/** The same place, whatever is emitted later. */
export function pinLocated(b: Builder, subject: Located): Located {
  // What the function owns cannot be moved away meanwhile, and its drop must not depend on a temporary.
  if (isTracked(subject) || subject.place.kind === 'local') return subject;
  return located(pin(b, subject.place), subject.layout, subject.metadata && b.snapshot(subject.metadata));
}

function lowerIndex(b: Builder, expr: ExprOf<'index'>, accessed: boolean): Located {
  const { cx } = b;
  let base = lowerPlace(b, expr.base, accessed);
  if (effectOf(b, expr.index) === Effect.Any) base = pinLocated(b, base);
  const index = b.share(lowerValue(b, expr.index));
  const length = lengthOf(cx, base);
  b.branch(compare('ge', index, length), () => {
    const args = [index, length].map((value) => ofValues(b.layout(cx.types.int.usize), [value]));
    panicWith(b, 'panicking::panic_bounds_check', args, expr.expandedAt ?? expr.span);
  });
  return elementAt(base, index);
}

function lowerTemporary(b: Builder, expr: ExprOf<'temporary'>): Located {
  if (expr.promoted) return promote(b, expr.value);
  const layout = b.layout(expr.ty);
  const place = b.allocate(layout, true);
  lowerInto(b, expr.value, place);
  return own(b, place, layout, expr.extendedBy === undefined ? b.temporaryDepth : b.letDepths.get(expr.extendedBy));
}

/** A `#[thread_local]` static only holds the value with which each thread's copy starts. */
function lowerStatic(b: Builder, { def, ty, span }: ExprOf<'static'>): Located {
  const { cx } = b;
  const original = staticPlace(cx, def);
  if (!attributeOf(cx.names.def(def), 'thread_local')) return original;
  const pointer = b.layout(cx.types.ptr(ty, true));
  const { size, align } = original.layout;
  const layout = [size, align].map((bytes) =>
    ofValues(b.layout(cx.types.int.usize), [integer(cx.usize, BigInt(bytes))]),
  );
  const args = [ofValues(pointer, [address(original.place)]), ...layout];
  return pointeeOf(
    cx,
    pointer,
    valuesOf(emitCall(b, libraryFunction(cx, 'alpha::rt::thread_copy'), args, pointer, span)),
  );
}

function lowerDeref(b: Builder, { base, span }: ExprOf<'deref'>, accessed: boolean): Located {
  // A pointer that is only followed needs no memory of its own.
  const pointer =
    base.kind === 'temporary' && (base.ty.kind === 'ref' || base.ty.kind === 'ptr')
      ? lowerOperand(b, base.value)
      : undefined;
  const target = pointer ? pointeeOf(b.cx, pointer.shape, valuesOf(pointer)) : derefOf(b.cx, lowerPlace(b, base));
  const isChecked = accessed && base.ty.kind === 'ptr' && !b.inLibrary && b.cx.options.overflowChecks;
  if (isChecked && target.layout.size > 0)
    b.branch(compare('eq', address(target.place), NULL), () => faultAtNull(b, span));
  return target;
}

/** A place that is not `accessed` only has its address taken, so its pointer may be null. */
export function lowerPlace(b: Builder, expr: PlaceExpr, accessed = true): Located {
  if (!b.reachable) {
    const layout = b.layout(expr.ty);
    const metadata = { none: undefined, length: integer(b.cx.usize, 0n), vtable: NULL }[layout.metadata];
    return located(deref(NULL), layout, metadata);
  }
  switch (expr.kind) {
    case 'local':
      return variableOf(b, expr.local);
    case 'capture':
      return b.captures[expr.index];
    case 'static':
      return lowerStatic(b, expr);
    case 'deref':
      return lowerDeref(b, expr, accessed);
    case 'field':
      return fieldOf(b.cx, lowerPlace(b, expr.base, accessed), 0, expr.index);
    case 'index':
      return lowerIndex(b, expr, accessed);
    case 'temporary':
      return lowerTemporary(b, expr);
  }
}
