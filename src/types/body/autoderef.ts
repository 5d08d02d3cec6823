// The chain of types that a value can be dereferenced to.
import type { Span } from '../../diagnostics/span';
import type { Expr, Place } from '../../hir/hir';
import { normalize } from '../traits/project';
import { RECURSION_LIMIT } from '../traits/solver';
import type { Ty, TyKind } from '../ty';
import { borrowOf, derefOf, functionItem } from './build';
import type { BodyContext } from './context';

const MAY_OVERLOAD: ReadonlySet<TyKind> = new Set(['adt', 'param', 'projection', 'opaque', 'dyn']);

export const isBox = (fx: BodyContext, ty: Ty): boolean => ty.kind === 'adt' && ty.def === fx.cx.known.box;

export class Autoderef {
  private readonly steps: Ty[];
  /** What each step needs to hold, should it be taken. */
  private readonly needs: Ty[][] = [];
  private ended = false;

  constructor(
    private readonly fx: BodyContext,
    start: Ty,
    private readonly span: Span,
  ) {
    this.steps = [fx.known(start)];
  }

  /** The type after this many dereferences. Never call it inside a probe. */
  at(count: number): Ty | undefined {
    while (count >= this.steps.length && !this.ended) this.extend();
    return count < this.steps.length ? this.fx.inference.shallow(this.steps[count]) : undefined;
  }

  all(): Ty[] {
    this.at(Infinity);
    return this.steps;
  }

  private extend(): void {
    const { fx } = this;
    const last = fx.inference.shallow(this.steps[this.steps.length - 1]);
    if (last.kind === 'ref' || isBox(fx, last)) {
      this.steps.push(fx.inference.shallow(last.args[0]));
      return;
    }
    const { deref } = fx.cx.known;
    this.ended = !MAY_OVERLOAD.has(last.kind) || fx.solver.implementsTrait(last, deref) === 'no';
    if (this.ended) return;
    if (this.steps.length > RECURSION_LIMIT) {
      fx.error('E0055', this.span, `dereferencing \`${fx.show(this.steps[0])}\` never comes to an end`);
      this.steps.push(fx.types.error);
      return;
    }
    const needs = [fx.types.implements(deref, [last])];
    const target = fx.types.make('projection', fx.names.member(deref, 'Target', 'type'), [last]);
    this.needs[this.steps.length] = needs;
    this.steps.push(fx.inference.shallow(normalize(fx.solver, target, needs)));
  }

  /** Dereferences `expr`, which has the type of step `from`, up to step `count`. */
  apply(expr: Expr, count: number, from = 0): Expr {
    for (let step = from + 1; step <= count; step++) {
      const needs = this.needs[step];
      if (needs) this.fx.requireAll(needs, { span: this.span });
      expr = needs ? overloadedDeref(this.fx, expr, this.steps[step]) : derefOf(expr, this.steps[step]);
    }
    return expr;
  }
}

function overloadedDeref(fx: BodyContext, base: Expr, target: Ty): Place {
  const { span } = base;
  const method = fx.names.member(fx.cx.known.deref, 'deref', 'value')!;
  const callee = functionItem(fx, method, fx.solver.freshArgs(method, span, [base.ty]), span);
  const args = [borrowOf(fx, base, 'shared')];
  return derefOf({ kind: 'call', callee, args, origin: 'deref', ty: fx.types.ref(target), span }, target);
}
