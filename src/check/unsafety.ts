// Operations whose soundness the compiler cannot check need an `unsafe` block or function.
import { isGenerated, makeSpan, spanStart, type Span } from '../diagnostics/span';
import type { Body, Expr, ExprOf, Pattern, Place } from '../hir/hir';
import { forEachChild, subpatterns } from '../hir/visit';
import type { TypeContext } from '../types/context';
import type { Ty } from '../types/ty';
import { isUnion } from './flow/places';
import { innerBody } from './inner-bodies';

const ignoresValue = (pattern: Pattern): boolean =>
  pattern.kind === 'wild' || (pattern.kind === 'or' && pattern.alternatives.every(ignoresValue));

class UnsafetyChecker {
  /** The innermost `unsafe` block. */
  private block: { used: boolean } | undefined;

  constructor(
    private readonly program: TypeContext,
    private readonly inUnsafeFunction: boolean,
    private readonly warnsInUnsafeFunction: boolean,
  ) {}

  private require(span: Span, what: string, danger: string): void {
    const { diagnostics } = this.program;
    const details = { notes: [danger] };
    if (this.block) this.block.used = true;
    else if (!this.inUnsafeFunction)
      diagnostics.error('E0133', span, `${what} needs an \`unsafe\` block or function`, details);
    else if (this.warnsInUnsafeFunction)
      diagnostics.lint('unsafe_op_in_unsafe_fn', span, `${what} needs an \`unsafe\` block`, details);
  }

  private requireForUnion(span: Span): void {
    this.require(span, "reading a union's field", 'the union may hold a value of another field');
  }

  readonly visitPattern = (pattern: Pattern): void => {
    const parts = subpatterns(pattern);
    if (pattern.kind === 'fields' && isUnion(this.program, pattern.ty) && !parts.every(ignoresValue))
      this.requireForUnion(pattern.span);
    parts.forEach(this.visitPattern);
  };

  /** A place that is only written or pointed to: that is safe for a union's field. */
  private visitUnread(place: Place): void {
    if (place.kind === 'field') this.visitUnread(place.base);
    else this.visit(place);
  }

  private visitCall({ callee: { ty }, span }: ExprOf<'call'>): void {
    const isItem = ty.kind === 'fnDef';
    if (!(isItem ? this.program.signatures.fnSignature(ty.def).unsafe : ty.name.startsWith('unsafe'))) return;
    const name = isItem ? `the unsafe function \`${this.program.names.def(ty.def).name}\`` : 'an unsafe function';
    this.require(span, `a call to ${name}`, 'its documentation says what the caller must make sure of');
  }

  private visitUnsafeBlock(expr: ExprOf<'block'>): void {
    const outer = this.block;
    const block = { used: false };
    this.block = block;
    forEachChild(expr, this.visit, this.visitPattern);
    this.block = outer;
    if (block.used || isGenerated(expr.span)) return;
    const keyword = makeSpan(spanStart(expr.span), spanStart(expr.span) + 'unsafe'.length);
    this.program.diagnostics.lint('unused_unsafe', keyword, 'nothing in this `unsafe` block needs it');
  }

  private checkAlignment({ place, span }: ExprOf<'borrow'>): void {
    for (let part = place; part.kind === 'field' || part.kind === 'index'; part = part.base) {
      const packed =
        part.base.ty.kind === 'adt' ? this.program.signatures.adt(part.base.ty.def).repr.packed : undefined;
      if (packed === undefined || this.leastAlignment(place.ty) <= packed) continue;
      return this.program.diagnostics.error(
        'E0793',
        span,
        'a reference to a field of a packed struct may be unaligned',
        {
          help: [{ text: 'copy the field to a variable, or use `&raw const` and `read_unaligned`' }],
        },
      );
    }
  }

  /** No more than the type's alignment on any target. */
  private leastAlignment(ty: Ty): number {
    const { signatures, types, pointerBits } = this.program;
    const widest = (parts: readonly Ty[]): number => Math.max(1, ...parts.map((part) => this.leastAlignment(part)));
    if (ty.kind === 'int' || ty.kind === 'float') return Math.min(8, (Number(ty.name.slice(1)) || pointerBits) / 8);
    if (ty.kind === 'ref' || ty.kind === 'ptr' || ty.kind === 'fnPtr' || ty.kind === 'char') return 4;
    if (ty.kind === 'array' || ty.kind === 'slice' || ty.kind === 'tuple') return widest(ty.args);
    if (ty.kind !== 'adt') return ty.kind === 'param' || ty.kind === 'dyn' ? Infinity : 1;
    const { variants, repr } = signatures.adt(ty.def);
    const fields = variants.flatMap((variant) => variant.fields.map((field) => types.instantiate(field.ty, ty.args)));
    return Math.min(repr.packed ?? Infinity, Math.max(repr.align ?? 1, widest(fields)));
  }

  readonly visit = (expr: Expr): void => {
    switch (expr.kind) {
      case 'block':
        if (expr.unsafe) return this.visitUnsafeBlock(expr);
        break;
      case 'call':
        this.visitCall(expr);
        break;
      case 'deref':
        if (expr.base.ty.kind === 'ptr')
          this.require(expr.span, 'dereferencing a raw pointer', 'it may be null, dangling or unaligned');
        break;
      case 'static': {
        const { mutable, unsafe } = this.program.names.def(expr.def);
        if (mutable)
          this.require(expr.span, 'using a mutable static', 'another thread or reference may be changing it');
        else if (unsafe) this.require(expr.span, 'using an extern static', 'Rust cannot know what it holds');
        break;
      }
      case 'field':
        if (isUnion(this.program, expr.base.ty)) this.requireForUnion(expr.span);
        break;
      case 'assign':
        this.visit(expr.value);
        return this.visitUnread(expr.place);
      case 'rawBorrow':
        if (expr.place.kind === 'deref') return this.visit(expr.place.base);
        return expr.place.kind === 'static' ? undefined : this.visitUnread(expr.place);
      case 'borrow':
        this.checkAlignment(expr);
        break;
      default:
    }
    const inner = innerBody(this.program, expr);
    if (inner) this.visitBody(inner);
    forEachChild(expr, this.visit, this.visitPattern);
  };

  visitBody({ params, value }: Body): void {
    for (const { pattern } of params) this.visitPattern(pattern);
    this.visit(value);
  }
}

export function checkUnsafety(program: TypeContext, body: Body): void {
  const { kind, crate } = program.names.def(body.def);
  const isUnsafe = kind === 'fn' && program.signatures.fnSignature(body.def).unsafe;
  new UnsafetyChecker(program, isUnsafe, program.names.dialect(crate).unsafeExternRequired).visitBody(body);
}
