// A program that goes wrong is stopped with a reason, and a poor environment stops none that is right.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { execute, inFolder, ROOT, rsiWith, shell } from './support/rsi';
import { needs } from './support/tools';

const run = (source, flags = [], options) => rsiWith({ 'main.rs': source }, [...flags, 'main.rs'], options);
const SPIN = 'fn main() { let mut n = 1u64; for i in 0..u64::MAX { n = n.wrapping_mul(n) ^ i; } print!("{n}"); }';

describe.concurrent('a program is stopped', () => {
  test.for(['off', 'auto', 'eager'])('--timeout stops a runaway program with --jit=%s', async (mode, { expect }) => {
    expect(await run(SPIN, [`--jit=${mode}`, '--timeout=1'])).toMatchObject({
      exit: 134,
      stderr: expect.stringContaining('timed out'),
    });
  });

  test('--max-memory stops a program that grows', async ({ expect }) => {
    const result = await run('fn main() { let mut all = Vec::new(); loop { all.push(vec![1u8; 100_000]); } }', [
      '--max-memory=20M',
    ]);
    expect(result).toMatchObject({ exit: 134, stderr: expect.stringContaining('memory allocation') });
  });

  test.for([
    'print!("{}", std::ptr::null::<i32>().read())',
    'std::ptr::null_mut::<i32>().write(4)',
    'std::ptr::write_bytes(std::ptr::null_mut::<u8>(), 1, 40)',
    'std::mem::transmute::<usize, fn()>(0)()',
  ])('compiled code faults at a null that LLVM can see: %s', async (access, context) => {
    needs(context, 'jit');
    context
      .expect(await run(`fn main() { unsafe { ${access} } }`, ['--jit=eager', '-O']))
      .toMatchObject({ exit: 134, stdout: '', stderr: context.expect.stringContaining('invalid memory access') });
  });

  test('--timeout stops a program that waits for input', async ({ expect }) => {
    const source = 'fn main() { std::io::stdin().lines().next(); }';
    expect(await shell(source, 'mkfifo silent; rsi --timeout 0.2 main.rs <> silent')).toMatchObject({
      exit: 134,
      stderr: expect.stringContaining('timed out'),
    });
  });

  test('a frame of 8 GiB overflows the stack', async ({ expect }) => {
    expect(
      await run('fn main() { std::hint::black_box(&[std::env::args().len(); 1 << 30]); }', ['--jit=off']),
    ).toMatchObject({
      exit: 134,
      stderr: expect.stringContaining('overflowed its stack'),
    });
  });
});

describe.concurrent('a program still runs', () => {
  test('compiled, in 2 GB of address space', async (context) => {
    needs(context, 'jit');
    const result = await shell('fn main() {}', 'ulimit -v 2000000; rsi --jit=eager --stats main.rs');
    context.expect(result).toMatchObject({ exit: 0, stderr: context.expect.stringMatching(/functions=[1-9]/) });
  });

  test('with a damaged code cache', async ({ expect }) => {
    await inFolder({ 'main.rs': 'fn main() { print!("ran") }' }, async (cwd) => {
      for (const name of ['bin', 'dist']) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
      for (const name of ['node_modules', 'stdlib']) symlinkSync(join(ROOT, name), join(cwd, name));
      const cache = join(cwd, 'dist/rsi.cjs.cache');
      writeFileSync(cache, readFileSync(cache).fill(0xa5, 100_000, 200_000));
      const result = await execute(process.execPath, ['bin/rsi.cjs', 'main.rs'], { cwd });
      expect(result).toEqual({ exit: 0, stdout: 'ran', stderr: '' });
    });
  });
});
