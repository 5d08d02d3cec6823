// The fields, variants and representation of structs, enums and unions.
import { defAttributes } from '../../resolve/def-attributes';
import { PUBLIC, type DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { attributeLists, hasAttribute } from '../../syntax/attributes';
import type { Adt, Field, Repr } from '../signatures';
import type { Collector } from './collector';
import { lowerConstant } from './constants';
import { itemScope, MISSING } from './scope';
import { lowerType } from './types';

const MAX_ALIGNMENT = 2n ** 29n;

/** The `N` of `align(N)` or `packed(N)`, if it is valid. */
export function alignmentOf(list: readonly { value?: ast.Literal }[] | undefined): number | undefined {
  const literal = list?.length === 1 ? list[0].value : undefined;
  if (literal?.kind !== 'int' || literal.suffix) return undefined;
  const { value } = literal;
  return value > 0n && value <= MAX_ALIGNMENT && (value & (value - 1n)) === 0n ? Number(value) : undefined;
}

/** Hints that are wrong are left for the item checks to report. */
function reprOf({ types }: Collector, attrs: readonly ast.Attribute[]): Repr {
  const repr: { -readonly [Key in keyof Repr]: Repr[Key] } = {};
  if (hasAttribute(attrs, 'simd')) repr.simd = true;
  for (const { name, list } of attributeLists(attrs, 'repr')) {
    if (name === 'C') repr.c = true;
    else if (name === 'transparent') repr.transparent = true;
    else if (name === 'packed') repr.packed = alignmentOf(list) ?? 1;
    else if (name === 'align') repr.align = Math.max(repr.align ?? 1, alignmentOf(list) ?? 1);
    else if (types.primitive(name)?.kind === 'int') repr.int ??= types.primitive(name);
  }
  return repr;
}

export function collectAdt(c: Collector, def: DefId): Adt {
  const item = c.names.items.get(def) as ast.AdtItem;
  const scope = itemScope(c, def, MISSING);
  const repr = reprOf(c, item.attrs);
  const lowerField = (field: ast.FieldDefinition): Field => ({
    name: field.ident.name,
    ty: lowerType(scope, field.type),
    visibility: c.names.fieldVisibilities.get(field) ?? PUBLIC,
    span: field.span,
    attributes: field.attrs.length > 0 ? defAttributes(field.attrs) : undefined,
  });
  if (item.kind !== 'enum') {
    const style = item.kind === 'struct' ? item.shape : 'named';
    return {
      def,
      kind: item.kind,
      repr,
      variants: [{ def, name: item.ident.name, style, fields: item.fields.map(lowerField) }],
    };
  }
  const variants = item.variants.map((variant) => ({
    def: variant.def!,
    name: variant.ident.name,
    style: variant.shape,
    fields: variant.fields.map(lowerField),
    discriminant: variant.discriminant && lowerConstant(scope, variant.discriminant, repr.int ?? c.types.int.isize),
  }));
  return { def, kind: 'enum', repr, variants };
}
