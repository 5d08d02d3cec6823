// What comes out of a pipe, however the program ends.
import { describe, test } from 'vitest';
import { shell } from './support/rsi';

// More than the output buffer holds, and fast enough to count as a flood.
const LINES = 30_000;

describe.concurrent('both streams through one pipe are complete and in order', () => {
  const expected = Array.from({ length: LINES }, (_, line) => `${line}\n`).join('') + 'unfinished';
  test.for([
    ['the end of main', '', /^0\n$/],
    ['process::exit', 'std::process::exit(7)', /^7\n$/],
    ['a panic', 'panic!("why")', /^\nthread 'main' .*\nwhy\n.*\n101\n$/],
    ['an abort', 'std::process::abort()', /^134\n$/],
  ])('at %s', async ([, ending, rest], { expect }) => {
    const source = `fn main() {
      for line in 0..${LINES} {
        if line % 10_000 == 5 { eprintln!("{line}") } else { println!("{line}") }
      }
      print!("unfinished");
      ${ending}
    }`;
    const { stdout } = await shell(source, '{ rsi main.rs 2>&1; echo $?; } | cat');
    expect(stdout.startsWith(expected)).toBe(true);
    expect(stdout.slice(expected.length)).toMatch(rest);
  });
});

test('100 MB pass through a heap of 8 MB', async ({ expect }) => {
  const source = 'fn main() { std::io::copy(&mut std::io::stdin(), &mut std::io::stdout()).unwrap(); }';
  const { stdout } = await shell(source, 'head -c 100000000 /dev/zero | rsi --max-memory 8M main.rs | wc -c');
  expect(stdout.trim()).toBe('100000000');
});

test('a thread that waits for input does not stop the others', async ({ expect }) => {
  const source = `fn main() {
    let reader = std::thread::spawn(|| std::io::read_to_string(std::io::stdin()).unwrap());
    std::thread::sleep(std::time::Duration::from_millis(20));
    std::fs::write("gate", "open").unwrap();
    print!("{}", reader.join().unwrap());
  }`;
  // The input comes only once the main thread has opened the gate.
  const { stdout } = await shell(source, 'mkfifo gate; cat gate | rsi main.rs');
  expect(stdout).toBe('open');
});
