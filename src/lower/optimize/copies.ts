// Turns the copy of a small struct into moves of its scalars, which the other passes can follow.
import type { Context } from '../context';
import { arrayLength, type Layout } from '../layout/layout';
import { pointerLayout } from '../layout/layout-of';
import type { Part, Place, Statement } from '../lowered';
import { bytesOf } from '../scalars';
import { Slot } from '../slot';
import { deref, isConstant, load, localPlace, shifted, store, type StatementOf } from '../values';
import { overlap, sameKind } from './usage';

const MAX_SCALARS_BETWEEN_LOCALS = 8;
const MAX_SCALARS_THROUGH_POINTER = 4;

function findScalars(cx: Context, layout: Layout): readonly Part[] | null {
  const { element, tag } = layout;
  if (layout.size > MAX_SCALARS_BETWEEN_LOCALS * 8) return null;
  const fields = element
    ? Array.from({ length: Number(arrayLength(layout.ty)) }, (_, index) => ({
        offset: index * element.size,
        layout: element,
      }))
    : layout.variants.flatMap((variant) => variant.fields);
  const spanOf = ({ offset, scalar }: Part): { offset: number; size: number } => ({
    offset,
    size: bytesOf(scalar, cx.target),
  });
  const found: Part[] = tag ? [{ offset: tag.offset, scalar: tag.scalar }] : [];
  for (const field of fields) {
    const inner = scalarsOf(cx, field.layout);
    if (!inner) return null;
    for (const { offset, scalar } of inner) {
      const part = { offset: field.offset + offset, scalar };
      const other = found.find((each) => overlap(spanOf(each), spanOf(part)));
      if (!other) found.push(part);
      else if (other.offset !== part.offset || !sameKind(other.scalar, scalar)) return null;
    }
  }
  return found;
}

/** Scalars that between them hold any value of the type. */
export function scalarsOf(cx: Context, layout: Layout): readonly Part[] | null {
  let scalars = layout.parts ?? cx.scalarLists.get(layout);
  if (scalars === undefined) cx.scalarLists.set(layout, (scalars = findScalars(cx, layout)));
  return scalars;
}

export function appendCopy(cx: Context, output: Statement[], copy: StatementOf<'copy'>): void {
  const scalars = scalarsOf(cx, copy.shape as Layout);
  const locals = Number(copy.place.kind === 'local') + Number(copy.source.kind === 'local');
  const limit = [1, MAX_SCALARS_THROUGH_POINTER, MAX_SCALARS_BETWEEN_LOCALS][locals];
  if (!scalars || scalars.length > limit) return void output.push(copy);
  const pinned = (place: Place): Place => {
    if (place.kind === 'local' || isConstant(place.pointer) || scalars.length === 1) return place;
    const holder = localPlace(new Slot(pointerLayout(cx, cx.types.unit)));
    output.push(store(holder, place.pointer));
    return deref(load('ptr', holder), place.offset);
  };
  const [target, source] = [pinned(copy.place), pinned(copy.source)];
  for (const { offset, scalar } of scalars)
    output.push(store(shifted(target, offset), load(scalar, shifted(source, offset))));
}
