// The clauses that an item requires, and those that a trait or an associated type promises.
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { visitType, walkType, type Visitor } from '../../syntax/visit';
import type { Predicate } from '../signatures';
import { directSupertraits, isSubject, supertraitBounds, traitFamily, writtenBounds } from './associated';
import { addImplicitSized, lowerBounds } from './bounds';
import type { Collector } from './collector';
import { inheritsGenerics, memberOwner } from './generics';
import { lowerLifetime } from './lifetimes';
import { itemScope, MISSING, PARAMS, type TypeScope } from './scope';
import { lowerType, paramTerm } from './types';

function addWhereClause(
  scope: TypeScope,
  generics: ast.Generics,
  predicate: ast.WherePredicate,
  into: Predicate[],
): void {
  const { c, owner } = scope;
  if (predicate.kind === 'lifetime') {
    const subject = lowerLifetime(scope, predicate.lifetime);
    for (const bound of predicate.bounds)
      into.push({ clause: c.types.outlives(subject, lowerLifetime(scope, bound)), span: bound.span });
    return;
  }
  const { type, bounds } = predicate;
  const relaxed = bounds.find((bound) => bound.kind === 'trait' && bound.maybe);
  if (relaxed && !generics.params.some(({ def }) => isSubject(type, def!)))
    c.diagnostics.error('', relaxed.span, '`?Sized` can only be written where the type parameter is declared');
  const subject = lowerType(scope, type);
  const isSupertrait = c.names.def(owner).kind === 'trait' && isSubject(type, owner);
  if (!isSupertrait) lowerBounds(scope, subject, bounds, into);
}

function addImplTraitParams(c: Collector, item: ast.FunctionItem, into: Predicate[]): void {
  const scope = itemScope(c, item.def!, PARAMS);
  const visitor: Visitor = {
    anonConst: () => undefined,
    type(type) {
      if (type.kind === 'implTrait' && type.def !== undefined) {
        addImplicitSized(scope, paramTerm(c, type.def), type.bounds, type.span, into);
        lowerBounds(scope, paramTerm(c, type.def), type.bounds, into);
      }
      walkType(visitor, type);
    },
  };
  for (const { type } of item.params) visitType(visitor, type);
}

export function collectPredicates(c: Collector, id: DefId): readonly Predicate[] {
  const def = c.names.def(id);
  // A constant that cannot use the generics around it may itself stand in their bounds.
  if (def.kind === 'anonConst' && c.names.bodies.has(id) && !c.names.genericConstants.has(id)) return [];
  if (inheritsGenerics(def)) return c.predicates(def.parent);
  const owner = memberOwner(c, def);
  const into = owner === undefined ? [] : [...c.predicates(owner)];
  const item = c.names.items.get(id);
  if (!item || !('generics' in item)) return into;

  const { generics } = item;
  const scope = itemScope(c, id);
  if (item.kind === 'trait') into.push({ clause: c.types.implements(id, c.identityArgs(id)), span: def.span });
  for (const param of generics.params) {
    const term = paramTerm(c, param.def!);
    if (param.kind === 'type') {
      addImplicitSized(scope, term, writtenBounds(generics, param.def!), param.ident.span, into);
      lowerBounds(scope, term, param.bounds, into);
    } else if (param.kind === 'lifetime') {
      for (const bound of param.bounds)
        into.push({ clause: c.types.outlives(term, lowerLifetime(scope, bound)), span: bound.span });
    }
  }
  if (item.kind === 'function' && c.generics(id).params.some(({ kind, implicit }) => kind === 'type' && implicit))
    addImplTraitParams(c, item, into);
  for (const predicate of generics.where) addWhereClause(scope, generics, predicate, into);
  return into;
}

export function collectSuperPredicates(c: Collector, trait: DefId): readonly Predicate[] {
  const item = c.names.items.get(trait);
  if (item?.kind !== 'trait') return [];
  const bounds = supertraitBounds(item);
  const cyclic = directSupertraits(c, trait).find((parent) => traitFamily(c, parent).has(trait));
  if (cyclic !== undefined) {
    // Each trait of the cycle finds it, and the first one declared reports it.
    const isFirst = [...traitFamily(c, trait)].every((other) => other >= trait || !traitFamily(c, other).has(trait));
    const bound = bounds.find(
      (each) => each.kind === 'trait' && each.path.resolution?.kind === 'def' && each.path.resolution.def === cyclic,
    );
    if (isFirst) c.diagnostics.error('E0391', bound!.span, `the trait \`${item.ident.name}\` is its own supertrait`);
    return [];
  }
  for (const bound of item.supertraits)
    if (bound.kind === 'trait' && bound.maybe)
      c.diagnostics.error('', bound.span, '`?Trait` is not allowed among supertraits');
  const into: Predicate[] = [];
  lowerBounds(itemScope(c, trait, MISSING), c.identityArgs(trait)[0], bounds, into);
  return into;
}

export function collectItemBounds(c: Collector, id: DefId): readonly Predicate[] {
  const { kind, parent, span } = c.names.def(id);
  if (kind === 'opaque') {
    c.fnSignature(parent);
    return c.boundRows.get(id) ?? [];
  }
  const item = c.names.items.get(id);
  if (item?.kind !== 'typeAlias') return [];
  const scope = itemScope(c, id);
  const self = c.types.make('projection', id, c.identityArgs(id));
  const into: Predicate[] = [];
  addImplicitSized(scope, self, item.bounds, span, into);
  lowerBounds(scope, self, item.bounds, into);
  return into;
}
