// Lays an enum out both with a tag of its own and with the tag in a niche, and keeps the better.
import type { IntScalar, Part, Scalar, Target } from '../lowered';
import { alignUp, bytesOf, intScalar, isIntScalar, isSignedScalar, unsignedOf, wrapTo } from '../scalars';
import {
  NO_PARTS,
  isVoid,
  makeNiche,
  nicheRoom,
  type Arrangement,
  type Layout,
  type Niche,
  type Tag,
  type VariantLayout,
} from './layout';
import { arrangeStruct, partsOfFields, type StructRules } from './structs';

export interface EnumRules extends StructRules {
  readonly target: Target;
  readonly discriminants: readonly bigint[];
  /** From `#[repr(u8)]` and the like. */
  readonly declaredTag: IntScalar | undefined;
}

type Variants = readonly (readonly Layout[])[];

export const scalarAlign = (bytes: number, target: Target): number => Math.min(bytes, target.pointerBytes * 2);

const isImpossible = (fields: readonly Layout[]): boolean => fields.some((field) => field.uninhabited);
const isAbsent = (fields: readonly Layout[]): boolean => isImpossible(fields) && fields.every(isVoid);

const absentVariant = (fields: readonly Layout[]): VariantLayout => ({
  fields: fields.map((layout) => ({ offset: 0, layout })),
  uninhabited: true,
});

function commonScalar(a: Scalar, b: Scalar): Scalar | undefined {
  if (a === b) return a;
  return isIntScalar(a) && isIntScalar(b) && unsignedOf(a) === unsignedOf(b) ? unsignedOf(a) : undefined;
}

/** The tag and at most one other scalar, if every variant fits in those. */
function partsOfVariants(tag: Tag, variants: readonly VariantLayout[], target: Target): readonly Part[] | undefined {
  const parts: Part[] = [{ offset: tag.offset, scalar: tag.scalar }];
  for (const variant of variants) {
    const own = partsOfFields(variant.fields);
    if (!own) return undefined;
    for (const part of own) {
      const index = parts.findIndex(({ offset }) => offset === part.offset);
      const scalar = index < 0 ? part.scalar : commonScalar(parts[index].scalar, part.scalar);
      if (!scalar) return undefined;
      parts[index < 0 ? parts.length : index] = { offset: part.offset, scalar };
    }
    if (parts.length > 2) return undefined;
  }
  parts.sort((a, b) => a.offset - b.offset);
  const overlap = parts.length === 2 && parts[0].offset + bytesOf(parts[0].scalar, target) > parts[1].offset;
  return overlap ? undefined : parts;
}

/** Takes `count` unused values next to the valid ones, keeping them near zero. */
function reserve(niche: Niche, count: bigint): { first: bigint; rest: Niche | undefined } {
  const wrap = (value: bigint): bigint => BigInt.asUintN(niche.bytes * 8, value);
  const { offset, scalar, bytes, start, end } = niche;
  const grownEnd = wrap(end + count);
  let below = false;
  if (start <= end) below = start <= wrap(-1n) - end ? count <= start : grownEnd >= 1n && grownEnd <= start;
  if (!below) return { first: wrap(end + 1n), rest: makeNiche(offset, scalar, bytes, start, grownEnd) };
  return { first: wrap(start - count), rest: makeNiche(offset, scalar, bytes, wrap(start - count), end) };
}

function arrangeInNiche(fields: Variants, rules: EnumRules): Arrangement | undefined {
  const structs = fields.map((variant) => arrangeStruct(variant, rules));
  let untagged = 0;
  let align = 1;
  structs.forEach((struct, index) => {
    if (struct.size >= structs[untagged].size) untagged = index;
    align = Math.max(align, struct.align);
  });
  const { niche } = structs[untagged];
  if (!niche) return undefined;
  const needsTag = fields.map((variant, index) => index !== untagged && !isAbsent(variant));
  const firstTagged = needsTag.indexOf(true);
  const count = BigInt(needsTag.lastIndexOf(true) - firstTagged + 1);
  if (count > niche.available) return undefined;

  const size = alignUp(structs[untagged].size, align);
  const variants: VariantLayout[] = [];
  for (const [index, struct] of structs.entries()) {
    const shift =
      index === untagged || struct.size <= niche.offset ? 0 : alignUp(niche.offset + niche.bytes, struct.align);
    if (shift + struct.size > size) return undefined;
    const shifted = struct.variants[0].fields.map(({ offset, layout }) => ({ offset: offset + shift, layout }));
    variants.push({ fields: shifted, uninhabited: struct.uninhabited });
  }
  const { first, rest } = reserve(niche, count);
  const values = needsTag.map((needed, index) =>
    needed ? wrapTo(niche.scalar, BigInt.asUintN(niche.bytes * 8, first + BigInt(index - firstTagged))) : undefined,
  );
  const tag = { offset: niche.offset, scalar: niche.scalar, values, untagged };
  const uninhabited = variants.every((variant) => variant.uninhabited);
  return { size, align, parts: partsOfVariants(tag, variants, rules.target), variants, tag, niche: rest, uninhabited };
}

function smallestTag(sorted: readonly bigint[], rules: EnumRules): IntScalar {
  const low = sorted[0] ?? 0n;
  const high = sorted[sorted.length - 1] ?? 0n;
  for (let bytes = rules.repr.c ? 4 : 1; ; bytes *= 2) {
    const scalar = intScalar(bytes, low < 0n);
    if (bytes === 16 || (wrapTo(scalar, low) === low && wrapTo(scalar, high) === high)) return scalar;
  }
}

/** The widest gap between the discriminants is left unused. */
function tagNiche(sorted: readonly bigint[], scalar: IntScalar, bytes: number): Niche | undefined {
  const wrap = (value: bigint): bigint => BigInt.asUintN(bytes * 8, value);
  let start = sorted[0] ?? 0n;
  let end = sorted[sorted.length - 1] ?? 0n;
  for (let i = sorted.length - 1; i > 0; i--) {
    if (sorted[i] - sorted[i - 1] - 1n <= wrap(start - end - 1n)) continue;
    start = sorted[i];
    end = sorted[i - 1];
  }
  return makeNiche(0, scalar, bytes, wrap(start), wrap(end));
}

function arrangeWithTag(fields: Variants, rules: EnumRules): Arrangement {
  const { repr, target } = rules;
  const sorted = rules.discriminants
    .filter((_, index) => repr.c || !isImpossible(fields[index]))
    .sort((a, b) => (a < b ? -1 : 1));
  let scalar = rules.declaredTag ?? smallestTag(sorted, rules);
  let bytes = bytesOf(scalar, target);
  const prefix = { size: bytes, align: scalarAlign(bytes, target) };
  if (repr.c) for (const field of fields.flat()) prefix.align = Math.max(prefix.align, field.align);
  const prefixed = { repr, reorder: rules.reorder, prefix };

  let size = 0;
  let align = 1;
  let firstFieldAlign = Infinity;
  let variants = fields.map((variant) => {
    const struct = arrangeStruct(variant, prefixed);
    size = Math.max(size, struct.size);
    align = Math.max(align, struct.align);
    const placed = struct.variants[0].fields.filter((field) => !isVoid(field.layout));
    placed.sort((a, b) => a.offset - b.offset || a.layout.size - b.layout.size);
    if (placed.length > 0) firstFieldAlign = Math.min(firstFieldAlign, placed[0].layout.align);
    return struct.variants[0];
  });

  // The tag grows to fill what would otherwise be padding.
  if (!repr.c && !rules.declaredTag && firstFieldAlign > bytes && firstFieldAlign <= target.pointerBytes * 2) {
    bytes = firstFieldAlign;
    scalar = intScalar(bytes, isSignedScalar(scalar));
    variants = variants.map((variant) => ({
      fields: variant.fields.map(({ offset, layout }) => ({ offset: Math.max(offset, bytes), layout })),
      uninhabited: variant.uninhabited,
    }));
  }
  const values = rules.discriminants.map((value, index) =>
    variants[index].uninhabited ? undefined : wrapTo(scalar, value),
  );
  const tag = { offset: 0, scalar, values, untagged: undefined };
  return {
    size: alignUp(size, align),
    align,
    parts: partsOfVariants(tag, variants, target),
    variants,
    tag,
    niche: tagNiche(sorted, scalar, bytes),
    uninhabited: variants.every((variant) => variant.uninhabited),
  };
}

export function arrangeEnum(fields: Variants, rules: EnumRules): Arrangement {
  const fixed = rules.repr.c || rules.declaredTag !== undefined;
  const present = fields.filter((variant) => rules.repr.c || !isAbsent(variant));
  if (present.length === 0) {
    const variants = fields.map(absentVariant);
    return { size: 0, align: 1, parts: NO_PARTS, variants, tag: undefined, niche: undefined, uninhabited: true };
  }
  if (present.length === 1 && !fixed) {
    const struct = arrangeStruct(present[0], rules);
    const variants = fields.map((variant) => (variant === present[0] ? struct.variants[0] : absentVariant(variant)));
    return { ...struct, variants };
  }
  const tagged = arrangeWithTag(fields, rules);
  const filled = fixed ? undefined : arrangeInNiche(fields, rules);
  if (!filled || filled.size > tagged.size) return tagged;
  return filled.size < tagged.size || nicheRoom(filled) > nicheRoom(tagged) ? filled : tagged;
}
