import { expect, test } from 'vitest';
import { renderJson } from '../../src/diagnostics/json';
import { renderDiagnostic, summarize } from '../../src/diagnostics/render';
import { SourceMap } from '../../src/diagnostics/source-map';
import { makeSpan } from '../../src/diagnostics/span';

function mismatch(text, marked) {
  const sources = new SourceMap();
  const start = sources.add('main.rs', text).start + text.indexOf(marked);
  const span = makeSpan(start, start + marked.length);
  return [sources, { level: 'error', code: 'E0308', message: 'mismatched types', span, label: 'expected `u8`' }];
}

test('an error is drawn under its line', () => {
  expect(renderDiagnostic(...mismatch('fn main() {\n    let x: u8 = true;\n}\n', 'true'))).toBe(
    [
      'error[E0308]: mismatched types',
      ' --> main.rs:2:17',
      '  |',
      '2 |     let x: u8 = true;',
      '  |                 ^^^^ expected `u8`',
      '',
      '',
    ].join('\n'),
  );
});

test('marks stay under wide characters', () => {
  expect(renderDiagnostic(...mismatch('f("日本", true)', 'true'))).toContain('  |           ^^^^');
});

test('JSON counts bytes for offsets and characters for columns', () => {
  const { spans, code } = JSON.parse(renderJson(...mismatch('f("é", true)', 'true')));
  expect(code.code).toBe('E0308');
  expect(spans).toMatchObject([{ byte_start: 8, byte_end: 12, column_start: 8, column_end: 12, is_primary: true }]);
});

test('the closing line counts errors and warnings', () => {
  const levels = ['error', 'error', 'warning'].map((level) => ({ level }));
  expect(summarize(levels).message).toBe('aborting due to 2 previous errors; 1 warning emitted');
  expect(summarize([])).toBeUndefined();
});
