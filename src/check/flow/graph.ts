// The control-flow graph of a body. Each node is one access to one place, so the analyses are plain walks.
// Steps are numbered in source order: only a loop leads backwards. The graph only ever grows at its end.
import type { Span } from '../../diagnostics/span';
import type { BorrowKind } from '../../hir/hir';
import type { Ty } from '../../types/ty';
import type { Region } from '../regions/context';
import type { Place } from './places';

export type Point = number;

/**
 * `value`: a result on its way to its use. `environment`: the running closure. `guard`: the reference through which a
 * match guard sees a binding. `promoted`: a temporary that lives for ever.
 */
export type LocalKind =
  'variable' | 'parameter' | 'temporary' | 'value' | 'environment' | 'guard' | 'static' | 'promoted';

export class Local {
  /** The steps that touch it, in order. */
  readonly points: Point[] = [];
  borrowed = false;
  /** Whether its `mut` is needed. */
  mutated = false;
  /** Whether a match guard, or code that never runs, names it. */
  usedElsewhere = false;
  /** For the reference that an overloaded `*` or `[]` gave: the type that was asked. */
  overloadedOn: Ty | undefined = undefined;
  /** For a variable that a pattern binds: how. */
  binding: 'let' | 'pattern' | 'reference' = 'let';

  constructor(
    readonly kind: LocalKind,
    readonly name: string,
    readonly ty: Ty,
    readonly span: Span,
    readonly mutable: boolean,
    readonly loop: Loop | undefined,
  ) {}
}

export interface Loop {
  readonly parent: Loop | undefined;
  /** A `for` or `while`, whose body may not run at all. */
  readonly testsFirst: boolean;
  end: Point;
}

/** `guard` keeps a match guard from changing what the patterns have tested. */
export type LoanKind = BorrowKind | 'raw' | 'rawMutable' | 'guard';

export interface Loan {
  readonly kind: LoanKind;
  readonly region: Region;
  readonly point: Point;
  /** Until here a two-phase loan only reserves its place. */
  activation: Point;
}

/**
 * | action | |
 * | --- | --- |
 * | `declare`, `initialize` | a local's life begins, without or with a value |
 * | `copy`, `move`, `borrow`, `activate` | reach all that the place owns or points to |
 * | `update` | the read in `x += 1` |
 * | `discriminant`, `length` | a test by a pattern |
 * | `mention` | the place is named but not read, as in `let _ = x` |
 * | `replace`, `write` | an assignment drops the old value, then stores |
 * | `drop` | a local's life ends |
 * | `compute` | no place: only values come and go |
 */
export type Action =
  | 'declare'
  | 'initialize'
  | 'copy'
  | 'move'
  | 'borrow'
  | 'activate'
  | 'update'
  | 'discriminant'
  | 'length'
  | 'mention'
  | 'replace'
  | 'write'
  | 'drop'
  | 'compute';

const NO_LOCALS: readonly Local[] = [];

export class Step {
  readonly next: Point[] = [];
  /** The values that it consumes, and the one that it produces. */
  uses = NO_LOCALS;
  defines: Local | undefined = undefined;
  loan: Loan | undefined = undefined;
  /** For a capture: the head of the closure. */
  closure: Span | undefined = undefined;
  /** For a pattern's binding: the value that is matched. */
  matched: Span | undefined = undefined;
  /** For a move: the call or loop that takes the value, where the source does not show it as an argument. */
  taker: string | undefined = undefined;

  constructor(
    readonly point: Point,
    readonly action: Action,
    readonly place: Place | undefined,
    readonly span: Span,
    readonly previous: Point[],
    readonly loop: Loop | undefined,
  ) {}
}

/** A step that has a place. */
export type Access = Step & { readonly place: Place };

export class Graph {
  readonly steps: Step[] = [];
  readonly locals: Local[] = [];
  readonly loans: Loan[] = [];
  private readonly marks: number[] = [];
  private walks = 0;

  accessAt(point: Point): Access {
    return this.steps[point] as Access;
  }

  accessesOf(local: Local): Access[] {
    return local.points.map((point) => this.accessAt(point)).filter((step) => step.place?.local === local);
  }

  /** No step after this point can lead to `last` while the local lives. */
  horizon(local: Local, last: Point): Point {
    let end = last;
    for (let loop = this.steps[last].loop; loop && loop !== local.loop; loop = loop.parent) end = loop.end;
    return end;
  }

  /** Visits, nearest first, what can run after `start` up to `limit`. A path ends where `visit` gives false. */
  walkForwards(start: Point, limit: Point, visit: (step: Step) => boolean): void {
    const walk = ++this.walks;
    const queue = [start];
    for (let head = 0; head < queue.length; head++) {
      for (const point of this.steps[queue[head]].next) {
        if (point > limit || this.marks[point] === walk) continue;
        this.marks[point] = walk;
        if (visit(this.steps[point])) queue.push(point);
      }
    }
  }

  add(action: Action, place: Place | undefined, span: Span, previous: readonly Point[], loop: Loop | undefined): Step {
    const step = new Step(this.steps.length, action, place, span, [...previous], loop);
    for (const point of previous) this.steps[point].next.push(step.point);
    place?.local.points.push(step.point);
    this.steps.push(step);
    this.marks.push(0);
    return step;
  }

  link(from: Point, to: Point): void {
    this.steps[from].next.push(to);
    this.steps[to].previous.push(from);
  }
}

/** Whether the step starts or ends a life of the local, so that nothing known of it carries past. */
export const resets = (step: Step, local: Local): boolean =>
  step.place?.local === local && (step.action === 'declare' || step.action === 'initialize' || step.action === 'drop');

export const assignsWhole = (step: Step, local: Local): boolean =>
  step.action === 'write' && step.place?.local === local && step.place.path.length === 0;

/** Where an error about the step points: at the closure, for a capture. */
export const headSpan = (step: Step): Span => step.closure ?? step.span;
