// Structs, enums and unions: their fields, their size, and their discriminants.
import type { Def, DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Adt } from '../../types/signatures';
import { containsTerm, isSigned, type Ty } from '../../types/ty';
import { isLocal, type ItemContext } from './context';
import { Prover } from './prover';

function checkFieldNames({ diagnostics }: ItemContext, { variants }: Adt): void {
  for (const { fields, style } of variants) {
    if (style !== 'named') continue;
    for (const field of fields) {
      const first = fields.find(({ name }) => name === field.name)!;
      const secondary = [{ span: first.span, text: 'it is first declared here' }];
      if (first !== field)
        diagnostics.error('E0124', field.span, `field \`${field.name}\` is already declared`, { secondary });
    }
  }
}

/** Which types an ADT holds with no pointer between. */
export class Containment {
  private readonly held = new Map<DefId, readonly Ty[]>();

  constructor(private readonly cx: ItemContext) {}

  /** The crate's own ADTs, and the parameters, that a value of this type holds directly. */
  private parts(ty: Ty): Ty[] {
    if (ty.kind === 'param') return [ty];
    if (ty.kind === 'array') return this.parts(ty.args[0]);
    if (ty.kind === 'tuple') return ty.args.flatMap((arg) => this.parts(arg));
    const mayMatter = (part: Ty): boolean =>
      part.kind === 'param' || (part.kind === 'adt' && isLocal(this.cx, part.def));
    if (ty.kind !== 'adt' || !containsTerm(ty, mayMatter)) return [];
    const args = ty.args.length === 0 ? [] : this.heldBy(ty.def).filter(({ kind }) => kind === 'param');
    return [...(isLocal(this.cx, ty.def) ? [ty] : []), ...args.flatMap(({ index }) => this.parts(ty.args[index]))];
  }

  private heldBy(def: DefId): readonly Ty[] {
    if (!this.held.has(def)) {
      this.held.set(def, []);
      const fields = this.cx.signatures.adt(def).variants.flatMap((variant) => variant.fields);
      this.held.set(def, [...new Set(fields.flatMap(({ ty }) => this.parts(ty)))]);
    }
    return this.held.get(def)!;
  }

  /** The ADTs inside this one, at any depth. */
  reachable(def: DefId): Set<DefId> {
    const inside = (outer: DefId): DefId[] => this.heldBy(outer).flatMap((ty) => (ty.kind === 'adt' ? [ty.def] : []));
    const found = new Set(inside(def));
    for (const each of found) for (const inner of inside(each)) found.add(inner);
    return found;
  }

  checkFinite({ id, name, span }: Def): boolean {
    const inside = this.reachable(id);
    if (!inside.has(id)) return true;
    const cycle = [...inside].filter((other) => this.reachable(other).has(id));
    if (cycle.some((other) => other < id)) return false;
    const fields = this.cx.signatures.adt(id).variants.flatMap((variant) => variant.fields);
    const recursive = fields.filter(({ ty }) => this.parts(ty).some(({ def }) => cycle.includes(def)));
    this.cx.diagnostics.error('E0072', span, `recursive type \`${name}\` has infinite size`, {
      secondary: recursive.map((field) => ({ span: field.span, text: 'recursive without indirection' })),
      help: [{ text: 'put the inner value behind a pointer, such as `Box`, `Rc` or `&`' }],
    });
    return false;
  }
}

function checkDiscriminants(cx: ItemContext, def: Def, item: ast.EnumItem, { variants, repr }: Adt): void {
  const { program, diagnostics, types } = cx;
  const explicit = variants.some(({ discriminant }) => discriminant);
  if (explicit && !repr.int && variants.some(({ style }) => style !== 'unit'))
    diagnostics.error(
      'E0732',
      def.span,
      'an enum with fields and explicit discriminants needs a `#[repr]` with an integer type',
    );
  if (!explicit && !repr.int) return;
  const errors = diagnostics.errorCount;
  const values = program.discriminants(def.id);
  if (diagnostics.errorCount > errors) return;
  const ty = repr.int ?? types.int.isize;
  const limit = 2n ** BigInt((Number(ty.name.slice(1)) || program.pointerBits) - (isSigned(ty) ? 1 : 0));
  const firstWith = new Map<bigint, ast.Variant>();
  values.forEach((value, index) => {
    const variant = item.variants[index];
    const first = firstWith.get(value);
    if (value === limit && !variant.discriminant)
      diagnostics.error(
        'E0370',
        variant.span,
        `the discriminant of \`${variant.ident.name}\` overflows \`${ty.name}\``,
      );
    if (!first) return void firstWith.set(value, variant);
    const secondary = [first, variant].map(({ span }) => ({ span, text: `\`${value}\` is assigned here` }));
    diagnostics.error('E0081', def.span, `the discriminant \`${value}\` is assigned more than once`, { secondary });
  });
}

function checkUnion(cx: ItemContext, def: Def, { variants: [{ fields }] }: Adt): void {
  const { program, types, diagnostics } = cx;
  if (fields.length === 0) diagnostics.error('', def.span, 'a union needs at least one field');
  const prover = Prover.within(cx, def.id);
  const isAllowed = (ty: Ty): boolean => {
    if (ty.kind === 'ref' || ty.def === program.known.manuallyDrop) return true;
    if (ty.kind === 'tuple' || ty.kind === 'array')
      return (ty.kind === 'tuple' ? ty.args : [ty.args[0]]).every(isAllowed);
    return prover.holds(types.implements(program.known.copy, [ty]), def.span);
  };
  for (const { ty, span } of fields)
    if (!isAllowed(prover.normalize(ty, span)))
      diagnostics.error('E0740', span, 'a field of a union must implement `Copy` or be wrapped in `ManuallyDrop`');
}

export function checkAdt(cx: ItemContext, def: Def, item: ast.AdtItem): void {
  const adt = cx.signatures.adt(def.id);
  checkFieldNames(cx, adt);
  if (item.kind === 'enum') checkDiscriminants(cx, def, item, adt);
  if (item.kind === 'union') checkUnion(cx, def, adt);
}
