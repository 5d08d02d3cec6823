// Steps on floats, and the conversions between them and integers.
import type { GuestMemory } from '../memory/guest-memory';
import {
  BYTES,
  byteIndex,
  doubleIndex,
  isSigned,
  wordIndex,
  type FramePointer,
  type Handler,
  type Numeric,
  type Slot,
  type Step,
} from '../step';

export type FloatFunction = (x: number, y: number, z: number) => number;

type Shared = 'add' | 'sub' | 'mul' | 'div' | 'rem' | 'sqrt' | 'equal' | 'less' | 'lessOrEqual' | 'fromOther';

/** `apply` finds the slot of a third operand in `size`. */
type StepsOfWidth = Readonly<Record<Shared, Handler>> & { readonly apply: Handler<FloatFunction> };

export interface Saturation {
  readonly scalar: Numeric;
  readonly min: number;
  /** One past the greatest value, which unlike that is exact as a double. */
  readonly limit: number;
}

export interface FloatSteps {
  readonly f32: StepsOfWidth;
  readonly f64: StepsOfWidth;
  readonly doubleFrom: Readonly<Record<'i32' | 'u32' | 'i64' | 'u64', Handler>>;
  readonly doubleToInteger: Handler<Saturation>;
}

export function saturationOf(scalar: Numeric): Saturation {
  const limit = 2 ** (8 * BYTES[scalar] - (isSigned(scalar) ? 1 : 0));
  return { scalar, min: isSigned(scalar) ? -limit : 0, limit };
}

export function floatSteps(memory: GuestMemory): FloatSteps {
  const { words, floats, doubles } = memory;
  const WORD = 2 ** 32;
  const single = (slot: Slot, fp: FramePointer): number => floats[wordIndex(slot, fp)];
  const double = (slot: Slot, fp: FramePointer): number => doubles[doubleIndex(slot, fp)];
  const giveSingle = (step: Step, fp: FramePointer, value: number): Step => {
    floats[wordIndex(step.result, fp)] = value;
    return step.next;
  };
  const giveDouble = (step: Step, fp: FramePointer, value: number): Step => {
    doubles[doubleIndex(step.result, fp)] = value;
    return step.next;
  };

  return {
    f32: {
      add: (step, fp) => giveSingle(step, fp, single(step.left, fp) + single(step.right, fp)),
      sub: (step, fp) => giveSingle(step, fp, single(step.left, fp) - single(step.right, fp)),
      mul: (step, fp) => giveSingle(step, fp, single(step.left, fp) * single(step.right, fp)),
      div: (step, fp) => giveSingle(step, fp, single(step.left, fp) / single(step.right, fp)),
      rem: (step, fp) => giveSingle(step, fp, single(step.left, fp) % single(step.right, fp)),
      sqrt: (step, fp) => giveSingle(step, fp, Math.sqrt(single(step.left, fp))),
      equal: (step, fp) => (single(step.left, fp) === single(step.right, fp) ? step.next : step.otherwise),
      less: (step, fp) => (single(step.left, fp) < single(step.right, fp) ? step.next : step.otherwise),
      lessOrEqual: (step, fp) => (single(step.left, fp) <= single(step.right, fp) ? step.next : step.otherwise),
      fromOther: (step, fp) => giveSingle(step, fp, double(step.left, fp)),
      apply: (step, fp) =>
        giveSingle(step, fp, step.data(single(step.left, fp), single(step.right, fp), single(step.size, fp))),
    },
    f64: {
      add: (step, fp) => giveDouble(step, fp, double(step.left, fp) + double(step.right, fp)),
      sub: (step, fp) => giveDouble(step, fp, double(step.left, fp) - double(step.right, fp)),
      mul: (step, fp) => giveDouble(step, fp, double(step.left, fp) * double(step.right, fp)),
      div: (step, fp) => giveDouble(step, fp, double(step.left, fp) / double(step.right, fp)),
      rem: (step, fp) => giveDouble(step, fp, double(step.left, fp) % double(step.right, fp)),
      sqrt: (step, fp) => giveDouble(step, fp, Math.sqrt(double(step.left, fp))),
      equal: (step, fp) => (double(step.left, fp) === double(step.right, fp) ? step.next : step.otherwise),
      less: (step, fp) => (double(step.left, fp) < double(step.right, fp) ? step.next : step.otherwise),
      lessOrEqual: (step, fp) => (double(step.left, fp) <= double(step.right, fp) ? step.next : step.otherwise),
      fromOther: (step, fp) => giveDouble(step, fp, single(step.left, fp)),
      apply: (step, fp) =>
        giveDouble(step, fp, step.data(double(step.left, fp), double(step.right, fp), double(step.size, fp))),
    },
    doubleFrom: {
      i32: (step, fp) => giveDouble(step, fp, words[wordIndex(step.left, fp)]),
      u32: (step, fp) => giveDouble(step, fp, words[wordIndex(step.left, fp)] >>> 0),
      i64(step, fp) {
        const at = wordIndex(step.left, fp);
        return giveDouble(step, fp, words[at + 1] * WORD + (words[at] >>> 0));
      },
      u64(step, fp) {
        const at = wordIndex(step.left, fp);
        return giveDouble(step, fp, (words[at + 1] >>> 0) * WORD + (words[at] >>> 0));
      },
    },
    doubleToInteger(step, fp) {
      const { scalar, min, limit } = step.data;
      const value = Math.trunc(double(step.left, fp)) || 0;
      const saturated = value >= limit ? BigInt(limit) - 1n : Math.max(value, min);
      memory.writeScalar(byteIndex(step.result, fp), scalar, saturated, true);
      return step.next;
    },
  };
}
