// Seeded random numbers (SplitMix32). Each stream of a seed is independent of the others.
import type { Random } from './runtime';

const GOLDEN_RATIO = 0x9e37_79b9;

function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x21f0_aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a_2d97);
  return second ^ (second >>> 15);
}

export function seededRandom(seed: number, stream: number): Random {
  let state = mix(mix(seed | 0) + mix(Math.floor(seed / 2 ** 32) + Math.imul(stream + 1, GOLDEN_RATIO)));
  return { next: () => mix((state = (state + GOLDEN_RATIO) | 0)) >>> 0 };
}
