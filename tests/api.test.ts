// The public API, from a process of its own, as its users call it.
import { test } from 'vitest';
import { execute } from './support/rsi';
import { needs } from './support/tools';

test('sessions with native code share a process, and a fault in one leaves it running', async (context) => {
  needs(context, 'jit');
  const script = `
    import { run } from 'rsi';
    const sources = [
      'fn f(n: u64) -> u64 { f(n ^ 1) + 1 } fn main() { f(0); }',
      'fn main() { print!("{}", (1..=100u32).sum::<u32>()); }',
      'fn main() { unsafe { (8 as *mut u8).write_volatile(1) } }',
      'fn main() { missing() }',
      'fn main() { print!("{}", [1, 2].tail()[0]) }',
    ];
    for (const source of sources) {
      const { exitCode, stdout, diagnostics } = run(source, { jit: 'eager' });
      console.log(exitCode, stdout, ...diagnostics.filter(({ level }) => level === 'error').map(({ code }) => code));
    }`;
  const result = await execute(process.execPath, ['--input-type=module', '--eval', script]);
  context.expect(result).toEqual({ exit: 0, stdout: '134 \n0 5050\n134 \n1  E0425\n0 2\n', stderr: '' });
});

test('two sessions keep their own variables, and outlive a refusal, a panic and a time limit', async ({ expect }) => {
  const script = `
    import { openSession } from 'rsi';
    const [first, second] = [openSession({ timeoutSeconds: 0.3 }), openSession({ target: 'powerpc' })];
    const enter = (session, input) => {
      const { verdict, stdout, diagnostics, exitCode = '' } = session.enter(input);
      console.log([verdict, stdout.trim(), ...diagnostics.map(({ code }) => code), exitCode].filter(Boolean).join(' '));
    };
    for (const session of [first, second]) enter(session, 'let bits = usize::BITS;');
    for (const input of ['missing', 'panic!()', 'loop {}', 'bits']) enter(first, input);
    first.close();
    for (const input of ['bits', 'std::process::exit(7)']) enter(second, input);
    try { second.enter('1'); } catch ({ message }) { console.log(message); }`;
  const { stdout } = await execute(process.execPath, ['--input-type=module', '--eval', script]);
  expect(stdout).toBe('ran\nran\nrefused E0425\npanicked\nstopped\nran 64\nran 32\nran 7\nthe session has ended\n');
});
