// Cuts text into lexemes. There are few classes, each with its first characters spelled out, because Chevrotain
// would otherwise analyse the patterns at every start-up. `tokenize.ts` tells keywords and operators apart.
import { createToken, Lexer, type CustomPatternMatcherFunc, type IToken } from 'chevrotain';

export type LexemeClass =
  | 'space'
  | 'lineComment'
  | 'blockComment'
  | 'string'
  | 'openString'
  | 'character'
  | 'lifetime'
  | 'number'
  | 'word'
  | 'punctuation'
  | 'stray';

const codes = (characters: string): number[] => Array.from(characters, (character) => character.charCodeAt(0));
const range = (first: number, last: number, step = 1): number[] =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step);

// Chevrotain indexes the characters past Latin-1 in runs of 255.
const NON_ASCII = [...range(0x80, 0xff), ...range(0x100, 0xffff, 255), 0xffff];
const SPACES = ' \t\n\v\f\r\u0085\u200e\u200f\u2028\u2029';
/** Any character outside ASCII but a space is taken into a word, and checked later. */
const LETTER = String.raw`A-Za-z_\x80-\x84\x86-\u200d\u2010-\u2027\u202a-\uffff`;
const WORD = String.raw`[${LETTER}][\d${LETTER}]*`;
const SUFFIX = String.raw`(?:[A-Za-z_]\w*)?`;

/** Where the comment that starts at `offset` ends, or -1. Block comments nest. */
export function endOfBlockComment(text: string, offset: number): number {
  const marker = /\/\*|\*\//g;
  marker.lastIndex = offset;
  let depth = 0;
  for (let match = marker.exec(text); match; match = marker.exec(text)) {
    depth += match[0] === '/*' ? 1 : -1;
    if (depth === 0) return marker.lastIndex;
  }
  return -1;
}

const matchBlockComment: CustomPatternMatcherFunc = (text, offset) => {
  if (text[offset + 1] !== '*') return null;
  const end = endOfBlockComment(text, offset);
  return [text.slice(offset, end < 0 ? undefined : end)];
};

const CLASSES: [LexemeClass, string | CustomPatternMatcherFunc, number[]][] = [
  ['space', `[${SPACES}]+`, codes(SPACES)],
  ['lineComment', String.raw`//[^\n]*`, codes('/')],
  ['blockComment', matchBlockComment, codes('/')],
  ['string', String.raw`[bc]?(?:"[^"\\]*(?:\\[^][^"\\]*)*"|r(#*)"[^]*?"\1)${SUFFIX}`, codes('"bcr')],
  ['openString', String.raw`[bc]?(?:r#*)?"[^]*`, codes('"bcr')],
  ['character', String.raw`b?'(?:[^\\]|\\[^][^'\n]*|[\d${LETTER}]*)'${SUFFIX}`, codes("'b")],
  ['lifetime', `'(?:r#)?${WORD}`, codes("'")],
  [
    'number',
    String.raw`(?:0x[\da-fA-F_]*|\d[\d_]*)(?:\.(?![.${LETTER}])[\d_]*)?(?:[eE][+-][\d_]*)?\w*`,
    codes('0123456789'),
  ],
  ['word', `(?:r#)?${WORD}`, [...range(65, 90), ...range(97, 122), 95, ...NON_ASCII]],
  [
    'punctuation',
    String.raw`[()[\]{},;#$?~@]|<<=?|>>=?|\.\.[.=]?|::|[-=]>|&&|\|\||[-+*/%^!&|=<>]=?|[.:]`,
    codes('()[]{},;#$?~@<>.:-=&|+*/%^!'),
  ],
  ['stray', '[^]', [...range(0, 31), 127, ...codes("'`\\")]],
];

const LEXER = new Lexer(
  CLASSES.map(([name, pattern, firstCharacters]) =>
    createToken({
      name,
      pattern: typeof pattern === 'string' ? new RegExp(pattern) : pattern,
      start_chars_hint: firstCharacters,
      line_breaks: false,
      ...(name === 'space' && { group: Lexer.SKIPPED }),
    }),
  ),
  { positionTracking: 'onlyOffset', skipValidations: true },
);

export type Lexeme = Pick<IToken, 'image' | 'startOffset' | 'tokenType'>;

/** Never fails: every character but white space is in some lexeme, comments included. */
export const lex = (text: string): Lexeme[] => LEXER.tokenize(text).tokens;

export const classOf = (lexeme: Lexeme): LexemeClass => lexeme.tokenType.name as LexemeClass;
