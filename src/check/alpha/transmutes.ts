// In alpha the sizes in a `transmute` must be known before its type parameters are.
import type { Body, Expr } from '../../hir/hir';
import type { TypeContext } from '../../types/context';
import { HAS_PARAM, type Ty } from '../../types/ty';
import { walkBody } from '../lints/context';

/** Deeper than this, a type contains itself, which is reported elsewhere. */
const MAX_DEPTH = 32;

export function checkTransmutes(program: TypeContext, body: Body): void {
  const { names, signatures, types, diagnostics } = program;
  const queries = program.within(body.def);

  /** The parameters on which the type's size depends: those that it holds, and those that may make a pointer wide. */
  function sizeParameters(ty: Ty, depth = 0): string[] {
    if (!(ty.flags & HAS_PARAM) || depth > MAX_DEPTH) return [];
    const inside = (parts: readonly Ty[]): string[] => parts.flatMap((part) => sizeParameters(part, depth + 1));
    if (ty.kind === 'param' || ty.kind === 'projection') return [program.show(ty)];
    if (ty.kind === 'tuple' || ty.kind === 'array') return inside(ty.args);
    if (ty.kind === 'ref' || ty.kind === 'ptr')
      return ty.args[0].kind === 'param' && !queries.isSized(ty.args[0]) ? [`&${ty.args[0].name}`] : [];
    if (ty.kind !== 'adt') return [];
    const fields = signatures.adt(ty.def).variants.flatMap((variant) => variant.fields);
    return inside(fields.map((field) => queries.normalize(types.instantiate(field.ty, ty.args))));
  }

  function check({ kind, ty, span }: Expr): void {
    if (kind !== 'function' || ty.def !== names.libraryItem('mem::transmute')) return;
    const [from, to] = ty.args.map((arg) => sizeParameters(arg).join());
    if (from !== to)
      diagnostics.error('E0139', span, 'cannot transmute to or from a type whose size depends on a type parameter');
  }

  walkBody(program, body, check);
}
