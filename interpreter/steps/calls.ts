// Steps that call, return and unwind. A callee's frame starts where its caller's ends, and the call step itself
// is all that is remembered of the caller.
import type { Span } from '../../src/diagnostics/span';
import type { Registers } from '../core';
import type { FunctionTable, LinkedBody, WalkedFunction } from '../functions';
import type { GuestMemory } from '../memory/guest-memory';
import { alignUp } from '../memory/heap';
import {
  action,
  byteIndex,
  FRAME_ALIGN,
  frameAt,
  framePointerTo,
  Step,
  type FramePointer,
  type Handler,
} from '../step';
import { memoryFault, unreachableReached } from '../stop';

export class CallSite {
  /** For an indirect call, the last callee and its address. */
  address = 0;

  constructor(
    public callee: WalkedFunction | undefined,
    readonly caller: WalkedFunction,
    readonly span: Span,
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
  readonly indirect: Handler<CallSite>;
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
  const returning = action((_, fp) => {
    const call = registers.calls[--registers.depth];
    registers.fp = (fp - call.offset) | 0;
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

  function lookUp(site: CallSite, address: number): WalkedFunction {
    site.callee = functions.at(address);
    if (!site.callee) throw memoryFault(BigInt.asUintN(64, BigInt(memory.addressOf(address))));
    site.address = address;
    return site.callee;
  }

  return {
    direct: (step, fp) => enter(step, fp, step.data.callee as WalkedFunction),
    indirect(step, fp) {
      const site = step.data;
      const address = Number(memory.readScalar(byteIndex(step.left, fp), 'ptr', true));
      return enter(step, fp, site.callee && address === site.address ? site.callee : lookUp(site, address));
    },
    returning,
    unwinding,
    unreachable: action(() => {
      throw unreachableReached();
    }),
    detour,
  };
}
