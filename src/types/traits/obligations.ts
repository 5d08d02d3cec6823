// The clauses that a body still has to prove. One that is stuck sleeps until a variable in it is bound.
import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import type { DefId } from '../../resolve/defs';
import { isUnknown } from '../inference';
import { HAS_CLOSURE, HAS_ERROR, HAS_INFER, type Ty } from '../ty';
import { isPlainlySized } from './builtin';
import { RECURSION_LIMIT, type Solver } from './solver';

/** Why a clause has to hold. */
export interface Cause {
  readonly span: Span;
  /** The item whose bound it is. */
  readonly item?: DefId;
  readonly purpose?: 'operator' | 'index' | 'try' | 'for' | 'await' | 'variable' | 'return' | 'repeat';
  /** The arguments of the call of `item`, one of which may be to blame. */
  readonly callArguments?: readonly Expr[];
  /** How the operator is written. */
  readonly operator?: string;
}

export interface Obligation {
  readonly clause: Ty;
  readonly cause: Cause;
  /** The obligation whose proof needs this one. */
  readonly parent: Obligation | undefined;
  readonly depth: number;
  state: 'ready' | 'asleep' | 'done';
}

export class Obligations {
  private ready: Obligation[] = [];
  private asleep = new Set<Obligation>();
  private readonly watchers: (Obligation[] | undefined)[] = [];
  private seenBindings = 0;
  /** Each adaptor in a chain of iterators asks again about all those before it. */
  private readonly expanded = new Set<Ty>();

  constructor(
    private readonly solver: Solver,
    private readonly onFailure: (obligation: Obligation) => void,
  ) {}

  add(clause: Ty, cause: Cause, parent?: Obligation): void {
    if (clause.kind === 'outlives') return;
    if (clause.def === this.solver.cx.known.sized && isPlainlySized(clause.args[0])) return;
    this.ready.push({ clause, cause, parent, depth: parent ? parent.depth + 1 : 0, state: 'ready' });
  }

  /** Those not proved yet, oldest first. */
  get stuck(): Obligation[] {
    return [...this.asleep].filter(({ state }) => state === 'asleep');
  }

  /** The stuck ones that mention an unbound variable. */
  mentioning(variable: Ty): Obligation[] {
    return (this.watchers[variable.index] ?? []).filter(({ state }) => state === 'asleep');
  }

  /** For when something was learnt that is no variable's value. */
  retryAll(): void {
    for (const obligation of this.asleep) this.wake(obligation);
    this.asleep = new Set();
    this.solve();
  }

  private wake(obligation: Obligation): void {
    if (obligation.state !== 'asleep') return;
    obligation.state = 'ready';
    this.ready.push(obligation);
  }

  /** Proves all that can be proved now. Never call it inside a probe. */
  solve(): void {
    const { trail } = this.solver.inference;
    for (;;) {
      while (this.seenBindings < trail.length) {
        const index = trail[this.seenBindings++];
        const watching = this.watchers[index];
        if (!watching) continue;
        this.watchers[index] = undefined;
        for (const obligation of watching) this.wake(obligation);
      }
      if (this.ready.length === 0) return;
      const batch = this.ready;
      this.ready = [];
      for (const obligation of batch) this.process(obligation);
    }
  }

  private process(obligation: Obligation): void {
    const { solver } = this;
    const clause = solver.inference.resolve(obligation.clause);
    obligation.state = 'done';
    solver.span = obligation.cause.span;
    if (obligation.depth > RECURSION_LIMIT) throw solver.overflow(clause);
    if (clause.kind === 'implements') {
      if (isUnknown(clause.args[0]) && !(clause.flags & HAS_ERROR)) return this.sleep(obligation, clause);
      if (this.expanded.has(clause)) return;
      // A failure is stepped through all the same, to find the innermost clause to blame.
      if (!(clause.flags & HAS_INFER) && solver.evaluate(clause) === 'yes') return;
      if (this.repeatsAncestor(obligation, clause)) {
        if (!solver.cx.names.def(clause.def).auto && !(clause.flags & HAS_INFER)) throw solver.overflow(clause);
        return;
      }
    }
    const nested: Ty[] = [];
    const verdict = solver.step(clause, nested);
    if (verdict === 'maybe') this.sleep(obligation, clause);
    else if (verdict === 'no') this.onFailure(obligation);
    else {
      if (clause.flags & HAS_CLOSURE) this.expanded.add(clause);
      for (const need of nested) this.add(need, obligation.cause, obligation);
    }
  }

  private repeatsAncestor(obligation: Obligation, clause: Ty): boolean {
    for (let ancestor = obligation.parent; ancestor; ancestor = ancestor.parent)
      if (ancestor.clause.def === clause.def && this.solver.inference.resolve(ancestor.clause) === clause) return true;
    return false;
  }

  private sleep(obligation: Obligation, clause: Ty): void {
    obligation.state = 'asleep';
    this.asleep.add(obligation);
    for (const variable of this.solver.inference.unboundIn(clause)) {
      const watching = this.watchers[variable.index];
      if (!watching) this.watchers[variable.index] = [obligation];
      else if (watching.length > 16 || !watching.includes(obligation)) watching.push(obligation);
    }
  }
}
