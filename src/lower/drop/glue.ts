// The functions that drop a value of each type.
import { NO_SPAN } from '../../diagnostics/span';
import { NO_STATEMENTS, UNREACHABLE, type Builder } from '../body/builder';
import { dropCoroutine } from '../body/coroutines';
import { ofValues, read, valuesOf, type Operand } from '../body/operands';
import {
  VTABLE_DROP,
  derefOf,
  elementAt,
  elementLayout,
  fieldOf,
  isVariant,
  lengthOf,
  located,
  pointeeOf,
  pointerTo,
  readTag,
  vtableEntry,
  type Located,
} from '../body/places';
import type { Context } from '../context';
import { libraryFunction, traitMethod } from '../instances/callees';
import { instanceOf, type Instance } from '../instances/instance';
import { addressOfFunction } from '../instances/shims';
import type { Layout } from '../layout/layout';
import { isLibraryType, layoutOf, pointerLayout } from '../layout/layout-of';
import type { Statement, Value } from '../lowered';
import { address, arithmetic, compare, functionPointer, integer, load, localPlace, store } from '../values';

/** Drops one thing: as usual, or while unwinding. */
export type DropStep = (unwinding: boolean) => readonly Statement[];

function unitCall(cx: Context, callee: Value, args: readonly Operand[]): Statement {
  return { kind: 'call', callee, args, result: undefined, resultShape: layoutOf(cx, cx.types.unit), span: NO_SPAN };
}

function callOn(cx: Context, fn: Instance, subject: Located): Statement {
  return unitCall(cx, functionPointer(fn), [ofValues(pointerLayout(cx, subject.layout.ty), pointerTo(subject))]);
}

function pointerFunction(
  cx: Context,
  kind: string,
  layout: Layout,
  build: (b: Builder, subject: Located) => void,
): Instance {
  return instanceOf(cx, kind, layout.ty, () => ({
    describe: () => `${kind}<${cx.program.show(layout.ty)}>`,
    cold: kind !== 'drop_in_place',
    neverUnwinds: kind !== 'drop_in_place',
    signature: () => ({ params: [pointerLayout(cx, layout.ty)], result: layoutOf(cx, cx.types.unit) }),
    build(b) {
      const [pointer] = b.params;
      build(b, pointeeOf(cx, pointer.shape, valuesOf(read(localPlace(pointer), pointer.shape))));
    },
  }));
}

/** A destructor that panics while the thread is already unwinding ends the program. */
function abortOnUnwind(b: Builder, statement: Statement): void {
  const abort = addressOfFunction(b.cx, libraryFunction(b.cx, 'panicking::panic_in_cleanup'));
  const resultShape = layoutOf(b.cx, b.cx.types.never);
  const call: Statement = {
    kind: 'call',
    callee: functionPointer(abort),
    args: [],
    result: undefined,
    resultShape,
    span: NO_SPAN,
  };
  b.emit({ kind: 'guard', body: [statement], cleanup: [call, UNREACHABLE], catches: false });
}

export const dropGlue = (cx: Context, layout: Layout): Instance =>
  pointerFunction(cx, 'drop_in_place', layout, buildGlue);

export function dropCall(cx: Context, subject: Located, unwinding: boolean): Statement {
  const { layout, metadata } = subject;
  if (unwinding) {
    const glue = pointerFunction(cx, 'drop_unwinding', layout, (b, own) => abortOnUnwind(b, dropCall(cx, own, false)));
    return callOn(cx, glue, subject);
  }
  if (layout.ty.kind !== 'dyn' || !metadata) return callOn(cx, dropGlue(cx, layout), subject);
  const data = ofValues(pointerLayout(cx, cx.types.unit), [address(subject.place)]);
  return unitCall(cx, vtableEntry(cx, metadata, VTABLE_DROP, 'ptr'), [data]);
}

/** Calls the type's own `Drop::drop`, and not that of its fields. */
export function destructorCall(cx: Context, subject: Located, unwinding: boolean): Statement {
  const { layout } = subject;
  const fn = unwinding
    ? pointerFunction(cx, 'destruct_unwinding', layout, (b, own) => abortOnUnwind(b, destructorCall(cx, own, false)))
    : addressOfFunction(cx, traitMethod(cx, 'ops::Drop', 'drop', [layout.ty]));
  return callOn(cx, fn, subject);
}

/** If one step panics, the later ones still run. */
export function inSequence(steps: readonly DropStep[], unwinding: boolean): readonly Statement[] {
  let statements = NO_STATEMENTS;
  for (const step of steps) {
    const next = step(unwinding);
    if (next.length === 0) continue;
    if (unwinding || statements.length === 0) statements = [...statements, ...next];
    else statements = [{ kind: 'guard', body: statements, cleanup: step(true), catches: false }, ...next];
  }
  return statements;
}

export const dropStep =
  (cx: Context, subject: Located): DropStep =>
  (unwinding) =>
    subject.layout.needsDrop ? [dropCall(cx, subject, unwinding)] : NO_STATEMENTS;

export const fieldsOf = (cx: Context, subject: Located, variant: number): Located[] =>
  subject.layout.variants[variant].fields.map((_, index) => fieldOf(cx, subject, variant, index));

/** Runs the statements of the variant that the enum holds. */
export function perVariant(
  subject: Located,
  statementsFor: (variant: number) => readonly Statement[],
): readonly Statement[] {
  const { tag, variants } = subject.layout;
  const bodies = variants.map((variant, index) => (variant.uninhabited ? NO_STATEMENTS : statementsFor(index)));
  const used = bodies.flatMap((body, variant) => (body.length > 0 ? [variant] : []));
  const value = readTag(subject);
  if (used.length === 0) return NO_STATEMENTS;
  if (!tag || !value) return bodies[used[0]];
  if (variants.length > 2 && value.scalar !== 'ptr') {
    const otherwise = tag.untagged === undefined ? NO_STATEMENTS : bodies[tag.untagged];
    const cases = tag.values.flatMap((held, variant) =>
      held !== undefined && bodies[variant].length + otherwise.length > 0
        ? [{ values: [held], body: bodies[variant] }]
        : [],
    );
    return [{ kind: 'switch', value, cases, otherwise }];
  }
  return used.reduceRight<readonly Statement[]>(
    (otherwise, variant) => [{ kind: 'if', condition: isVariant(subject, variant), then: bodies[variant], otherwise }],
    NO_STATEMENTS,
  );
}

function dropElements(b: Builder, sequence: Located): void {
  const { cx } = b;
  const counter = b.allocate(b.scalarLayout({ scalar: cx.usize }), true);
  const count = load(cx.usize, counter);
  const loop = (unwinding: boolean): Statement[] => {
    const label = b.labelCount++;
    const body = b.nested(() => {
      const done = compare('eq', count, lengthOf(cx, sequence));
      b.emit({ kind: 'if', condition: done, then: [{ kind: 'break', label }], otherwise: NO_STATEMENTS });
      const index = b.spill(count);
      b.emit(store(counter, arithmetic('add', index, integer(cx.usize, 1n), true)));
      b.emit(dropCall(cx, located(elementAt(sequence, index).place, elementLayout(sequence.layout)), unwinding));
    });
    return [{ kind: 'loop', label, body, preempt: 'optional' }];
  };
  b.emit(store(counter, integer(cx.usize, 0n)));
  b.emit({ kind: 'guard', body: loop(false), cleanup: loop(true), catches: false });
}

export const isPacked = (cx: Context, { ty }: Layout): boolean =>
  ty.kind === 'adt' && cx.signatures.adt(ty.def).repr.packed !== undefined;

/** For a part of a packed struct: it is dropped in a copy, since its destructor takes a reference. */
export function alignedDropStep(b: Builder, part: Located): DropStep {
  const { layout } = part;
  if (!layout.needsDrop || layout.align === 1 || part.metadata) return dropStep(b.cx, part);
  const place = b.allocate(layout, true);
  const copy: Statement = { kind: 'copy', place, source: part.place, shape: layout };
  return (unwinding) => [copy, dropCall(b.cx, located(place, layout), unwinding)];
}

function buildGlue(b: Builder, subject: Located): void {
  const { cx } = b;
  const { layout } = subject;
  const { ty } = layout;
  if (!layout.needsDrop) return;
  if (layout.element) return dropElements(b, subject);
  if (ty.kind === 'coroutine') return dropCoroutine(b, subject);
  if (ty.kind === 'dyn') return b.emit(dropCall(cx, subject, false));

  const destructor: DropStep = (unwinding) => [destructorCall(cx, subject, unwinding)];
  const stepsByVariant = layout.variants.map((_, variant) =>
    fieldsOf(cx, subject, variant).map((field) =>
      isPacked(cx, layout) ? alignedDropStep(b, field) : dropStep(cx, field),
    ),
  );
  const fields: DropStep = (unwinding) =>
    perVariant(subject, (variant) => inSequence(stepsByVariant[variant], unwinding));
  let steps = [fields];
  if (isLibraryType(cx, ty, 'Box')) steps = [dropStep(cx, derefOf(cx, subject)), destructor];
  else if (ty.kind === 'adt' && cx.program.destructor(ty.def) !== undefined) {
    steps = cx.signatures.adt(ty.def).kind === 'union' ? [destructor] : [destructor, fields];
  }
  for (const statement of inSequence(steps, false)) b.emit(statement);
}
