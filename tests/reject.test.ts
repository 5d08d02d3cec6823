// Every program under tests/reject gets the errors that it marks and no others. Those under tests/accept get none.
import { describe, test } from 'vitest';
import { casesIn } from './support/cases';
import { rsiWith } from './support/rsi';

function diagnosticsIn(stderr) {
  const all = stderr
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  return all.flatMap(({ level, spans, rendered, code }) => {
    const primary = spans.find((span) => span.is_primary);
    // Without the quoted source, in which a mark would match itself.
    const text = `${code?.code} ${rendered.replaceAll(/\/\/~.*/g, '')}`;
    return primary ? [{ level, line: primary.line_start, text }] : [];
  });
}

describe.concurrent('check', () => {
  for (const { name, files, flags, main, marks, exit } of [...casesIn('tests/reject'), ...casesIn('tests/accept')]) {
    test(name, async ({ expect }) => {
      const result = await rsiWith(files, ['check', '--error-format=json', ...flags, main]);
      const found = diagnosticsIn(result.stderr);
      const meets = (mark, { level, line, text }) =>
        level === mark.level && line === mark.line && text.includes(mark.word);
      const unmet = marks.filter((mark) => !found.some((each) => meets(mark, each)));
      const unmarked = found.filter(
        ({ level, line }) => level === 'error' && !marks.some((mark) => mark.line === line),
      );
      const refusal = name.startsWith('tests/reject') ? exit || 1 : 0;
      expect({ exit: result.exit, unmet, unmarked }, found.map(({ text }) => text).join('') || result.stderr).toEqual({
        exit: refusal,
        unmet: [],
        unmarked: [],
      });
    });
  }
});
