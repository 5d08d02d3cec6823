// Steps on 64-bit integers. They work in place on the two 32-bit halves, or on doubles where those are exact,
// and reach for BigInt only when a product nearly overflows or both sides of a division are huge.
import type { GuestMemory } from '../memory/guest-memory';
import { byteIndex, wordIndex, type FramePointer, type Handler, type Step } from '../step';
import { countOnes, trailingZeros } from './narrow-integers';

export type WideSteps = Readonly<
  Record<
    | 'add'
    | 'sub'
    | 'mul'
    | 'and'
    | 'or'
    | 'xor'
    | 'shl'
    | 'rotl'
    | 'rotr'
    | `${'div' | 'rem' | 'shr' | 'addChecked' | 'subChecked' | 'mulChecked' | 'less'}${'Signed' | 'Unsigned'}`
    | `widen${'U8' | 'U32' | 'I32'}`
    | `to128${'Signed' | 'Unsigned'}`
    | 'equal'
    | 'countOnes'
    | 'leadingZeros'
    | 'trailingZeros',
    Handler
  >
>;

export function wideSteps({ view, bytes, words }: GuestMemory): WideSteps {
  const WORD = 2 ** 32;
  /** A number whose high half is below this is exact as a double. */
  const EXACT_HIGH = 2 ** 21;
  /** Far enough below 1 to absorb the rounding of a product of doubles. */
  const MARGIN = 1 - 2 ** -40;

  const give = (step: Step, fp: FramePointer, low: number, high: number): Step => {
    const to = wordIndex(step.result, fp);
    words[to] = low;
    words[to + 1] = high;
    return step.next;
  };
  const giveNumber = (step: Step, fp: FramePointer, value: number): Step =>
    give(step, fp, value | 0, Math.floor(value / WORD) | 0);
  const giveCount = (step: Step, fp: FramePointer, count: number): Step => {
    words[wordIndex(step.result, fp)] = count;
    return step.next;
  };

  const below = (a: number, b: number): number => +(a >>> 0 < b >>> 0);
  const signedAt = (at: number): number => words[at + 1] * WORD + (words[at] >>> 0);
  const unsignedAt = (at: number): number => (words[at + 1] >>> 0) * WORD + (words[at] >>> 0);

  const multiply = (step: Step, fp: FramePointer, a: number, b: number): Step => {
    const low = Math.imul(words[a], words[b]);
    // The double product is off by far less than 2^31, so rounding recovers its high half exactly.
    const carry = (((words[a] >>> 0) * (words[b] >>> 0) - (low >>> 0)) / WORD + 0.5) | 0;
    return give(step, fp, low, (carry + Math.imul(words[a], words[b + 1]) + Math.imul(words[a + 1], words[b])) | 0);
  };

  const rotate = (step: Step, fp: FramePointer, count: number): Step => {
    const a = wordIndex(step.left, fp);
    const swap = (count >> 5) & 1;
    const low = words[a + swap];
    const high = words[a + 1 - swap];
    return give(step, fp, (low << count) | ((high >>> 1) >>> ~count), (high << count) | ((low >>> 1) >>> ~count));
  };

  /** The quotient or remainder of an unsigned division, a divisor below 2^37 being taken 16 bits at a time. */
  function divideLarge(step: Step, fp: FramePointer, wantsQuotient: boolean): Step {
    const a = wordIndex(step.left, fp);
    const divisor = unsignedAt(wordIndex(step.right, fp));
    if (divisor >= 2 ** 37) return divideExactly(step, fp, false, wantsQuotient);
    const top = words[a + 1] >>> 0;
    const high = Math.floor(top / divisor);
    const upper = (top - high * divisor) * 0x10000 + (words[a] >>> 16);
    const middle = Math.floor(upper / divisor);
    const lower = (upper - middle * divisor) * 0x10000 + (words[a] & 0xffff);
    const low = Math.floor(lower / divisor);
    return wantsQuotient ? give(step, fp, (middle << 16) | low, high | 0) : giveNumber(step, fp, lower - low * divisor);
  }

  const exactAt = (at: number, signed: boolean): bigint =>
    signed ? view.getBigInt64(at * 4, true) : view.getBigUint64(at * 4, true);

  function divideExactly(step: Step, fp: FramePointer, signed: boolean, wantsQuotient: boolean): Step {
    const a = exactAt(wordIndex(step.left, fp), signed);
    const b = exactAt(wordIndex(step.right, fp), signed);
    view.setBigInt64(byteIndex(step.result, fp), wantsQuotient ? a / b : a % b, true);
    return step.next;
  }

  const isExactSigned = (at: number): boolean => words[at + 1] < EXACT_HIGH && words[at + 1] > -EXACT_HIGH;

  return {
    add(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const low = (words[a] + words[b]) | 0;
      return give(step, fp, low, (words[a + 1] + words[b + 1] + below(low, words[a])) | 0);
    },
    sub(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      return give(step, fp, (words[a] - words[b]) | 0, (words[a + 1] - words[b + 1] - below(words[a], words[b])) | 0);
    },
    mul: (step, fp) => multiply(step, fp, wordIndex(step.left, fp), wordIndex(step.right, fp)),
    and(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      return give(step, fp, words[a] & words[b], words[a + 1] & words[b + 1]);
    },
    or(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      return give(step, fp, words[a] | words[b], words[a + 1] | words[b + 1]);
    },
    xor(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      return give(step, fp, words[a] ^ words[b], words[a + 1] ^ words[b + 1]);
    },

    // `x >>> 1 >>> ~count` shifts by 32 less the count, and unlike a plain shift gives 0 for a count of 0.
    shl(step, fp) {
      const a = wordIndex(step.left, fp);
      const count = words[wordIndex(step.right, fp)];
      const low = words[a] << count;
      const high = (words[a + 1] << count) | ((words[a] >>> 1) >>> ~count);
      return give(step, fp, count < 32 ? low : 0, count < 32 ? high : low);
    },
    shrUnsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const count = words[wordIndex(step.right, fp)];
      const low = (words[a] >>> count) | ((words[a + 1] << 1) << ~count);
      const high = (words[a + 1] >>> count) | 0;
      return give(step, fp, count < 32 ? low : high, count < 32 ? high : 0);
    },
    shrSigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const count = words[wordIndex(step.right, fp)];
      const low = (words[a] >>> count) | ((words[a + 1] << 1) << ~count);
      const high = words[a + 1] >> count;
      const sign = high >> 31;
      return give(step, fp, count < 32 ? low : high, count < 32 ? high : sign);
    },
    rotl: (step, fp) => rotate(step, fp, words[wordIndex(step.right, fp)] & 63),
    rotr: (step, fp) => rotate(step, fp, (64 - words[wordIndex(step.right, fp)]) & 63),

    divUnsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      if (words[a + 1] >>> 0 >= EXACT_HIGH) return divideLarge(step, fp, true);
      return giveNumber(step, fp, Math.floor(unsignedAt(a) / unsignedAt(wordIndex(step.right, fp))));
    },
    remUnsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      if (words[a + 1] >>> 0 >= EXACT_HIGH) return divideLarge(step, fp, false);
      const dividend = unsignedAt(a);
      const divisor = unsignedAt(wordIndex(step.right, fp));
      return giveNumber(step, fp, dividend - Math.floor(dividend / divisor) * divisor);
    },
    divSigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      if (isExactSigned(a)) return giveNumber(step, fp, Math.trunc(signedAt(a) / signedAt(b)));
      return (words[a + 1] | words[b + 1]) >= 0 ? divideLarge(step, fp, true) : divideExactly(step, fp, true, true);
    },
    remSigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      if (isExactSigned(a)) {
        const dividend = signedAt(a);
        const divisor = signedAt(b);
        return giveNumber(step, fp, dividend - Math.trunc(dividend / divisor) * divisor);
      }
      return (words[a + 1] | words[b + 1]) >= 0 ? divideLarge(step, fp, false) : divideExactly(step, fp, true, false);
    },

    addCheckedUnsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const low = (words[a] + words[b]) | 0;
      const x = words[a + 1];
      const y = words[b + 1];
      const high = (x + y + below(low, words[a])) | 0;
      return ((x & y) | ((x | y) & ~high)) < 0 ? step.otherwise : give(step, fp, low, high);
    },
    addCheckedSigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const low = (words[a] + words[b]) | 0;
      const high = (words[a + 1] + words[b + 1] + below(low, words[a])) | 0;
      return ((words[a + 1] ^ high) & (words[b + 1] ^ high)) < 0 ? step.otherwise : give(step, fp, low, high);
    },
    subCheckedUnsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const x = words[a + 1];
      const y = words[b + 1];
      const high = (x - y - below(words[a], words[b])) | 0;
      return ((~x & y) | ((~x | y) & high)) < 0 ? step.otherwise : give(step, fp, (words[a] - words[b]) | 0, high);
    },
    subCheckedSigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const x = words[a + 1];
      const y = words[b + 1];
      const high = (x - y - below(words[a], words[b])) | 0;
      return ((x ^ y) & (x ^ high)) < 0 ? step.otherwise : give(step, fp, (words[a] - words[b]) | 0, high);
    },
    mulCheckedUnsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const fits = unsignedAt(a) * unsignedAt(b) < 2 ** 64 * MARGIN;
      return fits || (exactAt(a, false) * exactAt(b, false)) >> 64n === 0n ? multiply(step, fp, a, b) : step.otherwise;
    },
    mulCheckedSigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      if (Math.abs(signedAt(a) * signedAt(b)) < 2 ** 63 * MARGIN) return multiply(step, fp, a, b);
      const product = exactAt(a, true) * exactAt(b, true);
      return BigInt.asIntN(64, product) === product ? multiply(step, fp, a, b) : step.otherwise;
    },

    widenU8: (step, fp) => give(step, fp, bytes[byteIndex(step.left, fp)], 0),
    widenU32: (step, fp) => give(step, fp, words[wordIndex(step.left, fp)], 0),
    widenI32(step, fp) {
      const value = words[wordIndex(step.left, fp)];
      return give(step, fp, value, value >> 31);
    },
    to128Unsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const to = wordIndex(step.result, fp);
      give(step, fp, words[a], words[a + 1]);
      words[to + 2] = words[to + 3] = 0;
      return step.next;
    },
    to128Signed(step, fp) {
      const a = wordIndex(step.left, fp);
      const to = wordIndex(step.result, fp);
      give(step, fp, words[a], words[a + 1]);
      words[to + 2] = words[to + 3] = words[to + 1] >> 31;
      return step.next;
    },

    countOnes(step, fp) {
      const a = wordIndex(step.left, fp);
      return giveCount(step, fp, countOnes(words[a]) + countOnes(words[a + 1]));
    },
    leadingZeros(step, fp) {
      const a = wordIndex(step.left, fp);
      return giveCount(step, fp, words[a + 1] !== 0 ? Math.clz32(words[a + 1]) : 32 + Math.clz32(words[a]));
    },
    trailingZeros(step, fp) {
      const a = wordIndex(step.left, fp);
      return giveCount(step, fp, words[a] !== 0 ? trailingZeros(words[a]) : 32 + trailingZeros(words[a + 1]));
    },

    equal(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      return ((words[a] ^ words[b]) | (words[a + 1] ^ words[b + 1])) === 0 ? step.next : step.otherwise;
    },
    lessUnsigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const half = words[a + 1] === words[b + 1] ? 0 : 1;
      return words[a + half] >>> 0 < words[b + half] >>> 0 ? step.next : step.otherwise;
    },
    lessSigned(step, fp) {
      const a = wordIndex(step.left, fp);
      const b = wordIndex(step.right, fp);
      const lowIsLess = words[a] >>> 0 < words[b] >>> 0;
      const highIsLess = words[a + 1] < words[b + 1];
      return (words[a + 1] === words[b + 1] ? lowIsLess : highIsLess) ? step.next : step.otherwise;
    },
  };
}
