import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    isolate: false,
    // Most tests wait for a process of their own, so one worker keeps every core busy.
    maxWorkers: 1,
    maxConcurrency: availableParallelism(),
  },
});
