// Places: a local and a path into it. Whether two of them overlap decides every move and borrow error.
import type { TypeContext } from '../../types/context';
import type { Ty } from '../../types/ty';
import type { Local } from './graph';

/** Positions in a slice that count from its end lie just below this. */
export const SLICE_END = 2 ** 40;

/** `base` is the type that it applies to. */
export type Projection = { readonly base: Ty } & (
  | { readonly kind: 'deref' | 'index' }
  | { readonly kind: 'field'; readonly variant: number; readonly index: number }
  /** What a slice pattern takes, in a slice of at least `least` elements. */
  | { readonly kind: 'element' | 'subslice'; readonly start: number; readonly end: number; readonly least: number }
);

export interface Place {
  readonly local: Local;
  readonly path: readonly Projection[];
  readonly ty: Ty;
}

const NO_PATH: readonly Projection[] = [];

export const wholeOf = (local: Local): Place => ({ local, path: NO_PATH, ty: local.ty });

export const project = (base: Place, projection: Projection, ty: Ty): Place => ({
  local: base.local,
  path: [...base.path, projection],
  ty,
});

export const dereference = (base: Place): Place => project(base, { kind: 'deref', base: base.ty }, base.ty.args[0]);

export const prefixOf = (place: Place, length: number): Place =>
  length === place.path.length
    ? place
    : { local: place.local, path: place.path.slice(0, length), ty: place.path[length].base };

/** Whether it leaves the memory that the local owns. A `Box` owns its contents. */
export const isIndirect = ({ kind, base }: Projection): boolean => kind === 'deref' && base.kind !== 'adt';

export const isUnion = (program: TypeContext, ty: Ty): boolean =>
  ty.kind === 'adt' && program.signatures.adt(ty.def).kind === 'union';

export const hasDestructor = (program: TypeContext, ty: Ty): boolean =>
  ty.kind === 'adt' && ty.def !== program.known.box && program.destructor(ty.def) !== undefined;

/** `same` memory for certain, `maybe` the same, `apart`, or `aliased`: fields of a union, whose insides cannot be compared. */
type Overlap = 'same' | 'maybe' | 'apart' | 'aliased';

function overlapOf(program: TypeContext, a: Projection, b: Projection): Overlap {
  if (a.kind === 'deref') return 'same';
  if (a.kind === 'field' && b.kind === 'field') {
    if (a.variant === b.variant && a.index === b.index) return 'same';
    return isUnion(program, a.base) ? 'aliased' : 'apart';
  }
  if (!('start' in a && 'start' in b)) return 'maybe';
  if (a.start < b.end && b.start < a.end) {
    if (a.kind === b.kind && a.start === b.start && a.end === b.end) return 'same';
    return 'aliased';
  }
  const [front, back] = a.start < b.start ? [a, b] : [b, a];
  if (front.kind !== 'element' || back.kind !== 'element' || front.start > SLICE_END / 2 || back.start < SLICE_END / 2)
    return 'apart';
  return front.start >= Math.max(a.least, b.least) - (SLICE_END - back.start) ? 'maybe' : 'apart';
}

/** Compares two places of one local as far as the shorter goes. */
export function overlap(program: TypeContext, a: Place, b: Place): Overlap {
  let result: Overlap = 'same';
  for (let depth = 0; depth < a.path.length && depth < b.path.length; depth++) {
    const found = overlapOf(program, a.path[depth], b.path[depth]);
    if (found === 'apart' || found === 'aliased') return found;
    if (found === 'maybe') result = found;
  }
  return result;
}

/** Whether `outer` is certainly `inner` or holds it. */
export const contains = (program: TypeContext, outer: Place, inner: Place): boolean =>
  outer.path.length <= inner.path.length && overlap(program, outer, inner) === 'same';

/** If the place lies in a captured variable: which, and how much of the path leads to the variable itself. */
export function capturedPart(
  program: TypeContext,
  { local, path }: Place,
): { index: number; depth: number } | undefined {
  const at = local.kind === 'environment' ? path.findIndex(({ kind }) => kind === 'field') : -1;
  const field = path[at];
  if (field?.kind !== 'field') return undefined;
  const { mode } = program.closure(field.base.def).captures[field.index];
  return { index: field.index, depth: Math.min(path.length, at + (mode === 'value' ? 1 : 2)) };
}

/** The place as the user would write it; undefined if it lies in a temporary. */
export function placeText(program: TypeContext, place: Place): string | undefined {
  const { local, path } = place;
  const captured = capturedPart(program, place);
  const closure = local.ty.kind === 'ref' ? local.ty.args[0] : local.ty;
  let text = captured ? program.closure(closure.def).captures[captured.index].name : local.name;
  if (!text) return undefined;
  // A field or index sees through pointers, so only the last dereferences are written.
  let stars = '';
  for (const projection of path.slice(captured?.depth ?? (local.kind === 'guard' ? 1 : 0))) {
    stars = projection.kind === 'deref' ? `${stars}*` : '';
    if (projection.kind === 'field') {
      const { base, variant, index } = projection;
      text += `.${base.kind === 'adt' ? program.signatures.adt(base.def).variants[variant].fields[index].name : index}`;
    } else if (projection.kind !== 'deref') text += projection.kind === 'index' ? '[_]' : '[..]';
  }
  return stars + text;
}

/** `placeText` for a message. */
export function describePlace(program: TypeContext, place: Place): string {
  const text = placeText(program, place);
  return text ? `\`${text}\`` : 'this value';
}
