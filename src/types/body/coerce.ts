// The implicit conversions of a value to the type that its context asks for.
import { isPlace, type BorrowKind, type Expr } from '../../hir/hir';
import { isUnknown } from '../inference';
import { signatureOf } from '../traits/builtin';
import { typeKey, type Ty } from '../ty';
import { Autoderef } from './autoderef';
import { borrowOf, coerced, derefOf, requireMutable } from './build';
import type { BodyContext } from './context';
import { reportMismatch, type MismatchReason } from './errors/mismatch';

const isPointer = (ty: Ty): boolean => ty.kind === 'ref' || ty.kind === 'ptr';

/** Gives the converted expression, or changes nothing. `mutably` is how a `&mut` is reborrowed. */
export function tryCoerce(fx: BodyContext, expr: Expr, wanted: Ty, mutably: BorrowKind = 'mutable'): Expr | undefined {
  if (expr.ty === wanted && !isPointer(wanted) && wanted.kind !== 'infer' && wanted.kind !== 'adt') return expr;
  const source = fx.known(expr.ty);
  const target = fx.known(wanted);
  if (source.kind === 'never') {
    if (isUnknown(target)) fx.divergingVariables.push(target);
    return target.kind === 'never' ? expr : coerced('never', expr, target);
  }
  if (isPointer(source) && isPointer(target)) return coercePointer(fx, expr, source, target, mutably);
  if (source.kind === 'adt' && source.def === target.def && unsizesSmartPointer(fx, expr, source, target))
    return coerced('unsize', expr, target);
  if (target.kind === 'fnPtr' && ['fnDef', 'fnPtr', 'closure'].includes(source.kind))
    return coerceToFunctionPointer(fx, expr, source, target);
  return fx.inference.unify(source, target) ? expr : undefined;
}

export function coerce(fx: BodyContext, expr: Expr, wanted: Ty, reason?: MismatchReason): Expr {
  return tryCoerce(fx, expr, wanted) ?? reportMismatch(fx, expr, wanted, reason);
}

/** Whether the type could be the result of unsizing. */
function hasUnsizedPart(fx: BodyContext, term: Ty): boolean {
  const ty = fx.inference.shallow(term);
  if (ty.kind === 'adt') return ty.args.some((arg) => hasUnsizedPart(fx, arg));
  return ty.kind === 'slice' || ty.kind === 'dyn' || isPointer(ty);
}

function unsizesSmartPointer(fx: BodyContext, expr: Expr, source: Ty, target: Ty): boolean {
  const { coerceUnsized } = fx.cx.known;
  if (!hasUnsizedPart(fx, target) || fx.signatures.traitImpls(coerceUnsized, typeKey(source)).length === 0)
    return false;
  return proveUnsizing(fx, fx.types.implements(coerceUnsized, [source, target]), expr);
}

/** Commits to unsizing if the shapes allow it. Whether the value has the trait of a `dyn` is asked afterwards. */
function proveUnsizing(fx: BodyContext, goal: Ty, expr: Expr): boolean {
  const { unsize, coerceUnsized, sized } = fx.cx.known;
  const { inference, solver } = fx;
  const isSizedVariable = (ty: Ty): boolean =>
    isUnknown(ty) && fx.obligations.mentioning(ty).some(({ clause }) => clause.def === sized);
  const others = inference.attempt(() => {
    const queue = [goal];
    const rest: Ty[] = [];
    for (const unresolved of queue) {
      const clause = inference.resolve(unresolved);
      if (clause.def !== unsize && clause.def !== coerceUnsized) rest.push(clause);
      else if (clause.def === unsize && clause.args[1].kind === 'dyn' && isSizedVariable(clause.args[0]))
        rest.push(clause);
      else if (clause.args[0].kind === 'error' || solver.step(clause, queue) !== 'yes') return undefined;
    }
    return rest;
  });
  if (others) fx.requireAll(others, { span: expr.span });
  return others !== undefined;
}

function coercePointer(fx: BodyContext, expr: Expr, source: Ty, target: Ty, mutably: BorrowKind): Expr | undefined {
  const { types, inference } = fx;
  if ((target.mutable && !source.mutable) || (source.kind === 'ptr' && target.kind === 'ref')) return undefined;
  const [from, to] = [inference.shallow(source.args[0]), inference.shallow(target.args[0])];
  const borrow = target.mutable ? mutably : 'shared';
  const samePointee = (): Expr => {
    if (target.kind === 'ref') return reborrow(fx, expr, source, borrow);
    const ty = types.ptr(from, target.mutable);
    if (source.kind === 'ptr') return source.mutable === target.mutable ? expr : coerced('retype', expr, ty);
    const place = derefOf(expr, from);
    if (target.mutable) requireMutable(fx, place);
    return { kind: 'rawBorrow', place, ty, span: expr.span };
  };

  const mayUnsize =
    to.kind === 'dyn' ||
    (to.kind === 'slice' ? from.kind === 'array' : to.kind === 'adt' && from.def === to.def && hasUnsizedPart(fx, to));
  if (mayUnsize && proveUnsizing(fx, types.implements(fx.cx.known.unsize, [from, to]), expr))
    return coerced('unsize', samePointee(), target);
  if (inference.unify(from, to)) return samePointee();
  if (target.kind === 'ptr') return undefined;

  const chain = new Autoderef(fx, source, expr.span);
  for (let count = 2, ty; (ty = chain.at(count)) && !isUnknown(ty); count++) {
    if (!inference.unify(ty, to)) continue;
    // `&mut reference` needs a mutable variable, even where the coercion then looks through it.
    const direct = expr.kind === 'borrow' && source.mutable === target.mutable && !(source.mutable && isPointer(from));
    const place = direct ? chain.apply(expr.place, count, 1) : chain.apply(expr, count);
    return borrowOf(fx, place, borrow, expr.span);
  }
  return undefined;
}

/** `&*expr` or `&mut *expr`, unless nothing could tell that from `expr` itself. */
export function reborrow(fx: BodyContext, expr: Expr, source: Ty, borrow: BorrowKind): Expr {
  const sameKind = source.mutable === (borrow !== 'shared');
  // A closure that reborrows a shared reference captures what it points to, and so may outlive the variable.
  if (sameKind && (!isPlace(expr) || (!source.mutable && fx.frame.depth === 0))) return expr;
  return borrowOf(fx, derefOf(expr, source.args[0]), borrow);
}

/** The signature of a function item, pointer or closure, as a normalised pointer type. */
export function pointerTypeOf(fx: BodyContext, callee: Ty, { span }: Expr): Ty {
  return fx.normalize(signatureOf(fx.solver, callee)!, { span });
}

function coerceToFunctionPointer(fx: BodyContext, expr: Expr, source: Ty, target: Ty): Expr | undefined {
  if (fx.capturingClosures.has(source.def)) return undefined;
  const own = pointerTypeOf(fx, source, expr);
  const addsUnsafe = target.name === `unsafe ${own.name}`;
  if (!fx.inference.unify(addsUnsafe ? fx.types.withArgs(target, own.args) : own, target)) return undefined;

  const pointer = source.kind === 'fnPtr' ? expr : coerced('reify', expr, own);
  return addsUnsafe ? coerced('retype', pointer, target) : pointer;
}

/** Whether a value can have this type, so that an expectation of it is more than a hint. */
export function isValueType(fx: BodyContext, expected: Ty): boolean {
  let tail = fx.inference.shallow(expected);
  for (let depth = 0; tail.kind === 'adt' && depth < 8 && hasUnsizedPartOrStr(fx, tail); depth++) {
    const { kind, variants } = fx.signatures.adt(tail.def);
    const last = kind === 'struct' ? variants[0].fields.at(-1) : undefined;
    if (!last) return true;
    tail = fx.inference.shallow(fx.types.instantiate(last.ty, tail.args));
  }
  return tail.kind !== 'slice' && tail.kind !== 'str' && tail.kind !== 'dyn';
}

/** A struct with no arguments, such as `Path`, may end in a slice of its own. */
const hasUnsizedPartOrStr = (fx: BodyContext, adt: Ty): boolean =>
  adt.args.length === 0 || hasUnsizedPart(fx, adt) || adt.args.some((arg) => fx.inference.shallow(arg).kind === 'str');
