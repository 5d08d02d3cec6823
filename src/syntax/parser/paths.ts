// Paths and their generic arguments.
import type { AnonConst, AssociatedConstraint, Expr, GenericArg, GenericArgs, Path, PathSegment } from '../ast';
import type { Token, TokenKind } from '../token';
import { identOf, inFragment, isFragment, lifetimeOf, misplacedFragment, parseIdent, parseList } from './common';
import { parseBounds } from './generics';
import type { Form, Parser } from './parser';
import { parseType } from './types';

/** An expression's generic arguments need `::<`; a module path has none. */
export type PathStyle = 'expression' | 'type' | 'module';

export const isSegmentStart = (kind: TokenKind): boolean =>
  kind === 'ident' || kind === 'self' || kind === 'Self' || kind === 'super' || kind === 'crate';

export const isPathStart = (token: Token): boolean =>
  isSegmentStart(token.kind) || token.kind === '::' || isFragment(token, 'path') || isPathType(token);

const isPathType = ({ kind, text, tokens }: Token): boolean =>
  kind === 'fragment' && text === 'ty' && tokens !== undefined && (isPathStart(tokens[0]) || atAngle(tokens[0]));

/** The same form for every token that starts a path. */
export function pathForms<Node>(form: Form<Node>): Partial<Record<TokenKind, Form<Node>>> {
  return { ident: form, self: form, Self: form, super: form, crate: form, '::': form, '<': form, '<<': form };
}

export function parsePath(p: Parser, style: PathStyle): Path {
  if (!isPathStart(p.token) && (style === 'module' || !atAngle(p.token))) parseIdent(p);
  return parsePathFrom(p, p.next(), style);
}

export function parsePathFrom(p: Parser, first: Token, style: PathStyle): Path {
  if (first.kind === 'fragment') return fragmentPath(p, first);
  if (atAngle(first)) return parseQualifiedPath(p, first, style);
  if (first.kind === 'crate') p.modern(first.span, '`crate::` paths');
  const global = first.kind === '::';
  const segments = [global ? parseSegment(p, style) : segmentFrom(p, first, style)];
  parseMoreSegments(p, segments, style);
  return { segments, global, span: p.spanFrom(first.span) };
}

function fragmentPath(p: Parser, fragment: Token): Path {
  const type = fragment.text === 'path' || fragment.text === 'ty' ? inFragment(p, fragment, parseType) : undefined;
  return type?.kind === 'path' ? type.path : misplacedFragment(p, fragment, 'a path');
}

function parseMoreSegments(p: Parser, segments: PathSegment[], style: PathStyle): void {
  while (p.at('::')) {
    const following = p.peek(1).kind;
    if (style === 'module' && (following === '{' || following === '*')) return;
    p.next();
    segments.push(parseSegment(p, style));
  }
}

/** `<T as Trait>::name`, after its first token. */
function parseQualifiedPath(p: Parser, first: Token, style: PathStyle): Path {
  p.descend();
  const inner = first.kind === '<<' ? parseQualifiedPath(p, { ...first, kind: '<' }, 'type') : undefined;
  const type = inner ? ({ kind: 'path', path: inner, span: inner.span } as const) : parseType(p);
  const trait = p.eat('as') ? parsePath(p, 'type') : undefined;
  if (!p.eatPart('>')) p.expected(trait ? '`>`' : '`as` or `>`');
  const segments = trait?.segments ?? [];
  const qself = { type, position: segments.length };
  if (!p.at('::')) p.expected('`::`');
  parseMoreSegments(p, segments, style);
  p.depth--;
  return { segments, global: trait?.global ?? false, qself, span: p.spanFrom(first.span) };
}

export function parseSegment(p: Parser, style: PathStyle): PathSegment {
  if (!isSegmentStart(p.token.kind)) parseIdent(p);
  return segmentFrom(p, p.next(), style);
}

const atAngle = ({ kind }: Token): boolean => kind === '<' || kind === '<<';

function segmentFrom(p: Parser, name: Token, style: PathStyle): PathSegment {
  const ident = identOf(name);
  if (style === 'module') return { ident };
  if (p.at('::') && (atAngle(p.peek(1)) || (style === 'type' && p.peek(1).kind === '('))) p.next();
  else if (style === 'expression' || !(atAngle(p.token) || p.at('('))) return { ident };
  const args = p.at('(') ? parseParenthesizedArgs(p) : parseAngleArgs(p);
  return { ident, args };
}

function parseParenthesizedArgs(p: Parser): GenericArgs {
  const start = p.next().span;
  const inputs = parseList(p, ')', parseType);
  const output = p.eat('->') ? p.type() : undefined;
  return { kind: 'parenthesized', inputs, output, span: p.spanFrom(start) };
}

function parseAngleArgs(p: Parser): GenericArgs {
  const start = p.token.span;
  p.eatPart('<');
  const args: GenericArg[] = [];
  const constraints: AssociatedConstraint[] = [];
  while (!p.eatPart('>')) {
    const arg = parseGenericArg(p);
    if (p.at('=') || p.at(':')) {
      constraints.push(parseConstraint(p, arg));
    } else {
      if (constraints.length > 0) p.defer('', arg.span, 'generic arguments must come before the first constraint');
      args.push(arg);
    }
    if (!p.eat(',') && p.token.kind[0] !== '>') p.expected('`,` or `>`');
  }
  return { kind: 'angle', args, constraints, span: p.spanFrom(start) };
}

function atConstArg({ kind, text }: Token): boolean {
  if (kind === 'fragment') return text === 'literal' || text === 'block' || text.startsWith('expr');
  return kind === 'literal' || kind === '{' || kind === '-' || kind === 'true' || kind === 'false';
}

function parseGenericArg(p: Parser): GenericArg {
  const { token } = p;
  if (token.kind === 'lifetime' && p.peek(1).kind !== '+') {
    return { kind: 'lifetime', lifetime: lifetimeOf(p.next()), span: token.span };
  }
  if (atConstArg(token)) {
    const value = parseConstArg(p);
    return { kind: 'const', value, span: value.span };
  }
  const type = parseType(p);
  return { kind: 'type', type, span: type.span };
}

export const anonConst = (expr: Expr): AnonConst => ({ expr, span: expr.span });

/** A literal, a block or a name. */
export function parseConstArg(p: Parser): AnonConst {
  if (atConstArg(p.token)) return anonConst(p.operand());
  const path = parsePath(p, 'expression');
  return anonConst({ kind: 'path', path, span: path.span });
}

function parseConstraint(p: Parser, name: GenericArg): AssociatedConstraint {
  const path = name.kind === 'type' && name.type.kind === 'path' ? name.type.path : undefined;
  if (path?.segments.length !== 1 || path.qself) return p.expected('`,` or `>`');
  const { ident, args } = path.segments[0];
  if (p.next().kind === ':') {
    return { kind: 'bounds', ident, args, bounds: parseBounds(p), span: p.spanFrom(name.span) };
  }
  if (!atConstArg(p.token)) return { kind: 'equality', ident, args, type: parseType(p), span: p.spanFrom(name.span) };
  const { span } = parseConstArg(p);
  p.gate('associated_const_equality', p.spanFrom(name.span), 'equality of associated constants');
  return { kind: 'equality', ident, args, type: { kind: 'error', span }, span: p.spanFrom(name.span) };
}
