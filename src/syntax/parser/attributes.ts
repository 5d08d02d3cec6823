// Attributes and doc comments.
import type { Span } from '../../diagnostics/span';
import type { Attribute } from '../ast';
import { isOpening, type Token } from '../token';
import { inFragment, isFragment, parseDelimited } from './common';
import { parseExpr } from './expressions';
import type { Parser } from './parser';
import { parsePath } from './paths';

/** Macros name these attributes in full, to be safe from shadowing. */
const PRELUDE_PATH = /^(?:std|core)::prelude::(?:v1|rust_20\d\d)::(?=(?:derive|test|global_allocator)$)/;

export const atAttribute = (p: Parser): boolean => p.at('#') || p.at('outerDoc') || p.at('innerDoc');

const atInnerAttribute = (p: Parser): boolean => p.at('innerDoc') || (p.at('#') && p.peek(1).kind === '!');

export function parseOuterAttributes(p: Parser): Attribute[] {
  const attrs: Attribute[] = [];
  while (atAttribute(p)) {
    const attribute = parseAttribute(p);
    if (!attribute.inner) attrs.push(attribute);
    else if (attribute.comment) p.defer('E0753', attribute.span, 'expected outer doc comment', { notes: [INNER_NOTE] });
    else p.defer('', attribute.span, 'an inner attribute is not permitted in this context', { notes: [INNER_NOTE] });
  }
  return attrs;
}

const INNER_NOTE = '`#![..]` and `//!` apply to what encloses them, and come before everything else in it';

export function parseInnerAttributes(p: Parser): Attribute[] {
  const attrs: Attribute[] = [];
  while (atInnerAttribute(p)) attrs.push(parseAttribute(p));
  return attrs;
}

function docAttribute({ kind, text, span }: Token): Attribute {
  const value = { kind: 'literal', literal: { kind: 'str', value: text }, span } as const;
  return { name: 'doc', inner: kind === 'innerDoc', value, comment: true, span };
}

const UNSAFE_ATTRIBUTES: ReadonlySet<string> = new Set(['no_mangle', 'export_name', 'link_section']);

function parseAttribute(p: Parser): Attribute {
  const first = p.next();
  if (first.kind !== '#') return docAttribute(first);
  const inner = p.eat('!');
  if (!p.eat('[')) p.expected('`[`', { notes: ['`#` starts an attribute; a comment starts with `//`'] });
  const attribute = parseMeta(p);
  p.expect(']');
  attribute.inner = inner;
  attribute.span = p.spanFrom(first.span);
  const { name, unsafe, span } = attribute;
  if (p.dialect.unsafeAttributesRequired && first.context === 0 && !unsafe && UNSAFE_ATTRIBUTES.has(name)) {
    p.defer('', span, 'unsafe attribute used without unsafe', { help: [{ text: `write \`#[unsafe(${name})]\`` }] });
  }
  if (p.dialect.alphaSyntax && !inner && p.at(';')) semicolonAttribute(p, attribute.span);
  return attribute;
}

function semicolonAttribute(p: Parser, span: Span): never {
  return p.fail(span, 'the form `#[attr];` was removed: write `#![attr]`');
}

/** What stands between an attribute's brackets. */
export function parseMeta(p: Parser): Attribute {
  if (isFragment(p.token, 'meta')) return inFragment(p, p.next(), parseMeta);
  const start = p.token.span;
  if (p.eat('unsafe')) {
    p.expect('(');
    const attribute = parseMeta(p);
    p.expect(')');
    return { ...attribute, unsafe: true };
  }
  const { segments } = parsePath(p, 'module');
  const name =
    segments.length === 1
      ? segments[0].ident.name
      : segments
          .map(({ ident }) => ident.name)
          .join('::')
          .replace(PRELUDE_PATH, '');
  const attribute: Attribute = { name, inner: false, span: start };
  if (isOpening(p.token.kind)) attribute.tokens = parseDelimited(p);
  else if (p.eat('=')) attribute.value = parseExpr(p);
  attribute.span = p.spanFrom(start);
  return attribute;
}
