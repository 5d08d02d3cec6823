// Functions and their parameters.
import type { Attribute, FunctionItem, Param, Pattern, Safety, Type } from '../ast';
import { endOfTree, type Token } from '../token';
import { parseOuterAttributes } from './attributes';
import { identOf, isFragment, lifetimeOf, parseIdent, parseList, pathOf } from './common';
import { SyntaxFault } from './faults';
import { parseGenerics, parseWhereClause } from './generics';
import { itemBase } from './items';
import type { Parser } from './parser';
import { parseBlock } from './statements';
import { parseAbi, parseType } from './types';

/** The `...` of a variadic function has no type. */
type ParamEntry = Omit<Param, 'type'> & { type?: Type };

export function functionItem(p: Parser, first: Token): FunctionItem {
  // The qualifiers come in a fixed order, and any of them may have been the first token.
  const qualifier = (word: string): boolean =>
    first.text === word || (first.kind !== 'fn' && p.token.text === word && p.eat(p.token.kind));
  const isConst = first.kind === 'const';
  const async = qualifier('async');
  const safety: Safety = qualifier('unsafe') ? 'unsafe' : qualifier('safe') ? 'safe' : 'default';
  const abi = qualifier('extern') ? parseAbi(p) : undefined;
  if (first.kind !== 'fn') p.expect('fn');
  if (isConst) p.modern(first.span, '`const fn`');

  const ident = parseIdent(p);
  const generics = parseGenerics(p);
  p.expect('(');
  const entries = parseList(p, ')', parseParamOrSkip);
  const params = entries.filter((entry): entry is Param => entry.type !== undefined);
  for (const param of params.slice(1)) {
    if (isSelf(param)) p.fail(param.span, 'unexpected `self` parameter: it must come first');
  }
  if (p.at(':') || p.at('=>')) p.expected('`->` or `{`', { help: [{ text: 'a return type follows `->`' }] });
  const returnType = p.eat('->') ? parseType(p) : undefined;
  const signatureSpan = p.spanFrom(first.span);
  parseWhereClause(p, generics);

  const attrs: Attribute[] = [];
  if (!p.at(';') && !p.at('{') && !isFragment(p.token, 'block'))
    p.expected(returnType ? '`{` or `;`' : '`->`, `{` or `;`');
  const body = p.eat(';') ? undefined : parseBlock(p, attrs);
  return {
    kind: 'function',
    ident,
    generics,
    const: isConst,
    async,
    safety,
    abi,
    hasSelf: params.length > 0 && isSelf(params[0]),
    params,
    variadic: params.length < entries.length,
    returnType,
    body,
    signatureSpan,
    ...itemBase(p, first, attrs),
  };
}

const isSelf = ({ pattern }: Param): boolean => pattern.kind === 'ident' && pattern.ident.name === 'self';

/** A faulty parameter still counts as one, so that calls of the function give no further errors. */
function parseParamOrSkip(p: Parser): ParamEntry {
  const { index, depth, token } = p;
  try {
    return parseParam(p);
  } catch (fault) {
    if (!(fault instanceof SyntaxFault) || p.skimming) throw fault;
    p.deferred.push(fault.diagnostic);
    const failedAt = p.index;
    p.depth = depth;
    p.seek(index);
    while (!p.at(')') && !(p.at(',') && p.index >= failedAt)) p.seek(endOfTree(p.tokens, p.index));
    const { span } = token;
    const pattern: Pattern =
      token.kind === 'ident'
        ? { kind: 'ident', ident: identOf(token), byRef: false, mutable: false, span }
        : { kind: 'wildcard', span };
    return { attrs: [], pattern, type: { kind: 'error', span }, span };
  }
}

function parseParam(p: Parser): ParamEntry {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  if (atSelf(p)) return parseSelf(p, attrs);
  const anonymous = p.at('...') || (p.container === 'trait' && p.dialect.anonymousTraitParameters && !atNamedParam(p));
  const pattern: Pattern = anonymous ? { kind: 'wildcard', span: start } : p.pattern();
  if (!anonymous && !p.eat(':')) p.expected('`:`', { help: [{ text: 'a parameter is declared as `name: Type`' }] });
  return { attrs, pattern, type: p.eat('...') ? undefined : parseType(p), span: p.spanFrom(start) };
}

/** Whether a `:` comes before the parameter could have ended. */
function atNamedParam(p: Parser): boolean {
  for (let index = p.index; index < p.tokens.length; index = endOfTree(p.tokens, index)) {
    const { kind } = p.tokens[index];
    if (kind === ':' || kind === ',' || kind === ')' || kind === '<') return kind === ':';
  }
  return false;
}

function atSelf(p: Parser): boolean {
  let distance = 0;
  if (p.at('&')) distance += p.peek(1).kind === 'lifetime' ? 2 : 1;
  if (p.peek(distance).kind === 'mut') distance++;
  return p.peek(distance).kind === 'self' && p.peek(distance + 1).kind !== '::';
}

function parseSelf(p: Parser, attrs: Attribute[]): Param {
  const start = p.token.span;
  const borrowed = p.eat('&');
  const lifetime = p.at('lifetime') ? lifetimeOf(p.next()) : undefined;
  const mutable = p.eat('mut');
  const ident = identOf(p.next());
  const span = p.spanFrom(start);
  const pattern: Pattern = { kind: 'ident', ident, byRef: false, mutable: mutable && !borrowed, span };
  if (!borrowed && p.eat(':')) return { attrs, pattern, type: parseType(p), span: p.spanFrom(start) };
  const self: Type = { kind: 'path', path: pathOf({ ...ident, name: 'Self' }), span: ident.span };
  return { attrs, pattern, type: borrowed ? { kind: 'reference', lifetime, mutable, type: self, span } : self, span };
}
