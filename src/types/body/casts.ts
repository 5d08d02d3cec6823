// `value as Type`. A cast says nothing about its operand's type, so it is judged after inference.
import type { Expr, ExprOf } from '../../hir/hir';
import { NO_DEF } from '../../resolve/defs';
import type * as ast from '../../syntax/ast';
import { isNumeric, isUnknown } from '../inference';
import type { Ty } from '../ty';
import { coerce, isValueType, pointerTypeOf, tryCoerce } from './coerce';
import type { BodyContext } from './context';
import { checkExpr } from './expressions';
import { checkType } from './written-types';

/** What the target suggests to an operand that can take a hint. */
function hintFor(fx: BodyContext, operand: ast.Expr, target: Ty): Ty | undefined {
  switch (operand.kind) {
    case 'paren':
      return hintFor(fx, operand.expr, target);
    case 'unary':
      return operand.operator === '*' ? undefined : hintFor(fx, operand.operand, target);
    case 'literal':
      if (target.kind === 'char') return fx.types.int.u8;
      return target.kind === 'ptr' ? fx.types.int.usize : target;
    case 'closure':
    case 'array':
      return target;
    case 'borrow':
      return ['array', 'closure', 'literal'].includes(operand.operand.kind) ? target : undefined;
    default:
      return undefined;
  }
}

/** A reference or a box, whose own type needs no fallback to be known. */
function coercesEarly(fx: BodyContext, operand: Expr, target: Ty): boolean {
  const from = fx.known(operand.ty);
  return (from.kind === 'ref' || (from.kind === 'adt' && from.def === fx.cx.known.box)) && !isUnknown(target);
}

export function checkCast(fx: BodyContext, expr: ast.ExprOf<'cast'>): Expr {
  const { span } = expr;
  const { ty, written } = checkType(fx, expr.type);
  const operand = checkExpr(fx, expr.expr, hintFor(fx, expr.expr, ty));
  if (!isValueType(fx, ty))
    return fx.errorAbout(
      operand.ty,
      'E0620',
      span,
      `nothing can be cast to \`${fx.show(ty)}\`, which has no fixed size`,
    );
  const cast: ExprOf<'cast'> = { kind: 'cast', operand, written, ty, span };
  const coerced =
    fx.dialect.castsBeforeFallback && coercesEarly(fx, operand, ty) ? tryCoerce(fx, operand, ty) : undefined;
  if (coerced) cast.operand = coerced;
  else if (!isNumeric(ty) || !isNumeric(fx.inference.shallow(operand.ty))) fx.deferred.push(() => judgeCast(fx, cast));
  return cast;
}

/** What a pointer to the type carries beside the address: nothing, a length, a vtable, or what a parameter brings. */
function metadataOf(fx: BodyContext, pointee: Ty): 'thin' | 'length' | 'unknown' | Ty {
  let tail = fx.inference.resolve(pointee);
  if (isUnknown(tail)) return 'unknown';
  if (fx.solver.implementsTrait(tail, fx.cx.known.sized) !== 'no') return 'thin';
  while (tail.kind === 'adt' || tail.kind === 'tuple') {
    const last = tail.kind === 'adt' ? fx.signatures.adt(tail.def).variants[0].fields.at(-1)!.ty : undefined;
    tail = fx.known(last ? fx.instantiate(last, tail.args, 0) : tail.args[tail.args.length - 1]);
  }
  if (tail.kind === 'foreign') return 'thin';
  return tail.kind === 'slice' || tail.kind === 'str' ? 'length' : tail;
}

type Refusal = readonly [code: string, why: string];
const INVALID: Refusal = ['E0606', 'this cast is not allowed'];
const NOT_PRIMITIVE: Refusal = ['E0605', '`as` converts only between primitive types'];
const UNKNOWN_POINTER: Refusal = ['E0641', 'the type that the pointer points to must be known'];

function betweenPointers(fx: BodyContext, from: Ty, to: Ty): Refusal | undefined {
  const [source, target] = [metadataOf(fx, from.args[0]), metadataOf(fx, to.args[0])];
  if (target === 'thin') return undefined;
  if (target === 'unknown' || source === 'unknown') return UNKNOWN_POINTER;
  if (source === 'thin') return ['E0607', 'a thin pointer has no length or vtable to make a wide one from'];
  if (source === target) return undefined;
  if (typeof source === 'string' || typeof target === 'string' || source.kind !== 'dyn' || target.kind !== 'dyn')
    return INVALID;
  if (source.def === NO_DEF && target.def === NO_DEF) return undefined;
  if (source.def !== target.def || !fx.inference.unify(source.args[1], target.args[1])) return INVALID;
  return target.args.every((part) => part.kind !== 'bound' || source.args.includes(fx.inference.resolve(part)))
    ? undefined
    : ['E0804', 'a pointer cast cannot add an auto trait'];
}

function isFieldless(fx: BodyContext, ty: Ty): boolean {
  const adt = ty.kind === 'adt' ? fx.signatures.adt(ty.def) : undefined;
  if (adt?.kind !== 'enum') return false;
  return adt.variants.every(
    ({ fields, style, discriminant }) => fields.length === 0 && (style === 'unit' || !discriminant),
  );
}

function refusalOf(fx: BodyContext, from: Ty, to: Ty): Refusal | undefined {
  const isEnum = isFieldless(fx, from);
  const isInteger = from.kind === 'int' || from.kind === 'bool' || from.kind === 'char' || isEnum;
  const isPointer = from.kind === 'ptr' || from.kind === 'fnPtr';
  if (!['int', 'float', 'bool', 'char', 'ptr'].includes(to.kind)) return NOT_PRIMITIVE;
  if (from.kind === 'ref') return INVALID;
  if (!isInteger && !isPointer && from.kind !== 'float') return NOT_PRIMITIVE;
  if (isEnum && fx.cx.destructor(from.def) !== undefined) return ['', 'an enum that implements `Drop` cannot be cast'];
  switch (to.kind) {
    case 'bool':
      return isPointer ? INVALID : ['E0054', 'compare with zero instead'];
    case 'char':
      return from === fx.types.int.u8
        ? undefined
        : ['E0604', 'only a `u8` can be cast to `char`; see `char::from_u32`'];
    case 'float':
      return isNumeric(from) ? undefined : INVALID;
    case 'int': {
      const metadata = from.kind === 'ptr' ? metadataOf(fx, from.args[0]) : 'thin';
      return metadata === 'thin' ? undefined : metadata === 'unknown' ? UNKNOWN_POINTER : INVALID;
    }
    default: {
      if (from.kind === 'ptr') return betweenPointers(fx, from, to);
      if (from.kind !== 'int' && from.kind !== 'fnPtr') return INVALID;
      const metadata = metadataOf(fx, to.args[0]);
      return metadata === 'thin' ? undefined : metadata === 'unknown' ? UNKNOWN_POINTER : INVALID;
    }
  }
}

function judgeCast(fx: BodyContext, cast: ExprOf<'cast'>): void {
  const { types, inference } = fx;
  const from = fx.mustKnow(cast.operand.ty, cast.operand.span);
  const to = fx.known(cast.ty);
  if (inference.hasError(from) || inference.hasError(to)) return inference.poison(to);
  const isPlainPointer = from.kind === 'ptr' && to.kind === 'ptr' && metadataOf(fx, from.args[0]) !== 'thin';
  const keepsMetadata = isPlainPointer && fx.known(from.args[0]).kind !== fx.known(to.args[0]).kind;
  const converted = keepsMetadata && fx.known(to.args[0]).kind === 'dyn' ? undefined : tryCoerce(fx, cast.operand, to);
  if (converted) {
    cast.operand = converted;
    return;
  }
  if (from.kind === 'fnDef') cast.operand = coerce(fx, cast.operand, pointerTypeOf(fx, from, cast));
  const array = from.kind === 'ref' && to.kind === 'ptr' ? fx.known(from.args[0]) : undefined;
  if (array?.kind === 'array' && (from.mutable || !to.mutable) && inference.unify(array.args[0], to.args[0]))
    cast.operand = coerce(fx, cast.operand, types.ptr(array, to.mutable));
  const refusal = refusalOf(fx, fx.known(cast.operand.ty), to);
  // The enum may have no layout yet: this could be one of its own discriminants.
  if (!refusal && cast.operand.kind === 'adt' && fx.names.def(fx.owner).kind === 'anonConst') {
    const ty = fx.signatures.adt(from.def).repr.int ?? types.int.isize;
    cast.operand = { kind: 'integer', value: fx.cx.discriminant(from.def, cast.operand.variant), ty, span: cast.span };
  }
  if (refusal)
    fx.error(refusal[0], cast.span, `cannot cast \`${fx.show(from)}\` as \`${fx.show(to)}\``, { label: refusal[1] });
}
