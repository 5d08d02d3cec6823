// Typed places, and the steps from one to its fields, elements, pointee and variant.
import type { Context } from '../context';
import type { MovePath } from '../drop/ownership';
import { arrayLength, soleVariant, type Layout } from '../layout/layout';
import { layoutOf } from '../layout/layout-of';
import type { Place, Scalar, Value } from '../lowered';
import { wrapTo } from '../scalars';
import {
  FALSE,
  TRUE,
  address,
  arithmetic,
  both,
  compare,
  convert,
  deref,
  integer,
  load,
  offset,
  select,
  shifted,
  store,
  unary,
} from '../values';
import type { Builder } from './builder';

export interface Located {
  readonly place: Place;
  readonly layout: Layout;
  /** The length or vtable of an unsized place. */
  readonly metadata: Value | undefined;
  /** For a part of a variable or temporary that needs dropping: what it is part of, and which part. */
  readonly owner: Located | undefined;
  readonly key: number;
  /** For a whole variable or temporary that needs dropping. */
  path: MovePath | undefined;
  /** Part of an array, matched by `..`: its elements are the owner's, from `key` on. */
  readonly isSubarray?: boolean;
}

/** The words that every vtable starts with. */
export const VTABLE_DROP = 0;
export const VTABLE_SIZE = 1;
export const VTABLE_ALIGN = 2;

const FIELDS_PER_VARIANT = 2 ** 16;
export const fieldKey = (variant: number, index: number): number => variant * FIELDS_PER_VARIANT + index;
export const variantOfKey = (key: number): number => Math.floor(key / FIELDS_PER_VARIANT);

export function located(place: Place, layout: Layout, metadata?: Value, base?: Located, key = 0): Located {
  const owner = base && layout.needsDrop && (base.path || base.owner) ? base : undefined;
  return { place, layout, metadata, owner, key, path: undefined };
}

export const vtableEntry = (cx: Context, vtable: Value, index: number, scalar: Scalar): Value =>
  load(scalar, deref(vtable, index * cx.target.pointerBytes));

const lastField = (layout: Layout): { offset: number; layout: Layout } =>
  layout.variants[0].fields[layout.variants[0].fields.length - 1];

function roundUp(size: Value, align: Value): Value {
  const mask = arithmetic('sub', align, integer(align.scalar, 1n));
  return arithmetic('and', arithmetic('add', size, mask), unary('not', mask));
}

function tailAlign(cx: Context, struct: Layout, metadata: Value): Value {
  const align = alignOfValue(cx, lastField(struct).layout, metadata);
  const packed = struct.ty.kind === 'adt' ? cx.signatures.adt(struct.ty.def).repr.packed : undefined;
  if (!packed) return align;
  return select(compare('lt', align, integer(cx.usize, packed)), align, integer(cx.usize, packed));
}

export function alignOfValue(cx: Context, layout: Layout, metadata: Value | undefined): Value {
  const known = integer(cx.usize, layout.align);
  if (!metadata || layout.metadata !== 'vtable') return known;
  if (layout.ty.kind === 'dyn') return vtableEntry(cx, metadata, VTABLE_ALIGN, cx.usize);
  const tail = tailAlign(cx, layout, metadata);
  return layout.align === 1 ? tail : select(compare('gt', tail, known), tail, known);
}

function tailOffset(cx: Context, struct: Layout, metadata: Value): Value {
  const least = integer(cx.usize, lastField(struct).offset);
  return struct.metadata === 'vtable' && lastField(struct).offset > 0
    ? roundUp(least, tailAlign(cx, struct, metadata))
    : least;
}

export function sizeOfValue(cx: Context, layout: Layout, metadata: Value | undefined): Value {
  if (!metadata) return integer(cx.usize, layout.size);
  if (layout.element) return arithmetic('mul', metadata, integer(cx.usize, layout.element.size), true);
  if (layout.ty.kind === 'dyn') return vtableEntry(cx, metadata, VTABLE_SIZE, cx.usize);
  const end = arithmetic('add', sizeOfValue(cx, lastField(layout).layout, metadata), tailOffset(cx, layout, metadata));
  return roundUp(end, alignOfValue(cx, layout, metadata));
}

export function fieldOf(cx: Context, base: Located, variant: number, index: number): Located {
  const field = base.layout.variants[variant].fields[index];
  const key = fieldKey(variant, index);
  if (field.layout.metadata === 'none' || !base.metadata) {
    return located(shifted(base.place, field.offset), field.layout, undefined, base, key);
  }
  const pointer = offset(address(base.place), tailOffset(cx, base.layout, base.metadata), 1);
  return located(deref(pointer), field.layout, base.metadata, base, key);
}

export const pointeeOf = (cx: Context, pointer: Layout, values: readonly Value[]): Located =>
  located(deref(values[0]), layoutOf(cx, pointer.ty.args[0]), values[1]);

/** Through a reference, a raw pointer or a `Box`, which owns what it points to. */
export function derefOf(cx: Context, base: Located): Located {
  const { place, layout } = base;
  const values = (layout.parts ?? []).map((part) => load(part.scalar, shifted(place, part.offset)));
  const owner = layout.ty.kind === 'adt' ? base : undefined;
  return located(deref(values[0]), layoutOf(cx, layout.ty.args[0]), values[1], owner);
}

export const pointerTo = ({ place, metadata }: Located): Value[] =>
  metadata ? [address(place), metadata] : [address(place)];

export const lengthOf = (cx: Context, sequence: Located): Value =>
  sequence.metadata ?? integer(cx.usize, arrayLength(sequence.layout.ty));

export function elementLayout(sequence: Layout): Layout {
  if (!sequence.element) throw new Error('indexed a type that has no elements');
  return sequence.element;
}

/** With no bounds check. */
export function elementAt(base: Located, index: Value): Located {
  const element = elementLayout(base.layout);
  if (index.kind !== 'integer' || base.metadata || index.value >= arrayLength(base.layout.ty)) {
    return located(deref(offset(address(base.place), index, element.size)), element);
  }
  const position = Number(index.value);
  const place = shifted(base.place, position * element.size);
  if (base.isSubarray) return located(place, element, undefined, base.owner, base.key + position);
  return located(place, element, undefined, base, position);
}

export function readTag({ place, layout }: Located): Value | undefined {
  return layout.tag && load(layout.tag.scalar, shifted(place, layout.tag.offset));
}

export function writeTag(b: Builder, place: Place, { tag }: Layout, variant: number): void {
  const value = tag?.values[variant];
  if (tag && value !== undefined) b.emit(store(shifted(place, tag.offset), integer(tag.scalar, value)));
}

export function isVariant(subject: Located, variant: number): Value {
  const { tag, variants } = subject.layout;
  const held = readTag(subject);
  if (!tag || !held) return variants.length > 1 && variants[variant].uninhabited ? FALSE : TRUE;
  const value = tag.values[variant];
  if (value !== undefined) return compare('eq', held, integer(tag.scalar, value));
  if (variant !== tag.untagged) return FALSE;
  let test = TRUE;
  for (const other of tag.values)
    if (other !== undefined) test = both(compare('ne', held, integer(tag.scalar, other)), test);
  return test;
}

/** The number that `numbers` has for the variant that the enum holds. */
export function numberOfVariant(subject: Located, numbers: readonly bigint[], scalar: Scalar): Value {
  const { tag } = subject.layout;
  const held = readTag(subject);
  const numberAt = (variant: number): Value => integer(scalar, wrapTo(scalar, numbers[variant] ?? 0n));
  if (!tag || !held) return numberAt(soleVariant(subject.layout));
  const sameAsTag = tag.values.every((value, variant) => value === undefined || value === numbers[variant]);
  if (tag.untagged === undefined && sameAsTag) return convert(scalar, held);
  const fallback = tag.untagged ?? soleVariant(subject.layout);
  let result = numberAt(fallback);
  tag.values.forEach((value, variant) => {
    if (value !== undefined && variant !== fallback)
      result = select(isVariant(subject, variant), numberAt(variant), result);
  });
  return result;
}

export function discriminantOf(cx: Context, subject: Located, scalar: Scalar): Value {
  const { ty } = subject.layout;
  const isEnum = ty.kind === 'adt' && cx.signatures.adt(ty.def).kind === 'enum';
  return isEnum ? numberOfVariant(subject, cx.program.discriminants(ty.def), scalar) : integer(scalar, 0n);
}
