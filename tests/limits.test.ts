// Programs that are large work, and those that could never finish compiling get an error.
import { describe, test } from 'vitest';
import { rsiWith } from './support/rsi';

const times = (count, piece, separator = '') =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);
const run = (text) => rsiWith({ 'main.rs': text }, ['main.rs'], { env: { NODE_OPTIONS: '--max-old-space-size=2048' } });

const LARGE = {
  'a literal of 100,000 elements': [
    `fn main() { let all = [${times(100_000, String, ', ')}]; println!("{}", all.iter().sum::<u64>()); }`,
    '4999950000',
  ],
  '2,000 else-if arms': [
    `fn pick(x: u32) -> u32 { ${times(2000, (n) => `if x == ${n} { ${n * 2} } else `)} { 0 } }
     fn main() { println!("{}", pick(1999)); }`,
    '3998',
  ],
  'a chain of 1,000 method calls': [`fn main() { println!("{}", 0u32${'.wrapping_add(2)'.repeat(1000)}); }`, '2000'],
};

const ENDLESS = {
  'deep nesting': [`fn main() { ${'('.repeat(100_000)}1${')'.repeat(100_000)}; }`, 'nested too deeply'],
  'a macro that calls itself': ['macro_rules! again { () => { again!() } } fn main() { again!() }', 'recursion limit'],
  'a macro that doubles its input': [
    'macro_rules! grow { ($($t:tt)*) => { grow!($($t)* $($t)*) } } fn main() { grow!(a) }',
    'too much code',
  ],
  'a bound that needs a larger one': [
    'trait Deep {} impl<T> Deep for T where Vec<T>: Deep {} fn need<T: Deep>() {} fn main() { need::<u8>() }',
    'E0275',
  ],
  'an associated type that is itself': [
    'trait Loop { type Out; } impl Loop for u8 { type Out = <u8 as Loop>::Out; } fn main() {}',
    'E0275',
  ],
  'a function that instantiates itself larger': [
    'fn wrap<T>(x: T) { wrap(Some(x)) } fn main() { wrap(1) }',
    'recursion limit',
  ],
  'a function whose type doubles': [
    'fn pair<T: Copy>(x: T) { pair((x, x)) } fn main() { pair(()) }',
    'recursion limit',
  ],
  'a constant that loops': ['const NEVER: u8 = loop {}; fn main() { NEVER; }', 'taking a long time'],
  'a constant that recurses': [
    'const fn down(n: u64) -> u64 { down(n + 1) } const N: u64 = down(0); fn main() {}',
    'E0080',
  ],
  'constants that need each other': ['const A: u8 = B; const B: u8 = A; fn main() {}', 'E0391'],
};

describe.concurrent('limits', () => {
  for (const [name, [text, output]] of Object.entries(LARGE)) {
    test(`${name} works`, async ({ expect }) => {
      expect(await run(text)).toEqual({ exit: 0, stdout: `${output}\n`, stderr: '' });
    });
  }
  for (const [name, [text, message]] of Object.entries(ENDLESS)) {
    test(`${name} is an error`, async ({ expect }) => {
      expect(await run(text)).toEqual({ exit: 1, stdout: '', stderr: expect.stringContaining(message) });
    });
  }
});
