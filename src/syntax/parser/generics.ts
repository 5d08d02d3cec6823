// Generic parameters, bounds and where clauses.
import type { Span } from '../../diagnostics/span';
import type { Bound, GenericParam, Generics, Lifetime, Path, WherePredicate } from '../ast';
import type { Token } from '../token';
import { gateCallNotation, withSendImplyingStatic } from './alpha';
import { parseOuterAttributes } from './attributes';
import { identOf, lifetimeOf, parseIdent, survives } from './common';
import type { Parser } from './parser';
import { isPathStart, parseConstArg, parsePath } from './paths';
import { removedForm } from './removed';
import { isTypeStart, parseType } from './types';

export function parseGenerics(p: Parser): Generics {
  if (!p.at('<')) return { params: [], where: [], span: p.gap };
  const start = p.token.span;
  const params = parseGenericParams(p);
  return { params, where: [], span: p.spanFrom(start) };
}

/** `<..>` after a name or after `for`. */
function parseGenericParams(p: Parser): GenericParam[] {
  p.expect('<');
  const params: GenericParam[] = [];
  while (!p.eatPart('>')) {
    const mark = p.deferred.length;
    const param = parseGenericParam(p);
    if (param.kind === 'lifetime' && params.some(({ kind }) => kind !== 'lifetime')) {
      p.defer('', param.span, 'lifetime parameters must be declared prior to type and const parameters');
    }
    if (survives(p, param, mark)) params.push(param);
    if (!p.eat(',') && p.token.kind[0] !== '>') p.expected('`,` or `>`');
  }
  return params;
}

function parseGenericParam(p: Parser): GenericParam {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  if (p.at('lifetime')) {
    const ident = identOf(p.next());
    const bounds = p.eat(':') ? parseLifetimeBounds(p) : [];
    return { kind: 'lifetime', attrs, ident, bounds, span: p.spanFrom(start) };
  }
  if (p.eat('const')) {
    p.modern(start, 'const generics');
    const ident = parseIdent(p);
    p.expect(':');
    const type = parseType(p);
    const fallback = p.eat('=') ? parseConstArg(p) : undefined;
    return { kind: 'const', attrs, ident, type, default: fallback, span: p.spanFrom(start) };
  }
  const ident = parseIdent(p);
  if (ident.name === 'Sized' && p.at('?')) removedForm(p, start, '`Sized? T`', '`T: ?Sized`');
  const bounds = p.eat(':') ? parseDeclaredBounds(p) : [];
  const fallback = p.eat('=') ? parseType(p) : undefined;
  return { kind: 'type', attrs, ident, bounds, default: fallback, span: p.spanFrom(start) };
}

function parseLifetimeBounds(p: Parser): Lifetime[] {
  const bounds: Lifetime[] = [];
  while (p.at('lifetime')) {
    bounds.push(lifetimeOf(p.next()));
    if (!p.eatPart('+')) break;
  }
  return bounds;
}

/** After `for`. */
export function parseBinder(p: Parser): GenericParam[] {
  const params = parseGenericParams(p);
  for (const param of params) {
    if (param.kind !== 'lifetime') p.gate('non_lifetime_binders', param.span, 'a type or constant in `for<..>`');
    else if (param.bounds.length > 0) p.defer('', param.bounds[0].span, 'bounds cannot be used in this context');
  }
  return params.filter(({ kind }) => kind === 'lifetime');
}

export function isBoundStart(token: Token): boolean {
  const { kind } = token;
  return isPathStart(token) || kind === 'lifetime' || kind === '?' || kind === '(' || kind === 'for' || kind === 'use';
}

/** May be empty, and may end with a `+`. */
export function parseBounds(p: Parser, bounds: Bound[] = []): Bound[] {
  while (isBoundStart(p.token)) {
    bounds.push(parseBound(p));
    if (!p.eatPart('+')) break;
  }
  return bounds;
}

/** The bounds of a parameter, a predicate, a trait or an associated type. */
export function parseDeclaredBounds(p: Parser): Bound[] {
  const bounds = parseBounds(p);
  return p.dialect.alphaSyntax ? withSendImplyingStatic(bounds) : bounds;
}

export function parseBound(p: Parser): Bound {
  const start = p.token.span;
  if (p.at('lifetime')) return { kind: 'lifetime', lifetime: lifetimeOf(p.next()), span: start };
  if (p.eat('use')) return parseCaptures(p, start);
  p.descend();
  const parenthesized = p.eat('(');
  let maybe = p.eat('?');
  const binder = p.eat('for') ? parseBinder(p) : [];
  maybe ||= p.eat('?');
  if (!isPathStart(p.token)) p.expected('a trait');
  const path = parsePath(p, 'type');
  if (p.dialect.alphaSyntax) gateCallNotation(p, path);
  if (parenthesized) p.expect(')');
  p.depth--;
  return { kind: 'trait', binder, maybe, path, span: p.spanFrom(start) };
}

function parseCaptures(p: Parser, start: Span): Bound {
  const lifetimes: Lifetime[] = [];
  const params: Path[] = [];
  p.expect('<');
  while (!p.eatPart('>')) {
    if (p.at('lifetime')) lifetimes.push(lifetimeOf(p.next()));
    else params.push(parsePath(p, 'module'));
    if (!p.eat(',') && p.token.kind[0] !== '>') p.expected('`,` or `>`');
  }
  return { kind: 'use', lifetimes, params, span: p.spanFrom(start) };
}

export function parseWhereClause(p: Parser, generics: Generics): void {
  if (!p.eat('where')) return;
  if (p.at('{')) p.modern(p.previousSpan, 'empty `where` clause');
  while (p.at('lifetime') || isTypeStart(p.token)) {
    generics.where.push(parseWherePredicate(p));
    if (!p.eat(',')) break;
  }
}

function parseWherePredicate(p: Parser): WherePredicate {
  const start = p.token.span;
  if (p.at('lifetime')) {
    const lifetime = lifetimeOf(p.next());
    p.expect(':');
    return { kind: 'lifetime', lifetime, bounds: parseLifetimeBounds(p), span: p.spanFrom(start) };
  }
  const binder = p.eat('for') ? parseBinder(p) : [];
  const type = parseType(p);
  if (p.at('=') || p.at('==')) p.fail(p.token.span, 'equality constraints are not supported in `where` clauses');
  p.expect(':');
  if (!isBoundStart(p.token)) p.modern(p.previousSpan, '`where` predicate without a bound');
  return { kind: 'bound', binder, type, bounds: parseDeclaredBounds(p), span: p.spanFrom(start) };
}
