// A coroutine holds its captures, a state, and a pointer to a frame on the heap that lives from the first poll to the
// last. One function runs it: it is entered from the top each time, and skips ahead to where it was suspended.
import type { Expr } from '../../hir/hir';
import { LIBRARY_CRATE } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import type { Context } from '../context';
import { elaborateDrops } from '../drop/elaborate';
import { dropStep, fieldsOf, inSequence } from '../drop/glue';
import { jump, own } from '../drop/scopes';
import { libraryFunction } from '../instances/callees';
import { instanceOf, type Instance } from '../instances/instance';
import { signatureOfClosure } from '../instances/items';
import { functionName } from '../instances/type-names';
import type { Layout } from '../layout/layout';
import { layoutOf, pointerLayout } from '../layout/layout-of';
import type { Label, Place, Statement, Value } from '../lowered';
import { NULL, address, compare, functionPointer, integer, load, localPlace, shifted, store } from '../values';
import { construct, fillFields } from './aggregates';
import type { Builder, Exit } from './builder';
import { callPointer, emitCall } from './calls';
import { enterBody, lowerBody } from './functions';
import { fresh, initialise, ofValues, read, type Operand } from './operands';
import { panicIf } from './panics';
import { pointeeOf, writeTag, type Located } from './places';
import { makeResumable } from './resumption';

export interface CoroutineFrame {
  readonly pointer: Value;
  size: number;
  align: number;
  readonly state: Place;
  /** Where it goes when it is dropped while suspended. */
  readonly abandoned: Exit;
  /** The state for each block that suspends. */
  readonly suspensions: Map<Label, number>;
}

/** The states between these number the suspension points. */
const UNSTARTED = integer('u32', 0n);
const PANICKED = integer('u32', 0xffff_fffen);
const FINISHED = integer('u32', 0xffff_ffffn);

/** The variants of `Poll`. */
const READY = 0;
const PENDING = 1;

function partsOf(cx: Context, coroutine: Located): { captures: Located[]; state: Place; frame: Place } {
  const captures = fieldsOf(cx, coroutine, 0);
  const [state, frame] = captures.splice(-2);
  return { captures, state: state.place, frame: frame.place };
}

export function lowerCoroutine(b: Builder, layout: Layout, captures: readonly Expr[], destination?: Place): Operand {
  const place = destination ?? fresh(b, layout);
  const { fields } = layout.variants[0];
  fillFields(b, place, captures, (position) => fields[position]);
  b.emit(store(shifted(place, fields[captures.length].offset), UNSTARTED));
  return read(place, layout);
}

/** Null when the coroutine is resumed only to be dropped. */
export const taskContext = (b: Builder): Value => load('ptr', localPlace(b.params[1]));

export function lowerSuspend(b: Builder): void {
  if (!b.coroutine) throw new Error('suspended outside a coroutine');
  const { state, suspensions, abandoned } = b.coroutine;
  const label = b.labelCount++;
  suspensions.set(label, suspensions.size + 1);
  const body = b.nested(() => {
    b.emit(store(state, integer('u32', suspensions.size)));
    writeTag(b, localPlace(b.result), b.result.shape, PENDING);
    b.emit({ kind: 'return' });
  });
  b.emit({ kind: 'block', label, body });
  b.branch(compare('eq', taskContext(b), NULL), () => jump(b, abandoned));
}

/** Lowers the body with its variables in the frame. */
function lowerInFrame(
  b: Builder,
  coroutine: Ty,
  captures: readonly Located[],
  state: Place,
  pointer: Value,
): CoroutineFrame {
  const body = enterBody(b, b.cx.names.def(coroutine.def), coroutine.args);
  const frame = { pointer, size: 1, align: 1, state, abandoned: b.newExit(), suspensions: new Map<Label, number>() };
  const output = b.result.shape.variants[READY].fields[0].layout;
  const result = localPlace(b.result);
  b.coroutine = frame;
  const lowered = b.nested(() => {
    const destination = b.allocate(output);
    lowerBody(b, body, destination, () => {
      b.captures = captures
        .toReversed()
        .map(({ place, layout }) => own(b, place, layout))
        .reverse();
    });
    construct(b, b.result.shape, READY, [read(destination, output)], result);
  });
  b.statements.push({ kind: 'block', label: frame.abandoned.label, body: lowered });
  elaborateDrops(b);
  b.coroutine = undefined;
  b.reachable = true;
  return frame;
}

function buildResume(b: Builder, coroutine: Ty): void {
  const { cx } = b;
  const [self] = b.params;
  const { captures, state, frame: stored } = partsOf(cx, pointeeOf(cx, self.shape, [load('ptr', localPlace(self))]));
  const bytePointer = pointerLayout(cx, cx.types.int.u8);
  const framePlace = b.allocate(bytePointer);
  const frame = lowerInFrame(b, coroutine, captures, state, load('ptr', framePlace));
  const target = b.allocate(b.scalarLayout(UNSTARTED), true);
  const body = makeResumable(b.statements.splice(0), frame.suspensions, target);

  const { span } = b;
  const sizes = [frame.size, frame.align].map((bytes) =>
    ofValues(b.layout(cx.types.int.usize), [integer(cx.usize, bytes)]),
  );
  const isIn = (expected: Value): Value => compare('eq', load('u32', state), expected);
  const finish = (final: Value): void => {
    b.emit(store(state, final));
    const free = libraryFunction(cx, 'alloc::raw::deallocate');
    emitCall(b, free, [read(framePlace, bytePointer), ...sizes], b.layout(cx.types.unit), span);
  };
  panicIf(b, isIn(FINISHED), '`async fn` resumed after completion', span);
  panicIf(b, isIn(PANICKED), '`async fn` resumed after panicking', span);
  b.branch(isIn(UNSTARTED), () => {
    initialise(b, stored, emitCall(b, libraryFunction(cx, 'alloc::raw::allocate'), sizes, bytePointer, span));
  });
  b.emit(store(framePlace, load('ptr', stored)));
  b.emit(store(target, load('u32', state)));
  const cleanup: Statement[] = b.nested(() => finish(PANICKED));
  b.emit({ kind: 'guard', body, cleanup, catches: false });
  finish(FINISHED);
}

/** Has the shape of `Future::poll`. */
export function resumeInstance(cx: Context, coroutine: Ty): Instance {
  const def = cx.names.def(coroutine.def);
  return instanceOf(cx, 'resume', coroutine, () => ({
    describe: () => functionName(cx, def, coroutine.args),
    user: def.crate !== LIBRARY_CRATE,
    inlining: () => 'never',
    signature() {
      const poll = cx.types.adt(cx.names.libraryItem('task::Poll'), [signatureOfClosure(cx, coroutine).result.ty]);
      return { params: [pointerLayout(cx, coroutine), pointerLayout(cx, cx.types.unit)], result: layoutOf(cx, poll) };
    },
    build: (b) => buildResume(b, coroutine),
  }));
}

export function dropCoroutine(b: Builder, subject: Located): void {
  const { cx } = b;
  const { captures, state } = partsOf(cx, subject);
  const dropCaptures = (): void => {
    for (const statement of inSequence(
      captures.map((capture) => dropStep(cx, capture)),
      false,
    ))
      b.emit(statement);
  };
  const abandon = (): void => {
    const resume = resumeInstance(cx, subject.layout.ty);
    const { params, result } = resume.signature;
    const args = [ofValues(params[0], [address(subject.place)]), ofValues(params[1], [NULL])];
    callPointer(b, functionPointer(resume), args, result, b.span);
  };
  const current = load('u32', state);
  b.branch(compare('eq', current, UNSTARTED), dropCaptures, () => b.branch(compare('lt', current, PANICKED), abandon));
}
