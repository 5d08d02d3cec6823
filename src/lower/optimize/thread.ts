// Jump threading. Where a statement ends by setting a cell that the next one tests, as when a function that returns
// an `Option` is inlined before a `match`, each of its exits goes straight on with the arm that it would pick.
import type { Label, Scalar, Statement, Value } from '../lowered';
import { wrapTo } from '../scalars';
import { anyWithin, completes, mapBodies, mayUnwind, someBody, type Body } from '../tree';
import { isNeverNull } from '../values';
import { readHint } from './hints';
import type { Cell, Usage } from './usage';

const MAX_DUPLICATED_STATEMENTS = 3;
const UNKNOWN = -1;

/** A branch on one cell. The last arm is for every value that `keys` does not list. */
interface Test {
  readonly statement: Statement;
  readonly cell: Cell;
  readonly scalar: Scalar;
  readonly keys: readonly (readonly bigint[])[];
  readonly arms: readonly Body[];
}

/** Gives the statements to put at an exit, if it is to be redirected. */
type ExitVisitor = (arm: number, guarded: boolean) => Body | undefined;

const always = (): boolean => true;
const hasBodies = (statement: Statement): boolean => someBody(statement, always);

function testAtHead(usage: Usage, statement: Statement | undefined): Test | undefined {
  if (statement?.kind === 'block') return testAtHead(usage, statement.body[0]);
  const on = (value: Value, keys: Test['keys'], arms: Test['arms']): Test | undefined => {
    const cell = usage.cellOf(value);
    return cell && statement && { statement, cell, scalar: value.scalar, keys, arms };
  };
  if (statement?.kind === 'switch') {
    const { value, cases, otherwise } = statement;
    return on(
      value,
      cases.map(({ values }) => values),
      [...cases.map(({ body }) => body), otherwise],
    );
  }
  if (statement?.kind !== 'if') return undefined;
  const { condition, then, otherwise } = statement;
  if (condition.kind !== 'compare') return on(condition, [[0n]], [otherwise, then]);
  if (condition.right.kind !== 'integer' || (condition.op !== 'eq' && condition.op !== 'ne')) return undefined;
  return on(condition.left, [[condition.right.value]], condition.op === 'eq' ? [then, otherwise] : [otherwise, then]);
}

const replaceHead = (statement: Statement, head: Body): Body =>
  statement.kind === 'block'
    ? [{ ...statement, body: [...replaceHead(statement.body[0], head), ...statement.body.slice(1)] }]
    : head;

class Exits {
  /** The blocks and loops whose end is the end of the whole statement. */
  private readonly labels = new Set<Label>();

  constructor(
    private readonly usage: Usage,
    private readonly test: Test,
    private readonly visit: ExitVisitor,
  ) {}

  private readonly writesCell = (statement: Statement): boolean => {
    let found = false;
    this.usage.forEachWrittenCell(statement, (cell) => (found ||= cell === this.test.cell));
    return found;
  };

  private armExcluding(excluded: readonly bigint[]): number {
    const { keys } = this.test;
    return keys.every((values) => values.every((key) => excluded.includes(key))) ? keys.length : UNKNOWN;
  }

  private armFor(value: Value): number {
    if (value.kind !== 'integer') return isNeverNull(value) ? this.armExcluding([0n]) : UNKNOWN;
    const { keys, scalar } = this.test;
    const index = keys.findIndex((values) => values.includes(wrapTo(scalar, value.value)));
    return index < 0 ? keys.length : index;
  }

  private armAfter(statement: Statement, arm: number): number {
    const hint = arm === UNKNOWN ? readHint(statement) : undefined;
    if (hint && this.usage.cellOf(hint.subject) === this.test.cell) {
      return hint.subject.scalar === this.test.scalar ? this.armExcluding(hint.excluded) : arm;
    }
    // What a branch writes before it leaves does not reach the next statement.
    if (statement.kind === 'if' && statement.otherwise.length === 0 && !completes(statement.then)) return arm;
    if (!anyWithin(statement, this.writesCell)) return arm;
    return statement.kind === 'store' ? this.armFor(statement.value) : UNKNOWN;
  }

  private inner(statement: Statement, arm: number, isLast: boolean, guarded: boolean): Statement {
    if (isLast && (statement.kind === 'block' || statement.kind === 'loop')) this.labels.add(statement.label);
    if (statement.kind === 'guard') return { ...statement, body: this.map(statement.body, arm, isLast, true) };
    if (statement.kind === 'loop') return { ...statement, body: this.map(statement.body, UNKNOWN, false, guarded) };
    return mapBodies(statement, (body) => this.map(body, arm, isLast, guarded));
  }

  /** `fallsOut`: the end of the body is an exit. */
  map(body: Body, arm: number, fallsOut: boolean, guarded: boolean): Body {
    const output: Statement[] = [];
    for (const statement of body) {
      if (statement.kind === 'break' && this.labels.has(statement.label)) {
        return [...output, ...(this.visit(arm, guarded) ?? [statement])];
      }
      const branches = hasBodies(statement) && statement.kind !== 'checked';
      const isLast =
        fallsOut && branches && output.length === body.length - 1 && !(statement.kind === 'guard' && statement.catches);
      output.push(branches ? this.inner(statement, arm, isLast, guarded) : statement);
      if (isLast) return output;
      arm = this.armAfter(statement, arm);
    }
    return fallsOut && completes(body) ? [...output, ...(this.visit(arm, guarded) ?? [])] : output;
  }
}

/** What to put in place of the two statements, if threading gains anything. */
export function threadJumps(
  usage: Usage,
  first: Statement,
  second: Statement,
  newLabel: () => Label,
): Body | undefined {
  const test = hasBodies(first) && first.kind !== 'checked' ? testAtHead(usage, second) : undefined;
  if (!test) return undefined;
  const exits: { arm: number; guarded: boolean }[] = [];
  new Exits(usage, test, (arm, guarded) => void exits.push({ arm, guarded })).map([first], UNKNOWN, true, false);
  const allKnown = exits.every(({ arm }) => arm !== UNKNOWN);
  const moves = test.arms.map((body, index) => {
    const own = exits.filter(({ arm }) => arm === index);
    if (own.length === 0 || (own.some(({ guarded }) => guarded) && body.some(mayUnwind))) return false;
    return (allKnown && own.length === 1) || (body.length <= MAX_DUPLICATED_STATEMENTS && !body.some(hasBodies));
  });
  if (!moves.includes(true)) return undefined;

  const label = newLabel();
  const redirect: ExitVisitor = (arm) => (moves[arm] ? [...test.arms[arm], { kind: 'break', label }] : undefined);
  const redirected = new Exits(usage, test, redirect).map([first], UNKNOWN, true, false);
  const staying = [...new Set(exits.map(({ arm }) => arm))].filter((arm) => !moves[arm]);
  let rest: Body = [test.statement];
  if (allKnown && staying.length < 2) rest = staying.length === 0 ? [] : test.arms[staying[0]];
  else if (allKnown) rest = [mapBodies(test.statement, (body) => (moves[test.arms.indexOf(body)] ? [] : body))];
  return replaceHead(second, [{ kind: 'block', label, body: [...redirected, ...rest] }]);
}
