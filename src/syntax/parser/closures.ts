// Closures and async blocks.
import type { ClosureParam, Expr, ExprOf } from '../ast';
import { Precedence } from '../precedence';
import type { Token, TokenKind } from '../token';
import { parseOuterAttributes } from './attributes';
import { isFragment, survives } from './common';
import { parseBlockExpr } from './control';
import { parseBinary } from './expressions';
import { parseBinder } from './generics';
import type { Form, Parser } from './parser';
import { parseBlock } from './statements';
import { parseType } from './types';

export const closureForms = (): Partial<Record<TokenKind, Form<Expr>>> => ({
  '|': closureExpr,
  '||': closureExpr,
  move: closureExpr,
  async: asyncExpr,
  static: (p, { span }) => p.fail(span, 'closures cannot be static', {}, 'E0697'),
});

function asyncExpr(p: Parser, first: Token): Expr {
  const body = p.peek(p.at('move') ? 1 : 0);
  if (body.kind !== '{' && !isFragment(body, 'block')) return closureExpr(p, first);
  const move = p.eat('move');
  return { kind: 'asyncBlock', move, block: parseBlock(p), span: p.spanFrom(first.span) };
}

export function closureExpr(p: Parser, first: Token): Expr {
  let token = first;
  const qualifier = (kind: TokenKind): boolean => {
    if (token.kind !== kind) return false;
    token = p.next();
    return true;
  };
  const binder = first.kind === 'for' ? parseBinder(p) : [];
  if (qualifier('for')) p.gate('closure_lifetime_binder', first.span, '`for<..>` on a closure');
  const async = qualifier('async');
  const move = qualifier('move');
  if (token.kind !== '|' && token.kind !== '||') p.fail(token.span, 'expected `|` or `||` to start a closure');
  const declaredKind = token.kind === '|' && p.dialect.alphaSyntax ? parseClosureKind(p) : undefined;
  const params = token.kind === '|' ? parseClosureParams(p) : [];
  const headSpan = p.spanFrom(first.span);
  const returnType = p.eat('->') ? parseType(p) : undefined;
  const body = returnType && !p.dialect.alphaSyntax ? parseBlockExpr(p) : parseBinary(p, Precedence.Lowest);
  const span = p.spanFrom(first.span);
  return { kind: 'closure', binder, move, async, declaredKind, params, returnType, body, headSpan, span };
}

function parseClosureKind(p: Parser): ExprOf<'closure'>['declaredKind'] {
  if (p.eat(':')) return 'FnOnce';
  const mutable = p.peek(1).kind === 'mut';
  const length = mutable ? 3 : 2;
  if (!p.at('&') || p.peek(length - 1).kind !== ':') return undefined;
  p.seek(p.index + length);
  return mutable ? 'FnMut' : 'Fn';
}

function parseClosureParams(p: Parser): ClosureParam[] {
  const params: ClosureParam[] = [];
  while (!p.eatPart('|')) {
    const mark = p.deferred.length;
    const attrs = parseOuterAttributes(p);
    const start = p.token.span;
    const pattern = p.pattern();
    const param = { attrs, pattern, type: p.eat(':') ? parseType(p) : undefined, span: p.spanFrom(start) };
    if (survives(p, param, mark)) params.push(param);
    if (!p.eat(',') && p.token.kind[0] !== '|') p.expected('`,` or `|`');
  }
  return params;
}
