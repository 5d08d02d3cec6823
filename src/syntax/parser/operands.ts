// The forms that an expression can start with.
import type { Span } from '../../diagnostics/span';
import type { Expr, FieldInit, Ident, Literal, Path, UnaryOperator } from '../ast';
import { decodeLiteral, INTEGER_SUFFIX } from '../literals';
import { endOfTree, type Token } from '../token';
import { refuseEmptyFields, withBracedEscapes } from './alpha';
import { parseOuterAttributes } from './attributes';
import { closureForms } from './closures';
import {
  danglingDoc,
  endedWithComma,
  identOf,
  inFragment,
  missingComma,
  parseIdent,
  parseList,
  parseMacroCall,
  pathOf,
  survives,
} from './common';
import { controlForms } from './control';
import { isExprStart, parseExpr, parseRange, parseUnary } from './expressions';
import type { Category, Parser } from './parser';
import { anonConst, parsePathFrom, pathForms } from './paths';
import { removedForm, removedOperandForms } from './removed';

export const operandCategory = (): Category<Expr> => ({
  description: 'expression',
  forms: {
    ...pathForms(pathExpr),
    ...controlForms(),
    ...closureForms(),
    ...removedOperandForms(),
    literal: literalExpr,
    true: literalExpr,
    false: literalExpr,
    '(': tupleExpr,
    '[': arrayExpr,
    '-': unaryExpr,
    '!': unaryExpr,
    '*': unaryExpr,
    '&': borrowExpr,
    '&&': (p, first) => {
      const operand = borrowExpr(p, first);
      return { kind: 'borrow', raw: false, mutable: false, operand, span: operand.span };
    },
    '..': (p, first) => parseRange(p, first.span, undefined, first),
    '..=': (p, first) => parseRange(p, first.span, undefined, first),
    _: (_, { span }) => ({ kind: 'underscore', span }),
    box: boxExpr,
    '#': attributedExpr,
    outerDoc: (p, { span }) => danglingDoc(p, span),
    fragment: fragmentExpr,
  },
});

function fragmentExpr(p: Parser, first: Token): Expr {
  if (first.text === 'path' || !isExprStart(first)) return pathExpr(p, first);
  // It was checked when it was captured, and a recursive macro would otherwise parse it again at each level.
  return p.skimming && first.text !== 'block' ? { kind: 'error', span: first.span } : inFragment(p, first, parseExpr);
}

function attributedExpr(p: Parser, first: Token): Expr {
  p.seek(p.index - 1);
  const attrs = parseOuterAttributes(p);
  p.gate('stmt_expr_attributes', first.span, 'an attribute on an expression');
  return { ...parseUnary(p), attrs };
}

const ALPHA_SUFFIXES: Readonly<Record<string, string>> = { is: 'isize', us: 'usize', i: 'isize', u: 'usize' };

export function literalExpr(p: Parser, { kind, text, span }: Token): Expr {
  if (kind !== 'literal') return { kind: 'literal', literal: { kind: 'bool', value: kind === 'true' }, span };
  const { alphaSyntax } = p.dialect;
  const literal = decodeLiteral(alphaSyntax ? withBracedEscapes(text) : text, (message, code) =>
    p.defer(code ?? '', span, message),
  );
  if (alphaSyntax && literal.kind === 'int' && literal.value >> 64n) p.modern(span, 'integer this large');
  if ((literal.kind === 'int' || literal.kind === 'float') && literal.suffix) checkSuffix(p, literal, span);
  return { kind: 'literal', literal, span };
}

function checkSuffix(p: Parser, literal: Extract<Literal, { suffix: string }>, span: Span): void {
  const { suffix } = literal;
  if (literal.kind === 'int' && p.dialect.alphaSyntax && Object.hasOwn(ALPHA_SUFFIXES, suffix)) {
    literal.suffix = ALPHA_SUFFIXES[suffix];
    if (suffix.length === 1) p.gate('int_uint', span, `the \`${suffix}\` suffix is deprecated: use \`${suffix}s\``);
  } else if (literal.kind === 'int' ? INTEGER_SUFFIX.test(suffix) : suffix === 'f32' || suffix === 'f64') {
    if (suffix.endsWith('128')) p.modern(span, '128-bit integers');
  } else {
    literal.suffix = '';
    if (suffix === 'f16' || suffix === 'f128') return p.gate(suffix, span, `the type \`${suffix}\``);
    const help = [{ text: 'a suffix is a numeric type, such as `u32`, `isize` or `f64`' }];
    p.defer('', span, `invalid suffix \`${suffix}\` for ${literal.kind === 'int' ? 'number' : 'float'} literal`, {
      help,
    });
  }
}

function unaryExpr(p: Parser, first: Token): Expr {
  return { kind: 'unary', operator: first.kind as UnaryOperator, operand: parseUnary(p), span: p.spanFrom(first.span) };
}

function borrowExpr(p: Parser, first: Token): Expr {
  const raw = p.atWord('raw') && (p.peek(1).kind === 'const' || p.peek(1).kind === 'mut');
  if (raw) p.next();
  const mutable = raw ? p.next().kind === 'mut' : p.eat('mut');
  return { kind: 'borrow', raw, mutable, operand: parseUnary(p), span: p.spanFrom(first.span) };
}

function boxExpr(p: Parser, first: Token): Expr {
  if (!p.dialect.alphaSyntax) removedForm(p, first.span, 'the `box` expression', '`Box::new(value)`');
  // `box () value` and `box (HEAP) value` name the default place.
  const placeLength = p.peek(1).kind === ')' ? 2 : p.peek(1).text === 'HEAP' && p.peek(2).kind === ')' ? 3 : 0;
  if (p.at('(') && placeLength > 0 && isExprStart(p.peek(placeLength))) p.seek(p.index + placeLength);
  else if (p.at('(') && placeLength !== 2 && !isExprStart(p.peek(endOfTree(p.tokens, p.index) - p.index)))
    boxWithoutValue(p);
  const expr = parseUnary(p);
  const span = p.spanFrom(first.span);
  p.gate('box_syntax', span, 'the `box` expression');
  return { kind: 'box', expr, span };
}

function boxWithoutValue(p: Parser): never {
  p.seek(endOfTree(p.tokens, p.index));
  return p.expected('expression', {
    help: [{ text: 'parentheses after `box` name the place: write `box () (value)`' }],
  });
}

function tupleExpr(p: Parser, first: Token): Expr {
  const elements = parseList(p, ')', parseExpr);
  const span = p.spanFrom(first.span);
  if (elements.length === 1 && !endedWithComma(p)) return { kind: 'paren', expr: elements[0], span };
  return { kind: 'tuple', elements, span };
}

function arrayExpr(p: Parser, first: Token): Expr {
  if (p.eat(']')) return { kind: 'array', elements: [], span: p.spanFrom(first.span) };
  const mark = p.deferred.length;
  const element = parseExpr(p);
  if (p.eat(';')) {
    const length = anonConst(parseExpr(p));
    p.expect(']');
    return { kind: 'repeat', element, length, span: p.spanFrom(first.span) };
  }
  const kept = survives(p, element, mark);
  if (!p.eat(',') && !p.at(']')) missingComma(p, ']');
  if (p.dialect.alphaSyntax && p.at('..') && element.kind !== 'range')
    removedForm(p, p.token.span, '`[a, ..N]`', '`[a; N]`');
  const elements = parseList(p, ']', parseExpr);
  if (kept) elements.unshift(element);
  return { kind: 'array', elements, span: p.spanFrom(first.span) };
}

function pathExpr(p: Parser, first: Token): Expr {
  const path = parsePathFrom(p, first, 'expression');
  if (p.at('!')) {
    const call = parseMacroCall(p, path);
    return { kind: 'macroCall', call, span: call.span };
  }
  if (!p.at('{')) return { kind: 'path', path, span: path.span };
  if (!p.noStructLiteral) return structExpr(p, first.span, path);
  if (p.dialect.alphaSyntax || p.peek(1).kind !== 'ident' || (p.peek(2).kind !== ':' && p.peek(2).kind !== ',')) {
    return { kind: 'path', path, span: path.span };
  }
  const literal = structExpr(p, first.span, path);
  p.defer('', literal.span, 'struct literals are not allowed here', { help: [{ text: 'put it in parentheses' }] });
  return literal;
}

function structExpr(p: Parser, start: Span, path: Path): Expr {
  if (path.qself) p.gate('more_qualified_paths', path.span, 'a qualified path in a struct literal');
  p.next();
  const fields: FieldInit[] = [];
  while (!p.at('}') && !p.at('..')) {
    const mark = p.deferred.length;
    const field = parseFieldInit(p);
    if (survives(p, field, mark)) fields.push(field);
    if (!p.eat(',') && !p.at('}')) missingComma(p, '}');
  }
  const dots = p.eat('..');
  const base = dots && !p.at('}') ? parseExpr(p) : undefined;
  if (p.at(',')) p.fail(p.token.span, 'cannot use a comma after the base struct');
  p.expect('}');
  if (!dots) refuseEmptyFields(p, 'named', fields.length, path.span);
  return { kind: 'struct', path, fields, base, rest: dots && !base, span: p.spanFrom(start) };
}

/** A name, or a tuple field's index. */
export function parseFieldName(p: Parser): Ident {
  return p.at('literal') && /^\d+$/.test(p.token.text) ? identOf(p.next()) : parseIdent(p);
}

function parseFieldInit(p: Parser): FieldInit {
  const attrs = parseOuterAttributes(p);
  if (p.peek(1).kind === ':') {
    const ident = parseFieldName(p);
    p.next();
    return { attrs, ident, value: parseExpr(p), shorthand: false, span: p.spanFrom(ident.span) };
  }
  const ident = parseIdent(p);
  if (p.at('=')) p.expected('`:`', { help: [{ text: 'a field is given as `name: value`' }] });
  p.modern(ident.span, 'field shorthand');
  const value: Expr = { kind: 'path', path: pathOf({ ...ident }), span: ident.span };
  return { attrs, ident, value, shorthand: true, span: ident.span };
}
