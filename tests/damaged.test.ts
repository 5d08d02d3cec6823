// However a program is damaged, checking it ends with diagnostics: never a fault in rsi, and never a hang.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../dist/index.js';
import { casesIn } from './support/cases';
import { damaged } from './support/mutations';

const { RSI_FUZZ_RUNS = 150, RSI_FUZZ_SEED = 1 } = process.env;
const HANG_MS = 60_000;

const programs = ['tests/run', 'tests/reject', 'tests/accept']
  .flatMap((folder) => casesIn(folder))
  .map(({ files, main, flags }) => ({
    text: String(files[main]),
    edition: flags.includes('--edition') ? flags[flags.indexOf('--edition') + 1] : '2021',
  }));

test('damaged programs get diagnostics', { timeout: Infinity }, () => {
  const property = fc.property(damaged(programs), ({ text, edition }) => {
    // Only a script's time limit can interrupt code that never yields.
    const diagnostics = runInNewContext('run()', { run: () => check(text, { edition }) }, { timeout: HANG_MS });
    expect(diagnostics.filter(({ message }) => /\bundefined\b(?! behaviour)|\[object |^$/.test(message))).toEqual([]);
  });
  fc.assert(property, { numRuns: Number(RSI_FUZZ_RUNS), seed: Number(RSI_FUZZ_SEED) });
});
