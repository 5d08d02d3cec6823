// Names in types, bounds and generic arguments.
import type * as ast from '../../syntax/ast';
import { TYPES, VALUES } from '../scope';
import { resolveAnonConst } from './bodies';
import type { LateContext } from './context';
import { resolveLifetime, withBinder } from './generics';
import { expandInPlace } from './inline-macros';
import { ROLES } from './path-roles';
import { findInRibs, followPath, resolveCodePath } from './paths';

export function resolveType(cx: LateContext, type: ast.Type | undefined): void {
  switch (type?.kind) {
    case 'path':
      return resolveCodePath(cx, type.path, ROLES.type);
    case 'reference':
      if (type.lifetime) resolveLifetime(cx, type.lifetime);
      return resolveType(cx, type.type);
    case 'pointer':
    case 'paren':
      return resolveType(cx, type.type);
    case 'slice':
      return resolveType(cx, type.element);
    case 'array':
      resolveType(cx, type.element);
      return resolveAnonConst(cx, type.length, 'argument');
    case 'tuple':
      for (const element of type.elements) resolveType(cx, element);
      return;
    case 'fnPointer':
      return withBinder(cx, type.binder, () =>
        cx.withImplTrait(undefined, () => {
          for (const param of type.params) resolveType(cx, param.type);
          resolveType(cx, type.returnType);
        }),
      );
    case 'traitObject':
      return resolveBounds(cx, type.bounds);
    case 'implTrait':
      return resolveImplTrait(cx, type);
    case 'macroCall':
      return expandInPlace(cx, 'type', type, type.call, () => resolveType(cx, type));
    case 'never':
    case 'infer':
    case 'error':
    case undefined:
      return;
  }
}

function resolveImplTrait(cx: LateContext, type: ast.TypeOf<'implTrait'>): void {
  const { r, implTrait } = cx;
  if (implTrait) {
    const name = implTrait === 'opaque' ? '' : r.sources.snippet(type.span).replace(/\s+/g, ' ');
    type.def = r.addDef(implTrait, cx.frame.owner, type.span, name);
    r.implTraits.set(type.def, type);
  } else {
    const { kind } = r.def(cx.frame.owner);
    const isUnstable = kind === 'typeAlias' || kind === 'associatedType';
    r.diagnostics.error(isUnstable ? 'E0658' : 'E0562', type.span, '`impl Trait` is not allowed here', {
      notes: ['`impl Trait` may stand only in the parameters and return type of a function'],
    });
  }
  for (const bound of type.bounds) {
    const args = bound.kind === 'trait' ? bound.path.segments.at(-1)!.args : undefined;
    const given =
      args?.kind === 'angle' ? args.args.flatMap((arg) => (arg.kind === 'type' ? [arg.type] : [])) : args?.inputs;
    for (const { kind, span } of given ?? [])
      if (kind === 'implTrait') r.diagnostics.error('E0666', span, 'nested `impl Trait` is not allowed');
    if (bound.kind === 'use' && implTrait === 'typeParam')
      r.diagnostics.error('', bound.span, '`use<..>` is only for a returned `impl Trait`');
  }
  if (!type.bounds.some(({ kind }) => kind === 'trait'))
    r.diagnostics.error('', type.span, '`impl` needs at least one trait');
  resolveBounds(cx, type.bounds);
}

export function resolveBounds(cx: LateContext, bounds: readonly ast.Bound[]): void {
  for (const bound of bounds) {
    if (bound.kind === 'trait') {
      withBinder(cx, bound.binder, () => resolveCodePath(cx, bound.path, ROLES.trait));
    } else if (bound.kind === 'lifetime') {
      resolveLifetime(cx, bound.lifetime);
    } else {
      for (const lifetime of bound.lifetimes) resolveLifetime(cx, lifetime);
      for (const param of bound.params)
        resolveCodePath(cx, param, namesConstant(cx, param) ? ROLES.value : ROLES.captured);
    }
  }
}

/** Whether a lone name, which parses as a type, is only known as a value. */
function namesConstant(cx: LateContext, path: ast.Path): boolean {
  if (path.segments.length !== 1 || path.qself || path.global || path.segments[0].args) return false;
  const { ident } = path.segments[0];
  if (findInRibs(cx, ident, TYPES) || followPath(cx, path, 1, TYPES).kind === 'found') return false;
  return findInRibs(cx, ident, VALUES) !== undefined || followPath(cx, path, 1, VALUES).kind === 'found';
}

export function resolveGenericArgs(cx: LateContext, args: ast.GenericArgs | undefined): void {
  if (!args) return;
  if (args.kind === 'parenthesized') {
    return cx.withImplTrait(undefined, () => {
      for (const input of args.inputs) resolveType(cx, input);
      resolveType(cx, args.output);
    });
  }
  for (let index = 0; index < args.args.length; index++) {
    let arg = args.args[index];
    if (arg.kind === 'type' && arg.type.kind === 'path' && namesConstant(cx, arg.type.path)) {
      const { span } = arg;
      arg = args.args[index] = {
        kind: 'const',
        value: { expr: { kind: 'path', path: arg.type.path, span }, span },
        span,
      };
    }
    if (arg.kind === 'type') resolveType(cx, arg.type);
    else if (arg.kind === 'const') resolveAnonConst(cx, arg.value, 'argument');
    else resolveLifetime(cx, arg.lifetime);
  }
  for (const constraint of args.constraints) {
    resolveGenericArgs(cx, constraint.args);
    if (constraint.kind === 'equality') resolveType(cx, constraint.type);
    else resolveBounds(cx, constraint.bounds);
  }
}
