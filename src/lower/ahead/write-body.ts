// Turns one optimised function into words. `read-body.ts` reads them in the same order.
import type { Span } from '../../diagnostics/span';
import type { Argument, FunctionBody, Local, Place, Shape, Statement, Value } from '../lowered';
import type { InlineCandidate } from '../optimize/inline';
import type { Slot } from '../slot';
import { visitOwnPlaces, visitStatements, type Body } from '../tree';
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

/** Stands for a record's position, which is known only once all are written. */
export interface Reference {
  readonly words: Word[];
}
export type Word = number | Reference;

export interface Records {
  text(text: string): Reference;
  shape(shape: Shape): Reference;
  constant(value: Value): Reference;
}

export class BodyWriter {
  private readonly locals: Map<Local, number>;

  constructor(
    private readonly records: Records,
    private readonly words: Word[],
    private readonly body: FunctionBody,
  ) {
    this.locals = new Map(body.locals.map((local, index) => [local, index]));
  }

  /** The statements are the candidate's, which are the body's with hints among them. */
  write({ draft, uses }: InlineCandidate): void {
    const { body, locals } = this;
    visitStatements(draft.statements, (statement) =>
      visitOwnPlaces(statement, (place) => {
        if (place.kind === 'local' && !locals.has(place.local)) locals.set(place.local, locals.size);
      }),
    );
    this.put(body.frameSize, body.frameAlign, draft.labelCount, body.locals.length, locals.size);
    this.span(body.span);
    for (const local of locals.keys()) this.local(local as Slot);
    this.put(body.params.length);
    body.params.forEach(({ reference }, index) => {
      this.put(PARAMETER_USES.indexOf(uses[index]), reference ? ACCESSES.indexOf(reference.access) : ABSENT);
      if (reference) this.put(reference.bytes);
    });
    this.list(draft.statements);
  }

  private put(...words: Word[]): void {
    this.words.push(...words);
  }

  private local({ shape, frameOffset, changes, disposable, addressTaken }: Slot): void {
    const flags =
      (changes ? LocalFlag.changes : 0) |
      (disposable ? LocalFlag.disposable : 0) |
      (addressTaken ? LocalFlag.addressTaken : 0);
    this.put(this.records.shape(shape), flags, frameOffset);
  }

  private span(span: Span): void {
    this.put(Math.floor(span / SPAN_RADIX), span % SPAN_RADIX);
  }

  private place(place: Place): void {
    this.put(place.kind === 'local' ? this.locals.get(place.local)! : ABSENT);
    if (place.kind === 'deref') this.values(place.pointer);
    this.put(place.offset);
  }

  private values(...values: readonly Value[]): void {
    for (const value of values) this.value(value);
  }

  private counted(values: readonly Value[]): void {
    this.put(values.length);
    this.values(...values);
  }

  private value(value: Value): void {
    this.put(VALUE_KINDS.indexOf(value.kind), SCALARS.indexOf(value.scalar));
    switch (value.kind) {
      case 'integer':
      case 'float':
      case 'global':
      case 'function':
        return this.put(this.records.constant(value));
      case 'load':
        this.place(value.place);
        return this.put(Number(value.volatile === true));
      case 'address':
        return this.place(value.place);
      case 'offset':
        this.values(value.pointer, value.index);
        return this.put(value.stride, Number(value.inBounds));
      case 'unary':
        this.put(OPERATORS.indexOf(value.op));
        return this.values(value.operand);
      case 'arithmetic':
      case 'compare':
      case 'overflows':
        this.put(OPERATORS.indexOf(value.op));
        this.values(value.left, value.right);
        if (value.kind === 'arithmetic') this.put(Number(value.exact === true));
        return;
      case 'convert':
      case 'bitcast':
        return this.values(value.operand);
      case 'select':
        return this.values(value.condition, value.then, value.otherwise);
      case 'math':
        this.put(this.records.text(value.name));
        return this.counted(value.operands);
      case 'compareBytes':
        return this.values(value.left, value.right, value.count);
    }
  }

  private argument(argument: Argument): void {
    this.put(this.records.shape(argument.shape));
    if (argument.kind === 'parts') return this.counted(argument.values);
    this.put(ABSENT);
    this.place(argument.place);
  }

  private list(body: Body): void {
    this.put(body.length);
    for (const statement of body) this.statement(statement);
  }

  private statement(s: Statement): void {
    this.put(STATEMENT_KINDS.indexOf(s.kind));
    switch (s.kind) {
      case 'store':
        this.place(s.place);
        this.values(s.value);
        return this.put(Number(s.volatile === true));
      case 'copy':
        this.place(s.place);
        this.place(s.source);
        return this.put(this.records.shape(s.shape));
      case 'copyBytes':
        this.values(s.target, s.source, s.count);
        return this.put(Number(s.overlapping));
      case 'fillBytes':
        return this.values(s.target, s.byte, s.count);
      case 'checked':
        this.place(s.place);
        this.put(OPERATORS.indexOf(s.op));
        this.values(s.left, s.right);
        return this.list(s.overflow);
      case 'call':
        this.values(s.callee);
        this.put(s.args.length);
        for (const argument of s.args) this.argument(argument);
        this.put(Number(s.result !== undefined));
        if (s.result) this.place(s.result);
        this.put(this.records.shape(s.resultShape));
        return this.span(s.span);
      case 'service':
        this.put(this.records.text(s.name));
        this.counted(s.args);
        this.put(Number(s.result !== undefined));
        if (s.result) this.place(s.result.place);
        if (s.result) this.put(SCALARS.indexOf(s.result.scalar));
        this.put(Number(s.foreign !== undefined));
        if (s.foreign) this.put(s.foreign.fixedArgs);
        return this.span(s.span);
      case 'if':
        this.values(s.condition);
        this.list(s.then);
        return this.list(s.otherwise);
      case 'switch':
        this.values(s.value);
        this.put(s.cases.length);
        for (const { values, body } of s.cases) {
          this.counted(values.map((value) => ({ kind: 'integer', scalar: s.value.scalar, value })));
          this.list(body);
        }
        return this.list(s.otherwise);
      case 'block':
      case 'loop':
        this.put(s.label);
        this.list(s.body);
        if (s.kind === 'loop') this.put(PREEMPTIONS.indexOf(s.preempt));
        return;
      case 'break':
      case 'continue':
        return this.put(s.label);
      case 'guard':
        this.list(s.body);
        this.list(s.cleanup);
        return this.put(Number(s.catches));
      case 'assume':
        this.values(s.condition);
        return this.put(Number(s.hint === true));
      case 'opaque':
        return this.place(s.place);
      case 'return':
      case 'unwind':
      case 'unreachable':
      case 'preempt':
    }
  }
}
