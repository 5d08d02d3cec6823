// An operand is an evaluated expression. It reads memory only when used, so it is held before anything else may write.
import type { Layout } from '../layout/layout';
import type { Argument, Place, Value } from '../lowered';
import type { Slot } from '../slot';
import { load, shifted, store, zero } from '../values';
import type { Builder } from './builder';

/** `place` is where it is read from, if it lies in memory as a whole. */
export type Operand = Argument & { readonly shape: Layout; readonly place?: Place };

export const ofValues = (shape: Layout, values: readonly Value[]): Operand => ({ kind: 'parts', shape, values });

/** For a zero-sized type, or where the expression never finished. */
export function noValue(b: Builder, layout: Layout): Operand {
  if (!layout.parts) return read(b.allocate(layout), layout);
  return ofValues(
    layout,
    layout.parts.map((part) => zero(part.scalar)),
  );
}

export function read(place: Place, shape: Layout): Operand {
  if (!shape.parts) return { kind: 'bytes', shape, place };
  const values = shape.parts.map((part) => load(part.scalar, shifted(place, part.offset)));
  return { kind: 'parts', shape, values, place };
}

/** Memory for the value of an expression. */
export function fresh(b: Builder, layout: Layout): Place {
  const place = b.allocate(layout);
  if (place.kind === 'local') (place.local as Slot).disposable = true;
  return place;
}

export const isDisposable = (place: Place): boolean => place.kind === 'local' && (place.local as Slot).disposable;
const isUnchanging = (place: Place): boolean => place.kind === 'local' && !(place.local as Slot).changes;

export function valuesOf(operand: Operand): readonly Value[] {
  if (operand.kind !== 'parts') throw new Error('a value in memory was used as a scalar');
  return operand.values;
}

export const scalarOf = (operand: Operand): Value => valuesOf(operand)[0];

/** Writes to memory that the operand does not read. */
export function initialise(b: Builder, place: Place, operand: Operand): void {
  if (operand.place === place) return;
  if (operand.kind === 'bytes') return b.emit({ kind: 'copy', place, source: operand.place, shape: operand.shape });
  operand.shape.parts?.forEach((part, index) => b.emit(store(shifted(place, part.offset), operand.values[index])));
}

/** Writes to memory that the operand, or the pointer of the place, may read. */
export function overwrite(b: Builder, place: Place, operand: Operand): void {
  if (operand.kind === 'bytes' || operand.values.length < 2) return initialise(b, place, operand);
  initialise(b, pin(b, place), ofValues(operand.shape, [operand.values[0], b.snapshot(operand.values[1])]));
}

/** The same memory, whatever is emitted later. */
export function pin(b: Builder, place: Place): Place {
  if (place.kind === 'local' || place.pointer === b.coroutine?.pointer) return place;
  const pointer = b.snapshot(place.pointer);
  return pointer === place.pointer ? place : { kind: 'deref', pointer, offset: place.offset };
}

/** Memory that holds the operand, and that nothing else uses. */
export function toMemory(b: Builder, operand: Operand): Place {
  if (operand.place && isDisposable(operand.place)) return operand.place;
  const place = fresh(b, operand.shape);
  initialise(b, place, operand);
  return place;
}

/** The operand as it is now, whatever is emitted later. */
export function hold(b: Builder, operand: Operand): Operand {
  if (operand.place && isUnchanging(operand.place)) return operand;
  if (operand.kind === 'bytes') return read(toMemory(b, operand), operand.shape);
  return ofValues(
    operand.shape,
    operand.values.map((value) => b.snapshot(value)),
  );
}

/** The same bits as a type with the same parts. */
export const retype = (operand: Operand, shape: Layout): Operand =>
  operand.place ? read(operand.place, shape) : ofValues(shape, valuesOf(operand));

/** The fields of a struct or tuple. */
export function fieldOperands(operand: Operand): Operand[] {
  const { place, shape } = operand;
  return shape.variants[0].fields.map(({ offset, layout }) => {
    if (place) return read(shifted(place, offset), layout);
    const within = (_: Value, index: number): boolean => {
      const at = (shape.parts?.[index].offset ?? 0) - offset;
      return at >= 0 && at < layout.size;
    };
    return ofValues(layout, valuesOf(operand).filter(within));
  });
}
