// Reads one function's frame and statements, in the order in which `write-body.ts` wrote them.
import type { Span } from '../../diagnostics/span';
import type { Draft } from '../instances/instance';
import type {
  Argument,
  ArithmeticOp,
  CompareOp,
  FunctionBody,
  FunctionRef,
  OverflowOp,
  Place,
  Shape,
  Statement,
  UnaryOp,
  Value,
} from '../lowered';
import type { ParameterUse } from '../optimize/inline';
import { Slot } from '../slot';
import type { Body } from '../tree';
import type { StatementOf, ValueOf } from '../values';
import {
  ABSENT,
  ACCESSES,
  LocalFlag,
  OPERATORS,
  PARAMETER_USES,
  PREEMPTIONS,
  SCALARS,
  SPAN_RADIX,
  STATEMENT_KINDS,
  VALUE_KINDS,
} from './format';

/** Each is given a record's position. */
export interface Records {
  readonly words: Int32Array;
  text(position: number): string;
  shape(position: number): Shape;
  constant(position: number): Value;
}

const EMPTY: Body = [];

export class BodyReader {
  private readonly words: Int32Array;
  private readonly locals: Slot<Shape>[] = [];
  private readonly uses: ParameterUse[] = [];

  constructor(
    private readonly records: Records,
    private at: number,
    private readonly withHints: boolean,
  ) {
    this.words = records.words;
  }

  read(fn: FunctionRef): { body: FunctionBody; draft: Draft<Shape>; uses: readonly ParameterUse[] } {
    const { words, locals, uses } = this;
    const frameSize = words[this.at++];
    const frameAlign = words[this.at++];
    const labelCount = words[this.at++];
    const framed = words[this.at++];
    const localCount = words[this.at++];
    const span = this.span();
    while (locals.length < localCount) this.local();
    const params = locals.slice(1, 1 + words[this.at++]);
    for (const param of params) {
      uses.push(PARAMETER_USES[words[this.at++]]);
      const access = words[this.at++];
      if (access !== ABSENT) param.reference = { access: ACCESSES[access], bytes: words[this.at++] };
    }
    const statements = this.list();
    const result = locals[0];
    return {
      body: { fn, result, params, locals: locals.slice(0, framed), frameSize, frameAlign, statements, span },
      draft: { result, params, statements, labelCount, span },
      uses,
    };
  }

  private local(): void {
    const shape = this.shape();
    const flags = this.words[this.at++];
    const slot = new Slot(shape, (flags & LocalFlag.changes) !== 0);
    slot.disposable = (flags & LocalFlag.disposable) !== 0;
    slot.addressTaken = (flags & LocalFlag.addressTaken) !== 0;
    slot.frameOffset = this.words[this.at++];
    slot.index = this.locals.push(slot) - 1;
  }

  private flag(): boolean {
    return this.words[this.at++] === 1;
  }

  private shape(): Shape {
    return this.records.shape(this.words[this.at++]);
  }

  private span(): Span {
    return this.words[this.at++] * SPAN_RADIX + this.words[this.at++];
  }

  private place(): Place {
    const local = this.words[this.at++];
    return local === ABSENT
      ? { kind: 'deref', pointer: this.value(), offset: this.words[this.at++] }
      : { kind: 'local', local: this.locals[local], offset: this.words[this.at++] };
  }

  private values(count = this.words[this.at++]): Value[] {
    const values: Value[] = [];
    while (values.length < count) values.push(this.value());
    return values;
  }

  private value(): Value {
    const { words } = this;
    const kind = VALUE_KINDS[words[this.at++]];
    const scalar = SCALARS[words[this.at++]];
    switch (kind) {
      case 'load': {
        const place = this.place();
        return words[this.at++] === 1 ? { kind, scalar, place, volatile: true } : { kind, scalar, place };
      }
      case 'integer':
      case 'function':
      case 'global':
      case 'float':
        return this.records.constant(words[this.at++]);
      case 'address':
        return { kind, scalar, place: this.place() };
      case 'arithmetic': {
        const op = OPERATORS[words[this.at++]] as ArithmeticOp;
        return { kind, scalar, op, left: this.value(), right: this.value(), exact: this.flag() };
      }
      case 'compare':
      case 'overflows': {
        const op = OPERATORS[words[this.at++]] as CompareOp & OverflowOp;
        return { kind, scalar, op, left: this.value(), right: this.value() };
      }
      case 'convert':
      case 'bitcast':
        return { kind, scalar, operand: this.value() };
      case 'offset': {
        const pointer = this.value();
        return { kind, scalar, pointer, index: this.value(), stride: words[this.at++], inBounds: this.flag() };
      }
      case 'select':
        return { kind, scalar, condition: this.value(), then: this.value(), otherwise: this.value() };
      case 'unary':
        return { kind, scalar, op: OPERATORS[words[this.at++]] as UnaryOp, operand: this.value() };
      case 'math':
        return { kind, scalar, name: this.records.text(words[this.at++]), operands: this.values() };
      case 'compareBytes':
        return { kind, scalar, left: this.value(), right: this.value(), count: this.value() };
    }
  }

  private call(): Statement {
    const callee = this.value();
    const args: Argument[] = [];
    for (let left = this.words[this.at++]; left > 0; left--) {
      const shape = this.shape();
      const count = this.words[this.at++];
      if (count === ABSENT) args.push({ kind: 'bytes', shape, place: this.place() });
      else args.push({ kind: 'parts', shape, values: this.values(count) });
    }
    const result = this.flag() ? this.place() : undefined;
    return { kind: 'call', callee, args, result, resultShape: this.shape(), span: this.span() };
  }

  private service(): Statement {
    const name = this.records.text(this.words[this.at++]);
    const args = this.values();
    const result = this.flag() ? { place: this.place(), scalar: SCALARS[this.words[this.at++]] } : undefined;
    const foreign = this.flag() ? { fixedArgs: this.words[this.at++] } : undefined;
    return { kind: 'service', name, args, result, foreign, span: this.span() };
  }

  private cases(): StatementOf<'switch'>['cases'] {
    return Array.from({ length: this.words[this.at++] }, () => ({
      values: (this.values() as ValueOf<'integer'>[]).map(({ value }) => value),
      body: this.list(),
    }));
  }

  private list(): Body {
    let left = this.words[this.at++];
    if (left === 0) return EMPTY;
    const body: Statement[] = [];
    for (; left > 0; left--) {
      const statement = this.statement();
      if (statement) body.push(statement);
    }
    return body;
  }

  private statement(): Statement | undefined {
    const { words } = this;
    const kind = STATEMENT_KINDS[words[this.at++]];
    switch (kind) {
      case 'store': {
        const place = this.place();
        const value = this.value();
        return words[this.at++] === 1 ? { kind, place, value, volatile: true } : { kind, place, value };
      }
      case 'if':
        return { kind, condition: this.value(), then: this.list(), otherwise: this.list() };
      case 'call':
        return this.call();
      case 'break':
      case 'continue':
        return { kind, label: words[this.at++] };
      case 'block':
        return { kind, label: words[this.at++], body: this.list() };
      case 'return':
      case 'unwind':
      case 'unreachable':
      case 'preempt':
        return { kind };
      case 'copy':
        return { kind, place: this.place(), source: this.place(), shape: this.shape() };
      case 'assume': {
        const condition = this.value();
        if (!this.flag()) return { kind, condition };
        return this.withHints ? { kind, condition, hint: true } : undefined;
      }
      case 'guard':
        return { kind, body: this.list(), cleanup: this.list(), catches: this.flag() };
      case 'loop':
        return { kind, label: words[this.at++], body: this.list(), preempt: PREEMPTIONS[words[this.at++]] };
      case 'checked': {
        const place = this.place();
        const op = OPERATORS[words[this.at++]] as OverflowOp;
        return { kind, place, op, left: this.value(), right: this.value(), overflow: this.list() };
      }
      case 'switch':
        return { kind, value: this.value(), cases: this.cases(), otherwise: this.list() };
      case 'service':
        return this.service();
      case 'copyBytes':
        return { kind, target: this.value(), source: this.value(), count: this.value(), overlapping: this.flag() };
      case 'fillBytes':
        return { kind, target: this.value(), byte: this.value(), count: this.value() };
      case 'opaque':
        return { kind, place: this.place() };
    }
  }
}
