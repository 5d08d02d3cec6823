// Steps on integers of up to 32 bits. Narrower operands are widened first, but for the common operations on bytes.
import type { GuestMemory } from '../memory/guest-memory';
import { byteIndex, wordIndex, type FramePointer, type Handler, type Slot, type Step } from '../step';

export type NarrowSteps = Readonly<
  Record<
    | `${'add' | 'sub' | 'and' | 'or' | 'xor'}${'' | 'Bytes'}`
    | 'mul'
    | 'shl'
    | 'rotl'
    | 'rotr'
    | `${'div' | 'rem' | 'shr' | 'addChecked' | 'subChecked' | 'mulChecked' | 'less'}${'Signed' | 'Unsigned'}`
    | `widen${'U8' | 'I8' | 'U16' | 'I16'}`
    | 'equal'
    | 'equalBytes'
    | 'lessBytes'
    | 'inRange'
    | 'countOnes'
    | 'leadingZeros'
    | 'trailingZeros',
    Handler
  >
>;

export function countOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function trailingZeros(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}

export function narrowSteps({ view, bytes, words }: GuestMemory): NarrowSteps {
  const signed = (slot: Slot, fp: FramePointer): number => words[wordIndex(slot, fp)];
  const unsigned = (slot: Slot, fp: FramePointer): number => words[wordIndex(slot, fp)] >>> 0;
  const byte = (slot: Slot, fp: FramePointer): number => bytes[byteIndex(slot, fp)];

  const give = (step: Step, fp: FramePointer, value: number): Step => {
    words[wordIndex(step.result, fp)] = value;
    return step.next;
  };
  const giveByte = (step: Step, fp: FramePointer, value: number): Step => {
    bytes[byteIndex(step.result, fp)] = value;
    return step.next;
  };
  const giveIfSigned = (step: Step, fp: FramePointer, value: number): Step =>
    value >= -0x8000_0000 && value <= 0x7fff_ffff ? give(step, fp, value) : step.otherwise;
  const giveIfUnsigned = (step: Step, fp: FramePointer, value: number): Step =>
    value >= 0 && value <= 0xffff_ffff ? give(step, fp, value) : step.otherwise;

  return {
    add: (step, fp) => give(step, fp, (signed(step.left, fp) + signed(step.right, fp)) | 0),
    sub: (step, fp) => give(step, fp, (signed(step.left, fp) - signed(step.right, fp)) | 0),
    mul: (step, fp) => give(step, fp, Math.imul(signed(step.left, fp), signed(step.right, fp))),
    and: (step, fp) => give(step, fp, signed(step.left, fp) & signed(step.right, fp)),
    or: (step, fp) => give(step, fp, signed(step.left, fp) | signed(step.right, fp)),
    xor: (step, fp) => give(step, fp, signed(step.left, fp) ^ signed(step.right, fp)),
    shl: (step, fp) => give(step, fp, signed(step.left, fp) << signed(step.right, fp)),
    shrSigned: (step, fp) => give(step, fp, signed(step.left, fp) >> signed(step.right, fp)),
    shrUnsigned: (step, fp) => give(step, fp, (signed(step.left, fp) >>> signed(step.right, fp)) | 0),
    divSigned: (step, fp) => give(step, fp, (signed(step.left, fp) / signed(step.right, fp)) | 0),
    divUnsigned: (step, fp) => give(step, fp, (unsigned(step.left, fp) / unsigned(step.right, fp)) | 0),
    remSigned: (step, fp) => give(step, fp, (signed(step.left, fp) % signed(step.right, fp)) | 0),
    remUnsigned: (step, fp) => give(step, fp, (unsigned(step.left, fp) % unsigned(step.right, fp)) | 0),
    rotl(step, fp) {
      const value = signed(step.left, fp);
      const count = signed(step.right, fp);
      return give(step, fp, (value << count) | (value >>> (32 - count)));
    },
    rotr(step, fp) {
      const value = signed(step.left, fp);
      const count = signed(step.right, fp);
      return give(step, fp, (value >>> count) | (value << (32 - count)));
    },

    addBytes: (step, fp) => giveByte(step, fp, byte(step.left, fp) + byte(step.right, fp)),
    subBytes: (step, fp) => giveByte(step, fp, byte(step.left, fp) - byte(step.right, fp)),
    andBytes: (step, fp) => giveByte(step, fp, byte(step.left, fp) & byte(step.right, fp)),
    orBytes: (step, fp) => giveByte(step, fp, byte(step.left, fp) | byte(step.right, fp)),
    xorBytes: (step, fp) => giveByte(step, fp, byte(step.left, fp) ^ byte(step.right, fp)),

    addCheckedSigned: (step, fp) => giveIfSigned(step, fp, signed(step.left, fp) + signed(step.right, fp)),
    subCheckedSigned: (step, fp) => giveIfSigned(step, fp, signed(step.left, fp) - signed(step.right, fp)),
    mulCheckedSigned: (step, fp) => giveIfSigned(step, fp, signed(step.left, fp) * signed(step.right, fp)),
    addCheckedUnsigned: (step, fp) => giveIfUnsigned(step, fp, unsigned(step.left, fp) + unsigned(step.right, fp)),
    subCheckedUnsigned: (step, fp) => giveIfUnsigned(step, fp, unsigned(step.left, fp) - unsigned(step.right, fp)),
    mulCheckedUnsigned: (step, fp) => giveIfUnsigned(step, fp, unsigned(step.left, fp) * unsigned(step.right, fp)),

    widenU8: (step, fp) => give(step, fp, byte(step.left, fp)),
    widenI8: (step, fp) => give(step, fp, view.getInt8(byteIndex(step.left, fp))),
    widenU16: (step, fp) => give(step, fp, view.getUint16(byteIndex(step.left, fp), true)),
    widenI16: (step, fp) => give(step, fp, view.getInt16(byteIndex(step.left, fp), true)),

    countOnes: (step, fp) => give(step, fp, countOnes(signed(step.left, fp))),
    leadingZeros: (step, fp) => give(step, fp, Math.clz32(signed(step.left, fp))),
    trailingZeros: (step, fp) => give(step, fp, trailingZeros(signed(step.left, fp))),

    equal: (step, fp) => (signed(step.left, fp) === signed(step.right, fp) ? step.next : step.otherwise),
    lessSigned: (step, fp) => (signed(step.left, fp) < signed(step.right, fp) ? step.next : step.otherwise),
    lessUnsigned: (step, fp) => (unsigned(step.left, fp) < unsigned(step.right, fp) ? step.next : step.otherwise),
    equalBytes: (step, fp) => (byte(step.left, fp) === byte(step.right, fp) ? step.next : step.otherwise),
    lessBytes: (step, fp) => (byte(step.left, fp) < byte(step.right, fp) ? step.next : step.otherwise),
    /** Whether it is one of the `size` values from `offset` on. */
    inRange: (step, fp) => ((signed(step.left, fp) - step.offset) >>> 0 < step.size ? step.next : step.otherwise),
  };
}
