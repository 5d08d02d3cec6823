// `#[repr(..)]`: which hints exist, where each may stand, and which go together.
import type { Def } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { attributeLists, type MetaItem } from '../../syntax/attributes';
import { alignmentOf } from '../../types/collect/adts';
import type { Program } from '../../types/program';
import type { Adt } from '../../types/signatures';
import type { Ty } from '../../types/ty';
import type { ItemContext } from './context';

const ADTS = ['struct', 'enum', 'union'];
/** Deeper than this, a type contains itself, which is reported elsewhere. */
const MAX_DEPTH = 32;

function checkHint({ diagnostics, types }: ItemContext, def: Def, { name, list, value, span }: MetaItem): void {
  const isInteger = types.primitive(name)?.kind === 'int';
  const places = isInteger ? ['enum'] : name === 'packed' ? ['struct', 'union'] : ADTS;
  const takesNumber = name === 'align' || name === 'packed';
  if (name === '') return diagnostics.error('E0565', span, 'a representation hint must be a name');
  if (name === 'simd') return diagnostics.error('E0658', span, 'SIMD types are experimental');
  if (!isInteger && !takesNumber && !['C', 'Rust', 'transparent'].includes(name))
    return diagnostics.error('E0552', span, `unrecognised representation hint \`${name}\``);
  if (!places.includes(def.kind))
    return diagnostics.error('E0517', span, `\`repr(${name})\` can only be applied to: ${places.join(', ')}`);
  if (value || (list && !takesNumber))
    return diagnostics.error(name === 'align' ? 'E0693' : 'E0552', span, `malformed \`repr(${name})\``);
  if ((name === 'align' || list) && alignmentOf(list) === undefined)
    diagnostics.error('E0589', span, `\`repr(${name})\` needs a power of two, up to 2^29, with no suffix`);
}

/** Whether every value of the type takes no room and needs no alignment. */
export function isTrivial(program: Program, ty: Ty, depth = 0): boolean {
  const { signatures, types } = program;
  if (ty.kind === 'never' || ty.kind === 'error' || ty.kind === 'fnDef') return true;
  if (ty.kind === 'tuple') return ty.args.every((arg) => isTrivial(program, arg, depth));
  if (ty.kind === 'array')
    return isTrivial(program, ty.args[0], depth) || (ty.args[1].value === 0n && /^[iu]8$|^bool$/.test(ty.args[0].name));
  if (ty.kind !== 'adt' || depth > MAX_DEPTH) return false;
  const { variants, repr } = signatures.adt(ty.def);
  const fields = variants.flatMap((variant) =>
    variant.fields.map((field) => program.concrete.normalize(types.instantiate(field.ty, ty.args))),
  );
  return (
    variants.length <= 1 &&
    !repr.int &&
    (repr.align ?? 1) === 1 &&
    fields.every((field) => isTrivial(program, field, depth + 1))
  );
}

function checkTransparent(cx: ItemContext, def: Def, { variants, kind }: Adt): void {
  const { diagnostics, program } = cx;
  if (kind === 'union') return diagnostics.error('E0658', def.span, 'transparent unions are unstable');
  if (variants.length !== 1)
    return diagnostics.error(
      'E0731',
      def.span,
      `a transparent enum needs exactly one variant, but has ${variants.length}`,
    );
  const real = variants[0].fields.filter(({ ty }) => !isTrivial(program, program.within(def.id).normalize(ty)));
  const secondary = real.map(({ span }) => ({ span, text: 'this field has a size or an alignment' }));
  if (real.length > 1)
    diagnostics.error('E0690', def.span, `a transparent ${kind} may have only one field with a size or an alignment`, {
      secondary,
    });
}

function holdsAligned(cx: ItemContext, { variants }: Adt, depth = 0): boolean {
  const inner = variants.flatMap(({ fields }) =>
    fields.flatMap(({ ty }) => (ty.kind === 'adt' ? [cx.signatures.adt(ty.def)] : [])),
  );
  return (
    depth < MAX_DEPTH &&
    inner.some((adt) => adt.kind !== 'enum' && (adt.repr.align !== undefined || holdsAligned(cx, adt, depth + 1)))
  );
}

export function checkRepr(cx: ItemContext, def: Def, attrs: readonly ast.Attribute[]): void {
  const { diagnostics, signatures, types } = cx;
  const hints = attributeLists(attrs, 'repr');
  for (const hint of hints) checkHint(cx, def, hint);
  if (hints.length === 0 || !ADTS.includes(def.kind)) return;
  const adt = signatures.adt(def.id);
  const { repr, variants, kind } = adt;
  const [{ span }] = hints;
  const integers = hints.filter(({ name }) => types.primitive(name));
  const isFieldless = variants.every(({ style }) => style === 'unit');
  const packings = new Set(hints.filter(({ name }) => name === 'packed').map(({ list }) => alignmentOf(list) ?? 1));
  if (kind === 'enum' && variants.length === 0 && !repr.transparent && (repr.c || repr.int))
    diagnostics.error('E0084', span, 'an enum with no variants cannot have a representation');
  if (
    integers.length > 1 ||
    (kind === 'enum' && repr.c && repr.int && isFieldless) ||
    (repr.c && hints.some(({ name }) => name === 'Rust'))
  )
    diagnostics.error('E0566', span, 'conflicting representation hints');
  if (repr.transparent && hints.length > 1)
    diagnostics.error('E0692', span, `a transparent ${kind} cannot have other representation hints`);
  else if (repr.transparent) checkTransparent(cx, def, adt);
  if (packings.size > 1) diagnostics.error('E0634', def.span, 'the type has conflicting `packed` hints');
  if (repr.packed && repr.align) diagnostics.error('E0587', def.span, 'a type cannot be both `packed` and `align`');
  else if (repr.packed && holdsAligned(cx, adt))
    diagnostics.error('E0588', def.span, 'a packed type cannot hold a type with `repr(align)`');
}
