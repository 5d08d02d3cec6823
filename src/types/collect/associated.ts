// Finding the trait that `T::Name` or `Trait<Name = ..>` means. It lowers only the bounds that lead to the name,
// since the others may themselves mention `T::Name`.
import type { Span } from '../../diagnostics/span';
import { spellingHelp } from '../../resolve/describe';
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Resolution } from '../../syntax/resolution';
import { HAS_ERROR, type Ty } from '../ty';
import { lowerArguments } from './arguments';
import { lowerTraitReference, traitOf } from './bounds';
import type { Collector } from './collector';
import { binderRegions } from './lifetimes';
import { itemScope, type TypeScope } from './scope';

/** Whether the type is just the parameter `def`, or the `Self` of the trait `def`. */
export function isSubject(type: ast.Type, def: DefId): boolean {
  if (type.kind === 'paren') return isSubject(type.type, def);
  if (type.kind !== 'path' || type.path.segments.length !== 1 || type.path.qself) return false;
  const { resolution } = type.path;
  return (resolution?.kind === 'def' || resolution?.kind === 'selfType') && resolution.def === def;
}

/** What an item's generics say about a parameter, or about a trait's `Self`. */
export function writtenBounds({ params, where }: ast.Generics, def: DefId): ast.Bound[] {
  return [
    ...params.flatMap((param) => (param.def === def && param.kind === 'type' ? param.bounds : [])),
    ...where.flatMap((predicate) =>
      predicate.kind === 'bound' && isSubject(predicate.type, def) ? predicate.bounds : [],
    ),
  ];
}

export const supertraitBounds = (item: ast.TraitItem): ast.Bound[] => [
  ...item.supertraits,
  ...writtenBounds(item.generics, item.def!),
];

const traitPaths = (bounds: readonly ast.Bound[]): ast.Path[] =>
  bounds.flatMap((bound) => (bound.kind === 'trait' && !bound.maybe ? [bound.path] : []));

function storedSupertraits(c: Collector, trait: DefId): Ty[] {
  const clauses = c.superPredicates(trait).map(({ clause }) => clause);
  return clauses.filter(({ kind, args }) => kind === 'implements' && args[0].kind === 'param');
}

export function directSupertraits(c: Collector, trait: DefId): DefId[] {
  const item = c.names.items.get(trait);
  if (item?.kind !== 'trait') return storedSupertraits(c, trait).map(({ def }) => def);
  return traitPaths(supertraitBounds(item)).flatMap((path) => traitOf(path) ?? []);
}

/** The trait and all its supertraits. */
export function traitFamily(c: Collector, trait: DefId): Set<DefId> {
  const family = new Set([trait]);
  for (const each of family) for (const parent of directSupertraits(c, each)) family.add(parent);
  return family;
}

function leadsTo(c: Collector, trait: DefId | undefined, name: string): boolean {
  if (trait === undefined) return false;
  const declares = (each: DefId): boolean => c.names.member(each, name, 'type') !== undefined;
  return declares(trait) || [...traitFamily(c, trait)].some(declares);
}

function lowerLeadingTo(c: Collector, owner: DefId, subject: Ty, paths: readonly ast.Path[], name: string): Ty[] {
  return paths.flatMap((path) => {
    if (!leadsTo(c, traitOf(path), name)) return [];
    const lower = (): Ty | undefined => lowerTraitReference(itemScope(c, owner), subject, withoutOutput(path))?.clause;
    return (
      c.guard(c.paramTerms, path, path.span, () => `this bound, which declares \`${name}\`,`, lower) ?? c.types.error
    );
  });
}

/** The return type of `F: Fn() -> F::Output` is no part of the trait's arguments. */
function withoutOutput(path: ast.Path): ast.Path {
  const last = path.segments[path.segments.length - 1];
  if (last.args?.kind !== 'parenthesized') return path;
  return { ...path, segments: [{ ident: last.ident, args: { ...last.args, output: undefined } }] };
}

const MAX_CANDIDATES = 200;

/** The one clause, among these and their supertraits, whose trait declares the name. Reports any other outcome. */
export function findAssociatedType(
  { c }: TypeScope,
  clauses: readonly Ty[],
  ident: ast.Ident,
  subject: string,
  ambiguous: string,
  known: readonly DefId[] = clauses.map(({ def }) => def),
): Ty | undefined {
  const { types, names } = c;
  const { name, span } = ident;
  const all = new Set(clauses);
  for (const { kind, def, args } of all) {
    if (kind === 'error') return undefined;
    if (all.size > MAX_CANDIDATES) break;
    const item = names.items.get(def);
    const supertraits =
      item?.kind === 'trait'
        ? lowerLeadingTo(c, def, c.identityArgs(def)[0], traitPaths(supertraitBounds(item)), name)
        : storedSupertraits(c, def);
    for (const clause of supertraits) all.add(types.substitute(clause, args));
  }
  const declaring = [...all].filter(({ def }) => def >= 0 && names.member(def, name, 'type') !== undefined);
  const distinct = new Set(declaring.map((clause) => types.erase(clause)));
  if (distinct.size === 1) return declaring[0];
  if (distinct.size > 1) {
    const help = declaring.map(({ def }) => ({
      text: `say which trait you mean: \`<${subject} as ${names.def(def).name}>::${name}\``,
    }));
    c.diagnostics.error(ambiguous, span, `ambiguous associated type \`${name}\` in the bounds of \`${subject}\``, {
      help,
    });
    return undefined;
  }
  const members = known
    .flatMap((trait) => [...traitFamily(c, trait)])
    .flatMap((trait) => names.members(trait).map((id) => names.def(id)));
  const other = members.find((member) => member.name === name);
  const help = spellingHelp(
    ident,
    members.filter(({ kind }) => kind === 'associatedType').map((member) => member.name),
  );
  if (other) c.diagnostics.error('', span, `\`${name}\` is not an associated type`);
  else c.diagnostics.error('E0220', span, `associated type \`${name}\` not found for \`${subject}\``, { help });
  return undefined;
}

export function projectionOf(scope: TypeScope, clause: Ty, segment: ast.PathSegment): Ty {
  const { c } = scope;
  const def = c.names.member(clause.def, segment.ident.name, 'type');
  if (def === undefined) return c.types.error;

  const args = lowerArguments(scope, def, clause.args, segment, { inferOmitted: false });
  return c.types.make('projection', def, args);
}

/** The item and, for a member, its trait or impl: all whose bounds hold here. */
function itemsAround({ c, owner }: TypeScope): { def: DefId; generics: ast.Generics }[] {
  const found = [];
  for (let def = c.names.def(owner); ; def = c.names.def(def.parent)) {
    const item = c.names.items.get(def.id);
    if (item && 'generics' in item) found.push({ def: def.id, generics: item.generics });
    const { kind } = c.names.def(def.parent);
    if ((item || def.kind === 'fn') && kind !== 'trait' && kind !== 'impl') return found;
  }
}

function reportUnknownTrait({ c }: TypeScope, base: Ty, { ident }: ast.PathSegment, span: Span): void {
  if (base.flags & HAS_ERROR) return;
  const isEnum = base.kind === 'adt' && c.names.def(base.def).kind === 'enum';
  if (isEnum && c.names.member(base.def, ident.name, 'type') !== undefined)
    return c.diagnostics.error('', span, `expected type, found variant \`${ident.name}\``);
  if (isEnum)
    return c.diagnostics.error(
      'E0599',
      ident.span,
      `no variant named \`${ident.name}\` found for enum \`${c.names.def(base.def).name}\``,
    );
  const help = [{ text: `name the trait that declares it: \`<Type as Trait>::${ident.name}\`` }];
  c.diagnostics.error('E0223', span, 'ambiguous associated type', { help });
}

/** In a signature, nothing can choose the lifetimes of a `for<..>` bound. */
function checkNotHigherRanked({ c, body, owner }: TypeScope, clause: Ty, span: Span): void {
  const isLenient = body || c.names.isInLibrary(owner) || c.names.dialect(c.names.def(owner).crate).laxWellFormedness;
  if (isLenient || binderRegions(clause, false).length === 0) return;
  const help = [{ text: "name the trait with its lifetimes: `<T as Trait<'a>>::Name`" }];
  c.diagnostics.error('E0212', span, 'this associated type depends on a lifetime that its bound leaves open', { help });
}

/** `base::Name`, where `written` is what the base's own path resolved to. */
export function lowerRelativeType(
  scope: TypeScope,
  base: Ty,
  written: Resolution | undefined,
  segment: ast.PathSegment,
  span: Span,
): Ty {
  const { c } = scope;
  const { ident } = segment;
  const subject = written?.kind === 'def' || written?.kind === 'selfType' ? c.names.def(written.def) : undefined;
  const item = subject && c.names.items.get(subject.id);
  const isVariant =
    base.kind === 'adt' &&
    c.names.def(base.def).kind === 'enum' &&
    c.names.member(base.def, ident.name, 'type') !== undefined;
  let declaring: Ty | undefined;
  if (item?.kind === 'impl' && item.trait) {
    const trait = traitOf(item.trait);
    if (isVariant && !leadsTo(c, trait, ident.name)) reportUnknownTrait(scope, base, segment, span);
    else
      declaring = findAssociatedType(scope, [c.implHeader(item.def!).trait ?? c.types.error], ident, 'Self', 'E0221');
  } else if (
    subject &&
    (subject.kind === 'typeParam' || written?.kind === 'selfType') &&
    base.kind === 'param' &&
    subject.kind !== 'impl'
  ) {
    const own = subject.kind === 'trait' ? [c.types.implements(subject.id, c.identityArgs(subject.id))] : [];
    const bounds = itemsAround(scope).flatMap(({ def, generics }) =>
      def === subject.id ? [] : [{ def, paths: traitPaths(writtenBounds(generics, subject.id)) }],
    );
    if (bounds.some(({ paths }) => paths.some((path) => path.resolution?.kind === 'error'))) return c.types.error;
    const clauses = bounds.flatMap(({ def, paths }) => lowerLeadingTo(c, def, base, paths, ident.name));
    const known = [
      ...own.map(({ def }) => def),
      ...bounds.flatMap(({ paths }) => paths.flatMap((path) => traitOf(path) ?? [])),
    ];
    declaring = findAssociatedType(scope, [...own, ...clauses], ident, base.name, 'E0221', known);
    if (declaring) checkNotHigherRanked(scope, declaring, span);
  } else {
    reportUnknownTrait(scope, base, segment, span);
  }
  if (declaring && !c.names.isVisibleFrom(c.names.def(declaring.def).visibility, c.names.def(scope.owner).module))
    c.diagnostics.error('E0624', ident.span, `associated type \`${ident.name}\` is private`);
  return declaring ? projectionOf(scope, declaring, segment) : c.types.error;
}
