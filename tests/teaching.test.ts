// `rsi step`, `rsi trace`, `--explore` and the prompt's views, each through its real interface.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { execute, inFolder, rsi, rsiWith } from './support/rsi';
import { atTerminal } from './support/terminal';
import { needs } from './support/tools';

const OWNERSHIP = `use std::rc::Rc;
struct Person { name: String, age: u32 }
fn consume(text: String) -> usize {
    text.len()
}
fn main() {
    let first = String::from("hello");
    let second = first;
    let part = &second[1..3];
    let person = Person { name: "Ann".to_string(), age: 31 };
    let length = consume(person.name);
    let shared = Rc::new(vec![length]);
    let other = Rc::clone(&shared);
    println!("{part} {}", person.age);
    other[7];
}
`;

const LOCK_ORDER = `use std::sync::{Arc, Mutex};
fn main() {
    let pair = Arc::new((Mutex::new(1), Mutex::new(2)));
    let theirs = Arc::clone(&pair);
    let other = std::thread::spawn(move || {
        let _right = theirs.1.lock().unwrap();
        let _left = theirs.0.lock().unwrap();
    });
    {
        let _left = pair.0.lock().unwrap();
        let _right = pair.1.lock().unwrap();
    }
    other.join().unwrap();
}
`;

const INTERLEAVING = `use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
static COUNT: AtomicU32 = AtomicU32::new(0);
fn main() {
    std::thread::scope(|scope| {
        for _ in 0..2 {
            scope.spawn(|| COUNT.store(COUNT.load(SeqCst) + 1, SeqCst));
        }
    });
    println!("count {}", COUNT.load(SeqCst));
}
`;

const step = async (source, ...flags) => (await rsiWith({ 'a.rs': source }, ['step', ...flags, 'a.rs'])).stdout;

describe.concurrent('a recording', () => {
  test.for([[], ['--target=powerpc']].map((flags) => ({ flags })))(
    'shows moves, borrows, counts and drops $flags',
    async ({ flags }) => {
      const text = await step(OWNERSHIP, ...flags);
      for (const line of [
        '* allocate heap #1 (5 bytes)',
        'first = ‹moved into `second` on line 8›',
        'second = String (len 5, capacity 5) → heap #1',
        'part = & → heap #1[1..3] = "el"',
        'Person { name: ‹moved into `consume()` on line 11›, age: 31 }',
        '* drop `text`\n  * free heap #2 (3 bytes)',
        'Vec<usize> (strong 2, weak 0)',
        '> el 31',
        'panic at a.rs:15',
        '* drop what is left of `person`\n  * drop `second`\n  * free heap #1 (5 bytes)',
      ])
        expect(text).toContain(line);
    },
  );

  test('shows what collections, locks and channels hold', async () => {
    const text = await step(`use std::collections::*; use std::sync::*;
      fn main() {
        let sorted: BTreeSet<u8> = (0..20).collect();
        let hashed = HashMap::from([('k', 1.5_f32)]);
        let mut ring = VecDeque::from([1, 2]); ring.pop_front(); ring.push_back(3);
        let list = LinkedList::from([Some(true), None]);
        let any: Box<dyn std::fmt::Debug> = Box::new((1_u8, "text"));
        let lock = Mutex::new(7); let guard = lock.lock().unwrap();
        let (tx, rx) = mpsc::channel(); tx.send(-4).unwrap();
      }`);
    for (const line of [
      `{${[...Array(20).keys()].join(', ')}}`,
      "{'k': 1.5}",
      '[2, 3]',
      '[Some(true), None]',
      '(1, & → static #1 = "text")',
      "lock = Mutex(7) (held by thread 'main')",
      'queue [-4] (1 sender)',
    ])
      expect(text).toContain(line);
  });

  test('works in the alpha dialect', async () => {
    const text = await step('fn main() {\n let a = Box::new(1us);\n let b = a;\n}', '--edition=alpha');
    expect(text).toContain('a = ‹moved into `b` on line 3›');
  });

  test("stays in the user's code unless asked, and stops at its cap", async () => {
    const source = 'fn main() { let mut all = Vec::new(); loop { all.push(1); } }';
    const own = await step(source, '--max-steps=20');
    expect(own).toContain('step 20: cut off at the cap of 20 steps');
    expect(own).not.toContain('stdlib/rust');
    expect(await step(source, '--max-steps=20', '--library')).toContain('stdlib/rust/vec');
  });
});

describe.concurrent('--explore', () => {
  const explore = async (source) => (await rsiWith({ 'a.rs': source }, ['--explore', '200', 'a.rs'])).stdout;

  test('finds a lock-order deadlock, with a seed that repeats it when run and when stepped', async () => {
    const report = await explore(LOCK_ORDER);
    expect(report).toContain('exit 0');
    const [, seed] = /deadlock; repeat with --seed (\d+)/.exec(report);
    const repeated = await rsiWith({ 'a.rs': LOCK_ORDER }, ['--seed', seed, '--jit=off', 'a.rs']);
    expect(repeated.exit).toBe(134);
    expect(repeated.stderr).toContain("thread 2 waits for a Mutex held by thread 'main'\n    at a.rs:7:");
    expect(await step(LOCK_ORDER, '--seed', seed)).toMatch(
      /step \d+: deadlock\n {2}thread 'main' waits for a Mutex held by thread 2/,
    );
  });

  test('finds a lost update, and stepping keeps each schedule', async () => {
    const outcomes = [...(await explore(INTERLEAVING)).matchAll(/--seed (\d+) .*\n +(count \d)/g)];
    expect(outcomes.map(([, , output]) => output).sort()).toEqual(['count 1', 'count 2']);
    for (const [, seed, output] of outcomes) expect(await step(INTERLEAVING, '--seed', seed)).toContain(`> ${output}`);
  });
});

describe.concurrent('the stepper', () => {
  test('goes into, out, back, to a breakpoint and to the panic', async (context) => {
    needs(context, 'tmux');
    await atTerminal({ args: ['step', 'a.rs'], files: { 'a.rs': OWNERSHIP } }, async (terminal) => {
      await terminal.shows('step 1 of');
      terminal.type('ssss');
      await terminal.shows('11▶');
      terminal.type('s');
      await terminal.shows('consume, line 4');
      terminal.type('o');
      await terminal.shows(/12▶[^]*drop `text`|drop `text`[^]*12▶/);
      terminal.type('bbb');
      await terminal.shows('11▶');
      terminal.type('n');
      await terminal.shows('12▶');
      terminal.press('Down');
      await terminal.shows('13·');
      terminal.type(' gc');
      await terminal.shows('●13▶');
      terminal.type('c');
      await terminal.shows(/: panic[^]*main, line 15/);
      terminal.type('q');
      await terminal.shows('exit 0');
    });
  });

  test('opens from the prompt, which then goes on', async (context) => {
    needs(context, 'tmux');
    await atTerminal({}, async (terminal) => {
      await terminal.enter('fn double(n: i32) -> i32 { n * 2 }');
      await terminal.enter('let outer = 21;');
      await terminal.enter(':step let result = double(outer);');
      await terminal.shows('outer: i32 = 21');
      terminal.type('s');
      await terminal.shows('n: i32 = 21');
      terminal.type('q');
      await terminal.enter('result');
      await terminal.shows('42');
    });
  });
});

test('the prompt draws memory and layouts', async () => {
  const stdin = `let a = vec![String::from("x")];\nlet b = a;\nlet c = &b[0];\n:mem\nstruct S(u8, u32);\n:layout S\n:layout Option<char>\n`;
  const { stdout } = await rsi(['repl'], { stdin });
  for (const part of [
    'a: Vec<String> = ‹moved›',
    'c: &String = & → heap #1[0] = "x"',
    'heap #2: str = "x"',
    'size 8, align 4\n  offset  size\n       0     4  1: u32\n       4     1  0: u8\n       5     3  (padding)',
    'None\n       0     4  (niche = 1114112)',
  ])
    expect(stdout).toContain(part);
});

test('the trace page steps by keyboard, draws arrows, and keeps markup as text', async (context) => {
  needs(context, 'chromium');
  const markup = '</script><img src=x onerror=document.title=1><!--';
  const source = `fn main() {\n let a = String::from("${markup}");\n let b = &a;\n println!("{b}");\n}`;
  await inFolder({ 'a.rs': source }, async (cwd) => {
    expect((await rsi(['trace', 'a.rs', '-o', 'a.html'], { cwd })).exit).toBe(0);
    const page = join(cwd, 'a.html');
    const keys = `<script>for (const key of ['End', 'ArrowLeft']) document.dispatchEvent(new KeyboardEvent('keydown', { key }))</script>`;
    writeFileSync(page, readFileSync(page, 'utf8') + keys);
    const flags = [
      '--headless',
      '--no-sandbox',
      '--disable-background-networking',
      `--user-data-dir=${join(cwd, 'profile')}`,
    ];
    const { stdout } = await execute('chromium', [...flags, '--dump-dom', `file://${page}`]);
    const shown = stdout.slice(stdout.indexOf('<header'));
    expect(shown).toContain('step 4 of 5');
    expect(shown).toContain('<pre>&lt;/script&gt;&lt;img');
    expect(shown).not.toContain('<img');
    expect(shown.match(/class="shaft \w+"/g)).toEqual(['class="shaft owning"', 'class="shaft borrowing"']);
  });
});
