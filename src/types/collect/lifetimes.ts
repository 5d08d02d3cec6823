// Lifetimes as terms, written or elided.
import type { Span } from '../../diagnostics/span';
import type * as ast from '../../syntax/ast';
import { visitType, walkType, type Visitor } from '../../syntax/visit';
import type { Ty } from '../ty';
import type { ElidedPlace } from './collector';
import type { Elision, TypeScope } from './scope';
import { lowerType } from './types';

export function lowerLifetime(scope: TypeScope, lifetime: ast.Lifetime): Ty {
  const { c } = scope;
  const { name, def, span } = lifetime;
  if (name === "'_") return elidedLifetimes(scope, lifetime, span, 1)[0];
  let region = name === "'static" ? c.types.staticRegion : c.types.erasedRegion;
  if (def !== undefined) {
    const { parent } = c.names.def(def);
    c.generics(parent);
    if (!c.paramTerms.has(def)) c.paramTerms.set(def, c.boundRegion(name));
    region = c.paramTerms.get(def)!;
  }
  scope.seen?.push(region);
  return region;
}

function reportElided({ c, elision, owner }: TypeScope, place: ElidedPlace, span: Span): void {
  if (elision.kind === 'forbidden' && !('ident' in place)) {
    const what = 'name' in place ? "`'_`" : '`&` without an explicit lifetime name';
    const code = c.names.def(owner).kind === 'associatedType' && !('name' in place) ? '' : 'E0637';
    return c.diagnostics.error(code, span, `${what} cannot be used here`, {
      label: 'a named lifetime is needed here',
    });
  }
  const inputs = elision.kind === 'missing' ? elision.inputs : undefined;
  const declare = "declare a lifetime such as `<'a>` on the item, and write it here";
  const advice = !inputs
    ? [declare]
    : inputs.length === 0
      ? [
          'the return type borrows, but no parameter has anything to borrow from',
          "return an owned value, or use `'static`",
        ]
      : [
          'the return type borrows, but the signature does not say from which parameter',
          `${declare} and on that parameter`,
        ];
  c.diagnostics.error('E0106', span, 'missing lifetime specifier', {
    label: 'expected a named lifetime parameter',
    secondary: inputs?.map((input) => ({ span: input, text: '' })),
    help: advice.map((text) => ({ text })),
  });
}

export function elidedLifetimes(scope: TypeScope, place: ElidedPlace, span: Span, count: number): readonly Ty[] {
  const { c, elision } = scope;
  let regions = elision.kind === 'params' ? c.elidedParams.get(place) : undefined;
  if (!regions) {
    if (elision.kind === 'missing' || elision.kind === 'forbidden') reportElided(scope, place, span);
    const given = elision.kind === 'given' ? elision.region : c.types.erasedRegion;
    regions = Array.from({ length: count }, () => (elision.kind === 'bound' ? c.boundRegion("'_") : given));
  }
  scope.seen?.push(...regions);
  return regions;
}

/** The lifetimes that a `for<..>` declares in the type's bounds. An output cannot borrow from those. */
function declaredInside({ c }: TypeScope, root: ast.Type): (Ty | undefined)[] {
  const declared: (Ty | undefined)[] = [];
  const visitor: Visitor = {
    type(type) {
      for (const bound of type.kind === 'traitObject' || type.kind === 'implTrait' ? type.bounds : [])
        if (bound.kind === 'trait') declared.push(...bound.binder.map(({ def }) => c.paramTerms.get(def!)));
      walkType(visitor, type);
    },
  };
  visitType(visitor, root);
  return declared;
}

/** Lowers a function's inputs, and finds what an elided lifetime in its output means. */
export function lowerInputs(scope: TypeScope, inputs: readonly ast.Type[]): { inputs: Ty[]; output: Elision } {
  const borrowing: Span[] = [];
  let regions: Ty[] = [];
  const lowered = inputs.map((input) => {
    const all: Ty[] = [];
    const ty = lowerType({ ...scope, seen: all }, input);
    const own = all.some(({ value }) => value === 'bound') ? declaredInside(scope, input) : [];
    const seen = all.filter((region) => !own.includes(region));
    if (seen.length > 0) borrowing.push(input.span);
    if (seen.length > 0) regions = seen;
    return ty;
  });
  const isUnique = borrowing.length === 1 && regions.every((region) => region === regions[0]);
  return {
    inputs: lowered,
    output: isUnique ? { kind: 'given', region: regions[0] } : { kind: 'missing', inputs: borrowing },
  };
}

/** The inputs and output of a function pointer or `Fn(..)`, whose elided lifetimes are its own. */
export function lowerCallable(
  scope: TypeScope,
  params: readonly ast.Type[],
  result: ast.Type | undefined,
): { inputs: Ty[]; output: Ty } {
  const { inputs, output: elision } = lowerInputs({ ...scope, elision: { kind: 'bound' } }, params);
  return { inputs, output: result ? lowerType({ ...scope, elision, seen: undefined }, result) : scope.c.types.unit };
}

/** The lifetimes of binders in a term. Those inside a function pointer, `dyn` or `impl` may be its own. */
export function binderRegions(ty: Ty, isInput: boolean): Ty[] {
  if (ty.value === 'bound') return [ty];
  if (!isInput && ['fnPtr', 'dyn', 'opaque'].includes(ty.kind)) return [];
  return isInput && ty.kind === 'projection' ? [] : ty.args.flatMap((arg) => binderRegions(arg, isInput));
}

/** A lifetime that the innermost `binder` declares may stand in an output only if the inputs determine it. */
export function checkConstrained(
  { c }: TypeScope,
  code: string,
  binder: readonly ast.GenericParam[],
  inputs: readonly Ty[],
  output: Ty,
  span: Span,
): void {
  if (binder.length === 0) return;
  const own = binder.map(({ def }) => c.paramTerms.get(def!));
  const determined = inputs.flatMap((input) => binderRegions(input, true));
  const loose = binderRegions(output, false).find((region) => own.includes(region) && !determined.includes(region));
  if (loose)
    c.diagnostics.error(code, span, `the lifetime \`${loose.name}\` stands in the output, but no input determines it`);
}
