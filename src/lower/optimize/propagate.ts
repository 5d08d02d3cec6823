// Replaces each read of a cell by the constant, address or other cell that it is known to hold, and folds branches.
// What is learnt in a branch is undone from a trail, so a join costs only as much as the branches wrote.
import { readScalar } from '../constants/memory';
import type { Context } from '../context';
import type { Label, Place, Statement, Value } from '../lowered';
import { bytesOf } from '../scalars';
import { visitStatements, type Body } from '../tree';
import {
  FALSE,
  TRUE,
  arithmetic,
  convert,
  integer,
  isConstant,
  overflows,
  type StatementOf,
  type ValueOf,
} from '../values';
import { rewriteOwn, type Rewriter } from './rewrite';
import type { Cell, Fact, Usage } from './usage';

interface Mark {
  readonly trail: number;
  readonly written: number;
}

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

  private valueOf(cell: Cell | undefined): Value | undefined {
    if (!cell || cell.permanent) return cell?.permanent;
    const { fact } = cell;
    return fact && fact.time > this.floor && (!fact.source || fact.source.version === fact.sourceVersion)
      ? fact.value
      : undefined;
  }

  /** For a value that is as cheap to use as a cell is. */
  private factFor(value: Value): Fact | undefined {
    if (isFixed(value)) return { value, source: undefined, sourceVersion: 0, time: ++this.clock };
    const source = this.usage.cellOf(
      value.kind === 'address' && value.place.kind === 'deref' ? value.place.pointer : value,
    );
    return source && { value, source, sourceVersion: source.version, time: ++this.clock };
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

  private assume(condition: Value, holds: boolean): void {
    if (condition.kind !== 'compare') return this.learn(condition, holds ? TRUE : FALSE);
    if (condition.op === (holds ? 'eq' : 'ne') && condition.right.kind === 'integer')
      this.learn(condition.left, condition.right);
  }

  /** Goes through a body that may or may not run. */
  private side(body: Body): Statement[] {
    this.reachable = true;
    return this.list(body);
  }

  private store(statement: StatementOf<'store'>): void {
    const { place, value } = statement;
    const cell = this.usage.cellAt(place, value.scalar);
    if (!cell) return this.usage.forEachWrittenCell(statement, this.overwrite);
    // Any read sees this store or uninitialised memory.
    if (cell.writes === 1 && isFixed(value)) cell.permanent = value;
    const fact = this.factFor(value);
    this.written.push(cell);
    this.set(cell, fact, ++this.clock);
  }

  private branch({ condition, then, otherwise }: StatementOf<'if'>, output: Statement[]): void {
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
      output.push(plain);
      return this.store(plain);
    }
    const mark = this.mark();
    output.push({ ...statement, overflow: this.side(statement.overflow) });
    this.undo(mark);
    this.reachable = true;
    this.usage.forEachWrittenCell(statement, this.overwrite);
  }

  private statement(original: Statement, output: Statement[]): void {
    const statement = original.kind === 'assume' && original.hint ? original : rewriteOwn(original, this);
    switch (statement.kind) {
      case 'if':
        return this.branch(statement, output);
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
        this.store(statement);
        break;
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
