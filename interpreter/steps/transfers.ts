// Steps that move bytes: between slots, and to and from memory behind a pointer.
import type { GuestMemory } from '../memory/guest-memory';
import { byteIndex, doubleIndex, wordIndex, type FramePointer, type Handler, type Slot, type Step } from '../step';
import { memoryFault } from '../stop';

const WORD = 2 ** 32;

export type TransferSteps = Readonly<
  Record<
    | `${'move' | 'load' | 'store'}${8 | 16 | 32 | 64 | 128 | 'Double' | 'Block'}`
    | `reverse${32 | 64 | 'Block'}`
    | 'moveWords'
    | 'addressOfSlot'
    | 'offsetPointer'
    | 'copyBytes'
    | 'fillBytes'
    | 'compareBytes',
    Handler
  >
>;

export function transferSteps(memory: GuestMemory): TransferSteps {
  const { view, bytes, words, doubles, little, base } = memory;
  const wide = memory.pointerBytes === 8;
  const baseHigh = Math.floor(base / WORD);
  const lowHalf = little ? 0 : 4;
  const highHalf = little ? 4 : 0;

  function fault(slot: Slot, fp: FramePointer): never {
    throw memoryFault(BigInt(memory.readScalar(byteIndex(slot, fp), wide ? 'u64' : 'u32', true)));
  }

  function pointerIn(slot: Slot, fp: FramePointer): number {
    const at = wordIndex(slot, fp);
    if (wide) return words[at + 1] === baseHigh ? words[at] : fault(slot, fp);
    const offset = (words[at] - base) | 0;
    return offset >= 0 ? offset : fault(slot, fp);
  }

  /** `left + right * stride + offset`, as an offset. The view catches one that lies past the end. */
  function target(step: Step, fp: FramePointer): number {
    const start = (pointerIn(step.left, fp) + step.offset) | 0;
    if (step.stride === 0) return start >>> 0;
    const index = wordIndex(step.right, fp);
    if (wide && (words[index + 1] + 1) >>> 1 !== 0) throw memoryFault();
    return (start + Math.imul(words[index], step.stride)) >>> 0;
  }

  function countIn(slot: Slot, fp: FramePointer): number {
    const at = wordIndex(slot, fp);
    if (wide && words[at + 1] !== 0) throw memoryFault();
    return words[at] >>> 0;
  }

  const rangeIn = (slot: Slot, fp: FramePointer, count: number): number =>
    memory.checked(pointerIn(slot, fp) >>> 0, count);

  return {
    move8(step, fp) {
      bytes[byteIndex(step.result, fp)] = bytes[byteIndex(step.left, fp)];
      return step.next;
    },
    move16(step, fp) {
      view.setInt16(byteIndex(step.result, fp), view.getInt16(byteIndex(step.left, fp), true), true);
      return step.next;
    },
    move32(step, fp) {
      words[wordIndex(step.result, fp)] = words[wordIndex(step.left, fp)];
      return step.next;
    },
    move64(step, fp) {
      const to = wordIndex(step.result, fp);
      const from = wordIndex(step.left, fp);
      const high = words[from + 1];
      words[to] = words[from];
      words[to + 1] = high;
      return step.next;
    },
    move128(step, fp) {
      const to = wordIndex(step.result, fp);
      const from = wordIndex(step.left, fp);
      words[to] = words[from];
      words[to + 1] = words[from + 1];
      words[to + 2] = words[from + 2];
      words[to + 3] = words[from + 3];
      return step.next;
    },
    moveDouble(step, fp) {
      doubles[doubleIndex(step.result, fp)] = doubles[doubleIndex(step.left, fp)];
      return step.next;
    },
    moveWords(step, fp) {
      const to = wordIndex(step.result, fp);
      const from = wordIndex(step.left, fp);
      for (let word = 0; word < step.size; word++) words[to + word] = words[from + word];
      return step.next;
    },
    moveBlock(step, fp) {
      memory.move(byteIndex(step.result, fp), byteIndex(step.left, fp), step.size);
      return step.next;
    },

    reverse32(step, fp) {
      view.setInt32(byteIndex(step.result, fp), view.getInt32(byteIndex(step.left, fp), false), true);
      return step.next;
    },
    reverse64(step, fp) {
      const to = byteIndex(step.result, fp);
      const from = byteIndex(step.left, fp);
      const first = view.getInt32(from, false);
      view.setInt32(to, view.getInt32(from + 4, false), true);
      view.setInt32(to + 4, first, true);
      return step.next;
    },
    reverseBlock(step, fp) {
      const to = byteIndex(step.result, fp);
      const from = byteIndex(step.left, fp);
      for (let first = 0, last = step.size - 1; first <= last; first++, last--) {
        const byte = bytes[from + first];
        bytes[to + first] = bytes[from + last];
        bytes[to + last] = byte;
      }
      return step.next;
    },

    load8(step, fp) {
      bytes[byteIndex(step.result, fp)] = view.getUint8(target(step, fp));
      return step.next;
    },
    load16(step, fp) {
      view.setInt16(byteIndex(step.result, fp), view.getInt16(target(step, fp), little), true);
      return step.next;
    },
    load32(step, fp) {
      words[wordIndex(step.result, fp)] = view.getInt32(target(step, fp), little);
      return step.next;
    },
    load64(step, fp) {
      const from = target(step, fp);
      const to = wordIndex(step.result, fp);
      const high = view.getInt32(from + highHalf, little);
      words[to] = view.getInt32(from + lowHalf, little);
      words[to + 1] = high;
      return step.next;
    },
    load128(step, fp) {
      const from = target(step, fp);
      const to = wordIndex(step.result, fp);
      words[to] = view.getInt32(little ? from : from + 12, little);
      words[to + 1] = view.getInt32(little ? from + 4 : from + 8, little);
      words[to + 2] = view.getInt32(little ? from + 8 : from + 4, little);
      words[to + 3] = view.getInt32(little ? from + 12 : from, little);
      return step.next;
    },
    loadDouble(step, fp) {
      doubles[doubleIndex(step.result, fp)] = view.getFloat64(target(step, fp), little);
      return step.next;
    },
    loadBlock(step, fp) {
      memory.move(byteIndex(step.result, fp), memory.checked(target(step, fp), step.size), step.size);
      return step.next;
    },

    store8(step, fp) {
      view.setUint8(target(step, fp), bytes[byteIndex(step.result, fp)]);
      return step.next;
    },
    store16(step, fp) {
      view.setInt16(target(step, fp), view.getInt16(byteIndex(step.result, fp), true), little);
      return step.next;
    },
    store32(step, fp) {
      view.setInt32(target(step, fp), words[wordIndex(step.result, fp)], little);
      return step.next;
    },
    store64(step, fp) {
      const to = target(step, fp);
      const from = wordIndex(step.result, fp);
      const high = words[from + 1];
      view.setInt32(to + lowHalf, words[from], little);
      view.setInt32(to + highHalf, high, little);
      return step.next;
    },
    store128(step, fp) {
      const to = target(step, fp);
      const from = wordIndex(step.result, fp);
      view.setInt32(little ? to : to + 12, words[from], little);
      view.setInt32(little ? to + 4 : to + 8, words[from + 1], little);
      view.setInt32(little ? to + 8 : to + 4, words[from + 2], little);
      view.setInt32(little ? to + 12 : to, words[from + 3], little);
      return step.next;
    },
    storeDouble(step, fp) {
      view.setFloat64(target(step, fp), doubles[doubleIndex(step.result, fp)], little);
      return step.next;
    },
    storeBlock(step, fp) {
      memory.move(memory.checked(target(step, fp), step.size), byteIndex(step.result, fp), step.size);
      return step.next;
    },

    addressOfSlot(step, fp) {
      const to = wordIndex(step.result, fp);
      const offset = byteIndex(step.left, fp);
      words[to] = wide ? offset : offset + base;
      if (wide) words[to + 1] = baseHigh;
      return step.next;
    },
    /** `left + right * stride`, wrapping, for a stride below 2^20. */
    offsetPointer(step, fp) {
      const pointer = wordIndex(step.left, fp);
      const index = wordIndex(step.right, fp);
      const to = wordIndex(step.result, fp);
      const { stride } = step;
      const low = (words[pointer] + Math.imul(words[index], stride)) | 0;
      if (wide) {
        const carry = (((words[pointer] >>> 0) + (words[index] >>> 0) * stride) / WORD) | 0;
        words[to + 1] = words[pointer + 1] + Math.imul(words[index + 1], stride) + carry;
      }
      words[to] = low;
      return step.next;
    },

    /** To the pointer in `result` from that in `left`; `right` counts. */
    copyBytes(step, fp) {
      const count = countIn(step.right, fp);
      if (count !== 0) memory.move(rangeIn(step.result, fp, count), rangeIn(step.left, fp, count), count);
      return step.next;
    },
    fillBytes(step, fp) {
      const count = countIn(step.right, fp);
      if (count === 0) return step.next;
      const to = rangeIn(step.result, fp, count);
      bytes.fill(bytes[byteIndex(step.left, fp)], to, to + count);
      return step.next;
    },
    /** `size` is the slot of the count. */
    compareBytes(step, fp) {
      const count = countIn(step.size, fp);
      let difference = 0;
      if (count !== 0) {
        const left = rangeIn(step.left, fp, count);
        const right = rangeIn(step.right, fp, count);
        for (let at = 0; at < count && difference === 0; at++) difference = bytes[left + at] - bytes[right + at];
      }
      words[wordIndex(step.result, fp)] = difference;
      return step.next;
    },
  };
}
