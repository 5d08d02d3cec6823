// Names in the signatures of items, and the way into their bodies.
import type * as ast from '../../syntax/ast';
import type { DefId } from '../defs';
import type { Placed } from '../expansion';
import { resolveAnonConst, resolveBody } from './bodies';
import type { Frame, LateContext } from './context';
import { declareParams, resolveGenerics } from './generics';
import { checkMemberNames } from './members';
import { ROLES } from './path-roles';
import { resolveCodePath } from './paths';
import { bindPatterns } from './patterns';
import { resolveBounds, resolveType } from './types';

/** A member keeps the generics of its trait or impl; any other item starts afresh. */
export function resolveItem(cx: LateContext, placed: Placed<ast.Item>, isMember = false): void {
  const { node: item, site, children = [] } = placed;
  if (item.kind === 'externBlock') for (const child of children) resolveItem(cx, child);
  const owner = item.def;
  if (owner === undefined) return;
  site.crate.items.push(owner);
  if (item.kind === 'macroRules') return cx.ribs.addMacro(owner);
  const mark = cx.ribs.mark();
  const { implemented, counters } = cx.frame;
  const frame: Frame = isMember
    ? { ...cx.frame, owner }
    : { owner, genericsStart: mark, localsStart: mark, isConstant: false, implemented, counters };
  cx.within(frame, site, () => {
    if ('generics' in item) declareParams(cx, item.generics.params);
    resolveInside(cx, item, owner, children);
  });
}

function declareSelf(cx: LateContext, def: DefId, space: 'type' | 'value'): void {
  cx.ribs.add(space, 'Self', undefined, { kind: 'selfType', def }, cx.r.def(def).span, cx.site.scope);
}

function resolveFields(cx: LateContext, fields: readonly ast.FieldDefinition[]): void {
  for (const field of fields) resolveType(cx, field.type);
}

function resolveInside(cx: LateContext, item: ast.Item, def: DefId, children: readonly Placed<ast.Item>[]): void {
  switch (item.kind) {
    case 'function':
      return resolveFunction(cx, item, def);
    case 'const':
    case 'static':
      resolveType(cx, item.type);
      if (!item.value) return;
      cx.site.crate.bodies.push(def);
      return resolveBody(cx, { params: [], value: item.value, returnType: item.type }, { isConstant: true });
    case 'typeAlias':
      resolveGenerics(cx, item.generics);
      resolveBounds(cx, item.bounds);
      return resolveType(cx, item.type);
    case 'struct':
    case 'union':
    case 'enum':
      declareSelf(cx, def, 'type');
      resolveGenerics(cx, item.generics, def);
      if (item.kind !== 'enum') return resolveFields(cx, item.fields);
      for (const { fields, discriminant } of item.variants) {
        resolveFields(cx, fields);
        if (discriminant) resolveAnonConst(cx, discriminant, 'discriminant');
      }
      return;
    case 'trait':
      declareSelf(cx, def, 'type');
      resolveGenerics(cx, item.generics);
      resolveBounds(cx, item.supertraits);
      return resolveMembers(cx, item, undefined, children);
    case 'impl':
      return resolveImpl(cx, item, def, children);
    case 'module':
      cx.frame = { ...cx.frame, implemented: undefined };
      for (const child of children) resolveItem(cx, child);
      return;
    default:
  }
}

function resolveImpl(cx: LateContext, item: ast.ImplItem, def: DefId, children: readonly Placed<ast.Item>[]): void {
  declareSelf(cx, def, 'type');
  if (item.trait) resolveCodePath(cx, item.trait, ROLES.trait);
  resolveType(cx, item.selfType);
  resolveGenerics(cx, item.generics);
  declareSelf(cx, def, 'value');
  cx.r.impls.push(def);
  const trait = item.trait?.resolution;
  resolveMembers(cx, item, trait?.kind === 'def' ? trait.def : undefined, children);
}

function resolveMembers(
  cx: LateContext,
  container: ast.TraitItem | ast.ImplItem,
  implemented: DefId | undefined,
  members: readonly Placed<ast.Item>[],
): void {
  checkMemberNames(cx.r, container, implemented);
  cx.frame = { ...cx.frame, container, implemented };
  for (const member of members) resolveItem(cx, member, true);
}

function resolveFunction(cx: LateContext, item: ast.FunctionItem, def: DefId): void {
  const { params, returnType, body } = item;
  const isForeign = cx.r.def(def).foreignAbi !== undefined;
  resolveGenerics(cx, item.generics);
  cx.withImplTrait(isForeign ? undefined : 'typeParam', () => {
    for (const param of params) resolveType(cx, param.type);
  });
  cx.withImplTrait(isForeign ? undefined : 'opaque', () => resolveType(cx, returnType));
  if (!body) {
    // With no body to use them, two parameters may share a name.
    if (!isForeign) for (const { pattern } of params) bindPatterns(cx, [pattern], 'parameters');
    return;
  }
  cx.site.crate.bodies.push(def);
  resolveBody(cx, { params, value: { kind: 'block', block: body, span: body.span }, returnType }, { function: item });
}
