// Every program under tests/run, on each tier.
import { describe, test } from 'vitest';
import { casesIn, expectOutcome } from './support/cases';
import { rsiWith } from './support/rsi';
import { needs } from './support/tools';

const cases = casesIn('tests/run');
const portable = cases.filter((each) => each.portable);
const isPowerpc = ({ flags }) => flags.some((flag) => flag.startsWith('powerpc'));

const MODES = [
  { mode: 'walker', flags: ['--jit=off'], chosen: cases },
  { mode: 'eager', flags: ['--jit=eager'], chosen: cases, tool: 'jit' },
  { mode: 'tiered', flags: [], chosen: cases.filter(({ name }) => name.startsWith('tests/run/jit')), tool: 'jit' },
  { mode: 'PowerPC walker', flags: ['--jit=off', '--target=powerpc'], chosen: portable },
  { mode: 'PowerPC eager', flags: ['--jit=eager', '--target=powerpc'], chosen: portable, tool: 'powerpc' },
];

describe.concurrent.each(MODES)('$mode', ({ flags, chosen, tool }) => {
  for (const each of chosen) {
    test(each.name, async (context) => {
      if (tool) needs(context, isPowerpc(each) ? 'powerpc' : tool);
      const result = await rsiWith(each.files, [...flags, '--stats', ...each.flags, each.main, ...each.argv], each);
      expectOutcome(context.expect, each, result);
      // Falling back to the walker would hide a fault in the JIT.
      context.expect(result.stderr).not.toMatch(/^rsi: (the walker kept|this ran without)/m);
    });
  }
});
