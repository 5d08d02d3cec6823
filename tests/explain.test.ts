// Every error code that rsi can give is explained, and the examples do what they say.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../dist/index.js';
import { ROOT, rsi } from './support/rsi';

const textsIn = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(join(ROOT, folder, name), 'utf8'));

const sections = textsIn('explanations', /\.md$/).flatMap((text) => text.split(/^## /m).slice(1));

/** As in Rust's documentation, an example with no `main` is the body of one. */
function errorsOf([, info, code]) {
  const edition = /alpha|20\d\d/.exec(info)?.[0];
  const program = code.includes('fn main') ? code : `fn main() {\n${code}}\n`;
  return check(program, { edition }).filter(({ level }) => level !== 'warning');
}

test('every code in the source has an explanation', () => {
  const explained = new Set(sections.map((section) => section.slice(0, 5)));
  const given = new Set(textsIn('src', /\.ts$/).flatMap((text) => text.match(/(?<=')E\d{4}(?=')/g) ?? []));
  expect([...given].filter((code) => !explained.has(code))).toEqual([]);
});

// The examples marked `ignore` need more than one file, or none with a `main`.
test.for(sections.filter((section) => !section.includes(',ignore')).map((section) => [section.slice(0, 5), section]))(
  '%s',
  ([code, section]) => {
    const [wrong, repaired] = section.matchAll(/^```(rust.*)\n([^]*?)^```$/gm);
    expect(errorsOf(wrong).map((error) => error.code)).toContain(code);
    expect(errorsOf(repaired).map(({ rendered }) => rendered)).toEqual([]);
  },
);

test('the command takes a code in any spelling, and refuses what is none', async () => {
  expect((await rsi(['explain', '382'])).stdout).toMatch(
    /^E0382: a value is used after it was moved\n[^]*\n {4}for name in &names/,
  );
  expect(await rsi(['explain', 'E9999'])).toMatchObject({ exit: 1, stdout: '' });
  expect((await rsi(['explain', '../x'])).stderr).toContain('is not an error code');
});
