// Every program under tests/run, on each tier.
import { describe, test } from 'vitest';
import { casesIn, expectOutcome } from './support/cases';
import { rsiWith } from './support/rsi';
import { needs, OLDEST_LLVM } from './support/tools';

const cases = casesIn('tests/run');
const portable = cases.filter((each) => each.portable);
const isPowerpc = ({ flags }) => flags.some((flag) => flag.startsWith('powerpc'));

// Compiling everything is slow, above all under qemu, so those modes take the programs that lean on code generation.
const compiled = cases.filter(({ name }) =>
  /run\/(jit|lowering|machine|threads|powerpc)\/|alpha\/(asm|ffi|int)-/.test(name),
);
const compiledForPowerpc = portable.filter(({ name }) => /run\/(jit|threads)\//.test(name));
const aboutJit = cases.filter(({ name }) => name.startsWith('tests/run/jit'));
/** Drafts every function, and optimises each function and loop after its first few rounds. */
const HASTY = { RSI_JIT_HASTY: '1' };
const MODES = [
  { mode: 'walker', flags: ['--jit=off'], chosen: cases },
  { mode: 'eager', flags: ['--jit=eager'], chosen: compiled, tool: 'jit' },
  { mode: 'tiered', flags: [], chosen: aboutJit, tool: 'jit' },
  { mode: 'drafts', flags: ['--jit=eager'], chosen: aboutJit, tool: 'jit', env: HASTY },
  {
    mode: 'LLVM 15',
    flags: ['--jit=eager'],
    chosen: aboutJit,
    tool: 'oldestLlvm',
    env: { ...HASTY, RSI_LLVM: OLDEST_LLVM },
  },
  { mode: 'PowerPC walker', flags: ['--jit=off', '--target=powerpc'], chosen: portable },
  { mode: 'PowerPC eager', flags: ['--jit=eager', '--target=powerpc'], chosen: compiledForPowerpc, tool: 'powerpc' },
];

describe.concurrent.each(MODES)('$mode', ({ flags, chosen, tool, env }) => {
  for (const each of chosen) {
    test(each.name, async (context) => {
      if (tool) needs(context, isPowerpc(each) ? 'powerpc' : tool);
      const result = await rsiWith(each.files, [...flags, '--stats', ...each.flags, each.main, ...each.argv], {
        ...each,
        env: { ...each.env, ...env },
      });
      expectOutcome(context.expect, each, result);
      // Falling back to the walker would hide a fault in the JIT.
      context.expect(result.stderr).not.toMatch(/^rsi: (the walker kept|this ran without)/m);
    });
  }
});
