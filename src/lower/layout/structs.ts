// Places the fields of a struct, tuple, union or variant.
import type { Repr } from '../../types/signatures';
import type { Part } from '../lowered';
import { alignUp } from '../scalars';
import { NO_PARTS, nicheRoom, shiftNiche, type Arrangement, type FieldLayout, type Layout, type Niche } from './layout';

export interface StructRules {
  readonly repr: Repr;
  readonly reorder: boolean;
  /** The last field may be unsized at other arguments, and so stays last. */
  readonly keepsTail?: boolean;
  /** Room for a tag before the fields. */
  readonly prefix?: { readonly size: number; readonly align: number };
}

/** The end of the struct that its largest niche is moved towards. */
type Bias = 'start' | 'end';

const trailingZeros = (n: number): number => (n % 2 ** 32 === 0 ? 32 : 31 - Math.clz32(n & -n));
const compareRoom = (a: Layout, b: Layout): number => Number(nicheRoom(a) - nicheRoom(b));
const roomAfterNiche = ({ size, niche }: Arrangement): number => (niche ? size - niche.offset - niche.bytes : 0);

function memoryOrder(fields: readonly Layout[], rules: StructRules, bias: Bias): number[] {
  const order = fields.map((_, index) => index);
  const movable = rules.keepsTail ? fields.length - 1 : fields.length;
  if (!rules.reorder || movable < 2) return order;
  const tail = order.splice(movable);
  let widest = 0;
  let mostRoom = 0n;
  for (const index of order) {
    widest = Math.max(widest, trailingZeros(fields[index].align));
    if (nicheRoom(fields[index]) > mostRoom) mostRoom = nicheRoom(fields[index]);
  }
  // A field whose size is a multiple of a larger alignment can join that alignment's group.
  const groups = fields.map((field) => {
    if (rules.repr.packed) return Math.min(field.align, rules.repr.packed);
    const bySize = trailingZeros(Math.max(field.align, field.size));
    if (mostRoom === 0n) return bySize;
    if (bias === 'start') return Math.min(widest, bySize);
    return nicheRoom(field) === mostRoom ? trailingZeros(field.align) : bySize;
  });
  order.sort((i, j) => {
    const a = fields[i];
    const b = fields[j];
    if (rules.prefix) return groups[i] - groups[j] || compareRoom(a, b);
    if (bias === 'end') return groups[j] - groups[i] || compareRoom(a, b) || roomAfterNiche(b) - roomAfterNiche(a);
    return groups[j] - groups[i] || compareRoom(b, a) || (a.niche?.offset ?? 0) - (b.niche?.offset ?? 0);
  });
  return order.concat(tail);
}

/** The scalars of the fields in memory order, if there are at most two. */
export function partsOfFields(fields: readonly FieldLayout[]): readonly Part[] | undefined {
  const parts: Part[] = [];
  for (const { offset, layout } of fields) {
    if (!layout.parts) return undefined;
    for (const part of layout.parts)
      parts.push(offset === 0 ? part : { offset: offset + part.offset, scalar: part.scalar });
    if (parts.length > 2) return undefined;
  }
  return parts.length === 2 && parts[0].offset > parts[1].offset ? [parts[1], parts[0]] : parts;
}

function place(layouts: readonly Layout[], rules: StructRules, bias: Bias): Arrangement {
  const limit = rules.repr.packed ?? Infinity;
  let align = Math.min(rules.prefix?.align ?? 1, limit);
  let end = rules.prefix ? alignUp(rules.prefix.size, align) : 0;
  let niche: Niche | undefined;
  let uninhabited = false;
  const fields = new Array<FieldLayout>(layouts.length);
  for (const index of memoryOrder(layouts, rules, bias)) {
    const layout = layouts[index];
    const fieldAlign = Math.min(layout.align, limit);
    const offset = alignUp(end, fieldAlign);
    fields[index] = { offset, layout };
    align = Math.max(align, fieldAlign);
    end = offset + layout.size;
    uninhabited ||= layout.uninhabited;
    if (!layout.niche) continue;
    const room = layout.niche.available;
    if (!niche || room > niche.available || (bias === 'end' && room === niche.available)) {
      niche = shiftNiche(layout.niche, offset);
    }
  }
  align = Math.max(align, rules.repr.align ?? 1);
  const size = alignUp(end, align);
  const variants = [{ fields, uninhabited }];
  return { size, align, parts: partsOfFields(fields), variants, tag: undefined, niche, uninhabited };
}

export function arrangeStruct(fields: readonly Layout[], rules: StructRules): Arrangement {
  const usual = place(fields, rules, 'start');
  const { niche } = usual;
  if (!niche || rules.keepsTail || niche.offset === 0 || roomAfterNiche(usual) === 0 || fields.length < 2) return usual;
  // A niche near either end leaves an enclosing enum one long stretch for its other variants.
  const other = place(fields, rules, 'end');
  const before = other.niche?.offset ?? 0;
  return before > niche.offset && before > roomAfterNiche(usual) ? other : usual;
}

export function arrangeUnion(layouts: readonly Layout[], repr: Repr): Arrangement {
  let size = 0;
  let align = 1;
  for (const layout of layouts) {
    size = Math.max(size, layout.size);
    align = Math.max(align, Math.min(layout.align, repr.packed ?? Infinity));
  }
  align = Math.max(align, repr.align ?? 1);
  const filled = layouts.filter((layout) => layout.size > 0);
  const parts = filled.length === 0 ? NO_PARTS : filled.length === 1 ? filled[0].parts : undefined;
  const variants = [{ fields: layouts.map((layout) => ({ offset: 0, layout })), uninhabited: false }];
  return { size: alignUp(size, align), align, parts, variants, tag: undefined, niche: undefined, uninhabited: false };
}
