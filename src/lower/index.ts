// Lowering: from the typed, generic HIR to the concrete functions that both tiers run.
import type { DefId } from '../resolve/defs';
import type { ConstEvaluator } from '../types/program';
import type { Ty } from '../types/ty';
import { evaluateForChecker } from './constants/read-back';
import { Context, type LoweringOptions } from './context';
import { layOutFrame } from './frame';
import { calleeOf, functionType } from './instances/callees';
import type { Instance } from './instances/instance';
import { addressOfFunction, entryInstance } from './instances/shims';
import type { Layout } from './layout/layout';
import { layoutOf } from './layout/layout-of';
import type { FunctionBody, FunctionRef, LoweredProgram } from './lowered';
import { optimizedDraft, quickDraft } from './optimize';

export type { LoweringOptions };

export interface Lowering extends LoweredProgram {
  /** It also evaluates statics. */
  readonly constants: ConstEvaluator;
  /** A function of no arguments that runs `main` and returns the exit code, an `i32`. */
  entry(main: DefId): FunctionRef;
  /** `args` are concrete, and leave out the lifetimes. */
  functionOf(def: DefId, args: readonly Ty[]): FunctionRef;
  layoutOf(ty: Ty): Layout;
  /** Every function that was mentioned so far, and those mentioned while iterating. */
  functions(): Iterable<FunctionRef>;
  /** The concrete type of the values that use the vtable at this offset. */
  typeOfVtable(offset: number): Ty | undefined;
  /** The type for which the `type_id` intrinsic gave this number. */
  typeWithId(id: number): Ty | undefined;
  /** After a redefinition: every function is lowered again when next asked for. Gives those that had a body. */
  forgetBodies(): FunctionRef[];
}

export const createLowering = (options: LoweringOptions): Lowering => loweringOf(new Context(options));

export function loweringOf(cx: Context): Lowering {
  function body(ref: FunctionRef): FunctionBody {
    const fn = ref as Instance;
    if ((fn.stored ?? fn.optimized) && !fn.body) return optimizedBody(fn);
    return (fn.body ??= layOutFrame(cx, fn, quickDraft(cx, fn)));
  }

  function optimizedBody(ref: FunctionRef): FunctionBody {
    const fn = ref as Instance;
    if (fn.stored) return (fn.optimizedBody ??= fn.stored.readBody());
    const draft = fn.optimizedBody ? undefined : optimizedDraft(cx, fn);
    if (draft) fn.optimizedBody = layOutFrame(cx, fn, draft);
    return fn.optimizedBody ?? body(fn);
  }

  return {
    target: cx.target,
    signature: (fn) => ((fn as Instance).stored ?? (fn as Instance)).signature,
    body,
    optimizedBody,
    constants: { evaluate: (def, args) => evaluateForChecker(cx, def, args) },
    entry: (main) => entryInstance(cx, main),
    functionOf: (def, args) => addressOfFunction(cx, calleeOf(cx, functionType(cx, def, args))),
    layoutOf: (ty) => layoutOf(cx, ty),
    functions: () => cx.allInstances,
    typeOfVtable: (offset) =>
      [...cx.vtables].find(([, at]) => at === offset)?.[0].args[0] ?? cx.storedLibrary?.typeOfVtable(offset),
    typeWithId: (id) => cx.identifiedTypes.get(id) ?? cx.storedLibrary?.typeWithId(id),
    forgetBodies() {
      const lowered = cx.allInstances.filter((fn) => fn.body ?? fn.optimizedBody);
      cx.callees.clear();
      // A type may have gained a destructor. Signatures hold on to their layouts, so these change in place.
      for (const layout of cx.layouts.values())
        if (layout && !layout.needsDrop && cx.program.concrete.needsDrop(layout.ty))
          Object.assign(layout, { needsDrop: true });
      cx.allInstances.forEach((fn) => fn.forget());
      return lowered;
    },
  };
}
