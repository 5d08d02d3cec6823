// `rsi build`: executables for the host and for PowerPC, really run.
import { readdirSync } from 'node:fs';
import { describe, test } from 'vitest';
import { casesIn, expectOutcome } from './support/cases';
import { execute, inFolder, rsi, rsiWith } from './support/rsi';
import { needs } from './support/tools';

const TARGETS = [
  { target: 'host', tool: 'linker', launcher: [] },
  { target: 'powerpc', tool: 'powerpc', launcher: ['qemu-ppc', '-L', '/usr/powerpc-linux-gnu'] },
];
const cases = [...casesIn('tests/run/standalone'), ...casesIn('tests/run/jit').filter(({ portable }) => portable)];

describe.concurrent.each(TARGETS)('for $target', ({ target, tool, launcher }) => {
  test.for(cases.map((each) => [each.name, each]))('%s', async ([, each], context) => {
    needs(context, tool);
    await inFolder(each.files, async (cwd) => {
      const built = await rsi(['build', '--target', target, ...each.flags, each.main, '-o', 'program'], { cwd });
      context.expect(built.exit, built.stderr).toBe(0);
      const [command, ...args] = [...launcher, './program', ...each.argv];
      expectOutcome(context.expect, each, await execute(command, args, { ...each, cwd }));
    });
  });
});

describe.concurrent('what is missing', () => {
  test('a program with threads is refused by name', async (context) => {
    needs(context, 'linker');
    const { exit, stderr } = await rsiWith({ 'main.rs': 'fn main() { std::thread::spawn(|| ()); }' }, [
      'build',
      'main.rs',
    ]);
    context.expect([exit, stderr]).toEqual([3, context.expect.stringContaining('does not support threads')]);
  });

  test('with no folder to link in, building says so', async (context) => {
    needs(context, 'linker');
    const result = await rsiWith({ 'main.rs': 'fn main() {}' }, ['build', 'main.rs'], { env: { TMPDIR: 'absent' } });
    context.expect(result).toMatchObject({ exit: 1, stderr: context.expect.stringContaining('set TMPDIR') });
  });

  test('with no linker, building names the package and running uses the walker', async ({ expect }) => {
    const files = { 'main.rs': 'fn main() { print!("{}", usize::BITS); }' };
    const flags = ['--target=powerpc', '-C', 'linker=no-such-gcc', 'main.rs'];
    const stderr = expect.stringMatching(/^.*gcc-powerpc-linux-gnu\n$/);
    expect(await rsiWith(files, ['build', ...flags])).toEqual({ exit: 1, stdout: '', stderr });
    expect(await rsiWith(files, ['--jit=eager', ...flags])).toMatchObject({ exit: 0, stdout: '32' });
  });
});

test('a run under the emulator leaves no file behind', async (context) => {
  needs(context, 'powerpc');
  await inFolder({ 'main.rs': 'fn main() {}' }, async (cwd) => {
    const { stderr } = await rsi(['--target=powerpc', '--jit=eager', '--stats', 'main.rs'], {
      cwd,
      env: { TMPDIR: cwd },
    });
    context.expect(stderr).toMatch(/^rsi: jit target=powerpc-unknown-linux-gnu functions=[1-9]/);
    context.expect(readdirSync(cwd)).toEqual(['main.rs']);
  });
});
