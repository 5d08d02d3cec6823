// Patterns.
import { isGenerated, type Span } from '../../diagnostics/span';
import type { Expr, FieldPattern, Ident, Path, Pattern } from '../ast';
import type { Token, TokenKind } from '../token';
import { refuseEmptyFields } from './alpha';
import { parseOuterAttributes } from './attributes';
import {
  endedWithComma,
  declaredIdent,
  inFragment,
  misplacedFragment,
  missingComma,
  parseIdent,
  parseList,
  parseMacroCall,
  survives,
} from './common';
import { parseExpr } from './expressions';
import { literalExpr, parseFieldName } from './operands';
import type { Category, Parser } from './parser';
import { isPathStart, parsePathFrom, pathForms } from './paths';

export const patternCategory = (): Category<Pattern> => ({
  description: 'pattern',
  forms: {
    ...pathForms(pathPattern),
    ident: (p, first) =>
      continuesPath(p) ? pathPattern(p, first) : binding(p, first.span, declaredIdent(p, first), false, false),
    _: (_, { span }) => ({ kind: 'wildcard', span }),
    mut: (p, first) => binding(p, first.span, parseIdent(p), false, true),
    ref: (p, first) => {
      const mutable = p.eat('mut');
      return binding(p, first.span, parseIdent(p), true, mutable);
    },
    '&': referencePattern,
    '&&': (p, first) => {
      const pattern = referencePattern(p, first);
      return { kind: 'reference', mutable: false, pattern, span: pattern.span };
    },
    box: (p, first) => {
      const pattern = p.pattern();
      const span = p.spanFrom(first.span);
      p.gate(p.dialect.alphaSyntax ? 'box_syntax' : 'box_patterns', span, 'the `box` pattern');
      return { kind: 'box', pattern, span };
    },
    '(': tuplePattern,
    '[': slicePattern,
    '..': (p, first) =>
      atRangeEnd(p) ? rangePattern(p, first.span, undefined, first) : { kind: 'rest', span: first.span },
    '..=': (p, first) => rangePattern(p, first.span, undefined, first),
    '-': literalPattern,
    literal: literalPattern,
    true: literalPattern,
    false: literalPattern,
    '!': (p, { span }) => {
      p.gate('never_patterns', span, 'the `!` pattern');
      return { kind: 'error', span };
    },
    fragment: (p, first) => {
      if (first.text.startsWith('pat') && first.text !== 'path') return inFragment(p, first, parsePattern);
      return first.text === 'path' || first.text === 'ty' ? pathPattern(p, first) : literalPattern(p, first);
    },
  },
});

/** A whole pattern, with any `|` alternatives. */
export function parsePattern(p: Parser): Pattern {
  const start = p.token.span;
  p.eat('|');
  const first = p.pattern();
  if (p.at('||')) p.fail(p.token.span, 'unexpected token `||` in pattern: alternatives are separated by a single `|`');
  if (!p.at('|')) return first;
  const alternatives = [first];
  while (p.eat('|')) alternatives.push(p.pattern());
  return { kind: 'or', alternatives, span: p.spanFrom(start) };
}

function atRangeOperator(p: Parser): boolean {
  return p.at('..=') || p.at('...') || (p.at('..') && !p.dialect.alphaSyntax);
}

function continuesPath(p: Parser): boolean {
  const { kind } = p.token;
  return kind === '::' || kind === '(' || kind === '{' || kind === '!' || atRangeOperator(p);
}

function binding(p: Parser, start: Span, ident: Ident, byRef: boolean, mutable: boolean): Pattern {
  const subpattern = p.eat('@') ? p.pattern() : undefined;
  return { kind: 'ident', ident, byRef, mutable, subpattern, span: p.spanFrom(start) };
}

function referencePattern(p: Parser, first: Token): Pattern {
  const mutable = p.eat('mut');
  const interpolated = p.at('fragment');
  const pattern = p.pattern();
  if (pattern.kind === 'range' && !interpolated && p.peek(-2).kind !== '...') {
    p.defer('', pattern.span, 'the range pattern here has ambiguous interpretation: put it in parentheses');
  }
  return { kind: 'reference', mutable, pattern, span: p.spanFrom(first.span) };
}

function parseElements(p: Parser, close: TokenKind, what: string, parse = parsePattern): Pattern[] {
  const elements = parseList(p, close, parse);
  const extra = elements.filter(isRest)[1];
  if (extra) p.defer('', extra.span, `\`..\` can only be used once per ${what} pattern`);
  return elements;
}

const isRest = (pattern: Pattern): boolean =>
  pattern.kind === 'rest' || (pattern.kind === 'ident' && pattern.subpattern?.kind === 'rest');

function tuplePattern(p: Parser, first: Token): Pattern {
  const elements = parseElements(p, ')', 'tuple');
  const span = p.spanFrom(first.span);
  const single = elements.length === 1 && elements[0].kind !== 'rest' && !endedWithComma(p);
  return single ? { kind: 'paren', pattern: elements[0], span } : { kind: 'tuple', elements, span };
}

function slicePattern(p: Parser, first: Token): Pattern {
  const { alphaSyntax } = p.dialect;
  const elements = parseElements(p, ']', 'slice', alphaSyntax ? parseAlphaElement : parsePattern);
  const span = p.spanFrom(first.span);
  if (alphaSyntax && elements.slice(0, -1).some(isRest)) {
    p.gate('advanced_slice_patterns', span, 'an element after `..` in a slice pattern');
  }
  // `[a, [b, c]..]` matches what `[a, b, c]` does.
  return {
    kind: 'slice',
    elements: elements.flatMap((element) => ('spread' in element ? (element.spread as Pattern[]) : element)),
    span,
  };
}

/** Alpha writes `rest..` for `rest @ ..`. */
function parseAlphaElement(p: Parser): Pattern & { spread?: Pattern[] } {
  const pattern = p.pattern();
  if (!p.eat('..')) return pattern;
  const rest: Pattern = { kind: 'rest', span: p.previousSpan };
  if (pattern.kind === 'wildcard') return rest;
  if (pattern.kind === 'slice') return { ...rest, spread: pattern.elements };
  if (pattern.kind === 'ident' && !pattern.subpattern) return { ...pattern, subpattern: rest };
  return p.fail(pattern.span, 'expected a name, `_` or a slice pattern before `..`');
}

function atRangeEnd(p: Parser): boolean {
  const { kind } = p.token;
  if (p.dialect.alphaSyntax && p.peek(-1).kind === '..') return false;
  return kind === 'literal' || kind === '-' || kind === '<' || kind === 'fragment' || isPathStart(p.token);
}

/** A literal, a negated one or a path. */
function constantFrom(p: Parser, first: Token): Expr {
  switch (first.kind) {
    case 'literal':
    case 'true':
    case 'false':
      return literalExpr(p, first);
    case '-': {
      if (!p.at('literal') && !p.at('fragment')) p.expected('a literal');
      return { kind: 'unary', operator: '-', operand: constantFrom(p, p.next()), span: p.spanFrom(first.span) };
    }
    case 'fragment':
      if (first.text === 'literal' || first.text.startsWith('expr')) return inFragment(p, first, parseExpr);
      if (first.text !== 'path' && first.text !== 'ty') misplacedFragment(p, first, 'pattern');
  }
  const path = parsePathFrom(p, first, 'expression');
  return { kind: 'path', path, span: path.span };
}

function literalPattern(p: Parser, first: Token): Pattern {
  const expr = constantFrom(p, first);
  if (atRangeOperator(p)) return rangePattern(p, first.span, expr, p.next());
  const { span } = expr;
  if (expr.kind === 'path') return { kind: 'path', path: expr.path, span };
  if (expr.kind === 'macroCall') return { kind: 'macroCall', call: expr.call, span };
  if (expr.kind === 'literal' || (expr.kind === 'unary' && expr.operator === '-' && expr.operand.kind === 'literal')) {
    return { kind: 'literal', expr, span };
  }
  p.defer('', span, "arbitrary expressions aren't allowed in patterns");
  return { kind: 'error', span };
}

function rangePattern(p: Parser, from: Span, start: Expr | undefined, operator: Token): Pattern {
  const end = atRangeEnd(p) ? constantFrom(p, p.next()) : undefined;
  const inclusive = operator.kind !== '..';
  const span = p.spanFrom(from);
  if (inclusive && !end) p.defer('E0586', operator.span, 'inclusive range with no end');
  if (operator.kind === '..=') p.modern(operator.span, '`..=`: a range pattern is written `a...b`');
  if (operator.kind === '...' && !p.dialect.dotDotDotPatterns && !isGenerated(operator.span)) {
    const help = [{ text: 'use `..=` for an inclusive range', edit: { span: operator.span, replacement: '..=' } }];
    p.defer('E0783', span, '`...` range patterns are deprecated', { help });
  }
  return { kind: 'range', start, end, inclusive: inclusive && end !== undefined, span };
}

function pathPattern(p: Parser, first: Token): Pattern {
  const path = parsePathFrom(p, first, 'expression');
  if (p.eat('(')) {
    if (p.at(')')) refuseEmptyFields(p, 'tuple', 0, path.span);
    // In alpha, `Name(..)` matches a unit variant too.
    if (p.dialect.alphaSyntax && p.at('..') && p.peek(1).kind === ')') {
      p.seek(p.index + 2);
      return { kind: 'struct', path, fields: [], rest: true, span: p.spanFrom(first.span) };
    }
    return { kind: 'tupleStruct', path, elements: parseElements(p, ')', 'tuple struct'), span: p.spanFrom(first.span) };
  }
  if (p.eat('{')) return structPattern(p, first.span, path);
  if (atRangeOperator(p)) return rangePattern(p, first.span, { kind: 'path', path, span: path.span }, p.next());
  if (!p.at('!')) return { kind: 'path', path, span: path.span };
  const call = parseMacroCall(p, path);
  return { kind: 'macroCall', call, span: call.span };
}

function structPattern(p: Parser, start: Span, path: Path): Pattern {
  const fields: FieldPattern[] = [];
  let rest = false;
  while (!p.eat('}')) {
    const mark = p.deferred.length;
    const attrs = parseOuterAttributes(p);
    if (p.eat('..')) {
      rest = true;
      if (!p.at('}')) p.expected('`}`', { notes: ['`..` comes last, with no comma after it'] });
      continue;
    }
    const field = { attrs, ...parseFieldPattern(p) };
    if (survives(p, field, mark)) fields.push(field);
    if (!p.eat(',') && !p.at('}')) missingComma(p, '}');
  }
  return { kind: 'struct', path, fields, rest, span: p.spanFrom(start) };
}

function parseFieldPattern(p: Parser): Omit<FieldPattern, 'attrs'> {
  const start = p.token.span;
  if (p.peek(1).kind === ':') {
    const ident = parseFieldName(p);
    p.next();
    return { ident, pattern: parsePattern(p), shorthand: false, span: p.spanFrom(start) };
  }
  const boxed = p.eat('box');
  const byRef = p.eat('ref');
  const mutable = p.eat('mut');
  const ident = parseIdent(p);
  const span = p.spanFrom(start);
  const pattern: Pattern = { kind: 'ident', ident, byRef, mutable, span };
  if (boxed) p.gate(p.dialect.alphaSyntax ? 'box_syntax' : 'box_patterns', span, 'the `box` pattern');
  return { ident, pattern: boxed ? { kind: 'box', pattern, span } : pattern, shorthand: true, span };
}
