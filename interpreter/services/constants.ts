// What the library asks when it is run to evaluate a constant.
import type { Pointer, Runtime, Services } from '../../stdlib/runtime';

export const constantServices = (runtime: Runtime): Services => ({
  in_const_eval: () => runtime.inConstant(),
  const_eval_failed: (message: Pointer, length: number) =>
    runtime.abort(`evaluation panicked: ${runtime.memory.readText(message, length)}`),
});
