import { describe, expect, it } from 'vitest';
import { Diagnostics } from '../../src/diagnostics/diagnostic';
import { SourceMap } from '../../src/diagnostics/source-map';
import { alphaEvidence, hasAlphaForm } from '../../src/syntax/detect-alpha';
import { DIALECTS } from '../../src/syntax/dialect';
import { highlight } from '../../src/syntax/highlight';
import { createParser, createPlainParser, isIncomplete, parseFile } from '../../src/syntax/parse';
import { parseStatements } from '../../src/syntax/parser/statements';
import { printStatements } from '../../src/syntax/print';

const dialect = DIALECTS[2024];
const prompt = createPlainParser(dialect);

function parse(text: string) {
  const [sources, diagnostics] = [new SourceMap(), new Diagnostics()];
  const parser = createParser({ dialect, diagnostics, configure: (attrs) => attrs, gate: () => undefined });
  const statements = parseFile(parser, sources.add('input.rs', text), parseStatements) ?? [];
  return { print: () => printStatements({ sources }, statements), statements, errors: diagnostics.all };
}

describe('the printer', () => {
  it.each([
    "let (a, [b, .., c @ 1..=5]): (&'static mut u8, [i32; 3]) = (x.y::<u8>(0x1F)?, -*z as i32 + 1);",
    "'outer: while let Some(Point { x: 0, y, .. }) = next() && y > 2 {\n    break 'outer;\n}",
    'match &raw const value {\n    A | B if ready => 1,\n    _ => {}\n}',
    "pub(crate) struct Pair<'a, T: ?Sized + 'a = u8, const N: usize>(pub &'a T) where T: Debug;",
    "unsafe impl<F> Run for F where for<'a> F: Fn(&'a u8) -> u8 {\n    type Out = <F as Run>::Out;\n}",
    'trait Shape: Sized {\n    const SIDES: u8;\n    async fn area(&mut self) -> impl Iterator<Item = f64>;\n}',
    'use std::{fmt::*, io::{self, Read as _}};',
    'let f = move |x: u8| -> u8 {\n    vec![x; 2][0]\n};',
  ])('gives back %s', (text) => {
    const { print, errors } = parse(text);
    expect(errors).toEqual([]);
    expect(print()).toBe(text);
  });
});

describe('files as people save them', () => {
  const clean = 'let text = "a\nb";\n/// doc\nfn f() {}\n';
  it.each([
    ['a byte-order mark', `\ufeff${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['a shebang line', `#!/usr/bin/env rsi\n${clean}`],
    ['no final newline', clean.trimEnd()],
  ])('parses the same with %s', (_, text) => expect(parse(text).print()).toBe(parse(clean).print()));
});

describe('limits', () => {
  it.each([
    ['elements', `[${'1, '.repeat(100_000)}]`],
    ['else-if arms', `${'if a {} else '.repeat(2000)}{}`],
    ['method calls', `a${'.b()'.repeat(1000)}`],
  ])('takes a long run of %s', (_, text) => {
    const { statements, errors } = parse(text);
    expect([statements.length, errors]).toEqual([1, []]);
  });

  it('refuses deep delimiters', () => {
    expect(parse(`${'('.repeat(5000)}1${')'.repeat(5000)}`).errors[0].message).toContain('nested too deeply');
  });

  it('refuses deep prefix operators', () => {
    expect(() => parse(`${'-'.repeat(5000)}1`)).toThrow('nested too deeply');
  });
});

describe('input at a prompt', () => {
  it.each(['fn f() {', 'let x =', '1 +', '"open', '/* open', 'if x', 'struct S', '#[derive(Debug)]'])(
    '%s needs more',
    (text) => expect(isIncomplete(prompt, text)).toBe(true),
  );

  it.each(['1 + 1', 'let x = 1;', 'fn f() {}', ')', 'let = 3;', ''])('%s does not', (text) =>
    expect(isIncomplete(prompt, text)).toBe(false),
  );

  it('is coloured even where it is unfinished', () => {
    const text = 'let v: Vec<u8> = vec![f(1)]; // x\n"op';
    const styled = highlight(text, dialect).map(({ start, end, style }) => `${style} ${text.slice(start, end)}`);
    expect(styled.join('|')).toBe('keyword let|type Vec|type u8|macro vec|function f|number 1|comment // x|string "op');
  });
});

describe('signs of the alpha dialect', () => {
  it.each([
    ['let f = |&: x| x + 1us;', 'certain'],
    ['use std::old_io::File;', 'certain'],
    ['let count: int = 5;', 'open'],
    ['let count: int = String::from("5");', 'excluded'],
    ['let text = "1us old_io"; // int', 'open'],
    ['let total = 1 +;', 'open'],
  ])('%s: %s', (text, evidence) => expect(alphaEvidence(text)).toBe(evidence));

  it.each([
    ['let count: int = 5;', true],
    ['let text = "int"; // uint', false],
  ])('the line %s: %s', (line, hasForm) => expect(hasAlphaForm(line)).toBe(hasForm));
});
