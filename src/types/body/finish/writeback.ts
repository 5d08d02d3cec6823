// Puts each variable's final value into the tree.
import type { Span } from '../../../diagnostics/span';
import { isPlace, type Body, type Expr, type Pattern } from '../../../hir/hir';
import { replaceChildren, subpatterns } from '../../../hir/visit';
import { closeClosure, isOpenClosure } from '../../open-closure';
import { isPlainlySized } from '../../traits/builtin';
import { HAS_CLOSURE, HAS_ERROR, HAS_INFER, type Ty } from '../../ty';
import type { BodyContext } from '../context';
import { reportUnknownType } from '../errors/ambiguity';

export class Writeback {
  private readonly finalTypes = new Map<Ty, Ty>();
  /** The types that must be `Sized`, each with its first use as a variable or a value. */
  private readonly sized = new Map<Ty, { span: Span; code: string }>();

  constructor(private readonly fx: BodyContext) {}

  type(ty: Ty, span: Span): Ty {
    const { fx } = this;
    if (ty.flags & HAS_ERROR) fx.failed(span);
    if (!(ty.flags & (HAS_INFER | HAS_CLOSURE))) return ty;
    let final = this.finalTypes.get(ty);
    if (final) return final;
    final = fx.inference.shallow(ty);
    if (final.kind === 'infer') {
      reportUnknownType(fx, final, fx.inference.origins[final.index] || span);
      return fx.types.error;
    }
    if (final.kind === 'error') fx.failed(span);
    final = fx.types.mapArgs(isOpenClosure(final) ? closeClosure(fx.types, final) : final, (part) =>
      this.type(part, span),
    );
    this.finalTypes.set(ty, final);
    return final;
  }

  body({ def, params, value, returnType }: Body): Body {
    for (const { pattern } of params) this.pattern(pattern);
    return { def, params, value: this.value(value), returnType: this.type(returnType, value.span) };
  }

  requireSizes(): void {
    const { fx } = this;
    const queries = fx.cx.within(fx.owner);
    for (const [ty, { span, code }] of this.sized) {
      if (ty.flags & HAS_ERROR || (fx.hasErrors && code === 'E0161') || queries.isSized(ty)) continue;
      const help = [{ text: 'keep it behind a pointer, such as `&` or `Box`' }];
      fx.error(code, span, `the size of \`${fx.show(ty)}\` is not known before the program runs`, { help });
    }
  }

  private mustBeSized(ty: Ty, span: Span, code = 'E0277'): void {
    if (isPlainlySized(ty) || this.fx.inLibrary) return;
    if (!this.sized.has(ty) || (code === 'E0277' && this.sized.get(ty)?.code !== code))
      this.sized.set(ty, { span, code });
  }

  private pattern(pattern: Pattern): void {
    const { span } = pattern;
    pattern.ty = this.type(pattern.ty, span);
    if (pattern.kind === 'binding')
      this.mustBeSized((pattern.variableType = this.type(pattern.variableType, span)), span);
    else if (pattern.kind === 'fields') pattern.written &&= this.type(pattern.written, span);
    else if (pattern.kind === 'value') this.expr(pattern.value);
    else if (pattern.kind === 'range') for (const end of [pattern.low, pattern.high]) if (end) this.expr(end);
    for (const sub of subpatterns(pattern)) this.pattern(sub);
  }

  private value(expr: Expr): Expr {
    const final = this.expr(expr);
    this.mustBeSized(final.ty, final.span, 'E0161');
    return final;
  }

  private readonly expr = (expr: Expr): Expr => {
    const { span } = expr;
    replaceChildren(expr, this.expr);
    expr.ty = this.type(expr.ty, span);
    switch (expr.kind) {
      case 'function':
      case 'adt':
        expr.written &&= this.type(expr.written, span);
        break;
      case 'cast':
        expr.written &&= this.type(expr.written, span);
        return expr.operand.ty === expr.ty && !expr.written && !isPlace(expr.operand) ? expr.operand : expr;
      case 'constant':
        expr.args = expr.args.map((arg) => this.type(arg, span));
        expr.written &&= this.type(expr.written, span);
        break;
      case 'offsetOf':
        expr.container = this.type(expr.container, span);
        break;
      case 'coerce':
        return expr.ty.kind === 'never' && !isPlace(expr.operand) ? expr.operand : expr;
      case 'call':
        expr.args.forEach((arg, index) => {
          const isReceiver = index === 0 && expr.origin !== undefined;
          if (index > 0 || expr.origin !== 'closure')
            this.mustBeSized(arg.ty, arg.span, isReceiver ? 'E0161' : 'E0277');
        });
        this.mustBeSized(expr.ty, span);
        return this.fx.operatorCalls.get(expr)?.() ?? expr;
      case 'tuple':
        for (const field of expr.fields) this.mustBeSized(field.ty, field.span);
        break;
      case 'assign':
        this.mustBeSized(expr.place.ty, expr.place.span);
        break;
      case 'block':
        for (const statement of expr.statements) {
          if (statement.kind === 'expr') this.mustBeSized(statement.expr.ty, statement.span, 'E0161');
          else {
            statement.written &&= this.type(statement.written, span);
            this.pattern(statement.pattern);
          }
        }
        break;
      case 'let':
        this.pattern(expr.pattern);
        break;
      case 'match':
        for (const arm of expr.arms) this.pattern(arm.pattern);
        break;
      default:
    }
    return expr;
  };
}
