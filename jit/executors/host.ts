// Runs compiled code in this process, on this thread.
import type { Koffi } from '../../stdlib/runtime';
import type { Code } from '../compiler/protocol';
import { procedureAt } from '../koffi';
import { Control } from '../runtime/commands';
import type { Executor } from './executor';

export const createHostExecutor = (koffi: Koffi, view: DataView, runtime: Code): Executor => ({
  run: procedureAt(koffi, runtime),
  nameUnit: (unit) => view.setBigUint64(Control.unit, unit, true),
  dispose: () => undefined,
});
