// Finds the one type of several values that flow to the same place: arms, array elements, `break`s, `return`s.
import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type { Ty } from '../ty';
import { coerce, isValueType, pointerTypeOf, tryCoerce } from './coerce';
import type { BodyContext } from './context';
import { reportMismatch, type MismatchReason } from './errors/mismatch';

const isCallableItem = (ty: Ty): boolean => ty.kind === 'fnDef' || ty.kind === 'closure';

export class Branches {
  private readonly values: { expr: Expr; store: (expr: Expr) => void }[] = [];
  private hasUnit = false;
  private failed = false;

  /** With `fixed`, the type was declared and no later value may widen it. */
  constructor(
    private readonly fx: BodyContext,
    public ty: Ty,
    private readonly reason?: MismatchReason,
    private readonly fixed = false,
  ) {}

  static expecting(fx: BodyContext, expected: Ty | undefined, span: Span, reason?: MismatchReason): Branches {
    const known = expected && fx.known(expected);
    const isUsable = known && known.kind !== 'infer' && isValueType(fx, known);
    return isUsable ? new Branches(fx, known) : new Branches(fx, fx.infer(span), reason);
  }

  /** `store` is given the converted value, and again whenever a later one changes the common type. */
  add(value: Expr, store: (expr: Expr) => void): void {
    const { fx } = this;
    const converted = this.widenToPointer(value) ?? tryCoerce(fx, value, this.ty) ?? this.widenTo(value);
    if (!converted) this.failed = true;
    const expr = converted ?? reportMismatch(fx, value, this.ty, this.reason);
    this.values.push({ expr, store });
    store(expr);
  }

  /** For a branch that has no expression. Tells whether `()` fits. */
  addUnit(): boolean {
    this.hasUnit = true;
    const fits = this.fx.inference.unify(this.ty, this.fx.types.unit);
    this.failed ||= !fits;
    return fits;
  }

  /** Why a value should have this type, if it is the one that these branches must have. */
  reasonFor(wanted: Ty): MismatchReason | undefined {
    return this.fx.inference.shallow(this.ty) === wanted ? this.reason : undefined;
  }

  /** The type of the whole. */
  get result(): Ty {
    if (this.failed) return this.fx.types.error;
    return this.values.length > 0 || this.hasUnit ? this.ty : this.fx.types.never;
  }

  /** Different functions and closures meet as function pointers. */
  private widenToPointer(value: Expr): Expr | undefined {
    const { fx } = this;
    const [old, added] = [fx.inference.shallow(this.ty), fx.inference.shallow(value.ty)];
    if (this.fixed || !isCallableItem(old) || !isCallableItem(added) || fx.inference.canUnify(old, added))
      return undefined;
    if (fx.capturingClosures.has(old.def) || fx.capturingClosures.has(added.def)) return undefined;
    const pointers = [pointerTypeOf(fx, old, value), pointerTypeOf(fx, added, value)];
    const pointer = pointers.find(({ name }) => name !== '') ?? pointers[0];
    if (!fx.inference.unify(fx.types.tuple(pointers[0].args), fx.types.tuple(pointers[1].args))) return undefined;
    return this.retype(pointer) ? coerce(fx, value, pointer) : undefined;
  }

  private widenTo(value: Expr): Expr | undefined {
    return !this.fixed && !this.hasUnit && this.retype(value.ty) ? value : undefined;
  }

  private retype(ty: Ty): boolean {
    const isDiverging = (expr: Expr): boolean => expr.kind === 'coerce' && expr.coercion === 'never';
    if (this.values.every(({ expr }) => isDiverging(expr))) return false;
    const converted: Expr[] = [];
    for (const { expr } of this.values) {
      const next = tryCoerce(this.fx, isDiverging(expr) && expr.kind === 'coerce' ? expr.operand : expr, ty);
      if (!next) return false;
      converted.push(next);
    }
    this.values.forEach((value, index) => value.store((value.expr = converted[index])));
    this.ty = ty;
    return true;
  }
}
