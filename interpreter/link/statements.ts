// Links statements to their successors. Blocks, breaks and guards become links alone, and cost nothing when run.
import { parameterOffsets, type FunctionBody, type Label, type Statement } from '../../src/lower/lowered';
import type { Core } from '../core';
import type { WalkedFunction } from '../functions';
import type { ServiceStatement } from '../native-tier';
import { frameSlot, lazy, marked, Safepoint, Step } from '../step';
import { CallSite } from '../steps/calls';
import { linkChecked } from './arithmetic';
import { Chain } from './chain';
import { linkBranch, linkSwitch, type Case } from './conditions';
import { fixedPosition, linkCopy, linkStore, linkStoreSlot, slotOf } from './places';
import { linkStores, type Store } from './stores';
import { linkOperand } from './values';

interface LabelTargets {
  readonly label: Label;
  readonly after: Step;
  readonly head: Step;
  readonly outer: LabelTargets | undefined;
}

interface Scope {
  readonly core: Core;
  readonly fn: WalkedFunction;
  readonly body: FunctionBody;
  /** Where the frames of callees start. */
  readonly frameEnd: number;
  readonly labels: LabelTargets | undefined;
  readonly onUnwind: Step;
}

/** The return step itself copies a result of up to this size. */
const MOST_RETURNED_BYTES = 32;
const MOST_STORES_AT_ONCE = 16;

type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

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

function linkCall({ core, fn, frameEnd, onUnwind }: Scope, chain: Chain, statement: StatementOf<'call'>): void {
  const { callee, args, result, resultShape, span } = statement;
  const inCallee = (offset: number) => ({ kind: 'slot', slot: frameSlot(frameEnd + offset) }) as const;
  const offsets = parameterOffsets({ params: args.map(({ shape }) => shape), result: resultShape });

  const stores = args.flatMap((argument, index): Store[] => {
    const { parts = [], size } = argument.shape;
    if (argument.kind === 'parts')
      return argument.values.map((value, part) => ({ place: inCallee(offsets[index] + parts[part].offset), value }));
    linkCopy(chain, inCallee(offsets[index]), argument.place, size);
    return [];
  });
  linkStores(chain, stores);

  const call =
    callee.kind === 'function'
      ? new Step(core.calls.direct, new CallSite(core.functions.walked(callee.fn), fn, span))
      : new Step(core.calls.indirect, new CallSite(undefined, fn, span), 0, linkOperand(chain, callee));
  call.offset = frameEnd;
  call.otherwise = onUnwind;
  chain.append(call);
  const { size } = resultShape;
  const home = result && fixedPosition(chain, result);
  if (home !== undefined && size <= MOST_RETURNED_BYTES && ((home | size) & 3) === 0) {
    call.result = home;
    call.size = size >> 2;
  } else if (result) linkCopy(chain, result, inCallee(0), size);
}

function linkService(chain: Chain, statement: ServiceStatement): void {
  const { services } = chain.core;
  const slots = statement.args.map((argument) => linkOperand(chain, argument));
  const result = chain.temporary();
  chain.append(new Step(services.step, { site: services.siteOf(statement), slots }, result));
  if (statement.result) linkStoreSlot(chain, chain.numeric(statement.result.scalar), statement.result.place, result);
}
