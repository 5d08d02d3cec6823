// The state of one function while it is lowered, and the ways to add to it.
import { NO_SPAN, type Span } from '../../diagnostics/span';
import type { LocalId, ScopeId } from '../../hir/hir';
import type { Ty } from '../../types/ty';
import type { Context } from '../context';
import type { CoroutineFrame } from './coroutines';
import { Ownership, mergeLive, type Live } from '../drop/ownership';
import type { Layout } from '../layout/layout';
import { layoutOf } from '../layout/layout-of';
import type { Label, Local, Place, Statement, Value } from '../lowered';
import { alignUp } from '../scalars';
import { Slot } from '../slot';
import { deref, integer, isConstant, load, localPlace, not, store } from '../values';
import type { Located } from './places';

/** The end of a block or loop, and what is owned on the jumps to it so far. */
export interface Exit {
  readonly label: Label;
  /** What was declared deeper than this is dropped on the way. */
  readonly depth: number;
  reached: boolean;
  live: Live | undefined;
}

/** Where `break` or `return` goes, and where it leaves its value. */
export interface Breakable {
  readonly exit: Exit;
  readonly destination: Place;
  /** Of a loop: where `continue` goes. */
  readonly head?: Exit;
}

export const NO_STATEMENTS: readonly Statement[] = [];
export const UNREACHABLE: Statement = { kind: 'unreachable' };

export class Builder {
  statements: Statement[] = [];
  /** While false, nothing is emitted. */
  reachable = true;
  labelCount = 0;
  readonly result: Slot;
  readonly params: readonly Slot[];
  readonly owned = new Ownership();

  /** How many drop scopes are open, and which of them takes new temporaries. */
  depth = 0;
  temporaryDepth = 0;
  readonly variables = new Map<LocalId, Located>();
  readonly breakables = new Map<ScopeId, Breakable>();
  /** The scope of each `let` statement's variables. */
  readonly letDepths = new Map<number, number>();

  /** The rest describes the HIR body being lowered, if there is one. */
  typeArgs: readonly Ty[] = [];
  span: Span = NO_SPAN;
  inLibrary = true;
  inConstant = false;
  checksOverflow = false;
  preempts = true;
  /** In a `#[track_caller]` function. */
  callerLocation: Value | undefined = undefined;
  returns: Breakable | undefined = undefined;
  /** The fields of the running closure or coroutine. */
  captures: readonly Located[] = [];
  coroutine: CoroutineFrame | undefined = undefined;
  private readonly layouts = new Map<Ty, Layout>();

  constructor(
    readonly cx: Context,
    params: readonly Layout[],
    result: Layout,
  ) {
    this.result = new Slot(result);
    this.params = params.map((layout) => new Slot(layout));
  }

  /** Of a type as the generic body has it. */
  layout(generic: Ty): Layout {
    if (generic.flags === 0) return layoutOf(this.cx, generic);
    let layout = this.layouts.get(generic);
    if (!layout) this.layouts.set(generic, (layout = layoutOf(this.cx, this.type(generic))));
    return layout;
  }

  type(generic: Ty): Ty {
    return generic.flags === 0 ? generic : this.cx.program.concreteType(generic, this.typeArgs);
  }

  emit(statement: Statement): void {
    if (this.reachable) this.statements.push(statement);
  }

  /** Emits a statement that may unwind past what is owned now. */
  emitUnwinding(statement: Statement): void {
    if (this.reachable && this.owned.live) this.owned.ownedAt.set(statement, this.owned.live);
    this.emit(statement);
  }

  /** Emits a statement that never completes. */
  terminate(statement: Statement): void {
    this.emit(statement);
    this.reachable = false;
  }

  /** Fresh memory. Unless `changes`, it keeps its first value for as long as it is in use. */
  allocate(layout: Layout, changes = false, variable?: Local['variable']): Place {
    if (layout.size === 0 && !variable) return deref(integer('ptr', layout.align));
    const frame = this.coroutine;
    if (!frame) return localPlace(new Slot(layout, changes || layout.hasCell, variable));
    const offset = alignUp(frame.size, layout.align);
    frame.size = offset + layout.size;
    frame.align = Math.max(frame.align, layout.align);
    return deref(frame.pointer, offset);
  }

  /** The value as it is now, whatever is emitted later. */
  snapshot(value: Value): Value {
    if (isStable(value)) return value;
    return this.spill(value);
  }

  /** A form of the value that is cheap to use twice. */
  share(value: Value): Value {
    return isConstant(value) || (value.kind === 'load' && value.place.kind === 'local') ? value : this.spill(value);
  }

  spill(value: Value): Value {
    const place = this.allocate(this.scalarLayout(value));
    this.emit(store(place, value));
    return load(value.scalar, place);
  }

  scalarLayout({ scalar }: Pick<Value, 'scalar'>): Layout {
    const { types } = this.cx;
    if (scalar === 'ptr') return layoutOf(this.cx, types.ptr(types.unit, true));
    return layoutOf(this.cx, scalar === 'f32' || scalar === 'f64' ? types[scalar] : types.int[scalar]);
  }

  /** Collects what `lower` emits in a list of its own. */
  nested(lower: () => void): Statement[] {
    const outer = this.statements;
    const inner = (this.statements = []);
    lower();
    this.statements = outer;
    return inner;
  }

  /** Lowers both sides, or only the one that a constant condition picks. */
  branch(condition: Value, lowerThen: () => void, lowerOtherwise?: () => void): void {
    if (!this.reachable) return;
    if (condition.kind === 'integer') return condition.value === 0n ? lowerOtherwise?.() : lowerThen();
    const { owned } = this;
    const before = owned.live;
    const then = this.nested(lowerThen);
    const afterThen = owned.live;
    const thenCompletes = this.reachable;
    owned.live = before;
    this.reachable = true;
    const otherwise = lowerOtherwise ? this.nested(lowerOtherwise) : NO_STATEMENTS;
    if (then.length > 0) this.statements.push({ kind: 'if', condition, then, otherwise });
    else if (otherwise.length > 0)
      this.statements.push({ kind: 'if', condition: not(condition), then: otherwise, otherwise: then });
    if (!thenCompletes) return;
    owned.live = this.reachable ? mergeLive(afterThen, owned.live) : afterThen;
    this.reachable = true;
  }

  newExit(): Exit {
    return { label: this.labelCount++, depth: this.depth, reached: false, live: undefined };
  }

  /** Records that control gets to the exit from here. */
  arrive(exit: Exit): void {
    if (!this.reachable) return;
    exit.live = exit.reached ? mergeLive(exit.live, this.owned.live) : this.owned.live;
    exit.reached = true;
  }

  /** Goes on from the exit. */
  resumeAt(exit: Exit): void {
    this.owned.live = exit.live;
    this.reachable = exit.reached;
  }

  /** Lowers a block that can be left early. */
  block(lower: (exit: Exit) => void): void {
    if (!this.reachable) return;
    const exit = this.newExit();
    const start = this.statements.length;
    lower(exit);
    if (!exit.reached) return;
    this.statements.push({ kind: 'block', label: exit.label, body: this.statements.splice(start) });
    this.arrive(exit);
    this.resumeAt(exit);
  }
}

export function isStable(value: Value): boolean {
  switch (value.kind) {
    case 'load':
      return value.place.kind === 'local' && !(value.place.local as Slot).changes;
    case 'address':
      return value.place.kind === 'local' || isStable(value.place.pointer);
    case 'convert':
      return isStable(value.operand);
    default:
      return isConstant(value);
  }
}
