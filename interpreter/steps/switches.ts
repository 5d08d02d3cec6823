// Steps that pick a successor by an integer, read as unsigned.
import type { GuestMemory } from '../memory/guest-memory';
import { byteIndex, wordIndex, type Handler, type Numeric, type Step } from '../step';

export interface SparseCases {
  readonly scalar: Numeric;
  /** Keyed as `GuestMemory.readScalar` gives values. */
  readonly targets: ReadonlyMap<number | bigint, Step>;
}

export interface SwitchSteps {
  readonly table8: Handler<readonly Step[]>;
  readonly table32: Handler<readonly Step[]>;
  readonly table64: Handler<readonly Step[]>;
  readonly sparse: Handler<SparseCases>;
}

export function switchSteps(memory: GuestMemory): SwitchSteps {
  const { bytes, words } = memory;
  const pick = (step: Step<readonly Step[]>, index: number): Step =>
    index >= 0 && index < step.data.length ? step.data[index] : step.otherwise;
  return {
    table8: (step, fp) => pick(step, bytes[byteIndex(step.left, fp)]),
    table32: (step, fp) => pick(step, words[wordIndex(step.left, fp)]),
    table64(step, fp) {
      const at = wordIndex(step.left, fp);
      return pick(step, words[at + 1] === 0 ? words[at] : -1);
    },
    sparse: (step, fp) =>
      step.data.targets.get(memory.readScalar(byteIndex(step.left, fp), step.data.scalar, true)) ?? step.otherwise,
  };
}
