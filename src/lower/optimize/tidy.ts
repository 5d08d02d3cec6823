// Gives control flow its plainest form: a branch that leaves comes first and has no `else`, and blocks and guards
// hold only what they must. Straight-line code is what the other passes see through best.
import { NO_STATEMENTS } from '../body/builder';
import type { Label, Statement, Value } from '../lowered';
import { breaksTo, completes, mapBodies, mayUnwind, switchAsBranches, type Body } from '../tree';
import { compare, integer, not, orderingOf, samePlace, select, store, type StatementOf } from '../values';
import { withLateSteps } from './counters';
import { threadJumps } from './thread';
import type { Cell, Usage } from './usage';

/** How many early exits of one block may be turned into nested `else` branches. */
const MAX_NESTED_EXITS = 6;

const endsWithBreak = (body: Body, label: Label): boolean => {
  const last = body[body.length - 1] as Statement | undefined;
  return last?.kind === 'break' && last.label === label;
};

/** For branches that only store true or false in one place. */
function asOneStore(condition: Value, then: Body, otherwise: Body): Statement | undefined {
  const [first, second] = [then[0], otherwise[0]];
  if (then.length !== 1 || otherwise.length !== 1 || first.kind !== 'store' || second.kind !== 'store')
    return undefined;
  const isTruth = ({ value, volatile }: StatementOf<'store'>): boolean =>
    !volatile && (value.kind === 'compare' || (value.kind === 'integer' && value.scalar === 'u8' && value.value <= 1n));
  if (!isTruth(first) || !isTruth(second) || !samePlace(first.place, second.place)) return undefined;
  return store(first.place, select(condition, first.value, second.value));
}

export class Tidying {
  changed = false;
  private threaded = false;
  /** The statements so far of each list around this point, within the innermost loop. */
  private before: Body[] = [];
  private inLoop = false;

  constructor(
    private readonly usage: Usage,
    private readonly newLabel: () => Label,
  ) {}

  /** Removes the breaks that lead to where the body ends anyway. */
  private withoutFinalBreaks(body: Body, label: Label, room: number): Body {
    const strip = (inner: Body): Body => this.withoutFinalBreaks(inner, label, room - 1);
    if (endsWithBreak(body, label)) return this.withoutFinalBreaks(body.slice(0, -1), label, room);
    const first = room > 0 ? body.findIndex((statement) => breaksTo(statement, label)) : -1;
    if (first < 0) return body;
    const statement = body[first];
    const output = body.slice(0, first);
    if (statement.kind === 'if' && statement.otherwise.length === 0 && endsWithBreak(statement.then, label)) {
      this.append(output, { ...statement, then: strip(statement.then), otherwise: strip(body.slice(first + 1)) });
      return output;
    }
    const last = body[body.length - 1];
    if (last.kind !== 'if' && last.kind !== 'switch' && last.kind !== 'block' && last.kind !== 'guard') return body;
    const rest = body.slice(0, -1);
    this.append(rest, last.kind === 'guard' ? { ...last, body: strip(last.body) } : mapBodies(last, strip));
    return rest;
  }

  private appendAll(output: Statement[], body: Body): void {
    for (const statement of body) output.push(statement);
  }

  private appendIf(output: Statement[], statement: StatementOf<'if'>): void {
    let { condition, then, otherwise } = statement;
    if (condition.kind === 'integer') return this.appendAll(output, condition.value === 0n ? otherwise : then);
    const leaves = !completes(then);
    const otherLeaves = !completes(otherwise);
    if (then.length === 0 || (otherLeaves && (!leaves || otherwise.length < then.length))) {
      [condition, then, otherwise] = [not(condition), otherwise, then];
    }
    if (then.length === 0) return;
    if (!leaves && !otherLeaves) {
      return void output.push(asOneStore(condition, then, otherwise) ?? { kind: 'if', condition, then, otherwise });
    }
    if (then[0].kind !== 'unreachable') output.push({ kind: 'if', condition, then, otherwise: NO_STATEMENTS });
    this.appendAll(output, otherwise);
  }

  private appendSwitch(output: Statement[], statement: StatementOf<'switch'>): void {
    const { value, otherwise } = statement;
    const cases = statement.cases.filter(({ body }) => body.length + otherwise.length > 0);
    if (cases.length === 0) return this.appendAll(output, otherwise);
    if (orderingOf(value)) return this.appendAll(output, this.list(switchAsBranches(statement)));
    const [{ values, body }] = cases;
    if (cases.length > 1 || values.length > 1) return void output.push({ kind: 'switch', value, cases, otherwise });
    this.appendIf(output, {
      kind: 'if',
      condition: compare('eq', value, integer(value.scalar, values[0])),
      then: body,
      otherwise,
    });
  }

  private appendBlock(output: Statement[], { label, body }: StatementOf<'block'>): void {
    const stripped = this.withoutFinalBreaks(body, label, MAX_NESTED_EXITS);
    const first = stripped.findIndex((statement) => breaksTo(statement, label));
    this.appendAll(output, first < 0 ? stripped : stripped.slice(0, first));
    if (first >= 0) output.push({ kind: 'block', label, body: stripped.slice(first) });
  }

  private appendGuard(output: Statement[], statement: StatementOf<'guard'>): void {
    const { body, cleanup, catches } = statement;
    const first = cleanup.length > 0 || catches ? body.findIndex(mayUnwind) : -1;
    if (first < 0) return this.appendAll(output, body);
    if (catches) return void output.push(statement);
    let end = body.findLastIndex(mayUnwind) + 1;
    if (body[end]?.kind === 'unreachable') end++;
    this.appendAll(output, body.slice(0, first));
    output.push({ kind: 'guard', body: body.slice(first, end), cleanup, catches });
    this.appendAll(output, body.slice(end));
  }

  private loop(statement: StatementOf<'loop'>): Statement {
    const { before, inLoop, usage } = this;
    [this.before, this.inLoop] = [[], true];
    const tidied = { ...statement, body: this.list(statement.body) };
    [this.before, this.inLoop] = [before, inLoop];
    const startsAfresh = (cell: Cell): boolean =>
      !inLoop ||
      before.some((list) =>
        list.some((each) => each.kind === 'store' && usage.cellAt(each.place, each.value.scalar) === cell),
      );
    // Threading copies statements, which outdates the counts.
    const body = this.threaded ? undefined : withLateSteps(usage, tidied, startsAfresh);
    this.changed ||= body !== undefined;
    return body ? { ...tidied, body } : tidied;
  }

  /** The bodies inside the statement are tidy already. */
  private append(output: Statement[], statement: Statement): void {
    if (statement.kind === 'if') this.appendIf(output, statement);
    else if (statement.kind === 'switch') this.appendSwitch(output, statement);
    else if (statement.kind === 'block') this.appendBlock(output, statement);
    else if (statement.kind === 'guard') this.appendGuard(output, statement);
    else output.push(statement);
  }

  readonly list = (body: Body): Body => {
    const output: Statement[] = [];
    const waiting = body.toReversed();
    this.before.push(output);
    for (let statement = waiting.pop(); statement && completes(output); statement = waiting.pop()) {
      const next = waiting[waiting.length - 1] as Statement | undefined;
      const threaded = next && threadJumps(this.usage, statement, next, this.newLabel);
      if (threaded) {
        this.changed = this.threaded = true;
        waiting.splice(-1, 1, ...threaded.toReversed());
      } else this.append(output, statement.kind === 'loop' ? this.loop(statement) : mapBodies(statement, this.list));
    }
    this.before.pop();
    return output;
  };
}
