// Checks every pattern of a body: a `match` must cover all values, a `let` must not fail, and no arm should be idle.
import { isGenerated, type Span } from '../../diagnostics/span';
import type { Arm, Body, Expr, ExprOf, Pattern, PatternOf } from '../../hir/hir';
import { forEachChild, subpatterns } from '../../hir/visit';
import type { TypeContext } from '../../types/context';
import { checkMovedBindings, isPlainToAlpha } from '../alpha/patterns';
import { isUnion } from '../flow/places';
import { innerBody } from '../inner-bodies';
import { checkNestedBindings } from './bindings';
import { Shapes, type Column, type Shape } from './shapes';
import { MAX_WITNESSES, Usefulness, type Row } from './usefulness';

const MAX_LISTED = 3;

function listPatterns(patterns: readonly string[]): string {
  const listed = patterns.slice(0, MAX_LISTED).map((pattern) => `\`${pattern}\``);
  const others = patterns.length < MAX_WITNESSES ? patterns.length - MAX_LISTED : 'many';
  const last = patterns.length > MAX_LISTED ? `${others} more` : listed.pop();
  return `${listed.length > 0 ? `${listed.join(', ')} and ` : ''}${last} not covered`;
}

class PatternChecker {
  /** Bindings with a pattern after `@`. */
  readonly nested: PatternOf<'binding'>[] = [];
  private readonly shapes: Shapes;
  private readonly isStrict: boolean;

  constructor(
    private readonly program: TypeContext,
    private readonly body: Body,
  ) {
    this.isStrict = program.names.dialect(program.names.def(body.def).crate).strictPatterns;
    this.shapes = new Shapes(program, body.def);
  }

  private isTrusted(place: Expr | undefined): boolean {
    if (place?.kind === 'field') return !isUnion(this.program, place.base.ty) && this.isTrusted(place.base);
    return place?.kind === 'index'
      ? this.isTrusted(place.base)
      : place?.kind !== 'deref' || place.base.kind === 'capture';
  }

  private checkRange({ low, high, inclusive, ty, span }: PatternOf<'range'>): void {
    const [least, greatest] = this.shapes.limits(ty);
    for (const end of [low, high]) {
      if (end?.kind !== 'integer' || (end.value >= least && end.value <= greatest)) continue;
      return this.program.diagnostics.error('', end.span, `this literal is out of range for \`${ty.name}\``);
    }
    const [from, to] = [low, high].map((end) =>
      end?.kind === 'float' ? Number(end.text) : this.shapes.integerOf(end, ty),
    );
    const start = from ?? (ty.kind === 'float' ? -Infinity : least);
    if (to === undefined || start < to || (inclusive && start <= to)) return;
    const [code, order] = inclusive ? ['E0030', 'must not be above'] : ['E0579', 'must be below'];
    this.program.diagnostics.error(code, span, `the start of this range ${order} its end`, {
      label: 'it matches nothing',
    });
  }

  private checkBindingName({ name, ty: matched, span, mutable }: PatternOf<'binding'>): void {
    const ty = matched.kind === 'ref' ? matched.args[0] : matched;
    if (ty.kind !== 'adt' || mutable || this.program.names.def(ty.def).kind !== 'enum') return;
    const { variants } = this.program.signatures.adt(ty.def);
    if (!variants.some((variant) => variant.name === name && variant.style === 'unit')) return;
    const path = `${this.program.names.def(ty.def).name}::${name}`;
    this.program.diagnostics.lint(
      'bindings_with_variant_name',
      span,
      `\`${name}\` is a new variable here, not the variant`,
      {
        help: [{ text: 'to match the variant, write its path', edit: { span, replacement: path } }],
      },
    );
  }

  private readonly checkParts = (pattern: Pattern): void => {
    if (pattern.kind === 'range') this.checkRange(pattern);
    if (pattern.kind === 'binding' && pattern.sub) this.nested.push(pattern);
    else if (pattern.kind === 'binding') this.checkBindingName(pattern);
    subpatterns(pattern).forEach(this.checkParts);
  };

  private reportUnreachable(span: Span, isError = false): void {
    const { diagnostics } = this.program;
    const label = 'the patterns before it match all that it does';
    if (isGenerated(span)) return;
    if (isError) diagnostics.error('E0001', span, 'unreachable pattern', { label });
    else diagnostics.lint('unreachable_patterns', span, 'unreachable pattern', { label });
  }

  private checkAlternatives(shape: Shape, reachable: ReadonlySet<object>): void {
    if (shape.kind === 'built') shape.fields.forEach((field) => this.checkAlternatives(field, reachable));
    if (shape.kind !== 'or') return;
    for (const alternative of shape.alternatives) {
      if (reachable.has(alternative)) this.checkAlternatives(alternative.shape, reachable);
      else this.reportUnreachable(alternative.span);
    }
  }

  /** Warns of idle patterns, and gives the values that are not covered; undefined if a pattern is in error. */
  private uncovered(arms: readonly Pick<Arm, 'pattern' | 'guard'>[], column: Column): string[] | undefined {
    const { diagnostics } = this.program;
    const errorsBefore = diagnostics.errorCount;
    const patterns = arms.map(({ pattern }) => this.program.expandConstants(pattern));
    patterns.forEach(this.checkParts);
    if (diagnostics.errorCount > errorsBefore) return undefined;
    const rows = arms.map((arm, index): Row => ({
      shapes: [this.shapes.of(patterns[index])],
      guarded: !!arm.guard,
      sources: [arm],
      relevant: true,
    }));
    const usefulness = new Usefulness(this.shapes);
    const witnesses = usefulness.search(rows, [column], true, true);
    arms.forEach((arm, index) => {
      if (usefulness.reachable.has(arm)) this.checkAlternatives(rows[index].shapes[0], usefulness.reachable);
      else this.reportUnreachable(arm.pattern.span, this.isStrict && isPlainToAlpha(this.program, patterns, index));
    });
    return witnesses.map(([pattern]) => pattern);
  }

  private readonly testsNothing = (pattern: Pattern): boolean => {
    const { kind, ty } = pattern;
    const isPlain =
      kind === 'fields'
        ? ty.kind === 'tuple' || this.program.names.def(ty.def).kind === 'struct'
        : kind === 'wild' || kind === 'binding' || kind === 'deref';
    return isPlain && subpatterns(pattern).every(this.testsNothing);
  };

  private requireIrrefutable(pattern: Pattern, where: string, place?: Expr): void {
    if (this.testsNothing(pattern)) return this.checkParts(pattern);
    const missing = this.uncovered([{ pattern }], { ty: pattern.ty, trusted: this.isTrusted(place) });
    if (!missing?.length) return;
    this.program.diagnostics.error('E0005', pattern.span, `refutable pattern in ${where}`, {
      label: listPatterns(missing),
      notes: [`the matched value has the type \`${this.program.show(pattern.ty)}\``],
      help: place ? [{ text: 'use `let ... else` or `if let` to say what happens when it does not match' }] : [],
    });
  }

  private expectRefutable(pattern: Pattern, place: Expr | undefined, isAlone: boolean): void {
    const missing = this.uncovered([{ pattern }], { ty: pattern.ty, trusted: this.isTrusted(place) });
    if (missing?.length !== 0 || !isAlone || isGenerated(pattern.span)) return;
    const help = [{ text: 'use a plain `let`' }];
    const { diagnostics } = this.program;
    if (this.isStrict && this.testsNothing(pattern))
      diagnostics.error('E0162', pattern.span, 'this pattern always matches', { help });
    else diagnostics.lint('irrefutable_let_patterns', pattern.span, 'this pattern always matches', { help });
  }

  private checkMatch({ arms, place, origin }: ExprOf<'match'>): void {
    const item = origin === 'for' && arms[1] && subpatterns(arms[1].pattern)[0];
    if (item) this.requireIrrefutable(item, 'a `for` loop');
    if (origin) return;
    if (this.isStrict) for (const arm of arms) checkMovedBindings(this.program, this.body.def, arm);
    const missing = this.uncovered(arms, { ty: place.ty, trusted: this.isTrusted(place) });
    if (!missing?.length) return;
    const notes = [`the matched value has the type \`${this.program.show(place.ty)}\``];
    if (arms.some(({ guard }) => guard)) notes.push('an arm with a guard does not count as covering anything');
    const addition = missing.length > MAX_LISTED ? '_' : missing.join(' | ');
    this.program.diagnostics.error('E0004', place.span, `non-exhaustive patterns: ${listPatterns(missing)}`, {
      label: listPatterns(missing),
      notes,
      help: [{ text: `add an arm for what is left: \`${addition} => ...\`` }],
    });
  }

  private visit(expr: Expr, parent?: Expr): void {
    if (expr.kind === 'match') this.checkMatch(expr);
    else if (expr.kind === 'let') this.expectRefutable(expr.pattern, expr.place, parent?.kind !== 'logical');
    else if (expr.kind === 'block') {
      for (const statement of expr.statements) {
        if (statement.kind !== 'let') continue;
        if (statement.otherwise) this.expectRefutable(statement.pattern, statement.init, true);
        else this.requireIrrefutable(statement.pattern, 'a `let`', statement.init);
      }
    }
    const inner = innerBody(this.program, expr);
    if (inner) this.checkBody(inner);
    forEachChild(expr, (child) => this.visit(child, expr));
  }

  checkBody({ params, value }: Body): void {
    for (const { pattern } of params) this.requireIrrefutable(pattern, 'a parameter');
    this.visit(value);
  }
}

/** Tells whether the body's control flow is well defined: no pattern is in error or lets a value through. */
export function checkPatterns(program: TypeContext, body: Body): boolean {
  const errorsBefore = program.diagnostics.errorCount;
  const checker = new PatternChecker(program, body);
  checker.checkBody(body);
  const isSound = program.diagnostics.errorCount === errorsBefore;
  for (const binding of checker.nested) checkNestedBindings(program, body.def, binding);
  return isSound;
}
