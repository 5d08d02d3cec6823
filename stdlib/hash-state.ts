// The keys of `RandomState`. They come from the run's seed, so `--seed` repeats the order of every hash map.
import type { ServiceFactory } from './runtime';

export const hashStateServices: ServiceFactory = ({ random }) => ({
  hash_state_bits: () => random.next(),
});
