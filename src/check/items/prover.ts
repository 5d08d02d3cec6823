// Proves clauses under an item's bounds, and reports those that fail.
import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { DefId } from '../../resolve/defs';
import { Inference } from '../../types/inference';
import type { Environment } from '../../types/traits/environment';
import { Obligations, type Obligation } from '../../types/traits/obligations';
import { normalize, normalizeClause, normalizeNow, traitOfProjection } from '../../types/traits/project';
import { Solver } from '../../types/traits/solver';
import { HAS_ERROR, HAS_INFER, type Ty } from '../../types/ty';
import { libraryName, type ItemContext } from './context';

/** Why a clause must hold: a note, or the item whose bound it is. */
export type Reason = string | DefId;

export class Prover {
  readonly solver: Solver;

  constructor(
    private readonly cx: ItemContext,
    environment: Environment,
  ) {
    this.solver = new Solver(cx.program, new Inference(cx.types), environment);
  }

  static within(cx: ItemContext, def: DefId): Prover {
    return new Prover(cx, cx.program.environment(def));
  }

  /** Erased and normalised. What cannot be normalised is left as a variable. */
  normalize(ty: Ty, span: Span): Ty {
    this.solver.span = span;
    return normalizeNow(this.solver, this.cx.types.erase(ty));
  }

  /** The innermost obligation that fails, if one does. */
  failure(clauses: readonly Ty[], span: Span): Obligation | undefined {
    const { solver } = this;
    let failed: Obligation | undefined;
    const obligations = new Obligations(solver, (obligation) => (failed ??= obligation));
    solver.span = span;
    const nested: Ty[] = [];
    for (const clause of clauses)
      if (clause.kind !== 'outlives') nested.push(normalizeClause(solver, this.cx.types.erase(clause), nested));
    for (const clause of nested) obligations.add(clause, { span });
    obligations.solve();
    return failed && !solver.inference.hasError(failed.clause) ? failed : undefined;
  }

  holds(clause: Ty, span: Span): boolean {
    return !this.failure([clause], span);
  }

  /** Makes the two types equal, if they can be. */
  equate(a: Ty, b: Ty, span: Span): boolean {
    const { solver } = this;
    const nested: Ty[] = [];
    solver.span = span;
    const [left, right] = [a, b].map((ty) => normalize(solver, this.cx.types.erase(ty), nested));
    // A projection that has no value is reported where it is written.
    if (solver.solveAll(nested) === 'no' || [left, right].some((ty) => solver.inference.hasError(ty))) return true;
    return solver.inference.unify(left, right);
  }

  require(clause: Ty, span: Span, reason?: Reason): boolean {
    const failed = clause.flags & HAS_ERROR ? undefined : this.failure([clause], span);
    if (failed) this.cx.diagnostics.report(this.describe(failed, span, reason));
    return !failed;
  }

  requireSized(ty: Ty, span: Span, reason: string): boolean {
    return this.require(this.cx.types.implements(this.cx.program.known.sized, [ty]), span, reason);
  }

  private describe(failed: Obligation, span: Span, reason: Reason | undefined): Diagnostic {
    const { cx, solver } = this;
    const { program, names } = cx;
    const clause = solver.inference.resolve(failed.clause);
    const isProjection = clause.kind === 'equals' && clause.args[0].kind === 'projection';
    const bound = isProjection ? traitOfProjection(solver, clause.args[0]) : clause;
    const item = typeof reason === 'number' ? names.def(reason) : undefined;
    const notes = item ? [`it is required by a bound in \`${item.name}\``] : typeof reason === 'string' ? [reason] : [];
    if (bound.kind !== 'implements' || (isProjection && solver.mayHold(bound))) {
      const actual = normalizeNow(solver, clause.args[0]);
      const found = actual.flags & HAS_INFER ? '' : `, found \`${program.show(actual)}\``;
      const message = `\`${program.show(clause.args[0])}\` is not the type that is needed`;
      return {
        level: 'error',
        code: 'E0271',
        span,
        message,
        label: `expected \`${program.show(clause.args[1])}\`${found}`,
        notes,
      };
    }
    const subject = program.show(bound.args[0]);
    const trait = libraryName(cx, bound.def);
    const messages: Record<string, string> = {
      Sized: `the size of \`${subject}\` is not known before the program runs`,
      Send: `\`${subject}\` cannot be sent between threads safely`,
      Sync: `\`${subject}\` cannot be shared between threads safely`,
    };
    const message = messages[trait] ?? `the trait bound \`${program.show(bound)}\` is not satisfied`;
    const help = bound.args[0].kind === 'param' ? [{ text: `add the bound \`${program.show(bound)}\`` }] : [];
    return { level: 'error', code: 'E0277', span, message, notes, help };
  }
}
