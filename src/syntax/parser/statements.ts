// Blocks and statements.
import type { Span } from '../../diagnostics/span';
import type { Attribute, Block, Expr, Statement } from '../ast';
import { isBlockLike } from '../precedence';
import { endOfTree, isOpening, type Token } from '../token';
import { checkImportsComeFirst } from './alpha';
import { parseInnerAttributes, parseOuterAttributes } from './attributes';
import { danglingDoc, expectSemicolon, inFragment, isFragment, parseMacroCall, recover, survives } from './common';
import { parseExpr, parseLeadingExpr } from './expressions';
import { SyntaxFault } from './faults';
import { atItem, completed, parseItemAfter } from './items';
import type { Parser } from './parser';
import { isSegmentStart, parsePath } from './paths';
import { parsePattern } from './patterns';
import { parseType } from './types';

/** The block's inner attributes are added to `attrs`. */
export function parseBlock(p: Parser, attrs: Attribute[] = []): Block {
  if (isFragment(p.token, 'block')) return inFragment(p, p.next(), () => parseBlock(p, attrs));
  if (!p.at('{')) p.expected('`{`', { notes: ['a body always has braces, even around one statement'] });
  return parseBlockFrom(p, p.next(), attrs);
}

export function parseBlockFrom(p: Parser, open: Token, attrs: Attribute[]): Block {
  const { noStructLiteral, container } = p;
  p.noStructLiteral = false;
  p.container = 'module';
  attrs.push(...parseInnerAttributes(p));
  const statements = parseStatements(p);
  p.expect('}');
  p.noStructLiteral = noStructLiteral;
  p.container = container;
  return { statements, unsafe: false, span: p.spanFrom(open.span) };
}

const atBlockEnd = (p: Parser): boolean => p.at('}') || p.at('end');

/** Up to a `}` or the end of the tokens. */
export function parseStatements(p: Parser): Statement[] {
  const statements: Statement[] = [];
  const { depth } = p;
  while (!atBlockEnd(p)) {
    const { index, token } = p;
    const mark = p.deferred.length;
    try {
      const statement = parseStatement(p);
      finishStatement(p, statement, token);
      if (!survives(p, attributeHolder(statement), mark)) continue;
      if (statement.kind !== 'item') statements.push(statement);
      else for (const item of completed(p, statement.item)) statements.push({ kind: 'item', item, span: item.span });
    } catch (fault) {
      recover(p, fault, index, depth);
      statements.push(standIn(p, index, token.span));
    }
  }
  if (p.dialect.alphaSyntax) checkImportsComeFirst(p, statements);
  return statements;
}

/** What replaces a faulty statement. A `let` still declares its variables, so that their uses give no further errors. */
function standIn(p: Parser, start: number, span: Span): Statement {
  const expr: Expr = { kind: 'error', span };
  const mark = p.deferred.length;
  try {
    if (p.tokens[start].kind === 'let') {
      return { kind: 'let', attrs: [], pattern: p.over(p.tokens, start + 1, span, parsePattern), init: expr, span };
    }
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
  } finally {
    p.deferred.length = mark;
  }
  return { kind: 'expr', expr, semicolon: !atBlockEnd(p), span };
}

function attributeHolder(statement: Statement): { attrs?: Attribute[] } {
  if (statement.kind === 'empty') return {};
  return statement.kind === 'expr' ? statement.expr : statement.kind === 'item' ? statement.item : statement;
}

const FOREIGN_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['var', 'a variable is declared with `let`'],
  ['auto', 'a variable is declared with `let`'],
  ['int', 'a variable is declared as `let name: i32 = 0;`'],
  ['elif', 'write `else if`'],
  ['switch', 'use `match`'],
]);

function finishStatement(p: Parser, statement: Statement, first: Token): void {
  if (statement.kind === 'item' || statement.kind === 'empty') return;
  const interpolated = isFragment(first, 'stmt');
  if (p.eat(';')) {
    if (statement.kind !== 'let') statement.semicolon = true;
    statement.span = p.spanFrom(statement.span);
  } else if (statement.kind === 'let') {
    if (!interpolated && !(p.dialect.alphaSyntax && p.at('end'))) expectSemicolon(p);
  } else if (statement.kind === 'expr' && !atBlockEnd(p) && !isBlockLike(statement.expr)) {
    const text = statement.expr.kind === 'path' ? FOREIGN_KEYWORDS.get(first.text) : undefined;
    if (text) p.expected('`;` or an operator', { help: [{ text }] });
    if (interpolated) statement.semicolon = true;
    else expectSemicolon(p);
  }
}

/** Without the semicolon that ends it, as a `stmt` fragment has it. */
export function parseStatement(p: Parser): Statement {
  const attrs = parseOuterAttributes(p);
  const { token } = p;
  if (attrs.length > 0 && atBlockEnd(p)) {
    const { comment, span } = attrs[attrs.length - 1];
    return comment ? danglingDoc(p, span) : p.fail(span, 'expected statement after outer attribute');
  }
  if (attrs.length > 0 && !atItem(p) && !p.at('fragment') && !atMacroStatement(p))
    p.modern(attrs[0].span, 'attributes on statements');
  if (p.eat('let')) return parseLet(p, attrs, token.span);
  if (p.eat(';')) return { kind: 'empty', span: token.span };
  if (isFragment(token, 'stmt')) return withAttributes(inFragment(p, p.next(), parseStatement), attrs);
  if (atItem(p)) {
    const item = parseItemAfter(p, attrs);
    return { kind: 'item', item, span: item.span };
  }
  if (atMacroStatement(p)) {
    const call = parseMacroCall(p, parsePath(p, 'module'));
    return { kind: 'macroCall', attrs, call, semicolon: false, span: call.span };
  }
  const expr = parseLeadingExpr(p);
  if (expr.kind === 'macroCall' && token.kind === 'fragment' && p.at(';')) {
    return { kind: 'macroCall', attrs, call: expr.call, semicolon: false, span: expr.span };
  }
  return withAttributes({ kind: 'expr', expr, semicolon: false, span: p.spanFrom(token.span) }, attrs);
}

function withAttributes(statement: Statement, attrs: Attribute[]): Statement {
  if (attrs.length > 0) {
    const holder = attributeHolder(statement);
    holder.attrs = attrs.concat(holder.attrs ?? []);
  }
  return statement;
}

/** Whether a macro call starts here and is the whole statement, not the first operand of an expression. */
function atMacroStatement(p: Parser): boolean {
  let distance = p.at('::') ? 1 : 0;
  while (isSegmentStart(p.peek(distance).kind) && p.peek(distance + 1).kind === '::') distance += 2;
  const name = p.peek(distance);
  if (p.peek(distance + 1).kind !== '!' || !(isSegmentStart(name.kind) || isFragment(name, 'path'))) return false;
  const { kind } = p.peek(distance + 2);
  if (!isOpening(kind)) return false;
  const after = p.peek(endOfTree(p.tokens, p.index + distance + 2) - p.index).kind;
  return kind === '{' ? after !== '.' && after !== '?' : after === ';' || after === '}' || after === 'end';
}

function parseLet(p: Parser, attrs: Attribute[], start: Span): Statement {
  const interpolated = p.at('fragment');
  const pattern = parsePattern(p);
  if (pattern.kind === 'or' && !interpolated) {
    p.defer('', pattern.span, '`let` bindings require top-level or-patterns in parentheses');
  }
  const type = p.eat(':') ? parseType(p) : undefined;
  const init = p.eat('=') ? parseExpr(p) : undefined;
  const otherwise = init && p.at('else') ? parseLetElse(p, init) : undefined;
  return { kind: 'let', attrs, pattern, type, init, else: otherwise, span: p.spanFrom(start) };
}

function parseLetElse(p: Parser, init: Expr): Block {
  const last = p.peek(-1);
  const help = [{ text: 'put the expression in parentheses' }];
  if (last.kind === '}') {
    p.defer('', last.span, 'right curly brace `}` before `else` in a `let...else` statement not allowed', { help });
  } else if (last.kind !== 'fragment' && init.kind === 'binary' && (init.operator === '&&' || init.operator === '||')) {
    p.defer('', init.span, `a \`${init.operator}\` expression cannot be directly assigned in \`let...else\``, { help });
  }
  p.modern(p.next().span, '`let ... else`');
  return parseBlock(p);
}
