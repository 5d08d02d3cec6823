// `impl Trait` in return position, and the future of an `async fn`.
import { isGenerated, spanStart, type Span } from '../../diagnostics/span';
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { visitBounds } from '../../syntax/visit';
import type { Predicate } from '../signatures';
import type { Ty } from '../ty';
import { addImplicitSized, lowerBounds } from './bounds';
import type { Collector } from './collector';
import { lowerLifetime } from './lifetimes';
import type { TypeScope } from './scope';

function capturesEveryLifetime({ c, owner }: TypeScope): boolean {
  const { parent, crate } = c.names.def(owner);
  const container = c.names.items.get(parent);
  const isInTrait = container?.kind === 'trait' || (container?.kind === 'impl' && container.trait !== undefined);
  return isInTrait || c.names.dialect(crate).opaqueCapturesAllLifetimes;
}

const regionsIn = (ty: Ty, self: Ty): Ty[] =>
  ty === self ? [] : ty.kind === 'region' ? [ty] : ty.args.flatMap((arg) => regionsIn(arg, self));

/** A lifetime in the bounds that is declared by a `for<..>` outside the opaque type at `span`. */
function outerBinderLifetime(c: Collector, bounds: readonly ast.Bound[], span: Span): ast.Lifetime | undefined {
  let found: ast.Lifetime | undefined;
  const lifetime = (each: ast.Lifetime): void => {
    if (each.def === undefined || c.paramTerms.get(each.def)?.value !== 'bound') return;
    if (!isGenerated(span) && spanStart(c.names.def(each.def).span) < spanStart(span)) found ??= each;
  };
  visitBounds({ lifetime }, bounds);
  return found;
}

/** Checks a `use<..>` bound, and gives the lifetimes that it lists. */
function preciseCaptures(scope: TypeScope, bound: ast.BoundOf<'use'>, mentioned: readonly Ty[]): Ty[] {
  const { c, owner } = scope;
  const listed = bound.lifetimes.map((lifetime) => lowerLifetime(scope, lifetime));
  const names = bound.params.map(({ segments }) => segments[0].ident.name);
  const omitted = c
    .generics(owner)
    .params.find(({ kind, name, term }) =>
      kind === 'lifetime'
        ? mentioned.includes(term) && !listed.includes(term)
        : name !== 'Self' && !names.includes(name),
    );
  if (omitted)
    c.diagnostics.error(
      '',
      bound.span,
      `\`use<..>\` must list \`${omitted.name}\`, which this \`impl Trait\` captures`,
    );
  return listed;
}

/** A lifetime that it does not capture is `'static` among its arguments. */
export function lowerOpaque(scope: TypeScope, { bounds, span }: ast.TypeOf<'implTrait'>, def: DefId): Ty {
  const { c } = scope;
  const { types } = c;
  const identity = c.identityArgs(def);
  const self = types.make('opaque', def, identity);
  const predicates: Predicate[] = [];
  addImplicitSized(scope, self, bounds, span, predicates);
  lowerBounds(scope, self, bounds, predicates);
  c.boundRows.set(def, predicates);

  const mentioned = predicates.flatMap(({ clause }) => regionsIn(clause, self));
  const outer = outerBinderLifetime(c, bounds, span);
  if (outer)
    c.diagnostics.error('E0657', outer.span, '`impl Trait` cannot capture a lifetime of a `for<..>` around it');
  const precise = bounds.find((bound) => bound.kind === 'use');
  if (!precise && capturesEveryLifetime(scope)) return self;
  const captured = precise ? preciseCaptures(scope, precise, mentioned) : mentioned;
  return types.withArgs(
    self,
    identity.map((arg) => (arg.kind !== 'region' || captured.includes(arg) ? arg : types.staticRegion)),
  );
}

export function futureOf(c: Collector, owner: DefId, output: Ty, span: Span): Ty {
  const { types, names } = c;
  const def = names.addDef('opaque', owner, span);
  const self = types.make('opaque', def, c.identityArgs(owner));
  const future = names.libraryItem('future::Future');
  const clauses = [
    types.implements(names.libraryItem('marker::Sized'), [self]),
    types.implements(future, [self]),
    types.equals(types.make('projection', names.member(future, 'Output', 'type'), [self]), output),
  ];
  c.boundRows.set(
    def,
    clauses.map((clause) => ({ clause, span })),
  );
  return self;
}
