// Building structs, tuples, variants, closures and arrays.
import type { Expr, ExprOf } from '../../hir/hir';
import { allocateStatic, writeScalar } from '../constants/memory';
import { dropOperand, take } from '../drop/scopes';
import { arrayLength, type FieldLayout, type Layout } from '../layout/layout';
import type { Place, Value } from '../lowered';
import {
  arithmetic,
  address,
  compare,
  convert,
  deref,
  globalPointer,
  integer,
  load,
  offset,
  shifted,
  store,
} from '../values';
import { NO_STATEMENTS, type Builder } from './builder';
import { Effect, effectOf } from './effects';
import {
  keep,
  laterEffects,
  lowerInto,
  lowerOperand,
  lowerOperands,
  lowerValue,
  release,
  type Pending,
} from './expressions';
import { fresh, hold, initialise, noValue, ofValues, read, valuesOf, type Operand } from './operands';
import { lowerPlace } from './place-expressions';
import { elementLayout, fieldOf, isVariant, located, writeTag } from './places';

/** An array of this many literals is copied from static memory. */
const MIN_STATIC_ELEMENTS = 5;
const MAX_UNROLLED_REPEAT = 4n;

function finishVariant(b: Builder, place: Place, layout: Layout, variant: number): Operand {
  if (layout.tag?.untagged !== variant) writeTag(b, place, layout, variant);
  else if (place.kind === 'local')
    b.emit({ kind: 'assume', condition: isVariant(located(place, layout), variant), hint: true });
  return read(place, layout);
}

/** Whether its parts are just those of its fields, so that it needs no memory. */
const isTransparent = (layout: Layout): boolean =>
  layout.parts !== undefined && layout.variants.length === 1 && layout.tag === undefined;

export function construct(
  b: Builder,
  layout: Layout,
  variant: number,
  operands: readonly Operand[],
  destination?: Place,
): Operand {
  const { fields } = layout.variants[variant];
  if (isTransparent(layout)) {
    const filled = operands.map((operand, index) => ({ at: fields[index].offset, values: valuesOf(operand) }));
    return ofValues(
      layout,
      filled.sort((a, c) => a.at - c.at).flatMap(({ values }) => values),
    );
  }
  const place = destination ?? fresh(b, layout);
  operands.forEach((operand, index) => initialise(b, shifted(place, fields[index].offset), operand));
  return finishVariant(b, place, layout, variant);
}

/**
 * Evaluates each expression for its field. One that would have to be dropped if a later one left early waits
 * elsewhere, since that exit may itself write to `place`. `meanwhile` runs before those are moved in.
 */
export function fillFields(
  b: Builder,
  place: Place,
  exprs: readonly Expr[],
  fieldAt: (position: number) => FieldLayout,
  meanwhile?: { readonly effect: Effect; readonly run: () => void },
): void {
  const owning = exprs.some((_, position) => fieldAt(position).layout.needsDrop);
  const effects = owning ? laterEffects(b, exprs, meanwhile?.effect) : undefined;
  const waiting: [Place, Pending][] = [];
  exprs.forEach((expr, position) => {
    const field = fieldAt(position);
    const target = shifted(place, field.offset);
    if (!effects || !field.layout.needsDrop || effects[position] === Effect.None) lowerInto(b, expr, target);
    else waiting.push([target, keep(b, lowerOperand(b, expr), effects[position])]);
  });
  meanwhile?.run();
  // The newest is the cheapest to take out of the drop order.
  for (const [target, pending] of waiting.reverse()) initialise(b, target, release(b, pending));
}

/** Of a tuple or closure, or of a variant whose fields are written in order. */
export function lowerFields(
  b: Builder,
  layout: Layout,
  exprs: readonly Expr[],
  destination?: Place,
  variant = 0,
): Operand {
  if (isTransparent(layout) && !destination) return construct(b, layout, variant, lowerOperands(b, exprs));
  const place = destination ?? fresh(b, layout);
  const { fields } = layout.variants[variant];
  fillFields(b, place, exprs, (position) => fields[position]);
  return finishVariant(b, place, layout, variant);
}

export function lowerAdt(b: Builder, layout: Layout, expr: ExprOf<'adt'>, destination?: Place): Operand {
  const { variant, base } = expr;
  const { fields } = layout.variants[variant];
  const exprs = expr.fields.map(({ value }) => value);
  const inOrder = exprs.length === fields.length && expr.fields.every(({ index }, position) => index === position);
  if (inOrder && !base) return lowerFields(b, layout, exprs, destination, variant);

  const place = destination ?? fresh(b, layout);
  const rest = base && {
    effect: effectOf(b, base),
    run(): void {
      const subject = lowerPlace(b, base);
      fields.forEach((field, index) => {
        if (expr.fields.some((given) => given.index === index)) return;
        initialise(b, shifted(place, field.offset), take(b, fieldOf(b.cx, subject, variant, index)));
      });
    },
  };
  fillFields(b, place, exprs, (position) => fields[expr.fields[position].index], rest);
  return finishVariant(b, place, layout, variant);
}

export function lowerArray(b: Builder, layout: Layout, elements: readonly Expr[], destination?: Place): Operand {
  const element = elementLayout(layout);
  if (elements.length >= MIN_STATIC_ELEMENTS && elements.every(({ kind }) => kind === 'integer' || kind === 'float')) {
    const start = allocateStatic(b.cx, layout.size, layout.align, layout);
    elements.forEach((expr, index) => writeScalar(b.cx, start + index * element.size, lowerValue(b, expr)));
    return read(deref(globalPointer(start, layout.size)), layout);
  }
  const place = destination ?? fresh(b, layout);
  fillFields(b, place, elements, (position) => ({ offset: position * element.size, layout: element }));
  return read(place, layout);
}

/** The byte that fills the whole value, if one does. */
function repeatedByte(operand: Operand): Value | undefined {
  if (operand.kind !== 'parts') return undefined;
  const [first] = operand.values;
  if (operand.shape.size === 1) return convert('u8', first);
  const isZero = (value: Value): boolean =>
    (value.kind === 'integer' && value.value === 0n) || (value.kind === 'float' && Object.is(value.value, 0));
  return operand.values.every(isZero) ? integer('u8', 0n) : undefined;
}

export function lowerRepeat(b: Builder, layout: Layout, expr: Expr, destination?: Place): Operand {
  const { usize } = b.cx;
  const count = arrayLength(layout.ty);
  const element = hold(b, lowerOperand(b, expr));
  if (count === 0n && expr.kind !== 'constant') dropOperand(b, element);
  if (layout.size === 0) return noValue(b, layout);
  const place = destination ?? fresh(b, layout);
  const stride = element.shape.size;
  const byte = repeatedByte(element);
  if (count <= MAX_UNROLLED_REPEAT) {
    for (let index = 0; index < count; index++) initialise(b, shifted(place, index * stride), element);
  } else if (byte) b.emit({ kind: 'fillBytes', target: address(place), byte, count: integer(usize, layout.size) });
  else {
    const counter = b.allocate(b.scalarLayout({ scalar: usize }), true);
    const index = load(usize, counter);
    const label = b.labelCount++;
    b.emit(store(counter, integer(usize, 0n)));
    const body = b.nested(() => {
      initialise(b, deref(offset(address(place), index, stride)), element);
      b.emit(store(counter, arithmetic('add', index, integer(usize, 1n), true)));
      const condition = compare('eq', index, integer(usize, count));
      b.emit({ kind: 'if', condition, then: [{ kind: 'break', label }], otherwise: NO_STATEMENTS });
    });
    b.emit({ kind: 'loop', label, body, preempt: 'never' });
  }
  return read(place, layout);
}
