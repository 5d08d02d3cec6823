// From concrete types to their layouts.
import { FatalDiagnostic } from '../../diagnostics/diagnostic';
import { NO_SPAN } from '../../diagnostics/span';
import { LIBRARY_CRATE, attributeOf, type Def } from '../../resolve/defs';
import type { Adt } from '../../types/signatures';
import type { Ty } from '../../types/ty';
import type { Context } from '../context';
import type { IntScalar, Part, Scalar } from '../lowered';
import { bytesOf } from '../scalars';
import { arrangeEnum, scalarAlign } from './enums';
import {
  NO_PARTS,
  arrayLength,
  makeNiche,
  nicheRoom,
  type Arrangement,
  type Layout,
  type Metadata,
  type Niche,
} from './layout';
import { arrangeStruct, arrangeUnion } from './structs';

const NO_REPR = {};

function layoutError(cx: Context, ty: Ty, code: string, message: string): FatalDiagnostic {
  const span = ty.kind === 'adt' ? cx.names.def(ty.def).span : NO_SPAN;
  return new FatalDiagnostic({ level: 'error', code, span, message });
}

export function layoutOf(cx: Context, ty: Ty): Layout {
  const known = cx.layouts.get(ty);
  if (known) return known;
  if (known === null)
    throw layoutError(cx, ty, 'E0391', `cycle detected when computing layout of \`${cx.program.show(ty)}\``);
  cx.layouts.set(ty, null);
  try {
    const layout = computeLayout(cx, ty);
    if (layout.size >= 2 ** (cx.target.pointerBytes === 8 ? 61 : 31)) {
      const message = `values of the type \`${cx.program.show(ty)}\` are too big for the target architecture`;
      throw layoutError(cx, ty, 'E0080', message);
    }
    cx.layouts.set(ty, layout);
    return layout;
  } catch (error) {
    cx.layouts.delete(ty);
    throw error;
  }
}

export const pointerLayout = (cx: Context, pointee: Ty): Layout => layoutOf(cx, cx.types.ptr(pointee, true));

export function isLibraryType(cx: Context, ty: Ty, name: string): boolean {
  if (ty.kind !== 'adt') return false;
  const def = cx.names.def(ty.def);
  return def.name === name && def.crate === LIBRARY_CRATE;
}

/** The innermost last field of a struct, or the type itself. Needs no layout, so recursive types can ask. */
function tailOf(cx: Context, ty: Ty): Ty {
  if (ty.kind === 'tuple' && ty.args.length > 0) return tailOf(cx, ty.args[ty.args.length - 1]);
  if (ty.kind !== 'adt') return ty;
  let tail = cx.tails.get(ty);
  if (!tail) {
    const adt = cx.signatures.adt(ty.def);
    const last = adt.kind === 'struct' ? adt.variants[0].fields.at(-1) : undefined;
    cx.tails.set(ty, ty);
    tail = last ? tailOf(cx, cx.program.concreteType(last.ty, ty.args)) : ty;
    cx.tails.set(ty, tail);
  }
  return tail;
}

function metadataOf(cx: Context, ty: Ty): Metadata {
  const { kind } = tailOf(cx, ty);
  return kind === 'dyn' ? 'vtable' : kind === 'slice' || kind === 'str' ? 'length' : 'none';
}

function scalarOfInt(cx: Context, ty: Ty): IntScalar {
  return ty.name === 'usize' ? cx.usize : ty.name === 'isize' ? cx.isize : (ty.name as IntScalar);
}

interface Traits {
  readonly element?: Layout;
  readonly metadata?: Metadata;
  readonly needsDrop?: boolean;
  readonly hasCell?: boolean;
}

function complete(ty: Ty, arrangement: Arrangement, traits: Traits): Layout {
  return {
    ty,
    size: arrangement.size,
    align: arrangement.align,
    parts: traits.metadata && traits.metadata !== 'none' ? undefined : arrangement.parts,
    variants: arrangement.variants,
    tag: arrangement.tag,
    niche: arrangement.niche,
    uninhabited: arrangement.uninhabited,
    element: traits.element,
    metadata: traits.metadata ?? 'none',
    needsDrop: traits.needsDrop ?? false,
    hasCell: traits.hasCell ?? false,
  };
}

function plain(size: number, align: number, parts?: readonly Part[], niche?: Niche, uninhabited = false): Arrangement {
  return { size, align, parts, variants: [], tag: undefined, niche, uninhabited };
}

function scalarLayout(cx: Context, ty: Ty, scalar: Scalar, start?: bigint, end = -1n): Layout {
  const bytes = bytesOf(scalar, cx.target);
  const niche = start === undefined ? undefined : makeNiche(0, scalar, bytes, start, BigInt.asUintN(bytes * 8, end));
  return complete(ty, plain(bytes, scalarAlign(bytes, cx.target), [{ offset: 0, scalar }], niche), {});
}

function pointerTo(cx: Context, ty: Ty): Layout {
  const metadata = metadataOf(cx, ty.args[0]);
  if (metadata === 'none') return scalarLayout(cx, ty, 'ptr', ty.kind === 'ref' ? 1n : undefined);
  const bytes = cx.target.pointerBytes;
  const parts: Part[] = [
    { offset: 0, scalar: 'ptr' },
    { offset: bytes, scalar: metadata === 'vtable' ? 'ptr' : cx.usize },
  ];
  const nonNullAt = ty.kind === 'ref' ? 0 : metadata === 'vtable' ? bytes : undefined;
  const niche =
    nonNullAt === undefined ? undefined : makeNiche(nonNullAt, 'ptr', bytes, 1n, BigInt.asUintN(bytes * 8, -1n));
  return complete(ty, plain(bytes * 2, bytes, parts, niche), {});
}

function arrayLayout(cx: Context, ty: Ty): Layout {
  const element = layoutOf(cx, ty.args[0]);
  if (ty.args[1].kind !== 'const') throw layoutError(cx, ty, '', `the length of \`${cx.program.show(ty)}\` is unknown`);
  const count = Number(arrayLength(ty));
  const size = element.size * count;
  if (count === 0) return complete(ty, plain(0, element.align, NO_PARTS), { element });
  const parts = size === 0 ? NO_PARTS : undefined;
  const { needsDrop, hasCell } = element;
  return complete(ty, plain(size, element.align, parts, element.niche, element.uninhabited), {
    element,
    needsDrop,
    hasCell,
  });
}

function traitsOfFields(fields: readonly Layout[]): Traits {
  return {
    metadata: fields.at(-1)?.metadata,
    needsDrop: fields.some((field) => field.needsDrop),
    hasCell: fields.some((field) => field.hasCell),
  };
}

function tailMayBeUnsized(cx: Context, adt: Adt): boolean {
  const last = adt.variants[0].fields.at(-1)?.ty;
  if (!last || ['int', 'float', 'bool', 'char', 'ref', 'ptr', 'array', 'fnPtr'].includes(last.kind)) return false;
  const queries = cx.program.within(adt.def);
  return !queries.isSized(queries.normalize(last));
}

/** Applies `#[rsi_valid_start]` and `#[rsi_valid_end]`. */
function declaredNiche(cx: Context, def: Def, struct: Arrangement): Niche | undefined {
  const start = attributeOf(def, 'rsi_valid_start')?.words?.[0];
  const end = attributeOf(def, 'rsi_valid_end')?.words?.[0];
  const first = struct.parts?.[0];
  if (!first || (start === undefined && end === undefined)) return struct.niche;
  const bytes = bytesOf(first.scalar, cx.target);
  const bound = (text: string): bigint => BigInt.asUintN(bytes * 8, BigInt(text.replaceAll('_', '')));
  const inner = struct.niche?.offset === first.offset ? struct.niche : undefined;
  const last = end === undefined && inner ? inner.end : bound(end ?? '-1');
  const niche = makeNiche(first.offset, first.scalar, bytes, bound(start ?? '0'), last);
  return niche && niche.available >= nicheRoom(struct) ? niche : struct.niche;
}

function adtLayout(cx: Context, ty: Ty): Layout {
  const def = cx.names.def(ty.def);
  const adt = cx.signatures.adt(ty.def);
  const { repr } = adt;
  const variants = adt.variants.map((variant) =>
    variant.fields.map((field) => layoutOf(cx, cx.program.concreteType(field.ty, ty.args))),
  );
  const inLibrary = def.crate === LIBRARY_CRATE;
  const fromFields = traitsOfFields(variants.flat());
  const dropsFields = adt.kind !== 'union' && !(inLibrary && def.name === 'ManuallyDrop');
  const isCell = inLibrary && def.name === 'UnsafeCell';
  const traits = {
    metadata: fromFields.metadata,
    needsDrop: (dropsFields && fromFields.needsDrop) || cx.program.destructor(ty.def) !== undefined,
    hasCell: isCell || fromFields.hasCell,
  };
  if (adt.kind === 'union') return complete(ty, arrangeUnion(variants[0], repr), traits);

  const reorder = !repr.c && !repr.int && !cx.names.dialect(def.crate).declarationOrderLayout;
  if (adt.kind === 'enum') {
    const declaredTag = repr.int && scalarOfInt(cx, repr.int);
    const rules = { repr, reorder, target: cx.target, discriminants: cx.program.discriminants(ty.def), declaredTag };
    return complete(ty, arrangeEnum(variants, rules), traits);
  }
  const keepsTail = reorder && variants[0].length > 1 && tailMayBeUnsized(cx, adt);
  const struct = arrangeStruct(variants[0], { repr, reorder, keepsTail });
  const niche = isCell ? undefined : inLibrary ? declaredNiche(cx, def, struct) : struct.niche;
  return complete(ty, niche === struct.niche ? struct : { ...struct, niche }, traits);
}

function captureLayouts(cx: Context, ty: Ty): Layout[] {
  return cx.program
    .closure(ty.def)
    .captures.map((capture) => layoutOf(cx, cx.program.concreteType(capture.ty, ty.args)));
}

function computeLayout(cx: Context, ty: Ty): Layout {
  const { types } = cx;
  switch (ty.kind) {
    case 'bool':
      return scalarLayout(cx, ty, 'u8', 0n, 1n);
    case 'char':
      return scalarLayout(cx, ty, 'u32', 0n, 0x10ffffn);
    case 'int':
      return scalarLayout(cx, ty, scalarOfInt(cx, ty));
    case 'float':
      return scalarLayout(cx, ty, ty.name as Scalar);
    case 'fnPtr':
      return scalarLayout(cx, ty, 'ptr', 1n);
    case 'ref':
    case 'ptr':
      return pointerTo(cx, ty);
    case 'never':
    case 'fnDef':
    case 'foreign':
      return complete(ty, plain(0, 1, NO_PARTS, undefined, ty.kind === 'never'), {});
    case 'array':
      return arrayLayout(cx, ty);
    case 'str':
    case 'slice': {
      const element = layoutOf(cx, ty.kind === 'str' ? types.int.u8 : ty.args[0]);
      const { needsDrop, hasCell } = element;
      return complete(ty, plain(0, element.align), { element, metadata: 'length', needsDrop, hasCell });
    }
    case 'dyn':
      return complete(ty, plain(0, 1), { metadata: 'vtable', needsDrop: true, hasCell: true });
    case 'tuple':
    case 'closure': {
      const fields = ty.kind === 'tuple' ? ty.args.map((field) => layoutOf(cx, field)) : captureLayouts(cx, ty);
      const rules = {
        repr: NO_REPR,
        reorder: !cx.programDialect.declarationOrderLayout,
        keepsTail: ty.kind === 'tuple',
      };
      return complete(ty, arrangeStruct(fields, rules), traitsOfFields(fields));
    }
    case 'coroutine': {
      // Its captures, its state, and a pointer to its frame.
      const fields = [...captureLayouts(cx, ty), layoutOf(cx, types.int.u32), pointerLayout(cx, types.int.u8)];
      return complete(ty, arrangeStruct(fields, { repr: NO_REPR, reorder: true }), { needsDrop: true, hasCell: true });
    }
    case 'adt':
      return adtLayout(cx, ty);
    default:
      throw layoutError(cx, ty, '', `the type \`${cx.program.show(ty)}\` has an unknown layout`);
  }
}
