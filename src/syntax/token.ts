// Tokens are plain data, so that a macro's body can be stored. A token tree is a flat run with balanced delimiters.
import type { Span } from '../diagnostics/span';

// prettier-ignore
export const PUNCTUATION = [
  '<<=', '>>=', '...', '..=', '::', '->', '=>', '==', '!=', '<=', '>=', '&&', '||', '+=', '-=', '*=', '/=', '%=', '^=',
  '&=', '|=', '<<', '>>', '..', '+', '-', '*', '/', '%', '^', '!', '&', '|', '=', '<', '>', '@', '.', ',', ';', ':',
  '#', '$', '?', '~', '(', ')', '[', ']', '{', '}',
] as const;

/** The words that are keywords in some edition and that the grammar uses. */
// prettier-ignore
export const KEYWORDS = [
  '_', 'as', 'async', 'await', 'box', 'break', 'const', 'continue', 'crate', 'dyn', 'else', 'enum', 'extern', 'false',
  'fn', 'for', 'if', 'impl', 'in', 'let', 'loop', 'match', 'mod', 'move', 'mut', 'pub', 'ref', 'return', 'self', 'Self',
  'static', 'struct', 'super', 'trait', 'true', 'type', 'unsafe', 'use', 'where', 'while',
] as const;

export type Punctuation = (typeof PUNCTUATION)[number];
export type Keyword = (typeof KEYWORDS)[number];

// prettier-ignore
export const FRAGMENT_KINDS = [
  'block', 'expr', 'expr_2021', 'ident', 'item', 'lifetime', 'literal', 'meta', 'pat', 'pat_param', 'path', 'stmt', 'tt',
  'ty', 'vis',
] as const;
export type FragmentKind = (typeof FRAGMENT_KINDS)[number];

export type TokenKind =
  | Punctuation
  | Keyword
  | 'ident'
  /** A keyword that the grammar has no use for, such as `yield`. */
  | 'reserved'
  | 'lifetime'
  | 'literal'
  | 'outerDoc'
  | 'innerDoc'
  /** What a macro variable matched, kept whole: `text` is the fragment's kind and `tokens` its contents. */
  | 'fragment'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  /** As written, but a raw identifier has lost its `r#` and a doc comment its markers. */
  readonly text: string;
  readonly span: Span;
  /** The hygiene context; 0 where no macro wrote the token. */
  readonly context: number;
  /** Whether the next token followed with no space between, which `stringify!` preserves. */
  readonly joint: boolean;
  readonly raw?: boolean;
  /** The crate that the identifier `$crate` names. */
  readonly crate?: number;
  readonly tokens?: readonly Token[];
}

export const makeToken = (kind: TokenKind, text: string, span: Span, context = 0, joint = false): Token => ({
  kind,
  text,
  span,
  context,
  joint,
});

export const isOpening = (kind: TokenKind): boolean => kind === '(' || kind === '[' || kind === '{';
export const isClosing = (kind: TokenKind): boolean => kind === ')' || kind === ']' || kind === '}';

const WORD_KINDS: ReadonlySet<TokenKind> = new Set<TokenKind>([...KEYWORDS, 'ident', 'reserved']);

/** Whether the token is an identifier, a keyword or `_`. */
export const isWord = (token: Token): boolean => WORD_KINDS.has(token.kind);

/** The index just past the token tree that starts at `start`. */
export function endOfTree(tokens: readonly Token[], start: number): number {
  let depth = 0;
  let index = start;
  do {
    const { kind } = tokens[index++];
    if (isOpening(kind)) depth++;
    else if (isClosing(kind)) depth--;
  } while (depth > 0 && index < tokens.length);
  return index;
}
