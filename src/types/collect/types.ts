// Written types as terms.
import type { DefId } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { fnQualifiers, type Ty } from '../ty';
import type { Collector } from './collector';
import { lowerConstant } from './constants';
import { checkConstrained, elidedLifetimes, lowerCallable, lowerLifetime } from './lifetimes';
import { lowerObject } from './objects';
import { lowerOpaque } from './opaques';
import { lowerPath } from './paths';
import { placeholder, type TypeScope } from './scope';

export function paramTerm(c: Collector, param: DefId): Ty {
  c.generics(c.names.def(param).parent);
  return c.paramTerms.get(param) ?? c.types.error;
}

/** `objectRegion` is the lifetime that the type around it gives a `dyn` that names none. */
export function lowerType(scope: TypeScope, type: ast.Type, objectRegion?: Ty): Ty {
  const ty = lowerAfresh(scope, type, objectRegion);
  if (!scope.body) scope.c.written.set(type, ty);
  return ty;
}

function lowerAfresh(scope: TypeScope, type: ast.Type, objectRegion: Ty | undefined): Ty {
  const { c } = scope;
  const { types } = c;
  switch (type.kind) {
    case 'path':
      return lowerPath(scope, type.path, type.path.segments.length, false, objectRegion);
    case 'reference': {
      const region = type.lifetime
        ? lowerLifetime(scope, type.lifetime)
        : elidedLifetimes(scope, type, type.span, 1)[0];
      return types.ref(lowerType(scope, type.type, region), type.mutable, region);
    }
    case 'pointer':
      return types.ptr(lowerType(scope, type.type, objectRegion), type.mutable);
    case 'slice':
      return types.slice(lowerType(scope, type.element));
    case 'array':
      return types.array(lowerType(scope, type.element), lowerConstant(scope, type.length, types.int.usize));
    case 'tuple':
      return types.tuple(type.elements.map((element) => lowerType(scope, element)));
    case 'paren':
      return lowerType(scope, type.type, objectRegion);
    case 'fnPointer': {
      const { inputs, output } = lowerCallable(
        scope,
        type.params.map((param) => param.type),
        type.returnType,
      );
      checkConstrained(scope, 'E0581', type.binder, inputs, output, type.returnType?.span ?? type.span);
      return types.fnPtr(inputs, output, fnQualifiers(type.unsafe, type.abi ?? 'Rust', type.variadic));
    }
    case 'traitObject':
      return lowerObject(scope, type, objectRegion);
    case 'implTrait':
      if (type.def === undefined) return types.error;
      return c.names.def(type.def).kind === 'opaque' ? lowerOpaque(scope, type, type.def) : paramTerm(c, type.def);
    case 'never':
      return types.never;
    case 'infer':
      return placeholder(scope, type.span);
    case 'macroCall':
    case 'error':
      return types.error;
  }
}
