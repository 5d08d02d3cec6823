// Which words are keywords in each dialect.
import type { Dialect } from './dialect';
import { KEYWORDS, type TokenKind } from './token';

const RESERVED = ['abstract', 'do', 'final', 'macro', 'override', 'priv', 'typeof', 'unsized', 'virtual', 'yield'];
const RESERVED_IN_ALPHA = ['alignof', 'be', 'offsetof', 'proc', 'pure', 'sizeof'];

/** The kind of token that each keyword gives. */
export function keywordsOf(dialect: Dialect): Map<string, TokenKind> {
  const kinds = new Map<string, TokenKind>(KEYWORDS.map((keyword) => [keyword, keyword]));
  if (!dialect.asyncKeywords) for (const word of ['async', 'await', 'dyn']) kinds.delete(word);
  const reserved = [
    ...RESERVED,
    ...(dialect.alphaSyntax ? RESERVED_IN_ALPHA : ['become']),
    ...(dialect.asyncKeywords ? ['try'] : []),
    ...(dialect.genKeyword ? ['gen'] : []),
  ];
  for (const word of reserved) kinds.set(word, 'reserved');
  return kinds;
}
