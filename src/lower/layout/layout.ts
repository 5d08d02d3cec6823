// How a concrete type lies in memory. The rules are rustc's, so that sizes, offsets and niches agree with it.
import type { Ty } from '../../types/ty';
import type { Part, Scalar, Shape } from '../lowered';

/** A scalar that leaves some bit patterns unused. The valid ones run from `start` to `end`, unsigned, and may wrap. */
export interface Niche {
  readonly offset: number;
  readonly scalar: Scalar;
  readonly bytes: number;
  readonly start: bigint;
  readonly end: bigint;
  readonly available: bigint;
}

export interface FieldLayout {
  /** For a `dyn` tail, the least it can be: the value's own alignment may raise it. */
  readonly offset: number;
  readonly layout: Layout;
}

export interface VariantLayout {
  /** In declared order. */
  readonly fields: readonly FieldLayout[];
  readonly uninhabited: boolean;
}

export interface Tag {
  readonly offset: number;
  readonly scalar: Scalar;
  /** What the tag holds for each variant; absent for the untagged one and for those that take no room. */
  readonly values: readonly (bigint | undefined)[];
  /** The variant whose own field holds the tag, in a niche. */
  readonly untagged: number | undefined;
}

/** The part of a layout that depends only on the layouts of the fields. */
export interface Arrangement extends Shape {
  readonly variants: readonly VariantLayout[];
  /** Absent if at most one variant can exist. */
  readonly tag: Tag | undefined;
  readonly niche: Niche | undefined;
  readonly uninhabited: boolean;
}

/** For an unsized type, `size` and `align` are those of the part that is known. */
export interface Layout extends Arrangement {
  readonly ty: Ty;
  /** Of an array, slice or `str`. */
  readonly element: Layout | undefined;
  /** What a pointer to it carries beside the address. */
  readonly metadata: Metadata;
  readonly needsDrop: boolean;
  /** Whether it holds an `UnsafeCell`, not counting any behind a pointer. */
  readonly hasCell: boolean;
}

export type Metadata = 'none' | 'length' | 'vtable';

export const NO_PARTS: readonly Part[] = [];

export function makeNiche(
  offset: number,
  scalar: Scalar,
  bytes: number,
  start: bigint,
  end: bigint,
): Niche | undefined {
  const available = BigInt.asUintN(bytes * 8, start - end - 1n);
  return available === 0n ? undefined : { offset, scalar, bytes, start, end, available };
}

export const shiftNiche = (niche: Niche, by: number): Niche =>
  by === 0 ? niche : { ...niche, offset: niche.offset + by };

export const nicheRoom = (arrangement: { readonly niche: Niche | undefined }): bigint =>
  arrangement.niche ? arrangement.niche.available : 0n;

/** Takes no room and forces no alignment. */
export const isVoid = (shape: Shape): boolean => shape.size === 0 && shape.align === 1;

export const arrayLength = (array: Ty): bigint => array.args[1].value as bigint;

/** The variant that every value has, where there is no tag. */
export const soleVariant = (layout: Layout): number =>
  Math.max(
    0,
    layout.variants.findIndex((variant) => !variant.uninhabited),
  );
