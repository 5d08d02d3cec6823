// Threads are green, so an atomic operation is a plain one that starts with a chance for another thread to run.
import type { Builder } from '../../src/lower/body/builder';
import type { Intrinsic, IntrinsicTable } from '../../src/lower/body/intrinsic';
import { scalarOf } from '../../src/lower/body/operands';
import type { Place, Statement, Value } from '../../src/lower/lowered';
import { arithmetic, compare, deref, load, store } from '../../src/lower/values';
import { scalarOfLayout } from '../../src/lower/body/expressions';

const PREEMPT: Statement = { kind: 'preempt' };

/** Gives the old value, unless the result is `()`. */
const atomic =
  (update: (b: Builder, place: Place, operands: readonly Value[], old: Value) => void): Intrinsic =>
  ({ b, args, typeArgs, result }) => {
    const [pointer, ...operands] = args.map((arg) => b.snapshot(scalarOf(arg)));
    const place = deref(pointer);
    b.emit(PREEMPT);
    const current = load(scalarOfLayout(b.layout(typeArgs[0])), place);
    const old = result.size === 0 ? current : b.spill(current);
    update(b, place, operands, old);
    return result.size === 0 ? [] : [old];
  };

const write = atomic((b, place, [value]) => b.emit(store(place, value)));

export const ATOMIC_INTRINSICS: IntrinsicTable = {
  atomic_load: atomic(() => undefined),
  atomic_store: write,
  atomic_swap: write,
  atomic_compare_exchange: atomic((b, place, [expected, value], old) =>
    b.branch(compare('eq', old, expected), () => b.emit(store(place, value))),
  ),
  atomic_add: atomic((b, place, [value], old) => b.emit(store(place, arithmetic('add', old, value)))),
  atomic_sub: atomic((b, place, [value], old) => b.emit(store(place, arithmetic('sub', old, value)))),
  preemption_point: ({ b }) => b.emit(PREEMPT),
};
