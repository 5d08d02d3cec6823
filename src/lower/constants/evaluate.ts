// Constants, statics and promoted temporaries are functions of no arguments, run once into static memory.
import { FatalDiagnostic, unsupported } from '../../diagnostics/diagnostic';
import type { Span } from '../../diagnostics/span';
import type { Expr } from '../../hir/hir';
import { LIBRARY_CRATE, type Def, type DefId } from '../../resolve/defs';
import type { Ty } from '../../types/ty';
import type { Builder } from '../body/builder';
import { lowerInto } from '../body/expressions';
import { bodyOf, buildConstant } from '../body/functions';
import { ofValues, read, type Operand } from '../body/operands';
import { located, type Located } from '../body/places';
import type { Context, Stored } from '../context';
import { linkName, linkedDefinition } from '../instances/callees';
import { defineAnonymous, draftOf, type Draft, type Recipe } from '../instances/instance';
import { functionName } from '../instances/type-names';
import type { Layout } from '../layout/layout';
import { layoutOf } from '../layout/layout-of';
import type { Place, Value } from '../lowered';
import { deref, globalPointer, isConstant, localPlace } from '../values';
import { allocateStatic, readScalar, writeScalar } from './memory';

/** Most constants only store known values and copy other constants, and need no walker. */
function storeDirectly(cx: Context, { statements, result }: Draft, offset: number): boolean {
  const offsetOf = (place: Place): number | undefined => {
    if (place.kind === 'local') return place.local === result ? offset + place.offset : undefined;
    return place.pointer.kind === 'global' ? place.pointer.offset + place.offset : undefined;
  };
  return statements.every((statement) => {
    if (statement.kind === 'assume') return true;
    if (statement.kind !== 'store' && statement.kind !== 'copy') return false;
    const target = offsetOf(statement.place);
    if (target === undefined) return false;
    if (statement.kind === 'store') {
      if (isConstant(statement.value)) writeScalar(cx, target, statement.value);
      return isConstant(statement.value);
    }
    const source = offsetOf(statement.source);
    if (source !== undefined) cx.memory.bytes.copyWithin(target, source, source + statement.shape.size);
    return source !== undefined;
  });
}

function run(cx: Context, { layout, offset }: Stored, span: Span, recipe: Omit<Recipe, 'signature'>): void {
  const instance = defineAnonymous(cx, { ...recipe, signature: () => ({ params: [], result: layout }) });
  if (storeDirectly(cx, draftOf(cx, instance), offset)) return;
  const outcome = cx.memory.evaluate(instance, offset);
  if (!outcome) return;
  const label = `evaluation of \`${instance.name}\` failed here`;
  throw new FatalDiagnostic({ level: 'error', code: 'E0080', span, message: outcome.failure, label });
}

const reserve = (cx: Context, layout: Layout): Stored => ({
  offset: allocateStatic(cx, layout.size, layout.align, layout),
  layout,
  ready: false,
});

function evaluateItem(cx: Context, def: Def, args: readonly Ty[], remember: (stored: Stored) => void): Stored {
  const stored = reserve(cx, layoutOf(cx, cx.program.concreteType(bodyOf(cx, def).returnType, args)));
  remember(stored);
  try {
    run(cx, stored, def.span, {
      describe: () => functionName(cx, def, args),
      user: def.crate !== LIBRARY_CRATE,
      build: (b) => buildConstant(b, def, args),
    });
  } catch (error) {
    if (error instanceof FatalDiagnostic) stored.failure = error;
    throw error;
  }
  stored.ready = true;
  return stored;
}

export function storedConstant(cx: Context, declared: DefId, declaredArgs: readonly Ty[]): Stored {
  const { def: id, args } = cx.program.resolve(declared, declaredArgs);
  const def = cx.names.def(id);
  const key = cx.types.make('unevaluated', id, args);
  const stored = cx.constants.get(key) ?? evaluateItem(cx, def, args, (made) => cx.constants.set(key, made));
  if (stored.ready) return stored;
  const message = `cycle detected when evaluating ${def.name ? `the constant \`${def.name}\`` : 'this constant'}`;
  throw stored.failure ?? new FatalDiagnostic({ level: 'error', code: 'E0391', span: def.span, message });
}

/** A static's initialiser may take its address, so one that is not `ready` is no cycle. */
export function storedStatic(cx: Context, id: DefId): Stored {
  const def = cx.names.def(id);
  if (def.foreignAbi !== undefined) {
    const linked = linkedDefinition(cx, def);
    if (linked === undefined) throw unsupported(`the foreign static \`${linkName(def)}\``, def.span);
    return storedStatic(cx, linked);
  }
  const stored = cx.statics.get(id) ?? evaluateItem(cx, def, [], (made) => cx.statics.set(id, made));
  if (stored.failure) throw stored.failure;
  return stored;
}

function placeOf({ offset, layout, ready }: Stored, mutable: boolean): Place {
  return deref(globalPointer(offset, ready && !mutable && !layout.hasCell ? layout.size : 0));
}

export function staticPlace(cx: Context, id: DefId): Located {
  const def = cx.names.def(id);
  const stored = storedStatic(cx, id);
  const layout = layoutOf(cx, cx.program.concreteType(cx.signatures.typeOf(id), []));
  return located(placeOf(stored, def.mutable === true || def.foreignAbi !== undefined), layout);
}

export function constantOperand(cx: Context, def: DefId, args: readonly Ty[]): Operand {
  const { offset, layout } = storedConstant(cx, def, args);
  if (!layout.parts) return read(deref(globalPointer(offset, layout.size)), layout);
  const values = layout.parts.map((part): Value => readScalar(cx, offset + part.offset, part.scalar));
  return ofValues(layout, values);
}

/** Equal promoted values have one address, as they do after rustc. */
function shared(cx: Context, { offset, layout }: Stored): number {
  const key = `${layout.align} ${Buffer.from(cx.memory.bytes.subarray(offset, offset + layout.size)).toString('latin1')}`;
  if (!cx.promoted.has(key)) cx.promoted.set(key, offset);
  return cx.promoted.get(key) ?? offset;
}

/** A temporary that lives for ever. */
export function promote(b: Builder, value: Expr): Located {
  const { cx } = b;
  const layout = b.layout(value.ty);
  if (layout.size === 0) {
    const place = b.allocate(layout);
    lowerInto(b, value, place);
    return located(place, layout);
  }
  const stored = reserve(cx, layout);
  if (b.inConstant) {
    // A constant runs once, so it can fill the memory as it goes, and may use its variables to do so.
    const place = placeOf(stored, true);
    lowerInto(b, value, place);
    return located(place, layout);
  }
  run(cx, stored, value.span, {
    describe: () => 'a promoted constant',
    build(inner) {
      Object.assign(inner, { typeArgs: b.typeArgs, span: value.span, inConstant: true });
      lowerInto(inner, value, localPlace(inner.result));
    },
  });
  return located(deref(globalPointer(shared(cx, stored), layout.size)), layout);
}
