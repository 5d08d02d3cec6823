// Literals that do not fit their type, and operations on known integers that could only panic.
import type { Span } from '../../diagnostics/span';
import type { Body, Expr, ExprOf, LocalId } from '../../hir/hir';
import { forEachChild } from '../../hir/visit';
import { isSigned, type Ty } from '../../types/ty';
import { innerBody } from '../inner-bodies';
import type { LintContext } from './context';

function compute(op: string, a: bigint, b: bigint): bigint | undefined {
  switch (op) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    default:
      return undefined;
  }
}

const isPlainCondition = (condition: Expr): boolean => {
  let isKnowable = condition.kind !== 'call' && condition.kind !== 'let';
  forEachChild(condition, (child) => (isKnowable &&= isPlainCondition(child)));
  return isKnowable;
};

class KnownValues {
  private readonly locals = new Map<LocalId, bigint>();
  /** rustc gives up on a variable that is ever borrowed. */
  private readonly borrowed = new Set<LocalId>();

  constructor(
    private readonly cx: LintContext,
    /** False inside a branch that rustc might know is never taken, where it would say nothing. */
    private isSure: boolean,
  ) {}

  private bits(ty: Ty): number {
    return Number(ty.name.slice(1)) || this.cx.program.pointerBits;
  }

  private fits(value: bigint, ty: Ty): boolean {
    return (isSigned(ty) ? BigInt.asIntN : BigInt.asUintN)(this.bits(ty), value) === value;
  }

  private panics(lint: string, { span }: Expr, label: string): undefined {
    const message =
      lint === 'arithmetic_overflow'
        ? 'this arithmetic operation will overflow'
        : 'this operation will panic at run time';
    if (this.isSure && !this.cx.crate.dialect.wrappingArithmetic)
      this.cx.diagnostics.lint(lint, span, message, { label });
    return undefined;
  }

  private literal({ value, ty, span }: ExprOf<'integer'>): bigint | undefined {
    if (ty.kind !== 'int') return undefined;
    if (this.fits(value, ty)) return value;
    const magnitude = 2n ** BigInt(this.bits(ty) - (isSigned(ty) ? 1 : 0));
    const notes = [`the type \`${ty.name}\` holds \`${isSigned(ty) ? -magnitude : 0}..=${magnitude - 1n}\``];
    if (value < 0n && !isSigned(ty)) this.negatesUnsigned(span);
    else this.cx.diagnostics.lint('overflowing_literals', span, `literal out of range for \`${ty.name}\``, { notes });
    return undefined;
  }

  /** Only alpha gets this far with it. */
  private negatesUnsigned(span: Span): void {
    this.cx.diagnostics.lint('unsigned_negation', span, 'the negation of an unsigned integer wraps around');
  }

  private binary(expr: ExprOf<'binary'>): bigint | undefined {
    const { op, ty } = expr;
    const [left, right] = [this.visit(expr.left), this.visit(expr.right)];
    if (ty.kind !== 'int' || right === undefined) return undefined;
    if ((op === '/' || op === '%') && right === 0n)
      return this.panics('unconditional_panic', expr, 'attempt to divide by zero');
    if ((op === '<<' || op === '>>') && (right < 0n || right >= this.bits(ty)))
      return this.panics('arithmetic_overflow', expr, `attempt to shift by \`${right}\`, which would overflow`);
    const value = left === undefined ? undefined : compute(op, left, right);
    if (value === undefined || this.fits(value, ty)) return value;
    return this.panics(
      op === '/' ? 'unconditional_panic' : 'arithmetic_overflow',
      expr,
      `attempt to compute \`${left} ${op} ${right}\`, which would overflow`,
    );
  }

  private index(expr: ExprOf<'index'>): undefined {
    this.visit(expr.base);
    const index = this.visit(expr.index);
    const length = expr.base.ty.kind === 'array' ? expr.base.ty.args[1].value : undefined;
    if (index === undefined || typeof length !== 'bigint' || index < length) return undefined;
    return this.panics(
      'unconditional_panic',
      expr,
      `index out of bounds: the length is ${length} but the index is ${index}`,
    );
  }

  private block({ statements, tail }: ExprOf<'block'>): undefined {
    const { isSure } = this;
    for (const statement of statements) {
      const code = statement.kind === 'let' ? statement.init : statement.expr;
      const value = code && this.visit(code);
      if (code?.ty.kind === 'never') this.isSure = false;
      if (statement.kind !== 'let') continue;
      const { pattern, otherwise } = statement;
      if (otherwise) this.unsure(otherwise);
      if (value !== undefined && pattern.kind === 'binding' && !pattern.mutable && !this.borrowed.has(pattern.local))
        this.locals.set(pattern.local, value);
    }
    if (tail) this.visit(tail);
    this.isSure = isSure;
    return undefined;
  }

  private unsure(expr: Expr): void {
    const { isSure } = this;
    this.isSure = false;
    this.visit(expr);
    this.isSure = isSure;
  }

  findBorrows(expr: Expr): void {
    if ((expr.kind === 'borrow' || expr.kind === 'rawBorrow') && expr.place.kind === 'local')
      this.borrowed.add(expr.place.local);
    forEachChild(expr, (child) => this.findBorrows(child));
  }

  /** Gives the expression's value, if it is a known integer. */
  visit(expr: Expr): bigint | undefined {
    switch (expr.kind) {
      case 'integer':
        return this.literal(expr);
      case 'local':
        return this.locals.get(expr.local);
      case 'scope':
        return this.visit(expr.body);
      case 'binary':
        return this.binary(expr);
      case 'index':
        return this.index(expr);
      case 'block':
        return this.block(expr);
      case 'if':
      case 'logical':
      case 'match':
        return this.branches(expr);
      case 'unary':
        if (expr.op === '-' && expr.ty.kind === 'int' && !isSigned(expr.ty)) this.negatesUnsigned(expr.span);
        break;
      default:
    }
    const inner = innerBody(this.cx.program, expr);
    if (inner) checkKnownPanics(this.cx, inner, expr.kind === 'closure');
    forEachChild(expr, (child) => void this.visit(child));
    return undefined;
  }

  private branches(expr: ExprOf<'if' | 'logical' | 'match'>): undefined {
    const condition = expr.kind === 'if' ? expr.condition : expr.kind === 'logical' ? expr.left : expr.place;
    const mayBeKnown = isPlainCondition(condition);
    forEachChild(expr, (child) => void (child === condition || !mayBeKnown ? this.visit(child) : this.unsure(child)));
    return undefined;
  }
}

/** A constant is evaluated anyway, so only its literals are checked. */
export function checkKnownPanics(cx: LintContext, { value }: Body, isFunction: boolean): void {
  const known = new KnownValues(cx, isFunction);
  known.findBorrows(value);
  known.visit(value);
}
