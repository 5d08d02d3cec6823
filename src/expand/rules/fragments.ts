// What each kind of macro variable can start with, and where it ends.
import { joinSpans, type Span } from '../../diagnostics/span';
import type { Parser } from '../../syntax/parse';
import { parseMeta } from '../../syntax/parser/attributes';
import { isExprStart, parseExpr } from '../../syntax/parser/expressions';
import { parseItem, parseVisibility } from '../../syntax/parser/items';
import { isPathStart, parsePath } from '../../syntax/parser/paths';
import { parsePattern } from '../../syntax/parser/patterns';
import { parseBlock, parseStatement } from '../../syntax/parser/statements';
import { isTypeStart, parseType } from '../../syntax/parser/types';
import { endOfTree, isClosing, isWord, makeToken, type FragmentKind, type Token } from '../../syntax/token';

const PATTERN_STARTS: ReadonlySet<string> = new Set('( [ & && - .. ... ..= :: < << literal'.split(' '));

/** The fragment as later matchers and the parser see it, whichever edition's rules captured it. */
const storedKind = (fragment: FragmentKind): FragmentKind =>
  fragment === 'expr_2021' ? 'expr' : fragment === 'pat_param' ? 'pat' : fragment;

const holds = (token: Token, ...kinds: FragmentKind[]): boolean =>
  token.kind === 'fragment' && kinds.includes(token.text as FragmentKind);

function isLiteral({ kind, text, tokens }: Token): boolean {
  if (!tokens) return kind === 'literal' || kind === 'true' || kind === 'false';
  const unsigned = tokens.length === 2 && tokens[0].kind === '-' ? tokens.slice(1) : tokens;
  return text === 'literal' || (text === 'expr' && unsigned.length === 1 && isLiteral(unsigned[0]));
}

/** Once this holds the matcher is committed: a fragment that then fails to parse is an error. */
export function mayStart(fragment: FragmentKind, token: Token): boolean {
  const { kind } = token;
  switch (fragment) {
    case 'tt':
    case 'item':
    case 'stmt':
      return !isClosing(kind);
    case 'ident':
      return isWord(token) && kind !== '_';
    case 'lifetime':
      return kind === 'lifetime';
    case 'literal':
      return kind === '-' || isLiteral(token);
    case 'expr':
      return isExprStart(token) && kind !== 'let';
    case 'expr_2021':
      return isExprStart(token) && kind !== 'let' && kind !== 'const' && kind !== '_';
    case 'ty':
      return isTypeStart(token) || kind === 'lifetime';
    case 'block':
      return kind === '{' || holds(token, 'block', 'stmt', 'expr', 'literal');
    case 'path':
    case 'meta':
      return kind === '::' || isWord(token) || (kind === 'fragment' && !holds(token, 'item', 'block', 'vis'));
    case 'vis':
      return kind === ',' || kind === 'fragment' || kind === 'lifetime' || isWord(token) || isTypeStart(token);
    case 'pat':
    case 'pat_param':
      if (kind === '|') return fragment === 'pat';
      return isWord(token) || PATTERN_STARTS.has(kind) || isPathStart(token) || holds(token, 'pat', 'expr', 'literal');
  }
}

function skip(p: Parser, fragment: FragmentKind): unknown {
  switch (fragment) {
    case 'literal':
      p.eat('-');
      return isLiteral(p.token) ? p.next() : p.expected('a literal');
    case 'ty':
      return parseType(p);
    case 'pat':
      return parsePattern(p);
    case 'pat_param':
      return p.pattern();
    case 'path':
      return parsePath(p, 'type');
    case 'block':
      return parseBlock(p);
    case 'stmt':
      return parseStatement(p);
    case 'item':
      return parseItem(p);
    case 'meta':
      return parseMeta(p);
    case 'vis':
      return parseVisibility(p, true);
    default:
      return parseExpr(p);
  }
}

/** The tokens of a macro call, as a matcher goes through them. */
export interface Input {
  tokens: readonly Token[];
  index: number;
  /** Where running out of tokens is reported. */
  readonly endSpan: Span;
}

/** The index just past the fragment. Where it ends inside a token such as `>>`, the input gets that token in two. */
function findEnd(p: Parser, input: Input, fragment: FragmentKind): number {
  const { deferred, strayLets, skimming } = p;
  const mark = deferred.length;
  p.skimming = true;
  try {
    return p.over(input.tokens, input.index, input.endSpan, () => {
      skip(p, fragment);
      const { index, token: rest, tokens } = p;
      if (index >= tokens.length || rest === tokens[index]) return index;
      const kind = tokens[index].kind.slice(0, -rest.kind.length) as Token['kind'];
      input.tokens = [
        ...tokens.slice(0, index),
        makeToken(kind, kind, p.previousSpan),
        rest,
        ...tokens.slice(index + 1),
      ];
      return index + 1;
    });
  } finally {
    p.skimming = skimming;
    deferred.length = mark;
    if (strayLets.size > 0) strayLets.clear();
  }
}

function wrap(fragment: FragmentKind, tokens: Token[], fallback: Span): Token {
  const span = tokens.length > 0 ? joinSpans(tokens[0].span, tokens[tokens.length - 1].span) : fallback;
  return { kind: 'fragment', text: fragment, span, context: 0, joint: false, tokens };
}

/** Consumes one fragment and gives it as one token. A delimited `tt` is wrapped only until it is transcribed. */
export function capture(p: Parser, input: Input, fragment: FragmentKind): Token {
  const start = input.index;
  const first = input.tokens[start];
  if (fragment === 'ident' || fragment === 'lifetime') {
    input.index++;
    return first.joint ? { ...first, joint: false } : first;
  }
  if (fragment === 'tt') {
    input.index = endOfTree(input.tokens, start);
    return input.index === start + 1 ? first : wrap('tt', input.tokens.slice(start, input.index), first.span);
  }
  const kind = storedKind(fragment);
  const following = input.tokens[start + 1]?.kind ?? ',';
  // Most arguments are one name, literal or fragment, which the parser need not see.
  const simple = first.kind === 'fragment' ? first.text === kind : kind === 'expr' && first.kind === 'literal';
  input.index = simple && following === ',' ? start + 1 : findEnd(p, input, fragment);
  if (input.index === start + 1 && holds(first, kind)) return first;
  return wrap(kind, input.tokens.slice(start, input.index), first.span);
}
