// The types that paths name.
import { describeDef } from '../../resolve/describe';
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import type { Ty } from '../ty';
import { lowerArguments, refuseArguments } from './arguments';
import { lowerRelativeType, projectionOf } from './associated';
import { lowerObject } from './objects';
import type { TypeScope } from './scope';
import { lowerType, paramTerm } from './types';

/** The type that the `qself` and the first `count` segments name. */
export function lowerPath(
  scope: TypeScope,
  path: ast.Path,
  count: number,
  inferOmitted: boolean,
  objectRegion?: Ty,
): Ty {
  const { types } = scope.c;
  const { qself, segments, resolution } = path;
  let resolved = Math.min(path.resolvedCount ?? 0, count);
  let ty = qself ? lowerType(scope, qself.type) : types.error;
  if (resolution?.kind === 'error') return types.error;
  if (qself && resolution?.kind === 'def' && resolved < count) {
    refuseArguments(scope, segments.slice(0, resolved - 1));
    const args = lowerArguments(scope, resolution.def, [ty], segments[resolved - 1], { inferOmitted: false });
    ty = projectionOf(scope, types.implements(resolution.def, args), segments[resolved++]);
  } else if (!qself) {
    refuseArguments(scope, segments.slice(0, resolved - 1));
    ty = lowerResolved(scope, path, resolved, { inferOmitted, objectRegion, isBase: resolved < count });
  }
  for (let index = resolved; index < count; index++) {
    // Only `Self` and type parameters have bounds in which to find an associated type.
    const base = index > resolved ? undefined : qself ? (resolved === 0 ? baseOf(qself.type) : undefined) : resolution;
    ty = lowerRelativeType(scope, ty, base, segments[index], path.span);
  }
  return ty;
}

function baseOf(type: ast.Type): ast.Path['resolution'] {
  if (type.kind === 'paren') return baseOf(type.type);
  return type.kind === 'path' && type.path.resolvedCount === type.path.segments.length
    ? type.path.resolution
    : undefined;
}

interface PathPlace {
  readonly inferOmitted: boolean;
  readonly objectRegion: Ty | undefined;
  /** Whether an associated type follows. */
  readonly isBase: boolean;
}

function lowerResolved(scope: TypeScope, path: ast.Path, count: number, place: PathPlace): Ty {
  const { c } = scope;
  const { resolution } = path;
  const segment = path.segments[count - 1];
  if (resolution?.kind === 'def' && c.names.def(resolution.def).kind !== 'typeParam')
    return lowerItem(scope, resolution.def, path, count, place);
  refuseArguments(scope, [segment]);
  switch (resolution?.kind) {
    case 'def':
      return paramTerm(c, resolution.def);
    case 'primitive':
      return c.types.primitive(resolution.name)!;
    case 'selfType':
      if (c.active.at(-1)?.table === c.typeRows && c.active.at(-1)?.key === resolution.def) {
        c.diagnostics.error('', path.span, '`Self` cannot be used in the self type of an impl');
        return c.types.error;
      }
      return c.names.def(resolution.def).kind === 'trait'
        ? c.identityArgs(resolution.def)[0]
        : c.typeOf(resolution.def);
    default:
      return c.types.error;
  }
}

function lowerItem(scope: TypeScope, def: DefId, path: ast.Path, count: number, place: PathPlace): Ty {
  const { c } = scope;
  const { types, names } = c;
  const segment = path.segments[count - 1];
  const { inferOmitted } = place;
  switch (names.def(def).kind) {
    case 'struct':
    case 'enum':
    case 'union':
      return types.adt(def, lowerArguments(scope, def, [], segment, { inferOmitted }));
    case 'typeAlias':
      return types.substitute(c.typeOf(def), lowerArguments(scope, def, [], segment, { inferOmitted }));
    case 'foreignType':
      return types.make('foreign', def);
    case 'trait':
      return lowerTraitAsType(scope, def, path, count, place);
    default:
      c.diagnostics.error(
        'E0573',
        path.span,
        `expected type, found ${describeDef(names, def)} \`${segment.ident.name}\``,
      );
      return types.error;
  }
}

function lowerTraitAsType(scope: TypeScope, trait: DefId, path: ast.Path, count: number, place: PathPlace): Ty {
  const { c } = scope;
  const { span } = path;
  if (place.isBase) {
    const help = [
      {
        text: `name the type that implements it: \`<Type as ${c.names.def(trait).name}>::${path.segments[count].ident.name}\``,
      },
    ];
    c.diagnostics.error('E0223', span, 'ambiguous associated type', { help });
    return c.types.error;
  }
  const bound: ast.Bound = {
    kind: 'trait',
    binder: [],
    maybe: false,
    path: { ...path, segments: path.segments.slice(0, count) },
    span,
  };
  return lowerObject(
    scope,
    { kind: 'traitObject', dyn: false, bounds: [bound], span },
    place.objectRegion,
    place.inferOmitted,
  );
}
