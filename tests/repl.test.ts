// The session, through pipes. docs/repl.md describes the transcripts.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { expectOutcome } from './support/cases';
import { execute, inFolder, ROOT, rsi, rsiWith } from './support/rsi';
import { needs } from './support/tools';

const FOLDER = join(ROOT, 'tests/repl');

function readTranscript(name) {
  const lines = readFileSync(join(FOLDER, name), 'utf8').trimEnd().split('\n');
  const marked = (pattern) => lines.filter((line) => pattern.test(line)).map((line) => line.replace(pattern, ''));
  const text = (some) => some.map((line) => `${line}\n`).join('');
  return {
    flags: marked(/^# args: /).flatMap((line) => line.split(' ')),
    stdin: text(marked(/^(>>|\.\.) ?/)),
    stdout: text(lines.filter((line) => !/^(>>|\.\.|!!|#)/.test(line))),
    stderr: marked(/^!! /),
    exit: 0,
  };
}

describe.concurrent('transcripts', () => {
  test.for(readdirSync(FOLDER))('%s', async (name, { expect }) => {
    const transcript = readTranscript(name);
    expectOutcome(expect, transcript, await rsi(['repl', ...transcript.flags], { stdin: transcript.stdin }));
  });

  test.for(['drops.repl', 'impls.repl'])('%s, all compiled', async (name, context) => {
    needs(context, 'jit');
    const transcript = readTranscript(name);
    expectOutcome(context.expect, transcript, await rsi(['repl', '--jit=eager'], { stdin: transcript.stdin }));
  });
});

describe.concurrent('the command line', () => {
  test.for([
    ['let v = vec![1, 2]; v.iter().sum::<i32>()', 0, '3\n'],
    ['1 + "a"', 1, ''],
    ['None::<u8>.unwrap()', 101, ''],
    ['std::process::exit(7)', 7, ''],
  ])('-e %s', async ([code, exit, stdout], { expect }) => {
    expect(await rsi(['-e', code])).toMatchObject({ exit, stdout });
  });

  test('-i runs the file, and keeps its items', async ({ expect }) => {
    const files = {
      'src/a.rs': '#![allow(dead_code)]\nmod m;\nuse m::half;\nfn main() { println!("ran") }',
      'src/m.rs': 'pub fn half(n: u8) -> u8 { n / 2 }',
    };
    expect(await rsiWith(files, ['-i', 'src/a.rs'], { stdin: 'half(8)\n' })).toEqual({
      exit: 0,
      stdout: 'ran\n4\n',
      stderr: '',
    });
  });

  test('-i reads a file as a run does', async ({ expect }) => {
    const source = 'fn main() {\r\n    print!("é");\r\n}';
    const load = (bytes) => rsiWith({ 'a.rs': bytes }, ['-i', 'a.rs']);
    expect(await load(Buffer.from(`\ufeff${source}`, 'utf16le'))).toEqual({ exit: 0, stdout: 'é', stderr: '' });
    expect(await load(Buffer.from(source, 'latin1'))).toMatchObject({
      exit: 1,
      stderr: expect.stringContaining('line 2 of `a.rs` is not valid UTF-8'),
    });
  });

  test('a buffered file is flushed when the session ends', async ({ expect }) => {
    await inFolder({}, async (cwd) => {
      const stdin =
        'use std::io::*;\nlet mut f = BufWriter::new(std::fs::File::create("out")?);\nwrite!(f, "kept")?;\n';
      await rsi(['repl'], { cwd, stdin });
      expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('kept');
    });
  });
});

describe.concurrent('commands', () => {
  test(':save writes a program that rustc compiles', async (context) => {
    needs(context, 'rustc');
    const inputs = [
      'use std::fmt;',
      '#[derive(Debug, Clone)] struct P(u8);',
      'let old = P(1);',
      'impl fmt::Debug for P { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "p{}", self.0) } }',
      'let never_settled = Vec::new();',
      'let refused: u8 = "x";',
      'let n = 3; let lost = [1][n as usize];',
      'let x = 2;',
      'x.pow("5".parse()?)',
      '#[derive(Debug)] struct P { y: u8 }',
      '(old, P { y: n })',
    ];
    await inFolder({}, async (cwd) => {
      const session = await rsi(['repl', '-A', 'unconditional_panic'], {
        cwd,
        stdin: `${inputs.join('\n')}\n:save s.rs\n`,
      });
      context.expect(session.stdout).toBe('32\n(p1, P { y: 3 })\n');
      context
        .expect(await execute('rustc', ['--edition=2021', 's.rs'], { cwd }))
        .toMatchObject({ exit: 0, stderr: '' });
      context.expect((await execute(join(cwd, 's'), [])).stdout).toBe(session.stdout);
    });
  });

  test(':save keeps a file that it did not write', async ({ expect }) => {
    await inFolder({ 'mine.rs': 'precious' }, async (cwd) => {
      expect((await rsi(['repl'], { cwd, stdin: ':save mine.rs\n' })).stderr).toContain(
        '`:save! mine.rs` overwrites it',
      );
      expect(readFileSync(join(cwd, 'mine.rs'), 'utf8')).toBe('precious');
    });
  });

  test(':edit runs what the editor leaves', async ({ expect }) => {
    const result = await rsi(['repl'], { stdin: '1 + 1\n:edit\n', env: { VISUAL: 'sed -i s/1/40/' } });
    expect(result.stdout).toBe('2\n41\n');
  });

  test(':hir, :ir and :asm show a function', async (context) => {
    needs(context, 'jit');
    const { stdout } = await rsi(['repl'], {
      stdin: 'fn mix(a: u32) -> u32 { a ^ 12345 }\n:hir mix\n:ir mix\n:asm mix\n',
    });
    context.expect(stdout).toMatch(/fn mix\([^]*xor i32 .*12345[^]*mix.*:\n[^]*12345/);
  });

  test.for([
    ['host', 'powerpc', /li 4, 4004\n[^]*blr/],
    ['powerpc', 'host', /\$8008,[^]*retq/],
  ])('on %s, :asm %s compiles the items again and runs nothing', async ([own, other, code], context) => {
    needs(context, 'powerpc');
    const inputs = [
      'fn scale() -> usize { 1 }',
      'fn width<T>() -> usize { size_of::<T>() * scale() }',
      'let alias = scale; println!("once");',
      'fn scale() -> usize { 1001 }',
      `const _: () = assert!(usize::BITS == ${own === 'host' ? 64 : 32});`,
      `:asm ${other} width::<usize>`,
      `:asm ${other} alias`,
      'alias()',
    ];
    const { stdout, stderr } = await rsi(['repl', '--target', own], { stdin: inputs.join('\n') });
    context.expect(stdout).toMatch(code);
    context.expect(stdout.match(/^(once|1001)$/gm)).toEqual(['once', '1001']);
    context.expect(stderr).toMatch(/<input 5> is left out[^]*name the function itself/);
  });
});
