// A borrowed value that is a constant, and that can be neither changed nor dropped, lives for ever.
import type { Expr, ExprOf, Place } from '../../../hir/hir';
import { LIBRARY_CRATE } from '../../../resolve/defs';
import type { Ty } from '../../ty';
import type { BodyContext } from '../context';

/** The library functions whose calls rustc promotes inside functions. */
const PROMOTABLE_CALLS = new Set([
  'size_of',
  'align_of',
  'null',
  'null_mut',
  'min_value',
  'max_value',
  'from_secs',
  'from_millis',
]);

class Promotion {
  constructor(
    private readonly fx: BodyContext,
    private readonly inConstant: boolean,
  ) {}

  private isInert(ty: Ty): boolean {
    const queries = this.fx.cx.within(this.fx.owner);
    return !queries.needsDrop(ty) && queries.isFreeze(ty);
  }

  /** Judges by the value where the type is not enough: `None` needs no drop, whatever it could have held. */
  isInertValue(expr: Expr): boolean {
    const { cx, names } = this.fx;
    if (this.isInert(expr.ty)) return true;
    switch (expr.kind) {
      case 'adt':
        if (expr.ty.def === cx.known.unsafeCell || cx.destructor(expr.ty.def) !== undefined || expr.base) return false;
        return expr.fields.every(({ value }) => this.isInertValue(value));
      case 'tuple':
        return expr.fields.every((field) => this.isInertValue(field));
      case 'array':
        return expr.elements.every((element) => this.isInertValue(element));
      case 'repeat':
        return this.isInertValue(expr.element);
      case 'block':
        for (const statement of expr.statements) {
          if (statement.kind !== 'let' || statement.pattern.kind !== 'binding' || statement.pattern.mutable)
            return false;
          if (!statement.init || !this.isInertValue(statement.init)) return false;
        }
        return expr.tail !== undefined && (this.isOwnVariable(expr, expr.tail) || this.isInertValue(expr.tail));
      case 'constant': {
        const isOpen = names.def(names.def(expr.def).parent).kind === 'trait' || cx.isChecking(expr.def);
        const value = isOpen || expr.args.length > 0 ? undefined : cx.body(expr.def)?.value;
        return value !== undefined && this.isInertValue(value);
      }
      default:
        return false;
    }
  }

  private isOwnVariable({ statements }: ExprOf<'block'>, value: Expr): boolean {
    return statements.some(
      (one) =>
        one.kind === 'let' &&
        one.pattern.kind === 'binding' &&
        value.kind === 'local' &&
        one.pattern.local === value.local,
    );
  }

  private isConstantCall({ callee, args }: ExprOf<'call'>): boolean {
    const { names, signatures } = this.fx;
    if (callee.kind !== 'function' || !signatures.fnSignature(callee.ty.def).const) return false;
    const { crate, name, parent } = names.def(callee.ty.def);
    const isRange = (): boolean =>
      names.def(parent).kind === 'impl' && signatures.typeOf(parent).def === names.libraryItem('ops::RangeInclusive');
    const isListed = crate === LIBRARY_CRATE && (PROMOTABLE_CALLS.has(name) || (name === 'new' && isRange()));
    return (this.inConstant || isListed) && args.every(this.isConstant);
  }

  /** A named constant is not evaluated for code that it could itself depend on. */
  private isPositive(divisor: Expr): boolean {
    const { cx, names, signatures, owner } = this.fx;
    if (divisor.kind === 'integer') return divisor.value > 0n;
    if (divisor.kind !== 'constant' || divisor.args.length > 0 || names.def(divisor.def).kind !== 'const') return false;
    if (names.def(owner).kind !== 'fn' || signatures.fnSignature(owner).const) return false;
    const value = cx.constants.evaluate(divisor.def, []);
    return value?.kind === 'integer' && value.value > 0n;
  }

  readonly isConstant = (expr: Expr): boolean => {
    switch (expr.kind) {
      case 'integer':
      case 'float':
      case 'string':
      case 'bytes':
      case 'function':
      case 'constant':
      case 'constParam':
      case 'offsetOf':
        return true;
      case 'tuple':
        return expr.fields.every(this.isConstant);
      case 'array':
        return expr.elements.every(this.isConstant);
      case 'repeat':
        return this.isConstant(expr.element);
      case 'adt':
        return expr.fields.every(({ value }) => this.isConstant(value)) && (!expr.base || this.isConstant(expr.base));
      case 'closure':
        return expr.captures.length === 0 && expr.ty.kind === 'closure';
      case 'unary':
      case 'coerce':
        return this.isConstant(expr.operand);
      case 'cast':
        return (
          (expr.ty.kind !== 'int' || !['ptr', 'fnPtr'].includes(expr.operand.ty.kind)) && this.isConstant(expr.operand)
        );
      case 'binary': {
        const divides = (expr.op === '/' || expr.op === '%') && expr.ty.kind === 'int';
        if (divides && !this.isPositive(expr.right)) return false;
        return (
          !['ptr', 'fnPtr'].includes(expr.left.ty.kind) && this.isConstant(expr.left) && this.isConstant(expr.right)
        );
      }
      case 'temporary':
        return this.isConstant(expr.value);
      case 'field':
        return (
          (expr.base.ty.kind === 'tuple' || this.fx.signatures.adt(expr.base.ty.def).kind !== 'union') &&
          this.isConstant(expr.base)
        );
      case 'index': {
        const length = expr.base.ty.args[1]?.value;
        return (
          expr.index.kind === 'integer' &&
          typeof length === 'bigint' &&
          expr.index.value < length &&
          this.isConstant(expr.base)
        );
      }
      case 'borrow':
        return this.isConstantBorrow(expr);
      case 'block':
        return (
          expr.statements.length === 0 &&
          expr.label === undefined &&
          expr.tail !== undefined &&
          this.isConstant(expr.tail)
        );
      case 'call':
        return this.isConstantCall(expr);
      default:
        return false;
    }
  };

  private isConstantBorrow(borrow: ExprOf<'borrow'>): boolean {
    const { place } = borrow;
    if (place.kind === 'static') return this.inConstant && borrow.borrow === 'shared';
    if (place.kind === 'deref') return place.base.ty.kind === 'ref' && this.isConstant(place.base);
    return this.promotable(borrow) !== undefined;
  }

  promotable({ borrow, place }: ExprOf<'borrow'>): ExprOf<'temporary'> | undefined {
    let root: Place = place;
    while (root.kind === 'field' || root.kind === 'index') root = root.base;
    if (root.kind !== 'temporary') return undefined;
    if (root.promoted) return root;
    const isEmptyArray = place.ty.kind === 'array' && place.ty.args[1].value === 0n;
    return (borrow === 'shared' || isEmptyArray) && this.isConstant(place) && this.isInertValue(root.value)
      ? root
      : undefined;
  }
}

export function promoteIfConstant(fx: BodyContext, borrow: ExprOf<'borrow'>, inConstant: boolean): void {
  if (borrow.place.kind === 'local' || borrow.place.kind === 'deref') return;
  const temporary = new Promotion(fx, inConstant).promotable(borrow);
  if (!temporary) return;
  temporary.promoted = true;
  temporary.extendedBy = undefined;
}
