// `dyn Trait`.
import type { Span } from '../../diagnostics/span';
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Predicate } from '../signatures';
import { containsTerm, HAS_ERROR, type Ty } from '../ty';

import { traitFamily } from './associated';
import { lowerBounds } from './bounds';
import type { Collector } from './collector';
import type { TypeScope } from './scope';

const MAX_IMPLIED = 500;

/** What stands for `Self` while the bounds of a `dyn` are lowered. */
const objectSelf = ({ types }: Collector): Ty => types.param(-1, 'Self');
const isObjectSelf = (ty: Ty): boolean => ty.kind === 'param' && ty.index === -1;

function checkDefaults(c: Collector, { clause, span }: Predicate): boolean {
  const index = clause.args.findLastIndex((arg) => containsTerm(arg, isObjectSelf));
  if (index === 0) return true;
  const { name } = c.generics(clause.def).params[index];
  c.diagnostics.error('E0393', span, `the type parameter \`${name}\` must be given explicitly`, {
    notes: ['its default is `Self`, which a trait object does not know'],
  });
  return false;
}

/** The clauses and all that supertraits add to them, with their lifetimes. */
function withSupertraits(c: Collector, clauses: readonly Ty[]): Ty[] {
  const all = new Set(clauses);
  for (const { kind, def, args } of all) {
    if (kind !== 'implements' || !isObjectSelf(args[0]) || all.size > MAX_IMPLIED) continue;
    for (const { clause } of c.superPredicates(def)) all.add(c.types.substitute(clause, args));
  }
  return [...all];
}

/** Whether the object may be written without `dyn`. */
function checkBare({ c, owner }: TypeScope, span: Span): boolean {
  const { bareTraitObjects, modernSyntax } = c.names.dialect(c.names.def(owner).crate);
  const help = [{ text: 'write `dyn` before it for a trait object, or `impl` for a type that implements it' }];
  if (!bareTraitObjects) c.diagnostics.error('E0782', span, 'expected a type, found a trait', { help });
  else if (modernSyntax)
    c.diagnostics.lint('bare_trait_objects', span, 'trait objects without `dyn` are deprecated', { help });
  return bareTraitObjects;
}

function needsBinding(c: Collector, member: DefId): boolean {
  const { params, parentCount } = c.generics(member);
  if (c.names.def(member).kind !== 'associatedType' || params.length > parentCount) return false;
  const sized = c.names.libraryItem('marker::Sized');
  return !c
    .predicates(member)
    .some(
      ({ clause: { kind, def, args } }) =>
        kind === 'implements' && args[0].kind === 'param' && args[0].index === 0 && traitFamily(c, def).has(sized),
    );
}

/** Reports the associated types that neither the object nor its supertraits give a value. */
function checkBindings(c: Collector, implied: readonly Ty[], span: Span): boolean {
  const { types, names } = c;
  const isKnown = (value: Ty): boolean => !containsTerm(value, isObjectSelf);
  const bound = new Set(
    implied.filter(({ kind, args }) => kind === 'equals' && isKnown(args[1])).map(({ args }) => types.erase(args[0])),
  );
  const equated = new Set(implied.filter(({ kind }) => kind === 'equals').map(({ args }) => args[0].def));
  const missing = implied
    .filter(({ kind, args }) => kind === 'implements' && isObjectSelf(args[0]))
    .flatMap(({ def, args }) =>
      names.members(def).filter((member) => {
        if (
          names.def(member).kind !== 'associatedType' ||
          bound.has(types.erase(types.make('projection', member, args)))
        )
          return false;
        return !(equated.has(member) && args.slice(1).some((arg) => !isKnown(arg))) && needsBinding(c, member);
      }),
    );
  if (missing.length === 0) return true;
  const list = missing.map((member) => names.def(member).name);
  c.diagnostics.error('E0191', span, `the value of the associated type \`${list.join('`, `')}\` must be specified`, {
    help: [{ text: `give it among the trait's arguments: \`<${list.map((name) => `${name} = Type`).join(', ')}>\`` }],
  });
  return false;
}

/** For an object whose bounds say nothing of its lifetime. */
function defaultRegion(
  { c, owner, body, elision }: TypeScope,
  implied: readonly Ty[],
  span: Span,
  around: Ty | undefined,
): Ty {
  const { types, names, diagnostics } = c;
  if (body) return around ?? types.erasedRegion;
  if (names.dialect(names.def(owner).crate).defaultObjectLifetimes) return around ?? types.staticRegion;
  const send = names.libraryItem('marker::Send');
  if (implied.some(({ kind, def }) => kind === 'implements' && def === send)) return types.staticRegion;
  if (elision.kind === 'missing' && !(around && elision.inputs)) {
    const help = [{ text: "add one to its bounds, as in `Box<Trait + 'static>` or `&'a (Trait + 'a)`" }];
    diagnostics.error('E0228', span, 'in the alpha dialect, this trait object needs an explicit lifetime bound', {
      help,
    });
  }
  return around ?? (elision.kind === 'given' ? elision.region : types.staticRegion);
}

function regionOf(
  scope: TypeScope,
  written: readonly Predicate[],
  implied: readonly Ty[],
  span: Span,
  around: Ty | undefined,
): Ty {
  const { types, diagnostics } = scope.c;
  const isOwn = (clause: Ty): boolean => clause.kind === 'outlives' && isObjectSelf(clause.args[0]);
  const explicit = written.filter(({ clause }) => isOwn(clause));
  if (explicit.length > 1)
    diagnostics.error('E0226', explicit[1].span, 'a trait object may have only one lifetime bound');
  if (explicit.length > 0) return explicit[0].clause.args[1];
  const regions = new Set(
    implied
      .filter(isOwn)
      .map(({ args }) => args[1])
      .filter(({ value }) => value !== 'bound'),
  );
  if (regions.has(types.staticRegion)) return types.staticRegion;
  if (regions.size > 1) {
    diagnostics.error('E0227', span, 'the lifetime of this trait object is ambiguous, and must be written');
    return types.staticRegion;
  }
  return [...regions][0] ?? defaultRegion(scope, implied, span, around);
}

function bindingsOf(c: Collector, written: readonly Predicate[], inherited: readonly Ty[]): Ty[] {
  const equalities = written.filter(({ clause }) => clause.kind === 'equals');
  return equalities.flatMap(({ clause, span }, index) => {
    const [projection, value] = clause.args;
    if (equalities.slice(0, index).some((earlier) => earlier.clause.args[0] === projection))
      c.diagnostics.error('E0719', span, `the value of \`${c.names.def(projection.def).name}\` is already specified`);
    return inherited.includes(clause)
      ? []
      : [c.types.make('binding', projection.def, [value, ...projection.args.slice(1)])];
  });
}

export function lowerObject(
  scope: TypeScope,
  type: ast.TypeOf<'traitObject'>,
  around: Ty | undefined,
  inferOmitted = false,
): Ty {
  const { c } = scope;
  const { types, names, diagnostics } = c;
  const { span, bounds } = type;
  const isAllowed = type.dyn || checkBare(scope, span);
  const written: Predicate[] = [];
  lowerBounds(scope, objectSelf(c), bounds, written, inferOmitted);
  if (!isAllowed || bounds.some((bound) => bound.kind === 'trait' && bound.path.resolution?.kind === 'error'))
    return types.error;
  for (const bound of bounds)
    if (bound.kind === 'trait' && bound.maybe)
      diagnostics.error('', bound.span, '`?Trait` is not allowed in a trait object');
  const nested = written.find(({ clause }) => clause.kind !== 'equals' && !isObjectSelf(clause.args[0]));
  if (nested) diagnostics.error('', nested.span, 'bounds on associated types are not allowed in a `dyn` type');

  const traits = written.filter(({ clause }) => clause.kind === 'implements' && isObjectSelf(clause.args[0]));
  const [principal, extra] = traits.filter(({ clause }) => !names.def(clause.def).auto);
  if (traits.length === 0) diagnostics.error('E0224', span, 'a trait object needs at least one trait');
  if (extra) {
    diagnostics.error('E0225', extra.span, 'only auto traits can be used as additional traits in a trait object', {
      help: [{ text: 'declare a new trait that has both as supertraits, and use that' }],
    });
  }
  if (traits.length === 0 || extra || traits.some(({ clause }) => clause.flags & HAS_ERROR)) return types.error;

  const inherited = withSupertraits(
    c,
    traits.map(({ clause }) => clause),
  );
  const implied = [...new Set([...inherited, ...written.map(({ clause }) => clause)])];
  if (!checkBindings(c, implied, (principal ?? type).span) || (principal && !checkDefaults(c, principal)))
    return types.error;
  return types.dyn(
    principal && types.make('bound', principal.clause.def, principal.clause.args.slice(1)),
    bindingsOf(c, written, inherited),
    traits.filter((each) => each !== principal).map(({ clause }) => clause.def),
    regionOf(scope, written, inherited, span, around),
  );
}
