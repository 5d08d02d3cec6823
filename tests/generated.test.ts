// Generated programs print the same on every tier and target as rustc's build of them.
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { programs } from './support/generated/program';
import { execute, inFolder, rsi } from './support/rsi';
import { needs } from './support/tools';

const FUNCTIONS = 12;
const SETTINGS = { seed: Number(process.env.RSI_FUZZ_SEED ?? 1), numRuns: Number(process.env.RSI_FUZZ_RUNS ?? 1) };

const MODES = [
  { mode: 'walker', flags: ['--jit=off'] },
  { mode: 'eager', flags: ['--jit=eager'], tool: 'jit' },
  { mode: 'drafts', flags: ['--jit=eager'], tool: 'jit', env: { RSI_JIT_HASTY: '1' } },
  { mode: 'PowerPC walker', flags: ['--jit=off', '--target=powerpc'] },
  { mode: 'PowerPC eager', flags: ['--jit=eager', '--target=powerpc'], tool: 'powerpc' },
];

describe.concurrent.each(MODES)('$mode', ({ flags, tool, env }) => {
  test('agrees with rustc', { timeout: SETTINGS.numRuns * 120_000 }, async (context) => {
    needs(context, 'rustc');
    if (tool) needs(context, tool);
    const agrees = (source) =>
      inFolder({ 'main.rs': source }, async (cwd) => {
        const built = await execute('rustc', ['--edition=2021', 'main.rs'], { cwd });
        context.expect(built).toMatchObject({ exit: 0 });
        const expected = await execute(join(cwd, 'main'), [], { cwd });
        context.expect(expected.stdout.split('\n')).toHaveLength(FUNCTIONS + 1);
        context.expect(await rsi([...flags, 'main.rs'], { cwd, env })).toEqual(expected);
      });
    await fc.assert(fc.asyncProperty(programs(FUNCTIONS), agrees), SETTINGS);
  });
});
