// Replaces each read of a cell by the constant, address or other cell that it is known to hold, and folds branches.
// What is learnt in a branch is undone from a trail, so a join costs only as much as the branches wrote.
import { readScalar } from '../constants/memory';
import type { Context } from '../context';
import type { Label, Place, Statement, Value } from '../lowered';
import { bytesOf } from '../scalars';
import { visitStatements, visitValuePlaces, type Body } from '../tree';
import {
  arithmetic,
  boolean,
  convert,
  integer,
  isConstant,
  load,
  orderingOf,
  overflows,
  type StatementOf,
  type ValueOf,
} from '../values';
import { isHint, readHint, writeHint, type Hint } from './hints';
import { rewriteOwn, type Rewriter } from './rewrite';
import type { Cell, Fact, Usage } from './usage';

interface Mark {
  readonly trail: number;
  readonly written: number;
}

const NO_CELLS: readonly Cell[] = [];

const isFixed = (value: Value): boolean =>
  isConstant(value) || (value.kind === 'address' && value.place.kind === 'local');

export class Propagation implements Rewriter {
  changed = false;
  private readonly trail: { cell: Cell; fact: Fact | undefined; version: number }[] = [];
  private readonly written: Cell[] = [];
  private readonly broken = new Set<Label>();
  private clock = 0;
  /** Facts from before this time do not hold: a cleanup may start anywhere in its guard. */
  private floor = 0;
  private reachable = true;

  constructor(
    private readonly cx: Context,
    private readonly usage: Usage,
  ) {}

  local(place: Place): Place {
    return place;
  }

  load({ place, scalar }: ValueOf<'load'>): Value | undefined {
    const known = place.kind === 'local' ? this.valueOf(this.usage.cellAt(place, scalar)) : undefined;
    if (known) {
      this.changed = true;
      return convert(scalar, known);
    }
    if (place.kind !== 'deref' || place.pointer.kind !== 'global' || place.offset < 0) return undefined;
    const isFrozen = place.offset + bytesOf(scalar, this.cx.target) <= place.pointer.constantBytes;
    return isFrozen ? readScalar(this.cx, place.pointer.offset + place.offset, scalar) : undefined;
  }

  private factOf(cell: Cell | undefined): Fact | undefined {
    return cell?.fact && cell.fact.time > this.floor ? cell.fact : undefined;
  }

  private valueOf(cell: Cell | undefined): Value | undefined {
    const fact = this.factOf(cell);
    if (!fact || cell?.permanent) return cell?.permanent;
    for (const source of fact.sources) if (source.version > fact.time) return undefined;
    return fact.value;
  }

  private excludedFor(value: Value): readonly bigint[] | undefined {
    const cell = this.usage.cellOf(value);
    return cell?.scalar === value.scalar ? this.factOf(cell)?.excluded : undefined;
  }

  /** The cells that the value reads, if it is as cheap to use as a cell is, or will fold into its uses. */
  private sourcesOf(value: Value): Cell[] | undefined {
    const { usage } = this;
    const isOrdering = orderingOf(value) !== undefined;
    const read = value.kind === 'address' && value.place.kind === 'deref' ? value.place.pointer : value;
    if (!isOrdering && (read.kind !== 'load' || read.place.kind !== 'local')) return undefined;
    let sources: Cell[] | undefined = [];
    visitValuePlaces(value, (place, access, extent) => {
      if (access === 'address') return;
      const cell = usage.privateUse(place) ? typeof extent === 'string' && usage.cellAt(place, extent) : usage.memory;
      if (cell && access === 'read') sources?.push(cell);
      else sources = undefined;
    });
    return sources;
  }

  private factFor(value: Value): Fact | undefined {
    const sources = isFixed(value) ? NO_CELLS : this.sourcesOf(value);
    return sources && { value, sources, excluded: undefined, time: ++this.clock };
  }

  private set(cell: Cell, fact: Fact | undefined, version: number): void {
    this.trail.push({ cell, fact: cell.fact, version: cell.version });
    cell.fact = fact;
    cell.version = version;
  }

  private readonly forget = (cell: Cell): void => this.set(cell, undefined, ++this.clock);

  private readonly overwrite = (cell: Cell): void => {
    this.written.push(cell);
    this.forget(cell);
  };

  private mark(): Mark {
    return { trail: this.trail.length, written: this.written.length };
  }

  private undo(mark: Mark): void {
    for (let i = this.trail.length - 1; i >= mark.trail; i--) {
      const { cell, fact, version } = this.trail[i];
      cell.fact = fact;
      cell.version = version;
    }
    this.trail.length = mark.trail;
  }

  /** Leaves what holds on every way from the mark to here. */
  private join(mark: Mark): void {
    this.undo(mark);
    const start = this.clock;
    for (let i = mark.written; i < this.written.length; i++)
      if (this.written[i].version <= start) this.forget(this.written[i]);
  }

  private learn(value: Value, known: Value): void {
    const cell = this.usage.cellOf(value);
    if (cell) this.set(cell, this.factFor(known), cell.version);
  }

  /** Tells whether that is news. */
  private exclude({ subject, excluded }: Hint): boolean {
    const cell = this.usage.cellOf(subject);
    const known = this.excludedFor(subject) ?? [];
    const added = excluded.filter((tag) => !known.includes(tag));
    if (cell?.scalar !== subject.scalar || added.length === 0) return false;
    const value = this.valueOf(cell);
    const sources = (value && cell.fact?.sources) ?? NO_CELLS;
    this.set(cell, { value, sources, excluded: [...known, ...added], time: ++this.clock }, cell.version);
    return true;
  }

  private assume(condition: Value, holds: boolean): void {
    if (condition.kind !== 'compare') return this.learn(condition, boolean(holds));
    const { op, left, right } = condition;
    if (right.kind !== 'integer' || (op !== 'eq' && op !== 'ne')) return;
    if (holds === (op === 'eq')) this.learn(left, right);
    else if (left.scalar === 'ptr') this.exclude({ subject: left, excluded: [right.value] });
  }

  /** The condition, or its value if that follows from what a cell is known not to be. */
  private decide(condition: Value): Value {
    if (condition.kind !== 'compare' || condition.right.kind !== 'integer') return condition;
    const { op, left, right } = condition;
    return (op === 'eq' || op === 'ne') && this.excludedFor(left)?.includes(right.value)
      ? boolean(op === 'ne')
      : condition;
  }

  /** Goes through a body that may or may not run. */
  private side(body: Body): Statement[] {
    this.reachable = true;
    return this.list(body);
  }

  /** `original` is the value as it was written, which may name a cell that more is known of. */
  private store(statement: StatementOf<'store'>, original: Value, output: Statement[]): void {
    const { place, value } = statement;
    const cell = this.usage.cellAt(place, value.scalar);
    output.push(statement);
    if (!cell) return this.usage.forEachWrittenCell(statement, this.overwrite);
    // Any read sees this store or uninitialised memory.
    if (cell.writes === 1 && isFixed(value)) cell.permanent = value;
    const excluded = this.excludedFor(original) ?? this.excludedFor(value);
    const fact = this.factFor(value);
    this.written.push(cell);
    this.set(cell, fact, ++this.clock);
    // Threading does not look through copies, so a hint is repeated for each cell that may be tested after a join.
    const hint = excluded && { subject: load(value.scalar, place), excluded };
    if (hint && this.exclude(hint) && cell.writes > 1) output.push(writeHint(hint));
  }

  private branch({ then, otherwise }: StatementOf<'if'>, condition: Value, output: Statement[]): void {
    if (condition.kind === 'integer') {
      this.changed = true;
      return void this.list(condition.value === 0n ? otherwise : then, output);
    }
    const mark = this.mark();
    this.assume(condition, true);
    const first = this.side(then);
    const firstCompletes = this.reachable;
    this.undo(mark);
    this.assume(condition, false);
    output.push({ kind: 'if', condition, then: first, otherwise: this.side(otherwise) });
    if (firstCompletes) this.join(mark);
    this.reachable ||= firstCompletes;
  }

  private choose({ value, cases, otherwise }: StatementOf<'switch'>, output: Statement[]): void {
    if (value.kind === 'integer') {
      this.changed = true;
      return void this.list(cases.find(({ values }) => values.includes(value.value))?.body ?? otherwise, output);
    }
    const mark = this.mark();
    let completes = false;
    const rewritten = cases.map(({ values, body }) => {
      if (values.length === 1) this.learn(value, integer(value.scalar, values[0]));
      const result = { values, body: this.side(body) };
      completes ||= this.reachable;
      this.undo(mark);
      return result;
    });
    output.push({ kind: 'switch', value, cases: rewritten, otherwise: this.side(otherwise) });
    this.join(mark);
    this.reachable ||= completes;
  }

  private block({ label, body }: StatementOf<'block'>): Statement {
    const inner: Statement[] = [];
    let mark = this.mark();
    for (let i = 0; i < body.length && this.reachable; i++) {
      this.statement(body[i], inner);
      if (!this.broken.has(label)) mark = this.mark();
    }
    if (this.broken.has(label)) {
      this.join(mark);
      this.reachable = true;
    }
    return { kind: 'block', label, body: inner };
  }

  private loop(statement: StatementOf<'loop'>): Statement {
    this.forget(this.usage.memory);
    visitStatements(statement.body, (inner) => this.usage.forEachWrittenCell(inner, this.forget));
    const mark = this.mark();
    const body = this.list(statement.body);
    this.undo(mark);
    this.reachable = this.broken.has(statement.label);
    return { ...statement, body };
  }

  private guard({ body, cleanup, catches }: StatementOf<'guard'>): Statement {
    const start = this.mark();
    const guarded = this.list(body);
    const { floor, reachable } = this;
    const end = this.mark();
    this.floor = this.clock;
    const statement: Statement = { kind: 'guard', body: guarded, cleanup: this.side(cleanup), catches };
    this.floor = floor;
    if (catches) this.join(start);
    else this.undo(end);
    this.reachable = reachable || catches;
    return statement;
  }

  private checked(statement: StatementOf<'checked'>, output: Statement[]): void {
    const { place, op, left, right } = statement;
    const failed = overflows(op, left, right);
    if (failed.kind === 'integer') {
      if (failed.value !== 0n) return void this.list(statement.overflow, output);
      const plain: StatementOf<'store'> = { kind: 'store', place, value: arithmetic(op, left, right, true) };
      return this.store(plain, plain.value, output);
    }
    const mark = this.mark();
    output.push({ ...statement, overflow: this.side(statement.overflow) });
    this.undo(mark);
    this.reachable = true;
    this.usage.forEachWrittenCell(statement, this.overwrite);
  }

  private statement(original: Statement, output: Statement[]): void {
    if (isHint(original)) {
      const hint = readHint(original);
      const isNews = hint !== undefined && this.exclude(hint);
      const isRepeat = !isNews && output.length > 0 && isHint(output[output.length - 1]);
      return isRepeat ? undefined : void output.push(original);
    }
    const decided = original.kind === 'if' ? this.decide(original.condition) : undefined;
    const statement = rewriteOwn(original, this);
    switch (statement.kind) {
      case 'if':
        return this.branch(statement, decided?.kind === 'integer' ? decided : this.decide(statement.condition), output);
      case 'switch':
        return this.choose(statement, output);
      case 'checked':
        return this.checked(statement, output);
      case 'block':
        return void output.push(this.block(statement));
      case 'loop':
        return void output.push(this.loop(statement));
      case 'guard':
        return void output.push(this.guard(statement));
      case 'store':
        return this.store(statement, (original as typeof statement).value, output);
      case 'break':
        this.broken.add(statement.label);
        this.reachable = false;
        break;
      case 'continue':
      case 'return':
      case 'unwind':
      case 'unreachable':
        this.reachable = false;
        break;
      default:
        this.usage.forEachWrittenCell(statement, this.overwrite);
    }
    output.push(statement);
  }

  list(body: Body, output: Statement[] = []): Statement[] {
    for (let i = 0; i < body.length && this.reachable; i++) this.statement(body[i], output);
    return output;
  }
}
