import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../src/diagnostics/diagnostic';
import { SourceMap } from '../../src/diagnostics/source-map';
import { DIALECTS } from '../../src/syntax/dialect';
import { createParser, createPlainParser, isIncomplete, parseFile } from '../../src/syntax/parse';
import { parseExpr } from '../../src/syntax/parser/expressions';
import { tokenize } from '../../src/syntax/tokenize';

const kinds = (text, edition = '2021') => tokenize(text, 1, DIALECTS[edition]).tokens.map(({ kind }) => kind);

/** The expression with its operators' grouping spelled out, or else the errors. */
function grouped(text) {
  const [sources, diagnostics] = [new SourceMap(), new Diagnostics()];
  const parser = createParser({ dialect: DIALECTS[2021], diagnostics, configure: (all) => all, gate: () => undefined });
  const expr = parseFile(parser, sources.add('main.rs', text), parseExpr);
  const show = (node) => {
    if (node.kind === 'binary') return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    if (node.kind === 'assign') return `(${show(node.left)} = ${show(node.right)})`;
    return node.kind === 'unary' ? `(${node.operator}${show(node.operand)})` : sources.snippet(node.span);
  };
  return diagnostics.all.length > 0 ? diagnostics.all.map(({ message }) => message) : show(expr);
}

describe('tokens', () => {
  test('a lifetime is not a character', () => expect(kinds("'a 'a'")).toEqual(['lifetime', 'literal']));
  test('a range is not a float', () => expect(kinds('1..2')).toEqual(['literal', '..', 'literal']));
  test('block comments nest', () => expect(kinds('a /* b /* c */ d */ e')).toEqual(['ident', 'ident']));
  test('a raw string ends at its own hashes', () => expect(kinds('r##"a"#b"## ;')).toEqual(['literal', ';']));
  test('keywords follow the edition', () => {
    expect(kinds('async', '2015')).toEqual(['ident']);
    expect(kinds('async', '2018')).toEqual(['async']);
  });
});

describe('expressions', () => {
  test.each([
    ['a + b * c', '(a + (b * c))'],
    ['a - b - c', '((a - b) - c)'],
    ['a = b = c', '(a = (b = c))'],
    ['a & b == c || d', '(((a & b) == c) || d)'],
    ['-a.b() << 1', '((-a.b()) << 1)'],
  ])('%s groups as %s', (text, expected) => expect(grouped(text)).toBe(expected));

  test('comparisons do not chain', () => expect(grouped('a == b == c')).toEqual([expect.stringContaining('chain')]));
});

test.each([
  ['fn f() {', true],
  ['let x = "open', true],
  ['1 +', true],
  ['1 + 2', false],
  ['1 + ;', false],
])('whether %s needs another line is %s', (text, expected) => {
  expect(isIncomplete(createPlainParser(DIALECTS[2021]), text)).toBe(expected);
});
