// Steps that call, return and unwind. A callee's frame starts where its caller's ends, and the call step itself
// is all that is remembered of the caller.
import type { Span } from '../../src/diagnostics/span';
import type { Registers } from '../core';
import type { FunctionTable, LinkedBody, WalkedFunction } from '../functions';
import type { GuestMemory } from '../memory/guest-memory';
import { alignUp } from '../memory/heap';
import {
  action,
  wordIndex,
  type Slot,
  FRAME_ALIGN,
  frameAt,
  framePointerTo,
  Step,
  type FramePointer,
  type Handler,
} from '../step';
import { memoryFault, unreachableReached } from '../stop';

export class CallSite {
  constructor(
    /** Absent for an indirect call. */
    readonly callee: WalkedFunction | undefined,
    readonly caller: WalkedFunction,
    readonly span: Span,
    /** For a call on a trait object, where its vtable has the method. */
    readonly method = 0,
  ) {}
}

/** A call whose frame cannot lie where its arguments are. */
interface Detour {
  readonly frame: number;
  readonly home: number;
  readonly resultSize: number;
  readonly grew: boolean;
  readonly then: Step;
}

export interface CallSteps {
  readonly direct: Handler<CallSite>;
  /** These first move an argument from `left` to `right`. */
  readonly directWith32: Handler<CallSite>;
  readonly directWith64: Handler<CallSite>;
  readonly indirect: Handler<CallSite>;
  /** On a trait object that lies `stride` bytes past the pointer in `left`. Its data pointer goes to `right`. 64-bit only. */
  readonly virtual: Handler<CallSite>;
  readonly returning: Step;
  readonly unwinding: Step;
  readonly unreachable: Step;
  /**
   * Calls a function whose result and arguments lie at `home`, with its frame at `free` or wherever there is room.
   * Gives its first step.
   */
  detour(fn: WalkedFunction, home: number, free: number, then: Step, onUnwind: Step): Step;
}

/** `prepare` links the function and sets its `entry`. */
export function callSteps(
  memory: GuestMemory,
  registers: Registers,
  functions: FunctionTable,
  prepare: (fn: WalkedFunction) => LinkedBody,
): CallSteps {
  const { view, words, base } = memory;
  const wide = memory.pointerBytes === 8;
  const baseHigh = Math.floor(base / 2 ** 32);

  /** Copies the first `size` words of the result to the call's `result`. */
  const returning = action((_, fp) => {
    const call = registers.calls[--registers.depth];
    const callerFp = (fp - call.offset) | 0;
    registers.fp = callerFp;
    const to = wordIndex(call.result, callerFp);
    const from = frameAt(fp) >>> 2;
    for (let word = 0; word < call.size; word++) words[to + word] = words[from + word];
    return call.next;
  });

  const unwinding = action((_, fp) => {
    const call = registers.calls[--registers.depth];
    registers.fp = (fp - call.offset) | 0;
    return call.otherwise;
  });

  const roomAt = (frame: number): number => frameAt(registers.limit) - frame;

  const endDetour: Handler<Detour> = ({ data }) => {
    memory.move(data.home, data.frame, data.resultSize);
    if (data.grew) {
      registers.thread.stack.shrink();
      registers.limit = registers.thread.stack.limit;
    }
    return data.then;
  };

  function detour(fn: WalkedFunction, home: number, free: number, then: Step, onUnwind: Step): Step {
    const { body, argumentsEnd, reach } = prepare(fn);
    const { thread } = registers;
    const align = Math.max(body.frameAlign, FRAME_ALIGN);
    const grew = roomAt(alignUp(free, align)) < reach;
    if (grew && !thread.stack.grow(reach + align)) throw thread.overflow();
    const frame = alignUp(grew ? thread.stack.start : free, align);
    registers.limit = thread.stack.limit;
    memory.move(frame, home, argumentsEnd);

    const back = new Step(endDetour, { frame, home, resultSize: body.result.shape.size, grew, then });
    back.otherwise = new Step(endDetour, { frame, home, resultSize: 0, grew, then: onUnwind });
    back.offset = (framePointerTo(frame) - registers.fp) | 0;
    registers.calls[registers.depth++] = back;
    registers.fp = framePointerTo(frame);
    return fn.entry;
  }

  function enterSlowly(fn: WalkedFunction): Step {
    const { body, reach } = prepare(fn);
    const frame = frameAt(registers.fp);
    if (frame % body.frameAlign === 0 && roomAt(frame) >= reach) return fn.entry;
    return detour(fn, frame, frame, returning, unwinding);
  }

  function enter(step: Step, fp: FramePointer, fn: WalkedFunction): Step {
    const calleeFp = (fp + step.offset) | 0;
    registers.calls[registers.depth++] = step;
    registers.fp = calleeFp;
    return ((registers.limit - calleeFp) | 0) >= fn.reach ? fn.entry : enterSlowly(fn);
  }

  function calleeIn(slot: Slot, fp: FramePointer): WalkedFunction {
    const at = wordIndex(slot, fp);
    const fn =
      wide && words[at + 1] !== baseHigh ? undefined : functions.at((wide ? words[at] : words[at] - base) >>> 0);
    if (fn) return fn;
    throw memoryFault(BigInt(memory.readScalar(at * 4, wide ? 'u64' : 'u32', true)));
  }

  function offsetIn(low: number, high: number): number {
    if (high === baseHigh) return low;
    throw memoryFault((BigInt(high >>> 0) << 32n) | BigInt(low >>> 0));
  }

  const offsetAt = (at: number): number => offsetIn(view.getInt32(at, true), view.getInt32(at + 4, true));

  return {
    virtual(step, fp) {
      const pointer = wordIndex(step.left, fp);
      const object = (offsetIn(words[pointer], words[pointer + 1]) + step.stride) >>> 0;
      const to = wordIndex(step.right, fp);
      words[to] = view.getInt32(object, true);
      words[to + 1] = view.getInt32(object + 4, true);
      const fn = functions.at(offsetAt((offsetAt(object + 8) + step.data.method) >>> 0) >>> 0);
      if (!fn) throw memoryFault();
      return enter(step, fp, fn);
    },
    direct: (step, fp) => enter(step, fp, step.data.callee as WalkedFunction),
    directWith32(step, fp) {
      words[wordIndex(step.right, fp)] = words[wordIndex(step.left, fp)];
      return enter(step, fp, step.data.callee as WalkedFunction);
    },
    directWith64(step, fp) {
      const to = wordIndex(step.right, fp);
      const from = wordIndex(step.left, fp);
      words[to] = words[from];
      words[to + 1] = words[from + 1];
      return enter(step, fp, step.data.callee as WalkedFunction);
    },
    indirect: (step, fp) => enter(step, fp, calleeIn(step.left, fp)),
    returning,
    unwinding,
    unreachable: action(() => {
      throw unreachableReached();
    }),
    detour,
  };
}
