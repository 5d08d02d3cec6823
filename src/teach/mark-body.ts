// Marks one function: its frame, its variables' scopes, and a step before each statement and closing brace.
import { isGenerated, makeSpan, NO_SPAN, spanEnd, spanStart, type Span } from '../diagnostics/span';
import { isPlace, type Body, type Expr, type ExprOf, type Pattern, type Place, type Statement } from '../hir/hir';
import { forEachBinding } from '../hir/visit';
import type { Def } from '../resolve/defs';
import type { Program } from '../types/program';
import { mapChildren, mapPlace, takesValue } from './map-children';
import { MoveMarker } from './mark-moves';
import type { Notes } from './notes';
import { preceded, statementOf, type Probes } from './probes';

const isWritten = (span: Span): boolean => span !== NO_SPAN && !isGenerated(span);

/** The expression under the wrappers that only the compiler sees. */
function bare(expr: Expr): Expr {
  if (expr.kind === 'scope') return bare(expr.body);
  return expr.kind === 'coerce' ? bare(expr.operand) : expr;
}

/** Blocks and `while` loops have steps of their own at their start. */
function startsWithStep(expr: Expr): boolean {
  const inner = bare(expr);
  return isWritten(inner.span) && (inner.kind === 'block' || (inner.kind === 'loop' && inner.origin === 'while'));
}

function letsIn(condition: Expr): ExprOf<'let'>[] {
  const inner = bare(condition);
  if (inner.kind === 'logical') return [...letsIn(inner.left), ...letsIn(inner.right)];
  return inner.kind === 'let' ? [inner] : [];
}

export class BodyMarker {
  private readonly moves: MoveMarker;
  private frame: Place | undefined;
  /** The outermost block has a step at its closing brace, whether it declares variables or not. */
  private outermost: Expr | undefined;

  constructor(
    private readonly program: Program,
    private readonly notes: Notes,
    private readonly probes: Probes,
    private readonly def: Def,
  ) {
    this.moves = new MoveMarker(program, notes, probes);
  }

  mark(body: Body): Body {
    const { probes, def } = this;
    const note = probes.note(this.notes.functions, { name: this.nameOf(def), span: def.span }, def.span);
    const frame = probes.keep(probes.call('enter', def.span, [note], [], probes.guardType));
    this.frame = frame.place;
    this.outermost = bare(body.value);
    const variables = [...this.captures(), ...body.params.flatMap(({ pattern }) => this.declare(pattern))];
    return { ...body, value: preceded([frame.statement, ...variables], this.branch(body.value, 'the result')) };
  }

  private nameOf({ kind, name, parent }: Def): string {
    const { names, signatures } = this.program;
    const owner = names.def(parent);
    if (kind === 'closure') return `closure in ${this.nameOf(owner).replace(/^closure in /, '')}`;
    if (owner.kind === 'impl') return `${this.program.show(signatures.implHeader(parent).selfType)}::${name}`;
    return owner.kind === 'trait' ? `${owner.name}::${name}` : name;
  }

  private watch(place: Place, variable: Notes['variables'][number]): Statement {
    const { probes } = this;
    const note = probes.note(this.notes.variables, variable, place.span);
    return probes.keep(probes.about('declare', note, place, probes.guardType)).statement;
  }

  private captures(): Statement[] {
    const { kind, id, span } = this.def;
    if (kind !== 'closure') return [];
    return this.program
      .closure(id)
      .captures.map(({ name, ty }, index) =>
        this.watch({ kind: 'capture', index, ty, span }, { name, local: undefined, initialised: true, owned: false }),
      );
  }

  private declare(pattern: Pattern, initialised = true): Statement[] {
    const watches = new Map<number, Statement>();
    forEachBinding(pattern, ({ local, name, variableType: ty, span }) => {
      if (!name || !isWritten(span) || watches.has(local)) return;
      watches.set(local, this.watch({ kind: 'local', local, ty, span }, { name, local, initialised, owned: true }));
    });
    return [...watches.values()];
  }

  private bind(subject: Place, pattern: Pattern): Statement[] {
    return [...this.moves.movesOutOf(subject, pattern), ...this.declare(pattern)];
  }

  private stepNote(span: Span): Expr {
    return this.probes.note(this.notes.steps, span === NO_SPAN ? this.def.span : span, span);
  }

  private step(span: Span): Statement {
    return statementOf(this.probes.call('step', span, [this.stepNote(span)]));
  }

  /** An expression that is a place of its own to stop at. */
  private branch(expr: Expr, into?: string): Expr {
    return preceded(startsWithStep(expr) ? [] : [this.step(expr.span)], this.value(expr, into));
  }

  private value(expr: Expr, into?: string): Expr {
    const { moves } = this;
    const inner = (child: Expr): Expr => this.value(child, moves.destinationIn(expr));
    if (isPlace(expr)) return preceded(moves.moveOf(expr, into), mapPlace(expr, inner));
    switch (expr.kind) {
      case 'scope':
      case 'coerce':
        return mapChildren(expr, (child) => this.value(child, into));
      case 'block':
        return this.block(expr, into);
      case 'if': {
        const bindings = letsIn(expr.condition).flatMap(({ place, pattern }) => this.bind(place, pattern));
        const then = preceded(bindings, this.value(expr.then, into));
        return {
          ...expr,
          condition: inner(expr.condition),
          then,
          otherwise: expr.otherwise && this.value(expr.otherwise, into),
        };
      }
      case 'match':
        return this.match(expr, into);
      case 'loop': {
        const tested = expr.origin === 'while' && isWritten(expr.span);
        return { ...expr, body: preceded(tested ? [this.step(expr.span)] : [], inner(expr.body)) };
      }
      case 'adt':
        return preceded(moves.movesFromBase(expr, moves.destinationIn(expr)), mapChildren(expr, inner));
      case 'assign':
        return this.followed(mapChildren(expr, inner), moves.assignmentTo(expr.place));
      case 'suspend':
        return this.suspension(expr);
      default:
        return mapChildren(expr, inner);
    }
  }

  /** For an expression of type `()`. */
  private followed(expr: Expr, after: Statement[]): Expr {
    if (after.length === 0) return expr;
    return { kind: 'block', statements: [statementOf(expr), ...after], ty: expr.ty, span: expr.span };
  }

  private suspension(expr: Expr): Expr {
    const { probes, frame } = this;
    if (!frame) return expr;
    const resume = statementOf(probes.call('resume', expr.span, [probes.addressOf(frame)]));
    return preceded([statementOf(probes.call('suspend', expr.span, []))], this.followed(expr, [resume]));
  }

  private match(expr: ExprOf<'match'>, into: string | undefined): Expr {
    const written = !expr.origin && isWritten(expr.span);
    const arms = expr.arms.map((arm) => {
      const bindings = this.bind(expr.place, arm.pattern);
      const guard = arm.guard && this.value(arm.guard);
      return {
        ...arm,
        guard,
        body: preceded(bindings, written ? this.branch(arm.body, into) : this.value(arm.body, into)),
      };
    });
    return { ...expr, place: mapPlace(expr.place, (child) => this.value(child)), arms };
  }

  private statement(statement: Statement, stops: boolean): Statement[] {
    const stop =
      stops && (statement.kind === 'let' || !startsWithStep(statement.expr)) ? [this.step(statement.span)] : [];
    if (statement.kind === 'expr') return [...stop, { ...statement, expr: this.value(statement.expr) }];
    const { pattern, init } = statement;
    const otherwise = statement.otherwise && this.value(statement.otherwise);
    if (!init) return [statement, ...this.declare(pattern, false)];
    if (takesValue(statement)) {
      const into = pattern.kind === 'binding' && pattern.name ? `\`${pattern.name}\`` : undefined;
      return [...stop, { ...statement, init: this.value(init, into) }, ...this.declare(pattern)];
    }
    const subject = init as Place;
    const marked = { ...statement, init: mapPlace(subject, (child) => this.value(child)), otherwise };
    return [...stop, marked, ...this.bind(subject, pattern)];
  }

  private block(expr: ExprOf<'block'>, into: string | undefined): Expr {
    const { span, ty } = expr;
    const written = isWritten(span) && this.program.sources.snippet(span).endsWith('}');
    const statements = expr.statements.flatMap((statement) => this.statement(statement, written));
    const tail = expr.tail && (written ? this.branch(expr.tail, into) : this.value(expr.tail, into));
    const closes = expr === this.outermost || expr.statements.some(({ kind }) => kind === 'let');
    if (!written || !closes || spanEnd(span) === spanStart(span)) return { ...expr, statements, tail };
    const brace = makeSpan(spanEnd(span) - 1, spanEnd(span));
    if (!tail) return { ...expr, statements: [...statements, this.step(brace)] };
    return { ...expr, statements, tail: this.probes.call('step_after', brace, [tail, this.stepNote(brace)], [ty], ty) };
  }
}
