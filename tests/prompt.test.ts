// The screen, through a pseudo-terminal.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { atTerminal } from './support/terminal';
import { needs } from './support/tools';

beforeEach((context) => needs(context, 'tmux'));

test('edits, indents, colours and completes', () =>
  atTerminal({}, async (terminal) => {
    await terminal.enter('struct Größe { width: u32 }');
    await terminal.enter('fn area(g: &Größe) -> u32 {');
    terminal.type('g.width * 2\r}\r');
    await terminal.shows('..     g.width * 2\n.. }\n>>');
    expect(terminal.screen('-e')).toMatch(/\x1b\[35m\S*fn/);

    await terminal.enter('let frames = vec![Größe { width: 21 }];');
    await terminal.shows(/;\n>>$/);
    terminal.type('frames.spl\t');
    await terminal.shows(/>> frames\.spli\n[^]*split_at +fn split_at\(&self/);
    terminal.press('C-u');
    terminal.type('fram\t[0].wi\t\r');
    await terminal.shows('>> frames[0].width\n21  : u32\n>>');

    terminal.type('"日本語".len()');
    terminal.press('C-a', 'Right', 'Right', 'Right');
    await terminal.shows('"日本語".len()');
    await expect.poll(() => terminal.tmux('display', '-p', '#{cursor_x}').trim()).toBe('8');
    terminal.press('BSpace', 'Enter');
    await terminal.shows('>> "日語".len()\n6  : usize\n>>');
    terminal.press('C-d');
    await terminal.shows('exit 0');
  }));

test('keeps history between runs, and searches it', () => {
  const history = '{"format":"rsi-history","version":1}\n{"input":"100 + 1"}\n{"input":"200 + 2"}\n';
  return atTerminal({ files: { history } }, async (terminal) => {
    await terminal.shows(/>>$/);
    terminal.press('Up', 'Enter');
    await terminal.shows('202  : i32\n>>');
    terminal.press('C-r', '1', '0');
    await terminal.shows('>> 100 + 1\n   search history: 10');
    terminal.press('Enter');
    await terminal.shows('101  : i32');
    expect(readFileSync(join(terminal.folder, 'history'), 'utf8')).toBe(`${history}{"input":"100 + 1"}\n`);
  });
});

test('runs a pasted program that is taller than the screen and reads its input', () =>
  atTerminal({}, async (terminal) => {
    const constants = Array.from({ length: 60 }, (_, index) => `const C${index}: u32 = ${index};\n`).join('');
    const main =
      'print!("name? ");\n\tlet name = std::io::stdin().lines().next().unwrap().unwrap();\n\tprint!("{name} {C59}");';
    await terminal.shows(/>>$/);
    terminal.paste(`${constants}\nfn main() {\n\t${main}\n}\n`);
    await terminal.shows('{C59}');
    terminal.press('Enter');
    await terminal.shows(/name\?$/);
    terminal.type('Ada\r');
    await terminal.shows('name? Ada\nAda 59\n>>');
    expect(terminal.screen().match(/const C(0|59):/g)).toHaveLength(2);
  }));

test.for(['off', 'eager'])('Ctrl-C ends only the input, with --jit=%s', (mode, context) => {
  if (mode === 'eager') needs(context, 'jit');
  return atTerminal({ args: [`--jit=${mode}`] }, async (terminal) => {
    await terminal.enter('let mut n = 0u64;');
    await terminal.enter('loop { n |= 1; if n == 1 { n = 3; println!("spinning") } }');
    await terminal.shows(/^spinning$/m);
    terminal.press('C-c');
    await terminal.shows('interrupted');
    await terminal.enter('n');
    await terminal.shows('3  : u64');
  });
});

test('a thread goes on while the user types, and prints above the input', () =>
  atTerminal({}, async (terminal) => {
    await terminal.enter('use std::{path::Path, thread::*, time::Duration};');
    await terminal.enter('spawn(|| { while !Path::new("go").exists() { sleep(Duration::from_millis(9)) } dbg!(7); });');
    await terminal.shows(/;\n>>$/);
    terminal.type('1 +');
    await terminal.shows('>> 1 +');
    writeFileSync(join(terminal.folder, 'go'), '');
    await terminal.shows(/;\n.* 7 = 7\n>> 1 \+$/);
  }));

test('survives the death of the engine, and says what was lost', () =>
  atTerminal({}, async (terminal) => {
    await terminal.enter('let precious = 1;');
    await terminal.enter('extern "C" { fn raise(signal: i32) -> i32; }');
    await terminal.enter('unsafe { raise(9) }');
    await terminal.shows('Lost: the variables precious');
    await terminal.enter('6 * 7');
    await terminal.shows('42  : i32');
  }));

test('wraps the input again when the window changes', () =>
  atTerminal({}, async (terminal) => {
    await terminal.shows(/>>$/);
    terminal.type(`"${'x'.repeat(90)}"`);
    await terminal.shows(/\n {3}x+"$/);
    terminal.tmux('resize-window', '-x', '120');
    await terminal.shows(`>> "${'x'.repeat(90)}"`);
  }));

test('a lesson opens the prompt between its blocks', () => {
  const lesson = '# Title\n\n```rust\nlet a = 2;\n```\n\nMore *prose*.\n\n```rust\na * 10\n```\n';
  return atTerminal({ args: ['lesson', 'l.md'], files: { 'l.md': lesson } }, async (terminal) => {
    await terminal.shows('Enter goes on');
    expect(terminal.screen()).not.toContain('More prose.');
    terminal.type('let a = a + 1;\r');
    await terminal.shows(/a \+ 1;\n>>\n +Enter goes on/);
    terminal.press('Enter');
    await terminal.shows(/More prose\.[^]*30 {2}: i32/);
  });
});
