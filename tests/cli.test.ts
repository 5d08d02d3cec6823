// The command line, as a user meets it.
import { describe, test } from 'vitest';
import { execute, inFolder, rsi, RSI, rsiWith } from './support/rsi';
import { needs } from './support/tools';

const run = (source, flags = [], options) => rsiWith({ 'main.rs': source }, [...flags, 'main.rs'], options);
const HELLO = 'fn main() {\n    println!("héllo\n{}", line!());\n}\n';
const SPIN = 'fn main() { let mut n = 1u64; for i in 0..u64::MAX { n = n.wrapping_mul(n) ^ i; } print!("{n}"); }';

describe.concurrent('files as people save them', () => {
  const utf16 = Buffer.from(`\ufeff${HELLO}`, 'utf16le');
  test.for([
    ['a byte-order mark', `\ufeff${HELLO}`],
    ['CRLF', HELLO.replaceAll('\n', '\r\n')],
    ['no final newline', HELLO.trimEnd()],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ])('%s', async ([, source], { expect }) => {
    expect(await run(source)).toEqual({ exit: 0, stdout: 'héllo\n3\n', stderr: '' });
  });

  test('a shebang, and a path with spaces and accents', async ({ expect }) => {
    const result = await rsiWith({ 'mes cours/été 1.rs': `#!/usr/bin/env rsi\n${HELLO}` }, ['mes cours/été 1.rs']);
    expect(result).toEqual({ exit: 0, stdout: 'héllo\n4\n', stderr: '' });
  });

  test.for([
    ['Latin-1', { 'main.rs': Buffer.from(HELLO, 'latin1') }, /not valid UTF-8\n --> main.rs:2:16/],
    ['curly quotes', { 'main.rs': 'fn main() {\n    println!(“hi”);\n}' }, /main.rs:2:14/],
    ['UTF-16 with no mark', { 'main.rs': Buffer.from('fn', 'utf16le') }, /UTF-16 with no byte-order mark/],
    ['a missing file', {}, /couldn't read `main.rs`: there is no such file/],
    ['a folder', { 'main.rs/inner': '' }, /it is a folder/],
    ['no main', { 'main.rs': 'fn helper() {}' }, /E0601/],
  ])('%s is refused', async ([, files, message], { expect }) => {
    expect(await rsiWith(files, ['main.rs'])).toEqual({ exit: 1, stdout: '', stderr: expect.stringMatching(message) });
  });
});

describe.concurrent('arguments and streams', () => {
  test('what follows the file belongs to the program', async ({ expect }) => {
    const files = { 'main.rs': 'fn main() { println!("{:?}", std::env::args().collect::<Vec<_>>()); }' };
    expect((await rsiWith(files, ['main.rs', '--help', 'a b'])).stdout).toBe('["main.rs", "--help", "a b"]\n');
  });

  test('- reads the program from standard input', async ({ expect }) => {
    expect((await rsi(['-'], { stdin: HELLO })).stdout).toBe('héllo\n3\n');
  });

  test('bytes pass through unchanged', async ({ expect }) => {
    const stdin = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index * 7));
    const source = 'fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }';
    expect((await run(source, [], { stdin, encoding: 'base64' })).stdout === stdin.toString('base64')).toBe(true);
  });

  test('a closed pipe ends the program quietly', async ({ expect }) => {
    const result = await inFolder({ 'main.rs': 'fn main() { loop { println!("y"); } }' }, (cwd) =>
      execute('sh', ['-c', '"$0" "$1" main.rs | head -1', process.execPath, RSI], { cwd }),
    );
    expect(result).toEqual({ exit: 0, stdout: 'y\n', stderr: '' });
  });

  test.for([
    ['--jit=sometimes'],
    ['--edition=2020'],
    ['--cfg=a b'],
    ['--timeout=soon'],
    ['--max-memory=lots'],
    ['--nonsense'],
  ])('%s is a wrong use', async ([flag], { expect }) =>
    expect(await run(HELLO, [flag])).toMatchObject({ exit: 2, stdout: '' }),
  );

  test.for(['run', 'check', 'test', 'build', 'doctor'])('%s has help', async (command, { expect }) => {
    expect(await rsi([command, '--help'])).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining(`Usage: rsi ${command}`),
    });
  });
});

describe.concurrent('flags', () => {
  test('-O turns off overflow checks and debug assertions', async ({ expect }) => {
    const source =
      'fn main() { print!("{} ", cfg!(debug_assertions)); print!("{}", std::hint::black_box(255u8) + 1); }';
    expect(await run(source)).toMatchObject({ exit: 101, stdout: 'true ' });
    expect(await run(source, ['-O'])).toMatchObject({ exit: 0, stdout: 'false 0' });
  });

  test('--cfg and --extern', async ({ expect }) => {
    const files = {
      'main.rs': 'fn main() { print!("{} {}", shapes::twice!(shapes::SIDES), cfg!(feature = "x")); }',
      'lib.rs': 'pub const SIDES: u8 = 4; #[macro_export] macro_rules! twice { ($e:expr) => { 2 * $e } }',
    };
    expect((await rsiWith(files, ['--cfg', 'feature="x"', '--extern', 'shapes=lib.rs', 'main.rs'])).stdout).toBe(
      '8 true',
    );
  });

  test('with no LLVM the walker runs everything, and says why', async ({ expect }) => {
    const result = await run(HELLO, ['--jit=eager'], { env: { RSI_LLVM: '/no/such/libLLVM.so' } });
    expect(result).toEqual({
      exit: 0,
      stdout: 'héllo\n3\n',
      stderr: expect.stringMatching(/^rsi: this ran without the JIT.*\n$/),
    });
  });

  test('--stats counts a running loop that was compiled', async (context) => {
    needs(context, 'jit');
    const { stderr } = await run(SPIN, ['--stats', '--timeout=3']);
    context
      .expect(stderr)
      .toMatch(/rsi: jit target=x86_64-unknown-linux-gnu functions=\d+ loops=1 native=[1-9]\d*%\n$/);
  });

  test.for([
    [['--emit=hir'], /square/],
    [['--emit=llvm-ir'], /define .*square/],
    [['--emit=asm'], /imul/],
    [['--emit=asm', '--target=powerpc'], /mullw/],
  ])('%s', async ([flags, expected], context) => {
    needs(context, flags.length > 1 ? 'powerpc' : 'jit');
    const source = '#[inline(never)] fn square(n: i32) -> i32 { n * n } fn main() { std::process::exit(square(3)) }';
    context
      .expect(await run(source, flags))
      .toMatchObject({ exit: 0, stdout: context.expect.stringMatching(expected) });
  });

  test('no output overwrites a source file', async ({ expect }) => {
    expect(await run(HELLO, ['--emit=hir', '-o', './main.rs'])).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining('overwrite'),
    });
  });
});

describe.concurrent('the examples', () => {
  test.for([
    [['examples/hello.rs', 'Ferris'], 'Hello, Ferris!\n'],
    [['examples/primes.rs'], '78498 primes up to 1000000; the largest is 999983\n'],
    [['examples/calculator.rs'], '2 3 + 4 x = 20\n'],
    [['examples/word-count.rs'], '     2 the\n     1 cat\n     1 end\n'],
    [['examples/workers.rs'], 'the lock is poisoned: true\nthe total is still 7003000\n'],
    [['test', 'examples/calculator.rs'], '2 passed; 0 failed'],
  ])('%s', async ([args, expected], { expect }) => {
    expect(await rsi(args, { stdin: 'The cat, the end.\n' })).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining(expected),
    });
  });

  test('examples/embed.mjs', async ({ expect }) => {
    const { stdout } = await execute(process.execPath, ['examples/embed.mjs']);
    expect(stdout).toMatch(/^exit 0: 8, 34\nE0308 at 1:28: mismatched types\n[^]*"move or borrow"\n$/);
  });
});
