// One pass over a body that finds how its locals are used and whom it calls. Most locals then need no stack slot,
// which spares LLVM the work of removing it.
import type {
  FunctionBody,
  FunctionRef,
  Label,
  Local,
  Place,
  Scalar,
  Shape,
  Signature,
  Statement,
  Value,
} from '../../src/lower/lowered';
import { isDoomed } from './tree';

/** A scalar within a local that is only ever accessed as a whole. */
export interface Slot {
  readonly offset: number;
  readonly scalar: Scalar;
  /** Whether it has one write, which comes before every read on every path. */
  single: boolean;
  /** The list that holds the first write. */
  readonly scope: Scope | undefined;
}

interface Scope {
  open: boolean;
}

/** Positions count statements in the order of the text. */
export interface LocalUse {
  readonly first: number;
  last: number;
  readonly startsWritten: boolean;
  /** Absent if the local has to be in memory. */
  slots: Slot[] | undefined;
}

export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface CallSite {
  readonly position: number;
  readonly callee: FunctionRef;
  readonly inLoop: boolean;
}

export interface BodyFacts {
  /** By `Local.index`; absent for a local that is never mentioned. */
  readonly uses: (LocalUse | undefined)[];
  readonly loops: Map<Label, Extent>;
  /** The direct ones, but for those made for a panic or while unwinding. */
  readonly calls: CallSite[];
  /** The signatures of the calls through pointers. */
  readonly indirectCalls: Signature[];
  /** The number of statements, counted in the same way. */
  size: number;
}

export function scalarBytes(scalar: Scalar, pointerBytes: number): number {
  return scalar === 'ptr' ? pointerBytes : Number(scalar.slice(1)) / 8;
}

const sameRegister = (a: Scalar, b: Scalar): boolean =>
  a === b || (a[0] !== 'f' && b[0] !== 'f' && a.slice(1) === b.slice(1));

class FactFinder {
  readonly facts: BodyFacts = { uses: [], loops: new Map(), calls: [], indirectCalls: [], size: 0 };
  private position = 0;
  private scope: Scope = { open: true };
  private loopDepth = 0;
  private cold = false;

  constructor(private readonly pointerBytes: number) {}

  private mention(local: Local, writes: boolean): LocalUse {
    const { position } = this;
    const slots = local.addressTaken ? undefined : [];
    const use = (this.facts.uses[local.index] ??= { first: position, last: position, startsWritten: writes, slots });
    use.last = position;
    return use;
  }

  private scalar(place: Place, offset: number, scalar: Scalar, writes: boolean): void {
    if (place.kind === 'deref') return this.value(place.pointer);
    const use = this.mention(place.local, writes);
    if (!use.slots) return;
    const start = place.offset + offset;
    for (const slot of use.slots) {
      if (slot.offset === start && sameRegister(slot.scalar, scalar)) {
        if (writes || !slot.scope?.open) slot.single = false;
        return;
      }
      const before = start + scalarBytes(scalar, this.pointerBytes) <= slot.offset;
      if (!before && slot.offset + scalarBytes(slot.scalar, this.pointerBytes) > start) {
        use.slots = undefined;
        return;
      }
    }
    use.slots.push({ offset: start, scalar, single: writes, scope: writes ? this.scope : undefined });
  }

  private memory(place: Place, writes: boolean): void {
    if (place.kind === 'deref') this.value(place.pointer);
    else this.mention(place.local, writes).slots = undefined;
  }

  whole(place: Place, shape: Shape, writes: boolean): void {
    if (!shape.parts) this.memory(place, writes);
    else for (const { offset, scalar } of shape.parts) this.scalar(place, offset, scalar, writes);
  }

  private value(value: Value): void {
    switch (value.kind) {
      case 'load':
        return value.volatile ? this.memory(value.place, false) : this.scalar(value.place, 0, value.scalar, false);
      case 'address':
        return this.memory(value.place, false);
      case 'offset':
        return this.values(value.pointer, value.index);
      case 'unary':
      case 'convert':
      case 'bitcast':
        return this.value(value.operand);
      case 'arithmetic':
      case 'compare':
      case 'overflows':
        this.value(value.left);
        return this.value(value.right);
      case 'select':
        return this.values(value.condition, value.then, value.otherwise);
      case 'math':
        return this.values(...value.operands);
      case 'compareBytes':
        return this.values(value.left, value.right, value.count);
    }
  }

  private values(...values: Value[]): void {
    for (const value of values) this.value(value);
  }

  list(statements: readonly Statement[], cold = false): void {
    const { scope, cold: wasCold } = this;
    this.scope = { open: true };
    this.cold ||= cold;
    for (const statement of statements) this.statement(statement);
    this.scope.open = false;
    this.scope = scope;
    this.cold = wasCold;
  }

  private statement(statement: Statement): void {
    const position = ++this.position;
    if (!this.cold) this.facts.size++;
    switch (statement.kind) {
      case 'store':
        this.value(statement.value);
        if (statement.volatile) return this.memory(statement.place, true);
        return this.scalar(statement.place, 0, statement.value.scalar, true);
      case 'copy':
        this.whole(statement.source, statement.shape, false);
        return this.whole(statement.place, statement.shape, true);
      case 'copyBytes':
        return this.values(statement.target, statement.source, statement.count);
      case 'fillBytes':
        return this.values(statement.target, statement.byte, statement.count);
      case 'checked':
        this.values(statement.left, statement.right);
        this.list(statement.overflow, true);
        return this.scalar(statement.place, 0, statement.left.scalar, true);
      case 'call': {
        const { callee, args, result, resultShape } = statement;
        this.value(callee);
        for (const arg of args)
          if (arg.kind === 'parts') this.values(...arg.values);
          else this.whole(arg.place, arg.shape, false);
        if (result) this.whole(result, resultShape, true);
        if (this.cold) return;
        if (callee.kind === 'function')
          this.facts.calls.push({ position, callee: callee.fn, inLoop: this.loopDepth > 0 });
        else this.facts.indirectCalls.push({ params: args.map(({ shape }) => shape), result: resultShape });
        return;
      }
      case 'service':
        this.values(...statement.args);
        return statement.result && this.scalar(statement.result.place, 0, statement.result.scalar, true);
      case 'if':
        this.value(statement.condition);
        this.list(statement.then, isDoomed(statement.then));
        return this.list(statement.otherwise, isDoomed(statement.otherwise));
      case 'switch':
        this.value(statement.value);
        for (const { body } of statement.cases) this.list(body, isDoomed(body));
        return this.list(statement.otherwise, isDoomed(statement.otherwise));
      case 'block':
        return this.list(statement.body);
      case 'loop':
        this.loopDepth++;
        this.list(statement.body);
        this.loopDepth--;
        this.facts.loops.set(statement.label, { start: position, end: this.position });
        return;
      case 'guard':
        this.list(statement.body);
        return this.list(statement.cleanup, true);
      case 'assume':
        return this.value(statement.condition);
      case 'opaque':
        return this.memory(statement.place, false);
    }
  }
}

export const placeOf = (local: Local): Place => ({ kind: 'local', local, offset: 0 });

export function findFacts(body: FunctionBody, pointerBytes: number): BodyFacts {
  const finder = new FactFinder(pointerBytes);
  for (const param of body.params) finder.whole(placeOf(param), param.shape, true);
  finder.list(body.statements);
  finder.whole(placeOf(body.result), body.result.shape, false);
  return finder.facts;
}
