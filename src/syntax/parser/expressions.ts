// Binary and postfix operators, by precedence climbing. Chains are loops, so their length costs no stack.
import { isGenerated, makeSpan, spanStart, type Span } from '../../diagnostics/span';
import type { ArithmeticOperator, BinaryOperator, Expr } from '../ast';
import { isBlockLike, OPERATOR_PRECEDENCE, Precedence } from '../precedence';
import type { Token } from '../token';
import { atAttribute, parseOuterAttributes } from './attributes';
import { inFragment, parseList } from './common';
import type { Parser } from './parser';
import { isPathStart, parseSegment } from './paths';

const OPERAND_STARTS: ReadonlySet<string> = new Set(
  (
    'literal lifetime true false ( [ { - ! * & && | || .. ..= < << # _ ' +
    'if match loop while for unsafe async const move static break continue return let box'
  ).split(' '),
);
const OPERAND_FRAGMENTS: ReadonlySet<string> = new Set(['expr', 'expr_2021', 'literal', 'block', 'path']);

export const isExprStart = (token: Token): boolean =>
  token.kind === 'fragment' ? OPERAND_FRAGMENTS.has(token.text) : isPathStart(token) || OPERAND_STARTS.has(token.kind);

/** Whether an expression follows where one is optional, as after `..` or `break`. */
export const atOptionalExpr = (p: Parser): boolean => isExprStart(p.token) && !(p.noStructLiteral && p.at('{'));

export function parseExpr(p: Parser): Expr {
  const outer = p.noStructLiteral;
  p.noStructLiteral = false;
  const attrs = atAttribute(p) ? parseOuterAttributes(p) : undefined;
  const expr = parseBinary(p, Precedence.Lowest);
  if (attrs) expr.attrs = attrs.concat(expr.attrs ?? []);
  p.noStructLiteral = outer;
  return expr;
}

/** The expression before the body of an `if`, `while`, `for` or `match`. */
export function parseHeadExpr(p: Parser): Expr {
  const outer = p.noStructLiteral;
  p.noStructLiteral = true;
  const expr = parseBinary(p, Precedence.Lowest);
  p.noStructLiteral = outer;
  return expr;
}

/** An expression that starts a statement or a match arm, where `if`, `match` and the like end at their brace. */
export function parseLeadingExpr(p: Parser): Expr {
  const start = p.token.span;
  const operand = p.operand();
  if (isBlockLike(operand) && !p.at('.') && !p.at('?')) return operand;
  return parseOperators(p, start, parsePostfix(p, start, operand), Precedence.Lowest);
}

export function parseUnary(p: Parser): Expr {
  const start = p.token.span;
  return parsePostfix(p, start, p.operand());
}

/** Takes the operators that bind more tightly than `floor`. */
export function parseBinary(p: Parser, floor: number): Expr {
  const start = p.token.span;
  return parseOperators(p, start, parsePostfix(p, start, p.operand()), floor);
}

function parseOperators(p: Parser, start: Span, first: Expr, floor: number): Expr {
  let left = first;
  let previous: number = Precedence.Lowest;
  for (;;) {
    const precedence = OPERATOR_PRECEDENCE.get(p.token.kind);
    if (precedence === undefined || precedence <= floor) return left;
    if (precedence === previous && precedence === Precedence.Compare) chainedComparison(p, left);
    if (precedence === previous && precedence === Precedence.Range) return left;
    previous = precedence;
    const operator = p.next();
    if (precedence === Precedence.Cast) {
      left = { kind: 'cast', expr: left, type: p.type(), span: p.spanFrom(start) };
    } else if (precedence === Precedence.Range) {
      left = parseRange(p, start, left, operator);
    } else if (precedence === Precedence.Assign) {
      left = parseAssignment(p, start, left, operator);
    } else {
      if (operator.kind === '+' && p.at('+')) noIncrement(p, operator);
      const right = parseBinary(p, precedence);
      const kind = operator.kind as BinaryOperator;
      left = { kind: 'binary', operator: kind, operatorSpan: operator.span, left, right, span: p.spanFrom(start) };
    }
  }
}

function noIncrement(p: Parser, operator: Token): never {
  return p.fail(operator.span, 'Rust has no increment operator', { help: [{ text: 'use `+= 1` instead' }] });
}

function chainedComparison(p: Parser, left: Expr): never {
  const generic = left.kind === 'binary' && left.operator === '<' && p.at('>');
  const text = generic
    ? 'in an expression, generic arguments are written `::<..>`'
    : 'split the comparison in two, joined by `&&`';
  const span = left.kind === 'binary' ? left.operatorSpan : p.token.span;
  return p.fail(span, 'comparison operators cannot be chained', { help: [{ text }] });
}

function parseAssignment(p: Parser, start: Span, left: Expr, token: Token): Expr {
  p.descend();
  const right = parseBinary(p, Precedence.Lowest);
  p.depth--;
  const [operatorSpan, span] = [token.span, p.spanFrom(start)];
  if (token.kind === '=') return { kind: 'assign', operatorSpan, left, right, span };
  return {
    kind: 'compoundAssign',
    operator: token.kind.slice(0, -1) as ArithmeticOperator,
    operatorSpan,
    left,
    right,
    span,
  };
}

export function parseRange(p: Parser, from: Span, start: Expr | undefined, operator: Token): Expr {
  if (operator.kind === '...') {
    p.fail(operator.span, 'unexpected token: `...`', { help: [{ text: 'use `..` or `..=` for a range' }] });
  }
  const end = atOptionalExpr(p) ? parseBinary(p, Precedence.Range) : undefined;
  const inclusive = operator.kind === '..=';
  if (inclusive) p.modern(operator.span, '`..=`');
  if (!start && !end) p.modern(operator.span, 'bare `..`: the whole of `x` is `&x[]`');
  if (inclusive && !end) p.defer('E0586', operator.span, 'inclusive range with no end');
  return { kind: 'range', start, end, inclusive: inclusive && end !== undefined, span: p.spanFrom(from) };
}

function parsePostfix(p: Parser, start: Span, operand: Expr): Expr {
  let expr = operand;
  for (;;) {
    switch (p.token.kind) {
      case '.':
        p.next();
        expr = parseMember(p, start, expr);
        break;
      case '(':
        p.next();
        expr = { kind: 'call', callee: expr, args: parseList(p, ')', parseExpr), span: p.spanFrom(start) };
        break;
      case '[': {
        const opening = p.token.span;
        const index = parseIndex(p);
        expr = { kind: 'index', base: expr, index, bracketsSpan: p.spanFrom(opening), span: p.spanFrom(start) };
        break;
      }
      case '?':
        p.modern(p.next().span, '`?` operator: use `try!`');
        expr = { kind: 'try', expr, span: p.spanFrom(start) };
        break;
      default:
        return expr;
    }
  }
}

function parseIndex(p: Parser): Expr {
  const open = p.next();
  if (p.dialect.alphaSyntax && p.eat(']')) return { kind: 'range', inclusive: false, span: p.spanFrom(open.span) };
  const index = parseExpr(p);
  p.expect(']');
  return index;
}

/** After the dot. */
function parseMember(p: Parser, start: Span, base: Expr): Expr {
  if (p.eat('await')) return { kind: 'await', expr: base, span: p.spanFrom(start) };
  if (p.at('literal')) return parseTupleFields(p, start, base, p.next());
  if (p.at('fragment'))
    return parseTupleFields(
      p,
      start,
      base,
      inFragment(p, p.next(), () => p.expect('literal')),
    );
  const method = parseSegment(p, 'expression');
  if (p.eat('(')) {
    return { kind: 'methodCall', receiver: base, method, args: parseList(p, ')', parseExpr), span: p.spanFrom(start) };
  }
  if (method.args) p.defer('', method.args.span, 'field expressions cannot have generic arguments');
  return { kind: 'field', base, field: method.ident, span: p.spanFrom(start) };
}

/** The lexer reads the `0.1` of `pair.0.1` as one number. */
function parseTupleFields(p: Parser, start: Span, base: Expr, { text, span, context }: Token): Expr {
  if (!/^\d+(?:\.\d*)?$/.test(text)) p.fail(span, `invalid tuple index \`${text}\``);
  let expr = base;
  let offset = spanStart(span);
  for (const name of text.split('.')) {
    if (name === '') return parseMember(p, start, expr);
    p.previousSpan = isGenerated(span) ? span : makeSpan(offset, offset + name.length);
    expr = { kind: 'field', base: expr, field: { name, context, span: p.previousSpan }, span: p.spanFrom(start) };
    offset += name.length + 1;
  }
  return expr;
}
