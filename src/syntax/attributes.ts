// Reading attributes: by name, as a string, or as a nested list such as `repr(C, align(8))`.
import { joinSpans, type Span } from '../diagnostics/span';
import type { Attribute, Literal } from './ast';
import { decodeLiteral } from './literals';
import { endOfTree, isWord, type Token } from './token';

/** `name`, `name = literal`, `name(list)`, or a lone literal. The name is empty for a literal or a malformed entry. */
export interface MetaItem {
  readonly name: string;
  readonly value?: Literal;
  readonly list?: readonly MetaItem[];
  readonly span: Span;
}

export const findAttribute = (attrs: readonly Attribute[], name: string): Attribute | undefined =>
  attrs.find((attribute) => attribute.name === name);

export const hasAttribute = (attrs: readonly Attribute[], name: string): boolean =>
  findAttribute(attrs, name) !== undefined;

/** The text of `#[name = "text"]`. */
export function attributeString(attribute: Attribute | undefined): string | undefined {
  const value = attribute?.value;
  return value?.kind === 'literal' && value.literal.kind === 'str' ? value.literal.value : undefined;
}

/** The entries of `#[name(..)]`. */
export const attributeList = (attribute: Attribute | undefined): MetaItem[] => metaList(attribute?.tokens ?? []);

/** The entries of every `#[name(..)]` with this name. */
export const attributeLists = (attrs: readonly Attribute[], name: string): MetaItem[] =>
  attrs.filter((attribute) => attribute.name === name).flatMap(attributeList);

/** The doc comments, one to a line, without the space that follows `///`. */
export const documentation = (attrs: readonly Attribute[]): string =>
  attrs
    .flatMap((attribute) => (attribute.name === 'doc' ? (attributeString(attribute) ?? []) : []))
    .map((line) => line.replace(/^ /, ''))
    .join('\n');

/** The tokens with every macro fragment replaced by its contents. */
export const withoutFragments = (tokens: readonly Token[]): Token[] =>
  tokens.flatMap((token) => (token.tokens ? withoutFragments(token.tokens) : token));

/** Splits at the commas outside delimiters. A final comma is dropped. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  let start = 0;
  for (let index = 0; index < tokens.length; index = endOfTree(tokens, index)) {
    if (tokens[index].kind !== ',') continue;
    parts.push(tokens.slice(start, index));
    start = index + 1;
  }
  if (start < tokens.length) parts.push(tokens.slice(start));
  return parts;
}

export function metaList(tokens: readonly Token[]): MetaItem[] {
  return splitAtCommas(withoutFragments(tokens)).map((part) =>
    part.length > 0 ? metaItem(part) : { name: '', span: tokens[0].span },
  );
}

function literalOf(token: Token): Literal | undefined {
  if (token.kind === 'true' || token.kind === 'false') return { kind: 'bool', value: token.kind === 'true' };
  return token.kind === 'literal' ? decodeLiteral(token.text, () => undefined) : undefined;
}

function metaItem(tokens: readonly Token[]): MetaItem {
  const span = joinSpans(tokens[0].span, tokens[tokens.length - 1].span);
  const literal = tokens.length === 1 ? literalOf(tokens[0]) : undefined;
  if (literal) return { name: '', value: literal, span };

  let name = '';
  let index = 0;
  while (index < tokens.length && (index % 2 === 0 ? isWord(tokens[index]) : tokens[index].kind === '::')) {
    name += tokens[index++].text;
  }
  const rest = tokens.slice(index);
  if (rest.length === 0) return { name, span };
  if (rest[0].kind === '(' && endOfTree(rest, 0) === rest.length)
    return { name, list: metaList(rest.slice(1, -1)), span };
  const value = rest[0].kind === '=' && rest.length === 2 ? literalOf(rest[1]) : undefined;
  return value ? { name, value, span } : { name: '', span };
}
