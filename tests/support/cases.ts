// Test programs and what they expect. docs/development.md describes the header comments.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { ROOT } from './rsi';

const filesUnder = (folder) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true })
        .sort()
        .map((name) => join(folder, name))
        .filter((path) => statSync(path).isFile())
    : [];

function marksOf(text) {
  return text.split('\n').flatMap((line, index) =>
    [...line.matchAll(/\/\/~ (ERROR|WARNING)(.*?)(?=\/\/~|$)/g)].map(([, level, word]) => ({
      level: level.toLowerCase(),
      word: word.trim(),
      line: index + 1,
    })),
  );
}

function readCase(path) {
  const text = readFileSync(path, 'utf8');
  const header = (key) => [...text.matchAll(new RegExp(`^// ${key}:(?: (.*))?$`, 'gm'))].map((match) => match[1] ?? '');
  const words = (key) => header(key).flatMap((line) => line.split(' '));
  const [out, companions] = ['.out', '.files'].map((suffix) => path.replace(/\.rs$/, suffix));
  const main = basename(path);
  return {
    name: relative(ROOT, path),
    main,
    files: {
      [main]: text,
      ...Object.fromEntries(filesUnder(companions).map((file) => [relative(companions, file), readFileSync(file)])),
    },
    flags: words('args'),
    argv: words('argv'),
    env: Object.fromEntries(header('env').map((pair) => pair.split(/=(.*)/s, 2))),
    stdin: header('stdin')
      .map((line) => `${line}\n`)
      .join(''),
    portable: /^\/\/ portable$/m.test(text),
    marks: marksOf(text),
    exit: Number(header('exit')[0] ?? 0),
    stderr: header('stderr'),
    stdout: existsSync(out) ? readFileSync(out, 'utf8') : '',
  };
}

export const casesIn = (folder) =>
  filesUnder(join(ROOT, folder))
    .filter((path) => path.endsWith('.rs') && !/\.files[/\\]/.test(path))
    .map(readCase);

export function expectOutcome(expect, { exit, stdout, stderr }, result) {
  expect({ exit: result.exit, stdout: result.stdout }, result.stderr).toEqual({ exit, stdout });
  for (const part of stderr) expect(result.stderr).toContain(part);
}
