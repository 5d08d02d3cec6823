// Links statements to their successors. Blocks, breaks and guards become links alone, and cost nothing when run.
import type { FunctionBody, Label, Statement } from '../../src/lower/lowered';
import type { Core } from '../core';
import { lazy, marked, Safepoint, type Step } from '../step';
import { linkChecked } from './arithmetic';
import { linkCall, linkService, type Caller } from './calls';
import { Chain } from './chain';
import { linkBranch, linkSwitch, type Case } from './conditions';
import { linkCopy, linkStore, linkStoreSlot, slotOf } from './places';
import { linkStores, type Store } from './stores';
import { linkOperand } from './values';

interface LabelTargets {
  readonly label: Label;
  readonly after: Step;
  readonly head: Step;
  readonly outer: LabelTargets | undefined;
}

interface Scope extends Caller {
  readonly core: Core;
  readonly body: FunctionBody;
  readonly labels: LabelTargets | undefined;
}

const MOST_STORES_AT_ONCE = 16;

function targetsOf(scope: Scope, label: Label): LabelTargets {
  for (let targets = scope.labels; targets; targets = targets.outer) if (targets.label === label) return targets;
  throw new Error(`label ${label} is not in scope in ${scope.fn.ref.name}`);
}

const withLabel = (scope: Scope, label: Label, head: Step, after: Step): Scope => ({
  ...scope,
  labels: { label, after, head, outer: scope.labels },
});

/** The step that runs the statements from `index` on, and then `after`. */
export function linkFrom(scope: Scope, statements: readonly Statement[], index: number, after: Step): Step {
  if (index >= statements.length) return after;
  const statement = statements[index];
  if (statement.kind === 'store') return lazy(() => linkStoreRun(scope, statements, index, after));
  return (
    jumpTarget(scope, statement) ??
    lazy(() => linkStatement(scope, statement, linkFrom(scope, statements, index + 1, after)))
  );
}

function linkStoreRun(scope: Scope, statements: readonly Statement[], index: number, after: Step): Step {
  const stores: Store[] = [];
  for (const statement of statements.slice(index, index + MOST_STORES_AT_ONCE)) {
    if (statement.kind !== 'store') break;
    stores.push(statement);
  }
  const chain = new Chain(scope.core);
  linkStores(chain, stores);
  return chain.finish(linkFrom(scope, statements, index + stores.length, after));
}

function jumpTarget(scope: Scope, statement: Statement): Step | undefined {
  switch (statement.kind) {
    case 'break':
      return targetsOf(scope, statement.label).after;
    case 'continue':
      return targetsOf(scope, statement.label).head;
    case 'return':
      return scope.core.calls.returning;
    case 'unwind':
      return scope.onUnwind;
    case 'unreachable':
      return scope.core.calls.unreachable;
    default:
      return undefined;
  }
}

function linkStatement(scope: Scope, statement: Statement, next: Step): Step {
  const { core } = scope;
  const chain = new Chain(core);
  const { transfers } = core.steps;
  switch (statement.kind) {
    case 'store':
      linkStore(chain, statement.place, statement.value);
      break;
    case 'copy':
      linkCopy(chain, statement.place, statement.source, statement.shape.size);
      break;
    case 'copyBytes':
    case 'fillBytes': {
      const target = linkOperand(chain, statement.target);
      const source = linkOperand(chain, statement.kind === 'copyBytes' ? statement.source : statement.byte);
      chain.add(transfers[statement.kind], target, source, linkOperand(chain, statement.count));
      break;
    }
    case 'checked': {
      const { place, op, left, right } = statement;
      const scalar = chain.numeric(left.scalar);
      const slot = slotOf(chain, place, scalar);
      const result = slot ?? chain.temporary();
      linkChecked(chain, result, op, left, right, linkFrom(scope, statement.overflow, 0, core.calls.unreachable));
      if (slot === undefined) linkStoreSlot(chain, scalar, place, result);
      break;
    }
    case 'call':
      linkCall(scope, chain, statement);
      break;
    case 'service':
      linkService(chain, statement);
      break;
    case 'if': {
      const then = linkFrom(scope, statement.then, 0, next);
      return linkBranch(chain, statement.condition, then, linkFrom(scope, statement.otherwise, 0, next));
    }
    case 'switch': {
      const cases = statement.cases.flatMap(({ values, body }) => {
        const target = linkFrom(scope, body, 0, next);
        return values.map((value): Case => [value, target]);
      });
      return linkSwitch(chain, statement.value, cases, linkFrom(scope, statement.otherwise, 0, next));
    }
    case 'block':
      return linkFrom(withLabel(scope, statement.label, next, next), statement.body, 0, next);
    case 'loop': {
      const { label, body, preempt } = statement;
      const safepoint = new Safepoint(scope.fn, scope.body, 'loop', preempt !== 'never', label);
      const first = marked(safepoint, (head) => linkFrom(withLabel(scope, label, head, next), body, 0, head));
      if (preempt === 'needed') core.preemption.countLoop(safepoint);
      return first;
    }
    case 'guard': {
      const onUnwind = linkFrom(scope, statement.cleanup, 0, statement.catches ? next : scope.onUnwind);
      return linkFrom({ ...scope, onUnwind }, statement.body, 0, next);
    }
    case 'preempt':
      chain.add(core.preemption.point, 0, 0);
      break;
    case 'assume':
    case 'opaque':
      break;
    case 'break':
    case 'continue':
    case 'return':
    case 'unwind':
    case 'unreachable':
      return jumpTarget(scope, statement) ?? next;
  }
  return chain.finish(next);
}
